"""How the sizing commands print figures, defaults and warnings for people."""

import math
from collections.abc import Iterable, Mapping

from calculators.axis.notices import FIGURE_NAMES
from calculators.engineering import Figure
from linguide.reports.common import cited, print_section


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


def life_rows(
    life_km: float | None, life_h: float | None, static_safety: float | None, at_most: bool
) -> list[list[str]]:
    return [
        ["Life", amount(life_km, "km", at_most=at_most)],
        ["Life in hours", amount(life_h, "h", at_most=at_most)],
        ["Static safety", amount(static_safety)],
    ]


def print_defaults(defaults: Mapping[str, object]) -> None:
    rows = ([key, str(v).lower() if isinstance(v, bool) else str(v)] for key, v in defaults.items())
    print_section("Defaults used", rows)


def print_figures(figures: Iterable[tuple[str, Figure]]) -> None:
    rows = (
        [part, str(FIGURE_NAMES[figure.name]), amount(figure.value, figure.unit), _source(figure)]
        for part, figure in figures
    )
    print_section("Figures used", rows)


def _source(figure: Figure) -> str:
    return (
        "as given" if figure.source is None and figure.value is not None else cited(figure.source)
    )
