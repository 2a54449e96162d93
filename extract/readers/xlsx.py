"""Read the visible sheets of an Excel workbook. A sheet's name is a heading above its rows."""

import re
import warnings
import zipfile
import zlib
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import Cell, MergedCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.worksheet.worksheet import Worksheet

from extract.document import Document, Row, Table
from extract.errors import ExtractError
from extract.readers.limits import MAX_ROWS, MAX_SHEET_CELLS, MAX_TEXT_BYTES, refuse_over
from extract.readers.sheet import sheet_blocks

_SCRIPT_TAGS = {"superscript": "sup", "subscript": "sub"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, KeyError, ValueError, TypeError, SyntaxError, OSError)


def read_xlsx(path: Path) -> Document:
    values, formulas = _load(path, data_only=True), _load(path, data_only=False)
    blocks: list[Table | Row] = []
    for sheet in values.worksheets:
        if sheet.sheet_state == "visible":
            blocks.append(Row(1, (sheet.title,)))
            blocks += (
                replace(block, heading=block.heading or sheet.title)
                if isinstance(block, Table)
                else block
                for block in sheet_blocks(_rows(sheet, formulas[sheet.title], str(path)))
            )
    return Document(tuple(blocks))


def _load(path: Path, data_only: bool) -> Workbook:
    with path.open("rb") as file, warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it drops; no cell is affected.
        warnings.simplefilter("ignore")
        try:
            parts = zipfile.ZipFile(file).infolist()
            size = sum(part.file_size for part in parts if part.filename.endswith(".xml"))
            refuse_over(MAX_TEXT_BYTES, size, "unpacked bytes", str(path))
            return load_workbook(file, data_only=data_only, rich_text=True)
        except ExtractError:
            raise
        except _DAMAGE as error:
            raise ExtractError(
                f"{path}: the file is damaged, locked or no workbook; save it again as XLSX"
            ) from error


def _rows(sheet: Worksheet, formulas: Worksheet, name: str) -> dict[int, list[str]]:
    place = f"{name}, sheet {sheet.title}"
    refuse_over(MAX_ROWS, sheet.max_row, "rows", place)
    refuse_over(MAX_SHEET_CELLS, sheet.max_row * sheet.max_column, "cells", place)
    pairs = zip(sheet.iter_rows(), formulas.iter_rows(), strict=True)
    return {
        line: [_text(cell, formula) for cell, formula in zip(*pair, strict=True)]
        for line, pair in enumerate(pairs, start=1)
    }


def _text(cell: Cell | MergedCell, formula: Cell | MergedCell) -> str:
    value = cell.value
    if value is None:
        # A formula that was never calculated is shown, so that it is not taken for a blank.
        return str(formula.value) if formula.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, CellRichText):
        return "".join(map(_rich_part, value))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, cell.number_format)
    return str(value)


def _rich_part(part: str | TextBlock) -> str:
    if isinstance(part, str):
        return part
    tag = _SCRIPT_TAGS.get(str(part.font.vertAlign))
    return f"<{tag}>{part.text}</{tag}>" if tag else str(part.text)


def _number(value: float, number_format: str) -> str:
    number = Decimal(f"{value:.15g}")
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{(number * 100).normalize():f} %"
    text = f"{number:f}"
    if re.fullmatch("0+", number_format):
        text = text.zfill(len(number_format))
    # A recipe may say that a point groups thousands; 1.2340 cannot be misread as 1234.
    return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text
