"""Show a carriage, rail or accessory, with the catalog, line and status of each figure.

Exits 1, with the nearest names, if there is no such part.
"""

import argparse

from linguide import console
from linguide.options import add_options, part_of

EXAMPLE = 'linguide show "R1651 713 20"'


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, {})


def run(args: argparse.Namespace) -> int:
    from calculators.part_record import record
    from calculators.parts import find_part
    from linguide.reports.identify import print_part

    data = console.open_dataset(args)
    found = find_part(data, part_of(args))
    if args.json:
        console.print_json(record(data, found))
    else:
        print_part(found, record(data, found))
    return console.YES
