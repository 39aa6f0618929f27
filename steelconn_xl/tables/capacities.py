"""The capacity of each row of a schedule."""

from dataclasses import dataclass, replace

from ..analysis import Forces
from ..design.capacity import Capacity, capacity, load_named
from ..inputs.cells import is_blank
from ..joints.base.joint import Joint
from ..joints.base.results import ERROR, PASS, error_result
from ..schedules.columns import CAPACITY_COLUMNS
from ..schedules.rows import Row
from .checking import Checked, check_row


@dataclass(frozen=True)
class CapacityOf:
    """Judges a row as `check` does, and adds the capacity for `load`: a name, or None for each joint's main load."""

    load: str | None

    def __call__(self, row: Row, forces: Forces | None) -> Checked:
        joint = row.joint
        if row.error or joint is None:
            return check_row(row, forces)
        try:
            load = load_named(joint, self.load)
            if forces is None and not row.cases and is_blank(row.typed.get(load)) and joint.fields[load].required:
                return _at_capacity(row, joint, load)
        except (ArithmeticError, ValueError) as error:
            return Checked(row, row.annotated(error_result(error)))
        checked = check_row(row, forces)
        if checked.result.status == ERROR:
            return checked
        uncarried = (force for case in checked.cases.cases for force in case.uncarried) if checked.cases else ()
        if forces and any(abs(force.value) > forces.negligible for force in uncarried):
            return _with_note(checked, "It has no capacity while it has forces that it does not carry.")
        return _with_least_capacity(checked, joint, load)


def _with_capacity(checked: Checked, joint: Joint, found: Capacity) -> Checked:
    name = f"{found.load} ({joint.fields[found.load].unit})"
    warnings = (f"Not every load under the capacity passes: {found.proviso}.",) if found.proviso else ()
    return checked._replace(
        result=checked.result._replace(warnings=(*checked.result.warnings, *warnings)),
        more=dict(zip(CAPACITY_COLUMNS, (found.value, name, found.limits), strict=True)),
    )


def _with_note(checked: Checked, note: str) -> Checked:
    return checked._replace(result=checked.result._replace(problems=(*checked.result.problems, note)))


def _at_capacity(row: Row, joint: Joint, load: str) -> Checked:
    """With no load to check, the verdict is that at the capacity; or under none, where no load passes."""
    unloaded = replace(row, typed=row.typed | {load: 0.0})
    try:
        found = capacity(joint, row.typed, load)
    except (ArithmeticError, ValueError) as error:
        checked = check_row(unloaded)
        if checked.result.status == PASS:
            raise
        return checked if checked.result.status == ERROR else _with_note(checked, _first_sentence(error))
    checked = check_row(replace(row, typed=row.typed | {load: found.value}))
    return _with_note(_with_capacity(checked, joint, found), f"{load} is blank, so it is checked at its capacity.")


def _with_least_capacity(checked: Checked, joint: Joint, load: str) -> Checked:
    """Each case holds the other loads differently, and the least of their capacities is the joint's."""
    typed = checked.row.typed
    cases = {repr(case.loads): case.loads for case in checked.cases.cases}.values() if checked.cases else [{}]
    try:
        each = [capacity(joint, typed | loads, load) for loads in cases]
    except (ArithmeticError, ValueError) as error:
        return _with_note(checked, _first_sentence(error))
    weakest, neediest = min(each, key=lambda found: abs(found.value)), max(each, key=lambda found: abs(found.least))
    proviso = neediest.proviso and f"in one of its cases, {neediest.proviso}" if checked.cases else neediest.proviso
    return _with_capacity(checked, joint, weakest._replace(proviso=proviso))


def _first_sentence(error: Exception) -> str:
    """The rest repeats the failures that the row has already."""
    return f"It has no capacity: {str(error).partition('. ')[0].rstrip('.')}."
