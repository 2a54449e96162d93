"""Starting points for an axis file: two everyday axes, and the makers' standard load cases.

The load cases give the arrangement only; the loads always come from equilibrium. The catalog texts
have lost their drawings, so each geometry is the one under which the printed formulas balance.
Masses and lengths are examples.
"""

from typing import Any

from calculators.axis.keys import VERSION

Document = dict[str, Any]

_SQUARE = {"rails": 2, "carriages_per_rail": 2, "rail_spacing_mm": 300, "carriage_spacing_mm": 400}
_IN_LINE = {"rails": 1, "carriages_per_rail": 2, "carriage_spacing_mm": 400}
_ABREAST = {"rails": 2, "carriages_per_rail": 1, "rail_spacing_mm": 400}
_ALONE = {"rails": 1, "carriages_per_rail": 1}
_STEADY = {"stroke_mm": 1200, "cycles_per_min": 10}
_BRISK = {**_STEADY, "speed_m_s": 1.5, "accel_m_s2": 10}


def _axis(carriage: str, layout: Document, motion: Document, **tables: Any) -> Document:
    guide = {"carriage": carriage}
    return {"version": VERSION, "guide": guide, "layout": layout, "motion": motion, **tables}


def _gantry(carriage: str, rails: int) -> Document:
    return _axis(
        carriage,
        _SQUARE | {"rails": rails, "rail_spacing_mm": 150, "carriage_spacing_mm": 200},
        _BRISK,
        mass=[{"kg": 30, "at_mm": [0, 60, 120]}],
        require={"life_km": 20000, "static_safety": 5},
    )


def _romani(at_mm: list[int], motion: Document = _STEADY, **layout: Any) -> Document:
    return _axis("sbi-25-fl", _SQUARE | layout, motion, mass=[{"kg": 200, "at_mm": at_mm}])


def _rollon(layout: Document, n: list[int], at_mm: list[int]) -> Document:
    return _axis("rollon-rv43g-3", layout, _STEADY, force=[{"n": n, "at_mm": at_mm}])


PRESETS: dict[str, Document] = {
    "gantry-two-rails": _gantry("compact-line-fns-15", rails=2),
    "gantry-one-rail": _gantry("compact-line-fns-20", rails=1),
    # Romani, sections 1.6.1 to 1.6.8.
    "romani-horizontal": _romani([50, 40, 100]),
    "romani-overhung": _romani([350, 250, 100]),
    "romani-vertical": _romani([0, 40, 100], orientation="vertical"),
    "romani-wall": _romani([50, 0, 100], orientation="wall"),
    # The load travels with the rail; holding it at each end for a stroke errs on the safe side.
    "romani-moving-rail": _axis(
        "sbi-25-fl",
        _SQUARE,
        _STEADY,
        mass=[
            {"kg": 200, "at_mm": [600, 0, 100], "during": "forward"},
            {"kg": 200, "at_mm": [-600, 0, 100], "during": "return"},
        ],
    ),
    "romani-tilted": _romani([50, 40, 100], roll_deg=30),
    "romani-inclined": _romani([50, 40, 100], incline_deg=30),
    "romani-inertia": _romani([0, 40, 100], _BRISK),
    # Rollon, figures 173 to 186.
    "rollon-offset": _rollon(_IN_LINE, [0, 0, -800], [-50, 20, 0]),
    "rollon-side-force": _rollon(_ABREAST, [0, 800, 0], [0, 0, 150]),
    "rollon-overhung": _rollon(_IN_LINE, [0, 0, -800], [500, 0, 0]),
    "rollon-four-sliders": _rollon(_SQUARE, [0, 0, -2000], [50, 40, 0]),
    "rollon-vertical": _rollon(_IN_LINE | {"orientation": "vertical"}, [-800, 0, 0], [0, 0, 300]),
    "rollon-single-slider": _rollon(_ALONE, [0, 300, 0], [50, 0, 0]),
    "rollon-inertia": _axis(
        "rollon-rv43g-3", _IN_LINE, _BRISK, mass=[{"kg": 80, "at_mm": [0, 0, 150]}]
    ),
}
