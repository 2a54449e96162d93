"""Where tables are: among prose, beside each other, turned, and over several pages."""

from collections import Counter

import pdfplumber
import pytest

from extract.document import Row, Table
from extract.readers.formats import ReadOptions, read_document
from tests.extract.pdf.corpus import RULES, make_page, read_tables, score
from tests.extract.pdf.typeset import SPAN, Sheet, Style

HEADER = ["Type", "Height", "Rating"]
SMALL = [["QX 15", "24", "9 800"], ["QX 20", "30", "21 300"], ["QX 25", "36", "28 700"]]
LARGE = [["QX 30", "42", "39 100"], ["QX 35", "48", "52 600"], ["QX 45", "60", "88 200"]]
SENTENCE = "The ratings in this table hold for a travel of 100 km under a steady load. "


@pytest.fixture
def path(tmp_path):
    return tmp_path / "page.pdf"


@pytest.mark.parametrize("rules", RULES)
def test_prose_and_tables_come_in_reading_order_with_headings(path, rules):
    sheet, style = Sheet(path), Style(rules=rules)
    sheet.text(50, 60, "Small guides", "Helvetica-Bold", 9)
    y = sheet.table(50, 68, [HEADER, *SMALL], style)
    sheet.text(50, y + 16, SENTENCE, size=8)
    sheet.text(50, y + 34, "Large guides", "Helvetica-Bold", 9)
    sheet.table(50, y + 42, [HEADER, *LARGE], style)
    sheet.save()
    assert read_document(path, ReadOptions()).blocks == (
        Row(1, ("Small guides",)),
        Table("Small guides", tuple(Row(1, tuple(row)) for row in [HEADER, *SMALL])),
        Row(1, (SENTENCE.strip(),)),
        Row(1, ("Large guides",)),
        Table("Large guides", tuple(Row(1, tuple(row)) for row in [HEADER, *LARGE])),
    )


@pytest.mark.parametrize("spaces", [True, False])
def test_two_columns_of_justified_prose_are_read_in_turn_and_are_no_table(path, spaces):
    sheet, texts = Sheet(path), [SENTENCE * 6, "Grease the carriage before it first runs. " * 9]
    for x, text in zip((50, 230), texts, strict=True):
        sheet.prose(x, 60, 160, text, Style(spaces=spaces), justify=True)
    sheet.save()
    document = read_document(path, ReadOptions())
    assert document.tables == []
    assert " ".join(row.cells[0] for row in document.blocks) == "".join(texts).strip()


@pytest.mark.parametrize("rules", RULES)
def test_tables_side_by_side_stay_apart(path, rules):
    sheet = Sheet(path)
    sheet.table(50, 80, [HEADER, *SMALL], Style(rules=rules))
    sheet.table(200, 80, [HEADER, *LARGE], Style(rules=rules))
    sheet.save()
    assert read_tables(path) == [[HEADER, *SMALL], [HEADER, *LARGE]]


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("order", ["cells", "lines"])
@pytest.mark.parametrize("valign", ["top", "middle"])
def test_wrapped_cells_come_back_whole(path, rules, order, valign):
    rows = [
        ["Seal", "Use", "Drag"],
        [
            "Double lip with a steel scraper",
            "Chips and coolant near the cutting edge of a tool",
            "12",
        ],
        ["Low friction", "Clean rooms", "2"],
        ["Standard", "Dust in a workshop or in a packing hall", "5"],
    ]
    sheet = Sheet(path)
    sheet.table(50, 80, rows, Style(rules=rules, order=order, valign=valign, wrap=70, align="left"))
    sheet.save()
    assert read_tables(path) == [rows]


@pytest.mark.parametrize("rules", ["grid", "booktabs", "none"])
def test_a_spanning_heading_is_in_its_first_column(path, rules):
    rows = [
        ["Type", "Outer dimensions", SPAN, SPAN, "Load ratings", SPAN],
        ["", "H", "W", "L", "C", "C0"],
        ["QX 15", "24", "47", "58", "9 800", "12 100"],
        ["QX 20", "30", "63", "75", "21 300", "27 400"],
    ]
    sheet = Sheet(path)
    sheet.table(50, 80, rows, Style(rules=rules, align="centre"), header=2)
    sheet.save()
    assert read_tables(path) == [[[cell.replace(SPAN, "") for cell in row] for row in rows]]


def test_a_label_centred_beside_ruled_rows_is_in_the_first_of_them(path):
    sheet = Sheet(path)
    sheet.table(100, 80, [HEADER, *SMALL], Style())
    sheet.text(50, 89.2, "Style", size=8)
    sheet.text(50, 115.9, "Flange", size=8)
    for row in range(5):
        sheet.rule(100 if row in (2, 3) else 45, 80 + 13.36 * row, 210, 80 + 13.36 * row)
    sheet.save()
    assert [row[0] for row in read_tables(path)[0]] == ["Style", "Flange", "", ""]


