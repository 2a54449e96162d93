from collections.abc import Iterator

from site_src.page import Page
from site_src.site import Site

UNITS = {
    "n": "N",
    "nm": "N·m",
    "mm": "mm",
    "kg": "kg",
    "km": "km",
    "s": "m/s",
    "s2": "m/s²",
    "c": "°C",
}


def pages(site: Site) -> Iterator[Page]:
    for carriage in site.data.rows("carriages"):
        sources = site.data.sources("carriages", carriage["id"])
        figures = [
            (column, carriage[column], UNITS.get(column.rpartition("_")[2], ""), source)
            for column, source in sources.items()
        ]
        yield Page(
            f"carriages/{carriage['id']}.html",
            carriage["designation"],
            "carriage.html",
            {"carriage": carriage, "figures": figures},
            description=carriage["maker"],
            section="parts",
        )
