"""The two legs of a web cleat, each bolted or welded.

The pin lies somewhere between the legs, so each is checked for the moment of the shear about the heel.
"""

from typing import Protocol

from ....errors import InputError
from ....is800 import bolts, clauses, members
from ....mechanics.bolt_group import BoltGrid
from ....mechanics.weld_group import WeldGroup, horizontal, vertical
from ....working import greatest, hypot, least, let
from ...base.cures import STRONGER_PLATE, STRONGER_WELD
from ...components.bolt_blocks import block_strength
from ...components.bolt_prying import TStub
from ...components.bolts import Bolt
from ...components.fillets import Fillet
from ...components.sideways import Sideways
from .beam_end import BeamEnd
from .buckling import Buckling
from .cleats import CleatInputs
from .cures import DEEPER_JOINT, OTHER_CLEAT, OTHER_SUPPORT_BOLTS
from .face import room_to_weld
from .face_bolts import SPREAD, FaceBolts, FaceLegs, flange_stub
from .fittings import WEB_BLOCK, Fitting, WebBolts, check_blocks, check_room
from .rotation import warn_if_weld_is_brittle
from .support import Patch, Support, plate_moment

_LARGER_WELD = "use a larger weld or longer cleats"
_THICKER = "use a thicker cleat"


class BeamLeg(Protocol):
    """`lever` runs from the face of the support to the centre of the fasteners."""

    lever: float

    def check(self, V: float, axial: float, side: Sideways | None) -> None: ...


class SupportLeg(Protocol):
    """`lever` runs from the line of the shear to the centre of one cleat's fasteners.

    `across` is the sideways force, and `weak` the moment in plan.
    """

    lever: float

    def check(self, V: float, axial: float, opposite: float, across: float, weak: float) -> None: ...


def _fillet(j: CleatInputs, cleats: Fitting, t: float, fu: float, name: str) -> Fillet:
    fillet = Fillet(cleats.checks, j.weld_size, j.weld_stress(least(cleats.fu, fu)), cleats.t, t, name)
    fillet.along_edge(cleats.t, "rounded")
    warn_if_weld_is_brittle(cleats.checks, j.weld_size, min(cleats.t, t, j.beam.tw))
    return fillet


class BoltedBeamLeg:
    def __init__(self, j: CleatInputs, beam: BeamEnd, cleats: Fitting, leg: float) -> None:
        rows, offset = j.rows, j.bolt_offset
        grid = BoltGrid(rows, j.columns or 1, j.pitch, j.gauge)
        toe = let("e2", leg - offset - grid.width, "mm", "last bolts to the toe")
        self._bolts = WebBolts(j, beam, cleats, grid, offset, toe, "Web bolt", rolled_edge=True)
        check_room(self._bolts.bolt, "the cleat", offset - cleats.t, j.cleat.r1, OTHER_CLEAT)
        if j.support_fixing == "bolted":
            # The rows are level, so the bolts that go in last must pass the nuts of the others.
            beam.checks.at_least(
                "Bolts of one leg clear those of the other",
                clauses.PRACTICE,
                greatest(offset, j.back_mark) - cleats.t,
                2 * j.bolt_diameter,
                "move the bolts of one leg away from the heel",
                cures=OTHER_CLEAT,
            )
        self.lever, self._buckling = self._bolts.lever, Buckling(cleats, offset, beam.beam.tw)

    def check(self, V: float, axial: float, side: Sideways | None) -> None:
        M = let("Mw", V * self.lever, "kN·m", "moment on the web bolts, from all the cleats")
        self._bolts.check(V, abs(axial), M, side)
        self._buckling.check(axial, M, side.moment_at(self.lever) if side else 0)


