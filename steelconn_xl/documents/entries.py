"""The joints of a schedule, checked, with what their title blocks need."""

from collections.abc import Mapping, Sequence
from datetime import date
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..analysis import Forces
from ..errors import InputError
from ..inputs.cells import CellError, is_blank, quoted
from ..inputs.names import COMMENT_MARK, key
from ..joints.base.joint import Joint
from ..joints.base.results import Result
from ..joints.base.sketch import Force, Moment, Sketch
from ..schedules.rows import Row
from ..tables.checking import Checked, check_row
from ..tables.schedule import Schedule
from .filled import CASE_NAME, DESIGNED_HEADING, TITLE_NAMES

_OTHER_HEADINGS = {"job_number": ("jobno", "jobno."), "sheet_date": ("date",), "revision": ("rev", "rev.")}


class Entry(NamedTuple):
    """`typed` has the loads of the governing case, and `case` says which that is, and what a sheet designed.

    `other_loads` are those that the governing case lacks and another has, which the parts must allow for.
    """

    row: Row
    typed: dict[str, object]
    result: Result
    titles: dict[str, object]
    case: str
    other_loads: Mapping[str, object] = {}

    def sketch(self, joint: Joint) -> Sketch:
        """The joint as all its cases need it, under the loads of the one that governs."""
        governing = joint.draw(self.typed)
        if not self.other_loads:
            return governing
        whole = joint.draw({**self.typed, **self.other_loads})
        for view, loaded in zip(whole.views, governing.views, strict=True):
            view.items = [item for item in view.items if not isinstance(item, Force | Moment)]
            view.items += [item for item in loaded.items if isinstance(item, Force | Moment)]
        return whole


def other_cells(row: Row) -> dict[str, object]:
    """The cells of a row's columns that are not inputs, by the `key` of their headings."""
    columns = row.layout.columns
    return {
        key(heading.name.removeprefix(COMMENT_MARK)): None if is_blank(cell) or isinstance(cell, CellError) else cell
        for column, (heading, cell) in enumerate(zip(columns.headings, row.cells, strict=False))
        if column not in columns.inputs and heading.name
    }


def _other_loads(checked: Checked) -> dict[str, object]:
    if not (checked.case and checked.cases):
        return {}
    cases, absent = checked.cases.cases, [name for name, load in checked.case.loads.items() if not load]
    return {name: load for name in absent for case in cases if (load := case.loads.get(name))}


def _entry(row: Row, forces: Forces | None, titles: Mapping[str, object]) -> Entry:
    checked, cells, own, sentence = check_row(row, forces), other_cells(row), dict(titles), ""
    for name in TITLE_NAMES:
        spellings = key(name), *_OTHER_HEADINGS.get(name, ())
        if given := [cells[spelling] for spelling in spellings if cells.get(spelling) is not None]:
            own[name] = given[0]
    if case := checked.case:
        own[CASE_NAME] = case.name
        member, count = f"member {case.member}, " if case.member else "", len(checked.cases)
        among = f"which governs among {count} sets of forces" if count > 1 else "the only one"
        sentence = f"The working is for load case {case.name} ({member}{case.source}), {among}."
    elif CASE_NAME in own:
        sentence = f"Load case: {own[CASE_NAME]}."
    if any(heading.name == DESIGNED_HEADING for heading in row.layout.columns.headings) and cells.get("designed"):
        sentence = f"{sentence} Left blank on the sheet, and designed: {cells['designed']}.".strip()
    return Entry(row, checked.typed, checked.result, own, sentence, _other_loads(checked))


def read_entries(
    schedule: Schedule, forces: Forces | None, titles: Mapping[str, object], only: Sequence[str], most: int
) -> list[Entry]:
    """`titles` are for the rows that have none of their own. `only` holds ids, or patterns such as "B1*"."""
    entries: list[Entry] = []
    unmatched = dict.fromkeys(only)
    for row in schedule.rows():
        mark = row.id.casefold()
        matched = [wanted for wanted in only if mark == wanted.casefold() or fnmatchcase(mark, wanted.casefold())]
        if matched or not only:
            if len(entries) == most:
                raise InputError(f"there are more than {most:,} joints; choose some with --only or --sheet")
            entries.append(_entry(row, forces, titles))
        for wanted in matched:
            unmatched.pop(wanted, None)
    if unmatched:
        raise InputError(f"no joint has the id {' or '.join(map(quoted, unmatched))}")
    if not entries:
        raise InputError("the table has no joints")
    return entries


def shared_titles(entries: Sequence[Entry]) -> dict[str, object]:
    """The entries of the title block on which all the joints agree."""
    first = entries[0].titles
    return {name: first[name] for name in first if all(entry.titles.get(name) == first[name] for entry in entries)}


def title_text(value: object) -> str:
    """A cell of a title block as it is printed."""
    if isinstance(value, date):
        return f"{value:%d %b %Y}"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
