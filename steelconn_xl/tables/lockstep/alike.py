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
# Some rows of a group will part from the rest, so a smaller one would hardly pay for its pass.
_SMALLEST_GROUP = 2 * _COST_OF_A_PASS


def _groups(rows: Sequence[Row]) -> Iterator[list[int]]:
    """The places of rows of one type that give the same inputs, with the same words and counts."""
    forms: dict[tuple[Joint, tuple[str, ...]], list[int]] = {}
    for place, row in enumerate(rows):
        if row.joint and not (row.error or row.cases):
            forms.setdefault((row.joint, tuple(row.typed)), []).append(place)
    for (joint, names), places in forms.items():
        is_word_or_count = [joint.fields[name].kind != "number" for name in names]
        groups: dict[tuple[object, ...], list[int]] = {}
        for place in places:
            groups.setdefault(tuple(compress(rows[place].typed.values(), is_word_or_count)), []).append(place)
        yield from groups.values()


def _number(field: Field, cell: object) -> float:
    """NaN for a cell that is a mistake, or a share such as 70%. Its row is then left out of the pass."""
    try:
        return float(field.read(cell))
    except InputError:
        return nan


def _in_one_pass(joint: Joint, typed: Sequence[Mapping[str, object]]) -> Pass:
    """`typed` has the inputs of each row of one group, so their names are the same and in the same order."""
    common, varying = joint.defaults.copy(), {}
    cells_of_inputs = zip(*(each.values() for each in typed), strict=True)
    try:
        for name, cells in zip(typed[0], cells_of_inputs, strict=True):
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
        if len(places) < _SMALLEST_GROUP or not (joint := rows[places[0]].joint):
            continue
        verdicts, parted = _in_one_pass(joint, [rows[place].typed for place in places])
        # Those that parted get passes of their own, unless this one did not pay: they would only scatter again.
        if len(verdicts) >= _COST_OF_A_PASS:
            waiting += ([places[n] for n in group] for group in parted)
        settled = {places[n]: rows[places[n]].annotated(verdict) for n, verdict in verdicts.items()}
        # One row is checked alone as well, in case some code treats a column otherwise than a float.
        witness = next(iter(settled), None)
        if witness is not None and settled[witness] == rows[witness].check():
            results |= settled
    return results
