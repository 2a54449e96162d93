"""Write the drafted recipe as TOML, with each guess beside the header that led to it."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

from extract.document import Document
from extract.draft.headers import SIZE, TYPE, Guess
from extract.draft.survey import Survey, carriage_tables, number_marks
from extract.errors import ExtractError
from extract.figures.store import slug
from extract.printed.search import Lines


@dataclass(frozen=True)
class Facts:
    """What only the user can say."""

    maker: str
    series: str
    rolling_element: str = "ball"
    basis_km: int | None = None


@dataclass(frozen=True)
class Draft:
    text: str
    open_points: list[str]


def draft_recipe(document: Document, name: str, facts: Facts) -> Draft:
    surveys = carriage_tables(document)
    if not surveys:
        raise ExtractError(
            f"{name}: no table has both a type or size column and a load rating (C, C0); "
            "`linguide tables` shows what it has"
        )
    if not slug(facts.series):
        raise ExtractError(f"--series: “{facts.series}” needs a Latin letter or a digit")
    writer = _Writer(Lines(document), facts)
    lines = list(writer.head(surveys))
    for number, survey in enumerate(surveys, start=1):
        lines += writer.table(survey, number)
    return Draft("\n".join(lines) + "\n", writer.open_points)


def _quoted(text: str) -> str:
    return f"'{text}'" if "\\" in text and "'" not in text else json.dumps(text, ensure_ascii=False)


def _pattern(lines: list[str]) -> str:
    escaped = (re.sub(r"([\\.^$*+?{}\[\]|()])", r"\\\1", line) for line in lines)
    return "^" + r"\n".join(escaped) + "$"


class _Writer:
    def __init__(self, lines: Lines, facts: Facts) -> None:
        self.lines, self.facts = lines, facts
        self.open_points: list[str] = []

    def _open(self, line: str, point: str) -> str:
        """A line that stays a comment until the user has filled it in."""
        self.open_points.append(point)
        return f"# {line}  # TO DO: {point}"

    def head(self, surveys: list[Survey]) -> Iterator[str]:
        facts = self.facts
        decimal, thousands = number_marks(surveys)
        yield "# Drafted by `linguide draft`. Check every column and unit against the catalog."
        yield "\n[catalog]"
        yield f"title = {_quoted(facts.series)}"
        yield f"maker = {_quoted(facts.maker)}"
        if decimal:
            yield f'decimal = "{decimal}"'
        else:
            yield self._open(
                'decimal = ""', "give the decimal mark; the figures can be read both ways"
            )
        if thousands:
            yield f'thousands = "{thousands}"'
        yield "\n[[series]]"
        yield f'id = "{slug(facts.series)}"'
        yield f"name = {_quoted(facts.series)}"
        yield f'rolling_element = "{facts.rolling_element}"  # ball, roller or track-roller'
        if facts.basis_km:
            yield f"rating_basis_km = {facts.basis_km}"
        else:
            yield self._open(
                "rating_basis_km =",
                "give the rating basis, 50 or 100 km, from the catalog's life formula",
            )

    def table(self, survey: Survey, number: int) -> Iterator[str]:
        names = [guess.meaning or "_" for guess in survey.guesses]
        yield "\n[[table]]"
        yield f'name = "carriages-{number}"'
        yield from self._place(survey)
        yield f"header_rows = {len(survey.header)}"
        if any(not any(row[1:]) for row in survey.body):
            yield "skip = '^[^|]*$'  # rows with only a label"
        yield "columns = ["
        for name, heading in zip(names, survey.headings, strict=True):
            yield f'    "{name}",'.ljust(28) + f"# {heading.label}".rstrip()
        yield "]"
        yield from _steps(survey)
        yield "\n[[table.emit]]"
        yield 'to = "carriages"'
        yield from self._naming(survey)
        for guess, heading in zip(survey.guesses, survey.headings, strict=True):
            if guess.meaning not in ("", TYPE, SIZE):
                yield self._figure(guess, f"“{heading.label}” in carriages-{number}")

    def _figure(self, guess: Guess, place: str) -> str:
        line = f'figures.{guess.meaning} = {{ column = "{guess.meaning}", unit = "%s" }}'
        if guess.unit:
            return line % guess.unit
        if guess.meaning.endswith("_mm"):
            return line % "mm" + "  # the header has no unit"
        return self._open(line % "?", f"give the unit of {place}")

    def _place(self, survey: Survey) -> Iterator[str]:
        """Of several tables with one header, this one is told by its title or by counting."""
        header, lines = _pattern(survey.header), self.lines
        top = next(i for i, row in enumerate(lines.rows) if row is survey.table.rows[0])
        earlier = sum(index < top for index, _ in lines.matches(header, 0))
        title = _pattern([survey.table.heading])
        start = lines.find(title, 0) if survey.table.heading else None
        if earlier and start is not None and lines.find(header, start) == top:
            yield f"heading = {_quoted(title)}"
        elif earlier:
            yield f"heading = [{', '.join([_quoted(header)] * (earlier + 1))}]"
        yield f"header = {_quoted(header)}"

    def _naming(self, survey: Survey) -> Iterator[str]:
        types, series = survey.column(TYPE), re.sub("[{}]", "", self.facts.series)
        part = "{type}" if types else "{size}"
        if (
            types
            and survey.column(SIZE)
            and not all(re.search(r"\d", text) for text in types if text)
        ):
            part = "{type} {size}"
        has_series = types and all(slug(text).startswith(slug(series)) for text in types if text)
        yield f"set.id = {_quoted(part if has_series else f'{slug(series)} {part}')}"
        yield f"set.designation = {_quoted(part if part == '{type}' else f'{series} {part}')}"
        yield 'set.size = "{size}"'


def _steps(survey: Survey) -> Iterator[str]:
    merged = [name for name in (TYPE, SIZE) if "" in survey.column(name)]
    steps = [f'{{ do = "fill", columns = {json.dumps(merged)} }}'] if merged else []
    if not survey.column(SIZE):
        steps.append(r"""{ do = "parse", column = "type", pattern = '\D*(?P<size>\d+).*' }""")
    if steps:
        yield f"steps = [{', '.join(steps)}]"
