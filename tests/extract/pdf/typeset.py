"""Set tables and prose with reportlab, in the many ways that real PDFs are drawn."""

from dataclasses import dataclass

from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

BOLD = {"Helvetica": "Helvetica-Bold", "Times-Roman": "Times-Bold", "Courier": "Courier-Bold"}
SPAN = "<"
"""In place of a cell's text: the cell to the left spans this one."""


@dataclass(frozen=True)
class Style:
    rules: str = "none"  # grid, columns, rows, booktabs, stripes, fills, none
    stroke: str = "line"  # line, rectangle, segments
    order: str = "cells"  # in which the text is drawn: cells, lines, columns
    font: str = "Helvetica"
    size: float = 8
    pad_x: float = 5
    pad_y: float = 2
    align: str = "right"  # of all columns but the first
    valign: str = "top"
    wrap: float = 1000
    header_wrap: float = 1000
    leaders: bool = False
    doubled_bold: bool = False
    spaces: bool = True  # whether space glyphs are drawn, which TeX does not do


@dataclass
class SetCell:
    row: int
    column: int
    span: int
    lines: list
    font: str


class Sheet:
    """A PDF under construction; y is measured down from the top of the page."""

    def __init__(self, path, size=A4, **options):
        self.canvas = Canvas(str(path), pagesize=size, invariant=True, **options)
        self.height = size[1]

    def text(self, x, y, text, font="Helvetica", size=9, spaces=True, stretch=0.0):
        self.canvas.setFont(font, size)
        if spaces:
            self.canvas.drawString(x, self.height - y, text, wordSpace=stretch)
            return
        for word in text.split(" "):
            self.canvas.drawString(x, self.height - y, word)
            x += stringWidth(f"{word} ", font, size) + stretch

    def prose(self, x, y, width, text, style, justify=False):
        size = style.size + 1
        lines = simpleSplit(text, style.font, size, width)
        for line in lines:
            slack = width - stringWidth(line, style.font, size)
            stretch = slack / max(1, line.count(" ")) if justify and line is not lines[-1] else 0
            y += size * 1.2
            self.text(x, y, line, style.font, size, style.spaces, stretch)
        return y + size

    def fill(self, x, y, width, height, grey):
        self.canvas.setFillGray(grey)
        self.canvas.rect(x, self.height - y - height, width, height, stroke=0, fill=1)
        self.canvas.setFillGray(0)

    def rule(self, x0, y0, x1, y1, stroke="line"):
        if stroke == "rectangle":
            self.fill(x0 - 0.25, y0 - 0.25, x1 - x0 + 0.5, y1 - y0 + 0.5, 0)
            return
        steps = max(1, int((x1 - x0 + y1 - y0) / 6)) if stroke == "segments" else 1
        self.canvas.setLineWidth(0.5)
        for step in range(steps):
            ends = step / steps, (step + (0.8 if step + 1 < steps else 1)) / steps
            points = [(x0 + (x1 - x0) * t, self.height - y0 - (y1 - y0) * t) for t in ends]
            self.canvas.line(*points[0], *points[1])

    def table(self, x, y, rows, style, header=1):
        """Draw the table and return the y below it."""
        table = SetTable(rows, style, header, x, y)
        table.draw(self)
        return table.ys[-1]

    def next_page(self):
        self.canvas.showPage()

    def save(self):
        self.canvas.save()


