"""The page for the drive force."""

from calculators.dataset import Dataset
from calculators.installation.drive_force import drive_force, protectors
from calculators.web import worksheet_view as shared
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Group, Number, Select, Values
from calculators.web.kit.view import Node
from calculators.web.worksheet_view import t


def compute(data: Dataset, values: Values) -> list[Node]:
    return shared.whole(drive_force(data, **values), "drive-force")


CALCULATOR = Calculator(
    title=t("drive.title"),
    short_title=t("tool.drive-force"),
    summary=t("drive.summary"),
    keywords=t("drive.keywords"),
    order=68,
    tables=[*shared.TABLES, "factors", "provenance"],
    keep={"provenance": lambda row: row["column"] == "c0_n" and row["id"].startswith("rollon")},
    compute=compute,
    fields=[
        shared.carriage_field("sbi-25-fl"),
        Number("mass_kg", t("mass"), "kg", 200),
        Number("carriages", t("all_carriages"), default=4, whole=True),
        Number("acceleration_m_s2", t("acceleration"), "m/s²", 2),
        Number("incline_deg", t("incline"), "°", 0, help=t("incline_help")),
        Number("process_n", t("process"), "N", optional=True, placeholder=0, wide=True),
        Select("protector", t("protector"), shared.worded("added", protectors), wide=True),
        Group(
            t("own_figures"),
            [
                Number("load_n", t("all_loads"), "N", optional=True, wide=True),
                Number("friction", t("friction"), optional=True),
                Number("seal_drag_n", t("seal_drag"), "N", optional=True),
            ],
        ),
    ],
    presets=[
        Preset(
            t("drive.example"),
            {"carriage": "rollon-nsw43-3", "mass_kg": 100, "carriages": 1, "acceleration_m_s2": 0},
        )
    ],
)
