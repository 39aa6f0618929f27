"""What meets at each node of a structure: which members are columns, beams and braces, and which run straight on."""

import math
from collections import Counter
from dataclasses import dataclass, field

from ...errors import InputError
from ...mechanics.shapes import BACK_TO_BACK, Section
from ..model import END, START
from .profiles import CONCRETE, STEEL, section_spelt, seen_from
from .structure import HELD, Member, Release, Structure, Support
from .touching import nodes_along_members
from .vectors import Vector, angle_between_lines, cross, dot, scaled, square_to

COLUMN, BEAM, BRACE = "column", "beam", "brace"
MOST_AT_A_NODE = 200
# In degrees. Members are in line, or square, within the first; a column or a beam is true within the second.
TRUE, NEARLY_TRUE, STEEPEST_RAFTER = 3.0, 15.0, 60.0
_IN_LINE = -math.cos(math.radians(1.5))


@dataclass(slots=True, eq=False)
class Arm:
    """A member as it leaves a node. `end` is 0 at its start and 1 at its end.

    A member that passes through the node has an arm each way, with no `end`. The `partner` of an arm is the one that
    carries straight on from it, with no release between them.
    """

    member: Member
    end: int | None
    away: Vector
    is_upside_down: bool
    role: str = BEAM
    partner: "Arm | None" = None

    @property
    def release(self) -> Release:
        return HELD if self.end is None else self.member.releases[self.end]

    @property
    def is_pinned(self) -> bool:
        return self.release.moment or self.member.is_axial_only

    @property
    def is_steel(self) -> bool:
        return self.member.material.kind == STEEL

    @property
    def end_name(self) -> str:
        return "" if self.end is None else (START, END)[self.end]

    @property
    def link(self) -> str:
        """As a joint table names it."""
        return f"{self.member.name}:{self.end_name}".rstrip(":")

    @property
    def text(self) -> str:
        """Its section at this node, or nothing where that is not known."""
        return seen_from(self.member.profile, self.end == 1, self.is_upside_down)

    @property
    def section(self) -> Section | None:
        return section_spelt(self.text)

    @property
    def shape(self) -> str:
        return found.shape if (found := self.section) else ""

    def is_like(self, other: "Arm") -> bool:
        """Whether the two have one section and one steel at this node, so that they may be one piece."""
        if self.member is other.member:
            return True
        ours, theirs = self.section, other.section
        if not (ours and theirs):
            return (self.member.profile, self.member.material) == (other.member.profile, other.member.material)
        sizes = (
            (each.shape, each.count, each.D, each.B, each.tw, each.tf, each.B2, each.tf2) for each in (ours, theirs)
        )
        steels = (each.member.material.grade or each.member.material for each in (self, other))
        return len(set(sizes)) == len(set(steels)) == 1


@dataclass(slots=True)
class Meeting:
    node: str
    up: Vector
    support: Support | None
    arms: list[Arm] = field(default_factory=list)

    def having(self, role: str) -> list[Arm]:
        return [arm for arm in self.arms if arm.role == role]

    def column(self, upwards: bool) -> Arm | None:
        """The one that leaves the node this way. Of several, it is the most nearly upright."""
        found = [arm for arm in self.arms if arm.role == COLUMN and (dot(arm.away, self.up) > 0) == upwards]
        return max(found, key=lambda arm: abs(dot(arm.away, self.up)), default=None)

    def in_plan(self, direction: Vector) -> Vector:
        return square_to(direction, self.up)

    def slope(self, arm: Arm) -> float:
        """In degrees, upwards from the node."""
        return math.degrees(math.asin(max(-1.0, min(1.0, dot(arm.away, self.up)))))

    def is_upright(self, beam: Arm) -> bool:
        """Whether its web is in a vertical plane."""
        web = beam.member.web
        return web is not None and angle_between_lines(web, cross(beam.away, self.up)) >= 90 - TRUE

    @property
    def pedestal(self) -> Arm | None:
        """An upright concrete column below, which is all that holds up the steel here."""
        others = [arm for arm in self.arms if not arm.is_steel]
        is_alone = len(others) == 1 and others[0].member.material.kind == CONCRETE and self.support is None
        return others[0] if is_alone and others[0].end is not None and self.slope(others[0]) <= TRUE - 90 else None

    @property
    def is_held_up(self) -> bool:
        return self.support is not None and self.support.holds_up


