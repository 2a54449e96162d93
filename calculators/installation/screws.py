"""The screws of a carriage and its rails, their torques, and the shoulders they sit against."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculators.dataset import Dataset, Row
from calculators.engineering import Figure, applicable_rows
from calculators.messages import Message, define
from calculators.parts import find_carriage
from calculators.worksheet import Listing, Worksheet, labels

NAMES = labels(
    "screws",
    joints="Screws and torques",
    joint="Joint",
    screw="Screw",
    count="Number",
    standard="Type",
    torque_nm="Torque",
    carriage="Carriage",
    carriage_above="Carriage, from above",
    carriage_above_middle="Carriage, from above, middle pair",
    carriage_below="Carriage, from below",
    carriage_below_middle="Carriage, from below, middle pair",
    rail_above="Rail, from above",
    rail_below="Rail, from below",
    rail_counterbored="Rail, counterbored holes",
    rail_countersunk="Rail, countersunk holes",
    rail_shoulder_mm="Shoulder height at the rail",
    rail_shoulder_min_mm="Lowest shoulder at the rail",
    rail_shoulder_max_mm="Highest shoulder at the rail",
    carriage_shoulder_mm="Shoulder height at the carriage",
    rail_radius_mm="Largest corner radius at the rail",
    carriage_radius_mm="Largest corner radius at the carriage",
    radius_mm="Corner radius",
    gap_mm="Gap below the carriage",
    hole_position_mm="Position tolerance of the tapped holes, Ø",
    pull_limit_n="Static pull that the screws hold",
    roll_limit_nm="Static roll moment that the screws hold",
    side_limit_n="Static side load without a side stop",
    side_limit_four_screws_n="The same, from above without the middle pair",
    side_share="Share left without the middle pair",
    dowel_diameter_mm="Dowel diameter",
    dowel_length_mm="Dowel length",
    dowel_depth_mm="Largest dowel depth in the carriage",
    required_grade="Screw class",
    usable_thread_mm="Usable thread of the counterbored screw",
    chamfer="Chamfer of the tapped holes",
    roller_torque_nm="Torque of the roller screws",
    flank_a_mm="Least support of the rail's flank, A",
    flank_b_mm="Least support of the rail's flank, B",
)

_OF_JOINT = define("screws-of-joint", "{figure} ({joint})")
_LIMIT_TERMS = define(
    "screws-limit-terms",
    "The load limits are for a steel structure, screws of one class in carriage and rail, and one"
    " static load at a time. Otherwise, or close to a limit, calculate the joint to VDI 2230.",
)
_TORQUE_TERMS = define(
    "screws-torque-terms",
    "The torques assume a friction of {friction} in the thread. Other screws or another lubricant"
    " need other torques.",
)
_MIDDLE = define(
    "screws-middle", "The middle pair gets the torque of class {grade}, whatever its own class."
)
_WIDE = define("screws-wide", "A wide carriage needs its middle screws, or it may lose preload.")
_CLAMPS = define("screws-clamps", "A clamp or brake on the rail may need a lower shoulder.")
_SBC_TABLE = define(
    "screws-sbc-table",
    "SBC's torque table is headed mm, and is read here as N·m. It names the screw classes {grades},"
    " but not clearly for which threads.",
)
_NO_SHOULDERS = define("screws-no-shoulders", "The catalog gives no shoulder sizes for {part}.")

_DETAILS = {
    # key: table, quantity, condition
    "gap_mm": ("mounting", "gap-below-carriage", ""),
    "hole_position_mm": ("mounting", "hole-position-tolerance", ""),
    "dowel_diameter_mm": ("mounting", "dowel-diameter", ""),
    "dowel_length_mm": ("mounting", "dowel-length", ""),
    "dowel_depth_mm": ("mounting", "dowel-depth", ""),
    "flank_a_mm": ("mounting", "flank-support", "A"),
    "flank_b_mm": ("mounting", "flank-support", "B"),
    "usable_thread_mm": ("screws", "usable-thread", "rail counterbored"),
    "chamfer": ("mounting", "hole-chamfer", ""),
    "roller_torque_nm": ("screws", "roller-torque", ""),
}
_COLUMNS = (("joint", ""), ("screw", ""), ("torque_nm", "N·m"), ("count", ""), ("standard", ""))


class _Joint(NamedTuple):
    name: Message
    screw: str | None
    torque_nm: float | None
    number: int | None = None
    standard: str | None = None


def grades(data: Dataset, carriage: Row) -> list[str]:
    """The screw classes that torques are printed for, weakest first."""
    return sorted(filter(lambda word: word[0].isdigit(), _variants(data, carriage)), key=float)


def base_materials(data: Dataset, carriage: Row) -> list[str]:
    return [word for word in _variants(data, carriage) if not word[0].isdigit()]


def _variants(data: Dataset, carriage: Row) -> list[str]:
    """A torque's condition is two words for the joint, then a class or a material, if any."""
    rows = data.find("screws", series=carriage["series"], quantity="torque")
    return list(dict.fromkeys(word for row in rows for word in row["condition"].split()[2:]))


