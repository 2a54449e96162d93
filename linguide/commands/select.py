"""Rank every carriage of every maker for an axis file, smallest first.

Requirements and limits come from the file's [require] table. Exits 1 if nothing passes.
"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from linguide import console

if TYPE_CHECKING:
    from calculators.axis.assessment import Assessment
    from calculators.axis.selection import Selection

EXAMPLE = "linguide select axis.toml --all"

_FAMILIES_SHOWN = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("axis", type=Path, metavar="AXIS", help="axis file, TOML or JSON")
    parser.add_argument(
        "--all", action="store_true", help="list every variant, not one line for each family"
    )
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.axis.selection import select, selection_json
    from linguide.sizing import opened_axis

    data = console.open_dataset(args)
    with opened_axis(args.axis, data) as axis:
        selection = select(data, axis)
    if args.json:
        console.print_json(selection_json(selection))
    else:
        _print(selection, args.all)
    return console.YES if selection.passing else console.NO


def _print(selection: "Selection", every_variant: bool) -> None:
    from calculators.axis.selection import grouped
    from calculators.axis.sizing import axis_defaults
    from linguide.reports.common import print_messages
    from linguide.reports.sizing import print_defaults

    passing, unverified = selection.passing, selection.unverified
    print(
        f"{len(passing)} carriages pass, {len(unverified)} cannot be verified,"
        f" {selection.rejected} are ruled out."
    )
    for title, results in (("Passing, smallest first", passing), ("Not verified", unverified)):
        if not results:
            continue
        families = [[result] for result in results] if every_variant else grouped(results)
        shown = families if every_variant else families[:_FAMILIES_SHOWN]
        print(f"\n{title}")
        header = ["carriage", "preload", "H × W mm", "life km", "safety", "margin", "variants", ""]
        console.print_table([header, *map(_line, shown)], indent="  ")
        if len(shown) < len(families):
            print(f"  … and {len(families) - len(shown)} larger families; --all lists everything.")
    print_messages("Warnings", selection.duty.notes)
    print_defaults(axis_defaults(selection.duty))


def _line(family: "list[Assessment]") -> list[str]:
    from linguide.reports.sizing import amount

    first = family[0]
    setup, row, (governs, margin) = first.setup, first.setup.guide.row, first.governing
    codes = ", ".join(dict.fromkeys(message.code for message in first.warnings))
    return [
        " + ".join(str(guide.id) for guide in (setup.guide, setup.floating) if guide),
        setup.preload or "",
        f"{amount(row['height_mm'])} × {amount(row['width_mm'])}",
        amount(first.life_km, at_most=first.sheet.life_is_upper_bound),
        amount(first.static_safety),
        f"{amount(margin)} {governs}" if governs and first.ok else "",
        f"+{len(family) - 1}" if len(family) > 1 else "",
        codes if first.ok else str(first.sheet.doubts[0]),
    ]
