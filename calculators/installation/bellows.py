"""The rail length that bellows need for a stroke, or the stroke they leave on a rail."""

from collections.abc import Iterator

from calculators.dataset import Dataset, Row, Source
from calculators.engineering import Figure, safer_value
from calculators.messages import InputError, define
from calculators.parts import find_carriage
from calculators.worksheet import DISTANCE, LENGTH, Given, Worksheet, labels, optional, round_up

NAMES = labels(
    "bellows",
    rail_length_mm="Rail length, as printed",
    cautious_rail_length_mm="Rail length, with B4 at both ends",
    stroke_mm="Stroke, as printed",
    cautious_stroke_mm="Stroke, with B4 at both ends",
    folds="Folds of each bellows",
    part_number="Material number",
    table_length_mm="Carriage length with attachments LA",
    closed_mm="Each bellows, closed",
    open_mm="Each bellows, drawn out",
    height_mm="Height H4 of the bellows",
    carriage_length="Carriage length B",
    attachment="Width B4 of the attachment",
    frame="Allowance at each end of the carriage",
    margin="Allowance on the rail length",
    stretch="Factor U",
    fold="Longest stretch of a fold W",
    spare_folds="Spare folds",
)

_NONE = define("bellows-none", "The catalog lists no bellows for {part}, and no way to size one.")
_MADE_TO_FIT = define(
    "bellows-made-to-fit",
    "Romani makes bellows to fit {part}, but prints no dimensions and no formula. Ask for them.",
)
_ONE_OF_TWO = define("bellows-one-of-two", "Give either the stroke or the rail length.")
_OVERLAP = define(
    "bellows-overlap", "Two carriages need at least {least} mm between their centres."
)
_NO_ROOM = define("bellows-no-room", "The rail leaves no stroke; it must be over {least} mm long.")
_DOUBTFUL = define(
    "bellows-formula-doubtful",
    "The printed formula for LA is doubtful: it adds its allowance at both ends but the attachment"
    " B4 only once, and no worked example settles it. Plan with the figure for B4 at both ends.",
)
_NO_ATTACHMENT = define(
    "bellows-no-attachment",
    "The table has a dash for B4 in this size, so no attachment is counted. Have Rexroth confirm"
    " the length, since no worked example checks the formula.",
)
_TALLER = define(
    "bellows-taller", "The bellows stands {excess} mm above the carriage: leave room for it."
)
_PAIR = define(
    "bellows-pair",
    "The formulas are for two like bellows, one on each side. Order each by its material number"
    " and its folds, which are rounded up here.",
)
_BETWEEN = define(
    "bellows-between",
    "This type has no end plate for the rail. The catalog gives no formula of its own for a bellows"
    " between two carriages.",
)

# The types by what stands at their ends, as the catalog numbers them.
_WITH_LUBE_UNIT, _WITHOUT_END_PLATE = ("6", "7", "8"), ("3", "4", "5", "7", "8")
_HOT = "heat-resistant"


def _fitting(data: Dataset, carriage: Row, kind: str) -> Iterator[Row]:
    for fit in data.find("carriage_accessories", carriage_id=carriage["id"]):
        yield from data.find("accessories", id=fit["accessory_id"], kind=kind)


def offered(data: Dataset, carriage: Row) -> dict[str, dict[str, Row]]:
    """The bellows for a carriage by cloth, then by type; the simplest type comes first."""
    found: dict[str, dict[str, Row]] = {}
    for row in _fitting(data, carriage, "bellows"):
        cloth = _HOT if _HOT in row["variant"] else "standard"
        found.setdefault(cloth, {})[row["variant"].rpartition("-")[2]] = row
    return {
        cloth: dict(sorted(found[cloth].items(), key=lambda item: (item[0] != "2", item[0])))
        for cloth in sorted(found, reverse=True)
    }


def _figure(data: Dataset, accessory: Row, symbol: str) -> Figure | None:
    for row in data.find("accessory_figures", accessory_id=accessory["id"], symbol=symbol):
        source = Source.of(row)
        value = safer_value(row["value"], source, min if symbol == "W" else max)
        return Figure(symbol, value, row["unit"] or "", source)
    return None


