"""Gathers checked rows into details: the distinct joints that a fabricator makes."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count
from typing import NamedTuple, Protocol

from ..design.parts import parts_of, steel_of
from ..errors import InputError
from ..inputs.names import COMMENT_MARK, key
from ..joints import find_joint
from ..joints.base.bill import Bill
from ..joints.base.joint import Joint
from ..joints.base.results import ERROR, FAIL, PASS, Result
from ..schedules.columns import Columns
from ..schedules.headings import cell_text
from ..schedules.rows import Row

DETAIL_HEADINGS = ("detail", "detailmark", "detailno")
_QUANTITY_HEADINGS = ("quantity", "qty", "nos", "nooff", "numberoff", "noofjoints", "numberofjoints")
_WHOLE_NUMBER = re.compile(r"(?i)(\d{1,9})(?:\.0*)? ?(?:nos?\.?|off)?", re.ASCII)


class CheckedRow(Protocol):
    """A row with its verdict, and its inputs with the governing loads."""

    @property
    def row(self) -> Row: ...
    @property
    def result(self) -> Result: ...
    @property
    def typed(self) -> Mapping[str, object]: ...


class JointRow(NamedTuple):
    """All that a detail needs of a checked row, as plain data. `type` is blank where the row has no joint."""

    id: str
    type: str
    typed: Mapping[str, object]
    status: str
    problem: str
    mark: str
    quantity: int | None


class Use(NamedTuple):
    """One row of the table. It has no `bill` if it cannot be drawn, and no `quantity` if that cannot be read.

    `members` names its sections, `steel` is the grade of its fittings, and `problem` is the first reason that it does
    not pass. Rows that differ only in their loads share one `bill`.
    """

    id: str
    status: str
    problem: str
    quantity: int | None
    typed: Mapping[str, object]
    members: str = ""
    steel: str = ""
    bill: Bill | None = None


@dataclass
class Detail:
    """`description` is that of its parts. `is_split` where rows with one mark differ in their parts."""

    mark: str
    joint: Joint
    description: str
    uses: list[Use] = field(default_factory=list)
    is_split: bool = False

    @property
    def status(self) -> str:
        statuses = {use.status for use in self.uses}
        return ERROR if ERROR in statuses else FAIL if FAIL in statuses else PASS


class Details(NamedTuple):
    """`unchecked` are the rows in ERROR or without sizes, and `failed_checks` those of quantity 0 that fail.

    One of either whose mark is that of a detail is among that detail's uses too.
    """

    details: list[Detail]
    unchecked: list[Use]
    failed_checks: list[Use]


class _Shape(NamedTuple):
    """What rows that differ only in their loads have in common. Each key is equal for rows of one detail."""

    bill: Bill
    members: str
    steel: str
    whole_key: tuple[object, ...]
    parts_key: tuple[object, ...]


@lru_cache(maxsize=64)
def _columns_headed(columns: Columns, headings: tuple[str, ...]) -> list[int]:
    spellings = (key(heading.name.removeprefix(COMMENT_MARK)).replace(".", "") for heading in columns.headings)
    return [column for column, spelling in enumerate(spellings) if spelling in headings]


def _cell_under(row: Row, headings: tuple[str, ...]) -> str:
    columns = (column for column in _columns_headed(row.layout.columns, headings) if column < len(row.cells))
    return next(filter(None, (cell_text(row.cells[column]).strip() for column in columns)), "")


def quantity_of(row: Row) -> int | None:
    """How many joints a row stands for: 1 unless its quantity column says otherwise, and None if that is no count."""
    match = _WHOLE_NUMBER.fullmatch(_cell_under(row, _QUANTITY_HEADINGS) or "1")
    return int(match[1]) if match else None


def mark_of(row: Row) -> str:
    return _cell_under(row, DETAIL_HEADINGS)


def joint_row(checked: CheckedRow, mark: str | None = None) -> JointRow:
    """`mark` takes the place of the one in the row."""
    row, result = checked.row, checked.result
    type_, problem = row.joint.name if row.joint else "", result.problems[0] if result.problems else ""
    mark = mark_of(row) if mark is None else mark
    return JointRow(row.id, type_, checked.typed, result.status, problem, mark, quantity_of(row))


def _is_size(joint: Joint, name: str) -> bool:
    return name not in joint.loads and name != "load_factor"


def _shape(joint: Joint, typed: Mapping[str, object]) -> _Shape:
    values = joint.read(typed)
    bill = joint.sketch(joint.instance(values.copy())).bill
    sizes = {name: values[name] for name in joint.fields if _is_size(joint, name)}
    sections = [values[name] for name in joint.section_names if joint.fields[name].group == "members"]
    members = ", ".join(section.name for section in sections if section)
    return _Shape(bill, members, steel_of(values, bill), (joint.name, repr(sizes)), parts_of(joint, values, bill))


def _shape_of_row(row: JointRow, known: dict[tuple[object, ...], _Shape]) -> _Shape | None:
    """None for a row in error, and for one that design has failed and so has left without sizes."""
    if not row.type or row.status == ERROR:
        return None
    joint = find_joint(row.type)
    # A drawing may say more where a load is present, as a base's does of its washers under a twist.
    as_typed = joint.name, *((name, cell if _is_size(joint, name) else bool(cell)) for name, cell in row.typed.items())
    if as_typed not in known:
        try:
            known[as_typed] = _shape(joint, row.typed)
        except InputError:
            return None
    return known[as_typed]


def _name_details(details: list[Detail]) -> None:
    """Numbers those that have no mark, and tells apart those that share one."""
    by_mark: dict[str, list[Detail]] = {}
    for detail in details:
        by_mark.setdefault(detail.mark.casefold(), []).append(detail)
    free: Iterator[str] = (f"D{number}" for number in count(1) if f"d{number}" not in by_mark)
    for mark, sharing in by_mark.items():
        for number, detail in enumerate(sharing, 1):
            if not mark:
                detail.mark = next(free)
            elif len(sharing) > 1:
                detail.mark, detail.is_split = f"{detail.mark} ({number} of {len(sharing)})", True


def gather_details(rows: Iterable[JointRow]) -> Details:
    """Rows with one mark in their `detail` column are one detail, and so are unmarked rows that differ only in load.

    One drawing cannot show two sets of parts, so a mark whose rows differ in their plates, bolts or welds is split.
    A row of quantity 0 is only checked, and makes no detail.
    """
    shapes: dict[tuple[object, ...], _Shape] = {}
    details: dict[tuple[object, ...], Detail] = {}
    unchecked: list[Use] = []
    failed_checks: list[Use] = []
    undrawn_by_mark: dict[str, list[Use]] = {}
    for row in rows:
        mark, use = row.mark, Use(row.id, row.status, row.problem, row.quantity, row.typed)
        shape = None if row.quantity == 0 else _shape_of_row(row, shapes)
        if shape is None:
            if row.quantity != 0 or row.status != PASS:
                (failed_checks if row.quantity == 0 else unchecked).append(use)
                undrawn_by_mark.setdefault(mark.casefold(), []).append(use)
            continue
        identity = mark.casefold(), *(shape.parts_key if mark else shape.whole_key)
        if identity not in details:
            details[identity] = Detail(mark, find_joint(row.type), shape.bill.description)
        details[identity].uses.append(use._replace(members=shape.members, steel=shape.steel, bill=shape.bill))
    for detail in details.values():
        detail.uses += undrawn_by_mark.get(detail.mark.casefold(), []) if detail.mark else []
    _name_details(list(details.values()))
    return Details(list(details.values()), unchecked, failed_checks)
