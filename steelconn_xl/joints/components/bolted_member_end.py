"""The end of an angle, a channel or a tee, or of a pair with one on each face, bolted to a gusset."""

from typing import NamedTuple

from ...errors import InputError
from ...is800 import bolt_layout, clauses, tension
from ...is800.materials import GAMMA_M1, Steel
from ...mechanics.bolt_group import BoltGrid
from ...mechanics.shapes import Section
from ...working import greatest, least, let
from ..base.checks import Checks
from ..base.cures import LARGER_BLOCK, MORE_MEMBER_BEARING, MORE_NET_SECTION
from .angles import Legs
from .bolt_blocks import block_shear
from .bolted_end import BoltedEnd, GussetPlate, Ply
from .bolts import Bolt, BoltInputs
from .profiles import connected_area, face_thickness, outstand_count, outstand_thickness, outstanding_area, widths
from .tapers import flange_at_bolts

# Cl. 10.12, on the force in the outstanding part: for the lug with its joint to the gusset, then to the member.
_LUG_FACTORS = {"angle": (1.2, 1.4), "channel": (1.1, 1.2)}


class Member(NamedTuple):
    """One section as it lies on the gusset, with its bolts.

    `mark` runs from the heel to the nearest line of bolts, and `edge` from the toe of an angle or a tee. The heel of a
    tee is the far face of its stem.
    """

    section: Section
    steel: Steel
    sides: Legs
    mark: float
    edge: float | None

    @property
    def face(self) -> float:
        return self.sides.connected

    @property
    def outstand(self) -> float:
        return self.sides.outstanding

    @property
    def wings(self) -> int:
        """The number of its outstanding parts."""
        return outstand_count(self.section)


def place_member(
    section: Section, steel: Steel, connected_leg: str | None, grid: BoltGrid, edge: float | None, suffix: str = ""
) -> Member:
    """The bolts are `edge` from the toe of an angle, or centred on the web of a channel or the flange of a tee.

    `suffix` ends the names of this member's inputs.
    """
    if section.shape != "angle" and (edge is not None or connected_leg is not None):
        part, names = "flange" if section.shape == "tee" else "web", f"edge_distance{suffix} and connected_leg{suffix}"
        raise InputError(f"a {section.shape}'s bolts are centred on its {part}; leave {names} blank")
    sides = widths(section, connected_leg, f"connected_leg{suffix}")
    if section.shape == "channel":
        mark = let("g1", (section.D - grid.width) / 2, "mm", "from the heel to the bolts")
        return Member(section, steel, sides, mark, None)
    if section.shape == "tee":
        if grid.columns != 2:
            raise InputError(f"a tee has a line of bolts on each side of its stem; make columns{suffix} 2")
        mark = let("g1", (grid.width + section.tw) / 2, "mm", "from the far face of the stem to the bolts")
        return Member(section, steel, sides, mark, let("et", (section.B - grid.width) / 2, "mm", "from each toe"))
    if edge is None:
        raise InputError(
            f"edge_distance{suffix} is blank; an angle needs it, from its toe to the nearest line of bolts"
        )
    return Member(section, steel, sides, let("g1", sides.connected - edge - grid.width, "mm", "back mark"), edge)


def room_at_heel(d: float, pretensioned: bool, t: float, root: float) -> float:
    """The least back mark: the washer sits clear of the root, and a spanner clears the outstanding part."""
    return let("gmin", t + greatest(root + d, bolt_layout.spanner_room(d, pretensioned)), "mm", "washer and spanner")


def check_heel(bolt: Bolt, mark: float, t: float, root: float) -> None:
    """The bolts lie `mark` from the heel of an outstanding part t thick."""
    if mark - bolt.hole_across / 2 <= t:
        raise InputError(
            f"{bolt.name.lower()} holes {mark:g} mm from the heel cut the outstanding part; "
            "reduce the edge distance or the gauge"
        )
    room, remedy = (
        room_at_heel(bolt.d, bolt.pretensioned, t, root),
        "move the bolts from the heel, or use a wider section",
    )
    bolt.checks.at_least(f"{bolt.name} room at the heel", clauses.PRACTICE, mark, room, remedy)


