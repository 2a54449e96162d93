"""Seeded pages with known tables, and the score of a reader on them.

python -m tests.extract.pdf.corpus FOLDER [FIRST_SEED COUNT] keeps the files and their answers.
"""

import json
import random
import sys
from collections import Counter, defaultdict
from pathlib import Path

from extract.readers.formats import ReadOptions, read_document
from tests.extract.pdf import contents
from tests.extract.pdf.typeset import BOLD, SPAN, SetTable, Sheet, Style

RULES = ("grid", "columns", "rows", "booktabs", "stripes", "fills", "none")
LAYOUTS = ("alone", "in prose", "in prose", "two columns", "side by side", "stacked")
PAGE = (612, 1100)


def _style(rng, kind):
    rules = rng.choice(RULES)
    text = kind is contents.descriptions
    return Style(
        rules=rules,
        stroke=rng.choice(["line", "rectangle", "segments"]),
        order=rng.choice(["cells", "cells", "lines", "lines", "columns"]),
        font=rng.choice(["Helvetica", "Helvetica", "Times-Roman", "Times-Roman", "Courier"]),
        size=rng.choice([6.5, 7, 8, 9]),
        pad_x=rng.choice([4, 6, 10] if text else [2.5, 4, 6, 10]),
        pad_y=rng.choice([1.5, 3] if text or rules == "grid" else [0, 1, 2, 3]),
        align="left" if text else rng.choice(["right", "right", "centre", "left"]),
        valign=rng.choice(["top", "middle"] if text else ["top", "middle", "bottom"]),
        wrap=rng.choice([90, 130]),
        header_wrap=rng.choice([45, 70]),
        leaders=kind is contents.statistics and rules != "grid" and rng.random() < 0.25,
        doubled_bold=rng.random() < 0.15,
        spaces=rng.random() < 0.8,
    )


def _table(rng, kind, style, width):
    """A table that fits the width."""
    columns = rng.randint(3, 10)
    while True:
        rows, header = kind(rng, columns)
        if SetTable(rows, style, header).xs[-1] <= width:
            return rows, header
        columns = max(2, columns - 1)


def _chart(sheet, rng, x, y):
    for step in range(5):
        sheet.rule(x + 20, y + 15 * step, x + 200, y + 15 * step)
        sheet.text(x, y + 15 * step + 3, str(80 - 20 * step), size=7)
    sheet.rule(x + 20, y, x + 20, y + 60)
    for step in range(5):
        height = rng.randint(5, 55)
        sheet.fill(x + 30 + 34 * step, y + 60 - height, 18, height, 0.5)
        sheet.text(x + 30 + 34 * step, y + 70, str(2001 + step), size=7)
    return y + 85


def make_page(path, seed):
    """Write one page; return its tables and what sort of page it is."""
    rng = random.Random(seed)
    kind = rng.choice([contents.statistics] * 3 + [contents.catalog] * 2 + [contents.descriptions])
    style, layout, justify = _style(rng, kind), rng.choice(LAYOUTS), rng.random() < 0.5
    sheet, tables = Sheet(path, PAGE), []

    def prose(x, y, width, sentences):
        return sheet.prose(x, y, width, contents.paragraph(rng, sentences), style, justify)

    def table(x, y, width):
        rows, header = _table(rng, kind, style, width)
        title = contents.words(rng, 2, 4)
        caption = title if kind is contents.catalog else f"Table {len(tables) + 1}. {title}"
        sheet.text(x, y + 14, caption, BOLD[style.font], style.size + 1)
        tables.append([["" if cell == SPAN else cell for cell in row] for row in rows])
        return sheet.table(x, y + 21, rows, style, header) + 6

    if layout == "alone":
        table(40, 40, 530)
    elif layout == "in prose":
        y = prose(40, table(40, prose(40, 40, 530, 4), 530), 530, 4)
        prose(40, _chart(sheet, rng, 60, y + 10), 530, 2)
    elif layout == "two columns":
        prose(40, table(40, prose(40, 40, 255, 4), 255), 255, 3)
        prose(315, 40, 255, 22)
    elif layout == "side by side":
        table(30, 40, 260)
        table(320, 40, 260)
    else:
        table(40, table(40, 40, 530), 530)
    sheet.save()
    return tables, {
        "content": kind.__name__,
        "rules": style.rules,
        "layout": layout,
        "order": style.order,
        "doubled bold": style.doubled_bold,
    }


def _squeezed(row):
    return tuple("".join(cell.split()) for cell in row)


def score(expected, found):
    """Counts of cells that came back whole, and of rows with every cell in its column."""
    counts = Counter()
    rows = [
        Counter(_squeezed(row) for table in tables for row in table) for tables in (expected, found)
    ]
    cells = [Counter(cell for row in side.elements() for cell in row if cell) for side in rows]
    for name, (wanted, got) in (("cells", cells), ("rows", rows)):
        counts[name] = wanted.total()
        counts[f"right {name}"] = (wanted & got).total()
    counts["returned cells"] = cells[1].total()
    return counts


def read_tables(path):
    return [
        [list(row.cells) for row in table.rows]
        for table in read_document(path, ReadOptions()).tables
    ]


def main(folder, first=1000, count=300):
    Path(folder).mkdir(parents=True, exist_ok=True)
    totals = defaultdict(Counter)
    for seed in range(int(first), int(first) + int(count)):
        path = Path(folder) / f"{seed}.pdf"
        tables, traits = make_page(path, seed)
        path.with_suffix(".json").write_text(json.dumps(tables), encoding="utf-8")
        counts = score(tables, read_tables(path))
        for name in ("all", *(f"{key}: {value}" for key, value in traits.items())):
            totals[name] += counts
    print(f"{'pages':24}{'cells':>7}{'whole':>8}{'precision':>10}{'exact rows':>11}")
    for name, n in sorted(totals.items()):
        print(
            f"{name:24}{n['cells']:7}{n['right cells'] / n['cells']:8.1%}"
            f"{n['right cells'] / n['returned cells']:10.1%}{n['right rows'] / n['rows']:11.1%}"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
