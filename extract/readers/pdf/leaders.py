"""Remove the dots that lead the eye from a label to its figures, but keep `..` as a cell."""

import re
from collections.abc import Iterator
from dataclasses import replace

from extract.readers.pdf import tolerances
from extract.readers.pdf.shapes import Word

LEADER = re.compile(r"\.{4,}|[.…]+…|…[.…]+|·{4,}")

_DOTS = ".…·"
_DOT_PITCH = 0.9
_FEWEST_DOTS = 7  # order codes have up to five, as in `R20.. ... 04`


def without_leaders(lines: list[list[Word]]) -> Iterator[Word]:
    runs = [run for line in lines for run in _runs(line)]
    ends = [run[-1].right for run in runs if _dots(run) >= _FEWEST_DOTS]
    for run in runs:
        first, last, dots = run[0], run[-1], _dots(run)
        # After a long label only a dot or two fit, but they end where the other leaders do.
        short = dots > (1 if len(run) == 1 and first.text.strip(_DOTS) else 0) and (
            sum(abs(end - last.right) < tolerances.FIXED_SPACE * last.size for end in ends) >= 2
        )
        if dots < _FEWEST_DOTS and not short:
            yield from run
        elif first.text.strip(_DOTS):
            yield _label(first)


def _runs(line: list[Word]) -> list[list[Word]]:
    """Each word, with the words of nothing but dots that follow it closely."""
    runs: list[list[Word]] = []
    for word in line:
        if (
            runs
            and not word.text.strip(_DOTS)
            and word.left - runs[-1][-1].right < _DOT_PITCH * word.size
        ):
            runs[-1].append(word)
        else:
            runs.append([word])
    return runs


def _dots(run: list[Word]) -> int:
    text = "".join(word.text for word in run).replace("…", "...")
    return len(text) - len(text.rstrip(_DOTS))


def _label(word: Word) -> Word:
    text = word.text.rstrip(_DOTS)
    dots = len(word.text) - len(text)
    if dots == 1 and (len(text) <= 3 or "." in text):  # an abbreviation
        return replace(word, space_after=0.0)
    # A dot is about half as wide as a letter, unless all glyphs are equally wide.
    mean = word.width / len(word.text)
    fixed = abs(mean / word.size - tolerances.FIXED_SPACE) < 0.01
    share = len(text) / (len(text) + dots * (1 if fixed else 0.5))
    return replace(word, text=text, right=word.left + share * word.width, space_after=0.0)
