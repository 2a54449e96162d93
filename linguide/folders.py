"""The data folder of a command or a Python function."""

import os
from functools import cache
from pathlib import Path

from calculators.checked_dataset import CheckedDataset
from calculators.dataset import Dataset
from linguide import paths

Folder = str | os.PathLike[str] | None


def open_folder(folder: Path) -> Dataset:
    """The shipped data was checked when it was made."""
    return Dataset(folder) if folder == paths.DATA else CheckedDataset(folder)


@cache
def _shipped() -> Dataset:
    return Dataset(paths.DATA)


def dataset_in(folder: Folder) -> Dataset:
    """The shipped data is read once; any other folder may change between calls."""
    return _shipped() if folder is None else open_folder(Path(folder))
