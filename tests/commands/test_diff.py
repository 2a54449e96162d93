import pytest

RECIPE = """
catalog = { title = "QX", maker = "Quax", decimal = "." }
series = [{ id = "qx", name = "QX", rolling_element = "ball", rating_basis_km = 100 }]

[[table]]
name = "carriages"
header = "^Size"

[[table.emit]]
to = "carriages"
set = { id = "qx-{Size}", designation = "QX {Size}", size = "{Size}" }
figures = { c0_n = "C0", mass_kg = "Mass" }

[[table.emit]]
to = "carriage_dimensions"
set = { carriage_id = "qx-{Size}", symbol = "E", unit = "mm" }
figures = { value = "E" }
"""
OLD = "Size|C0|Mass|E\n15|900|0.2|5\n20|1400|0.4|6\n25|2100|0.6|7\n"
NEW = "New edition\n\nSize|C0|Mass|E\n20|1400.0||6\n25|2250|0.60|8\n30|3000|1.1|9\n"


@pytest.fixture
def edition(run, tmp_path):
    def extracted(name, text):
        (tmp_path / "qx.toml").write_text(RECIPE, encoding="utf-8")
        (tmp_path / "qx.txt").write_text(text.replace("|", "\t"), encoding="utf-8")
        outcome = run("extract", "--recipes", tmp_path, "--only", "qx", "--out", tmp_path / name)
        assert outcome.code == 0, outcome.err
        return tmp_path / name

    return extracted


def test_added_dropped_and_changed(run, edition):
    old, new = edition("old", OLD), edition("new", NEW)
    changes = run("diff", old, new, "--json").json
    assert list(changes[0]) == ["table", "id", "change", "column", "old", "new"]
    assert [tuple(change.values()) for change in changes] == [
        ("carriages", "qx-15", "dropped", None, None, None),
        ("carriages", "qx-20", "changed", "mass_kg", 0.4, None),
        ("carriages", "qx-25", "changed", "c0_n", 2100, 2250),
        ("carriages", "qx-30", "added", None, None, None),
        ("carriage_dimensions", "qx-25|E", "changed", "value", 7, 8),
    ]
    outcome = run("diff", old, new)
    assert outcome.code == 0
    assert "changed  qx-20  mass_kg: 0.4 -> unknown" in outcome.out
    assert "changed  qx-25  c0_n: 2100 -> 2250" in outcome.out


def test_figures_that_only_moved_are_no_difference(run, edition):
    outcome = run("diff", edition("old", OLD), edition("new", f"A title\n\n{OLD}"))
    assert (outcome.code, outcome.out) == (0, "No differences.\n")


def test_a_folder_that_holds_no_data_is_named(run, root, tmp_path):
    outcome = run("diff", root / "data", tmp_path)
    assert outcome.code == 2
    assert str(tmp_path) in outcome.err
