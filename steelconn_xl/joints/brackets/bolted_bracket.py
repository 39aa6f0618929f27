"""A bracket plate bolted to a column flange, loaded in the plane of its bolts."""

from ...errors import InputError
from ...inputs import fields
from ...inputs.bolts import COLUMNS, GAUGE, PITCH, ROWS
from ...inputs.fields import choice, length, number, variant
from ...inputs.settings import Stock
from ...inputs.steel import steel_grade
from ...is800 import bolt_layout, clauses, members, tension
from ...is800.materials import Steel
from ...mechanics.bolt_group import BoltGrid
from ...mechanics.instantaneous_centre import load_multiple
from ...mechanics.shapes import Section
from ...working import cos, floor, given, greatest, hypot, least, let, sin
from ..base.checks import Checks
from ..base.cures import BOLT_STRENGTH, STRONGER_PLATE, THICKER_PLATE, WITHIN_MAXIMA
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Size, Sizing, round_up
from ..base.sketch import Sketch
from ..components.bolt_blocks import block_shear
from ..components.bolt_drawing import bill_bolts, draw_grid
from ..components.bolt_sizing import (
    bolt_sizes,
    bolts_cost,
    edge_distances,
    end_distances,
    extent,
    row_counts,
    spacings,
)
from ..components.bolts import Bolt, BoltInputs
from ..components.economy import plate_size, steel_cost
from ..components.tapers import flange_at_bolts
from .parts.cantilever import DEEPER, Cantilever, cantilever_outline
from .parts.support import SMALLEST_FILLET, SupportInputs, check_beside_web, check_thickness

_CENTRE = "instantaneous centre"


class BoltedBracket(BoltInputs):
    load: float = fields.load("P", "Load on one plate, downwards positive", "shear", example=130)
    horizontal_load: float = fields.load(
        "H", "Horizontal load at the centroid's level, pulling positive", "axial", default=0
    )
    eccentricity: float = length(
        "e", "Horizontal distance from the bolts' centroid to the load", low=0, example=250, group="loads"
    )
    thickness: float = length("t", "Thickness of the bracket plate", example=12, group="plate")
    support_thickness: float = length("ts", "Thickness of the column flange", example=10.6, group="members")
    support: Section | None = variant(
        SupportInputs.support, meaning="Column, for the fit of the bolts", blank="a flange that they fit", rare=True
    )
    steel: Steel = steel_grade()
    rows: int = variant(ROWS, example=5)
    columns: int = variant(COLUMNS, example=2)
    pitch: float | None = variant(PITCH, example=75)
    gauge: float | None = variant(GAUGE, example=120)
    end_distance: float = length("e1", "From the top and bottom rows to the plate's edges", example=45, group="bolts")
    edge_distance: float = length(
        "e2", "From the outer columns to the edges of the plate and flange", example=45, group="bolts"
    )
    load_angle: float = number(
        "θ",
        "Angle of the load from the vertical, away from the column positive",
        "°",
        low=-180,
        high=180,
        default=0,
        group="loads",
        rare=True,
    )
    method: str = choice(
        "Sharing between the bolts; the instantaneous centre is outside IS 800",
        ("elastic", _CENTRE),
        {"ICR": _CENTRE, "IC": _CENTRE, "instantaneous center": _CENTRE},
        default="elastic",
        group="options",
        rare=True,
    )


