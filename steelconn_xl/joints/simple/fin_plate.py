"""A plate welded to the support and bolted to the web of the beam."""

from ...is800 import clauses, members
from ...mechanics.bolt_group import BoltGrid
from ...working import hypot, least, let
from ..base.checks import Checks
from ..base.cures import STRONGER_WELD
from ..base.joint import Joint, LoadChecks
from ..base.sketch import Sketch
from ..components import sideways
from ..components.bolt_drawing import bill_bolts, draw_grid
from ..components.fillets import Fillet
from .parts import rotation
from .parts.beam_end import BeamEnd, fitting_top
from .parts.buckling import Buckling
from .parts.cures import DEEPER_JOINT
from .parts.face import has_flanges_in_the_way
from .parts.fittings import Fitting, WebBolts
from .parts.inputs import COLUMN_WEB, NOT_CHECKED
from .parts.plates import FinPlate
from .parts.support import HEAVIER, Patch, Support
from .sizes.plates import FIN_PLATE_SIZING
from .views.beam_end import beam_section, elevation, end_view
from .views.support import draw_stiffeners


def _warn_if_brittle(j: FinPlate, beam: BeamEnd, plate: Fitting, support: Support) -> None:
    d, tw = j.bolt_diameter, j.beam.tw
    fub = j.bolt_grade.fub(d)
    if tw > rotation.thickest_in_bearing(d, fub, beam.fu) and plate.t > rotation.thickest_in_bearing(d, fub, plate.fu):
        rotation.warn_of_brittle_bolts(
            beam.checks, "Neither the plate nor the web is thin enough for its holes to stretch"
        )
    thinnest = min(plate.t, tw) if support.has_stem else min(plate.t, tw, support.t)
    rotation.warn_if_weld_is_brittle(beam.checks, j.weld_size, thinnest)


def _check_bolts_can_enter(j: FinPlate, checks: Checks) -> None:
    """Bolts that lie between a column's flanges are put in from beside the beam's web."""
    if j.support_face == COLUMN_WEB and has_flanges_in_the_way(j, j.bolt_offset):
        room = let("cr", (j.support.D - j.beam.tw) / 2 - j.support.tf, "mm", "beam's web to the column's flange")
        length = let("Lb", j.thickness + j.beam.tw + 2 * j.bolt_diameter, "mm", "length of a bolt, with its head")
        remedy = "use smaller bolts, or a bolt_offset that puts them outside the flanges"
        checks.at_least("Room to enter the bolts", clauses.PRACTICE, room, length, remedy)


