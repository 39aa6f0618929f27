"""`steelconn capacities`: the greatest load that each joint of a table carries."""

import argparse

from . import Subparsers
from ._tables import add_bill_argument, add_table_arguments, output_path, read_tables, run_and_tell


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "capacities",
        help="find the greatest load on each joint in a table",
        description="Give the greatest load at which each joint passes, and the check that limits it. The joint's "
        "other loads are held, and the load itself may be left blank.",
        epilog="Exit status: 0 when every joint passes, 1 when one fails, 2 when a row or a file could not be checked.",
    )
    add_table_arguments(parser)
    add = parser.add_argument
    add("-o", "--output", metavar="OUT", help=".xlsx, .csv or .json, or - to print JSON; default TABLE_capacities.xlsx")
    add("--load", metavar="NAME", help="the load to raise, such as axial; default each joint's main load")
    add_bill_argument(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from ..schedules.columns import CAPACITY_COLUMNS
    from ..tables.capacities import CapacityOf
    from ..tables.run import Job

    output = output_path(arguments, "_capacities")
    schedule, forces = read_tables(arguments)
    judge = CapacityOf(arguments.load)
    job = Job(schedule, forces, judge, processes=0, more_columns=CAPACITY_COLUMNS, always_bill=arguments.bill)
    return run_and_tell(job, output)