class Lug(NamedTuple):
    """An angle heel to heel with each outstanding part, long leg on the gusset, with one line of bolts in each leg."""

    angle: Section
    to_gusset: BoltGrid
    to_member: BoltGrid
    edge: float


class BoltedMemberEnd(BoltedEnd):
    """The bolts, the member and the gusset, with any lugs."""

    def __init__(
        self,
        checks: Checks,
        j: BoltInputs,
        member: Member,
        grid: BoltGrid,
        end: float,
        gusset: GussetPlate,
        lug: Lug | None = None,
        prefix: str = "",
    ) -> None:
        super().__init__(checks, j, grid, end, prefix)
        section, steel = member.section, member.steel
        count, t, fy, fu = section.count, face_thickness(section), steel.fy(max(section.tf, section.tw)), steel.fu
        self.member_yield = tension.yield_strength(fy, count * section.A)
        outer_share = _outer_share(member) if lug else 0
        share = 1 - outer_share

        at_bolts = flange_at_bolts(section, t, grid.width) if section.shape == "tee" else t
        self._ply = Ply("the member", t, count, steel, member.edge, at_bolts=at_bolts)
        self.bolt = bolt = self._on_gusset("Bolt", self._ply, grid, gusset, share, cures=MORE_MEMBER_BEARING)
        check_heel(bolt, member.mark, outstand_thickness(section), section.r1)
        if section.shape == "tee" and section.slope:
            checks.warn(f"The flange of {section.name} slopes, so its bolts need tapered washers.")
        holes = count * grid.columns * bolt.hole_across * t
        self._add_member("Member yield", clauses.GROSS_YIELD, self.member_yield, "use a heavier section")
        if lug:
            net = count * (section.A - member.wings * bolt.hole_across * section.tf) - holes
            self.member_rupture = tension.rupture_strength(fu, let("An", net, "mm²", "net area"))
            clause, remedy = clauses.LUG_ANGLES, "use a heavier section"
        else:
            self.member_rupture = shear_lag_rupture(member, grid, fy, holes)
            clause = clauses.ANGLE_RUPTURE if section.shape == "angle" else clauses.SECTION_RUPTURE
            remedy = "use a longer joint or a heavier section"
        self._add_member("Member rupture", clause, self.member_rupture, remedy, MORE_NET_SECTION)
        block = block_shear(bolt, grid, count * t, fy, fu, end, _free_edges(member))
        remedy = "spread the bolts, or use a thicker section"
        self._add("Member block shear", clauses.BLOCK_SHEAR, share, block, remedy, LARGER_BLOCK)
        footprint = grid
        if lug:
            self._gusset_block("Gusset block shear at the member's bolts", grid, gusset, share)
            footprint = self._add_lugs(lug, member, grid, gusset, outer_share)
        self.gusset = self._add_gusset(footprint, gusset)

    def _add_lugs(self, lug: Lug, member: Member, grid: BoltGrid, gusset: GussetPlate, outer_share: float) -> BoltGrid:
        """It gives a grid that stands for all the bolts in the gusset, with the shorter of their two lengths."""
        section, angle, end, steel = member.section, lug.angle, self._end, member.steel
        lugs, t, tf, fy, fu = section.count * member.wings, angle.t, section.tf, steel.fy(angle.t), steel.fu
        to_gusset, to_member = (factor * outer_share for factor in _LUG_FACTORS[section.shape])
        remedy, name = "use a heavier lug, or spread its bolts", f"{self._prefix}Lug"
        self._checks.at_least(f"{name} fasteners", clauses.LUG_ANGLES, lug.to_gusset.count, 2, "use two or more", "")

        foot_ply = Ply("the lug", t, section.count, steel, lug.edge)
        foot = self._on_gusset("Lug-to-gusset bolt", foot_ply, lug.to_gusset, gusset, to_gusset, member.wings)
        mark = let("gl", angle.D - lug.edge, "mm", "back mark of the lug")
        check_heel(foot, mark, t, angle.r1)
        An = let("An", lugs * (angle.A - 2 * foot.hole_across * t), "mm²", "lugs, with a hole in each leg")
        self._add("Lug yield", clauses.GROSS_YIELD, to_gusset, tension.yield_strength(fy, lugs * angle.A), remedy)
        self._add(
            "Lug rupture",
            clauses.PLATE_RUPTURE,
            to_gusset,
            tension.rupture_strength(fu, An),
            remedy,
            cures=MORE_NET_SECTION,
        )
        block = block_shear(foot, lug.to_gusset, lugs * t, fy, fu, end, (lug.edge,))
        self._add("Lug block shear at the gusset", clauses.BLOCK_SHEAR, to_gusset, block, remedy, cures=LARGER_BLOCK)

        line, thinner = lug.to_member, least(t, tf)
        tie = Bolt(self._checks, self._j, t + tf, 1, line.height, name=f"{name}-to-member bolt", one_way=True)
        height = let("hl", least(member.outstand, angle.B) - lug.edge, "mm", "from the gusset to the lug's upper bolts")
        check_heel(tie, height, greatest(t, section.tw), greatest(angle.r1, section.r1))
        for part, thickness, leg in (("lug", t, angle.B), ("member", tf, member.outstand)):
            ply, edge, fy = f"the {part}", leg - height, steel.fy(thickness)
            tie.edges(ply, thickness, fy, None, edge, rolled_edge=True)
            tie.bears_on(ply, thickness, fu, end, line.pitch)
            block = block_shear(tie, line, lugs * thickness, fy, fu, end, (edge,))
            self._add(
                f"Block shear of {ply}'s outstanding part",
                clauses.BLOCK_SHEAR,
                to_member,
                block,
                remedy,
                cures=LARGER_BLOCK,
            )
        self._add_group(tie, line, lugs * line.count, to_member, thinner, thinner)

        lines = grid.columns + member.wings
        spread = let("bl", grid.width + member.wings * (member.mark + mark), "mm", "across all bolts in the gusset")
        return BoltGrid(min(grid.rows, lug.to_gusset.rows), lines, lug.to_gusset.pitch, spread / (lines - 1))


