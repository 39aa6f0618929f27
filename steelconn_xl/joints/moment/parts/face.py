"""A flat face of a column with nothing behind its middle: the web of an I or a channel, or a wall of a box.

Bare, it folds along yield lines round each flange force. A stiffener behind it spans between the walls at its edges.
"""

from collections.abc import Sequence

from ....errors import InputError
from ....is800 import clauses, members, stiffeners, tension
from ....is800.materials import GAMMA_M0
from ....working import PI, greatest, least, let, sqrt
from ...base.checks import Checks
from ...base.cures import LARGER_BOLTS, OTHER_MEMBERS, Cures
from ...components.bolt_prying import TStub, check_stubs
from ...components.bolts import Bolt, check_clearance, check_spanner_room
from ...components.earthquake import in_frame
from ...components.web_welds import check_web_welds
from .actions import BOTTOM, TOP, Actions, FlangeForce, FlangeForces, Pair, largest, worst
from .bolt_rows import BoltPattern, RowForces, cantilever_length
from .column import say_if_stiffeners_are_needed
from .column_inputs import COLUMN_WEB, STIFFEN, ColumnInputs, ColumnLoads, Contact
from .cures import (
    HAUNCH,
    LIGHTER_ROWS,
    LIGHTER_THRUST,
    LONGER_BEARING,
    LONGER_LEVER,
    MORE_ROWS_AT,
    STIFFENED_FLANGE,
    STRONGER_STIFFENERS,
)
from .panel import HEAVY_SQUASH, MAY_BE_WEAKENED, Panel
from .stiffeners import IN_STIFFENERS, IN_THEIR_WELDS, stiffener_weld

# Past this share of the face's width the yield lines are too close to form, and the walls take the load.
_WIDEST_PATCH = 0.85
_UNDER_A_FLANGE = STIFFENED_FLANGE | LONGER_BEARING | LONGER_LEVER | LIGHTER_THRUST | HAUNCH
_UNDER_ROWS = [STIFFENED_FLANGE | LIGHTER_ROWS | LARGER_BOLTS | HAUNCH | more_rows for more_rows in MORE_ROWS_AT]
_UNDER_OTHER_ROWS = LIGHTER_ROWS | HAUNCH
_AT_THE_CORNERS = STIFFENED_FLANGE | OTHER_MEMBERS | LONGER_BEARING | HAUNCH
_SHUT_IN = (
    "nobody can tighten a nut inside a hollow column; weld the beam to it, or give nuts_reachable = yes where an open "
    "end, a hand hole or blind bolts allow it"
)
# Larger bolts stand further apart, and load more of it.
_IN_A_DIAPHRAGM = IN_STIFFENERS | LARGER_BOLTS


class Diaphragm:
    """A stiffener behind the face, or a `pair` on both sides of a web, that takes a flange force `width` wide."""

    __slots__ = ("_across", "_bending", "_to_face", "_to_walls", "checks", "reach")

    def __init__(self, j: ColumnInputs, checks: Checks, t: float, span: float, width: float, pair: bool) -> None:
        b, column, face, own_fy = j.stiffener_width, j.facing, j.face, j.fittings.fy(t)
        room = j.stiffener_room
        if not column.r1 < b <= room:
            raise InputError(f"stiffener_width = {b:g}: must be over {column.r1:g} mm and at most {room:g} mm here")
        if j.is_box:
            checks.warn("Weld the diaphragms in before the box is closed, or cut the tube there and butt it again.")
        else:
            widest, clause = stiffeners.max_outstand(t, own_fy), clauses.STIFFENER_OUTSTAND
            checks.at_most("Stiffener outstand", clause, b, widest, "use thicker stiffeners", cures=STRONGER_STIFFENERS)
        self.checks, plates = checks, 2 if pair else 1
        core, fy = stiffeners.core_outstand(b, t, own_fy), least(own_fy, face.fy)
        weld = stiffener_weld(j, checks, t, own_fy)
        self.reach, width = t / 2 + weld.size, min(width, span)
        self._across = tension.yield_strength(fy, width * t)
        self._to_face = weld.pull_strength(width)
        sides = weld.run(b - column.r1, "Stiffener wall weld", IN_THEIR_WELDS)
        in_plate = members.shear_strength(fy, 2 * plates * (b - column.r1) * t)
        self._to_walls = let("Fsw", least(weld.shear_strength(2 * plates * sides), in_plate), "kN", "welds, or plate")
        # A lone plate has the face as its flange, as in cl. 8.7.1.5.
        flange = core * t if pair else let("Aw", least(20 * face.t**2, core * t), "mm²", "face that bends with it")
        modulus = let("Zq", plates * (core * t + flange) * core / 4, "mm³", "plastic modulus of the stiffener")
        arm = let("aq", span / 4 - width / 8, "mm", "moment at mid-span, for each unit of force")
        self._bending = let("Fqb", modulus * fy / GAMMA_M0 / arm, "kN", "force that yields it in bending")

    def check(self, force: float) -> None:
        checks, remedy = self.checks, "use thicker or wider stiffeners"
        checks.strength(
            "Stiffener yield", clauses.BEARING_STIFFENERS, force, self._across, remedy, cures=_IN_A_DIAPHRAGM
        )
        checks.strength("Stiffener bending", clauses.BENDING, force, self._bending, remedy, cures=_IN_A_DIAPHRAGM)
        remedy, cures = "use larger stiffener welds, or thicker stiffeners", IN_THEIR_WELDS | _IN_A_DIAPHRAGM
        checks.strength("Stiffener face weld", clauses.STIFFENER_TO_FLANGE, force, self._to_face, remedy, cures=cures)
        checks.strength("Stiffener wall weld", clauses.STIFFENER_TO_WEB, force, self._to_walls, remedy, cures=cures)


