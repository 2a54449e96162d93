"""Turn records into rows, as a recipe's `emit` and `link` entries say."""

from extract.errors import ExtractError
from extract.figures.reading import FigureReader
from extract.figures.selection import Selection
from extract.figures.store import ROW, Entry, Figure, Key, Store, slug
from extract.recipe_format.model import RATING_ON_SERIES_BASIS, Emit, Recipe
from extract.records.cells import Record, cell_of, fields_in, line_of, matches, render
from extract.records.reshape import Tables
from extract.records.steps import run_steps
from extract.schema import schemas


class Emitter:
    def __init__(self, recipe: Recipe, store: Store, tables: Tables) -> None:
        self.series = {series.id: series for series in recipe.series}
        self.store = store
        self.tables = tables
        self.reader = FigureReader(recipe)

    def run(self, emit: Emit, records: list[Record]) -> None:
        records = run_steps(emit.steps, records, self.tables)
        if emit.where:
            records = [record for record in records if matches(record, emit.where)]
        for table, where in emit.join.items():
            selection = Selection(table, self.store.tables[table].values(), where)
            records = [row for record in records for row in _join(selection, record, emit)]
        if not records and not emit.optional:
            raise ExtractError("no row is left to write")
        written: dict[tuple[Key, str], Figure] = {}
        for record in records:
            self._write(emit, record, written)

    def _write(self, emit: Emit, record: Record, written: dict[tuple[Key, str], Figure]) -> None:
        schema = schemas()[emit.to]
        attributes = self._attributes(emit, record)
        figures = self._figures(emit, record, attributes.get("unit", ""))
        if schema.own_sources and not figures:
            return
        key = self.store.key(emit.to, attributes)
        if not key[0]:
            raise ExtractError(f"line {line_of(record)}: {schema.key[0]} is empty")
        if emit.fallback and schema.own_sources and key in self.store.tables[emit.to]:
            return
        try:
            entry = self.store.entry(emit.to, attributes)
        except ExtractError as error:
            raise ExtractError(f"line {line_of(record)}: {error}") from error
        for name, figure in figures.items():
            column = self._rating_column(entry) if name == RATING_ON_SERIES_BASIS else name
            if emit.fallback and column in entry.figures:
                continue
            earlier = written.setdefault((key, column), figure)
            if earlier.value != figure.value:
                raise ExtractError(
                    f"lines {earlier.line} and {figure.line} give {'|'.join(key)} two values "
                    f"for {column}: {earlier.value} and {figure.value}"
                )
            self.store.add_figure(emit.to, entry, column, figure)

    def _attributes(self, emit: Emit, record: Record) -> dict[str, str]:
        attributes = {}
        for name, template in emit.set.items():
            text = render(template, record).strip()
            if text:
                attributes[name] = slug(text) if name == "id" or name.endswith("_id") else text
        if len(self.series) == 1 and "series" in schemas()[emit.to].columns:
            attributes.setdefault("series", next(iter(self.series)))
        return attributes

    def _figures(self, emit: Emit, record: Record, row_unit: str) -> dict[str, Figure]:
        schema = schemas()[emit.to]
        if emit.source and not schema.figures:
            used = [cell_of(record, name) for text in emit.set.values() for name in fields_in(text)]
            return {ROW: self.reader.source(emit.source, record, used)}
        figures = {}
        for name, spec in emit.figures.items():
            column = schema.columns["c100_n" if name == RATING_ON_SERIES_BASIS else name]
            text_only = column.type == "text-figure"
            figure = self.reader.read(spec, record, column.unit or row_unit, text_only)
            if figure and figure.is_text and not (text_only or "text" in schema.columns):
                raise ExtractError(f"line {figure.line}: “{figure.printed}” is not a number")
            if figure:
                figures[name] = figure
        return figures

    def _rating_column(self, entry: Entry) -> str:
        series = self.series.get(entry.attributes.get("series", ""))
        if series is None:
            raise ExtractError(f"set.series must name one of {', '.join(self.series)}")
        return f"c{series.rating_basis_km}_n"


def _join(selection: Selection, record: Record, emit: Emit) -> list[Record]:
    joined = selection.joined(record)
    if not joined and not emit.optional:
        wanted = ", ".join(f"{n} = {render(p, record)}" for n, p in selection.where.items())
        raise ExtractError(f"line {line_of(record)}: no row of {selection.table} has {wanted}")
    return joined
