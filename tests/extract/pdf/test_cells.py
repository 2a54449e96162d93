"""What a cell says: scripts, marks, spaces, doubled and unreadable glyphs."""

from dataclasses import replace

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from extract.markup import plain
from tests.extract.pdf.corpus import RULES, read_tables
from tests.extract.pdf.typeset import Sheet, Style

ROWS = [
    ["Type", "Mass", "Rating", "Part"],
    ["QX 15", "0,18", "11 500", "R1651 113 20"],
    ["QX 20", "", "23 400", "R1651 813 20"],
    ["QX 25", "0,65", "128 600", "R1651 213 20"],
]


def cell_drawn_from(tmp_path, pieces, rise_operator=False):
    """Read back a cell made of (text, size, rise) pieces that touch each other."""
    sheet = Sheet(tmp_path / "cell.pdf")
    for row, (name, value) in enumerate([("Type", "Value"), ("QX 15", "12"), ("QX 20", "")]):
        sheet.text(50, 100 + 16 * row, name, size=10)
        sheet.text(150, 100 + 16 * row, value, size=10)
    x, text_object = 150, sheet.canvas.beginText(150, sheet.height - 132)
    for text, size, rise in pieces:
        if rise_operator:
            text_object.setFont("Helvetica", size)
            text_object.setRise(rise)
            text_object.textOut(text)
        else:
            sheet.text(x, 132 - rise, text, size=size)
            x += stringWidth(text, "Helvetica", size)
    sheet.canvas.drawText(text_object)
    sheet.save()
    [table] = read_tables(tmp_path / "cell.pdf")
    assert table[:2] == [["Type", "Value"], ["QX 15", "12"]]
    [(name, cell)] = table[2:]
    assert name == "QX 20"
    return cell


@pytest.mark.parametrize("rise_operator", [False, True])
@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        ([("C", 10, 0), ("0", 6.5, -2)], "C0"),
        ([("M", 10, 0), ("L0", 6.5, -3.5), (" (Nm)", 10, 0)], "ML0 (Nm)"),
        ([("30", 10, 0), ("1)", 6.5, 3.5)], "30 1)"),
        ([("30", 10, 0), ("1", 6.5, 3.5)], "30 ¹"),
        ([("30", 10, 0), ("1", 10, 3)], "30 ¹"),
        ([("30", 10, 0), ("1", 6, 0)], "30 ¹"),
        ([("30", 10, 0), ("1", 6, -2)], "30₁"),
        ([("30", 10, 0), ("1),", 6, 4), (" 2)", 6, 4)], "30 1), 2)"),
        ([("1", 6.5, 3.5), ("300", 10, 0)], "¹ 300"),
        ([("H", 10, 0), ("2", 6.5, -2), ("1)", 6.5, 3.5)], "H2 1)"),
        ([("cm", 10, 0), ("3", 6.5, 3.5)], "cm³"),
        ([("45", 10, 0), ("+0,02", 6.5, 3.5)], "45^{+0,02}"),
    ],
)
def test_scripts_stay_in_their_cell_and_never_join_a_number(
    tmp_path, pieces, expected, rise_operator
):
    assert cell_drawn_from(tmp_path, pieces, rise_operator) == expected


def test_a_recipe_sees_the_figure_without_its_mark(tmp_path):
    assert plain(cell_drawn_from(tmp_path, [("30", 10, 0), ("1)", 6.5, 3.5)])) == "30"


def test_a_thin_space_groups_thousands(tmp_path):
    assert cell_drawn_from(tmp_path, [("11", 10, 0), (" ", 6, 0), ("500", 10, 0)]) == "11 500"


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize(
    "style",
    [
        Style(),
        Style(pad_x=2.5, stroke="rectangle", align="centre"),
        Style(spaces=False, font="Times-Roman", stroke="segments", order="columns"),
        Style(font="Courier", order="lines", align="left"),
        Style(doubled_bold=True),
    ],
    ids=["plain", "tight", "no space glyphs", "fixed width", "doubled bold"],
)
def test_spaced_numbers_and_empty_cells_keep_their_place(tmp_path, rules, style):
    sheet = Sheet(tmp_path / "table.pdf")
    sheet.table(50, 80, ROWS, replace(style, rules=rules))
    sheet.save()
    assert read_tables(tmp_path / "table.pdf") == [ROWS]


def test_dot_leaders_go_and_dots_that_stand_for_a_figure_stay(tmp_path):
    rows = [
        ["Region", "2001", "2002"],
        ["North", "..", "12.5"],
        ["South coast", "7.1", "..."],
        ["East", "3.0", "4.4"],
    ]
    sheet = Sheet(tmp_path / "table.pdf")
    sheet.table(50, 80, rows, Style(leaders=True))
    sheet.save()
    assert read_tables(tmp_path / "table.pdf") == [rows]


def test_dots_in_an_order_code_stay(tmp_path):
    rows = [
        ["Size", "Code"],
        ["15", "R20.. ... 04"],
        ["20", "32 - 38, .... mm"],
        ["25", "R16.. ... 20"],
    ]
    sheet = Sheet(tmp_path / "table.pdf")
    sheet.table(50, 80, rows, Style())
    sheet.save()
    assert read_tables(tmp_path / "table.pdf") == [rows]


def test_a_glyph_without_a_character_is_not_a_number(tmp_path):
    sheet = Sheet(tmp_path / "table.pdf")
    sheet.table(50, 80, [["Type", "Mass"], ["QX 15", "0,18"], ["QX 20", ""]], Style(pad_x=10))
    sheet.canvas.addLiteral(r"BT /F1 8 Tf 105 724.2 Td (4\002) Tj ET")
    sheet.save()
    assert read_tables(tmp_path / "table.pdf")[0][2] == ["QX 20", "4\ufffd"]


def test_figures_stacked_in_one_ruled_cell_do_not_become_one_number(tmp_path):
    sheet = Sheet(tmp_path / "table.pdf")
    rows = [["Type", "Length"], ["QX", "25 300"], ["QY", "40"]]
    sheet.table(50, 80, rows, Style(rules="grid", wrap=16))
    sheet.save()
    assert read_tables(tmp_path / "table.pdf") == [
        [["Type", "Length"], ["QX", "25"], ["", "300"], ["QY", "40"]]
    ]
