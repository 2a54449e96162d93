"""Compose the order code of a carriage, its rail, a set of both, or an accessory.

Only what is sold is accepted. A choice that is left out takes its first option; the output shows
what was chosen and what else is on offer. Exits 1 if there is no such part.
"""

import argparse

from calculators.messages import InputError
from linguide import console

EXAMPLE = 'linguide compose "BSHP FNS 30" --preload C1 --accuracy H'

_OPTIONS = {
    "item": ("--item", "carriage, rail, set, mill-length, accessory, bellows, cover-strip ..."),
    "rail": ("--rail", "id of the rail type"),
    "accessory": ("--accessory", "number of the accessory"),
    "preload": ("--preload", "preload class"),
    "accuracy": ("--accuracy", "accuracy class"),
    "seal": ("--seal", "seal code"),
    "nipple": ("--nipple", "grease nipple: with or without (Rexroth), N for the side (SBC)"),
    "protector": ("--protector", "SBI end unit, such as 2MF"),
    "end_plate": ("--end-plate", "HT for SBI sets for high temperatures"),
    "shield": ("--shield", "Rollon roller shield"),
    "coating": ("--coating", "surface treatment"),
    "rails": ("--rails", "rails on the axis, I to IV (SBC)"),
    "length_mm": ("--length", "length of the rail or strip, in mm"),
    "sliding_length_mm": ("--sliding-length", "sliding zone of a cover strip, in mm"),
    "pieces": ("--pieces", "pieces of a joined rail (default: the fewest)"),
    "count": ("--count", "carriages on each rail of a set (default: 1)"),
    "folds": ("--folds", "folds of a bellows"),
    "end_mm": ("--end", "distance to the first hole of an SBI rail, in mm"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", nargs="+", metavar="PART", help="id, designation or order code")
    for name, (option, text) in _OPTIONS.items():
        parser.add_argument(option, dest=name, metavar="VALUE", help=text)
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.codes.composing import compose
    from calculators.parts import UnknownPartError
    from linguide import identify_report

    given = {name: getattr(args, name) for name in _OPTIONS}
    try:
        composed = compose(console.open_dataset(args), " ".join(args.part), given)
    except UnknownPartError as error:
        return identify_report.no_such_part(error, args.json)
    except InputError as error:
        place = _OPTIONS[error.place][0] if error.place in _OPTIONS else error.place
        raise InputError(place, error.message) from error
    if args.json:
        console.print_json(composed.as_json())
        return console.YES
    identify_report.print_code(composed.decoded.as_json())
    print("Chosen, and on offer")
    console.print_table(
        (
            [_OPTIONS[name][0], str(answer), ", ".join(composed.offers.get(name, ()))]
            for name, answer in composed.answers.items()
        ),
        indent="  ",
    )
    return console.YES
