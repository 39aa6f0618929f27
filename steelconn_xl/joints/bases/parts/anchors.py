"""The anchors as steel, and the plate that they bend."""

from typing import NamedTuple

from ....is800 import bases, bolts, clauses, concrete
from ....is800.materials import GAMMA_M0, E
from ....mechanics.bearing_plate import BentPlate
from ....working import greatest, hypot, least, let, summed
from .cases import Actions, Case
from .cures import LARGER_ANCHORS, LARGER_PLAN, OTHER_BASE, OTHER_SHEAR_PATH, STRONGER_ANCHORS, THICKER_BASE
from .inputs import BaseInputs
from .layout import Layout

_OVERSIZE_BEARING = 0.7
_STRONGER = LARGER_ANCHORS | STRONGER_ANCHORS
_IN_SHEAR = LARGER_ANCHORS | OTHER_SHEAR_PATH
_STIFFER_PLATE = OTHER_BASE | THICKER_BASE


class Cantilever(NamedTuple):
    """The strip of plate that carries one anchor to the steel that holds it. It goes on past the anchor to a `tip`."""

    lever: float
    width: float
    tip: float


class Paths(NamedTuple):
    """The `worst` strip, and the least lengths of column and of gusset that one anchor pulls on, or 0 if none does."""

    worst: Cantilever
    on_column: float
    on_gusset: float


class AnchorForces(NamedTuple):
    """On the worst anchor. `tension` is the `pull` times the factor for `prying`."""

    pull: float
    tension: float
    shear: float
    prying: float


def _strip(d: float, lever: float, one_side: float, other_side: float, tip: float) -> Cantilever:
    """The pull spreads at 45° from a nut 2d wide, as far on each side as the plate is the anchor's own."""
    lever = let("lv", lever, "mm", "from an anchor to the steel that holds the plate")
    width = least(lever + d, one_side) + least(lever + d, other_side)
    return Cantilever(lever, let("bs", width, "mm", "width at 45°, as in AISC Design Guide 1"), tip)


def _narrower(width: float, so_far: float) -> float:
    return so_far if 0 < so_far < width else width


def _paths(j: BaseInputs, layout: Layout) -> Paths:
    """Each anchor pulls on the column or on a gusset, whichever bends the plate less."""
    d, foot, row = j.anchor_diameter, layout.foot, layout.row
    if layout.inside:
        to_web = _strip(d, layout.outer - foot.core / 2, row, foot.D / 2 - row, layout.edge)
        return Paths(to_web, to_web.width, 0)
    strips: list[Cantilever] = []
    on_column = on_gusset = 0.0
    for y in layout.half_row:
        beside = layout.gauge / 2 if strips else layout.edge
        strip = _strip(d, foot.distance_to(row, y), beside, layout.gauge / 2, j.end_distance)
        is_on_column = True
        if j.gussets:
            # Any anchors that stand between this one and the gusset bend the same strip.
            lever = layout.from_gusset(y)
            crowding = let("kn", greatest(lever / layout.gauge + 0.5, 1), "", "for anchors nearer the gusset")
            to_gusset = _strip(d, lever, j.end_distance, foot.distance_to(row, y), layout.edge)
            shared = to_gusset.width / crowding
            if to_gusset.lever * strip.width < strip.lever * shared:
                strip, is_on_column = Cantilever(to_gusset.lever, shared, to_gusset.tip), False
                on_gusset = _narrower(shared, on_gusset)
        if is_on_column:
            on_column = _narrower(strip.width, on_column)
        strips.append(strip)
    worst = strips[0]
    for strip in strips[1:]:
        if strip.lever * worst.width > worst.lever * strip.width:
            worst = strip
    return Paths(worst, on_column, on_gusset)


