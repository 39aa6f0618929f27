"""What the add-in's VBA calls, other than the worksheet functions. An installed add-in holds these names."""

from pathlib import Path
from typing import Any

import xlwings

from ..buttons import press as buttons
from . import exposure
from .exposure import ERROR_MARK, from_excel


def _cells(rows: list[list[Any]]) -> list[list[Any]]:
    return [[from_excel(cell) for cell in row] for row in rows]


@xlwings.func
def place_for_copy(workbook_name, suffix):  # type: ignore[no-untyped-def]
    return buttons.place_for_copy(workbook_name, suffix)


@xlwings.func
@xlwings.arg("source", ndim=2, err_to_str=True)
def press(name, source, target, forces, combine):  # type: ignore[no-untyped-def]
    """The path of the result on the first line, and the message after it. A `source` of one cell is a path."""
    is_path = len(source) == len(source[0]) == 1
    outcome = buttons.press(name, source[0][0] if is_path else _cells(source), target or "", forces or "", combine)
    return "\n".join(outcome)


@xlwings.func
def questions(model):  # type: ignore[no-untyped-def]
    return buttons.questions(model)


@xlwings.func
def file_exists(path):  # type: ignore[no-untyped-def]
    """VBA's own test fails for a name outside the code page."""
    return Path(path).exists()


@xlwings.func
def whole_reason(reason):  # type: ignore[no-untyped-def]
    return exposure.whole_reason(reason)


# An add-in of the first release calls these two. Each gives a temporary workbook's path, or a marked reason.


def _path_or_reason(outcome: buttons.Outcome) -> str:
    return outcome.result or ERROR_MARK + outcome.message


@xlwings.func
def new_sheet(template):  # type: ignore[no-untyped-def]
    return _path_or_reason(buttons.press(template))


@xlwings.func
@xlwings.arg("cells", ndim=2, err_to_str=True)
def check_table(cells):  # type: ignore[no-untyped-def]
    return _path_or_reason(buttons.press("results", _cells(cells)))
