"""Cut lines of words into phrases, at every gap that could lie between two columns."""

import re
from collections.abc import Iterable
from itertools import pairwise
from statistics import median

from extract.readers.pdf import tolerances, wording
from extract.readers.pdf.shapes import Line, Phrase, Rule, Word
from extract.readers.pdf.words import group_lines

_MOST_SPACES = 3


def make_lines(words: Iterable[Word], vertical: list[Rule]) -> list[Line]:
    return [_phrases(line, vertical) for line in group_lines(words)]


def _is_space(word: Word, gap: float) -> bool:
    """Whether the gap after this word is no more than a space."""
    if word.space_after:
        return gap <= word.space_after + tolerances.SPACE_STRETCH * word.size
    fixed_width = re.search("mono|courier|cmtt|consol", word.font, re.IGNORECASE)
    if fixed_width and abs(gap / word.size - tolerances.FIXED_SPACE) < 0.02:
        return True
    return gap <= tolerances.WIDEST_SPACE * word.size


def _phrases(line: list[Word], vertical: list[Rule]) -> Line:
    walls = [rule.at for rule in vertical if rule.covers(line[0].middle)]
    stretched = _justified_gap(line)
    groups = [[line[0]]]
    for before, word in pairwise(line):
        walled = any(
            before.centre < x < word.centre and before.right - 1 < x < word.left + 1 for x in walls
        )
        if not walled and _belongs(groups[-1], word, stretched):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [Phrase.of(group) for group in groups]


def _justified_gap(line: list[Word]) -> float:
    """The one stretched gap of a justified line of prose, or 0."""
    gaps = [word.left - before.right for before, word in pairwise(line)]
    if len(gaps) < 3 or sum(word.text[0].islower() for word in line) * 2 < len(line):
        return 0.0
    usual = median(gaps)
    even = all(
        abs(gap - usual) < 0.08 * word.size or (word.text[-1] in ".,;:" and gap < 2.5 * usual)
        for gap, word in zip(gaps, line, strict=False)
    )
    units = sum(wording.is_unit(word.text) or len(word.text) == 1 for word in line)
    return max(gaps) if even and usual < 2 * line[0].size and units * 2 < len(line) else 0.0


def _belongs(group: list[Word], word: Word, stretched: float) -> bool:
    before = group[-1]
    gap, size = word.left - before.right, max(before.size, word.size)
    if before.turned or word.turned:
        return False
    if gap <= stretched or (len(group) == 1 and _leads(before, word, gap / size)):
        return True
    if not 0 < word.order - before.order <= len(before.text) + _MOST_SPACES:  # drawn apart
        return gap <= tolerances.DRAWN_APART_GAP * size
    if wording.is_value(before.text) and wording.is_value(word.text):
        # A fixed-width space is no wider in `11 500` than between two tight columns.
        whole = before.text.isdigit() and word.text.isdigit()
        paired = word.text[0] == "(" or (word.text == "–" and len(group) == 1) or _is_range(group)
        grouped = whole or paired or wording.is_digit_group(before.text, word.text)
        return gap <= tolerances.WIDEST_SPACE * size or (grouped and _is_space(before, gap))
    if _is_space(before, gap):
        return True
    if word.text in ("%", "*", "**", "***", "!") and wording.is_figure(before.text):
        return gap < tolerances.JUSTIFIED_SPACE * size
    reads_on = before.text[-1] in ".,;:" or (
        word.text[0].islower() and not wording.is_unit(word.text)
    )
    prose = reads_on and not (wording.is_value(before.text) or wording.is_value(word.text))
    return prose and before.space_after > 0 and gap < tolerances.JUSTIFIED_SPACE * size


def _is_range(group: list[Word]) -> bool:
    return len(group) == 2 and group[1].text == "–"


def _leads(label: Word, word: Word, gap: float) -> bool:
    """Bullets and currency signs stand apart from what they belong to."""
    if label.text in ("$", "£", "€"):
        return wording.is_value(word.text) and gap < 2 * tolerances.LABEL_GAP
    if not wording.is_wordy(word.text, 1) and word.text not in ("A", "a", "I"):
        return False
    if wording.is_bullet(label.text):
        return gap < tolerances.LABEL_GAP / 2
    return (
        wording.is_item_label(label.text) and gap < tolerances.CLEAR_GAP and label.text[-1] in ".)"
    )
