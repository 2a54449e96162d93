"""Choose what to say about a carriage: which figures, which doubts, which replacements."""

from collections import Counter
from collections.abc import Iterable

from calculators.dataset import Dataset, Row
from calculators.equivalents.matching import Equivalent, equivalents
from site_src.display.figures import sources_of, wording_of
from site_src.site import Site

GROUPS = {
    "ratings": (
        *("c100_n", "c50_n", "rating_basis_km", "c0_n", "c0_axial_n", "f_max_n"),
        *("m_roll_nm", "m_pitch_nm"),
        *("m0_roll_nm", "m0_pitch_nm", "m0_pitch_reverse_nm", "m0_yaw_nm"),
        *("m_roll_max_nm", "m_pitch_max_nm"),
    ),
    "dimensions": (
        *("height_mm", "width_mm", "length_mm", "body_length_mm"),
        *("hole_span_across_mm", "hole_span_along_mm", "thread"),
        *("rail_width_mm", "side_offset_mm", "rollers", "mass_kg"),
    ),
    "limits": ("v_max_m_s", "a_max_m_s2", "t_min_c", "t_max_c"),
}
_LIMITS = ("f_max_n", "m_roll_max_nm", "m_pitch_max_nm")
_SLIDERS_ONLY = ("c0_axial_n", "m0_pitch_reverse_nm", "rollers")
_BLOCKS_ONLY = ("m_roll_nm", "m_pitch_nm", "side_offset_mm")
_TRAITS = ("shape", "length_class", "guidance", "rolling_element")
_FLAGS = ("ball_chain", "corrosion_resistant", "middle_holes")
_MOST_OF_A_SERIES = {"same-rail": 4, "same-mounting": 2, "near": 1}
_MOST_OF_A_FIT = 6
_NEAR_LOOKED_AT = 12


def concerns(carriage: Row, column: str) -> bool:
    """Whether a figure belongs to this kind of carriage, and so is worth calling unknown."""
    if carriage[column] is not None:
        return True
    if column in _LIMITS:
        return any(carriage[limit] is not None for limit in _LIMITS)
    is_slider = carriage["rolling_element"] == "track-roller"
    return column not in (_BLOCKS_ONLY if is_slider else _SLIDERS_ONLY)


def key_columns(carriage: Row) -> list[str]:
    static = "f_max_n" if carriage["c0_n"] is None and carriage["f_max_n"] else "c0_n"
    axial = ["c0_axial_n"] if carriage["c0_axial_n"] is not None else []
    return ["c100_n", static, *axial, "height_mm", "width_mm", "length_mm", "mass_kg"]


def traits(site: Site, carriage: Row) -> list[str]:
    """What sets it apart, in words."""
    word = wording_of(site).text
    version = carriage["version"] if carriage["version"] != carriage["material"] else None
    return [
        *([site.t("parts.size", size=carriage["size"])] if carriage["size"] else []),
        *(word(name, carriage[name]) for name in _TRAITS if carriage[name]),
        *([word("material", carriage["material"])] if carriage["material"] else []),
        *([word("version", version)] if version else []),
        *(site.t(f"parts.trait.{name}") for name in _FLAGS if carriage[name]),
    ]


def finding_kind(status: str | None) -> str:
    return status if status in ("corrected", "suspect") else "noticed"


def doubts(data: Dataset, table: str, part: Row) -> dict[tuple[str, str], list[str]]:
    """The columns that are corrected, suspect or noticed by a check, by that kind and reason."""
    found: dict[tuple[str, str], dict[str, None]] = {}
    for column, source in sources_of(data, table, part["id"]).items():
        if source.status in ("corrected", "suspect") and source.note:
            found.setdefault((source.status, source.note), {})[column] = None
    for finding in data.find("findings", table=table, id=part["id"]):
        if finding["column"] in part:
            about = finding_kind(finding["status"]), finding["reason"] or ""
            found.setdefault(about, {})[finding["column"]] = None
    return {about: list(columns) for about, columns in found.items()}


def _chosen(data: Dataset) -> dict[str, dict[str, list[Equivalent]]]:
    return {}


def best_equivalents(data: Dataset, carriage: Row) -> dict[str, list[Equivalent]]:
    """By fit, the best few of each series, so that siblings do not crowd out other makers."""
    known = data.cached(_chosen)
    if carriage["id"] not in known:
        known[carriage["id"]] = _best_few(equivalents(data, carriage, near=_NEAR_LOOKED_AT))
    return known[carriage["id"]]


def _best_few(found: Iterable[Equivalent]) -> dict[str, list[Equivalent]]:
    taken: Counter[tuple[str, str]] = Counter()
    best: dict[str, list[Equivalent]] = {}
    for item in found:
        key = item.fit, item.carriage["series"]
        taken[key] += 1
        needless = item.fit == "near" and "same-mounting" in best
        has_room = len(best.get(item.fit, ())) < _MOST_OF_A_FIT
        if taken[key] <= _MOST_OF_A_SERIES[item.fit] and has_room and not needless:
            best.setdefault(item.fit, []).append(item)
    return best
