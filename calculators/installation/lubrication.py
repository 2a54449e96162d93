"""How much lubricant a carriage needs, in how many pulses, and how often."""

from calculators.dataset import Dataset, Row
from calculators.installation.intervals import NAMES as INTERVAL_NAMES
from calculators.installation.intervals import Travel, rollon_upkeep, sbc_upkeep
from calculators.messages import InputError, define
from calculators.parts import find_carriage
from calculators.values import Number
from calculators.worksheet import LENGTH, Given, Worksheet, labels, method_of, optional, round_up

ORIENTATIONS = ("horizontal", "vertical", "wall")

NAMES = INTERVAL_NAMES | labels(
    "lubrication",
    body_length="Body length B1",
    stroke_ratio="A normal stroke, in body lengths",
    short_stroke="Short stroke",
    ports="Ports to feed",
    factory_fill="Greased at the factory with",
    first_fill_cm3="First fill: one shot, each port",
    first_fill_shots="First fill: shots",
    refill_shot_cm3="Refill: one shot, each port",
    refill_shots="Refill: shots",
    least_dose_cm3="Least dose of a pulse",
    dose_cm3="Dose of a pulse",
    pulses="Pulses for a refill",
    rating="Dynamic rating C100",
    load_ratio="Load ratio",
    ratio_limit="Highest load ratio of the diagrams",
    cycle_km="Travel between pulses, at most",
    cycle_h="Running time between pulses, at most",
    alternatives="Alternatives",
    lube_unit_km="Interval with front lube units, at best",
)

_ASK_INTERVAL = define(
    "lubrication-ask-interval",
    "Give the relubrication interval to get the cycle. Rexroth prints it only as curves over the"
    " load ratio, and those are lost in the catalog's text: read it from the maker's diagram.",
)
_OWN_INTERVAL = define(
    "lubrication-own-interval",
    "The interval is the one that you gave. It cannot be checked here, because Rexroth's curves are"
    " lost in the catalog's text.",
)
_ASK_DOSE = define("lubrication-ask-dose", "Give the dose of a pulse to get the pulses.")
_NO_STROKE = define(
    "lubrication-no-stroke",
    "No stroke is given, so a normal one is assumed. Below {limit} mm both ends must be fed.",
)
_SMALL_DOSE = define(
    "lubrication-small-dose",
    "A dose of {dose} cm³ is too small to spread through the carriage; the least is {least} cm³.",
)
_HIGH_LOAD = define(
    "lubrication-high-load", "Above a load ratio of {limit}, ask Rexroth for the interval."
)
_SHORT = define(
    "lubrication-short-stroke",
    "The stroke is short: feed both ends, each with the full quantity, and move the carriage over"
    " {travel} mm to spread it.",
)
_ASK_SHORT = define("lubrication-ask-short", "For a short stroke, ask Rexroth for the interval.")
_DRY = define("lubrication-dry", "This carriage comes dry. Never run it without its first fill.")
_ONLY_IF_DRY = define(
    "lubrication-only-if-dry", "The first fill is only for a carriage that was supplied ungreased."
)
_UPPER_PORT = define("lubrication-upper-port", "On a vertical or sloping axis, feed the upper end.")
_NO_SWITCH = define(
    "lubrication-no-switch",
    "Once a carriage has been refilled with grease, oil cannot get through.",
)
_ROUNDING = define(
    "lubrication-rounding",
    "The pulses are the refill divided by the dose, rounded up; the travel between them is the"
    " interval divided by the pulses. The catalogs' examples round that either way, so it is not"
    " rounded here. Where several axes share a pump, the shortest cycle holds for all.",
)

_DOSE, _INTERVAL = Number("cm³", 1e-4, 1000), Number("km", 1e-3, 1e6)
_LOAD, _RATE = Number("N", 0), Number("1/min", 1e-6, 1e5)
_NEEDS_STROKE = define("lubrication-needs-stroke", "A cycle rate needs a stroke as well.")


