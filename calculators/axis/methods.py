"""Each maker's way from the five load components to an equivalent load, and its own factors."""

import math
from collections.abc import Callable
from typing import NamedTuple

from calculators.axis import notices
from calculators.axis.duty import Duty
from calculators.axis.guides import Guide
from calculators.axis.loads import Load
from calculators.axis.sheet import Sheet
from calculators.engineering import Figure
from calculators.messages import Message

TOUCHING, CLOSE = 1.1, 1.5
"""Spacings, in block lengths, up to which SBC blocks count as touching, and as worth a note.

The catalog gives no distance for close contact; these two are linguide's own.
"""

Weight = float | None
"""None if a rating is unknown, and infinite if it is zero."""

_STATIC_MOMENTS = ("m0_roll_nm", "m0_pitch_nm", "m0_yaw_nm")
_DYNAMIC_MOMENTS = ("m_roll_nm", "m_pitch_nm", "m_pitch_nm")
_MOMENT_LIMITS = ("m_roll_max_nm", "m_pitch_max_nm", "m_pitch_max_nm")
_USER_FACTORS = ("hardness", "temperature", "contact", "stroke")


class Terms(NamedTuple):
    """The equivalent load is Σ weight·|component| + `added_n`; see `spectrum.Weights`."""

    life_weights: tuple[Weight, ...]
    static_weights: tuple[Weight, ...]
    static_rating_n: float | None
    factors: dict[str, float]
    """They multiply the dynamic rating."""
    static_factor: float = 1.0
    added_n: float | None = 0.0
    preload_n: float | None = 0.0
    lift_off_ratio: float = 0.0


class Job(NamedTuple):
    """One kind of carriage under a duty; `largest` tells which components it has to take."""

    duty: Duty
    guide: Guide
    preload: str | None
    largest: Load
    sheet: Sheet

    def need(self, column: str) -> float | None:
        return self.sheet.need(self.guide, self.guide.figure(column))

    def weight(self, force_column: str, column: str) -> Weight:
        """The force rating over another rating, by which that load counts as a force."""
        force, other = self.need(force_column), self.need(column)
        if other == 0:
            name = notices.FIGURE_NAMES[column]
            self.sheet.failures.append(notices.CARRIES_NOTHING(part=self.guide.name, figure=name))
            return math.inf
        return None if force is None or other is None else force / other

    def weights(self, force_column: str, moment_columns: tuple[str, ...]) -> tuple[Weight, ...]:
        """Both forces count in full. A rating is looked at only if a load calls on it."""
        moments = zip(self.largest[2:], moment_columns, strict=True)
        return (1.0, 1.0, *[self.weight(force_column, c) if load else 0.0 for load, c in moments])

    def given_factors(self, *used: str) -> dict[str, float]:
        """The user's factors that this method knows; the others get a note."""
        given = {}
        for key in _USER_FACTORS:
            if (value := getattr(self.duty.axis.factors, key)) is not None:
                if key in used:
                    given[f"{key}-factor"] = value
                else:
                    name = notices.FIGURE_NAMES[f"{key}-factor"]
                    self.sheet.notes.append(notices.FACTOR_IGNORED(figure=name))
        return given

    def bound_life(self, message: Message) -> None:
        """Mark the life as an upper bound, with which no required life can be verified."""
        self.sheet.life_is_upper_bound = True
        require = self.duty.axis.require
        (self.sheet.doubts if require.life_km or require.life_h else self.sheet.notes).append(
            message
        )


def rexroth(job: Job) -> Terms:
    """Fcomb = |Fy| + |Fz| + C·(|Mx|/Mt + |My|/ML + |Mz|/ML): formulas (5) and (6).

    Formula (10) is its static twin. A block with no C0 has Fmax and moment limits in its place.
    """
    guide = job.guide
    life_weights = job.weights("c100_n", _DYNAMIC_MOMENTS)
    rating, moments = _static_columns(guide)
    preload_n: float | None = 0.0
    ratio: float | None = 0.0
    if job.preload or not guide.preloads:
        preload_n = job.sheet.need(guide, guide.preload_force(job.preload))
    if preload_n:
        ratio = job.sheet.need(guide, guide.rule("lift-off-ratio"))
    return Terms(
        life_weights,
        job.weights(rating, moments),
        job.need(rating),
        job.given_factors(),
        preload_n=None if ratio is None else preload_n,
        lift_off_ratio=ratio or 0.0,
    )


def _static_columns(guide: Guide) -> tuple[str, tuple[str, ...]]:
    if guide.row["c0_n"] is None and guide.row.get("f_max_n") is not None:
        return "f_max_n", _MOMENT_LIMITS
    return "c0_n", _STATIC_MOMENTS


def iso(job: Job) -> Terms:
    """P = |Fy| + |Fz| + Σ C·|M|/Mdyn; with only a static moment rating, C0·|M|/M0.

    The user's hardness, temperature and contact factors lower both ratings.
    """
    row = job.guide.row
    rating, moments = _static_columns(job.guide)
    static_weights = job.weights(rating, moments)
    # The data's dynamic moment ratings are for 100 km; typed-in ones are on the basis of their C.
    dynamic = "c100_n" if job.guide.id else f"c{job.guide.basis_km}_n"
    life_weights = _with_cautious_moments(job.guide, rating, static_weights)
    for index, column in enumerate(_DYNAMIC_MOMENTS, 2):
        # The pitch rating stands for yaw only where the static ratings show the two to be alike.
        applies = index < 4 or row.get("m0_yaw_nm") == row.get("m0_pitch_nm")
        if job.largest[index] and applies and row.get(column) is not None:
            life_weights[index] = job.weight(dynamic, column)
    if job.preload and job.preload != next(iter(job.guide.preloads), None):
        job.sheet.notes.append(notices.PRELOAD_IGNORED(preload=job.preload))
    factors = job.given_factors("hardness", "temperature", "contact")
    reduction = math.prod(factors.values())
    return Terms(tuple(life_weights), static_weights, job.need(rating), factors, reduction)


