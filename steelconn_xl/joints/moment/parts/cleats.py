"""A pair of like cleats, angles or tees, bolted to the beam's flanges and to the column's.

Each has a stem that lies on the beam and a flange that lies on the column. Unless the web has cleats of its own, one
stem is a seat for the whole shear: either one, so that the sign of the shear does not matter. Only the bottom angle is
taken to be prised off the column by it.
"""

from ....errors import InputError
from ....is800 import clauses, members
from ....is800.semi_rigid import SECANT_ROTATION, Curve
from ....working import floor, given, greatest, least, let
from ...base.checks import Checks
from ...base.cures import OTHER_MEMBERS
from ...base.joint import LoadChecks
from ...components.bolt_prying import TStub
from ...components.bolts import Bolt, check_clearance, check_spanner_room
from ...components.earthquake import check_bolt_kind, in_frame
from .actions import BOTTOM, Loads, largest
from .beam import LEAST_GAP, Beam
from .bolt_rows import BoltPattern, RowForces, cantilever_length
from .bolted_column import HEAD_HEIGHT, bolt_shear, bolted_support, check_shared_bolts
from .cleat_inputs import Cleat, CleatInputs, column_bolts, last_bolt
from .column_inputs import NOT_CHECKED, ColumnLoads, Contact
from .cures import (
    LIGHTER_ROWS,
    STIFFER_CLEATS,
    STRONGER_COLUMN_BOLTS,
    WIDER_CLEAT,
)
from .earthquake import Earthquake
from .stems import Lap, Seat

CLEATS_NOT_CHECKED = (*NOT_CHECKED, "Web cleats, where there are any", "Rotation capacity, and rotation from bolt slip")
# The depth of the shortest web cleat, which has two M16 bolts.
_SHORTEST_WEB_CLEAT = 105.0


def _check_fit(j: CleatInputs, checks: Checks, cleat: Cleat, bolt: Bolt) -> None:
    ply, outer_row = f"the {cleat.name.lower()}", -cleat.depths[0] - cleat.t
    checks.at_least("Erection clearance", clauses.PRACTICE, j.gap, LEAST_GAP, "widen the gap")
    check_clearance(bolt, f"{ply} and the beam", cleat.room)
    check_spanner_room(bolt, ply, outer_row)
    # The heads of the bolts in the two legs meet in the corner, unless one of them stands back from it.
    farther = max(outer_row, j.gap + j.end_distance - cleat.tf)
    check_clearance(bolt, "the heads in the beam", farther - HEAD_HEIGHT * bolt.d)


def _web_for_cleats(j: CleatInputs, checks: Checks, cleat: Cleat, beam: Beam) -> float:
    """The shear strength of the depth of web that is left for web cleats."""
    inside = cleat.depths[-1] + cleat.toe if cleat.depths[1:] else 0
    room = let("hc", least(j.beam.D - 2 * inside, j.beam.web_depth), "mm", "room for web cleats")
    checks.at_least("Room for web cleats", clauses.PRACTICE, room, _SHORTEST_WEB_CLEAT, "use a deeper beam")
    checks.warn(
        f"The shear is left to web cleats; check them as a web_cleat joint with gap = {j.gap:g}, "
        f"and no longer than {floor(room):g} mm."
    )
    return members.shear_strength(beam.fy, greatest(room, _SHORTEST_WEB_CLEAT) * j.beam.tw)


def _prised_off(cleat: Cleat, F: float, V: float, eccentric: float) -> float:
    """The pull on a seat angle that is already pulled by F, with the reaction's moment about its heel.

    The beam's flange holds in a heel that it does not pull, so the addition is no more than F.
    """
    heel = let("Mh", greatest(eccentric - V * cleat.t / 2, 0), "kN·m", "seat reaction about the middle of the leg")
    return F + let("ΔF", least(heel / cleat.lv, F), "kN", "pull that bends the angle as much")


def _earthquake(j: CleatInputs, beam: Beam, rigid: bool, curve: Curve) -> Earthquake:
    checks, earthquake = beam.checks, Earthquake(j, beam, rigid, j.system_moment)
    check_bolt_kind(checks, j)
    if not rigid:
        reached = given("Mθ", curve.moment(SECANT_ROTATION), "kN·m", "from the Frye-Morris curve at 0.01 rad")
        name, remedy = "Moment reached within 0.01 rad", "use thicker or wider cleats, or larger bolts"
        cures = STIFFER_CLEATS | WIDER_CLEAT
        checks.strength(name, clauses.SEMI_RIGID_MOMENT, earthquake.moment, reached, remedy, "kN·m", cures)
    return earthquake


