"""What every kind of output shares."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from ...inputs.names import COMMENT_MARK, key
from ...schedules.columns import ADDED_COLUMNS, DETAIL
from ...schedules.rows import Layout
from ..checking import Checked
from ..details import DETAIL_HEADINGS
from ..summary import Summary

# The height of a line of text in a workbook, in points.
LINE_HEIGHT = 15


class Contents(NamedTuple):
    """What a run writes. `names` are those of the sheets that the tables came from."""

    layouts: list[Layout]
    names: list[str]
    inputs: list[Path]
    with_forces: bool
    all_cases: bool
    all_checks: bool
    with_inputs: bool = False
    more_columns: tuple[str, ...] = ()


class Written(NamedTuple):
    """The text of each row of a batch, in the results and in the two long tables.

    A workbook stores each of the long and often repeated `defaults` once, so they come apart from the `results`.
    """

    results: list[str]
    cases: list[str]
    checks: list[str]
    defaults: Sequence[str] = ()


class Form(Protocol):
    """The part of writing that any process can do."""

    def write(self, table: int, batch: list[Checked]) -> Written: ...


class Writer(Protocol):
    @property
    def form(self) -> Form: ...

    def add(self, table: int, written: Written) -> None: ...

    def finish(self, summary: Summary) -> None: ...


def input_headers(layout: Layout, more_columns: tuple[str, ...] = ()) -> list[str]:
    """The headers of the kept columns, on one line with their units, and none the same as a result's."""
    headers = []
    for column in layout.columns.kept:
        heading = layout.columns.headings[column]
        text = heading.text
        if column in layout.columns.inputs and (heading.fault or heading.group_unit):
            text = _with_own_unit(layout, column)
        if DETAIL in more_columns and key(text) in DETAIL_HEADINGS:
            text = f"{COMMENT_MARK} earlier {text}"
        headers.append(f"{text} (input)" if text.casefold() in ADDED_COLUMNS else text)
    return headers


def _with_own_unit(layout: Layout, column: int) -> str:
    """A group's label is not written, so its unit, or the doubt about it, moves to the column."""
    heading = layout.columns.headings[column]
    if heading.fault:
        return heading.text if heading.unit else f"{heading.name} (unit?)"
    return f"{heading.text} ({heading.group_unit})" if layout.columns.takes_group_unit(column) else heading.text


def merged_headers(layouts: list[Layout], more_columns: tuple[str, ...]) -> tuple[list[str], list[list[int]]]:
    """One row of headers for several tables, and for each table the place there of each of its kept columns."""
    places: dict[tuple[str, int], int] = {}
    by_table = []
    for layout in layouts:
        seen: Counter[str] = Counter()
        own = []
        for column, header in zip(layout.columns.kept, input_headers(layout, more_columns), strict=True):
            if len(layouts) > 1:
                header = {layout.columns.id: "id", layout.columns.type: "type"}.get(column, header)
            seen[header] += 1
            own.append(places.setdefault((header, seen[header]), len(places)))
        by_table.append(own)
    return [header for header, _ in places], by_table
