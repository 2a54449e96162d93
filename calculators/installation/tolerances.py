"""How far the mounting surfaces of two rails may be out of level and out of parallel."""

from calculators.dataset import Dataset, Row
from calculators.engineering import applicable_rows
from calculators.installation.self_alignment import NAMES as ROLLON_NAMES
from calculators.installation.self_alignment import rollon_tolerances
from calculators.messages import Message, define
from calculators.parts import find_carriage
from calculators.worksheet import LENGTH, Given, Worksheet, labels, optional

NAMES = ROLLON_NAMES | labels(
    "tolerances",
    height_offset_along_mm="Permitted height offset along a rail",
    mounting_factor="Mounting factor f",
    across_factor="Factor Y",
    along_factor="Factor X",
    across_deduction="Accuracy deduction TS1",
    along_deduction="Accuracy deduction TS2",
    class_parallelism="Parallelism Ppr of the preload class",
    chrome_across="Chrome deduction TS1CR",
    chrome_along="Chrome deduction TS2CR",
    chrome_parallelism="Chrome deduction P1CR",
)

_NONE_PRINTED = define(
    "tolerances-none", "The catalog prints no mounting tolerances for {part}. Ask the maker."
)
_USED_UP = define(
    "tolerances-used-up",
    "{figure}: the parts' own tolerances use up all that is permitted. Choose a finer accuracy"
    " class, less preload, or a spacing above {spacing} mm.",
)
_NEEDS_SPACING = define("tolerances-needs-spacing", "{figure}: give the spacing to get it.")
_MISPRINTED_SPACING = define(
    "tolerances-formula-s2",
    "The printed formula for S2 is doubtful: it has h, and its legend names the rail spacing. The"
    " carriage spacing b is used here, as in the Compact Line catalog.",
)
_MISPRINTED_UNIT = define(
    "tolerances-chrome-unit",
    "The legends give two chrome deductions in µm, but the table gives them in mm. The table is"
    " followed here.",
)
_SUPER_TILT = define(
    "tolerances-super-tilt",
    "For Super carriages X is already the whole permitted tilt, which a mounting factor above 1"
    " would exceed. S2 is therefore worked out without f.",
)
_STIFFNESS = define(
    "tolerances-stiffness",
    "A stiffer structure permits less: the standard class is for one that yields, as in handling"
    " equipment. Within these limits the life is not noticeably shortened.",
)
_FIXED_FIGURES = define(
    "tolerances-sbc-fixed",
    "SBC prints one figure for each size and preload class, whatever the spacing, and none for the"
    " height offset along a rail.",
)


def preload_classes(data: Dataset, carriage: Row) -> list[str]:
    """The classes that are sold, lightest first, but those without printed tolerances last."""
    rows = applicable_rows(data, "mounting", "parallelism", carriage)
    printed = {row["preload"] for row in rows if row["value"] is not None}
    sold = {row["preload"] for row in data.find("preloads", carriage_id=carriage["id"])}
    return sorted(sold, key=lambda name: (name not in printed, name))


def accuracy_pairs(data: Dataset, carriage: Row) -> dict[str, list[str]]:
    """For each carriage class, the rail classes that it is paired with; coarsest first."""
    pairs: dict[str, list[str]] = {}
    for row in applicable_rows(data, "mounting", "across-deduction", carriage):
        own, _, rail = row["accuracy"].partition("/")
        pairs.setdefault(own, []).append(rail or own)
    return pairs


def accuracy_classes(data: Dataset, carriage: Row, preload: str | None) -> list[str]:
    """Those sold with this preload come first. The others are still found in machines."""
    numbers = data.find("part_numbers", carriage_id=carriage["id"])
    sold = {row["accuracy"] for row in numbers if row["preload"] == preload}
    return sorted(accuracy_pairs(data, carriage), key=lambda name: name not in sold)


def mounting_classes(data: Dataset, carriage: Row) -> list[str]:
    rows = applicable_rows(data, "mounting", "mounting-factor", carriage)
    return [row["condition"] for row in rows]


def has_chrome_deductions(data: Dataset, carriage: Row) -> bool:
    return bool(applicable_rows(data, "mounting", "chrome-deduction", carriage))


def tolerances(
    data: Dataset,
    carriage: str,
    rail_spacing_mm: Given = None,
    carriage_spacing_mm: Given = None,
    *,
    preload: str | None = None,
    accuracy: str | None = None,
    rail_accuracy: str | None = None,
    mounting_class: str | None = None,
    chromed_rail: bool = False,
    system: str | None = None,
    rail_length_mm: Given = None,
) -> Worksheet:
    """The permitted height offsets and parallelism error, in mm, by each maker's own rule.

    Rexroth: S1 = f·a·Y − TS1 across the rails, S2 = f·b·X − TS2 along one, and P1 = f·Ppr, each
    less a deduction if a part is chromed; a and b are the spacings. SBC: figures from a table.
    Rollon: see `rollon_tolerances`. Spacings run from 0.01 mm to 100 m.

    Example: Compact Line FNS 25 in C1 and class H, with a = 600 mm and f = 2, permits
    S1 = 2·600·0.00028 − 0.08 = 0.256 mm.
    """
    part = find_carriage(data, carriage, "carriage")
    sheet = Worksheet(data, part.carriage, NAMES)
    across = optional(LENGTH, rail_spacing_mm, "rail_spacing_mm")
    along = optional(LENGTH, carriage_spacing_mm, "carriage_spacing_mm")
    classes = preload_classes(data, part.carriage)
    preload = sheet.choose("preload", preload or part.preload, classes)
    if sheet.method != "rollon":
        sheet.refuse(system=system, rail_length_mm=rail_length_mm)
    if sheet.method != "rexroth":
        sheet.refuse(accuracy=accuracy, rail_accuracy=rail_accuracy, mounting_class=mounting_class)
    if not has_chrome_deductions(data, part.carriage):
        sheet.refuse(chromed_rail=chromed_rail)
    if sheet.method == "rexroth":
        pair = _accuracy_pair(sheet, preload, accuracy or part.accuracy, rail_accuracy)
        chosen = sheet.choose("mounting_class", mounting_class, mounting_classes(data, sheet.part))
        chromed = chromed_rail or sheet.part["version"] == "cr"
        _Rexroth(sheet, preload, pair, chosen, chromed).work_out(across, along)
    elif sheet.method == "rollon":
        length = optional(LENGTH, rail_length_mm, "rail_length_mm")
        rollon_tolerances(sheet, preload, system, across, length)
        if across is None:
            sheet.warn(_NEEDS_SPACING(figure=NAMES["height_offset_mm"]))
    else:
        _sbc(sheet, preload)
    return sheet


