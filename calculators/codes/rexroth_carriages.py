"""Rexroth carriage numbers: type, digits for size, preload and accuracy, and a suffix.

`R1651 713 20` is type R1651, size 7, preload 1, accuracy 3, suffix 20. What each digit means is
learnt from the numbers on sale, so that one which is not among them can still be read.
"""

import re
from collections.abc import Sequence

from calculators.codes import catalog, wording
from calculators.codes.asking import Asker
from calculators.codes.model import CARRIAGE, UNKNOWN, Decoded
from calculators.codes.spelling import Spelling, squeezed
from calculators.dataset import Dataset, Row, Source
from calculators.messages import Listing, Message, define

_NUMBER = re.compile(r"(R\d{3}[0-9A-Z])(\d?)(\d?)(\d?)([0-9][0-9A-Z])?")
_SUFFIX_FIELDS = ("version", "seal", "chain", "nipple")
# What each step away from a wanted number costs: losing preload changes a machine the most.
_COST = {"preload": 10, "coarser": 4, "suffix": 3.5, "finer": 1}

_COMBINATION = define(
    "code-combination", "This edition does not list {name} with this combination: {classes}."
)
_SUFFIX = define("code-suffix", "Suffix {suffix} is not in this edition.")
_SUFFIX_HERE = define("code-suffix-here", "This edition has suffix {suffix} only for other parts.")
_VERSIONS = define("code-versions", "Only the suffix tells these apart: {names}.")
_OLDER = define(
    "code-older-edition", "An earlier edition lists this number; this one no longer does."
)
_REXROTH = define(
    "code-other-rexroth",
    "{number} has the form of a Rexroth number, but these editions do not list it. "
    "It may belong to another range or edition.",
)
_CUT_SHORT = define("code-cut-short", "The number is cut short; a whole one looks like {example}.")


class Numbers:
    """The numbers on sale, and the meanings of their digits."""

    def __init__(self, data: Dataset) -> None:
        self.by_key: dict[str, Row] = {}
        self.families: dict[str, dict[str, list[Row]]] = {}
        """By type and size digit."""
        self.classes: dict[tuple[str, str, str], str] = {}
        """By series, field and digit."""
        self.suffixes: dict[tuple[str, str], dict[tuple[str, bool], Row]] = {}
        """By series and suffix, an example for each version with or without a chain."""
        self.carriages = {row["id"]: row for row in data.rows("carriages")}
        for row in data.rows("part_numbers"):
            key = squeezed(row["part_number"])
            self.by_key[key] = row
            if len(key) == 10 and _NUMBER.fullmatch(key):
                carriage = self.carriages[row["carriage_id"]]
                series = carriage["series"]
                self.families.setdefault(key[:5], {}).setdefault(key[5], []).append(row)
                self.classes[series, "preload", key[6]] = row["preload"]
                self.classes[series, "accuracy", key[7]] = row["accuracy"]
                examples = self.suffixes.setdefault((series, key[8:]), {})
                examples.setdefault((carriage["version"], carriage["ball_chain"]), row)


