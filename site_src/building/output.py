"""Put a finished site in place of the earlier one, and lose nothing if that fails.

A site carries a record of its files. A folder without one is never touched, and files that
someone added to a site are carried over.
"""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from site_src.errors import BuildError

RECORD = ".linguide-site.json"


def file_names(folder: Path) -> list[str]:
    start = len(str(folder)) + 1
    return sorted(
        f"{parent}{os.sep}{name}"[start:].replace(os.sep, "/")
        for parent, _, names in os.walk(folder)
        for name in names
    )


def _record(out: Path) -> dict[str, Any] | None:
    try:
        record = json.loads((out / RECORD).read_bytes())
    except (OSError, ValueError):
        return None
    return record if isinstance(record, dict) and record.keys() == {"inputs", "sizes"} else None


def is_current(out: Path, inputs: str) -> bool:
    """Whether `out` was built from these inputs and still has all its files."""
    record = _record(out)
    try:
        return (
            record is not None
            and record["inputs"] == inputs
            and all((out / name).stat().st_size == size for name, size in record["sizes"].items())
        )
    except OSError:
        return False


def _work_prefix(out: Path) -> str:
    return f".{out.name}.linguide-build-"


def _clear_killed_builds(out: Path) -> None:
    for leftover in out.parent.iterdir():
        if leftover.name.startswith(_work_prefix(out)):
            if (leftover / "earlier").is_dir() and not out.exists():
                (leftover / "earlier").rename(out)
            shutil.rmtree(leftover, ignore_errors=True)


def _refuse_foreign(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise BuildError(f"{out}: this is a file; name a folder for the site")
    if out.exists() and _record(out) is None and any(out.iterdir()):
        raise BuildError(
            f"{out}: the folder holds files that linguide did not build; name a new or empty one"
        )


@contextmanager
def workspace(out: Path) -> Iterator[Path]:
    """A scratch folder beside `out`, so that the result can be moved in by renaming it."""
    _refuse_foreign(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    _clear_killed_builds(out)
    with tempfile.TemporaryDirectory(prefix=_work_prefix(out), dir=out.parent) as work:
        yield Path(work)


def publish(built: Path, out: Path, inputs: str) -> None:
    """Move `built`, which lies in the workspace, to `out`."""
    sizes = {name: (built / name).stat().st_size for name in file_names(built)}
    (built / RECORD).write_text(json.dumps({"inputs": inputs, "sizes": sizes}), encoding="utf-8")
    _refuse_foreign(out)
    earlier = _record(out)
    if not out.exists():
        built.rename(out)
    elif earlier is None:  # An empty folder that someone made stays the same folder.
        for entry in sorted(built.iterdir()):
            entry.rename(out / entry.name)
    else:
        _carry_over(out, built, earlier["sizes"].keys() | sizes.keys() | {RECORD})
        aside = out.rename(built.with_name("earlier"))
        try:
            built.rename(out)
        except BaseException:
            aside.rename(out)
            raise


def _carry_over(out: Path, built: Path, ours: set[str]) -> None:
    our_folders = {name[:at] for name in ours for at, mark in enumerate(name) if mark == "/"}

    def copy_foreign(prefix: str) -> None:
        for entry in (out / prefix).iterdir():
            name = prefix + entry.name
            if name in our_folders and entry.is_dir():
                copy_foreign(f"{name}/")
            elif name not in ours:
                (built / prefix).mkdir(parents=True, exist_ok=True)
                if entry.is_dir() and not entry.is_symlink():
                    shutil.copytree(entry, built / name, symlinks=True)
                else:
                    shutil.copy2(entry, built / name, follow_symlinks=False)

    copy_foreign("")
