"""How the commands print codes, replacements and parts for people."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from calculators.codes import wording
from calculators.codes.model import Decoded
from calculators.equivalents.fit import FITS, NEAR
from calculators.equivalents.matching import Equivalent
from calculators.equivalents.wording import COLUMN_NAMES, FIT_MEANINGS, FIT_NAMES, UNITS
from linguide import console
from linguide.reports.common import cited, shown

_NEAR_SHOWN = 10
_WIDTH = 100

Record = Mapping[str, Any]


def _say(text: str, indent: str = "  ") -> None:
    print(textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=indent + "  "))


def _verdict(record: Record) -> str:
    if record["kind"] in ("unknown", "other-make"):
        return str(wording.KINDS[record["kind"]])
    return "sold" if record["valid"] else "not in this edition"


def _remarks(record: Record) -> list[str]:
    messages = [item["message"] for item in (*record["notes"], *record.get("comparison", ()))]
    return [record["reason"], *messages] if record["reason"] else messages


def print_code(record: Record) -> None:
    kind = str(wording.KINDS[record["kind"]])
    name = None if record["accessory_id"] else record["name"]
    about = dict.fromkeys(filter(None, [name, kind, _verdict(record)]))
    print(f"{record['code'] or shown(record['input'])}: {', '.join(about)}")
    console.print_table(
        (
            [
                field["code"],
                str(wording.FIELDS[field["name"]]),
                shown(field["meaning"]),
                cited(field),
            ]
            for field in record["fields"]
        ),
        indent="  ",
    )
    if record["also"]:
        _say(f"Other codes for it: {', '.join(record['also'])}")
    for remark in _remarks(record):
        _say(remark)
    print()


def print_code_list(records: Sequence[Record]) -> None:
    rows = [["line", "input", "part", "preload", "accuracy", "verdict", "remarks"]]
    for record in records:
        cells = [record[name] for name in ("line", "input", "name", "preload", "accuracy")]
        texts = [shown(cell or "") for cell in cells]
        rows.append([*texts, _verdict(record), " ".join(_remarks(record))])
    console.print_table(rows)


def print_equivalents(found: Sequence[Equivalent], every_near: bool) -> None:
    if not found:
        print("No carriage in these catalogs comes close.")
        return
    print(f"Replacements for {found[0].original.figures.get('designation', 'the measured part')}")
    for fit in FITS:
        group = [item for item in found if item.fit == fit]
        listed = group[:_NEAR_SHOWN] if fit == NEAR and not every_near else group
        if group:
            print(f"\n{FIT_NAMES[fit]} ({len(group)})")
            _say(str(FIT_MEANINGS[fit]), "")
        for item in listed:
            _print_equivalent(item)
        if len(listed) < len(group):
            print(f"\n  {len(group) - len(listed)} more with --all")


def _print_equivalent(item: Equivalent) -> None:
    carriage = item.carriage
    agreeing = ", agrees with what was measured" * item.agrees_with_measured
    print(f"\n  {carriage['designation']} ({carriage['maker']}, {carriage['id']}){agreeing}")
    for flag in item.flags:
        _say(f"! {flag}", "    ")
    rows = []
    for column, old, new in item.differences:
        source = item.replacement.sources.get(column)
        status = source.status if source and source.status != "printed" else ""
        values = (shown(old, UNITS[column]), "->", shown(new, UNITS[column]))
        rows.append([str(COLUMN_NAMES[column]), *values, status])
    console.print_table(rows, indent="      ")


def print_part(found: Decoded, record: Record) -> None:
    """Columns that do not apply to the part are left out; a lost figure shows as unknown."""
    if record["order_code"]:
        print_code(record["order_code"])
    print(f"{found.name} ({record['maker']}, {record['kind']})")
    sources = record["sources"]
    own_source = {"status", "catalog", "line", "printed", "note", "likely"}
    console.print_table(
        (
            [column, shown(value), cited(sources.get(column, {}))]
            for column, value in (found.part or {}).items()
            if column not in own_source and (value is not None or column in sources)
        ),
        indent="  ",
    )
    if record["figures"]:
        print("\nUnder the maker's symbols")
        console.print_table(
            (
                [
                    " ".join(filter(None, (row["symbol"], row.get("condition")))),
                    row["text"] or shown(row["value"], row["unit"]),
                    cited(row),
                ]
                for row in record["figures"]
            ),
            indent="  ",
        )
    notes: dict[str, list[str]] = {}
    for name, source in (*sources.items(), *((row["symbol"], row) for row in record["figures"])):
        if source["note"]:
            likely = f" Likely: {shown(source['likely'])}." * (source["likely"] is not None)
            notes.setdefault(source["note"] + likely, []).append(name)
    if notes:
        print("\nNotes")
    for note, names in notes.items():
        _say(f"{', '.join(names)}: {note}")
