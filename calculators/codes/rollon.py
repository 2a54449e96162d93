"""Rollon Compact Rail codes. Preload has no field in them.

A slider is `RV43G-4A-N` or `NSW28-4B-2RS-N`, a rail `TGV-43-03600-N`, and a set
`TGV-03600/2/RV43G-4A-N`, whose rail takes its size and coating from the slider.
"""

import re

from calculators.codes import catalog, wording
from calculators.codes.asking import Asker
from calculators.codes.model import CARRIAGE, RAIL, SET, Decoded
from calculators.codes.spelling import Spelling, leading_length, squeezed
from calculators.dataset import Dataset, Row
from calculators.engineering import lookup
from calculators.messages import Message, define

_RAIL_TYPE = r"(?P<rail>[TUK]M?[GL][CV])"
_COATING = r"(?P<coating>NIC|[A-Z]{1,2}$|KB|[NY](?![A-Z]))?"
_SLIDER_FIELDS = (
    r"(?P<name>(?P<style>RD?[A-Z](?=G\d\d|\d\dG)|NS[A-Z]{1,2})G?(?P<size>\d\d)G?(?P<rollers>\d)"
    rf"(?P<layout>[AB])?)(?P<shield>2ZR|2RS|2Z)?{_COATING}"
)
_SLIDER = re.compile(_SLIDER_FIELDS)
_RAIL = re.compile(rf"{_RAIL_TYPE}(?P<size>\d\d)(?P<length>\d+)?(?:MM)?{_COATING}")
_SET = re.compile(rf"{_RAIL_TYPE}(?P<numbers>\d{{3,}}){_SLIDER_FIELDS}")
_LENGTH_DIGITS = 5

_STEP = define(
    "code-length-step",
    "This edition lists lengths in steps of {step_mm} mm, such as {shorter_mm} and {longer_mm} mm.",
)
_WRONG_RAIL = define("code-wrong-rail", "This edition does not pair {carriage} with rail {rail}.")
_CAVEATS = {
    "radial-only": define(
        "code-radial-only", "In this rail the slider carries radial load only."
    )(),
    "no-roll-moment": define("code-no-roll", "In this rail the slider carries no roll moment.")(),
}


def read(data: Dataset, spelling: Spelling) -> Decoded | None:
    if match := _SET.match(spelling.key):
        found = Decoded(SET)
        length, count = _length_and_count(spelling.typed(*match.span("numbers")), match["size"])
        _explain_rail(data, found, match["rail"], match["size"])
        _explain_length(data, found, length)
        catalog.explain_count(found, count)
        found.code = (
            f"{match['rail']}-{_padded(length)}/{found.count}/{_slider(data, found, match)}"
        )
        _check_pairing(data, found)
    elif match := _SLIDER.match(spelling.key):
        found = Decoded(CARRIAGE)
        found.code = _slider(data, found, match)
    elif match := _RAIL.match(spelling.key):
        found = Decoded(RAIL)
        _explain_rail(data, found, match["rail"], match["size"])
        found.add("size", match["size"], match["size"])
        typed = spelling.typed(*match.span("length")) if match["length"] else ""
        length, rest = leading_length(typed)
        found.leave_unread(rest)
        _explain_length(data, found, length)
        coating = _coating(data, found, found.rail, match)
        found.code = _dashed(match["rail"], match["size"], _padded(length), coating)
    else:
        return None
    if part := found.part:
        found.fields.insert(0, catalog.series_field(data, part["series"]))
    found.leave_unread(spelling.typed(match.end()))
    return found


def _dashed(*fields: str) -> str:
    return "-".join(filter(None, fields))


def _padded(length: float | None) -> str:
    if length is None:
        return ""
    return f"{length:0{_LENGTH_DIGITS}.0f}" if length % 1 == 0 else f"{length:g}"


def _length_and_count(typed: str, size: str) -> tuple[float | None, str]:
    """A length has five digits; people who drop its zeros keep a mark before the count."""
    typed = re.sub(rf"^{size}\W+(?=\d{{4}})", "", typed)  # Some repeat the size, as for a rail.
    digits = squeezed(typed)
    parted = re.fullmatch(r"(\d+(?:[ .]\d{3})?)\s*[/ _–—-]+\s*(\d\d?)", typed)
    if parted and not (digits.startswith("0") and len(digits) > _LENGTH_DIGITS):
        return leading_length(parted[1])[0], parted[2]
    cut = min(_LENGTH_DIGITS, len(digits) - 1)
    return float(digits[:cut]), digits[cut:]


