"""Convert printed units to a column's unit, exactly."""

from decimal import Decimal
from functools import cache

from extract.errors import ExtractError

_KGF, _LBF, _INCH = Decimal("9.80665"), Decimal("4.4482216152605"), Decimal("25.4")
_KINDS: tuple[dict[str, Decimal | int | str], ...] = (
    {"N": 1, "daN": 10, "kN": 1000, "kgf": _KGF, "tf": 1000 * _KGF, "lbf": _LBF},
    {
        "N·m": 1, "daN·m": 10, "kN·m": 1000, "N·cm": "0.01", "N·mm": "0.001", "kgf·m": _KGF,
        "kgf·cm": _KGF / 100, "kgf·mm": _KGF / 1000, "lbf·in": _LBF * _INCH / 1000,
        "lbf·ft": _LBF * _INCH * 12 / 1000,
    },
    {"µm": "0.001", "mm": 1, "cm": 10, "m": 1000, "km": 1_000_000, "in": _INCH},
    {"g": "0.001", "kg": 1, "lb": "0.45359237"},
    {"g/m": "0.001", "kg/m": 1, "g/100mm": "0.01"},
    {"m/min": 1, "m/s": 60, "mm/s": "0.06"},
    {"bar": 1, "MPa": 10},
    {"cm³": 1, "ml": 1, "l": 1000, "dm³": 1000},
    {"%": "0.01", "": 1},
)  # fmt: skip
_ALIASES = str.maketrans("²³", "23", "·*.- ^")


def _spelled(unit: str) -> str:
    return unit.translate(_ALIASES).replace("K", "k")


@cache
def unit_factor(printed: str, wanted: str) -> Decimal:
    """What a figure in the printed unit is multiplied by.

    >>> unit_factor("kNm", "N·m")
    Decimal('1000')
    """
    if _spelled(printed) == _spelled(wanted):
        return Decimal(1)
    for kind in _KINDS:
        sizes = {_spelled(name): Decimal(size) for name, size in kind.items()}
        if _spelled(wanted) in sizes:
            if _spelled(printed) in sizes:
                return sizes[_spelled(printed)] / sizes[_spelled(wanted)]
            raise ExtractError(f"unit: “{printed}” is not one of {', '.join(filter(None, kind))}")
    raise ExtractError(f"unit: “{printed}” cannot be converted to “{wanted}”")
