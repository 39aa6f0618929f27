"""What `report`, `drawings` and `fill` share: the title block's flags, reading the joints, and the closing lines."""

import argparse
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..files import refuse_overwrite
from ..inputs.wording import printable
from ._tables import add_table_arguments, read_tables
from ._verdicts import exit_status, tally

if TYPE_CHECKING:
    from ..documents.entries import Entry

_TITLE_FLAGS = {
    "project": "--project",
    "job_number": "--job-number",
    "designed_by": "--designed-by",
    "checked_by": "--checked-by",
    "sheet_date": "--date",
    "revision": "--revision",
}
_MOST_LISTED = 10


def add_document_arguments(parser: argparse.ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument("--only", action="append", default=[], metavar="IDS", help='only these ids, such as "T1,B*"')
    group = parser.add_argument_group("title block, for the joints that have no such entry of their own")
    for name, flag in _TITLE_FLAGS.items():
        group.add_argument(flag, dest=name, metavar="TEXT")


def given_titles(arguments: argparse.Namespace) -> dict[str, object]:
    return {name: getattr(arguments, name) for name in _TITLE_FLAGS if getattr(arguments, name)}


def document_path(output: Path | None, inputs: Sequence[Path], ending: str, what_it_is: str) -> Path:
    """Where `-o` says, or beside the first table with an `ending` such as "_report.pdf", whose suffix it must have."""
    default = inputs[0].parent / f"{inputs[0].stem}{ending}"
    output = output or default
    refuse_overwrite(output, inputs)
    if output.suffix.lower() != default.suffix:
        raise InputError(f"{output}: {what_it_is} a {default.suffix} file")
    return output


def read_joints(arguments: argparse.Namespace, titles: dict[str, object], most: int) -> "tuple[list[Entry], list[str]]":
    """The checked joints, and the notices about how the files were read."""
    from ..documents.entries import read_entries
    from ..tables.summary import unread_notice

    schedule, forces = read_tables(arguments)
    only = [mark.strip() for marks in arguments.only for mark in marks.split(",") if mark.strip()]
    entries = read_entries(schedule, forces, titles, only, most)
    unread = unread_notice(sum(bool(entry.row.unread) for entry in entries))
    return entries, schedule.notices + unread + (forces.notices if forces else [])


def say(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def tell_verdicts(entries: "Sequence[Entry]", has_errors: bool = False) -> int:
    """Prints the joints that did not pass and the tally, and gives the exit status."""
    counts = Counter(entry.result.status for entry in entries)
    others = [entry for entry in entries if entry.result.status != "PASS"][:_MOST_LISTED]
    say(f"{entry.result.status} {entry.row.id[:60]}: {entry.result.problems[0]}" for entry in others)
    print(tally(counts, sum(bool(entry.result.warnings) for entry in entries)))
    return exit_status(counts, has_errors)
