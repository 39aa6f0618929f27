"""The rows of a model's joint table, and the list of what has no row."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, NamedTuple

from ...analysis.models.meetings import Arm
from ...analysis.models.profiles import STEEL
from ...analysis.models.proposals import UNSETTLED, Proposal
from ...analysis.models.staad import STAAD
from ...analysis.models.structure import Structure
from ...analysis.models.vectors import Z
from ...analysis.neighbours import BEAM_FIXITY, NEIGHBOURS
from ...analysis.passing import BRACE_MEMBER, OPPOSITE_BRACE
from ...errors import InputError
from ...inputs.conditions import AllOf, AnyOf, Condition
from ...inputs.wording import listed
from ...joints import find_joint
from ...joints.base.joint import Joint
from .answers import Setting

WHAT, NODE, LABEL, OPPOSITE = "# joint", "# node", "# label", "# opposite"
MODEL_SECTIONS, TO_SETTLE, NOTES = "# sections in the model", "# to settle", "# notes"
LINKS = (
    *("member", "end", "node", *NEIGHBOURS, BEAM_FIXITY, BRACE_MEMBER, OPPOSITE_BRACE, "column_member"),
    *("upside_down", "up_axis", "support_node", "web_direction"),
)
PLACE = ("# x (m)", "# y (m)", "# z (m)")
# A blank would be taken as the input's default, so this stands in its place and stops the row until it is replaced.
QUERY = "?"
_LINK_NEEDS = {"column_member": {"column_axial"}, OPPOSITE_BRACE: {"opposite_shear", "beam_shear"}, **NEIGHBOURS}


class Row(NamedTuple):
    cells: dict[str, object]
    unsettled: tuple[str, ...]


class Unscheduled(NamedTuple):
    mark: str
    what: str
    node: str
    members: str
    reason: str
    sections: str
    model_sections: str
    steel: str = ""
    face: str = ""
    opposite: str = ""


@dataclass
class Schedule:
    """`needed` counts the rows that lack each input of each type, and `kept` those that a --set left alone.

    `filled` has the types that each --set went into.
    """

    rows: list[Row] = field(default_factory=list)
    unscheduled: list[Unscheduled] = field(default_factory=list)
    needed: Counter[tuple[str, str]] = field(default_factory=Counter)
    kept: Counter[str] = field(default_factory=Counter)
    filled: dict[Setting, list[str]] = field(default_factory=dict)


class _Inputs(NamedTuple):
    cells: dict[str, object]
    unsettled: tuple[str, ...]
    kept: tuple[str, ...] = ()


def _names_in(condition: Condition) -> set[str]:
    if isinstance(condition, AllOf | AnyOf):
        return {name for part in condition.parts for name in _names_in(part)}
    return {getattr(condition, "name", "")}


def _holds(condition: Condition, joint: Joint, cells: Mapping[str, object], designed: set[str]) -> bool | None:
    """None where it rests on a size that design will choose, or on an input that is not yet given."""
    values: dict[str, Any] = {}
    for name in _names_in(condition):
        if name not in designed:
            with suppress(InputError):
                values[name] = joint.fields[name].value(cells.get(name))
    try:
        return condition.test(joint.fields)(values)
    except KeyError:
        return None


def _inputs(joint: Joint, proposal: Proposal, settings: Sequence[Setting]) -> _Inputs:
    cells = {name: value for name, value in (proposal.extras | proposal.inputs).items() if name in joint.fields}
    ordered = sorted(settings, key=lambda setting: bool(setting.type))  # One for this type outranks one for all.
    given = {setting.name: setting.value for setting in ordered if setting.is_for(joint)}
    kept = tuple(name for name, value in given.items() if cells.get(name, UNSETTLED) not in (UNSETTLED, value))
    cells |= {name: value for name, value in given.items() if name not in kept}
    designed = {size.name for size in joint.sizes} - cells.keys()
    for name in list(cells):
        if (applies := joint.fields[name].applies) and _holds(applies, joint, cells, designed) is False:
            del cells[name]
    for name, each in joint.fields.items():
        if name in cells or name in designed or each.force:
            continue
        if each.required or (each.needed_where and _holds(each.needed_where, joint, cells, designed)):
            cells[name] = UNSETTLED
    unsettled = tuple(name for name, value in cells.items() if value == UNSETTLED)
    has_default = [name for name in unsettled if not (joint.fields[name].required or joint.fields[name].needed)]
    return _Inputs(cells | dict.fromkeys(has_default, QUERY), unsettled, kept)


def _links(proposal: Proposal, joint: Joint | None, structure: Structure) -> dict[str, str]:
    links = dict(proposal.links)
    for link, loads in _LINK_NEEDS.items():
        if joint and loads.isdisjoint(joint.loads):
            links.pop(link, None)
    loaded = [arm for arm in (*proposal.arms, proposal.opposite) if arm and arm.is_upside_down]
    if loaded and "member" in links:
        links["upside_down"] = ", ".join(dict.fromkeys(arm.member.name for arm in loaded))
    if structure.program == STAAD and structure.up == Z:
        links["up_axis"] = "Z"
    # STAAD.Pro's forces name their nodes, so a table whose ends are the wrong way round cannot then be misread.
    return links | {"node" if structure.program == STAAD else NODE: proposal.node}


def _sections(arms: Sequence[Arm]) -> str:
    return "; ".join(arm.member.profile.name for arm in arms)


def _opposite(proposal: Proposal) -> str:
    far = proposal.opposite
    return f"{far.member.name}: {far.text or far.member.profile.name}" if far else ""


def _without_row(proposal: Proposal) -> Unscheduled:
    arms = proposal.arms
    return Unscheduled(
        proposal.mark,
        proposal.what,
        proposal.node,
        members=", ".join(arm.link for arm in arms),
        reason=proposal.obstacle,
        sections="; ".join(arm.text or QUERY for arm in arms),
        model_sections=_sections(arms),
        steel=arms[0].member.material.grade,
        face=str(proposal.inputs.get("support_face", "")),
        opposite=_opposite(proposal),
    )


def _row(proposal: Proposal, inputs: _Inputs, structure: Structure) -> Row:
    joint = find_joint(proposal.type) if proposal.type else None
    lacks = [f"{each.name} {each.lack}" for arm in proposal.arms if (each := arm.member.profile).lack]
    cells: dict[str, object] = {"id": proposal.mark, "type": proposal.type, WHAT: proposal.what}
    cells |= {**_links(proposal, joint, structure), **inputs.cells, LABEL: proposal.arms[0].member.label}
    cells[OPPOSITE] = _opposite(proposal)
    cells[MODEL_SECTIONS], cells[TO_SETTLE] = _sections(proposal.arms), listed(inputs.unsettled)
    cells[NOTES] = ". ".join((*dict.fromkeys(lacks), *proposal.notes))
    cells |= {name: round(mm / 1000, 3) + 0.0 for name, mm in zip(PLACE, structure.nodes[proposal.node], strict=True)}
    return Row(cells, inputs.unsettled)


def schedule_of(structure: Structure, proposals: Sequence[Proposal], settings: Sequence[Setting]) -> Schedule:
    schedule = Schedule()
    alike: dict[tuple[object, ...], _Inputs] = {}
    for proposal in sorted(proposals, key=attrgetter("type")):  # So that a blank column can be filled down.
        if proposal.obstacle:
            schedule.unscheduled.append(_without_row(proposal))
            continue
        likeness = proposal.type, *proposal.inputs.items(), *proposal.extras.items()
        if likeness not in alike:
            untyped = _Inputs(proposal.extras | proposal.inputs, ("type",))
            alike[likeness] = _inputs(find_joint(proposal.type), proposal, settings) if proposal.type else untyped
        inputs = alike[likeness]
        schedule.rows.append(_row(proposal, inputs, structure))
        schedule.needed.update((proposal.type, name) for name in inputs.unsettled)
        schedule.kept.update(inputs.kept)
    for member in structure.members.values():
        if member.material.kind != STEEL:
            what, reason = f"member of {member.material.kind}", f"Its material is {member.material.name}"
            nodes = " to ".join(member.nodes)
            schedule.unscheduled.append(Unscheduled("", what, nodes, member.name, reason, "", member.profile.name))
    for setting in settings:
        types = (str(kind[0]) for kind, inputs in alike.items() if inputs.cells.get(setting.name) == setting.value)
        schedule.filled[setting] = [each for each in dict.fromkeys(types) if setting.type in ("", each)]
    return schedule
