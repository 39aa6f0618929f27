"""The ends of beams: on a column, on another beam, or against the other rafter at an apex."""

from collections.abc import Iterator

from ....mechanics.shapes import TAPERED
from ..meetings import BEAM, NEARLY_TRUE, TRUE, Arm, Meeting
from ..vectors import Vector, angle_between, angle_between_lines
from .beam_splices import apex, change_of_section
from .proposal import UNSETTLED, Proposal, Types, at_end, at_node, free_end, not_steel

COLUMN_FLANGE, COLUMN_WEB, BEAM_WEB = "column flange", "column web", "beam web"
_LEVEL = 0.5  # Degrees of slope that are not worth giving.
_ON_A_SUPPORT = "It bears directly on a support, and the model does not say on what"


def face_met(meeting: Meeting, direction: Vector, column: Arm) -> str | None:
    """The face of a column that lies this way. It is None at a skew, and unsettled where the column's rotation is."""
    if column.member.web is None:
        return UNSETTLED
    angle = angle_between_lines(meeting.in_plan(direction), meeting.in_plan(column.member.web))
    return COLUMN_FLANGE if angle <= TRUE else COLUMN_WEB if angle >= 90 - TRUE else None


def column_that_carries(meeting: Meeting) -> Arm | None:
    """The column that the beams frame into. There is none where they run over a column's top, or under its foot."""
    below, above = meeting.column(upwards=False), meeting.column(upwards=True)
    if all(arm.is_pinned for arm in meeting.having(BEAM)):
        return below or above
    if below is None:
        return above if meeting.is_held_up else None
    return None if below.is_pinned and (above is None or above.is_pinned) else below


def opposite_of(meeting: Meeting, beam: Arm) -> Arm | None:
    """The beam that is most nearly in line on the far side. At a skew it still bears on the web behind a pinned beam,
    but would not balance the moment of a fixed one.
    """
    ahead = meeting.in_plan(beam.away)
    beams = (arm for arm in meeting.having(BEAM) if arm.is_steel and arm.end is not None)
    angles = {arm: angle_between(ahead, meeting.in_plan(arm.away)) for arm in beams}
    far = max(angles, key=angles.__getitem__, default=None)
    least = 90 + NEARLY_TRUE if far and (beam.is_pinned or far.is_pinned) else 180 - NEARLY_TRUE
    return far if far and angles[far] >= least else None


def _beam_end(meeting: Meeting, beam: Arm, *others: Arm) -> Proposal:
    held = "pinned" if beam.is_pinned else "partly fixed" if beam.release.partial else "fixed"
    return at_end("B", f"{held} beam end", meeting, beam, *others)


def _obstacle(meeting: Meeting, beam: Arm, support: Arm, face: str | None, is_simple: bool) -> str:
    if beam.end is None:
        return "The beam passes through its support as one object; divide it there in the model"
    if obstacle := not_steel([support]):
        return obstacle
    if beam.release.shear:
        return "Its shear is released"
    if face is None and support.shape != "CHS":
        return "It meets its support at a skew"
    if not meeting.is_upright(beam):
        return "The beam's web is not upright" if beam.member.web else "The beam's rotation is not settled"
    if face == BEAM_WEB and not meeting.is_upright(support):
        return "The web of its support is not upright"
    if face == BEAM_WEB and not is_simple:
        return "It is fixed to the web of a beam; if it is meant to be pinned, release it or give --fixed-on-beam"
    return ""


def _add_opposite(proposal: Proposal, beam: Arm, far: Arm, is_on_open_web: bool) -> None:
    """The beam opposite bears on a joint through the web that they share, or through the column's panel."""
    proposal.opposite = far
    are_both_fixed = not (beam.is_pinned or far.is_pinned)
    if is_on_open_web or are_both_fixed:
        proposal.links["opposite_member"] = far.link
    if are_both_fixed or (is_on_open_web and beam.is_pinned):
        proposal.extras["opposite_beam"] = far.text


def _add_slope(proposal: Proposal, meeting: Meeting, beam: Arm, support: Arm) -> None:
    """On a column, the slope is measured from the square to it. A type with no slope takes one that is slight."""
    slope = meeting.slope(beam)
    if support.role != BEAM:
        slope = (angle_between(beam.away, support.away) - 90) * (1 if meeting.slope(support) < 0 else -1)
    if abs(slope) >= _LEVEL:
        (proposal.inputs if abs(slope) > TRUE else proposal.extras)["slope"] = round(slope, 1)
    if beam.section and TAPERED in beam.section.forms:
        proposal.extras["taper_length"] = round(beam.member.length)


