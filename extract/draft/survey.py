"""Pick a document's carriage tables, and see how it writes its numbers."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from extract.document import Document, Table
from extract.draft.headers import SIZE, TYPE, Guess, Heading, guess_columns, is_about_rails
from extract.markup import plain, plain_row

RATINGS = ("c_n", "c50_n", "c100_n", "c0_n")

_NUMBER = re.compile(r"\d[\d .,']*")
_MOST_HEADER_ROWS = 5


@dataclass(frozen=True)
class Survey:
    """One table in plain text, with a guess for each column."""

    table: Table
    header: list[str]
    headings: list[Heading]
    guesses: list[Guess]
    body: list[list[str]]

    def column(self, meaning: str) -> list[str]:
        found = [index for index, guess in enumerate(self.guesses) if guess.meaning == meaning]
        return [row[found[0]] for row in self.body if any(row[1:])] if found else []

    @property
    def keys(self) -> set[str]:
        return set(self.column(TYPE) or self.column(SIZE)) - {""}

    @property
    def has_ratings(self) -> bool:
        return bool(self.keys) and any(guess.meaning in RATINGS for guess in self.guesses)


def carriage_tables(document: Document) -> list[Survey]:
    """The tables with load ratings, and those that give more figures for the same parts."""
    surveys = list(_surveys(document))
    rated = {key for survey in surveys if survey.has_ratings for key in survey.keys}
    return [survey for survey in surveys if survey.has_ratings or _adds_figures(survey, rated)]


def _adds_figures(survey: Survey, rated: set[str]) -> bool:
    figures = any(guess.meaning not in ("", TYPE, SIZE) for guess in survey.guesses)
    rails = is_about_rails(f"{survey.table.heading} {survey.headings[0].label}")
    # Rails come in the same sizes, so sizes alone do not show that these are the same parts.
    return figures and not rails and bool(survey.column(TYPE)) and survey.keys <= rated


def _surveys(document: Document) -> Iterator[Survey]:
    previous: Survey | None = None
    for block in document.blocks:
        survey = _survey(block) if isinstance(block, Table) else None
        if survey and previous and survey.header == previous.header:
            previous.body.extend(survey.body)  # a recipe reads on through a repeated header
            continue
        previous = survey
        if survey:
            yield survey


def _survey(table: Table) -> Survey | None:
    width = max(len(row.cells) for row in table.rows)
    rows = [[*map(plain, row.cells), *[""] * (width - len(row.cells))] for row in table.rows]
    count = next((i for i, row in enumerate(rows) if any(map(_NUMBER.fullmatch, row[1:]))), 0)
    while count > 1 and not any(rows[count - 1][1:]):
        count -= 1
    if not 0 < count <= _MOST_HEADER_ROWS:
        return None
    headings = _headings(rows[:count])
    guesses = guess_columns(headings)
    named = {guess.meaning for guess in guesses}
    if TYPE not in named and not guesses[0].meaning and re.search("[A-Za-z]", rows[-1][0]):
        guesses[0] = Guess(TYPE)
    header = [plain_row(row.cells) for row in table.rows[:count]]
    return Survey(table, header, headings, guesses, rows[count:])


def _headings(header: list[list[str]]) -> list[Heading]:
    """A merged cell's text is in its first column, so the columns after it inherit it."""
    headings = []
    for column in range(len(header[0])):
        stack = [row[column] for row in header]
        top = next((index for index, cell in enumerate(stack) if cell), len(stack))
        spanning = [next(filter(None, row[column:0:-1]), "") for row in header[:top]]
        # The text above the first column of a group speaks of the whole group.
        shared = (
            top < len(header) - 1 and column + 1 < len(header[0]) and _spans(header, top, column)
        )
        own = tuple(filter(None, stack[top + shared :]))
        headings.append(Heading(own, tuple(filter(None, spanning + stack[top : top + shared]))))
    return headings


def _spans(header: list[list[str]], row: int, column: int) -> bool:
    below = header[row + 1]
    return not header[row][column + 1] and bool(below[column] and below[column + 1])


def number_marks(surveys: Iterable[Survey]) -> tuple[str, str]:
    """The decimal mark and the thousands mark; the first is empty if the figures leave it open."""
    cells = [cell for s in surveys for row in s.body for cell in row if _NUMBER.fullmatch(cell)]
    grouped = {
        mark
        for mark in ",."
        for cell in cells
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?:[^{mark}]\d+)?", cell)
    }
    decimals = {
        found[1]
        for cell in cells
        if (found := re.search(r"([.,])(?:\d{1,2}|\d{4,})$", cell) or re.match(r"0([.,])", cell))
    }
    if len(decimals) == 1:
        decimal = decimals.pop()
        return decimal, "".join(grouped - {decimal})
    return ("", "") if grouped else ("," if "," in decimals else ".", "")
