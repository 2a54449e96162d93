"""Text that is put into the reader's language, and its number format, only when it is shown."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from calculators.messages import ENGLISH, Message
from calculators.quantities import quantity_text

NO_BREAK_SPACE = "\u00a0"
_EXACT_DIGITS = 12
_LARGEST_PLAIN = 1e15


class Phrase(NamedTuple):
    """An entry of a translation file, by its key: `area.table.name`."""

    key: str
    params: Mapping[str, object]


class Term(NamedTuple):
    """A slug from the data. One without a translation is shown as it is, with spaces."""

    group: str
    slug: str


class Amount(NamedTuple):
    """A number and its unit. None is shown as unknown; `digits=None` shows every digit."""

    value: float | None
    unit: str = ""
    digits: int | None = 4


Text: TypeAlias = str | int | float | Phrase | Term | Amount | Message | Sequence["Text"] | None
"""A plain string is shown as it is, a sequence piece after piece, and None as unknown."""


def phrases(area: str) -> Callable[..., Phrase]:
    """A shorthand for one area's phrases: `t = phrases("life")`, then `t("title")`."""
    return lambda key, /, **params: Phrase(f"{area}.{key}", params)


class Language:
    def __init__(
        self,
        code: str,
        strings: Mapping[str, str],
        on_missing: Callable[[str], None] | None = None,
    ) -> None:
        self.code = code
        self.strings = strings
        self._on_missing = on_missing
        self._decimal = strings["common.number.decimal"]
        self._separators = str.maketrans(
            {".": self._decimal, ",": strings["common.number.group"], "-": "−"}
        )

    def phrase(self, key: str, /, **params: object) -> str:
        template = self.strings.get(key)
        if template is None:
            if self._on_missing:
                self._on_missing(key)
            return key
        return self._fill(template, params) if "{" in template else template

    def term(self, group: str, slug: str) -> str:
        return self.strings.get(f"terms.{group}.{slug}") or slug.replace("-", " ").replace("_", " ")

    def number(self, value: float | None, digits: int | None = None) -> str:
        """`digits` counts significant digits, but whole units are never rounded away."""
        if value is None or math.isnan(value):
            return self.phrase("common.unknown")
        if math.isinf(value):
            return "∞" if value > 0 else "−∞"
        if abs(value) >= _LARGEST_PLAIN:
            return f"{value:.3g}".translate(self._separators)
        if digits == 4 and 1 <= abs(value) < 10:
            digits = 3  # A reader used to the other decimal mark would take 8.975 for thousands.
        return _grouped(value, digits or _EXACT_DIGITS).translate(self._separators)

    def amount(self, value: float | None, unit: str | None = "", digits: int | None = None) -> str:
        number = self.number(value, digits)
        if value is None or not unit:
            return number
        return f"{number}{unit}" if unit == "°" else f"{number}{NO_BREAK_SPACE}{unit}"

    def typed(self, value: float) -> str:
        """A number as one would type it into a field."""
        return quantity_text(float(f"{value:.15g}")).replace(".", self._decimal)

    def show(self, text: object) -> str:
        match text:
            case str():
                return text
            case Phrase(key, params):
                return self.phrase(key, **params)
            case Term(group, slug):
                return self.term(group, slug)
            case Amount(value, unit, digits):
                return self.amount(value, unit, digits)
            case Message():
                template = self.strings.get(f"messages.{text.code}") or ENGLISH[text.code]
                return self._fill(template, text.params)
            case bool():
                return self.phrase("common.yes" if text else "common.no")
            case int() | float() | None:
                return self.number(text, 4)
            case list() | tuple():
                return "".join(map(self.show, text))
        return str(text)

    def _fill(self, template: str, params: Mapping[str, object]) -> str:
        return template.format_map({name: self._param(name, v) for name, v in params.items()})

    def _param(self, name: str, value: object) -> str:
        # Line numbers and the like are labels: a thousands separator would only obscure them.
        if type(value) is int and name in ("line", "row", "page", "version"):
            return str(value)
        if isinstance(value, list):
            return ", ".join(map(self.show, value))
        return self.show(value)


def _grouped(value: float, digits: int) -> str:
    if value == 0:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text
