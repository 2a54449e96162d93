"""Tables as word processors and report typesetters draw them."""

from itertools import pairwise

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from tests.extract.pdf.corpus import read_tables
from tests.extract.pdf.typeset import Sheet, Style

ROWS = [["Region", "Firms", "Staff"], ["North", "669 067", "12"], ["South coast", "607 776", "48"]]
PROSE = "The survey was sent to every firm that had taken part in the year before. "


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path / "page.pdf")


@pytest.fixture
def read(sheet, tmp_path):
    def tables():
        sheet.save()
        return read_tables(tmp_path / "page.pdf")

    return tables


def draw_cells(sheet, xs, rows, padding=0, paragraph_gap=0):
    """Cell after cell. In a cell, | breaks the line and ¶ the paragraph. Returns the row edges."""
    edges = [100]
    for row in rows:
        bottoms = []
        for x, cell in zip(xs, row, strict=True):
            y = edges[-1] - paragraph_gap
            for paragraph in cell.split("¶"):
                y += paragraph_gap
                for line in paragraph.split("|"):
                    y += 10
                    sheet.text(x, y - 2, line, size=8)
            bottoms.append(y)
        edges.append(max(bottoms) + padding)
    return edges


def draw_rules(sheet, xs, ys):
    for x in xs:
        sheet.rule(x, ys[0], x, ys[-1], "rectangle")
    for y in ys:
        sheet.rule(xs[0], y, xs[-1], y, "rectangle")


def unbroken(rows):
    return [[" ".join(c.replace("|", " ").replace("¶", " ").split()) for c in row] for row in rows]


def test_letter_spaced_words_and_numbers_stay_whole(sheet, read):
    sheet.canvas.setFont("Helvetica", 6)
    for index, row in enumerate(ROWS):
        for x, cell in zip((50, 120, 170), row, strict=True):
            sheet.canvas.drawString(x, 700 - 9 * index, cell, charSpace=1)
    assert read() == [ROWS]


def test_ranges_and_bracketed_shares_between_two_rules_are_rows(sheet, read):
    rows = [
        ["Group", "Cases", "Range"],
        ["Men", "75 (92.2)", "5.4 – 28.1"],
        ["Women", "156 (5.4)", "3.6 – 14.0"],
        ["Boys", "16 (83.6)", "7.9 – 83.5"],
        ["Girls", "53 (94.0)", "6.5 – 88.5"],
    ]
    edges = draw_cells(sheet, (50, 120, 190), rows)
    draw_rules(sheet, (45, 115, 185, 255), [edges[i] for i in (0, 1, 3, 5)])
    assert read() == [rows]


def test_paragraphs_far_apart_are_one_unruled_cell(sheet, read):
    rows = [
        ["Measure", "Effect", "Cost"],
        ["Training", "Fewer faults¶Less waste", "Paid by the|firm in the|first year"],
        ["Audits", "Better records", "Shared.¶Falls with time."],
    ]
    draw_cells(sheet, (50, 120, 220), rows, padding=8, paragraph_gap=8)
    assert read() == [unbroken(rows)]


def test_a_first_row_that_wraps_is_not_cut_into_header_and_body(sheet, read):
    rows = [
        ["Staff|training", "Fewer faults in|the first year", "Firm"],
        ["Audits", "Better records", "State"],
        ["Grants", "More machines", "Region"],
    ]
    draw_cells(sheet, (50, 120, 220), rows, padding=3)
    assert read() == [unbroken(rows)]


def test_the_dashes_of_a_list_are_no_column(sheet, read):
    rows = [["Measure", "Effect"], ["Training", "- Fewer faults"], ["Audits", "- Better records"]]
    for index, (name, effect) in enumerate(rows):
        sheet.text(50, 100 + 14 * index, name, size=8)
        for x, text in zip((120, 135), effect.split(" ", 1), strict=False):
            sheet.text(x, 100 + 14 * index, text, size=8)
    assert read() == [rows]


def test_lists_drawn_as_the_cells_of_one_ruled_row_stay_one_row(sheet, read):
    rows = [["Strengths", "Risks"], ["Low cost|Short lead time|Local staff", "Dust|Heat|Old tools"]]
    draw_rules(sheet, (45, 145, 245), draw_cells(sheet, (50, 150), rows))
    assert read() == [unbroken(rows)]


def test_text_columns_between_two_rules_stay_apart(sheet, read):
    rows = [
        ["Measure", "Effect", "Paid by"],
        ["Training", "Fewer faults", "The firm"],
        ["Audits", "Better records", "The state"],
    ]
    draw_rules(sheet, (45, 115, 300), draw_cells(sheet, (50, 120, 220), rows, padding=3))
    assert read() == [rows]


