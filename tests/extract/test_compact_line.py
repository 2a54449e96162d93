"""The committed Compact Line data, against figures typed from the two editions."""

from collections import Counter

import pytest

ITALIAN, FRENCH = "rexroth-compact-line.it", "rexroth-compact-line.fr"
SIZES = ("15", "20", "25", "30", "35", "45")
CARRIAGE_COLUMNS = """
    c50_n c100_n c0_n m_roll_nm m0_roll_nm m_pitch_nm m0_pitch_nm m0_yaw_nm width_mm rail_width_mm
    side_offset_mm length_mm body_length_mm hole_span_across_mm hole_span_along_mm height_mm
    thread mass_kg
"""
RAIL_COLUMNS = """
    code width_mm height_mm length_max_mm hole_mm screw pitch_mm end_min_mm end_standard_mm
    end_max_mm mass_kg_m fixing
"""


def spelled(row, columns):
    cells = (row[name] for name in columns.split())
    return " ".join(f"{cell:g}" if isinstance(cell, float) else cell or "-" for cell in cells)


def only(data, table, /, **wanted):
    (row,) = data.find(table, **wanted)
    return row


def own(data, table):
    return data.find(table, catalog=ITALIAN)


def changes(data, **wanted):
    return data.find("edition_changes", old_catalog=FRENCH, **wanted)


def test_styles_and_their_sizes(data):
    sold = {(row["style"], row["size"]) for row in data.find("carriages", series="compact-line")}
    every = {
        (style, size) for style in ("FNS", "FLS", "SNS", "SLS", "SNH", "SLH") for size in SIZES
    }
    assert sold == every - {("SNH", "20"), ("SLH", "15"), ("SLH", "20")}


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("fns-15", "11500 9100 11700 78 100 63 82 82 47 15 16 58.2 39.2 38 30 24 M5 0.18"),
        ("fls-30", "49100 39000 58800 590 890 610 920 920 90 28 31 119.7 89.4 72 52 42 M10 1.32"),
        ("sns-35", "54100 42900 56600 770 1030 570 760 760 70 34 18 110.5 77 50 50 48 M8 1.27"),
        ("sls-20", "22800 18100 27100 190 290 210 320 320 44 20 12 91 65.6 32 50 30 M5 0.46"),
        ("snh-25", "27500 21800 30600 270 380 220 310 310 48 23 12.5 86.2 57.8 35 35 40 M6 0.59"),
        (
            "slh-45",
            "99800 79200 120000 1840 2780 1890 2860 2860 86 45 20.5 174 133.5 60 80 70 M10 4.11",
        ),
    ],
)
def test_a_whole_carriage_of_each_style(data, name, figures):
    assert spelled(data.get("carriages", f"compact-line-{name}"), CARRIAGE_COLUMNS) == figures


def test_ratings_cite_the_product_page_and_the_overview_repeats_them(data):
    source = data.sources("carriages", "compact-line-fls-30")["c50_n"]
    assert (source.status, source.catalog, source.line) == ("printed", ITALIAN, 1008)
    repeat = only(data, "repeats", table="carriages", id="compact-line-fls-30", column="c50_n")
    assert (repeat["value"], repeat["line"]) == ("49100", 226)


def test_the_50_km_moments_and_tolerances_are_dimensions(data):
    rows = data.find("carriage_dimensions", carriage_id="compact-line-sns-45")
    figures = {row["symbol"]: spelled(row, "value unit text") for row in rows}
    assert figures["Mt50"] == "1790 N·m -"
    assert figures["ML50"] == "1320 N·m -"
    assert figures["S9"] == "- - M3x6.5"
    assert figures["B tol."] == "- - +0.5 mm"


def test_only_the_new_generation_is_held_to_3_m_s(data):
    speeds = {row["id"]: row["v_max_m_s"] for row in data.find("carriages", series="compact-line")}
    slow = {name: speed for name, speed in speeds.items() if speed != 5}
    assert slow == {"compact-line-fns-30": 3, "compact-line-fls-30": 3}
    assert "KWF" in data.sources("carriages", "compact-line-fns-30")["v_max_m_s"].note


def test_preloads(data):
    rows = data.find("preloads", carriage_id="compact-line-fns-35")
    assert {row["preload"]: row["force_n"] for row in rows} == {"C0": 0, "C1": 690, "C2": 2790}
    assert (
        only(data, "preloads", carriage_id="compact-line-slh-45", preload="C2")["force_n"] == 5150
    )
    assert len(own(data, "preloads")) == 33 * 3


