"""Typeset the stored printed tables with reportlab's own table layout."""

import re
from xml.sax.saxutils import escape

from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from extract.markup import plain

LOOKS = {
    "ruled": [("GRID", (0, 0), (-1, -1), 0.4, "black")],
    "striped": [("ROWBACKGROUNDS", (0, 0), (-1, -1), ["white", "lightgrey"])],
    "unruled": [],
}
_SIZE = 7
_SCRIPTS = [
    (r" ?_\{(.*?)\}", "sub"),
    (r"_(\w)", "sub"),
    (r" ?&lt;sub&gt;(.*?)&lt;/sub&gt;", "sub"),
    (r" ?\^\{(.*?)\}", "super"),
    (r" ?&lt;sup&gt;(.*?)&lt;/sup&gt;", "super"),
]


def stored_rows(root, catalog, name):
    """The header rows and body rows of one table in data/tables, all equally long."""
    text = (root / "data" / "tables" / f"{catalog}.tsv").read_text(encoding="utf-8")
    found = [line.split("\t") for line in text.splitlines() if line.startswith(f"{name}\t")]
    width = max(map(len, found))
    padded = [row + [""] * (width - len(row)) for row in found]
    return [[row[3:] for row in padded if row[1] == role] for role in ("header", "row")]


def _paragraph(cell, column, font):
    text = escape(cell.replace("$", ""))
    for pattern, tag in _SCRIPTS:
        text = re.sub(pattern, rf"<{tag}>\1</{tag}>", text)
    centred = int(column > 0)
    return Paragraph(
        text, ParagraphStyle("cell", fontName=font, fontSize=_SIZE, leading=9, alignment=centred)
    )


def write_pdf(path, title, header, body, look):
    """A table too long for its page runs on under a repeated header."""
    rows = [*header, *body]
    widths = [
        max(stringWidth(plain(cell), "Helvetica-Bold", _SIZE) for cell in column) + 16
        for column in zip(*rows, strict=True)
    ]
    cells = [
        [
            _paragraph(cell, column, "Helvetica-Bold" if index < len(header) else "Helvetica")
            for column, cell in enumerate(row)
        ]
        for index, row in enumerate(rows)
    ]
    table = Table(cells, widths, style=LOOKS[look], repeatRows=len(header), hAlign="LEFT")
    heading = Paragraph(title, ParagraphStyle("title", fontSize=11, spaceAfter=12))
    SimpleDocTemplate(str(path), pagesize=(sum(widths) + 200, 700)).build([heading, table])