def _check_channel(j: ColumnInputs, checks: Checks) -> None:
    if j.support_face != COLUMN_WEB:
        raise InputError(f"{j.column.name} takes a moment only on the back of its web; set support_face to column web")
    if in_frame(j):
        raise InputError(f"frame = {j.frame}: a channel is not covered as the column of such a frame")
    checks.warn(f"The moment bends {j.column.name} about its weak axis; check it for that as a member.")


class FlatFace:
    """`span` is between the walls that hold the face's edges. `pushed` are its strengths under the flanges' thrust."""

    __slots__ = ("_contact", "_panel", "_walls", "checks", "diaphragm", "face", "j", "pushed", "span")

    def __init__(self, j: ColumnInputs, checks: Checks, contact: Contact, width: float, pair: bool) -> None:
        if j.on_channel:
            _check_channel(j, checks)
        column = j.facing
        self.j, self.checks, self.face, self._contact = j, checks, j.face, contact
        clear = column.D - 2 * column.tf if j.on_web else column.B - 2 * column.tw
        self.span = let("bf", clear, "mm", "width of the face between its walls")
        self.pushed = [self.patch(side, contact.widths[side], contact.bearings[side]) for side in (TOP, BOTTOM)]
        self._walls = None
        if j.is_box:
            b1, fy, sides = min(contact.bearings), self.face.fy, 1 if j.column_ends else 2
            bearing = members.web_bearing_strength(fy, column.tw, b1, 2.5 * sides * column.tf)
            buckling = members.web_buckling_strength(fy, column.tw, column.web_depth, b1, sides * column.D / 2)
            self._walls = let("Fwd", 2 * least(bearing, buckling), "kN", "both side walls")
        ts = j.stiffener_thickness
        self.diaphragm = Diaphragm(j, checks, ts, self.span, width, pair) if ts else None
        self._panel = Panel(j, checks, self.face.fy, contact.depth)

    def patch(self, side: int, width: float, height: float) -> float:
        """The force on a rigid patch that folds the bare face round it, or punches through."""
        t, fy = self.face.t, self.face.fy
        beta = let("βf", least(width / self.span, _WIDEST_PATCH), "", "share of the face's width that is loaded")
        eta, root = let("ηf", height / self.span, "", "loaded height over that width"), sqrt(1 - beta)
        if self.j.on_channel:
            lines = let("kf", (eta + 2.8 * root) / (1 - beta), "", "yield lines, with edges that are free to turn")
        else:
            lines = let("kf", 2 * (eta + 1.5 * root) / (1 - beta), "", "yield lines, SCI method")
        folding = let("Fyl", lines * t**2 * fy / GAMMA_M0, "kN", "force that folds the face")
        punching = members.shear_strength(fy, 2 * (beta * self.span + height) * t)
        ends = side == TOP and self.j.column_ends
        return let("Ffd", least(folding, punching) / (2 if ends else 1), "kN", "strength of the bare face")

    def check(
        self,
        actions: Actions,
        levers: Pair,
        loads: ColumnLoads,
        pulls: FlangeForces,
        pushes: FlangeForces,
        pulled: Pair,
        cures: Cures,
        unribbed: float = 0,
    ) -> None:
        """`pulled` are the bare face's strengths under the `pulls`, which the `cures` would raise.

        `unribbed` is its use by rows of bolts away from the stiffeners.
        """
        j, checks = self.j, self.checks
        panel = self._panel.check(actions, levers, loads)
        force = max(largest(pulls), largest(pushes))
        # What two beams balance passes straight through a web.
        is_shared = j.on_web and bool(loads.opposite_moment or j.opposite_beam)
        if is_shared and j.on_channel:
            raise InputError("opposite_beam and opposite_moment are not covered on a channel")
        if is_shared:
            force = max(force, panel.shear)
        softened = self._softened(panel.squash)
        pull, in_tension = worst([(panel.shear if is_shared else F, softened * pulled[side]) for side, F in pulls])
        push, in_thrust = worst([(panel.shear if is_shared else F, softened * self.pushed[side]) for side, F in pushes])
        bare_ratio = max(pull / in_tension, push / in_thrust)
        say_if_stiffeners_are_needed(checks, bare_ratio)
        if loads.column_axial is None and (unribbed if self.diaphragm else bare_ratio) > self._softened(HEAVY_SQUASH):
            checks.warn(MAY_BE_WEAKENED)
        clause = clauses.PRACTICE
        if self.diaphragm:
            self.diaphragm.check(force)
            if unribbed:
                remedy = "keep the bolts beside the stiffeners, or use a heavier column"
                name = "Column face under the other rows"
                checks.strength(name, clause, unribbed / softened, 1, remedy, "", cures=_UNDER_OTHER_ROWS)
            if j.is_box:
                flow = let("qw", panel.shear / j.facing.web_depth, "N/mm", "the panel's shear, on each mm of its edges")
                check_web_welds(checks, j.column, j.web_weld_size, j.column_steel.fu, flow, "Column", HAUNCH)
            return
        checks.strength("Column face bending", clause, pull, in_tension, STIFFEN, cures=cures)
        checks.strength("Column face in compression", clause, push, in_thrust, STIFFEN, cures=_UNDER_A_FLANGE)
        if self._walls:
            checks.strength(
                "Column side walls", clauses.HOLLOW_SECTIONS, force, self._walls, STIFFEN, cures=_UNDER_A_FLANGE
            )
        spread = let("lq", min(self._contact.bearings) + 5 * self.face.t, "mm", "loaded length of its edge")
        flow = let("qw", (force if j.is_box else max(pull, push) / 2) / spread, "N/mm", "on each mm of its edges")
        check_web_welds(checks, j.column, j.web_weld_size, j.column_steel.fu, flow, "Column", _AT_THE_CORNERS)

    def _softened(self, squash: float) -> float:
        """The share of the face's strength that the column's own axial force leaves."""
        if not squash:
            return 1
        beta = min(self._contact.widths) / self.span
        chord = let("kn", greatest(1.3 - 0.4 * squash / beta, 0.05), "", "EN 1993-1-8, for a hollow section's face")
        return let("kp", least(1 - squash**2, chord), "", "reduction for the column's axial force")


