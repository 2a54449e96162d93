"""Show a carriage, rail or accessory, with the catalog, line and status of each figure.

Exits 1, with the nearest names, if there is no such part.
"""

import argparse

from linguide import console

EXAMPLE = 'linguide show "R1651 713 20"'


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", nargs="+", metavar="PART", help="id, designation or order code")
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.part_record import record
    from calculators.parts import UnknownPartError, find_part
    from linguide import identify_report

    data = console.open_dataset(args)
    try:
        found = find_part(data, " ".join(args.part))
    except UnknownPartError as error:
        return identify_report.no_such_part(error, args.json)
    if args.json:
        console.print_json(record(data, found))
    else:
        identify_report.print_part(found, record(data, found))
    return console.YES
