"""The page that composes an order code from the choices that are sold."""

from calculators import parts
from calculators.codes import composing, wording
from calculators.codes.catalog import MAX_COUNT
from calculators.dataset import Dataset
from calculators.web import code_view
from calculators.web.kit.calculator import Calculator, Preset
from calculators.web.kit.fields import Number, Option, Picker, Select, Values
from calculators.web.kit.text import Term, Text, phrases
from calculators.web.kit.view import Node

t = phrases("codes")

_WITH_RAIL = ("rail", "set")


def _part_id(data: Dataset, text: str) -> str:
    part = parts.find_part(data, text).part
    assert part is not None
    return str(part["id"])


def _accessory_label(data: Dataset, accessory_id: str) -> Text:
    row = data.get("accessories", accessory_id) or {}
    variant = [[" ", Term("variant", word)] for word in (row["variant"] or "").split()]
    return [Term("kind", row["kind"]), variant, " – ", row["part_number"]]


def _choice(name: str, default: str = "") -> Select:
    def options(data: Dataset, above: Values) -> list[Option]:
        given = {key: above.get(key) for key in composing.CHOICES}
        offered = composing.offers(data, above["part"], given).get(name, {})
        if name == "accessory":
            return [(key, _accessory_label(data, key)) for key in offered]
        return list(offered.items())

    label = wording.FIELDS[name.replace("_", "-")]
    return Select(name, label, options, default, wide=name not in ("preload", "accuracy"))


def compute(data: Dataset, values: Values) -> list[Node]:
    given = {name: value for name, value in values.items() if name != "part"}
    composed = composing.compose(data, values["part"], given)
    return [code_view.card(data, composed.decoded, with_composer=False)]


CALCULATOR = Calculator(
    title=t("compose.title"),
    short_title=t("compose.short_title"),
    summary=t("compose.summary"),
    keywords=t("compose.keywords"),
    order=32,
    tables=[*composing.TABLES, "catalogs"],
    keep=parts.KEEP,
    compute=compute,
    fields=[
        Picker(
            "part", t("compose.part"), "bshp-steel-fns-30", resolve=_part_id, help=t("compose.help")
        ),
        *(
            _choice(name, {"preload": "C1", "accuracy": "H"}.get(name, ""))
            for name in composing.CHOICES
        ),
        Number(
            "length_mm",
            t("compose.length"),
            "mm",
            1200,
            when={"item": (*_WITH_RAIL, "cover-strip", "sliding-strip")},
        ),
        Number(
            "sliding_length_mm", t("compose.sliding"), "mm", 400, when={"item": ["sliding-strip"]}
        ),
        Number("count", wording.FIELDS["count"], "", 2, whole=True, when={"item": ["set"]}),
        Number("folds", wording.FIELDS["folds"], "", 36, whole=True, when={"item": ["bellows"]}),
        Number(
            "pieces",
            wording.FIELDS["pieces"],
            optional=True,
            whole=True,
            most=MAX_COUNT,
            help=t("compose.pieces_help"),
            when={"item": _WITH_RAIL},
        ),
        Number(
            "end_mm",
            t("compose.end"),
            "mm",
            optional=True,
            help=t("compose.end_help"),
            when={"item": _WITH_RAIL},
        ),
    ],
    presets=[
        Preset(
            t("compose.rexroth_rail"),
            {"part": "compact-line-fns-30", "item": "rail", "length_mm": 1676},
        ),
        Preset(
            t("compose.rollon_set"),
            {
                "part": "rollon-rv43g-4a",
                "item": "set",
                "coating": "N",
                "length_mm": 3600,
                "preload": "",
                "accuracy": "",
            },
        ),
        Preset(t("compose.sbc_set"), {"part": "sbi-20-sl", "item": "set", "preload": "K1"}),
    ],
)
