"""The sheet "How it was read": each column, note, unusual row and load case, and what was done with it."""

from collections.abc import Sequence
from math import ceil
from typing import Any

from ...schedules.own_sheets import READING_TITLE
from ...schedules.record import CASES, COLUMNS, NOTES, ROWS, Reading
from ..records import CHECKED_WITH
from .form import LINE_HEIGHT
from .summary_sheet import HEADER, Page

READING_SHEET = "How it was read"
_WIDTHS = (28, 44, 62, 20, 16, 22)
_HEADERS = {
    COLUMNS: ("where", "heading", "what was done", "input", "unit", "sign"),
    NOTES: ("where", "text", "what was done"),
    ROWS: ("where", "found", "what was done"),
    CASES: ("where", "case", "what was done"),
}
_NONE_FOUND = {
    COLUMNS: "None.",
    NOTES: "No title, comment, page header or other sheet speaks of units, signs or factoring.",
    ROWS: "No row is hidden or struck through, and no sheet was passed over.",
    CASES: "Each joint was checked under the loads in its own row.",
}
_CELL = {"text_wrap": True, "bottom": 1, "bottom_color": "#D0D5DB"}
_MOST_LINES = 5000


def write_readings(book: Any, readings: Sequence[Reading], name: str) -> None:
    page = Page(book, name)
    for column, width in enumerate(_WIDTHS):
        page.sheet.set_column(column, column, width)
    page.sheet.set_row(0, 24)
    page.put([READING_TITLE], {"bold": True, "font_size": 16, "font_color": "#1F3A5F"})
    page.put(["Unless a line below says otherwise, numbers were read in mm, kN, kN·m and MPa, and loads as factored."])
    for topic, headers in _HEADERS.items():
        own = [reading for reading in readings if reading.topic == topic]
        page.heading(topic + f": the first {_MOST_LINES:,} of {len(own):,}" * (len(own) > _MOST_LINES))
        page.put(headers if own else [_NONE_FOUND[topic]], HEADER if own else None)
        for reading in own[:_MOST_LINES]:
            cells = [text[:1000] for text in reading[1 : 1 + len(headers)]]
            lines = max(ceil(len(cell) / width) for cell, width in zip(cells, _WIDTHS, strict=False))
            page.sheet.set_row(page.row, LINE_HEIGHT * min(max(lines, 1), 20))
            page.put(cells, _CELL)
    page.sheet.hide_gridlines(2)
    page.sheet.set_landscape()
    page.sheet.set_paper(9)
    page.sheet.fit_to_pages(1, 0)
    page.sheet.set_footer(f"&L{CHECKED_WITH}&RPage &P of &N")