class WeldedFace:
    """Under flanges or plates of the yield stress fy. A stiffened web has a pair, with each welded to the nearer."""

    __slots__ = ("_face", "held")

    def __init__(self, j: ColumnInputs, checks: Checks, contact: Contact, fy: float) -> None:
        self._face = flat = FlatFace(j, checks, contact, min(contact.widths), j.between_flanges)
        self.held, face = [], flat.face
        for width, t in zip(contact.widths, contact.bearings, strict=True):
            share = least(10 * face.t / flat.span * (face.t * face.fy) / (t * fy), 1)
            stiff = let("be", share * width, "mm", "effective width on a bare face, EN 1993-1-8")
            self.held.append(width if flat.diaphragm else stiff)

    def check(self, actions: Actions, levers: Pair, loads: ColumnLoads) -> None:
        self._face.check(
            actions, levers, loads, actions.pulls(levers), actions.pushes(levers), self._face.pushed, _UNDER_A_FLANGE
        )


class BoltedFace:
    """A row beside a stiffener bends the face as a cantilever from it. All other rows pull on the bare face."""

    __slots__ = ("_bolt", "_face", "_pulled", "_stubs", "_unribbed")

    def __init__(self, j: ColumnInputs, checks: Checks, contact: Contact, bolt: Bolt, pattern: BoltPattern) -> None:
        # The pull spreads past the bolts on its way to a stiffener, but is no wider than its moment on it allows.
        width = let("bq", pattern.gauge + least(4 * bolt.d, pattern.gauge), "mm", "loaded width of a stiffener")
        self._face = flat = FlatFace(j, checks, contact, width, False)
        self._bolt, face, column = bolt, flat.face, j.facing
        to_wall = let("ew", (flat.span - pattern.gauge) / 2, "mm", "bolt to the wall at the face's edge")
        if to_wall <= column.r1:
            raise InputError(f"gauge puts the bolts off the flat of {face.name}")
        bolt.edges(face.name, face.t, face.fy, pattern.depths[TOP][0] - pattern.top if j.column_ends else None, None)
        if j.is_box:
            checks.rule("Nuts can be reached", clauses.PRACTICE, j.nuts_reachable, _SHUT_IN, OTHER_MEMBERS)
            if j.nuts_reachable:
                checks.warn("Show the open end or the hand hole. Blind bolts must be as strong as those checked.")
        elif j.between_flanges:
            # The beam itself goes in between the column's flanges, however narrow its cleats are.
            widest, remedy = max(pattern.width, j.beam.B), "use a narrower joint or beam"
            checks.at_most("Fit on the column web", clauses.PRACTICE, widest, face.width, remedy)
        self._pulled, self._unribbed, self._stubs, room = [], [], [], to_wall - column.r1
        for side in (TOP, BOTTOM):
            depths, level = pattern.depths[side], pattern.levels[side]
            self._pulled.append(self._patch(side, pattern.gauge, depths))
            stubs, others, cures = [], [], LIGHTER_ROWS | MORE_ROWS_AT[side] | HAUNCH
            for number, depth in enumerate(depths):
                stub = None
                if flat.diaphragm and (number == 0 or depths[number - 1] < level):
                    m = let("lv", abs(depth - level) - flat.diaphragm.reach, "mm", "bolt to the stiffener's weld")
                    be = cantilever_length(m, pattern.edge, pattern.gauge, to_wall)
                    stub = TStub(bolt, "Stiffened face", face.t, face.fy, m, pattern.edge, be, cures)
                    room = min(room, m)
                else:
                    others.append(depth)
                stubs.append(stub)
            self._stubs.append(stubs)
            self._unribbed.append(self._patch(side, pattern.gauge, others) if others else self._pulled[side])
        check_clearance(bolt, "the column's root and ribs", room)
        check_spanner_room(bolt, "the column", to_wall)

    def _patch(self, side: int, gauge: float, depths: Sequence[float]) -> float:
        face = self._face.face
        fans = let("Ffan", 2 * len(depths) * (PI * face.t**2) * face.fy / GAMMA_M0, "kN", "a fan round each bolt")
        return least(self._face.patch(side, gauge, depths[-1] - depths[0]), fans)

    def check(
        self, forces: Sequence[RowForces], pushes: FlangeForces, actions: Actions, levers: Pair, loads: ColumnLoads
    ) -> float:
        """Gives the greatest bolt tension with prying."""
        totals, unribbed, ribbed = [0.0, 0.0], [0.0, 0.0], []
        for side, on_rows in forces:
            for number, Te in enumerate(on_rows):
                totals[side] = totals[side] + 2 * Te
                stub = self._stubs[side][number]
                if stub:
                    ribbed.append((stub, Te))
                else:
                    unribbed[side] = unribbed[side] + 2 * Te
        pulls = [FlangeForce(side, let("Fb", totals[side], "kN", "pull of the rows")) for side in (TOP, BOTTOM)]
        ratio = max(unribbed[TOP] / self._unribbed[TOP], unribbed[BOTTOM] / self._unribbed[BOTTOM])
        ratio = let("Uf", ratio, "", "rows on the bare face")
        cures = _UNDER_ROWS[forces[0].side] | _UNDER_ROWS[forces[-1].side]
        self._face.check(actions, levers, loads, pulls, pushes, self._pulled, cures, ratio)
        j = self._face.j
        if j.on_web and self._face.diaphragm and (loads.opposite_moment or j.opposite_beam):
            remedy = "leave out the stiffeners, which stand where the far beam's plate must lie"
            self._face.checks.rule("Room for the far beam", clauses.PRACTICE, False, remedy)
        return check_stubs(ribbed) if ribbed else 0