def test_a_page_frame_with_a_ruled_footer_does_not_swallow_the_table(sheet, read):
    y = sheet.prose(50, 50, 480, PROSE * 12, Style())
    sheet.table(50, y + 10, ROWS, Style(rules="booktabs"))
    draw_rules(sheet, (30, 570), (30, 790, 810))
    sheet.rule(300, 790, 300, 810)
    sheet.text(40, 803, "Annual report")
    sheet.text(400, 803, "Page 3")
    assert ROWS in read()


def test_white_borders_show_beside_thin_strips_of_padding(sheet, read):
    rows = [["Measure", "Effect"], ["Staff|Training", "Fewer|Faults"], ["Audits", "Records"]]
    xs, ys = (46, 116, 186), (100, 110, 130, 140)
    for left, right in pairwise(xs):
        for y in range(100, 140, 10):
            for x, width in ((left, 2), (left + 2, 66), (right - 2, 2)):
                sheet.fill(x, y, width, 10, 0.8)
        for y in ys:
            sheet.fill(left, y - 0.25, 70, 0.5, 1)
    for x in xs:
        sheet.fill(x - 0.25, 100, 0.5, 40, 1)
    for y, texts in (
        (108, rows[0]),
        (118, ["Staff", "Fewer"]),
        (128, ["Training", "Faults"]),
        (138, rows[2]),
    ):
        sheet.text(114 - stringWidth(texts[0], "Helvetica", 7), y, texts[0], size=7)
        sheet.text(118, y, texts[1], size=7)
    assert read() == [unbroken(rows)]


def test_a_heading_beside_the_axis_of_the_one_below_is_not_its_first_line(sheet, read):
    body = [["Area", "Number", "Share"], ["North", "12", "4.5"], ["South", "48", "7.1"]]
    sheet.text(134, 98, "Firms", size=8)
    draw_cells(sheet, (50, 110, 165), body)
    assert read() == [[["", "Firms", ""], *body]]


def test_a_spanning_heading_wraps_beside_a_shorter_one(sheet, read):
    sheet.canvas.setFont("Helvetica", 8)
    for x, y, text in (
        (140, 88, "Firms that took part in"),
        (140, 98, "it"),
        (246, 98, "Other firms"),
    ):
        sheet.canvas.drawCentredString(x, sheet.height - y, text)
    body = [
        ["Area", "Men", "Women", "Men", "Women"],
        ["North", "12", "45", "3", "6"],
        ["South", "48", "71", "9", "2"],
    ]
    draw_cells(sheet, (50, 100, 160, 215, 250), body)
    assert read() == [[["", "Firms that took part in it", "", "Other firms", ""], *body]]


def test_a_short_title_is_not_the_first_line_of_the_label_below(sheet, read):
    rows = [
        ["Sector", "Firms", "Staff"],
        ["Farming, fishing and forestry", "12", "45"],
        ["Trade", "", ""],
        ["   Retail", "48", "71"],
        ["Transport and|storage", "7", "9"],
        ["Mining", "3", "5"],
    ]
    for row, y in zip(rows, (100, 114, 128, 138, 152, 176), strict=True):
        for x, cell in zip((50, 180, 220), row, strict=True):
            for line, text in enumerate(cell.split("|")):
                sheet.text(x, y + 10 * line, text, size=8)
    assert read() == [unbroken(rows)]


def test_a_label_reads_on_beside_the_errors_of_its_figures(sheet, read):
    lines = [
        ["Variable", "Men", "Women"],
        ["Years spent in", "0.75", "0.44"],
        ["higher education", "(0.08)", "(0.05)"],
        ["Age", "0.51", "0.19"],
        ["", "(0.02)", "(0.07)"],
    ]
    draw_cells(sheet, (50, 130, 170), lines)
    lines[1][0], lines[2][0] = "Years spent in higher education", ""
    assert read() == [lines]


RANGES = [
    ["Group", "Cases", "Range"],
    ["Men", "175 (92.2)", "5.4 – 28.1"],
    ["Women", "156 (15.4)", "3.6 – 14.0"],
]


def test_ranges_stay_whole_in_a_fixed_width_font(sheet, read):
    sheet.table(50, 80, RANGES, Style(font="Courier"))
    assert read() == [RANGES]


def test_columns_of_ranges_between_two_rules_stay_apart(sheet, read):
    draw_rules(sheet, (45, 115, 255), draw_cells(sheet, (50, 120, 190), RANGES))
    assert read() == [RANGES]
