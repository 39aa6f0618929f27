"""One end plate, welded to the gusset and to the beam's web, and bolted to the column in two lines."""

from ....is800 import clauses, members
from ....working import greatest, hypot, least, let
from ...base.checks import Checks
from ...base.cures import NO_CURE, Cures
from ...components.bolt_prying import TStub
from ...components.bolts import Bolt, check_clearance, check_spanner_room
from ...components.sideways import force_across
from ...components.tapers import flange_at_bolts
from .cures import LONGER_EDGES, THICKER_END_PLATE
from .inputs import BraceGusset, frame_steel, gusset_steel, is_on_web
from .out_of_plane import BeamOutOfPlane
from .shape import SNIPE


def plate_width(j: BraceGusset) -> float:
    return let("bp", j.column_gauge + 2 * j.end_distance, "mm", "width of the end plate")


def room_on_gusset(j: BraceGusset) -> float:
    """For the rows of bolts beside the gusset, from the first to the last. They are centred on its edge."""
    return j.height - SNIPE - 2 * j.end_distance


def room_on_beam(j: BraceGusset) -> float:
    """For the rows beside the beam's web, whose nuts must clear its flanges."""
    return j.beam.D - 2 * j.beam.tf - 2 * greatest(j.end_distance, j.beam.r1 + j.bolt_diameter)


def _to_toe(j: BraceGusset) -> float:
    return let("ef", (j.column.B - j.column_gauge) / 2, "mm", "from the bolts to the toe of the column")


class ColumnBolts:
    """The bolts on each side of a `stem` that is t thick: the gusset, or the beam's web. `more` is their own cure.

    An axial force of either sign is taken as a pull on them.
    """

    def __init__(
        self, j: BraceGusset, checks: Checks, stem: str, t: float, weld: float, rows: int, room: float, more: Cures
    ) -> None:
        self._j = j
        self._checks, self._name, self._more = checks, f"End plate at the {stem}", more | LONGER_EDGES
        column, steel, tp, e, pitch = j.column, gusset_steel(j), j.end_plate_thickness, j.end_distance, j.column_pitch
        support, fy = column.tw if is_on_web(j) else column.tf, steel.fy(tp)
        support_fy = frame_steel(j).fy(greatest(column.tf, column.tw))
        name = f"{stem.capitalize()}-to-column bolt"
        self._bolt = bolt = Bolt(checks, j, tp + support, name=name, strength_cures=self._more | THICKER_END_PLATE)
        self._count = let("n", 2 * rows, "", "number of bolts")
        cures = LONGER_EDGES if stem == "gusset" else NO_CURE
        remedy = "use fewer rows or a shorter column_pitch"
        checks.at_most(f"{name}s fit", clauses.PRACTICE, (rows - 1) * pitch, room, remedy, cures=cures)
        beside = let("gs", (j.column_gauge - t) / 2, "mm", f"from the bolts to the face of the {stem}")
        check_clearance(bolt, "the weld", beside - weld)
        check_spanner_room(bolt, f"the {stem}", beside)
        bolt.bears_on("the end plate", tp, steel.fu, e, pitch, cures=THICKER_END_PLATE)
        self._at_bolts = support if is_on_web(j) else flange_at_bolts(column, support, j.column_gauge)
        bolt.bears_on("the column", self._at_bolts, frame_steel(j).fu, None, pitch)

        depth = let("hp", (rows - 1) * pitch + least(pitch, 2 * e), "mm", "depth of plate that these bolts serve")
        self._depth = depth
        yielding = members.shear_strength(fy, 2 * depth * tp)
        rupture = members.shear_rupture_strength(steel.fu, 2 * (depth - rows * bolt.hole_along) * tp)
        self._shear = let("Vdp", least(yielding, rupture), "kN", "on both lines of bolts")
        lv = let("lv", beside - weld, "mm", "from the bolts to the toe of the weld")
        served = let("be", least(depth / rows, 2 * beside), "mm", "length that one bolt serves")
        self._stubs = [TStub(bolt, self._name + ":", tp, fy, lv, e, served, THICKER_END_PLATE | self._more)]
        if is_on_web(j):
            return
        toe = _to_toe(j)
        lv = let("lv", (j.column_gauge - column.tw - column.r) / 2, "mm", "from the bolts to the middle of the root")
        name = f"Column flange at the {stem}:"
        self._stubs.append(TStub(bolt, name, support, support_fy, lv, least(toe, e), served, self._more))

    def check_layout(self) -> None:
        """The rules on the pitch and the gauge, which all the bolts of the plate share."""
        j, bolt, column, tp = self._j, self._bolt, self._j.column, self._j.end_plate_thickness
        support, fy = column.tw if is_on_web(j) else column.tf, frame_steel(j).fy(greatest(column.tf, column.tw))
        bolt.spacing(least(tp, support), j.column_pitch, j.column_gauge)
        bolt.edges("the end plate", tp, gusset_steel(j).fy(tp), None, j.end_distance)
        if is_on_web(j):
            bolt.punching("the column", support, fy)
            return
        toe = _to_toe(j)
        bolt.edges("the column", support, fy, None, toe, rolled_edge=True, in_contact=j.end_distance)
        to_web = let("gw", (j.column_gauge - column.tw) / 2, "mm", "from the bolts to the column's web")
        check_clearance(bolt, "the column's root", to_web - column.r1)
        check_spanner_room(bolt, "the column's web", to_web)

    def _check_bearing_across(self, force: float) -> None:
        """Towards the side of the plate or the column's toe, which may be nearer than anything along the shear."""
        j, bolt = self._j, self._bolt
        toe = None if is_on_web(j) else _to_toe(j)
        in_plate = bolt.bearing_strength(j.end_plate_thickness, gusset_steel(j).fu, j.end_distance, j.column_gauge)
        in_column = bolt.bearing_strength(self._at_bolts, frame_steel(j).fu, toe, j.column_gauge)
        strength = let("Vdpy", least(in_plate, in_column), "kN", "in the end plate or the column")
        name, remedy = f"{bolt.name} bearing sideways", "use more rows or a thicker end plate"
        cures = THICKER_END_PLATE | self._more
        self._checks.strength(name, clauses.BOLT_BEARING, force / self._count, strength, remedy, "kN", cures)

    def check(self, axial: float, shear: float, in_plan: float = 0, beam: BeamOutOfPlane | None = None) -> None:
        """All are sizes. The two lines take a moment `in_plan` as a couple, and any sideways force of the `beam`."""
        if in_plan:
            axial = let("Nw", axial + 2 * in_plan / self._j.column_gauge, "kN", "pull that loads a line as much")
        if beam and (beam.minor_shear or beam.torsion):
            across = force_across(beam.minor_shear, beam.torsion, self._depth)
            self._check_bearing_across(across)
            shear = let("Vr", hypot(shear, across), "kN", "with the sideways force")
        remedy, cures = "use a thicker end plate or more rows", THICKER_END_PLATE | self._more
        self._checks.strength(f"{self._name}: shear", clauses.SHEAR, shear, self._shear, remedy, "kN", cures)
        tension = 0.0
        if axial:
            pull = let("Te", axial / self._count, "kN", "pull on one bolt")
            tension = let("Tb", greatest(*[stub.check(pull) for stub in self._stubs]), "kN", "with the greater prying")
        self._bolt.check(let("Vsb", shear / self._count, "kN", "shear on one bolt"), tension)
