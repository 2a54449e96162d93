"""Size an axis and rank every carriage for it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache

from calculators.axis.assessment import Assessment
from calculators.axis.document import axis_from
from calculators.axis.files import as_toml, decode_document
from calculators.axis.model import Axis
from calculators.axis.notices import FIGURE_NAMES
from calculators.axis.presets import PRESETS
from calculators.axis.selection import select
from calculators.axis.sizing import CarriageResult, all_warnings, carriages_of, size
from calculators.dataset import Dataset
from calculators.messages import InputError, define
from calculators.parts import CARRIAGE_TABLES
from calculators.web.axis.chart import load_chart
from calculators.web.axis.document import document_of, field_at, values_of
from calculators.web.axis.drawing import drawings
from calculators.web.axis.form import FIELDS
from calculators.web.axis.ranking import life_text, one_rail_or_two, ranking
from calculators.web.axis.working import defaults_table, sources_table, working
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator, Loader, Preset, Saver
from calculators.web.kit.fields import Values
from calculators.web.kit.form import leaves
from calculators.web.kit.text import Amount, phrases
from calculators.web.kit.view import File, Node, el

t = phrases("axis")

_NO_PHASES = define("axis-no-phases", "Add at least one phase.")
_TONES = {"passes": "good", "fails": "bad", "unverified": "warning"}


@contextmanager
def _errors_at_fields() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(field_at(error.place), error.message) from error


def _axis(values: Values) -> Axis:
    if values["profile"] == "phases" and not values["phase"]:
        raise InputError("phase", _NO_PHASES())
    return axis_from(document_of(values))


def _headline(result: Assessment) -> list[Node]:
    setup, (governs, margin) = result.setup, result.governing
    names: list[Node] = [
        view.link(guide.name, f"carriages/{guide.id}.html") if guide.id else _custom_name(result)
        for guide in (setup.guide, setup.floating)
        if guide
    ]
    title = [
        names[0],
        [" + ", names[1:]] if names[1:] else "",
        f", {setup.preload or ''}".rstrip(", "),
    ]

    def life(key: str, label: str, value: float | None, unit: str) -> Node:
        # A plain space, so that a long figure in a narrow box wraps before its unit.
        shown: Node = [life_text(result, value), "" if value is None else f" {unit}"]
        shown = t("unbounded") if value == math.inf else shown
        return view.result(key, t(label), value, shown=shown)

    unbounded = t("unbounded") if result.static_safety == math.inf else ""
    governing = t("least_margin", margin=Amount(margin, digits=3), limit=t(f"limit.{governs}"))
    return [
        view.heading(title),
        view.results(
            view.result(
                "ok",
                t("verdict.title"),
                result.ok,
                shown=t(f"verdict.{result.verdict}"),
                note=governing if governs and result.verdict != "unverified" else "",
                tone=_TONES[result.verdict],
            ),
            life("life_km", "life", result.life_km, "km"),
            life("life_h", "life_h", result.life_h, "h"),
            view.result("static_safety", t("static_safety"), result.static_safety, shown=unbounded),
        ),
        [
            view.notice(message, "bad" if message in result.sheet.failures else "warning")
            for message in all_warnings(result)
        ],
    ]


def _custom_name(result: Assessment) -> Node:
    custom = result.duty.axis.guide.custom
    return (custom.name if custom else None) or t("choice.custom")


def _carriage_table(result: Assessment, carriages: Sequence[CarriageResult]) -> Node:
    header: list[Node] = [
        t("number"),
        "x (mm)",
        "y (mm)",
        [t("step.mean"), " (N)"],
        [t("life"), " (km)"],
    ]
    rows = [
        [str(n), c.seat.x_mm, c.seat.y_mm, Amount(c.mean_load_n), life_text(result, c.life_km)]
        for n, c in enumerate(carriages, 1)
    ]
    return view.table(header, rows)


def compute(data: Dataset, values: Values) -> list[Node]:
    with _errors_at_fields():
        axis = _axis(values)
        result = size(data, axis)
    carriages = carriages_of(result)
    selection = cache(lambda: select(data, axis))
    return [
        el("p", axis.name, class_="lead") if axis.name else "",
        _headline(result),
        lambda: one_rail_or_two(data, axis, selection()),
        view.heading(t("drawing.title")),
        drawings(result),
        view.heading(t("chart.title")),
        load_chart(result.duty.cycle, carriages),
        _carriage_table(result, carriages),
        lambda: ranking(selection(), values["show"] == "all"),
        view.heading(t("working")),
        view.details(t("steps"), working(result, carriages), key="working"),
        view.details(t("defaults"), defaults_table(result), key="defaults", unfolded=True),
        view.details(t("sources"), sources_table(result), key="sources"),
        el("p", t("disclaimer"), class_="muted"),
    ]


def _open(data: Dataset, name: str, content: bytes) -> Mapping[str, object]:
    document = decode_document(content, name)
    try:
        values = values_of(axis_from(document))
    except InputError as error:
        raise InputError(f"{name}: {error.place}".rstrip(": "), error.message) from error
    # A file for `select` names no guide; the example's carriage stands in until one is picked.
    return {name: value for name, value in values.items() if name != "carriage" or value}


def _save(data: Dataset, values: Values) -> File:
    with _errors_at_fields():
        _axis(values)
    return File("axis.toml", as_toml(document_of(values)).encode(), "application/toml")


_PRESETS = [Preset(t(f"preset.{name}"), values_of(axis_from(d))) for name, d in PRESETS.items()]
for _field in leaves(FIELDS):
    _field.default = _PRESETS[0].values.get(_field.name, _field.default)

CALCULATOR = Calculator(
    title=t("title"),
    short_title=t("short_title"),
    summary=t("summary"),
    keywords=t("keywords"),
    order=10,
    fields=FIELDS,
    compute=compute,
    tables=[
        *CARRIAGE_TABLES,
        *("carriage_rails", "factors", "screws", "mounting", "provenance", "catalogs"),
    ],
    keep={
        "carriage_rails": lambda row: row["caveat"] == "radial-only",
        "provenance": lambda row: row["column"] in FIGURE_NAMES,
        "mounting": lambda row: row["quantity"] == "not-vertical",
        "screws": lambda row: row["quantity"] in FIGURE_NAMES,
    },
    presets=_PRESETS,
    load=Loader(t("open"), ".toml,.json,.txt", _open),
    save=Saver(t("save"), _save),
)
