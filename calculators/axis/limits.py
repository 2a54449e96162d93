"""Check a rated carriage against its printed limits: motion, temperature, room and screws."""

import math

from calculators.axis import notices
from calculators.axis.methods import Job
from calculators.axis.rating import Rating, finite

_COMBINED_SHARE_WORTH_A_NOTE = 0.25


def check_limits(job: Job, rating: Rating) -> None:
    _check_motion(job)
    _check_temperature(job)
    _check_room(job)
    if job.guide.method == "rexroth":
        _check_skidding(job, rating)
    if job.guide.method == "rollon":
        _check_upright(job)
    else:
        _check_screws(job, rating)


def _check_motion(job: Job) -> None:
    guide, sheet = job.guide, job.sheet
    speed, figure = job.duty.speed_m_s, guide.figure("v_max_m_s")
    if job.duty.cycle.top_speed_m_s or (speed and figure.value):
        limit = sheet.limit(guide, figure)
        if limit is not None and not sheet.keeps("speed", limit, speed):
            sheet.failures.append(notices.TOO_FAST(speed=speed, limit=limit))
    if accel := job.duty.cycle.top_accel_m_s2:
        limit = sheet.limit(guide, guide.figure("a_max_m_s2"))
        if limit is not None and not sheet.keeps("acceleration", limit, accel):
            sheet.failures.append(notices.TOO_SUDDEN(accel=accel, limit=limit))


def _check_skidding(job: Job, rating: Rating) -> None:
    """Once the load has lifted one ball row off, a lower acceleration limit holds."""
    guide, cycle = job.guide, job.duty.cycle
    figure = guide.rule("acceleration-unloaded")
    ratio = guide.rule("lift-off-ratio").value
    if figure.value is None or ratio is None or cycle.top_accel_m_s2 <= figure.value:
        return
    job.sheet.limit(guide, figure)
    preload_n = guide.preload_force(job.preload, min).value
    if preload_n is None:
        return  # The rating has already left this carriage unverified.
    rates = [abs(phase.accel_m_s2) for phase in cycle.phases]
    if not any(rates):
        rates = [cycle.top_accel_m_s2] * len(rates)
    unloaded = [
        rate
        for loads in rating.spectrum.combined(finite(rating.terms.life_weights))
        for rate, load in zip(rates, loads, strict=True)
        if load > ratio * preload_n
    ]
    accel = max(unloaded, default=0.0)
    if not job.sheet.keeps("acceleration", figure.value, accel):
        job.sheet.failures.append(notices.BALLS_SKID(ratio=ratio, limit=figure.value, accel=accel))


def _check_temperature(job: Job) -> None:
    guide, sheet = job.guide, job.sheet
    temperature = job.duty.axis.environment.temperature_c
    if temperature is None:
        return
    highest = sheet.limit(guide, guide.figure("t_max_c"))
    lowest = sheet.limit(guide, guide.figure("t_min_c", max))
    if highest is not None and temperature > highest:
        sheet.failures.append(notices.TOO_HOT(temperature=temperature, limit=highest))
    if lowest is not None and temperature < lowest:
        sheet.failures.append(notices.TOO_COLD(temperature=temperature, limit=lowest))


def _check_room(job: Job) -> None:
    guide, layout = job.guide, job.duty.axis.layout
    # A Rollon rail stands on edge when z is its radial direction.
    on_edge = guide.method == "rollon" and job.duty.radial_direction == "z"
    for count, spacing, column in (
        (layout.carriages_per_rail, layout.carriage_spacing_mm, "length_mm"),
        (layout.rails, layout.rail_spacing_mm, "height_mm" if on_edge else "width_mm"),
    ):
        if count == 1:
            continue
        figure = guide.figure(column, max)
        if figure.value is None and guide.id:
            job.sheet.limit(guide, figure)
        elif figure.value is not None and figure.value > spacing:
            job.sheet.limit(guide, figure)
            job.sheet.failures.append(notices.OVERLAP(size=figure.value, spacing=spacing))


def _check_upright(job: Job) -> None:
    """An axis steeper than 45° counts as vertical."""
    along, *across = job.duty.gravity
    if abs(along) > math.hypot(*across) and job.guide.rule("not-vertical", table="mounting").source:
        job.sheet.failures.append(notices.NOT_VERTICAL())


def _check_screws(job: Job, rating: Rating) -> None:
    guide, sheet, grade = job.guide, job.sheet, job.duty.screw_class
    spectrum = rating.spectrum
    side_n = spectrum.largest.lateral_n if job.duty.axis.guide.side_stop is False else 0.0
    shares = [0.0, 0.0, 0.0]
    for index, (quantity, load) in enumerate(
        (
            ("pull-limit", spectrum.pull_n),
            ("side-limit", side_n),
            ("roll-limit", spectrum.largest.roll_nm),
        )
    ):
        if not load:
            continue
        figure = guide.rule(quantity, grade, table="screws")
        if not (limit := sheet.limit(guide, figure)):
            continue
        shares[index] = 1 / limit
        if not sheet.keeps("screws", limit, load):
            name = notices.FIGURE_NAMES[quantity]
            sheet.failures.append(
                notices.SCREWS(grade=grade, figure=name, limit=limit, load=load, unit=figure.unit)
            )
    used = spectrum.combined_joint_load(*shares) if any(shares) else 0.0
    if used > _COMBINED_SHARE_WORTH_A_NOTE:
        # Each limit alone may be kept while together they overtax the same screws.
        messages = sheet.doubts if used > 1 else sheet.notes
        messages.append(notices.SCREWS_COMBINED(percent=100 * used))