class WeldedBeamLeg:
    """A weld down the toe, and along the top and bottom as far as the end of the beam."""

    def __init__(self, j: CleatInputs, beam: BeamEnd, cleats: Fitting, leg: float) -> None:
        tw, h, self._checks, self._count = beam.beam.tw, cleats.height, beam.checks, cleats.plies
        self._cleats = cleats
        fillet = self._fillet = _fillet(j, cleats, tw, beam.fu, "Web weld")
        lap = let("Lo", leg - j.gap, "mm", "lap of the cleat on the web")
        run = let("Lw", lap - fillet.size, "mm", "effective length of the top and the bottom weld")
        if run <= 0:
            raise InputError(
                f"gap = {j.gap:g}: leaves no room to weld a leg of {leg:g} mm to the beam", cures=OTHER_CLEAT
            )
        ends = [horizontal(run, leg - run / 2, y) for y in (h / 2, -h / 2)]
        self._group = WeldGroup([vertical(h, leg), *ends])
        self.lever, self._strength = self._group.x, fillet.long_joint_factor(h) * fillet.fwd
        self._buckling = Buckling(cleats, self.lever, tw)
        self._web_flow = members.shear_flow_strength(beam.fy, tw)
        self._lap, self._block = lap, None
        self._axial_block = block_strength(tw, beam.fy, beam.fu, (2 * lap, 2 * lap), (h, h), "round the welds")
        if beam.notch_margins:
            Lv = let("Lv", h + min(beam.notch_margins), "mm", "notch to the far weld")
            self._block = block_strength(tw, beam.fy, beam.fu, (Lv, Lv), (lap, lap), "out to the notch")
            paths = [block_strength(tw, beam.fy, beam.fu, (lap, lap), (Lv, Lv), "out to the notch")]
            if beam.top and beam.bottom:
                paths.append(block_strength(tw, beam.fy, beam.fu, (0, 0), (beam.depth, beam.depth), "straight across"))
            self._axial_block = let("Tdb", least(self._axial_block, *paths), "kN", "weakest block")

    def check(self, V: float, axial: float, side: Sideways | None) -> None:
        checks, N = self._checks, abs(axial)
        # An upward reaction at the heel, to the left of the welds, turns them clockwise.
        flow = self._group.worst_shear(N, V, -V * self.lever)
        weak = side.moment_at(self.lever) if side else 0
        normal = 0.0
        if side:
            lifted = side.force + 2 * weak / self._lap
            normal = let("qn", lifted / self._cleats.height, "N/mm", "the sideways forces, all on one toe weld")
        stress = self._fillet.stress(normal, flow / self._count)
        checks.strength(
            "Web weld stress", clauses.FILLET_STRENGTH, stress, self._strength, _LARGER_WELD, "MPa", cures=STRONGER_WELD
        )
        remedy = "use longer or wider cleats, or a heavier beam"
        checks.strength(
            "Beam web at the welds",
            clauses.SHEAR,
            flow,
            self._web_flow,
            remedy,
            "N/mm",
            cures=DEEPER_JOINT | OTHER_CLEAT,
        )
        check_blocks(checks, "Beam block shear", V, self._block, N, self._axial_block, remedy, cures=WEB_BLOCK)
        if axial < 0:
            M = let("Mw", V * self.lever, "kN·m", "moment on the web welds")
            self._buckling.check(axial, M, weak)


class BoltedSupportLeg:
    def __init__(self, j: CleatInputs, support: Support, cleats: Fitting, leg: float) -> None:
        rows, mark = j.rows, j.back_mark
        line, tw, self._cleats = BoltGrid(rows, 1, j.pitch, None), j.beam.tw, cleats
        bolt = Bolt(
            cleats.checks,
            j,
            cleats.t + support.t,
            joint_length=line.height,
            name="Support bolt",
            cures=OTHER_SUPPORT_BOLTS,
        )
        self._toe = let("e3", leg - mark, "mm", "bolts to the toe")
        self._legs = FaceLegs(
            bolt, cleats, support, line, self._toe, "Support leg", rolled=True, rows_checked=j.beam_fixing == "bolted"
        )
        gauge = let("gc", 2 * mark + tw, "mm", "twice the distance of the bolts from the beam's centre line")
        self._bolts = FaceBolts(bolt, support, line, cleats.plies, gauge, cleats.height, self._toe)
        check_room(bolt, "the cleat", mark - cleats.t, j.cleat.r1, OTHER_CLEAT)
        support.hold(2 * leg + tw, bolted=True)
        self._mark, self._far_rows = mark, j.opposite_rows
        self.lever = let("es", mark if cleats.plies == 2 else mark + tw / 2, "mm", "eccentricity on the support leg")
        self._lv = mark - cleats.t - j.cleat.r / 2
        self._stub: TStub | None = None

    def _with_prying(self, pull: float, V: float) -> float:
        bolt, cleats, line = self._bolts.bolt, self._cleats, self._bolts.line
        t, fy, share = cleats.t, cleats.hinge_stress(V), least(cleats.height / line.rows, line.pitch)
        if cleats.plies == 2:
            if self._stub is None or self._stub.fy is not fy:
                lv = let("lv", self._lv, "mm", "bolt to half the root of the cleat")
                self._stub = flange_stub(bolt, "Cleat leg", t, fy, lv, self._bolts.contact, share, cures=STRONGER_PLATE)
            return self._stub.check(pull)
        # Nothing holds the heel of a lone cleat against turning, so its only hinge is at the bolts.
        strength = let("Tp", least(share, SPREAD * self.lever) * plate_moment(fy, t) / self.lever, "kN", "one hinge")
        cleats.checks.strength("Cleat leg bending", clauses.PRYING, pull, strength, _THICKER, cures=STRONGER_PLATE)
        le = bolts.prying_lever(self._bolts.contact, t, fy, bolts.proof_stress(bolt.fub), bolt.pretensioned)
        return let("Tb", pull * (1 + self.lever / le), "kN", "bolt tension, levered about the toe")

    def check(self, V: float, axial: float, opposite: float, across: float, weak: float) -> None:
        group, each = self._bolts, let("Va", V / self._cleats.plies, "kN", "shear on one cleat")
        couple = 0.0
        if weak:
            arm = self.lever if self._cleats.plies == 2 else least(self._mark, group.contact)
            couple = let("Nw", weak / arm, "kN", "pull that loads a line of bolts as much")
        pull = let("Te", (axial + couple) / group.count, "kN", "pull on one bolt") if axial + couple > 0 else 0
        force = group.line.worst(across / self._cleats.plies, each, each * self.lever)
        group.check(V, opposite, force, pull, self._with_prying(pull, V) if pull else 0)
        self._legs.check(V)
        group.check_axial(axial, couple, self._far_rows)


