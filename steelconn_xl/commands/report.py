"""`steelconn report`: the calculations as a PDF."""

import argparse
from datetime import date
from pathlib import Path

from ..files import atomic_path
from . import Subparsers
from ._documents import add_document_arguments, document_path, given_titles, read_joints, say, tell_verdicts

# More would run to thousands of pages.
_MOST_JOINTS = 500


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "report",
        help="write the calculations as a PDF",
        description="Write a summary, and each joint's inputs, drawing and working. With forces, the working is that "
        "of the governing case.",
        epilog="Exit status: 0 when every joint passes, 1 when one fails, 2 when a row or a file could not be checked.",
    )
    add_document_arguments(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a .pdf file; default TABLE_report.pdf")
    parser.add_argument(
        "--brief", action="store_true", help="print only each check's deciding formulas, in about half the pages"
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from ..documents.office import office_letterhead
    from ..documents.report import report_pdf

    inputs: list[Path] = [*arguments.tables, *arguments.forces]
    output = document_path(arguments.output, inputs, "_report.pdf", "a report is")
    letterhead = office_letterhead()
    entries, notices = read_joints(arguments, {"sheet_date": date.today()} | given_titles(arguments), _MOST_JOINTS)
    source = ", ".join(path.name for path in inputs)
    if arguments.only:
        notices.append(f"Only these joints are reported: {', '.join(arguments.only)}.")
    with atomic_path(output, inputs) as partial:
        partial.write_bytes(report_pdf(entries, letterhead, source, notices, arguments.brief))
    say(notices)
    status = tell_verdicts(entries)
    print(f"Wrote {output}")
    return status