def test_part_numbers(data):
    numbers = {row["part_number"]: row for row in own(data, "part_numbers")}
    # Seven pairs of preload and accuracy; 31 carriages have one suffix and two have four.
    assert len(numbers) == 7 * (31 + 2 * 4)
    columns = "carriage_id preload accuracy seal"
    assert spelled(numbers["R205A 314 20"], columns) == "compact-line-fns-35 C1 N SS"
    assert spelled(numbers["R205F 294 20"], columns) == "compact-line-slh-25 C0 N SS"
    suffixes = [numbers[f"R205B 714 {suffix}"] for suffix in (10, 11, 12, 13)]
    assert [(row["seal"], row["nipple"]) for row in suffixes] == [
        ("SS", False),
        ("LS", False),
        ("SS", True),
        ("LS", True),
    ]
    assert not {"R205A 713 20", "R205A 192 20", "R205A 124 20"} & set(numbers)


@pytest.mark.parametrize(
    ("item", "field", "meanings"),
    [
        ("carriage", "size", dict(zip("182734", SIZES, strict=True))),
        ("carriage", "preload", {"9": "C0", "1": "C1", "2": "C2"}),
        ("rail", "accuracy", {"4": "N", "3": "H", "2": "P"}),
        ("rail", "type-fixing", {"MA": "above", "MB": "below"}),
        ("rail", "pieces", {"32 - 38": "2-8", "39": "9-15"}),
    ],
)
def test_code_fields(data, item, field, meanings):
    rows = data.find("options", series="compact-line", item=item, field=field)
    assert {row["code"]: row["meaning"] for row in rows} == meanings


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("r2055-30", "R2055 70 28 23 3836 9 M8 80 12 38 68 3.6 above"),
        ("r2057-45", "R2057 40 45 33 3776 - M12 105 13 50.5 89 7.7 below"),
    ],
)
def test_a_whole_rail_of_each_type(data, name, figures):
    assert spelled(data.get("rails", f"compact-line-{name}"), RAIL_COLUMNS) == figures


def test_rail_numbers_and_pairs(data):
    assert len(own(data, "rail_numbers")) == 12 * 3 * 3
    row = only(data, "rail_numbers", part_number="R2055 703 31")
    assert spelled(row, "rail_id accuracy supply") == "compact-line-r2055-30 H one-piece"
    pairs = data.find("carriage_rails", carriage_id="compact-line-snh-25")
    assert {row["rail_id"] for row in pairs} == {"compact-line-r2055-25", "compact-line-r2057-25"}


def test_the_longest_rails_follow_from_holes_pitch_and_deduction(data):
    deduction = only(data, "mounting", series="compact-line", quantity="length-deduction")["value"]
    rails = data.find("rails", series="compact-line")
    assert len(rails) == 12
    for rail in rails:
        holes = only(data, "rail_dimensions", rail_id=rail["id"], symbol="nB max")["value"]
        assert holes * rail["pitch_mm"] - deduction == rail["length_max_mm"]


@pytest.mark.parametrize(
    ("table", "quantity", "scope", "figure"),
    [
        ("factors", "load-factor", {"condition": "heavy-shock", "bound": "max"}, "3.5 -"),
        ("factors", "load-factor-speed", {"condition": "smooth"}, "0.25 m/s"),
        ("factors", "reliability-factor", {"condition": "97"}, "0.47 -"),
        ("factors", "static-safety", {"condition": "overhead"}, "12 -"),
        ("factors", "load-ratio", {"condition": "grinding", "bound": "min"}, "9 -"),
        ("factors", "lift-off-ratio", {}, "2.8 -"),
        ("factors", "acceleration-unloaded", {}, "50 m/s²"),
        ("accuracy", "height-tolerance", {"accuracy": "N/P"}, "32 µm"),
        ("accuracy", "height-tolerance", {"accuracy": "P/N"}, "88 µm"),
        ("accuracy", "width-difference", {"accuracy": "H"}, "15 µm"),
        ("mounting", "mounting-factor", {"condition": "precision"}, "1.5 -"),
        ("mounting", "across-factor", {"preload": "C1"}, "0.00028 -"),
        ("mounting", "along-factor", {"style": "long"}, "3e-05 -"),
        ("mounting", "across-deduction", {"accuracy": "H/N"}, "0.184 mm"),
        ("mounting", "parallelism", {"size": "45", "preload": "C0"}, "0.028 mm"),
        ("screws", "torque", {"size": "30", "condition": "carriage below 10.9"}, "31 N·m"),
        ("screws", "torque", {"size": "45", "condition": "rail below 12.9"}, "140 N·m"),
        ("screws", "pull-limit", {"size": "25", "style": "long", "condition": "10.9"}, "12900 N"),
        ("screws", "roll-limit", {"size": "20", "style": "normal", "condition": "8.8"}, "39 N·m"),
        ("screws", "side-limit", {"size": "35", "style": "long", "condition": "8.8"}, "2360 N"),
        ("lubrication", "refill", {"size": "25", "condition": "oil"}, "1.5 cm³"),
        ("lubrication", "least-dose", {"size": "25", "condition": "oil"}, "0.6 cm³"),
        ("lubrication", "first-fill-count", {"size": "15", "condition": "grease"}, "3 -"),
        ("lubrication", "interval", {"size": "45", "condition": "lube-unit"}, "2500 km"),
    ],
)
def test_engineering_figures(data, table, quantity, scope, figure):
    row = only(data, table, series="compact-line", quantity=quantity, **scope)
    assert spelled(row, "value unit") == figure


