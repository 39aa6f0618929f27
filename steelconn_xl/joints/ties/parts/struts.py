"""The plates of a lap or a butt joint, when they are pushed."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from ....inputs.fields import length
from ....is800 import clauses
from ....is800.materials import GAMMA_M0, E, Steel
from ....working import PI, greatest, least, let, sqrt
from ...base.checks import Checks
from ...base.cures import STRONGER_PLATE, STRONGER_SUPPORT
from ...components.thin_plates import strut_stress
from .cures import THICKER_COVERS

FREE_LENGTH = length(
    "Lf",
    "In compression: length of the plates between sideways supports; 0 if they are held throughout",
    low=0,
    default=None,
    group="members",
    rare=True,
)
_NO_LENGTH = (
    "The load is compressive: it is checked as a tension of the same size, and buckling is not checked; "
    "give free_length to have it checked."
)
_HELD = "free_length is 0, so the plates are taken to be held sideways at the joint and along their whole length."
# The joint can sway sideways.
_LENGTH_FACTOR = 1.2
_STRONGER = STRONGER_PLATE | STRONGER_SUPPORT | THICKER_COVERS


class Bar(NamedTuple):
    width: float
    t: float


class Offset(NamedTuple):
    """The distance between the middles of two plates that pass the load from one to the other."""

    distance: float
    one: Bar
    other: Bar


def check_strut(
    checks: Checks, P: float, free_length: float | None, bar: Bar, steel: Steel, offset: Offset | None = None
) -> None:
    """`bar` is the thinnest plate, which is taken to run the whole length."""
    if free_length is None:
        checks.warn(_NO_LENGTH)
        if offset:
            _check_folding(checks, P, steel, offset)
    elif free_length:
        _check_buckling(checks, P, free_length, bar, steel, offset.distance if offset else 0)
    else:
        checks.warn(_HELD)


def _check_folding(checks: Checks, P: float, steel: Steel, offset: Offset) -> None:
    """However short the plates are, the joint turns once P·e is the sum of their moments Mp·(1 − (P/N)²)."""
    e, (b1, t1), (b2, t2) = offset
    N1 = let("N1", b1 * t1 * steel.fy(t1) / GAMMA_M0, "kN", "squash load of one plate")
    N2 = let("N2", b2 * t2 * steel.fy(t2) / GAMMA_M0, "kN", "squash load of the other")
    moments = let("ΣMp", (N1 * t1 + N2 * t2) / 4, "kN·m", "their weak-axis plastic moments")
    ec = let("ec", sqrt(moments * (t1 / N1 + t2 / N2)), "mm", "allowance for the axial force in the hinges")
    Pf = let("Pdf", 2 * moments / (e + sqrt(e**2 + ec**2)), "kN", "push that forms a hinge at each end of the lap")
    remedy = "use thicker plates, or hold the joint sideways and give free_length = 0"
    checks.strength("Plate folding", clauses.PRACTICE, P, Pf, remedy, cures=_STRONGER)


def _check_buckling(checks: Checks, P: float, free_length: float, bar: Bar, steel: Steel, offset: float) -> None:
    width, t = bar
    fy, KL = steel.fy(t), let("KL", _LENGTH_FACTOR * free_length, "mm", "effective length")
    Pd = let("Pdc", width * t * strut_stress(fy, KL, t), "kN", "as a strut")
    ratio = P / Pd
    if offset:
        My = let("My", P * offset / 2, "kN·m", "half the moment of the offset, at each hinge of the sway")
        Mdy = let("Mdy", width * t**2 / 4 * fy / GAMMA_M0, "kN·m", "weak-axis plastic moment")
        excess = let("Δλ", greatest(KL / sqrt(t**2 / 12) * sqrt(fy / E) / PI - 0.2, 0), "", "slenderness over 0.2")
        ratio = ratio + let("Ky", 1 + least(excess, 0.8) * P / Pd, "", "amplification by the sway") * My / Mdy
    ratio, remedy = let("U", ratio, "", "share of the buckling strength"), "use thicker plates, or hold them sideways"
    checks.strength("Plate buckling", clauses.COMPRESSION, ratio, 1, remedy, "", _STRONGER)


def unchecked_buckling(j: Any, free: Collection[str], cases: Sequence[Mapping[str, Any]]) -> str:
    """Design may not choose a plate whose buckling it cannot check."""
    chooses_plates = "thickness" in free or "support_thickness" in free
    if chooses_plates and j.free_length is None and any(case["load"] < 0 for case in cases):
        return "free_length is blank; design needs it to choose the thickness of a plate in compression"
    return ""
