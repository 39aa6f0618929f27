"""A flexible end plate, welded to the web of the beam and bolted to the support."""

from ...is800 import clauses, members, tension
from ...mechanics.bolt_group import BoltGrid
from ...working import greatest, hypot, least, let
from ..base.checks import Checks
from ..base.cures import STRONGER_PLATE, STRONGER_WELD
from ..base.joint import Joint, LoadChecks
from ..base.sketch import Sketch
from ..components import sideways
from ..components.bolt_drawing import bill_bolts, draw_grid
from ..components.bolt_prying import TStub
from ..components.bolts import Bolt
from ..components.fillets import Fillet
from .parts import rotation
from .parts.beam_end import BeamEnd, fitting_top
from .parts.cures import DEEPER_JOINT, SHORTER_LEVER
from .parts.face import face_thickness
from .parts.face_bolts import FaceBolts, FaceLegs, flange_stub
from .parts.far_side import check_unshared_bolts, far_joint, with_far_side
from .parts.fittings import Fitting, check_room
from .parts.inputs import NOT_CHECKED
from .parts.plates import HeaderPlate
from .parts.support import Support
from .sizes.plates import HEADER_PLATE_SIZING
from .views.beam_end import add_far_side, beam_section, elevation, end_view
from .views.support import draw_stiffeners


def resist(j: HeaderPlate, checks: Checks) -> LoadChecks:
    if j.opposite_beam:
        return with_far_side(_resist_one_side, j, far_joint(j), checks)
    return _resist_one_side(j, checks)


def _resist_one_side(j: HeaderPlate, checks: Checks) -> LoadChecks:
    t, tw, line = j.thickness, j.beam.tw, BoltGrid(j.rows, 1, j.pitch, None)
    h = let("h", line.height + 2 * j.end_distance, "mm", "depth of the plate")
    beam, support = BeamEnd(j, checks, t, j.bottom_notch), Support(j, checks)
    top = fitting_top(j)
    beam.hold(top, h)
    beam.turn_about(top + h)
    support.hold(j.gauge + 2 * j.edge_distance, bolted=True)
    plate = Fitting(j, checks, "Plate", t, h, plies=2)
    bolt = Bolt(checks, j, t + support.t, joint_length=line.height, one_way=True)
    halves = FaceLegs(bolt, plate, support, line, j.edge_distance, "Plate", rolled=False)
    bolt.spacing(min(t, support.t), None, j.gauge)
    bolts = FaceBolts(bolt, support, line, 2, j.gauge, h, j.edge_distance)
    lever = let("ep", (j.gauge - tw) / 2, "mm", "bolts to the face of the web")
    lv = let("lv", lever - j.weld_size, "mm", "bolt to the toe of the weld")
    check_room(bolt, "the web", lever, j.weld_size, corner="the weld")
    check_unshared_bolts(j, checks, top, t, j.gauge)
    stiff = rotation.stiff_in_bending(bolt.d, bolt.fub)
    if t >= stiff:
        rotation.warn_of_brittle_bolts(checks, f"The plate is not thinner than {stiff:.3g} mm")
    rotation.warn_if_weld_is_brittle(checks, j.weld_size, min(t, tw))
    twisting_depth = least(h, (j.rows + 1) * j.pitch)
    fillet = Fillet(checks, j.weld_size, j.weld_stress(least(plate.fu, beam.fu)), t, tw)
    Lw, weld_strength = fillet.run(h, "Weld"), fillet.long_joint_factor(h) * fillet.fwd
    web = let("Aw", h * tw, "mm²", "web along the plate")
    web_shear, web_tension = members.shear_strength(beam.fy, web), tension.yield_strength(beam.fy, web)
    stub: TStub | None = None

    def under(
        shear: float, axial: float, opposite_shear: float, minor_shear: float, minor_moment: float, torsion: float
    ) -> None:
        nonlocal stub
        V, opposite = beam.shears(shear, opposite_shear, not j.opposite_beam)
        N = abs(axial)
        side = sideways.on_web(minor_shear, minor_moment, torsion, twisting_depth, beam.off_axis)
        weak = side.moment_at(t) if side else 0
        couple = let("Nw", 2 * weak / j.gauge, "kN", "pull that loads a line of bolts as much") if side else 0
        pull = with_prying = 0.0
        if axial > 0 or side:
            pull = let("Te", (greatest(axial + couple, 0) if side else N) / bolts.count, "kN", "pull on one bolt")
            fy = plate.hinge_stress(V)
            # Only a high shear changes the T-stub.
            if stub is None or stub.fy is not fy:
                share, cures = least(h / j.rows, line.pitch) if line.pitch else h, STRONGER_PLATE | SHORTER_LEVER
                stub = flange_stub(bolt, "Plate T-stub", t, fy, lv, bolts.contact, share, cures)
            with_prying = stub.check(pull)
        force = let("Vsb", V / bolts.count, "kN", "shear on one bolt")
        bolts.check(V, opposite, bolts.with_sideways(force, side.force / bolts.count if side else 0), pull, with_prying)
        halves.check(V)
        plate.check(V, 0, V * lever)
        normal = N / (2 * Lw) + sideways.pull_on_fillets(weak, tw, j.weld_size, Lw) if side else N / (2 * Lw)
        stress = fillet.stress(normal, (hypot(V, side.force) if side else V) / (2 * Lw))
        checks.strength(
            "Weld stress",
            clauses.FILLET_COMBINED,
            stress,
            weld_strength,
            "use a larger weld",
            "MPa",
            cures=STRONGER_WELD,
        )
        ratio = let("U", hypot(V / web_shear, N / web_tension) if N else V / web_shear, "", "yield, by von Mises")
        checks.strength(
            "Beam web at the plate",
            clauses.SHEAR,
            ratio,
            1,
            "use a deeper plate or a heavier beam",
            "",
            cures=DEEPER_JOINT,
        )
        beam.check(V, axial, side, t)
        bolts.check_axial(axial, couple, j.opposite_rows)

    return under


