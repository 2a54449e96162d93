"""Pick the rail for a part, and write what an order for it must say."""

from collections.abc import Sequence
from itertools import groupby

from calculators.codes.composing import compose
from calculators.codes.model import RAIL, Decoded
from calculators.dataset import Dataset, Row
from calculators.messages import InputError, define
from calculators.parts import find_part
from calculators.rail.pattern import Pattern, plain
from calculators.worksheet import Worksheet

_NO_RAIL = define("rail-none", "{part} is neither a rail nor a carriage with a listed rail.")
_MISFIT = define("rail-misfit", "{carriage} does not run on {rail}.")
_NO_CODE = define("rail-no-code", "There is no order code: {reason}")
_FAULTY = define("rail-no-code-faulty", "There is no order code, since the rail is out of limits.")
_ONLY_SETS = define(
    "rail-only-sets", "The catalog has no code for this rail alone, only for a set with carriages."
)
_CAVEATS = {
    "lower-rating": define(
        "rail-lower-rating", "On this stainless rail the carriage has lower load ratings."
    ),
    "radial-only": define("rail-radial-only", "In this rail the slider carries radial load only."),
    "no-roll-moment": define("rail-no-roll", "In this rail the slider carries no roll moment."),
}

# The class in which the catalogs' own order examples are written.
USUAL_ACCURACY = "H"


def rails_for(data: Dataset, carriage: Row) -> list[Row]:
    """A carriage's rails: first those that cost it no capacity, then those of its own material."""
    fits = data.find("carriage_rails", carriage_id=carriage["id"])
    ranked = [
        (
            fit["caveat"] is not None,
            rail["material"] != carriage["material"],
            rail["corrosion_resistant"] != carriage["corrosion_resistant"],
            index,
            rail,
        )
        for index, fit in enumerate(fits)
        for rail in data.find("rails", id=fit["rail_id"])
    ]
    return [entry[-1] for entry in sorted(ranked)]


def rail_of(data: Dataset, found: Decoded, named: str | None) -> tuple[Row, Decoded]:
    """The rail to plan, with the code that named it, or else the part's own."""
    if named:
        other = find_part(data, named, "rail")
        if other.rail is None:
            raise InputError("rail", _NO_RAIL(part=other.name))
        fitting = rails_for(data, found.carriage) if found.carriage else [found.rail]
        if other.rail not in fitting:
            raise InputError("rail", _MISFIT(carriage=found.name, rail=other.rail["designation"]))
        return other.rail, other
    rail = found.rail or next(iter(rails_for(data, found.carriage) if found.carriage else ()), None)
    if rail is None:
        raise InputError("part", _NO_RAIL(part=found.name))
    return rail, found


def coded_field(coded: Decoded, name: str) -> str | None:
    """What a rail's code says in one field, so that the new code says it too."""
    codes = (field.code for field in coded.fields if field.name == name and coded.rail)
    return next(codes, None) or None


def coded_ends(coded: Decoded) -> tuple[float, float] | None:
    """None also if the two are run together, since they cannot be told apart then."""
    first, dash, last = (coded_field(coded, "ends") or "").partition("-")
    return (float(first), float(last)) if dash else None


def warn_of_caveat(sheet: Worksheet, carriage: Row) -> None:
    fits = sheet.data.find("carriage_rails", carriage_id=carriage["id"], rail_id=sheet.part["id"])
    sheet.warnings += [_CAVEATS[fit["caveat"]]() for fit in fits if fit["caveat"] in _CAVEATS]


def accuracy_classes(data: Dataset, rail: Row) -> list[str]:
    """Those that the rail's number can name, the usual one first."""
    names = dict.fromkeys(row["accuracy"] for row in data.find("rail_numbers", rail_id=rail["id"]))
    return sorted(names, key=lambda name: name != USUAL_ACCURACY)


def hole_pattern(method: str, pattern: Pattern, pieces: Sequence[Pattern]) -> str:
    """In the maker's own notation: Rollon's goes piece by piece."""
    if method == "rollon":
        return "//".join(
            f"{plain(p.first_end)}-{p.holes - 1}x{plain(p.pitch)}-{plain(p.last_end)}"
            for p in pieces
        )
    first, holes, pitch, last = pattern
    return f"{plain(first)} / {holes - 1} × {plain(pitch)} / {plain(last)}"


def composition(pieces: Sequence[Pattern]) -> str:
    runs = groupby(piece.length for piece in pieces)
    return "+".join(f"{len(list(run))}x{plain(length)}" for length, run in runs)


def order_code(
    sheet: Worksheet, pattern: Pattern, pieces: int, accuracy: str | None, coating: str | None
) -> str | None:
    rail = sheet.part
    if not sheet.ok:
        sheet.warn(_FAULTY())
        return None
    if not sheet.data.find("options", series=rail["series"], item=RAIL) and accuracy is None:
        sheet.warn(_ONLY_SETS())
        return None
    given: dict[str, object] = {"item": RAIL, "length_mm": pattern.length, "coating": coating}
    if accuracy:
        given |= {"accuracy": accuracy, "pieces": pieces}
    if rail["series"] == "sbi":
        given["end_mm"] = pattern.first_end
    try:
        return compose(sheet.data, rail["id"], given).decoded.code
    except InputError as error:
        sheet.warn(_NO_CODE(reason=error.message))
        return None
