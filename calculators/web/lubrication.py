"""The page for lubricant quantity, pulses and cycle."""

from calculators.dataset import Dataset, Row
from calculators.installation.lubrication import ORIENTATIONS, lubricants, lubrication
from calculators.web import worksheet_view as shared
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Number, Select, Values
from calculators.web.kit.view import Node
from calculators.web.worksheet_view import t
from calculators.worksheet import method_of

_REXROTH = {"orientation": ORIENTATIONS}
_EXAMPLE_FIELDS = ("carriage", "lubricant", "orientation", "stroke_mm", "load_n", "interval_km")
_EXAMPLES = {
    "x": ("bshp-steel-fns-35", "fluid-grease", "horizontal", 500, 12570, 2150),
    "y": ("bshp-steel-fns-25", "fluid-grease", "vertical", 50, 3420, 7500),
    "oil": ("compact-line-fns-25", "oil", "horizontal", 500, 6540, 350),
}


def _orientations(data: Dataset, carriage: Row) -> tuple[str, ...]:
    return ORIENTATIONS if method_of(data, carriage) == "rexroth" else ()


def compute(data: Dataset, values: Values) -> list[Node]:
    return shared.whole(lubrication(data, **values), "lubrication")


CALCULATOR = Calculator(
    title=t("lubrication.title"),
    short_title=t("tool.lubrication"),
    summary=t("lubrication.summary"),
    keywords=t("lubrication.keywords"),
    order=66,
    tables=[
        *shared.TABLES,
        *("lubrication", "factors", "provenance", "accessories", "carriage_accessories"),
    ],
    keep={
        "provenance": lambda row: row["column"] in ("body_length_mm", "c100_n"),
        "factors": lambda row: row["quantity"] == "short-stroke-ratio",
    },
    compute=compute,
    fields=[
        shared.carriage_field("bshp-steel-fns-35"),
        Select("lubricant", t("lubricant"), shared.worded("kind", lubricants)),
        Select("orientation", t("orientation"), shared.worded("lying", _orientations)),
        Number("stroke_mm", t("stroke"), "mm", 500, optional=True),
        Number("cycles_per_min", t("cycles"), "1/min", optional=True, help=t("cycles_help")),
        Number("load_n", t("mean_load"), "N", optional=True, when=_REXROTH),
        Number("dose_cm3", t("dose"), "cm³", optional=True, when=_REXROTH, help=t("dose_help")),
        # No example here: an interval holds for one size and load, and a link changes the carriage.
        Number(
            "interval_km",
            t("interval"),
            "km",
            optional=True,
            when=_REXROTH,
            wide=True,
            help=t("interval_help"),
        ),
    ],
    presets=[
        Preset(t(f"lubrication.example_{name}"), dict(zip(_EXAMPLE_FIELDS, case, strict=True)))
        for name, case in _EXAMPLES.items()
    ],
)
