"""The force that a drive needs against friction, seals, inertia, gravity and the process."""

import math

from calculators.axis.loads import STANDARD_GRAVITY_M_S2
from calculators.dataset import Dataset, Row
from calculators.engineering import applicable_rows
from calculators.messages import define
from calculators.parts import find_carriage
from calculators.values import Number
from calculators.worksheet import COUNT, Given, Worksheet, labels, optional

NAMES = labels(
    "drive",
    peak_force_n="Drive force while accelerating",
    steady_force_n="Drive force at steady speed",
    guide_load_n="Load on all the carriages",
    friction_n="Rolling friction",
    seals_n="Drag of seals and wipers",
    inertia_n="Inertia",
    gravity_n="Weight along the travel",
    process_n="Process force",
    friction_coefficient="Friction coefficient μ",
    seal_drag="Seal drag of one carriage",
    protector_drag="Drag of the added protector",
    wiper_constant="Wiper constant k",
    seal_constant="Side seal constant k",
    wiper_coefficient="Wiper coefficient μw",
    seal_coefficient="Side seal coefficient μs",
    least_share="Least load of the formula",
    three_roller_rating="Static rating with three rollers",
)

_NO_FRICTION = define(
    "drive-no-friction",
    "The catalog gives no friction coefficient for {part}. Give your own to get the drive force.",
)
_NO_SEALS = define(
    "drive-no-seals",
    "The catalog gives no seal drag for {part}, so the real force is higher. Under a light load the"
    " seals are most of the friction: give a measured drag to count them.",
)
_TOO_LIGHT = define(
    "drive-too-light",
    "Rollon's formula holds from {least} N on a slider, and this load is {load} N. The friction"
    " shown is that at {least} N; ask Rollon for the figure at your load.",
)
_ON_TOP = define(
    "drive-protector-on-top",
    "The catalog does not say whether a protector's drag includes the end seals. It is added here.",
)
_LEFT_OUT = define(
    "drive-left-out",
    "Preload, thick lubricant and mounting errors add friction that the catalogs give no figures"
    " for. The drive's own losses and inertia are not counted either.",
)
_ONLY_WEIGHT = define(
    "drive-only-weight",
    "The carriages are taken to share just the weight that presses on the rails. An overhanging or"
    " vertical load pries at them and adds friction: give the sum of their loads to count it.",
)
_UPPER_END = define("drive-upper-end", "μ is the upper end of the range that the catalog prints.")
_TRUNCATED = define(
    "drive-rollon-example",
    "Rollon's own example cuts its coefficients short, so it prints a slightly lower force than"
    " its formula gives.",
)

_MASS, _FORCE = Number("kg", 0, 1e7), Number("N", 0)


def protectors(data: Dataset, carriage: Row) -> list[str]:
    """The added seals and lube units whose drag is printed, after "none"; or no choice at all."""
    rows = applicable_rows(data, "factors", "seal-drag", carriage)
    names = [row["condition"] for row in rows if row["condition"]]
    return ["none", *names] if names else []


