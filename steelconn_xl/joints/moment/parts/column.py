"""An I column whose flange a beam meets: its web in bearing and buckling, and what its stiffeners must take.

The flange in tension depends on what pulls it: `WeldedColumn` here, or `BoltedColumn` for rows of bolts.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....is800 import clauses, members, welds
from ....is800.materials import GAMMA_M0
from ....working import greatest, least, let
from ...base.checks import Checks
from ...base.cures import NO_CURE, OTHER_MEMBERS, Cures
from ...components.web_welds import check_web_welds
from .actions import BOTTOM, TOP, Actions, FlangeForces, Pair, worst
from .column_inputs import STIFFEN, ColumnInputs, ColumnLoads, Contact
from .cures import HAUNCH, LONGER_BEARING, LONGER_LEVER, STIFFENED_FLANGE, STIFFENED_WEB
from .panel import HEAVY_SQUASH, MAY_BE_WEAKENED, Panel
from .stiffeners import Diagonal, Stiffeners

_IN_COMPRESSION = STIFFENED_WEB | LONGER_BEARING | LONGER_LEVER | HAUNCH
_IN_TWIST = STIFFENED_WEB | OTHER_MEMBERS | HAUNCH
# EN 1993-1-8, kwc: the web weakens under a flange past this share of the column's squash load.
_HARMLESS_SQUASH = 0.7
_WORTH_A_WARNING = 1.7 - HEAVY_SQUASH


class BareLimit(NamedTuple):
    """A force that the unstiffened column can take at the TOP and at the BOTTOM flange of the beam."""

    name: str
    clause: str
    strengths: Pair
    cures: Cures
    is_of_the_web: bool = True


class Pulled(NamedTuple):
    """What the caller has found of the side in tension.

    `attracted` is the force that stiffeners draw by being stiff, `bare_ratio` the utilisation without them, and `flow`
    the greatest pull on each mm of the web's edge. `cures` would lessen what the stiffeners draw.
    """

    attracted: float = 0
    bare_ratio: float = 0
    flow: float = 0
    cures: Cures = NO_CURE


def say_if_stiffeners_are_needed(checks: Checks, bare_ratio: float) -> None:
    verdict = "Column needs stiffeners" if bare_ratio > 1 else "Column needs no stiffeners"
    checks.figure(verdict, let("Uc", bare_ratio, "", "utilisation of the column without stiffeners"), "")


class Column:
    """`loaded` is the width of flange that stiffeners would have to support."""

    __slots__ = (
        "_buckling",
        "_contact",
        "_panel",
        "_spreads",
        "_twist",
        "_unsquashed",
        "_with_stiffeners",
        "bearing",
        "checks",
        "diagonal",
        "fy",
        "j",
        "section",
        "stiffeners",
    )

    def __init__(self, j: ColumnInputs, checks: Checks, contact: Contact, loaded: float) -> None:
        self.j, self.checks, self._contact = j, checks, contact
        self.section = column = j.facing
        self.fy = fy = j.face.fy
        self.bearing, self._buckling, self._spreads = [], [], []
        for side in (TOP, BOTTOM):
            b1, n2, n1 = contact.bearings[side], 5 * (column.tf + column.r), column.D
            if side == TOP and j.column_ends:
                n2, n1 = [n / 2 + (least(n / 2, contact.overhang) if contact.overhang else 0) for n in (n2, n1)]
            n2, n1 = let("n2", n2, "mm", "spread at 1 in 2.5"), let("n1", n1, "mm", "spread at 45° to mid-depth")
            self.bearing.append(members.web_bearing_strength(fy, column.tw, b1, n2))
            self._buckling.append(members.web_buckling_strength(fy, column.tw, column.web_depth, b1, n1))
            self._spreads.append(b1 + n2)
        self._unsquashed = self._in_compression(0)
        self._twist: float | None = None
        self.stiffeners = Stiffeners(j, checks, ts, fy, loaded) if (ts := j.stiffener_thickness) else None
        # Cl. 8.7.6 takes the web at the yield stress of weaker stiffeners.
        self._with_stiffeners = self.stiffeners.fy / fy if self.stiffeners and self.stiffeners.fy < fy else 1
        self.diagonal = Diagonal(j, checks, tg, fy, contact.depth) if (tg := j.diagonal_thickness) else None
        self._panel = Panel(j, checks, fy, contact.depth, self.diagonal.shear if self.diagonal else 0)

    def _in_compression(self, squash: float) -> tuple[BareLimit, BareLimit]:
        bearing, buckling = self.bearing, self._buckling
        if squash > _HARMLESS_SQUASH:
            kwc = let("kwc", 1.7 - squash, "", "for the column's axial force, EN 1993-1-8")
            bearing, buckling = [kwc * F for F in bearing], [kwc * F for F in buckling]
        return (
            BareLimit("Column web bearing", clauses.WEB_BEARING, bearing, _IN_COMPRESSION),
            BareLimit("Column web buckling", clauses.WEB_BUCKLING, buckling, _IN_COMPRESSION),
        )

    def check(
        self,
        actions: Actions,
        levers: Pair,
        loads: ColumnLoads,
        pushes: FlangeForces,
        pulled: Pulled,
        pulls: FlangeForces = (),
        in_tension: Sequence[BareLimit] = (),
    ) -> None:
        """Any `pulls` act at the flanges, against the limits `in_tension`."""
        checks, stiffeners = self.checks, self.stiffeners
        panel = self._panel.check(actions, levers, loads)
        in_compression = self._in_compression(panel.squash) if panel.squash > _HARMLESS_SQUASH else self._unsquashed
        excess, bare_ratio = 0.0, pulled.bare_ratio
        for forces, limits in ((pulls, in_tension), (pushes, in_compression)):
            for name, clause, strengths, cures, is_of_the_web in limits:
                if stiffeners:
                    share = self._with_stiffeners if is_of_the_web else 1
                    for side, F in forces:
                        bare_ratio = max(bare_ratio, F / strengths[side])
                        excess = max(excess, F - share * strengths[side])
                else:
                    demand, strength = worst([(F, strengths[side]) for side, F in forces])
                    bare_ratio = max(bare_ratio, demand / strength)
                    checks.strength(name, clause, demand, strength, STIFFEN, cures=cures)
        say_if_stiffeners_are_needed(checks, bare_ratio)
        if bare_ratio > _WORTH_A_WARNING and loads.column_axial is None:
            for side, F in pushes:
                if _WORTH_A_WARNING * min(self.bearing[side], self._buckling[side]) < F:
                    checks.warn(MAY_BE_WEAKENED)
        relief = 0.0
        if stiffeners:
            if self.section.welded and self.j.web_weld_size:
                excess = max(excess, self._past_the_web_welds(self.j.web_weld_size, [*pulls, *pushes]))
            excess = let("Fx", excess, "kN", "beyond the bare column")
            relief = let("Fs", greatest(excess, pulled.attracted), "kN", "force in a pair of stiffeners")
            if panel.in_diagonals > relief:
                relief = let("Fs", panel.in_diagonals, "kN", "carried by the top pair to the head of the diagonals")
            buckling = in_compression[1].strengths
            borne = max([F if buckling[side] < F else 0 for side, F in pushes])
            stiffeners.check(
                relief, panel.from_far_side, pushes, borne, pulled.cures if pulled.attracted > excess else NO_CURE
            )
        elif actions.loads.minor_moment:
            self._check_twist(abs(actions.loads.minor_moment))
        if self.section.welded:
            self._check_web_welds([*pulls, *pushes], relief, pulled.flow, panel.shear)

    def _past_the_web_welds(self, size: float, forces: FlangeForces) -> float:
        """The force that a built-up column's own fillets leave for the stiffeners."""
        fwd, throat = welds.design_stress(self.j.column_steel.fu, "shop"), welds.fillet_throat(size)
        return max([F - welds.fillet_strength(fwd, throat, 2 * self._spreads[side]) for side, F in forces])

    def _check_web_welds(self, forces: FlangeForces, relief: float, from_bolts: float, panel_shear: float) -> None:
        j, in_web = self.j, let("Vpw", least(panel_shear, self._panel.own_strength), "kN", "shear in the web itself")
        flow = max(from_bolts, in_web / self.section.web_depth)
        # Stiffeners take whatever fillets of a known size cannot.
        if not (self.stiffeners and j.web_weld_size):
            flow = max(flow, *[(F - relief) / self._spreads[side] for side, F in forces])
        flow = let("qw", flow, "N/mm", "force on each mm of the web's edge")
        cures = STIFFENED_WEB | LONGER_BEARING | HAUNCH
        check_web_welds(self.checks, self.section, j.web_weld_size, j.column_steel.fu, flow, "Column", cures)

    def _check_twist(self, minor_moment: float) -> None:
        """A minor-axis moment turns the flange about the edge of a bare web."""
        if self._twist is None:
            column, share = self.section, 0.5 if self.j.column_ends else 1
            length = let("lw", self._contact.depth + share * column.D, "mm", "hinge in the web")
            moment = length * column.tw**2 / 4 * self.fy / GAMMA_M0
            self._twist = let("Mpw", moment, "kN·m", "plastic moment of that hinge")
        name = "Column web bending"
        self.checks.strength(name, clauses.PRACTICE, minor_moment, self._twist, STIFFEN, "kN·m", _IN_TWIST)