def resist_cleats(j: CleatInputs, checks: Checks, beam: Beam, cleat: Cleat, curve: Curve, rigid: bool) -> LoadChecks:
    z, depths, t, face = j.beam.D, cleat.depths, cleat.tf, j.face
    earthquake = _earthquake(j, beam, rigid, curve) if in_frame(j) else None
    lap = Lap(j, checks, cleat, beam)
    beam.held_across(min(j.gauge, j.beam_gauge), last_bolt(j))
    seat = None if j.web_cleats else Seat(j, checks, cleat, beam, lap)
    bolt = Bolt(
        checks, column_bolts(j), t + face.t, name="Column bolt", one_way=True, strength_cures=STRONGER_COLUMN_BOLTS
    )
    pitch = let("pt", depths[1] - depths[0], "mm", "between the rows") if depths[1:] else None
    ply, edge = f"the {cleat.name.lower()}", let("e′", (j.width - j.gauge) / 2, "mm", "edge distance")
    bolt.spacing(min(t, face.t), pitch, j.gauge)
    bolt.edges(ply, t, cleat.fy, cleat.toe, edge, thinnest=min(t, face.t), cures=WIDER_CLEAT)
    be = cantilever_length(cleat.lv, cleat.toe, j.gauge, edge)
    stub = TStub(bolt, cleat.name, t, cleat.fy, cleat.lv, cleat.toe, be, cures=WIDER_CLEAT | LIGHTER_ROWS)
    top, b1 = depths[0] - cleat.toe, cleat.stiff_bearing
    between = let("pm", z - 2 * depths[-1], "mm", "between the top and the bottom bolts")
    if between <= 0:
        raise InputError("the bolts of the top and the bottom tee overlap; use a deeper beam")
    # The stiff bearing may lie wholly outside the beam's flange, so none of it counts as overhang.
    contact = Contact((b1, b1), (j.width, j.width), z, greatest(-top - b1, 0))
    alike = [1 for _ in depths]
    pattern = BoltPattern(
        j.gauge, (depths, depths), between, (-cleat.t / 2, -cleat.t / 2), top, j.width, edge, (alike, alike)
    )
    column = bolted_support(j, checks, contact, bolt, pattern)
    bolt.bears_on(ply, t, j.fittings.fu, cleat.toe, pitch)
    bolt.bears_on(face.name, j.face_at_bolts(j.gauge), j.column_steel.fu, cleat.toe if j.column_ends else None, pitch)
    _check_fit(j, checks, cleat, bolt)
    at_web_cleats = _web_for_cleats(j, checks, cleat, beam) if j.web_cleats else 0
    bolts, levers, in_beam = 2 * len(depths), (z, z), (beam.profile.z, beam.profile.z)
    checks.figure("Secant stiffness at 0.01 rad", curve.secant_stiffness(), "kN·m/rad", clauses.FRYE_MORRIS)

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
    ) -> None:
        actions = beam.actions(Loads(moment, shear, axial, minor_shear, minor_moment, torsion))
        if earthquake:
            actions = earthquake.raised(actions)
        pulls, pushes, V = actions.pulls(levers), actions.pushes(levers), actions.V
        pull, push = largest(pulls), largest(pushes)
        eccentric = seat.check(V, pull, push) if seat else 0
        if at_web_cleats:
            remedy = "use a deeper beam, or cleats that leave more of its web free"
            checks.strength(
                "Beam web at the web cleats", clauses.PRACTICE, V, at_web_cleats, remedy, cures=OTHER_MEMBERS
            )
        # A tee's two rows resist the seat's moment as a couple. An angle feels it only when its heel is pulled away.
        prised, each = eccentric / (2 * pitch) if pitch else 0, []
        for side, F in pulls:
            on_cleat = _prised_off(cleat, F, V, eccentric) if seat and not pitch and side == BOTTOM else F
            each.append((side, let("Te", on_cleat / bolts + prised, "kN", "pull on one bolt")))
        from_cleat = stub.check(max([Te for _, Te in each]))
        forces = [RowForces(side, [Te for _ in depths]) for side, Te in each]
        on_column = ColumnLoads(opposite_moment, column_axial, opposite_shear)
        from_column = column.check(forces, pushes, actions, levers, on_column)
        bolt.check(bolt_shear(bolt, actions, V / bolts if seat else 0, bolts), max(from_cleat, from_column))
        check_shared_bolts(j, bolt, on_column, V if seat else 0, bolts, pitch)
        beam_pulls = actions.pulls(in_beam)
        lap.check(pull, push, largest(beam_pulls))
        beam.check_flanges([*beam_pulls, *actions.pushes(in_beam)], 0)
        beam.check_shear(V)

    return under
