from collections.abc import Iterator

from site_src.handbook.articles import FOLDER, handbook_pages
from site_src.page import Page
from site_src.prose import article_pages
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    articles = list(article_pages(site))
    yield from handbook_pages(site, [page for page in articles if page.path.startswith(FOLDER)])
    yield from (page for page in articles if not page.path.startswith(FOLDER))
