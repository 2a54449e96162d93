"""What a calculator module declares."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from calculators.dataset import Dataset, Row
from calculators.web.kit.fields import Field, Values
from calculators.web.kit.text import Text
from calculators.web.kit.view import File, Node


class Preset(NamedTuple):
    """A named case. Fields that `values` leaves out go back to their defaults."""

    label: Text
    values: Mapping[str, object]


class Loader(NamedTuple):
    """Opens a file: `read(data, file name, bytes)` gives field values, as a preset does."""

    label: Text
    accept: str
    read: Callable[[Dataset, str, bytes], Mapping[str, object]]


class Saver(NamedTuple):
    label: Text
    write: Callable[[Dataset, Values], File]


class Calculator(NamedTuple):
    title: Text
    summary: Text
    """One sentence, for the page's top, the list of calculators and search."""
    fields: Sequence[Field]
    """Their defaults are the example with which the page opens."""
    compute: Callable[[Dataset, Values], Sequence[Node]]
    tables: Sequence[str]
    """The tables that reach the browser. `provenance` is cut down to the others named here."""
    keep: Mapping[str, Callable[[Row], bool]] = MappingProxyType({})
    """For a table, which of its rows are needed."""
    presets: Sequence[Preset] = ()
    load: Loader | None = None
    save: Saver | None = None
    short_title: Text = ""
    """For the menu."""
    keywords: Text = ""
    order: int = 50
    version: int = 1
    """Goes into links. Raise it when a field changes its meaning."""
