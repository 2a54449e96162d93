"""Guess what a column means from its header, in English, Italian, French, Spanish or German."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

TYPE, SIZE = "type", "size"

_TIMES = r"\s?[·.*x-]?\s?"
_FORCE = r"(?:[kK]N|daN|[kK]gf|lbf|tf|N)"
# In this order, so that the N of N·m is not taken for a force, nor kg/m for a mass.
_UNITS = {
    "moment": rf"{_FORCE}{_TIMES}(?:mm|cm|m|in|ft)",
    "other": r"[kK]?g\s?/\s?\w+|m/\w+|µm",
    "force": _FORCE,
    "mass": r"[kK]g|g|lb",
    "length": r"mm|cm",
}
_TYPE = (
    r"\b(?:typ|type|tipo|model|modell[oi]?|modele|modelo|designa\w+|denomina\w+|bezeichnung|part"
    r"|code|codice|codigo|referenc\w+|artikel\w*)\b"
)
_SIZE = r"\b(?:size|taglia|grandezza|taille|tamano|(?:bau|nenn)?grosse)\b"
_RAIL = r"rail|rotai|riel|schiene|binario"
_STATIC, _DYNAMIC = r"\be?s?tati[cqs]|\bstat\b", r"\bd[yi]n"
_LENGTH_WORDS = {
    "height_mm": r"height|altezza|hauteur|altura|hohe",
    "width_mm": r"width|larghezza|largeur|anchura|ancho|breite",
    "length_mm": r"length|lunghezza|longueur|longitud|lange",
}
_LENGTH_SYMBOLS = {
    "H": "height_mm",
    "W": "width_mm",
    "L": "length_mm",
    "W1": "rail_width_mm",
    "WR": "rail_width_mm",
}
# Makers who call the width W agree on these two; the others use B and C for anything.
_HOLE_SYMBOLS = {"B": "hole_span_across_mm", "C": "hole_span_along_mm", "J": "hole_span_along_mm"}
_RATING_SYMBOLS = {
    r"C(?:dyn|din)?": "c_n",
    r"C100B?": "c100_n",
    r"C50B?": "c50_n",
    r"C[0oO](?:rad|stat)?|Cstat": "c0_n",
    r"C[0oO]ax?": "c0_axial_n",
    r"Fmax": "f_max_n",
}
# My and Mz are left out: makers disagree on which of them is pitch.
_MOMENTS = {
    "roll": (r"M[0o]?[RrtTxXC][0o]?", r"\broll|rollio|roulis|balanceo|torsion"),
    "pitch": (r"M[0o]?[PpLA][0o]?", r"pitch|beccheggio|tangage|cabeceo|\bnick|langsmoment"),
    "yaw": (r"M[0o]?B[0o]?", r"\byaw|imbardata|lacet|guinada|\bgier"),
}


@dataclass(frozen=True)
class Heading:
    """A column's own header cells, and those of the group that it may stand under."""

    own: tuple[str, ...]
    group: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return " ".join(self.own)

    @property
    def symbols(self) -> list[str]:
        return re.findall(r"\w+", self.label)

    @property
    def unit(self) -> tuple[str, str]:
        """The kind and the spelling of the nearest unit."""
        for cell in (*reversed(self.own), *reversed(self.group)):
            for kind, pattern in _UNITS.items():
                # N and g are also the symbols of dimensions, so a cell's first word is no unit.
                for found in re.finditer(rf"(?<![\w/])(?:{pattern})(?![\w/°])", cell):
                    if found.start() or len(found[0]) > 1 or cell != self.own[0]:
                        return kind, re.sub(r"[\s.*x-]+", "·", found[0]).replace("K", "k")
        return "", ""

    def says(self, pattern: str, with_group: bool = True) -> bool:
        return mentions(pattern, " ".join(self.own + (self.group if with_group else ())))

    def has_symbol(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, symbol) for symbol in self.symbols)


@dataclass(frozen=True)
class Guess:
    """`meaning` is a column of carriages.csv, TYPE, SIZE or empty; `unit` is empty if unknown."""

    meaning: str = ""
    unit: str = ""


