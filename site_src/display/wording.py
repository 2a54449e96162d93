"""Put the data's own slugs and English notes into the reader's language.

Both are looked up under `[terms.<group>]`. A value of several words is looked up whole, then word
by word. Codes and symbols stay as they are. What has no translation is shown in English.
"""

import re
from collections.abc import Iterator, Mapping

from markupsafe import Markup, escape

from calculators.web.kit.text import Language
from site_src.translation import ENGLISH_CODE

NOTE = "note"
"""The group of whole sentences, each under its English text."""

_SLUG = re.compile(r"[a-z]{3}[a-z0-9]*|[a-z][a-z0-9]*(?:-[a-z0-9]+)+")
_LISTS = ("condition", "meaning", "style")
_ALSO_IN = {"style": ("version", "shape", "length_class")}


def _entry(strings: Mapping[str, str], group: str, key: str) -> str | None:
    for name in (group, *_ALSO_IN.get(group, ())):
        if text := strings.get(f"terms.{name}.{key}"):
            return text
    return None


def _pieces(strings: Mapping[str, str], group: str, value: str) -> Iterator[tuple[str, str | None]]:
    """Each part of a value with its translation, or with None if it lacks one."""
    whole = _entry(strings, group, value)
    if whole or group == NOTE:
        yield value, whole
        return
    for word in value.split():
        yield word, _entry(strings, group, word) or (None if _SLUG.fullmatch(word) else word)


def lacking(strings: Mapping[str, str], group: str, value: str) -> list[str]:
    """The keys that `group` needs before `value` is wholly translated."""
    return [key for key, text in _pieces(strings, group, value) if text is None]


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


class Wording:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._known: dict[tuple[str, str], Markup] = {}

    def text(self, group: str, value: str | None) -> str:
        return self._separator(group).join(text for text, _ in self._shown(group, value or ""))

    def __call__(self, group: str, value: str | None) -> Markup:
        """As HTML, in which English left in another language is marked for screen readers."""
        key = group, value or ""
        if key not in self._known:
            self._known[key] = Markup(self._separator(group)).join(
                Markup('<span lang="en">{}</span>').format(text) if foreign else escape(text)
                for text, foreign in self._shown(*key)
            )
        return self._known[key]

    def optional(self, group: str, slug: str) -> str:
        return _entry(self._language.strings, group, slug) or ""

    def _separator(self, group: str) -> str:
        return ", " if group in _LISTS else " "

    def _shown(self, group: str, value: str) -> Iterator[tuple[str, bool]]:
        for key, text in _pieces(self._language.strings, group, value) if value else ():
            english = key if group == NOTE else key.replace("-", " ")
            yield text or english, text is None and self._language.code != ENGLISH_CODE
