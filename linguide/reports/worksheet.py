"""Run a rail or installation calculator, and print its worksheet."""

import argparse
from collections.abc import Callable
from typing import TYPE_CHECKING

from linguide import console
from linguide.options import Options, arguments_of, naming_options, part_of
from linguide.reports.common import cited, print_messages, print_section, shown

if TYPE_CHECKING:
    from calculators.worksheet import Result, Worksheet


def report(
    args: argparse.Namespace, options: Options, calculate: Callable[..., "Worksheet"]
) -> int:
    """Run `calculate(data, part, **options)`, print the result and give the exit code."""
    with naming_options(options):
        sheet = calculate(console.open_dataset(args), part_of(args), **arguments_of(args, options))
    if args.json:
        console.print_json(sheet.as_json())
    else:
        _print_results(sheet)
        _print_remarks(sheet, options)
    return console.YES if sheet.ok else console.NO


def _line(result: "Result", digits: int) -> list[str]:
    bound = "at least " if result.is_lower_bound and result.value is not None else ""
    return [str(result.label), bound + shown(result.value, result.unit, digits), result.formula]


def _print_results(sheet: "Worksheet") -> None:
    print(sheet.part["designation"])
    for rank in ("headline", "order", "detail"):
        if lines := [
            _line(item, sheet.digits(item.unit)) for item in sheet.results if item.rank == rank
        ]:
            print()
            console.print_table(lines, indent="  ")
    for listing in sheet.listings:
        header = [str(label) for _, label, _ in listing.columns]
        rows = [
            [
                "-" if cell is None and not unit else shown(cell, unit, sheet.digits(unit))
                for cell, (_, _, unit) in zip(row, listing.columns, strict=True)
            ]
            for row in listing.rows
        ]
        print_section(str(listing.title), [header, *rows])


def _print_remarks(sheet: "Worksheet", options: Options) -> None:
    print_messages("Not possible as given", sheet.failures)
    print_messages("Warnings", sheet.warnings)
    print_messages("Notes", sheet.notes)
    defaults = [[options[name].name, str(value)] for name, value in sheet.defaults.items()]
    print_section("Defaults used", defaults)
    figures = [
        [str(label), shown(f.text if f.value is None else f.value, f.unit), cited(f.source)]
        for label, f in sheet.figures
    ]
    print_section("Figures used", figures)
