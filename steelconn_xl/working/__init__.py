"""Arithmetic that can show its own working.

An equation is ordinary Python on floats. Inside `tracing()` its inputs are `Term`s, which remember each operation,
so the formula that is printed is the one that was computed. Outside it, nothing is recorded.
"""

from .terms import (
    PI,
    SQRT3,
    Constant,
    Step,
    Term,
    ceil,
    cos,
    floor,
    given,
    greatest,
    hypot,
    least,
    let,
    sin,
    sqrt,
    summed,
    tan,
    tracing,
)

__all__ = [
    "PI",
    "SQRT3",
    "Constant",
    "Step",
    "Term",
    "ceil",
    "cos",
    "floor",
    "given",
    "greatest",
    "hypot",
    "least",
    "let",
    "sin",
    "sqrt",
    "summed",
    "tan",
    "tracing",
]
