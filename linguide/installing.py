"""Plan a rail, and work out its installation and upkeep. Results are the commands' JSON.

Figures are numbers in the unit that the argument's name ends in, or texts such as "1.5 m".
"""

from typing import Any, TypedDict, Unpack

from calculators.installation.bellows import bellows as size_bellows
from calculators.installation.drive_force import drive_force as sum_forces
from calculators.installation.lubrication import lubrication as plan_lubrication
from calculators.installation.screws import screws as list_screws
from calculators.installation.tolerances import tolerances as permitted_errors
from calculators.rail.dxf import as_dxf
from calculators.rail.planning import plan_rail
from calculators.worksheet import Given
from linguide.folders import Folder, dataset_in


class RailOptions(TypedDict, total=False):
    stroke_mm: Given
    carriages: Given
    spacing_mm: Given
    reserve_mm: Given
    holes: Given
    exact: bool
    first_end_mm: Given
    rail: str | None
    accuracy: str | None
    long_pieces: bool
    composition: str | None


class ToleranceOptions(TypedDict, total=False):
    preload: str | None
    accuracy: str | None
    rail_accuracy: str | None
    mounting_class: str | None
    chromed_rail: bool
    system: str | None
    rail_length_mm: Given


class LubricationOptions(TypedDict, total=False):
    lubricant: str | None
    orientation: str | None
    interval_km: Given
    dose_cm3: Given
    load_n: Given
    cycles_per_min: Given


class DriveOptions(TypedDict, total=False):
    carriages: Given
    acceleration_m_s2: Given
    incline_deg: Given
    process_n: Given
    load_n: Given
    friction: Given
    seal_drag_n: Given
    protector: str | None


class BellowsOptions(TypedDict, total=False):
    rail_length_mm: Given
    span_mm: Given
    cloth: str | None
    bellows_type: int | str | None


def rail(
    part: str, length_mm: Given = None, *, data: Folder = None, **options: Unpack[RailOptions]
) -> dict[str, Any]:
    """Length, holes, end distances, pieces, mass and order code of a rail, or of a carriage's rail.

    >>> rail("bshp-steel-fns-30", 1660)["order_code"]
    'R1605 733 31, 1676 mm'
    """
    return plan_rail(dataset_in(data), part, length_mm, **options).sheet.as_json()


def rail_dxf(
    part: str, length_mm: Given = None, *, data: Folder = None, **options: Unpack[RailOptions]
) -> bytes:
    """The DXF file of the rail that `rail` gives for the same arguments."""
    return as_dxf(plan_rail(dataset_in(data), part, length_mm, **options))


def tolerances(
    carriage: str,
    rail_spacing_mm: Given = None,
    carriage_spacing_mm: Given = None,
    *,
    data: Folder = None,
    **options: Unpack[ToleranceOptions],
) -> dict[str, Any]:
    """Permitted height offsets and parallelism error, and Rollon's self-aligning range."""
    spacings = rail_spacing_mm, carriage_spacing_mm
    return permitted_errors(dataset_in(data), carriage, *spacings, **options).as_json()


def screws(
    carriage: str, *, grade: float | str | None = None, base: str | None = None, data: Folder = None
) -> dict[str, Any]:
    """Screws, torques, shoulders and the loads that the screws hold."""
    return list_screws(dataset_in(data), carriage, grade=grade, base=base).as_json()


def lubrication(
    carriage: str,
    stroke_mm: Given = None,
    *,
    data: Folder = None,
    **options: Unpack[LubricationOptions],
) -> dict[str, Any]:
    """Lubricant quantity, pulses and cycle. A Rexroth cycle needs `interval_km`."""
    return plan_lubrication(dataset_in(data), carriage, stroke_mm, **options).as_json()


def drive_force(
    carriage: str, mass_kg: float | str, *, data: Folder = None, **options: Unpack[DriveOptions]
) -> dict[str, Any]:
    """The force against friction, seals, inertia, gravity and the process."""
    return sum_forces(dataset_in(data), carriage, mass_kg, **options).as_json()


def bellows(
    carriage: str,
    stroke_mm: Given = None,
    *,
    data: Folder = None,
    **options: Unpack[BellowsOptions],
) -> dict[str, Any]:
    """The rail length that bellows need for a stroke, or the stroke on `rail_length_mm`."""
    return size_bellows(dataset_in(data), carriage, stroke_mm, **options).as_json()
