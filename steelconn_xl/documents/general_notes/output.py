"""The general notes as a workbook and as a PDF."""

import io
import json
from collections.abc import Sequence
from pathlib import Path
from textwrap import wrap
from typing import Any

import xlsxwriter

from ...schedules.own_sheets import GENERAL_NOTES_TITLE
from ...tables.records import CHECKED_WITH
from ...tables.writing.summary_sheet import HEADER, Page
from .content import Basis, Table, conditions

_LAYOUT = Path(__file__).with_name("general_notes.typ")
_LINE_LENGTH = 160
_CELL = {"bottom": 1, "bottom_color": "#D0D5DB"}


def _put_lines(page: Page, sentences: Sequence[str]) -> None:
    for sentence in sentences:
        for line in wrap(sentence, _LINE_LENGTH):
            page.put([line])


def _printed_sheet(book: Any, table: Table, basis: Basis, office: str) -> None:
    page, last = Page(book, table.joint.title[:31]), len(table.headers) - 1
    page.sheet.set_column(0, 0, 22)
    page.sheet.set_column(1, 1, 46)
    page.sheet.set_column(2, last - 1, 10, book.add_format({"align": "center"}))
    page.sheet.set_column(last, last, 36)
    page.sheet.set_row(0, 24)
    page.put([GENERAL_NOTES_TITLE], {"bold": True, "font_size": 16, "font_color": "#1F3A5F"})
    page.put([", ".join(filter(None, (table.joint.title, office)))], {"bold": True})
    _put_lines(page, conditions(basis))
    page.sheet.repeat_rows(page.row)
    page.sheet.freeze_panes(page.row + 1, 1)
    page.sheet.set_row(page.row, 30)
    centred: dict[str, dict[str, Any]] = {chr(65 + column): {"align": "center"} for column in range(2, last)}
    page.put(table.headers, HEADER | {"text_wrap": True}, **centred)
    centred[chr(65 + last - 1)] = {"align": "center", "bold": True}
    for line in table.lines:
        page.put(table.cells(line), _CELL, **centred)
    _put_lines(page, table.footnotes)
    page.sheet.hide_gridlines(2)
    page.sheet.set_landscape()
    page.sheet.set_paper(9)
    page.sheet.fit_to_pages(1, 0)
    page.sheet.set_footer(f"&L{CHECKED_WITH}&RPage &P of &N")


def _joint_table(book: Any, tables: Sequence[Table]) -> None:
    """Every detail under its capacity, as `steelconn check` reads it."""
    rows = [
        {"id": f"{table.joint.name} {line.beam}", "type": table.joint.name, **line.inputs}
        for table in tables
        for line in table.lines
        if line.inputs
    ]
    names, page = list(dict.fromkeys(name for row in rows for name in row)), Page(book, "Joints")
    page.put(names, HEADER)
    for row in rows:
        page.put([row.get(name, "") for name in names])
    page.sheet.set_column(0, 0, 34)
    page.sheet.set_column(1, len(names), 19)
    page.sheet.freeze_panes(1, 1)


def general_workbook(tables: Sequence[Table], basis: Basis, office: str) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for table in tables:
            _printed_sheet(book, table, basis, office)
        _joint_table(book, tables)
    return stream.getvalue()


def _text(cell: object) -> str:
    return f"{cell:g}" if isinstance(cell, int | float) else str(cell)


def general_pdf(tables: Sequence[Table], basis: Basis, office: str) -> bytes:
    import typst

    content = {
        "title": GENERAL_NOTES_TITLE,
        "office": office,
        "footer": CHECKED_WITH,
        "conditions": conditions(basis),
        "tables": [
            {
                "title": table.joint.title,
                "headers": table.headers,
                "footnotes": table.footnotes,
                "rows": [list(map(_text, table.cells(line))) for line in table.lines],
            }
            for table in tables
        ],
    }
    document = typst.compile(_LAYOUT.read_bytes(), sys_inputs={"notes": json.dumps(content)}, pdf_tags=False)
    assert isinstance(document, bytes)
    return document
