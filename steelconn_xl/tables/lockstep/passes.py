"""One pass through a joint's checks for many rows, and the verdict of each row that stays to its end."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...joints.base.checks import Checks
from ...joints.base.cures import NO_CURE, Cures
from ...joints.base.joint import Joint, Prepared, Values
from ...joints.base.results import Result
from .columns import Branches, Column, Floats, Mask, figures_of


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
    """A rule has no figures, so it is kept as a value of 0 if it holds and 1 if not, against a limit of 0."""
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


def _deciding(calls: Sequence[_Call], values: Floats, limits: Floats) -> Mask:
    """The checks that can bear on a verdict: each that is not plainly met, and the strength that is most used.

    Each of the three arrays has a line for each row, and in it a place for each call.
    """
    is_strength = np.array([call.method is Checks.strength for call in calls], dtype=bool)
    is_minimum = np.array([call.method is Checks.at_least for call in calls], dtype=bool)
    is_within_limit = np.where(is_minimum, values >= limits, values <= limits)
    is_refused = is_strength & ~((values >= 0) & (limits > 0) & (limits < np.inf))  # As by `Checks.strength`.
    deciding: Mask = ~is_within_limit | is_refused
    most_used = np.where(is_strength, values / limits, -1).argmax(axis=1)
    deciding[range(len(values)), most_used] = True
    return deciding


def _verdicts(kept: _Calls, rows: list[int], count: int) -> Iterator[Result]:
    """The verdicts of some of the `count` rows. Each row's deciding checks are made again, on an ordinary `Checks`."""
    calls = kept.calls
    values, limits = np.empty((len(calls), count)), np.empty((len(calls), count))
    for number, call in enumerate(calls):
        values[number], limits[number] = figures_of(call.value), figures_of(call.limit)
    values, limits = values[:, rows].T, limits[:, rows].T
    deciding = _deciding(calls, values, limits)
    checks_of_rows = [Checks() for _ in rows]
    places, call_numbers = np.nonzero(deciding)
    for place, number, value, limit in zip(
        places.tolist(), call_numbers.tolist(), values[deciding].tolist(), limits[deciding].tolist(), strict=True
    ):
        call = calls[number]
        call.method(checks_of_rows[place], call.name, call.clause, value, limit, call.remedy, call.unit)
    for checks in checks_of_rows:
        checks.warnings = kept.warnings  # The same for all, since they took the same branches.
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
    if not is_readable.any():
        return Pass({}, [])  # With no row to ask, every comparison would be false, and a loop might never end.
    branches, kept = Branches(is_readable), _Calls()
    values = common | {name: Column(array, branches) for name, array in arrays.items()}
    verdicts: dict[int, Result] = {}
    # The rows that have left go on computing, and may divide by zero. So may a joint that `Checks` would have stopped.
    # Whatever is raised, the rows get no verdict here, and a true fault shows when they are checked alone.
    with np.errstate(all="ignore"), suppress(Exception):
        Prepared(joint, values, kept).apply(values)
        rows = np.flatnonzero(branches.present).tolist()
        verdicts = dict(zip(rows, _verdicts(kept, rows, count), strict=True))
    return Pass(verdicts, [np.flatnonzero(mask).tolist() for mask in branches.parted])
