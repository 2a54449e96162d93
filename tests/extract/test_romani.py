"""The committed SBC data against figures typed from the catalog."""

from collections import Counter

import pytest

from extract.errors import ExtractError
from extract.figures.catalog import read_figures
from extract.printed.locate import locate
from extract.readers.text import read_text
from extract.recipe_format.loading import BUILT_IN, load_recipe

CATALOG = "romani-sbc.it"
SERIES = ("sbi", "sbr", "sbm")
RATINGS = ("c0_n", "m0_roll_nm", "m0_pitch_nm", "m0_yaw_nm", "mass_kg")
SHAPE = (
    "height_mm", "width_mm", "length_mm", "hole_span_across_mm", "hole_span_along_mm",
    "rail_width_mm", "side_offset_mm", "body_length_mm", "thread",
)  # fmt: skip


def of_sbc(data, table):
    return [row for row in data.rows(table) if row["series"] in SERIES]


def cells(row, *columns):
    return tuple(row[column] for column in columns)


def source(data, carriage, column):
    found = data.sources("carriages", carriage)[column]
    return found.status, found.line, found.printed


def test_counts(data):
    assert Counter(row["series"] for row in of_sbc(data, "carriages")) == {
        "sbi": 69, "sbr": 8, "sbm": 14,
    }  # fmt: skip
    assert Counter(row["style"] for row in of_sbc(data, "rails")) == {
        "SBI": 8, "SBI-B": 6, "SBR": 2, "SBM": 4, "SBM-B": 4, "SBMW": 3, "SBMW-B": 3,
    }  # fmt: skip
    assert Counter(row["kind"] for row in of_sbc(data, "accessories")) == {
        "plastic-plug": 7, "cover-strip": 8, "dust-seal": 10, "lube-unit": 10, "front-nipple": 12,
        "side-nipple": 4, "nipple-extension": 3, "connector": 2,
    }  # fmt: skip
    assert not data.find("coverage", catalog=CATALOG, state="unread")


@pytest.mark.parametrize(
    ("carriage", "basis", "dynamic", "ratings"),
    [
        ("sbi-15-fl", 50, 14100, (24100, 160, 170, 170, 0.24)),
        ("sbi-30-sls", 50, 39200, (57700, 800, 490, 490, 0.92)),
        ("sbi-35-hll", 50, 71300, (115300, 1830, 2120, 2120, 2.04)),
        ("sbi-35-fl", 50, 59500, (89100, 1420, 1280, 1280, 1.92)),
        ("sbi-35-fll", 50, 71300, (115300, 1830, 2120, 2120, 2.43)),
        ("sbi-35-fls", 50, 52000, (73300, 1240, 710, 710, 1.53)),
        ("sbi-55-hll", 50, 147900, (224500, 5950, None, None, 5.82)),
        ("sbi-20-cls", 50, 19100, (27000, 270, 150, 150, 0.23)),
        ("sbi-25-sv", 50, 12400, (26100, 190, 170, 170, 0.37)),
        ("sbr-45-sll", 100, 119500, (242200, 6670, 4950, None, None)),
        ("sbm-07", 50, 880, (1370, 4.9, 2.94, 2.94, 0.006)),
        ("sbml-15", 50, 7150, (10680, 53.02, 49.3, 53.51, 0.079)),
        ("sbmwl-15", 50, 9910, (14900, 249.9, 35.35, 107.8, 0.21)),
    ],
)
def test_ratings(data, carriage, basis, dynamic, ratings):
    row = data.get("carriages", carriage)
    assert cells(row, "rating_basis_km", f"c{basis}_n", *RATINGS) == (basis, dynamic, *ratings)


@pytest.mark.parametrize(
    ("carriage", "shape"),
    [
        ("sbi-20-fls", (30, 63, 73.8, 53, 40, 20, 21.5, 51.8, "M6")),
        ("sbi-30-hl", (42, 60, 107.6, 40, 40, 28, 16, 79.6, "M8")),
        ("sbi-15-fv", (24, 47, 39.9, 38, None, 15, 16, 21.3, "M5")),
        ("sbr-35-fll", (48, 100, 142.3, 82, 62, 34, 33, 103, "M10")),
        ("sbmwl-09", (12, 30, 50.3, 23, 24, 18, 6, 35, "M3")),
    ],
)
def test_dimensions(data, carriage, shape):
    assert cells(data.get("carriages", carriage), *SHAPE) == shape


def test_every_symbol_of_a_row(data):
    rows = data.find("carriage_dimensions", carriage_id="sbi-45-fl")
    assert {row["symbol"]: row["value"] or row["text"] for row in rows} == {
        "H": 60, "W": 120, "L": 142, "E": 9, "B": 100, "J": 80, "M": "M12", "S": "M10", "L1": 108,
        "T": 18, "K": 51, "T1": 10.5, "N1": 13.5, "T2": 9.3, "N2": 6.5, "Q1": "PT1/8", "Q2": 5.7,
        "W1": 45, "W2": 37.5,
    }  # fmt: skip


