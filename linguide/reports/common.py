"""What all reports print alike: values, sources, messages and titled tables."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from calculators.dataset import Source
from calculators.messages import Message
from linguide.console import print_table


def shown(value: object, unit: str | None = "", digits: int = 10) -> str:
    """To that many significant digits, but never in powers of ten for being large.

    >>> shown(12345.6, "N", 4), shown(0.25), shown(None, "N"), shown(True)
    ('12346 N', '0.25', 'unknown', 'yes')
    """
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        value = f"{value:.0f}" if round(abs(value)) >= 10**digits else f"{value:.{digits}g}"
    return " ".join(f"{value} {unit or ''}".split())


def cited(source: Source | Mapping[str, Any] | None) -> str:
    """Catalog, line and status, from a source or from a record with those keys."""
    known = vars(source) if isinstance(source, Source) else source or {}
    line = f"line {known['line']}" if known.get("line") else None
    return ", ".join(filter(None, (known.get("catalog"), line, known.get("status"))))


def print_section(title: str, rows: Iterable[Sequence[str]]) -> None:
    """A table under its title, or nothing if it has no rows."""
    if table := list(rows):
        print(f"\n{title}")
        print_table(table, indent="  ")


def print_messages(title: str, messages: Iterable[Message]) -> None:
    print_section(title, ([f"[{message.code}] {message}"] for message in messages))
