"""What the order in which a file draws a table's text says about its cells."""

from collections.abc import Iterable
from itertools import groupby, pairwise

from extract.readers.pdf.shapes import Phrase


def _as_drawn(phrases: Iterable[Phrase]) -> list[Phrase]:
    return sorted(phrases, key=lambda phrase: phrase.order)


def climbs(phrases: Iterable[Phrase]) -> bool:
    """Whether the file goes back up for the next cell of a row, as word processors do."""
    return any(
        b.left > a.left and b.middle < a.top + 0.1 * a.size for a, b in pairwise(_as_drawn(phrases))
    )


def returns(phrases: Iterable[Phrase]) -> int:
    """How often the file goes back to the left for a new line or row."""
    return sum(b.first_column < a.first_column for a, b in pairwise(_as_drawn(phrases)))


def lines_within_rows(phrases: Iterable[Phrase]) -> set[Phrase]:
    """In a file that draws cell by cell, the lines that go on from the one drawn before.

    Lines drawn down one column are one cell from where a cell drawn in the same sweep to the right
    stands beside them, however wide the blank between their paragraphs.
    """
    sweeps: list[list[Phrase]] = []
    for phrase in _as_drawn(phrases):
        if not sweeps or phrase.first_column < sweeps[-1][-1].first_column:
            sweeps.append([])
        sweeps[-1].append(phrase)
    found: set[Phrase] = set()
    for sweep in sweeps:
        runs = [list(run) for _, run in groupby(sweep, key=lambda phrase: phrase.first_column)]
        for run in runs:
            others = [phrase for other in runs if other is not run for phrase in other]
            if others:
                top, bottom = min(p.top for p in others), max(p.bottom for p in others)
                found.update(b for a, b in pairwise(run) if a.bottom > top and b.top < bottom)
    return found
