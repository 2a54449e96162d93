"""Size bellows: the rail length for a stroke, or the stroke on a rail, and the folds.

Only the BSHP catalog prints a formula; for other carriages this says so and exits 1.
"""

import argparse

from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = "linguide bellows bshp-steel-fns-35 --stroke 600 --type 6"

_OPTIONS = {
    "stroke_mm": Option("--stroke", "MM", "stroke to find the rail length for"),
    "rail_length_mm": Option("--rail-length", "MM", "rail length to find the stroke for"),
    "span_mm": Option("--span", "MM", "between the centres of the outer carriages (default: 0)"),
    "cloth": Option("--cloth", "KIND", "standard (default) or heat-resistant"),
    "bellows_type": Option("--type", "1-9", "the catalog's type (default: 2, frame and end plate)"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.installation.bellows import bellows

    return report(args, _OPTIONS, bellows)
