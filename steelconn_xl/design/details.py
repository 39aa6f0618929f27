"""A standard detail, and whether it serves a joint."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import InputError
from ..inputs.bolts import BOLT_GRADE
from ..inputs.cells import is_blank
from ..inputs.settings import Stock
from ..joints.base.bill import Bill, Bolts
from ..joints.base.joint import Joint, Prepared, Values
from ..joints.components.economy import bolt_cost, weld_cost
from .parts import PART_GROUPS, follows_the_members, parts_of

_MILD_STEEL_BOLT = 400


@dataclass(eq=False)
class Task:
    """A joint to be given a detail. `typed` has none of its loads, and each of `cases` has a clean value for all.

    `quantity` is how many the building has, and `mark` is that of an office's detail which it must take.
    """

    joint: Joint
    typed: Mapping[str, object]
    cases: list[Mapping[str, Any]]
    quantity: int = 1
    mark: str = ""

    @cached_property
    def kind(self) -> str:
        """Equal for joints that differ only in their loads."""
        return f"{self.joint.name} {self.typed!r}"

    @property
    def make(self) -> str:
        """Equal for joints of one type and steel that ask the same of their parts, such as slots or a site weld."""
        fields, sizes = self.joint.fields, {size.name for size in self.joint.sizes}
        asked = (name for name in self.typed if name == "steel" or fields[name].group in PART_GROUPS)
        return repr(
            [self.joint.name, *(f"{name}={self.typed[name]}".casefold() for name in asked if name not in sizes)]
        )

    def read(self, sizes: Mapping[str, object]) -> Values:
        return self.joint.read({**self.typed, **sizes}, excused=self.joint.loads) | dict(self.cases[0])


class Estimate(NamedTuple):
    """What is kept of a joint's own cheapest design. See `Fit`."""

    sizes: dict[str, Any]
    parts: tuple[object, ...]
    cost: float


@dataclass(frozen=True, eq=False)
class Fit:
    """A detail on one kind of joint. `sizes` are what it fills in, with the notches that these members need.

    `parts` is equal wherever one drawing shows the detail. `cost` is in kg of fabricated steel.
    """

    sizes: dict[str, Any]
    prepared: Prepared
    parts: tuple[object, ...]
    description: str
    cost: float
    # Whether it passes under the cases of each task that has tried it.
    verdicts: dict[Task, bool] = field(default_factory=dict)


@dataclass(eq=False)
class Detail:
    """`sizes` are as a user would type them. `parts` are settled by the first joint that takes the detail."""

    joint: Joint
    sizes: dict[str, Any]
    mark: str = ""
    parts: tuple[object, ...] | None = None
    _fits: dict[str, Fit | None] = field(default_factory=dict)

    def fit(self, task: Task, stock: Stock) -> Fit | None:
        """None where the joint is of another type, was typed otherwise, or would make other parts of the detail."""
        if task.joint is not self.joint:
            return None
        if task.kind not in self._fits:
            self._fits[task.kind] = None
            with suppress(ArithmeticError, ValueError):
                if self.agrees_with(task):
                    made = fitted(task, _with_notches(task, self.blank_in(task), stock))
                    self._fits[task.kind] = made if self.parts in (None, made.parts) else None
        fit = self._fits[task.kind]
        return fit if fit and self.parts in (None, fit.parts) else None

    def blank_in(self, task: Task) -> dict[str, Any]:
        return {name: size for name, size in self.sizes.items() if is_blank(task.typed.get(name))}

    def agrees_with(self, task: Task) -> bool:
        """What was typed is kept. A member that an office's detail names is a condition, and is never filled in."""
        sizes = {size.name for size in self.joint.sizes}
        for name, size in self.sizes.items():
            input_ = self.joint.fields[name]
            is_free = is_blank(task.typed.get(name)) and (name in sizes or input_.group in PART_GROUPS)
            try:
                if not is_free and input_.value(task.typed.get(name)) != input_.value(size):
                    return False
            except InputError:
                return False  # The row's own check will say what is wrong with it.
        return True


def _with_notches(task: Task, sizes: dict[str, Any], stock: Stock) -> dict[str, Any]:
    joint, sizes = task.joint, dict(sizes)
    given = {**task.typed, **sizes}
    notches = [each for each in joint.sizes if follows_the_members(joint, each) and is_blank(given.get(each.name))]
    names = [size.name for size in notches]
    values = dict.fromkeys(names) | joint.read(given, excused=(*names, *joint.loads)) | dict(task.cases[0])
    for size in notches:
        if (option := size.options(joint.instance(values), stock)[0]) is not None:
            sizes[size.name], values[size.name] = option, joint.fields[size.name].value(option)
    return sizes


def fitted(task: Task, sizes: dict[str, Any]) -> Fit:
    """The joint with all these sizes. Those that cannot be built raise `InputError`."""
    joint, values = task.joint, task.read(sizes)
    prepared, bill = Prepared(joint, values), joint.sketch(joint.instance(values)).bill
    return Fit(sizes, prepared, parts_of(joint, values, bill), bill.description, _cost(bill))


def passes(task: Task, fit: Fit, stock: Stock) -> bool:
    if task not in fit.verdicts:
        fit.verdicts[task] = _passes(task, fit.prepared, stock.target_utilisation + 1e-9)
    return fit.verdicts[task]


def _passes(task: Task, prepared: Prepared, target: float) -> bool:
    for number, case in enumerate(task.cases):
        try:
            checks = prepared.apply(case)
        except (ArithmeticError, ValueError):
            checks = None
        if checks is None or checks.failures or checks.utilisation > target:
            # The case that failed this detail is the likeliest to fail the next.
            task.cases.insert(0, task.cases.pop(number))
            return False
    return True


def _cost(bill: Bill) -> float:
    steel = sum(plate.mass for plate in bill.plates) + sum(piece.mass for piece in bill.pieces)
    bolts = sum(group.number * bolt_cost(group.diameter, _fub(group)) for group in bill.bolts)
    return steel + bolts + sum(weld_cost(weld.size, weld.length) for weld in bill.welds)


def _fub(bolts: Bolts) -> float:
    try:
        return float(BOLT_GRADE.read(bolts.grade).fub(bolts.diameter))
    except InputError:
        return _MILD_STEEL_BOLT
