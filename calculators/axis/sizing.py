"""Size an axis for the one guide that it names, with each carriage's figures."""

import math
from typing import Any, NamedTuple

from calculators.axis import notices
from calculators.axis.assessment import Assessment, assess
from calculators.axis.duty import NOMINAL_RELIABILITY_PERCENT, Duty
from calculators.axis.guides import Guide, setup_of
from calculators.axis.keys import VERSION
from calculators.axis.loads import STANDARD_GRAVITY_M_S2, Load, Seat
from calculators.axis.model import ZERO, Axis
from calculators.dataset import Dataset
from calculators.engineering import Figure
from calculators.messages import Message


class CarriageResult(NamedTuple):
    """`loads` and `effective_loads_n` follow the cycle's phases. None is unknown."""

    seat: Seat
    guide: Guide
    loads: list[Load]
    effective_loads_n: list[float | None]
    mean_load_n: float | None
    life_km: float | None


def size(data: Dataset, axis: Axis) -> Assessment:
    """Life, static safety and verdict; docs/sizing.md has the formulas and their range."""
    setup = setup_of(data, axis.guide)
    return assess(Duty(data, axis), setup)


def carriages_of(result: Assessment) -> list[CarriageResult]:
    seats = result.duty.seats(bool(result.setup.floating))
    found = {}
    for rating in result.ratings:
        effective = rating.effective_loads_n()
        for n, seat in enumerate(rating.spectrum.seats):
            life_km, mean_n = rating.lives_km[n], rating.mean_loads_n[n]
            known = rating.life_known and mean_n < math.inf
            found[seat] = CarriageResult(
                seats[seat],
                rating.guide,
                list(rating.spectrum.loads[n]),
                [load if known else None for load in effective[n]],
                mean_n if known else None,
                life_km if rating.life_known or life_km == 0 else None,
            )
    return [found[seat] for seat in range(len(seats))]


def all_warnings(result: Assessment) -> list[Message]:
    lives = [life for rating in result.ratings if rating.life_known for life in rating.lives_km]
    idle = [notices.IDLE_CARRIAGE()] if math.inf in lives and result.life_km != math.inf else []
    return [*result.warnings, *idle, *result.duty.notes]


def axis_defaults(duty: Duty) -> dict[str, object]:
    """The keys that the file leaves out and that matter here, with the values used for them."""
    axis, motion = duty.axis, duty.axis.motion
    inertia = not axis.phase and motion.speed_m_s
    candidates: dict[str, object] = {
        "layout.orientation": "horizontal",
        "layout.drive_mm": [0.0, 0.0] if any(r.force_n[0] for r in duty.resultants) else None,
        "motion.accel_m_s2": motion.decel_m_s2 if inertia else None,
        "motion.decel_m_s2": motion.accel_m_s2 if inertia else None,
        "factors.load": duty.load_factor.value,
        "factors.reliability_percent": NOMINAL_RELIABILITY_PERCENT,
        "factors.gravity_m_s2": STANDARD_GRAVITY_M_S2 if axis.mass else None,
        "require.static_safety": 1.0,
    }
    # A position that the file gives is a tuple of its own, even if it is the origin.
    unplaced = {
        f"{table}[{number}].at_mm": list(ZERO)
        for table in ("mass", "force")
        for number, load in enumerate(getattr(axis, table), 1)
        if load.at_mm is ZERO
    }
    return _left_out(axis, candidates) | unplaced


def defaults_used(result: Assessment) -> dict[str, object]:
    duty, setup = result.duty, result.setup
    candidates: dict[str, object] = {"guide.preload": setup.preload}
    if setup.preload != next(iter(setup.guide.preloads), None):
        candidates = {}  # An order code has named it.
    if setup.guide.method == "rexroth":
        candidates |= {"guide.screw_class": duty.screw_class, "guide.side_stop": True}
    if setup.guide.method == "rollon":
        candidates |= {"guide.radial_direction": "z", "guide.pitch_rating": "smaller"}
        candidates["guide.fixed_rail"] = "-y" if setup.floating else None
    for name, factor in result.ratings[0].terms.factors.items():
        candidates[f"factors.{name.removesuffix('-factor')}"] = factor
    return _left_out(duty.axis, candidates) | axis_defaults(duty)


def _left_out(axis: Axis, candidates: dict[str, object]) -> dict[str, object]:
    def is_given(path: str) -> bool:
        table, key = path.split(".")
        return getattr(getattr(axis, table), key) is not None

    return {path: v for path, v in candidates.items() if v is not None and not is_given(path)}


def figures_used(result: Assessment) -> list[tuple[str, Figure]]:
    """Every catalog figure behind the result, after the name of the part that it belongs to."""
    shared = (result.duty.load_factor, result.duty.reliability_factor)
    own = [(guide.name, figure) for (guide, _), figure in result.sheet.figures.items()]
    return own + [("", figure) for figure in shared if figure.source]


def strict(number: float | None) -> float | None:
    """JSON has no infinity, so an unbounded figure is null, like an unknown one."""
    return number if number is not None and math.isfinite(number) else None


def summary_json(result: Assessment) -> dict[str, Any]:
    """The keys that `size` and each entry of `select` have in common."""
    setup, (governs, margin) = result.setup, result.governing
    return {
        "id": setup.guide.id,
        "designation": setup.guide.name,
        "preload": setup.preload,
        "floating_id": setup.floating.id if setup.floating else None,
        "life_km": strict(result.life_km),
        "life_h": strict(result.life_h),
        "life_is_upper_bound": result.sheet.life_is_upper_bound,
        "static_safety": strict(result.static_safety),
        "governs": governs,
        "margin": margin,
    }


def figure_json(part: str, figure: Figure) -> dict[str, Any]:
    source = figure.source
    return {
        "part": part or None,
        "name": figure.name,
        "value": figure.value,
        "unit": figure.unit,
        "status": source.status if source else None,
        "catalog": source.catalog if source else None,
        "line": source.line if source else None,
    }


def sizing_json(result: Assessment) -> dict[str, Any]:
    phases = result.duty.cycle.phases
    return {
        "version": VERSION,
        **summary_json(result),
        "ok": result.ok,
        "verdict": result.verdict,
        "warnings": [message.as_json() for message in all_warnings(result)],
        "defaults": defaults_used(result),
        "carriages": [
            {
                "x_mm": carriage.seat.x_mm,
                "y_mm": carriage.seat.y_mm,
                "id": carriage.guide.id,
                "mean_load_n": carriage.mean_load_n,
                "life_km": strict(carriage.life_km),
                "phases": [
                    {"name": phase.name, "share": part, **load._asdict(), "effective_n": effective}
                    for phase, part, load, effective in zip(
                        phases,
                        result.duty.cycle.shares,
                        carriage.loads,
                        carriage.effective_loads_n,
                        strict=True,
                    )
                ],
            }
            for carriage in carriages_of(result)
        ],
        "figures": [figure_json(part, figure) for part, figure in figures_used(result)],
    }
