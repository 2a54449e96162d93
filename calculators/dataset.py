"""Read a data folder's CSV files as typed rows, each table only when it is first needed."""

import csv
import json
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, cast

from calculators.messages import InputError, define

Row = Mapping[str, Any]
"""A CSV row: numbers are floats, flags are bools, and an unknown (empty) cell is None."""

T = TypeVar("T")

_NO_DATA = define("data-missing", "This is not a linguide data folder: it lacks {name}.")
_BAD_FILE = define("data-unreadable", "The file cannot be read: {cause}.")
_BAD_CELL = define("data-bad-cell", "Column {column} cannot hold “{text}”.")
_NO_COLUMN = define("data-no-column", "The column {column} is missing.")
_BAD_WIDTH = define("data-bad-row", "The row has {found} cells, but the header has {wanted}.")


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(text)
    return number


_CONVERTERS: dict[str, Callable[[str], object]] = {
    "number": _finite,
    "integer": int,
    "boolean": lambda text: {"true": True, "false": False}[text.lower()],
}


@dataclass(frozen=True)
class Source:
    """Where a figure stands in a catalog, and how far it can be trusted."""

    status: str
    catalog: str | None
    line: int | None
    printed: str | None
    note: str | None
    likely: float | None

    @classmethod
    def of(cls, row: Row) -> "Source":
        """The source in a row of `provenance`, or of a table that carries its own."""
        return cls(
            row["status"], row["catalog"], row["line"], row["printed"], row["note"], row["likely"]
        )


class Dataset:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._rows: dict[str, list[Row]] = {}
        self._indexes: dict[tuple[str, tuple[str, ...]], dict[tuple[Any, ...], list[Row]]] = {}
        self._derived: dict[Callable[[Dataset], Any], Any] = {}
        descriptor = self._existing("datapackage.json")
        try:
            resources = json.loads(descriptor.read_text(encoding="utf-8-sig"))["resources"]
            self.schemas: dict[str, Any] = {item["name"]: item["schema"] for item in resources}
        except (ValueError, KeyError, TypeError) as error:
            raise InputError(str(descriptor), _BAD_FILE(cause=str(error))) from error

    def rows(self, table: str) -> list[Row]:
        if table not in self._rows:
            path = self._existing(f"{table}.csv")
            try:
                self._rows[table] = list(self._read(path, self.schemas[table]["fields"]))
            except (UnicodeDecodeError, csv.Error) as error:
                raise InputError(str(path), _BAD_FILE(cause=str(error))) from error
        return self._rows[table]

    def find(self, table: str, /, **wanted: object) -> list[Row]:
        """The rows whose columns equal the given values, looked up in an index."""
        columns = tuple(wanted)
        index = self._indexes.get((table, columns))
        if index is None:
            index = {}
            for row in self.rows(table):
                index.setdefault(tuple([row[column] for column in columns]), []).append(row)
            self._indexes[table, columns] = index
        return index.get(tuple(wanted.values()), [])

    def get(self, table: str, row_id: str) -> Row | None:
        return next(iter(self.find(table, id=row_id)), None)

    def sources(self, table: str, row_id: str) -> dict[str, Source]:
        """The source of each figure of one row, by column, from the edition in force."""
        return {
            row["column"]: Source.of(row)
            for row in self.find("provenance", table=table, id=row_id)
            if not row["superseded"]
        }

    def cached(self, build: Callable[["Dataset"], T]) -> T:
        """The result of `build(self)`, computed once for this data."""
        if build not in self._derived:
            self._derived[build] = build(self)
        return cast(T, self._derived[build])

    def _existing(self, name: str) -> Path:
        path = self.folder / name
        if not path.is_file():
            raise InputError(str(self.folder), _NO_DATA(name=name))
        return path

    @staticmethod
    def _read(path: Path, fields: list[dict[str, Any]]) -> Iterator[Row]:
        typed = [(f["name"], _CONVERTERS[f["type"]]) for f in fields if f["type"] in _CONVERTERS]
        with path.open(encoding="utf-8-sig", newline="") as file:
            reader = csv.reader(file)
            header = next(reader, [])
            for field in fields:
                if field["name"] not in header:
                    raise InputError(str(path), _NO_COLUMN(column=field["name"]))
            for cells in filter(None, reader):
                if len(cells) != len(header):
                    message = _BAD_WIDTH(found=len(cells), wanted=len(header))
                    raise InputError(f"{path}, line {reader.line_num}", message)
                row: dict[str, Any] = dict(zip(header, [c or None for c in cells], strict=True))
                for name, convert in typed:
                    if (text := row[name]) is not None:
                        try:
                            row[name] = convert(text)
                        except (ValueError, KeyError):
                            message = _BAD_CELL(column=name, text=text)
                            raise InputError(f"{path}, line {reader.line_num}", message) from None
                yield row
