"""The panel of column between a beam's flanges, which carries in shear whatever the beams leave out of balance."""

from typing import NamedTuple

from ....errors import InputError
from ....is800 import beams, clauses, members, tension
from ....working import greatest, least, let
from ...base.checks import Checks
from ...base.cures import OTHER_MEMBERS
from ...components.earthquake import in_frame
from .actions import BOTTOM, TOP, Actions, Pair
from .column_inputs import ColumnInputs, ColumnLoads
from .cures import BUTTED_STIFFENERS, DOUBLER_PLATE, HAUNCH, LARGER_STIFFENER_WELDS, LONGER_LEVER, STRONGER_PANEL
from .earthquake import moment_from_hinge, plastic_moment

# AISC 360, J10.6: the panel weakens past this share of the column's squash load.
_HARMLESS_SQUASH = 0.4
# Where column_axial is blank, a part that would fail at this share of the squash load earns a warning.
HEAVY_SQUASH = 0.8
MAY_BE_WEAKENED = "A heavy axial force in the column would weaken it here, and could fail the joint; give column_axial."
_WORTH_A_WARNING = 1.4 - HEAVY_SQUASH
_STRONG_COLUMN, _PANEL_SLENDERNESS = 1.2, 90
_CURES = DOUBLER_PLATE | STRONGER_PANEL | OTHER_MEMBERS | HAUNCH | LONGER_LEVER
_WITH_DIAGONALS = _CURES | LARGER_STIFFENER_WELDS | BUTTED_STIFFENERS


class PanelForces(NamedTuple):
    """`from_far_side` is what the other beam adds to this one's flange force. `squash` is P/Py of the column.

    `in_diagonals` is the shear that the web leaves to diagonal stiffeners.
    """

    shear: float
    from_far_side: float
    squash: float
    in_diagonals: float


def _shear_strength(j: ColumnInputs, fy: float, c: float | None) -> float:
    column = j.facing
    if j.on_web:
        return members.shear_strength(fy, let("Av", 2 * column.B * column.tf, "mm²", "both flanges"))
    if j.is_box:
        d = let("dw", column.D - 2 * column.tf, "mm", "depth of a side wall")
        area = 2 * beams.shear_buckling_factor(fy, d, column.tw) * d * column.tw
        return members.shear_strength(fy, let("Av", area, "mm²", "both side walls"))
    return beams.shear_strength(column, fy, c)


