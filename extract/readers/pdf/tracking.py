"""Close up letter-spaced text, which would otherwise fall apart into one word for each glyph."""

from itertools import groupby, pairwise

from extract.readers.pdf import tolerances
from extract.readers.pdf.shapes import Word

_FEWEST_LETTERS = 4  # evenly spaced, to show that a font is tracked; digits may be columns


def close_tracking(glyphs: list[Word]) -> None:
    pairs = [(_spacing(glyph, after), glyph, after) for glyph, after in pairwise(glyphs)]
    tracked = {
        spacing
        for spacing, chain in groupby(pairs, key=lambda pair: pair[0])
        if spacing and sum(glyph.text.isalpha() for _, glyph, _ in chain) >= _FEWEST_LETTERS
    }
    for spacing, glyph, after in pairs:
        if spacing in tracked:
            glyph.right = after.left


def _spacing(glyph: Word, after: Word) -> tuple[str, float] | None:
    """The font and the gap, if the gap could be letter spacing."""
    gap = (after.left - glyph.right) / glyph.size
    least, most = tolerances.TRACKING
    if least < gap < most and abs(after.bottom - glyph.bottom) < 0.01 * glyph.size:
        return glyph.font, round(gap, 2)
    return None
