from collections.abc import Iterator

from site_src.page import Page
from site_src.prose import article_pages
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    yield from article_pages(site)
