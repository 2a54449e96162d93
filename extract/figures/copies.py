"""Give rows the figures of a sibling, where a catalog refers from one page to another."""

from collections import defaultdict

from extract.errors import ExtractError
from extract.figures.selection import Selection, as_record
from extract.figures.store import Entry, Figure, Store, slug
from extract.recipe_format.model import Copy
from extract.records.cells import render

_DIMENSIONS = {
    "carriages": ("carriage_dimensions", "carriage_id"),
    "rails": ("rail_dimensions", "rail_id"),
}


def _lend(copy: Copy, figures: dict[str, Figure], names: list[str], entry: Entry) -> None:
    for name in names:
        own = entry.figures.get(name)
        lacking = own is None or (copy.replace_missing and own.status == "missing")
        if name in figures and lacking:
            figure = figures[name]
            entry.figures[name] = figure if copy.same_cell else figure.derived(copy.note)


def apply_copy(copy: Copy, store: Store) -> None:
    rows = store.tables[copy.table]
    targets = Selection(copy.table, rows.values(), copy.where).entries({})
    if not targets:
        raise ExtractError("where: no row matches")
    dimensions, owner = _DIMENSIONS[copy.table]
    owned = defaultdict(list)
    for dimension in store.tables[dimensions].values() if copy.dimensions else ():
        owned[dimension.attributes[owner]].append(dimension)
    for entry in targets:
        sibling_id = slug(render(copy.sibling, as_record(copy.table, entry)))
        sibling = rows.get((sibling_id,))
        if sibling is None:
            raise ExtractError(f"sibling: {entry.attributes['id']} has no sibling {sibling_id}")
        _lend(copy, sibling.figures, list(copy.columns), entry)
        for dimension in owned[sibling_id]:
            twin = store.entry(dimensions, dimension.attributes | {owner: entry.attributes["id"]})
            _lend(copy, dimension.figures, ["value"], twin)
