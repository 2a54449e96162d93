"""List replacements across makers, for a carriage or for dimensions measured on one.

same-rail runs on the rail already there; same-mounting bolts on alike but needs its own rail;
near is only close. Ratings are for 100 km. Exits 1 if there is no such part or no replacement.
The options are measured dimensions, in mm, to give instead of a part.
"""

import argparse

from calculators.messages import InputError
from linguide import console
from linguide.options import Option, add_options, arguments_of, naming_options, part_of

EXAMPLE = (
    'linguide equivalents "BSHP SNS 30"\n'
    "  linguide equivalents --height 30 --width 44 --across 32 --along 36"
)

_MEASURED = {
    "height_mm": Option("--height", "VALUE", "from the rail's base to the carriage's top"),
    "width_mm": Option("--width", "VALUE", "of the carriage"),
    "length_mm": Option("--length", "VALUE", "of the carriage, over its seals"),
    "hole_span_across_mm": Option("--across", "VALUE", "between the outer holes, across the rail"),
    "hole_span_along_mm": Option("--along", "VALUE", "between the outer holes, along the rail"),
    "thread": Option("--thread", "VALUE", "of those holes, such as M8"),
    "side_offset_mm": Option("--side-offset", "VALUE", "from the carriage's side to the rail's"),
    "rail_width_mm": Option("--rail-width", "VALUE", "of the rail"),
    "rail_pitch_mm": Option("--pitch", "VALUE", "between the rail's holes"),
    "rail_screw": Option("--rail-screw", "VALUE", "such as M6"),
    "tolerance_mm": Option(
        "--tolerance", "VALUE", "how far a measurement may be off (default: 0.5)"
    ),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _MEASURED, needs_part=False)
    parser.add_argument(
        "--all", action="store_true", help="print every near one, not the first ten"
    )
    parser.set_defaults(json_for_no_part=[])


def run(args: argparse.Namespace) -> int:
    from calculators.equivalents.matching import equivalents
    from calculators.equivalents.measured import (
        DEFAULT_TOLERANCE_MM,
        PART_OR_MEASURED,
        equivalents_of_measured,
    )
    from calculators.parts import identify_carriage
    from linguide.reports.identify import print_equivalents

    measured = {name: v for name, v in arguments_of(args, _MEASURED).items() if v is not None}
    if bool(args.part) == bool(measured):
        raise InputError("", PART_OR_MEASURED())
    data = console.open_dataset(args)
    with naming_options(_MEASURED):
        if measured:
            tolerance = measured.pop("tolerance_mm", DEFAULT_TOLERANCE_MM)
            found = equivalents_of_measured(data, measured, tolerance)
        else:
            found = equivalents(data, identify_carriage(data, part_of(args)))
    if args.json:
        console.print_json([item.as_json() for item in found])
    else:
        print_equivalents(found, args.all)
    return console.YES if found else console.NO
