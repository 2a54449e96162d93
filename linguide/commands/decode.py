"""Explain order codes of any series, field by field, and say whether they are sold.

Any spacing and letter case will do; put a code with spaces in quotes. A later code is compared
with an earlier one for the same part. Exits 1 if one of them is not sold in this edition.
"""

import argparse
from pathlib import Path

from calculators.messages import InputError
from linguide import console

EXAMPLE = 'linguide decode R165121420 R165121320 "TGV-03600/2/RV43G-4A-N"'


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("codes", nargs="*", metavar="CODE")
    parser.add_argument(
        "--file", type=Path, help="a parts list as CSV, TSV or text, with the codes in any column"
    )
    parser.add_argument("--csv", type=Path, metavar="FILE", help="also save the result as CSV")
    parser.add_argument(
        "--decimal-comma", action="store_true", help="write that CSV with semicolons"
    )
    console.add_json_option(parser)
    console.add_data_option(parser)


def run(args: argparse.Namespace) -> int:
    from calculators.codes import comparison, parts_list
    from calculators.codes.decoding import decode_words
    from linguide.reports.identify import print_code, print_code_list

    if not args.codes and not args.file:
        raise InputError("", parts_list.NOTHING_GIVEN())
    if args.csv and args.file and args.csv.exists() and args.csv.samefile(args.file):
        raise InputError(f"--csv {args.csv}", parts_list.OWN_INPUT())
    data = console.open_dataset(args)
    found = decode_words(data, args.codes, "CODE")
    lines: list[int | None] = [None] * len(found)
    if args.file:
        listed = parts_list.decode_file(data, args.file)
        found += [entry.decoded for entry in listed.entries]
        lines += [entry.line for entry in listed.entries]
        if listed.skipped:
            console.notify(f"Lines with no code: {', '.join(map(str, listed.skipped))}")
    records = comparison.records(data, found, lines)
    if args.csv:
        args.csv.write_bytes(parts_list.as_csv(records, "," if args.decimal_comma else "."))
    if args.json:
        console.print_json(records)
    elif args.file:
        print_code_list(records)
    else:
        for record in records:
            print_code(record)
    return console.YES if all(item.valid for item in found) else console.NO
