"""List the replacements for a carriage, or for dimensions measured on an unknown one.

A fit is decided on figures, never on names, and an unknown figure never counts as a match:

- `same-rail`: runs on one of the same rails, with the same height and outer hole pattern.
- `same-mounting`: the same height, hole pattern, thread, side offset, rail width, and rail pitch
  and screw, but on a rail of its own.
- `near`: height, width and rail width within `equivalents_fit.CLOSE`.

Lengths are in mm and ratings in N for 100 km, from the tables `carriages` and `rails`.
"""

import itertools
import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from calculators import equivalents_flags
from calculators.dataset import Dataset, Row
from calculators.equivalents_fit import (
    CLOSE,
    HOLE_PATTERN,
    MOUNTING,
    NEAR,
    SAME_MOUNTING,
    Geometry,
    agrees,
    distance,
    fit_of,
    geometry_of,
    mounting_checks,
)
from calculators.equivalents_flags import COLUMN_NAMES, Difference, Side, side_of
from calculators.listing import Listing
from calculators.messages import InputError, Message, define
from calculators.quantities import parse_quantity

TABLES = ("carriages", "rails", "carriage_rails", "provenance")
MAIN_LENGTHS = ("height_mm", "width_mm", *HOLE_PATTERN, "rail_width_mm")
MEASURED_LENGTHS = (*MAIN_LENGTHS, "length_mm", "side_offset_mm", "rail_pitch_mm")
MEASURED_THREADS = ("thread", "rail_screw")
DEFAULT_TOLERANCE_MM = 0.5
MAX_TOLERANCE_MM = 5
MAX_LENGTH_MM = 2000

_MEASURED_CLOSE = CLOSE | dict.fromkeys(HOLE_PATTERN, 0.25)

PART_OR_MEASURED = define("part-or-measured", "Give either a part or measured dimensions.")
_TOO_FEW = define("measured-too-few", "Give at least two of these: {figures}.")
_NOT_MEASURABLE = define("measured-unknown", "This is not one of the dimensions: {names}.")
_OUT_OF_RANGE = define("measured-range", "Enter a length between 0 and {limit_mm} mm.")
_BAD_THREAD = define("measured-thread", "“{text}” is not a metric thread such as M8.")


class Equivalent:
    """One replacement. Its differences and flags are worked out when they are first read."""

    def __init__(
        self,
        data: Dataset,
        original: Side,
        carriage: Row,
        fit: str,
        checks: Mapping[str, bool | None],
    ) -> None:
        self._data = data
        self.original = original
        self.carriage = carriage
        self.fit = fit
        self.checks = checks
        """For each mounting figure, whether it agrees; None if that is unknown."""

    @cached_property
    def replacement(self) -> Side:
        return self._data.cached(_Index).side(self.carriage)

    @cached_property
    def differences(self) -> list[Difference]:
        return equivalents_flags.differences(self.original, self.replacement)

    @cached_property
    def flags(self) -> list[Message]:
        return equivalents_flags.flags(self.original, self.replacement, self.fit, self.checks)

    @property
    def agrees_with_measured(self) -> bool:
        """Whether every measured figure, the length apart, is within the tolerance."""
        measured = [column for column in self.checks if column in self.original.figures]
        return self.original.geometry is None and all(self.checks[column] for column in measured)

    def as_json(self) -> dict[str, Any]:
        sources = self.replacement.sources
        return {
            "id": self.carriage["id"],
            "designation": self.carriage["designation"],
            "maker": self.carriage["maker"],
            "fit": self.fit,
            "differences": [
                {
                    **difference._asdict(),
                    "status": sources[column].status if column in sources else None,
                }
                for difference in self.differences
                for column in [difference.column]
            ],
            "flags": [flag.as_json() for flag in self.flags],
        }


class _Index:
    """Carriages grouped by geometry, of which there are far fewer, with each one's fits."""

    def __init__(self, data: Dataset) -> None:
        self.geometries = {row["id"]: geometry_of(data, row) for row in data.rows("carriages")}
        self.groups: dict[Geometry, list[Row]] = {}
        for row in data.rows("carriages"):
            self.groups.setdefault(self.geometries[row["id"]], []).append(row)
        self._data = data
        self._fits: dict[Geometry, list[tuple[str, list[Geometry]]]] = {}
        self._sides: dict[str, Side] = {}

    def side(self, carriage: Row) -> Side:
        name = carriage["id"]
        if name not in self._sides:
            self._sides[name] = side_of(self._data, carriage, self.geometries[name])
        return self._sides[name]

    def fits(self, original: Geometry) -> list[tuple[str, list[Geometry]]]:
        """Geometries in batches of equal closeness, the closest first."""
        if original not in self._fits:
            batches: dict[tuple[str, tuple[float, ...]], list[Geometry]] = {}
            for other in self.groups:
                if found := fit_of(original, other):
                    batches.setdefault(found, []).append(other)
            ranked = sorted(batches, key=lambda found: found[1])
            self._fits[original] = [(found[0], batches[found]) for found in ranked]
        return self._fits[original]


