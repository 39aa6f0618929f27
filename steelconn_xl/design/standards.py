"""Covering many joints with few details.

Each joint is first designed for itself, to learn what it costs at its cheapest. Then, from the dearest joint down, each
takes the cheapest detail so far that serves it, or founds a new one with the standard bolt and pitch. Last, a detail
whose joints can all move to others is dropped.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any, NamedTuple

from ..errors import InputError
from ..inputs.bolts import BOLT_DIAMETER
from ..inputs.cells import is_blank
from ..inputs.settings import Stock
from ..joints.base.results import FAIL, PASS, Result, error_result
from .designer import cheapest_sizes, design
from .details import Detail, Estimate, Fit, Task, fitted, passes
from .parts import PART_GROUPS, follows_the_members
from .surveys import Spread, cheapest_designs, in_turn, ranked_boltings, sizes_with

USUAL_ALLOWANCE = 1.0


class Choice(NamedTuple):
    detail: Detail
    fit: Fit


class Standard(NamedTuple):
    """A task that nothing serves has no choice. `cheapest` is each task designed alone."""

    choices: dict[Task, Choice]
    cheapest: dict[Task, Estimate]

    @property
    def details(self) -> list[Detail]:
        return list(dict.fromkeys(choice.detail for choice in self.choices.values()))

    @property
    def cost(self) -> float:
        return sum(task.quantity * choice.fit.cost for task, choice in self.choices.items())

    @property
    def cheapest_cost(self) -> float:
        """A detail may serve a joint that design cannot, or have a spacing that design does not try and cost less."""
        return sum(
            task.quantity * min(choice.fit.cost, (self.cheapest.get(task) or choice.fit).cost)
            for task, choice in self.choices.items()
        )


def _refusal_of_mark(task: Task, offices: Sequence[Detail], stock: Stock) -> Result:
    detail = next(each for each in offices if each.mark == task.mark)
    opening = f"The office's detail {task.mark} does not serve this joint."
    try:
        parts = (name for name in detail.sizes if task.joint.fields[name].group in PART_GROUPS)
        task.joint.read(task.typed, excused=(*task.joint.loads, *parts, *(size.name for size in task.joint.sizes)))
    except InputError as error:
        return error_result(error)
    if detail.joint is task.joint and detail.agrees_with(task):
        result = design(task.joint, {**task.typed, **detail.blank_in(task)}, task.cases, stock).result
        if result.status != PASS:
            return result._replace(problems=(opening, *result.problems))
    return Result(FAIL, None, "Detail", "", (opening, "Its type, members or parts are not those of this row."))


def _usual_first(tasks: Sequence[Task]) -> list[Task]:
    """One odd joint must not settle an office's detail, and so shut all the usual ones out of it."""
    joints: Counter[str] = Counter()
    for task in tasks:
        joints[task.make] += task.quantity
    return sorted(tasks, key=lambda task: -joints[task.make])


