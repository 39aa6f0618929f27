"""`steelconn check`: every joint of a table."""

import argparse

from ..errors import InputError
from . import Subparsers
from ._tables import add_bill_argument, add_table_arguments, output_path, read_tables, run_and_tell


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "check",
        help="check every joint in a table",
        description="Check a table with a joint on each row, under its own loads or under every case of an analysis.",
        epilog="Exit status: 0 when every joint passes, 1 when one fails, 2 when a row or a file could not be checked.",
    )
    add_table_arguments(parser)
    results = parser.add_argument_group("results")
    add = results.add_argument
    add("-o", "--output", metavar="OUT", help=".xlsx, .csv or .json, or - to print JSON; default TABLE_results.xlsx")
    add("--all-cases", action="store_true", help="add a table with the verdict under every load case")
    add("--all-checks", action="store_true", help="add a table with every check of every joint")
    add_bill_argument(results)
    parser.add_argument("--processes", type=int, default=0, metavar="N", help="how many to use; default by the table")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from ..tables.run import Job, early_workers

    if arguments.all_cases and not arguments.forces:
        raise InputError("--all-cases lists the cases of an analysis; give --forces too")
    if not 0 <= arguments.processes <= 60:
        raise InputError("--processes must be from 1 to 60")
    output = output_path(arguments, "_results")
    with early_workers([*arguments.tables, *arguments.forces], arguments.processes) as workers:
        schedule, forces = read_tables(arguments)
        job = Job(
            schedule,
            forces,
            all_cases=arguments.all_cases,
            all_checks=arguments.all_checks,
            processes=arguments.processes,
            always_bill=arguments.bill,
            workers=workers,
        )
        return run_and_tell(job, output)