def bellows(
    data: Dataset,
    carriage: str,
    stroke_mm: Given = None,
    *,
    rail_length_mm: Given = None,
    span_mm: Given = None,
    cloth: str | None = None,
    bellows_type: int | str | None = None,
) -> Worksheet:
    """L = s·U + LA + margin, or the same solved for the stroke s; all in mm, for BSHP only.

    LA = B + 2·allowance + B4, plus `span_mm` between the centres of the outer carriages. A bellows
    closes to (L − s − LA)/2, opens to s more, and has ⌈open length/W⌉ + 2 folds.

    Example: BSHP FNS 35 with a 600 mm stroke has bellows that open to 711 mm, with 36 folds.
    """
    sheet = Worksheet(data, find_carriage(data, carriage, "carriage").carriage, NAMES)
    stroke = optional(LENGTH, stroke_mm, "stroke_mm")
    length = optional(LENGTH, rail_length_mm, "rail_length_mm")
    if (stroke is None) == (length is None):
        raise InputError("stroke_mm", _ONE_OF_TWO())
    sheet.settings |= {"stroke_mm": stroke, "rail_length_mm": length}
    choices = offered(data, sheet.part)
    if not choices:
        absent = _MADE_TO_FIT if sheet.method == "sbc" else _NONE
        sheet.failures.append(absent(part=sheet.part["designation"]))
        _put_unknown(sheet, stroke)
        return sheet
    types = choices[sheet.choose("cloth", cloth, list(choices))]
    chosen = sheet.choose("bellows_type", bellows_type, list(types))
    _size(sheet, types[chosen], chosen, stroke, length, sheet.read("span_mm", span_mm, DISTANCE, 0))
    sheet.put("part_number", types[chosen]["part_number"], rank="headline")
    number = Figure("part_number", None, "", Source.of(types[chosen]), types[chosen]["part_number"])
    sheet.use(NAMES["part_number"], number)
    height = sheet.quote("height_mm", _figure(data, types[chosen], "H4"))
    if height and height > sheet.part["height_mm"]:
        sheet.warn(_TALLER(excess=height - sheet.part["height_mm"]))
    sheet.notes.append(_PAIR())
    if chosen in _WITHOUT_END_PLATE:
        sheet.warn(_BETWEEN())
    return sheet


def _put_unknown(sheet: Worksheet, stroke: float | None) -> None:
    sheet.put("stroke_mm" if stroke is None else "rail_length_mm", None, "mm", rank="headline")
    sheet.put("folds", None, rank="headline")


def _attachment(sheet: Worksheet, cover: Row, kind: str) -> float | None:
    if kind in _WITH_LUBE_UNIT:
        units = _fitting(sheet.data, sheet.part, "lube-unit")
        widths = (_figure(sheet.data, unit, "B4") for unit in units)
        return sheet.use(NAMES["attachment"], next(filter(None, widths), None))
    if figure := _figure(sheet.data, cover, "B4"):
        return sheet.use(NAMES["attachment"], figure)
    sheet.warn(_NO_ATTACHMENT())
    return 0.0


def _size(
    sheet: Worksheet, cover: Row, kind: str, stroke: float | None, length: float | None, span: float
) -> None:
    figures = [
        sheet.cell("carriage_length", "carriages", sheet.part, "length_mm", "mm"),
        _attachment(sheet, cover, kind),
        sheet.number("margin", "mounting", "bellows-margin", safer=max),
        sheet.use(NAMES["stretch"], _figure(sheet.data, cover, "U")),
        sheet.use(NAMES["fold"], _figure(sheet.data, cover, "W")),
        sheet.number("spare_folds", "mounting", "bellows-extra-folds", safer=max),
    ]
    frame = sheet.find("mounting", "bellows-frame", safer=max)
    known = [figure for figure in figures if figure is not None]
    if len(known) < len(figures) or frame is None or frame.value is None:
        sheet.failures.append(_NONE(part=sheet.part["designation"]))
        _put_unknown(sheet, stroke)
        return
    # Recorded without the general warning on a suspect figure: the doubt is spelt out below.
    sheet.figures.append((NAMES["frame"], frame))
    body, attachment, margin, stretch, fold, spare = known
    if 0 < span < body:
        raise InputError("span_mm", _OVERLAP(least=body))
    table = body + span + 2 * frame.value + attachment
    if stroke is None:
        stroke = _stroke_left(sheet, (length or 0) - table - margin, attachment, stretch, length)
    else:
        length = stroke * stretch + table + margin
        sheet.put("rail_length_mm", length, "mm", f"L = s · U + LA + {margin:g}", "headline")
        sheet.put("cautious_rail_length_mm", length + attachment, "mm", "L + B4", "headline")
    closed = (stroke * stretch + margin - stroke) / 2
    folds = round_up((closed + stroke) / fold + spare)
    sheet.put("folds", folds, "", f"n = ⌈Lbmax / W + {spare:g}⌉", "headline")
    sheet.put("table_length_mm", table, "mm", f"LA = B + 2 · {frame.value:g} + B4")
    sheet.put("closed_mm", closed, "mm", "Lbmin = (L − s − LA) / 2")
    sheet.put("open_mm", closed + stroke, "mm", "Lbmax = Lbmin + s")
    if attachment:
        sheet.warn(_DOUBTFUL())


def _stroke_left(
    sheet: Worksheet, room: float, attachment: float, stretch: float, length: float | None
) -> float:
    if room <= attachment:
        raise InputError("rail_length_mm", _NO_ROOM(least=(length or 0) - room + attachment))
    sheet.put("stroke_mm", room / stretch, "mm", rank="headline")
    sheet.put("cautious_stroke_mm", (room - attachment) / stretch, "mm", "s − B4 / U", "headline")
    return room / stretch
