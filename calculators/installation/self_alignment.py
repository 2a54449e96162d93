"""The mounting errors that a pair of Rollon rails takes up, rigid or self-aligning."""

import math

from calculators.dataset import Dataset, Row
from calculators.engineering import Figure
from calculators.messages import define
from calculators.worksheet import Worksheet, labels

NAMES = labels(
    "alignment",
    height_offset_mm="Permitted height offset between the rails",
    parallelism_mm="Permitted parallelism error",
    twist_angle="Permitted twist of the rollers α",
    twist_derating="Capacity lost at that twist",
    tilt_deg="Permitted tilt α, either way",
    total_tilt="Whole tilt of the floating slider",
    float_mm="Self-aligning range S",
    float_inward_mm="Float into the rail S1",
    float_outward_mm="Float out of the rail S2",
    position_min_mm="Innermost position of the floating slider",
    position_mm="Position to mount it at",
    position_max_mm="Outermost position",
    float_angle_deg="Permitted angle between the mounting surfaces",
)

_DERATED = define(
    "alignment-derated",
    "This height offset must never be exceeded, and at it the slider carries {percent} % less.",
)
_FROM_TILT = define(
    "alignment-from-tilt",
    "The catalog gives this height offset in a diagram that its text lacks, so it is worked out"
    " here from the permitted tilt. Tilting also shifts the floating slider: keep it within its"
    " range.",
)
_ANY_PAIR = define(
    "alignment-any-pair",
    "The catalog also limits the parallelism error of two rails to {limit} mm, and does not say"
    " whether a self-aligning pair is exempt.",
)
_CAPPED = define(
    "alignment-capped",
    "The outermost position is held to {limit} mm, where the slider's float ends.",
)
_NEEDS_LENGTH = define(
    "alignment-needs-length", "Give the rail length to get the angle between the surfaces."
)
_NOT_VERTICAL = define("alignment-not-vertical", "A K rail must not be mounted vertically.")

# Rollon names a pair by its two halves: by the sliders in the Plus range, else by the rails.
_PLUS_SYSTEMS = ("V+V", "V+P", "V+U", "A+P", "A+U")
_RIGID, _TILTING = ("V+V", "T+T"), ("A+P", "A+U", "K+U")


def _is_plus(slider: Row) -> bool:
    return bool(slider["series"] == "compact-rail-plus")


def systems(data: Dataset, slider: Row) -> list[str]:
    """The pairs of which this slider can be one half; none for another maker's carriage."""
    if _is_plus(slider):
        return [name for name in _PLUS_SYSTEMS if slider["style"][-1] in name]
    if slider["series"] != "compact-rail":
        return []
    if slider["guidance"] == "tilting":
        return ["K+U"]
    partners = data.find(
        "carriages", series=slider["series"], size=slider["size"], guidance="tilting"
    )
    return ["T+T", "T+U", *(["K+U"] if partners else [])]


def _half(slider: Row, letter: str) -> Row:
    """The slider of one half of a pair, in the same size and shape as the given one."""
    if _is_plus(slider):
        style = slider["style"][:-1] + letter
    elif (letter == "K") == (slider["guidance"] == "tilting"):
        style = slider["style"]
    elif letter == "K":
        style = "NSA"
    else:
        style = "NSD" if slider["shape"] == "side-slider" else "NSW"
    return {"series": slider["series"], "size": slider["size"], "style": style}


