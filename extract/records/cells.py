"""A cell that remembers where it was printed, and the ways in which recipes refer to cells."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import NamedTuple

from extract.errors import ExtractError
from extract.markup import split_marks
from extract.patterns import matches_whole

TRUST = {"printed": 0, "rebuilt": 1, "derived": 2, "corrected": 3, "suspect": 4, "missing": 5}
"""Statuses from most to least trustworthy."""
_FIELD = re.compile(r"\{([^{}\d,][^{}]*)\}")


class Cell(NamedTuple):
    text: str
    line: int | None = None
    printed: str = ""
    marks: str = ""
    status: str = "printed"
    note: str = ""
    likely: str = ""

    @classmethod
    def read(cls, printed: str, line: int) -> "Cell":
        text, marks = split_marks(printed)
        return cls(text, line, printed, marks)

    @property
    def blank(self) -> bool:
        """Empty or dashed: the catalog gives nothing here."""
        return not self.text.strip("-")


Record = dict[str, Cell]


def least_trusted(cells: Iterable[Cell]) -> Cell:
    return max(cells, key=lambda cell: TRUST[cell.status])


def cell_of(record: Mapping[str, Cell], name: str) -> Cell:
    """The named cell; `name.marks` is its footnote marks."""
    cell = record.get(name)
    if cell is not None:
        return cell
    if name.endswith(".marks"):
        marked = cell_of(record, name.removesuffix(".marks"))
        return marked._replace(text=marked.marks)
    raise ExtractError(f"there is no column “{name}”; the columns are {', '.join(record)}")


def line_of(record: Record) -> int | None:
    return max((cell.line for cell in record.values() if cell.line), default=None)


@cache
def _pieces(template: str) -> list[str]:
    return _FIELD.split(template)


@cache
def fields_in(template: str) -> tuple[str, ...]:
    return tuple(_pieces(template)[1::2])


def render(template: str, record: Record, quote: Callable[[str], str] = str) -> str:
    """Put each `{column}` of the record into the template."""
    if "{" not in template:
        return template
    filled = _pieces(template).copy()
    for index in range(1, len(filled), 2):
        name = filled[index]
        filled[index] = quote((record.get(name) or cell_of(record, name)).text)
    return "".join(filled)


def matches(record: Record, where: Mapping[str, str]) -> bool:
    for name, pattern in where.items():
        text = (record.get(name) or cell_of(record, name)).text
        if not matches_whole(render(pattern, record, re.escape), text):
            return False
    return True
