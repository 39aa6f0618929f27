"""Bolts through a fitting into the face of the support: those of a header plate, of cleats and of a seat."""

from ....is800 import clauses, members
from ....mechanics.bolt_group import BoltGrid
from ....working import PI, greatest, hypot, least, let
from ...base.cures import NO_CURE, STRONGER_PLATE, THICKER_PLATE, Cures
from ...components.bolt_blocks import block_shear
from ...components.bolt_prying import TStub, check_stubs
from ...components.bolts import Bolt
from ...components.tapers import flange_at_bolts
from . import face
from .cures import LARGER_PATCH, MORE_SUPPORT_BEARING
from .fittings import DEEPER, FITTING_BLOCK, Fitting, check_room
from .inputs import BEAM_WEB
from .support import HEAVIER, Patch, Support

# A bolt's pull spreads at 60° to each side on its way to the root.
SPREAD = 3.5


def flange_stub(
    bolt: Bolt, name: str, t: float, fy: float, lv: float, end: float, share: float, cures: Cures = NO_CURE
) -> TStub:
    """A T-stub whose bolt serves `share` mm of flange, or as much as its pull can spread to."""
    return TStub(
        bolt,
        name,
        t,
        fy,
        lv,
        end,
        let("be", least(share, SPREAD * lv), "mm", "length of flange at one bolt"),
        cures=cures,
    )


