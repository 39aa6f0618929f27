"""What the commands that read a joint table share: their arguments, the progress bar and the closing lines."""

import argparse
import gc
import glob
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

from ..errors import InputError
from ..inputs.wording import printable
from ._forces import add_force_arguments, forces_given
from ._reading import add_reading_arguments, reading_options
from ._verdicts import exit_status, tally

if TYPE_CHECKING:
    from ..analysis import Forces
    from ..reading.sheet import Sheet
    from ..tables.run import Job
    from ..tables.schedule import Schedule
    from ..tables.summary import Summary

_WORST_SHOWN = 5
_BAR = 30


def add_table_arguments(parser: argparse.ArgumentParser) -> None:
    """The arguments that `read_tables` needs."""
    add = parser.add_argument
    add(
        "tables",
        nargs="+",
        action=_Wildcards,
        type=Path,
        metavar="TABLE",
        help="an .xlsx, .xlsm, .xls, .ods or text table, or a template",
    )
    add("--sheet", action="append", default=[], metavar="NAME", help="read only this sheet; may be repeated")
    add("--decimal", choices=("point", "comma"), help="the decimal mark of a text file that does not show it")
    add("--encoding", metavar="NAME", help="the code page of a text file that is not Unicode; default cp1252")
    add_reading_arguments(parser)
    add_force_arguments(parser, _Wildcards)


def add_bill_argument(parser: "argparse._ActionsContainer") -> None:
    """`output_path` makes sure that the results can hold a bill."""
    parser.add_argument("--bill", action="store_true", help="add the bill of parts, however long the table is")


class _Wildcards(argparse.Action):
    """Expands *.xlsx, which a Windows shell passes on as typed. Excel's lock files are left out.

    A repeated option adds to its list.
    """

    def __call__(self, parser: Any, namespace: argparse.Namespace, values: Any, option_string: Any = None) -> None:
        paths: list[Path] = list(getattr(namespace, self.dest) or [])
        for path in values if isinstance(values, list) else [values]:
            found = [] if path.exists() else sorted(map(Path, glob.glob(str(path))))
            paths += [each for each in found if not each.name.startswith("~$")] or [path]
        setattr(namespace, self.dest, paths)


def _filled_template(path: Path) -> "list[Sheet] | None":
    """A filled template as a table with a row for each calculation sheet, then any sheets added to its workbook."""
    from ..documents.filled import added_sheets, is_template, read_template
    from ..reading import read_sheets
    from ..reading.sheet import held_sheet

    if not is_template(path):
        return None
    filled = read_template(path)
    rows, added = [sheet.row for sheet in filled], added_sheets(path, filled)
    names = list(dict.fromkeys(name for row in rows for name in row))
    table = held_sheet(path.name, [names, *([row.get(name, "") for name in names] for row in rows)], ())
    others = [sheet for sheet in read_sheets(path) if sheet.name in added] if added else []
    return [table._replace(has_addresses=False), *others]


def read_tables(arguments: argparse.Namespace) -> "tuple[Schedule, Forces | None]":
    from ..reading.sheet import TextForm
    from ..tables.schedule import read_schedule

    try:
        b"a".decode(arguments.encoding or "ascii", "replace")
    except LookupError:
        raise InputError(f"--encoding {arguments.encoding} is not known; give a code page such as cp1251") from None
    form = TextForm(arguments.decimal, arguments.encoding)
    # Millions of cells hold no cycles, and the collector would go through them again and again.
    gc.set_threshold(100_000)
    options = reading_options(arguments)
    schedule = read_schedule(arguments.tables, arguments.sheet, form, _filled_template, options)
    for layout in (table.layout for table in schedule.tables):
        if layout.columns.had_forces and not arguments.forces:
            raise InputError(
                f"{layout.origin} holds results under the forces of an analysis, which are not in its rows; give "
                "--forces again, or delete the column cases_checked to check the typed loads alone"
            )
    return schedule, forces_given(arguments, schedule, form, options)


def output_path(arguments: argparse.Namespace, ending: str) -> Path | None:
    """Where `-o` says, or a workbook beside the first table with this `ending` to its name. None is standard output."""
    from ..files import refuse_overwrite
    from ..tables.writing import require_known_kind

    if arguments.bill and arguments.output is not None and Path(arguments.output).suffix.lower() != ".xlsx":
        raise InputError("the bill is a sheet of the results; with --bill, give -o an .xlsx file")
    if arguments.output == "-":
        return None
    first: Path = arguments.tables[0]
    output = first.parent / f"{first.stem}{ending}.xlsx" if arguments.output is None else Path(arguments.output)
    refuse_overwrite(output, [*arguments.tables, *arguments.forces])
    require_known_kind(output)
    return output


class ProgressBar:
    """Shows on a terminal, once a run has taken a second."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self._due, self._shown = stream, time.monotonic() + 1, 0

    def __call__(self, done: int, total: int) -> None:
        if self._stream.isatty() and time.monotonic() >= self._due:
            line = f"[{'#' * (_BAR * done // total):{_BAR}}] {done:,} of {total:,} rows"
            print(f"\r{line}", end="", file=self._stream, flush=True)
            self._due, self._shown = time.monotonic() + 0.2, len(line)

    def clear(self) -> None:
        if self._shown:
            print(f"\r{'':{self._shown}}\r", end="", file=self._stream, flush=True)


def _summary_lines(summary: "Summary") -> list[str]:
    lines = list(summary.notices)
    if summary.skipped:
        places = ", ".join(place for place, _ in summary.remarks[:3]) + ", ..." * (summary.skipped > 3)
        lines.append(f"Rows taken as notes or totals: {summary.skipped:,} ({places}).")
    for status in ("FAIL", "ERROR"):
        for joint in [joint for joint in summary.worst if joint.status == status][:_WORST_SHOWN]:
            case = f" under {joint.case}" if joint.case else ""
            notes = joint.notes if len(joint.notes) <= 400 else f"{joint.notes[:397]}..."
            lines.append(f"{status} {joint.id[:60]}{case}: {notes}")
    used = [joint for joint in summary.worst if joint.utilisation is not None]
    highest = max(used, key=lambda joint: joint.utilisation or 0, default=None)
    lines.append(
        tally(summary.statuses, summary.warned)
        + (f" Highest utilisation {highest.utilisation:.3f} ({highest.id[:60]})." if highest else "")
    )
    return list(map(printable, lines))


def run_and_tell(job: "Job", output: Path | None) -> int:
    """Run a job with a progress bar, print its summary, and give the exit status."""
    from ..tables.records import CHECKED_WITH
    from ..tables.run import run
    from ..tables.writing import companions

    bar = ProgressBar(sys.stderr)
    try:
        summary = run(job, output, bar)
    finally:
        bar.clear()
    print(*_summary_lines(summary), sep="\n", file=sys.stdout if output else sys.stderr)
    if output:
        written = (output, *companions(output, job.all_cases, job.all_checks).values())
        print(f"Wrote {', '.join(map(str, written))} ({CHECKED_WITH})")
    return exit_status(summary.statuses, has_errors=not summary.joints)
