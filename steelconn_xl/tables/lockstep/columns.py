"""A number that has a value for each of several rows, and computes on them all at once.

Where the rows would take different branches, most go on and the others leave the pass. A `Column` is no float, so
whatever it does not define raises TypeError, and can never take one row's value for all.
"""

import operator
from collections.abc import Callable
from itertools import repeat
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from ...working.terms import Several

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]


class Branches:
    """`present` marks the rows that have taken every branch so far. `parted` has those that left, at each branch."""

    def __init__(self, present: Mask) -> None:
        self.present, self._count = present, int(np.count_nonzero(present))
        self.parted: list[Mask] = []

    def decide(self, holds: Mask) -> bool:
        """Whether a comparison holds for most of the rows, which are then the only ones present."""
        agreeing = holds & self.present
        count = int(np.count_nonzero(agreeing))
        if count in (0, self._count):
            return count > 0
        others, outcome = self.present & ~holds, 2 * count >= self._count
        self.present, leaving = (agreeing, others) if outcome else (others, agreeing)
        self._count = max(count, self._count - count)
        self.parted.append(leaving)
        return outcome


def figures_of(number: object) -> Floats | float:
    """What NumPy computes with: the values of a column, or the one number that serves every row."""
    if isinstance(number, Column):
        return number.values
    if isinstance(number, float | int):
        return float(number)
    raise TypeError(f"{type(number).__name__} is not a number")


def _operation(compute: Callable[[Any, Any], Floats]) -> tuple[Any, Any]:
    """An operator and its reflection, for an operation that gives the same bits on an array as on each float."""

    def forward(self: "Column", other: object) -> "Column":
        return Column(compute(self.values, figures_of(other)), self.branches)

    def reflected(self: "Column", other: object) -> "Column":
        return Column(compute(figures_of(other), self.values), self.branches)

    return forward, reflected


def _comparison(compare: Callable[[Any, Any], Mask]) -> Any:
    def decided(self: "Column", other: object) -> Any:
        if not isinstance(other, Column | float | int):
            return NotImplemented
        return self.branches.decide(compare(self.values, figures_of(other)))

    return decided


class Column(Several):
    """`values` has a float for each row of the pass, which means nothing once that row has left.

    Arithmetic gives another column. A comparison gives the answer of most rows, and the others leave.
    """

    __slots__ = ("branches", "values")

    def __init__(self, values: Floats, branches: Branches) -> None:
        self.values, self.branches = values, branches

    __add__, __radd__ = _operation(operator.add)
    __sub__, __rsub__ = _operation(operator.sub)
    __mul__, __rmul__ = _operation(operator.mul)
    __lt__, __le__, __eq__ = _comparison(operator.lt), _comparison(operator.le), _comparison(operator.eq)
    __gt__, __ge__, __ne__ = _comparison(operator.gt), _comparison(operator.ge), _comparison(operator.ne)
    # No cache may keep one, and no table be looked up by one.
    __hash__: Any = None

    def __truediv__(self, other: object) -> "Column":
        if other == 0:  # Python raises where NumPy would not, so the rows with a zero part from the others.
            raise ZeroDivisionError
        return Column(self.values / figures_of(other), self.branches)

    def __rtruediv__(self, other: object) -> "Column":
        if self == 0:
            raise ZeroDivisionError
        return Column(figures_of(other) / self.values, self.branches)

    def __pow__(self, exponent: object) -> "Column":
        if not isinstance(exponent, float | int):
            return NotImplemented
        # Row by row, since NumPy's powers may differ from Python's in the last bit.
        present, values = self.branches.present, np.zeros_like(self.values)
        values[present] = np.fromiter(map(pow, self.values[present].tolist(), repeat(exponent)), float)
        return Column(values, self.branches)

    def __neg__(self) -> "Column":
        return Column(-self.values, self.branches)

    def __abs__(self) -> "Column":
        return Column(np.abs(self.values), self.branches)

    def __bool__(self) -> bool:
        return self.branches.decide(self.values != 0)

    def __repr__(self) -> NoReturn:
        raise TypeError("no one text serves every row")

    def sqrt(self) -> Any:
        if self < 0:
            raise ValueError("the root of a negative number")
        return Column(np.sqrt(self.values), self.branches)
