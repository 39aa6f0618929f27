"""How the gusset meets the frame: in a corner, at a base, or at mid-span."""

from ....is800 import clauses, members
from ....is800.materials import GAMMA_M0
from ....working import greatest, least, let
from ...base.checks import Checks
from ...base.cures import NO_CURE, Cures
from ...components.fillets import Fillet
from .cures import (
    LARGER_BEAM_WELD,
    LARGER_EDGE_WELD,
    LONGER_EDGES,
    MORE_BEAM_BOLTS,
    MORE_GUSSET_BOLTS,
    THICKER_AT_EDGES,
)
from .edges import DUCTILITY_FACTOR, LoadedFlange, WeldedEdge, plate_stress, shear_strength, with_force_across
from .end_plate import ColumnBolts, plate_width, room_on_beam, room_on_gusset
from .forces import EdgeForces, EndShear, UniformForces, envelope, pair_on_beam, pair_on_middle, with_shear
from .inputs import BraceGusset, frame_steel, gusset_steel, has_end_plate, is_on_web
from .out_of_plane import BeamOutOfPlane, Shared, check_column_in_plan, share_out
from .shape import SNIPE, Corner

_LARGER = "use a larger gusset or a heavier section"


def _fillet(
    j: BraceGusset, checks: Checks, name: str, size: float, t: float, other: float, larger: Cures
) -> Fillet | None:
    if j.gusset_weld == "butt":
        return None
    return Fillet(checks, size, j.weld_stress(least(frame_steel(j).fu, gusset_steel(j).fu)), t, other, name, larger)


def _gusset_edge(j: BraceGusset, checks: Checks, part: str, length: float, other: float) -> WeldedEdge:
    """On a `part` of the `other` thickness."""
    fillet = _fillet(j, checks, f"Gusset-to-{part} weld", j.gusset_weld_size, j.thickness, other, LARGER_EDGE_WELD)
    name, fy = f"Gusset at the {part}", gusset_steel(j).fy(j.thickness)
    return WeldedEdge(checks, name, length, j.thickness, fy, fillet, THICKER_AT_EDGES, LARGER_EDGE_WELD)


def _column_face(j: BraceGusset) -> float:
    """The thickness of what the gusset and the beam's web are welded to."""
    if has_end_plate(j):
        return j.end_plate_thickness
    return j.column.tw if is_on_web(j) else j.column.tf


def _web_shear_strength(j: BraceGusset, length: float) -> float:
    """A column's web shears on each side of what is fixed to it."""
    fy = frame_steel(j).fy(greatest(j.column.tf, j.column.tw))
    return members.shear_strength(fy, let("Av", 2 * length * j.column.tw, "mm²", "web on both sides"))


class BeamJoint:
    """The beam's own joint to the column, by its web, under its own forces and those that the gusset adds."""

    def __init__(self, j: BraceGusset, checks: Checks) -> None:
        self._j, self._checks = j, checks
        beam, column, depth = j.beam, j.column, let("hw", j.beam.web_depth, "mm", "depth of the beam's web")
        fillet = _fillet(j, checks, "Beam web weld", j.beam_weld_size, beam.tw, _column_face(j), LARGER_BEAM_WELD)
        fy = frame_steel(j).fy(greatest(beam.tf, beam.tw))
        self._web = WeldedEdge(checks, "Beam web at the column", depth, beam.tw, fy, fillet, NO_CURE, LARGER_BEAM_WELD)
        self._shear = shear_strength(j, beam)
        self._bolts: ColumnBolts | None = None
        self._flange: LoadedFlange | None = None
        if has_end_plate(j):
            weld = j.beam_weld_size if fillet else 0
            self._bolts = ColumnBolts(j, checks, "beam", beam.tw, weld, j.beam_rows, room_on_beam(j), MORE_BEAM_BOLTS)
        if not is_on_web(j):
            self._flange = LoadedFlange(j, checks, "Column at the beam", column, depth, 1)
            return
        flat = let("df", column.D - 2 * (column.tf + column.r1), "mm", "flat of the column's web")
        widest = greatest(beam.B, plate_width(j)) if self._bolts else beam.B
        checks.at_most("Beam fits in the column", clauses.PRACTICE, widest, flat, "use the column's flange")
        self._web_shear = _web_shear_strength(j, depth)
        column_fy = frame_steel(j).fy(greatest(column.tf, column.tw))
        lines = let("kw", 2 * depth / (column.D - 2 * column.tf) + 4, "", "yield lines in the web, by practice")
        self._web_bending = let("Nd", lines * column.tw**2 * column_fy / GAMMA_M0, "kN", "web in bending")

    def check(self, axial: float, shear: float, under_gusset: float, shared: Shared | None) -> None:
        """All are sizes. A moment on the gusset's edge can make the beam's shear greater there than at its end."""
        checks, forces, side = self._checks, EdgeForces(axial, shear), shared.web if shared else None
        in_beam = let("Vmax", greatest(shear, under_gusset), "kN", "greatest shear in the beam")
        checks.strength("Beam shear", clauses.SHEAR, in_beam, self._shear, _LARGER, cures=LONGER_EDGES)
        self._web.check(forces, 1, side)
        if self._bolts and shared:
            self._bolts.check(axial, shear, shared.web.moment, shared.loads)
        elif self._bolts:
            self._bolts.check(axial, shear)
        if self._flange:
            self._flange.check(forces, side)
            return
        name, on_web = "Column web at the beam: shear", with_force_across(shear, side)
        checks.strength(name, clauses.SHEAR, on_web, self._web_shear, _LARGER, cures=LONGER_EDGES)
        if axial:
            remedy = "use the column's flange or a heavier column"
            checks.strength("Column web at the beam: bending", clauses.PRACTICE, axial, self._web_bending, remedy)

    def share_of_web_bending(self, axial: float) -> float:
        """How much of the bending strength of a column's web this axial force takes. On a flange it takes none."""
        return 0 if self._flange or not axial else axial / self._web_bending


