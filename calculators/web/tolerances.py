"""The page for height offsets, parallelism and Rollon's self-aligning range."""

from calculators.dataset import Dataset
from calculators.installation import tolerances as rules
from calculators.installation.self_alignment import systems
from calculators.parts import find_carriage
from calculators.web import worksheet_view as shared
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Number, Option, Select, Values
from calculators.web.kit.view import Node
from calculators.web.worksheet_view import as_written, carriage_of, t

_REXROTH = {"mounting_class": ["standard", "precision", "high-precision"]}
_FLOATING = {"system": ["T+U", "K+U", "V+P", "V+U", "A+P", "A+U"]}


def _preloads(data: Dataset, values: Values) -> list[Option]:
    part = find_carriage(data, values["carriage"])
    return as_written(
        [part.preload] if part.preload else rules.preload_classes(data, part.carriage)
    )


def _accuracies(data: Dataset, values: Values) -> list[Option]:
    part = find_carriage(data, values["carriage"])
    classes = rules.accuracy_classes(data, part.carriage, values["preload"])
    return as_written([part.accuracy] if part.accuracy in classes and part.accuracy else classes)


def _rail_accuracies(data: Dataset, values: Values) -> list[Option]:
    own = values["accuracy"]
    classes = rules.accuracy_pairs(data, carriage_of(data, values)).get(own, [])
    return as_written(sorted(classes, key=lambda name: name != own))


def _finishes(data: Dataset, values: Values) -> list[Option]:
    chromed = rules.has_chrome_deductions(data, carriage_of(data, values))
    return [(name, t(f"finish.{name}")) for name in ("plain", "chromed") if chromed]


def _systems(data: Dataset, values: Values) -> list[Option]:
    names = systems(data, carriage_of(data, values))
    return [(name, [name, ": ", t(f"system.{_kind(name)}")]) for name in names]


def _kind(system: str) -> str:
    if system not in _FLOATING["system"]:
        return "rigid"
    return "tilting" if system[0] in "KA" else "floating"


def compute(data: Dataset, values: Values) -> list[Node]:
    given = {name: value for name, value in values.items() if name != "finish"}
    sheet = rules.tolerances(data, **given, chromed_rail=values["finish"] == "chromed")
    return shared.whole(sheet, "tolerances")


CALCULATOR = Calculator(
    title=t("tolerances.title"),
    short_title=t("tool.tolerances"),
    summary=t("tolerances.summary"),
    keywords=t("tolerances.keywords"),
    order=62,
    tables=[*shared.TABLES, "mounting", "factors"],
    keep={"factors": lambda row: row["quantity"] == "twist-derating"},
    compute=compute,
    fields=[
        shared.carriage_field("bshp-steel-fns-30"),
        Select("preload", t("preload"), _preloads),
        Select("accuracy", t("accuracy"), _accuracies),
        Select("rail_accuracy", t("rail_accuracy"), _rail_accuracies),
        Select("finish", t("rail_finish"), _finishes),
        Select(
            "mounting_class",
            t("mounting_class"),
            shared.worded("structure", rules.mounting_classes),
            wide=True,
        ),
        Select("system", t("pair"), _systems, wide=True),
        Number("rail_spacing_mm", [t("rail_spacing"), " a"], "mm", 600, optional=True),
        Number(
            "carriage_spacing_mm",
            [t("carriage_spacing"), " b"],
            "mm",
            400,
            optional=True,
            when=_REXROTH,
        ),
        Number(
            "rail_length_mm", [t("rail_length"), " L"], "mm", 2000, optional=True, when=_FLOATING
        ),
    ],
    presets=[
        Preset(
            t("tolerances.example"),
            {"carriage": "rollon-nsw43-3", "system": "T+T", "rail_spacing_mm": 500},
        ),
        Preset(t("tolerances.aligning"), {"carriage": "rollon-nsa43-3", "system": "K+U"}),
    ],
)
