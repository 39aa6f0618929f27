"""A flange, end plate or cleat that bends as a T-stub between a bolt and the part that pulls on it."""

from collections.abc import Sequence

from ...errors import InputError
from ...is800 import bolts, clauses
from ...is800.materials import GAMMA_M0
from ...working import greatest, least, let, sqrt
from ..base.cures import NO_CURE, Cures
from .bolts import Bolt


class TStub:
    """One bolt's share of the flange. `name` is such as "End plate".

    lv runs from the bolt to the toe of the weld or to half the root radius, `end` from the bolt to the free edge beyond
    it, and be is the length of flange that the bolt serves. `strength` is the pull at which the flange has two hinges.
    """

    __slots__ = ("_Mp", "_be", "_cures", "_le", "_lv", "_threshold", "bolt", "fy", "name", "strength")

    def __init__(
        self, bolt: Bolt, name: str, t: float, fy: float, lv: float, end: float, be: float, cures: Cures = NO_CURE
    ) -> None:
        if lv <= 0 or end <= 0:
            raise InputError(
                f"{name}: the bolts are not on the flat between the root and the edge; move them", cures=cures
            )
        f0 = bolts.proof_stress(bolt.fub)
        self.bolt, self.name, self._lv, self._be, self.fy = bolt, name, lv, be, fy
        self._cures = cures
        self._le = bolts.prying_lever(end, t, fy, f0, bolt.pretensioned)
        self._threshold = bolts.prying_threshold(lv, self._le, be, t, f0, bolt.pretensioned)
        self._Mp = let("Mp", be * t**2 / 4 * fy / GAMMA_M0, "kN·m", "plastic moment of the flange at one bolt")
        self.strength = let("Tp", 2 * self._Mp / lv, "kN", "pull that forms hinges at the root and the bolt")

    def bolt_tension(self, Te: float) -> float:
        """The pull Te on one bolt with its prying force, which is never less than the flange needs to stand."""
        Q = bolts.prying_force(Te, self._lv, self._le, self._threshold)
        if Te * self._lv > self._Mp:
            needed = least(Te * self._lv - self._Mp, self._Mp) / self._le
            if needed > Q:
                Q = let("Q", greatest(Q, needed), "kN", "prying force that holds the root moment to Mp")
        return let("Tb", Te + Q, "kN", "bolt tension with prying")

    def check(self, Te: float) -> float:
        """Check the flange in bending under the pull on one bolt, and give that bolt's tension with prying."""
        self.check_bending(Te)
        return self.bolt_tension(Te)

    def check_bending(self, Te: float) -> None:
        remedy = "use a thicker part, or move the bolts towards the root"
        self.bolt.checks.strength(f"{self.name} bending", clauses.PRYING, Te, self.strength, remedy, cures=self._cures)

    def thickness_needed(self, Te: float) -> float:
        return let("treq", sqrt(2 * Te * self._lv * GAMMA_M0 / (self.fy * self._be)), "mm", "for two hinges")


def check_stubs(loaded: Sequence[tuple[TStub, float]]) -> float:
    """Check the most bent of these T-stubs, each under its pull, and give the greatest bolt tension with prying."""
    stub, Te = max(loaded, key=lambda pair: pair[1] / pair[0].strength)
    stub.check_bending(Te)
    return max([stub.bolt_tension(Te) for stub, Te in loaded])
