from collections.abc import Iterator

from site_src.page import Page
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        "index.html",
        site.t("home.page_title"),
        "home.html",
        description=site.t("home.summary", catalogs=len(site.data.rows("catalogs"))),
        styles=["assets/css/home.css"],
        searchable=False,
    )
