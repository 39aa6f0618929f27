"""Two plates end to end, spliced by one or two bolted or riveted covers."""

from ...inputs.bolts import ROWS
from ...inputs.fields import count, length, variant
from ...is800 import clauses
from ...working import greatest, least, let
from ..base.checks import Checks
from ..base.cures import LESS_PACKING, Cures
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Size, Sizing
from ..base.sketch import Sketch
from ..components.bolt_drawing import draw_bolts
from ..components.bolt_sizing import bolts_cost
from ..components.bolts import Bolt
from ..components.economy import plate_size, steel_cost
from ..components.thin_plates import strut_stress
from .parts.bolt_patterns import Flat
from .parts.bolted_plates import COVERS, PLATE, SUPPORT, PlateInputs, PlateJoint, draw_pattern, pattern_of
from .parts.cures import STRONGER_COVERS, THICKER_COVERS
from .parts.struts import Bar, Offset, check_strut, unchecked_buckling
from .sizes.bolted_plates import BOLTS, THICKER_HELPS, bolt_count, lap_area, plate_sizes

# Plates that are more alike load their covers more evenly.
_PACKED_COVERS = COVERS._replace(stronger=COVERS.stronger | LESS_PACKING, thicker=COVERS.thicker | LESS_PACKING)


class BoltedButt(PlateInputs):
    rows: int = variant(ROWS, meaning="Rows of bolts on each side of the splice", example=3)
    covers: int = count("ncp", "Cover plates: 1 or 2, as wide as the plates", high=2, example=2, group="plate")
    cover_thickness: float = length("tc", "Thickness of each cover", example=8, group="plate")


def resist(j: BoltedButt, checks: Checks) -> LoadChecks:
    t, ts, tc, fu = j.thickness, j.support_thickness, j.cover_thickness, j.steel.fu
    pattern = pattern_of(j, lap=False)
    covers = let("Σtc", j.covers * tc, "mm", "thickness of the covers")
    grip, packing = let("lg", greatest(t, ts) + covers, "mm", "grip"), let("tpk", abs(t - ts), "mm", "packing")
    bolt = Bolt(checks, j, grip, j.covers, pattern.length, packing, one_way=True)
    thinnest = least(t, ts, tc)
    joint = PlateJoint(j, bolt, pattern, thinnest, tc if j.covers == 2 else thinnest)
    if j.punched:
        thickest = greatest(t, ts, tc)
        bolt.punching("the thickest ply", thickest, j.steel.fy(thickest))
    plates = []
    for ply, thickness in ((PLATE, t), (SUPPORT, ts)):
        flat = Flat(thickness, j.steel.fy(thickness), fu, j.width, j.end_distance, False)
        strengths = joint.strengths(flat)
        joint.add(ply, flat, strengths)
        plates.append(strengths[0])
    ply = COVERS
    if j.covers == 2 and packing:
        ply, covers = _PACKED_COVERS, _working_thickness(j, packing)
    flat = Flat(covers, j.steel.fy(tc), fu, j.width, j.end_distance, True)
    joint.add(ply, flat, joint.strengths(flat))

    def check_pushed(P: float) -> None:
        _check_plates(j, checks, P, packing)
        _check_covers(j, checks, P, covers, ply.thicker)

    return joint.under(min(plates), check_pushed)


def _working_thickness(j: BoltedButt, packing: float) -> float:
    """Cl. 10.8. The packing is on one face, so the load in the thinner plate lies nearer to one cover."""
    tc, thicker = j.cover_thickness, greatest(j.thickness, j.support_thickness)
    share = let("kc", (1 + packing / (thicker + tc)) / 2, "", "share of the nearer cover, by the lever rule")
    return let("Σte", tc / share, "mm", "thickness of the covers that works")


def _check_plates(j: BoltedButt, checks: Checks, P: float, packing: float) -> None:
    t, ts, tc = j.thickness, j.support_thickness, j.cover_thickness
    thinner = Bar(j.width, least(t, ts))
    if j.covers == 2:
        offset = Offset(packing / 2, thinner, Bar(j.width, greatest(t, ts))) if packing else None
        check_strut(checks, P, j.free_length, thinner, j.steel, offset)
    else:
        # A lone cover is all that crosses the splice, so the strut can fold there.
        offset = Offset((thinner.t + tc) / 2 + packing, thinner, Bar(j.width, tc))
        check_strut(checks, P, j.free_length, Bar(j.width, least(t, ts, tc)), j.steel, offset)