class Panel:
    """`depth` is between the beam's flanges, and `diagonal` is the shear that diagonal stiffeners add."""

    __slots__ = ("_depth", "_diagonal", "_fy", "_strength", "checks", "j", "own_strength")

    def __init__(self, j: ColumnInputs, checks: Checks, fy: float, depth: float, diagonal: float = 0) -> None:
        if j.is_box and (j.doubler_thickness or j.diagonal_thickness):
            raise InputError("doubler_thickness and diagonal_thickness are for the web of an I, not for a box")
        self.j, self.checks, self._fy, self._depth, self._diagonal = j, checks, fy, depth, diagonal
        spacing, column = depth if j.stiffener_thickness else None, j.facing
        self._strength = self.own_strength = _shear_strength(j, fy, spacing)
        if td := j.doubler_thickness:
            fy, d = j.fittings.fy(td), column.web_depth
            doubler = members.shear_strength(fy, beams.shear_buckling_factor(fy, d, td, spacing) * d * td)
            self._strength = let("Vdp", self._strength + doubler, "kN", "web and doubler plate")
            checks.warn("The doubler plate must be welded all round to develop its shear strength.")
        if diagonal:
            self._strength = let("Vdp", self._strength + diagonal, "kN", "with the diagonal stiffeners")
        if j.frame == "special" and not j.on_web:
            dp = let("dp", depth - (j.stiffener_thickness or 0), "mm", "depth of the panel")
            thinnest = let("tmin", (dp + column.D - 2 * column.tf) / _PANEL_SLENDERNESS, "mm", "for the panel")
            clause, remedy = clauses.PANEL_THICKNESS, "use a column with a thicker web"
            checks.at_least("Panel web thickness", clause, column.tw, thinnest, remedy, cures=OTHER_MEMBERS)
            if td:
                checks.at_least("Doubler thickness", clause, td, thinnest, "use a thicker doubler", cures=DOUBLER_PLATE)

    def _couple(self, actions: Actions, levers: Pair, own: float, opposite_moment: float | None) -> float:
        """The flange force that is out of balance. `own` is this beam's, under its design moment."""
        j, moment, far_lever = self.j, actions.loads.moment, levers[actions.main]
        if j.opposite_beam:
            far_lever = let("zo", j.opposite_beam.D - j.opposite_beam.tf, "mm", "between the far beam's flanges")
        near = moment / levers[actions.main]
        far = let("Fo", opposite_moment / far_lever, "kN", "in a flange of the far beam") if opposite_moment else 0
        if in_frame(j) and (j.opposite_beam or opposite_moment is not None):
            hinge = own
            if j.opposite_beam:
                ratio = plastic_moment(j, j.opposite_beam) / plastic_moment(j, j.beam)
                hinge = let("Fo", own * ratio * max(levers) / far_lever, "kN", "far beam, at its own hinge")
            return let("Fj", own + greatest(hinge, abs(far)), "kN", "both beams in sway")
        if not far:
            return own
        # A least action that raises this beam's moment is balanced only as far as the other beam's real one goes.
        raised = own - abs(far) if near * far > 0 else own
        couple = let("Fj", greatest(abs(near - far), raised), "kN", "out of balance")
        if not j.opposite_beam:
            return couple
        # Below the shallower beam, nothing balances the deeper one's flange. A strut in the web crosses a short step,
        # but square to a web the two flanges balance only as far as they overlap.
        if j.on_web:
            offset = let("Δo", greatest(abs(j.opposite_beam.D - j.beam.D), self._depth - j.beam.D), "mm", "step")
            step = let("ks", least(offset / j.beam.tf, 1), "", "step between the beams")
        else:
            step = let("ks", least(2 * abs(far_lever - self._depth) / j.column.D, 1), "", "step between the beams")
        return let("Fj", greatest(couple, step * (abs(far) if far_lever > self._depth else own)), "kN", "at the step")

    def check(self, actions: Actions, levers: Pair, loads: ColumnLoads) -> PanelForces:
        j, checks, (moments, pull, thrust) = self.j, self.checks, actions.design
        own = moments[actions.main] / levers[actions.main]
        if moments[1 - actions.main] > 0:
            own = let(
                "Ff", greatest(moments[TOP] / levers[TOP], moments[BOTTOM] / levers[BOTTOM]), "kN", "flange force"
            )
        couple = self._couple(actions, levers, own, loads.opposite_moment)
        shear = let("Vp", couple + max(pull, thrust) * max(actions.shares), "kN", "shear in the web panel")
        strength, squash = self._strength, 0.0
        if loads.column_axial:
            P, remedy = abs(loads.column_axial), "use a heavier column"
            yielding = tension.yield_strength(self._fy, j.column.A)
            checks.strength("Column axial yield", clauses.GROSS_YIELD, P, yielding, remedy, cures=OTHER_MEMBERS)
            squash = let("nc", least(P / (j.column.A * self._fy), 0.95), "", "share of the column's squash load")
            if squash > _HARMLESS_SQUASH:
                strength = let("Vdr", strength * (1.4 - squash), "kN", "reduced for axial force, AISC 360 J10.6")
        elif loads.column_axial is None and shear > _WORTH_A_WARNING * strength:
            checks.warn(MAY_BE_WEAKENED)
        clause = clauses.PANEL_BUCKLING if j.frame == "special" else clauses.SHEAR
        remedy = "add a doubler plate or diagonal stiffeners, or use a heavier column or a deeper joint"
        cures = _WITH_DIAGONALS if j.diagonal_thickness else _CURES
        checks.strength("Column panel shear", clause, shear, strength, remedy, cures=cures)
        if j.frame == "special":
            self._check_strong_column(loads.opposite_moment is not None, squash)
            if loads.column_axial is None:
                checks.warn("The strong-column ratio falls with the column's axial force; give column_axial.")
        in_diagonals = 0.0
        if self._diagonal:
            in_web = let("Vdw", strength * (1 - self._diagonal / self._strength), "kN", "panel without the diagonals")
            in_diagonals = let("Vg", greatest(shear - in_web, 0), "kN", "shear left to the diagonals")
        return PanelForces(shear, couple - own if couple > own else 0, squash, in_diagonals)

    def _check_strong_column(self, has_far_beam: bool, squash: float) -> None:
        j, in_beams = self.j, moment_from_hinge(self.j)
        if j.opposite_beam or has_far_beam:
            in_beams = in_beams + (plastic_moment(j, j.opposite_beam) if j.opposite_beam else in_beams)
        modulus = j.column.Zpy if j.on_web else j.facing.Zp
        in_columns = let("Mpc", (1 if j.column_ends else 2) * modulus * self._fy * (1 - squash), "kN·m", "columns")
        ratio = let("Rc", in_columns / in_beams, "", "columns over beams")
        name, remedy = "Strong column", "use a heavier column"
        self.checks.at_least(name, clauses.STRONG_COLUMN, ratio, _STRONG_COLUMN, remedy, "", OTHER_MEMBERS)