def _with_cautious_moments(guide: Guide, rating: str, weights: tuple[Weight, ...]) -> list[Weight]:
    """C0·M/M0 grows with C0, so for life the safer value of a suspect C0 is the higher one."""
    low, high = guide.figure(rating, min).value, guide.figure(rating, max).value
    scale = high / low if low and high else 1.0
    return [*weights[:2], *[weight and weight * scale for weight in weights[2:]]]


def sbc(job: Job) -> Terms:
    """As `iso`, with fH·fT·fC on both ratings (sections 1.9 and 1.11 of the catalog)."""
    terms, guide, sheet = iso(job), job.guide, job.sheet
    factors = {"hardness-factor": 1.0, "temperature-factor": 1.0, **terms.factors}
    temperature = job.duty.axis.environment.temperature_c
    if temperature is not None and "temperature-factor" not in terms.factors:
        limit = sheet.limit(guide, guide.rule("temperature-factor-limit"))
        if limit is not None and temperature > limit:
            sheet.life_is_upper_bound = True
            sheet.doubts.append(notices.TEMPERATURE_FACTOR(limit=limit))
    if "contact-factor" not in factors:
        factors["contact-factor"] = _touching_blocks_factor(job)
    return terms._replace(factors=factors, static_factor=math.prod(factors.values()))


def _touching_blocks_factor(job: Job) -> float:
    layout, length = job.duty.axis.layout, job.guide.figure("length_mm", max).value
    if layout.carriages_per_rail == 1 or not length or layout.carriage_spacing_mm > CLOSE * length:
        return 1.0
    factor = job.guide.rule("contact-factor", str(layout.carriages_per_rail))
    if layout.carriage_spacing_mm <= TOUCHING * length:
        return job.sheet.need(job.guide, factor) or 1.0
    job.sheet.notes.append(notices.CLOSE_BLOCKS(factor=factor.value))
    return 1.0


def rollon(job: Job) -> Terms:
    """P = Pr + (Pa/C0ax + M1/Mx + M2/My + M3/Mz + y)·C0rad, for life and static safety alike.

    Rollon's Mz turns in the plane of the radial load: it is our pitch if z is radial, else yaw.
    """
    guide, choice = job.guide, job.duty.axis.guide
    in_plane = {"mzd": "m0_pitch_nm", "mzs": "m0_pitch_reverse_nm"}.get(choice.pitch_rating or "")
    # An unknown rating sorts first, because the smaller of the two is then unknown as well.
    in_plane = in_plane or min(
        ("m0_pitch_nm", "m0_pitch_reverse_nm"), key=lambda column: guide.figure(column).value or 0
    )
    columns = ("c0_n", "c0_axial_n", "m0_roll_nm", in_plane, "m0_yaw_nm")
    if job.duty.radial_direction == "y":
        columns = ("c0_axial_n", "c0_n", "m0_roll_nm", "m0_yaw_nm", in_plane)
    weights = tuple(
        job.weight("c0_n", column) if load else 0.0
        for load, column in zip(job.largest, columns, strict=True)
    )
    radial_n = job.need("c0_n")
    added_n: float | None = 0.0
    if job.preload:
        penalty = guide.rule("preload-penalty", preload=job.preload, safer=max)
        share = job.sheet.need(guide, penalty)
        added_n = None if share is None or radial_n is None else share * radial_n
    factors = job.given_factors("contact", "stroke")
    if "contact-factor" not in factors:
        factors["contact-factor"] = _shared_track_factor(job)
    if "stroke-factor" not in factors:
        full_mm = job.sheet.need(guide, guide.rule("full-stroke"))
        if full_mm is not None and (job.duty.cycle.stroke_mm or 0.0) < full_mm:
            job.bound_life(notices.STROKE_FACTOR(limit=full_mm))
        factors["stroke-factor"] = 1.0
    return Terms(weights, weights, radial_n, factors, added_n=added_n)


def _shared_track_factor(job: Job) -> float:
    """Rollon's fc, for the number of sliders that run over the same point of a rail."""
    layout, stroke = job.duty.axis.layout, job.duty.cycle.stroke_mm
    count, length = layout.carriages_per_rail, job.guide.figure("length_mm", max).value
    if count > 1 and stroke and length:
        count = min(count, 1 + int((stroke + length) / layout.carriage_spacing_mm))
    if count == 1:
        return 1.0
    for fewer in range(count, 1, -1):
        factor = job.guide.rule("contact-factor", str(fewer))
        if factor.value is not None:
            if fewer < count:
                job.bound_life(notices.CONTACT_FACTOR(count=count))
            return job.sheet.need(job.guide, factor) or 1.0
    return job.sheet.need(job.guide, Figure("contact-factor", None, "", None)) or 1.0


METHODS: dict[str, Callable[[Job], Terms]] = {
    "rexroth": rexroth,
    "sbc": sbc,
    "rollon": rollon,
    "iso": iso,
}