class Anchors:
    """`major` and `minor` are the plate on these anchors, bent each way."""

    __slots__ = ("Td", "Vd", "bearing", "grip", "j", "layout", "major", "md", "minor", "paths", "prying")

    def __init__(self, j: BaseInputs, layout: Layout, md: float) -> None:
        self.j, self.layout, self.md = j, layout, md
        d = j.anchor_diameter
        fub, fyb, area = j.anchor_grade.fub(d), j.anchor_grade.fyb(d), bolts.stress_area(d)
        self.grip = grip = let("lg", j.thickness + j.grout_thickness, "mm", "grip")
        self.Td = bolts.tension_strength(d, fub, fyb)
        self.Vd = bases.anchor_shear_strength(d, fub, fyb, grip, j.grout_thickness > 0)
        fu, hole = j.plate_steel.fu, bases.anchor_hole(d)
        edge = let("e", least(j.end_distance, layout.edge), "mm", "to the nearest edge")
        pitch = let("pa", least(layout.gauge, 2 * layout.row), "mm", "to the nearest anchor")
        kb = bolts.bearing_factor(hole, fub, fu, edge, pitch)
        self.bearing = bolts.bearing_strength(d, j.thickness, fu, kb, _OVERSIZE_BEARING)
        self.paths = _paths(j, layout)
        self.prying = self._prying_factor(area, grip)
        as_concrete = let("Am", E * area / concrete.elastic_modulus(j.concrete), "mm²", "an anchor, as concrete")
        self.major = BentPlate(j.length, j.width, [layout.arm, -layout.arm], layout.per_row, as_concrete)
        across = [0.0]
        if j.anchors > 2:
            outer = let("fay", layout.outer - bases.SETTING_TOLERANCE, "mm", "less the tolerance")
            between = [layout.outer - n * layout.gauge for n in range(1, 5) if 2 * n + 2 < j.anchors]
            across = [outer, -outer, *between]
        self.minor = BentPlate(j.width, j.length, across, 2, as_concrete)

    def _prying_factor(self, area: float, grip: float) -> float:
        """The tip of the strip presses on the grout only if the strip turns by more than the anchor stretches."""
        j, (lever, width, tip) = self.j, self.paths.worst
        free_length = let("Lb", 8 * j.anchor_diameter + grip, "mm", "length of an anchor that stretches, EN 1993-1-8")
        stretch = let("Ks", free_length * width * j.thickness**3 / (12 * area), "mm³", "stretch, against bending")
        tip = let("le", least(tip, 1.25 * lever), "mm", "from an anchor to the prying force")
        turn = lever**2 * tip / 2
        if turn <= stretch:
            return 1
        return let("kq", 1 + (turn - stretch) / (stretch + tip**2 * (lever + tip / 3)), "", "for elastic prying")

    def _shear(self, actions: Actions) -> float:
        """The anchors take any twist, whatever takes the shear."""
        j, layout = self.j, self.layout
        direct: float = 0
        if j.shear_by == "anchors" and (actions.Vz or actions.Vy):
            whole = hypot(actions.Vz, actions.Vy) if actions.Vz and actions.Vy else actions.Vz + actions.Vy
            direct = whole / j.anchors
        twist: float = 0
        if actions.Mt:
            polar = j.anchors * layout.row**2 + 2 * summed(y**2 for y in layout.places)
            polar = let("Σr²", polar, "mm²", "of the anchors")
            twist = let("Vt", actions.Mt * hypot(layout.row, layout.outer) / polar, "kN", "from the twist")
        return let("Vsb", direct + twist, "kN", "shear on an anchor") if direct else twist

    def check(self, case: Case) -> AnchorForces:
        pull, V = case.pulled.pull, self._shear(case.actions)
        T = let("Tb", self.prying * pull, "kN", "with prying") if pull and self.prying > 1 else pull
        remedy, actions = "use larger or more anchors", case.actions
        cures = _STRONGER | LARGER_PLAN if actions.Mz or actions.My or actions.Mt else _STRONGER
        if pull:
            case.strength("Anchor tension", clauses.BOLT_TENSION, pull, self.Td, remedy, cures)
            if self.prying > 1:
                thicker = "use a thicker plate"
                case.strength("Anchor tension with prying", clauses.BOLT_TENSION, T, self.Td, thicker, _STIFFER_PLATE)
            self._check_plate(case, pull)
        if V and case.with_shear:
            longest, shorter = bolts.max_grip(self.j.anchor_diameter), "use less grout, larger anchors or a key"
            name = "Anchor grip, maximum" + case.label
            case.checks.at_most(name, clauses.LARGE_GRIP, self.grip, longest, shorter, cures=_IN_SHEAR)
            other = "use larger anchors, or set shear_by to friction or key"
            case.strength("Anchor shear", clauses.BOLT_SHEAR, V, self.Vd, other, cures | OTHER_SHEAR_PATH)
            case.strength("Anchor bearing on the plate", clauses.BOLT_BEARING, V, self.bearing, other, _STIFFER_PLATE)
        if V and pull:
            name, both = "Anchor shear with tension", bolts.interaction(V, self.Vd, pull, self.Td)
            case.strength(name, clauses.BOLT_INTERACTION, both, 1, remedy, cures | OTHER_SHEAR_PATH, "")
            if self.prying > 1:
                name, both = "Anchor shear with prying", bolts.interaction(V, self.Vd, T, self.Td)
                case.strength(name, clauses.BOLT_INTERACTION, both, 1, "use a thicker plate", _STIFFER_PLATE, "")
        return AnchorForces(pull, T, V, self.prying)

    def _check_plate(self, case: Case, pull: float) -> None:
        """No relief is taken from prying."""
        j, (lever, width, _) = self.j, self.paths.worst
        moment = let("ma", pull * lever / width, "N·mm/mm", "moment from an anchor")
        remedy, cures = "use a thicker plate, or bring the anchors nearer", _STIFFER_PLATE
        case.strength("Plate bending at the anchors", clauses.UNEVEN_SLAB, moment, self.md, remedy, cures, "N·mm/mm")
        if self.layout.inside:
            tw = self.layout.foot.core - self.layout.foot.gap
            strength = let("Twd", width * tw * j.steel.fy(j.column.tw) / GAMMA_M0, "kN", "web beside two anchors")
            remedy = "set the anchors outside the flanges"
            case.strength("Column web at the anchors", clauses.GROSS_YIELD, 2 * pull, strength, remedy, LARGER_PLAN)