def test_mt_and_ml_of_roller_blocks_are_dynamic(data):
    row = data.get("carriages", "sbr-35-fl")
    columns = ("m_roll_nm", "m0_roll_nm", "m_pitch_nm", "m0_pitch_nm")
    assert cells(row, *columns) == (1170, 2190, 670, 1250)


@pytest.mark.parametrize(
    ("carriage", "column", "expected"),
    [
        ("sbi-15-fll", "m0_pitch_nm", ("rebuilt", 1584, "0,2")),
        ("sbi-30-fls", "m0_yaw_nm", ("rebuilt", 1607, "0,4")),
        ("sbi-35-hl", "m0_roll_nm", ("rebuilt", 1756, "1,4")),
        ("sbi-25-cll", "c50_n", ("rebuilt", 1799, "36,")),
        ("sbml-15", "c50_n", ("rebuilt", 2419, "7,1")),
        ("sbm-07", "m0_roll_nm", ("rebuilt", 2398, "4,9")),
        ("sbi-30-fll", "m0_pitch_nm", ("derived", 1749, "1,3")),
        ("sbi-45-hl", "m0_roll_nm", ("derived", 1677, "2,48")),
        ("sbi-35-sls", "m0_pitch_nm", ("derived", 1610, "0,7")),
        ("sbi-35-fls", "m0_pitch_nm", ("corrected", 1610, "0,7")),
        ("sbi-15-fll", "c50_n", ("corrected", 1583, "14,1")),
        ("sbi-25-cl", "m0_roll_nm", ("corrected", 1794, "52,1")),
        ("sbm-09", "c0_n", ("suspect", 2400, "2,9")),
    ],
)
def test_mended_figures_say_how(data, carriage, column, expected):
    assert source(data, carriage, column) == expected


def test_exactly_the_three_largest_sizes_lack_pitch_and_yaw(data):
    for row in data.find("carriages", series="sbi"):
        for column in ("m0_pitch_nm", "m0_yaw_nm"):
            lost = row["size"] in {"45", "55", "65"}
            assert (row[column] is None) == lost
            assert (source(data, row["id"], column)[0] == "missing") == lost


def test_the_same_running_gear_has_the_same_body_and_ratings(data):
    for row in of_sbc(data, "carriages"):
        first = data.find("carriages", running_gear=row["running_gear"])[0]
        columns = ("body_length_mm", "c100_n", *RATINGS[:-1])
        assert cells(row, *columns) == cells(first, *columns), row["id"]


@pytest.mark.parametrize(
    ("carriage", "forces"),
    [
        ("sbi-15-fll", {"K0": 0, "K1": 0.02 * 17100, "K2": 0.06 * 17100}),
        ("sbi-25-sl", {"K0": 0, "K1": 0.02 * 31500, "K2": 0.06 * 31500, "K3": 0.1 * 31500}),
        ("sbr-45-fl", {"K1": None, "K2": 0.08 * 95000, "K3": 0.13 * 95000}),
        ("sbm-07", {"K1": 0.02 * 880, "K2": 0.06 * 880}),
    ],
)
def test_preloads(data, carriage, forces):
    rows = data.find("preloads", carriage_id=carriage)
    assert {row["preload"]: row["force_n"] for row in rows} == pytest.approx(forces)


@pytest.mark.parametrize(
    ("rail", "figures"),
    [
        ("sbi-standard-45", (45, 32, 105, 22.5, 4000, 14, "M12", 9.77)),
        ("sbi-bottom-15", (15, 13, 60, 20, 3000, None, "M5", 1.39)),
        ("sbr-standard-45", (45, 40, 52.5, 25, 4000, 14, "M12", None)),
        ("sbm-standard-07", (7, 4.7, 15, 5, 490, 2.6, "M2", 0.23)),
        ("sbm-bottom-15", (15, 9.5, 40, 15, 1190, None, "M4", 0.99)),
    ],
)
def test_rails(data, rail, figures):
    columns = "width_mm height_mm pitch_mm end_standard_mm length_max_mm hole_mm screw mass_kg_m"
    assert cells(data.get("rails", rail), *columns.split()) == figures


def test_a_carriage_runs_only_on_rails_of_its_series_and_width(data):
    for row in of_sbc(data, "carriages"):
        own = data.find("rails", series=row["series"], width_mm=row["rail_width_mm"])
        pairs = data.find("carriage_rails", carriage_id=row["id"])
        assert {pair["rail_id"] for pair in pairs} == {rail["id"] for rail in own} != set()


