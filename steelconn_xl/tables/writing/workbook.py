"""The results workbook. XlsxWriter makes it with headers only, and the rows are then put into its sheets."""

import io
import re
import shutil
import zipfile
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple

import xlsxwriter

from ...schedules.headings import column_letters
from ...schedules.own_sheets import CASE_HEADERS, CHECK_HEADERS
from ...schedules.rows import Layout
from ..records import CHECKED_WITH, result_headers
from ..summary import Summary
from .bill_sheet import BILL_SHEET, write_bill
from .form import Contents, Written, input_headers
from .reading_sheet import READING_SHEET, write_readings
from .sheet_rows import STYLES, VERDICT_COLUMNS, WRAPPED_WIDTHS, SharedTexts, SheetForm, verdict_place
from .summary_sheet import HEADER, STATUS_STYLES, write_summary

ROWS_ON_A_SHEET = 1_048_575  # Below its header.

_FORMATS: dict[str, dict[str, Any]] = STATUS_STYLES | {
    "ratio": {"num_format": "0.000", "align": "center"},
    "figure": {"num_format": "#,##0.0##", "align": "right", "indent": 1},
    "input": {"align": "center"},
    "wrapped": {"text_wrap": True},
    "date": {"num_format": "yyyy-mm-dd"},
}
_WIDTHS = {"id": 12, "type": 23, "check": 36, "defaults": 60, "case": 24, "source": 24}
_WIDTHS |= {"case_forces": 50, "case_source": 36, "checked_with": 48, "member": 14, "clause": 12, "basis": 90}
_WIDTHS |= dict.fromkeys(("section", "beam", "column", "support", "support_face", "seat", "clip", "cleat"), 16)
_WIDTHS |= {"status": 9, "detail": 9, **WRAPPED_WIDTHS}
_WIDTHS["extra"] = 16  # The office's own columns hold words and dates, and a date that does not fit shows as ###.
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\\x00-\x1f]")
_TEXT_FILE = re.compile(r"(?i).*\.(csv|tsv|txt|tab|xlsx|xlsm|xls)")


@dataclass
class _Page:
    """One sheet's rows, waiting in a temporary file."""

    file: IO[bytes]
    rows: int = 0


class _Column(NamedTuple):
    header: str
    width: int
    is_added: bool


@dataclass
class _LongTable:
    name: str
    columns: list[_Column]
    pages: list[_Page]
    # How many of the columns are printed, if not all.
    printed: int = 0


def _width(header: str, meaning: str = "") -> int:
    return max(_WIDTHS.get(meaning or header.partition(" (")[0].casefold(), 0), min(len(header), 30) + 4)


def _added(headers: Sequence[str]) -> list[_Column]:
    return [_Column(header, _width(header), True) for header in headers]


def _results_table(name: str, layout: Layout, contents: Contents) -> _LongTable:
    meanings = {layout.columns.id: "id", layout.columns.type: "type"} | dict.fromkeys(layout.columns.extra, "extra")
    kept = zip(layout.columns.kept, input_headers(layout, contents.more_columns), strict=True)
    given = [_Column(header, _width(header, meanings.get(column, "")), False) for column, header in kept]
    added, at = _added(result_headers(contents.with_forces)), verdict_place(layout.columns)
    first = given[:at] + _added(contents.more_columns) + added[:VERDICT_COLUMNS]
    columns = first + given[at:] + added[VERDICT_COLUMNS:]
    return _LongTable("Results" if _TEXT_FILE.fullmatch(name) else name, columns, [], printed=len(first))


