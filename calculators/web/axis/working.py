"""The working of one result, step by step, with its formulas, defaults and sources."""

import math
from collections.abc import Sequence

from calculators.axis.assessment import Assessment
from calculators.axis.loads import Load
from calculators.axis.methods import Weight
from calculators.axis.model import Phase
from calculators.axis.notices import FIGURE_NAMES
from calculators.axis.rating import Rating
from calculators.axis.sizing import CarriageResult, defaults_used, figures_used
from calculators.web.axis.document import FIELD_OF
from calculators.web.kit import view
from calculators.web.kit.text import Amount, Text, phrases
from calculators.web.kit.view import Element, Node, el

t = phrases("axis")

_SYMBOLS = ("Fz", "Fy", "Mx", "My", "Mz")
_UNITS = ("N", "N", "N·m", "N·m", "N·m")
_FACTOR_SYMBOLS = {"hardness": "fH", "temperature": "fT", "contact": "fC", "stroke": "fh"}
_ANY_PROFILE_RAIL = "P = |Fz| + |Fy| + Σ C·|M|/Mdyn"
_EQUIVALENT_LOAD = {
    "rexroth": "P = |Fz| + |Fy| + C·|Mx|/Mt + C·(|My| + |Mz|)/ML",
    "rollon": "P = Pr + (Pa/C0ax + M1/Mx + M2/My + M3/Mz + y)·C0rad",
    "sbc": _ANY_PROFILE_RAIL,
    "iso": _ANY_PROFILE_RAIL,
}


def _phase_name(result: Assessment, phase: Phase) -> Text:
    if result.duty.axis.phase:
        return phase.name
    way, _, stretch = phase.name.partition("-")
    return [t(f"choice.{way}"), ", ", t(f"stretch.{stretch}")] if stretch else t(f"choice.{way}")


def _table_step(title: Text, formula: Node, table: Node, source: Text = "") -> Element:
    formula = el("span", formula, class_="formula")
    return el("li", el("strong", title), formula, table, el("small", source) if source else "")


def _motion_step(result: Assessment) -> Element:
    cycle = result.duty.cycle
    header: list[Node] = [t("field.phase"), t("field.distance_mm"), "q", t("field.accel_m_s2")]
    rows = [
        [
            _phase_name(result, phase),
            Amount(phase.distance_mm if cycle.distance_mm else None, "mm"),
            Amount(100 * share, "%"),
            Amount(phase.accel_m_s2, "m/s²"),
        ]
        for phase, share in zip(cycle.phases, cycle.shares, strict=True)
    ]
    return _table_step(t("step.motion"), "s = v² / (2·a);  q = s / Σs", view.table(header, rows))


def _resultant_step(result: Assessment) -> Element:
    header: list[Node] = [
        t("field.phase"),
        *(f"F{a} (N)" for a in "xyz"),
        *(f"M{a} (N·m)" for a in "xyz"),
    ]
    rows = [
        [_phase_name(result, phase), *applied.force_n, *applied.moment_nm]
        for phase, applied in zip(result.duty.cycle.phases, result.duty.resultants, strict=True)
    ]
    formula = "F = Σ m·(g − a) + Σ Fp;  M = Σ r × F + Σ Mp"
    return _table_step(t("step.resultant"), formula, view.table(header, rows), t("source.drive"))


def _sharing_step(result: Assessment, carriages: Sequence[CarriageResult]) -> Element:
    shown = [n for n in range(5) if n < 2 or any(load[n] for c in carriages for load in c.loads)]
    names: list[Node] = [[t(f"load.{Load._fields[n]}"), f" ({_UNITS[n]})"] for n in shown]
    header: list[Node] = [t("number"), t("field.phase"), *names, [t("load.effective"), " (N)"]]
    rows = [
        [str(number), _phase_name(result, phase), *(load[n] for n in shown), Amount(effective)]
        for number, carriage in enumerate(carriages, 1)
        for phase, load, effective in zip(
            result.duty.cycle.phases, carriage.loads, carriage.effective_loads_n, strict=True
        )
    ]
    formula = "Fz,i = Fz/n + Mx·yi/Σy² − My·xi/Σx²;  Fy,i = Fy/n + Mz·xi/Σx²"
    return _table_step(t("step.sharing"), formula, view.table(header, rows), t("source.sharing"))


def _weighted_sum(rating: Rating, weights: Sequence[Weight]) -> list[Text]:
    terms: list[Text] = []
    for symbol, unit, weight, load in zip(
        _SYMBOLS, _UNITS, weights, rating.spectrum.largest, strict=True
    ):
        if load:
            factor = [] if weight == 1 else [Amount(weight, "" if unit == "N" else "m⁻¹"), " · "]
            terms += [" + ", factor, f"|{symbol}|"]
    if rating.terms.added_n != 0:
        terms += [" + ", Amount(rating.terms.added_n, "N")]
    return terms[1:] or ["0"]