def rollon_tolerances(
    sheet: Worksheet,
    preload: str,
    system: str | None,
    spacing_mm: float | None,
    length_mm: float | None,
) -> None:
    """The height offset is b = a·tan α for a rail spacing a, in mm.

    α is the rollers' permitted twist or, in a tilting pair, the slider's tilt. A floating slider
    takes up S = S1 + S2, which over a rail of length L is an angle of atan(S/L). A rigid pair has
    a parallelism limit instead.

    Example, from the catalog: NSW43 at a = 500 mm permits 500·tan(3 mrad) = 1.5 mm.
    """
    system = sheet.choose("system", system, systems(sheet.data, sheet.part))
    guiding, floating = (_half(sheet.part, letter) for letter in system.split("+"))
    angle = _tilt(sheet, guiding, floating) if system in _TILTING else _twist(sheet)
    offset = None if angle is None or spacing_mm is None else spacing_mm * math.tan(angle)
    sheet.put("height_offset_mm", offset, "mm", "b = a · tan α", "headline")
    parallelism = sheet.find("mounting", "parallelism", preload=preload)
    if system in _RIGID:
        sheet.quote("parallelism_mm", parallelism, "headline")
        return
    total = _tilted_range(sheet, floating) if system == "K+U" else _range(sheet, floating)
    sheet.put("float_mm", total, "mm", "S = S1 + S2", "headline")
    slope = None if total is None or length_mm is None else total / length_mm
    degrees = None if slope is None else math.degrees(math.atan(slope))
    sheet.put("float_angle_deg", degrees, "°", "atan(S / L)", "headline")
    if length_mm is None:
        sheet.warn(_NEEDS_LENGTH())
    if _is_plus(sheet.part) and (limit := sheet.use(NAMES["parallelism_mm"], parallelism)):
        sheet.notes.append(_ANY_PAIR(limit=limit))


def _twist(sheet: Worksheet) -> float | None:
    milliradians = sheet.number("twist_angle", "mounting", "height-offset-angle")
    if percent := sheet.number("twist_derating", "factors", "twist-derating", safer=max):
        sheet.warn(_DERATED(percent=percent))
    return None if milliradians is None else milliradians / 1000


def _tilt(sheet: Worksheet, guiding: Row, floating: Row) -> float | None:
    degrees = sheet.number(
        "tilt_deg", "mounting", "tilt-angle", guiding, conditions=["clockwise", "anticlockwise"]
    )
    whole = sheet.find("mounting", "total-tilt", floating)
    if degrees and whole and (both_ways := sheet.use(NAMES["total_tilt"], whole)):
        degrees = min(degrees, both_ways / 2)
    sheet.put("tilt_deg", degrees, "°")
    sheet.warn(_FROM_TILT())
    if sheet.find("mounting", "not-vertical", guiding):
        sheet.notes.append(_NOT_VERTICAL())
    return None if degrees is None else math.radians(degrees)


def _position(sheet: Worksheet, quantity: str, slider: Row, bound: str) -> Figure | None:
    # A doubtful position stays as printed: with both limits drawn in, no range would be left.
    return sheet.find("mounting", quantity, slider, bound=bound, safer=lambda printed, _: printed)


def _range(sheet: Worksheet, slider: Row) -> float | None:
    inward, outward = (
        sheet.quote(
            f"float_{way}_mm", sheet.find("mounting", "axial-float", slider, conditions=[way])
        )
        for way in ("inward", "outward")
    )
    sheet.quote("position_min_mm", _position(sheet, "float-position", slider, "min"))
    sheet.quote("position_mm", _position(sheet, "nominal-float-position", slider, "min"))
    sheet.quote("position_max_mm", _position(sheet, "float-position", slider, "max"))
    if inward is None or outward is None:
        return sheet.use(NAMES["float_mm"], None)
    return inward + outward


def _tilted_range(sheet: Worksheet, slider: Row) -> float | None:
    """Opposite a K rail, the catalog gives positions that already allow for the full tilt."""
    least = sheet.quote("position_min_mm", _position(sheet, "tilted-position", slider, "min"))
    middle = sheet.quote("position_mm", _position(sheet, "nominal-tilted-position", slider, "min"))
    most = sheet.use(NAMES["position_max_mm"], _position(sheet, "tilted-position", slider, "max"))
    if least is None or middle is None or most is None:
        return None
    end = _position(sheet, "float-position", slider, "max")
    if end and end.value and end.value < most:
        most = end.value
        sheet.use(NAMES["position_max_mm"], end)
        sheet.warn(_CAPPED(limit=most))
    sheet.put("position_max_mm", most, "mm")
    sheet.put("float_inward_mm", middle - least, "mm")
    sheet.put("float_outward_mm", most - middle, "mm")
    return most - least
