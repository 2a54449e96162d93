"""Read an order code, a designation or an id of any series, in any spacing and letter case."""

import re
from collections.abc import Sequence

from calculators.codes import (
    accessories,
    catalog,
    other_makes,
    rexroth_carriages,
    rexroth_rails,
    rexroth_type_codes,
    rollon,
    sbc,
    wording,
)
from calculators.codes.model import CARRIAGE, RAIL, UNKNOWN, Decoded
from calculators.codes.spelling import Spelling, squeezed
from calculators.dataset import Dataset
from calculators.messages import InputError, define

MAX_CHARACTERS = 200

# Accessories come first, because some are numbered like carriages and rails.
_GRAMMARS = (
    accessories.read,
    rexroth_rails.read,
    rexroth_carriages.read,
    rexroth_type_codes.read,
    rollon.read,
    sbc.read,
)
# What a box label or a catalog puts before the code.
_LEAD_IN = re.compile(
    r"^\W*(?:[MC]NR|.*\bCS(?=\W+K\W*[WS])|(?:BOSCH\W*)?REXROTH|ROLLON|SBC)\W+", re.I
)

_EMPTY = define("code-empty", "Enter an order code.")
_TOO_LONG = define("code-too-many-characters", "A code has at most {limit} characters.")
_UNKNOWN = define(
    "code-unknown",
    "This is not a code that these catalogs list. Check it, or search by the part's dimensions.",
)
_SIMILAR = define("code-similar", "Similar names: {names}.")
_NAME_ONLY = define("code-name-only", "This names the part, but is not a whole order code.")


def decode(data: Dataset, text: str, place: str = "", suggest: bool = True) -> Decoded:
    """All that can be read from a code. It is `valid` if the edition in force sells it.

    `R165122420` is not, yet it gives BSHP FNS 25, C2, N and the nearest number, R1651 223 20.
    """
    if len(text) > MAX_CHARACTERS:
        raise InputError(place, _TOO_LONG(limit=MAX_CHARACTERS))
    if not text.strip():
        raise InputError(place, _EMPTY())
    found = recognise(data, text) or Decoded(UNKNOWN, faults=[_UNKNOWN()])
    found.input = text
    if suggest and found.kind == UNKNOWN and (names := nearest_names(data, text)):
        found.notes.append(_SIMILAR(names=", ".join(names)))
    return found


def decode_words(data: Dataset, words: Sequence[str], place: str = "") -> list[Decoded]:
    """Each word as a code, unless all together are one code whose spaces were not quoted."""
    each = [decode(data, word, place) for word in words]
    if len(words) > 1 and not any(found.part for found in each[1:]):
        whole = recognise(data, " ".join(words)[: MAX_CHARACTERS + 1])
        if whole and whole.part and not whole.unread and not whole.left_aside:
            return [whole]
    return each


def recognise(data: Dataset, text: str) -> Decoded | None:
    """`decode`, but None for a text that is nothing like a code."""
    found = _read(data, Spelling(text)) or _read(data, Spelling(_LEAD_IN.sub("", text)))
    if found is None and re.match(r"\d{3}[0-9A-Z]\d[0-9A-Z]\d\d[0-9A-Z]", squeezed(text)):
        # Older Rexroth parts are marked without the R.
        found = _read(data, Spelling(f"R{text}"))
        found = found if found and found.part else None
    if found:
        found.input = text
    return found


def _read(data: Dataset, spelling: Spelling) -> Decoded | None:
    named = catalog.names(data).get(spelling.key)
    foreign = None if named else other_makes.read(data, spelling)
    found = next(filter(None, (grammar(data, spelling) for grammar in _GRAMMARS)), None)
    if named and not (found and found.valid and found.part is named[1]):
        return _by_name(data, spelling.key)
    if found is None or (foreign and not found.valid):
        return foreign or rexroth_carriages.unlisted(spelling)
    if found.unread:
        return _without_description(data, spelling, found)
    if found.valid and found.source and not found.also and spelling.key.startswith("R"):
        found.also = rexroth_type_codes.type_code(data, found)
    return found


def _by_name(data: Dataset, key: str) -> Decoded:
    kind, row = catalog.names(data)[key]
    found = Decoded(kind, code=row["designation"], notes=[_NAME_ONLY()])
    found.carriage, found.rail = (row if kind == side else None for side in (CARRIAGE, RAIL))
    found.fields.append(catalog.series_field(data, row["series"]))
    if kind == CARRIAGE and row["style"]:
        found.add("style", row["style"], catalog.style_in_words(row))
    if row["size"]:
        found.add("size", row["size"], row["size"])
    return found


def _without_description(data: Dataset, spelling: Spelling, found: Decoded) -> Decoded:
    """Leave aside the words after a code. A short ending may be an option, so it stays a fault."""
    words = re.search(r"(?<=[\s,;(])(?:B )?[^\W\d]{4}|(?<=\s)\d+\s*/\s*\d+\s*[X×·]", spelling.text)
    shorter = _read(data, Spelling(spelling.text[: words.start()])) if words else None
    if words is None or shorter is None or shorter.unread or shorter.kind != found.kind:
        return found
    shorter.left_aside = spelling.text[words.start() :]
    shorter.notes.append(wording.LEFT_ASIDE(text=shorter.left_aside))
    return shorter


def nearest_names(data: Dataset, text: str) -> list[str]:
    """Up to three ids or numbers that are spelt much like `text`."""
    import difflib  # Slow to import, and needed only for a mistake.

    key = squeezed(text)
    names = {name: row["id"] for name, (_, row) in catalog.names(data).items()}
    if re.match(r"R\d{3}", key):
        numbers = data.cached(rexroth_carriages.Numbers).by_key | data.cached(accessories.by_key)
        names = {name: row["part_number"] for name, row in numbers.items() if name[:4] == key[:4]}
    close = difflib.get_close_matches(key, names, n=6, cutoff=0.65)
    return list(dict.fromkeys(names[name] for name in close))[:3]