class WeldedColumn:
    """Under flanges or plates of the yield stress fy. It `held` so much of the width of each."""

    __slots__ = ("_column", "_in_tension", "_loose", "held")

    def __init__(self, j: ColumnInputs, checks: Checks, contact: Contact, fy: float) -> None:
        self._column = column = Column(j, checks, contact, max(contact.widths))
        section = column.section
        flange = let("Ffb", 6.25 * section.tf**2 * column.fy / GAMMA_M0, "kN", "Graham's yield lines, tf ≥ 0.4·√(T/fy)")
        top = let("Ffb", flange / 2, "kN", "halved at the column's end") if j.column_ends else flange
        self._in_tension = (
            BareLimit("Column flange bending", clauses.PRACTICE, (top, flange), STIFFENED_FLANGE, False),
            BareLimit("Column web tension", clauses.WEB_BEARING, column.bearing, STIFFENED_WEB),
        )
        self.held, self._loose = [], []
        for width, t in zip(contact.widths, contact.bearings, strict=True):
            k = let("k", least(section.tf * column.fy / (t * fy), 1), "", "flange over plate")
            spread = section.tw + 2 * section.r + 7 * k * section.tf
            stiff = let("be", least(spread, width), "mm", "effective width on a bare flange, EN 1993-1-8")
            self.held.append(width if column.stiffeners else stiff)
            self._loose.append(1 - stiff / width if stiff < width else 0)

    def check(self, actions: Actions, levers: Pair, loads: ColumnLoads) -> None:
        pulls, pushes = actions.pulls(levers), actions.pushes(levers)
        attracted = max([F * self._loose[side] for side, F in (*pulls, *pushes)])
        self._column.check(actions, levers, loads, pushes, Pulled(attracted), pulls, self._in_tension)
