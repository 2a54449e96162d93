"""Replace a data folder's files without ever leaving it half written or touching others' files."""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path

from extract.errors import ExtractError
from extract.output.datapackage import PACKAGE_NAME

_DESCRIPTOR = "datapackage.json"


def _is_ours(folder: Path) -> bool:
    try:
        return bool(json.loads((folder / _DESCRIPTOR).read_bytes())["name"] == PACKAGE_NAME)
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _can_swap(folder: Path, files: Mapping[str, str]) -> bool:
    """Whether the folder holds only what is about to be written, and may be renamed."""
    if Path.cwd().is_relative_to(folder) or folder.is_mount():
        return False
    return all(
        path.relative_to(folder).as_posix() in {*files, "tables"} for path in folder.rglob("*")
    )


def _stage(staging: Path, files: Mapping[str, str]) -> None:
    shutil.rmtree(staging, ignore_errors=True)
    (staging / "tables").mkdir(parents=True)
    for name, text in files.items():
        (staging / name).write_bytes(text.encode())


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Write all files aside first, then move them into place."""
    folder = folder.resolve()
    if folder.exists() and not folder.is_dir():
        raise ExtractError(f"{folder}: this is a file, not a folder")
    retired = folder.with_name(f".{folder.name}.linguide-old")
    if retired.is_dir() and not folder.exists():
        retired.rename(folder)
    folder.mkdir(parents=True, exist_ok=True)
    clashes = [name for name in files if (folder / name).exists()]
    if clashes and not _is_ours(folder):
        raise ExtractError(
            f"{folder}: holds {clashes[0]}, but linguide did not make this folder; "
            "choose another with --out"
        )
    swap = bool(clashes) and _can_swap(folder, files)
    staging = folder.with_name(f".{folder.name}.linguide-new") if swap else folder / ".linguide-new"
    try:
        _stage(staging, files)
        if swap:
            _swap(folder, staging, retired)
        else:
            (folder / "tables").mkdir(exist_ok=True)
            # The descriptor goes first, so that a run that is killed here can be repeated.
            for name in sorted(files, key=lambda name: name != _DESCRIPTOR):
                (staging / name).replace(folder / name)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _swap(folder: Path, staging: Path, retired: Path) -> None:
    shutil.rmtree(retired, ignore_errors=True)
    folder.rename(retired)
    try:
        staging.rename(folder)
    except BaseException:
        retired.rename(folder)
        raise
    shutil.rmtree(retired, ignore_errors=True)
