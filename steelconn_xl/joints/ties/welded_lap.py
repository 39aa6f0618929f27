"""A plate lapped on another and fillet welded."""

from ...errors import InputError
from ...inputs.conditions import is_given
from ...inputs.fields import count, length, variant
from ...inputs.steel import steel_grade
from ...is800 import clauses, tension, welds
from ...is800.materials import Steel
from ...working import floor, let
from ..base.checks import Checks
from ..base.cures import (
    END_WELD,
    LARGER_WELD,
    LONGER_LAP,
    LONGER_WELD,
    STRONGER_PLATE,
    STRONGER_SUPPORT,
    STRONGER_WELD,
    THICKER_AT_WELD,
    THICKER_EDGE,
)
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Size, Sizing, lengths
from ..base.sketch import Sketch
from ..components.axial import AXIAL_LOAD, SPLICE_MINIMUM, rate_splice, whitmore_width
from ..components.economy import LONGEST_WELD, plate_size, steel_cost, weld_cost, weld_sizes
from ..components.fillets import Fillet
from ..components.lap_welds import (
    OpeningInputs,
    Openings,
    bill_lap_welds,
    check_lap,
    check_returns,
    draw_openings,
    end_weld,
    welded_block_shear,
)
from .parts.cures import PLUGS
from .parts.struts import FREE_LENGTH, Bar, Offset, check_strut, unchecked_buckling
from .sizes.welded_laps import SHORTEST_WELD, WELD_SIZE_HELPS, extras_cost, opening_sizes, side_lengths


class WeldedLap(OpeningInputs):
    load: float = variant(AXIAL_LOAD, example=200)
    width: float = length("b", "Width of the lapped plate", example=100, group="members")
    thickness: float = length("t", "Thickness of the lapped plate", example=12, group="members")
    support_thickness: float = length("ts", "Thickness of the supporting plate", example=12, group="members")
    steel: Steel = steel_grade()
    side_length: float = length(
        "L", "Length of each of the two side welds as laid; 0 for none", low=0, example=160, group="welds"
    )
    support_width: float | None = length(
        "bs",
        "Width of the supporting plate",
        default=None,
        blank="as width, with room for any side welds",
        group="members",
    )
    minimum_action: bool = SPLICE_MINIMUM
    free_length: float | None = FREE_LENGTH
    overlap: float | None = length("Lo", "Length of the lap", default=None, blank="as side_length", group="welds")
    end_welds: int = count(
        "ne", "End welds: 1, or 2 with one at the end of each plate", high=2, default=1, group="welds", rare=True
    )
    segment_length: float | None = length(
        "Li", "Intermittent side welds: length of each as laid", default=None, group="welds", rare=True
    )
    segment_gap: float = length(
        "gi",
        "Intermittent side welds: gap between them",
        default=None,
        group="welds",
        rare=True,
        applies=is_given("segment_length"),
        needed=True,
        refused=True,
    )


def _segments(j: WeldedLap, laid: float) -> float:
    """How many whole intermittent welds fit along one side."""
    if laid > j.side_length:
        raise InputError(f"segment_length = {laid:g}: side_length is only {j.side_length:g} mm", cures=LONGER_WELD)
    return let("ni", floor((j.side_length + j.segment_gap) / (laid + j.segment_gap)), "", "welds a side")


def _side_welds(j: WeldedLap, fillet: Fillet) -> tuple[float, float]:
    """The effective length and the length as laid, along one side."""
    if j.segment_length is None:
        return fillet.run(j.side_length, "Side weld") if j.side_length else 0, j.side_length
    segments, laid = _segments(j, j.segment_length), j.segment_length
    each, shortest = fillet.run(laid, "Side weld"), welds.min_segment(j.weld_size)
    fillet.checks.at_least("Intermittent weld length", clauses.INTERMITTENT_WELDS, each, shortest, "lengthen each one")
    return segments * each, segments * laid


