"""The whole extraction: documents, printed tables, figures, checks, files."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field
from pathlib import Path

import pandas as pd

from extract.checks.findings import findings_frame
from extract.errors import ExtractError
from extract.figures.catalog import read_figures
from extract.figures.editions import changes, merge, superseded_readings
from extract.output.datapackage import datapackage
from extract.output.folder import write_folder
from extract.output.frames import Frames, figure_frames, frame
from extract.printed.model import PrintedCatalog
from extract.printed.snapshot import snapshot_files
from extract.readers.formats import ReadOptions
from extract.recipe_format.loading import BUILT_IN, load_recipe, recipe_paths
from extract.recipe_format.model import Recipe
from extract.sources import documents_in, printed_tables


@dataclass(frozen=True)
class Job:
    out: Path
    data: Path
    """The data folder whose stored tables stand in for documents that are not at hand."""
    catalogs: Path | None = None
    recipes: Path | None = None
    only: Sequence[str] = ()
    read_options: ReadOptions = field(default_factory=ReadOptions)


def _recipes(job: Job) -> list[Recipe]:
    paths = recipe_paths(BUILT_IN) | (recipe_paths(job.recipes) if job.recipes else {})
    for catalog_id in job.only:
        if catalog_id not in paths:
            raise ExtractError(f"--only {catalog_id}: the catalogs are {', '.join(paths)}")
    return [load_recipe(path) for name, path in paths.items() if name in (job.only or paths)]


def _documents(job: Job, recipes: Sequence[Recipe]) -> dict[str, Path]:
    ids = [recipe.id for recipe in recipes]
    beside_recipes = documents_in(job.recipes, ids) if job.recipes else {}
    named = documents_in(job.catalogs, ids) if job.catalogs else {}
    if job.catalogs and not named:
        raise ExtractError(
            f"{job.catalogs}: the folder holds no catalog; a document is named after its recipe: "
            f"{', '.join(ids)}"
        )
    return beside_recipes | named


def _series_rows(recipes: Sequence[Recipe]) -> Iterator[tuple[str, ...]]:
    seen: dict[str, str] = {}
    for recipe in recipes:
        for series in recipe.series:
            if series.id in seen:
                raise ExtractError(
                    f"{recipe.path}: series.id: {seen[series.id]} has the series {series.id} too"
                )
            seen[series.id] = recipe.id
            maker = series.maker or recipe.catalog.maker
            rating = series.method, series.rolling_element, str(series.rating_basis_km)
            yield series.id, series.name, maker, recipe.id, *rating


def build_frames(recipes: Sequence[Recipe], printed: Mapping[str, PrintedCatalog]) -> Frames:
    stores = {recipe.id: read_figures(recipe, printed[recipe.id]) for recipe in recipes}
    newer = {r.id: r.catalog.superseded_by for r in recipes if r.catalog.superseded_by in stores}
    in_force = [recipe for recipe in recipes if recipe.id not in newer]
    series = frame("series", _series_rows(in_force))
    merged = merge({recipe.id: stores[recipe.id] for recipe in in_force})
    edition_rows: list[tuple[str, ...]] = []
    for old, new in newer.items():
        merged.superseded += superseded_readings(stores[old], merged)
        edition_rows += ((old, new, *row) for row in changes(stores[old], stores[new]))
    catalog_rows = (
        (r.id, c.title, c.maker, c.language, c.edition, printed[r.id].sha256, newer.get(r.id, ""))
        for r, c in ((recipe, recipe.catalog) for recipe in recipes)
    )
    coverage_rows = (
        (catalog_id, str(number), *map(str, astuple(item)))
        for catalog_id, catalog in printed.items()
        for number, item in enumerate(catalog.coverage, start=1)
    )
    return figure_frames(merged) | {
        "series": series,
        "catalogs": frame("catalogs", catalog_rows),
        "edition_changes": frame("edition_changes", edition_rows),
        "coverage": frame("coverage", coverage_rows),
    }


def _checked(
    frames: Frames, recipes: Sequence[Recipe], notify: Callable[[str], None]
) -> pd.DataFrame:
    acknowledgements = [item for recipe in recipes for item in recipe.acknowledgements]
    findings, stale = findings_frame(frames, acknowledgements)
    for description in stale:
        notify(f"stale acknowledgement: the checks no longer find {description}")
    if doubtful := (findings["acknowledged"] == "false").sum():
        notify(f"the checks doubt {doubtful} figures; `linguide check` lists them")
    return findings


def extract(job: Job, notify: Callable[[str], None]) -> Frames:
    """Write the data folder, or raise ExtractError and leave it as it was."""
    recipes = _recipes(job)
    documents = _documents(job, recipes)
    printed = {
        recipe.id: printed_tables(recipe, documents, (job.data, job.out), job.read_options, notify)
        for recipe in recipes
    }
    frames = build_frames(recipes, printed)
    frames["findings"] = _checked(frames, recipes, notify)
    files = {
        f"{name}.csv": table.to_csv(index=False, lineterminator="\n")
        for name, table in frames.items()
    }
    files["datapackage.json"] = datapackage(recipes)
    for catalog_id, catalog in printed.items():
        files |= snapshot_files(catalog_id, catalog)
        if unread := Counter(item.state for item in catalog.coverage)["unread"]:
            notify(f"{catalog_id}: the recipe does not mention {unread} tables; see coverage.csv")
    write_folder(job.out, files)
    return frames
