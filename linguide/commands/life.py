"""Give one carriage's life and static safety under one steady load.

With no further option this is the plain formula: load factor 1 and no preload.
Figures may carry a unit, as in "2 kN". Exits 1 if the load is too high or a rating is unknown.
"""

import argparse

from calculators.messages import InputError
from linguide import console

EXAMPLE = "linguide life compact-line-fns-25 --load 2000 --stroke 1000 --cycles 10"

_OPTIONS = {
    "load_n": ("--load", "N", "load that presses the carriage onto its rail"),
    "stroke_mm": ("--stroke", "MM", "stroke, for the life in hours"),
    "cycles_per_min": ("--cycles", "PER_MIN", "out-and-back cycles a minute"),
    "preload": ("--preload", "CLASS", "preload class to count, such as C2"),
    "load_factor": ("--load-factor", "FW", "load factor (default: 1)"),
    "reliability_percent": ("--reliability", "PERCENT", "reliability (default: 90)"),
    "stroke_factor": ("--stroke-factor", "FH", "Rollon's factor for a short stroke"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", nargs="+", metavar="PART", help="id, designation or order code")
    for name, (option, metavar, text) in _OPTIONS.items():
        parser.add_argument(
            option, dest=name, metavar=metavar, help=text, required=name == "load_n"
        )
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.life import life
    from linguide.sizing_report import amount, print_figures, print_warnings

    given = {name: getattr(args, name) for name in _OPTIONS}
    try:
        result = life(console.open_dataset(args), " ".join(args.part), **given)
    except InputError as error:
        place = _OPTIONS[error.place][0] if error.place in _OPTIONS else error.place
        raise InputError(place, error.message) from error
    if args.json:
        console.print_json(result.as_json())
    else:
        name, at_most = result.carriage["designation"], result.life_is_upper_bound
        print(", ".join(filter(None, (name, result.preload))), end="\n\n")
        console.print_table(
            [
                ["Life", amount(result.life_km, "km", at_most=at_most)],
                ["Life in hours", amount(result.life_h, "h", at_most=at_most)],
                ["Static safety", amount(result.static_safety)],
                ["Basis", f"{result.basis_km} km, exponent {amount(result.exponent)}"],
            ],
            indent="  ",
        )
        print_warnings(result.warnings)
        print_figures(("", figure) for figure in result.figures)
    return console.YES if result.ok else console.NO
