"""What spreadsheets have in common: a grid of cells in which titles and tables lie."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from extract.document import Row, Table
from extract.readers.text import read_text

_BREAK_BETWEEN_DIGITS = re.compile(r"(?<=\d) *(?:[\n\t]|<br */?>)\s*(?=\d)")


def one_line(cell: str) -> str:
    """A cell on one line. Figures on lines of their own stay apart: 25 over 300 is not 25 300."""
    return " ".join(_BREAK_BETWEEN_DIGITS.sub("; ", unicodedata.normalize("NFC", cell)).split())


def sheet_blocks(rows: Mapping[int, Sequence[str]]) -> tuple[Table | Row, ...]:
    """Tables and prose from all rows, blank ones too, each under its line number.

    Rows are grouped by the same rules as in text.
    """
    cleaned = [[one_line(cell) for cell in cells] for cells in rows.values()]
    margin = min((i for cells in cleaned for i, cell in enumerate(cells) if cell), default=0)
    text = "\n".join("\t".join(cells[margin:]).rstrip("\t") for cells in cleaned)
    lines = list(rows)

    def restored(row: Row, width: int) -> Row:
        return Row(lines[row.line - 1], row.cells + ("",) * (width - len(row.cells)))

    blocks: list[Table | Row] = []
    for block in read_text(text).blocks:
        if isinstance(block, Table):
            width = max(len(row.cells) for row in block.rows)
            blocks.append(Table(block.heading, tuple(restored(row, width) for row in block.rows)))
        else:
            blocks.append(restored(block, 1))
    return tuple(blocks)
