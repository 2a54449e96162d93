"""Select rows that a recipe has already made, to join them to a record."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from extract.errors import ExtractError
from extract.figures.reading import JOINED
from extract.figures.store import Entry
from extract.patterns import literal, matches_whole
from extract.records.cells import Cell, Record, fields_in, render_pattern
from extract.schema import schemas


def cell_in(entry: Entry, column: str) -> Cell:
    figure = entry.figures.get(column)
    if figure is None:
        return Cell(entry.attributes.get(column, ""))
    doubts = figure.status, figure.note, figure.likely
    return Cell(figure.value, figure.line, figure.printed, JOINED, *doubts)


def require_columns(table: str, columns: Iterable[str]) -> None:
    for name in columns:
        if name not in schemas()[table].columns:
            raise ExtractError(f"the table {table} has no column “{name}”")


class Selection:
    """The rows of one table as they are now, indexed by the columns that `where` names."""

    def __init__(
        self,
        table: str,
        entries: Iterable[Entry],
        where: Mapping[str, str],
        wanted: Iterable[str] = (),
    ) -> None:
        self.table = table
        self.where = where
        prefix = f"{table}."
        self._wanted = {
            name: name.removeprefix(prefix) for name in wanted if name.startswith(prefix)
        }
        require_columns(table, [*where, *self._wanted.values()])
        # A pattern with no field rules out the same rows for every record.
        self._varying = {name: pattern for name, pattern in where.items() if fields_in(pattern)}
        self._entries = list(entries)
        for name, pattern in where.items():
            if name not in self._varying:
                self._entries = [e for e in self._entries if matches_whole(pattern, e.text(name))]
        self._index: dict[str, dict[str, set[int]]] = {n: defaultdict(set) for n in self._varying}
        for name, index in self._index.items():
            for position, entry in enumerate(self._entries):
                index[entry.text(name)].add(position)
        self._hits: dict[tuple[str, str], set[int]] = {}
        self._joins: dict[tuple[str, ...], list[Record]] = {}

    def entries(self, record: Record) -> list[Entry]:
        return self._matching(self._patterns(record))

    def joined(self, record: Record) -> list[Record]:
        """The record once for each matching row, with the wanted cells as `table.column`."""
        patterns = self._patterns(record)
        if patterns not in self._joins:
            self._joins[patterns] = [
                {name: cell_in(entry, column) for name, column in self._wanted.items()}
                for entry in self._matching(patterns)
            ]
        return [record | cells for cells in self._joins[patterns]]

    def _patterns(self, record: Record) -> tuple[str, ...]:
        return tuple([render_pattern(pattern, record) for pattern in self._varying.values()])

    def _matching(self, patterns: tuple[str, ...]) -> list[Entry]:
        hits = [self._positions(*pair) for pair in zip(self._varying, patterns, strict=True)]
        if not hits:
            return self._entries
        return [self._entries[position] for position in sorted(set.intersection(*hits))]

    def _positions(self, name: str, pattern: str) -> set[int]:
        if (name, pattern) not in self._hits:
            index, plain = self._index[name], literal(pattern)
            texts = [t for t in index if matches_whole(pattern, t)] if plain is None else [plain]
            self._hits[name, pattern] = set().union(*(index.get(text, ()) for text in texts))
        return self._hits[name, pattern]
