"""Work out loads, life and static safety for the guide that an axis file names.

Exits 0 if the guide passes, and 1 if it fails or cannot be verified.
`linguide preset` prints axis files to start from.
"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from linguide import console

if TYPE_CHECKING:
    from calculators.axis.assessment import Assessment

EXAMPLE = "linguide size axis.toml"

_VERDICTS = {"passes": "passes", "fails": "FAILS", "unverified": "CANNOT BE VERIFIED"}
_COLUMNS = ("radial N", "lateral N", "roll N·m", "pitch N·m", "yaw N·m")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("axis", type=Path, metavar="AXIS", help="axis file, TOML or JSON")
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.axis.sizing import size, sizing_json
    from linguide.sizing import opened_axis

    data = console.open_dataset(args)
    with opened_axis(args.axis, data) as axis:
        result = size(data, axis)
    if args.json:
        console.print_json(sizing_json(result))
    else:
        _print(result)
    return console.YES if result.ok else console.NO


def _print(result: "Assessment") -> None:
    from calculators.axis.sizing import all_warnings, carriages_of, defaults_used, figures_used
    from linguide.reports.common import print_messages
    from linguide.reports.sizing import amount, life_rows, print_defaults, print_figures

    setup, at_most = result.setup, result.sheet.life_is_upper_bound
    name = ", ".join(filter(None, (setup.guide.name, setup.preload)))
    pair = f", with {setup.floating.name} floating" if setup.floating else ""
    print(f"{name}{pair}: {_VERDICTS[result.verdict]}\n")
    governs, margin = result.governing
    console.print_table(
        [
            *life_rows(result.life_km, result.life_h, result.static_safety, at_most),
            *([["Least margin", f"{amount(margin)} ({governs})"]] if governs else []),
        ],
        indent="  ",
    )
    print_messages("Warnings", all_warnings(result))
    carriages = carriages_of(result)
    shown = [n for n in range(5) if n < 2 or any(load[n] for c in carriages for load in c.loads)]
    for number, carriage in enumerate(carriages, 1):
        print(
            f"\nCarriage {number} at x {carriage.seat.x_mm:g}, y {carriage.seat.y_mm:g} mm:"
            f" mean load {amount(carriage.mean_load_n, 'N')},"
            f" life {amount(carriage.life_km, 'km', at_most=at_most)}"
        )
        rows = [
            [phase.name, *(amount(load[n]) for n in shown)]
            for phase, load in zip(result.duty.cycle.phases, carriage.loads, strict=True)
        ]
        console.print_table([["phase", *(_COLUMNS[n] for n in shown)], *rows], indent="  ")
    print_defaults(defaults_used(result))
    print_figures(figures_used(result))
