"""BSHP rails in the committed data, against rows typed from the catalog."""

from collections import Counter

import pytest

FIGURES = (
    "width_mm", "height_mm", "pitch_mm", "end_min_mm", "end_standard_mm", "end_max_mm",
    "length_max_mm", "hole_mm", "screw", "mass_kg_m",
)  # fmt: skip


def dimension(data, rail, symbol):
    (row,) = data.find("rail_dimensions", rail_id=rail, symbol=symbol)
    return row


def test_every_type_and_size_is_there(data):
    assert Counter(rail["style"] for rail in data.find("rails", series="bshp")) == {
        "R1605": 3 * 8 + 3 * 3, "R1606": 6, "R1607": 8, "R2045": 2 * 5, "R2047": 5,
        "R1645": 2 * 8, "R1647": 8, "R1675": 3, "R1673": 3, "R1676": 2, "R1677": 3,
    }  # fmt: skip


@pytest.mark.parametrize(
    ("rail", "code", "figures"),
    [
        ("r1605-3-30", "R1605 73", (28, 28.55, 80, 16, 38, 68, 3836, 9, "M8", 5)),
        ("r1605-0-45", "R1605 40", (45, 39.85, 105, 16, 50.5, 89, 3776, 14, "M12", 10.5)),
        ("r1605-d-25", "R1605 2D", (23, 24.45, 60, 13, 28, 50, 3836, 7, "M6", 3.2)),
        ("r1606-5-65", "R1606 65", (63, 59.85, 150, 21, 73, 130, 3746, 18, "M16", 22.4)),
        ("r1607-0-15", "R1607 10", (15, 16.2, 60, 10, 28, 50, 3836, None, "M5", 1.4)),
        ("r2045-3-15", "R2045 13", (15, 16.3, 60, 12, 28, 50, 1856, 4.5, "M4", 1.4)),
        ("r1647-0-55", "R1647 50", (53, 47.85, 120, 18, 58, 102, 3836, None, "M14", 16.2)),
        ("r1673-0-25-70", "R1673 20", (69, 23.55, 80, 10, 38, 70, 3836, 7, "M6", 11.6)),
    ],
)
def test_whole_rows(data, rail, code, figures):
    row = data.get("rails", f"bshp-{rail}")
    assert (row["code"], *(row[name] for name in FIGURES)) == (code, *figures)


def test_a_stainless_rail_borrows_its_section_but_not_its_length(data):
    sources = data.sources("rails", "bshp-r2045-3-15")
    assert (sources["width_mm"].status, sources["length_max_mm"].status) == ("derived", "printed")


def test_long_pieces_are_kept_apart_from_the_length_for_all_classes(data):
    assert dimension(data, "bshp-r1605-3-30", "Lmax N/H/P")["value"] == 5836
    assert not data.find("rail_dimensions", rail_id="bshp-r1645-3-30", symbol="Lmax N/H/P")


def test_the_hole_count_that_contradicts_its_length_is_suspect(data):
    row = dimension(data, "bshp-r2047-0-15", "nB max")
    assert (row["value"], row["status"], row["likely"]) == (30, "suspect", 31)


@pytest.mark.parametrize(
    ("number", "rail", "accuracy", "supply"),
    [
        ("R1605 733 31", "r1605-3-30", "H", "one-piece"),
        ("R1605 333 61", "r1605-3-35", "H", "one-piece"),
        ("R1605 232 31", "r1605-3-25", "P", "one-piece"),
        ("R1606 753 3.", "r1606-5-30", "H", "joined"),
        ("R2047 703 31", "r2047-0-30", "H", "one-piece"),
        ("R1645 733 41", "r1645-3-30", "H", "one-piece"),
        ("R1673 303 4.", "r1673-0-35-90", "H", "joined"),
    ],
)
def test_the_ordering_examples_are_listed(data, number, rail, accuracy, supply):
    (row,) = data.find("rail_numbers", part_number=number)
    assert (row["rail_id"], row["accuracy"], row["supply"]) == (f"bshp-{rail}", accuracy, supply)


def test_flat_rails_come_in_two_classes_only(data):
    numbers = data.find("rail_numbers", rail_id="bshp-r1605-b-30", supply="one-piece")
    assert {row["part_number"] for row in numbers} == {"R1605 7B2 31", "R1605 7B1 31"}


def test_a_stainless_rail_lowers_the_ratings_of_other_carriages(data):
    caveats = {
        row["carriage_id"]: row["caveat"]
        for row in data.find("carriage_rails", rail_id="bshp-r2045-0-25")
    }
    assert caveats["bshp-steel-fns-25"] == "lower-rating"
    assert caveats["bshp-nr2-fns-25"] is None
    assert "bshp-steel-bns-25-70" not in caveats