class FaceBolts:
    """The support's side of `lines` upright lines of bolts, each `gauge`/2 from the middle of its face.

    `line` is the grid of one line, `height` the depth of the fitting and `edge` its width beyond the bolts.
    """

    def __init__(
        self, bolt: Bolt, support: Support, line: BoltGrid, lines: float, gauge: float, height: float, edge: float
    ) -> None:
        self.bolt, self.support, self.line, self._gauge, self._edge = bolt, support, line, gauge, edge
        self.count = let("n", lines * line.rows, "", "bolts in the support")
        self._height, self._width = height, gauge if lines > 1 or support.on_channel_flange else 0
        self._toe = None
        self._inner: TStub | None = None
        # A fitting that overhangs a flange is pried only as far as the flange reaches.
        self.contact = edge
        support.check_nut_access()
        bolt.punching("the support", support.t, support.fy)
        if support.on_flange:
            self._toe = let("es", (support.section.B - gauge) / 2, "mm", "bolts to the edge of the column")
            bolt.edges("the support", support.t, support.fy, None, self._toe, rolled_edge=True, in_contact=edge)
            self.contact = let("ec", least(self._toe, edge), "mm", "contact beyond the bolts")
        self._check_room_behind()
        at_bolts = flange_at_bolts(support.section, support.t, gauge) if support.on_flange else support.t
        bolt.bears_on("the support", at_bolts, support.fu, self._toe, line.pitch)
        self._local_shear = support.shear_strength(height, line.rows * bolt.hole_along)

    def _check_room_behind(self) -> None:
        bolt, support, section = self.bolt, self.support, self.support.section
        if support.has_stem:
            part, corner = ("the column", "") if support.on_flange else ("the rib", "the rib's weld")
            check_room(bolt, part, (self._gauge - support.stem) / 2, support.stem_root, corner=corner)
        if support.on_channel_flange:
            check_room(bolt, "the column", (section.B - self._gauge) / 2 - section.tw, section.r1)
        elif support.face != BEAM_WEB and face.on_channel_back(support.j):
            check_room(bolt, "the channel", (section.D - self._gauge) / 2 - section.tf, section.r1)

    @property
    def upper_half(self) -> Patch:
        """Where a seat's moment pulls."""
        return Patch(self.line.height / 2, self._gauge, self.bolt.d0, max((int(self.line.rows) + 1) // 2, 2))

    def with_sideways(self, force: float, across: float) -> float:
        """The force on a bolt that also takes a force `across` the face."""
        if not across:
            return force
        bolt = self.bolt
        if bolt.j.hole.is_slot:
            holds = not bolt.bears and bolt.j.hole.name != "long slot across"
            remedy = "use round holes, or HSFG bolts that never slip"
            bolt.checks.rule(f"{bolt.name} slots hold the sideways force", clauses.BOLT_BEARING, holds, remedy)
        return let("Vsb", hypot(force, across), "kN", "on one bolt, with the sideways force")

    def with_seat_sideways(self, force: float, across: float, first_row: float, end: float) -> float:
        """The top two bolts take a force along a seat, and its twist. They bear towards an edge that may be near."""
        if not across:
            return force
        twisted = let("Vtw", force + across * first_row / self._gauge, "kN", "with the twist of the sideways force")
        return self.with_sideways(twisted, across / 2 * greatest(end / self._edge, 1))

    def _check_flange(self, pull: float, second_pull: float | None) -> float:
        """The face in bending beside its stem. Gives the greatest bolt tension with its prying."""
        if self._inner and second_pull is None:
            return self._inner.check(pull)
        bolt, support, name, end = self.bolt, self.support, self.support.bent_part, self.contact
        lv = let("lv", (self._gauge - support.stem) / 2 - support.stem_relief, "mm", "bolt to the root behind the face")
        toe, share = self._toe or end, self.line.pitch or self._height
        inner = self._inner = flange_stub(bolt, name, support.t, support.fy, lv, end, share, cures=LARGER_PATCH)
        if second_pull is None:
            return inner.check(pull)
        be = least(share, SPREAD * lv) / 2 + least(2 * lv + 0.625 * toe, PI * lv)
        be = let("be", be, "mm", "length of flange at an end row, EN 1993-1-8 yield lines")
        top = TStub(bolt, name, support.t, support.fy, lv, end, be, cures=LARGER_PATCH)
        return check_stubs([(top, pull), (inner, second_pull)] if second_pull else [(top, pull)])

    def check(
        self,
        V: float,
        opposite: float,
        force: float,
        pull: float = 0,
        tension: float = 0,
        second_pull: float | None = None,
    ) -> None:
        """`force` is the shear on the worst bolt, `pull` its tension, and `tension` that with the fitting's prying.

        With `second_pull`, that of the row below, the worst bolt is in the top row and the column goes on above it.
        """
        bolt, support = self.bolt, self.support
        if pull and support.has_stem:
            tension = max(tension, self._check_flange(pull, second_pull))
        bolt.check(force, tension)
        support.check_shear(support.total_shear(V, opposite), self._local_shear)
        if opposite:
            # The other side is a like joint, so its eccentricity raises the force on its worst bolt as much.
            share = force / V if V else 1 / self.count
            both = let("Vsb", force + share * abs(opposite), "kN", "from both sides")
            bearing = bolt.bearing_strength(support.t, support.fu, None, self.line.pitch)
            bolt.checks.strength(
                "Support bearing from both sides",
                clauses.BOLT_BEARING,
                both,
                bearing,
                HEAVIER,
                cures=MORE_SUPPORT_BEARING,
            )

    def check_axial(self, axial: float, couple: float, far_rows: int | None) -> None:
        """The support under the beam's axial force, and under the `couple` that stands for a moment in plan.

        A pull comes through the bolts, and a push along the beam's web. Only the rows that a far joint shares can pass
        it through. The rest bend the web one way, and the far joint bends it back as hard at the shared rows.
        """
        support, line = self.support, self.line
        force, rows, bolted_depth, depth = support.unpassed(abs(axial)), line.rows, line.height, self._height
        if axial and support.j.axial_passes_through and far_rows and far_rows < rows:
            force = let("Nu", abs(axial) * (rows - far_rows) / rows, "kN", "on the rows that the far joint lacks")
            rows = min(far_rows, rows - far_rows)
            bolted_depth, depth = (rows - 1) * line.pitch, rows * line.pitch
        force = force + couple
        if force and axial < 0:
            support.check_normal(force, force, Patch(depth))
        elif force:
            support.check_normal(force, couple, Patch(bolted_depth, self._width, self.bolt.d0, rows))


class FaceLegs:
    """The halves of a header plate, or the legs of cleats, at their lines of bolts. `name` starts their checks.

    `rows_checked` leaves out the rules that the same rows have met in the other leg of a cleat.
    """

    def __init__(
        self,
        bolt: Bolt,
        fitting: Fitting,
        support: Support,
        line: BoltGrid,
        edge: float,
        name: str,
        rolled: bool,
        rows_checked: bool = False,
    ) -> None:
        t, fy, fu, self._name, self._checks = fitting.t, fitting.fy, fitting.fu, name, fitting.checks
        end = let("e1", (fitting.height - line.height) / 2, "mm", "end distance")
        bolt.spacing(min(t, support.t), line.pitch)
        bolt.edges(
            fitting.ply, t, fy, None if rows_checked else end, edge, rolled, min(t, support.t), cures=THICKER_PLATE
        )
        if not rows_checked:
            bolt.edge_line(t, line.pitch)
        bolt.bears_on(fitting.ply, t, fu, least(end, edge), line.pitch, cures=THICKER_PLATE)
        self._rupture = members.shear_rupture_strength(fu, fitting.net_area(line.rows * bolt.hole_along))
        self._block = block_shear(bolt, line, fitting.plies * t, fy, fu, end, (edge,))

    def check(self, V: float) -> None:
        self._checks.strength(
            f"{self._name} shear rupture", clauses.SHEAR, V, self._rupture, DEEPER, cures=STRONGER_PLATE
        )
        name = f"{self._name} block shear"
        self._checks.strength(name, clauses.BLOCK_SHEAR, V, self._block, DEEPER, cures=FITTING_BLOCK)
