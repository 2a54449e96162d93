"""The page for the length of bellows."""

from calculators.dataset import Dataset
from calculators.installation.bellows import bellows, offered
from calculators.web import worksheet_view as shared
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator
from calculators.web.kit.fields import Number, Option, Select, Values
from calculators.web.kit.view import Node
from calculators.web.worksheet_view import t


def _types(data: Dataset, values: Values) -> list[Option]:
    types = offered(data, shared.carriage_of(data, values)).get(values["cloth"], {})
    return [(name, [name, ": ", t(f"ends.{name}")]) for name in types]


def compute(data: Dataset, values: Values) -> list[Node]:
    sheet = bellows(data, **{name: value for name, value in values.items() if name != "known"})
    onward: Node = ""
    if length := sheet.as_json().get("cautious_rail_length_mm"):
        link = view.button_link(
            t("bellows.to_rail"),
            "calculators/rail.html",
            carriage=sheet.part["id"],
            length_mm=round(length, 1),
        )
        onward = view.el("div", link, class_="buttons no-print")
    return [
        shared.headline(sheet),
        shared.remarks(sheet),
        onward,
        shared.background(sheet, sheet.part, "bellows"),
    ]


CALCULATOR = Calculator(
    title=t("bellows.title"),
    short_title=t("tool.bellows"),
    summary=t("bellows.summary"),
    keywords=t("bellows.keywords"),
    order=70,
    tables=[
        *shared.TABLES,
        *("mounting", "provenance", "accessories", "accessory_figures", "carriage_accessories"),
    ],
    keep={
        "provenance": lambda row: row["column"] == "length_mm" and row["id"].startswith("bshp"),
        "mounting": lambda row: row["quantity"].startswith("bellows"),
        "accessory_figures": lambda row: row["symbol"] in ("B4", "H4", "U", "W"),
    },
    compute=compute,
    fields=[
        shared.carriage_field("bshp-steel-fns-35"),
        Select("known", t("known"), [("stroke", t("stroke")), ("rail", t("rail_length"))]),
        Number("stroke_mm", t("stroke"), "mm", 600, when={"known": ["stroke"]}),
        Number("rail_length_mm", t("rail_length"), "mm", 1200, when={"known": ["rail"]}),
        Select(
            "cloth",
            t("cloth"),
            shared.worded("fabric", lambda d, c: list(offered(d, c))),
            wide=True,
        ),
        Select("bellows_type", t("bellows_type"), _types, wide=True),
        Number("span_mm", t("span"), "mm", optional=True, wide=True, help=t("span_help")),
    ],
)