def _explain_rail(data: Dataset, found: Decoded, style: str, size: str) -> None:
    found.rail = next(iter(data.find("rails", style=style, size=size)), None)
    if found.rail:
        row = catalog.offered(data, found.rail, RAIL, "type").get(style)
        found.add("rail", style, catalog.in_words(style, found.rail["fixing"]), row)
    else:
        found.add("rail", style, None)
        found.faults.append(wording.NOT_LISTED(name=f"{style}-{size}"))


def _explain_length(data: Dataset, found: Decoded, length: float | None) -> None:
    if not catalog.explain_length(found, _padded(length), length) or not (length and found.rail):
        return
    step = lookup(data, "mounting", "length-step", found.rail)
    if length >= 10**_LENGTH_DIGITS:
        found.faults.append(catalog.NO_LENGTH(length_mm=length))
    elif step and step.value and length % step.value:
        shorter = length // step.value * step.value
        found.faults.append(
            _STEP(step_mm=step.value, shorter_mm=shorter, longer_mm=shorter + step.value)
        )
    catalog.note_joints(found)


def _coating(data: Dataset, found: Decoded, part: Row | None, match: re.Match[str]) -> str:
    # One of the catalog's examples spells nickel out.
    code = "N" if match["coating"] == "NIC" else match["coating"] or ""
    if part:
        catalog.explain_option(
            found, catalog.offered(data, part, found.kind, "coating"), "coating", code
        )
    return code


def _slider(data: Dataset, found: Decoded, match: re.Match[str]) -> str:
    """Explain the slider's fields, and return its code."""
    style, size, rollers = match["style"], match["size"], match["rollers"]
    layout, shield = match["layout"] or "", match["shield"] or ""
    kin = data.find("carriages", style=style, size=size)
    found.carriage = next(
        (c for c in kin if c["designation"].endswith(f"-{rollers}{layout}")), None
    )
    name: str = found.carriage["designation"] if found.carriage else match["name"]
    if kin:
        row = catalog.offered(data, kin[0], CARRIAGE, "type").get(style)
        side = kin[0]["shape"] if kin[0]["shape"] == "side-slider" else None
        found.add("guidance", style, catalog.in_words(style, kin[0]["guidance"], side), row)
    found.add("size", size, size)
    found.add("rollers", rollers, int(rollers))
    if layout:
        found.add("layout", layout, layout)
    if found.carriage is None:
        found.faults.append(wording.NOT_LISTED(name=name))
        found.nearest = [c["designation"] for c in kin if c["rollers"] == int(rollers)]
    if kin:
        shields = catalog.offered(data, kin[0], found.kind, "shield")
        catalog.explain_option(found, shields, "shield", shield)
        if shields and not shield:
            found.notes.append(wording.INCOMPLETE(fields=wording.FIELDS["shield"]))
    return _dashed(name, shield, _coating(data, found, next(iter(kin), None), match))


def _check_pairing(data: Dataset, found: Decoded) -> None:
    if found.carriage and found.rail:
        links = data.find("carriage_rails", carriage_id=found.carriage["id"])
        link = next((link for link in links if link["rail_id"] == found.rail["id"]), None)
        if link is None:
            names = {"carriage": found.carriage["designation"], "rail": found.rail["designation"]}
            found.faults.append(_WRONG_RAIL(**names))
        else:
            caveat: Message | None = _CAVEATS.get(link["caveat"])
            found.notes += [caveat] if caveat else []


def write(data: Dataset, item: str, carriage: Row | None, rail: Row | None, ask: Asker) -> str:
    part = carriage or rail
    assert part is not None
    shield = ask.option("shield", catalog.offered(data, part, item, "shield"))
    coating = ask.option("coating", catalog.offered(data, part, item, "coating"))
    slider = _dashed(carriage["designation"], shield, coating) if carriage else ""
    if rail is None:
        return slider
    length = _padded(ask.length("length_mm", 10**_LENGTH_DIGITS - 1))
    if carriage is None:
        return _dashed(rail["code"], length, coating)
    return f"{rail['style']}-{length}/{ask.whole('count', catalog.MAX_COUNT, 1)}/{slider}"
