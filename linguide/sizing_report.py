"""How the sizing commands print figures, defaults and warnings for people."""

import math
from collections.abc import Iterable, Mapping

from calculators.axis.notices import FIGURE_NAMES
from calculators.engineering import Figure
from calculators.messages import Message
from linguide.console import print_table


def amount(value: float | None, unit: str = "", *, at_most: bool = False) -> str:
    """Four digits or whole units, with a space between thousands."""
    if value is None:
        return "unknown"
    if math.isinf(value):
        return "unbounded"
    if 1000 <= abs(value) < 1e12:
        text = f"{value:,.0f}".replace(",", " ")
    else:
        text = f"{value + 0.0:.4g}"
    return f"{'at most ' if at_most else ''}{text} {unit}".rstrip()


def print_defaults(defaults: Mapping[str, object]) -> None:
    if defaults:
        print("\nDefaults used")
        print_table(
            (
                [key, str(v).lower() if isinstance(v, bool) else str(v)]
                for key, v in defaults.items()
            ),
            indent="  ",
        )


def print_warnings(warnings: Iterable[Message]) -> None:
    if lines := [f"  [{message.code}] {message}" for message in warnings]:
        print("\nWarnings", *lines, sep="\n")


def print_figures(figures: Iterable[tuple[str, Figure]]) -> None:
    print("\nFigures used")
    print_table(
        (
            [
                part,
                str(FIGURE_NAMES[figure.name]),
                amount(figure.value, figure.unit),
                _source(figure),
            ]
            for part, figure in figures
        ),
        indent="  ",
    )


def _source(figure: Figure) -> str:
    source = figure.source
    if source is None:
        return "" if figure.value is None else "as given"
    place = f"{source.catalog}, line {source.line}" if source.line else source.catalog
    return ", ".join(filter(None, (place, source.status)))
