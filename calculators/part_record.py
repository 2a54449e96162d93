"""A part's row with the source of each figure."""

from dataclasses import asdict
from typing import Any

from calculators.codes.model import ACCESSORY, CARRIAGE, RAIL, Decoded
from calculators.dataset import Dataset, Source

_OWN_TABLES = {
    CARRIAGE: ("carriage_dimensions", "carriage_id"),
    RAIL: ("rail_dimensions", "rail_id"),
    ACCESSORY: ("accessory_figures", "accessory_id"),
}


def record(data: Dataset, found: Decoded) -> dict[str, Any]:
    """The row's columns, and then `kind`, `sources`, `figures` and `order_code`.

    `figures` are those under the maker's own symbols. `order_code` is the decoded code, if the
    part was named by more than its designation. Of a set, the carriage is given.
    """
    row = found.part
    assert row is not None
    kind = CARRIAGE if found.carriage else RAIL if found.rail else ACCESSORY
    if kind == ACCESSORY:
        sources = {"part_number": Source.of(row)}
    else:
        sources = dict(data.sources(f"{kind}s", row["id"]))
    table, key = _OWN_TABLES[kind]
    figures = data.find(table, **{key: row["id"]})
    coded = not found.valid or any((found.preload, found.accuracy, found.length_mm))
    return {
        **row,
        "kind": kind,
        "sources": {column: asdict(sources[column]) for column in row if column in sources},
        "figures": [{name: cell for name, cell in item.items() if name != key} for item in figures],
        "order_code": found.as_json() if coded else None,
    }
