"""Give the drive force against friction, seals, inertia, gravity and a process force.

Where a maker prints no seal drag, the force is a lower bound. Exits 1 if there is no friction
coefficient.
"""

import argparse

from linguide.options import Option, add_options
from linguide.reports.worksheet import report

EXAMPLE = "linguide drive-force sbi-25-fl --mass 200 --carriages 4 --acceleration 2"

_OPTIONS = {
    "mass_kg": Option("--mass", "KG", "all the moved mass, carriages included", True),
    "carriages": Option("--carriages", "N", "carriages on all rails together (default: 1)"),
    "acceleration_m_s2": Option("--acceleration", "M_S2", "acceleration (default: 0)"),
    "incline_deg": Option("--incline", "DEGREES", "0 is level (default), 90 is straight up"),
    "process_n": Option("--process-force", "N", "force against the travel (default: 0)"),
    "load_n": Option(
        "--load", "N", "sum of the carriages' loads (default: the weight on the rails)"
    ),
    "friction": Option("--friction", "MU", "your own friction coefficient"),
    "seal_drag_n": Option("--seal-drag", "N", "your own seal drag, for one carriage"),
    "protector": Option("--protector", "KIND", "SBI: DF or MF"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_options(parser, _OPTIONS)


def run(args: argparse.Namespace) -> int:
    from calculators.installation.drive_force import drive_force

    return report(args, _OPTIONS, drive_force)
