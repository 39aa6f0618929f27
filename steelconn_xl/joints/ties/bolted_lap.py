"""Two plates lapped and bolted or riveted."""

from ...errors import InputError
from ...inputs.fields import length
from ...working import greatest, least, let
from ..base.checks import Checks
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Sizing
from ..base.sketch import Sketch
from ..components.axial import whitmore_width
from ..components.bolt_sizing import bolts_cost
from ..components.bolts import Bolt
from ..components.economy import steel_cost
from .parts.bolt_patterns import Flat
from .parts.bolted_plates import PLATE, SUPPORT, PlateInputs, PlateJoint, draw_pattern, pattern_of
from .parts.struts import Bar, Offset, check_strut, unchecked_buckling
from .sizes.bolted_plates import BOLTS, bolt_count, lap_area, plate_sizes


class BoltedLap(PlateInputs):
    support_width: float | None = length(
        "bs", "Width of the other plate, if wider", default=None, blank="as width", group="members", rare=True
    )
    packing: float | None = length(
        "tpk", "Thickness of a packing between the plates", low=0, default=None, group="plate", rare=True
    )


def resist(j: BoltedLap, checks: Checks) -> LoadChecks:
    t, ts, fu, packing = j.thickness, j.support_thickness, j.steel.fu, j.packing or 0
    pattern, thinner = pattern_of(j, lap=True), least(t, ts)
    bolt = Bolt(checks, j, let("lg", t + ts + packing, "mm", "grip"), 1, pattern.length, packing, one_way=True)
    joint = PlateJoint(j, bolt, pattern, thinner, thinner)
    if j.punched:
        bolt.punching("the thicker plate", greatest(t, ts), j.steel.fy(greatest(t, ts)))
    support_width = j.width
    if j.support_width is not None:
        if j.support_width < j.width:
            raise InputError(f"support_width = {j.support_width:g}: is under width; give the narrower plate as width")
        support_width = greatest(j.width, whitmore_width(pattern.grid.width, pattern.length, j.support_width))
    plate = Flat(t, j.steel.fy(t), fu, j.width, j.end_distance, False)
    support, of_plate = plate, joint.strengths(plate)
    of_support = of_plate
    # Equal plates are worked once, except in the working, which shows each under its own symbols.
    if type(ts) is not float or ts != t or support_width != j.width or j.pattern != "chain":
        support = Flat(ts, j.steel.fy(ts), fu, support_width, j.end_distance, True)
        of_support = joint.strengths(support)
    joint.add(PLATE, plate, of_plate)
    joint.add(SUPPORT, support, of_support)

    def check_pushed(P: float) -> None:
        offset = Offset((t + ts) / 2 + packing, Bar(j.width, t), Bar(j.support_width or j.width, ts))
        check_strut(checks, P, j.free_length, Bar(j.width, thinner), j.steel, offset)

    return joint.under(min(of_plate[0], of_support[0]), check_pushed)


def sketch(j: BoltedLap) -> Sketch:
    pattern, drawing = pattern_of(j, lap=True), Sketch()
    b, t, ts, packing = j.width, j.thickness, j.support_thickness, j.packing or 0
    lap, bs = pattern.length + 2 * j.end_distance, j.support_width or b
    tail = max(0.35 * lap, 0.4 * b)
    plan = drawing.view("Plan")
    plan.plate(-tail, -bs / 2, tail + lap, bs, "support", cut="left")
    plan.plate(0, -b / 2, lap + tail, b, cut="right")
    plan.line((lap, -b / 2), (lap, b / 2), "hidden")
    rows = draw_pattern(plan, j, pattern, t + ts + packing)
    plan.dimension((lap + tail, -b / 2), (lap + tail, b / 2), "right", "b")
    if j.support_width:
        plan.dimension((-tail, -bs / 2), (-tail, bs / 2), "left", "bs")
    side = drawing.view("Elevation")
    side.plate(-tail, -ts - packing, tail + lap, ts, "support", cut="left")
    if packing:
        side.plate(0, -packing, lap, packing, "fitting")
        side.bill_plate((lap, -packing / 2), "Packing", lap, b, packing)
    side.plate(0, 0, lap + tail, t, cut="right")
    for x in rows:
        side.bolt_shank((x, t), (x, -ts - packing), j.bolt_diameter)
    side.note((lap + tail / 2, t), f"{b:g}×{t:g} flat", "t")
    side.note((-tail / 2, -packing), f"{bs:g}×{ts:g} flat", "ts")
    side.force((lap + tail, t / 2), (1, 0), "P", j.load)
    side.force((-tail, -packing - ts / 2), (-1, 0), "P", j.load)
    return drawing


def _cost(j: BoltedLap) -> float:
    return steel_cost(lap_area(j) * (j.thickness + j.support_thickness)) + bolts_cost(j, bolt_count(j, lap=True))


JOINT = Joint(
    name="bolted_lap",
    title="Bolted lap joint",
    summary="Two lapped plates with bearing bolts, HSFG bolts or rivets, in a chain, staggered or diamond pattern.",
    inputs=BoltedLap,
    resist=resist,
    sketch=sketch,
    sizing=Sizing((*plate_sizes(), *BOLTS), _cost, unchecked_buckling),
    not_checked=(
        "Bending from the offset of the two plates, in tension",
        "Buckling of the plates in compression, unless free_length is given",
        "Fatigue and dynamic loading",
    ),
)