class WeldedSupportLeg:
    """A pair is welded down its toes, which leaves it free to flex. A lone cleat is welded down its heel as well."""

    def __init__(self, j: CleatInputs, support: Support, cleats: Fitting, leg: float) -> None:
        tw, h, self._cleats, self._support, self._leg = j.beam.tw, cleats.height, cleats, support, leg
        fillet = self._fillet = _fillet(j, cleats, support.t, support.fu, "Support weld")
        self._Lw, self._strength = fillet.run(h, "Support weld"), fillet.long_joint_factor(h) * fillet.fwd
        self._width = let("bc", 2 * leg + tw, "mm", "twice the distance of the toe from the beam's centre line")
        support.hold(self._width + 2 * room_to_weld(j, fillet.size))
        self._local_shear = support.shear_strength(h)
        self._group = None
        self.lever = let("es", leg if cleats.plies == 2 else (leg + tw) / 2, "mm", "eccentricity on the support leg")
        if cleats.plies == 1:
            self._group = WeldGroup([vertical(self._Lw, -leg / 2), vertical(self._Lw, leg / 2)])
            cleats.checks.at_least("Gap clears the weld", clauses.PRACTICE, j.gap, fillet.size, "widen the gap")

    def check(self, V: float, axial: float, opposite: float, across: float, weak: float) -> None:
        cleats, support, Lw = self._cleats, self._support, self._Lw
        couple = let("Nw", weak / self._leg, "kN", "pull that loads a weld as much") if weak else 0
        N, pull = abs(axial) + couple, max(axial + couple, 0)
        checks, h = cleats.checks, cleats.height
        if self._group:
            My = abs(axial) * self.lever + weak
            stress = self._fillet.group_stress(self._group, across, V, V * self.lever, abs(axial), My=My)
        else:
            twist = 1.8 * V * self.lever / Lw**2 + across / (2 * Lw)
            twist = let("qx", twist, "N/mm", "Blodgett: a sixth of each cleat bears on the web")
            shear = let("qw", hypot(twist, V / (2 * Lw)), "N/mm", "shear on the weld")
            stress = self._fillet.stress(N / (2 * Lw), shear)
            if pull:
                # A lone fillet takes no moment about its own line (cl. 10.5.1.3), so the only hinge is at the root.
                strength = 2 * h * plate_moment(cleats.hinge_stress(V), cleats.t) / (self._leg - cleats.t)
                checks.strength(
                    "Cleat leg bending",
                    clauses.PRACTICE,
                    pull,
                    let("Tp", strength, "kN", "one hinge"),
                    _THICKER,
                    cures=STRONGER_PLATE,
                )
        checks.strength(
            "Support weld stress",
            clauses.FILLET_COMBINED,
            stress,
            self._strength,
            _LARGER_WELD,
            "MPa",
            cures=STRONGER_WELD,
        )
        support.check_shear(support.total_shear(V, opposite), self._local_shear)
        support.check_welded_pull(pull, h, self._width)
        force = support.unpassed(abs(axial)) + couple
        if force:
            # A lone cleat is a line on a web, but its toe may be at the free edge of a channel's flange.
            at_toes = axial >= 0 and (support.on_channel_flange or not self._group)
            patch = Patch(h, self._width if at_toes else 0)
            support.check_normal(force, force if axial < 0 else couple, patch)