def screws(
    data: Dataset, carriage: str, *, grade: float | str | None = None, base: str | None = None
) -> Worksheet:
    """Screw sizes, torques (N·m), shoulders (mm) and the loads that the screws hold, as printed.

    Rexroth's torques go by the screw class `grade`, SBC's by the `base` material under the rail,
    and Rollon's by the kind of hole. Nothing is interpolated or taken from another maker.

    Example: the M8x30 screws of a BSHP rail of size 30 get 26 N·m in class 8.8.
    """
    sheet = Worksheet(data, find_carriage(data, carriage, "carriage").carriage, NAMES)
    if sheet.method == "rexroth":
        sheet.refuse(base=base)
        chosen = sheet.choose("grade", grade, grades(data, sheet.part))
        joints = list(_rexroth_joints(sheet, chosen))
        _rexroth_shoulders(sheet)
        _load_limits(sheet, chosen)
    elif sheet.method == "sbc":
        sheet.refuse(grade=grade)
        joints = list(
            _sbc_joints(sheet, sheet.choose("base", base, base_materials(data, sheet.part)))
        )
        _sbc_shoulders(sheet)
    else:
        sheet.refuse(grade=grade, base=base)
        joints = list(_rollon_joints(sheet))
        sheet.notes.append(_NO_SHOULDERS(part=sheet.part["designation"]))
    for key, (table, quantity, condition) in _DETAILS.items():
        sheet.quote(key, sheet.find(table, quantity, conditions=condition.split()))
    columns = [(key, NAMES[key], unit) for key, unit in _COLUMNS]
    sheet.listings.append(Listing("joints", NAMES["joints"], columns, joints))
    return sheet


def _use(sheet: Worksheet, key: str, joint: Message, figure: Figure | None) -> float | None:
    return sheet.use(_OF_JOINT(figure=NAMES[key], joint=joint), figure)


def _text(sheet: Worksheet, key: str, joint: Message, figure: Figure | None) -> str | None:
    if figure is None:
        return None
    _use(sheet, key, joint, figure)
    return figure.text


def _exact(sheet: Worksheet, quantity: str, words: Sequence[str]) -> Figure | None:
    """The figure for just this joint: that of the outer screws must not stand in for the middle."""
    rows = applicable_rows(sheet.data, "screws", quantity, sheet.part)
    if any(row["condition"].split() == list(words) for row in rows):
        return sheet.find("screws", quantity, conditions=words)
    return None


def _rexroth_joints(sheet: Worksheet, grade: str) -> Iterator[_Joint]:
    weakest = grades(sheet.data, sheet.part)[0]
    pair = _exact(sheet, "screw-count", ("carriage", "below", "middle"))
    in_middle = int(pair.value or 0) if pair else 0
    for words in (
        ("carriage", "above"),
        ("carriage", "below"),
        ("rail", "above"),
        ("rail", "below"),
    ):
        outer = _rexroth_joint(sheet, words, words, grade)
        if outer is None:
            continue
        if words == ("carriage", "above") and isinstance(outer.number, int):
            # From above, the catalog counts all six screws together.
            outer = outer._replace(number=outer.number - in_middle)
        yield outer
        if words[0] == "carriage" and in_middle and sheet.part["middle_holes"] is not False:
            own = (*words, "middle")
            middle = _rexroth_joint(sheet, own, words if words[1] == "above" else own, weakest)
            if middle:
                yield middle._replace(number=in_middle)
    if in_middle and sheet.part["middle_holes"] is not False:
        sheet.notes.append(_MIDDLE(grade=weakest))
    if sheet.part["shape"] == "wide":
        sheet.warn(_WIDE())


def _rexroth_joint(
    sheet: Worksheet, words: Sequence[str], screw_of: Sequence[str], grade: str
) -> _Joint | None:
    name = NAMES["_".join(words)]
    screw = _exact(sheet, "screw", screw_of) or _exact(sheet, "thread", screw_of)
    if screw is None:
        return None
    count = _exact(sheet, "screw-count", screw_of)
    torque = sheet.find("screws", "torque", conditions=[*words, grade])
    return _Joint(
        name,
        _text(sheet, "screw", name, screw),
        _use(sheet, "torque_nm", name, torque),
        int(count.value) if count and count.value else None,
        _text(sheet, "standard", name, _exact(sheet, "screw-standard", screw_of)),
    )