def _outer_share(member: Member) -> float:
    Agc, Ago = connected_area(member.section, member.sides), outstanding_area(member.section, member.sides)
    return let("ko", Ago / (Agc + Ago), "", "share of the outstanding part")


def _free_edges(member: Member) -> tuple[float, ...]:
    if member.edge is None:
        return ()
    return (member.edge, member.edge) if member.section.shape == "tee" else (member.edge,)


def shear_lag_rupture(member: Member, grid: BoltGrid, fy: float, holes: float) -> float:
    """Cl. 6.3.3 or 6.3.4. `holes` is the area lost at one row of bolts."""
    section, w, fu = member.section, member.outstand, member.steel.fu
    Anc = let("Anc", connected_area(section, member.sides) - holes, "mm²", "net of holes")
    Ago, t = outstanding_area(section, member.sides), face_thickness(section)
    bs = let("bs", w + member.mark - t, "mm", "shear lag width")
    Lc = let("Lc", grid.height, "mm", "length of the connection")
    rupture = tension.angle_rupture_strength(fy, fu, Anc, Ago, w, t, bs, Lc)
    if grid.rows > 1:
        return rupture
    # One row has no length to set β by, so the clause's first-sizing rule, α = 0.6, also holds.
    return let("Tdn", least(rupture, 0.6 * (Anc + Ago) * fu / GAMMA_M1), "kN", "rupture at a single row")
