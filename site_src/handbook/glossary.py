"""The glossary: each term in every language of the site, and the makers' symbols."""

from typing import NamedTuple

from site_src import translation
from site_src.handbook.layout import Layout
from site_src.handbook.symbols import symbol_table
from site_src.page import Page, SearchEntry
from site_src.site import Site

_AREA = "glossary"


class Entry(NamedTuple):
    anchor: str
    names: list[str]
    """The first is the word that the site uses."""
    definition: str
    others: dict[str, list[str]]
    """Its names in the other languages, by language code."""


def entries(language: str) -> dict[str, list[Entry]]:
    """The terms by group, in the order of the English file."""
    english = translation.read_area(translation.area_files(translation.ENGLISH_CODE)[_AREA])[0]
    texts = {
        code: english | translation.read_area(path)[0]
        for code in translation.languages()
        if (path := translation.area_files(code).get(_AREA))
    }
    own = texts.get(language, english)
    groups: dict[str, list[Entry]] = {}
    for key in english:
        if key.endswith(".names"):
            _, group, anchor, _ = key.split(".")
            others = {code: _names(text[key]) for code, text in texts.items() if code != language}
            definition = own[f"{_AREA}.{group}.{anchor}.definition"]
            groups.setdefault(group, []).append(Entry(anchor, _names(own[key]), definition, others))
    return groups


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]


def _search_entry(entry: Entry) -> SearchEntry:
    synonyms = [*entry.names[1:], *(name for names in entry.others.values() for name in names)]
    return SearchEntry(entry.names[0], entry.anchor, entry.definition, [*dict.fromkeys(synonyms)])


def page(site: Site) -> Page:
    groups = entries(site.lang)
    return Page(
        "handbook/glossary.html",
        site.t("glossary.title"),
        "glossary.html",
        {"groups": groups, "symbols": Layout(site).node(symbol_table(site.data))},
        description=site.t("glossary.summary"),
        section="handbook",
        menu_order=900,
        styles=["assets/css/handbook.css"],
        entries=[
            *(_search_entry(entry) for group in groups.values() for entry in group),
            SearchEntry(site.t("handbook.symbols.title"), "symbols", site.t("glossary.summary")),
        ],
    )
