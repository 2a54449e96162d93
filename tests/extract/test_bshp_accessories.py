"""BSHP accessories in the committed data, against rows typed from the catalog."""

import re

import pytest


def figures(data, part, condition=None):
    return {
        row["symbol"]: row["text"] or row["value"]
        for row in data.find("accessory_figures", accessory_id=part)
        if row["condition"] == condition
    }


def fitting(data, carriage, kind):
    parts = (
        data.get("accessories", row["accessory_id"])
        for row in data.find("carriage_accessories", carriage_id=f"bshp-{carriage}")
    )
    return {part["part_number"] for part in parts if part["kind"] == kind}


def test_every_number_in_the_accessory_chapters_is_listed(data, shared):
    text = (shared / "catalogs" / "rexroth-bshp.es.txt").read_text(encoding="utf-8")
    chapters = text[text.index("R1620 110 30") : text.rindex("R3416 042 00") + 12]
    printed = set(re.findall(r"R\d{4} \d{3} \d\d", chapters))
    assert len(printed) > 300
    assert printed <= {row["part_number"] for row in data.rows("accessories")}


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("r1619-322-20", {"A4": 128.6, "B3": 5.7, "B4": 3.3, "B5": 4.5, "E8": 79, "E8.1": 116,
                         "E9": 5.8, "E9.1": 28.9, "H3": 41, "S9": 4, "S12": 7, "mass": 40}),
        ("r1620-306-00", {"A4": 64, "B4": 12, "H": 48, "H3": 39, "H4": 47, "N12": 22, "W": 21,
                         "U": 1.32}),
        ("r1620-352-00", {"A4": 74, "B4": 12, "H": 48, "H3": 47, "H4": 54, "N12": 22, "W": 31.5,
                         "U": 1.38}),
        ("r3417-032-09", {"G": "M3", "L1": 5, "mass": 0.3}),
        ("r1619-330-20", {"mass-per-length": 0.08}),
        ("r1619-439-01", {"pieces": 700, "mass": 2600}),
        ("r1619-400-01", {"A7": 19, "E7": 9, "H7": 16, "L": 942, "O7": "M8x25", "S5": 9,
                         "T": 105, "T1": 51, "mass": 2000}),
        ("r1619-640-20", {"holding-force": 22700, "A": 126, "B1": 227, "B3 max": 264, "H": 90,
                         "H1": 76, "E1": 76, "E2": 120, "F": 20, "G1": '1/4"', "N3": 21,
                         "S2": "M16", "displacement": 3.8, "mass": 14400, "B10d": 10_000_000}),
    ],
)  # fmt: skip
def test_whole_rows(data, part, expected):
    assert figures(data, part) == expected


def test_second_figures_are_for_high_carriages(data):
    assert figures(data, "r1620-311-20")["H"] == 48
    assert figures(data, "r1620-311-20", "high") == {"H": 55, "K3": 15}
    assert figures(data, "r1619-325-00", "high") == {
        "E9": 24.35, "H": 55, "H3": 46.85, "K3/K4": 13.9,
    }  # fmt: skip


def test_slipped_headings_and_fused_cells_of_a_brake(data):
    found = figures(data, "r1619-440-51")
    names = ("holding-force", "boosted-holding-force", "air-consumption", "boost-air-consumption")
    assert [found[name] for name in names] == [5200, 7600, 153, 483]


def test_pressure_goes_by_size(data):
    assert figures(data, "r1619-442-51", "max")["pressure"] == 100
    assert figures(data, "r1619-442-11", "max")["pressure"] == 150


@pytest.mark.parametrize(
    ("part", "symbol", "expected"),
    [
        ("r1619-240-62", "boosted-holding-force", (1950, "suspect", 1500)),
        ("r1619-742-51", "mass", (2090, "suspect", None)),
        ("r1619-242-82", "B10d", (None, "missing", None)),
    ],
)
def test_doubtful_figures_are_marked(data, part, symbol, expected):
    (row,) = data.find("accessory_figures", accessory_id=part, symbol=symbol)
    assert (row["value"], row["status"], row["likely"]) == expected


def test_misprinted_rows_are_corrected(data):
    scraper, clamp = (data.get("accessories", part) for part in ("r1620-610-40", "r1619-542-51"))
    assert (scraper["size"], scraper["status"]) == ("65", "corrected")
    assert (clamp["printed"], clamp["status"]) == ("R1619 542-51", "corrected")


@pytest.mark.parametrize(
    ("carriage", "kind", "numbers"),
    [
        ("steel-fns-25", "scraper", {"R1620 210 30"}),
        ("steel-fnn-25", "scraper", {"R1620 210 35"}),
        ("steel-fns-55", "scraper", {"R1620 510 40", "R1620 510 30"}),
        ("steel-fnn-25", "front-seal", set()),
        ("steel-snh-30", "lube-adapter", {"R1621 700 05"}),
        ("steel-sns-30", "lube-adapter", set()),
        ("steel-bns-25-70", "bellows", {"R1670 202 00", "R1670 204 00", "R1670 209 00"}),
    ],
)
def test_what_fits_a_carriage(data, carriage, kind, numbers):
    assert fitting(data, carriage, kind) == numbers


def test_one_plug_serves_several_sizes(data):
    rails = data.find("rail_accessories", accessory_id="r1606-300-75")
    assert {row["rail_id"] for row in rails} == {
        "bshp-r1606-5-30", "bshp-r1606-5-35", "bshp-r1676-5-35-90",
    }  # fmt: skip
