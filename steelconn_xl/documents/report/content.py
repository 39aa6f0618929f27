"""Everything that a report prints, as plain data."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import ceil
from typing import Any

from ... import STANDARD, __version__
from ...inputs.fields import GROUPS
from ...joints.base.basis import legend
from ...joints.base.results import ERROR, FAIL, PASS, Check, InputLine, Result
from ...joints.base.sketch import Sketch
from ...working.display import figure
from ...working.expressions import Name, leaves
from ...working.symbols import read_symbol
from ...working.text import Line
from ..drawing import lay_out, svg
from ..entries import Entry, shared_titles, title_text
from ..filled import TITLE_NAMES
from ..office import Letterhead
from .equations import equation, inequality, typeset_symbol

_DRAWING_WIDTH, _DRAWING_HEIGHT, _WHOLE_PAGE = 180, 135, 235
_GROUP_TITLES = {group: group.capitalize() for group in GROUPS} | {"plate": "Plates and fittings"}
_LONGEST_WORD = 18
# The end of an input's meaning that helps whoever types it, and not whoever reads the result.
_HOW_TO_TYPE = re.compile(r"(, such as |; needed |; start with |; 1 where |; a rivet takes ).*")


def _text(value: object, longest: int = 120) -> str:
    """A user's text on one line, with places to break where it has none."""
    text = "".join(letter if letter.isprintable() or letter in "\u200c\u200d" else " " for letter in title_text(value))
    text = text if len(text) <= longest else f"{text[: longest - 1]}…"
    return " ".join(
        "\u200b".join(word[start : start + _LONGEST_WORD] for start in range(0, len(word), _LONGEST_WORD))
        if len(word) > 1.5 * _LONGEST_WORD
        else word
        for word in text.split()
    )


def _ratio(utilisation: float | None) -> dict[str, object] | None:
    if utilisation is None:
        return None
    # 1.0002 fails, so it must not print as 1.000.
    shown = ceil(utilisation * 1000) / 1000 if 1 + 1e-9 < utilisation < 1.001 else utilisation
    text = f"{shown:.3f}" if shown < 100 else figure(shown, 3)
    return {"text": text, "share": min(utilisation, 1), "over": utilisation > 1 + 1e-9}


def _steps_and_test(check: Check) -> tuple[list[Line], list[str]]:
    """A rule's limit is worked out within its comparison, so that its formula is printed once."""
    # An input that is said again adds nothing here, where the comparison is in figures too.
    lines = [line for line in check.working if line.formula or line.meaning or not line.is_repeat]
    if len(check.sides) < 2:
        return lines, []
    left, right = check.sides
    relation = "≥" if "≥" in check.comparison else "≤"
    if check.kind == "detailing" and lines and not lines[-1].symbol and lines[-1].in_symbols == right:
        return lines[:-1], inequality(left, relation, lines[-1])
    return lines, inequality(left, relation, right)


def _in_brief(checks: Sequence[Check]) -> Iterator[Check]:
    """Each check with only the steps that its comparison names, unless an earlier check has printed them."""
    unprinted: dict[str, Line] = {}
    for check in checks:
        unprinted |= {line.symbol: line for line in check.working if line.symbol and not line.is_repeat}
        symbols = (leaf.symbol.plain for side in check.sides for leaf in leaves(side) if isinstance(leaf, Name))
        named = [unprinted.pop(symbol) for symbol in symbols if symbol in unprinted]
        unnamed = [line for line in check.working if not line.symbol]
        yield replace(check, working=(*named, *unnamed) or check.working[-1:])


def _input(line: InputLine) -> dict[str, Any]:
    return {
        "meaning": _HOW_TO_TYPE.sub("", line.meaning),
        "symbol": typeset_symbol(read_symbol(line.symbol)) if line.symbol else "",
        "value": _text(line.value, 300),
        "is_default": line.is_default,
    }


