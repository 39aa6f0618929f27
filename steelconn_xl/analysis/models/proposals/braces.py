"""The ends of braces, and of the members of trusses."""

import re
from collections.abc import Iterator

from ....mechanics.shapes import BACK_TO_BACK
from ..meetings import BEAM, BRACE, TRUE, Arm, Meeting
from ..vectors import angle_between, angle_between_lines
from .beams import COLUMN_WEB, column_that_carries, face_met, opposite_of
from .proposal import UNSETTLED, Proposal, at_end, at_node, free_end, misfit, not_steel, weakest_steel

CORNER, MID_SPAN, BASE = "corner", "mid-span", "base"
_GUSSET = "brace_gusset"


def _own_end(meeting: Meeting, brace: Arm, *frame: Arm) -> Proposal:
    """The gap in a pair of channels is the thickness of their gusset, which design chooses."""
    proposal = at_end("D", "brace end", meeting, brace, *frame)
    text = re.sub(r", gap .*", "", brace.text) if brace.shape == BACK_TO_BACK else brace.text
    proposal.inputs = {"section": text, "steel": brace.member.material.grade}
    if brace.section and brace.shape in ("angle", "RHS") and brace.section.D != brace.section.B:
        proposal.extras["connected_leg"] = brace.member.profile.connected_leg
    return proposal


def _other_brace(meeting: Meeting, brace: Arm) -> Arm | None:
    """The second of a V, on the same side of the beam."""
    ahead, rises = meeting.in_plan(brace.away), meeting.slope(brace) > 0
    facing = (arm for arm in meeting.having(BRACE) if angle_between(ahead, meeting.in_plan(arm.away)) >= 180 - TRUE)
    return next((arm for arm in facing if meeting.slope(arm) * (1 if rises else -1) > TRUE), None)


def _gusset(meeting: Meeting, brace: Arm, beam: Arm | None, column: Arm | None) -> Proposal | None:
    """None where the brace is not in the plane of a frame that has one of the gusset's three positions."""
    if beam and (abs(meeting.slope(beam)) > TRUE or not meeting.is_upright(beam)):
        return None
    face = face_met(meeting, brace.away, column) if column else UNSETTLED
    if face is None or (column and abs(meeting.slope(column)) < 90 - TRUE):
        return None
    if beam and column:
        position = CORNER
    elif beam and beam.partner and column_that_carries(meeting) is None:
        position = MID_SPAN
    elif column and (meeting.is_held_up or meeting.pedestal) and meeting.slope(brace) > 0:
        position = BASE
    else:
        return None
    frame = [arm for arm in (beam, column) if arm]
    proposal = _own_end(meeting, brace, *frame)
    steel = weakest_steel(proposal, frame)
    if any(arm.member.material != brace.member.material for arm in frame) and steel != proposal.inputs["steel"]:
        proposal.extras["brace_steel"] = brace.member.material.grade
    proposal.inputs |= {"steel": steel, "position": position, "brace_angle": round(abs(meeting.slope(brace)), 1)}
    if column:
        proposal.inputs |= {"column": column.text, "support_face": face}
    if beam:
        proposal.inputs["beam"] = beam.text
        sides = (beam, beam.partner) if position == MID_SPAN and beam.partner else (beam,)
        proposal.links["beam_member"] = ", ".join(dict.fromkeys(arm.link for arm in sides))
    if position == MID_SPAN and (other := _other_brace(meeting, brace)):
        proposal.opposite, proposal.links["opposite_member"] = other, other.link
    elif position == MID_SPAN:
        proposal.inputs["other_load"] = 0
    elif beam and face == COLUMN_WEB and (far := opposite_of(meeting, beam)):
        proposal.opposite, proposal.links["opposite_member"] = far, far.link
    return None if misfit(_GUSSET, {"brace_angle": proposal.inputs["brace_angle"]}) else proposal


def _brace_end(meeting: Meeting, brace: Arm) -> Proposal:
    if len(meeting.arms) == 1 and not meeting.is_held_up:
        return free_end("D", meeting, brace)
    ahead, column = meeting.in_plan(brace.away), meeting.column(upwards=meeting.slope(brace) > 0)
    beam = next((arm for arm in meeting.having(BEAM) if angle_between(ahead, meeting.in_plan(arm.away)) <= TRUE), None)
    frame = [arm for arm in (beam, column) if arm]
    if obstacle := not_steel(frame):
        return _own_end(meeting, brace, *frame).without_type(obstacle)
    is_vertical = angle_between_lines(brace.away, meeting.up) <= TRUE
    gusset = None if is_vertical else _gusset(meeting, brace, beam, column)
    if gusset and not gusset.with_type(_GUSSET).obstacle:
        return gusset
    alone = _own_end(meeting, brace).with_type("bolted_angle")
    if alone.obstacle:
        return gusset or alone.without_type("It is not at a corner, at mid-span or at a base of a plane frame")
    alone.notes.append("This row checks the brace's end and its gusset, and not the gusset's joint to the frame")
    return alone


def brace_joints(meeting: Meeting) -> Iterator[Proposal]:
    """A brace that runs on through a node is cut there if a column or a beam does too, and otherwise is one piece."""
    braces = [arm for arm in meeting.having(BRACE) if arm.is_steel]
    is_cut = any(arm.role != BRACE and arm.partner for arm in meeting.arms)
    through = [arm for arm in braces if arm.partner and (arm.end is None or (arm.is_like(arm.partner) and not is_cut))]
    runs = [arm for at, arm in enumerate(through) if arm.partner not in through[:at]]
    if len(runs) > 1 or (runs and is_cut):
        obstacle = "Members run on through each other, so the model does not say which is cut"
        yield at_node("crossing of braces", meeting, runs).without_type(obstacle)
    yield from (_brace_end(meeting, brace) for brace in braces if brace not in through)