class Cover:
    """To share a detail, a joint may cost up to 1 + `allowance` times its cheapest. `offices` details come first."""

    def __init__(
        self, tasks: Sequence[Task], stock: Stock, allowance: float, offices: Sequence[Detail], spread: Spread = in_turn
    ) -> None:
        self._stock, self._allowance, self._offices = stock, allowance, offices
        self._cheapest = cheapest = cheapest_designs(tasks, stock, spread)
        self._details: list[Detail] = []
        self.choices: dict[Task, Choice] = {}
        dearest_first = sorted(tasks, key=lambda task: -cheapest[task].cost if task in cheapest else 0)
        for task in _usual_first(dearest_first) if offices else ():
            self._try_offices(task)
        left = [task for task in dearest_first if self._is_left(task)]
        in_offices = Counter(
            BOLT_DIAMETER.value(choice.detail.sizes["bolt_diameter"])
            for choice in self.choices.values()
            if "bolt_diameter" in choice.detail.sizes
        )
        self._boltings = ranked_boltings(left, stock, in_offices, spread)
        self._cover(left)

    def reconsider(self, task: Task, cases: list[Mapping[str, Any]]) -> Task:
        """Puts the same joint under these cases in place of a task, and gives it the best detail that then serves."""
        self.choices.pop(task, None)
        self._cheapest.pop(task, None)
        task = replace(task, cases=cases)
        self._cheapest |= cheapest_designs([task], self._stock, in_turn)
        self._try_offices(task)
        if self._is_left(task):
            self._place(task)
        return task

    def refusal(self, task: Task) -> Result:
        """Why a task does not take the office's detail that it names."""
        return _refusal_of_mark(task, self._offices, self._stock)

    def settled(self) -> Standard:
        """Gives each detail its mark."""
        _give_marks(self.choices.values(), taken={detail.mark.casefold() for detail in self._offices})
        return Standard(self.choices, self._cheapest)

    def _is_left(self, task: Task) -> bool:
        return task in self._cheapest and task not in self.choices and not task.mark

    def _try_offices(self, task: Task) -> None:
        """The first joint that an office's detail serves settles any sizes that its table left blank."""
        offices = [each for each in self._offices if task.mark in ("", each.mark)]
        unused = [each for each in offices if each.parts is None and each.joint is task.joint]
        completed = {each: fit for each in unused if (fit := self._completed(task, each))}
        choices = [Choice(detail, fit) for detail, fit in completed.items()]
        if settled := self._cheapest_serving(task, [each for each in offices if each.parts], float("inf")):
            choices.append(settled)
        if choices:
            detail, fit = self.choices[task] = min(choices, key=lambda choice: choice.fit.cost)
            if detail.parts is None:
                detail.sizes, detail.parts = detail.sizes | _own_sizes(task, fit), fit.parts

    def _completed(self, task: Task, detail: Detail) -> Fit | None:
        if not detail.agrees_with(task):
            return None
        given = detail.blank_in(task)
        sizes = cheapest_sizes(task.joint, {**task.typed, **given}, task.cases, self._stock)
        return None if sizes is None else fitted(task, given | sizes)

    def _place(self, task: Task) -> None:
        self.choices[task] = self._cheapest_serving(task, self._details, self._budget(task)) or self._founded(task)

    def _cover(self, dearest_first: Sequence[Task]) -> None:
        details = self._details
        for task in dearest_first:
            self._place(task)
        for task in dearest_first:
            # A detail that was founded later may be the cheaper.
            now = self.choices[task]
            self.choices[task] = self._cheapest_serving(task, details, now.fit.cost - 1e-9) or now
        uses = Counter(self.choices[task].detail for task in dearest_first)
        for detail in sorted(details, key=lambda detail: uses[detail]):
            if self._moved_off(detail, [each for each in details if each is not detail]):
                details.remove(detail)

    def _budget(self, task: Task) -> float:
        return (1 + self._allowance) * self._cheapest[task].cost + 1e-9

    def _cheapest_serving(self, task: Task, details: Iterable[Detail], budget: float) -> Choice | None:
        own = (detail for detail in details if detail.joint is task.joint)
        fits = [Choice(detail, fit) for detail in own if (fit := detail.fit(task, self._stock))]
        affordable = sorted((each for each in fits if each.fit.cost <= budget), key=lambda each: each.fit.cost)
        return next((each for each in affordable if passes(task, each.fit, self._stock)), None)

    def _founded(self, task: Task) -> Choice:
        """The joint's own design with the best bolting that serves it, which may turn out to be a known detail."""
        boltings, details = self._boltings, self._details
        # The standard bolt with a pitch of its own is better than a second size of bolt.
        diameters = list(dict.fromkeys(bolting.diameter for bolting in boltings))
        ways = [(bolting, fixed) for fixed in (True, False) for bolting in boltings]
        ways.sort(key=lambda way: diameters.index(way[0].diameter))
        designs = (sizes_with(task, self._stock, bolting, fixed_pitch) for bolting, fixed_pitch in ways)
        fit = fitted(task, next((sizes for sizes in designs if sizes is not None), self._cheapest[task].sizes))
        if known := self._cheapest_serving(task, details, fit.cost + 1e-9):
            return known
        details.append(Detail(task.joint, _own_sizes(task, fit), parts=fit.parts))
        return Choice(details[-1], fit)

    def _moved_off(self, detail: Detail, others: Sequence[Detail]) -> bool:
        moves = {}
        for task, choice in self.choices.items():
            if choice.detail is detail:
                budget = max(self._budget(task), choice.fit.cost)
                if not (move := self._cheapest_serving(task, others, budget)):
                    return False
                moves[task] = move
        self.choices |= moves
        return True


def _own_sizes(task: Task, fit: Fit) -> dict[str, Any]:
    """The sizes that make the detail, whether they were typed or chosen."""
    typed = {**task.typed, **fit.sizes}
    names = (size.name for size in task.joint.sizes if not follows_the_members(task.joint, size))
    return {name: typed[name] for name in names if not is_blank(typed.get(name))}


def _give_marks(choices: Iterable[Choice], taken: set[str]) -> None:
    """The initials of the type, numbered from its lightest detail: FP1, FP2."""
    for detail, _ in sorted(choices, key=lambda choice: choice.fit.cost):
        if not detail.mark:
            initials = "".join(word[0] for word in detail.joint.name.split("_")).upper()
            marks = (f"{initials}{number}" for number in count(1))
            detail.mark = next(mark for mark in marks if mark.casefold() not in taken)
            taken.add(detail.mark.casefold())
