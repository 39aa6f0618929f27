"""Rows of results as the XML of a worksheet. No library writes cells fast enough for a whole building.

Rows and cells carry no addresses, which the format allows, so any process can write any row. Text is always written as
a string, and so is never taken for a formula.
"""

import datetime
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import ceil, trunc
from typing import Any, NamedTuple

from ...joints.base.results import Result
from ...reading.sheet import LONGEST_CELL
from ...schedules.columns import SIZES, Columns
from ...schedules.headings import SPANNED
from ...schedules.own_sheets import CASE_HEADERS, CHECK_HEADERS
from ..checking import Checked
from ..records import CHECKED_WITH, DESIGN_CHOSE, case_cells, case_rows, check_rows, more_cells
from .form import LINE_HEIGHT, Contents, Written

# The workbook's styles, in the order of their numbers from 1.
STYLES = ("PASS", "FAIL", "ERROR", "ratio", "figure", "date", "input", "wrapped")
_STYLE = {name: f' s="{number}"' for number, name in enumerate(STYLES, 1)}
_BLANK, _INPUT, _RATIO = "<c/>", _STYLE["input"], _STYLE["ratio"]
# How many of the results stand beside the id and type, where a wide table would hide them at its far end.
VERDICT_COLUMNS = 5
WRAPPED_WIDTHS = {"governing": 26, "notes": 56, "sizes": 36, "limited_by": 30}
_TALLEST_ROW = 409  # Points.
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(?:\.\d{1,15})?", re.ASCII)
_DAY_ZERO = datetime.datetime(1899, 12, 30)
# Stands in a row for its cell of defaults. No cell can hold it, since XML cannot.
_DEFAULTS_GO_HERE = "\0"
_MOST_SHARED = 10_000


def _escaped(found: re.Match[str]) -> str:
    return "\ufffd" if "\ud800" <= found[0] <= "\udfff" else f"_x{ord(found[0]):04X}_"


def text_cell(text: str, style: str = "") -> str:
    if not text:
        return _BLANK
    text = text[:LONGEST_CELL].replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    if "_x" in text or not text.isprintable():
        text = _NOT_XML.sub(_escaped, text)
    space = ' xml:space="preserve"' if text[0].isspace() or text[-1].isspace() else ""
    return f'<c{style} t="inlineStr"><is><t{space}>{text}</t></is></c>'


_repeated_text = lru_cache(maxsize=4096)(text_cell)


def _cell(cell: Any, style: str = "") -> str:
    if isinstance(cell, bool):
        return f'<c t="b"><v>{cell:d}</v></c>'
    if isinstance(cell, int | float) and cell - cell == 0:
        return f"<c{style}><v>{cell!r}</v></c>"
    if isinstance(cell, datetime.date) and cell.year > 1900:
        moment = cell if isinstance(cell, datetime.datetime) else datetime.datetime(cell.year, cell.month, cell.day)
        return f"<c{_STYLE['date']}><v>{(moment - _DAY_ZERO) / datetime.timedelta(days=1)!r}</v></c>"
    return _BLANK if cell is None else _repeated_text(str(cell))


def _shared_cell(number: int) -> str:
    return f'<c t="s"><v>{number}</v></c>'


class SharedTexts(dict[str, str]):
    """The cell for each of our own texts. `listed` are the workbook's first shared strings, which these point to."""

    def __init__(self) -> None:
        super().__init__({"": _BLANK})
        self.listed = [CHECKED_WITH]

    def __missing__(self, text: str) -> str:
        if len(self.listed) == _MOST_SHARED:
            return text_cell(text)
        self[text] = _shared_cell(len(self.listed))
        self.listed.append(text)
        return self[text]

    def whole_results(self, written: Written) -> list[str]:
        """The rows with their cells of defaults put in. Only the process that writes the file can number those."""
        pairs = zip(written.results, written.defaults, strict=True)
        return [row.replace(_DEFAULTS_GO_HERE, self[defaults]) for row, defaults in pairs]


# Every row ends with `CHECKED_WITH`, the first of the shared strings.
_ROW_END = f"{_shared_cell(0)}</row>"


def _wrapped_cells(*cells: object) -> str:
    """Printed text is never cut off."""
    return "".join(
        _repeated_text(cell, _STYLE["wrapped"]) if isinstance(cell, str) else _capacity(cell) for cell in cells
    )


def _capacity(cell: object) -> str:
    """Cut to the three decimals that are shown, since the joint would fail under a figure that was rounded up."""
    return _cell(trunc(1000 * cell) / 1000 if isinstance(cell, float) else cell, _STYLE["figure"])


