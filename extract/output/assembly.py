"""Put the catalogs together as the tables of a data folder."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple

from extract.catalogs import Extracted
from extract.errors import ExtractError
from extract.figures.editions import changes, merge, superseded_readings
from extract.output.frames import Frames, figure_frames, frame


def _series_rows(catalogs: Sequence[Extracted]) -> Iterator[tuple[str, ...]]:
    seen: dict[str, str] = {}
    for catalog in catalogs:
        for series in catalog.series:
            if series.id in seen:
                raise ExtractError(
                    f"{catalog.recipe}: series.id: {seen[series.id]} has the series {series.id} too"
                )
            seen[series.id] = catalog.id
            maker = series.maker or catalog.about.maker
            rating = series.method, series.rolling_element, str(series.rating_basis_km)
            yield series.id, series.name, maker, catalog.id, *rating


def build_frames(catalogs: Sequence[Extracted]) -> Frames:
    stores = {catalog.id: catalog.store for catalog in catalogs}
    newer = {c.id: c.about.superseded_by for c in catalogs if c.about.superseded_by in stores}
    in_force = [catalog for catalog in catalogs if catalog.id not in newer]
    series = frame("series", _series_rows(in_force))
    merged = merge({catalog.id: catalog.store for catalog in in_force})
    edition_rows: list[tuple[str, ...]] = []
    for old, new in newer.items():
        merged.superseded += superseded_readings(stores[old], merged)
        edition_rows += ((old, new, *row) for row in changes(stores[old], stores[new]))
    catalog_rows = (
        (c.id, a.title, a.maker, a.language, a.edition, c.sha256, newer.get(c.id, ""))
        for c, a in ((catalog, catalog.about) for catalog in catalogs)
    )
    coverage_rows = (
        (catalog.id, str(number), *map(str, astuple(item)))
        for catalog in catalogs
        for number, item in enumerate(catalog.coverage, start=1)
    )
    return figure_frames(merged) | {
        "series": series,
        "catalogs": frame("catalogs", catalog_rows),
        "edition_changes": frame("edition_changes", edition_rows),
        "coverage": frame("coverage", coverage_rows),
    }