def _rexroth_shoulders(sheet: Worksheet) -> None:
    for bound in ("min", "max"):
        height = sheet.find("mounting", "shoulder-height", conditions=["rail"], bound=bound)
        sheet.quote(f"rail_shoulder_{bound}_mm", height, "headline")
    height = sheet.find("mounting", "shoulder-height", conditions=["carriage"])
    sheet.quote("carriage_shoulder_mm", height, "headline")
    for side in ("rail", "carriage"):
        sheet.quote(f"{side}_radius_mm", sheet.find("mounting", "corner-radius", conditions=[side]))
    if sheet.part["series"] == "bshp":
        sheet.notes.append(_CLAMPS())


def _load_limits(sheet: Worksheet, grade: str) -> None:
    limits = {}
    for key, unit in (("pull_limit_n", "N"), ("roll_limit_nm", "N·m"), ("side_limit_n", "N")):
        quantity = key.rpartition("_")[0].replace("_", "-")
        limits[key] = sheet.number(key, "screws", quantity, conditions=[grade])
        sheet.put(key, limits[key], unit)
    side = limits["side_limit_n"]
    figure = sheet.find("screws", "side-limit-share", conditions=["four-screws"])
    if side and figure and (share := sheet.use(NAMES["side_share"], figure)):
        sheet.put("side_limit_four_screws_n", round(side * share, 3), "N")
    if side:
        sheet.notes.append(_LIMIT_TERMS())
    if friction := sheet.find("screws", "thread-friction"):
        sheet.notes.append(_TORQUE_TERMS(friction=friction.value))


def _thread(sheet: Worksheet, table: str, row: Row, column: str, joint: Message) -> str | None:
    source = sheet.data.sources(table, row["id"]).get(column)
    return _text(sheet, "screw", joint, Figure(column, None, "", source, row[column]))


def _carriage_joint(sheet: Worksheet) -> _Joint:
    """SBC and Rollon give the carriage's thread, but no torque for it."""
    name = NAMES["carriage"]
    thread = _thread(sheet, "carriages", sheet.part, "thread", name)
    return _Joint(name, thread, _use(sheet, "torque_nm", name, None))


def _sbc_joints(sheet: Worksheet, base: str) -> Iterator[_Joint]:
    yield _carriage_joint(sheet)
    for fit in sheet.data.find("carriage_rails", carriage_id=sheet.part["id"]):
        rail = sheet.data.find("rails", id=fit["rail_id"])[0]
        name = NAMES[f"rail_{rail['fixing']}"]
        thread = _thread(sheet, "rails", rail, "screw", name)
        torque = sheet.find("screws", "torque", conditions=["rail", thread or "", base])
        yield _Joint(name, thread, _use(sheet, "torque_nm", name, torque))
    classes = applicable_rows(sheet.data, "screws", "screw-grade", sheet.part)
    names = (row["text"] or f"{row['value']:g}" for row in classes)
    sheet.warn(_SBC_TABLE(grades=", ".join(names)))


def _sbc_shoulders(sheet: Worksheet) -> None:
    if sheet.find("mounting", "corner-radius") is None:
        sheet.warn(_NO_SHOULDERS(part=sheet.part["designation"]))
        return
    for side in ("rail", "carriage"):
        height = sheet.find("mounting", "shoulder-height", conditions=[side])
        sheet.quote(f"{side}_shoulder_mm", height, "headline")
    sheet.quote("radius_mm", sheet.find("mounting", "corner-radius"), "headline")


def _rollon_joints(sheet: Worksheet) -> Iterator[_Joint]:
    if figure := sheet.find("screws", "screw-grade"):
        # A screw class is a name, which keeps its point in every language.
        grade = figure.text or f"{figure.value:g}"
        sheet.quote("required_grade", Figure(figure.name, None, "", figure.source, grade))
    yield _carriage_joint(sheet)
    for holes in ("counterbored", "countersunk"):
        name, words = NAMES[f"rail_{holes}"], ("rail", holes)
        screw = _text(sheet, "screw", name, _exact(sheet, "screw", words))
        drive = _text(sheet, "standard", name, _exact(sheet, "screw-drive", words))
        torque = _use(sheet, "torque_nm", name, _exact(sheet, "torque", words))
        yield _Joint(name, screw, torque, standard=drive and f"Torx {drive}")
