"""Find the carriage that an id, a designation or an order code names."""

import difflib
import re
import unicodedata
from dataclasses import dataclass

from calculators.dataset import Dataset, Row
from calculators.messages import InputError, define

MAX_CHARACTERS = 120

_UNKNOWN = define("part-unknown", "“{text}” is not among the carriages of these catalogs.")
_NEAR = define(
    "part-unknown-near",
    "“{text}” is not among the carriages of these catalogs. Nearest: {nearest}.",
)


@dataclass(frozen=True)
class Part:
    """A carriage, with the classes that its order code names, if it was given by one."""

    carriage: Row
    preload: str | None = None
    accuracy: str | None = None


class UnknownPartError(InputError):
    """No carriage has this name. `nearest` holds the names that come closest."""

    def __init__(self, place: str, text: str, nearest: list[str]) -> None:
        text = text[:MAX_CHARACTERS]
        message = _NEAR(text=text, nearest=", ".join(nearest)) if nearest else _UNKNOWN(text=text)
        super().__init__(place, message)
        self.nearest = nearest


def squeezed(text: str) -> str:
    """A name without its spacing, punctuation and case."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text)).upper()


def _names(data: Dataset) -> dict[str, Row]:
    rows = data.rows("carriages")
    return {squeezed(row[column]): row for column in ("designation", "id") for row in rows}


def _numbers(data: Dataset) -> dict[str, Row]:
    return {squeezed(row["part_number"]): row for row in data.rows("part_numbers")}


def find_carriage(data: Dataset, text: str, place: str = "") -> Part:
    """The carriage named by `text`, in any spacing and case; raises `UnknownPartError`."""
    key = squeezed(text[: MAX_CHARACTERS + 1])
    if carriage := data.get("carriages", text) or data.cached(_names).get(key):
        return Part(carriage)
    number = data.cached(_numbers).get(key)
    if number and (carriage := data.get("carriages", number["carriage_id"])):
        return Part(carriage, number["preload"], number["accuracy"])
    raise UnknownPartError(place, text, _nearest(data, key))


def _nearest(data: Dataset, key: str) -> list[str]:
    names = {name: row["id"] for name, row in data.cached(_names).items()}
    if re.match(r"R\d{3}", key):
        names = {name: row["part_number"] for name, row in data.cached(_numbers).items()}
    close = difflib.get_close_matches(key, names, n=6)
    return list(dict.fromkeys(names[name] for name in close))[:3]
