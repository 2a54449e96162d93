"""What an axis asks of any carriage: its loads and the factors that all makes share."""

from calculators.axis import notices
from calculators.axis.guides import REFERENCE_SERIES
from calculators.axis.loads import Seat, gravity_direction, resultant, seats_of, share
from calculators.axis.model import Axis
from calculators.axis.motion import cycle_of, km_per_hour
from calculators.axis.spectrum import Spectrum
from calculators.axis.wishes import check_wishes
from calculators.dataset import Dataset
from calculators.engineering import Figure, applicable_rows, figure_of, lookup
from calculators.messages import InputError, Message, define

NOMINAL_RELIABILITY_PERCENT = 90.0
"""The reliability by which ISO 14728-1 defines the nominal life; its factor is 1."""
DEFAULT_SCREW_CLASS = "8.8"
_RATE_TOLERANCE = 1.001

_NO_BANDS = define("axis-no-load-factor", "The data has no table of load factors, so give one.")
_NO_RELIABILITY = define("axis-unknown-reliability", "Factors are known for {known} % only.")
_NO_HOURS = define("axis-no-hours", "A life in hours needs a stroke and a cycle rate.")


def default_load_factor(data: Dataset, speed_m_s: float) -> Figure:
    """The upper end of the Compact Line table's band for this speed."""
    starts = [
        (row["value"], row["condition"])
        for row in applicable_rows(data, "factors", "load-factor-speed", REFERENCE_SERIES)
        if row["bound"] == "min" and row["value"] <= speed_m_s
    ]
    band = max(starts)[1] if starts else "smooth"
    factor = lookup(data, "factors", "load-factor", REFERENCE_SERIES, conditions=[band], safer=max)
    if factor is None or factor.value is None:
        raise InputError("factors.load", _NO_BANDS())
    return factor


def reliability_factors(data: Dataset) -> dict[float, Figure]:
    """The factor a1 for each reliability, in percent, that the catalog lists."""
    rows = applicable_rows(data, "factors", "reliability-factor", REFERENCE_SERIES)
    nominal = {NOMINAL_RELIABILITY_PERCENT: Figure("reliability-factor", 1.0, "", None)}
    return nominal | {float(row["condition"]): figure_of(row) for row in rows if row["value"]}


class Duty:
    """Solved once for an axis, however many carriages are then rated for it."""

    def __init__(self, data: Dataset, axis: Axis) -> None:
        check_wishes(data, axis.require)
        self.data, self.axis = data, axis
        self.cycle = cycle = cycle_of(axis)
        self.resultants = [resultant(axis, phase) for phase in cycle.phases]
        self.gravity = gravity_direction(axis.layout)
        self.km_per_hour = km_per_hour(cycle, axis.motion.cycles_per_min)
        if axis.require.life_h and not self.km_per_hour:
            raise InputError("require.life_h", _NO_HOURS())
        self.mean_speed_m_s = (self.km_per_hour or 0.0) / 3.6
        # A cycle rate implies a speed, and the limit must hold for that one too.
        self.speed_m_s = cycle.top_speed_m_s or 0.0
        if self.mean_speed_m_s > self.speed_m_s * _RATE_TOLERANCE:
            self.speed_m_s = self.mean_speed_m_s
        self.load_factor = (
            Figure("load-factor", axis.factors.load, "", None)
            if axis.factors.load
            else default_load_factor(data, cycle.top_speed_m_s or 0.0)
        )
        self.reliability_factor = self._reliability_factor()
        self.screw_class = axis.guide.screw_class or DEFAULT_SCREW_CLASS
        self.radial_direction = axis.guide.radial_direction or "z"
        self._spectra: dict[bool, list[Spectrum]] = {}
        self._general: dict[str, float | None] = {}
        self.notes = self._motion_notes()
        if not any(self.spectra(paired=False)[0].largest):
            self.notes.append(notices.NO_LOAD())

    def seats(self, paired: bool) -> tuple[Seat, ...]:
        axial = "y" if self.radial_direction == "z" else "z"
        fixed_rail = self.axis.guide.fixed_rail or "-y"
        return seats_of(self.axis.layout, axial if paired else "", fixed_rail)

    def spectra(self, paired: bool) -> list[Spectrum]:
        """The loads on all carriages or, if `paired`, on the fixed and on the floating ones."""
        if paired not in self._spectra:
            seats = self.seats(paired)
            by_seat = list(
                zip(*(share(applied, seats) for applied in self.resultants), strict=True)
            )
            groups = [
                [n for n, seat in enumerate(seats) if (seat.takes_y and seat.takes_z) == fixed]
                for fixed in ((True, False) if paired else (True,))
            ]
            self._spectra[paired] = [
                Spectrum(group, [by_seat[n] for n in group], self.cycle.shares) for group in groups
            ]
        return self._spectra[paired]

    def general_rule(self, quantity: str) -> float | None:
        """A bound on the life formula itself: it holds for every make, whoever prints it."""
        if quantity not in self._general:
            rows = self.data.find("factors", quantity=quantity)
            self._general[quantity] = rows[0]["value"] if rows else None
        return self._general[quantity]

    def _reliability_factor(self) -> Figure:
        factors = reliability_factors(self.data)
        percent = self.axis.factors.reliability_percent
        percent = NOMINAL_RELIABILITY_PERCENT if percent is None else percent
        if percent not in factors:
            known = ", ".join(f"{known:g}" for known in sorted(factors))
            raise InputError("factors.reliability_percent", _NO_RELIABILITY(known=known))
        return factors[percent]

    def _motion_notes(self) -> list[Message]:
        axis, cycle, notes = self.axis, self.cycle, []
        rate = axis.motion.cycles_per_min
        if not axis.phase and bool(cycle.top_speed_m_s) != bool(cycle.top_accel_m_s2):
            notes.append(notices.NO_INERTIA())
        if cycle.stroke_mm is None:
            notes.append(notices.NO_STROKE())
        if cycle.triangular and cycle.top_speed_m_s != axis.motion.speed_m_s:
            notes.append(notices.TRIANGULAR(speed=cycle.top_speed_m_s))
        if rate and cycle.moving_time_s and rate * cycle.moving_time_s > 60 * _RATE_TOLERANCE:
            notes.append(notices.TOO_MANY_CYCLES(limit=60 / cycle.moving_time_s))
        if not axis.factors.load:
            implied = default_load_factor(self.data, self.speed_m_s).value
            if implied != self.load_factor.value:
                notes.append(notices.FAST_CYCLES(speed=self.speed_m_s, factor=implied))
        if not self.km_per_hour:
            notes.append(notices.HOURS_UNKNOWN())
        elif not rate:
            notes.append(notices.HOURS_NO_PAUSE())
        return notes
