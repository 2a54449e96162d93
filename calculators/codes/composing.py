"""Compose an order code from choices, offering only what the edition in force sells."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from calculators.codes import (
    accessories,
    catalog,
    rexroth_carriages,
    rexroth_rails,
    rollon,
    sbc,
    wording,
)
from calculators.codes.asking import NOTHING, Asker, Options
from calculators.codes.decoding import decode
from calculators.codes.model import ACCESSORY, CARRIAGE, RAIL, SET, Decoded
from calculators.dataset import Dataset, Row
from calculators.messages import InputError, Message, define
from calculators.parts import TABLES as PART_TABLES
from calculators.parts import find_part, rails_of

TABLES = (*PART_TABLES, "rail_accessories")
CHOICES = (
    *("item", "rail", "accessory", "preload", "accuracy", "end_plate", "protector", "seal"),
    *("nipple", "shield", "coating", "rails"),
)
"""In an order in which none depends on a later one."""

MILL_LENGTH = "mill-length"
_ITEMS = {
    **{kind: wording.KINDS[kind] for kind in (CARRIAGE, RAIL, SET, ACCESSORY)},
    **{slug: wording.meaning(slug) for slug in ("bellows", "cover-strip")},
    MILL_LENGTH: define("compose-mill-length", "rail in mill length")(),
    "sliding-strip": define("compose-sliding-strip", "cover strip with sliding zone")(),
}
_WRITERS = {"rollon": rollon.write, "sbc": sbc.write}

_NO_FIELD = define("compose-no-field", "This code has no such field.")


class Composed(NamedTuple):
    decoded: Decoded
    answers: Mapping[str, object]
    """Every choice and number that went into it, defaults included."""
    offers: Mapping[str, Options]
    """What each choice could be, given those before it."""

    def as_json(self) -> dict[str, object]:
        offers = {name: list(options) for name, options in self.offers.items()}
        return {**self.decoded.as_json(), "chosen": dict(self.answers), "options": offers}


def compose(data: Dataset, part: str, given: Mapping[str, object]) -> Composed:
    """The order code of a part, its rail, a set of both or an accessory, decoded again.

    `given` has keys of `CHOICES`, and numbers such as `length_mm`, `pieces`, `count` and `folds`.
    A choice that is left out takes its first option.
    BSHP FNS 30 with preload C1 and accuracy H gives R1651 713 20.
    """
    found = find_part(data, part, "part")
    coded = {"preload": found.preload, "accuracy": found.accuracy} if found.valid else {}
    ask = Asker(given)
    inherited = {name for name, value in coded.items() if value and name not in ask.given}
    ask.given |= {name: coded[name] for name in inherited}
    code = _write(data, found, ask)
    if unused := ask.given.keys() - ask.answers.keys() - inherited:
        raise InputError(min(unused), _NO_FIELD())
    decoded = decode(data, code)
    if not decoded.valid:
        raise InputError("length_mm" if "length_mm" in ask.answers else "", decoded.faults[0])
    return Composed(decoded, ask.answers, ask.offers)


def offers(data: Dataset, part: str, given: Mapping[str, object]) -> Mapping[str, Options]:
    """The choices as far as `given` leads, for a form that is still being filled in."""
    ask = Asker(given)
    found = find_part(data, part, "part")
    with suppress(InputError):
        _write(data, found, ask)
    return ask.offers


def _write(data: Dataset, found: Decoded, ask: Asker) -> str:
    carriage, part = found.carriage, found.part
    assert part is not None
    rails = rails_of(data, carriage["id"]) if carriage else [found.rail] if found.rail else []
    extras = _accessories(data, found, rails)
    series = data.get("series", part["series"]) or {}
    writer = _WRITERS.get(series.get("method", ""))
    items = _items(data, carriage, rails, part["series"], bool(writer))
    items += dict.fromkeys(map(accessories.item_of, extras))
    if not items:
        raise InputError("part", sbc.SET_ONLY() if writer else NOTHING(name=found.name))
    # A length says that a rail is wanted.
    with_rail = next((item for item in (SET, RAIL) if item in items), None)
    default = with_rail if "length_mm" in ask.given else None
    item = ask.pick("item", {name: _ITEMS[name] for name in items}, default)
    if item not in (CARRIAGE, RAIL, SET, MILL_LENGTH):
        fitting = {row["id"]: row for row in extras if accessories.item_of(row) == item}
        labels = {name: row["part_number"] for name, row in fitting.items()}
        return accessories.write(fitting[ask.pick("accessory", labels)], ask)
    rail = None
    if item != CARRIAGE:
        suited = {row["id"]: row for row in rails if item != MILL_LENGTH or _milled(data, row)}
        rail = suited[ask.pick("rail", {name: _rail_label(row) for name, row in suited.items()})]
    if writer:
        return writer(data, item, carriage if item != RAIL else None, rail, ask)
    if rail:
        return rexroth_rails.write(data, rail, ask, item == MILL_LENGTH)
    return rexroth_carriages.write(data, part, ask)


def _items(
    data: Dataset, carriage: Row | None, rails: list[Row], series: str, by_fields: bool
) -> list[str]:
    if by_fields:
        coded = [
            item for item in (CARRIAGE, RAIL, SET) if data.find("options", series=series, item=item)
        ]
        have = {CARRIAGE: carriage, RAIL: rails, SET: carriage and rails}
        return [item for item in coded if have[item]]
    have = {
        CARRIAGE: carriage and data.find("part_numbers", carriage_id=carriage["id"]),
        RAIL: [row for row in rails if data.find("rail_numbers", rail_id=row["id"])],
        MILL_LENGTH: [row for row in rails if _milled(data, row)],
    }
    return [item for item, rows in have.items() if rows]


def _milled(data: Dataset, rail: Row) -> bool:
    return bool(data.find("rail_numbers", rail_id=rail["id"], supply=MILL_LENGTH))


def _accessories(data: Dataset, found: Decoded, rails: list[Row]) -> list[Row]:
    if found.accessory:
        return [found.accessory]
    carriage_id = found.carriage["id"] if found.carriage else None
    links = list(data.find("carriage_accessories", carriage_id=carriage_id))
    links += [link for rail in rails for link in data.find("rail_accessories", rail_id=rail["id"])]
    names = dict.fromkeys(link["accessory_id"] for link in links)
    return [row for name in names if (row := data.get("accessories", name))]


def _rail_label(rail: Row) -> Message:
    material = rail["material"] if rail["corrosion_resistant"] else None
    cover = rail["cover"] if rail["cover"] != "none" else None
    return catalog.in_words(rail["designation"], material, rail["fixing"], cover)
