"""The fields that a calculator's form is declared with.

A field's name is its key in the values that `compute` gets, its parameter in a link, and the
`place` of an `InputError` that belongs to it. A cell of repeated rows has the place
`rows[2].cell`, counted from 1.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypedDict, Unpack

from calculators.dataset import Dataset
from calculators.web.kit.text import Text

Values = dict[str, Any]
Option = tuple[str, Text]
OptionSource = Callable[[Dataset, Values], Sequence[Option]]
Condition = Mapping[str, Sequence[str | bool]]
"""Holds when each named select or checkbox has one of the listed values."""


class Common(TypedDict, total=False):
    help: Text
    when: Condition
    wide: bool


class Field:
    """`help` stands under the field, `wide` gives it a whole line, and `when` hides it.

    A hidden field is not read, and its value is None (for rows, an empty list).
    """

    def __init__(self, name: str, label: Text, default: object, **common: Unpack[Common]) -> None:
        self.name = name
        self.label = label
        self.default = default
        self.help = common.get("help")
        self.when = common.get("when", {})
        self.wide = common.get("wide", False)


class Number(Field):
    """A float in `unit`, or an int if `whole`; None if it is `optional` and left empty."""

    def __init__(
        self,
        name: str,
        label: Text,
        unit: str = "",
        default: float | None = None,
        *,
        optional: bool = False,
        whole: bool = False,
        above: float | None = None,
        least: float | None = None,
        most: float | None = None,
        placeholder: Text = "",
        **common: Unpack[Common],
    ) -> None:
        super().__init__(name, label, default, **common)
        self.unit = unit
        self.optional = optional
        self.whole = whole
        self.above = above
        self.least = least
        self.most = most
        self.placeholder = placeholder


class Entry(Field):
    """Free text, stripped; a text area, unstripped, if `lines` is above 1."""

    def __init__(
        self,
        name: str,
        label: Text,
        default: str = "",
        *,
        lines: int = 1,
        placeholder: Text = "",
        **common: Unpack[Common],
    ) -> None:
        super().__init__(name, label, default, **common)
        self.lines = lines
        self.placeholder = placeholder


class Checkbox(Field):
    def __init__(
        self, name: str, label: Text, default: bool = False, **common: Unpack[Common]
    ) -> None:
        super().__init__(name, label, default, **common)


class Select(Field):
    """One of the options' keys.

    `options` may be a function of the data and of the fields above this one. When an edit
    takes the chosen option away, the first one is chosen; with no options, the field is hidden.
    """

    def __init__(
        self,
        name: str,
        label: Text,
        options: Sequence[Option] | OptionSource,
        default: str | None = None,
        **common: Unpack[Common],
    ) -> None:
        if default is None:
            default = "" if callable(options) else options[0][0]
        super().__init__(name, label, default, **common)
        self.options = options


class Picker(Field):
    """The id of a row of `table` (carriages or rails), picked by its designation.

    `resolve` turns any other text, such as an order code, into an id or raises `InputError`.
    """

    def __init__(
        self,
        name: str,
        label: Text,
        default: str = "",
        *,
        table: str = "carriages",
        optional: bool = False,
        resolve: Callable[[Dataset, str], str] | None = None,
        **common: Unpack[Common],
    ) -> None:
        common.setdefault("wide", True)
        super().__init__(name, label, default, **common)
        self.table = table
        self.optional = optional
        self.resolve = resolve


class Rows(Field):
    """A list of rows that the user adds and removes; each is a dict of the cells' values."""

    def __init__(
        self,
        name: str,
        label: Text,
        cells: Sequence[Field],
        default: Sequence[Mapping[str, object]] = (),
        *,
        add: Text,
        most: int = 100,
        **common: Unpack[Common],
    ) -> None:
        super().__init__(name, label, default, **common)
        self.cells = cells
        self.add = add
        self.most = most


class Group(Field):
    """A titled box that folds. It has no value: its fields' values stand beside the others."""

    def __init__(
        self,
        label: Text,
        fields: Sequence[Field],
        *,
        folded: bool = False,
        **common: Unpack[Common],
    ) -> None:
        super().__init__("", label, None, **common)
        self.fields = fields
        self.folded = folded
