"""Compose the order code of a carriage, its rail, a set of both, or an accessory.

Only what is sold is accepted. A choice that is left out takes its first option; the output shows
what was chosen and what else is on offer. Exits 1 if there is no such part.
"""

import argparse

from linguide import console
from linguide.options import Option, add_options, arguments_of, naming_options, part_of

EXAMPLE = 'linguide compose "BSHP FNS 30" --preload C1 --accuracy H'

_OPTIONS = {
    "item": Option(
        "--item", "VALUE", "carriage, rail, set, mill-length, accessory, bellows, cover-strip ..."
    ),
    "rail": Option("--rail", "VALUE", "id of the rail type"),
    "accessory": Option("--accessory", "VALUE", "number of the accessory"),
    "preload": Option("--preload", "VALUE", "preload class"),
    "accuracy": Option("--accuracy", "VALUE", "accuracy class"),
    "seal": Option("--seal", "VALUE", "seal code"),
    "nipple": Option(
        "--nipple", "VALUE", "grease nipple: with or without (Rexroth), N for the side (SBC)"
    ),
    "protector": Option("--protector", "VALUE", "SBI end unit, such as 2MF"),
    "end_plate": Option("--end-plate", "VALUE", "HT for SBI sets for high temperatures"),
    "shield": Option("--shield", "VALUE", "Rollon roller shield"),
    "coating": Option("--coating", "VALUE", "surface treatment"),
    "rails": Option("--rails", "VALUE", "rails on the axis, I to IV (SBC)"),
    "length_mm": Option("--length", "VALUE", "length of the rail or strip, in mm"),
    "sliding_length_mm": Option(
        "--sliding-length", "VALUE", "sliding zone of a cover strip, in mm"
    ),
    "pieces": Option("--pieces", "VALUE", "pieces of a joined rail (default: the fewest)"),
    "count": Option("--count", "VALUE", "carriages on each rail of a set (default: 1)"),
    "folds": Option("--folds", "VALUE", "folds of a bellows"),
    "end_mm": Option("--end", "VALUE", "distance to the first hole of an SBI rail, in mm"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.codes.composing import compose
    from linguide.reports.identify import print_code

    with naming_options(_OPTIONS):
        composed = compose(console.open_dataset(args), part_of(args), arguments_of(args, _OPTIONS))
    if args.json:
        console.print_json(composed.as_json())
        return console.YES
    print_code(composed.decoded.as_json())
    print("Chosen, and on offer")
    console.print_table(
        (
            [_OPTIONS[name].name, str(answer), ", ".join(composed.offers.get(name, ()))]
            for name, answer in composed.answers.items()
        ),
        indent="  ",
    )
    return console.YES
