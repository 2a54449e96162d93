"""The steps that a recipe can run on a table's records."""

from collections.abc import Iterable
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


def run_steps(steps: Iterable[Step], records: list[Record], tables: Tables) -> list[Record]:
    for step in steps:
        records = list(step.apply(records, tables))
    return records