def _row_start(governing: str, notes: str, sizes: str) -> str:
    """A row as tall as its wrapped text, since a program fits only the rows that it has written itself."""
    widths = WRAPPED_WIDTHS
    full_lines = max(len(governing) / widths["governing"], len(notes) / widths["notes"], len(sizes) / widths["sizes"])
    # Whole words leave about a tenth of each line empty.
    lines = ceil(full_lines / 0.9)
    return f'<row ht="{min(LINE_HEIGHT * lines, _TALLEST_ROW)}" customHeight="1">' if lines > 1 else "<row>"


class _Verdict(NamedTuple):
    """The start of a row, its cell of status, and the cells that follow its utilisation."""

    row_start: str
    status: str
    reasons: str


@lru_cache(maxsize=1024)
def _verdict(status: str, governing: str, clause: str, notes: str, choices: str = "", sizes: str = "") -> _Verdict:
    reasons = _wrapped_cells(governing, clause, f"{notes} {choices}".strip() if choices else notes)
    return _Verdict(_row_start(governing, notes, sizes), _repeated_text(status, _STYLE[status]), reasons)


def _notes_and_choices(result: Result) -> tuple[str, str]:
    """What design chose is in the row's own cells too, so it goes last, and the row does not grow for it."""
    choices = [sentence for sentence in result.problems if sentence.startswith(DESIGN_CHOSE)]
    others = tuple(sentence for sentence in result.problems if sentence not in choices)
    return result._replace(problems=others).notes, "".join(choices)


class _InputCells(dict[Any, str]):
    """The XML of the cells met so far. A number in a text file becomes a number again, but 007 stays text."""

    def __missing__(self, cell: Any) -> str:
        if type(cell) is str:
            xml = f"<c{_INPUT}><v>{cell}</v></c>" if _NUMBER.fullmatch(cell) else text_cell(cell, _INPUT)
        else:
            xml = f"<c{_INPUT}><v>{cell!r}</v></c>" if type(cell) is float and cell - cell == 0 else _cell(cell, _INPUT)
        # True equals 1 and False 0, so none of them is remembered.
        if cell != 0 and cell != 1:
            self[cell] = xml
        return xml


def _long_rows(headers: Sequence[str], rows: Iterable[list[Any]]) -> list[str]:
    styles = [_STYLE["ratio"] if header == "utilisation" else _STYLE["figure"] for header in headers]
    status, written = headers.index("status"), []
    for row in rows:
        cells = list(map(_cell, row, styles))
        cells[status] = _repeated_text(row[status], _STYLE.get(row[status], ""))
        written.append(f"<row>{''.join(cells)}</row>")
    return written


def verdict_place(columns: Columns) -> int:
    """How many of the kept columns come before the verdict."""
    return max((columns.kept.index(each) + 1 for each in (columns.id, columns.type) if each is not None), default=0)


class SheetForm:
    def __init__(self, contents: Contents) -> None:
        self._contents = contents

    def write(self, table: int, batch: list[Checked]) -> Written:
        contents, columns = self._contents, self._contents.layouts[table].columns
        xml_of = _InputCells({SPANNED: _BLANK}).__getitem__
        kept, all_kept = columns.kept, len(columns.kept) == len(columns.headings)
        id_place = None if columns.id is None else kept.index(columns.id)
        # Names are left as they came: member 1.10 is not member 1.1.
        links = [(kept.index(column), column) for column in columns.links]
        results, verdict_at = [], verdict_place(columns)
        for checked in batch:
            row, result = checked.row, checked.result
            given = row.cells
            status, utilisation, governing, clause, problems, warnings = result
            cells = list(map(xml_of, given if all_kept else map(given.__getitem__, kept)))
            if id_place is not None and given[kept[id_place]] != "":
                cells[id_place] = text_cell(row.id, _STYLE[status])
            for place, column in links:
                cells[place] = _cell(given[column], _INPUT)
            if checked.more:
                sizes = str(checked.more.get(SIZES, ""))
                verdict = _verdict(status, governing, clause, *_notes_and_choices(result), sizes)
            else:
                verdict = _verdict(status, governing, clause, result.notes if problems or warnings else "")
            ratio = _BLANK if utilisation is None else f"<c{_RATIO}><v>{utilisation!r}</v></c>"
            more = _wrapped_cells(*more_cells(checked, contents.more_columns)) if contents.more_columns else ""
            cells.insert(verdict_at, f"{more}{verdict.status}{ratio}{verdict.reasons}")
            case = "".join(map(_cell, case_cells(checked))) if contents.with_forces else ""
            results.append(
                f"{verdict.row_start}{''.join(cells)}{_DEFAULTS_GO_HERE}{case}{text_cell(row.place)}{_ROW_END}"
            )
        cases = (row for checked in batch for row in case_rows(checked)) if contents.all_cases else ()
        checks = (row for checked in batch for row in check_rows(checked)) if contents.all_checks else ()
        defaults = [checked.defaults for checked in batch]
        return Written(results, _long_rows(CASE_HEADERS, cases), _long_rows(CHECK_HEADERS, checks), defaults)
