"""Read a figure as people type it, in any of the site's languages and with or without a unit."""

import math
import re
import unicodedata
from decimal import Decimal

from calculators.messages import InputError, define

MAX_CHARACTERS = 60

_EMPTY = define("quantity-empty", "Enter a number.")
_NOT_A_NUMBER = define("quantity-not-a-number", "“{text}” is not a number.")
_AMBIGUOUS = define(
    "quantity-ambiguous", "“{text}” can be read in two ways: write {whole} or {fraction}."
)
_UNKNOWN_UNIT = define("quantity-unknown-unit", "“{found}” is not a known unit; use {units}.")
_WRONG_UNIT = define("quantity-wrong-unit", "{found} is the wrong kind of unit here; use {units}.")
_NO_UNIT = define("quantity-takes-no-unit", "This is a plain number: leave out “{found}”.")

# Exact by definition (NIST SP 811).
_INCH_M, _FOOT_M, _POUND_KG, _KGF_N = 0.0254, 0.3048, 0.45359237, 9.80665
_LBF_N = _POUND_KG * _KGF_N

_KINDS: tuple[dict[str, float], ...] = (
    {"mm": 1e-3, "µm": 1e-6, "cm": 1e-2, "m": 1, "km": 1e3, "in": _INCH_M, "ft": _FOOT_M},
    {"N": 1, "daN": 10, "kN": 1e3, "kgf": _KGF_N, "lbf": _LBF_N},
    {
        "N·m": 1,
        "N·mm": 1e-3,
        "N·cm": 1e-2,
        "daN·m": 10,
        "kN·m": 1e3,
        "kgf·m": _KGF_N,
        "lbf·in": _LBF_N * _INCH_M,
        "lbf·ft": _LBF_N * _FOOT_M,
    },
    {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND_KG},
    {
        "m/s": 1,
        "mm/s": 1e-3,
        "m/min": 1 / 60,
        "mm/min": 1e-3 / 60,
        "in/s": _INCH_M,
        "ft/s": _FOOT_M,
    },
    {"m/s²": 1, "mm/s²": 1e-3, "g": _KGF_N, "in/s²": _INCH_M, "ft/s²": _FOOT_M},
    {"h": 3600, "min": 60, "s": 1, "ms": 1e-3},
    {"1/min": 1, "1/s": 60, "1/h": 1 / 60},
    {"°": 1, "rad": 180 / math.pi, "mrad": 0.18 / math.pi},
    {"cm³": 1, "mm³": 1e-3, "ml": 1, "l": 1e3},
    {"bar": 1, "MPa": 10, "psi": _LBF_N / _INCH_M**2 / 1e5},
    {"kg/m": 1, "lb/ft": _POUND_KG / _FOOT_M},
    {"°C": 1, "°F": 5 / 9},
    {"%": 1},
)
_FREEZING_POINT = {"°F": 32.0}
_SPELLINGS = {
    "µm": ("um",),
    "in": ("inch", "inches", '"', "”", "″"),
    "kgf": ("kp",),
    "lb": ("lbs",),
    "lbf·in": ("in·lbf",),
    "lbf·ft": ("ft·lbf",),
    "1/min": ("/min", "min-1", "min⁻¹", "cpm"),
    "1/s": ("/s", "Hz"),
    "1/h": ("/h",),
    "°": ("deg", "º"),
    "°C": ("C", "ºC"),
    "°F": ("F", "ºF"),
    "cm³": ("cc",),
}

_NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)\s*(?P<digits>[.,]?[0-9](?:[0-9.,'’]|\s(?=[0-9](?!/)))*)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,3})?\s*(?P<unit>.*)",
    re.DOTALL,
)
_PLAIN = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<fraction>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<mark>[.,'’ ])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<fraction>[0-9]*))?"
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def _folded(unit: str) -> str:
    return re.sub(r"[\s·⋅•*.^-]", "", unicodedata.normalize("NFKC", unit)).casefold()


_UNITS = {
    _folded(spelling): unit
    for kind in _KINDS
    for unit in kind
    for spelling in (unit, *_SPELLINGS.get(unit, ()))
}


def parse_quantity(text: str, unit: str, place: str) -> float:
    """The figure in `text`, converted to `unit` (empty for a plain number).

    A comma or a point marks decimals. `1.500` and `1,500` are refused, because each is 1.5 in one
    of the site's languages and 1500 in another.

    >>> parse_quantity("0,27 kN·m", "N·m", "moment")
    270.0
    >>> parse_quantity("1 500", "mm", "stroke")
    1500.0
    """
    text = text.strip()
    if not text:
        raise InputError(place, _EMPTY())
    match = _NUMBER.fullmatch(text) if len(text) <= MAX_CHARACTERS else None
    if match is None or match["unit"][:1] in tuple(".,"):
        raise InputError(place, _NOT_A_NUMBER(text=text[:MAX_CHARACTERS]))
    digits = re.sub(r"\s", " ", match["digits"])
    sign = "" if match["sign"] in ("", "+") else "-"
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits) and not match["exponent"]:
        whole = sign + re.sub("[.,]", "", digits)
        fraction = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0"
        raise InputError(place, _AMBIGUOUS(text=text, whole=whole, fraction=sign + fraction))
    parts = _PLAIN.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if parts is None:
        raise InputError(place, _NOT_A_NUMBER(text=text))
    whole = re.sub("[^0-9]", "", parts["whole"])
    number = float(f"{sign}0{whole}.{parts['fraction'] or 0}{match['exponent'] or ''}")
    number = _converted(number, match["unit"], unit, place)
    if not math.isfinite(number):
        raise InputError(place, _NOT_A_NUMBER(text=text))
    return number


def _converted(number: float, found: str, unit: str, place: str) -> float:
    if not found:
        return number
    if not unit:
        raise InputError(place, _NO_UNIT(found=found))
    kind = next((kind for kind in _KINDS if unit in kind), {unit: 1.0})
    given = unit if found == unit else _UNITS.get(_folded(found))
    if given not in kind:
        fault = _UNKNOWN_UNIT if given is None else _WRONG_UNIT
        raise InputError(place, fault(found=found, units=", ".join(kind)))
    if given == unit:
        return number
    number = (number - _FREEZING_POINT.get(given, 0)) * kind[given] / kind[unit]
    # Fifteen digits drop the binary noise: 0.07 m is 70 mm, not 70.00000000000001.
    return float(f"{number + _FREEZING_POINT.get(unit, 0):.15g}")


def quantity_text(number: float) -> str:
    """Text for a form field that `parse_quantity` reads back as the same number.

    >>> quantity_text(3.333), quantity_text(1500.0)
    ('3.3330', '1500')
    """
    text = format(Decimal(repr(number)).normalize(), "f")
    if len(text) > MAX_CHARACTERS:
        return repr(number)
    return text + "0" if _THOUSANDS_OR_DECIMALS.fullmatch(text.lstrip("-")) else text