def _likeness(original: Row, other: Row) -> tuple[Any, ...]:
    """Among equal fits, first those that are neither weaker nor longer, then the most alike."""

    def excess(column: str) -> float:
        ours, theirs = original.get(column), other[column]
        return 0.0 if ours is None or theirs is None else float(theirs - ours)

    length, rating = excess("length_mm"), excess("c100_n")
    weaker = rating < 0 or excess("c0_n") < 0 or other["c0_n"] is None
    unlike = sum(original[name] != other[name] for name in ("guidance", "version", "ball_chain"))
    return weaker + (length > 0), unlike, abs(length), abs(rating), other["id"]


def equivalents(data: Dataset, carriage: Row, near: int | None = None) -> list[Equivalent]:
    """The replacements for a row of `carriages`, best first, with at most `near` near ones.

    BSHP SNS 30 (42 mm high) has SBI 30-HL as `same-mounting`, and SBI 30-SL (45 mm) as `near`.
    """
    index = data.cached(_Index)
    geometry = index.geometries[carriage["id"]]
    original = index.side(carriage)

    def listed(wanted_near: bool) -> Iterator[Equivalent]:
        for fit, batch in index.fits(geometry):
            if (fit == NEAR) == wanted_near:
                found = [
                    Equivalent(data, original, row, fit, checks)
                    for other in batch
                    for checks in [mounting_checks(geometry, other)]
                    for row in index.groups[other]
                    if row["id"] != carriage["id"]
                ]
                yield from sorted(found, key=lambda item: _likeness(carriage, item.carriage))

    return [*listed(False), *itertools.islice(listed(True), near)]


def equivalents_of_measured(
    data: Dataset,
    measured: Mapping[str, float | str | None],
    tolerance_mm: float | str = DEFAULT_TOLERANCE_MM,
) -> list[Equivalent]:
    """The carriages that come close to the measured dimensions, best first.

    The keys are `MEASURED_LENGTHS` and `MEASURED_THREADS`. The fit is `same-mounting` only if
    every mounting figure was measured and agrees, and never `same-rail`: a rail's raceways cannot
    be told from these. Without a side offset, the carriage is taken to be centred on its rail.
    """
    figures = _checked(measured)
    tolerance = _length(tolerance_mm, "tolerance_mm", MAX_TOLERANCE_MM)
    original = Side(figures, None, {})
    compared = dict.fromkeys([*MOUNTING, *(name for name in figures if name != "length_mm")])
    ranked = []
    for other, rows in data.cached(_Index).groups.items():
        gap = distance(figures, other, _MEASURED_CLOSE)
        if gap is None:
            continue
        checks = {n: agrees(figures.get(n), getattr(other, n), tolerance) for n in compared}
        if "side_offset_mm" not in figures and {"width_mm", "rail_width_mm"} <= figures.keys():
            centred = (figures["width_mm"] - figures["rail_width_mm"]) / 2
            checks["side_offset_mm"] = agrees(centred, other.side_offset_mm, tolerance)
        fit = SAME_MOUNTING if all(checks[name] for name in MOUNTING) else NEAR
        misses = sum(not checks[name] for name in figures if name in checks)
        for row in rows:
            both = "length_mm" in figures and row["length_mm"] is not None
            off = abs(row["length_mm"] - figures["length_mm"]) if both else MAX_LENGTH_MM
            # The shortest name is that of the plain version, the likeliest in a machine.
            key = (fit == NEAR, misses, round(gap, 6), off, len(row["designation"]), row["id"])
            ranked.append((key, Equivalent(data, original, row, fit, checks)))
    return [item for _, item in sorted(ranked, key=lambda pair: pair[0])]


def _length(given: float | str, place: str, limit_mm: float) -> float:
    length = parse_quantity(given, "mm", place) if isinstance(given, str) else float(given)
    if not 0 <= length <= limit_mm:
        raise InputError(place, _OUT_OF_RANGE(limit_mm=limit_mm))
    return length


def _checked(measured: Mapping[str, float | str | None]) -> dict[str, Any]:
    figures: dict[str, Any] = {}
    for name, given in measured.items():
        if name not in (*MEASURED_LENGTHS, *MEASURED_THREADS):
            names = Listing([*MEASURED_LENGTHS, *MEASURED_THREADS])
            raise InputError(name, _NOT_MEASURABLE(names=names))
        if given is None or given == "":
            continue
        if name in MEASURED_LENGTHS:
            figures[name] = _length(given, name, MAX_LENGTH_MM)
        elif thread := re.fullmatch(r"(?i)\s*M?\s*(\d\d?(?:[.,]\d)?)\s*([x×].*)?", str(given)):
            figures[name] = f"M{float(thread[1].replace(',', '.')):g}"
        else:
            raise InputError(name, _BAD_THREAD(text=str(given)[:20]))
    if sum(name in figures for name in MAIN_LENGTHS) < 2:
        raise InputError("", _TOO_FEW(figures=Listing(COLUMN_NAMES[n] for n in MAIN_LENGTHS)))
    return figures
