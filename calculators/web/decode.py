"""The page that explains order codes, one by one or as a whole parts list."""

from calculators import parts
from calculators.codes import comparison, parts_list
from calculators.codes.model import Decoded
from calculators.dataset import Dataset
from calculators.messages import Message
from calculators.web import code_view
from calculators.web.kit import view
from calculators.web.kit.calculator import Calculator, Loader, Preset
from calculators.web.kit.fields import Entry, Values
from calculators.web.kit.text import phrases
from calculators.web.kit.view import File, Node

t = phrases("codes")

_MOST_EXPLAINED = 6
_MOST_IN_TABLE = 500

_OF_EVERY_KIND = """R1651 713 20
R2055 703 31, 1676 mm
KWF-030-FLS-C1-N-1
R1653 101 89
TGV-03600/2/RV43G-4A-N
NSW28-4B-2RS-N
SBI20 SL N 1MF ZZ K1 R
SBR35 FL N TS 2 K2 4000 J2 P AR II
MGN9H"""


def _row(line: int, found: Decoded, remarks: list[Message]) -> list[Node]:
    return [
        str(line),
        view.link(found.input, "calculators/decode.html", codes=found.input),
        [
            code_view.part_link(found),
            " ",
            view.value("preload", found.preload, found.preload or ""),
            " ",
            view.value("accuracy", found.accuracy, found.accuracy or ""),
            view.el("div", code_view.verdict(found)),
            [view.el("small", text) for text in (*found.reasons, *found.notes, *remarks)],
        ],
    ]


def _downloads(data: Dataset, found: list[Decoded], lines: list[int]) -> Node:
    records = comparison.records(data, found, lines)
    buttons = [
        view.download(t(label), File("decoded.csv", parts_list.as_csv(records, mark), "text/csv"))
        for label, mark in (("download_commas", "."), ("download_semicolons", ","))
    ]
    return view.el("div", *buttons, class_="buttons no-print")


def compute(data: Dataset, values: Values) -> list[Node]:
    listed = parts_list.decode_list(data, values["codes"], "codes")
    found = [entry.decoded for entry in listed.entries]
    lines = [entry.line for entry in listed.entries]
    remarks = comparison.comparisons(data, found)
    skipped = ", ".join(map(str, listed.skipped[:20])) + " …" * (len(listed.skipped) > 20)
    closing = [
        view.paragraph(t("skipped", lines=skipped)) if skipped else "",
        _downloads(data, found, lines),
    ]
    if len(found) <= _MOST_EXPLAINED:
        cards = [code_view.card(data, *pair) for pair in zip(found, remarks, strict=True)]
        return [cards, closing]
    sold = sum(item.valid for item in found)
    rows = list(zip(lines, found, remarks, strict=True))
    return [
        view.results(
            view.result("codes", t("found"), len(found)),
            view.result("sold", t("sold"), sold),
            view.result(
                "to_check", t("to_check"), len(found) - sold, tone="warning" * (sold < len(found))
            ),
        ),
        closing,
        view.notice(t("cut", count=_MOST_IN_TABLE), "info") if len(rows) > _MOST_IN_TABLE else "",
        view.el(
            "div",
            view.table(
                [t("line"), t("code"), t("verdict")],
                [_row(*row) for row in rows[:_MOST_IN_TABLE]],
            ),
            class_="code-list",
        ),
    ]


def _open(data: Dataset, name: str, content: bytes) -> Values:
    text = parts_list.list_text(content, name)
    parts_list.decode_list(data, text, name)  # A useless file must not replace what was typed.
    return {"codes": text}


CALCULATOR = Calculator(
    title=t("decode.title"),
    short_title=t("decode.short_title"),
    summary=t("decode.summary"),
    keywords=t("decode.keywords"),
    order=30,
    tables=[*parts.TABLES, "catalogs"],
    keep=parts.KEEP,
    compute=compute,
    fields=[
        Entry(
            "codes",
            t("decode.codes"),
            "R165121420\nR165121320",
            lines=8,
            wide=True,
            help=t("decode.help"),
        )
    ],
    presets=[
        Preset(t("decode.older"), {"codes": "R165122420\nR200121314"}),
        Preset(t("decode.every_kind"), {"codes": _OF_EVERY_KIND}),
    ],
    load=Loader(t("decode.open"), ".csv,.tsv,.txt", _open),
)
