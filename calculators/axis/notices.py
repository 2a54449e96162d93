"""What sizing has to say about a result. docs/sizing.md lists the codes."""

from calculators.messages import Message, define

# About the axis, whichever carriage it runs on.
NO_LOAD = define("no-load", "No load reaches the carriages.")
NO_INERTIA = define(
    "inertia-left-out", "Inertia is left out: it needs both a speed and an acceleration."
)
NO_STROKE = define("stroke-unknown", "No stroke is given, so short strokes are not checked.")
TRIANGULAR = define(
    "speed-not-reached", "The stroke is too short for this speed: the table reaches {speed} m/s."
)
TOO_MANY_CYCLES = define(
    "cycle-rate-too-high",
    "This motion allows at most {limit} cycles a minute. At the rate given, the real speed or"
    " acceleration is higher than the one used.",
)
FAST_CYCLES = define(
    "load-factor-low",
    "The cycle rate means at least {speed} m/s, for which the load factor would be {factor}."
    " Give the speed or a load factor.",
)
HOURS_UNKNOWN = define(
    "hours-unknown", "Life in hours is unknown: it needs a stroke and a cycle rate."
)
HOURS_NO_PAUSE = define(
    "hours-without-pause", "No cycle rate is given, so the hours are for running with no pause."
)

# Results that are no plain number.
LIFE_UNBOUNDED = define("life-unbounded", "With no load while it moves, the life has no bound.")
SAFETY_UNBOUNDED = define("safety-unbounded", "With no load, the static safety has no bound.")
IDLE_CARRIAGE = define("carriage-unloaded", "A carriage carries nothing; its life has no bound.")
STROKE_FACTOR = define(
    "life-upper-bound",
    "The life is an upper bound. Under {limit} mm of stroke Rollon lowers it by a factor fh, whose"
    " diagram is lost from the catalog text. Read it from the printed catalog and enter it.",
)
CONTACT_FACTOR = define(
    "contact-factor-unknown",
    "The life is an upper bound: the catalog has no contact factor for {count} sliders on the"
    " same stretch of rail. Ask the maker and enter it.",
)
TEMPERATURE_FACTOR = define(
    "temperature-factor-unknown",
    "Life and static safety are upper bounds. Above {limit} °C they fall by a factor fT, whose"
    " diagram is lost from the catalog text. Ask the maker and enter it.",
)

# Figures.
MISSING = define("rating-missing", "{part}: the {figure} is needed here, but it is unknown.")
NOT_PRINTED = define("limit-not-printed", "Not checked, as no figure is known: the {figure}.")
BY_STATUS = {
    "rebuilt": define(
        "figure-rebuilt", "{part}: the {figure} was put together from a damaged table."
    ),
    "corrected": define("figure-corrected", "{part}: the {figure} corrects a misprint."),
    "derived": define(
        "figure-derived", "{part}: the {figure} is derived from other figures of the catalog."
    ),
    "suspect": define(
        "figure-suspect",
        "{part}: the {figure} is doubtful. If a likelier value is known, the safer one is used.",
    ),
}
FACTOR_IGNORED = define("factor-not-used", "This maker's method does not use the {figure}.")
PRELOAD_IGNORED = define(
    "preload-not-counted", "This maker's life formula leaves out the preload of class {preload}."
)
PAIR_IGNORED = define("floating-not-used", "This guide has no floating rail: all rails guide.")

# Limits that are broken.
CARRIES_NOTHING = define("zero-rating", "{part} cannot take this load: its {figure} is zero.")
TOO_FAST = define("speed-over-limit", "{speed} m/s is above the limit of {limit} m/s.")
TOO_SUDDEN = define("acceleration-over-limit", "{accel} m/s² is above the limit of {limit} m/s².")
BALLS_SKID = define(
    "acceleration-without-preload",
    "Where the load exceeds {ratio} times the preload force, the limit is {limit} m/s²;"
    " the axis has {accel} m/s². A higher preload class may keep to it.",
)
TOO_HOT = define("temperature-over-limit", "{temperature} °C is above the limit of {limit} °C.")
TOO_COLD = define("temperature-under-limit", "{temperature} °C is below the limit of {limit} °C.")
OVERLAP = define(
    "carriages-overlap", "The carriages would overlap: {size} mm each, but {spacing} mm apart."
)
NEEDS_TWO = define("needs-two-carriages", "A self-aligning block needs a second one on its rail.")
NOT_VERTICAL = define("rail-not-vertical", "The maker rules out vertical mounting of this rail.")
SCREWS = define(
    "screw-limit-exceeded",
    "With class {grade} screws, the {figure} is {limit} {unit}; the load is {load} {unit}.",
)
SHORT_LIFE = define(
    "life-too-short", "The life is at most {life} {unit}, but {wanted} {unit} is required."
)
LOW_SAFETY = define(
    "static-safety-too-low", "The static safety is at most {safety}, but {wanted} is required."
)
TOO_BIG = define("too-big", "The {figure} is {size} mm, but the limit is {limit} mm.")
NOT_WANTED = define("not-wanted", "This carriage does not match the requirement {key}.")

