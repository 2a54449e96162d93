"""What the rail and installation commands share: their options, and how they print a worksheet."""

import argparse
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from calculators.messages import InputError, Message
from linguide import console

if TYPE_CHECKING:
    from calculators.dataset import Source
    from calculators.worksheet import Result, Worksheet


class Option(NamedTuple):
    """An option of a command. One without a `metavar` is a flag."""

    name: str
    metavar: str
    help: str
    required: bool = False


Options = Mapping[str, Option]
"""By the name of the calculator's argument."""


def add_options(parser: argparse.ArgumentParser, options: Options) -> None:
    parser.add_argument("part", nargs="+", metavar="PART", help="id, designation or order code")
    for argument, (name, metavar, text, required) in options.items():
        if metavar:
            parser.add_argument(name, dest=argument, metavar=metavar, help=text, required=required)
        else:
            parser.add_argument(name, dest=argument, action="store_true", help=text)
    console.add_json_option(parser)
    console.add_data_option(parser)


def report(
    args: argparse.Namespace, options: Options, calculate: Callable[..., "Worksheet"]
) -> int:
    """Run `calculate(data, part, **options)`. An error about an argument names its option."""
    from calculators.parts import UnknownPartError
    from linguide.identify_report import no_such_part

    given = {argument: getattr(args, argument) for argument in options}
    try:
        sheet = calculate(console.open_dataset(args), " ".join(args.part), **given)
    except UnknownPartError as error:
        return no_such_part(error, args.json)
    except InputError as error:
        places = {"part": "PART"} | {argument: option.name for argument, option in options.items()}
        raise InputError(places.get(error.place, error.place), error.message) from error
    if args.json:
        console.print_json(sheet.as_json())
    else:
        _print_results(sheet)
        _print_remarks(sheet, options)
    return console.YES if sheet.ok else console.NO


def _shown(value: object, unit: str, digits: int) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        whole = abs(value) >= 10**digits
        value = f"{value:.0f}" if whole else f"{value:.{digits}g}"
    return f"{value} {unit}".rstrip()


def _line(result: "Result", digits: int) -> list[str]:
    bound = "at least " if result.is_lower_bound and result.value is not None else ""
    return [str(result.label), bound + _shown(result.value, result.unit, digits), result.formula]


def _print_results(sheet: "Worksheet") -> None:
    print(sheet.part["designation"])
    for rank in ("headline", "order", "detail"):
        if lines := [
            _line(item, sheet.digits(item.unit)) for item in sheet.results if item.rank == rank
        ]:
            print()
            console.print_table(lines, indent="  ")
    for listing in sheet.listings:
        print(f"\n{listing.title}")
        header = [str(label) for _, label, _ in listing.columns]
        rows = [
            [
                "-" if cell is None and not unit else _shown(cell, unit, sheet.digits(unit))
                for cell, (_, _, unit) in zip(row, listing.columns, strict=True)
            ]
            for row in listing.rows
        ]
        console.print_table([header, *rows], indent="  ")


def _print_messages(title: str, messages: list[Message]) -> None:
    if messages:
        print(f"\n{title}", *(f"  [{message.code}] {message}" for message in messages), sep="\n")


def _cited(source: "Source | None") -> str:
    if source is None:
        return ""
    line = f"line {source.line}" if source.line else None
    return ", ".join(filter(None, (source.catalog, line, source.status)))


def _print_remarks(sheet: "Worksheet", options: Options) -> None:
    _print_messages("Not possible as given", sheet.failures)
    _print_messages("Warnings", sheet.warnings)
    _print_messages("Notes", sheet.notes)
    if sheet.defaults:
        print("\nDefaults used")
        console.print_table(
            ([options[name].name, str(value)] for name, value in sheet.defaults.items()), "  "
        )
    if sheet.figures:
        print("\nFigures used")
        rows = [
            [
                str(label),
                _shown(figure.text if figure.value is None else figure.value, figure.unit, 8),
                _cited(figure.source),
            ]
            for label, figure in sheet.figures
        ]
        console.print_table(rows, indent="  ")
