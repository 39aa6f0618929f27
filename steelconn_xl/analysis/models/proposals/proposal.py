"""A joint that a model has, as a row of a joint table or as a line on the list of those with no type."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ....errors import InputError
from ....inputs.steel import read_steel
from ....joints import find_joint
from ..meetings import Arm, Meeting

# The value of an input that the model ought to settle, and does not.
UNSETTLED = ""
FREE_END = "free end"
_THICK = 50  # mm, in the last band of Table 1.


class Types(NamedTuple):
    """The types to propose for the ends of beams. With none for `fixed_on_beam`, such ends get no row."""

    pinned: str = "fin_plate"
    fixed: str = "moment_end_plate"
    fixed_on_beam: str = ""


@dataclass(slots=True)
class Proposal:
    """`what` is such as "pinned beam end". `arms` are the members of the joint, its own first.

    With an `obstacle`, no type fits. With neither that nor a `type`, the model does not settle which would.
    `inputs` must all be taken by the type, whereas `extras` are written only where it has a use for them.
    """

    mark: str
    what: str
    node: str
    arms: Sequence[Arm]
    type: str = ""
    inputs: dict[str, object] = field(default_factory=dict)
    extras: dict[str, object] = field(default_factory=dict)
    links: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    opposite: Arm | None = None
    obstacle: str = ""

    def without_type(self, obstacle: str) -> "Proposal":
        self.obstacle, self.type = obstacle, ""
        return self

    def with_type(self, name: str) -> "Proposal":
        self.type = name
        for arm in self.arms:
            if arm.member.doubt:
                return self.without_type(f"Member {arm.member.name} {arm.member.doubt}")
        fields = find_joint(name).fields
        used = self.inputs | {each: value for each, value in self.extras.items() if each in fields}
        return self.without_type(obstacle) if (obstacle := misfit(name, used)) else self

    def set_steels(self, own: Arm, support: Arm) -> None:
        ours, theirs = own.member.material, support.member.material
        self.inputs["steel"] = ours.grade
        if (ours.grade or ours) != (theirs.grade or theirs):
            self.extras["support_steel"] = theirs.grade


@lru_cache(maxsize=4096)
def _refusal(type_name: str, name: str, value: object) -> str:
    fields = find_joint(type_name).fields
    if name not in fields:
        return f"It needs {name} = {value}, which {type_name} does not have"
    try:
        if value != UNSETTLED:
            fields[name].value(value)
    except InputError as error:
        return f"{type_name} does not take {error}"
    return ""


def misfit(type_name: str, inputs: Mapping[str, object]) -> str:
    """Why a type cannot take these inputs, or nothing if it can."""
    return next(filter(None, (_refusal(type_name, name, value) for name, value in inputs.items())), "")


def at_end(prefix: str, what: str, meeting: Meeting, arm: Arm, *others: Arm) -> Proposal:
    """The joint at one end of a member, which takes its forces from there."""
    mark = f"{prefix}{arm.member.name}-{arm.end_name or meeting.node}"
    proposal = Proposal(mark, what, meeting.node, (arm, *others))
    if arm.end is not None:
        proposal.links = {"member": arm.member.name, "end": arm.end_name}
        if math.hypot(*arm.member.offsets[arm.end]) > 1:
            proposal.notes.append("The model offsets this end from its node; its forces are those at the offset")
    return proposal


def at_node(what: str, meeting: Meeting, arms: Sequence[Arm]) -> Proposal:
    return Proposal(f"N{meeting.node}", what, meeting.node, arms)


def free_end(prefix: str, meeting: Meeting, arm: Arm) -> Proposal:
    return at_end(prefix, FREE_END, meeting, arm).without_type("It meets no member: it is a tip, or on a wall or slab")


def weakest_steel(proposal: Proposal, arms: Sequence[Arm]) -> str:
    """For a type that has one steel for several members."""
    grades = sorted({arm.member.material.grade for arm in arms})
    if UNSETTLED in grades:
        return UNSETTLED
    if len(grades) > 1:
        proposal.notes.append("Its members are of different steels; the weaker is taken for both")
    steels = {grade: read_steel(grade) for grade in grades}
    weakest, fu = min(grades, key=lambda grade: steels[grade].fy(0)), min(each.fu for each in steels.values())
    if steels[weakest].fu == fu:
        return weakest
    # No grade is then the weaker in both strengths. The figures hold at every thickness, so take a thick part's.
    return f"{min(each.fy(_THICK) for each in steels.values()):g}/{fu:g}"


def not_steel(arms: Sequence[Arm]) -> str:
    """The obstacle that the first member of another material is."""
    other = next((arm.member for arm in arms if not arm.is_steel), None)
    return f"It meets a member of {other.material.kind}" if other else ""
