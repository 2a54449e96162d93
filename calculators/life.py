"""Life and static safety of one carriage under one steady load."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.axis import notices
from calculators.axis.assessment import assess
from calculators.axis.document import axis_from
from calculators.axis.duty import Duty
from calculators.axis.guides import setup_of
from calculators.axis.model import Force
from calculators.axis.sizing import all_warnings, figure_json, figures_used, strict
from calculators.dataset import Dataset, Row
from calculators.engineering import Figure
from calculators.messages import Message, define, places_renamed
from calculators.parts import find_carriage
from calculators.values import Number

TABLES = ("carriages", "series", "preloads", "factors", "provenance")
"""What `life` reads when it is given a carriage's id."""

_PLAIN = define(
    "plain-formula",
    "This is the plain life formula: load factor 1 and no preload. Shocks, preload and moments"
    " shorten the life; size the whole axis to count them.",
)
_NO_PRELOAD = define("preload-left-out", "No preload class is given, so none is counted.")

# These judge the arrangement of a whole axis, of which one carriage says nothing.
_ABOUT_THE_AXIS = {notice().code for notice in (notices.NEEDS_TWO, notices.UNGUIDED)}
_ARGUMENTS = {
    "guide.carriage": "carriage",
    "guide.preload": "preload",
    "motion.stroke_mm": "stroke_mm",
    "motion.cycles_per_min": "cycles_per_min",
    "factors.load": "load_factor",
    "factors.reliability_percent": "reliability_percent",
    "factors.stroke": "stroke_factor",
}


class Life(NamedTuple):
    """Life and static safety are None where unknown, and infinite where nothing bounds them."""

    carriage: Row
    preload: str | None
    rating_n: float | None
    basis_km: int
    exponent: float
    static_rating_n: float | None
    effective_load_n: float | None
    """The load itself, or more where a preload counts."""
    life_km: float | None
    life_h: float | None
    life_is_upper_bound: bool
    static_safety: float | None
    ok: bool
    warnings: list[Message]
    figures: list[Figure]
    """Those used; `calculators.axis.notices.FIGURE_NAMES` has a label for each name."""

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.carriage["id"],
            "preload": self.preload,
            "rating_n": self.rating_n,
            "basis_km": self.basis_km,
            "exponent": self.exponent,
            "effective_load_n": self.effective_load_n,
            "life_km": strict(self.life_km),
            "life_h": strict(self.life_h),
            "life_is_upper_bound": self.life_is_upper_bound,
            "static_safety": strict(self.static_safety),
            "ok": self.ok,
            "warnings": [message.as_json() for message in self.warnings],
            "figures": [figure_json(self.carriage["designation"], f) for f in self.figures],
        }


def life(
    data: Dataset,
    carriage: str,
    load_n: float | str,
    stroke_mm: float | str | None = None,
    cycles_per_min: float | str | None = None,
    *,
    preload: str | None = None,
    load_factor: float | str | None = None,
    reliability_percent: float | str | None = None,
    stroke_factor: float | str | None = None,
) -> Life:
    """L = basis·(C/P)³ km (exponent 10/3 for rollers), Lh = L/(2·s·n·60) and S0 = C0/P.

    Each series uses its own basis, 50 or 100 km (ISO 14728-1; valid up to P = C/2). The load
    presses the carriage onto its rail. A preload counts only if `preload` or an order code names
    it. A text may carry a unit. The `place` of an `InputError` is the argument's name.

    Example: Compact Line FNS 25 has C = 21,800 N, so 2,180 N give 100·10³ = 100,000 km.
    """
    press = Force(n=(0.0, 0.0, -Number("N", 0)(load_n, "load_n")))
    document: Mapping[str, Any] = {
        "guide": {"carriage": carriage, "preload": preload or None},
        "layout": {"rails": 1, "carriages_per_rail": 1},
        "motion": {"stroke_mm": stroke_mm, "cycles_per_min": cycles_per_min},
        "factors": {
            "load": 1 if load_factor is None else load_factor,
            "reliability_percent": reliability_percent,
            "stroke": stroke_factor,
        },
    }
    with places_renamed(_ARGUMENTS):
        axis = axis_from(document)._replace(force=(press,))
        setup = setup_of(data, axis.guide)
        if not preload and not find_carriage(data, carriage).preload:
            setup = setup._replace(preload=None)
        result = assess(Duty(data, axis), setup)
    rating, guide = result.ratings[0], setup.guide
    warnings = [message for message in all_warnings(result) if message.code not in _ABOUT_THE_AXIS]
    if setup.preload is None:
        warnings.append(_PLAIN() if axis.factors.load == 1 else _NO_PRELOAD())
    faults = [*result.sheet.failures, *result.sheet.doubts]
    return Life(
        guide.row,
        setup.preload,
        rating.dynamic_rating_n,
        guide.basis_km,
        guide.exponent,
        rating.terms.static_rating_n,
        strict(rating.mean_loads_n[0]) if rating.life_known else None,
        result.life_km,
        result.life_h,
        result.sheet.life_is_upper_bound,
        result.static_safety,
        all(fault.code in _ABOUT_THE_AXIS for fault in faults),
        warnings,
        [figure for _, figure in figures_used(result)],
    )
