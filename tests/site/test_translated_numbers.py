"""The translated notes and labels of the data keep every number, code and unit."""

import re
from collections import Counter

import pytest

from site_src import translation

NOTE = "terms.note."
NUMBER = re.compile(r"\d+(?:[.,]\d+| \d{3}\b)*")
# A screw's class is a name, so it keeps its point in every language.
SCREW_CLASS = re.compile(r"\b(?:8\.8|10\.9|12\.9)\b")
CODE = re.compile(r"`\w+`|\b[A-Z]+\d[\w-]*|(?<=\d)°C?|(?<=\d )(?:k?N·m|k?N|[kµm]m|k?g|bar|cm³)\b")
OTHER_LANGUAGES = translation.languages()[1:]


def figures(text):
    return Counter(NUMBER.findall(text) + CODE.findall(text))


def with_decimal_mark(english, mark):
    def localized(number):
        is_class = "class" in english and SCREW_CLASS.fullmatch(number[0])
        return number[0] if is_class else number[0].replace(".", mark)

    return NUMBER.sub(localized, english)


def keeps_figures(english, translated, mark=","):
    return figures(translated) == figures(with_decimal_mark(english, mark))


def pairs(language):
    """The English and the translation of each label and note."""
    files = translation.area_files(language)
    for area, path in translation.area_files("en").items():
        if area.startswith(("words-", "notes-")):
            translated = translation.read_area(files[area])[0]
            for key, english in translation.read_area(path)[0].items():
                yield english or key.removeprefix(NOTE), translated[key]


@pytest.mark.parametrize("language", OTHER_LANGUAGES)
def test_translations_keep_their_figures(language):
    mark = translation.strings(language)["common.number.decimal"]
    texts = list(pairs(language))
    assert sum(bool(re.search(r"\d\.\d", english)) for english, _ in texts) > 20
    assert [pair for pair in texts if not keeps_figures(*pair, mark)] == []


def test_english_has_no_decimal_comma():
    assert [english for english, _ in pairs("en") if re.search(r"\d,\d", english)] == []


@pytest.mark.parametrize(
    ("translated", "kept"),
    [
        ("RV43G-5 riporta 17,1 kN e 1 500 N con la classe 8.8.", True),
        ("RV43G-5 riporta 17.1 kN e 1 500 N con la classe 8.8.", False),
        ("RV43G-5 riporta 17,7 kN e 1 500 N con la classe 8.8.", False),
        ("RV43G-5 riporta 17,1 N e 1 500 N con la classe 8.8.", False),
        ("RV43G-5 riporta 17,1 kN e 1,500 N con la classe 8.8.", False),
        ("RV43G-5 riporta 17,1 kN e 1 500 N con la classe 8,8.", False),
        ("RA43G-5 riporta 17,1 kN e 1 500 N con la classe 8.8.", False),
        ("RV43G-5 riporta 17,1 kN con la classe 8.8.", False),
    ],
)
def test_a_changed_figure_is_noticed(translated, kept):
    english = "RV43G-5 prints 17.1 kN and 1 500 N with class 8.8."
    assert keeps_figures(english, translated) is kept
