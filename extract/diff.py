"""Compare two data folders: which rows were added or dropped, and which figures changed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from extract.schema import SOURCE_COLUMNS, TableSchema, schemas

Row = Mapping[str, Any]
_Rows = dict[str, Row]


class Folder(Protocol):
    schemas: dict[str, Any]

    def rows(self, table: str) -> Sequence[Row]: ...


@dataclass(frozen=True)
class Change:
    """`column`, `old` and `new` are None for a whole row; a value is None where it is unknown."""

    table: str
    id: str
    change: str
    column: str | None = None
    old: object = None
    new: object = None


def compare(old: Folder, new: Folder) -> list[Change]:
    """A figure that only moved to another line is no change, nor is the detail of a new part."""
    tables = [table for table in schemas().values() if table.from_recipes or table.name == "series"]
    rows = {table.name: (_by_key(old, table), _by_key(new, table)) for table in tables}
    came_or_went = {name: before.keys() ^ after.keys() for name, (before, after) in rows.items()}
    changes: list[Change] = []
    for table in tables:
        before, after = rows[table.name]
        owners = {
            column: came_or_went[target]
            for column, target in table.references.items()
            if column in table.key and target in came_or_went
        }
        for key, row in (before | after).items():
            if key not in came_or_went[table.name]:
                changes += _changed(table, key, before[key], after[key])
            elif not any(row.get(column) in gone for column, gone in owners.items()):
                changes.append(Change(table.name, key, "added" if key in after else "dropped"))
    return changes


def _by_key(folder: Folder, table: TableSchema) -> _Rows:
    rows = folder.rows(table.name) if table.name in folder.schemas else ()
    return {"|".join(str(row.get(name) or "") for name in table.key): row for row in rows}


def _changed(table: TableSchema, key: str, old: Row, new: Row) -> Iterator[Change]:
    for column in table.columns:
        # The catalog's id changes with every edition.
        if column not in SOURCE_COLUMNS and old.get(column) != new.get(column):
            yield Change(table.name, key, "changed", column, old.get(column), new.get(column))
