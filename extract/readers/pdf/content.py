"""Take glyphs and strokes from a page, and turn them so that its text reads left to right."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from statistics import median

from pdfminer.layout import LTChar, LTContainer, LTCurve, LTItem
from pdfplumber.page import Page

from extract.readers.pdf import tolerances
from extract.readers.pdf.shapes import Word

UNREADABLE = "\ufffd"

_PLAIN = str.maketrans({
    "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\xad": "-", "\uf0b7": "•",
    "\u200b": " ", "\ufeff": " ",
})  # fmt: skip
_NO_CHARACTER = re.compile(r"\(cid:\d+\)|[\x00-\x08\x0e-\x1b\ud800-\udfff]")
_PLAUSIBLE_GLYPH_WIDTH = (0.12, 1.6)


def turn(x: float, y: float, quarters: int) -> tuple[float, float]:
    """A PDF point, as seen by the reader of text that runs `quarters` x 90° anticlockwise."""
    return ((x, -y), (y, x), (-x, y), (-y, -x))[quarters]


@dataclass(slots=True)
class Content:
    """Glyphs by the direction in which they run, each direction in its own upright frame."""

    glyphs: dict[int, list[Word]] = field(default_factory=dict)
    paths: list[LTCurve] = field(default_factory=list)


def read_content(page: Page) -> Content:
    content = Content()
    chars: dict[int, list[tuple[int, LTChar]]] = defaultdict(list)
    for order, item in enumerate(_leaves(page.layout)):
        if isinstance(item, LTCurve):
            content.paths.append(item)
        elif isinstance(item, LTChar) and item.get_text():
            a, b = item.matrix[:2]
            quarters = math.atan2(b, a) / (math.pi / 2)
            # Slanted text is a watermark or a label in a drawing.
            if abs(quarters - round(quarters)) < 0.1:
                chars[round(quarters) % 4].append((order, item))
    for direction, group in chars.items():
        glyphs = list(_without_overprint(_glyphs(group, direction)))
        if any(glyph.text.strip() for glyph in glyphs):
            content.glyphs[direction] = glyphs
    return content


def _leaves(items: Iterable[LTItem]) -> Iterator[LTItem]:
    for item in items:
        if isinstance(item, LTContainer):
            yield from _leaves(item)
        else:
            yield item


def _glyphs(chars: list[tuple[int, LTChar]], direction: int) -> list[Word]:
    glyphs = []
    fonts: dict[str, list[tuple[Word, float]]] = defaultdict(list)
    for order, char in chars:
        xs, ys = zip(
            turn(char.x0, char.y0, direction), turn(char.x1, char.y1, direction), strict=True
        )
        size = max(ys) - min(ys)
        if size <= 0:
            continue
        text = _NO_CHARACTER.sub(UNREADABLE, char.get_text()).translate(_PLAIN)
        glyph = Word(min(xs), min(ys), max(xs), max(ys), text, size, char.fontname, order)
        glyphs.append(glyph)
        origin = turn(char.matrix[4], char.matrix[5], direction)[1]
        fonts[char.fontname].append((glyph, round((glyph.bottom - origin) / size, 2)))
    for font in fonts.values():
        _set_on_baseline(font)
    return glyphs


def _set_on_baseline(font: list[tuple[Word, float]]) -> None:
    """Give all fonts the same ascent and descent; what they declare varies wildly."""
    descent = Counter(drop for _, drop in font).most_common(1)[0][0]
    if descent < 0:  # a font used only for raised text: that is rise, not descent
        descent = tolerances.DESCENT
    width = median(glyph.width / glyph.size for glyph, _ in font)
    narrowest, widest = _PLAUSIBLE_GLYPH_WIDTH
    # Bitmap fonts state their size in units of their own.
    scale = 1.0 if width == 0 or narrowest < width < widest else width * 2
    for glyph, _ in font:
        baseline = glyph.bottom - descent * glyph.size
        glyph.size *= scale
        glyph.top = baseline - tolerances.ASCENT * glyph.size
        glyph.bottom = baseline + tolerances.DESCENT * glyph.size


def _without_overprint(glyphs: list[Word]) -> Iterator[Word]:
    seen: dict[tuple[str, int], list[Word]] = defaultdict(list)
    for glyph in glyphs:
        reach = tolerances.OVERPRINT * glyph.size
        sideways = min(reach, glyph.width / 2)
        if not any(
            abs(other.left - glyph.left) <= sideways and abs(other.top - glyph.top) <= reach
            for x in range(math.floor(glyph.left - sideways), math.floor(glyph.left + sideways) + 1)
            for other in seen.get((glyph.text, x), ())
        ):
            seen[glyph.text, math.floor(glyph.left)].append(glyph)
            yield glyph
