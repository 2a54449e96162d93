"""Print an axis file to start from, or list the presets."""

import argparse

from calculators.axis.presets import PRESETS
from linguide import console

EXAMPLE = "linguide preset gantry-two-rails > axis.toml"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="?", choices=PRESETS, metavar="NAME", help="leave out to list the names"
    )


def run(args: argparse.Namespace) -> int:
    from calculators.axis.files import as_toml

    print(as_toml(PRESETS[args.name]).rstrip() if args.name else "\n".join(PRESETS))
    return console.YES