def test_accessory_figures(data):
    rows = data.find("accessory_figures", accessory_id="r205z-725-00")
    unit = {(row["symbol"], row["condition"]): row["text"] or row["value"] for row in rows}
    assert (unit["H", None], unit["H", "SNH SLH"]) == (42.1, 45)
    assert (unit["S12", None], unit["mass", None]) == ("M6", 33.8)
    stainless = only(data, "accessory_figures", accessory_id="r3417-016-02", symbol="mass")
    assert stainless["value"] == 2.6


def test_what_accessories_fit(data):
    def fitting(table, **part):
        return {row["accessory_id"] for row in data.find(table, **part)}

    low = fitting("carriage_accessories", carriage_id="compact-line-sns-30")
    high = fitting("carriage_accessories", carriage_id="compact-line-snh-30")
    assert low == {"r205z-700-00", "r205z-710-00", "r205z-790-10", "r205z-725-00"}
    assert high == low | {"r1621-700-05"}
    below = fitting("rail_accessories", rail_id="compact-line-r2057-30")
    assert below == {"r205z-742-82", "r3201-051-75"}
    assert fitting("rail_accessories", rail_id="compact-line-r2055-30") == below | {"r1605-300-80"}


def test_every_mended_or_doubted_spot(data):
    spots = {
        (row["line"], row["status"], row["text"] or row["value"], row["likely"])
        for table in ("mounting", "screws", "lubrication", "accessory_figures")
        for row in own(data, table)
        if row["status"] not in ("printed", "derived")
    }
    assert spots == {
        (1627, "suspect", 2.8, 3.5),
        (1679, "suspect", 2.8, 3.5),
        (2009, "suspect", 1400, None),
        (2163, "missing", None, None),
        (2254, "corrected", "M5", None),
        (2255, "corrected", "M6", None),
        (2588, "suspect", 5.7, 4.7),
    }


def test_the_editions_differ_in_these_figures_alone(data):
    changed = changes(data, change="changed")
    assert {
        spelled(row, "id column old_value new_value")
        for row in changed
        if row["table"] == "carriages"
    } == {
        "compact-line-fns-30 mass_kg 1.01 1.02",
        "compact-line-fls-30 mass_kg 1.31 1.32",
        "compact-line-sns-30 mass_kg 0.85 0.84",
        "compact-line-fns-30 v_max_m_s 5 3",
        "compact-line-fls-30 v_max_m_s 5 3",
    }
    # The tolerance on N6 of the five SNH sizes, and the two greases that swapped places.
    others = Counter(row["new_line"] for row in changed if row["table"] != "carriages")
    assert others == {1231: 5, 2514: 2, 2515: 2}


def test_what_the_newer_edition_drops_and_adds(data):
    dropped = changes(data, change="dropped")
    assert Counter(row["table"] for row in dropped) == {"part_numbers": 2 * 7, "factors": 1}
    assert not data.find("factors", series="compact-line", quantity="life-formula-limit")
    added = {row["id"] for row in changes(data, change="added", table="rails")}
    assert added == {f"compact-line-r2057-{size}" for size in SIZES}
    clamps = {row["id"] for row in changes(data, change="added", table="accessories")}
    assert clamps == {f"r205z-{digit}42-82" for digit in "182734"}


@pytest.mark.parametrize("catalog", [ITALIAN, FRENCH])
def test_every_table_is_read_or_left_out(data, catalog):
    assert {row["state"] for row in data.find("coverage", catalog=catalog)} == {"read", "left-out"}
