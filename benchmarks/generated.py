"""Invent carriages by repeating the real ones: as a data folder, and as a catalog with a recipe."""

import csv
import shutil
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

CATALOG_ID = "generated"
_CARRIAGE_TABLES = ("carriages", "carriage_dimensions", "preloads")

Row = dict[str, str]


def _rows(folder: Path, table: str) -> list[Row]:
    with (folder / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _twin(table: str, row: Row, mark: str) -> Row | None:
    """The row as it is for a repeated carriage; None if it is about no carriage."""
    if table == "carriages":
        return row | {"id": f"{row['id']}-{mark}", "designation": f"{row['designation']} {mark}"}
    if table == "part_numbers":
        row = row | {"part_number": f"{row['part_number']} {mark}"}
    if "carriage_id" in row:
        return row | {"carriage_id": f"{row['carriage_id']}-{mark}"}
    if row.get("table") in _CARRIAGE_TABLES:
        carriage, bar, rest = row["id"].partition("|")
        return row | {"id": f"{carriage}-{mark}{bar}{rest}"}
    return None


def write_data(data: Path, out: Path, times: int) -> Path:
    """A data folder with each carriage `times` over, in its own series and with all its rows."""
    shutil.copytree(data, out)
    marks = [f"g{number}" for number in range(1, times)]
    for path in out.glob("*.csv"):
        rows = _rows(data, path.stem)
        with path.open("a", encoding="utf-8", newline="") as file:
            twins = (_twin(path.stem, row, mark) for mark in marks for row in rows)
            csv.writer(file, lineterminator="\n").writerows(twin.values() for twin in twins if twin)
    return out


def _table(title: str, columns: Sequence[str], rows: Iterable[Row]) -> str:
    lines = ("\t".join(row.get(name) or "-" for name in columns) for row in rows)
    # An underscore would be read as the start of a subscript.
    header = "\t".join(columns).replace("_", " ")
    return "\n".join([title, "", header, *lines, "", ""])


def _wide(rows: Iterable[Row], name: str, value: str) -> tuple[list[str], Iterator[Row]]:
    """One row for each carriage, with a column for each name, as a catalog prints them."""
    by_carriage: dict[str, Row] = defaultdict(dict)
    for row in rows:
        by_carriage[row["carriage_id"]][row[name]] = row[value]
    names = sorted({name for cells in by_carriage.values() for name in cells})
    return ["id", *names], ({"id": key, **cells} for key, cells in by_carriage.items())


def write_catalog(data: Path, out: Path) -> Path:
    """A folder with a recipe and its text, which prints the carriages of a data folder."""
    out.mkdir()
    recipe = shutil.copyfile(Path(__file__).with_suffix(".toml"), out / f"{CATALOG_ID}.toml")
    carriages = _rows(data, "carriages")
    dimensions = [row for row in _rows(data, "carriage_dimensions") if row["symbol"].isalnum()]
    numbers = _rows(data, "part_numbers")
    tables = (
        _table("Carriages", list(carriages[0]), carriages),
        _table("Dimensions", *_wide(dimensions, "symbol", "value")),
        _table("Preloads", *_wide(_rows(data, "preloads"), "preload", "force_n")),
        _table("Numbers", ["part_number", "carriage_id", "preload", "accuracy"], numbers),
    )
    recipe.with_suffix(".txt").write_text("".join(tables), encoding="utf-8")
    return out