# Where a formula leaves its range, or the maker advises more.
HEAVY_LOAD = define(
    "load-over-half-c",
    "The mean load of {load} N is over {ratio} times C for 100 km, where the life formula ends.",
)
SHORT_STROKE = define(
    "short-stroke",
    "The stroke is under {limit} mm, a short stroke for this carriage. The real life may be lower;"
    " ask the maker.",
)
CLOSE_BLOCKS = define(
    "carriages-close",
    "The blocks are close together. If they touch, enter the maker's contact factor of {factor}.",
)
CLOSE_SLIDERS = define(
    "sliders-close",
    "Rollon's formulas for a moment on two sliders hold only for a spacing above {limit} mm.",
)
UNGUIDED = define(
    "no-side-guidance", "Every slider floats, so something else must guide the table sideways."
)
REVERSING = define(
    "slider-load-reverses",
    "A slider's radial load changes direction. The ratings hold for the side marked on its body;"
    " ask the maker about the other.",
)
SCREWS_COMBINED = define(
    "screw-loads-combined",
    "The screw limits hold for one load at a time. Here several act together and use {percent} %"
    " of the limits, so check the joint by VDI 2230.",
)
BELOW_ADVICE = define(
    "static-safety-below-advice", "The maker advises a static safety of at least {advised}."
)
OVERHEAD = define(
    "overhead-safety",
    "For a load that hangs overhead, Rexroth advises a static safety of {advised}.",
)
LOW_RATIO = define(
    "load-ratio-below-advice",
    "The maker advises a dynamic rating of {advised} times the peak load.",
)

FIGURE_NAMES: dict[str, Message] = {
    name: define(f"name-{name.replace('_', '-')}", english)()
    for name, english in {
        "c100_n": "dynamic rating C for 100 km",
        "c50_n": "dynamic rating C for 50 km",
        "c0_n": "static rating C0",
        "c0_axial_n": "axial static rating C0ax",
        "f_max_n": "force limit Fmax",
        "m_roll_max_nm": "roll moment limit",
        "m_pitch_max_nm": "pitch and yaw moment limit",
        "m_roll_nm": "dynamic roll moment rating",
        "m_pitch_nm": "dynamic pitch and yaw moment rating",
        "m0_roll_nm": "static roll moment rating",
        "m0_pitch_nm": "static pitch moment rating",
        "m0_pitch_reverse_nm": "static pitch moment rating in the other sense",
        "m0_yaw_nm": "static yaw moment rating",
        "height_mm": "height",
        "width_mm": "width",
        "length_mm": "length",
        "rail_width_mm": "rail width",
        "v_max_m_s": "speed limit",
        "a_max_m_s2": "acceleration limit",
        "t_min_c": "lowest temperature",
        "t_max_c": "highest temperature",
        "preload-force": "preload force Fpr",
        "preload-penalty": "preload term y",
        "lift-off-ratio": "ratio of load to preload at lift-off",
        "acceleration-unloaded": "acceleration limit after lift-off",
        "load-factor": "load factor",
        "reliability-factor": "reliability factor a1",
        "contact-factor": "contact factor",
        "hardness-factor": "hardness factor",
        "temperature-factor": "temperature factor",
        "temperature-factor-limit": "temperature up to which the ratings hold",
        "stroke-factor": "stroke factor",
        "full-stroke": "stroke from which the stroke factor is 1",
        "pull-limit": "screw joint's limit for pull",
        "roll-limit": "screw joint's limit for roll",
        "side-limit": "screw joint's limit for side load",
    }.items()
}
