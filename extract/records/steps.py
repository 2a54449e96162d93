"""The steps that a recipe can run on a table's records."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from extract.records.cells import Record
from extract.records.reshape import (
    Blocks,
    Fill,
    Filter,
    Map,
    Melt,
    Parse,
    Set,
    Split,
    Spread,
    Tables,
)
from extract.records.wrapped import Unwrap

Step = Annotated[
    Fill | Parse | Split | Map | Melt | Filter | Set | Blocks | Spread | Unwrap,
    Field(discriminator="do"),
]


def run_steps(steps: Sequence[Step], records: list[Record], tables: Tables) -> list[Record]:
    """The given records stay as they are. Steps work in place on copies, as records are wide."""
    if steps:
        records = [record.copy() for record in records]
    for step in steps:
        records = list(step.apply(records, tables))
    return records