def test_accessories_of_a_low_block(data):
    rows = data.find("carriage_accessories", carriage_id="sbi-25-cl")
    assert {row["accessory_id"] for row in rows} == {
        "df-25b", "mf-25b", "sbi-e2n", "sbi-e2d", "sbi-e2z", "sbi-e2k", "sbi-e2f", "sbi-s2n",
    }  # fmt: skip
    rows = data.find("rail_accessories", rail_id="sbi-standard-35")
    assert {row["accessory_id"] for row in rows} == {"rc-30-35", "st-35a"}


@pytest.mark.parametrize(
    ("accessory", "figures"),
    [
        ("sbi-4z", {"thread": "PT 1/8", "L": 17, "L1": 23}),
        ("sbi-sb01", {"inlet-thread": "PT1/8", "outlet-thread": "M6x0.75P"}),
        ("mf-65a", {"W": 123, "t": 9, "H": 69, "D": 10.5}),
    ],
)
def test_accessory_figures(data, accessory, figures):
    rows = data.find("accessory_figures", accessory_id=accessory)
    assert {row["symbol"]: row["value"] or row["text"] for row in rows} == figures


@pytest.mark.parametrize(
    ("series", "item", "field", "codes"),
    [
        ("sbi", "carriage", "style", "FL FLL FLS SL SLL SLS HL HLL HLS CL CLL CLS FV SV"),
        ("sbi", "carriage", "protector", "- 1DF 2DF 1MF 2MF"),
        ("sbi", "set", "seal", "- D Z K DD ZZ KK"),
        ("sbi", "rail", "drilling", "- B"),
        ("sbr", "set", "seal", "- TP TS BS TN TF TPN TPF"),
        ("sbr", "set", "coating", "- AR RR KR"),
        ("sbr", "set", "accuracy", "H P N SP"),
        ("sbm", "carriage", "style", "SBM SBML SBMW SBMWL"),
    ],
)
def test_options(data, series, item, field, codes):
    rows = data.find("options", series=series, item=item, field=field)
    assert {row["code"] or "-" for row in rows} == set(codes.split())


@pytest.mark.parametrize(
    ("table", "series", "quantity", "scope", "value", "status"),
    [
        ("factors", "sbr", "contact-factor", {"condition": "6"}, 0.6, "printed"),
        ("factors", "sbm", "temperature-factor-limit", {}, 80, "printed"),
        ("factors", "sbi", "seal-drag", {"size": "30", "condition": None}, 3.9, "printed"),
        ("accuracy", "sbr", "width-tolerance", {"accuracy": "SP"}, 7, "printed"),
        ("mounting", "sbi", "parallelism", {"size": "20", "preload": "K1"}, 0.025, "printed"),
        ("mounting", "sbm", "height-offset", {"size": "09", "preload": "K2"}, 0.006, "corrected"),
        ("screws", "sbi", "torque", {"condition": "rail M8 cast-iron"}, 20.1, "rebuilt"),
        ("lubrication", "sbi", "interval", {}, 3000, "printed"),
        (
            "sealing", "sbi", "length-with-seals",
            {"size": "55", "style": "long", "condition": "ZZ"}, 218.6, "corrected",
        ),
    ],
)  # fmt: skip
def test_engineering_figures(data, table, series, quantity, scope, value, status):
    (row,) = data.find(table, series=series, quantity=quantity, **scope)
    assert cells(row, "value", "status") == (value, status)


@pytest.fixture(scope="module")
def read_edited(shared):
    recipe = load_recipe(BUILT_IN / f"{CATALOG}.toml")
    lines = (shared / "catalogs" / f"{CATALOG}.txt").read_text(encoding="utf-8").split("\n")

    def read(edits):
        text = "\n".join(edits.get(number, line) for number, line in enumerate(lines, start=1))
        return read_figures(recipe, locate(read_text(text), recipe, CATALOG, "")).tables

    return read


def test_a_changed_digit_comes_through(read_edited):
    carriages = read_edited({1609: "5", 1762: "3 4 2", 2421: "6"})["carriages"]
    assert [
        carriages[(carriage,)].figures[column].value
        for carriage, column in [
            ("sbi-30-fls", "m0_pitch_nm"),
            ("sbi-30-fls", "m0_yaw_nm"),
            ("sbi-35-hll", "m0_pitch_nm"),
            ("sbi-35-sll", "m0_pitch_nm"),
            ("sbml-15", "c50_n"),
        ]
    ] == ["490", "450", "2140", "2140", "7160"]


def test_a_value_dropped_from_a_tail_does_not_move_the_next_one_up(read_edited):
    with pytest.raises(ExtractError, match="column C holds 7 values for 8 rows"):
        read_edited({2411: "", 2413: ""})
