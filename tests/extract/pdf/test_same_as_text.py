"""Our own printed tables, typeset as PDFs, give the CSV rows that their text gives."""

import csv

import pytest

from tests.extract.pdf.printed import LOOKS, stored_rows, write_pdf

HEAD = """
catalog = { title = "Guides", maker = "Maker", decimal = ",", thousands = "." }
series = [{ id = "g", name = "G", rolling_element = "ball", rating_basis_km = 100 }]

[[table]]
name = "carriages"
heading = "^Guides$"
"""
EMIT = """
[[table.emit]]
to = "carriages"
set = { id = "g-{name}", designation = "G {name}", size = "{name}" }
"""
# Catalog, table, how to read it, its figures, and one figure as the catalog prints it.
CASES = {
    "three header rows, subscripts, runs on": (
        "rollon-compact-rail.it",
        "plus-ratings",
        r"""header = '^Tipo.*\n\|\|C \[N\]\|Corad \[N\]\|Coax \[N\]\|Mx'
        header_rows = 3
        columns = ["name", "rollers", "C", "C0", "C0ax", "Mx", "My", "Mzd", "Mzs", "mass"]""",
        """rollers = "rollers", c_n = "C", c0_n = "C0", c0_axial_n = "C0ax", m0_roll_nm = "Mx",
        m0_yaw_nm = "My", m0_pitch_nm = "Mzd", m0_pitch_reverse_nm = "Mzs", mass_kg = "mass" """,
        ("g-rv28g-4a", "m0_pitch_reverse_nm", "120"),
    ),
    "spaced thousands, a footnote mark, columns by their symbols": (
        "rexroth-compact-line.it",
        "fns-ratings",
        r"""header = '^Dimensione\|Fattori'
        header_rows = 2
        steps = [{ do = "set", values = { name = "{Dimensione}" } }]""",
        """c100_n = "C100", c50_n = "C50", c0_n = "C0", m0_roll_nm = "Mt0", m0_pitch_nm = "ML0" """,
        ("g-30", "c100_n", "31200"),
    ),
    "many columns": (
        "romani-sbc.it",
        "fl-dimensions",
        r"""header = '^Modello\|Dimensioni di montaggio'
        header_rows = 3
        start = "^SBI 15"
        until = "^SBI 35"
        steps = [{ do = "set", values = { name = "{Modello}" } }]""",
        """height_mm = "H", width_mm = "W", length_mm = "L", hole_span_across_mm = "B",
        hole_span_along_mm = "J", thread = "M", body_length_mm = "L1" """,
        ("g-sbi-20-fl", "length_mm", "78.8"),
    ),
}


def extracted(run, folder, recipe):
    (folder / "g.toml").write_text(recipe, encoding="utf-8")
    outcome = run("extract", "--recipes", folder, "--only", "g", "--out", folder / "out")
    assert outcome.code == 0, outcome.err
    with (folder / "out" / "carriages.csv").open(encoding="utf-8", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


@pytest.mark.parametrize("look", LOOKS)
@pytest.mark.parametrize("case", CASES)
def test_one_recipe_reads_text_and_pdf_alike(run, root, tmp_path, case, look):
    catalog, name, table, figures, (part, column, printed) = CASES[case]
    recipe = f"{HEAD}{table}{EMIT}figures = {{ {' '.join(figures.split())} }}"
    header, body = stored_rows(root, catalog, name)
    for folder in ("text", "pdf"):
        (tmp_path / folder).mkdir()
    text = "Guides\n\n" + "".join("\t".join(row) + "\n" for row in header + body)
    (tmp_path / "text" / "g.txt").write_text(text, encoding="utf-8")
    write_pdf(tmp_path / "pdf" / "g.pdf", "Guides", header, body, look)
    from_text = extracted(run, tmp_path / "text", recipe)
    assert from_text[part][column] == printed
    assert extracted(run, tmp_path / "pdf", recipe) == from_text
