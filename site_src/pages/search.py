from collections.abc import Iterator

from site_src.page import Page
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    yield Page("search.html", site.t("common.frame.search"), "search.html", searchable=False)
