"""Plan a rail: length, holes, end distances, pieces, mass, order code and a DXF drawing.

PART is a carriage or a rail. Give --length, --stroke or --holes for a recommended length. For a
rail in hand, give --length with --first-end, --holes or --exact, and it stays as it is.
Exits 1 if the rail is outside the catalog's limits.
"""

import argparse
from pathlib import Path
from typing import Any

from linguide import console
from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = "linguide rail bshp-steel-fns-30 --length 1660 --dxf rail.dxf"

_OPTIONS = {
    "length_mm": Option("--length", "MM", "wished length"),
    "stroke_mm": Option("--stroke", "MM", "stroke to find the length for"),
    "carriages": Option("--carriages", "N", "carriages on the rail (default: 1)"),
    "spacing_mm": Option("--spacing", "MM", "between the centres of neighbouring carriages"),
    "reserve_mm": Option(
        "--reserve", "MM", "rail left over at each end of the stroke (default: 0)"
    ),
    "holes": Option("--holes", "N", "holes in one row"),
    "exact": Option("--exact", "", "keep the length as it is"),
    "first_end_mm": Option("--first-end", "MM", "from one end to the centre of its first hole"),
    "rail": Option("--rail", "RAIL", "which of the carriage's rails"),
    "accuracy": Option("--accuracy", "CLASS", "accuracy class, for a Rexroth order code"),
    "long_pieces": Option(
        "--long-pieces", "", "allow the longer pieces of some classes, or on request"
    ),
    "composition": Option("--composition", "PIECES", "your own split, such as 880+2x2400"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)
    parser.add_argument("--dxf", type=Path, metavar="FILE", help="also write the drawing there")


def run(args: argparse.Namespace) -> int:
    from calculators.dataset import Dataset
    from calculators.rail.dxf import as_dxf
    from calculators.rail.planning import plan_rail
    from calculators.worksheet import Worksheet

    def plan_and_draw(data: Dataset, part: str, **given: Any) -> Worksheet:
        plan = plan_rail(data, part, **given)
        if args.dxf:
            args.dxf.write_bytes(as_dxf(plan))
            console.notify(f"Wrote {args.dxf}")
        return plan.sheet

    return report(args, _OPTIONS, plan_and_draw)
