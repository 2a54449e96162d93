"""Size an axis, rank all carriages for it, or rate one carriage. Results are the commands' JSON."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from calculators.axis.document import axis_from
from calculators.axis.files import read_document
from calculators.axis.model import Axis
from calculators.axis.selection import select as select_axis
from calculators.axis.selection import selection_json
from calculators.axis.sizing import size as size_axis
from calculators.axis.sizing import sizing_json
from calculators.dataset import Dataset
from calculators.messages import InputError
from linguide.folders import Folder, dataset_in

AxisSource = str | os.PathLike[str] | Mapping[str, Any]


@contextmanager
def opened_axis(source: AxisSource, data: Dataset) -> Iterator[Axis]:
    """The axis in a file or a dict. An error about one of its keys also names the file."""
    if isinstance(source, Mapping):
        yield axis_from(source)
        return
    document = read_document(Path(source))
    try:
        yield axis_from(document)
    except InputError as error:
        if error.place.startswith((str(data.folder) + os.sep, str(data.folder) + ",")):
            raise
        place = ": ".join(filter(None, (os.fspath(source), error.place)))
        raise InputError(place, error.message) from error


def size(axis: AxisSource, data: Folder = None) -> dict[str, Any]:
    """Life, static safety and loads of the guide that an axis file, or a dict like one, names.

    >>> size({
    ...     "guide": {"carriage": "compact-line-fns-25"},
    ...     "layout": {"rails": 1, "carriages_per_rail": 1},
    ...     "force": [{"n": [0, 0, -2000]}],
    ... })["static_safety"]
    15.3
    """
    dataset = dataset_in(data)
    with opened_axis(axis, dataset) as described:
        return sizing_json(size_axis(dataset, described))


def select(axis: AxisSource, data: Folder = None) -> dict[str, Any]:
    """The carriages that pass for an axis, smallest first, and those that cannot be verified."""
    dataset = dataset_in(data)
    with opened_axis(axis, dataset) as described:
        return selection_json(select_axis(dataset, described))


def life(
    carriage: str,
    load_n: float | str,
    stroke_mm: float | str | None = None,
    cycles_per_min: float | str | None = None,
    *,
    preload: str | None = None,
    load_factor: float | str | None = None,
    reliability_percent: float | str | None = None,
    stroke_factor: float | str | None = None,
    data: Folder = None,
) -> dict[str, Any]:
    """Life and static safety of one carriage under one load; by default the plain formula."""
    from calculators.life import life as rate_carriage  # `select` starts faster without it.

    return rate_carriage(
        dataset_in(data),
        carriage,
        load_n,
        stroke_mm,
        cycles_per_min,
        preload=preload,
        load_factor=load_factor,
        reliability_percent=reliability_percent,
        stroke_factor=stroke_factor,
    ).as_json()
