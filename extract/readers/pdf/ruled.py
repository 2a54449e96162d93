"""Read a table from a grid of rules, also where the rules mark only some rows or columns."""

from collections import Counter, defaultdict
from itertools import groupby, pairwise

from extract.readers.pdf import tolerances, wording
from extract.readers.pdf.aligned import aligned_table, group_rows, row_texts
from extract.readers.pdf.columns import find_boundaries
from extract.readers.pdf.grids import Grid, Slot
from extract.readers.pdf.phrases import make_lines
from extract.readers.pdf.shapes import Line, PageTable, Phrase, Rules, Word, bounds, slabs
from extract.readers.pdf.wrapping import join_wrapped

_LEAST_FILLED = 0.15  # of the cells; the gridlines of a chart hold less
_FRAME_CELLS, _FRAME_LINES = 4, 20  # so few and such long cells are the columns of a page


def ruled_table(grid: Grid, words: list[Word], rules: Rules) -> PageTable | None:
    """The table that `words`, all inside the grid, make; None for a chart or a frame."""
    rules = rules.near(grid.box, tolerances.RULE_SNAP_PT)
    lines = make_lines(words, rules.vertical)
    inside: dict[Slot, list[Word]] = defaultdict(list)
    for phrase in (phrase for line in lines for phrase in line):
        inside[grid.first_slot[grid.slot_at(phrase.words[0])]] += phrase.words
    columns = {column for _, column in inside}
    if len(columns) < 2 or len(inside) < max(3, _LEAST_FILLED * len(set(grid.first_slot.values()))):
        return None
    cells = {slot: make_lines(found, []) for slot, found in inside.items()}
    if (
        len(cells) <= _FRAME_CELLS
        and max(map(len, cells.values())) > _FRAME_LINES
        and _has_prose(lines)
    ):
        return None
    if _hides_columns(cells):
        return None if _has_prose(lines) else aligned_table(lines, rules)
    _unmerge_columns(grid, cells)
    columns = {column for _, column in cells}
    rows: list[list[str]] = []
    tops: list[float] = []
    for top, texts in _rows(grid, cells):
        rows.append([texts[column] for column in sorted(columns)])
        tops.append(top)
    box = grid.box
    order = min(word.order for word in words)
    return PageTable(box.left, box.top, box.right, box.bottom, rows, tops, order)


def _has_prose(lines: list[Line]) -> bool:
    """Rules may frame a whole page or a box of text, with a table somewhere in it."""
    long = [
        phrase
        for line in lines
        if len(line) <= 2
        for phrase in line
        if wording.is_wordy(phrase.text, 8)
    ]
    return len(long) >= max(3, len(lines) / 4)


def _hides_columns(cells: dict[Slot, list[Line]]) -> bool:
    """Whether figures stand side by side between two neighbouring rules."""
    by_column: dict[int, list[Line]] = defaultdict(list)
    for (_, column), lines in cells.items():
        by_column[column] += lines
    for lines in by_column.values():
        split = sum(
            any(wording.is_figure(b.text) and _is_apart(a, b) for a, b in pairwise(line))
            for line in lines
        )
        if split >= max(2, len(lines) / 3) and find_boundaries(lines):
            return True
    return False


def _unmerge_columns(grid: Grid, cells: dict[Slot, list[Line]]) -> None:
    """A row that only lacks its vertical rules still has its text in the columns."""
    for (row, column), lines in list(cells.items()):
        phrases = [phrase for line in lines for phrase in line]
        slots = [[grid.slot_at(phrase)[1] for phrase in line] for line in lines]
        crossed = any(phrase.left < x < phrase.right for phrase in phrases for x in grid.xs)
        if crossed or all(len(set(line)) == 1 for line in slots):
            continue
        del cells[row, column]
        for line in lines:
            for own_column, group in groupby(line, key=lambda phrase: grid.slot_at(phrase)[1]):
                cells.setdefault((row, own_column), []).append(list(group))