def read(data: Dataset, spelling: Spelling) -> Decoded | None:
    numbers = data.cached(Numbers)
    match = _NUMBER.match(spelling.key)
    if match is None or match[1] not in numbers.families:
        return _other_number(numbers, spelling.key)
    prefix, size, preload, accuracy, suffix = match.groups("")
    found = Decoded(CARRIAGE, code=f"{prefix} {size}{preload}{accuracy} {suffix}".strip())
    family = numbers.families[prefix].get(size, [])
    example = (family or next(iter(numbers.families[prefix].values())))[0]
    like = numbers.carriages[example["carriage_id"]]
    series = like["series"]
    if preload and (series, "preload", preload) not in numbers.classes:
        # Accessories share the carriages' types, and differ from them in this digit.
        return None
    sold = numbers.by_key.get(match[0])
    candidates = _candidates(numbers, family, series, suffix)
    if sold:
        found.carriage, found.source = numbers.carriages[sold["carriage_id"]], Source.of(sold)
    elif len(candidates) == 1:
        found.carriage = candidates[0]

    found.add("series", prefix, catalog.series_name(data, series))
    found.add("style", prefix, catalog.style_in_words(like))
    if size:
        _explain(found, "size", size, like["size"] if family else None)
    if preload:
        catalog.explain_preload(data, found, preload, numbers.classes[series, "preload", preload])
    if name := numbers.classes.get((series, "accuracy", accuracy)):
        catalog.explain_accuracy(data, found, series, accuracy, name)
    elif accuracy:
        _explain(found, "accuracy", accuracy, None)
    known = _explain_suffix(numbers, found, series, suffix, sold) if suffix else None
    if len(match[0]) < 10:
        found.faults.append(_CUT_SHORT(example=example["part_number"]))
    elif not sold:
        _refuse(data, found, suffix, known, candidates)
        ids = {row["id"] for row in candidates}
        among = [row for row in family if row["carriage_id"] in ids] or family
        found.nearest = nearest(data, among, found, known)
    if len(candidates) > 1 and not sold:
        plain = [row["designation"] for row in candidates if not row["ball_chain"]]
        found.notes.append(_VERSIONS(names=Listing(plain)))
    found.leave_unread(spelling.typed(match.end()))
    return found


def _other_number(numbers: Numbers, key: str) -> Decoded | None:
    """A number of another form, from a user's own catalog."""
    sold = numbers.by_key.get(key)
    if sold is None:
        return None
    found = Decoded(CARRIAGE, code=sold["part_number"], source=Source.of(sold))
    found.carriage = numbers.carriages[sold["carriage_id"]]
    found.preload, found.accuracy = sold["preload"], sold["accuracy"]
    return found


def _explain(found: Decoded, field: str, code: str, meaning: str | None) -> None:
    found.add(field, code, meaning)
    if meaning is None:
        found.faults.append(wording.NOT_IN_EDITION(field=wording.FIELDS[field], code=code))


def _candidates(numbers: Numbers, family: list[Row], series: str, suffix: str) -> list[Row]:
    """The carriages of one type and size that the suffix, if it is known, may stand for."""
    rows = [numbers.carriages[name] for name in dict.fromkeys(r["carriage_id"] for r in family)]
    kinds = numbers.suffixes.get((series, suffix))
    return [row for row in rows if not kinds or (row["version"], row["ball_chain"]) in kinds]


def _explain_suffix(
    numbers: Numbers, found: Decoded, series: str, suffix: str, sold: Row | None
) -> Row | None:
    """Explain the suffix by a number on sale that has it, and return that one."""
    examples = numbers.suffixes.get((series, suffix), {})
    own = found.carriage and examples.get((found.carriage["version"], found.carriage["ball_chain"]))
    row = sold or own or next(iter(examples.values()), None)
    if row is None:
        found.add("suffix", suffix, None)
        return None
    carriage = numbers.carriages[row["carriage_id"]]
    has_chains = any(c["ball_chain"] for c in numbers.carriages.values() if c["series"] == series)
    slugs = (
        carriage["version"] if sold or own or len(examples) == 1 else None,
        row["seal"],
        _with(carriage["ball_chain"]) if has_chains else None,
        _with(row["nipple"]),
    )
    for field, slug in zip(_SUFFIX_FIELDS, slugs, strict=True):
        if slug:
            found.add(field, suffix, wording.meaning(slug), row)
    return row


def _with(flag: bool | None) -> str | None:
    return None if flag is None else "with" if flag else "without"


