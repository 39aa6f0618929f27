"""The bases of columns, their splices, and their ends against beams."""

from collections.abc import Iterator

from ....mechanics.shapes import TAPERED
from ..meetings import BEAM, COLUMN, TRUE, Arm, Meeting
from ..profiles import CONCRETE
from ..vectors import Vector, X, Y, Z, angle_between, angle_between_lines
from .beams import column_that_carries
from .proposal import UNSETTLED, Proposal, at_end, free_end, not_steel, weakest_steel

_ALONG_AN_AXIS = 0.5  # Degrees.


def _web_direction(column: Arm) -> str:
    web, axes = column.member.web, {"X": X, "Y": Y, "Z": Z}
    return next((name for name, axis in axes.items() if web and angle_between_lines(web, axis) < _ALONG_AN_AXIS), "")


def _fixity(column: Arm, turns_about: tuple[Vector, ...]) -> str:
    """About the column's major axis, which is square to its web."""
    web = column.member.web
    level = [axis for axis in turns_about if angle_between_lines(axis, column.away) > 45]
    if column.is_pinned or len(level) == 2:
        return "pinned"
    if not level:
        return "fixed"
    return UNSETTLED if web is None else "pinned" if angle_between_lines(level[0], web) > 90 - TRUE else "fixed"


def _have_one_web(first: Arm, second: Arm) -> bool:
    ours, theirs = first.member.web, second.member.web
    return bool(ours and theirs and angle_between_lines(ours, theirs) <= TRUE)


def _base(meeting: Meeting, column: Arm) -> Proposal:
    """A column alone gives its base its own end forces. Where more members meet there, their sum is the support's
    reactions, or the forces at the top of the pedestal.
    """
    support = meeting.support if meeting.is_held_up else None
    fixity = _fixity(column, support.turns_about if support else ())
    proposal = at_end("C", f"{fixity} base".strip(), meeting, column)
    proposal.extras["fixity"] = fixity
    proposal.inputs = {"column": column.text, "steel": column.member.material.grade}
    others = [arm for arm in meeting.arms if arm is not column and arm.is_steel]
    if meeting.slope(column) < 90 - TRUE:
        return proposal.without_type("The column leans")
    if others and (pedestal := meeting.pedestal) and _have_one_web(column, pedestal):
        proposal.links = {"member": pedestal.member.name, "end": pedestal.end_name}
        proposal.notes.append("Several members load it, so it takes the forces at the top of the concrete column")
    elif others:
        web_direction = _web_direction(column)
        if not (support and web_direction) or support.own_axes or not_steel(meeting.arms):
            proposal.arms = column, *others
            return proposal.without_type("Several members load it, and no reaction is their sum in the column's axes")
        proposal.links = {"support_node": meeting.node, "web_direction": web_direction}
    return proposal.with_type("base_plate")


def _splice(meeting: Meeting, below: Arm, above: Arm) -> Proposal:
    what = "break in a column" if below.is_like(above) else "change of column section"
    proposal = at_end("C", what, meeting, above, below)
    if angle_between(below.away, above.away) < 180 - TRUE:
        return proposal.without_type("The column bends here")
    if not _have_one_web(below, above):
        return proposal.without_type("The webs of the two columns are not known to be in line")
    if any(arm.section and TAPERED in arm.section.forms for arm in (below, above)):
        return proposal.without_type("Our splices take a taper only where it runs straight on in the same plates")
    steel = weakest_steel(proposal, (below, above))
    proposal.inputs = {"column": below.text, "upper_column": above.text, "steel": steel}
    return proposal.with_type("column_splice")


def _is_one_piece(below: Arm, above: Arm) -> bool:
    webs = below.member.web, above.member.web
    is_twisted = webs[0] and webs[1] and below.shape != "CHS" and angle_between_lines(webs[0], webs[1]) > TRUE
    return below.partner is above and below.is_like(above) and not is_twisted


def _against_beams(meeting: Meeting, column: Arm, what: str) -> Proposal:
    beams = meeting.having(BEAM)
    obstacle = not_steel(beams) or "We have no type for the end of a column against a beam"
    return at_end("C", what, meeting, column, *beams[:1]).without_type(obstacle)


def column_joints(meeting: Meeting) -> Iterator[Proposal]:
    below, above = meeting.column(upwards=False), meeting.column(upwards=True)
    for arm in meeting.having(COLUMN):
        if arm.is_steel and arm not in (below, above):
            yield at_end("C", "column end", meeting, arm).without_type("It branches from another column")
    steel = [arm for arm in (below, above) if arm and arm.is_steel]
    if not steel:
        return
    is_on_concrete = any(arm.member.material.kind == CONCRETE for arm in meeting.arms)
    if steel[0] is above and (meeting.is_held_up or is_on_concrete):
        yield _base(meeting, steel[0])
    elif meeting.having(BEAM) and column_that_carries(meeting) is None:
        yield from (_against_beams(meeting, arm, "column top" if arm is below else "column foot") for arm in steel)
    elif len(steel) == 2:
        if not _is_one_piece(*steel):
            yield _splice(meeting, *steel)
    elif obstacle := not_steel(meeting.arms):
        yield at_end("C", "column end", meeting, steel[0]).without_type(obstacle)
    elif meeting.is_held_up:
        yield at_end("C", "column top", meeting, steel[0]).without_type("It hangs from a support")
    elif len(meeting.arms) == 1:
        yield free_end("C", meeting, steel[0])
    elif not meeting.having(BEAM):
        yield at_end("C", "column end", meeting, steel[0]).without_type("It meets only braces or chords")
