"""`steelconn schedule`: the joint table of an analysis model."""

import argparse
import gc
from pathlib import Path

from ..errors import InputError
from . import PASSED, Subparsers

_PINNED_TYPES = ("fin_plate", "web_cleat", "header_plate", "seat_angle", "stiffened_seat")
_FIXED_TYPES = ("moment_end_plate", "welded_moment", "t_stub", "top_and_seat")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "schedule",
        help="make the table of joints from an analysis model",
        description="Write a row for each beam end, brace end, base and change of column section, ready for design.",
        epilog="Exit status: 0 when the table is written, 2 when the model could not be read.",
    )
    add = parser.add_argument
    add("model", type=Path, metavar="MODEL", help="an ETABS or SAP2000 workbook, or a STAAD.Pro .std file")
    add("-o", "--output", type=Path, metavar="OUT", help=".xlsx or .csv; default MODEL_joints.xlsx")
    for flag, metavar, meaning in (
        ("--set", "INPUT=VALUE", "fill in what the model lacks, as in fabrication=shop or column_splice.fixing=bolted"),
        ("--section", "NAME=SECTION", "say what one of the model's sections is"),
        ("--material", "NAME=GRADE", "say what one of the model's steels is, as in STEEL=E250"),
    ):
        add(flag, action="append", default=[], metavar=metavar, help=f"{meaning}; may be repeated")
    add("--pinned", choices=_PINNED_TYPES, default=_PINNED_TYPES[0], help="the type for a pinned beam end")
    add("--fixed", choices=_FIXED_TYPES, default=_FIXED_TYPES[0], help="the type for a fixed beam end")
    add("--fixed-on-beam", choices=_PINNED_TYPES, default="", help="a simple type for an end fixed to a beam's web")
    add("--questions", action="store_true", help="list what the model leaves open, and write nothing")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    # A model is many small objects that all stay, so a search for garbage would take ever longer and find none.
    gc.disable()
    try:
        return _schedule(arguments)
    finally:
        gc.enable()


def _schedule(arguments: argparse.Namespace) -> int:
    from ..analysis.models.files import read_model
    from ..analysis.models.proposals import Types, propose_joints
    from ..files import refuse_overwrite
    from ..inputs.settings import office_settings
    from ..tables.from_model import answers, writing
    from ..tables.from_model.questions import questions_of
    from ..tables.from_model.rows import schedule_of
    from ..tables.from_model.summary import summary_lines

    office_settings()  # A faulty file would otherwise make every section look unknown.
    model: Path = arguments.model
    output: Path = arguments.output or model.parent / f"{model.stem}_joints.xlsx"
    writing.require_known_kind(output)
    refuse_overwrite(output, [model])
    settings = list(map(answers.read_setting, arguments.set))
    structure = read_model(model)
    answers.rename(structure, arguments.section, arguments.material)
    answers.refuse_stronger_steels(structure, settings)
    try:
        proposals = propose_joints(structure, Types(arguments.pinned, arguments.fixed, arguments.fixed_on_beam))
    except InputError as error:
        raise InputError(f"cannot schedule {model}: {error}") from None
    schedule = schedule_of(structure, proposals, settings)
    if arguments.questions:
        for question in questions_of(structure, schedule):
            print(*(" ".join(part.split()) for part in question), sep="\t")
        return PASSED
    writing.write_schedule(schedule, output, model)
    is_csv = output.suffix.lower() == ".csv"
    listing = writing.unscheduled_path(output).name if is_csv else f'the sheet "{writing.UNSCHEDULED_SHEET}"'
    print(*summary_lines(structure, schedule, listing), f"Wrote {output}", sep="\n")
    return PASSED
