"""The `data` argument of the Python functions."""

import os
from functools import cache
from pathlib import Path

from calculators.dataset import Dataset
from linguide import paths

Folder = str | os.PathLike[str] | None


@cache
def _shipped() -> Dataset:
    return Dataset(paths.DATA)


def dataset_in(folder: Folder) -> Dataset:
    """The shipped data is read once; any other folder may change between calls."""
    return _shipped() if folder is None else Dataset(Path(folder))
