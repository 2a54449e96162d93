"""Read numbers as catalogs spell them, and refuse a spelling that could mean two things."""

import re
from decimal import Context, Decimal
from functools import cache
from typing import NamedTuple

from extract.errors import ExtractError

_SIGNIFICANT = Context(prec=9)
_SIGN = r"(?P<sign>[-+]?) ?"
_POWER = r"(?: ?[·x×] ?10\^(?P<power>-?\d{1,2}))?"
_GROUPED = r"[1-9]\d{0,2}(?:%s\d{3})+"


class Spelling(NamedTuple):
    """A catalog's decimal mark, and the mark besides the space that groups its thousands."""

    decimal: str
    thousands: str = " "

    @property
    def other_mark(self) -> str:
        return "." if self.decimal == "," else ","


@cache
def _forms(spelling: Spelling) -> tuple[re.Pattern[str], re.Pattern[str], re.Pattern[str]]:
    other, decimal = re.escape(spelling.other_mark), re.escape(spelling.decimal)
    groups = f"[ '’{other}]" if spelling.thousands == spelling.other_mark else "[ '’]"
    whole = rf"{_SIGN}(?P<whole>{_GROUPED % groups}|\d+)"
    return (
        re.compile(rf"{whole}(?:{decimal}(?P<fraction>\d+))?{_POWER}", re.ASCII),
        re.compile(rf"{_SIGN}{_GROUPED % other}", re.ASCII),
        re.compile(rf"{_SIGN}(?P<whole>\d+){other}(?P<fraction>\d+){_POWER}", re.ASCII),
    )


@cache
def parse_number(text: str, spelling: Spelling) -> Decimal | None:
    """The number that the whole text spells, or None.

    The other mark is a decimal mark too wherever it cannot be grouping thousands.

    >>> [str(parse_number(text, Spelling(",", "."))) for text in ("11.500", "21.00", "0,18")]
    ['11500', '21.00', '0.18']
    """
    usual, looks_grouped, other_decimal = _forms(spelling)
    match = usual.fullmatch(text)
    if not match and looks_grouped.fullmatch(text):
        raise ExtractError(
            f"“{text}” is ambiguous; if “{spelling.other_mark}” groups thousands in this catalog, "
            f'say thousands = "{spelling.other_mark}" under [catalog]'
        )
    match = match or other_decimal.fullmatch(text)
    if not match:
        return None
    fraction = f".{match['fraction']}" if match["fraction"] else ""
    digits = re.sub(r"\D", "", match["whole"])
    return Decimal(f"{match['sign']}{digits}{fraction}e{match['power'] or 0}")


@cache
def format_number(number: Decimal) -> str:
    """Plain notation with no trailing zeros, to nine significant digits."""
    return f"{_SIGNIFICANT.normalize(number) + 0:f}"