def _pair_up(arms: list[Arm]) -> None:
    """Members that carry only axial force are pinned for the analysis, and yet two in line are one chord."""
    free = [arm for arm in arms if not arm.partner and arm.release == HELD]
    for at, arm in enumerate(free):
        for other in free[at + 1 :]:
            is_in_line = dot(arm.away, other.away) < _IN_LINE
            if is_in_line and not (arm.partner or other.partner) and arm.is_pinned == other.is_pinned:
                arm.partner, other.partner = other, arm


def _pin_ended(meetings: list[Meeting]) -> set[Member]:
    """The members of each straight run that is pinned at both its ends."""
    leaders: dict[Member, Member] = {}

    def leader(member: Member) -> Member:
        while leaders.setdefault(member, member) is not member:
            leaders[member] = leaders[leaders[member]]
            member = leaders[member]
        return member

    arms = [arm for meeting in meetings for arm in meeting.arms]
    for arm in arms:
        if arm.partner:
            leaders[leader(arm.member)] = leader(arm.partner.member)
    pins = Counter(leader(arm.member) for arm in arms if arm.is_pinned and not arm.partner)
    return {arm.member for arm in arms if pins[leader(arm.member)] == 2}


def _role(member: Member, up: Vector, is_pin_ended: bool) -> str:
    lean, section = angle_between_lines(member.axis, up), section_spelt(member.profile.text)
    shape = section.shape if section else "I"
    if shape in ("angle", "tee"):
        return BRACE
    if lean <= (TRUE if is_pin_ended else NEARLY_TRUE):
        return COLUMN
    if lean >= 90 - NEARLY_TRUE:
        is_tube = section is not None and shape in ("CHS", "RHS") and section.D == section.B
        is_strut = (member.is_axial_only and shape not in ("I", "channel")) or (is_pin_ended and is_tube)
        return BRACE if is_strut else BEAM
    if is_pin_ended or shape in ("RHS", "CHS", BACK_TO_BACK):
        return BRACE
    return BEAM if lean >= 90 - STEEPEST_RAFTER else COLUMN


def meetings_of(structure: Structure) -> list[Meeting]:
    """From the lowest node up."""
    found: dict[str, Meeting] = {}

    def add(node: str, member: Member, end: int | None, sense: int) -> Arm:
        if node not in found:
            found[node] = Meeting(node, structure.up, structure.supports.get(node))
        arms = found[node].arms
        arms.append(Arm(member, end, scaled(member.axis, sense), structure.is_upside_down(member)))
        if len(arms) > MOST_AT_A_NODE:
            raise InputError(f"node {node} has more than the limit of {MOST_AT_A_NODE} members")
        return arms[-1]

    for member in structure.members.values():
        add(member.nodes[0], member, 0, 1)
        add(member.nodes[1], member, 1, -1)
    for node, member in nodes_along_members(structure) if structure.joins_along_members else ():
        onward, back = add(node, member, None, 1), add(node, member, None, -1)
        onward.partner, back.partner = back, onward
    meetings = sorted(found.values(), key=lambda meeting: round(dot(structure.nodes[meeting.node], structure.up)))
    for meeting in meetings:
        _pair_up(meeting.arms)
    pin_ended = _pin_ended(meetings)
    roles = {member: _role(member, structure.up, member in pin_ended) for member in structure.members.values()}
    for meeting in meetings:
        for arm in meeting.arms:
            arm.role = roles[arm.member]
    return meetings
