"""Tell rules that only frame a page or a group of columns from rules that bound every cell."""

from collections import Counter, defaultdict
from itertools import pairwise

from extract.readers.pdf import tolerances, wording
from extract.readers.pdf.columns import find_boundaries
from extract.readers.pdf.grids import Grid, Slot
from extract.readers.pdf.shapes import Line, Phrase

_FRAME_CELLS, _FRAME_LINES = 4, 20  # so few and such long cells are the columns of a page
_FEWEST_LINES = 3


def is_frame(grid: Grid, cells: dict[Slot, list[Line]], lines: list[Line]) -> bool:
    """Whether the rules box in a page: its columns, or its body above a ruled footer."""
    slot = max(cells, key=lambda slot: len(cells[slot]))
    longest = cells[slot]
    if len(cells) <= _FRAME_CELLS and len(longest) > _FRAME_LINES and has_prose(lines):
        return True
    full_width = slot[1] == 0 and grid.first_slot[slot[0], len(grid.xs) - 2] == slot
    return (
        full_width
        and len(longest) * 2 > len(lines)
        and sum(len(line) > 1 for line in longest) >= 2
        and any(p.left < x < p.right for line in longest for p in line for x in grid.xs)
    )


def has_prose(lines: list[Line]) -> bool:
    """Rules may frame a whole page or a box of text, with a table somewhere in it."""
    long = [
        phrase
        for line in lines
        if len(line) <= 2
        for phrase in line
        if wording.is_wordy(phrase.text, 8)
    ]
    return len(long) >= max(3, len(lines) / 4)


def hides_columns(cells: dict[Slot, list[Line]]) -> bool:
    """Whether figures or texts stand side by side between two neighbouring rules."""
    by_column: dict[int, list[Line]] = defaultdict(list)
    for (_, column), lines in cells.items():
        by_column[column] += lines
    for lines in by_column.values():
        split = sum(
            any(wording.is_value(b.text) and _is_apart(a, b) for a, b in pairwise(line))
            for line in lines
        )
        if split >= max(2, len(lines) / 3) and find_boundaries(lines):
            return True
        if _has_text_columns(lines):
            return True
    return False


def _is_apart(left: Phrase, right: Phrase) -> bool:
    return right.text[0] not in "([" or right.left - left.right > tolerances.CLEAR_GAP * left.size


def _has_text_columns(lines: list[Line]) -> bool:
    """Unlike the gaps of justified text, these end at one place that no line runs across."""
    starts = Counter(
        round(b.left)
        for line in lines
        for a, b in pairwise(line)
        if wording.is_wordy(a.text, 1) and not wording.is_item_label(a.text)
    )
    return any(
        count >= max(_FEWEST_LINES, len(lines) / 4)
        and not any(p.left < x - 1 < p.right for line in lines for p in line)
        for x, count in starts.items()
    )
