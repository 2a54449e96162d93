"""The page for a rail's length, holes, pieces and order code."""

from calculators.codes import composing
from calculators.dataset import Dataset, Row
from calculators.messages import InputError
from calculators.parts import KEEP, checked_name
from calculators.rail import dxf, ordering
from calculators.rail.joining import special_length
from calculators.rail.names import NAMES
from calculators.rail.planning import RailPlan, plan_rail
from calculators.web import worksheet_view as shared
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Entry, Group, Number, Option, Picker, Select, Values
from calculators.web.kit.text import Text, phrases
from calculators.web.kit.view import File, Node, el
from calculators.web.rail_drawing import drawing
from calculators.worksheet import Worksheet

t = phrases("rail")

_MODES = ("wish", "stroke", "count", "exact", "room")
_WITH_LAYOUT = {"mode": ["stroke", "room"]}
_LAYOUT = ("carriages", "spacing_mm", "reserve_mm")


def _rail_label(rail: Row) -> Text:
    cover = rail["cover"] if rail["cover"] != "none" else None
    material = rail["material"] if rail["material"] != "steel" else None
    words: list[Text] = [[", ", t(f"is.{s}")] for s in (material, cover or rail["fixing"]) if s]
    return [rail["designation"], words]


def _rails(data: Dataset, values: Values) -> list[Option]:
    if values["carriage"]:
        rails = ordering.rails_for(data, shared.carriage_of(data, values))
    else:
        rails = data.rows("rails")
    return [(rail["id"], _rail_label(rail)) for rail in rails]


def _accuracies(data: Dataset, values: Values) -> list[Option]:
    rail = data.find("rails", id=values["rail"])[0]
    return shared.as_written(ordering.accuracy_classes(data, rail))


def _piece_kinds(data: Dataset, values: Values) -> list[Option]:
    sheet = Worksheet(data, data.find("rails", id=values["rail"])[0], NAMES)
    special = special_length(sheet, values["accuracy"])
    if special is None:
        return []
    return [
        ("standard", t("up_to", length=sheet.part["length_max_mm"])),
        ("long", t("up_to_special", length=special.value)),
    ]


def _plan(data: Dataset, values: Values) -> RailPlan:
    carriage, mode = values["carriage"], values["mode"]
    layout = {name: values[name] for name in _LAYOUT}
    try:
        return plan_rail(
            data,
            carriage or values["rail"],
            values["length_mm"],
            stroke_mm=values["stroke_mm"],
            holes=values["holes"] or values["counted"],
            exact=mode in ("exact", "room"),
            first_end_mm=values["first_end_mm"],
            rail=values["rail"],
            accuracy=values["accuracy"],
            long_pieces=values["piece_kind"] == "long",
            composition=values["composition"],
            **layout,
        )
    except InputError as error:
        fields = {"part": "carriage", "holes": "counted" if mode == "exact" else "holes"}
        raise InputError(fields.get(error.place, error.place), error.message) from error


def _order(plan: RailPlan) -> Node:
    rows: list[list[Node]] = [
        [
            item.label,
            view.value(item.key, item.value, el("code", item.value) if item.value else "–"),
        ]
        for item in plan.sheet.results
        if item.rank == "order"
    ]
    return view.table([], rows)


def compute(data: Dataset, values: Values) -> list[Node]:
    plan = _plan(data, values)
    sheet, rail = plan.sheet, plan.sheet.part
    part = plan.carriage or rail
    return [
        shared.headline(sheet),
        shared.remarks(sheet),
        drawing(plan),
        el("p", t("not_to_scale"), class_="muted"),
        el(
            "div",
            view.download(
                t("download"), File(dxf.file_name(plan), dxf.as_dxf(plan), "image/vnd.dxf")
            ),
            view.button_link(rail["designation"], f"rails/{rail['id']}.html"),
            view.button_link(t("compose"), "calculators/compose.html", part=part["id"]),
            class_="buttons no-print",
        ),
        view.heading(t("order")),
        _order(plan),
        shared.listings(sheet),
        shared.background(sheet, plan.carriage, "rail"),
    ]


CALCULATOR = Calculator(
    title=t("title"),
    short_title=shared.t("tool.rail"),
    summary=t("summary"),
    keywords=t("keywords"),
    order=60,
    tables=[*composing.TABLES, "catalogs", "provenance"],
    keep={
        **{
            table: wanted
            for table, wanted in KEEP.items()
            if table not in ("mounting", "rail_dimensions")
        },
        "provenance": lambda row: row["table"] == "rails" or row["column"] == "length_mm",
    },
    compute=compute,
    fields=[
        Picker(
            "carriage",
            shared.t("carriage"),
            optional=True,
            resolve=checked_name,
            help=t("carriage_help"),
        ),
        Select("rail", t("rail"), _rails, "compact-line-r2055-30", wide=True),
        Select("mode", t("start"), [(mode, t(f"mode.{mode}")) for mode in _MODES], wide=True),
        Number("length_mm", t("length"), "mm", 1660, when={"mode": ["wish", "exact", "room"]}),
        Number("stroke_mm", shared.t("stroke"), "mm", 1200, when={"mode": ["stroke"]}),
        Number("holes", t("holes"), default=21, whole=True, when={"mode": ["count"]}),
        Select("accuracy", shared.t("rail_accuracy"), _accuracies),
        Number(
            "first_end_mm",
            t("first_end"),
            "mm",
            optional=True,
            when={"mode": ["exact"]},
            help=t("first_end_help"),
        ),
        Number("counted", t("counted"), whole=True, optional=True, when={"mode": ["exact"]}),
        Group(
            t("layout"),
            [
                Number("carriages", t("carriages"), default=2, whole=True),
                Number("spacing_mm", shared.t("carriage_spacing"), "mm", 400, optional=True),
                Number("reserve_mm", t("reserve"), "mm", 20, wide=True),
            ],
            when=_WITH_LAYOUT,
        ),
        Group(
            t("joints"),
            [
                Select("piece_kind", t("piece_kind"), _piece_kinds, wide=True),
                Entry("composition", t("composition"), wide=True, help=t("composition_help")),
            ],
            folded=True,
        ),
    ],
    presets=[
        Preset(
            t("example.stroke"),
            {"carriage": "bshp-steel-fns-30", "rail": "bshp-r1605-3-30", "mode": "stroke"},
        ),
        Preset(t("example.long"), {"length_mm": 42236}),
        Preset(
            t("example.rollon"),
            {"rail": "compact-rail-tlv-43", "length_mm": 5680, "composition": "880+2x2400"},
        ),
        Preset(t("example.in_hand"), {"mode": "exact", "length_mm": 1000, "first_end_mm": 15}),
    ],
)
