"""Open a PDF, choose its pages and read them one at a time."""

import logging
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from pdfminer.pdfdocument import PDFPasswordIncorrect
from pdfplumber.page import Page
from pdfplumber.pdf import PDF
from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException

from extract.document import Document
from extract.errors import ExtractError
from extract.readers.limits import MAX_PAGE_OBJECTS, MAX_PAGES, refuse_over
from extract.readers.pdf.content import UNREADABLE, read_content
from extract.readers.pdf.continuation import join_pages
from extract.readers.pdf.layout import Block, lay_out

Progress = Callable[[str], None]

_PAGE_RANGE = re.compile(r"(\d{1,9})(-(\d{1,9})?)?", re.ASCII)
_PROGRESS_STEP = 10

# pdfminer warns about harmless oddities in most real files.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(path: Path, password: str | None, pages: str | None, progress: Progress) -> Document:
    try:
        with path.open("rb") as file:
            every_page = _pages_of(PDF(file, stream_is_external=True, password=password))
            numbers = choose_pages(pages, len(every_page), str(path))
            refuse_over(MAX_PAGES, len(numbers), "pages", str(path), "choose some with --pages")
            return join_pages(
                _read_pages([every_page[n - 1] for n in numbers], str(path), progress)
            )
    except (PdfminerException, MalformedPDFException) as error:
        if error.args and isinstance(error.args[0], PDFPasswordIncorrect | UnicodeError):
            cause = "the password is wrong" if password else "give its password with --password"
            raise ExtractError(f"{path}: the PDF is locked; {cause}") from error
        raise ExtractError(
            f"{path}: the file is damaged, cut off or not a PDF ({error})"
        ) from error


def _pages_of(pdf: PDF) -> list[Page]:
    try:
        pages = pdf.pages
    except (TypeError, ValueError, IndexError) as error:
        raise MalformedPDFException("a page has no valid size") from error
    if not pages:
        raise MalformedPDFException("it has no pages")
    return pages


def choose_pages(pages: str | None, count: int, name: str) -> list[int]:
    """The page numbers that a list such as `3-7,12,40-` names."""
    if pages is None or pages == "all":
        return list(range(1, count + 1))
    chosen: set[int] = set()
    for item in re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", pages).strip(", ")):
        match = _PAGE_RANGE.fullmatch(item)
        if not match:
            raise ExtractError(f"--pages: “{item}” is not a page or a range such as 3-7")
        first = int(match[1])
        last = int(match[3] or count) if match[2] else first
        if min(first, last) < 1 or max(first, last) > count:
            raise ExtractError(f"--pages {item}: {name} has pages 1 to {count}")
        if last < first:
            raise ExtractError(f"--pages {item}: the range runs backwards")
        chosen.update(range(first, last + 1))
    return sorted(chosen)


def _read_pages(
    pages: list[Page], name: str, progress: Progress
) -> Iterator[tuple[int, list[Block]]]:
    textless: list[int] = []
    garbled: list[int] = []
    for done, page in enumerate(pages):
        if len(pages) > 1 and done % _PROGRESS_STEP == 0:
            progress(f"{name}: page {page.page_number} ({done + 1} of {len(pages)})")
        content = read_content(page)
        page.close()
        texts = [g.text for glyphs in content.glyphs.values() for g in glyphs if g.text.strip()]
        place = f"{name}, page {page.page_number}"
        refuse_over(
            MAX_PAGE_OBJECTS,
            len(texts) + len(content.paths),
            "glyphs and strokes",
            place,
            "leave the page out with --pages",
        )
        if not texts:
            textless.append(page.page_number)
        elif texts.count(UNREADABLE) * 2 > len(texts):
            garbled.append(page.page_number)
        yield page.page_number, lay_out(content)
    problems = {
        "no text, as in a scan; run OCR on it first": textless,
        "fonts that do not say which characters they draw; run OCR on it first": garbled,
    }
    notices = [f"{name}: {_listed(found)} {cause}" for cause, found in problems.items() if found]
    if len(textless) + len(garbled) == len(pages):
        raise ExtractError("\n".join(notices))
    for notice in notices:
        progress(notice)


def _listed(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return f"page {numbers[0]} has"
    more = f" and {len(numbers) - 10} more" if len(numbers) > 10 else ""
    return f"pages {', '.join(map(str, numbers[:10]))}{more} have"
