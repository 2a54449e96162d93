"""An axis as its file describes it. Field names are the file's keys; `keys.py` has their ranges.

x runs along the travel, y across the rails and z away from the mounting plane. The origin is the
middle of the carriage pattern, at the height where the carriages take side load.
"""

from typing import NamedTuple

Vector = tuple[float, float, float]
ZERO: Vector = (0.0, 0.0, 0.0)


class CustomGuide(NamedTuple):
    c_n: float
    c0_n: float
    basis_km: int
    rolling_element: str
    name: str | None = None
    m_roll_nm: float | None = None
    m_pitch_nm: float | None = None
    m0_roll_nm: float | None = None
    m0_pitch_nm: float | None = None
    m0_yaw_nm: float | None = None
    length_mm: float | None = None


class GuideChoice(NamedTuple):
    carriage: str | None = None
    custom: CustomGuide | None = None
    preload: str | None = None
    screw_class: str | None = None
    side_stop: bool | None = None
    radial_direction: str | None = None
    pitch_rating: str | None = None
    floating: bool | str = False
    fixed_rail: str | None = None


class Layout(NamedTuple):
    rails: int
    carriages_per_rail: int
    rail_spacing_mm: float = 0.0
    carriage_spacing_mm: float = 0.0
    orientation: str | None = None
    roll_deg: float = 0.0
    incline_deg: float = 0.0
    drive_mm: tuple[float, float] | None = None


class Motion(NamedTuple):
    stroke_mm: float | None = None
    speed_m_s: float | None = None
    accel_m_s2: float | None = None
    decel_m_s2: float | None = None
    cycles_per_min: float | None = None


class Phase(NamedTuple):
    """A stretch of constant load. `accel_m_s2` is positive when it speeds the table up."""

    name: str
    distance_mm: float
    direction: str = "forward"
    accel_m_s2: float = 0.0
    speed_m_s: float | None = None


class Mass(NamedTuple):
    kg: float
    at_mm: Vector = ZERO
    during: tuple[str, ...] = ("both",)
    name: str | None = None


class Force(NamedTuple):
    n: Vector = ZERO
    at_mm: Vector = ZERO
    nm: Vector = ZERO
    during: tuple[str, ...] = ("both",)
    name: str | None = None


class Factors(NamedTuple):
    load: float | None = None
    reliability_percent: float | None = None
    gravity_m_s2: float | None = None
    contact: float | None = None
    hardness: float | None = None
    temperature: float | None = None
    stroke: float | None = None


class Environment(NamedTuple):
    temperature_c: float | None = None


class Requirements(NamedTuple):
    life_km: float | None = None
    life_h: float | None = None
    static_safety: float | None = None
    max_height_mm: float | None = None
    max_width_mm: float | None = None
    maker: tuple[str, ...] = ()
    series: tuple[str, ...] = ()
    preload: tuple[str, ...] = ()
    corrosion_resistant: bool = False


class Axis(NamedTuple):
    layout: Layout
    guide: GuideChoice = GuideChoice()
    motion: Motion = Motion()
    phase: tuple[Phase, ...] = ()
    mass: tuple[Mass, ...] = ()
    force: tuple[Force, ...] = ()
    factors: Factors = Factors()
    environment: Environment = Environment()
    require: Requirements = Requirements()
    name: str | None = None
    version: int = 1