def _check_layout(j: WeldedLap, checks: Checks, fillet: Fillet, overlap: float) -> None:
    if not j.side_length and not j.end_length:
        raise InputError("side_length is 0 and there is no end_length; the joint has no fillet weld")
    if overlap < j.side_length or not overlap:
        raise InputError(
            "overlap must be given where there are no side welds, and is never less than side_length", cures=LONGER_LAP
        )
    if j.support_width is not None and j.support_width < j.width:
        raise InputError(
            f"support_width = {j.support_width:g}: is under width; give the narrower plate as the lapped one"
        )
    check_lap(checks, fillet, overlap)
    check_returns(j, checks)
    fillet.along_edge(fillet.thinner if j.end_length and j.end_welds == 2 else j.thickness)
    if j.side_length and j.support_width is not None:
        room = (j.support_width - j.width) / 2
        checks.at_least("Room for the side welds", clauses.PRACTICE, room, j.weld_size, "widen the supporting plate")
    if not j.side_length:
        held_closed = j.end_welds == 2 or bool(j.plugs or j.slots)
        checks.rule(
            "No lone end fillet", clauses.LONE_FILLET, held_closed, "weld both ends, or add side welds", cures=PLUGS
        )


def resist(j: WeldedLap, checks: Checks) -> LoadChecks:
    t, ts, fu = j.thickness, j.support_thickness, j.steel.fu
    overlap = j.overlap or j.side_length
    fillet = Fillet(checks, j.weld_size, j.weld_stress(fu), t, ts)
    _check_layout(j, checks, fillet, overlap)
    side, side_laid = _side_welds(j, fillet)
    end = end_weld(fillet, j.end_length, j.width, max(t, ts) if j.end_welds == 2 else t, side_laid)
    openings = Openings(j, fillet, j.width, t, overlap)
    weld = openings.strength(fillet, fu, side, end, fillet.long_joint_factor(overlap), j.end_welds)

    plate_yield = tension.yield_strength(j.steel.fy(t), let("Ag", j.width * t, "mm²", "area of the plate"))
    rupture = tension.rupture_strength(fu, let("An", (j.width - openings.lost_width) * t, "mm²", "net area"))
    fy_support = j.steel.fy(ts)
    support_width = j.width if j.support_width is None else whitmore_width(j.width, j.side_length, j.support_width)
    support_area = let("As", support_width * ts, "mm²", "effective area of the support")
    support_yield = tension.yield_strength(fy_support, support_area)
    support_rupture = tension.rupture_strength(fu, support_area)
    # Without side welds there is no block: the support fails straight across.
    block = welded_block_shear(fy_support, fu, ts, 2 * side_laid, j.width) if side else None
    checks.member_strength = min(plate_yield, tension.rupture_strength(fu, j.width * t))
    joint_strength = min(weld, plate_yield, rupture, support_yield, support_rupture, block or weld)
    rate_splice(checks, joint_strength, plate_yield, j.minimum_action)

    def under(load: float) -> None:
        P = abs(load)
        checks.strength(
            "Weld strength", clauses.FILLET_STRENGTH, P, weld, "use longer or larger welds", cures=STRONGER_WELD
        )
        checks.strength(
            "Plate yield", clauses.GROSS_YIELD, P, plate_yield, "use a wider or thicker plate", cures=STRONGER_PLATE
        )
        checks.strength(
            "Plate rupture", clauses.PLATE_RUPTURE, P, rupture, "use a wider or thicker plate", cures=STRONGER_PLATE
        )
        remedy = "use a thicker support, or give support_width if it is wider than the plate"
        checks.strength("Support yield", clauses.GROSS_YIELD, P, support_yield, remedy, cures=STRONGER_SUPPORT)
        checks.strength("Support rupture", clauses.PLATE_RUPTURE, P, support_rupture, remedy, cures=STRONGER_SUPPORT)
        if block:
            remedy = "use a thicker support or longer side welds"
            checks.strength("Support block shear", clauses.WELDED_BLOCK_SHEAR, P, block, remedy, cures=STRONGER_SUPPORT)
        if j.segment_gap:
            gap, widest = j.segment_gap + 2 * j.weld_size, welds.max_gap(fillet.thinner, compression=load < 0)
            checks.at_most(
                "Intermittent weld gap",
                clauses.INTERMITTENT_WELDS,
                gap,
                widest,
                "close the gaps",
                cures=THICKER_AT_WELD,
            )
        if load < 0:
            offset = Offset((t + ts) / 2, Bar(j.width, t), Bar(j.support_width or j.width, ts))
            check_strut(checks, P, j.free_length, Bar(j.width, fillet.thinner), j.steel, offset)

    return under


