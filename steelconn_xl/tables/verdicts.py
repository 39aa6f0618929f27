"""One joint under many load cases.

Every case goes through the joint's own checks, since no order among cases can be relied on: less load can be worse.
What is saved is the wording. A case gives only its rank and its warnings, until someone asks for its whole verdict.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, cast

from ..analysis import Case
from ..analysis.cases import Uncarried
from ..errors import InputError
from ..joints.base.joint import Joint, Prepared
from ..joints.base.results import ERROR, FAIL, PASS, Result, error_result
from ..working.display import figure

NOT_CARRIED = "Force not carried"
# Said of nearly every joint under its lightest case, where it is of no interest.
_LIGHT_CASE = "The minimum design action"
_MOST_SHELVED = 200


class _Ready(NamedTuple):
    """`standing` are the loads that hold in any case that does not give them."""

    prepared: Prepared
    standing: dict[str, Any]


class Governing(NamedTuple):
    """The first of the worst cases. Unless `result` is an ERROR, it has the warnings of all the cases."""

    case: Case
    result: Result


def _forces_text(forces: Sequence[Uncarried]) -> str:
    return ", ".join(f"{force.name} = {figure(force.value, 3)} {force.unit}" for force in forces)


class Verdicts:
    """Iterating gives each case with its own result. `negligible` is the most that may go uncarried.

    The rows of one table and type may share a `shelf`, so that a joint which they repeat is prepared once.
    """

    def __init__(
        self,
        joint: Joint,
        typed: Mapping[str, object],
        cases: Sequence[Case],
        negligible: float,
        shelf: dict[Any, Any] | None = None,
    ) -> None:
        self.cases, self._joint, self._typed, self._negligible = cases, joint, typed, negligible
        self._shelf = {} if shelf is None else shelf

    def __len__(self) -> int:
        return len(self.cases)

    def __iter__(self) -> Iterator[tuple[Case, Result]]:
        return ((case, self.result(case)) for case in self.cases)

    @cached_property
    def _ready(self) -> _Ready:
        joint, shelf = self._joint, self._shelf
        supplied = [set(names) for names in {tuple(case.loads) for case in self.cases}]
        in_every_case, in_any_case = set.intersection(*supplied), frozenset().union(*supplied)
        own = {name: cell for name, cell in self._typed.items() if name not in in_every_case}
        if (key := (repr(own), in_any_case)) not in shelf:
            values = joint.read(own, excused=in_any_case)
            if len(shelf) >= _MOST_SHELVED:
                shelf.clear()
            shelf[key] = _Ready(Prepared(joint, values), {name: values[name] for name in joint.loads if name in values})
        return cast(_Ready, shelf[key])

    def _loads(self, case: Case) -> dict[str, float | None]:
        fields, names, loads = self._joint.fields, self._joint.loads, self._ready.standing.copy()
        for name, cell in case.loads.items():
            try:
                loads[name] = fields[name].read(cell)
            except InputError:
                loads[name] = fields[name].value(cell)  # Which takes a blank, or finds the words for what is wrong.
        if len(loads) < len(names):
            raise InputError(f"{', '.join(name for name in names if name not in loads)} is blank")
        return loads

    def result(self, case: Case) -> Result:
        try:
            result = self._ready.prepared.check(self._loads(case))
        except (ArithmeticError, ValueError) as error:
            return error_result(error)
        large = [force for force in case.uncarried if abs(force.value) > self._negligible]
        if result.status == ERROR or not large:
            return result
        advice = "; ".join(dict.fromkeys(force.advice for force in large))
        problem = f"A {self._joint.name} does not carry {_forces_text(large)}; {advice}."
        if result.status == PASS:
            return result._replace(status=FAIL, governing=NOT_CARRIED, clause="", problems=(problem,))
        return result._replace(problems=(*result.problems, problem))

    def governing(self) -> Governing:
        worst, worst_rank = self.cases[0], (False, 0.0)
        # Whether each set of loads fails, and its utilisation. Many combinations give a pinned beam the same loads.
        ranks: dict[tuple[object, ...], tuple[bool, float]] = {}
        warnings: dict[tuple[str, ...], None] = {}
        largest: dict[str, Uncarried] = {}
        for case in self.cases:
            rank = ranks.get(key := (*case.loads, *case.loads.values()))
            if rank is None:
                try:
                    checks = self._ready.prepared.apply(self._loads(case))
                except (ArithmeticError, ValueError):
                    return Governing(case, self.result(case))
                rank = ranks[key] = bool(checks.failures), max(checks.utilisation, 0.0)
                warnings[checks.warnings] = None
            for force in case.uncarried:
                name, size = force.name, abs(force.value)
                if name not in largest or size > abs(largest[name].value):
                    largest[name] = force
                if size > self._negligible:
                    rank = True, rank[1]
            if rank > worst_rank:
                worst, worst_rank = case, rank
        result = self.result(worst)
        others = [each for group in warnings for each in group if each not in result.warnings]
        told = [f"In another case: {each}" for each in others if not each.startswith(_LIGHT_CASE)]
        told += self._uncarried_warnings(list(largest.values()))
        return Governing(worst, result._replace(warnings=tuple(dict.fromkeys((*result.warnings, *told)))))

    def _uncarried_warnings(self, largest: Sequence[Uncarried]) -> Iterator[str]:
        if neglected := [force for force in largest if abs(force.value) <= self._negligible]:
            yield f"Not carried, and taken as negligible: {_forces_text(neglected)}."
        if large := [force for force in largest if abs(force.value) > self._negligible]:
            yield f"The largest forces not carried, in any case: {_forces_text(large)}."
