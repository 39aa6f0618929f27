"""The bolts or welds of one member of a truss node.

A member's end is checked as in any other joint. What is added here is a force across the member, a moment, and the
chord that has no end.
"""

from functools import cached_property

from ....errors import InputError
from ....is800 import clauses, members, tension, welds
from ....is800.materials import GAMMA_M0
from ....mechanics.polygons import Point, crossing
from ....mechanics.weld_group import WeldGroup, horizontal
from ....working import given, greatest, hypot, least, let, sqrt
from ...base.checks import Checks
from ...base.cures import (
    LONGER_WELD,
    MORE_NET_SECTION,
    STRONGER_BOLTS,
    STRONGER_GUSSET,
    STRONGER_WELD,
    THICKER_GUSSET,
    WIDER_GUSSET,
)
from ...components.axial import Gusset, whitmore_width
from ...components.bolted_end import BoltedEnd, GussetPlate
from ...components.bolted_member_end import BoltedMemberEnd, check_heel, shear_lag_rupture
from ...components.bolts import Bolt
from ...components.end_tee import EndTee, TeePlates
from ...components.fillets import Fillet
from ...components.profiles import axes, face_thickness, is_hollow, outstand_thickness, plate_steel
from ...components.tacks import Tacks
from ...components.tapers import flange_at_bolts
from ...components.welded_member_end import (
    WeldedMemberEnd,
    check_edges,
    check_slot,
    lapped_rupture,
    slot_area,
    slotted_rupture,
    welded_faces,
)
from .inputs import TrussNode
from .layout import Arm, BoltedArm, WeldedArm


class Fixing:
    """Making one writes its detailing rules.

    `hole_area` is what the member loses at a row of bolts or at its slots, and `rupture` is its strength under a force
    that enters it here.
    """

    hole_area: float = 0
    rupture: float

    def __init__(self, j: TrussNode, checks: Checks, arm: Arm) -> None:
        self.j, self.checks, self.arm, self.prefix = j, checks, arm, f"{arm.name}: "
        section, n = arm.section, arm.number
        self.gusset_steel = j.support_steel or plate_steel(j.steel)
        self.fy = arm.steel.fy(greatest(section.tf, section.tw))
        self.member_yield = tension.yield_strength(self.fy, section.count * section.A)
        pitch, length = getattr(j, f"tack_pitch_{n}"), getattr(j, f"member_length_{n}")
        self.tacks = Tacks(checks, section, j.support_thickness, pitch, length, self.prefix)

    def check_end(self, force: float, compression: bool) -> None:
        """The end of a member, under the size of its axial force."""
        raise NotImplementedError

    def check_group(self, along: float, across: float, moment: float, compression: bool) -> None:
        """The fasteners, under the sizes of forces in the plane of the gusset."""
        raise NotImplementedError

    @cached_property
    def inertia(self) -> float:
        """The member's second moment in the plane of the truss."""
        return axes(self.arm.section, self.arm.sides, self.j.support_thickness).inertia_in

    @cached_property
    def bending_strength(self) -> float:
        width, _, cg = self.arm.sides
        return members.bending_strength(self.fy, let("Ze", self.inertia / (width - cg), "mm³", "at the toe"))


