"""The carriages that come close to the dimensions measured on an unknown one."""

import re
from collections.abc import Mapping
from typing import Any

from calculators.dataset import Dataset
from calculators.equivalents.fit import (
    CLOSE,
    HOLE_PATTERN,
    MOUNTING,
    NEAR,
    SAME_MOUNTING,
    agrees,
    distance,
)
from calculators.equivalents.flags import Side
from calculators.equivalents.matching import Equivalent, GeometryIndex
from calculators.equivalents.wording import COLUMN_NAMES
from calculators.messages import InputError, Listing, define
from calculators.quantities import parse_quantity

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
    for other, rows in data.cached(GeometryIndex).groups.items():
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
