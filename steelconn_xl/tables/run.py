"""A whole run: every row of a schedule judged, and the results written."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ..analysis import Forces
from .batches import Batch, Judge, Work, do_all
from .checking import check_row
from .processes import Workers, processes_to_share
from .schedule import Schedule
from .summary import Summary, unread_notice
from .writing import open_output
from .writing.form import Contents

# Plain checks go in long batches, so that each has enough alike rows for lockstep. Slower work goes in short ones.
_BATCH, _SHORT_BATCH = 4000, 50
_ROWS_WORTH_SHARING = 8000
_BYTES_WORTH_SHARING = 2**21
# A bill draws every joint, which takes many times as long as checking it.
MOST_ROWS_BILLED = 10_000
_NO_BILL = (
    f"These results have no bill of parts, as the table has more than {MOST_ROWS_BILLED:,} rows. "
    "Give --bill to have one; it takes longer, since every joint is drawn."
)


@dataclass(frozen=True)
class Job:
    """`judge` may give back another row than it was given, with cells filled in; that is the row written.

    With more than one process, `judge` must be picklable. 0 processes leaves their number to the size of the job.
    JSON has each row's inputs only `with_inputs`; the other outputs always do. `more_columns` are those
    that `judge` gives in `Checked.more`, and `notices` go into the summary. A workbook of more than
    `MOST_ROWS_BILLED` rows has a bill only with `always_bill`. `workers` are from `early_workers`.
    """

    schedule: Schedule
    forces: Forces | None = None
    judge: Judge = check_row
    all_cases: bool = False
    all_checks: bool = False
    processes: int = 1
    with_inputs: bool = False
    more_columns: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    always_bill: bool = False
    workers: Workers | None = None


def early_workers(inputs: Iterable[Path], processes: int = 0) -> AbstractContextManager[Workers | None]:
    """Processes that start while large `inputs` are being read, since their rows will most likely be shared out."""
    is_large = sum(path.stat().st_size for path in inputs if path.is_file()) >= _BYTES_WORTH_SHARING
    count = processes or processes_to_share()
    return closing(Workers(count, [__name__])) if is_large and count > 1 else nullcontext()


def _batches(schedule: Schedule, size: int) -> Iterator[Batch]:
    for index, table in enumerate(schedule.tables):
        cells, number = table.cells(), table.first + 1
        while rows := list(islice(cells, size)):
            yield Batch(index, number, rows)
            number += len(rows)


def _processes(job: Job, rows: int) -> int:
    if job.processes:
        return job.processes
    effort = rows * (20 if job.all_checks or job.judge is not check_row else 1)
    # A row of forces costs about half as much to check as a row of joints.
    effort += job.forces.rows // 2 if job.forces else 0
    return processes_to_share() if effort >= _ROWS_WORTH_SHARING else 1


def _idle_links(schedule: Schedule) -> list[str]:
    all_columns = [table.layout.columns for table in schedule.tables]
    idle = (each.headings[link] for each in all_columns for link in each.links if link not in each.inputs)
    texts = dict.fromkeys(f'"{heading.text}"' for heading in idle)
    return [f"Columns not used, as there is no --forces: {', '.join(texts)}."] if texts else []


class _Repeats:
    """The ids that are used more than once. Their hashes take far less memory than they do."""

    def __init__(self) -> None:
        self._seen: set[int] = set()
        self._examples: dict[str, None] = {}

    def see(self, ids: list[str]) -> None:
        for mark in ids:
            if hash(mark) in self._seen and len(self._examples) < 10:
                self._examples[mark] = None
            self._seen.add(hash(mark))

    def notices(self) -> list[str]:
        return [f"Some ids are on more than one row, such as {', '.join(self._examples)}."] if self._examples else []


def run(job: Job, output: Path | None, progress: Callable[[int, int], None] | None = None) -> Summary:
    """Write the results to a .xlsx, .csv or .json file, or with None print JSON. `progress` hears of rows done."""
    schedule, forces = job.schedule, job.forces
    layouts = [table.layout for table in schedule.tables]
    names = [table.sheet.name for table in schedule.tables]
    inputs = schedule.paths + (forces.paths if forces else [])
    contents = Contents(
        layouts, names, inputs, forces is not None, job.all_cases, job.all_checks, job.with_inputs, job.more_columns
    )
    total, rows_done = sum(table.stop - table.first for table in schedule.tables), 0
    summary, repeats, members = Summary(), _Repeats(), set[str]()
    is_workbook = output is not None and output.suffix.lower() == ".xlsx"
    with open_output(output, contents) as writer:
        with_bill = is_workbook and (job.always_bill or total <= MOST_ROWS_BILLED)
        work = Work(layouts, job.judge, forces, writer.form, with_bill)
        is_light = job.judge is check_row and not (forces or job.all_checks)
        batches = _batches(schedule, _BATCH if is_light else _SHORT_BATCH)
        with closing(do_all(work, batches, _processes(job, total), job.workers)) as finished:
            for done in finished:
                writer.add(done.table, done.written)
                summary.add(done.summary)
                repeats.see(done.ids)
                members |= done.members
                rows_done += done.rows_read
                if progress:
                    progress(rows_done, total)
        summary.notices = schedule.notices + unread_notice(summary.unread) + repeats.notices()
        summary.readings = schedule.readings + (forces.readings if forces else [])
        summary.notices += forces.notices + forces.unused_notices(members) if forces else _idle_links(schedule)
        summary.notices += job.notices
        if is_workbook and not with_bill:
            summary.notices.append(_NO_BILL)
        writer.finish(summary)
    return summary
