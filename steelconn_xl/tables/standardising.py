"""Designing a whole schedule at once, so that its joints share few details.

In a large job, details are chosen under the few leading cases of each joint. Every row is then checked under all its
cases, and one that its detail does not serve after all is given another, chosen under them all.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

from ..analysis import Forces
from ..design.designer import OFFICE_STOCK, Design, design
from ..design.details import Detail, Task, fitted, passes
from ..design.leading_cases import leading_cases
from ..design.standards import Cover, Standard
from ..errors import InputError
from ..inputs.cells import is_blank
from ..inputs.settings import Stock, office_settings
from ..inputs.wording import counted, listed
from ..joints.base.joint import Joint
from ..joints.base.results import PASS, Result
from ..joints.base.shares import share_typed
from ..schedules.columns import DETAIL
from ..schedules.rows import Row
from .checking import Checked, cases_of
from .designing import check_design, design_row, designed_inputs, problem_of
from .details import mark_of, quantity_of
from .processes import Crew, processes_to_share
from .schedule import Schedule

# A job is large from this many joints, or this many rows of forces.
MANY_JOINTS, MANY_FORCES = 400, 16_000
_BATCH = 50

_Place = tuple[str, int, str]
_Item = TypeVar("_Item")


def _place(row: Row) -> _Place:
    return row.layout.origin, row.number, row.id


@dataclass(frozen=True)
class Standardised:
    """A judge that has already checked every row, with the detail that it was given."""

    verdicts: dict[_Place, Checked]
    notices: tuple[str, ...]

    def __call__(self, row: Row, forces: Forces | None) -> Checked:
        return self.verdicts[_place(row)]


def office_details(table: Schedule) -> list[Detail]:
    """A row for each detail: its mark, type and sizes, and any members that it is meant for. Loads are left out."""
    details: dict[str, Detail] = {}
    for row in table.rows():
        mark = mark_of(row) or (row.id if row.layout.columns.id is not None else "")
        if row.error or row.joint is None:
            raise InputError(f"the office's details cannot be read: {row.error}")
        if not mark or mark == f"row {row.number}" or mark.casefold() in details:
            raise InputError(f"{row.place}: each of the office's details needs a mark of its own, in the column detail")
        joint = row.joint
        sizes = {name: cell for name, cell in row.typed.items() if name not in (*joint.loads, "load_factor")}
        try:
            for name, cell in sizes.items():
                joint.fields[name].value(cell)
        except InputError as error:
            raise InputError(f"{row.place}: {error}") from None
        details[mark.casefold()] = Detail(joint, sizes, mark)
    return list(details.values())


def inputs_written(joint: Joint, offices: Iterable[Detail]) -> list[str]:
    """Design's own sizes, and whatever else the office's details of this type give."""
    sizes = designed_inputs(joint)
    return list(dict.fromkeys([*sizes, *(name for each in offices if each.joint is joint for name in each.sizes)]))


class _Posed(NamedTuple):
    """`shares` are the loads that were typed as a share of a member's strength, as numbers."""

    task: Task
    shares: dict[str, object]


class _Answer(NamedTuple):
    """A row with no `design` is designed alone, and says what is wrong. `description` is that of its parts."""

    row: Row
    design: Design | None = None
    description: str = ""


class _Verdict(NamedTuple):
    """`unserved` has all the row's cases, if its detail does not pass under one of them."""

    checked: Checked
    unserved: list[Mapping[str, Any]] | None = None


@dataclass(frozen=True)
class _Desk:
    """The work on rows, which any process can do. `marks` are the office's, by their lower case."""

    forces: Forces | None
    marks: dict[str, str]
    stock: Stock
    is_large: bool

    def _posed(self, row: Row, joint: Joint) -> _Posed:
        # Taking its cases can add to a row, and its check must start from the row as it was read.
        _, typed, cases, _ = problem_of(replace(row, typed=row.typed.copy()), joint, self.forces)
        shares: dict[str, object] = {}
        if not cases:
            if any(share_typed(joint.fields[name], typed.get(name)) for name in joint.loads):
                shares = {name: load for name, load in design(joint, typed).chosen.items() if name in joint.loads}
            cases = [{name: joint.fields[name].value((typed | shares).get(name)) for name in joint.loads}]
        sizes = {name: cell for name, cell in typed.items() if name not in joint.loads and not is_blank(cell)}
        quantity, mark = quantity_of(row), self.marks.get(mark_of(row).casefold(), "")
        return _Posed(Task(joint, sizes, list(cases), 1 if quantity is None else quantity, mark), shares)

    def pose(self, rows: list[Row]) -> dict[_Place, _Posed]:
        posed = {}
        for row in rows:
            # A row of quantity 0 is not made, so it is designed alone, unless it names an office's detail.
            is_made = quantity_of(row) != 0 or mark_of(row).casefold() in self.marks
            if row.joint and row.joint.sizing and not row.error and is_made:
                with suppress(InputError):
                    posed[_place(row)] = self._posed(row, row.joint)
        for task, _ in posed.values() if self.is_large else ():
            task.cases = leading_cases(task.joint, task.cases)
        return posed

    def _verdict(self, answer: _Answer) -> _Verdict:
        row, forces = replace(answer.row, typed=answer.row.typed.copy()), self.forces
        if answer.design is None:
            return _Verdict(design_row(row, forces)._replace(cases=()))
        checked = check_design(row, answer.design, cases_of(row, forces), forces, answer.description)._replace(cases=())
        is_in_doubt = checked.result.status != PASS or (checked.result.utilisation or 0) > self.stock.target_utilisation
        if is_in_doubt and self.is_large and answer.design.result.status == PASS and row.joint:
            task = self._posed(answer.row, row.joint).task
            if not passes(task, fitted(task, answer.design.chosen), self.stock):
                return _Verdict(checked, task.cases)
        return _Verdict(checked)

    def check(self, answers: list[_Answer]) -> tuple[list[_Verdict], set[str]]:
        """Also the members whose forces were used."""
        verdicts = [self._verdict(answer) for answer in answers]
        return verdicts, self.forces.take_members_used() if self.forces else set()


