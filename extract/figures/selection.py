"""Select rows that a recipe has already made, to join them to a record."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from extract.errors import ExtractError
from extract.figures.reading import JOINED
from extract.figures.store import Entry
from extract.records.cells import Cell, Record, compiled, render
from extract.schema import schemas


def as_record(table: str, entry: Entry, prefix: str = "") -> Record:
    schema = schemas()[table]
    record = {prefix + name: Cell(entry.attributes.get(name, "")) for name in schema.attributes}
    for name in schema.figures:
        figure = entry.figures.get(name)
        record[prefix + name] = (
            Cell(
                figure.value,
                figure.line,
                figure.printed,
                JOINED,
                figure.status,
                figure.note,
                figure.likely,
            )
            if figure
            else Cell("")
        )
    return record


class Selection:
    """The rows of one table as they are now, indexed by the columns that `where` names."""

    def __init__(self, table: str, entries: Iterable[Entry], where: Mapping[str, str]) -> None:
        self.table = table
        self.where = where
        self._entries = list(entries)
        self._records: dict[int, Record] = {}
        self._index: dict[str, dict[str, set[int]]] = {}
        for name in where:
            if name not in schemas()[table].columns:
                raise ExtractError(f"the table {table} has no column “{name}”")
            index = self._index[name] = defaultdict(set)
            for position, entry in enumerate(self._entries):
                figure = entry.figures.get(name)
                index[figure.value if figure else entry.attributes.get(name, "")].add(position)
        self._hits: dict[tuple[str, str], set[int]] = {}

    def entries(self, record: Record) -> list[Entry]:
        return [self._entries[position] for position in self._positions(record)]

    def joined(self, record: Record) -> list[Record]:
        """The record once for each matching row, with that row's columns as `table.column`."""
        positions = self._positions(record)
        for position in positions:
            if position not in self._records:
                entry = self._entries[position]
                self._records[position] = as_record(self.table, entry, f"{self.table}.")
        return [record | self._records[position] for position in positions]

    def _positions(self, record: Record) -> list[int]:
        hits = [self._matching(n, render(p, record, re.escape)) for n, p in self.where.items()]
        return sorted(set.intersection(*hits)) if hits else list(range(len(self._entries)))

    def _matching(self, name: str, pattern: str) -> set[int]:
        if (name, pattern) not in self._hits:
            index = self._index[name]
            literal = re.sub(r"\\(.)", r"\1", pattern)
            texts = (
                [literal] if re.escape(literal) == pattern
                else filter(compiled(pattern).fullmatch, index)
            )  # fmt: skip
            self._hits[name, pattern] = set().union(*(index.get(text, ()) for text in texts))
        return self._hits[name, pattern]
