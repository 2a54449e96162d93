"""The verdict on one carriage for one axis. `size` and `select` both come through here."""

import math
from typing import NamedTuple

from calculators.axis import notices
from calculators.axis.advice import add_advice
from calculators.axis.duty import Duty
from calculators.axis.guides import Guide, Setup
from calculators.axis.limits import check_limits
from calculators.axis.methods import Job
from calculators.axis.model import Requirements
from calculators.axis.rating import Rating, rate
from calculators.axis.sheet import Sheet
from calculators.axis.wishes import unmet_wishes
from calculators.messages import Message

LEAST_STATIC_SAFETY = 1.0


class Assessment(NamedTuple):
    """Life and static safety are None where unknown, and infinite where nothing bounds them."""

    duty: Duty
    setup: Setup
    ratings: list[Rating]
    """One for all carriages, or one for the fixed and one for the floating sliders."""
    sheet: Sheet
    life_km: float | None
    life_h: float | None
    static_safety: float | None

    @property
    def verdict(self) -> str:
        return "fails" if self.sheet.failures else "unverified" if self.sheet.doubts else "passes"

    @property
    def ok(self) -> bool:
        return self.verdict == "passes"

    @property
    def governing(self) -> tuple[str | None, float | None]:
        """The limit with the least margin, and that margin: what is there over what is needed."""
        margins = self.sheet.margins
        name = min(margins, key=margins.__getitem__, default=None)
        return (None, None) if name is None or margins[name] == math.inf else (name, margins[name])

    @property
    def warnings(self) -> list[Message]:
        """About this carriage, the gravest first; `duty.notes` has those about the axis."""
        return distinct([*self.sheet.failures, *self.sheet.doubts, *self.sheet.notes])


def distinct(messages: list[Message]) -> list[Message]:
    return [message for n, message in enumerate(messages) if message not in messages[:n]]


def assess(duty: Duty, setup: Setup) -> Assessment:
    sheet, ratings = Sheet(), []
    guides = (setup.guide, setup.floating) if setup.floating else (setup.guide,)
    for guide, spectrum in zip(guides, duty.spectra(bool(setup.floating)), strict=True):
        job = Job(duty, guide, setup.preload, spectrum.largest, sheet)
        ratings.append(rate(job, spectrum))
        check_limits(job, ratings[-1])
        add_advice(job, ratings[-1])
        _check_envelope(duty.axis.require, guide, sheet)
    _check_arrangement(duty, setup, sheet)
    for key in unmet_wishes(duty.axis.require, setup):
        sheet.failures.append(notices.NOT_WANTED(key=f"require.{key}"))
    life_km = min([min(rating.lives_km) for rating in ratings])
    safety = min([rating.static_safety for rating in ratings])
    life_known = all(rating.life_known for rating in ratings) or life_km == 0
    static_known = all(rating.static_known for rating in ratings) or safety == 0
    _check_life(duty, life_km, life_known, sheet)
    _check_safety(duty, safety, static_known, sheet)
    return Assessment(
        duty,
        setup,
        ratings,
        sheet,
        life_km if life_known else None,
        life_km / duty.km_per_hour if life_known and duty.km_per_hour else None,
        safety if static_known else None,
    )


def _check_envelope(require: Requirements, guide: Guide, sheet: Sheet) -> None:
    for limit, column in ((require.max_height_mm, "height_mm"), (require.max_width_mm, "width_mm")):
        if limit is None:
            continue
        # A Rollon slider runs inside a rail that is wider than itself.
        if column == "width_mm" and (guide.row.get("rail_width_mm") or 0) > (
            guide.row.get(column) or math.inf
        ):
            column = "rail_width_mm"
        size = sheet.need(guide, guide.figure(column, max))
        if size is not None and size > limit:
            name = notices.FIGURE_NAMES[column]
            sheet.failures.append(notices.TOO_BIG(figure=name, size=size, limit=limit))


def _check_arrangement(duty: Duty, setup: Setup, sheet: Sheet) -> None:
    guide, row = setup.guide, setup.guide.row
    if guide.floats:
        sheet.notes.append(notices.UNGUIDED())
    if duty.axis.guide.floating and not setup.floating:
        sheet.notes.append(notices.PAIR_IGNORED())
    # A Super block rocks by design, which is why it has a force limit but none for pitch.
    rocks = guide.method == "rexroth" and row["f_max_n"] and row["m_pitch_max_nm"] is None
    if rocks and duty.axis.layout.carriages_per_rail == 1:
        sheet.failures.append(notices.NEEDS_TWO())


def _check_life(duty: Duty, life_km: float, known: bool, sheet: Sheet) -> None:
    """A life that is not known is an upper bound: it can fail, but has no margin to show."""
    require = duty.axis.require
    if known and life_km == math.inf:
        sheet.notes.append(notices.LIFE_UNBOUNDED())
    hours = life_km / duty.km_per_hour if duty.km_per_hour else math.inf
    for life, wanted, unit in ((life_km, require.life_km, "km"), (hours, require.life_h, "h")):
        if wanted and not (sheet.keeps("life", life, wanted) if known else life >= wanted):
            sheet.failures.append(notices.SHORT_LIFE(life=life, wanted=wanted, unit=unit))


def _check_safety(duty: Duty, safety: float, known: bool, sheet: Sheet) -> None:
    wanted = max(LEAST_STATIC_SAFETY, duty.axis.require.static_safety or 0.0)
    if known and safety == math.inf:
        sheet.notes.append(notices.SAFETY_UNBOUNDED())
    if not (sheet.keeps("static-safety", safety, wanted) if known else safety >= wanted):
        sheet.failures.append(notices.LOW_SAFETY(safety=safety, wanted=wanted))
