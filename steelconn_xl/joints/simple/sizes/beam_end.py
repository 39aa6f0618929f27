"""The sizes that the simple beam joints share: notches, the gap, the class of the bolts, and welds."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from ....inputs.bolts import read_grade
from ....inputs.settings import Stock
from ....is800 import welds
from ....is800.bolts import WEAKEST_HSFG
from ....mechanics.shapes import Section
from ...base.cures import BOLT_STRENGTH
from ...base.sizing import Size, round_up
from ...components.economy import SECOND_CHOICE, between
from ..parts import face
from ..parts.beam_end import fitting_top
from ..parts.cures import DEEPER_JOINT, LARGER_PATCH, MORE_SUPPORT_BEARING, MORE_SUPPORT_SHEAR, NOTCH_FOR_NUTS
from ..parts.far_side import far_joint
from ..parts.inputs import COLUMN_WEB, BeamEndInputs
from ..parts.rotation import end_rotation

USUAL_GAP = 10.0
ANY_BOLT_CHECK = BOLT_STRENGTH | MORE_SUPPORT_BEARING
# What a deeper plate or cleat can cure in the two members.
DEEPER_HELPS = DEEPER_JOINT | MORE_SUPPORT_SHEAR | LARGER_PATCH
_SMALLEST_FULL_WELD = welds.SMALLEST_THROAT / welds.fillet_throat(1)
_THINNEST_HEADER = 6.0
# Class 10.9 and above.
_SPECIAL_BOLT = 1000


def _gap(j: Any) -> float:
    """The least that the beam may stand from the support. A header plate is its own gap."""
    return float((j.gap or USUAL_GAP) if hasattr(j, "gap") else j.thickness or _THINNEST_HEADER)


def _notch_depth(j: BeamEndInputs, beam: Section, at_top: bool) -> float:
    """The cut that clears the support's flanges. It takes the root of the beam with it."""
    gap, drop = _gap(j), j.beam_drop or 0
    if not face.has_flanges_in_the_way(j, gap):
        return 0
    if j.support_face == COLUMN_WEB:
        is_on_the_web = hasattr(j, "top_offset")
        clash = beam.tf if is_on_the_web and face.width_for_beam(j, gap) < beam.B else 0
    else:
        clear = face.depth_to_clear(j, gap)
        clash = clear - drop if at_top else drop + beam.D - (j.support.D - clear)
    return max(clash, beam.tf + beam.r1) if clash > 0 else 0


def _top_notch(j: Any, stock: Stock) -> tuple[float | None]:
    depth = _notch_depth(j, j.beam, at_top=True)
    if getattr(j, "opposite_beam", None):
        depth = max(depth, _notch_depth(far_joint(j), j.opposite_beam, at_top=True))
    return (round_up(depth, stock.step) or None,)


def _bottom_notch(j: Any, stock: Stock) -> Sequence[float | None]:
    """A beam that is shallower than the one opposite may need it to clear that beam's lower bolts."""
    needed = round_up(_notch_depth(j, j.beam, at_top=False), stock.step) or None
    if needed or not j.opposite_beam or j.opposite_beam.D <= j.beam.D:
        return (needed,)
    return None, round_up(j.beam.tf + j.beam.r1, stock.step)


def _notch_length(j: Any, stock: Stock) -> tuple[float | None]:
    notched = j.top_notch or getattr(j, "bottom_notch", None) or getattr(j, "opposite_bottom_notch", None)
    if not notched or not (face.has_flanges_in_the_way(j, _gap(j)) or getattr(j, "opposite_beam", None)):
        return (None,)
    gap = _gap(j) if hasattr(j, "gap") or _gap(j) < face.ERECTION_CLEARANCE else USUAL_GAP
    return (round_up(max(face.flange_outstand(j) + USUAL_GAP - gap, USUAL_GAP), stock.step),)


# The depths are listed first, so that they see only a gap that the user gave.
TOP_NOTCH, NOTCH_LENGTH = Size("top_notch", _top_notch), Size("notch_length", _notch_length)
BOTTOM_NOTCH = Size("bottom_notch", _bottom_notch, NOTCH_FOR_NUTS)
FAR_NOTCH = Size(
    "opposite_bottom_notch",
    lambda j, stock: _bottom_notch(far_joint(j), stock) if j.opposite_beam else (None,),
    NOTCH_FOR_NUTS,
)


def rotation_of(j: BeamEndInputs) -> float:
    return end_rotation(j.steel.fy(max(j.beam.tf, j.beam.tw)))


def gap_for_rotation(j: Any, stock: Stock, least: float = 0) -> tuple[float]:
    """Wide enough for the shallowest joint that is allowed. Where the bolts are placed already, the joint deepens."""
    needed = 0.0
    if not j.bolt_offset:
        for side in (j, far_joint(j)) if j.opposite_beam else (j,):
            below_pivot = side.beam.D - (side.bottom_notch or 0) - fitting_top(side) - side.beam.web_depth / 4
            needed = max(needed, rotation_of(side) * below_pivot)
    return (round_up(max(USUAL_GAP, least, needed), stock.step),)


@lru_cache(maxsize=32)
def _high_strength(listed: tuple[str, ...]) -> Sequence[str]:
    return [grade for grade in listed if read_grade(grade).fub(20) >= WEAKEST_HSFG] or listed[-1:]


def one_class(grade: Size) -> Size:
    """Class 8.8 throughout, so that no two bolts of one size differ. It also outlasts the plies as they yield."""

    def grades(j: Any, stock: Stock) -> Sequence[str | None]:
        listed = grade.options(j, stock)
        return _high_strength(tuple(listed)) if listed[0] else listed

    return grade._replace(options=grades)


def class_cost(j: Any) -> float:
    """A higher class is used only where no diameter will do."""
    return SECOND_CHOICE if j.bolt_grade and j.bolt_grade.fub(20) >= _SPECIAL_BOLT else 0


def bolt_stress(j: Any, d: float) -> float:
    """fub of the class that was given, or of the one that design will choose."""
    return float(j.bolt_grade.fub(d)) if j.bolt_grade else WEAKEST_HSFG


def welds_on(stock: Stock, t: float, smallest: float = 0) -> Sequence[float]:
    """The sizes with a full throat that a part t thick can take (cl. 10.5.3.1)."""
    return between(stock.weld_sizes, max(smallest, _SMALLEST_FULL_WELD), t)
