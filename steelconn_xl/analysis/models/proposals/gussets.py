"""What a gusset shares with the other joints at its node: its parts, and the beam that it is welded to."""

from collections.abc import Sequence
from typing import NamedTuple

from ...neighbours import BEAM_FIXITY, FIXED, PINNED
from ...passing import BRACE_MEMBER, OPPOSITE_BRACE
from ..meetings import Arm, Meeting
from ..vectors import dot
from .braces import CORNER, MID_SPAN
from .proposal import Proposal

_SAME_SLOPE = 1.0  # Degrees.


class Ends(NamedTuple):
    """Those at a node that need a row."""

    of_beams: list[Proposal]
    of_braces: list[Proposal]


def _is_at(proposal: Proposal, position: str) -> bool:
    return bool(proposal.type) and proposal.inputs.get("position") == position


def _are_on_one_beam(gusset: Proposal, other: Proposal) -> bool:
    beam = gusset.arms[1]
    return other.arms[1] is beam or (_is_at(gusset, MID_SPAN) and other.arms[1] is beam.partner)


def _link_braces(meeting: Meeting, proposal: Proposal, braces: Sequence[Arm], column: str = BRACE_MEMBER) -> None:
    if braces:
        proposal.links[column] = ", ".join(f"{arm.link} at {round(meeting.slope(arm), 1):g}" for arm in braces)


def _link_far_braces(meeting: Meeting, proposal: Proposal, corners: Sequence[Proposal]) -> None:
    """A web carries the gussets on both its sides."""
    if "opposite_member" in proposal.links and str(proposal.inputs.get("support_face")).endswith("web"):
        braces = [gusset.arms[0] for gusset in corners if gusset.arms[1] is proposal.opposite]
        _link_braces(meeting, proposal, braces, OPPOSITE_BRACE)


def _are_alike(meeting: Meeting, first: Proposal, second: Proposal) -> bool:
    ours, theirs = first.arms[0], second.arms[0]
    inputs = [each.extras | each.inputs | {"brace_angle": None} for each in (first, second)]
    is_even = abs(meeting.slope(ours) - meeting.slope(theirs)) <= _SAME_SLOPE
    return is_even and ours.is_like(theirs) and inputs[0] == inputs[1]


def _join_pairs(meeting: Meeting, brace_ends: list[Proposal]) -> list[Proposal]:
    """Two like braces of a V have one row, which is checked with each of them as its own."""
    gussets = {each.arms[0]: each for each in brace_ends if _is_at(each, MID_SPAN)}
    joined: set[Arm] = set()
    for brace, first in gussets.items():
        second = gussets.get(first.opposite) if first.opposite else None
        if second is None or brace in joined:
            continue
        other = second.arms[0]
        if second.opposite is brace and _are_alike(meeting, first, second):
            both = f"{brace.link}, {other.link}"
            first.what, first.links = "two brace ends", first.links | {"member": both, "opposite_member": both}
            del first.links["end"]
            first.notes = list(dict.fromkeys(first.notes + second.notes))
            joined.add(other)
        else:
            first.notes.append(
                f"It shares one gusset with {second.mark}, which differs. Each row is drawn as if both braces were "
                "its own, so make the gusset from the two halves, with the thicker plate and the larger welds"
            )
    return [each for each in brace_ends if each.arms[0] not in joined]


def _note_loose_braces(meeting: Meeting, beam_end: Proposal, braces: Sequence[Arm]) -> None:
    """These are the braces at the node whose joints to the frame have no row."""
    for brace in braces:
        if dot(meeting.in_plan(brace.away), beam_end.arms[0].away) > 0.1:
            beam_end.notes.append(f"If member {brace.member.name} is fixed to this beam, add it under {BRACE_MEMBER}")


def _covers_support(gusset: Proposal, beam_end: Proposal) -> bool:
    """Whether the gusset's row checks what the beam meets. Where the column changes, that may be the other length."""
    if gusset.inputs["support_face"] != beam_end.inputs["support_face"]:
        return False
    checked, met = gusset.arms[2], beam_end.arms[1]
    if checked.section and met.section:
        return met.section.tw >= checked.section.tw and met.section.tf >= checked.section.tf
    return met.member.profile.name == checked.member.profile.name


def _is_part_of_gusset(beam_end: Proposal, gussets: Sequence[Proposal]) -> bool:
    is_simple = beam_end.arms[0].is_pinned and not beam_end.obstacle
    return is_simple and any(_covers_support(gusset, beam_end) for gusset in gussets)


def _merge(beam_end: Proposal, gusset: Proposal) -> None:
    gusset.what = "brace end with pinned beam end"
    gusset.notes.append(f"It is also the joint of beam {beam_end.arms[0].link}, which has no row of its own")
    gusset.notes += [f"Of the beam: {note}" for note in beam_end.notes]


def _link_to_own_joint(meeting: Meeting, beam_end: Proposal, gussets: Sequence[Proposal]) -> None:
    """The beam's row takes the braces' forces. The gussets leave its moment to it only if it is a moment joint."""
    beam = beam_end.arms[0]
    _link_braces(meeting, beam_end, [gusset.arms[0] for gusset in gussets])
    beam_end.notes.append(f"The gusset {gussets[0].mark} is on this beam, so its brace's force is added here")
    for gusset in gussets:
        if beam_end.type and "column" in beam_end.inputs:
            gusset.links[BEAM_FIXITY] = FIXED
        elif not beam.is_pinned:
            gusset.notes.append(f"If you give {beam_end.mark} a moment joint, set {BEAM_FIXITY} to {FIXED} here")


def share_gussets(meeting: Meeting, beam_ends: list[Proposal], brace_ends: list[Proposal]) -> Ends:
    """Links the rows at a node to the braces that load their beams, and gives the rows that are still needed."""
    gussets = [each for each in brace_ends if _is_at(each, CORNER) or _is_at(each, MID_SPAN)]
    for gusset in gussets:
        further = (other.arms[0] for other in gussets if other is not gusset and _are_on_one_beam(gusset, other))
        _link_braces(meeting, gusset, [brace for brace in further if brace is not gusset.opposite])
    corners = [gusset for gusset in gussets if _is_at(gusset, CORNER)]
    for gusset in corners:
        gusset.links[BEAM_FIXITY] = PINNED
    for proposal in (*beam_ends, *corners):
        _link_far_braces(meeting, proposal, corners)
    others = [each.arms[0] for each in brace_ends if not (each.type and "position" in each.inputs)]
    merged: set[Arm] = set()
    for beam_end in (each for each in beam_ends if "support_face" in each.inputs):
        _note_loose_braces(meeting, beam_end, others)
        own = [gusset for gusset in corners if gusset.arms[1] is beam_end.arms[0]]
        if _is_part_of_gusset(beam_end, own):
            merged.add(beam_end.arms[0])
            for gusset in own:
                _merge(beam_end, gusset)
        elif own:
            _link_to_own_joint(meeting, beam_end, own)
    return Ends([each for each in beam_ends if each.arms[0] not in merged], _join_pairs(meeting, brace_ends))
