"""Look figures up in the engineering tables, each together with its source.

The tables are `factors`, `accuracy`, `mounting`, `screws`, `lubrication` and `sealing`.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from calculators.dataset import Dataset, Row, Source

Safer = Callable[[float, float], float]
"""`min` where a low figure is the cautious one (a rating), `max` where a high one is (a drag)."""

_STYLE_COLUMNS = ("style", "version", "shape", "length_class")
_SCOPE_COLUMNS = ("size", "style", "preload", "accuracy")


@dataclass(frozen=True)
class Figure:
    """A figure as a calculator uses it. `value` is None for a text, or if it is missing."""

    name: str
    value: float | None
    unit: str
    source: Source | None
    text: str | None = None


def safer_value(value: float | None, source: Source | None, safer: Safer = min) -> float | None:
    """The figure itself or, if it is suspect, the safer of it and its likely value.

    >>> safer_value(2900.0, Source("suspect", "sbc", 2400, "2,9", "out of band", 2200.0))
    2200.0
    """
    if value is None or source is None or source.status != "suspect" or source.likely is None:
        return value
    return safer(value, source.likely)


def figure_of(row: Row, safer: Safer = min) -> Figure:
    """The figure in a row of an engineering table."""
    source = Source.of(row)
    value = safer_value(row["value"], source, safer)
    return Figure(row["quantity"], value, row["unit"] or "", source, row["text"])


def row_figure(
    data: Dataset, table: str, row: Row, column: str, unit: str = "", safer: Safer = min
) -> Figure:
    """A numeric cell of `carriages` or `rails`, with its source from `provenance`."""
    source = data.sources(table, row["id"]).get(column)
    return Figure(column, safer_value(row[column], source, safer), unit, source)


def applicable_rows(data: Dataset, table: str, quantity: str, part: Row) -> list[Row]:
    """The rows for a carriage or rail, under any preload, accuracy and condition.

    `part` needs a `series`; without a `size` or style, only the rows that name none apply.
    """
    styles = {part.get(column) for column in _STYLE_COLUMNS}
    return [
        row
        for row in data.find(table, series=part["series"], quantity=quantity)
        if row["size"] in (None, part.get("size"))
        and (row["style"] is None or not styles.isdisjoint(row["style"].split()))
    ]


def lookup(
    data: Dataset,
    table: str,
    quantity: str,
    part: Row,
    *,
    preload: str | None = None,
    accuracy: str | None = None,
    conditions: Collection[str] = (),
    bound: str | None = None,
    safer: Safer = min,
) -> Figure | None:
    """The figure that applies to a part, or None if its catalog prints none.

    A row applies if its preload, accuracy and bound are empty or the ones asked for, and all its
    condition words are among `conditions`. The most specific row wins; of equally specific ones,
    and of the two ends of a range when no `bound` is asked for, the safer value does.
    """
    rows = [
        row
        for row in applicable_rows(data, table, quantity, part)
        if row["preload"] in (None, preload)
        and row["accuracy"] in (None, accuracy)
        and (bound is None or row["bound"] in (None, bound))
        and all(word in conditions for word in (row["condition"] or "").split())
    ]
    if not rows:
        return None
    most_specific = max(map(_specificity, rows))
    figures = [figure_of(row, safer) for row in rows if _specificity(row) == most_specific]
    chosen = figures[0]
    for figure in figures[1:]:
        if figure.value is None or chosen.value is None:
            chosen = chosen if chosen.value is None else figure
        elif safer(chosen.value, figure.value) != chosen.value:
            chosen = figure
    return chosen


def _specificity(row: Row) -> int:
    named = sum(row[column] is not None for column in _SCOPE_COLUMNS)
    return named + len((row["condition"] or "").split())
