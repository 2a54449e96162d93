"""The names of the fits, and of the figures that are compared."""

from calculators.equivalents.fit import NEAR, SAME_MOUNTING, SAME_RAIL
from calculators.messages import define

_COLUMNS = {
    "height_mm": ("height", "mm"),
    "width_mm": ("width", "mm"),
    "length_mm": ("length", "mm"),
    "hole_span_across_mm": ("hole span across", "mm"),
    "hole_span_along_mm": ("hole span along", "mm"),
    "thread": ("thread", ""),
    "middle_holes": ("middle holes", ""),
    "side_offset_mm": ("side offset", "mm"),
    "rail_width_mm": ("rail width", "mm"),
    "rail_pitch_mm": ("rail hole pitch", "mm"),
    "rail_screw": ("rail screw", ""),
    "c100_n": ("dynamic rating C (100 km)", "N"),
    "c0_n": ("static rating C0", "N"),
    "c0_axial_n": ("static axial rating", "N"),
    "f_max_n": ("force limit", "N"),
    "m_roll_nm": ("dynamic roll moment", "N·m"),
    "m_pitch_nm": ("dynamic pitch moment", "N·m"),
    "m0_roll_nm": ("static roll moment", "N·m"),
    "m0_pitch_nm": ("static pitch moment", "N·m"),
    "m0_pitch_reverse_nm": ("static pitch moment, reversed", "N·m"),
    "m0_yaw_nm": ("static yaw moment", "N·m"),
    "m_roll_max_nm": ("roll moment limit", "N·m"),
    "m_pitch_max_nm": ("pitch moment limit", "N·m"),
    "v_max_m_s": ("top speed", "m/s"),
    "mass_kg": ("mass", "kg"),
}
UNITS = {column: unit for column, (_, unit) in _COLUMNS.items()}
COLUMN_NAMES = {
    column: define(f"compared-{column.replace('_', '-')}", name)()
    for column, (name, _) in _COLUMNS.items()
}
FIT_NAMES = {
    SAME_RAIL: define("fit-same-rail", "Same rail")(),
    SAME_MOUNTING: define("fit-same-mounting", "Same mounting, own rail")(),
    NEAR: define("fit-near", "Near")(),
}
FIT_MEANINGS = {
    SAME_RAIL: define(
        "fit-same-rail-means",
        "These run on the rail that is already there, and have the same height and hole pattern.",
    )(),
    SAME_MOUNTING: define(
        "fit-same-mounting-means",
        "These bolt on in the same way, but the rail must be changed too: a carriage of one series "
        "never runs on the rail of another, not even between Compact Line and BSHP.",
    )(),
    NEAR: define(
        "fit-near-means",
        "These are close in size, but a mounting dimension differs or is unknown. "
        "Expect to alter the machine.",
    )(),
}
