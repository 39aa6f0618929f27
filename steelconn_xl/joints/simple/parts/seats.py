"""What both seats share: the beam bearing on the seat, the bolts that hold it down, and the clip that steadies it.

The seat carries every force in the plane of the web. The clip only holds the top of the beam sideways.
"""

from copy import copy

from ....errors import InputError
from ....inputs.bolts import BOLT_DIAMETER, PITCH
from ....inputs.conditions import is_above, is_one_of
from ....inputs.fields import Field, count, length, optional, variant
from ....inputs.sections import section
from ....inputs.welds import FABRICATION, WELD_SIZE
from ....is800 import clauses, members
from ....mechanics.bolt_group import BoltGrid
from ....mechanics.shapes import Section
from ....working import greatest, least, let
from ...base.checks import Checks
from ...base.cures import MORE_ROOM, OTHER_MEMBERS
from ...base.input_rules import restrict
from ...components.angles import CONNECTED_LEG
from ...components.bolt_blocks import block_shear
from ...components.bolts import Bolt, BoltInputs
from ...components.fillets import WeldingInputs
from ...components.tapers import flange_at_bolts
from ...components.web_welds import warn_of_beam_welds
from . import face
from .beam_end import BeamEnd
from .bolt_room import room_beside
from .cures import HEAVIER_SEAT, STRONGER_FLANGE_BOLTS, WIDER_SEAT
from .face_bolts import flange_stub
from .fittings import check_room
from .inputs import BEAM_WEB, FIXING, GAP, NOT_CHECKED, NUTS_REACHABLE, OPPOSITE_SEAT, BeamEndInputs
from .support import Support

SEAT_NOT_CHECKED = (*NOT_CHECKED, "The clip under any force in the plane of the web, which the seat carries")
BOLTED, WELDED = is_one_of("fixing", "bolted"), is_one_of("fixing", "welded")
THICKEST_FLEXIBLE_CLIP = 10


class SeatInputs(BeamEndInputs, BoltInputs, WeldingInputs):
    beam: Section = section("Supported beam", ("I",), "b", example="ISMB 400")
    fixing: str = variant(FIXING, meaning="How the seat is fixed to the support")
    seat_length: float = length("L", "Length of the seat, across the beam", example=180, group="plate")
    flange_gauge: float = length(
        "gf", "Distance between the two bolts through the beam's flange", example=80, group="bolts"
    )
    clip: Section = section("Clip angle at the top of the beam", ("angle",), "c", example="ISA 75x75x6", group="plate")
    gap: float = GAP
    flange_bolt_diameter: float | None = optional(
        BOLT_DIAMETER, "as bolt_diameter", symbol="df", meaning="Diameter of the flange and clip bolts", example="M16"
    )
    support_leg: str | None = variant(
        CONNECTED_LEG, meaning="Leg of the seat on the support; needed if unequal", group="plate"
    )
    rows: int = count(
        "nr",
        "Bolted: rows of bolts in the support, with two in each",
        default=None,
        group="bolts",
        applies=BOLTED,
        needed=True,
    )
    pitch: float = variant(PITCH, applies=BOLTED & is_above("rows", 1))
    gauge: float = length(
        "g", "Bolted: distance between the two lines of bolts", default=None, group="bolts", applies=BOLTED, needed=True
    )
    end_distance: float = length(
        "e", "Bolted: lowest bolts to the bottom of the seat", default=None, group="bolts", applies=BOLTED, needed=True
    )
    weld_size: float = optional(WELD_SIZE, example=None, applies=WELDED, needed=True)
    fabrication: str = optional(FABRICATION, example=None, applies=WELDED, needed=True)
    opposite_seat: bool = OPPOSITE_SEAT
    nuts_reachable: bool = NUTS_REACHABLE

    @staticmethod
    def amend(fields: dict[str, Field]) -> None:
        restrict(fields, WELDED, ("weld_fu",))


