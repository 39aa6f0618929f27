"""Functions of numbers, and the words of `working` that name a step."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from .... import working
from ..conditions import NEVER, Question
from ..graph import HUGE, Label, Named, Node
from .merging import cases_of, each, merged, node_of
from .operators import binary, compare, negative
from .run import Run
from .sequences import items
from .texts import wording
from .values import Case, Choice, is_known, is_number

_SAME_IN_A_SHEET = {
    abs: "ABS",
    math.fabs: "ABS",
    math.sqrt: "SQRT",
    math.sin: "SIN",
    math.cos: "COS",
    math.tan: "TAN",
    math.asin: "ASIN",
    math.acos: "ACOS",
    math.atan: "ATAN",
    math.exp: "EXP",
    math.log: "LN",
    math.log10: "LOG10",
    math.radians: "RADIANS",
    math.degrees: "DEGREES",
    math.floor: "INT",
}


def functions(run: Run) -> dict[Any, Callable[..., Any]]:
    call = run.graph.call

    def same(name: str, number: Node) -> Node:
        return number if name == "ABS" and number.low >= 0 else call(name, number)

    formulas: dict[Any, Callable[..., Any]] = {python: partial(same, name) for python, name in _SAME_IN_A_SHEET.items()}
    formulas |= {
        float: lambda x: x,
        int: lambda x: x if x.question is not None else call("TRUNC", x),
        round: lambda x, places=0: call("ROUND", x, places),
        math.atan2: lambda y, x: call("ATAN2", x, y),
        math.ceil: lambda x: call("negative", call("INT", call("negative", x))),
        math.copysign: lambda size, sign: _with_sign(run, same("ABS", size), sign),
        math.hypot: lambda x, y: call("SQRT", call("+", call("^", x, 2), call("^", y, 2))),
        math.isfinite: lambda x: True,
        math.pow: partial(run.graph.arithmetic, "^"),
    }

    def either_way(python: Callable[..., Any], *numbers: Any) -> Any:
        if is_known(numbers):
            return numbers[0] if python is float and isinstance(numbers[0], Named) else python(*numbers)
        if python in (float, int) and isinstance(numbers[0], Choice):
            return each(run, numbers[0], partial(either_way, python))
        return formulas[python](*(node_of(run, number) for number in numbers))

    return {python: partial(either_way, python) for python in formulas} | {
        sum: partial(_total, run, "+"),
        math.fsum: partial(_total, run, "+"),
        math.prod: partial(_total, run, "*"),
        working.summed: partial(_total, run, "+"),
        working.least: lambda *values: extreme(run, "MIN", items(run, values)),
        working.greatest: lambda *values: extreme(run, "MAX", items(run, values)),
        working.let: partial(_step, run, False),
        working.given: partial(_step, run, True),
    }


def _with_sign(run: Run, size: Node, sign: Node) -> Node:
    return run.logic.either(compare(run, sign, "<", 0), negative(run, size), size)


def _step(run: Run, is_given: bool, symbol: Any, value: Any, unit: Any = "", meaning: Any = "", **_: Any) -> Any:
    first_symbol = cases_of(run, symbol)[0].value
    label = Label(wording(first_symbol), wording(unit), wording(meaning), run.title)
    if not is_known(value):
        return node_of(run, value).named(label)
    if type(value) is not float or not math.isfinite(value) or (not is_given and value in (0, 1)):
        return value
    named = Named(value, label.symbol)
    named.label = label if is_given else label._replace(meaning=f"{label.meaning} (fixed)".strip())
    return named


def _total(run: Run, sign: str, values: Any, start: Any = None) -> Any:
    neutral = 0 if sign == "+" else 1
    total = neutral if start is None else start
    for when, value in items(run, values):
        term = value if when is run.live else merged(run, [Case(when, value), Case(run.live & ~when, neutral)])
        total = binary(run, sign, total, term)
    return total


def _cannot_win(run: Run, function: str) -> Node:
    none = run.graph.constant(HUGE, Label("no_limit", "", "stands for a candidate that does not exist"))
    return none if function == "MIN" else run.graph.call("negative", none)


def _candidates(run: Run, function: str, cases: Sequence[Case]) -> list[Node]:
    """A node for each case. Where one is not in the list, it is a number that cannot win."""
    nodes = []
    for when, node in run.over(cases, partial(node_of, run)):
        nodes.append(
            node if when is run.live else run.logic.either(when.given(run.live), node, _cannot_win(run, function))
        )
    return nodes


def extreme(run: Run, function: str, cases: Sequence[Case]) -> Any:
    """MIN or MAX of a list that is not empty."""
    cases = [Case(both, value) for when, value in cases if (both := run.live & when) is not NEVER]
    if all(case.when is run.live and is_known(case.value) for case in cases):
        return (min if function == "MIN" else max)(case.value for case in cases)
    if len(cases) == 1:
        return cases[0].value
    cannot_win = HUGE if function == "MIN" else -HUGE
    nodes = [node for node in dict.fromkeys(_candidates(run, function, cases)) if node.value != cannot_win]
    return nodes[0] if len(nodes) == 1 else run.graph.call(function, *nodes)


def winner(run: Run, function: str, keyed: Sequence[Case]) -> Any:
    """The item with the least or greatest key. One cell holds its number, so that nothing else repeats the search."""
    keyed = [case for case in keyed if run.live & case.when is not NEVER]
    if len(keyed) == 1 or all(case.when is run.live and is_known(case.value[0]) for case in keyed):
        return (min if function == "MIN" else max)((case.value for case in keyed), key=lambda pair: pair[0])[1]
    if not all(is_number(each.value) for case in keyed for each in cases_of(run, case.value[0])):
        raise TypeError("a key that is not a number")
    call, word = run.graph.call, "least" if function == "MIN" else "greatest"
    keys = _candidates(run, function, [Case(when, key) for when, (key, _) in keyed])
    for key in keys:
        key.named(Label("candidate", "", f"a candidate for the {word}", is_step=False))
    best = call(function, *keys).named(Label(word, "", f"the {word} of the candidates"))
    number = run.graph.of(len(keys))
    for place in range(len(keys) - 1, 0, -1):
        number = call("IF", call("=", keys[place - 1], best), place, number)
    if number.question is None:
        number.question = Question("count", number, tuple(range(1, len(keys) + 1)), is_closed=True)
    number.named(Label("governing_case", "", "which of the candidates governs"))
    return _numbered(run, [Case(number.question.answered(n), case.value[1]) for n, case in enumerate(keyed, 1)])


def _numbered(run: Run, cases: list[Case]) -> Any:
    """Like `merged`, but a value that is itself a choice is left whole, so that the conditions stay simple."""
    values = [case.value for case in cases]
    if all(type(value) is tuple and len(value) == len(values[0]) for value in values):
        columns = zip(*values, strict=True)
        return tuple(
            _numbered(run, [Case(c.when, part) for c, part in zip(cases, parts, strict=True)]) for parts in columns
        )
    if all(is_number(each.value) for value in values for each in cases_of(run, value)):
        return merged(run, run.over(cases, partial(node_of, run)))
    return Choice(cases)