def _accuracy_pair(sheet: Worksheet, preload: str, own: str | None, rail: str | None) -> str:
    own = sheet.choose("accuracy", own, accuracy_classes(sheet.data, sheet.part, preload))
    rail = sheet.choose("rail_accuracy", rail, accuracy_pairs(sheet.data, sheet.part)[own], own)
    return own if own == rail else f"{own}/{rail}"


class _Rexroth:
    def __init__(
        self, sheet: Worksheet, preload: str, pair: str, mounting_class: str, chromed: bool
    ) -> None:
        self.sheet, self.preload, self.pair, self.chromed = sheet, preload, pair, chromed
        # A chromed Super carriage has the version "cr"; only its running gear tells what it is.
        self.is_super = "super" in sheet.part["running_gear"].split("-")
        self.part = {**sheet.part, "version": "super"} if self.is_super else sheet.part
        self.factor = sheet.number(
            "mounting_factor", "mounting", "mounting-factor", conditions=[mounting_class]
        )

    def work_out(self, across_mm: float | None, along_mm: float | None) -> None:
        sheet = self.sheet
        self._offset("height_offset_mm", "across", across_mm, self.factor, "S1 = f · a · Y − TS1")
        if self.is_super:
            self._offset("height_offset_along_mm", "along", along_mm, 1, "S2 = b · X − TS2")
            sheet.warn(_SUPER_TILT())
        else:
            formula = "S2 = f · b · X − TS2"
            self._offset("height_offset_along_mm", "along", along_mm, self.factor, formula)
        self._parallelism()
        sheet.notes.append(_STIFFNESS())
        if sheet.part["series"] == "bshp":
            sheet.notes.append(_MISPRINTED_SPACING())
        if self.chromed:
            sheet.notes.append(_MISPRINTED_UNIT())

    def _chrome(self, direction: str) -> float | None:
        if not self.chromed:
            return 0.0
        return self.sheet.number(
            f"chrome_{direction}", "mounting", "chrome-deduction", conditions=[direction], safer=max
        )

    def _offset(
        self, key: str, direction: str, spacing: float | None, factor: float | None, formula: str
    ) -> None:
        sheet = self.sheet
        slope = sheet.number(
            f"{direction}_factor",
            "mounting",
            f"{direction}-factor",
            self.part,
            preload=self.preload,
        )
        deduction = sheet.number(
            f"{direction}_deduction",
            "mounting",
            f"{direction}-deduction",
            accuracy=self.pair,
            safer=max,
        )
        chrome = self._chrome(direction)
        offset = None
        if spacing is None:
            sheet.warn(_NEEDS_SPACING(figure=NAMES[key]))
        elif factor and slope and deduction is not None and chrome is not None:
            offset = factor * spacing * slope - deduction - chrome
            if offset <= 0:
                sheet.failures.append(_used_up(key, (deduction + chrome) / (factor * slope)))
        if self.chromed:
            formula += f" − T{formula[:2]}CR"
        sheet.put(key, offset, "mm", formula, "headline")

    def _parallelism(self) -> None:
        figure = self.sheet.number(
            "class_parallelism", "mounting", "parallelism", self.part, preload=self.preload
        )
        chrome = self._chrome("parallelism")
        formula, permitted = "P1 = f · Ppr", None
        if self.chromed:
            formula += " − 2 · P1CR" if self.is_super else " − P1CR"
        if self.factor and figure and chrome is not None:
            # A Super carriage gets twice the steel one's result, so the deduction doubles too.
            permitted = self.factor * figure - chrome * (2 if self.is_super else 1)
        self.sheet.put("parallelism_mm", permitted, "mm", formula, "headline")


def _used_up(key: str, least_spacing_mm: float) -> Message:
    return _USED_UP(figure=NAMES[key], spacing=int(least_spacing_mm) + 1)


def _sbc(sheet: Worksheet, preload: str) -> None:
    printed = [
        sheet.quote(key, sheet.find("mounting", quantity, preload=preload), "headline")
        for key, quantity in (
            ("height_offset_mm", "height-offset"),
            ("parallelism_mm", "parallelism"),
        )
    ]
    if any(printed):
        sheet.notes.append(_FIXED_FIGURES())
    else:
        sheet.warnings.clear()
        sheet.failures.append(_NONE_PRINTED(part=f"{sheet.part['designation']}, {preload}"))