class _Plate:
    """The plate at the column of bolts nearest the load, and the block that the bolts can tear from it."""

    def __init__(self, j: BoltedBracket, checks: Checks, bolt: Bolt, grid: BoltGrid) -> None:
        t, fy, fu, hole = j.thickness, j.steel.fy(j.thickness), j.steel.fu, bolt.hole_along
        depth = let("h", grid.height + 2 * j.end_distance, "mm", "depth of the plate")
        self._lever = let(
            "a", greatest(j.eccentricity - grid.width / 2, 0.0), "mm", "from the nearest bolts to the load"
        )
        self._checks, self._gross = checks, Cantilever(checks, "Plate", depth, t, fy, self._lever, STRONGER_PLATE)
        An = tension.net_area(depth, t, grid.rows, hole)
        lost = hole * grid.pitch * floor(grid.rows**2 / 4) + (hole**2 / 4 if grid.rows % 2 else 0)
        self._net_lever = let("zn", (depth**2 / 4 - lost) * t / An, "mm", "plastic modulus over area, net of holes")
        self._net_shear, self._net_pull = members.shear_rupture_strength(fu, An), tension.rupture_strength(fu, An)
        self._block = block_shear(bolt, grid, t, fy, fu, j.end_distance, (j.edge_distance,))
        ends = j.end_distance, j.end_distance
        self._side_block = block_shear(bolt, grid, t, fy, fu, j.edge_distance, ends, along_gauge=True)

    def check(self, V: float, H: float) -> None:
        """V is the size of the vertical load. H pulls, or pushes where it is negative."""
        self._gross.check(V, H)
        H = abs(H)
        strength, M = self._checks.strength, let("Mp", V * self._lever, "kN·m", "moment at the nearest bolts")
        strength("Plate shear rupture", clauses.SHEAR, V, self._net_shear, DEEPER, cures=STRONGER_PLATE)
        pull = let("Teq", H + M / self._net_lever, "kN", "tension that equals the moment and the pull")
        strength("Plate rupture in bending", clauses.PLATE_RUPTURE, pull, self._net_pull, DEEPER, cures=STRONGER_PLATE)
        tearing = let("Veq", V + H * self._block / self._side_block, "kN", "both ways, added") if H else V
        strength("Plate block shear", clauses.BLOCK_SHEAR, tearing, self._block, DEEPER, cures=STRONGER_PLATE)


def _by_centre(grid: BoltGrid, H: float, V: float, M: float) -> float:
    """The strength that each bolt needs."""
    force = let("R", hypot(H, V), "kN", "resultant load") if H else abs(V)
    multiple = load_multiple([(float(x), float(y)) for x, y in grid.points()], float(H), -float(V), -float(M))
    C = given("C", multiple * float(force), "", f"by {_CENTRE}, outside IS 800")
    return let("Vsb", force / C, "kN", "strength needed of each bolt")


def _edge_in_flange(j: BoltedBracket, bolt: Bolt, grid: BoltGrid, nearest: float) -> float:
    """The edge distance that the bolts bear towards in the column, with the rules on their place about its web."""
    support, ts = j.support, j.support_thickness
    if support is None:
        return nearest
    check_thickness(support, ts)
    if j.columns % 2:
        raise InputError(f"columns = {j.columns:g}: the middle one is in the web of {support.name}; use an even number")
    edge = let("es", (support.B - grid.width) / 2, "mm", "from the bolts to the support's toes")
    bolt.edges("the support", ts, j.steel.fy(ts), None, edge, rolled_edge=True, in_contact=j.edge_distance)
    check_beside_web(bolt, support, grid.gauge)
    return least(nearest, edge)


def resist(j: BoltedBracket, checks: Checks) -> LoadChecks:
    t, ts, fu = j.thickness, j.support_thickness, j.steel.fu
    grid, thinner = BoltGrid(j.rows, j.columns, j.pitch, j.gauge), least(t, ts)
    bolt = Bolt(checks, j, let("lg", t + ts, "mm", "grip"), 1, greatest(grid.height, grid.width))
    bolt.spacing(thinner, grid.pitch, grid.gauge)
    bolt.edges("the plies", thinner, j.steel.fy(thinner), j.end_distance, j.edge_distance)
    if j.punched:
        bolt.punching("the thicker ply", greatest(t, ts), j.steel.fy(greatest(t, ts)))
    # The force on a bolt may point any way, so it bears towards the nearest edge and the nearest hole.
    nearest_edge = least(j.end_distance, j.edge_distance)
    nearest_hole = least(grid.pitch, grid.gauge) if grid.pitch and grid.gauge else grid.pitch or grid.gauge
    bolt.bears_on("the plate", t, fu, nearest_edge, nearest_hole, cures=THICKER_PLATE)
    at_bolts = flange_at_bolts(j.support, ts, grid.width) if j.support else ts
    bolt.bears_on("the support", at_bolts, fu, _edge_in_flange(j, bolt, grid, nearest_edge), nearest_hole)
    plate, by_centre = _Plate(j, checks, bolt, grid), j.method == _CENTRE
    down, outwards = (cos(j.load_angle), sin(j.load_angle)) if j.load_angle else (1, 0)
    if by_centre:
        checks.warn(f"The {_CENTRE} method is outside IS 800; cl. {clauses.GROUP_IN_PLANE} gives the elastic method.")

    def under(load: float, horizontal_load: float) -> None:
        V, H = load, horizontal_load or 0
        if outwards:
            V, H = let("V", load * down, "kN", "vertical load"), let("ΣH", H + load * outwards, "kN", "horizontal load")
        M = let("M", V * j.eccentricity, "kN·m", "moment about the bolts' centroid")
        worst = _by_centre(grid, H, V, M) if by_centre and M else grid.worst(H, V, M)
        checks.figure("Force on the worst bolt", worst, "kN", clauses.PRACTICE if by_centre else clauses.GROUP_IN_PLANE)
        bolt.check_shear(worst)
        plate.check(abs(V), H)

    return under


