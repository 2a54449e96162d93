"""What surrounds every page."""

BACKGROUND = "getComputedStyle(document.body).backgroundColor"
WHITE = "rgb(255, 255, 255)"


def test_the_language_switch_keeps_page_query_and_anchor(visit):
    page = visit("en/carriages/sbm-07.html?a=1#content")
    page.click(".languages [hreflang=es]")
    page.wait_for_url("**/es/carriages/sbm-07.html?a=1#content")
    assert page.get_attribute("html", "lang") == "es"


def test_the_colours_follow_the_system_until_one_chooses_and_paper_is_white(visit):
    page = visit("en/index.html", color_scheme="dark")
    assert page.evaluate(BACKGROUND) != WHITE
    page.emulate_media(media="print")
    assert page.evaluate(BACKGROUND) == WHITE
    assert page.is_hidden("header")
    page.emulate_media(media="screen")
    page.click("button.scheme")
    page.reload()
    assert page.evaluate(BACKGROUND) == WHITE


def test_the_home_page_leads_to_the_four_things_without_javascript(visit):
    page = visit("it/index.html", java_script_enabled=False)
    assert [way.get_attribute("href") for way in page.locator(".ways a").all()] == [
        "finder.html",
        "calculators/axis.html",
        "calculators/equivalents.html",
        "downloads.html",
    ]