def _input_columns(lines: Sequence[InputLine]) -> list[list[dict[str, Any]]]:
    """The inputs under the titles of their groups, in two columns that are as even as whole groups allow."""
    groups = [
        [{"title": _GROUP_TITLES[group]}, *map(_input, own)]
        for group in GROUPS
        if (own := [line for line in lines if line.group == group])
    ]
    sizes = [len(group) for group in groups]
    split = min(range(len(groups) + 1), key=lambda split: (max(sum(sizes[:split]), sum(sizes[split:])), -split))
    return [[row for group in half for row in group] for half in (groups[:split], groups[split:])]


def _step(line: Line) -> dict[str, Any]:
    return {"pieces": equation(line), "meaning": "as above" if line.is_repeat else _text(line.meaning, 300)}


def _check(check: Check) -> dict[str, Any]:
    lines, test = _steps_and_test(check)
    return {
        "kind": check.kind,
        "name": check.name,
        "clause": check.marked_clause,
        "steps": [_step(line) for line in lines],
        "test": test,
        "outcome": check.in_figures,
        "ratio": _ratio(check.utilisation),
        "status": check.status,
    }


def _verdict(result: Result) -> dict[str, Any]:
    return {
        "status": result.status,
        "ratio": _ratio(result.utilisation),
        "governing": result.governing,
        "clause": result.clause,
        "problems": [_text(problem, 2000) for problem in result.problems],
        "warnings": [_text(warning, 2000) for warning in result.warnings],
    }


def _titles(titles: Mapping[str, object]) -> dict[str, str]:
    return {name: _text(titles.get(name, ""), 60) for name in TITLE_NAMES}


def _drawing(sketch: Sketch) -> dict[str, Any]:
    drawing = lay_out(sketch, _DRAWING_WIDTH, _DRAWING_HEIGHT)
    if drawing.width > _DRAWING_WIDTH or drawing.height > _DRAWING_HEIGHT:
        drawing = lay_out(sketch, _DRAWING_WIDTH, _WHOLE_PAGE)
    # Labels alone can make a drawing too large for a page. It is then reduced, and no longer to its scale.
    shrink = min(1, _DRAWING_WIDTH / drawing.width, _WHOLE_PAGE / drawing.height)
    scale = f"Scale 1:{drawing.ratio:g} on A4" if shrink == 1 else "Reduced to fit: do not scale"
    return {"svg": svg(drawing), "width": drawing.width * shrink, "scale": scale, "parts": sketch.bill.description}


def _joint(entry: Entry, brief: bool) -> dict[str, Any]:
    joint = entry.row.joint
    content = {
        "id": _text(entry.row.id),
        "title": joint.title if joint else _text(entry.row.type),
        "case": _text(entry.case, 400),
        "titles": _titles(entry.titles),
        **_verdict(entry.result),
    }
    if joint is None or entry.result.status == ERROR:
        return content
    calculation = joint.explain(entry.typed)
    checks = calculation.checks
    last_strength = max((number for number, check in enumerate(checks, 1) if check.kind == "strength"), default=0)
    strength, rules = checks[:last_strength], checks[last_strength:]
    return content | {
        "summary": joint.summary,
        "inputs": _input_columns(calculation.inputs),
        "drawing": _drawing(entry.sketch(joint)),
        "checks": [_check(check) for check in (_in_brief(strength) if brief else strength)],
        "rules": [_check(rule) for rule in rules],
        "legend": legend(check.basis for check in checks),
        "not_checked": joint.not_checked,
    }


def report_content(
    entries: Sequence[Entry], letterhead: Letterhead, source: str, notices: Sequence[str], brief: bool
) -> dict[str, Any]:
    tally = Counter(entry.result.status for entry in entries)
    return {
        "office": _text(letterhead.name),
        "logo": list(letterhead.logo),
        "edition": f"steelconn-xl {__version__}",
        "standard": STANDARD,
        "source": _text(source, 1000),
        "notices": [_text(notice, 1000) for notice in notices],
        "titles": _titles(shared_titles(entries)),
        "tally": {status: tally[status] for status in (PASS, FAIL, ERROR)},
        "brief": brief,
        "joints": [_joint(entry, brief) for entry in entries],
    }
