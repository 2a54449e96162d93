"""Get each recipe's printed tables: from its document if that is at hand, else from a snapshot."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from extract.errors import ExtractError
from extract.printed.locate import locate
from extract.printed.model import PrintedCatalog
from extract.printed.snapshot import has_snapshot, read_snapshot
from extract.readers.formats import ENDINGS, ReadOptions, read_document
from extract.recipe_format.model import Recipe


def documents_in(folder: Path, catalog_ids: Sequence[str]) -> dict[str, Path]:
    if not folder.is_dir():
        raise ExtractError(f"{folder}: there is no such folder")
    ids = {catalog_id.casefold(): catalog_id for catalog_id in catalog_ids}
    found: dict[str, Path] = {}
    for path in sorted(folder.iterdir()):
        catalog_id = ids.get(path.stem.casefold())
        if catalog_id and path.suffix.lower() in ENDINGS:
            other = found.setdefault(catalog_id, path)
            if other != path:
                raise ExtractError(f"{folder}: both {other.name} and {path.name}; keep one")
    return found


def _read(path: Path, recipe: Recipe, options: ReadOptions) -> PrintedCatalog:
    document = read_document(path, options)
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return locate(document, recipe, str(path), digest)


def printed_tables(
    recipe: Recipe,
    documents: Mapping[str, Path],
    snapshots: Sequence[Path],
    options: ReadOptions,
    notify: Callable[[str], None],
) -> PrintedCatalog:
    if recipe.id in documents:
        notify(f"{recipe.id}: reading {documents[recipe.id]}")
        return _read(documents[recipe.id], recipe, options)
    for folder in snapshots:
        if has_snapshot(folder, recipe.id):
            absent = "no such document, so " if documents else ""
            notify(f"{recipe.id}: {absent}using the stored tables in {folder / 'tables'}")
            return read_snapshot(folder, recipe)
    raise ExtractError(
        f"{recipe.path}: no document is called {recipe.id} ({', '.join(ENDINGS)}); "
        "name its folder with --catalogs"
    )
