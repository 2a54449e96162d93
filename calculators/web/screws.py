"""The page for screws, torques and shoulders."""

from calculators.dataset import Dataset
from calculators.installation.screws import base_materials, grades, screws
from calculators.web import worksheet_view as shared
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator
from calculators.web.kit.fields import Option, Select, Values
from calculators.web.kit.view import Node
from calculators.web.worksheet_view import t


def _grades(data: Dataset, values: Values) -> list[Option]:
    return shared.as_written(grades(data, shared.carriage_of(data, values)))


def compute(data: Dataset, values: Values) -> list[Node]:
    sheet = screws(data, **values)
    shoulders = shared.headline(sheet)
    return [
        shared.listings(sheet),
        shared.remarks(sheet),
        [view.heading(t("screws.shoulders")), shoulders] if shoulders else "",
        shared.background(sheet, sheet.part, "screws"),
    ]


CALCULATOR = Calculator(
    title=t("screws.title"),
    short_title=t("tool.screws"),
    summary=t("screws.summary"),
    keywords=t("screws.keywords"),
    order=64,
    tables=[*shared.TABLES, "screws", "mounting", "rails", "carriage_rails", "provenance"],
    keep={
        "provenance": lambda row: row["column"] in ("thread", "screw"),
        "carriage_rails": lambda row: row["rail_id"].startswith("sb"),
    },
    compute=compute,
    fields=[
        shared.carriage_field("bshp-steel-fns-30"),
        Select("grade", t("grade"), _grades, wide=True),
        Select("base", t("base"), shared.worded("material", base_materials), wide=True),
    ],
)
