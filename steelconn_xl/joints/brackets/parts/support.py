"""The flange that a bracket or a hanger pulls on, and the web behind it."""

from ....errors import InputError
from ....inputs.conditions import is_blank, is_given
from ....inputs.fields import flag, length, variant
from ....inputs.sections import section
from ....inputs.steel import steel_grade
from ....is800 import beams, clauses, members
from ....is800.materials import GAMMA_M0, Steel
from ....mechanics.shapes import Section
from ....working import ceil, least, let
from ...base.checks import Checks
from ...base.joint import Inputs
from ...components.bolts import Bolt, check_clearance, check_spanner_room
from ...components.web_welds import WEB_WELD_SIZE, check_web_welds
from .cures import LONGER_FITTING

_HEAVIER = "use a longer fitting or a heavier support, or stiffen its web"
_MAY_BE_OVERLOADED = "The bracket's foot could shear, crush or buckle the support's web; give support to check it."
# A typed thickness may be rounded, or from an older edition of IS 808.
_THICKNESS_TOLERANCE = 1.0
# Where no root is given, there is still a weld or a fillet beside the web, and a washer must not sit on it.
SMALLEST_FILLET = 5.0
# The web of every rolled I carries a push of this many times tf²·fy, in shear, bearing and buckling.
_HARMLESS_PUSH = 1.8


class SupportInputs(Inputs):
    support: Section | None = section(
        "Supporting column or beam", ("I",), "s", default=None, blank="a flange on a thin web", group="members"
    )
    support_thickness: float = length(
        "ts",
        "Thickness of the supporting flange",
        default=None,
        example=20,
        group="members",
        needed=is_blank("support"),
    )
    steel: Steel = steel_grade()
    support_stiffened: bool = flag(
        "The supporting flange is stiffened, and checked separately", default="no", group="options", rare=True
    )
    web_weld_size: float | None = variant(WEB_WELD_SIZE, applies=is_given("support"))

    @property
    def ts(self) -> float:
        return self.support_thickness or (self.support.tf if self.support else 0)


def check_thickness(support: Section | None, typed: float | None) -> None:
    if support and typed and abs(typed - support.tf) > _THICKNESS_TOLERANCE:
        raise InputError(f"support_thickness = {typed:g}: the flange of {support.name} is {support.tf:g} mm thick")


def check_beside_web(bolt: Bolt, support: Section, gauge: float, web_weld: float | None = None) -> None:
    """The washers and the spanner of two lines of bolts, one on each side of the support's web."""
    from_web = (gauge - support.tw) / 2
    check_clearance(bolt, "the support's root", from_web - (support.r1 or web_weld or SMALLEST_FILLET))
    check_spanner_room(bolt, "the support's web", from_web)


def hinge_offset(j: SupportInputs) -> float:
    """From the middle of the support's web to where its flange hinges. No usual section has less than the default."""
    if j.support is None:
        return let("mh", least(j.ts / 2, 8), "mm", "half a thin web, with its root")
    return let("mh", (j.support.tw + j.support.r) / 2, "mm", "half the web and half the root radius")


class SupportWeb:
    """The web in line with the fitting.

    Where its section is not given, a web that must be heavy earns a warning, and one thicker than its flange fails.
    """

    def __init__(self, j: SupportInputs, checks: Checks) -> None:
        self._j, self._checks = j, checks
        self._fy = j.steel.fy(j.ts)

    def check_pull(self, flow: float) -> None:
        """`flow` is the greatest pull on each mm of its edge."""
        j, checks = self._j, self._checks
        if j.support_stiffened:
            return
        if j.support is None:
            needed = let("twr", flow * GAMMA_M0 / self._fy, "mm", "web needed for the pull")
            if needed > j.ts / 2:
                checks.warn(f"The support's web must be {ceil(needed):g} mm thick or more; give support to check it.")
                name, remedy = "Support web no thicker than its flange", f"give support, or {_HEAVIER}"
                checks.at_most(name, clauses.GROSS_YIELD, needed, j.ts, remedy, cures=LONGER_FITTING)
            return
        strength = let("qd", j.support.tw * self._fy / GAMMA_M0, "N/mm", "yield strength of the web")
        checks.strength("Support web tension", clauses.GROSS_YIELD, flow, strength, _HEAVIER, "N/mm", LONGER_FITTING)
        check_web_welds(checks, j.support, j.web_weld_size, j.steel.fu, flow, cures=LONGER_FITTING)

    def check_push(self, C: float, bearing_length: float) -> None:
        """The push of a bracket's foot, which with the pull above it also shears the web."""
        support, strength, fy = self._j.support, self._checks.strength, self._fy
        if support is None:
            if _HARMLESS_PUSH * self._j.ts**2 * fy < C:
                self._checks.warn(_MAY_BE_OVERLOADED)
            return
        shear = beams.shear_strength(support, fy)
        strength("Support web shear", clauses.SHEAR, C, shear, "use a deeper bracket", "kN", LONGER_FITTING)
        if self._j.support_stiffened:
            return
        spread = let("n2", 5 * (support.tf + support.r), "mm", "spread through the flange")
        bearing = members.web_bearing_strength(fy, support.tw, bearing_length, spread)
        strength("Support web bearing", clauses.WEB_BEARING, C, bearing, _HEAVIER, "kN", LONGER_FITTING)
        buckling = members.web_buckling_strength(fy, support.tw, support.web_depth, bearing_length, support.D)
        strength("Support web buckling", clauses.WEB_BUCKLING, C, buckling, _HEAVIER, "kN", LONGER_FITTING)
