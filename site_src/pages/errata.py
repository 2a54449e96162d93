"""What the catalogs print wrongly or doubtfully: printed, ours, and why."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from calculators.dataset import Row, Source
from site_src.display.figures import Figures
from site_src.display.kit import data_page
from site_src.display.references import Reference, recorded_value, reference
from site_src.page import Page
from site_src.site import Site

KINDS = ("corrected", "suspect", "noticed")


class Erratum(NamedTuple):
    about: Reference
    value: float | str | None
    source: Source


def _kind(finding: Row) -> str:
    return str(finding["status"]) if finding["status"] in KINDS else "noticed"


def _erratum(site: Site, finding: Row) -> Erratum:
    about = reference(site, finding["table"], finding["id"], finding["column"])
    # A doubt about a whole order number or option is filed under one of its key columns.
    is_figure = finding["table"] in ("carriages", "rails") or finding["column"] in (
        "value",
        "force_n",
    )
    value = recorded_value(site, about, finding["value"]) if is_figure else _code(finding, about)
    source = Source.of({**finding, "status": finding["status"] or "printed", "note": None})
    return Erratum(about, value, source)


def _code(finding: Row, about: Reference) -> str:
    return str(finding["id"]).split("|")[3] if finding["table"] == "options" else about.subject


def pages(site: Site) -> Iterator[Page]:
    # catalog, then kind and reason, then figure: several checks may notice the same one
    found: dict[str | None, dict[tuple[str, str], dict[tuple[str, ...], Erratum]]] = {}
    for finding in sorted(site.data.rows("findings"), key=lambda row: KINDS.index(_kind(row))):
        reasons = found.setdefault(finding["catalog"], {})
        errata = reasons.setdefault((_kind(finding), finding["reason"] or ""), {})
        errata[finding["table"], finding["id"], finding["column"]] = _erratum(site, finding)
    counts: Counter[str] = Counter()
    for reasons in found.values():
        for (kind, _), errata in reasons.items():
            counts[kind] += len(errata)
    yield data_page(
        site,
        "errata.html",
        site.t("records.errata.title"),
        "records/errata.html",
        {"found": found, "counts": counts, "kinds": KINDS},
        shown=Figures(site, lettered=False),
        description=site.t("records.errata.summary"),
        keywords=site.t("records.errata.keywords"),
        section="data",
        menu_order=10,
    )
