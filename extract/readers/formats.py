"""Pick the reader for a file by its ending."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from extract.document import Document
from extract.errors import ExtractError
from extract.readers.decoding import decode
from extract.readers.text import read_text

ENDINGS = (".txt",)
MAX_TEXT_BYTES = 50_000_000


@dataclass(frozen=True)
class ReadOptions:
    password: str | None = None
    pages: str | None = None
    progress: Callable[[str], None] | None = None


def read_document(path: Path, options: ReadOptions) -> Document:
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise ExtractError(f"{path}: the file is over the limit of {MAX_TEXT_BYTES:,} bytes")
    return read_text(decode(path.read_bytes(), str(path)))
