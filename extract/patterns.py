"""A recipe's regular expressions, compiled once, and not at all where they are plain text."""

import re
from functools import cache, lru_cache

_PLAIN_CHARACTER = r"[^\\.^$*+?{}\[\]|()]|\\[^\w]"
_PLAIN = re.compile(rf"(?:{_PLAIN_CHARACTER})*")
_ANCHORED = re.compile(rf"\^((?:(?:{_PLAIN_CHARACTER})(?![*?{{]))+)")
_NESTED = re.compile(r"\\.|\[(?:\\.|[^\]])*\]")
_GROUP = re.compile(r"\([^()]*\)")
_ESCAPE = re.compile(r"\\(.)")


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.MULTILINE)


@cache
def literal(pattern: str) -> str | None:
    """The one text that the pattern matches, if it is that simple."""
    return _ESCAPE.sub(r"\1", pattern) if _PLAIN.fullmatch(pattern) else None


@lru_cache(maxsize=1 << 16)
def matches_whole(pattern: str, text: str) -> bool:
    plain = literal(pattern)
    return text == plain if plain is not None else bool(compiled(pattern).fullmatch(text))


@cache
def line_start(pattern: str) -> str:
    r"""Text with which a line must begin for the pattern to match there; empty if unknown.

    >>> line_start(r"^Size\|Load(s|ing)?")
    'Size|Load'
    """
    outline, groups = _NESTED.sub("", pattern), 1
    while groups:
        outline, groups = _GROUP.subn("", outline)
    anchored = _ANCHORED.match(pattern)
    return _ESCAPE.sub(r"\1", anchored[1]) if anchored and "|" not in outline else ""
