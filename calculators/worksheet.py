"""What a rail or installation calculation works out, with the catalog figures that went into it."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypedDict, Unpack

from calculators.dataset import Dataset, Row
from calculators.engineering import Figure, Safer, lookup, row_figure
from calculators.messages import InputError, Message, define
from calculators.values import Number, quoted

Given = float | str | None
"""A figure as a number or as a text that may carry a unit; None if it is left out."""
Value = float | str | bool | None
Rank = Literal["headline", "order", "detail"]
"""Where a result is shown: first, among what an order must say, or in the working."""

_DIGITS = 4

LONGEST_MM = 100_000
LENGTH = Number("mm", 0.01, LONGEST_MM)
DISTANCE = Number("mm", 0, LONGEST_MM)
COUNT = Number("", 1, 100, whole=True)

_NOT_PRINTED = define("sheet-not-printed", "{figure}: the catalog gives no figure for this case.")
_SUSPECT = define("sheet-suspect", "{figure}: the printed {printed} is doubtful. Ask the maker.")
_SUSPECT_LIKELY = define(
    "sheet-suspect-likely", "{figure}: the printed {printed} is doubtful; {likely} is more likely."
)
_NO_CHOICE = define("sheet-no-choice", "{found} is not available for {part}; use {choices}.")
_NO_OPTIONS = define("sheet-no-options", "The data lists nothing to choose here for {part}.")
_NO_USE = define("sheet-no-use", "This does not apply to {part}; leave it out.")


class Scope(TypedDict, total=False):
    """What narrows a look-up; see `calculators.engineering.lookup`."""

    preload: str | None
    accuracy: str | None
    conditions: Sequence[str]
    bound: str
    safer: Safer


class Result(NamedTuple):
    key: str
    label: Message
    value: Value
    unit: str
    formula: str
    rank: Rank
    is_lower_bound: bool


class Listing(NamedTuple):
    """A result with several rows. Each column is its JSON key, its label and its unit."""

    key: str
    title: Message
    columns: Sequence[tuple[str, Message, str]]
    rows: Sequence[Sequence[Value | Message]]


def labels(prefix: str, **english: str) -> dict[str, Message]:
    """Translatable names for results and figures, by key."""
    return {
        key: define(f"{prefix}-label-{key.replace('_', '-')}", text)()
        for key, text in english.items()
    }


def tidy(number: float) -> float:
    """Drop the binary noise of sums and quotients of decimal figures."""
    return round(number, 9) + 0.0


def round_up(number: float) -> int:
    """The next whole number: 4.4/0.1 gives 44, although the float is a hair above it."""
    return math.ceil(tidy(number))


def optional(reader: Number, value: Given, place: str) -> float | None:
    return None if value is None else reader(value, place)


class Worksheet:
    """A failure makes the answer negative, a warning limits it, and a note explains it."""

    def __init__(
        self, data: Dataset, part: Row, names: Mapping[str, Message], length_digits: int = _DIGITS
    ) -> None:
        self.data = data
        self.part = part
        self.names = names
        self._length_digits = length_digits
        self.settings: dict[str, object] = {}
        self.defaults: dict[str, object] = {}
        self.results: list[Result] = []
        self.listings: list[Listing] = []
        self.failures: list[Message] = []
        self.warnings: list[Message] = []
        self.notes: list[Message] = []
        self.figures: list[tuple[Message, Figure]] = []

    @property
    def ok(self) -> bool:
        return not self.failures

    @property
    def method(self) -> str:
        return method_of(self.data, self.part)

    def digits(self, unit: str) -> int:
        """How many significant digits to show. A length to cut a rail to must not be rounded."""
        return self._length_digits if unit == "mm" else _DIGITS

    def choose(
        self, name: str, given: object, options: Sequence[str], default: str | None = None
    ) -> str:
        """The option that `given` names in any letter case; if it is None, the default or first."""
        if not options:
            raise InputError(name, _NO_OPTIONS(part=self.part["designation"]))
        if given is None or given == "":
            chosen = self.defaults[name] = default if default in options else options[0]
        else:
            by_name = {option.casefold(): option for option in options}
            typed = str(given).strip().replace(",", ".").casefold()
            if typed not in by_name:
                part, choices = self.part["designation"], ", ".join(options)
                raise InputError(name, _NO_CHOICE(found=quoted(given), part=part, choices=choices))
            chosen = by_name[typed]
        self.settings[name] = chosen
        return str(chosen)

    def read(self, name: str, given: Given, reader: Number, default: float) -> float:
        if given is None:
            self.defaults[name] = default
        number = self.settings[name] = default if given is None else reader(given, name)
        return number

    def refuse(self, **given: object) -> None:
        """Input that would have no effect is an error, so that nobody relies on it."""
        for name, value in given.items():
            if value is not None and value is not False and value != "":
                raise InputError(name, _NO_USE(part=self.part["designation"]))

    def find(
        self, table: str, quantity: str, part: Row | None = None, **scope: Unpack[Scope]
    ) -> Figure | None:
        """A figure of an engineering table, not yet recorded as used."""
        return lookup(self.data, table, quantity, part or self.part, **scope)

    def number(
        self, key: str, table: str, quantity: str, part: Row | None = None, **scope: Unpack[Scope]
    ) -> float | None:
        """A figure of an engineering table, recorded under `key`; None comes with a warning."""
        return self.use(self.names[key], self.find(table, quantity, part, **scope))

    def cell(self, key: str, table: str, row: Row, column: str, unit: str) -> float | None:
        """A figure of `carriages` or `rails`, recorded under `key`."""
        return self.use(self.names[key], row_figure(self.data, table, row, column, unit))

    def use(self, label: Message, figure: Figure | None) -> float | None:
        """Record a figure as used. One that is lacking or doubtful gets a warning."""
        if figure is None or (figure.value is None and figure.text is None):
            self.warn(_NOT_PRINTED(figure=label))
        if figure is None:
            return None
        if (label, figure) not in self.figures:
            self.figures.append((label, figure))
        source = figure.source
        if source and source.status == "suspect":
            doubt = _SUSPECT if source.likely is None else _SUSPECT_LIKELY
            self.warn(doubt(figure=label, printed=source.printed, likely=source.likely))
        return figure.value

    def warn(self, message: Message) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def put(
        self,
        key: str,
        value: Value,
        unit: str = "",
        formula: str = "",
        rank: Rank = "detail",
        *,
        is_lower_bound: bool = False,
    ) -> None:
        value = tidy(value) if isinstance(value, float) else value
        label = self.names[key]
        self.results.append(Result(key, label, value, unit, formula, rank, is_lower_bound))

    def quote(self, key: str, figure: Figure | None, rank: Rank = "detail") -> float | None:
        """Give a catalog figure as a result. A headline that is lacking shows as unknown."""
        if figure is None and rank == "detail":
            return None
        value = self.use(self.names[key], figure)
        text, unit = (figure.text, figure.unit) if figure else (None, "")
        self.put(key, text if value is None else value, unit, rank=rank)
        return value

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.part["id"],
            **self.settings,
            **{result.key: result.value for result in self.results},
            **{listing.key: _rows_json(listing) for listing in self.listings},
            "ok": self.ok,
            "defaults": self.defaults,
            "warnings": [message.as_json() for message in (*self.failures, *self.warnings)],
            "notes": [message.as_json() for message in self.notes],
            "figures": [_figure_json(label, figure) for label, figure in self.figures],
        }


def method_of(data: Dataset, part: Row) -> str:
    """Whose rules hold for a carriage or rail: rexroth, rollon or sbc."""
    return str(data.find("series", id=part["series"])[0]["method"])


def _rows_json(listing: Listing) -> list[dict[str, Value]]:
    keys = [key for key, _, _ in listing.columns]
    return [
        {key: str(cell) if isinstance(cell, Message) else cell for key, cell in pairs}
        for pairs in (zip(keys, row, strict=True) for row in listing.rows)
    ]


def _figure_json(label: Message, figure: Figure) -> dict[str, Any]:
    source = figure.source
    return {
        "name": figure.name,
        "label": str(label),
        "value": figure.text if figure.value is None else figure.value,
        "unit": figure.unit,
        **{key: source and getattr(source, key) for key in ("status", "catalog", "line", "note")},
    }
