"""What is written of a checked row, in the same order in every kind of output."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .. import STANDARD, __version__
from ..joints.base.joint import Joint
from ..joints.base.results import ERROR
from ..schedules.columns import CASE_COLUMNS, RECORD_COLUMNS, RESULT_COLUMNS
from ..working.display import figure

if TYPE_CHECKING:
    from ..analysis import Case
    from .checking import Checked

DESIGN_CHOSE = "Design chose"
CHECKED_WITH = f"steelconn-xl {__version__}, {STANDARD}"


def result_headers(with_forces: bool) -> tuple[str, ...]:
    return RESULT_COLUMNS + (CASE_COLUMNS if with_forces else ()) + RECORD_COLUMNS


def _loads_text(joint: Joint, case: "Case") -> str:
    """A load that is seldom there, such as torsion, is named only where it is."""
    return "; ".join(
        f"{name} = {figure(load)} {joint.fields[name].unit}" if isinstance(load, float) else f"{name} = {load}"
        for name, load in case.loads.items()
        if load or not joint.fields[name].rare
    )


def case_cells(checked: "Checked") -> tuple[Any, ...]:
    case, joint = checked.case, checked.row.joint
    if not (case and joint):
        return "", "", "", 0
    source = f"{case.source} ({case.member})" if case.member else case.source
    return case.name, _loads_text(joint, case), source, checked.case_count


def result_cells(checked: "Checked", with_forces: bool) -> list[Any]:
    result = checked.result
    notes = result.notes if result.problems or result.warnings else ""
    case = case_cells(checked) if with_forces else ()
    return [*result[:4], notes, checked.defaults, *case, checked.row.place, CHECKED_WITH]


def more_cells(checked: "Checked", columns: Sequence[str]) -> list[Any]:
    return [(checked.more or {}).get(column) for column in columns]


def case_rows(checked: "Checked") -> list[list[Any]]:
    row, joint = checked.row, checked.row.joint
    start = row.id, row.type
    return [
        [*start, case.name, case.member, _loads_text(joint, case), case.source, *result[:4], result.notes, CHECKED_WITH]
        for case, result in checked.cases
        if joint
    ]


def check_rows(checked: "Checked") -> list[list[Any]]:
    """Every check under the governing case. A verdict that no check accounts for has a line of its own."""
    row, result = checked.row, checked.result
    start = [row.id, row.type, checked.case.name if checked.case else ""]
    checks = row.joint.explain(checked.typed, with_working=False).checks if row.joint and result.status != ERROR else ()
    rows: list[list[Any]] = []
    for check in checks:
        figures = check.demand, check.capacity, check.unit, check.utilisation
        remedy = "" if check.passed else check.remedy
        rows.append([*start, check.name, check.clause, *figures, check.status, remedy, check.basis.text, CHECKED_WITH])
    if result.problems and all(check.passed for check in checks):
        rows.append([*start, result.governing, "", None, None, "", None, result.status, result.notes, "", CHECKED_WITH])
    return rows
