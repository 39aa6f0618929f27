"""What a spreadsheet cell can hold, in one form for every host."""

from dataclasses import dataclass
from typing import Any, TypeGuard

from .wording import printable

_CLASSIC_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#GETTING_DATA")
_NEWER_CODES = ("#SPILL!", "#CONNECT!", "#BLOCKED!", "#UNKNOWN!", "#FIELD!", "#CALC!", "#BUSY!", "#PYTHON!")
ERROR_CODES = frozenset(_CLASSIC_CODES + _NEWER_CODES)


@dataclass(frozen=True)
class CellError:
    """An error value. Hosts turn their own into this on the way in, and this into their own on the way out."""

    code: str = "#VALUE!"
    reason: str = ""

    def __str__(self) -> str:
        return self.code


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def is_error(value: object) -> bool:
    return isinstance(value, CellError) or (isinstance(value, str) and value.strip() in ERROR_CODES)


def is_range(value: object) -> TypeGuard[list[Any] | tuple[Any, ...]]:
    return type(value) is list or type(value) is tuple


def as_rows(value: object) -> list[list[Any]]:
    """A range as rows. A flat list is one row, and a single value is a range of one cell."""
    if not is_range(value):
        return [[value]]
    if value and all(is_range(row) for row in value):
        return [list(row) for row in value]
    return [list(value)]


def filled_cells(value: object) -> list[Any]:
    """The cells of a range that are not blank, in reading order."""
    return [cell for row in as_rows(value) for cell in row if not is_blank(cell)]


def quoted(value: object) -> str:
    """A value as a message shows it: short, and on one line."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, int) and abs(value) > 10**60:
        return "a huge number"
    text = printable(str(value)[:61])
    text = text if len(text) <= 60 else text[:57] + "..."
    return f'"{text}"' if isinstance(value, str) else text
