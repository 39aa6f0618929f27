"""Which of a detail's joints one drawing is true of, and what must be said of each beside it.

The joints of a detail have the same parts, but their members can move those parts. Where only figures change, the
dimensions are lettered and each joint has its own values. Any other change needs a drawing of its own.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from math import floor
from string import ascii_uppercase
from typing import NamedTuple

from ...joints.base.joint import Joint, Values
from ...joints.base.sketch import Dimension, Force, Item, Moment, Note, Sketch, View, WeldSymbol
from ...joints.base.traced_inputs import input_lines
from ...tables.details import Detail, Use

_LETTERS = [*ascii_uppercase, *map("".join, product(ascii_uppercase, repeat=2))]
# These are of the frame or of its analysis, and nobody who makes a joint can change them.
_OF_THE_FRAME = ("span", "member_length", "unbraced_length", "clear_height", "construction", "minimum_action")
# The sketch of a single tie does not know the outline of its gusset.
_NOT_DRAWN = ("hinge_band",)
# Left blank, these stand for something that the welder must provide.
_OWED = ("end_return", "weld_length")
_ALWAYS_LABELLED = ("bolt_diameter", "bolt_grade", "anchor_diameter", "anchor_grade", "fitting_steel", "fabrication")


class Served(NamedTuple):
    """Joints with the same `members`, whose lettered dimensions have these `figures`, such as "A = 30"."""

    members: str
    figures: tuple[str, ...]
    conditions: tuple[str, ...]
    uses: list[Use]


class Arrangement(NamedTuple):
    """`views` are those of the first joint served. Their dimensions have no symbols but the letters."""

    views: list[View]
    served: list[Served]


class _Drawn(NamedTuple):
    """`form` is equal for joints that one drawing can show, and `lengths` are those of its dimensions."""

    sketch: Sketch
    form: tuple[object, ...]
    lengths: list[int]
    conditions: tuple[str, ...]


def _length(dimension: Dimension) -> int:
    axis = 1 if dimension.side in ("left", "right") else 0
    return floor(abs(dimension.end[axis] - dimension.start[axis]) + 0.5 + 1e-6)


def _wording(item: Item, members: Sequence[str]) -> object:
    """What an item says, without the figure of a dimension or the name of a member."""
    if isinstance(item, Dimension):
        return item.side, item.symbol, _length(item) == 0
    if isinstance(item, WeldSymbol):
        return item._replace(point=(0, 0))
    if isinstance(item, Note):
        return next((item.text.removeprefix(name) for name in members if item.text.startswith(name)), item.text)
    return None


def _conditions(joint: Joint, use: Use, values: Values) -> Iterator[str]:
    """The optional inputs on which the check relied. The lengths and numbers that design chooses are drawn."""
    sizes = {size.name for size in joint.sizes}
    for line in input_lines(joint.fields, use.typed, values):
        name, field = line.name, joint.fields[line.name]
        is_absent = values[name] is False or values[name] == "none"
        is_given = not field.required and values[name] != field.default_value and not is_absent
        is_a_load = field.group == "loads" or field.unit.startswith("kN") or name.startswith(_OF_THE_FRAME)
        is_a_size = name in sizes and name not in _NOT_DRAWN and (field.unit == "mm" or field.kind == "count")
        is_drawn = is_a_size or field.kind == "section" or name in _ALWAYS_LABELLED
        if (is_given or name in _OWED) and joint.applies(name, values) and not is_a_load and not is_drawn:
            yield f"{line.meaning}: {line.value}"


def _drawn(joint: Joint, use: Use) -> _Drawn:
    values = joint.read(use.typed)
    sketch = joint.sketch(joint.instance(values.copy()))
    items = [item for view in sketch.views for item in view.items]
    of_members = [joint.fields[name] for name in joint.fields if joint.fields[name].group == "members"]
    sections = [values[field.name] for field in of_members if field.kind == "section" and values[field.name]]
    names = sorted((section.name for section in sections), key=len, reverse=True)
    form = (
        *(wording for item in items if (wording := _wording(item, names))),
        *(section.shape for section in sections),
        *(repr(values[field.name]) for field in of_members if field.kind == "choice"),
    )
    lengths = [_length(item) for item in items if isinstance(item, Dimension)]
    return _Drawn(sketch, form, lengths, tuple(_conditions(joint, use, values)))


def _for_the_shop(view: View, letters: Iterator[str]) -> View:
    """A detail serves joints under different loads, and its maker needs sizes and not their symbols."""
    items = [item for item in view.items if not isinstance(item, Force | Moment)]
    return replace(
        view, items=[item._replace(symbol=next(letters)) if isinstance(item, Dimension) else item for item in items]
    )


def _arrangement(joints: Sequence[tuple[Use, _Drawn]]) -> Arrangement:
    """Dimensions that are equal in every joint share a letter."""
    columns = list(zip(*(drawn.lengths for _, drawn in joints), strict=True))
    letters = dict(zip(dict.fromkeys(column for column in columns if len(set(column)) > 1), _LETTERS, strict=False))
    served: dict[tuple[object, ...], Served] = {}
    for number, (use, drawn) in enumerate(joints):
        figures = tuple(f"{letter} = {column[number]}" for column, letter in letters.items())
        group = Served(use.members, figures, drawn.conditions, [])
        served.setdefault((use.members, figures, drawn.conditions), group).uses.append(use)
    symbols = (letters.get(column, "") for column in columns)
    return Arrangement([_for_the_shop(view, symbols) for view in joints[0][1].sketch.views], list(served.values()))


def arrangements(detail: Detail) -> list[Arrangement]:
    drawn: dict[int, _Drawn] = {}
    by_form: dict[tuple[object, ...], list[tuple[Use, _Drawn]]] = {}
    for use in detail.uses:
        if use.bill is not None:
            # Rows that differ only in their loads share one bill, and are sketched once.
            if (kind := id(use.bill)) not in drawn:
                drawn[kind] = _drawn(detail.joint, use)
            by_form.setdefault(drawn[kind].form, []).append((use, drawn[kind]))
    return [_arrangement(joints) for joints in by_form.values()]
