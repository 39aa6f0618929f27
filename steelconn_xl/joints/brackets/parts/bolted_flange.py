"""The flange of a tee, or of two angles back to back, with a line of bolts in tension on each side of its web."""

from ....errors import InputError
from ....inputs.bolts import PITCH, ROWS
from ....inputs.fields import choice, length, variant
from ....is800 import clauses, members, welds
from ....mechanics.bolt_group import BoltGrid
from ....working import ceil, least, let
from ...base.bill import cut_size
from ...base.checks import Checks
from ...base.sketch import Point, View
from ...components.bolt_drawing import bill_bolts, draw_grid
from ...components.bolt_prying import TStub
from ...components.bolts import Bolt, BoltInputs, check_spanner_room
from .cures import LONGER_FITTING, STRONGER_FLANGE
from .support import SMALLEST_FILLET, SupportInputs, SupportWeb, check_beside_web, check_thickness, hinge_offset

# A bolt's pull spreads at 60° to each side on its way to the root.
_SPREAD = 3.5


class FlangeInputs(BoltInputs, SupportInputs):
    thickness: float = length("t", "Thickness of the tee's flange, or of the angles", example=18, group="plate")
    web_thickness: float = length(
        "tw", "Thickness of the tee's web, or of the plate between the angles", example=12, group="plate"
    )
    rows: int = variant(ROWS, meaning="Rows, each with a bolt on either side of the web", example=2)
    pitch: float | None = variant(PITCH, example=80)
    gauge: float = length("g", "Distance between the two lines of bolts", example=100, group="bolts")
    end_distance: float = length("e1", "From the end rows to the ends of the flange", example=45, group="bolts")
    edge_distance: float = length("e2", "From the bolts to the toes of the flange", example=45, group="bolts")
    form: str = choice(
        "A tee (or a plate welded to a web), or two angles",
        ("tee", "double angle"),
        {"T": "tee", "T-stub": "tee", "angles": "double angle", "two angles": "double angle"},
        default="tee",
        group="plate",
    )
    root: float = length(
        "r", "Leg of the weld, or half the root radius, beside the web", low=0, default=0, group="plate", rare=True
    )

    @property
    def stem(self) -> float:
        """The whole thickness that stands between the two lines of bolts."""
        return self.web_thickness if self.form == "tee" else self.web_thickness + 2 * self.thickness

    @property
    def fillet(self) -> float:
        """How far the weld or the root reaches from the web. Angles are rolled, so their `root` is half a radius."""
        return (self.root if self.form == "tee" else 2 * self.root) or SMALLEST_FILLET


