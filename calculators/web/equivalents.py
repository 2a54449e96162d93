"""The page that lists replacements for a carriage, or for measured dimensions."""

from collections.abc import Sequence

from calculators import parts
from calculators.dataset import Dataset
from calculators.equivalents import matching
from calculators.equivalents import measured as measuring
from calculators.equivalents.fit import FITS, NEAR
from calculators.equivalents.flags import Side
from calculators.equivalents.matching import Equivalent
from calculators.equivalents.wording import COLUMN_NAMES, FIT_MEANINGS, FIT_NAMES, UNITS
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Entry, Field, Number, Picker, Select, Values
from calculators.web.kit.text import Amount, Text, phrases
from calculators.web.kit.view import Node, el
from calculators.web.measuring_view import LETTERS, drawing

t = phrases("equivalents")

_UNFOLDED = 8
_MEASURED = {"by": ["measured"]}
_KEY_FIGURES = ("height_mm", "width_mm", "length_mm", "c100_n")
_ORDER = ("height_mm", "width_mm", "hole_span_across_mm", "hole_span_along_mm", "rail_width_mm")
_FIELDS = (*_ORDER, "length_mm", "thread", "side_offset_mm", "rail_pitch_mm")
_SYMBOLS = LETTERS | {"c100_n": "C100"}


def _carriage_id(data: Dataset, text: str) -> str:
    return str(parts.identify_carriage(data, text)["id"])


def _amount(side: Side, column: str) -> Text:
    value, unit = side.figures[column], UNITS[column]
    return (
        Amount(value, unit, None if unit == "mm" else 4)
        if unit and not isinstance(value, str)
        else value
    )


def _status(side: Side, column: str) -> str:
    known = column in side.sources and side.figures[column] is not None
    return side.sources[column].status if known else "printed"


def _figure(side: Side, column: str) -> Node:
    line = side.sources[column].line if column in side.sources else None
    cited = el("small", t("line", line=line)) if line and side.figures[column] is not None else ""
    return [_amount(side, column), " ", view.status_mark(_status(side, column)), cited]


def _catalogs(data: Dataset, *sides: Side) -> Node:
    names = dict.fromkeys(s.catalog for side in sides for s in side.sources.values() if s.catalog)
    return el(
        "p", t("lines_from", catalogs=[view.citation(data, n, None) for n in names]), class_="muted"
    )


def _key_figures(side: Side, columns: Sequence[str] = _KEY_FIGURES) -> Node:
    """A status that all of them share is shown once."""
    statuses = [_status(side, column) for column in columns]
    shared = len(set(statuses)) == 1
    figures = [
        el(
            "span",
            _SYMBOLS.get(column, ""),
            " ",
            _amount(side, column),
            " ",
            "" if shared else view.status_mark(status),
        )
        for column, status in zip(columns, statuses, strict=True)
    ]
    return el(
        "p", figures, view.status_mark(statuses[0]) if shared else "", class_="key-figures muted"
    )


def _card(data: Dataset, item: Equivalent) -> Node:
    carriage, original = item.carriage, item.original
    name = view.value("id", carriage["id"], carriage["designation"])
    # What was not measured is shown for checking, rather than listed as unknown on every card.
    columns = _KEY_FIGURES if original.geometry else (*_FIELDS, "c100_n")
    flags = [f for f in item.flags if original.geometry or f.code != "not-compared"]
    rows = [
        [COLUMN_NAMES[column], _figure(original, column), _figure(item.replacement, column)]
        for column, _, _ in item.differences
    ]
    names = [original.figures.get("designation") or t("measured"), carriage["designation"]]
    return el(
        "article",
        el(
            "h3",
            view.link(name, f"carriages/{carriage['id']}.html"),
            el("small", carriage["maker"]),
        ),
        _key_figures(item.replacement, columns),
        el("ul", *[el("li", flag, data_code=flag.code) for flag in flags]) if flags else "",
        view.details(
            t("differences", count=len(rows)),
            view.table([t("figure"), *names], rows),
            _catalogs(data, original, item.replacement),
            key=carriage["id"],
        )
        if rows
        else el("p", t("no_differences"))
        if original.geometry
        else "",
        class_="equivalent",
        data_fit=item.fit,
    )