def sketch(j: HeaderPlate) -> Sketch:
    drawing = _one_side(j)
    if j.opposite_beam:
        add_far_side(drawing, _one_side(far_joint(j)), j.thickness)
    return drawing


def _one_side(j: HeaderPlate) -> Sketch:
    grid, t, e, top = BoltGrid(j.rows, 2, j.pitch, j.gauge), j.thickness, j.end_distance, -fitting_top(j)
    h, half = grid.height + 2 * e, j.gauge / 2 + j.edge_distance
    drawing = Sketch()
    side = elevation(drawing, j, t, t, j.bottom_notch)
    draw_stiffeners(side, j, top, top - h)
    side.plate(0, top - h, t, h, "fitting")
    side.weld((t, top), (t, top - h))
    for row in range(j.rows):
        y = top - e - row * j.pitch
        side.bolt_shank((t, y), (-face_thickness(j), y), j.bolt_diameter)
    side.weld_symbol((t, top - e - grid.pitch / 2), j.weld_size, j.fabrication, both_sides=True)
    side.bill_plate((t / 2, top - h), "Header plate", h, 2 * half, t, generic="t")
    bill_bolts(side, j, grid.count, t + face_thickness(j))
    side.bill_weld(j.weld_size, 2 * h, j.fabrication)
    end = end_view(drawing, j, 2 * half)
    end.plate(-half, top - h, 2 * half, h, "fitting")
    beam_section(end, j.beam)
    draw_grid(end, j, grid, (0, top - h / 2))
    end.dimension((-half, top - e), (-half, top), "left", "e")
    end.dimension((j.gauge / 2, top - e), (half, top - e), "top", "e2")
    end.dimension((half, top), (half, 0), "right", "yt")
    end.dimension((half, top - h), (half, top), "right", "h")
    return drawing


JOINT = Joint(
    name="header_plate",
    title="Header plate",
    summary="A simple beam joint: a flexible end plate, welded to the web of the beam and bolted to the support.",
    inputs=HeaderPlate,
    resist=resist,
    sketch=sketch,
    sizing=HEADER_PLATE_SIZING,
    not_checked=NOT_CHECKED,
)