class BoltedFlange:
    """Making it writes the detailing rules."""

    def __init__(self, j: FlangeInputs, checks: Checks, shear_planes: int = 1) -> None:
        check_thickness(j.support, j.support_thickness)
        self._j = j
        t, ts, fy = j.thickness, j.ts, j.steel.fy(j.thickness)
        self.grid = grid = BoltGrid(j.rows, 2, j.pitch, j.gauge)
        self.length = let("L", grid.height + 2 * j.end_distance, "mm", "length of the flange")
        self.bolt = bolt = Bolt(checks, j, let("lg", t + ts, "mm", "grip"), shear_planes, grid.height, one_way=True)
        thinner, clear = least(t, ts), let("c", (j.gauge - j.stem) / 2, "mm", "from a bolt to the web")
        if clear - j.root <= bolt.hole_across / 2:
            raise InputError(f"gauge = {j.gauge:g}: the holes cut the web or its root")
        bolt.spacing(thinner, grid.pitch, grid.gauge)
        bolt.edges("the flange", t, fy, j.end_distance, j.edge_distance, thinnest=thinner)
        bolt.punching("the support", ts, j.steel.fy(ts))
        checks.at_least("Bolt room at the web", clauses.PRACTICE, clear - j.fillet, bolt.d, "use a wider gauge")
        check_spanner_room(bolt, "the web", clear)
        lv = let("lv", clear - j.root, "mm", "from a bolt to the root")
        shares = (grid.pitch, j.end_distance + grid.pitch / 2) if grid.pitch else (self.length,)
        be = let("be", least(*shares, _SPREAD * lv), "mm", "length of flange for one bolt")
        self.stub, self._shear = (
            TStub(bolt, "Flange", t, fy, lv, j.edge_distance, be, cures=STRONGER_FLANGE),
            members.shear_strength(fy, be * t),
        )
        self.support_edge = self._support_edge(j)
        lvs = let("lvs", j.gauge / 2 - hinge_offset(j), "mm", "from a bolt to the root of the support")
        # The supporting flange runs on past the end rows.
        self._share = let("bes", (grid.height + _SPREAD * lvs) / j.rows, "mm", "length of support for one bolt")
        self.web, self._support = SupportWeb(j, checks), None
        if not j.support_stiffened:
            toe, share = least(j.edge_distance, self.support_edge), least(self._share, _SPREAD * lvs)
            cures = STRONGER_FLANGE | LONGER_FITTING
            self._support = TStub(bolt, "Supporting flange", ts, j.steel.fy(ts), lvs, toe, share, cures=cures)

    def _support_edge(self, j: FlangeInputs) -> float:
        """From the bolts to the toes of the support, with the rules on their place in it."""
        if j.support is None:
            return j.edge_distance
        bolt, edge = self.bolt, let("es", (j.support.B - j.gauge) / 2, "mm", "from the bolts to the support's toes")
        bolt.edges("the support", j.ts, j.steel.fy(j.ts), None, edge, rolled_edge=True, in_contact=j.edge_distance)
        check_beside_web(bolt, j.support, j.gauge, j.web_weld_size)
        return edge

    def check(self, Te: float) -> float:
        """Check the flange under the pull on its worst bolt, and give that bolt's tension with prying."""
        checks = self.bolt.checks
        tension = self.stub.check(Te)
        if self._support:
            tension = max(tension, self._support.check(Te))
        self.web.check_pull(let("qs", 2 * Te / self._share, "N/mm", "pull on the web of the support"))
        checks.strength("Flange shear", clauses.SHEAR, Te, self._shear, "use a thicker flange", cures=STRONGER_FLANGE)
        checks.figure("Flange thickness needed", self.stub.thickness_needed(Te), "mm")
        return tension

    def warn_of_weld(self, flow: float) -> None:
        """`flow` is the greatest force on each mm of the web. A tee's `root` may be a rolled one, so it cannot fail."""
        j = self._j
        if j.form == "tee":
            needed = flow / (2 * welds.fillet_throat(1) * welds.design_stress(j.steel.fu, "shop"))
            if needed > j.fillet:
                self.bolt.checks.warn(
                    f"If the web is welded to the flange, root is too small: it needs {ceil(needed):g} mm shop fillets."
                )


def draw_face(view: View, j: FlangeInputs, grid: BoltGrid) -> tuple[float, float]:
    """The flange seen along its bolts, about the origin. It gives half its width and half its length."""
    side, top = j.gauge / 2 + j.edge_distance, grid.height / 2 + j.end_distance
    view.plate(-side, -top, 2 * side, 2 * top, "fitting")
    view.plate(-j.stem / 2, -top, j.stem, 2 * top, "fitting")
    view.plate(-j.web_thickness / 2, -top, j.web_thickness, 2 * top)
    draw_grid(view, j, grid, (0, 0))
    bill_bolts(view, j, grid.count, j.thickness + j.ts)
    view.dimension((-j.gauge / 2, grid.height / 2), (-side, top), "left", "e1")
    view.dimension((j.gauge / 2, grid.height / 2), (side, top), "top", "e2")
    return side, top


def bill_fitting(view: View, j: FlangeInputs, point: Point, length: float, depth: float) -> None:
    """The tee, or the two angles, which stand `depth` from the support. The inputs give their sizes but no name."""
    t, tw, width = j.thickness, j.web_thickness, j.gauge + 2 * j.edge_distance
    if j.form == "tee":
        name = f"T {cut_size(width)}×{cut_size(depth)}×{tw:g}×{t:g}"
        view.bill_piece(point, "Tee", name, width * t + (depth - t) * tw, length)
    else:
        leg = (width - tw) / 2
        name = f"L {cut_size(leg)}×{cut_size(depth)}×{t:g}"
        view.bill_piece(point, "Angles", name, (leg + depth - t) * t, length, 2)
        view.bill.remark = "without the fixing of the plate to the angles"