def lubricants(data: Dataset, carriage: Row) -> list[str]:
    """The kinds between which the catalog lets one choose."""
    if method_of(data, carriage) == "rollon":
        return []
    rows = data.find("lubrication", series=carriage["series"])
    words = {word for row in rows for word in (row["condition"] or "").split()}
    return [kind for kind in ("grease", "fluid-grease", "oil") if kind in words]


def lubrication(
    data: Dataset,
    carriage: str,
    stroke_mm: Given = None,
    *,
    lubricant: str | None = None,
    orientation: str | None = None,
    interval_km: Given = None,
    dose_cm3: Given = None,
    load_n: Given = None,
    cycles_per_min: Given = None,
) -> Worksheet:
    """Quantities in cm³ for each port, pulses = ⌈quantity/dose⌉ and cycle = interval/pulses in km.

    That is Rexroth's method. Its interval must be given, since the curves are not in the text;
    `load_n` gives the load ratio at which to read them. Rollon and SBC print only intervals.

    Example, from the catalog: Compact Line FNS 25 takes 1.5 cm³ of oil in 3 pulses of 0.6 cm³, so
    an interval of 350 km means a pulse every 116 km.
    """
    sheet = Worksheet(data, find_carriage(data, carriage, "carriage").carriage, NAMES)
    travel = Travel(
        optional(LENGTH, stroke_mm, "stroke_mm"), optional(_RATE, cycles_per_min, "cycles_per_min")
    )
    if travel.cycles_per_min and not travel.stroke_mm:
        raise InputError("stroke_mm", _NEEDS_STROKE())
    if kinds := lubricants(data, sheet.part):
        lubricant = sheet.choose("lubricant", lubricant, kinds)
    else:
        sheet.refuse(lubricant=lubricant)
    if sheet.method != "rexroth" or lubricant is None:
        sheet.refuse(
            orientation=orientation, interval_km=interval_km, dose_cm3=dose_cm3, load_n=load_n
        )
        if sheet.method == "rollon":
            rollon_upkeep(sheet, travel)
        else:
            sbc_upkeep(sheet, lubricant, travel)
        return sheet
    orientation = sheet.choose("orientation", orientation, ORIENTATIONS)
    conditions = [lubricant, _stroke_kind(sheet, travel.stroke_mm)]
    _first_fill(sheet, conditions)
    quantity = _refill(sheet, conditions)
    pulses = _pulses(sheet, quantity, lubricant, orientation, optional(_DOSE, dose_cm3, "dose_cm3"))
    _load_ratio(sheet, optional(_LOAD, load_n, "load_n"))
    _cycle(sheet, pulses, optional(_INTERVAL, interval_km, "interval_km"), travel)
    _advice(sheet, lubricant, orientation)
    return sheet


def _stroke_kind(sheet: Worksheet, stroke_mm: float | None) -> str:
    body = sheet.cell("body_length", "carriages", sheet.part, "body_length_mm", "mm")
    ratio = sheet.number("stroke_ratio", "factors", "short-stroke-ratio", safer=max)
    short = None
    if body and ratio:
        if stroke_mm is None:
            sheet.warn(_NO_STROKE(limit=ratio * body))
        else:
            short = stroke_mm < ratio * body
    sheet.put("short_stroke", short)
    kind = "short-stroke" if short else "normal-stroke"
    ports = sheet.number("ports", "lubrication", "ports", conditions=[kind])
    sheet.put("ports", None if ports is None else int(ports))
    spread = sheet.find("lubrication", "lube-stroke-ratio")
    if short and body and spread and spread.value:
        sheet.warn(_SHORT(travel=spread.value * body))
    if short and sheet.part["series"] == "compact-line":
        sheet.warn(_ASK_SHORT())
    return kind


def _first_fill(sheet: Worksheet, conditions: list[str]) -> None:
    factory = sheet.find("lubrication", "factory-fill")
    if factory and factory.text != "none":
        sheet.quote("factory_fill", factory)
        return
    for key, quantity in (
        ("first_fill_cm3", "first-fill"),
        ("first_fill_shots", "first-fill-count"),
    ):
        sheet.quote(key, sheet.find("lubrication", quantity, conditions=conditions, safer=max))
    if factory:
        sheet.warn(_DRY())
    else:
        sheet.notes.append(_ONLY_IF_DRY())