def _refuse(
    data: Dataset, found: Decoded, suffix: str, known: Row | None, candidates: Sequence[Row]
) -> None:
    if dropped := data.find("edition_changes", id=found.code, change="dropped"):
        found.faults.append(_OLDER())
        old = dropped[0]
        found.source = Source("printed", old["old_catalog"], old["old_line"], None, None, None)
    elif known is None:
        found.faults.append(_SUFFIX(suffix=suffix))
    elif found.faults:
        return
    elif not candidates or not _has_suffix(data, candidates, suffix):
        found.faults.append(_SUFFIX_HERE(suffix=suffix))
    else:
        classes = Listing([found.preload, found.accuracy, wording.meaning(known["seal"] or suffix)])
        found.faults.append(_COMBINATION(name=candidates[0]["designation"], classes=classes))


def _has_suffix(data: Dataset, carriages: Sequence[Row], suffix: str) -> bool:
    return any(
        row["part_number"].endswith(suffix)
        for carriage in carriages
        for row in data.find("part_numbers", carriage_id=carriage["id"])
    )


def accuracy_order(data: Dataset, series: str) -> list[str]:
    """The classes from the coarsest to the finest, by their height tolerance."""
    rows = data.find("accuracy", series=series, quantity="height-tolerance")
    plain = [r for r in rows if r["value"] and not r["condition"] and "/" not in r["accuracy"]]
    return list(dict.fromkeys(r["accuracy"] for r in sorted(plain, key=lambda r: -r["value"])))


def accuracy_cost(order: Sequence[str], wanted: str | None, other: str) -> float:
    if wanted not in order or other not in order:
        return 0
    steps = order.index(other) - order.index(wanted)
    return steps * _COST["finer"] if steps > 0 else -steps * _COST["coarser"]


def nearest(data: Dataset, among: Sequence[Row], wanted: Decoded, like: Row | None) -> list[str]:
    """The three numbers that change least: the preload is kept first, then the accuracy."""
    if not among:
        return []
    carriages = data.cached(Numbers).carriages
    order = accuracy_order(data, carriages[among[0]["carriage_id"]]["series"])
    preloads = sorted({*(row["preload"] for row in among), *filter(None, [wanted.preload])})

    def cost(row: Row) -> tuple[float, str]:
        total = accuracy_cost(order, wanted.accuracy, row["accuracy"])
        if wanted.preload:
            steps = preloads.index(row["preload"]) - preloads.index(wanted.preload)
            total += abs(steps) * _COST["preload"]
        if like:
            total += (row["seal"] != like["seal"]) * _COST["suffix"]
        else:
            plain = row["seal"] == "SS" and not carriages[row["carriage_id"]]["ball_chain"]
            total += (not plain) * _COST["suffix"]
        return total, row["part_number"]

    return [row["part_number"] for row in sorted(among, key=cost)[:3]]


def write(data: Dataset, carriage: Row, ask: Asker) -> str:
    """A number on sale, narrowed down field by field."""
    rows = data.find("part_numbers", carriage_id=carriage["id"])

    def answer(row: Row, field: str) -> str:
        return (_with(row[field]) if field == "nipple" else row[field]) or ""

    fields = ("preload", "accuracy", "seal", "nipple")
    for field in fields:
        options: dict[str, Message | str] = {
            value: wording.meaning(value) if field in _SUFFIX_FIELDS else value
            for row in rows
            if (value := answer(row, field))
        }
        if options:
            # A choice that was left open follows those that were made, wherever they stand.
            suited = [r for r in rows if all(ask.accepts(f, answer(r, f)) for f in fields)]
            chosen = ask.pick(field, options, answer(suited[0], field) if suited else None)
            rows = [row for row in rows if answer(row, field) == chosen]
    return str(rows[0]["part_number"])


def unlisted(spelling: Spelling) -> Decoded | None:
    """Any other number of Rexroth's form."""
    if not re.fullmatch(r"R\d{3}[0-9A-Z]\d[0-9A-Z]\d\d[0-9A-Z].*", spelling.key):
        return None
    key = spelling.key
    number = f"{key[:5]} {key[5:8]} {key[8:10]}"
    return Decoded(UNKNOWN, faults=[_REXROTH(number=number)])