def sketch(j: WeldedLap) -> Sketch:
    b, t, ts, lap = j.width, j.thickness, j.support_thickness, j.overlap or j.side_length
    support = j.support_width or (1.5 * b if j.side_length else b)
    tail = 0.6 * max(b, lap)
    drawing = Sketch()
    plan = drawing.view("Plan")
    plan.plate(
        -tail,
        -support / 2,
        tail + lap,
        support,
        "support",
        cut="left" if j.support_width or not j.side_length else "left top bottom",
    )
    plan.plate(0, -b / 2, lap + tail, b, cut="right")
    plan.line((lap, -b / 2), (lap, b / 2), "weld" if j.end_length and j.end_welds == 2 else "hidden")
    if j.side_length:
        laid, gap = j.segment_length or j.side_length, j.segment_gap or 0
        for number in range(min(int(_segments(j, laid)), 100) if gap else 1):
            for y in (-b / 2, b / 2):
                plan.weld((number * (laid + gap), y), (number * (laid + gap) + laid, y))
        plan.dimension((0, -b / 2), (j.side_length, -b / 2), "bottom", "L")
        plan.weld_symbol((laid / 2, b / 2), j.weld_size, j.fabrication)
        if gap:
            plan.dimension((0, -b / 2), (laid, -b / 2), "bottom", "Li")
    if j.end_length:
        plan.weld((0, -j.end_length / 2), (0, j.end_length / 2))
        plan.dimension((0, -j.end_length / 2), (0, j.end_length / 2), "left", "Le")
        plan.weld_symbol((0, j.end_length / 4), j.weld_size, j.fabrication)
    if j.overlap:
        plan.dimension((0, -b / 2), (lap, -b / 2), "bottom", "Lo")
    along_side = _segments(j, j.segment_length) * j.segment_length if j.segment_length else j.side_length
    bill_lap_welds(plan, j, 2 * along_side, j.end_welds)
    draw_openings(plan, j, -b / 2, b, lap)
    plan.dimension((lap + tail, -b / 2), (lap + tail, b / 2), "right", "b")
    side = drawing.view("Elevation")
    side.plate(-tail, -ts, tail + lap, ts, "support", cut="left")
    side.plate(0, 0, lap + tail, t, cut="right")
    side.note((lap + tail / 2, t), f"{b:g}×{t:g} flat", "t")
    side.note((-tail / 2, 0), f"{ts:g} thick", "ts")
    side.force((lap + tail, t / 2), (1, 0), "P", j.load)
    side.force((-tail, -ts / 2), (-1, 0), "P", j.load)
    return drawing


_THICKER_HELPS = STRONGER_WELD | THICKER_EDGE | THICKER_AT_WELD
_SIZES = (
    plate_size("thickness", STRONGER_PLATE | LARGER_WELD | _THICKER_HELPS),
    plate_size("support_thickness", STRONGER_SUPPORT | _THICKER_HELPS),
    Size("weld_size", lambda j, stock: weld_sizes(stock, welds.max_size(j.thickness, "square")), WELD_SIZE_HELPS),
    Size("side_length", side_lengths, STRONGER_WELD | STRONGER_SUPPORT | LONGER_WELD | LONGER_LAP | END_WELD),
    Size(
        "overlap",
        lambda j, stock: (None,) if j.side_length else lengths(SHORTEST_WELD, LONGEST_WELD, stock.step),
        LONGER_LAP,
    ),
    Size("end_length", lambda j, stock: (None, j.width) if j.side_length else (j.width,), STRONGER_WELD | END_WELD),
    Size("end_welds", lambda j, stock: (None,) if j.side_length else (2,)),
    *opening_sizes(lambda j: j.thickness),
)


def _cost(j: WeldedLap) -> float:
    plates = j.width * (j.width + (j.overlap or j.side_length)) * (j.thickness + j.support_thickness)
    return steel_cost(plates) + weld_cost(j.weld_size, 2 * j.side_length) + extras_cost(j, j.end_welds)


JOINT = Joint(
    name="welded_lap",
    title="Welded lap joint",
    summary="A plate lapped on another, with side and end fillets, and plugs or slots where the lap is short.",
    inputs=WeldedLap,
    resist=resist,
    sketch=sketch,
    sizing=Sizing(_SIZES, _cost, unchecked_buckling),
    not_checked=(
        "Bending from the offset of the two plates, in tension",
        "Buckling of the plates in compression, unless free_length is given",
        "Fatigue and dynamic loading",
    ),
)