class SetTable:
    def __init__(self, rows, style, header, x=0.0, y=0.0):
        self.style, self.header = style, header
        self.cells = list(self._cells(rows))
        widths = [0.0] * len(rows[0])
        for cell in sorted(self.cells, key=lambda cell: cell.span):
            columns = range(cell.column, cell.column + cell.span)
            need = max(stringWidth(line, cell.font, style.size) for line in cell.lines)
            lack = max(0, need + 2 * style.pad_x - sum(widths[c] for c in columns))
            for column in columns:
                widths[column] += lack / cell.span
        widths[0] += 30 * style.leaders
        self.xs, self.ys = [x], [y]
        for width in widths:
            self.xs.append(self.xs[-1] + width)
        for row in range(len(rows)):
            lines = max(len(cell.lines) for cell in self.cells if cell.row == row)
            self.ys.append(self.ys[-1] + lines * style.size * 1.17 + 2 * style.pad_y)

    def _cells(self, rows):
        style = self.style
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                if text == SPAN:
                    continue
                span = 1
                while texts[column + span : column + span + 1] == [SPAN]:
                    span += 1
                heading = row < self.header
                font = BOLD[style.font] if heading and not style.doubled_bold else style.font
                width = span * (style.header_wrap if heading else style.wrap)
                lines = simpleSplit(text, font, style.size, width) or [""]
                yield SetCell(row, column, span, lines, font)

    def draw(self, sheet):
        self._shade(sheet)
        self._rule(sheet)
        style = self.style
        pieces = [piece for cell in self.cells for piece in self._pieces(cell)]
        if style.order == "lines":
            pieces.sort(key=lambda piece: (round(piece[2], 1), piece[1]))
        elif style.order == "columns":
            pieces.sort(key=lambda piece: piece[0].column)
        for cell, x, y, line in pieces:
            for shift in (0, 0.3) if style.doubled_bold and cell.row < self.header else (0,):
                sheet.text(x + shift, y, line, cell.font, style.size, style.spaces)

    def _pieces(self, cell):
        style, heading = self.style, cell.row < self.header
        leading = style.size * 1.17
        left = self.xs[cell.column] + style.pad_x
        room = self.xs[cell.column + cell.span] - style.pad_x - left
        spare = self.ys[cell.row + 1] - self.ys[cell.row] - 2 * style.pad_y
        spare -= leading * len(cell.lines)
        valign = "bottom" if heading and style.valign == "top" else style.valign
        y = self.ys[cell.row] + style.pad_y + spare * ("top", "middle", "bottom").index(valign) / 2
        align = "centre" if cell.span > 1 else style.align if cell.column else "left"
        for number, line in enumerate(cell.lines, start=1):
            slack = room - stringWidth(line, cell.font, style.size)
            if style.leaders and not (heading or cell.column) and number == len(cell.lines):
                line += " " + "." * int(slack / stringWidth(".", cell.font, style.size) - 1)
            x = left + slack * ("left", "centre", "right").index(align) / 2
            yield cell, x, y + number * leading - 0.27 * style.size, line

    def _shade(self, sheet):
        xs, ys = self.xs, self.ys
        if self.style.rules == "stripes":
            for row in range(self.header, len(ys) - 1, 2):
                sheet.fill(xs[0], ys[row], xs[-1] - xs[0], ys[row + 1] - ys[row], 0.9)
        for cell in self.cells if self.style.rules == "fills" else ():
            width = xs[cell.column + cell.span] - xs[cell.column]
            height = ys[cell.row + 1] - ys[cell.row]
            sheet.fill(xs[cell.column], ys[cell.row], width - 1, height - 1, 0.85)

    def _rule(self, sheet):
        xs, ys, rules, stroke = self.xs, self.ys, self.style.rules, self.style.stroke
        if rules in ("none", "stripes", "fills"):
            return
        for y in ys if rules in ("grid", "rows") else (ys[0], ys[self.header], ys[-1]):
            sheet.rule(xs[0], y, xs[-1], y, stroke)
        for cell in self.cells:
            left, right = xs[cell.column], xs[cell.column + cell.span]
            top, bottom = ys[cell.row], ys[cell.row + 1]
            if cell.span > 1 and rules in ("booktabs", "columns"):
                inset = 3 if rules == "booktabs" else 0
                sheet.rule(left + inset, bottom, right - inset, bottom, stroke)
            if rules == "grid" or (rules == "columns" and cell.column):
                for x in (left, right) if rules == "grid" else (left,):
                    sheet.rule(x, top, x, bottom, stroke)
