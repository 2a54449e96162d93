"""Read a CSV file, whichever of the usual delimiters its spreadsheet chose."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from extract.document import Document
from extract.errors import ExtractError
from extract.readers.sheet import sheet_blocks

# A comma comes last: where another mark splits the rows as evenly, commas are decimal marks.
_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?(?=\n)', re.IGNORECASE)
_SAMPLE_ROWS = 200


def read_csv(text: str, name: str) -> Document:
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() :]
    rows: dict[int, list[str]] = {}
    line = 1
    try:
        delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda d: _evenness(text, d))
        reader = csv.reader(
            io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=delimiter != "\t"
        )
        for cells in reader:
            rows[line] = cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise ExtractError(
            f"{name}, line {line}: a quoted cell is not closed properly ({error})"
        ) from error
    return Document(sheet_blocks(rows))


def _evenness(text: str, delimiter: str) -> float:
    """How well the delimiter cuts the first rows into equally many cells."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    widths = Counter(len(cells) for cells in islice(reader, _SAMPLE_ROWS) if len(cells) > 1)
    return widths.total() + max(widths.values(), default=0) / _SAMPLE_ROWS