class WorkbookWriter:
    def __init__(self, contents: Contents, path: Path, stack: ExitStack) -> None:
        self.form, self._contents, self._path, self._stack = SheetForm(contents), contents, path, stack
        tables = zip(contents.names, contents.layouts, strict=True)
        self._results = [_results_table(name, layout, contents) for name, layout in tables]
        self._cases = _LongTable("Cases", _added(CASE_HEADERS), [])
        self._checks = _LongTable("Checks", _added(CHECK_HEADERS), [])
        self._texts = SharedTexts()

    def add(self, table: int, written: Written) -> None:
        for target, rows in (
            (self._results[table], self._texts.whole_results(written)),
            (self._cases, written.cases),
            (self._checks, written.checks),
        ):
            while rows:
                if not target.pages or target.pages[-1].rows == ROWS_ON_A_SHEET:
                    # Beside the output, where there must be room anyway.
                    target.pages.append(_Page(self._stack.enter_context(TemporaryFile(dir=self._path.parent))))  # noqa: SIM115
                page = target.pages[-1]
                room = ROWS_ON_A_SHEET - page.rows
                page.file.write("".join(rows[:room]).encode())
                page.rows, rows = page.rows + len(rows[:room]), rows[room:]

    def finish(self, summary: Summary) -> None:
        shell = io.BytesIO()
        book = xlsxwriter.Workbook(shell, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
        book.set_properties({"title": "Joint check", "comments": CHECKED_WITH})
        # The styles and the texts are numbered now, as the rows already written expect.
        for style in STYLES:
            book.add_format(_FORMATS[style] | {"valign": "top"})._get_xf_index()
        for text in self._texts.listed:
            book.str_table._get_shared_string_index(text)
        write_summary(book, summary, self._contents)
        pages = {}
        for table in (*self._results, self._cases, self._checks):
            for page in table.pages:
                _add_sheet(book, table, page.rows)
                pages[f"xl/worksheets/sheet{len(book.worksheets())}.xml"] = table, page
        if self._contents.more_columns and pages:
            # What design or a search for capacity found is what the reader has come for.
            book.worksheets()[1].activate()
        if summary.billed:
            write_bill(book, summary.billed, _free_name(book, BILL_SHEET))
        write_readings(book, summary.readings, _free_name(book, READING_SHEET))
        book.close()
        with zipfile.ZipFile(shell) as parts, zipfile.ZipFile(self._path, "w", zipfile.ZIP_DEFLATED, True, 1) as whole:
            for name in parts.namelist():
                if name in pages:
                    _write_with_rows(whole, name, parts.read(name), *pages[name])
                else:
                    whole.writestr(name, parts.read(name))


def _free_name(book: Any, wanted: str) -> str:
    taken = {sheet.name.casefold() for sheet in book.worksheets()} | {"history"}
    name = stem = _NOT_IN_A_NAME.sub(" ", wanted)[:31].strip("' ") or "Results"
    number = 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem[:24]} ({number})"
    return name


def _add_sheet(book: Any, table: _LongTable, rows: int) -> None:
    sheet = book.add_worksheet(_free_name(book, table.name))
    given = book.add_format(HEADER | {"bg_color": "#DDE3EA", "font_color": "#000000", "align": "center"})
    for index, column in enumerate(table.columns):
        sheet.write_string(0, index, column.header, book.add_format(HEADER) if column.is_added else given)
        sheet.set_column(index, index, column.width)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, rows, len(table.columns) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.set_margins(0.4, 0.4)
    sheet.fit_to_pages(1, 0)
    if table.printed:
        # Every input would need a page several times as wide; the report prints those.
        sheet.print_area(0, 0, rows, table.printed - 1)
    sheet.repeat_rows(0)
    sheet.set_footer(f"&L{CHECKED_WITH}&RPage &P of &N")


def _write_with_rows(whole: zipfile.ZipFile, name: str, shell: bytes, table: _LongTable, page: _Page) -> None:
    extent = f'<dimension ref="A1:{column_letters(len(table.columns) - 1)}{page.rows + 1}"/>'
    head, end, tail = re.sub(rb"<dimension [^>]*>", extent.encode(), shell, count=1).partition(b"</sheetData>")
    with whole.open(name, "w", force_zip64=page.file.tell() > 2**30) as part:
        part.write(head)
        page.file.seek(0)
        shutil.copyfileobj(page.file, part, 2**20)
        part.write(end + tail)
