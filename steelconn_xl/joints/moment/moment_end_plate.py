"""A beam with a welded end plate, bolted to a column: flush or extended, with or without a haunch."""

from ...errors import InputError
from ...inputs.fields import length, variant
from ...working import least, let
from ..base.checks import Checks
from ..base.joint import Joint, LoadChecks
from ..base.sketch import Sketch
from ..components.earthquake import in_frame
from .parts.actions import BOTTOM, TOP, Loads
from .parts.beam import Beam
from .parts.bolt_rows import BoltPattern
from .parts.bolted_column import bolted_support, check_shared_bolts
from .parts.column_inputs import NOT_CHECKED, NUTS_REACHABLE, OPPOSITE_SHEAR, ColumnInputs, ColumnLoads, Contact
from .parts.earthquake import Earthquake
from .parts.end_plate import EndPlate, Mate
from .parts.plate_layout import Layout, PlateInputs
from .sizes.end_plate import AT_A_COLUMN
from .views.end_plate import draw_plate_face, draw_plate_side, plate_ends
from .views.members import draw_column, draw_column_face


class MomentEndPlate(PlateInputs, ColumnInputs):
    opposite_shear: float | None = OPPOSITE_SHEAR
    nuts_reachable: bool = NUTS_REACHABLE
    stiffener_thickness: float | None = variant(ColumnInputs.stiffener_thickness, example=12)
    stiffener_width: float = variant(ColumnInputs.stiffener_width, example=100)
    stiffener_weld_size: float = variant(ColumnInputs.stiffener_weld_size, example=6)
    flange_insert_thickness: float | None = length(
        "ti",
        "Built-up column: a plate that replaces its flange behind the end plate",
        default=None,
        group="plate",
        rare=True,
    )

    @property
    def hinge_offset(self) -> float:
        return self.haunch_length if self.haunch_depth else 0

    @property
    def flange_insert(self) -> float | None:
        return self.flange_insert_thickness


def resist(j: MomentEndPlate, checks: Checks) -> LoadChecks:
    beam, face, tp = Beam(j, checks, profile=j.profile), j.face, j.thickness
    if j.flange_insert and not (j.on_flange and j.column.welded):
        raise InputError("flange_insert_thickness is given, but it applies only on the flange of a built-up I column")
    earthquake = Earthquake(j, beam) if in_frame(j) else None
    plate = EndPlate(j, checks, beam, Mate(face.t, face.width))
    layout, profile, bolt = plate.layout, beam.profile, plate.bolt
    fu = least(j.column_steel.fu, j.fittings.fu) if j.flange_insert else j.column_steel.fu
    bolt.bears_on(face.name, j.face_at_bolts(j.gauge), fu, plate.end(TOP) if j.column_ends else None, plate.closest)
    outward = [least(tp, overhang) if overhang else 0 for overhang in layout.overhangs]
    bearings = [
        let("b1", profile.thicknesses[side] + tp + outward[side], "mm", "stiff bearing, at 45° through the plate")
        for side in (TOP, BOTTOM)
    ]
    contact = Contact(bearings, profile.widths, profile.z, layout.overhangs[TOP] - outward[TOP])
    levels = profile.thicknesses[TOP] / 2, profile.thicknesses[BOTTOM] / 2
    pattern = BoltPattern(
        j.gauge, layout.depths, layout.between, levels, -layout.overhangs[TOP], j.width, plate.edge, plate.shares
    )
    column = bolted_support(j, checks, contact, bolt, pattern)

    def under(
        moment: float,
        shear: float,
        axial: float,
        minor_shear: float,
        minor_moment: float,
        torsion: float,
        opposite_moment: float | None,
        opposite_shear: float | None,
        column_axial: float | None,
        haunch_moment: float | None,
    ) -> None:
        given = beam.actions(Loads(moment, shear, axial, minor_shear, minor_moment, torsion))
        actions = earthquake.raised(given) if earthquake else given
        forces, pushes, from_plate = plate.check(given, actions, haunch_moment)
        on_column = ColumnLoads(opposite_moment, column_axial, opposite_shear)
        from_column = column.check(forces, pushes, actions, plate.levers, on_column)
        plate.check_bolts(actions, forces, max(from_plate, from_column))
        check_shared_bolts(j, bolt, on_column, actions.face_shear, plate.count, plate.closest)

    return under


def sketch(j: MomentEndPlate) -> Sketch:
    layout, drawing = Layout(j, j.profile), Sketch()
    top, bottom = plate_ends(layout)
    side, end = drawing.view("Elevation"), drawing.view("Section")
    upper, lower = layout.profile.thicknesses
    draw_column(side, j, top, bottom, (-upper / 2, lower / 2 - layout.profile.depth))
    draw_plate_side(side, j, layout, j.face.t)
    draw_column_face(end, j, top, bottom)
    draw_plate_face(end, j, layout, j.face.t)
    return drawing


JOINT = Joint(
    name="moment_end_plate",
    title="Moment end plate",
    summary="A beam's or rafter's end plate bolted to a column: flush or extended, with or without a haunch.",
    inputs=MomentEndPlate,
    resist=resist,
    sketch=sketch,
    sizing=AT_A_COLUMN,
    not_checked=(
        *NOT_CHECKED,
        "The beam where a haunch ends, under more than the least moment there, unless haunch_moment is given",
        "Whether the joint is as stiff as the analysis assumed",
    ),
)
