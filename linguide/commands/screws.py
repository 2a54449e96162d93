"""List the screws of a carriage and its rails, with torques, shoulders and load limits.

What a maker does not print is shown as unknown.
"""

import argparse

from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = "linguide screws bshp-steel-fns-30 --grade 10.9"

_OPTIONS = {
    "grade": Option("--grade", "CLASS", "Rexroth: screw class 8.8 (default), 10.9 or 12.9"),
    "base": Option("--base", "MATERIAL", "SBC: steel (default), cast-iron or aluminium"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.installation.screws import screws

    return report(args, _OPTIONS, screws)