class CornerFrame:
    """A gusset on a column, and on a beam or a base plate."""

    def __init__(self, j: BraceGusset, checks: Checks, corner: Corner) -> None:
        self._j, self._checks, self._corner = j, checks, corner
        along = let("Lb", j.length - SNIPE, "mm", "welded length on the beam or the base")
        up = let("Lc", j.height - SNIPE, "mm", "welded length on the column")
        middle = let("xb", corner.x + SNIPE + along / 2, "mm", "from the column's axis to the middle of that edge")
        self._forces = UniformForces(corner, middle, let("β", SNIPE + up / 2, "mm", "middle of the column's edge"))
        self._beam: LoadedFlange | None = None
        self._column: LoadedFlange | None = None
        self._bolts: ColumnBolts | None = None
        if j.position == "base":
            self._lower_edge = _gusset_edge(j, checks, "base", along, j.base_thickness)
            self._base = members.shear_strength(gusset_steel(j).fy(j.base_thickness), 2 * along * j.base_thickness)
        else:
            self._lower_edge = _gusset_edge(j, checks, "beam", along, j.beam.tf)
            self._beam = LoadedFlange(j, checks, "Beam at the gusset", j.beam, along, 1)
            self._joint = BeamJoint(j, checks)
        self._upright_edge = _gusset_edge(j, checks, "column", up, _column_face(j))
        if has_end_plate(j):
            weld, room = j.gusset_weld_size if j.gusset_weld == "fillet" else 0, room_on_gusset(j)
            self._bolts = ColumnBolts(j, checks, "gusset", j.thickness, weld, j.gusset_rows, room, MORE_GUSSET_BOLTS)
            self._bolts.check_layout()
            if j.column.slope and not is_on_web(j):
                checks.warn(f"The flange of {j.column.name} slopes, so its bolts may need tapered washers.")
        if is_on_web(j):
            self._column_shear = _web_shear_strength(j, up)
        else:
            self._column = LoadedFlange(j, checks, "Column at the gusset", j.column, up, 1)
            self._column_shear = shear_strength(j, j.column)

    def moment_strength(self) -> float:
        """In the gusset's plane. It is left to the edge on the beam, or on a base plate that is designed for it."""
        strength = self._lower_edge.moment_strength()
        if self._beam:
            strength = least(strength, self._beam.moment_strength())
        return let("Mdj", strength, "kN·m", "of the gusset's edge")

    def check(
        self,
        P: float,
        beam_shear: float,
        transfer_force: float,
        end_shear: EndShear | None,
        out_of_plane: BeamOutOfPlane | None,
    ) -> None:
        """P is the size of the brace's force. The beam's own forces are taken to add to what it brings."""
        checks, lower, upright = self._checks, self._forces.on_beam(P), self._forces.on_column(P)
        checks.figure("Along the beam or base, Hb", lower.shear, "kN")
        checks.figure("Along the column, Vc", upright.shear, "kN")
        checks.figure("Square to the column, Hc", upright.normal, "kN")
        loaded, V = with_shear(lower, end_shear), end_shear.size if end_shear else 0
        along, up = self._lower_edge.length, self._upright_edge.length
        shared = share_out(self._j, out_of_plane, along, up) if out_of_plane else None
        side = shared.gusset if shared else None
        self._lower_edge.check(loaded, DUCTILITY_FACTOR, side)
        self._upright_edge.check(upright, DUCTILITY_FACTOR, side)
        if self._bolts:
            self._bolts.check(upright.normal, upright.shear, side.moment if side else 0)
        across = upright.normal + abs(transfer_force)
        if V:
            across = across + V
        if self._column:
            self._column.check(upright, side)
            checks.strength("Column shear", clauses.SHEAR, across, self._column_shear, _LARGER, cures=LONGER_EDGES)
        else:
            name = "Column web at the gusset: shear"
            checks.strength(name, clauses.SHEAR, upright.shear, self._column_shear, _LARGER, cures=LONGER_EDGES)
        if self._beam:
            checks.figure("Square to the beam, Vb", lower.normal, "kN")
            checks.figure("Moment on the beam's edge, Mb", lower.moment, "kN·m")
            self._beam.check(loaded)
            own = abs(beam_shear) + V if V else abs(beam_shear)
            axial = let("Nj", across, "kN", "axial force in the beam's joint")
            shear = let("Vj", lower.normal + own, "kN", "shear in the beam's joint")
            within = lower.normal / 2 + 2 * abs(loaded.moment) / along + own
            self._joint.check(axial, shear, let("Vw", within, "kN", "in the beam, within the gusset's length"), shared)
            if shared:
                check_column_in_plan(self._j, checks, shared.moment, up, self._joint.share_of_web_bending(axial))
            return
        remedy = "use a longer gusset or a thicker base plate"
        checks.strength("Base plate shear", clauses.SHEAR, abs(loaded.shear), self._base, remedy, cures=LONGER_EDGES)
        checks.figure("Uplift or thrust on the base", let("Nb", P * self._corner.sin, "kN", "from the brace"), "kN")
        checks.figure("Shear on the base", let("Vbs", P * self._corner.cos, "kN", "from the brace"), "kN")


