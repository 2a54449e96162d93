"""Divide a long rail into pieces that its maker supplies."""

import re
from collections.abc import Sequence

from calculators.engineering import Figure
from calculators.messages import InputError, define
from calculators.rail.drilling import Drilling, dimension, printed_cell
from calculators.rail.pattern import Pattern, joints_of, plain, split, split_at
from calculators.worksheet import COUNT, LENGTH, Listing, Worksheet, tidy

MAX_COMPOSITION_CHARACTERS = 400

_LONG_TEXT = define("rail-composition-too-long", "The limit is {limit} characters.")
_NO_SUM = define("rail-pieces-sum", "The pieces add up to {total} mm, not to {length} mm.")
_OFF_PITCH = define(
    "rail-joint-off-pitch", "Each joint must lie halfway between two holes, {pitch} mm apart."
)
_TOO_LONG = define(
    "rail-piece-too-long", "A piece of {length} mm is longer than any that the catalog offers."
)
_TOO_SHORT = define(
    "rail-piece-too-short", "A piece of {length} mm is below the shortest rail, {least} mm."
)
_SPECIAL = define(
    "rail-special-piece", "A piece above {standard} mm is a special length: have it confirmed."
)
_FEWER = define(
    "rail-fewer-pieces",
    "The catalog also offers pieces of up to {longest} mm, which brings the count to {pieces}.",
)
_TOO_MANY = define("rail-too-many-pieces", "The catalog joins at most {most} pieces.")
_PAST_CLAIM = define("rail-past-longest", "The catalog offers joined rails up to {longest} mm.")
_NOT_JOINED = define(
    "rail-not-joined",
    "The catalog offers this rail only in one piece of up to {longest} mm. Ask the maker.",
)
_PROPOSAL = define(
    "rail-split-proposal",
    "This split is a proposal: the maker matches and marks the pieces, and may choose other"
    " lengths. Their tolerances add up along the rail.",
)
_STAGGER = define("rail-stagger", "On parallel rails, Rollon advises joints at different places.")

_SEPARATOR = re.compile(r"[+;]|,\s")
_REPEATED = re.compile(r"\s*(\d+)\s*[x×*·](.*)", re.IGNORECASE | re.DOTALL)


def read_composition(text: str, place: str = "composition") -> list[float]:
    """Piece lengths in the way the catalogs write them.

    >>> read_composition("1x880+2x2400")
    [880.0, 2400.0, 2400.0]
    """
    if len(text) > MAX_COMPOSITION_CHARACTERS:
        raise InputError(place, _LONG_TEXT(limit=MAX_COMPOSITION_CHARACTERS))
    lengths = []
    for term in _SEPARATOR.split(text):
        repeated = _REPEATED.fullmatch(term)
        count, length = repeated.groups() if repeated else (1, term)
        lengths += [LENGTH(length, place)] * int(COUNT(count, place))
    return lengths


def special_length(sheet: Worksheet, accuracy: str | None) -> Figure | None:
    """The longer piece that comes only in some accuracy classes, or only on request."""
    for row in sheet.data.find("rail_dimensions", rail_id=sheet.part["id"]):
        name, _, classes = row["symbol"].partition(" ")
        if name == "Lmax" and accuracy in classes.split("/"):
            return dimension(sheet, row["symbol"])
    return sheet.find("mounting", "length-on-request")


def pieces_of(
    sheet: Worksheet,
    drilling: Drilling,
    pattern: Pattern,
    accuracy: str | None,
    long_pieces: bool,
    composition: str | None,
) -> list[Pattern]:
    standard = sheet.cell("longest", "rails", sheet.part, "length_max_mm", "mm")
    special = special_length(sheet, accuracy)
    if special is None:
        sheet.refuse(long_pieces=long_pieces)
    if standard is None:
        return [pattern]
    # Rexroth's longest piece has two standard ends; at a joint it runs on to half the pitch.
    allowance = drilling.pitch / 2 - drilling.standard_end if sheet.method == "rexroth" else 0
    longest = (special and special.value) or standard
    if composition:
        pieces = _as_given(pattern, read_composition(composition))
    else:
        pieces = split(pattern, longest if long_pieces else standard, allowance)
        fewest = len(split(pattern, longest, allowance))
        if fewest < len(pieces):
            sheet.use(sheet.names["longest_special"], special)
            sheet.notes.append(_FEWER(longest=longest, pieces=fewest))
        if len(pieces) > 1:
            sheet.notes.append(_PROPOSAL())
    for index, piece in enumerate(pieces):
        bare = piece.length - allowance * ((index > 0) + (index < len(pieces) - 1))
        if bare > longest and _TOO_LONG(length=piece.length) not in sheet.failures:
            sheet.failures.append(_TOO_LONG(length=piece.length))
        elif standard < bare <= longest:
            sheet.use(sheet.names["longest_special"], special)
            sheet.warn(_SPECIAL(standard=standard))
    _check_shortest(sheet, pieces)
    if len(pieces) > 1:
        _check_joining(sheet, pieces, standard)
    return pieces


def _as_given(pattern: Pattern, lengths: Sequence[float]) -> list[Pattern]:
    if tidy(sum(lengths)) != pattern.length:
        fault = _NO_SUM(total=plain(sum(lengths)), length=plain(pattern.length))
        raise InputError("composition", fault)
    pieces = split_at(pattern, lengths)
    if pieces is None:
        raise InputError("composition", _OFF_PITCH(pitch=pattern.pitch))
    return pieces


def _check_shortest(sheet: Worksheet, pieces: Sequence[Pattern]) -> None:
    least = printed_cell(sheet, "shortest", "length_min_mm")
    shortest = min(piece.length for piece in pieces)
    if least and shortest < least:
        sheet.failures.append(_TOO_SHORT(length=shortest, least=least))


def _check_joining(sheet: Worksheet, pieces: Sequence[Pattern], standard: float) -> None:
    rail = sheet.part
    if rail["series"] == "sbm" or (sheet.method == "sbc" and rail["fixing"] == "below"):
        sheet.failures.append(_NOT_JOINED(longest=standard))
    if figure := sheet.find("mounting", "most-pieces"):
        most = sheet.use(sheet.names["most_pieces"], figure)
        if most and len(pieces) > most:
            sheet.failures.append(_TOO_MANY(most=most))
    if figure := sheet.find("mounting", "longest-joined-rail"):
        longest = sheet.use(sheet.names["longest_joined"], figure)
        if longest and sum(piece.length for piece in pieces) > longest:
            sheet.warn(_PAST_CLAIM(longest=longest))
    if sheet.method == "rollon":
        sheet.notes.append(_STAGGER())


def describe_pieces(sheet: Worksheet, pieces: Sequence[Pattern]) -> None:
    starts = [0.0, *joints_of(pieces)]
    sheet.settings["joints_mm"] = starts[1:]
    sheet.settings["piece_lengths_mm"] = [piece.length for piece in pieces]
    if len(pieces) == 1:
        return
    sheet.quote("joint_thread", sheet.find("mounting", "joint-thread"))
    sheet.quote("joint_hole_mm", sheet.find("mounting", "joint-hole-distance"))
    keys = (("piece", ""), ("start_mm", "mm"), ("piece_length_mm", "mm"), ("holes", ""))
    rows = [
        (number, start, piece.length, piece.holes)
        for number, (start, piece) in enumerate(zip(starts, pieces, strict=True), 1)
    ]
    columns = [(key, sheet.names[key], unit) for key, unit in keys]
    sheet.listings.append(Listing("piece_list", sheet.names["piece_list"], columns, rows))
