from collections.abc import Iterator

from site_src.page import Page
from site_src.site import Site


def pages(site: Site) -> Iterator[Page]:
    for series in site.data.rows("series"):
        yield Page(
            f"series/{series['id']}.html",
            series["name"],
            "series.html",
            {"carriages": site.data.find("carriages", series=series["id"])},
            description=series["maker"],
            section="parts",
        )
