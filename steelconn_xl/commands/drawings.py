"""`steelconn drawings`: the details as a DXF file."""

import argparse
from pathlib import Path

from ..errors import InputError
from ..files import atomic_path
from ..inputs.wording import counted
from . import Subparsers
from ._documents import add_document_arguments, document_path, given_titles, read_joints, say, tell_verdicts

# The rows and the drawing are held in memory until the file is written.
_MOST_JOINTS, _MOST_DETAILS = 100_000, 2_000
_TITLE_LABELS = {
    "job_number": "Job no.",
    "designed_by": "Designed by",
    "checked_by": "Checked by",
    "sheet_date": "Date",
    "revision": "Rev.",
}


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "drawings",
        help="write the details as a DXF file for CAD",
        description="Draw each distinct joint at full size, on layers, with its dimensions and the joints that it "
        "serves. Rows with one mark in a column headed detail are one detail. One that does not pass is crossed out.",
        epilog="Exit status: 0 when every joint passes, 1 when one fails, 2 when a row or a file could not be checked.",
    )
    add_document_arguments(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a .dxf file; default TABLE_details.dxf")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from ..documents.cad import write_dxf
    from ..documents.entries import shared_titles, title_text
    from ..tables.details import gather_details, joint_row

    inputs: list[Path] = [*arguments.tables, *arguments.forces]
    output = document_path(arguments.output, inputs, "_details.dxf", "drawings are")
    entries, notices = read_joints(arguments, given_titles(arguments), _MOST_JOINTS)
    gathered = gather_details(joint_row(each._replace(typed={**each.typed, **each.other_loads})) for each in entries)
    if len(gathered.details) > _MOST_DETAILS:
        raise InputError(f"there are more than {_MOST_DETAILS:,} details; choose some joints with --only or --sheet")
    if arguments.only:
        notices.append(f"Only these joints are drawn: {', '.join(arguments.only)}.")
    if split := [detail.mark for detail in gathered.details if detail.is_split]:
        notices.append(f"Rows with one mark differ in their parts, and are drawn apart: {', '.join(split)}.")
    titles = {name: title_text(value) for name, value in shared_titles(entries).items()}
    block = "; ".join(f"{label} {titles[name]}" for name, label in _TITLE_LABELS.items() if name in titles)
    title = "Connection details" + (f": {titles['project']}" if "project" in titles else "")
    source = f"Read from {', '.join(path.name for path in inputs)}."
    with atomic_path(output, inputs) as partial:
        write_dxf(gathered, title, [block, source, *notices], partial)
    say(notices)
    status = tell_verdicts(entries)
    print(f"Wrote {counted(len(gathered.details), 'detail')} to {output}")
    return status