class MidSpanFrame:
    """A gusset for two braces, centred on a beam's flange."""

    def __init__(self, j: BraceGusset, checks: Checks, corner: Corner) -> None:
        self._j, self._checks, self._corner = j, checks, corner
        self._edge = _gusset_edge(j, checks, "beam", j.length, j.beam.tf)
        self._beam = LoadedFlange(j, checks, "Beam at the gusset", j.beam, j.length, 2)
        self._shear = shear_strength(j, j.beam)
        self._limit = let("fd", gusset_steel(j).fy(j.thickness) / GAMMA_M0, "MPa", "design yield stress")

    def moment_strength(self) -> float:
        """For each of the two braces."""
        whole = least(self._edge.moment_strength(), self._beam.moment_strength())
        return let("Mdj", whole / 2, "kN·m", "of the gusset's edge, for one brace")

    def check(self, pairs: list[tuple[float, float]], beam_shear: float, end_shear: EndShear | None) -> None:
        """Each pair is the forces in the two braces. The worst of each force on the gusset is taken to act at once."""
        j, checks, corner = self._j, self._checks, self._corner
        edge = pair_on_beam(corner, pairs[0][0], pairs[0][1])
        middle = pair_on_middle(corner, edge, pairs[0][0], j.length, j.height)
        for first, second in pairs[1:]:
            further = pair_on_beam(corner, first, second)
            middle = envelope(middle, pair_on_middle(corner, further, first, j.length, j.height))
            edge = envelope(edge, further)
        checks.figure("Along the beam or base, Hb", edge.shear, "kN")
        checks.figure("Square to the beam, Vb", edge.normal, "kN")
        checks.figure("Moment on the beam's edge, Mb", edge.moment, "kN·m")
        edge, middle = with_shear(edge, end_shear, braces=2), with_shear(middle, end_shear)
        self._edge.check(edge, DUCTILITY_FACTOR)
        self._beam.check(edge)
        stress, cures = plate_stress(middle, j.height, j.thickness), THICKER_AT_EDGES | LONGER_EDGES
        remedy = "use a thicker or higher gusset"
        checks.strength("Gusset between the braces", clauses.COMPONENTS, stress, self._limit, remedy, "MPa", cures)
        shear = abs(edge.normal) / 2 + 2 * abs(edge.moment) / j.length + abs(beam_shear)
        shear = let("Vj", shear, "kN", "in the beam, within the gusset's length")
        checks.strength("Beam shear", clauses.SHEAR, shear, self._shear, _LARGER, cures=LONGER_EDGES)
