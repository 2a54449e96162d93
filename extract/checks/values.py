"""Look up any figure's value and source by its place."""

from collections.abc import Iterator

from extract.checks.parts import Place
from extract.output.frames import Frames, records
from extract.schema import SOURCE_COLUMNS, schemas

_NO_SOURCE = dict.fromkeys(SOURCE_COLUMNS, "")


class Values:
    def __init__(self, frames: Frames) -> None:
        self._frames = frames
        self._rows: dict[str, dict[str, dict[str, str]]] = {}

    def _table(self, table: str) -> dict[str, dict[str, str]]:
        if table not in self._rows:
            frame, key = self._frames[table], schemas()[table].key
            if table == "provenance":
                frame, key = frame[frame["superseded"] != "true"], Place._fields
            self._rows[table] = {"|".join([row[n] for n in key]): row for row in records(frame)}
        return self._rows[table]

    def of(self, place: Place) -> str:
        """Empty for an unknown figure, or a place that is not there."""
        row = self._table(place.table).get(place.id, {}) if place.table in schemas() else {}
        return row.get(place.column) or row.get("text", "")

    def source(self, place: Place) -> dict[str, str]:
        if place.table in schemas() and schemas()[place.table].own_sources:
            return self._table(place.table).get(place.id, _NO_SOURCE)
        return self._table("provenance").get("|".join(place), _NO_SOURCE)

    def with_status(self, *statuses: str) -> Iterator[Place]:
        for row in self._table("provenance").values():
            if row["status"] in statuses:
                yield Place(row["table"], row["id"], row["column"])
        for name, schema in schemas().items():
            if schema.from_recipes and schema.own_sources:
                column = schema.figures[0] if schema.figures else schema.key[0]
                rows = self._table(name).items()
                yield from (Place(name, key, column) for key, r in rows if r["status"] in statuses)
