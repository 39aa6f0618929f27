"""`steelconn design`: fill in the blank sizes of every joint in a table."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from . import Subparsers
from ._tables import add_bill_argument, add_table_arguments, output_path, read_tables, run_and_tell

if TYPE_CHECKING:
    from ..tables.run import Job


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "design",
        help="fill in the sizes left blank in a table",
        description="Give each joint the most economical stock sizes that pass, keeping those that are typed.",
        epilog="Exit status: 0 when every joint passes, 1 when one cannot, 2 when a row or a file could not be read.",
    )
    add_table_arguments(parser)
    parser.add_argument(
        "-o", "--output", metavar="OUT", help=".xlsx, .csv or .json, or - to print JSON; default TABLE_designed.xlsx"
    )
    add_bill_argument(parser)
    add = parser.add_argument_group("standard details").add_argument
    add("--standardise", "--standardize", action="store_true", help="cover the joints with few details, and mark each")
    add(
        "--allowance",
        type=float,
        metavar="PERCENT",
        help="how much more than its cheapest a joint may cost, to share a detail; default 100",
    )
    add("--details", type=Path, metavar="TABLE", help="the office's own details, which are tried first")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from ..inputs.settings import office_settings
    from ..schedules.columns import SIZES
    from ..tables.designing import design_row, designed_inputs
    from ..tables.run import Job

    office_settings()  # A faulty file is said once, and not on every row.
    if not arguments.standardise and (arguments.details or arguments.allowance is not None):
        raise InputError("--details and --allowance are for standard details; give --standardise too")
    output = output_path(arguments, "_designed")
    if arguments.standardise:
        return run_and_tell(_standardising_job(arguments, output), output)
    schedule, forces = read_tables(arguments)
    schedule = schedule.with_inputs(designed_inputs)
    bill = arguments.bill
    job = Job(schedule, forces, design_row, processes=0, with_inputs=True, more_columns=(SIZES,), always_bill=bill)
    return run_and_tell(job, output)


def _standardising_job(arguments: argparse.Namespace, output: Path | None) -> "Job":
    from ..design.standards import USUAL_ALLOWANCE
    from ..files import refuse_overwrite
    from ..schedules.columns import DETAIL, SIZES
    from ..tables.run import Job
    from ..tables.schedule import read_schedule
    from ..tables.standardising import inputs_written, office_details, standardised

    allowance = USUAL_ALLOWANCE if arguments.allowance is None else arguments.allowance / 100
    if not allowance >= 0:
        raise InputError("--allowance is a percentage of 0 or more")
    offices = []
    if arguments.details:
        if output:
            refuse_overwrite(output, [arguments.details])
        offices = office_details(read_schedule([arguments.details]))
    schedule, forces = read_tables(arguments)
    schedule = schedule.with_inputs(lambda joint: inputs_written(joint, offices))
    judge = standardised(schedule, forces, allowance, offices)
    columns, bill = (DETAIL, SIZES), arguments.bill
    return Job(schedule, forces, judge, with_inputs=True, more_columns=columns, notices=judge.notices, always_bill=bill)
