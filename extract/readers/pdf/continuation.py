"""Put the pages together, joining tables that run on to the next or the facing page."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from extract.document import Document, Row, Table
from extract.readers.pdf import tolerances, wording
from extract.readers.pdf.layout import Block
from extract.readers.pdf.shapes import PageTable
from extract.readers.text import heading_above

_CONTINUED = re.compile(
    r"\b(?:continued|continua(?:tion|ción|zione)?|cont['’]?d|cont|segue|seguito|suite|fortsetzung)\W*$",
    re.I,
)
_PAGE_NUMBER = re.compile(
    r"\W*(?:p(?:age|agina|ágina|\.)?|seite)?\W*\d+(?:\s*(?:/|of)\s*\d+)?\W*", re.I
)
_NUMBER_APART = re.compile(r"^\d+\t|\t\d+$")
_MARGIN_LINES = 3


@dataclass(frozen=True)
class _OpenTable:
    """The last table so far: its place among the blocks, and its part on the latest page."""

    index: int
    page: int
    part: PageTable
    page_lines: list[str]
    lines_below: list[str]


def join_pages(pages: Iterable[tuple[int, list[Block]]]) -> Document:
    blocks: list[Table | Row] = []
    last: _OpenTable | None = None
    for number, page in pages:
        lines = [block for block in page if isinstance(block, str)]
        above: list[str] = []
        for block in page:
            if isinstance(block, str):
                blocks.append(Row(number, (block,)))
                above.append(block)
                if last and last.page == number:
                    last.lines_below.append(block)
                continue
            if (
                last
                and _may_go_on(last, number, above, lines)
                and _join(blocks, last, block, number)
            ):
                index = last.index
            else:
                index = len(blocks)
                rows = tuple(Row(number, tuple(cells)) for cells in block.rows)
                blocks.append(Table(heading_above(blocks), rows))
            last = _OpenTable(index, number, block, lines, [])
    return Document(tuple(blocks))


def _is_page_furniture(line: str, other_page: list[str]) -> bool:
    """A page number, or a line that the other page has too.

    Only a number set far apart counts as the page's: "Size 15" and "Size 20" are two titles.
    """
    others = {_NUMBER_APART.sub("", other) for other in other_page}
    return bool(_PAGE_NUMBER.fullmatch(line)) or _NUMBER_APART.sub("", line) in others


def _may_go_on(last: _OpenTable, page: int, above: list[str], lines: list[str]) -> bool:
    """Only running heads, page numbers and "continued" may stand between the two parts."""
    if page != last.page + 1:
        return False
    if any(_CONTINUED.search(line) for line in above[-_MARGIN_LINES:]):
        return True
    return all(_is_page_furniture(line, last.page_lines) for line in above) and all(
        _is_page_furniture(line, lines) or _CONTINUED.search(line) for line in last.lines_below
    )


def _join(blocks: list[Table | Row], last: _OpenTable, part: PageTable, page: int) -> bool:
    table = blocks[last.index]
    if not isinstance(table, Table):
        return False
    rows = _run_on(table, last.part, part, page) or _facing(table, last.part, part)
    if rows:
        blocks[last.index] = replace(table, rows=rows)
    return bool(rows)


def _header_rows(rows: list[list[str]]) -> int:
    return next((i for i, row in enumerate(rows) if wording.has_figures(row[1:])), 1)


def _run_on(table: Table, before: PageTable, part: PageTable, page: int) -> tuple[Row, ...]:
    first = [list(row.cells) for row in table.rows]
    if len(first[0]) != len(part.rows[0]):
        return ()
    header = _header_rows(part.rows)
    if header and part.rows[:header] != first[:header]:
        return ()
    if not header and abs(part.width - before.width) > tolerances.RUN_ON_WIDTH_SHARE * before.width:
        return ()
    return table.rows + tuple(Row(page, tuple(cells)) for cells in part.rows[header:])


def _facing(table: Table, left: PageTable, right: PageTable) -> tuple[Row, ...]:
    """The same rows at the same heights, under other headings, are the table's right half."""
    header = _header_rows(right.rows)
    if not len(table.rows) == len(left.rows) == len(right.rows) > header + 1 or not header:
        return ()
    heights = zip(left.row_tops[header:], right.row_tops[header:], strict=True)
    if any(abs(one - other) > tolerances.SAME_PLACE_PT for one, other in heights):
        return ()
    key_repeated = [row.cells[0] for row in table.rows] == [row[0] for row in right.rows]
    has_own_key = not all(wording.is_value(row[0]) for row in right.rows[header:] if row[0])
    same_start = [row[0] for row in right.rows[:header]] == [
        row.cells[0] for row in table.rows[:header]
    ]
    labels = {cell for cell in right.rows[0] if cell}
    same_labels = len(labels.intersection(table.rows[0].cells)) * 2 > len(labels)
    if not key_repeated and (has_own_key or same_start or same_labels):
        return ()
    return tuple(
        Row(row.line, row.cells + tuple(more[key_repeated:]))
        for row, more in zip(table.rows, right.rows, strict=True)
    )
