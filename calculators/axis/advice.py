"""Notes on where a formula leaves its range, or where the maker advises more than is required."""

import math

from calculators.axis import notices
from calculators.axis.guides import REFERENCE_SERIES
from calculators.axis.methods import Job
from calculators.axis.rating import Rating, finite
from calculators.dataset import Dataset
from calculators.engineering import applicable_rows


def add_advice(job: Job, rating: Rating) -> None:
    _note_heavy_load(job, rating)
    _note_safety(job, rating)
    if job.guide.method == "rollon":
        _note_sliders(job, rating)
    else:
        _note_short_stroke(job)


def _note_heavy_load(job: Job, rating: Rating) -> None:
    guide, share = job.guide, job.duty.general_rule("life-formula-limit")
    if rating.dynamic_rating_n is None or not rating.static_safety:
        return
    c100_n = rating.dynamic_rating_n * (guide.basis_km / 100) ** (1 / guide.exponent)
    if share and (load := max(rating.mean_loads_n)) > share * c100_n:
        job.sheet.notes.append(notices.HEAVY_LOAD(load=load, ratio=share))
    advised = guide.rule("least-load-ratio").value
    if advised and c100_n < advised * rating.spectrum.peak(finite(rating.terms.life_weights)):
        job.sheet.notes.append(notices.LOW_RATIO(advised=advised))


def _note_short_stroke(job: Job) -> None:
    stroke, ratio = job.duty.cycle.stroke_mm, job.duty.general_rule("short-stroke-ratio")
    length = job.guide.row.get("body_length_mm") or job.guide.row["length_mm"]
    if stroke and ratio and length and stroke < ratio * length:
        job.sheet.notes.append(notices.SHORT_STROKE(limit=ratio * length))


def _advised_safeties(data: Dataset) -> dict[tuple[str, bool], float]:
    """Each series' lowest advised static safety, and the one for loads overhead."""
    advised: dict[tuple[str, bool], float] = {}
    for series in data.rows("series"):
        for row in applicable_rows(data, "factors", "static-safety", {"series": series["id"]}):
            key = series["id"], "overhead" in (row["condition"] or "")
            if row["value"] is not None:
                advised[key] = min(row["value"], advised.get(key, math.inf))
    return advised


def _note_safety(job: Job, rating: Rating) -> None:
    if job.guide.row["c0_n"] is None:
        return  # The advice is about C0; Fmax is a permitted load already.
    safeties = job.duty.data.cached(_advised_safeties)
    advised = safeties.get((job.guide.row["series"], False), 0.0)
    if 1 <= rating.static_safety < advised:
        job.sheet.notes.append(notices.BELOW_ADVICE(advised=advised))
    overhead = safeties.get((REFERENCE_SERIES["series"], True), 0.0)
    if job.duty.gravity[2] > 0 and rating.static_safety < overhead:
        job.sheet.notes.append(notices.OVERHEAD(advised=overhead))


def _note_sliders(job: Job, rating: Rating) -> None:
    guide, duty, layout = job.guide, job.duty, job.duty.axis.layout
    if rating.spectrum.reverses[0 if duty.radial_direction == "z" else 1]:
        job.sheet.notes.append(notices.REVERSING())
    ratio, length = guide.rule("least-spacing-ratio").value, guide.row["body_length_mm"]
    if layout.carriages_per_rail > 1 and ratio and length:
        tips = any(any(applied.moment_nm[1:]) for applied in duty.resultants)
        if tips and layout.carriage_spacing_mm <= ratio * length:
            job.sheet.notes.append(notices.CLOSE_SLIDERS(limit=ratio * length))
