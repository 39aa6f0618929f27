"""Checking a batch of rows and putting the results in their written form, here or in other processes."""

from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..analysis import Forces
from ..reading.sheet import Cells
from ..schedules.columns import DETAIL
from ..schedules.headings import cell_text
from ..schedules.rows import Layout, Row
from .checking import Checked, check_row
from .details import JointRow, joint_row
from .processes import Crew, Workers
from .summary import Summary
from .writing.form import Form, Written

Judge = Callable[[Row, Forces | None], Checked]
# Fewer rows are checked one by one sooner than NumPy is loaded.
_FEWEST_IN_LOCKSTEP = 1000


class Batch(NamedTuple):
    """Some rows of one table; the first is row `number` of its sheet."""

    table: int
    number: int
    rows: list[Cells]


class Done(NamedTuple):
    table: int
    rows_read: int
    ids: list[str]
    members: set[str]
    summary: Summary
    written: Written


@dataclass(frozen=True)
class Work:
    """All that a process needs to do any batch. It is sent to each once."""

    layouts: list[Layout]
    judge: Judge
    forces: Forces | None
    form: Form
    with_bill: bool = False

    def do(self, batch: Batch) -> Done:
        layout, summary, rows = self.layouts[batch.table], Summary(), []
        forces = self.forces
        for number, cells in enumerate(batch.rows, batch.number):
            if row := layout.row(cells, number):
                rows.append(row)
            elif text := " ".join(filter(None, (cell_text(cells[column]) for column in layout.columns.kept))):
                summary.skipped += 1
                summary.remarks.append((layout.place(number), text))
        checked = self._judged(rows)
        summary.count(checked)
        if self.with_bill:
            summary.billed = [_billed(each) for each in checked]
        ids = [each.row.id for each in checked] if layout.columns.id is not None else []
        members = forces.take_members_used() if forces else set()
        return Done(batch.table, len(batch.rows), ids, members, summary, self.form.write(batch.table, checked))

    def _judged(self, rows: list[Row]) -> list[Checked]:
        """In the order of the rows. Those that lockstep does not settle are judged one by one."""
        checked: dict[int, Checked] = {}
        if self.judge is check_row and self.forces is None and len(rows) >= _FEWEST_IN_LOCKSTEP:
            from .lockstep.alike import check_together

            checked = {n: Checked(rows[n], result) for n, result in check_together(rows).items()}
        # One type after another is a third quicker, as its code stays in the processor's cache.
        types = {n: row.joint.name if row.joint else "" for n, row in enumerate(rows) if n not in checked}
        checked |= {n: self.judge(rows[n], self.forces) for n in sorted(types, key=types.__getitem__)}
        return [checked[n] for n in range(len(rows))]


def _billed(checked: Checked) -> JointRow:
    more = checked.more or {}
    return joint_row(checked, str(more[DETAIL]) if DETAIL in more else None)


def do_all(
    work: Work, batches: Iterable[Batch], processes: int, workers: Workers | None = None
) -> Generator[Done, None, None]:
    with Crew(work, processes, workers) as crew:
        yield from crew.map(Work.do, batches)