def _is_apart(left: Phrase, right: Phrase) -> bool:
    return right.text[0] not in "([" or right.left - left.right > tolerances.CLEAR_GAP * left.size


def _whole(line: Line, column: int) -> Phrase:
    phrase = Phrase.of([word for part in line for word in part.words])
    phrase.first_column = phrase.last_column = column
    return phrase


def _rows(grid: Grid, cells: dict[Slot, list[Line]]) -> list[tuple[float, list[str]]]:
    width = len(grid.xs) - 1
    stacks = {slot: [_whole(line, slot[1]) for line in lines] for slot, lines in cells.items()}
    _share_out(grid, stacks)
    bands: dict[int, list[list[Phrase]]] = defaultdict(list)
    for (row, _), stack in sorted(stacks.items()):
        bands[row].append(stack)
    rows = []
    for row, band in bands.items():
        if _holds_several_rows(band, only_body=len(bands) <= 2 and row == max(bands)):
            groups = group_rows(join_wrapped(_lines_across(band), Rules(), header=0))
            _raise_lone_cells(groups, band)
        else:
            groups = [band]
        rows += [(min(c[0].top for c in group), row_texts(group, width)) for group in groups]
    return rows


def _share_out(grid: Grid, stacks: dict[Slot, list[Phrase]]) -> None:
    """A column without rules beside ruled ones is not one merged cell if each row has its line."""
    heights = Counter(first for slot, first in grid.first_slot.items() if slot[1] == first[1])
    for (row, column), stack in list(stacks.items()):
        rows = [grid.slot_at(phrase)[0] for phrase in stack]
        steps = [
            pair for pair, (a, b) in zip(pairwise(stack), pairwise(rows), strict=True) if a != b
        ]
        figures = any(wording.are_two_figures(a.text, b.text) for a, b in steps)
        every_row = len(set(rows)) >= heights[row, column] and len(steps) > 0
        spaced = all(b.top - a.bottom > tolerances.LEADING * a.size for a, b in steps)
        reads_on = any(wording.starts_midway(b.text) or wording.ends_open(a.text) for a, b in steps)
        if figures or (every_row and not reads_on and (spaced or len(steps) >= 3)):
            del stacks[row, column]
            for own_row, phrase in zip(rows, stack, strict=True):
                stacks.setdefault((own_row, column), []).append(phrase)


def _holds_several_rows(band: list[list[Phrase]], only_body: bool) -> bool:
    for stack in band:
        if any(wording.are_two_figures(a.text, b.text) for a, b in pairwise(stack)):
            return True
        values = sum(wording.is_value(p.text) and p.text[0] not in "([" for p in stack)
        if values >= 2 and values * 2 > len(stack):
            return True
    if len(band) < 2:
        return False
    # Rows of text: every column starts afresh several times, or does so after a blank.
    starts = min(sum(not wording.starts_midway(p.text) for p in stack) for stack in band)
    phrases = sorted((phrase for stack in band for phrase in stack), key=lambda p: p.top)
    parts = slabs(phrases, tolerances.LEADING * phrases[0].size)
    full = sum(len({phrase.first_column for phrase in part}) == len(band) for part in parts)
    return max(starts - 1, full) >= (2 if only_body else 4)


def _lines_across(band: list[list[Phrase]]) -> list[Line]:
    lines: list[Line] = []
    for phrase in sorted((phrase for stack in band for phrase in stack), key=lambda p: p.bottom):
        if lines and phrase.bottom - lines[-1][0].bottom <= tolerances.SAME_LINE * phrase.size:
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def _raise_lone_cells(rows: list[list[list[Phrase]]], band: list[list[Phrase]]) -> None:
    """The only text of the first column, centred beside several rows, is merged down them."""
    first, box = band[0], bounds(phrase for stack in band for phrase in stack)
    if abs(bounds(first).middle - box.middle) > first[0].size / 2:
        return
    for row in rows[1:]:
        if first in row:
            row.remove(first)
            rows[0].append(first)
    rows[:] = [row for row in rows if row]