def has_side_clip(j: SeatInputs) -> bool:
    """Where the top flange is cut away or lies under another, the clip goes on the web."""
    return bool(j.top_notch) or j.support_face == BEAM_WEB


def hold_seat(j: SeatInputs, support: Support, width: float, depth: float) -> None:
    """The rules on a seat of this overall size, on the face of the support."""
    support.hold(width, j.fixing == "bolted")
    if j.support_face == BEAM_WEB:
        lowest, limit = (j.beam_drop or 0) + j.beam.D + depth, j.support.D - j.support.tf - face.support_root(j)
        remedy = "use a shallower seat, or another type of joint"
        support.checks.at_most("Seat clears the support's flange", clauses.PRACTICE, lowest, limit, remedy)


class Bearing:
    """The web of the beam, on a seat that stands `projection` from the support."""

    def __init__(self, j: SeatInputs, beam: BeamEnd, projection: float) -> None:
        section, self._checks, self._j = j.beam, beam.checks, j
        self.available = let("ba", projection - j.gap, "mm", "length of the beam on the seat")
        if self.available <= 0:
            raise InputError(
                f"gap = {j.gap:g}: the seat stands only {projection:g} mm from the support", cures=WIDER_SEAT
            )
        self._root = let("h2", section.tf + section.r, "mm", "depth of the flange and its root")
        self._n2 = let("n2", 2.5 * self._root, "mm", "1 in 2.5 spread")
        self._n1 = let("n1", beam.depth / 2, "mm", "45° spread to mid-depth")
        d = let("dw", section.web_depth, "mm", "clear depth of the web")
        if has_side_clip(j):
            d = let("de", (beam.depth - self._root) / 0.7, "mm", "for KL = the whole web, since its top can turn")
        self._Fw = members.web_bearing_strength(beam.fy, section.tw, self.available, self._n2)
        self._Fb = members.web_buckling_strength(beam.fy, section.tw, d, self.available, self._n1)

    def check(self, V: float) -> float:
        """Check the web on the whole seat, and give the length of web that the shear would just yield."""
        remedy = "use a wider seat or a heavier beam, or stiffen the web"
        self._checks.strength("Beam web bearing", clauses.WEB_BEARING, V, self._Fw, remedy, cures=WIDER_SEAT)
        self._checks.strength("Beam web buckling", clauses.WEB_BUCKLING, V, self._Fb, remedy, cures=WIDER_SEAT)
        b, j = let("b", V / self._Fw * (self.available + self._n2), "mm", "length of web that yields"), self._j
        if j.beam.welded and V:
            warn_of_beam_welds(self._checks, j.beam, j.steel.fu, V / (self.shortest(b) + self._n2), "over the seat")
        return b

    def longest(self, V: float, b: float) -> float:
        """The bearing that the web needs at the end of the beam, where a flexible seat supports it."""
        against_buckling = V / self._Fb * (self.available + self._n1) - self._n1
        need = greatest(b - self._root, b / 2, against_buckling)
        return let("b1", least(need, self.available), "mm", "bearing length that the web needs")

    def shortest(self, b: float) -> float:
        """The least bearing that is ever taken. A stiff seat supports the beam on this much of its tip."""
        return let("b1", least(b / 2, self.available), "mm", "bearing length at the tip of the seat")


