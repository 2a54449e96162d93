from collections.abc import Iterator

from site_src.building.licences import COMPONENTS
from site_src.display.figures import MARKS
from site_src.page import Page
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        "about.html",
        site.t("about.title"),
        "about.html",
        {"components": COMPONENTS, "statuses": {"printed": "", **MARKS, "missing": ""}},
        description=site.t("about.summary"),
        section="data",
        menu_order=900,
    )
