"""Expected figures are typed from the catalog; counts come from an independent reading."""

from collections import Counter

import pytest

RATINGS = ("c100_n", "c0_n", "m_roll_nm", "m0_roll_nm", "m_pitch_nm", "m0_pitch_nm", "mass_kg")
OUTLINE = ("height_mm", "width_mm", "length_mm", "hole_span_across_mm", "hole_span_along_mm")
LIMITS = ("c100_n", "c0_n", "f_max_n", "m_roll_nm", "m_roll_max_nm", "m_pitch_max_nm")


def cells(data, name, columns):
    return tuple(data.get("carriages", f"bshp-{name}")[column] for column in columns)


@pytest.mark.parametrize(
    ("name", "ratings"),
    [
        ("steel-fns-15", (9860, 12700, 95, 120, 68, 87, 0.2)),
        ("steel-fks-35", (36600, 49300, 790, 1060, 340, 460, 1.2)),
        ("steel-sks-20", (15400, 16500, 200, 210, 83, 89, 0.25)),
        ("steel-slh-55", (139000, 245000, 4410, 7780, 3960, 6990, 6)),
        ("steel-fns-30-chain", (34800, 44700, 600, 780, 420, 540, 1.1)),
        ("steel-slh-30-chain", (43800, 62200, 760, 1080, 710, 1010, 1.2)),
        ("steel-bns-35-90", (70700, 126000, 3500, 6240, 1470, 2620, 3.7)),
        ("cr-cns-25-70-chain", (33700, 45200, 1260, 1680, 460, 620, 1)),
        ("high-speed-sns-55", (76300, 122000, 2420, 3860, 1620, 2580, 3.55)),
        ("nr-fls-25", (37300, 52500, 530, 750, 530, 740, 0.9)),
        ("nr2-fls-20-chain", (15200, 22500, 250, 295, 180, None, 0.55)),
    ],
)
def test_ratings_under_shifted_headers_and_by_reference(data, name, ratings):
    assert cells(data, name, RATINGS) == ratings


def test_blocks_with_a_force_limit_have_no_static_rating(data):
    assert cells(data, "cr-fks-30", LIMITS) == (15800, None, 6100, 270, 105, None)
    assert cells(data, "aluminium-sns-15-chain", LIMITS) == (8850, None, 3000, 85, 29, 16)


def test_dimensions_by_reference_are_derived(data):
    assert cells(data, "high-speed-sls-65", OUTLINE) == (90, 126, 243, 76, 120)
    assert data.sources("carriages", "bshp-high-speed-sls-65")["length_mm"].status == "derived"


@pytest.mark.parametrize(
    ("name", "limits"),
    [
        ("steel-fns-45", (5, 500, -10)),
        ("steel-fns-45-chain", (5, 500, 0)),
        ("cr-fns-55", (5, 250, -10)),
        ("steel-fns-65", (3, 250, -10)),
        ("high-speed-fls-55", (7.5, 250, -10)),
    ],
)
def test_limits_from_prose(data, name, limits):
    assert cells(data, name, ("v_max_m_s", "a_max_m_s2", "t_min_c")) == limits


def test_material_numbers_by_version(data):
    carriages = [data.get("carriages", row["carriage_id"]) for row in data.rows("part_numbers")]
    assert Counter(row["version"] for row in carriages if row["series"] == "bshp") == {
        "steel": 2231,
        "high-speed": 58,
        "super": 80,
        "aluminium": 160,
        "nr": 192,
        "nr2": 840,
        "cr": 164,
    }


@pytest.mark.parametrize(
    ("number", "sold"),
    [
        ("R1651 218 21", True),
        ("R1651 228 21", False),
        ("R1651 212 21", False),
        ("R1651 224 20", False),
        ("R2001 313 3Y", True),
        ("R1621 313 7Z", True),
        ("R1621 493 71", False),
        ("R1671 593 7Z", True),
    ],
)
def test_footnotes_and_slipped_rows_of_the_option_tables(data, number, sold):
    assert bool(data.find("part_numbers", part_number=number)) == sold


@pytest.mark.parametrize(
    ("name", "forces"),
    [
        ("steel-fns-35", {"C0": 0, "C1": 840, "C2": 3350, "C3": 5450}),
        ("steel-slh-25-chain", {"C0": 0, "C1": 550, "C2": 2200, "C3": 3580}),
        ("steel-bns-35-90", {"C0": 0, "C1": 1160, "C2": None}),
        ("nr-fns-25", {"C0": 0}),
    ],
)
def test_preload_forces(data, name, forces):
    rows = data.find("preloads", carriage_id=f"bshp-{name}")
    assert {row["preload"]: row["force_n"] for row in rows} == forces
