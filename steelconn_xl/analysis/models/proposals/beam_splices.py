"""Where two fixed beams meet end to end: at an apex, or at a change of section."""

from ....mechanics.shapes import TAPERED, Section
from ..meetings import TRUE, Arm, Meeting
from ..vectors import angle_between
from .proposal import Proposal, at_end, at_node, not_steel, weakest_steel

_SAME_SLOPE = 1.0  # Degrees.
_SAME_DEPTH = 0.02


def _with_end_plates(proposal: Proposal, beam: Arm, other: Arm) -> Proposal:
    """A splice is checked under the forces on either side, which differ by any load at the node."""
    proposal.inputs |= {"beam": beam.text, "steel": weakest_steel(proposal, (beam, other))}
    if beam.section and TAPERED in beam.section.forms:
        proposal.extras["taper_length"] = round(beam.member.length)
    proposal.links = {"member": f"{beam.link}, {other.link}"}
    return proposal.with_type("end_plate_splice")


def apex(meeting: Meeting, near: Arm, far: Arm) -> Proposal:
    slopes = -meeting.slope(near), -meeting.slope(far)
    is_in_one_plane = angle_between(meeting.in_plan(near.away), meeting.in_plan(far.away)) >= 180 - TRUE
    is_even = is_in_one_plane and abs(slopes[0] - slopes[1]) <= _SAME_SLOPE and near.is_like(far)
    if not (is_even and meeting.is_upright(near) and meeting.is_upright(far)):
        return at_node("bend in a beam", meeting, (near, far)).without_type("Two fixed beams meet, and not as an apex")
    proposal = at_node("apex", meeting, (near, far))
    proposal.inputs["slope"] = round(max(slopes), 1)
    return _with_end_plates(proposal, near, far)


def _is_within(light: Section, heavy: Section) -> bool:
    """Whether two girders are of one depth, and the first has no plate that is larger than the second's."""
    plates = ((each.B, each.B2, each.tw, each.tf, each.tf2) for each in (light, heavy))
    return abs(light.D / heavy.D - 1) <= _SAME_DEPTH and all(
        ours <= theirs for ours, theirs in zip(*plates, strict=True)
    )


def change_of_section(meeting: Meeting, near: Arm, far: Arm) -> Proposal:
    """Covers join unlike beams, unless one is tapered or has unequal flanges. Those take end plates."""
    proposal = at_end("B", "change of beam section", meeting, near, far)
    if obstacle := not_steel((near, far)):
        return proposal.without_type(obstacle)
    if not (meeting.is_upright(near) and meeting.is_upright(far)):
        return proposal.without_type("The webs of the two beams are not both upright")
    if not any(arm.section and arm.section.forms for arm in (near, far)):
        proposal.inputs = {"beam": near.text, "other_beam": far.text, "steel": weakest_steel(proposal, (near, far))}
        proposal.links = {"member": f"{near.link}, {far.link}"}
        return proposal.with_type("beam_splice")
    for light, heavy in ((near, far), (far, near)):
        if light.section and heavy.section and _is_within(light.section, heavy.section):
            proposal.notes.append(f"It is checked on the lighter beam; see that its plate and bolts suit {heavy.text}")
            return _with_end_plates(proposal, light, heavy)
    return proposal.without_type("End plates need two girders of one depth, with one the lighter in every plate")