def mentions(pattern: str, text: str) -> bool:
    folded = unicodedata.normalize("NFKD", text.casefold()).encode("ascii", "ignore").decode()
    return re.search(pattern, folded) is not None


def is_about_rails(text: str) -> bool:
    return mentions(_RAIL, text)


def guess_columns(headings: Sequence[Heading]) -> list[Guess]:
    """One guess a column. A meaning that several columns claim goes to the first."""
    symbols = {symbol for heading in headings for symbol in heading.symbols}
    guesses: list[Guess] = []
    for heading in headings:
        guess = _guess(heading, symbols)
        taken = any(guess.meaning == earlier.meaning for earlier in guesses)
        guesses.append(Guess() if taken else guess)
    return guesses


def _guess(heading: Heading, symbols: set[str]) -> Guess:
    kind, unit = heading.unit
    if heading.says(_SIZE, with_group=False) and not (
        kind and len(heading.own) > 1 and heading.has_symbol("[A-Z]\\d?")
    ):
        return Guess(SIZE)
    if heading.says(_TYPE, with_group=False):
        return Guess(TYPE)
    if kind in ("moment", "") and (meaning := _moment(heading, symbols)):
        return Guess(meaning, unit)
    # Beside B and W, and with no C0 in the table, a bare C is the hole span.
    hole_span = not kind and {"W", "B"} <= symbols and not symbols & {"C0", "Co"}
    if kind in ("force", "") and not hole_span and (meaning := _rating(heading)):
        return Guess(meaning, unit)
    if unit == "kg" and heading.has_symbol("C[0o]?"):
        return Guess(_rating(heading), "kgf")
    if heading.says(r"mass|\bmasa|weight|\bpeso|poids|gewicht", with_group=False) or kind == "mass":
        carriage = kind != "other" and not is_about_rails(heading.label)
        return Guess("mass_kg", unit if kind == "mass" else "") if carriage else Guess()
    return Guess(_length(heading, symbols), unit) if kind in ("length", "") else Guess()


def _rating(heading: Heading) -> str:
    for pattern, meaning in _RATING_SYMBOLS.items():
        if heading.has_symbol(pattern):
            return meaning
    if heading.says(r"a[sx]+ial|later|moment"):
        return ""
    if heading.says(_STATIC, with_group=False):
        return "c0_n"
    return "c_n" if heading.says(_DYNAMIC, with_group=False) else ""


def _moment(heading: Heading, symbols: set[str]) -> str:
    has_pitch = any(re.fullmatch("M[0o]?[Pp][0o]?", symbol) for symbol in symbols)
    axis = next(
        (
            axis
            for axis, (symbol, words) in _MOMENTS.items()
            if heading.has_symbol(symbol) or heading.says(words, with_group=False)
        ),
        "yaw" if heading.has_symbol("M[0o]?[Yy][0o]?") and has_pitch else "",
    )
    if not axis or (axis == "pitch" and not heading.unit[0] and not heading.has_symbol("M.+")):
        return ""
    twin = any(f"{symbol}0" in symbols for symbol in heading.symbols)
    if heading.has_symbol(r"M[0o]\w|M\w[0o]"):
        return f"m0_{axis}_nm"
    if twin or heading.says(_DYNAMIC):
        return "" if axis == "yaw" else f"m_{axis}_nm"
    return f"m0_{axis}_nm" if heading.says(_STATIC) else ""


def _length(heading: Heading, symbols: set[str]) -> str:
    if heading.says(r"\bmax", with_group=False):  # the longest rail
        return ""
    by_symbol = _LENGTH_SYMBOLS | (_HOLE_SYMBOLS if "W" in symbols else {})
    meaning = next((by_symbol[symbol] for symbol in heading.symbols if symbol in by_symbol), "")
    if not meaning and not heading.has_symbol(r"[A-Z]\d"):
        words = _LENGTH_WORDS.items()
        meaning = next((name for name, word in words if heading.says(word, with_group=False)), "")
    if heading.says(_RAIL):
        return "rail_width_mm" if meaning in ("width_mm", "rail_width_mm") else ""
    return meaning
