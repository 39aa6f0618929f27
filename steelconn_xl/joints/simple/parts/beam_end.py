"""The end of a beam in a simple joint: its design shear, its web, and whether it fits its support.

Depths run down from the top of the beam. The pin of the analysis is at the face of the support.
"""

from typing import NamedTuple

from ....errors import InputError
from ....is800 import beams, clauses, members, tension
from ....is800.materials import epsilon
from ....working import greatest, least, let
from ...base.checks import Checks
from ...base.cures import MORE_ROOM, OTHER_MEMBERS
from ...components.sideways import Sideways
from . import face
from .cures import DEEPER_JOINT, OTHER_CLEAT, WIDER_GAP
from .flat_plates import flatwise_strength
from .inputs import BEAM_WEB, BeamEndInputs, WebJointInputs
from .notch import Notch
from .rotation import warn_if_gap_closes

_MINIMUM_GOVERNS = f"The minimum design action of cl. {clauses.MINIMUM_ACTION} governs, not the shear given."
_FAR_SIDE_GOVERNS = (
    "The far side shares the bolts and has the greater shear, so a like joint is checked for that shear."
)
# The width of web, in tw·ε, that works in compression. Table 2 gives the first; a loaded end that can sway has less.
_HELD_WEB, _SWAYING_WEB = 42, 32
_MORE_WEB_HELD = DEEPER_JOINT | OTHER_CLEAT


class Shears(NamedTuple):
    """The size of the shear that the joint is checked for, and the shear on the far side of the web."""

    design: float
    opposite: float


def fitting_top(j: WebJointInputs, clearance: float = 0) -> float:
    """The depth of the top of the plate or cleat."""
    highest = max(j.top_notch or 0, j.beam.tf + j.beam.r1, face.under_flange(j))
    if j.opposite_beam:
        highest = max(highest, j.opposite_beam.tf + j.opposite_beam.r1)
    return j.top_offset or let("yt", highest + clearance, "mm", "the highest place that fits")