def sketch(j: BoltedBracket) -> Sketch:
    grid, drawing = BoltGrid(j.rows, j.columns, j.pitch, j.gauge), Sketch()
    side, top = grid.width / 2 + j.edge_distance, grid.height / 2 + j.end_distance
    tip = max(j.eccentricity + j.edge_distance, side)
    view = drawing.view("Elevation")
    view.plate(-side, -1.3 * top, 2 * side, 2.6 * top, "support", cut="top bottom")
    view.outline(cantilever_outline(-side, max(j.eccentricity, side), tip, 2 * top), "fitting")
    view.line((side, -top), (side, top), "hidden")
    view.line((0, -1.3 * top), (0, 1.3 * top), "centre")
    draw_grid(view, j, grid, (0, 0), gauge=("bottom", "g"))
    view.dimension((-grid.width / 2, grid.height / 2), (-side, top), "left", "e1")
    view.dimension((-side, -top), (-grid.width / 2, -grid.height / 2), "bottom", "e2")
    # An inclined load is drawn where its eccentricity is measured, level with the centroid.
    point = (j.eccentricity, 0 if j.load_angle else top)
    if j.eccentricity:
        view.dimension((0, top), point, "top", "e")
    view.force(point, (sin(j.load_angle), -cos(j.load_angle)), "P", j.load, pushes=not j.load_angle)
    if j.horizontal_load:
        view.force((tip, 0), (1, 0), "H", j.horizontal_load)
    view.bill_plate(((side + tip) / 2, 0.3 * top), "Bracket", 2 * top, side + tip, j.thickness, generic="t")
    bill_bolts(view, j, grid.count, j.thickness + j.support_thickness)
    view.note((side / 2, -1.2 * top), f"{j.support_thickness:g} flange", "ts")
    return drawing


# Two columns this far apart clear the web of any rolled column.
_LEAST_GAUGE = 90.0


def _gauge(j: BoltedBracket, stock: Stock) -> tuple[float | None]:
    """With a support, as near its web as a washer and a spanner let the bolts be."""
    if j.columns == 1:
        return (None,)
    clear = _LEAST_GAUGE
    if j.support:
        spanner = bolt_layout.spanner_room(j.bolt_diameter, j.bolt_type == "HSFG")
        washer = (j.support.r1 or SMALLEST_FILLET) + j.bolt_diameter
        clear = round_up(j.support.tw + 2 * max(washer, spanner), stock.step)
    return (max(clear, *spacings(j, stock, 1)),)


_DEEPER_HELPS = BOLT_STRENGTH | STRONGER_PLATE
_SIZES = (
    plate_size("thickness", STRONGER_PLATE | THICKER_PLATE | WITHIN_MAXIMA),
    *bolt_sizes(STRONGER_PLATE),
    Size("columns", lambda j, stock: (2,)),
    Size("rows", lambda j, stock: row_counts(j.columns), _DEEPER_HELPS),
    Size("pitch", lambda j, stock: spacings(j, stock, 3) if j.rows > 1 else (None,), _DEEPER_HELPS),
    Size("gauge", _gauge),
    Size("end_distance", lambda j, stock: end_distances(j, stock, 1)),
    Size("edge_distance", edge_distances),
)


def _cost(j: BoltedBracket) -> float:
    depth = extent(j.rows, j.pitch) + 2 * j.end_distance
    width = j.eccentricity + extent(j.columns, j.gauge) / 2 + 2 * j.edge_distance
    return steel_cost(depth * width * j.thickness) + bolts_cost(j, j.rows * j.columns)


JOINT = Joint(
    name="bolted_bracket",
    title="Bolted bracket, load in plane",
    summary="A plate bolted to a column flange, under an eccentric load at any angle in the plane of the bolts.",
    inputs=BoltedBracket,
    resist=resist,
    sketch=sketch,
    sizing=Sizing(_SIZES, _cost),
    not_checked=(
        "Bearing under the load",
        "The column, apart from bearing at its holes; and the fit of the bolts in it, unless support is given",
        "Fatigue and dynamic loading",
    ),
)
