"""Plan a rail: its length, holes, pieces, mass and order code."""

from typing import NamedTuple

from calculators.codes.model import Decoded
from calculators.dataset import Dataset, Row
from calculators.messages import InputError, define
from calculators.parts import find_part
from calculators.rail import lengths, ordering
from calculators.rail.drilling import Drilling, drilling_of
from calculators.rail.joining import describe_pieces, pieces_of, special_length
from calculators.rail.names import NAMES
from calculators.rail.pattern import Pattern
from calculators.values import Number
from calculators.worksheet import LENGTH, LONGEST_MM, Given, Worksheet, optional

_HOLES = Number("", 1, 10_000, whole=True)

_NOTHING_GIVEN = define("rail-nothing-given", "Give a length, a stroke or a number of holes.")
_NOT_WITH_STROKE = define("rail-not-with-stroke", "The stroke sets the length; leave this out.")
_NEEDS_LENGTH = define("rail-needs-length", "This needs the rail's length as well.")
_NEEDS_CARRIAGE = define("rail-needs-carriage", "A stroke or a layout needs a carriage.")
_TOO_LONG = define(
    "rail-too-long", "This makes a rail of over {limit} mm, which is the limit here."
)
_OTHER_COUNT = define(
    "rail-other-count", "The code that you gave has another number of pieces: {pieces}."
)
_OTHER_END = define(
    "rail-other-end",
    "The code's second end distance, {coded} mm, does not suit this length at a pitch of"
    " {pitch} mm. The first is kept, and the second becomes {end} mm.",
)
_NO_STROKE = define("rail-no-stroke", "The carriages need {needed} mm, so no stroke is left.")


class RailPlan(NamedTuple):
    sheet: Worksheet
    carriage: Row | None
    drilling: Drilling
    pattern: Pattern
    pieces: list[Pattern]


def plan_rail(
    data: Dataset,
    part: str,
    length_mm: Given = None,
    *,
    stroke_mm: Given = None,
    carriages: Given = None,
    spacing_mm: Given = None,
    reserve_mm: Given = None,
    holes: Given = None,
    exact: bool = False,
    first_end_mm: Given = None,
    rail: str | None = None,
    accuracy: str | None = None,
    long_pieces: bool = False,
    composition: str | None = None,
) -> RailPlan:
    """L = first end + (holes − 1)·pitch + last end, in mm and up to 100 m.

    `part` is a carriage or a rail. A wished `length_mm`, a `stroke_mm` or a number of `holes` gives
    a recommended length, with the maker's standard ends. With `exact`, `holes` or `first_end_mm`
    beside it, or where it comes from the rail's order code, the length stays as it is.

    Example, from the catalog: size 30 of Rexroth at 1660 mm gives 1676 mm, 38 / 20 × 80 / 38.
    """
    found = find_part(data, part, "part")
    row, coded = ordering.rail_of(data, found, rail)
    sheet = Worksheet(data, row, NAMES, length_digits=8)
    carriage = found.carriage
    sheet.settings["carriage_id"] = carriage["id"] if carriage else None
    if carriage:
        ordering.warn_of_caveat(sheet, carriage)
    if coded.rail is None:
        sheet.defaults["rail"] = row["id"]
    accuracy = _accuracy(sheet, accuracy, coded.accuracy, coded.rail is not None)
    ends = None
    if length_mm is None and stroke_mm is None and coded.length_mm:
        length_mm, exact = coded.length_mm, True
        if first_end_mm is None and (ends := ordering.coded_ends(coded)):
            first_end_mm = ends[0]
        long_pieces = long_pieces or _is_one_long_piece(sheet, coded, accuracy)
    count = optional(_HOLES, holes, "holes")
    wish = _Wish(
        optional(LENGTH, length_mm, "length_mm"),
        optional(LENGTH, stroke_mm, "stroke_mm"),
        None if count is None else int(count),
        optional(LENGTH, first_end_mm, "first_end_mm"),
        exact,
    )
    drilling = drilling_of(sheet)
    layout, occupied = lengths.Layout(carriages, spacing_mm, reserve_mm), None
    if wish.stroke or layout != lengths.Layout():
        if carriage is None:
            raise InputError("part", _NEEDS_CARRIAGE())
        occupied = lengths.occupied_length(sheet, carriage, layout)
    pattern = _pattern(sheet, drilling, wish, occupied or 0)
    if ends and ends[1] != pattern.last_end:
        sheet.warn(_OTHER_END(coded=ends[1], pitch=pattern.pitch, end=pattern.last_end))
    lengths.check_ends(sheet, drilling, pattern)
    pieces = pieces_of(sheet, drilling, pattern, accuracy, long_pieces, composition)
    for length in dict.fromkeys(piece.length for piece in pieces):
        lengths.check_listed(sheet, length)
    if coded.pieces and coded.length_mm == pattern.length and coded.pieces != len(pieces):
        sheet.warn(_OTHER_COUNT(pieces=coded.pieces))
    plan = RailPlan(sheet, carriage, drilling, pattern, pieces)
    _describe(plan, accuracy, ordering.coded_field(coded, "coating"))
    if occupied is not None:
        _describe_stroke(sheet, pattern.length, occupied)
    return plan


