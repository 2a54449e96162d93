"""The page for the life and static safety of one carriage under one load."""

import math

from calculators.axis.notices import FIGURE_NAMES
from calculators.dataset import Dataset
from calculators.life import TABLES, Life, life
from calculators.parts import checked_name, find_carriage
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator
from calculators.web.kit.fields import Group, Number, Option, Picker, Select, Values
from calculators.web.kit.text import Amount, Text, phrases
from calculators.web.kit.view import Node

t = phrases("life")


def _preloads(data: Dataset, values: Values) -> list[Option]:
    part = find_carriage(data, values["carriage"])
    if part.preload:
        return [(part.preload, part.preload)]
    classes = sorted(
        row["preload"] for row in data.find("preloads", carriage_id=part.carriage["id"])
    )
    return [("", t("no_preload")), *((name, name) for name in classes)]


def _shown(value: float | None, unit: str = "", at_most: bool = False) -> Text:
    if value is not None and math.isinf(value):
        return t("unbounded")
    return ["≤ " if at_most and value is not None else "", Amount(value, unit)]


def _headline(result: Life) -> Node:
    bounded = result.life_is_upper_bound
    note: Text = t("upper_bound") if bounded else ""
    safety = result.static_safety
    return view.results(
        view.result(
            "life_km",
            t("life_km"),
            result.life_km,
            shown=_shown(result.life_km, "km", bounded),
            note=note,
        ),
        view.result(
            "life_h",
            t("life_h"),
            result.life_h,
            shown=_shown(result.life_h, "h", bounded),
            note=note,
        ),
        view.result(
            "static_safety",
            t("static_safety"),
            safety,
            shown=_shown(safety),
            note=t("overloaded") if safety is not None and safety < 1 else "",
            tone="bad" if safety is not None and safety < 1 else "",
        ),
    )


def _working(result: Life) -> Node:
    exponent = "3" if result.exponent == 3 else "10/3"
    rating = Amount(result.rating_n, "N", None)
    return view.steps(
        view.step(
            t("steps.rating"),
            outcome=t("steps.rating_used", rating=rating, basis=result.basis_km, exponent=exponent),
        ),
        view.step(t("steps.load"), outcome=["P = ", Amount(result.effective_load_n, "N")]),
        view.step(
            t("life_km"),
            ["L = a1 · (f · C / (fw · P))", view.el("sup", exponent), f" · {result.basis_km} km"],
            _shown(result.life_km, "km", result.life_is_upper_bound),
            t("steps.life_symbols"),
        ),
        view.step(
            t("life_h"),
            "Lh = L / (2 · s · n)",
            _shown(result.life_h, "h", result.life_is_upper_bound),
            t("steps.hours_symbols"),
        ),
        view.step(
            t("static_safety"),
            "S0 = C0 / P",
            _shown(result.static_safety),
            t("steps.safety_symbols", rating=Amount(result.static_rating_n, "N", None)),
        ),
    )


def compute(data: Dataset, values: Values) -> list[Node]:
    result = life(data, **values)
    carriage = result.carriage
    figures = [
        (
            FIGURE_NAMES.get(figure.name, figure.name),
            Amount(figure.value, figure.unit, None),
            figure.source,
        )
        for figure in result.figures
    ]
    return [
        _headline(result),
        "" if result.ok else view.notice(t("not_ok"), "bad"),
        view.notices(result.warnings),
        view.el(
            "div",
            view.button_link(carriage["designation"], f"carriages/{carriage['id']}.html"),
            view.button_link(t("to_axis"), "calculators/axis.html", carriage=carriage["id"]),
            class_="buttons",
        ),
        view.heading(t("working")),
        _working(result),
        view.heading(t("sources")),
        view.sources(data, figures),
    ]


CALCULATOR = Calculator(
    title=t("title"),
    short_title=t("short_title"),
    summary=t("summary"),
    keywords=t("keywords"),
    order=20,
    tables=[*TABLES, "catalogs", "part_numbers", "options"],
    compute=compute,
    fields=[
        Picker(
            "carriage",
            t("carriage"),
            "bshp-steel-fns-25",
            resolve=checked_name,
            help=t("carriage_help"),
        ),
        Number("load_n", t("load"), "N", 4000, least=0, wide=True, help=t("load_help")),
        Number("stroke_mm", t("stroke"), "mm", 1000, above=0, optional=True),
        Number(
            "cycles_per_min",
            t("cycles"),
            "1/min",
            10,
            above=0,
            optional=True,
            help=t("cycles_help"),
        ),
        Group(
            t("factors"),
            [
                Select("preload", t("preload"), _preloads),
                Number("load_factor", t("load_factor"), optional=True, placeholder=1),
                Number("reliability_percent", t("reliability"), "%", optional=True, placeholder=90),
                Number(
                    "stroke_factor", t("stroke_factor"), optional=True, help=t("stroke_factor_help")
                ),
            ],
        ),
    ],
)
