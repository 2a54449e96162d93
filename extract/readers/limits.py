"""How much a document may hold. All are far above any real catalog."""

from extract.errors import ExtractError

MAX_TEXT_BYTES = 50_000_000
MAX_PDF_BYTES = 500_000_000
MAX_PAGES = 2_000
MAX_PAGE_OBJECTS = 300_000
MAX_ROWS = 200_000
MAX_SHEET_CELLS = 5_000_000


def refuse_over(limit: int, count: int, what: str, place: str, advice: str = "") -> None:
    if count > limit:
        ending = f"; {advice}" if advice else ""
        raise ExtractError(f"{place}: {count:,} {what} are over the limit of {limit:,}{ending}")
