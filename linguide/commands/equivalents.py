"""List replacements across makers, for a carriage or for dimensions measured on one.

same-rail runs on the rail already there; same-mounting bolts on alike but needs its own rail;
near is only close. Ratings are for 100 km. Exits 1 if there is no such part or no replacement.
"""

import argparse

from calculators.messages import InputError
from linguide import console

EXAMPLE = (
    'linguide equivalents "BSHP SNS 30"\n'
    "  linguide equivalents --height 30 --width 44 --across 32 --along 36"
)

_MEASURED = {
    "height_mm": ("--height", "from the rail's base to the carriage's top"),
    "width_mm": ("--width", "of the carriage"),
    "length_mm": ("--length", "of the carriage, over its seals"),
    "hole_span_across_mm": ("--across", "between the outer holes, across the rail"),
    "hole_span_along_mm": ("--along", "between the outer holes, along the rail"),
    "thread": ("--thread", "of those holes, such as M8"),
    "side_offset_mm": ("--side-offset", "from the carriage's side to the rail's"),
    "rail_width_mm": ("--rail-width", "of the rail"),
    "rail_pitch_mm": ("--pitch", "between the rail's holes"),
    "rail_screw": ("--rail-screw", "such as M6"),
    "tolerance_mm": ("--tolerance", "how far a measurement may be off (default: 0.5)"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", nargs="*", metavar="PART", help="id, designation or order code")
    group = parser.add_argument_group("measured dimensions, in mm, instead of a part")
    for name, (option, text) in _MEASURED.items():
        group.add_argument(option, dest=name, metavar="VALUE", help=text)
    parser.add_argument(
        "--all", action="store_true", help="print every near one, not the first ten"
    )
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.equivalents import (
        DEFAULT_TOLERANCE_MM,
        PART_OR_MEASURED,
        equivalents,
        equivalents_of_measured,
    )
    from calculators.parts import UnknownPartError, find_part, not_a_carriage
    from linguide import identify_report

    measured = {name: getattr(args, name) for name in _MEASURED if getattr(args, name) is not None}
    if bool(args.part) == bool(measured):
        raise InputError("", PART_OR_MEASURED())
    data = console.open_dataset(args)
    try:
        if measured:
            tolerance = measured.pop("tolerance_mm", DEFAULT_TOLERANCE_MM)
            found = equivalents_of_measured(data, measured, tolerance)
        else:
            named = find_part(data, " ".join(args.part))
            if named.carriage is None:
                raise not_a_carriage(named, "")
            found = equivalents(data, named.carriage)
    except UnknownPartError as error:
        return identify_report.no_such_part(error, args.json, empty=[])
    except InputError as error:
        place = _MEASURED[error.place][0] if error.place in _MEASURED else error.place
        raise InputError(place, error.message) from error
    if args.json:
        console.print_json([item.as_json() for item in found])
    else:
        identify_report.print_equivalents(found, args.all)
    return console.YES if found else console.NO
