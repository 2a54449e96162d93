"""Give the permitted height offsets and parallelism error of a pair of rails.

For Rollon it also gives the self-aligning range. Exits 1 if the catalog prints no tolerances,
or if the parts' own tolerances use them up.
"""

import argparse

from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = 'linguide tolerances "R1651 713 20" --rail-spacing 600 --carriage-spacing 400'

_OPTIONS = {
    "rail_spacing_mm": Option("--rail-spacing", "MM", "between the centres of the rails"),
    "carriage_spacing_mm": Option("--carriage-spacing", "MM", "between the carriages on one rail"),
    "preload": Option("--preload", "CLASS", "preload class (default: the lightest with figures)"),
    "accuracy": Option("--accuracy", "CLASS", "Rexroth: the carriage's accuracy class"),
    "rail_accuracy": Option("--rail-accuracy", "CLASS", "Rexroth: the rail's (default: the same)"),
    "mounting_class": Option(
        "--mounting-class", "CLASS", "Rexroth: standard, precision or high-precision"
    ),
    "chromed_rail": Option("--chromed-rail", "", "BSHP: the rail is Resist CR"),
    "system": Option("--system", "PAIR", "Rollon: T+T, T+U, K+U, V+V, V+P, V+U, A+P or A+U"),
    "rail_length_mm": Option(
        "--rail-length", "MM", "Rollon: for the angle that the float takes up"
    ),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.installation.tolerances import tolerances

    return report(args, _OPTIONS, tolerances)