def resist(j: FinPlate, checks: Checks) -> LoadChecks:
    t, grid = j.thickness, BoltGrid(j.rows, j.columns, j.pitch, j.gauge)
    h = let("h", grid.height + 2 * j.end_distance, "mm", "depth of the plate")
    beam, support = BeamEnd(j, checks, j.gap, j.bottom_notch), Support(j, checks)
    beam.hold(fitting_top(j), h)
    beam.lap(t, 1)
    support.hold(j.beam.tw + 2 * (t + j.weld_size))
    plate = Fitting(j, checks, "Plate", t, h)
    bolts = WebBolts(j, beam, plate, grid, j.bolt_offset, j.edge_distance)
    fillet = Fillet(checks, j.weld_size, j.weld_stress(least(plate.fu, support.fu)), t, support.t)
    checks.at_least("Gap clears the weld", clauses.PRACTICE, j.gap, j.weld_size, "widen the gap")
    Lw, weld_strength = fillet.run(h, "Weld"), fillet.long_joint_factor(h) * fillet.fwd
    local_shear = support.shear_strength(h)
    punching = None if support.has_stem else members.shear_flow_strength(support.fy, support.t)
    _check_bolts_can_enter(j, checks)
    _warn_if_brittle(j, beam, plate, support)
    twisting_depth = least(h, (j.rows + 1) * j.pitch)
    buckling, patch = Buckling(plate, j.bolt_offset, j.beam.tw), Patch(h)

    def under(
        shear: float, axial: float, opposite_shear: float, minor_shear: float, minor_moment: float, torsion: float
    ) -> None:
        V, N = beam.shears(shear, opposite_shear).design, abs(axial)
        side = sideways.on_web(minor_shear, minor_moment, torsion, twisting_depth, beam.off_axis)
        weak = side.moment_at(bolts.lever) if side else 0
        # The pin lies between the weld and the bolts, so each is checked for the whole of this moment.
        M = let("M", V * bolts.lever, "kN·m", "moment of the shear about the weld line")
        bolts.check(V, N, M, side)
        plate.check(V, N, M, weak)
        buckling.check(axial, M, weak)
        normal = let("qn", N / (2 * Lw) + 3 * M / Lw**2, "N/mm", "normal force on each weld, at its end")
        in_plan = let("Mpl", weak + N * (t + j.beam.tw) / 4, "kN·m", "with half that of the lap") if axial < 0 else weak
        on_weld = normal + sideways.pull_on_fillets(in_plan, t, j.weld_size, Lw) if in_plan else normal
        stress = fillet.stress(on_weld, (hypot(V, side.force) if side else V) / (2 * Lw))
        checks.strength(
            "Weld stress",
            clauses.FILLET_COMBINED,
            stress,
            weld_strength,
            "use a larger weld",
            "MPa",
            cures=STRONGER_WELD,
        )
        beam.check(V, axial, side, bolts.lever)
        support.check_shear(support.total_shear(V, opposite_shear), local_shear)
        if punching:
            checks.strength(
                "Support punching shear", clauses.SHEAR, normal, punching, HEAVIER, "N/mm", cures=DEEPER_JOINT
            )
        force = support.unpassed(N)
        if force or support.section.welded:
            support.check_normal(force, force if axial < 0 else 0, patch, 6 * M / h**2)
        if weak:
            support.check_twist(weak, h)

    return under


def sketch(j: FinPlate) -> Sketch:
    grid, a, e = BoltGrid(j.rows, j.columns, j.pitch, j.gauge), j.bolt_offset, j.end_distance
    h, width, top = grid.height + 2 * e, a + grid.width + j.edge_distance, -fitting_top(j)
    drawing = Sketch()
    side = elevation(drawing, j, j.gap, width, j.bottom_notch)
    draw_stiffeners(side, j, top, top - h)
    side.plate(0, top - h, width, h, "fitting")
    side.line((j.gap, top), (j.gap, top - h), "hidden")
    side.weld((0, top), (0, top - h))
    side.weld_symbol((0, top - h / 2), j.weld_size, j.fabrication, both_sides=True)
    draw_grid(side, j, grid, (a + grid.width / 2, top - h / 2), ("right", "p"), ("bottom", "g"))
    side.dimension((width, top - e), (width, top), "right", "e")
    side.dimension((0, top - h + e), (a, top - h + e), "bottom", "a")
    side.dimension((a + grid.width, top - h + e), (width, top - h + e), "bottom", "e2")
    side.dimension((0, top), (j.gap, top), "top", "c")
    end, web = end_view(drawing, j, j.beam.B), j.beam.tw / 2
    end.plate(-web - j.thickness, top - h, j.thickness, h, "fitting")
    beam_section(end, j.beam)
    for row in range(j.rows):
        y = top - e - row * j.pitch
        end.bolt_shank((-web - j.thickness, y), (web, y), j.bolt_diameter)
    end.dimension((-web, top), (-web, 0), "left", "yt")
    end.dimension((-web, top - h), (-web, top), "left", "h")
    end.bill_plate((-web - j.thickness, top - h + 5), "Fin plate", h, width, j.thickness, generic="t")
    bill_bolts(end, j, grid.count, j.thickness + j.beam.tw)
    end.bill_weld(j.weld_size, 2 * h, j.fabrication)
    return drawing


JOINT = Joint(
    name="fin_plate",
    title="Fin plate",
    summary="A simple beam joint: a plate welded to the support and bolted to the web of the beam.",
    inputs=FinPlate,
    resist=resist,
    sketch=sketch,
    sizing=FIN_PLATE_SIZING,
    not_checked=NOT_CHECKED,
)
