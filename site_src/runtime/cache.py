"""Keep what is slow to fetch or to compile, outside the checkout."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

import platformdirs


def cache_folder() -> Path:
    chosen = os.environ.get("LINGUIDE_CACHE")
    return Path(chosen).resolve() if chosen else platformdirs.user_cache_path("linguide", False)


def cached(name: str, inputs: Iterable[bytes], make: Callable[[Path], None]) -> Path:
    """The folder that `make` fills for these inputs. It appears whole, or not at all."""
    digest = hashlib.sha256(b"".join(hashlib.sha256(item).digest() for item in inputs))
    folder = cache_folder() / f"{name}-{digest.hexdigest()[:16]}"
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="unfinished-", dir=folder.parent) as scratch:
            unfinished = Path(scratch, name)
            unfinished.mkdir()
            make(unfinished)
            try:
                unfinished.rename(folder)
            except OSError:
                if not folder.is_dir():  # Otherwise another build was faster.
                    raise
    return folder