class BeamEnd:
    """Making it writes the rules on the notches and on the fit. `gap` is from the support's face to the beam."""

    def __init__(self, j: BeamEndInputs, checks: Checks, gap: float, bottom_notch: float | None = None) -> None:
        beam = self.beam = j.beam
        self._j, self.checks, self.top, self.bottom = j, checks, j.top_notch or 0, bottom_notch or 0
        self.fy, self.fu = j.steel.fy(max(beam.tf, beam.tw)), j.steel.fu
        self.shear_strength = self._whole_strength = checks.member_strength = beams.shear_strength(beam, self.fy)
        self.gap, self.depth = gap, beam.D
        # A seat takes the axial force at the bottom flange; `hold` moves it to the web.
        self._axial_depth, self._held_depth = beam.D, 0.0
        self._lone_ply, self._is_lapped = 0.0, False
        self.notch_margins: list[float] = []
        self._notch = None
        # Strengths that wait for a load that needs them.
        self._pushed_web: float | None = None
        self._flatwise: float | None = None
        if self.top or self.bottom:
            if not j.notch_length:
                raise InputError("a notch needs both its depth (top_notch or bottom_notch) and notch_length")
            notch = self._notch = Notch(checks, beam, self.fy, self.top, self.bottom, j.notch_length, gap)
            self.depth, self.shear_strength = notch.depth, notch.shear_strength
        self._between_flanges = face.has_flanges_in_the_way(j, gap)
        if self._between_flanges:
            self._fit_between_flanges()

    def _fit_between_flanges(self) -> None:
        j, checks, gap = self._j, self.checks, self.gap
        if j.support_face == BEAM_WEB:
            drop, clear = j.beam_drop or 0, face.depth_to_clear(j, gap)
            self._fit_support_depth(self.top, self.beam.D - self.bottom, clear)
            needs_notch = (self.top and drop < clear) or (self.bottom and drop + self.beam.D > j.support.D - clear)
        else:
            room, remedy = face.width_for_beam(j, gap), "notch both flanges, or use a narrower beam"
            needs_notch = self.top and self.bottom and room < self.beam.B
            if not needs_notch:
                name = "Beam between the column's flanges"
                checks.at_most(name, clauses.PRACTICE, self.beam.B, room, remedy, cures=OTHER_MEMBERS | WIDER_GAP)
        if needs_notch:
            checks.at_least(
                "Notch clears the support's flange",
                clauses.PRACTICE,
                gap + (j.notch_length or 0),
                face.flange_outstand(j) + face.ERECTION_CLEARANCE,
                "lengthen the notch",
                cures=OTHER_MEMBERS | WIDER_GAP,
            )

    def _fit_support_depth(self, top: float, bottom: float, clear: float) -> None:
        """What meets the web of a supporting beam must stay `clear` of its top and its bottom."""
        support, drop = self._j.support, self._j.beam_drop or 0
        remedy = "give a deeper top_notch, or a beam_drop"
        self.checks.at_least("Clearance at the top", clauses.PRACTICE, drop + top, clear, remedy, cures=OTHER_MEMBERS)
        remedy = "notch the bottom of the beam, or use a deeper support"
        self.checks.at_most(
            "Clearance at the bottom", clauses.PRACTICE, drop + bottom, support.D - clear, remedy, cures=OTHER_MEMBERS
        )

    def hold(self, top: float, height: float, clearance: float = 0) -> None:
        """The rules on a plate or cleat that lies on the web. It notes the `notch_margins` beyond its ends."""
        j, beam, checks, bottom = self._j, self.beam, self.checks, top + height
        if top < (self.top or beam.tf) or bottom > beam.D - (self.bottom or beam.tf):
            raise InputError(
                f"a plate or cleat {height:g} mm deep, {top:g} mm below the top of {beam.name}, runs off its web; "
                "use fewer rows, or smaller bolts",
                cures=MORE_ROOM,
            )
        root = let("hr", beam.tf + beam.r1, "mm", "flange and root of the beam")
        above = let("ct", top - (greatest(self.top, root) if self.top else root), "mm", "flat web above the joint")
        flat_end = beam.D - (greatest(self.bottom, root) if self.bottom else root)
        spare = least(above, let("cb", flat_end - bottom, "mm", "flat web below the joint"))
        remedy = "make the joint shallower, or change top_offset"
        checks.at_least("Fit on the flat of the web", clauses.PRACTICE, spare, clearance, remedy)
        remedy = "make the joint deeper, so that it holds the beam against twisting"
        checks.at_least("Depth of the joint", clauses.PRACTICE, height, beam.web_depth / 2, remedy, cures=DEEPER_JOINT)
        if j.support_face == BEAM_WEB and not self._between_flanges:
            self._fit_support_depth(top, bottom, j.support.tf + face.support_root(j))
        self._axial_depth, self._held_depth = top + height / 2, height
        self.off_axis = self._axial_depth - beam.D / 2
        if self.top:
            self.notch_margins.append(top - self.top or 0)
        if self.bottom:
            self.notch_margins.append(beam.D - self.bottom - bottom)

    def lap(self, t: float, plies: float) -> None:
        """Plates t thick lie against the web. The beam turns about their middle."""
        self._is_lapped, self._lone_ply = True, t if plies == 1 else 0
        self.turn_about(self._axial_depth)

    def turn_about(self, depth: float) -> None:
        warn_if_gap_closes(self.checks, self.gap, self.beam.D - self.bottom - depth, self.fy)

    def shears(self, shear: float, opposite: float, like_joint_shares_bolts: bool = False) -> Shears:
        """One pattern of holes serves two like joints, so they are checked for the greater shear."""
        V = abs(shear)
        if like_joint_shares_bolts and abs(opposite) > V:
            self.checks.warn(_FAR_SIDE_GOVERNS)
            V, opposite = abs(opposite), V if opposite > 0 else -V
        if not self._j.minimum_action:
            return Shears(V, opposite)
        design = members.minimum_shear_action(V, self._j.member_capacity or self._whole_strength)
        self.checks.figure("Minimum design action", design, "kN", clauses.MINIMUM_ACTION)
        if design > V:
            self.checks.warn(_MINIMUM_GOVERNS)
        return Shears(design, opposite)

    def check(self, V: float, axial: float, side: Sideways | None = None, lever: float = 0) -> None:
        """The beam's own section. `lever` runs from the support to where the web takes the `side` forces."""
        checks, remedy = self.checks, "use a heavier beam or a smaller notch"
        checks.strength("Beam shear", clauses.SHEAR, V, self.shear_strength, remedy, cures=OTHER_MEMBERS)
        if self._notch:
            self._notch.check(V, axial, self._axial_depth, side, self._lone_ply, self._is_lapped)
        if axial < 0 and self._held_depth:
            self._check_pushed_web(-axial)
        if side:
            self._check_web_in_plan(V, abs(axial), side.moment_at(lever))

    def _check_pushed_web(self, P: float) -> None:
        if self._pushed_web is None:
            beam, ratio = self.beam, _SWAYING_WEB if self._lone_ply else _HELD_WEB
            width = least(beam.web_depth, ratio * beam.tw * epsilon(self.fy))
            width = let("de", width, "mm", "depth of web that works in compression, by practice")
            self._pushed_web = tension.yield_strength(self.fy, width * beam.tw)
        strength, remedy = self._pushed_web, "use a beam with a thicker web"
        self.checks.strength("Beam web in compression", clauses.COMPRESSION, P, strength, remedy, cures=OTHER_MEMBERS)

    def _check_web_in_plan(self, V: float, N: float, M: float) -> None:
        """Only the web along the joint is counted, with no spread."""
        tw, h = self.beam.tw, self._held_depth
        if self._flatwise is None:
            self._flatwise = flatwise_strength(self.fy, h, tw)
        ratio = M / self._flatwise + (V / self.shear_strength) ** 2
        if N:
            ratio = ratio + N / tension.yield_strength(self.fy, h * tw)
        ratio = let("U", ratio, "", "bending in plan, with shear and axial force")
        remedy = "make the joint deeper, or brace the beam's flanges"
        self.checks.strength("Beam web bent in plan", clauses.PRACTICE, ratio, 1, remedy, "", _MORE_WEB_HELD)
