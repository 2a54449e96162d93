"""Decode, compose, find replacements and show a part. Results are the commands' JSON."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from calculators import part_record
from calculators.codes import comparison, composing, decoding, parts_list
from calculators.equivalents import matching
from calculators.equivalents.measured import (
    DEFAULT_TOLERANCE_MM,
    PART_OR_MEASURED,
    equivalents_of_measured,
)
from calculators.messages import InputError
from calculators.parts import find_part, identify_carriage
from linguide.folders import Folder, dataset_in


def decode(
    codes: str | Iterable[str] = (),
    *,
    file: str | os.PathLike[str] | None = None,
    data: Folder = None,
) -> list[dict[str, Any]]:
    """One record for each code, and then for each code found in `file`.

    >>> [record] = decode("r1651-214-20")
    >>> record["carriage_id"], record["preload"], record["accuracy"]
    ('bshp-steel-fns-25', 'C1', 'N')
    """
    dataset = dataset_in(data)
    found = [decoding.decode(dataset, c) for c in ([codes] if isinstance(codes, str) else codes)]
    lines: list[int | None] = [None] * len(found)
    if file is not None:
        for line, decoded in parts_list.decode_file(dataset, Path(file)).entries:
            found.append(decoded)
            lines.append(line)
    return comparison.records(dataset, found, lines)


def compose(part: str, *, data: Folder = None, **choices: str | float | None) -> dict[str, Any]:
    """The order code for a part; `options` in the result lists what each choice could be.

    >>> compose("BSHP FNS 30", preload="C1", accuracy="H")["code"]
    'R1651 713 20'
    """
    return composing.compose(dataset_in(data), part, choices).as_json()


def equivalents(
    part: str | None = None,
    *,
    tolerance_mm: float | str = DEFAULT_TOLERANCE_MM,
    data: Folder = None,
    **measured: float | str | None,
) -> list[dict[str, Any]]:
    """The replacements for a carriage, or for measured dimensions such as `height_mm=42`.

    >>> {entry["id"]: entry["fit"] for entry in equivalents("BSHP SNS 30")}["sbi-30-hl"]
    'same-mounting'
    """
    dataset = dataset_in(data)
    if (part is None) != bool(measured):
        raise InputError("", PART_OR_MEASURED())
    if part is None:
        found = equivalents_of_measured(dataset, measured, tolerance_mm)
    else:
        found = matching.equivalents(dataset, identify_carriage(dataset, part))
    return [item.as_json() for item in found]


def show(part: str, *, data: Folder = None) -> dict[str, Any]:
    """The row of a carriage, rail or accessory, with `sources` by column.

    >>> show("sbi25fl")["height_mm"]
    36.0
    """
    dataset = dataset_in(data)
    return part_record.record(dataset, find_part(dataset, part))
