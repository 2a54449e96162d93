"""Commands that take a PART, and one option for each argument of their calculator."""

import argparse
from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import Any, NamedTuple

from calculators.messages import places_renamed
from linguide import console


class Option(NamedTuple):
    """An option of a command. One without a `metavar` is a flag."""

    name: str
    metavar: str
    help: str
    required: bool = False


Options = Mapping[str, Option]
"""By the name of the calculator's argument."""


def add_options(
    parser: argparse.ArgumentParser, options: Options, *, needs_part: bool = True
) -> None:
    parser.add_argument(
        "part",
        nargs="+" if needs_part else "*",
        metavar="PART",
        help="id, designation or order code",
    )
    for argument, (name, metavar, text, required) in options.items():
        if metavar:
            parser.add_argument(name, dest=argument, metavar=metavar, help=text, required=required)
        else:
            parser.add_argument(name, dest=argument, action="store_true", help=text)
    console.add_json_option(parser)
    console.add_data_option(parser)


def part_of(args: argparse.Namespace) -> str:
    """A code with spaces needs no quotes."""
    return " ".join(args.part)


def arguments_of(args: argparse.Namespace, options: Options) -> dict[str, Any]:
    return {argument: getattr(args, argument) for argument in options}


def naming_options(options: Options) -> AbstractContextManager[None]:
    """Within it, an error about an argument names its option."""
    names = {argument: option.name for argument, option in options.items()}
    return places_renamed({"part": "PART", "carriage": "PART"} | names)
