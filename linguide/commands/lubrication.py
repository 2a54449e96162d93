"""Give a carriage's lubricant quantity, the pulses for it, and the travel between them.

Rexroth prints its intervals only as curves, which the catalog texts lack, so the cycle needs
--interval. Rollon and SBC print intervals but no quantities. Exits 1 if the dose is too small
or the catalog has no figures.
"""

import argparse

from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = 'linguide lubrication "Compact Line FNS 25" --lubricant oil --stroke 500 --interval 350'

_OPTIONS = {
    "stroke_mm": Option("--stroke", "MM", "stroke; a short one needs two ports"),
    "lubricant": Option("--lubricant", "KIND", "grease (default), fluid-grease or oil"),
    "orientation": Option(
        "--orientation", "WAY", "Rexroth: horizontal (default), vertical or wall"
    ),
    "interval_km": Option(
        "--interval", "KM", "Rexroth: the interval read from the maker's diagram"
    ),
    "dose_cm3": Option(
        "--dose", "CM3", "Rexroth: dose of one pulse (default: the least permitted)"
    ),
    "load_n": Option("--load", "N", "Rexroth: mean load on the carriage, for the load ratio"),
    "cycles_per_min": Option("--cycles", "PER_MIN", "out-and-back cycles a minute, for hours"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.installation.lubrication import lubrication

    return report(args, _OPTIONS, lubrication)
