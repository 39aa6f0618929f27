"""A brace on a gusset: in the corner of a beam and a column, as one of a pair at mid-span, or at a column's base."""

from ...errors import InputError
from ...is800 import clauses, earthquake, members
from ...working import greatest, least, let
from ..base.checks import Checks
from ..base.joint import Joint, LoadChecks
from ..components.axial import design_force
from ..components.braces import SeismicBrace
from ..components.earthquake import check_bolt_kind, check_weld_kind
from ..components.end_shear import end_shear
from .parts.brace import BraceEnd, BracePlace
from .parts.cures import LARGER_EDGE_WELD, LONGER_EDGES, THICKER_AT_EDGES
from .parts.forces import EndShear, end_shear_on_edge
from .parts.frames import CornerFrame, MidSpanFrame
from .parts.inputs import BraceGusset, frame_steel, has_end_plate
from .parts.out_of_plane import BeamOutOfPlane
from .parts.shape import GussetShape
from .sizes.gusset import SIZING
from .views.gusset import sketch

# What is left of a brace's push once it has buckled (AISC 341).
_AFTER_BUCKLING = 0.3
_OTHER_LOAD = "other_load is blank, so the other brace is taken to carry an equal and opposite force."


def _check_frame(j: BraceGusset, checks: Checks, brace: SeismicBrace, edge_moment: float) -> None:
    """What section 12 asks beyond the brace's own end."""
    frame = j.frame or ""
    if j.fixing == "bolted" or has_end_plate(j):
        check_bolt_kind(checks, j)
    check_weld_kind(checks, j, j.gusset_weld == "butt", "Welds of the gusset")
    if brace.end_moment:
        name, remedy = "Earthquake: End moment at the gusset's edge", "use a longer or thicker gusset"
        cures = LONGER_EDGES | THICKER_AT_EDGES | LARGER_EDGE_WELD
        checks.strength(name, clauses.BRACE_END_MOMENT[frame], brace.end_moment, edge_moment, remedy, "kN·m", cures)
    if j.position == "mid-span":
        checks.warn(
            f"Cl. {clauses.BRACING_PATTERN[frame]} covers only diagonal and X bracing. For V bracing, design the beam "
            "for the force square to it, by specialist literature."
        )
    elif frame == "special":
        ratio = earthquake.brace_class_ratio(j.column, frame_steel(j).fy(j.column.tf), plastic=True)
        checks.at_most("Column section is plastic", clauses.BRACED_COLUMN_CLASS, ratio, 1, "use a stockier column", "")


def _refuse_stray_loads(j: BraceGusset, other_load: float | None, beam_shear: float, transfer_force: float) -> None:
    if other_load and j.position != "mid-span":
        raise InputError("other_load is given, but only a gusset at mid-span has a second brace")
    if beam_shear and j.position == "base":
        raise InputError("beam_shear is given, but a base has no beam")
    if transfer_force and j.position != "corner":
        raise InputError("transfer_force is given, but only at a corner does a beam meet a column")


def _out_of_plane(j: BraceGusset, minor_shear: float, minor_moment: float, torsion: float) -> BeamOutOfPlane | None:
    if not (minor_shear or minor_moment or torsion):
        return None
    if j.position != "corner":
        raise InputError("beam_minor_shear, beam_minor_moment and beam_torsion are only for a beam's end at a corner")
    return BeamOutOfPlane(minor_shear, minor_moment, torsion)


def resist(j: BraceGusset, checks: Checks) -> LoadChecks:
    place = BracePlace(j)
    shape = GussetShape(j, place)
    shape.check(checks)
    plate = shape.plate()
    end = BraceEnd(j, checks, place, plate, shape.hinge_band)
    checks.member_strength = end.member_yield
    capacity, seismic = j.member_capacity or end.member_yield, end.seismic
    pair = MidSpanFrame(j, checks, shape.corner) if j.position == "mid-span" else None
    single = None if pair else CornerFrame(j, checks, shape.corner)
    if seismic and pair:
        _check_frame(j, checks, seismic, pair.moment_strength())
    elif seismic and single:
        _check_frame(j, checks, seismic, single.moment_strength())

    def on_edge(V: float) -> EndShear | None:
        return end_shear_on_edge(V, shape.outer, plate.free_length or 0, j.thickness) if V else None

    def check_pair(frame: MidSpanFrame, load: float, other_load: float | None, beam_shear: float, V: float) -> None:
        if other_load is None:
            checks.warn(_OTHER_LOAD)
        other = -load if other_load is None else other_load
        larger = let("Pm", greatest(abs(load), abs(other)), "kN", "greater force in a brace")
        end.check(design_force(checks, larger, capacity, j.minimum_action), least(load, other), V)
        pairs = [(load, other)]
        if j.minimum_action:
            minimum = members.minimum_axial_action(0.0, capacity)
            pairs.append((minimum, -minimum))
        if seismic:
            pairs.append((seismic.force, -seismic.push))
            pairs.append((seismic.force, -_AFTER_BUCKLING * seismic.least_push))
        frame.check(pairs, beam_shear, on_edge(V))

    def under(
        load: float,
        other_load: float | None,
        beam_shear: float,
        transfer_force: float,
        beam_minor_shear: float,
        beam_minor_moment: float,
        beam_torsion: float,
        shear: float,
        minor_shear: float,
    ) -> None:
        _refuse_stray_loads(j, other_load, beam_shear, transfer_force)
        out_of_plane = _out_of_plane(j, beam_minor_shear, beam_minor_moment, beam_torsion)
        V = end_shear(checks, shear, minor_shear, end.member_yield)
        if pair:
            check_pair(pair, load, other_load, beam_shear, V)
        elif single:
            force = design_force(checks, load, capacity, j.minimum_action)
            end.check(force, load, V)
            if seismic:
                force = let("Pg", greatest(force, seismic.force), "kN", "on the gusset's edges, by section 12")
            single.check(force, beam_shear, transfer_force, on_edge(V), out_of_plane)

    return under


JOINT = Joint(
    name="brace_gusset",
    title="Bracing gusset",
    summary="A brace of open or hollow section on a gusset: at a corner, in a pair at mid-span, or at a base.",
    inputs=BraceGusset,
    resist=resist,
    sketch=sketch,
    sizing=SIZING,
    not_checked=(
        "Buckling of the brace, save as section 12 asks, and its bending where it lies on one face of the gusset",
        "The beam and the column as members, and the beam's sideways restraint at a mid-span gusset",
        "The base plate in bending, its anchors and its concrete: give the forces on the base to base_plate",
        "Moments from the sway of the frame",
        "Fatigue",
    ),
)