def _on_support(meeting: Meeting, beam: Arm, support: Arm, face: str | None, types: Types) -> Proposal:
    proposal = _beam_end(meeting, beam, support)
    is_released = beam.is_pinned or beam.release.partial
    is_taken_as_pinned = not is_released and face == BEAM_WEB and bool(types.fixed_on_beam)
    is_simple = is_released or is_taken_as_pinned
    proposal.inputs = {"beam": beam.text, "support" if is_simple else "column": support.text}
    proposal.inputs["support_face"] = face or UNSETTLED
    proposal.set_steels(beam, support)
    _add_slope(proposal, meeting, beam, support)
    if support.shape == "channel" and face != COLUMN_FLANGE:
        proposal.extras["channel_side"] = UNSETTLED
    if far := opposite_of(meeting, beam):
        _add_opposite(proposal, beam, far, face != COLUMN_FLANGE and support.shape in ("I", "channel", ""))
    if obstacle := _obstacle(meeting, beam, support, face, is_simple):
        return proposal.without_type(obstacle)
    if not is_simple:
        columns = [arm for arm in (meeting.column(upwards=False), meeting.column(upwards=True)) if arm and arm.is_steel]
        proposal.extras["column_ends"] = "no" if len(columns) == 2 else "yes"
        proposal.links["column_member"] = ", ".join(dict.fromkeys(arm.link for arm in columns))
    if beam.release.axial:
        proposal.notes.append("The model lets this end slide along the beam, so it needs slotted holes")
    if beam.release.partial and not beam.is_pinned:
        proposal.notes.append("Its moment is partly released; give the type that the model stands for")
        return proposal
    if is_taken_as_pinned:
        proposal.notes.append("The model fixes this end, so the row fails if the analysis gives it a moment")
        return proposal.with_type(types.fixed_on_beam)
    return proposal.with_type(types.pinned if is_simple else types.fixed)


def _running_on(meeting: Meeting, runs: list[Arm]) -> Iterator[Proposal]:
    """A beam that runs on through a node has a joint there only if it changes, or if another crosses it."""
    if len(runs) > 1:
        crossing = at_node("crossing of beams", meeting, runs)
        yield crossing.without_type("Both run on, so the model does not say which is cut")
    for arm in runs:
        assert arm.partner
        if meeting.is_held_up:
            yield at_end("B", "beam over a support", meeting, arm, arm.partner).without_type(_ON_A_SUPPORT)
        elif not arm.is_like(arm.partner):
            yield change_of_section(meeting, arm, arm.partner)


def _among_beams(meeting: Meeting, beams: list[Arm], types: Types) -> Iterator[Proposal]:
    through = [arm for arm in beams if arm.partner and arm.partner.role == BEAM and not arm.is_pinned]
    runs = [arm for at, arm in enumerate(through) if arm.partner not in through[:at]]
    yield from _running_on(meeting, [arm for arm in runs if arm.is_steel or (arm.partner and arm.partner.is_steel)])
    ending = [arm for arm in beams if arm not in through and arm.is_steel]
    fixed = [arm for arm in ending if not arm.is_pinned]
    if not through and len(fixed) == 2 and not meeting.is_held_up:
        yield apex(meeting, *fixed)
        ending = [arm for arm in ending if arm.is_pinned]
    # With no beam that runs on, pinned beams may hang on the end of one that is fixed.
    carriers = through or [arm for arm in beams if not arm.is_steel] or (fixed if len(fixed) == 1 else [])
    for beam in ending:
        others = [arm for arm in meeting.arms if arm is not beam]
        across = [arm for arm in carriers if angle_between_lines(beam.away, arm.away) > TRUE]
        if meeting.is_held_up and not through:
            yield _beam_end(meeting, beam).without_type(_ON_A_SUPPORT)
        elif not others:
            yield free_end("B", meeting, beam)
        elif across:
            support = min(across, key=lambda arm: arm.section.tw if arm.section else 0)
            is_square = angle_between_lines(meeting.in_plan(beam.away), meeting.in_plan(support.away)) >= 90 - TRUE
            yield _on_support(meeting, beam, support, BEAM_WEB if is_square else None, types)
        elif beam not in carriers and beam.partner is None:
            obstacle = not_steel(others) or "No column, and no one beam across it, carries it"
            yield _beam_end(meeting, beam, *others).without_type(obstacle)


def beam_joints(meeting: Meeting, types: Types) -> Iterator[Proposal]:
    beams = meeting.having(BEAM)
    column = column_that_carries(meeting) if beams else None
    if column is None:
        yield from _among_beams(meeting, beams, types)
        return
    for at, beam in enumerate(beams):
        is_second_arm = beam.end is None and beam.partner in beams[:at]
        if beam.is_steel and not is_second_arm:
            yield _on_support(meeting, beam, column, face_met(meeting, beam.away, column), types)
