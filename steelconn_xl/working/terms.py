"""Floats that remember how they were computed, and the functions that keep that memory."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import reduce
from typing import Any

_TRACING = ContextVar("tracing", default=False)
_is_tracing = _TRACING.get


@contextmanager
def tracing() -> Iterator[None]:
    """Record the working of everything computed in the block."""
    token = _TRACING.set(True)
    try:
        yield
    finally:
        _TRACING.reset(token)


class Constant(float):
    """A float with a symbol. It computes at the speed of a plain float.

    Two constants side by side fold into a bare number, so write `x / SQRT3 / GAMMA_M0`, not `x / (SQRT3 * GAMMA_M0)`.
    """

    __slots__ = ("symbol",)
    symbol: str

    def __new__(cls, value: float, symbol: str = "") -> Any:
        constant = super().__new__(cls, value)
        constant.symbol = symbol
        return constant


def _is_literal(value: float, literal: float) -> bool:
    return not isinstance(value, Constant) and value == literal


def _operation(sign: str, compute: Callable[[float, float], float]) -> tuple[Any, Any]:
    neutral = 0 if sign in "+-" else 1

    def apply(left: float, right: float) -> Any:
        if not isinstance(left, int | float) or not isinstance(right, int | float):
            return NotImplemented
        value = compute(float(left), float(right))
        # General code adds literal zeros and multiplies by literal ones; a reader should not see them.
        if _is_literal(right, neutral):
            return left
        if sign in "+*" and _is_literal(left, neutral):
            return right
        if sign == "-" and _is_literal(left, 0):
            return Term(value, "neg", (right,))
        if sign in "*/" and (_is_literal(left, 0) or _is_literal(right, 0)):
            return value
        return Term(value, sign, (left, right))

    return (lambda self, other: apply(self, other)), (lambda self, other: apply(other, self))


class Term(Constant):
    """The result of an operation, with its operands. As a subclass, its operators win over a `Constant`'s."""

    __slots__ = ("operands", "operation")
    operation: str
    operands: tuple[float, ...]

    def __new__(cls, value: float, operation: str = "", operands: tuple[float, ...] = ()) -> Any:
        term = super().__new__(cls, value)
        term.operation, term.operands = operation, operands
        return term

    __add__, __radd__ = _operation("+", operator.add)
    __sub__, __rsub__ = _operation("-", operator.sub)
    __mul__, __rmul__ = _operation("*", operator.mul)
    __truediv__, __rtruediv__ = _operation("/", operator.truediv)
    __pow__, __rpow__ = _operation("^", math.pow)

    def __neg__(self) -> Any:
        return Term(-float(self), "neg", (self,))

    def __abs__(self) -> Any:
        return self if self >= 0 else Term(-float(self), "abs", (self,))

    def __index__(self) -> int:
        """Let a count serve in `range` as it does untraced."""
        if not self.is_integer():
            raise TypeError(f"{float(self)} is not a whole number")
        return int(float(self))

    def __str__(self) -> str:
        return f"{float(self):g}"


class Step(Term):
    """A named line of working. Its one operand is its formula; an input or a table value has none."""

    __slots__ = ("is_input", "meaning", "unit")
    unit: str
    meaning: str
    is_input: bool

    def __new__(
        cls, value: float, symbol: str, unit: str, meaning: str, *, derived: bool = False, is_input: bool = False
    ) -> Any:
        step = super().__new__(cls, value, "", (value,) if derived else ())
        step.symbol, step.unit, step.meaning, step.is_input = symbol, unit, meaning, is_input
        return step


class Several:
    """Stands in for a float where many joints are checked at once, and has a value for each."""

    __slots__ = ()

    def sqrt(self) -> float:
        raise NotImplementedError


def steps_behind(values: Iterable[float]) -> Iterator[Step]:
    """Each step that these values are, or are computed from, once."""
    seen, waiting = set(), list(values)
    while waiting:
        value = waiting.pop()
        if isinstance(value, Term) and id(value) not in seen:
            seen.add(id(value))
            waiting += value.operands
            if isinstance(value, Step):
                yield value


PI: float = Constant(math.pi, "π")
SQRT3: float = Constant(math.sqrt(3), "√3")


def let(symbol: str, value: float, unit: str = "", meaning: str = "") -> float:
    """Name a computed value. It is in N and mm; `unit` is how it is shown, such as "kN"."""
    if type(value) is float:
        return value
    return Step(value, symbol, unit, meaning, derived=True) if isinstance(value, Term) else value


def given(symbol: str, value: float, unit: str = "", meaning: str = "") -> float:
    """Name a value that has no formula: one read from a table or found by a solver. `meaning` says which."""
    return Step(value, symbol, unit, meaning) if _is_tracing() else value


def _chosen(name: str, value: float, candidates: tuple[float, ...]) -> float:
    """The least or greatest of some candidates. Two parts of one steel give one candidate, not min(fu, fu)."""
    distinct = {
        (each.symbol, float(each)) if isinstance(each, Step) and not each.operands else id(each): each
        for each in candidates
    }
    is_traced = len(distinct) > 1 and any(isinstance(each, Term) for each in candidates)
    return Term(value, name, tuple(distinct.values())) if is_traced else value


def least(first: float, *others: float) -> float:
    """`min`, showing every candidate."""
    if not others:
        return first
    if _is_tracing():
        return _chosen("min", min(first, *others), (first, *others))
    for other in others:  # Twice as fast as `min` on so few.
        if other < first:
            first = other
    return first


def greatest(first: float, *others: float) -> float:
    """`max`, showing every candidate."""
    if not others:
        return first
    if _is_tracing():
        return _chosen("max", max(first, *others), (first, *others))
    for other in others:
        if other > first:
            first = other
    return first


def summed(values: Iterable[float]) -> float:
    """`sum`, with the same last bit for any kind of number. From Python 3.12, `sum` rounds plain floats otherwise."""
    return reduce(operator.add, values, 0)


def sqrt(value: float) -> float:
    if type(value) is float:
        return math.sqrt(value)
    if isinstance(value, Several):
        return value.sqrt()
    return Term(math.sqrt(value), "√", (value,)) if isinstance(value, Term) else math.sqrt(value)


def hypot(x: float, y: float) -> float:
    return sqrt(x**2 + y**2)


def _function(name: str, compute: Callable[[float], float]) -> Callable[[float], float]:
    return lambda value: Term(compute(value), name, (value,)) if isinstance(value, Term) else compute(value)


# Angles are in degrees.
sin = _function("sin", lambda angle: math.sin(math.radians(angle)))
cos = _function("cos", lambda angle: math.cos(math.radians(angle)))
tan = _function("tan", lambda angle: math.tan(math.radians(angle)))
# The allowance keeps 3.0000000000000004 bolts from becoming four.
ceil = _function("ceil", lambda value: math.ceil(float(value) - 1e-9))
floor = _function("floor", lambda value: math.floor(float(value) + 1e-9))