@pytest.mark.parametrize("padding", [1, 2, 6])
@pytest.mark.parametrize("group", [2, 3, 4])
def test_labels_centred_beside_unruled_rows_open_their_groups(path, group, padding):
    sheet, pitch = Sheet(path), 9.36 + 2 * padding
    sheet.table(100, 80, [HEADER, *SMALL, *LARGE], Style(pad_y=padding))
    for label, row in (("Style", 0), ("Flange", (1 + group) / 2), ("Slim", (7 + group) / 2)):
        sheet.text(50, 87.2 + padding + row * pitch, label, size=8)
    sheet.save()
    labels = ["Style", "Flange", *[""] * (group - 1), "Slim", *[""] * (5 - group)]
    rows = zip(labels, [HEADER, *SMALL, *LARGE], strict=True)
    assert read_tables(path) == [[[label, *row] for label, row in rows]]


@pytest.mark.parametrize("rules", ["grid", "stripes"])
@pytest.mark.parametrize("degrees", [90, 180, 270])
@pytest.mark.parametrize("whole_page", [True, False])
def test_a_turned_table_is_read_upright(path, rules, degrees, whole_page):
    sheet = Sheet(path, (600, 600))
    if whole_page:
        sheet.canvas.setPageRotation(degrees)
    else:
        sheet.prose(20, 10, 560, SENTENCE * 4, Style())
        sheet.canvas.translate(300, 300)
        sheet.canvas.rotate(degrees)
        sheet.canvas.translate(-300, -300)
    sheet.table(200, 250, [HEADER, *SMALL], Style(rules=rules))
    sheet.save()
    assert read_tables(path) == [[HEADER, *SMALL]]


@pytest.mark.parametrize("rules", ["grid", "none"])
def test_turned_headings_stand_above_their_columns(path, rules):
    sheet, header = Sheet(path), ["Type", "Assembly height", "Dynamic rating"]
    sheet.table(50, 150, SMALL, Style(rules=rules), header=0)
    sheet.text(55, 146, header[0], size=8)
    for x, text in zip((95, 122), header[1:], strict=True):
        sheet.canvas.saveState()
        sheet.canvas.translate(x, sheet.height - 146)
        sheet.canvas.rotate(90)
        sheet.canvas.drawString(0, 0, text)
        sheet.canvas.restoreState()
    for x in (50, 82.7, 101.6, 136) if rules == "grid" else ():
        sheet.rule(x, 80, x, 150)
    sheet.save()
    assert read_tables(path) == [[header, *SMALL]]


def two_pages(path, first, second, rules="stripes", title="", header=1):
    sheet = Sheet(path)
    for page, rows in enumerate((first, second), start=1):
        sheet.text(50, 30, "Guide catalog")
        if page == 1 or title:
            sheet.text(50, 70, title if page == 2 else "Series 1")
        sheet.table(50, 80, rows, Style(rules=rules), header=header if page == 2 else 1)
        sheet.text(300, 800, f"Page {page}")
        sheet.next_page()
    sheet.save()
    return read_tables(path)


@pytest.mark.parametrize("rules", ["grid", "stripes"])
@pytest.mark.parametrize("title", ["", "Series 1 (continued)"])
@pytest.mark.parametrize("repeated", [[], [HEADER]])
def test_a_table_runs_on_and_each_row_keeps_its_page(path, rules, title, repeated):
    tables = two_pages(path, [HEADER, *SMALL], [*repeated, *LARGE], rules, title, len(repeated))
    assert tables == [[HEADER, *SMALL, *LARGE]]
    [table] = read_document(path, ReadOptions()).tables
    assert [row.line for row in table.rows] == [1, 1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize("title", ["Series 2", "Series 8", "Long carriages"])
def test_a_table_under_a_title_of_its_own_does_not_run_on(path, title):
    tables = two_pages(path, [HEADER, *SMALL], [HEADER, *LARGE], title=title)
    assert tables == [[HEADER, *SMALL], [HEADER, *LARGE]]


@pytest.mark.parametrize("key_repeated", [False, True])
def test_the_facing_page_adds_columns(path, key_repeated):
    left, more = [HEADER, *SMALL], [["Mass", "Width"], ["0,2", "47"], ["0,4", "63"], ["0,7", "70"]]
    right = [row[:key_repeated] + cells for row, cells in zip(left, more, strict=True)]
    assert two_pages(path, left, right) == [[a + b for a, b in zip(left, more, strict=True)]]


def test_other_parts_on_the_facing_page_are_not_joined(path):
    right = [["Type", "Mass"], ["QX 30", "1,1"], ["QX 35", "1,6"], ["QX 45", "2,9"]]
    assert two_pages(path, [HEADER, *SMALL], right) == [[HEADER, *SMALL], right]


def test_the_corpus_comes_back_whole_and_no_letter_or_digit_is_lost(path):
    total = Counter()
    for seed in range(500, 530):
        tables, traits = make_page(path, seed)
        document = read_document(path, ReadOptions())
        total += score(tables, [[row.cells for row in table.rows] for table in document.tables])
        rows = [row for block in document.blocks for row in getattr(block, "rows", [block])]
        read = Counter(filter(str.isalnum, "".join(cell for row in rows for cell in row.cells)))
        with pdfplumber.open(path) as pdf:
            drawn = Counter(c["text"] for c in pdf.pages[0].chars if c["text"].isalnum())
        assert read <= drawn if traits["doubled bold"] else read == drawn, seed
    assert total["right cells"] / total["cells"] > 0.95
    assert total["right cells"] / total["returned cells"] > 0.95