def _refill(sheet: Worksheet, conditions: list[str]) -> float | None:
    shot = sheet.number(
        "refill_shot_cm3", "lubrication", "refill", conditions=conditions, safer=max
    )
    count = sheet.find("lubrication", "refill-count", conditions=conditions, safer=max)
    # Where no count is printed the quantity is given once, as the Compact Line example shows.
    shots = sheet.use(NAMES["refill_shots"], count) if count else 1
    quantity = None if shot is None or shots is None else shot * shots
    sheet.put("refill_cm3", quantity, "cm³", rank="headline")
    if shot and shots:
        sheet.put("refill_shot_cm3", shot, "cm³")
        sheet.put("refill_shots", int(shots))
    return quantity


def _pulses(
    sheet: Worksheet, quantity: float | None, lubricant: str, orientation: str, dose: float | None
) -> int | None:
    least = sheet.find("lubrication", "least-dose", conditions=[lubricant, orientation], safer=max)
    if least is None and lubricant == "grease":
        # BSHP sends progressive grease systems to the table for fluid grease.
        conditions = ["fluid-grease", orientation]
        least = sheet.find("lubrication", "least-dose", conditions=conditions, safer=max)
    least_cm3 = sheet.use(NAMES["least_dose_cm3"], least)
    sheet.put("least_dose_cm3", least_cm3, "cm³")
    if dose and least_cm3 and dose < least_cm3:
        sheet.failures.append(_SMALL_DOSE(dose=dose, least=least_cm3))
    dose = dose or least_cm3
    if dose is None:
        sheet.warn(_ASK_DOSE())
    pulses = round_up(quantity / dose) if quantity and dose else None
    sheet.put("dose_cm3", dose, "cm³")
    sheet.put("pulses", pulses, rank="headline")
    return pulses


def _load_ratio(sheet: Worksheet, load_n: float | None) -> None:
    if load_n is None:
        return
    rating = sheet.cell("rating", "carriages", sheet.part, "c100_n", "N")
    ratio = load_n / rating if rating else None
    sheet.put("load_ratio", ratio, "", "Fm / C100", "headline")
    limit = sheet.number("ratio_limit", "lubrication", "interval-load-limit")
    if ratio and limit and ratio > limit:
        sheet.warn(_HIGH_LOAD(limit=limit))


def _cycle(sheet: Worksheet, pulses: int | None, interval_km: float | None, travel: Travel) -> None:
    sheet.settings["interval_km"] = interval_km
    cycle = interval_km / pulses if interval_km and pulses else None
    sheet.put("cycle_km", cycle, "km", rank="headline")
    if travel.cycles_per_min:
        sheet.put("cycle_h", travel.hours(cycle), "h", rank="headline")
    if interval_km is None:
        sheet.warn(_ASK_INTERVAL())
    else:
        sheet.notes.append(_OWN_INTERVAL())
    sheet.notes.append(_ROUNDING())


def _advice(sheet: Worksheet, lubricant: str, orientation: str) -> None:
    sheet.quote("product", sheet.find("lubrication", "lubricant", conditions=[lubricant]))
    others = sheet.find("lubrication", "lubricant-alternative", conditions=[lubricant])
    sheet.quote("alternatives", others)
    sheet.quote("interval_years", sheet.find("lubrication", "interval-years"))
    fits = sheet.data.find("carriage_accessories", carriage_id=sheet.part["id"])
    kinds = {
        row["kind"] for f in fits for row in sheet.data.find("accessories", id=f["accessory_id"])
    }
    with_units = sheet.find("lubrication", "interval", conditions=["lube-unit"])
    if "lube-unit" in kinds and with_units and with_units.value:
        sheet.quote("lube_unit_km", with_units)
    if lubricant != "grease" and orientation == "vertical":
        sheet.notes.append(_UPPER_PORT())
    if lubricant == "oil":
        sheet.notes.append(_NO_SWITCH())
