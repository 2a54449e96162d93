"""What the rail and installation pages share: the carriage field, and how a worksheet is shown."""

from collections.abc import Callable, Iterable, Sequence

from calculators.dataset import Dataset, Row
from calculators.messages import Message
from calculators.parts import CARRIAGE_TABLES, checked_name, find_carriage
from calculators.web.kit import view
from calculators.web.kit.fields import Option, OptionSource, Picker, Values
from calculators.web.kit.text import Amount, Text, phrases
from calculators.web.kit.view import Node, el
from calculators.worksheet import Listing, Result, Value, Worksheet

t = phrases("installing")

TABLES = (*CARRIAGE_TABLES, "catalogs")

_PAGES = ("rail", "tolerances", "screws", "lubrication", "drive-force", "bellows")


def carriage_field(example: str) -> Picker:
    return Picker("carriage", t("carriage"), example, resolve=checked_name, help=t("carriage_help"))


def carriage_of(data: Dataset, values: Values) -> Row:
    return find_carriage(data, values["carriage"]).carriage


def as_written(names: Iterable[str]) -> list[Option]:
    return [(name, name) for name in names]


def worded(group: str, source: Callable[[Dataset, Row], Sequence[str]]) -> OptionSource:
    """A select of whatever `source` offers for the carriage, each with its phrase."""
    return lambda data, values: [
        (name, t(f"{group}.{name}")) for name in source(data, carriage_of(data, values))
    ]


def _amount(value: Value, unit: str, digits: int | None) -> Text:
    return value if isinstance(value, str | bool) else Amount(value, unit, digits)


def _shown(sheet: Worksheet, result: Result) -> Text:
    amount = _amount(result.value, result.unit, sheet.digits(result.unit))
    return ["≥ ", amount] if result.is_lower_bound and result.value is not None else amount


def _tile(sheet: Worksheet, result: Result) -> Node:
    used_up = isinstance(result.value, float) and result.value < 0
    return view.result(
        result.key,
        result.label,
        result.value,
        shown=t("none_left") if used_up else [_shown(sheet, result)],
        note=[result.formula, [" = ", _shown(sheet, result)] if used_up else ""],
        tone="bad" if used_up else "",
    )


def headline(sheet: Worksheet) -> Node:
    tiles = [_tile(sheet, result) for result in sheet.results if result.rank == "headline"]
    return view.results(*tiles) if tiles else ""


def remarks(sheet: Worksheet) -> list[Node]:
    return [view.notices(sheet.failures, "bad"), view.notices(sheet.warnings)]


def _cell(sheet: Worksheet, key: str, cell: Value | Message, unit: str) -> Node:
    if isinstance(cell, Message):
        return cell
    shown = "–" if cell is None and not unit else _amount(cell, unit, sheet.digits(unit))
    return view.value(key, cell, shown)


def _listing(sheet: Worksheet, listing: Listing) -> Node:
    rows = [
        [
            _cell(sheet, f"{listing.key}[{index}].{key}", cell, unit)
            for cell, (key, _, unit) in zip(row, listing.columns, strict=True)
        ]
        for index, row in enumerate(listing.rows)
    ]
    header = [label for _, label, _ in listing.columns]
    return [view.heading(listing.title), view.table(header, rows)]


def listings(sheet: Worksheet) -> list[Node]:
    return [_listing(sheet, listing) for listing in sheet.listings]


def _details(sheet: Worksheet) -> Node:
    rows: list[list[Node]] = [
        [
            [r.label, [el("br"), el("small", r.formula, class_="muted")] if r.formula else ""],
            view.value(r.key, r.value, _shown(sheet, r)),
        ]
        for r in sheet.results
        if r.rank == "detail"
    ]
    return [view.heading(t("details")), view.table([], rows)] if rows else ""


def _further_tools(carriage: Row, page: str) -> Node:
    links = [
        view.button_link(t(f"tool.{name}"), f"calculators/{name}.html", carriage=carriage["id"])
        for name in _PAGES
        if name != page
    ]
    own = view.button_link(carriage["designation"], f"carriages/{carriage['id']}.html")
    return el("div", own, links, class_="buttons no-print")


def background(sheet: Worksheet, carriage: Row | None, page: str) -> list[Node]:
    """All that follows the answer: the working, notes, sources and the other tools."""
    figures = [
        (label, [_amount(figure.text or figure.value, figure.unit, 6)], figure.source)
        for label, figure in sheet.figures
    ]
    notes = [el("span", note, data_code=note.code) for note in sheet.notes]
    return [
        _details(sheet),
        [view.heading(t("notes")), view.bullets(notes)] if notes else "",
        [view.heading(t("sources")), view.sources(sheet.data, figures)] if figures else "",
        _further_tools(carriage, page) if carriage else "",
    ]


def whole(sheet: Worksheet, page: str) -> list[Node]:
    return [headline(sheet), remarks(sheet), listings(sheet), background(sheet, sheet.part, page)]