class _Wish(NamedTuple):
    length: float | None
    stroke: float | None
    holes: int | None
    first_end: float | None
    exact: bool


def _accuracy(sheet: Worksheet, given: str | None, coded: str | None, is_rail: bool) -> str | None:
    """A rail's own code settles its class; a carriage's only suggests one."""
    classes = ordering.accuracy_classes(sheet.data, sheet.part)
    if not classes:
        sheet.refuse(accuracy=given)
        return None
    return sheet.choose("accuracy", given or (coded if is_rail else None), classes, coded)


def _is_one_long_piece(sheet: Worksheet, coded: Decoded, accuracy: str | None) -> bool:
    return coded.pieces == 1 and special_length(sheet, accuracy) is not None


def _pattern(sheet: Worksheet, drilling: Drilling, wish: _Wish, occupied: float) -> Pattern:
    if wish.stroke:
        others = ("length_mm", "stroke_mm", "holes", "first_end_mm", "exact")
        for place, given in zip(others, wish, strict=True):
            if given and place != "stroke_mm":
                raise InputError(place, _NOT_WITH_STROKE())
        sheet.put("needed_mm", wish.stroke + occupied, "mm")
        place, pattern = "stroke_mm", lengths.at_least(sheet, drilling, wish.stroke + occupied)
    elif wish.length and (wish.exact or wish.holes or wish.first_end):
        return lengths.for_exact(sheet, drilling, wish.length, wish.holes, wish.first_end)
    elif wish.length:
        return lengths.for_wish(sheet, drilling, wish.length)
    elif wish.first_end or wish.exact:
        raise InputError("first_end_mm" if wish.first_end else "exact", _NEEDS_LENGTH())
    elif wish.holes:
        place, pattern = "holes", lengths.standard(drilling, wish.holes)
    else:
        raise InputError("length_mm", _NOTHING_GIVEN())
    if pattern.length > LONGEST_MM:
        raise InputError(place, _TOO_LONG(limit=LONGEST_MM))
    return pattern


def _describe(plan: RailPlan, accuracy: str | None, coating: str | None) -> None:
    sheet, _, drilling, pattern, pieces = plan
    rail = sheet.part
    sheet.put("length_mm", pattern.length, "mm", rank="headline")
    sheet.put("holes", pattern.holes, rank="headline")
    sheet.put("end_mm", pattern.first_end, "mm", rank="headline")
    uneven = pattern.last_end != pattern.first_end
    sheet.put("last_end_mm", pattern.last_end, "mm", rank="headline" if uneven else "detail")
    sheet.put("pitch_mm", pattern.pitch, "mm", rank="headline")
    sheet.put("pieces", len(pieces), rank="headline")
    per_metre = sheet.cell("mass_per_metre", "rails", rail, "mass_kg_m", "kg/m")
    mass = None if per_metre is None else round(per_metre * pattern.length / 1000, 4)
    sheet.put("mass_kg", mass, "kg", rank="headline")
    for column in ("end_min_mm", "end_standard_mm", "end_max_mm"):
        sheet.put(column, rail[column], "mm")
    sheet.quote("end_tolerance_mm", sheet.find("mounting", "end-distance-tolerance"))
    _describe_neighbours(sheet, drilling, pattern)
    sheet.put("hole_rows", len(drilling.rows))
    sheet.put("screws", pattern.holes * len(drilling.rows))
    sheet.put("screw", drilling.screw)
    describe_pieces(sheet, pieces)
    sheet.put(
        "order_code",
        ordering.order_code(sheet, pattern, len(pieces), accuracy, coating),
        rank="order",
    )
    sheet.put("hole_pattern", ordering.hole_pattern(sheet.method, pattern, pieces), rank="order")
    if len(pieces) > 1 and sheet.method == "rollon":
        sheet.put("composition", ordering.composition(pieces), rank="order")


def _describe_neighbours(sheet: Worksheet, drilling: Drilling, pattern: Pattern) -> None:
    longer = lengths.at_least(sheet, drilling, pattern.length)
    sheet.put("recommended", longer == pattern)
    if longer.length != pattern.length:
        shorter = longer.length - drilling.pitch
        if longer.holes > 1 and shorter >= (sheet.part["length_min_mm"] or 0):
            sheet.put("shorter_mm", shorter, "mm")
        sheet.put("longer_mm", longer.length, "mm")


def _describe_stroke(sheet: Worksheet, length: float, occupied: float) -> None:
    if length <= occupied:
        sheet.failures.append(_NO_STROKE(needed=occupied))
    sheet.put("stroke_mm", max(0.0, length - occupied), "mm", rank="headline")
