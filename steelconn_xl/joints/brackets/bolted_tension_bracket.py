"""A bracket that stands out from a column flange, so that its bolts carry shear with tension."""

from ...errors import InputError
from ...inputs import fields
from ...inputs.fields import length, variant
from ...is800 import clauses
from ...mechanics.bolt_group import BoltGrid
from ...working import hypot, let
from ..base.checks import Checks
from ..base.cures import STRONGER_BOLTS
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Sizing
from ..base.sketch import Sketch
from ..components.bolt_blocks import block_shear
from ..components.tapers import flange_at_bolts
from .parts.bolted_flange import BoltedFlange, FlangeInputs, bill_fitting, draw_face
from .parts.cantilever import DEEPER, Cantilever, cantilever_outline
from .parts.cures import STRONGER_FLANGE, STRONGER_WEB
from .sizes.bolted_flange import SIZES, flange_cost


class BoltedTensionBracket(FlangeInputs):
    load: float = fields.load("P", "Vertical load", "shear", example=150)
    eccentricity: float = length(
        "e", "Distance from the face of the support to the load", low=0, example=200, group="loads"
    )
    rows: int = variant(FlangeInputs.rows, example=5)


def resist(j: BoltedTensionBracket, checks: Checks) -> LoadChecks:
    flange, t, fu = BoltedFlange(j, checks), j.thickness, j.steel.fu
    bolt, grid = flange.bolt, flange.grid
    bolt.bears_on("the flange", t, fu, j.end_distance, grid.pitch)
    at_bolts = flange_at_bolts(j.support, j.ts, j.gauge) if j.support else j.ts
    bolt.bears_on("the support", at_bolts, fu, j.end_distance, grid.pitch)
    if bolt.pretensioned and j.rows == 1:
        raise InputError("one row of friction grip bolts cannot carry a moment; use at least two", cures=STRONGER_BOLTS)
    per_moment = grid.tension_per_moment(None if bolt.pretensioned else j.end_distance)
    # The web holds the middle of the flange, so each line of bolts can only tear out to its own toe.
    line = BoltGrid(j.rows, 1, j.pitch, None)
    block = 2 * block_shear(bolt, line, t, j.steel.fy(t), fu, j.end_distance, (j.edge_distance,))
    web = Cantilever(
        checks, "Web", flange.length, j.web_thickness, j.steel.fy(j.web_thickness), j.eccentricity, STRONGER_WEB
    )

    def under(load: float) -> None:
        P = abs(load)
        M = let("M", P * j.eccentricity, "kN·m", "moment at the face")
        Te = let("Te", M * per_moment, "kN", "pull on a bolt of the end row")
        checks.figure("Pull on the worst bolt", Te, "kN", clauses.GROUP_OUT_OF_PLANE)
        bolt.check(let("Vsb", P / grid.count, "kN", "shear on each bolt"), flange.check(Te))
        checks.strength("Flange block shear", clauses.BLOCK_SHEAR, P, block, DEEPER, cures=STRONGER_FLANGE)
        web.check(P)
        flange.warn_of_weld(hypot(6 * M / flange.length**2, P / flange.length))
        push = let("C", 1.5 * M / (grid.height or j.end_distance), "kN", "push of the foot, at 2/3 of the bolts' depth")
        flange.web.check_push(push, flange.length / 7)

    return under


def sketch(j: BoltedTensionBracket) -> Sketch:
    drawing, grid, t, ts = Sketch(), BoltGrid(j.rows, 2, j.pitch, j.gauge), j.thickness, j.ts
    side = drawing.view("Elevation")
    toe, top = draw_face(drawing.view("Face"), j, grid)
    tip = max(j.eccentricity + j.end_distance, toe + j.end_distance)
    side.plate(-ts, -1.2 * top, ts, 2.4 * top, "support", cut="top bottom")
    side.outline(cantilever_outline(0, max(j.eccentricity, toe), tip, 2 * top))
    if j.form != "tee":
        side.plate(0, -top, toe, 2 * top, "fitting")
    side.plate(0, -top, t, 2 * top, "fitting")
    for y in {y for _, y in grid.points()}:
        side.bolt_shank((-ts, y), (t, y), j.bolt_diameter)
    if j.eccentricity:
        side.dimension((0, top), (j.eccentricity, top), "top", "e")
    side.dimension((0, -top), (t, -top), "bottom", "t")
    side.force((j.eccentricity, top), (0, -1), "P", j.load, pushes=True)
    on_web = (toe + tip) / 2, 0.2 * top
    if j.form == "tee":
        bill_fitting(side, j, on_web, 2 * top, tip)
    else:
        bill_fitting(side, j, (0.8 * toe, -0.8 * top), 2 * top, toe)
        side.bill_plate(on_web, "Bracket", 2 * top, tip, j.web_thickness, generic="tw")
    side.note((-ts / 2, -1.1 * top), f"{ts:g} flange", "ts")
    return drawing


JOINT = Joint(
    name="bolted_tension_bracket",
    title="Bolted bracket, load out of plane",
    summary="A tee or two angles bolted to the face of a column, with its bolts in shear, tension and prying.",
    inputs=BoltedTensionBracket,
    resist=resist,
    sketch=sketch,
    sizing=Sizing(SIZES, lambda j: flange_cost(j, j.eccentricity + 50)),
    not_checked=(
        "The column as a member; and its web, unless support is given",
        "The joint of the web to the flange or the angles, and bearing under the load",
        "Fatigue and dynamic loading",
    ),
)