def _section(
    data: Dataset, title: Node, meaning: Node, items: Sequence[Equivalent], key: str
) -> Node:
    if not items:
        return ""
    rest = items[_UNFOLDED:]
    return [
        view.heading(title),
        view.paragraph(meaning),
        [_card(data, item) for item in items[:_UNFOLDED]],
        view.details(t("more", count=len(rest)), [_card(data, item) for item in rest], key=key)
        if rest
        else "",
    ]


def _by_fit(data: Dataset, found: Sequence[Equivalent]) -> list[Node]:
    return [
        _section(data, FIT_NAMES[fit], FIT_MEANINGS[fit], [i for i in found if i.fit == fit], fit)
        for fit in FITS
    ]


def _for_measured(data: Dataset, values: Values) -> list[Node]:
    names = (*measuring.MEASURED_LENGTHS, *measuring.MEASURED_THREADS)
    if sum(values[name] is not None for name in measuring.MAIN_LENGTHS) < 2:
        return [view.notice(t("how_to_measure"), "info"), drawing(t("drawing"))]
    measured = {name: values[name] for name in names}
    found = measuring.equivalents_of_measured(data, measured, values["tolerance_mm"])
    likely = [item for item in found if item.fit == NEAR and item.agrees_with_measured]
    agreeing = sum(item.agrees_with_measured for item in found)
    sure, mounting, near = _by_fit(data, [item for item in found if item not in likely])
    return [
        drawing(t("drawing")),
        view.results(
            view.result("agreeing", t("agreeing"), agreeing),
            view.result("others", t("others"), len(found) - agreeing),
        ),
        "" if found else view.notice(t("none")),
        [
            sure,
            mounting,
            _section(data, t("agreeing"), t("agreeing_means"), likely, "likely"),
            near,
        ],
    ]


def compute(data: Dataset, values: Values) -> list[Node]:
    if values["by"] == "measured":
        return _for_measured(data, values)
    carriage = parts.find_carriage(data, values["part"]).carriage
    found = matching.equivalents(data, carriage)
    counts = [view.result(fit, FIT_NAMES[fit], sum(i.fit == fit for i in found)) for fit in FITS]
    link = view.link(carriage["designation"], f"carriages/{carriage['id']}.html")
    return [
        view.paragraph(t("replacing"), " ", el("strong", link), f" ({carriage['maker']})"),
        _key_figures(found[0].original) if found else view.notice(t("none")),
        view.results(*counts),
        _by_fit(data, found),
        el("p", t("caution"), class_="muted"),
    ]


def _measured_field(name: str) -> Field:
    label: Text = (
        [LETTERS[name], " – ", COLUMN_NAMES[name]] if name in LETTERS else COLUMN_NAMES[name]
    )
    if name in measuring.MEASURED_THREADS:
        return Entry(name, label, when=_MEASURED)
    return Number(name, label, "mm", optional=True, above=0, when=_MEASURED)


CALCULATOR = Calculator(
    title=t("title"),
    short_title=t("short_title"),
    summary=t("summary"),
    keywords=t("keywords"),
    order=31,
    tables=list(dict.fromkeys([*matching.TABLES, *parts.TABLES, "catalogs"])),
    keep={
        **parts.KEEP,
        "provenance": lambda row: row["table"] == "carriages" and row["column"] in UNITS,
    },
    compute=compute,
    fields=[
        Select("by", t("by"), [("part", t("by_part")), ("measured", t("by_measured"))], wide=True),
        Picker(
            "part",
            t("part"),
            "bshp-steel-sns-30",
            resolve=_carriage_id,
            help=t("part_help"),
            when={"by": ["part"]},
        ),
        *map(
            _measured_field,
            (*_FIELDS, "rail_screw"),
        ),
        Number(
            "tolerance_mm",
            t("tolerance"),
            "mm",
            measuring.DEFAULT_TOLERANCE_MM,
            least=0,
            most=measuring.MAX_TOLERANCE_MM,
            when=_MEASURED,
        ),
    ],
    presets=[
        Preset(t("example_slider"), {"part": "rollon-nsw43-3"}),
        Preset(
            t("example_measured"),
            {"by": "measured", **dict(zip(_ORDER, (30, 44, 32, 36, 20), strict=True))},
        ),
    ],
)