class BoltedFixing(Fixing):
    arm: BoltedArm

    def __init__(self, j: TrussNode, checks: Checks, arm: BoltedArm, gusset: list[Point], free_length: float) -> None:
        super().__init__(j, checks, arm)
        section = arm.section
        if arm.through:
            assert arm.member
            self.bolt = self._chord_bolts()
            low, high = crossing(gusset, arm.at(0, arm.first_line), arm.direction)
            length = given("Lg", high - low, "mm", "length of gusset along the chord's bolts, as drawn")
            Avn = let("Avn", (length - arm.grid.rows * self.bolt.hole_along) * j.support_thickness, "mm²", "net area")
            self._gusset_rupture = members.shear_rupture_strength(self.gusset_steel.fu, Avn)
            self.hole_area = section.count * arm.grid.columns * self.bolt.hole_across * face_thickness(section)
            self.rupture = shear_lag_rupture(arm.member, arm.grid, self.fy, self.hole_area)
        else:
            plate = GussetPlate(j.support_thickness, self.gusset_steel, arm.gusset_width(gusset), free_length)
            self._end = self._bolted_end(plate, gusset)
            self.bolt, self.rupture = self._end.bolt, self._end.member_rupture

    def _bolted_end(self, plate: GussetPlate, gusset: list[Point]) -> BoltedEnd:
        j, arm, checks = self.j, self.arm, self.checks
        if arm.member:
            return BoltedMemberEnd(checks, j, arm.member, arm.grid, arm.inset, plate, prefix=self.prefix)
        if j.tee_thickness is None or j.cap_thickness is None:
            raise InputError("a bolted tube ends in a tee, so give tee_thickness and cap_thickness")
        gap = given("gc", arm.cap_gap(gusset), "mm", "from the last end distance to the cap, as drawn")
        tee = TeePlates(j.tee_thickness, j.cap_thickness, self.gusset_steel, gap)
        fillet = None
        if arm.size:
            fwd = j.weld_stress(min(arm.steel.fu, self.gusset_steel.fu))
            fillet = Fillet(checks, arm.size, fwd, arm.section.t, tee.cap, f"{self.prefix}Cap weld")
        return EndTee(
            checks, j, arm.section, arm.sides, arm.steel, tee, arm.grid, arm.inset, plate, fillet, self.prefix
        )

    def _chord_bolts(self) -> Bolt:
        j, arm, grid, section = self.j, self.arm, self.arm.grid, self.arm.section
        assert arm.member
        t, tg, count = face_thickness(section), j.support_thickness, section.count
        grip, thinnest = let("lg", count * t + tg, "mm", "grip"), least(t, tg)
        bolt = Bolt(self.checks, j, grip, count, grid.height, name=f"{self.prefix}Bolt")
        check_heel(bolt, arm.member.mark, outstand_thickness(section), section.r1)
        bolt.edges("the member", t, self.fy, None, arm.edge, rolled_edge=True, thinnest=thinnest)
        bolt.edges("the gusset", tg, self.gusset_steel.fy(tg), arm.inset, None)
        bolt.spacing(thinnest, grid.pitch, grid.gauge)
        bolt.edge_line(t if count == 2 else thinnest, grid.pitch)
        bolt.pitch_along_stress(thinnest, grid.pitch, compression=False)
        in_member, in_gusset = self._bearing_plies()
        bolt.bears_on(*in_member)
        bolt.bears_on(*in_gusset, cures=THICKER_GUSSET)
        return bolt

    def _bearing_plies(self) -> list[tuple[str, float, float, float | None, float | None]]:
        """Each ply with its thickness, fu, and the least distances to an edge and to a hole in any direction."""
        j, arm, gusset_fu = self.j, self.arm, self.gusset_steel.fu
        spacings = [spacing for spacing in (arm.grid.pitch, arm.grid.gauge) if spacing]
        spacing = least(*spacings) if spacings else None
        edge = arm.edge if arm.through else least(arm.edge or arm.inset, arm.inset)
        t = arm.section.count * face_thickness(arm.section) if arm.member else j.tee_thickness or 0
        if arm.member and arm.section.shape == "tee":
            t = arm.section.count * flange_at_bolts(arm.section, arm.section.tf, arm.grid.width)
        return [
            ("the member", t, arm.steel.fu if arm.member else gusset_fu, edge, spacing),
            ("the gusset", j.support_thickness, gusset_fu, arm.inset, spacing),
        ]

    @cached_property
    def _value_any_way(self) -> float:
        bearing = [self.bolt.bearing_strength(*ply[1:]) for ply in self._bearing_plies()]
        return let("Vdb", least(self.bolt.value, *bearing), "kN", "value of one bolt in any direction")

    def check_end(self, force: float, compression: bool) -> None:
        self._end.check(force, compression)

    def check_group(self, along: float, across: float, moment: float, compression: bool) -> None:
        arm, strength = self.arm, self.checks.strength
        worst = arm.grid.worst(across, along, moment)
        if not arm.through:
            name, remedy = f"{self.bolt.name} force with moment", "use more bolts, or bring the axes to one point"
            cures = STRONGER_BOLTS | THICKER_GUSSET
            strength(name, clauses.GROUP_IN_PLANE, worst, self._value_any_way, remedy, cures=cures)
            if isinstance(self._end, EndTee):
                self._end.check_moment(along, moment, compression)
            return
        self.bolt.check_shear(worst)
        force, remedy = let("R", hypot(along, across), "kN", "resultant"), "use a thicker gusset or a longer pitch"
        name, cures = f"{self.prefix}Gusset rupture along the bolts", STRONGER_GUSSET | MORE_NET_SECTION
        strength(name, clauses.SHEAR, force, self._gusset_rupture, remedy, cures=cures)
        if compression:
            thinnest = least(face_thickness(arm.section), self.j.support_thickness)
            self.bolt.pitch_along_stress(thinnest, arm.grid.pitch, True)