class HoldDown:
    """Two bolts through the beam's flange, half way along its lap on a seat t thick. They take uplift and axial force.

    `x` is their distance from the support, and `end` from the tip of the seat. Making it writes the clip's rule too.
    """

    def __init__(self, j: SeatInputs, beam: BeamEnd, t: float, projection: float) -> None:
        section, steel, checks, g = j.beam, j.fitting_steel or j.steel, beam.checks, j.flange_gauge
        self._j, self._beam, self.t, self.fy, self.fu = j, beam, t, steel.fy(t), steel.fu
        self.end = end = let("ef", (projection - j.gap) / 2, "mm", "end distance of the flange bolts")
        self.x = let("xf", j.gap + end, "mm", "support to the flange bolts")
        self.edge = let("eL", (j.seat_length - g) / 2, "mm", "flange bolts to the sides of the seat")
        self._toe = let("eB", (section.B - g) / 2, "mm", "flange bolts to the toes of the flange")
        bolt = self.bolt = Bolt(
            checks,
            flange_bolts(j),
            t + section.tf,
            name="Flange bolt",
            one_way=True,
            cures=WIDER_SEAT,
            strength_cures=STRONGER_FLANGE_BOLTS,
        )
        if self._toe <= bolt.d0 / 2:
            raise InputError(
                f"M{bolt.d:g} bolts at flange_gauge = {g:g} put a hole off the edge of the beam; its flange is "
                f"{section.B:g} mm wide",
                cures=MORE_ROOM,
            )
        thinnest = min(t, section.tf)
        bolt.spacing(thinnest, None, g)
        bolt.edges("the beam", section.tf, beam.fy, end, self._toe, True, thinnest, in_contact=self.edge)
        bolt.edges("the seat", t, self.fy, None, self.edge, thinnest=thinnest, cures=HEAVIER_SEAT, in_contact=self._toe)
        bolt.bears_on("the beam", flange_at_bolts(section, section.tf, g), beam.fu, end)
        bolt.bears_on("the seat", t, self.fu, end, cures=HEAVIER_SEAT)
        check_room(bolt, "the beam", (g - section.tw) / 2, section.r1)
        self._check_clip(checks)

    def _check_clip(self, checks: Checks) -> None:
        clip, bolt = self._j.clip, self.bolt
        past_root = clip.t + room_beside(self._j, bolt.d, clip.r1)
        shortest = greatest(self._j.gap + bolt.least_edge(), past_root) + bolt.least_edge(True)
        checks.at_least(
            "Clip leg holds its bolts", clauses.MIN_EDGE, clip.B, shortest, "use a larger clip", cures=OTHER_MEMBERS
        )
        bolt.punching("the clip", clip.t, (self._j.fitting_steel or self._j.steel).fy(clip.t))
        if clip.t > THICKEST_FLEXIBLE_CLIP:
            checks.warn(f"A clip {clip.t:g} mm thick may be too stiff to let the beam rotate.")

    def check(self, N: float, uplift: float, seat_tension: float) -> None:
        """`seat_tension` is the tension in one bolt under the uplift, with the prying of the seat."""
        j, beam, bolt, tension = self._j, self._beam, self.bolt, seat_tension
        section = j.beam
        if uplift:
            lv = let("lv", (j.flange_gauge - section.tw - section.r) / 2, "mm", "bolt to half the root of the beam")
            stub = flange_stub(bolt, "Beam flange", section.tf, beam.fy, lv, self._toe, 2 * self.end, cures=WIDER_SEAT)
            tension = max(tension, stub.check(uplift / 2))
            bolt.check_tension(tension)
        if N:
            bolt.check_shear(N / 2)
            if uplift:
                bolt.check_interaction(N / 2, tension)
            pair, end = BoltGrid(1, 2, None, j.flange_gauge), self.end
            in_seat = block_shear(bolt, pair, self.t, self.fy, self.fu, end, (self.edge, self.edge))
            in_beam = block_shear(bolt, pair, section.tf, beam.fy, beam.fu, end, (self._toe, self._toe))
            strength = let("Tdb", least(in_seat, in_beam), "kN", "the weaker of the seat and the flange")
            beam.checks.strength(
                "Block shear at the flange bolts",
                clauses.BLOCK_SHEAR,
                N,
                strength,
                "use a wider seat",
                cures=WIDER_SEAT | HEAVIER_SEAT | STRONGER_FLANGE_BOLTS,
            )


def flange_bolts(j: SeatInputs) -> BoltInputs:
    """The joint's bolts, at the size of those in the flange."""
    bolts = copy(j)
    bolts.bolt_diameter = j.flange_bolt_diameter or j.bolt_diameter
    return bolts
