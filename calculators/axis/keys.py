"""Every key of the axis file, with its unit and range."""

from calculators.axis import model
from calculators.values import (
    Choice,
    Number,
    Numbers,
    StrictTable,
    Table,
    Tables,
    flag,
    flag_or_text,
    text,
    texts,
)

VERSION = 1
MAX_RAILS, MAX_CARRIAGES_PER_RAIL = 4, 6
MAX_PHASES, MAX_LOADS = 200, 1000
SMALLEST = 1e-6
"""The least value of a key that must be above zero; it keeps every power finite."""

ORIENTATIONS = ("horizontal", "ceiling", "wall", "vertical")
DIRECTIONS = ("forward", "return")


def _positive(unit: str = "") -> Number:
    return Number(unit, SMALLEST)


_REDUCTION = Number("", SMALLEST, 1)

CUSTOM = Table(
    model.CustomGuide,
    c_n=_positive("N"),
    c0_n=_positive("N"),
    basis_km=Choice(50, 100),
    rolling_element=Choice("ball", "roller"),
    name=text,
    m_roll_nm=_positive("N·m"),
    m_pitch_nm=_positive("N·m"),
    m0_roll_nm=_positive("N·m"),
    m0_pitch_nm=_positive("N·m"),
    m0_yaw_nm=_positive("N·m"),
    length_mm=_positive("mm"),
)
GUIDE = Table(
    model.GuideChoice,
    carriage=text,
    custom=CUSTOM,
    preload=text,
    screw_class=Choice("8.8", "10.9", "12.9"),
    side_stop=flag,
    radial_direction=Choice("z", "y"),
    pitch_rating=Choice("smaller", "mzd", "mzs"),
    floating=flag_or_text,
    fixed_rail=Choice("-y", "+y"),
)
LAYOUT = Table(
    model.Layout,
    rails=Number("", 1, MAX_RAILS, whole=True),
    carriages_per_rail=Number("", 1, MAX_CARRIAGES_PER_RAIL, whole=True),
    rail_spacing_mm=Number("mm", 0),
    carriage_spacing_mm=Number("mm", 0),
    orientation=Choice(*ORIENTATIONS),
    roll_deg=Number("°", -360, 360),
    incline_deg=Number("°", -360, 360),
    drive_mm=Numbers("mm", "yz"),
)
MOTION = Table(
    model.Motion,
    stroke_mm=_positive("mm"),
    speed_m_s=_positive("m/s"),
    accel_m_s2=_positive("m/s²"),
    decel_m_s2=_positive("m/s²"),
    cycles_per_min=_positive("1/min"),
)
PHASE = StrictTable(
    model.Phase,
    name=text,
    distance_mm=Number("mm", 0),
    direction=Choice(*DIRECTIONS),
    accel_m_s2=Number("m/s²"),
    speed_m_s=Number("m/s", 0),
)
MASS = StrictTable(model.Mass, kg=Number("kg", 0), at_mm=Numbers("mm"), during=texts, name=text)
FORCE = StrictTable(
    model.Force, n=Numbers("N"), at_mm=Numbers("mm"), nm=Numbers("N·m"), during=texts, name=text
)
FACTORS = Table(
    model.Factors,
    load=Number("", 1, 100),
    reliability_percent=Number("%", 0, 100),
    gravity_m_s2=Number("m/s²", 0),
    contact=_REDUCTION,
    hardness=_REDUCTION,
    temperature=_REDUCTION,
    stroke=_REDUCTION,
)
ENVIRONMENT = Table(model.Environment, temperature_c=Number("°C", -273, 2000))
REQUIRE = StrictTable(
    model.Requirements,
    life_km=Number("km", 0),
    life_h=Number("h", 0),
    static_safety=Number("", 0),
    max_height_mm=_positive("mm"),
    max_width_mm=_positive("mm"),
    maker=texts,
    series=texts,
    preload=texts,
    corrosion_resistant=flag,
)
AXIS = Table(
    model.Axis,
    layout=LAYOUT,
    guide=GUIDE,
    motion=MOTION,
    phase=Tables(PHASE, MAX_PHASES),
    mass=Tables(MASS, MAX_LOADS),
    force=Tables(FORCE, MAX_LOADS),
    factors=FACTORS,
    environment=ENVIRONMENT,
    require=REQUIRE,
    name=text,
    version=Number("", 1, whole=True),
)