class WeldedFixing(Fixing):
    arm: WeldedArm

    def __init__(self, j: TrussNode, checks: Checks, arm: WeldedArm, gusset: list[Point], free_length: float) -> None:
        super().__init__(j, checks, arm)
        section, tg, steel, prefix = arm.section, j.support_thickness, self.gusset_steel, self.prefix
        self._fillet = fillet = None
        if arm.size:
            fwd, t = j.weld_stress(min(arm.steel.fu, steel.fu)), face_thickness(section)
            # A channel's side welds run along its flanges.
            parts = (least(t, tg), greatest(section.tf, tg)) if section.shape == "channel" else (t, tg)
            self._fillet = fillet = Fillet(checks, arm.size, fwd, *parts, f"{prefix}Weld")
        if j.gusset_margin is not None:
            name, remedy = f"{prefix}Room for the side welds", "increase gusset_margin"
            checks.at_least(name, clauses.PRACTICE, j.gusset_margin, arm.size, remedy, cures=WIDER_GUSSET)
        if arm.through:
            self._fix_chord()
            return
        self._end = WeldedMemberEnd(
            checks, fillet, section, arm.sides, arm.steel, arm.laid, tg, steel, j.balanced, j.slot_closed, prefix
        )
        self.rupture = self._end.member_rupture
        # The gusset holds the whole leg, whatever the last bit of its outline says.
        available = max(arm.gusset_width(gusset), arm.sides.connected)
        width = whitmore_width(arm.sides.connected, self._end.mean_length, available)
        self._gusset = Gusset(checks, steel.fy(tg), tg, width, free_length, f"{prefix}Gusset", steel.fu)

    def _fix_chord(self) -> None:
        j, arm, section = self.j, self.arm, self.arm.section
        if arm.laid.end:
            raise InputError("a through chord has no end; leave end_length_1 blank")
        if self._fillet:
            check_edges(self._fillet, section)
            self._fillet.run(arm.laid.heel, f"{self.prefix}Heel weld")
            self._fillet.run(arm.laid.toe, f"{self.prefix}Toe weld")
        length = let("Lc", (arm.laid.heel + arm.laid.toe) / 2, "mm", "length of the connection")
        if is_hollow(section):
            check_slot(self.checks, section, arm.sides, j.support_thickness, self.prefix)
            self.hole_area = slot_area(section, j.support_thickness)
            self.rupture = slotted_rupture(section, arm.sides, arm.steel.fu, self.hole_area, length)
        else:
            self.rupture = lapped_rupture(section, arm.sides, self.fy, arm.steel.fu, length)

    @cached_property
    def _group(self) -> WeldGroup:
        """The side welds on one face, with y from the heel. They start at the member's end, or centre on the node."""
        arm = self.arm
        runs = (arm.laid.heel, 0), (arm.laid.toe, arm.sides.connected)
        return WeldGroup(
            [horizontal(welds.effective_length(laid, arm.size), 0 if arm.through else laid / 2, y) for laid, y in runs]
        )

    def check_end(self, force: float, compression: bool) -> None:
        self._end.check(force)
        self._gusset.check(force, compression)

    def check_group(self, along: float, across: float, moment: float, compression: bool) -> None:
        arm, fillet, group, faces = self.arm, self._fillet, self._group, welded_faces(self.arm.section)
        unbalance = along * abs(group.y - arm.sides.cg) if self.j.balanced else 0
        T = let("T", (moment + unbalance) / faces, "kN·m", "on the welds of one face")
        Vx, Vy, torques = along / faces, across / faces, (T, -T) if T else (0,)
        if fillet:
            stress = max(fillet.group_stress(group, Vx, Vy, torque) for torque in torques)
            name = f"{self.prefix}Weld stress{'' if arm.through else ' with moment'}"
            limit, remedy = fillet.long_joint_factor(arm.lap) * fillet.fwd, "use longer or larger welds"
            self.checks.strength(name, clauses.GROUP_IN_PLANE, stress, limit, remedy, "MPa", cures=STRONGER_WELD)
        if is_hollow(arm.section):
            flow = max(shear for torque in torques for _, shear in group.flows(Vx, Vy, torque, 0, 0, 0))
            name = f"{self.prefix}Tube wall shear{'' if arm.through else ' with moment'}"
            limit = members.shear_flow_strength(self.fy, arm.section.t)
            self.checks.strength(name, clauses.SHEAR, flow, limit, "use longer welds", "N/mm", LONGER_WELD)

    def check_walls(self, across: float, moment: float, chord_force: float) -> None:
        """The two walls of a hollow chord bend where its gusset passes through them (AISC 360-10, section K1)."""
        arm, t, tg = self.arm, self.arm.section.t, self.j.support_thickness
        length, width = least(arm.laid.heel, arm.laid.toe), arm.sides.outstanding
        used = let("Uc", least(chord_force / self.member_yield, 0.95), "", "share of the chord's own strength")
        if arm.section.shape == "CHS":
            factor = let("kw", 5.5 * (1 + 0.25 * length / width) * (1 - 0.3 * used * (1 + used)), "", "one wall, AISC")
        else:
            beside = let("βw", greatest(1 - tg / width, 0.1), "", "share of the wall that is beside the gusset")
            factor = let("kw", (2 * length / width + 4 * sqrt(beside * (1 - used**2))) / beside, "", "one wall, AISC")
        strength = let("Rw", 2 * factor * t**2 * self.fy / GAMMA_M0, "kN", "both walls in bending")
        force = let("Nw", across + 4 * moment / length, "kN", "across the chord, with the moment as a force")
        name, remedy = f"{self.prefix}Tube wall bending", "use a longer gusset or a thicker chord"
        self.checks.strength(name, clauses.PRACTICE, force, strength, remedy, cures=LONGER_WELD)


def fix(j: TrussNode, checks: Checks, arm: Arm, gusset: list[Point], free_length: float) -> Fixing:
    checks.member = arm.number
    try:
        if isinstance(arm, BoltedArm):
            return BoltedFixing(j, checks, arm, gusset, free_length)
        assert isinstance(arm, WeldedArm)
        return WeldedFixing(j, checks, arm, gusset, free_length)
    except InputError as error:
        named = str(error).casefold().startswith(arm.name.casefold())
        raise InputError(str(error) if named else f"{arm.name}: {error}", error.cures) from None