def _rating_steps(result: Assessment, rating: Rating) -> list[Node]:
    guide, terms, duty = rating.guide, rating.terms, result.duty
    method = guide.method
    part: Text = f" ({guide.name})" if result.setup.floating else ""
    power = "3" if guide.exponent == 3 else "10/3"
    mean_n = max(rating.mean_loads_n) if rating.life_known else None
    life_km = min(rating.lives_km) if rating.life_known else None
    symbols = "".join(f"{_FACTOR_SYMBOLS[n.removesuffix('-factor')]}·" for n in terms.factors)
    factors: list[Node] = [[factor, " · "] for factor in terms.factors.values()]
    raised = el("sup", power)
    steps: list[Node] = [
        view.step(
            [t("step.equivalent"), part],
            _EQUIVALENT_LOAD[method],
            ["P = ", _weighted_sum(rating, terms.life_weights)],
            t(f"source.{method}.equivalent"),
        )
    ]
    if terms.preload_n != 0:
        lift_off = terms.lift_off_ratio or None
        formula: Node = [
            ["P ≤ ", lift_off, "·Fpr:  Feff = (P / (", lift_off, "·Fpr) + 1)"],
            [el("sup", "3/2"), " · Fpr"],
        ]
        outcome = ["Fpr = ", Amount(terms.preload_n, "N")]
        steps.append(view.step(t("step.preload"), formula, outcome, t("source.rexroth.preload")))
    life_numbers: Node = [
        ["L = ", duty.reliability_factor.value, " · ", Amount(guide.basis_km, "km"), " · ("],
        [factors, Amount(rating.dynamic_rating_n, "N"), " / (", duty.load_factor.value, " · "],
        [Amount(mean_n, "N"), "))", raised, " ≤ " if result.sheet.life_is_upper_bound else " = "],
        Amount(life_km, "km"),
    ]
    static_load_n = rating.static_load_n if rating.static_known else None
    static_factor: list[Node] = [] if terms.static_factor == 1 else [terms.static_factor, " · "]
    static_numbers: Node = [
        ["S0 = ", static_factor, Amount(terms.static_rating_n, "N"), " / "],
        [Amount(static_load_n, "N"), " = ", rating.static_safety if rating.static_known else None],
    ]
    return [
        *steps,
        view.step(
            [t("step.mean"), part],
            ["Fm = (Σ q·Feff", raised, ")", el("sup", "1/3" if power == "3" else "3/10")],
            ["Fm = ", Amount(mean_n, "N")],
            t(f"source.{method}.mean"),
        ),
        view.step(
            [t("life"), part],
            [f"L = a1 · {guide.basis_km} km · ({symbols}C / (fw·Fm))", raised],
            life_numbers,
            t(f"source.{method}.life"),
        ),
        view.step(
            [t("static_safety"), part],
            ["F0 = max(", _weighted_sum(rating, terms.static_weights), ")"],
            static_numbers,
            t(f"source.{method}.static"),
        ),
    ]


def _closing_steps(result: Assessment) -> list[Node]:
    duty, steps = result.duty, list[Node]()
    if duty.km_per_hour:
        formula = "Lh = L / (2·s·n·60)" if duty.axis.motion.cycles_per_min else "Lh = L / (60·vm)"
        numbers = [
            ["Lh = ", Amount(result.life_km, "km"), " / ", Amount(duty.km_per_hour, "km/h")],
            [" = ", Amount(result.life_h, "h")],
        ]
        steps.append(view.step(t("life_h"), formula, numbers, t("source.hours")))
    margins: list[list[Node]] = [
        [t(f"limit.{k}"), Amount(v)] for k, v in result.sheet.margins.items() if v < math.inf
    ]
    if margins:
        table = view.table([t("governs"), t("margin")], margins)
        steps.append(_table_step(t("step.margins"), t("formula.margin"), table))
    return steps


def working(result: Assessment, carriages: Sequence[CarriageResult]) -> Element:
    return view.steps(
        _motion_step(result),
        _resultant_step(result),
        _sharing_step(result, carriages),
        [_rating_steps(result, rating) for rating in result.ratings],
        _closing_steps(result),
    )


def defaults_table(result: Assessment) -> Element:
    def line(path: str, value: object) -> list[Node]:
        if isinstance(value, list):
            return [t("field.drive"), "y = 0, z = 0"]
        shown: Text = value if isinstance(value, str | float | bool) else None
        if value in ("horizontal", "smaller"):
            shown = t(f"choice.{value}")
        unit = "m/s²" if path.endswith("m_s2") else "%" if path.endswith("percent") else ""
        return [t(f"field.{FIELD_OF[path]}"), [shown, f" {unit}".rstrip()]]

    return view.table([], [line(path, value) for path, value in defaults_used(result).items()])


def sources_table(result: Assessment) -> Element:
    named = result.setup.floating is not None
    return view.sources(
        result.duty.data,
        [
            (
                [FIGURE_NAMES[figure.name], f" ({part})" if named and part else ""],
                Amount(figure.value, figure.unit, None),
                figure.source,
            )
            for part, figure in figures_used(result)
        ],
    )
