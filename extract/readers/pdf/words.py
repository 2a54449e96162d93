"""Put glyphs together into words, with their subscripts and footnote marks."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import replace

from extract.readers.pdf import tolerances
from extract.readers.pdf.leaders import LEADER, without_leaders
from extract.readers.pdf.shapes import Rule, Word
from extract.readers.pdf.tracking import close_tracking

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LONGEST_SCRIPT = 10
_TYPED_RULE = re.compile(r"[-_=─━═+]{5,}")


def make_words(glyphs: list[Word]) -> tuple[list[Word], list[Rule]]:
    """The words without dot leaders, and the rules that were typed as rows of dashes."""
    close_tracking(glyphs)
    lines = group_lines(_attach_scripts(list(_runs(glyphs))))
    words: list[Word] = []
    typed_rules: list[Rule] = []
    for word in without_leaders([_fuse_touching(line) for line in lines]):
        if _TYPED_RULE.fullmatch(word.text):
            typed_rules.append(Rule(word.middle, word.left, word.right))
        else:
            words.append(word)
    return words, typed_rules


def group_lines(words: Iterable[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        first = lines[-1][0] if lines else None
        if first and word.baseline - first.baseline <= tolerances.SAME_LINE * min(
            word.size, first.size
        ):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: word.left) for line in lines]


def _extend(word: Word, more: Word, text: str) -> None:
    word.text = text
    word.left, word.right = min(word.left, more.left), max(word.right, more.right)
    word.order = min(word.order, more.order)


def _runs(glyphs: list[Word]) -> Iterator[Word]:
    """Glyphs drawn one after the other, touching, in one size and on one baseline."""
    run: Word | None = None
    for glyph in glyphs:
        if glyph.text.isspace():
            if run and not run.space_after and abs(glyph.left - run.right) < run.size / 2:
                run.space_after = glyph.width
        elif run and _continues(run, glyph):
            _extend(run, glyph, run.text + glyph.text)
            run.space_after = 0.0
        else:
            if run:
                yield run
            run = replace(glyph)
    if run:
        yield run


def _continues(run: Word, glyph: Word) -> bool:
    return (
        _touches(run, glyph)
        and abs(glyph.baseline - run.baseline) <= tolerances.SAME_BASELINE * run.size
        and abs(glyph.size - run.size) <= 0.05 * run.size
        # A leader that touches its text is cut off later, by where its dots start.
        and not (glyph.text not in ".…" and LEADER.search(run.text[-4:]))
    )


def _touches(word: Word, after: Word) -> bool:
    gap = (after.left - word.right) / min(word.size, after.size)
    return -0.6 < gap < (tolerances.WORD_GAP / 2 if word.space_after else tolerances.WORD_GAP)


def _shift(script: Word, host: Word) -> int:
    """1 if `script` is raised beside `host`, -1 if it is lowered, 0 if it is neither."""
    rise = (host.baseline - script.baseline) / host.size
    least, most = tolerances.SCRIPT_SHIFT
    if script.size > tolerances.SCRIPT_SIZE * host.size:
        gap = abs(script.left - host.right) / host.size
        if script.size > 1.01 * host.size or gap > tolerances.WORD_GAP or script.order < host.order:
            return 0
        least = tolerances.FULL_SIZE_SCRIPT_SHIFT
    elif abs(rise) < least and host.text[-1].isdigit() and script.text[0].isdigit():
        return int(0 <= script.left - host.right + 0.5 < tolerances.WORD_GAP * host.size + 0.5)
    if not least <= abs(rise) <= most or script.size < 0.35 * host.size:
        return 0
    return 1 if rise > 0 else -1


def _attach_scripts(runs: list[Word]) -> list[Word]:
    runs = sorted(runs, key=lambda run: run.baseline)
    baselines = [run.baseline for run in runs]
    attached: set[Word] = set()
    for script in sorted(runs, key=lambda run: run.left):
        if len(script.text) > _LONGEST_SCRIPT:
            continue
        low, high = (bisect_left(baselines, script.baseline + s * script.size) for s in (-1, 1.3))
        hosts = [
            host
            for host in runs[low:high]
            if -script.width - host.size
            < script.left - host.right
            < tolerances.SCRIPT_GAP * host.size
            or -1 < host.left - script.right < tolerances.SCRIPT_GAP * host.size
            if host is not script and host not in attached
        ]
        for host in sorted(hosts, key=lambda host: abs(script.left - host.right)):
            if _attach(script, host):
                attached.add(script)
                break
    return [run for run in runs if run not in attached]


def _attach(script: Word, host: Word) -> bool:
    shift = _shift(script, host)
    if shift and script.left > host.left and script.right > host.right - host.size:
        _extend(host, script, _with_script(host.text, script.text, shift))
        host.space_after = script.space_after
        return True
    if shift > 0 and script.right < host.left + 1:
        mark = script.text if re.search(r"[^\W\d]", host.text) else _marked(script.text)
        _extend(host, script, f"{mark} {host.text}")
        return True
    return False


def _marked(script: str) -> str:
    """Bare digits next to a number would read as part of it, so they stay raised."""
    return script if ")" in script else script.translate(_RAISED)


def _with_script(text: str, script: str, shift: int) -> str:
    after_number = not re.search(r"[^\W\d]", text)
    if shift < 0 and after_number:
        return text + script.translate(_LOWERED) if script[0].isdigit() else f"{text} {script}"
    if shift < 0:
        return text + script
    if script in ("2", "3") and re.search(r"\b(?:[cmk]?m|s|in)$", text):
        return text + script.translate(_RAISED)
    if re.match(r"[-−+±]\d", script):  # a tolerance or an exponent
        return f"{text}^{{{script}}}"
    if script in ("st", "nd", "rd", "th", "®", "™"):
        return text + script
    return f"{text} {_marked(script) if after_number or text[-1].isdigit() else script}"


def _fuse_touching(line: list[Word]) -> list[Word]:
    words = [line[0]]
    for word in line[1:]:
        last = words[-1]
        # Digits that meet without having been drawn together are two figures.
        apart = last.text[-1].isdigit() and word.text[0].isdigit() and _is_offset(last, word)
        if _touches(last, word) and not apart and not LEADER.search(last.text[-4:]):
            _extend(last, word, last.text + word.text)
            last.space_after = word.space_after
        else:
            words.append(word)
    return words


def _is_offset(word: Word, after: Word) -> bool:
    return abs(word.baseline - after.baseline) > tolerances.SAME_BASELINE * word.size
