"""Rank every carriage of every maker for one axis."""

import math
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from calculators.axis import notices
from calculators.axis.assessment import Assessment, assess, distinct
from calculators.axis.duty import Duty
from calculators.axis.guides import Guide, Setup, catalog_guide, floating_partner
from calculators.axis.keys import VERSION
from calculators.axis.model import Axis
from calculators.axis.sizing import axis_defaults, summary_json
from calculators.axis.wishes import unmet_wishes
from calculators.dataset import Dataset, Row

_SKIDS = notices.BALLS_SKID().code


class Selection(NamedTuple):
    """Both lists run from the smallest carriage to the largest."""

    duty: Duty
    passing: list[Assessment]
    unverified: list[Assessment]
    rejected: int


def select(data: Dataset, axis: Axis) -> Selection:
    """Assess all carriages. The carriage and preload in `[guide]` play no part."""
    duty = Duty(data, axis)
    results = [_best_preload(duty, catalog_guide(data, row)) for row in data.rows("carriages")]
    kept = sorted((r for r in results if r and not r.sheet.failures), key=_smallest_first)
    return Selection(
        duty,
        [result for result in kept if not result.sheet.doubts],
        [result for result in kept if result.sheet.doubts],
        len(results) - len(kept),
    )


def smallest_passing(data: Dataset, axis: Axis) -> Assessment | None:
    """The first of `select`'s passing carriages that guides sideways, without rating the rest."""
    duty = Duty(data, axis)
    for _, rows in groupby(sorted(data.rows("carriages"), key=_outline), key=_outline):
        guides = [catalog_guide(data, row) for row in rows]
        results = [_best_preload(duty, guide) for guide in guides if not guide.floats]
        if passing := [result for result in results if result and result.ok]:
            return min(passing, key=_smallest_first)
    return None


def _best_preload(duty: Duty, guide: Guide) -> Assessment | None:
    """The lightest wanted class, unless only a heavier one allows the acceleration."""
    partner = None
    if duty.axis.guide.floating and guide.method == "rollon":
        partner = floating_partner(guide)
        if partner is None:
            return None
    result = None
    for preload in guide.preloads or [None]:
        setup = Setup(guide, preload, partner)
        if not unmet_wishes(duty.axis.require, setup):
            result = assess(duty, setup)
            if all(failure.code != _SKIDS for failure in result.sheet.failures):
                break
    return result


def _outline(row: Row) -> tuple[float, ...]:
    return row["height_mm"] or math.inf, row["width_mm"] or math.inf, row["length_mm"] or math.inf


def _smallest_first(result: Assessment) -> tuple[Any, ...]:
    row = result.setup.guide.row
    return (
        _outline(row),
        # Of carriages with one outline, the plain and long-lived one comes first.
        result.setup.guide.floats,
        bool(row["corrosion_resistant"]),
        -(result.life_km or 0.0),
        row["id"],
    )


def family(result: Assessment) -> str:
    """What near-identical variants share: series, size and length, or number of rollers."""
    row = result.setup.guide.row
    length = f"{row['rollers']:g}" if row["rollers"] else row["length_class"]
    return "/".join(filter(None, (row["series"], row["size"], length)))


def grouped(results: Iterable[Assessment]) -> list[list[Assessment]]:
    """Families in the order of their smallest member; one that guides sideways leads each."""
    families: dict[str, list[Assessment]] = {}
    for result in results:
        families.setdefault(family(result), []).append(result)
    return [sorted(members, key=lambda r: r.setup.guide.floats) for members in families.values()]


def _entry(result: Assessment) -> dict[str, Any]:
    row = result.setup.guide.row
    entry = {
        **summary_json(result),
        "maker": row["maker"],
        "height_mm": row["height_mm"],
        "width_mm": row["width_mm"],
        "length_mm": row["length_mm"],
        "group": family(result),
        "warnings": [message.as_json() for message in result.warnings],
    }
    if result.sheet.doubts:
        entry["reason"] = " ".join(map(str, distinct(result.sheet.doubts)))
    return entry


def selection_json(selection: Selection) -> dict[str, Any]:
    return {
        "version": VERSION,
        "passing": [_entry(result) for result in selection.passing],
        "unverified": [_entry(result) for result in selection.unverified],
        "rejected": selection.rejected,
        "warnings": [message.as_json() for message in selection.duty.notes],
        "defaults": axis_defaults(selection.duty),
    }
