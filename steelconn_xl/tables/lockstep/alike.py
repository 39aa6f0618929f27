"""Finds the rows that differ only in their numbers, and checks them together."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from math import nan

from ...errors import InputError
from ...inputs.fields import Field
from ...joints.base.joint import Joint
from ...joints.base.results import Result
from ...schedules.rows import Row
from .passes import Pass, one_pass

# A pass costs about as much as checking this many rows alone.
_COST_OF_A_PASS = 8


def _groups(rows: Sequence[Row]) -> Iterator[list[int]]:
    """The places of rows of one type that give the same inputs, with the same words and counts."""
    forms: dict[tuple[Joint, tuple[str, ...]], list[int]] = {}
    for place, row in enumerate(rows):
        if row.joint and not (row.error or row.cases):
            forms.setdefault((row.joint, tuple(row.typed)), []).append(place)
    for (joint, names), places in forms.items():
        is_fixed = [joint.fields[name].kind != "number" for name in names]
        groups: dict[tuple[object, ...], list[int]] = {}
        for place in places:
            groups.setdefault(tuple(compress(rows[place].typed.values(), is_fixed)), []).append(place)
        yield from groups.values()


def _number(field: Field, cell: object) -> float:
    """NaN for a cell that is no plain number of the input."""
    try:
        return float(field.read(cell))
    except InputError:
        return nan


def _in_one_pass(joint: Joint, typed: Sequence[Mapping[str, object]]) -> Pass:
    common, varying = joint.defaults.copy(), {}
    try:
        for name, cells in zip(typed[0], zip(*(each.values() for each in typed), strict=True), strict=True):
            field = joint.fields[name]
            if cells.count(cells[0]) == len(cells):
                common[name] = field.read(cells[0])
            else:
                varying[name] = [_number(field, cell) for cell in cells]
    except InputError:
        return Pass({}, [])
    is_complete = len(common | varying) == len(joint.fields)
    return one_pass(joint, common, varying, len(typed)) if is_complete else Pass({}, [])


def check_together(rows: Sequence[Row]) -> dict[int, Result]:
    """What `Row.check` would give, for those of the rows that could be checked together, by their places."""
    results: dict[int, Result] = {}
    waiting = list(_groups(rows))
    while waiting:
        places = waiting.pop()
        if len(places) < 2 * _COST_OF_A_PASS or not (joint := rows[places[0]].joint):
            continue
        verdicts, parted = _in_one_pass(joint, [rows[place].typed for place in places])
        # Rows that scatter at every branch are quicker checked alone.
        if len(verdicts) >= _COST_OF_A_PASS:
            waiting += ([places[n] for n in group] for group in parted)
        settled = {places[n]: rows[places[n]].annotated(verdict) for n, verdict in verdicts.items()}
        # One row is checked alone as well, in case some code treats a column otherwise than a float.
        witness = next(iter(settled), None)
        if witness is not None and settled[witness] == rows[witness].check():
            results |= settled
    return results
