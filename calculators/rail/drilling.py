"""How a rail is drilled: its pitch, its rows of holes and the limits of its end distances."""

import re
from typing import NamedTuple

from calculators.dataset import Source
from calculators.engineering import Figure
from calculators.messages import InputError, define
from calculators.rail.pattern import Ends
from calculators.worksheet import Worksheet

_NO_PATTERN = define("rail-no-pattern", "The data has no hole pattern for {rail}.")

# The makers' letters for the distance between two rows of holes.
_ROW_SPACINGS = ("T3", "W3")


class Drilling(NamedTuple):
    """In mm. Where no hole diameter is printed, the screw's nominal one stands for it."""

    pitch: float
    standard_end: float
    ends: Ends
    limits_printed: bool
    width: float
    rows: tuple[float, ...]
    """Each row's distance from the centre line."""
    hole: float | None
    counterbore: float | None
    screw: str
    screw_diameter: float


def dimension(sheet: Worksheet, symbol: str) -> Figure | None:
    for row in sheet.data.find("rail_dimensions", rail_id=sheet.part["id"], symbol=symbol):
        if row["value"] is not None:
            return Figure(symbol, row["value"], "mm", Source.of(row))
    return None


def printed_cell(sheet: Worksheet, key: str, column: str) -> float | None:
    """A length of the rail that not every maker prints; its absence needs no warning."""
    if sheet.part[column] is None:
        return None
    return sheet.cell(key, "rails", sheet.part, column, "mm")


def drilling_of(sheet: Worksheet) -> Drilling:
    rail = sheet.part
    pitch = printed_cell(sheet, "pitch_mm", "pitch_mm")
    standard = printed_cell(sheet, "end_standard_mm", "end_standard_mm")
    least = printed_cell(sheet, "end_min_mm", "end_min_mm")
    most = printed_cell(sheet, "end_max_mm", "end_max_mm")
    width = printed_cell(sheet, "width", "width_mm")
    thread = re.match(r"M(\d+(?:\.\d+)?)", rail["screw"] or "")
    if not (pitch and standard and width and thread):
        raise InputError("part", _NO_PATTERN(rail=rail["designation"]))
    source = sheet.data.sources("rails", rail["id"]).get("screw")
    sheet.use(sheet.names["screw"], Figure("screw", None, "", source, rail["screw"]))
    hole = printed_cell(sheet, "hole_diameter", "hole_mm")
    # On a Rollon rail, which has no printed hole diameter, D is a width of the section.
    bore = dimension(sheet, "D") if hole else None
    counterbore = sheet.use(sheet.names["counterbore"], bore) if bore else None
    spacing = next(filter(None, (dimension(sheet, symbol) for symbol in _ROW_SPACINGS)), None)
    apart = sheet.use(sheet.names["row_spacing"], spacing) if spacing else None
    # With no printed limits, all that is certain is that the cut must not run through a hole.
    radius = (counterbore or hole or float(thread[1])) / 2
    return Drilling(
        pitch,
        standard,
        Ends(least or radius, least or standard, most or pitch - radius),
        bool(least and most),
        width,
        (-apart / 2, apart / 2) if apart else (0.0,),
        hole,
        counterbore,
        rail["screw"],
        float(thread[1]),
    )