def drive_force(
    data: Dataset,
    carriage: str,
    mass_kg: float | str,
    *,
    carriages: Given = None,
    acceleration_m_s2: Given = None,
    incline_deg: Given = None,
    process_n: Given = None,
    load_n: Given = None,
    friction: Given = None,
    seal_drag_n: Given = None,
    protector: str | None = None,
) -> Worksheet:
    """F = μ·P + seals + m·g·sin θ + process force, plus m·a while accelerating; in N, uphill.

    P is `load_n`, the sum of the carriages' loads, or else m·g·cos θ. θ runs from 0° to 90°.
    Rollon's seals take (μw + μs)·P, each being ln(1000·m)/(k·1000·m) for the load m on one slider
    in kg, from a tenth of the three-roller rating up. `friction` and `seal_drag_n` (for one
    carriage) replace the catalog's figures.

    Example, from the catalog: one NSW43 under 100 kg needs 7.5 N.
    """
    sheet = Worksheet(data, find_carriage(data, carriage, "carriage").carriage, NAMES)
    mass = sheet.settings["mass_kg"] = _MASS(mass_kg, "mass_kg")
    count = sheet.read("carriages", carriages, COUNT, 1)
    acceleration = sheet.read("acceleration_m_s2", acceleration_m_s2, Number("m/s²", 0, 1e4), 0)
    incline = math.radians(sheet.read("incline_deg", incline_deg, Number("°", 0, 90), 0))
    process = sheet.read("process_n", process_n, _FORCE, 0)
    weight = mass * STANDARD_GRAVITY_M_S2
    load = optional(_FORCE, load_n, "load_n")
    if load is None:
        load = weight * math.cos(incline)
        (sheet.warnings if incline else sheet.notes).append(_ONLY_WEIGHT())
    sheet.put("guide_load_n", load, "N", "P = m · g · cos θ" if load_n is None else "")
    if sheet.method == "rollon":
        load = count * _rollon_load(sheet, load / count)
        sheet.notes.append(_TRUNCATED())
    coefficient = _coefficient(sheet, optional(Number("", 0, 1), friction, "friction"))
    rolling = None if coefficient is None else coefficient * load
    drag = _seal_drag(sheet, load / count, optional(_FORCE, seal_drag_n, "seal_drag_n"), protector)
    seals = None if drag is None else count * drag
    gravity, inertia = weight * math.sin(incline), mass * acceleration
    sheet.put("friction_n", rolling, "N", "μ · P")
    sheet.put("seals_n", seals, "N")
    sheet.put("gravity_n", gravity, "N", "m · g · sin θ")
    sheet.put("process_n", process, "N")
    sheet.put("inertia_n", inertia, "N", "m · a")
    steady = None if rolling is None else rolling + (seals or 0) + gravity + process
    peak = None if steady is None else steady + inertia
    sheet.settings["force_is_lower_bound"] = partial = seals is None
    sheet.put("peak_force_n", peak, "N", rank="headline", is_lower_bound=partial)
    sheet.put("steady_force_n", steady, "N", rank="headline", is_lower_bound=partial)
    sheet.notes.append(_LEFT_OUT())
    return sheet


def _coefficient(sheet: Worksheet, given: float | None) -> float | None:
    if given is None:
        figure = sheet.find("factors", "friction", safer=max)
        if figure is None:
            sheet.failures.append(_NO_FRICTION(part=sheet.part["designation"]))
        else:
            given = sheet.use(NAMES["friction_coefficient"], figure)
            if sheet.method != "rollon":
                sheet.notes.append(_UPPER_END())
    sheet.put("friction_coefficient", given)
    return given


def _seal_drag(
    sheet: Worksheet, load_n: float, given: float | None, protector: str | None
) -> float | None:
    """The drag of one carriage under `load_n`."""
    choices = protectors(sheet.data, sheet.part)
    if not choices:
        sheet.refuse(protector=protector)
    drag = given
    if drag is None and sheet.method == "rollon":
        drag = _rollon_drag(sheet, load_n)
    elif drag is None and (figure := sheet.find("factors", "seal-drag", safer=max)):
        drag = sheet.use(NAMES["seal_drag"], figure)
    if drag is None:
        sheet.warn(_NO_SEALS(part=sheet.part["designation"]))
        return None
    if choices and (chosen := sheet.choose("protector", protector, choices)) != "none":
        added = sheet.number(
            "protector_drag", "factors", "seal-drag", conditions=[chosen], safer=max
        )
        sheet.notes.append(_ON_TOP())
        return None if added is None else drag + added
    return drag


def _rollon_load(sheet: Worksheet, load_n: float) -> float:
    """The load on one slider, raised to the least for which the formula holds."""
    percent = sheet.number("least_share", "factors", "friction-least-load", safer=max)
    part = sheet.part
    siblings = sheet.data.find("carriages", series=part["series"], size=part["size"], rollers=3)
    strongest = max(siblings, key=lambda row: row["c0_n"] or 0)
    rating = sheet.cell("three_roller_rating", "carriages", strongest, "c0_n", "N")
    if percent and rating and load_n < (least := percent / 100 * rating):
        sheet.warn(_TOO_LIGHT(least=least, load=round(load_n, 3)))
        return least
    return load_n


def _rollon_drag(sheet: Worksheet, load_n: float) -> float | None:
    grams = 1000 * load_n / STANDARD_GRAVITY_M_S2

    def coefficient(part: str) -> float | None:
        key = f"{part}_coefficient"
        if fixed := sheet.find("factors", f"{part}-friction", safer=max):
            return sheet.quote(key, fixed)
        constant = sheet.number(f"{part}_constant", "factors", f"{part}-friction-constant")
        value = math.log(grams) / (constant * grams) if constant and grams > 1 else None
        sheet.put(key, value, "", "ln(1000 · m) / (k · 1000 · m)")
        return value

    wiper, seal = coefficient("wiper"), coefficient("seal")
    return None if wiper is None or seal is None else (wiper + seal) * load_n
