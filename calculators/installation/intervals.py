"""The relubrication intervals of the makers that print them as figures, but no quantities."""

from typing import NamedTuple

from calculators.messages import define
from calculators.worksheet import Worksheet, labels

NAMES = labels(
    "intervals",
    refill_cm3="Refill, each port",
    interval_km="Relubricate within",
    interval_h="The same in running time",
    interval_years="Years between refills, at most",
    interval_cycles="Cycles between refills, at most",
    printed_interval_km="Travel between refills, at most",
    months_min="Months between refills, from",
    months_max="Months between refills, up to",
    check_months="Months between checks, at most",
    level_days="Days between checks of the oil level",
    dirt_days="Days between checks for dirty oil",
    product="Recommended lubricant",
    nlgi_min="NLGI class, from",
    nlgi_max="NLGI class, up to",
    viscosity_grade_min="ISO viscosity grade, from",
    viscosity_grade_max="ISO viscosity grade, up to",
    viscosity="Viscosity of the mineral oil",
)

_NO_QUANTITY = define(
    "intervals-no-quantity", "{maker} prints no lubricant quantity, so there are no pulses either."
)
_NOTHING = define(
    "intervals-nothing", "The catalog gives no lubrication figures for {part}. Ask the maker."
)
_FIRST_REACHED = define(
    "intervals-first-reached",
    "Travel, cycles or time: the limit that comes first counts. These are for clean indoor use."
    " The oil goes into the felts of the wipers.",
)
_NO_STROKE = define(
    "intervals-no-stroke", "Give the stroke: with a short one, the cycle limit comes first."
)
_AS_NEEDED = define(
    "intervals-as-needed", "For oil there is no interval: top up as the checks show."
)
_NO_MIXING = define(
    "intervals-no-mixing", "The figures are for normal conditions. Do not mix oil and grease."
)

_SBC_FIGURES = {
    # key: quantity, bound, further condition
    "months_min": ("interval-months", "min", ""),
    "months_max": ("interval-months", "max", ""),
    "check_months": ("check-interval-months", "max", ""),
    "level_days": ("check-interval-days", "max", "level"),
    "dirt_days": ("check-interval-days", "max", "contamination"),
    "product": ("lubricant", "max", ""),
    "nlgi_min": ("nlgi-class", "min", ""),
    "nlgi_max": ("nlgi-class", "max", ""),
    "viscosity_grade_min": ("viscosity-grade", "min", ""),
    "viscosity_grade_max": ("viscosity-grade", "max", ""),
}


class Travel(NamedTuple):
    """A cycle is a stroke out and a stroke back."""

    stroke_mm: float | None
    cycles_per_min: float | None

    def kilometres(self, cycles: float) -> float | None:
        return None if self.stroke_mm is None else cycles * 2 * self.stroke_mm / 1e6

    def hours(self, kilometres: float | None) -> float | None:
        hourly = self.kilometres(60 * self.cycles_per_min) if self.cycles_per_min else None
        return kilometres / hourly if kilometres and hourly else None


def _put_interval(sheet: Worksheet, kilometres: float | None, travel: Travel) -> None:
    sheet.put("interval_km", kilometres, "km", rank="headline")
    if travel.cycles_per_min:
        sheet.put("interval_h", travel.hours(kilometres), "h", rank="headline")
    sheet.put("refill_cm3", None, "cm³", rank="headline")


def rollon_upkeep(sheet: Worksheet, travel: Travel) -> None:
    """The interval in km is the printed one, or the printed cycles times 2·stroke if that is less.

    Example: 500,000 cycles of a 400 mm stroke are 400 km, which comes before the 1000 km.
    """
    printed = sheet.quote("printed_interval_km", sheet.find("lubrication", "interval"))
    cycles = sheet.quote("interval_cycles", sheet.find("lubrication", "interval-cycles"))
    by_cycles = travel.kilometres(cycles) if cycles else None
    _put_interval(sheet, min(printed, by_cycles) if printed and by_cycles else printed, travel)
    sheet.quote("interval_years", sheet.find("lubrication", "interval-years"))
    oil = sheet.find("lubrication", "viscosity", conditions=["mineral-oil", "lithium-soap"])
    sheet.quote("viscosity", oil)
    if travel.stroke_mm is None:
        sheet.warn(_NO_STROKE())
    sheet.warn(_NO_QUANTITY(maker=sheet.part["maker"]))
    sheet.notes.append(_FIRST_REACHED())


def sbc_upkeep(sheet: Worksheet, lubricant: str | None, travel: Travel) -> None:
    """SBC's table of intervals, which stands in its chapter on ball guides."""
    if lubricant is None:
        _put_interval(sheet, None, travel)
        sheet.failures.append(_NOTHING(part=sheet.part["designation"]))
        return
    interval = sheet.find("lubrication", "interval", conditions=[lubricant])
    _put_interval(sheet, sheet.use(NAMES["interval_km"], interval) if interval else None, travel)
    for key, (quantity, bound, word) in _SBC_FIGURES.items():
        figure = sheet.find("lubrication", quantity, conditions=[lubricant, word], bound=bound)
        sheet.quote(key, figure)
    if interval is None:
        sheet.warn(_AS_NEEDED())
    sheet.warn(_NO_QUANTITY(maker=sheet.part["maker"]))
    sheet.notes.append(_NO_MIXING())
