"""Give one carriage's life and static safety under one steady load.

With no further option this is the plain formula: load factor 1 and no preload.
Figures may carry a unit, as in "2 kN". Exits 1 if there is no such part, the load is too high
or a rating is unknown.
"""

import argparse

from linguide import console
from linguide.options import Option, add_options, arguments_of, naming_options, part_of

EXAMPLE = "linguide life compact-line-fns-25 --load 2000 --stroke 1000 --cycles 10"

_OPTIONS = {
    "load_n": Option("--load", "N", "load that presses the carriage onto its rail", required=True),
    "stroke_mm": Option("--stroke", "MM", "stroke, for the life in hours"),
    "cycles_per_min": Option("--cycles", "PER_MIN", "out-and-back cycles a minute"),
    "preload": Option("--preload", "CLASS", "preload class to count, such as C2"),
    "load_factor": Option("--load-factor", "FW", "load factor (default: 1)"),
    "reliability_percent": Option("--reliability", "PERCENT", "reliability (default: 90)"),
    "stroke_factor": Option("--stroke-factor", "FH", "Rollon's factor for a short stroke"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.life import life
    from linguide.reports.common import print_messages
    from linguide.reports.sizing import amount, life_rows, print_figures

    with naming_options(_OPTIONS):
        result = life(console.open_dataset(args), part_of(args), **arguments_of(args, _OPTIONS))
    if args.json:
        console.print_json(result.as_json())
    else:
        print(", ".join(filter(None, (result.carriage["designation"], result.preload))), end="\n\n")
        rows = life_rows(
            result.life_km, result.life_h, result.static_safety, result.life_is_upper_bound
        )
        basis = ["Basis", f"{result.basis_km} km, exponent {amount(result.exponent)}"]
        console.print_table([*rows, basis], indent="  ")
        print_messages("Warnings", result.warnings)
        print_figures(("", figure) for figure in result.figures)
    return console.YES if result.ok else console.NO
