"""Search, in the browser, from file://."""

import pytest

from tests.site.browsing import Visitor

FNS_30 = "carriages/bshp-steel-fns-30.html"
QUERIES = {
    "en": {
        # Order codes in any spelling
        "R165171320": FNS_30,
        "r1651 713 20": FNS_30,
        "R1651-713-20": FNS_30,
        "1651 713 20": FNS_30,
        "R165121420": "carriages/bshp-steel-fns-25.html",
        "R165122420": "carriages/bshp-steel-fns-25.html",  # no longer sold
        "R205A 713 20": "carriages/compact-line-fns-30.html",
        "KWE-030-FNS-C1-H-1": "carriages/compact-line-fns-30.html",
        "R2055 703 31, 1 676 mm": "rails/compact-line-r2055-30.html",
        "R160573331": "rails/bshp-r1605-3-30.html",
        "R3417 008 02": "#r3417-008-02",
        "hk6308a": "#hk6308a",
        # Codes with their options
        "RV43G-4A-N": "carriages/rollon-rv43g-4a.html",
        "nsw28-4b-2rs-n": "carriages/rollon-nsw28-4b.html",
        "NSW28-3-2RS": "carriages/rollon-nsw28-3.html",
        "TLC-04560/2/NSW28-4B-2Z-N": "carriages/rollon-nsw28-4b.html",
        "TLV-43-05680-N": "rails/compact-rail-tlv-43.html",
        "SBI20 SL N 1 MF ZZ K1 R": "carriages/sbi-20-sl.html",
        "SBI20SL-1-K1-1500-N": "carriages/sbi-20-sl.html",
        "SBR35 FL N TS 2 K2 4000 J2 P AR II": "carriages/sbr-35-fl.html",
        # Designations and their fragments
        "25FL": "carriages/sbi-25-fl.html",
        "43G-3": "carriages/rollon-rv43g-3.html",
        "sbm7": "carriages/sbm-07.html",
        "FNS 30": FNS_30,
        "bshp 30 fns": FNS_30,
        "bns 20/40": "carriages/bshp-steel-bns-20-40.html",
        "rollon": "series/compact-rail",
        "compact line": "series/compact-line.html",
        # Words, and small typos
        "preload": "handbook/preload.html",
        "lubricaton": "handbook/lubrication.html",
        "acuracy": "handbook/accuracy.html",
        "size an axis": "calculators/axis.html",
        "bellows length": "calculators/bellows.html",
        "errata": "errata.html",
        "csv": "downloads.html",
        "precarico": "handbook/preload.html",
    },
    "it": {
        "R165171320": FNS_30,
        "rigidita": "handbook/glossary.html#",
        "patin": "handbook/glossary.html#carriage",
        "precarico": "handbook/preload.html",
        "precarioc": "handbook/preload.html",
        "précharge": "handbook/preload.html",
        "durata": "handbook/life.html",
        "lubrication": "handbook/lubrication.html",
    },
    "fr": {
        "precharge": "handbook/preload.html",
        "PRÉCHARGE": "handbook/preload.html",
        "duree de vie": "calculators/life.html",
        "preload": "handbook/preload.html",
        "pattino": "handbook/glossary.html#carriage",
    },
    "es": {
        "precision": "handbook/accuracy.html",
        "lubricacion": "handbook/lubrication.html",
        "vida util": "handbook/life.html",
        "sbi 25-fl": "carriages/sbi-25-fl.html",
    },
}


def first_hits(page, query):
    page.fill("form.search input", query)
    page.wait_for_function(
        "query => document.querySelector('.hits').dataset.query === query", arg=query
    )
    return page.eval_on_selector_all("a[data-search-hit]", "hits => hits.map(a => a.href)")[:3]


@pytest.fixture(scope="module")
def search_pages(browser, site):
    with Visitor(browser, site.as_uri()) as visit:
        yield {lang: visit(f"{lang}/search.html") for lang in QUERIES}


@pytest.mark.parametrize(
    ("lang", "query", "wanted"),
    [(lang, *case) for lang, cases in QUERIES.items() for case in cases.items()],
)
def test_the_right_page_is_among_the_first_three(search_pages, lang, query, wanted):
    hits = first_hits(search_pages[lang], query)
    assert [hit for hit in hits if wanted in hit and f"/{lang}/" in hit], hits


def test_a_query_in_the_address_is_answered_and_stays_text(visit):
    page = visit("en/search.html?q=R1651+713+20")
    assert page.wait_for_selector("a[data-search-hit]").get_attribute("href").endswith(FNS_30)
    query = "R16 51<img src=x onerror=alert(1)>$&"
    first_hits(page, query)
    assert f"Decode “{query}”" in page.inner_text(".hits")
    assert page.locator("article img").count() == 0
    assert first_hits(page, "qqqzzzxxx") == []
    assert page.inner_text("#search-page p") == "No page matches."


def test_the_index_loads_only_when_the_keyboard_asks_for_it(visit):
    page = visit("en/carriages/sbm-07.html")
    assert not [url for url in visit.requests if "search-index" in url or "minisearch" in url]
    page.keyboard.press("/")
    page.keyboard.type("r165171320")
    page.wait_for_selector(".hits[data-query=r165171320] a")
    page.keyboard.press("Escape")
    assert page.is_hidden(".panel")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url(f"**/en/{FNS_30}")
