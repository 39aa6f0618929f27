"""A model's joint table as a workbook or as CSV."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from ...errors import InputError
from ...files import atomic_path
from ...inputs.fields import Field
from ...joints import find_joint
from ...schedules.own_sheets import UNSCHEDULED_TITLE
from ..writing.summary_sheet import HEADER
from ..writing.text import csv_line
from .answers import MEMBERS_STEELS
from .rows import LABEL, LINKS, MODEL_SECTIONS, NODE, NOTES, OPPOSITE, PLACE, TO_SETTLE, WHAT, Schedule

UNSCHEDULED_SHEET = "Not scheduled"
_UNSCHEDULED_HEADERS = (
    *("Mark", "What it is", "Node", "Members", "Why it has no row"),
    *("Sections", "Sections in the model", "Steel", "Face", "Opposite"),
)
_MEMBERS_FIRST = ("beam", "other_beam", "section", "support", "column", "upper_column", "support_face", "opposite_beam")
_LAST = (NODE, LABEL, OPPOSITE, MODEL_SECTIONS, *PLACE, NOTES)
_TO_FILL = {"bg_color": "#FFEB9C", "border": 1, "border_color": "#D9D9D9"}
_WIDEST, _ROWS_MEASURED = 60, 2000


def require_known_kind(path: Path) -> None:
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{path}: a joint table is written as .xlsx or .csv")


def _columns(schedule: Schedule) -> list[str]:
    used: dict[str, None] = {}
    for row in schedule.rows:
        used |= {name: None for name, cell in row.cells.items() if cell != "" or name in row.unsettled}
    first = ("id", "type", WHAT, *_MEMBERS_FIRST, *MEMBERS_STEELS)
    inputs = [name for name in used if name not in (*first, TO_SETTLE, *LINKS, *_LAST)]
    return [name for name in (*first, *inputs, TO_SETTLE, *LINKS, *_LAST) if name in used or name in first[:2]]


def _fields(schedule: Schedule) -> dict[str, Field]:
    types = dict.fromkeys(row.cells["type"] for row in schedule.rows if row.cells["type"])
    return {name: field for each in types for name, field in find_joint(each).fields.items()}


def _lay_out(sheet: Any, top: int, rows: Sequence[Sequence[object]]) -> None:
    """`rows` start with the headers, which are in row `top`."""
    for column, cells in enumerate(zip(*rows[:_ROWS_MEASURED], strict=True)):
        sheet.set_column(column, column, min(_WIDEST, max(len(str(cell)) for cell in cells) + 4))
    sheet.freeze_panes(top + 1, 1)
    sheet.autofilter(top, 0, top + len(rows) - 1, len(rows[0]) - 1)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)


def _write_joints(book: Any, schedule: Schedule, names: list[str], table: list[list[object]]) -> None:
    sheet, header, to_fill = book.add_worksheet("Joints"), book.add_format(HEADER), book.add_format(_TO_FILL)
    _lay_out(sheet, 0, table)
    sheet.write_row(0, 0, names, header)
    for number, (row, cells) in enumerate(zip(schedule.rows, table[1:], strict=True), 1):
        for column, (name, cell) in enumerate(zip(names, cells, strict=True)):
            if name in row.unsettled:
                sheet.write(number, column, cell, to_fill)
            elif cell != "":
                (sheet.write_string if isinstance(cell, str) else sheet.write_number)(number, column, cell)
    fields, to_choose = _fields(schedule), {name for _, name in schedule.needed}
    for column, name in enumerate(names):
        if name in to_choose and name in fields and 0 < len(",".join(fields[name].choices)) < 255:
            choices = {"validate": "list", "source": list(fields[name].choices), "show_error": False}
            sheet.data_validation(1, column, len(schedule.rows), column, choices)


def _write_workbook(path: Path, schedule: Schedule, names: list[str], table: list[list[object]]) -> None:
    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(path, options) as book:
        _write_joints(book, schedule, names, table)
        if schedule.unscheduled:
            sheet = book.add_worksheet(UNSCHEDULED_SHEET)
            _lay_out(sheet, 2, [_UNSCHEDULED_HEADERS, *schedule.unscheduled])
            sheet.write_string(0, 0, UNSCHEDULED_TITLE, book.add_format({"bold": True, "font_size": 12}))
            sheet.write_row(2, 0, _UNSCHEDULED_HEADERS, book.add_format(HEADER))
            for number, each in enumerate(schedule.unscheduled, 3):
                sheet.write_row(number, 0, each)


def unscheduled_path(path: Path) -> Path:
    """Where the list goes beside a CSV file."""
    return path.with_suffix(".unscheduled.csv")


def write_schedule(schedule: Schedule, path: Path, model: Path) -> None:
    names = _columns(schedule)
    table: list[list[object]] = [list(names), *([row.cells.get(name, "") for name in names] for row in schedule.rows)]
    with atomic_path(path, [model]) as partial:
        if path.suffix.lower() == ".xlsx":
            _write_workbook(partial, schedule, names, table)
            return
        partial.write_bytes("".join(map(csv_line, table)).encode("utf-8-sig"))
        if schedule.unscheduled or unscheduled_path(path).exists():
            listing = [(UNSCHEDULED_TITLE,), _UNSCHEDULED_HEADERS, *schedule.unscheduled]
            with atomic_path(unscheduled_path(path), [model]) as second:
                second.write_bytes("".join(map(csv_line, listing)).encode("utf-8-sig"))
