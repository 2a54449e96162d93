import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

from extract.readers import formats
from extract.readers.pdf import reader
from tests.extract.pdf.typeset import Sheet, Style


def rows_on(page):
    return [["Type", f"Rating {page}"], [f"Q{page} 15", "9 800"], [f"Q{page} 20", "21 300"]]


def write_pdf(path, pages=1, blank=(), **options):
    sheet = Sheet(path, **options)
    for page in range(1, pages + 1):
        if page not in blank:
            sheet.text(50, 70, f"Guides of kind {'ABCDEFGHIJKL'[page - 1]}")
            sheet.table(50, 80, rows_on(page), Style())
        sheet.next_page()
    sheet.save()
    return path


def test_json_has_heading_line_and_rows(run, tmp_path):
    path = tmp_path / "guides.txt"
    path.write_text("Guides\n\nType\tC\nQX 15\t9 800\n", encoding="utf-8")
    outcome = run("tables", path, "--json")
    assert outcome.code == 0
    assert outcome.json == [
        {"heading": "Guides", "line": 3, "rows": [["Type", "C"], ["QX 15", "9 800"]]}
    ]
    assert run("tables", path).out.splitlines()[:3] == [
        "Table 1, line 3, 2 rows: Guides",
        "  | Type   | C",
        "  | QX 15  | 9 800",
    ]


def test_a_file_without_tables_is_a_negative_answer(run, tmp_path):
    path = tmp_path / "letter.txt"
    path.write_text("Dear customer,\n", encoding="utf-8")
    outcome = run("tables", path, "--json")
    assert (outcome.code, outcome.json) == (1, [])
    assert "no table" in outcome.err


@pytest.mark.parametrize(
    ("pages", "expected"),
    [("2", [2]), ("4, 1-2", [1, 2, 4]), ("11-", [11, 12]), ("2 – 3,3", [2, 3])],
)
def test_pages(run, tmp_path, pages, expected):
    found = run("tables", write_pdf(tmp_path / "a.pdf", 12), "--json", "--pages", pages).json
    assert [(table["line"], table["rows"]) for table in found] == [
        (n, rows_on(n)) for n in expected
    ]


@pytest.mark.parametrize(
    ("pages", "message"),
    [
        ("0", "pages 1 to 3"),
        ("2-9999999", "pages 1 to 3"),
        ("3-1", "backwards"),
        ("two", "“two”"),
        ("", "not a page"),
    ],
)
def test_bad_pages(run, tmp_path, pages, message):
    outcome = run("tables", write_pdf(tmp_path / "a.pdf", 3), "--pages", pages)
    assert outcome.code == 2
    assert message in outcome.err


def test_progress_and_pages_without_text_are_reported_beside_the_result(run, tmp_path):
    outcome = run("tables", write_pdf(tmp_path / "a.pdf", 12, blank=[5]), "--json")
    assert len(outcome.json) == 11
    assert "11 of 12" in outcome.err
    assert "page 5 has no text" in outcome.err


def test_password(run, tmp_path):
    path = write_pdf(tmp_path / "a.pdf", encrypt=StandardEncryption("sesame"))
    assert "--password" in run("tables", path).err
    for wrong in ("barley", "ключ"):
        outcome = run("tables", path, "--password", wrong)
        assert (outcome.code, "password is wrong" in outcome.err) == (2, True)
    assert run("tables", path, "--password", "sesame", "--json").json[0]["rows"] == rows_on(1)


def test_a_pdf_is_known_by_its_content(run, tmp_path):
    assert run("tables", write_pdf(tmp_path / "download"), "--json").json[0]["rows"] == rows_on(1)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.pdf", b"", "empty"),
        ("a.pdf", b"<html>Not found</html>", "not a PDF"),
        ("a.pdf", b"%PDF-1.4\n1 0 obj\n<< /Type /Cat", "cut off"),
        ("a.xlsx", b"Type,C\n", "no workbook"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "save it as XLSX"),
        ("a.csv", b'Type,C\n"QX 15,9800\n', "line 2"),
    ],
)
def test_a_broken_file_is_named_with_its_fault(run, tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    outcome = run("tables", tmp_path / name)
    assert outcome.code == 2
    assert name in outcome.err
    assert message in outcome.err


def test_a_page_without_a_size_is_damage(run, tmp_path):
    path = write_pdf(tmp_path / "a.pdf")
    path.write_bytes(path.read_bytes().replace(b"/MediaBox", b"/MediaBoy"))
    outcome = run("tables", path)
    assert outcome.code == 2
    assert "damaged" in outcome.err


def test_limits(run, tmp_path, monkeypatch):
    text, pdf = tmp_path / "a.csv", write_pdf(tmp_path / "a.pdf", 3)
    text.write_text("a,b\n" * 200_001, encoding="utf-8")
    assert "200,001 rows are over the limit of 200,000" in run("tables", text).err
    monkeypatch.setattr(formats, "MAX_TEXT_BYTES", 1000)
    assert "800,004 bytes are over the limit" in run("tables", text).err
    monkeypatch.setattr(reader, "MAX_PAGES", 2)
    assert "3 pages are over the limit of 2; choose some with --pages" in run("tables", pdf).err
    assert run("tables", pdf, "--pages", "1-2").code == 0


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("row_span_1", ["", "", "Health Net", "126,547"]),
        ("row_span_1", ["GMC", "Sacramento", "Anthem Blue Cross", "164,380"]),
        (
            "column_span_2",
            ["Blood Pressure #", "2400", "Men (≥ 18yrs)", "10%", "95%", "20%", "1728"],
        ),
        (
            "superscript",
            ["Assam", "12.69", "10.02", "-", "2.41", "0.26", "0.08", "-", "-0.06", "0.01", "0.24"],
        ),
        (
            "superscript",
            ["Kerala", "29.03", "24.91 ²", "-", "-", "4.11", "1.77", "-", "0.48", "-", "1.45"],
        ),
        (
            "clockwise_table_1",
            [
                "Pooled",
                "38742",
                "53618",
                "60601",
                "86898",
                "4459",
                "21918",
                "27041",
                "14312",
                "18519",
            ],
        ),
    ],
)
def test_real_files(run, shared, name, row):
    [table] = run("tables", shared / "pdf-samples" / f"{name}.pdf", "--json").json
    assert row in table["rows"]
    assert {len(cells) for cells in table["rows"]} == {len(row)}


@pytest.mark.parametrize(("name", "word"), [("health_protected", "password"), ("image", "scan")])
def test_real_files_that_cannot_be_read(run, shared, name, word):
    outcome = run("tables", shared / "pdf-samples" / f"{name}.pdf")
    assert outcome.code == 2
    assert word in outcome.err
