"""One pass through a joint's checks for many rows, and the verdict of each row that stays to its end."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...joints.base.checks import Checks
from ...joints.base.cures import NO_CURE, Cures
from ...joints.base.joint import Joint, Prepared, Values
from ...joints.base.results import Result
from .columns import Branches, Column, figures_of


class _Call(NamedTuple):
    """A check as the joint wrote it. `method` is that of `Checks`, and either figure may be a column."""

    method: Callable[..., None]
    name: str
    clause: str
    value: float
    limit: float
    remedy: str
    unit: str


def _rule(checks: Checks, name: str, clause: str, value: float, limit: float, remedy: str, unit: str) -> None:
    checks.rule(name, clause, value <= limit, remedy)


class _Calls(Checks):
    """Keeps the checks without judging them, so that rows need not part over which of them fail or govern."""

    __slots__ = ("calls",)

    def __init__(self) -> None:
        super().__init__()
        self.calls: list[_Call] = []

    def strength(
        self,
        name: str,
        clause: str,
        demand: float,
        capacity: float,
        remedy: str,
        unit: str = "kN",
        cures: Cures = NO_CURE,
    ) -> None:
        self.calls.append(_Call(Checks.strength, name, clause, demand, capacity, remedy, unit))

    def at_least(
        self,
        name: str,
        clause: str,
        provided: float,
        limit: float,
        remedy: str,
        unit: str = "mm",
        cures: Cures = NO_CURE,
    ) -> None:
        self.calls.append(_Call(Checks.at_least, name, clause, provided, limit, remedy, unit))

    def at_most(
        self,
        name: str,
        clause: str,
        provided: float,
        limit: float,
        remedy: str,
        unit: str = "mm",
        cures: Cures = NO_CURE,
    ) -> None:
        self.calls.append(_Call(Checks.at_most, name, clause, provided, limit, remedy, unit))

    def rule(self, name: str, clause: str, holds: bool, remedy: str, cures: Cures = NO_CURE) -> None:
        self.calls.append(_Call(_rule, name, clause, 0 if holds else 1, 0, remedy, ""))


def _verdicts(kept: _Calls, rows: list[int], count: int) -> Iterator[Result]:
    """Each row's governing check, and every one that is not plainly met, is judged by the ordinary `Checks`."""
    calls = kept.calls
    values, limits = np.empty((len(calls), count)), np.empty((len(calls), count))
    for number, call in enumerate(calls):
        values[number], limits[number] = figures_of(call.value), figures_of(call.limit)
    values, limits = values[:, rows].T, limits[:, rows].T
    is_strength = np.array([call.method is Checks.strength for call in calls], dtype=bool)
    is_minimum = np.array([call.method is Checks.at_least for call in calls], dtype=bool)
    is_met = np.where(is_minimum, values >= limits, values <= limits)
    is_met &= ~is_strength | ((values >= 0) & (limits > 0) & (limits < np.inf))
    matters = ~is_met
    matters[range(len(rows)), np.where(is_strength, values / limits, -1).argmax(axis=1)] = True
    each_checks = [Checks() for _ in rows]
    places, numbers = np.nonzero(matters)
    for place, number, value, limit in zip(
        places.tolist(), numbers.tolist(), values[matters].tolist(), limits[matters].tolist(), strict=True
    ):
        method, name, clause, _, _, remedy, unit = calls[number]
        method(each_checks[place], name, clause, value, limit, remedy, unit)
    for checks in each_checks:
        checks.warnings = kept.warnings
        yield checks.result()


class Pass(NamedTuple):
    """The `verdicts` of the rows that stayed, and the groups of rows that `parted`. A row is given by its place."""

    verdicts: dict[int, Result]
    parted: list[list[int]]


def one_pass(joint: Joint, common: Values, varying: Mapping[str, Sequence[float]], count: int) -> Pass:
    """`count` rows have the `common` values, and each has its own of those `varying`. A row with a NaN is left out."""
    arrays = {name: np.array(each, dtype=float) for name, each in varying.items()}
    is_readable = np.ones(count, dtype=bool)
    for array in arrays.values():
        is_readable &= ~np.isnan(array)
    branches, kept = Branches(is_readable), _Calls()
    values = common | {name: Column(array, branches) for name, array in arrays.items()}
    verdicts: dict[int, Result] = {}
    # The rows that have left go on computing, and may divide by zero.
    with np.errstate(all="ignore"), suppress(ArithmeticError, ValueError, TypeError, AttributeError):
        Prepared(joint, values, kept).apply(values)
        rows = np.flatnonzero(branches.present).tolist()
        verdicts = dict(zip(rows, _verdicts(kept, rows, count), strict=True))
    return Pass(verdicts, [np.flatnonzero(mask).tolist() for mask in branches.parted])