def _check_covers(j: BoltedButt, checks: Checks, P: float, covers: float, cures: Cures) -> None:
    """Between the bolts on either side of the splice. A pair is held at both ends, and a lone cover can sway."""
    tc, factor = j.cover_thickness, 0.65 if j.covers == 2 else 1.2
    span = 2 * j.end_distance
    if j.pattern == "staggered":
        span = let("Lc", span + (j.pitch or 0) / 2, "mm", "mean span, as every other column is set back")
    stress = strut_stress(j.steel.fy(tc), factor * span, tc)
    strength = let("Pdc", j.width * covers * stress, "kN", "covers as struts")
    checks.strength("Cover buckling", clauses.COMPRESSION, P, strength, "use thicker covers", cures=cures)


def sketch(j: BoltedButt) -> Sketch:
    pattern, drawing = pattern_of(j, lap=False), Sketch()
    b, t, ts, tc = j.width, j.thickness, j.support_thickness, j.cover_thickness
    half, thicker = pattern.length + 2 * j.end_distance, max(t, ts)
    reach = half + max(0.3 * half, 0.3 * b)
    plan = drawing.view("Plan")
    plan.plate(-reach, -b / 2, reach, b, "support", cut="left")
    plan.plate(0, -b / 2, reach, b, cut="right")
    plan.plate(-half, -b / 2, 2 * half, b, "fitting")
    plan.line((0, -b / 2), (0, b / 2), "hidden")
    draw_bolts(plan, j, [(-j.end_distance - x, y) for x, y in pattern.points()], slots_upright=True)
    rows = draw_pattern(plan, j, pattern, thicker + j.covers * tc, sides=2)
    plan.dimension((reach, -b / 2), (reach, b / 2), "right", "b")
    side = drawing.view("Elevation")
    side.plate(-reach, 0, reach, ts, "support", cut="left")
    side.plate(0, 0, reach, t, cut="right")
    if t != ts:
        side.plate(0 if t < ts else -half, min(t, ts), half, abs(t - ts), "fitting")
    for y in (thicker, -tc)[: j.covers]:
        side.plate(-half, y, 2 * half, tc, "fitting")
    for x in rows + [-x for x in rows]:
        side.bolt_shank((x, thicker + tc), (x, -tc * (j.covers - 1)), j.bolt_diameter)
    side.note(((half + reach) / 2, t), f"{b:g}×{t:g} flat", "t")
    side.note((-(half + reach) / 2, ts), f"{b:g}×{ts:g} flat", "ts")
    side.bill_plate((0, thicker + tc), "Cover", 2 * half, b, tc, j.covers, "covers, tc")
    if t != ts:
        side.bill_plate((half if t < ts else -half, (t + ts) / 2), "Packing", half, b, abs(t - ts))
    side.force((reach, t / 2), (1, 0), "P", j.load)
    side.force((-reach, ts / 2), (-1, 0), "P", j.load)
    return drawing


_SIZES = (
    # Plates of one thickness need no packing.
    *plate_sizes(THICKER_HELPS | LESS_PACKING),
    # Two covers keep the splice from bending.
    Size("covers", lambda j, stock: (2,)),
    plate_size("cover_thickness", STRONGER_COVERS | THICKER_COVERS | THICKER_HELPS),
    *BOLTS,
)


def _cost(j: BoltedButt) -> float:
    plies = j.thickness + j.support_thickness + 2 * j.covers * j.cover_thickness
    return steel_cost(lap_area(j) * plies) + bolts_cost(j, 2 * bolt_count(j, lap=False))


JOINT = Joint(
    name="bolted_butt",
    title="Bolted butt joint",
    summary="Two plates spliced by one or two covers, with bearing bolts, HSFG bolts or rivets. The thinner is packed.",
    inputs=BoltedButt,
    resist=resist,
    sketch=sketch,
    sizing=Sizing(_SIZES, _cost, unchecked_buckling),
    not_checked=(
        "Bending of the plates in tension, from the offset of a single cover or of unequal plates",
        "Buckling of the plates, unless free_length is given; their ends are not taken to bear on each other",
        "Fatigue and dynamic loading",
    ),
)