def _batched(items: Sequence[_Item]) -> Iterator[list[_Item]]:
    return (list(items[start : start + _BATCH]) for start in range(0, len(items), _BATCH))


def _answer(row: Row, posed: _Posed | None, cover: Cover, stock: Stock) -> _Answer:
    if posed and (choice := cover.choices.get(posed.task)):
        passed = Result(PASS, None, "", "", (), (OFFICE_STOCK,) if stock != Stock() else ())
        return _Answer(row, Design(passed, posed.shares | choice.fit.sizes), choice.fit.description)
    return _Answer(row, Design(cover.refusal(posed.task), {})) if posed and posed.task.mark else _Answer(row)


def standardised(
    schedule: Schedule, forces: Forces | None, allowance: float, offices: Sequence[Detail]
) -> Standardised:
    rows, stock = {_place(row): row for row in schedule.rows()}, office_settings().stock
    is_large = len(rows) >= MANY_JOINTS or (forces is not None and forces.rows >= MANY_FORCES)
    desk = _Desk(forces, {detail.mark.casefold(): detail.mark for detail in offices}, stock, is_large)
    posed: dict[_Place, _Posed] = {}
    verdicts: dict[_Place, _Verdict] = {}
    with Crew(desk, processes_to_share() if is_large else 1) as crew:

        def check(places: list[_Place]) -> None:
            answers = [_answer(rows[place], posed.get(place), cover, stock) for place in places]
            for batch, (own, members) in zip(_batched(places), crew.map(_Desk.check, _batched(answers)), strict=True):
                verdicts.update(zip(batch, own, strict=True))
                if forces:
                    forces.note_members_used(members)

        for batch in crew.map(_Desk.pose, _batched(list(rows.values()))):
            posed |= batch
        cover = Cover([task for task, _ in posed.values()], stock, allowance, offices, crew.spread)
        check(list(rows))
        unserved = {place: verdict.unserved for place, verdict in verdicts.items() if verdict.unserved}
        for place, cases in unserved.items():
            posed[place] = posed[place]._replace(task=cover.reconsider(posed[place].task, cases))
        check(list(unserved))
    standard = cover.settled()
    marks = {
        place: standard.choices[task].detail.mark for place, (task, _) in posed.items() if task in standard.choices
    }
    marked = {place: _with_mark(verdict.checked, marks.get(place, ""), desk) for place, verdict in verdicts.items()}
    return Standardised(marked, _notices(standard, offices))


def _with_mark(checked: Checked, mark: str, desk: _Desk) -> Checked:
    """A mark that was typed is not replaced in silence, since it may be a slip for one of the office's."""
    result, typed = checked.result, mark_of(checked.row)
    mark = mark if result.status == PASS else ""
    if typed and typed.casefold() != mark.casefold():
        if typed.casefold() in desk.marks:
            warning = f"This row named the office's detail {typed}; type that again when you have mended it."
        else:
            warning = f"The mark {typed} is not one of the office's details (--details), and is not kept."
        result = result._replace(warnings=(*result.warnings, warning))
    return checked._replace(result=result, more={**(checked.more or {}), DETAIL: mark})


def _notices(standard: Standard, offices: Sequence[Detail]) -> tuple[str, ...]:
    if not standard.choices:
        return ()
    details, joints = standard.details, sum(task.quantity for task in standard.choices)
    cheapest = {(standard.cheapest.get(task) or choice.fit).parts for task, choice in standard.choices.items()}
    extra = standard.cost / standard.cheapest_cost - 1 if standard.cheapest_cost else 0
    notices = [
        f"{counted(joints, 'joint')} in {counted(len(details), 'standard detail')}. They cost as much as "
        f"{standard.cost:,.0f} kg of fabricated steel, {abs(extra):.0%} {'less' if extra < 0 else 'more'} than the "
        f"cheapest joints, which would need {counted(len(cheapest), 'detail')}; --allowance trades one for the other."
    ]
    if unused := [detail.mark for detail in offices if detail not in details]:
        notices.append(f"No joint took the office's {listed(unused)}.")
    return tuple(notices)
