"""The inputs of any joint at the end of a beam, and its loads as forces at the flanges.

The flanges take the moment and the axial force, and the web takes the shear. Axial force never relieves a flange.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....inputs.fields import load
from ....inputs.sections import section
from ....inputs.steel import steel_grade
from ....is800.materials import Steel
from ....mechanics.shapes import TAPERED, UNEQUAL_FLANGES, Section
from ....working import greatest, let
from ...components.axial import MINIMUM_ACTION, member_capacity
from ...components.earthquake import FILLETS_ACCEPTED, FrameInputs
from ...components.fillets import WeldingInputs

TOP, BOTTOM = 0, 1
SIDE_NAMES = ("Top", "Bottom")
# A figure for the TOP flange and one for the BOTTOM flange.
Pair = Sequence[float]
ANY_I = ("I", UNEQUAL_FLANGES, TAPERED)


class BeamInputs(FrameInputs, WeldingInputs):
    moment: float = load("M", "Moment at the column face, sagging positive", "moment", "kN·m", example=-140)
    shear: float = load("V", "Shear", "shear", example=120)
    axial: float = load("N", "Axial force in the beam, tension positive", "axial", default=0)
    minor_shear: float = load("Vy", "Shear across the beam's web", "minor_shear", default=0, rare=True)
    minor_moment: float = load("My", "Moment about the beam's minor axis", "minor_moment", "kN·m", default=0, rare=True)
    torsion: float = load("Mt", "Torsion in the beam", "torsion", "kN·m", default=0, rare=True)
    beam: Section = section("Beam", ANY_I, "b", example="ISMB 400")
    steel: Steel = steel_grade()
    fitting_steel: Steel | None = steel_grade(
        "Steel of the plates and other fittings", default=None, blank="as steel", group="plate", rare=True
    )
    minimum_action: bool = MINIMUM_ACTION
    member_capacity: float | None = member_capacity("kN·m")
    fillets_accepted: bool = FILLETS_ACCEPTED

    @property
    def fittings(self) -> Steel:
        return self.fitting_steel or self.steel

    @property
    def weakest_fu(self) -> float:
        """The parent metal of a weld between any two of the joint's steels."""
        return min(self.steel.fu, self.fittings.fu)


class Loads(NamedTuple):
    """One case as given, in the beam's own axes."""

    moment: float
    shear: float
    axial: float
    minor_shear: float
    minor_moment: float
    torsion: float


class FlangeForce(NamedTuple):
    """A force square to the face of the joint, at the TOP or the BOTTOM flange."""

    side: int
    force: float


FlangeForces = Sequence[FlangeForce]


class Envelope(NamedTuple):
    """`moments` pull the TOP and the BOTTOM flange, and one is negative where that flange is only ever pushed."""

    moments: Pair
    tension: float
    thrust: float


class Actions(NamedTuple):
    """What the joint is designed for. A splice may have `least_actions` to carry too. The `main` flange is pulled.

    V is the shear in the beam and `face_shear` that down the face of the joint. `sideways` is the force across each
    flange. The axial force goes to the flanges in their `shares`. In the methods, the `levers` are those of a moment
    that pulls the TOP and the BOTTOM flange.
    """

    design: Envelope
    main: int
    shares: Pair
    V: float
    face_shear: float
    sideways: float
    loads: Loads
    least_actions: Envelope | None = None

    def pulls(self, levers: Pair) -> FlangeForces:
        """At the main flange, and at the other if it can be in tension too."""
        forces, least_actions, (moments, tension, _) = [], self.least_actions, self.design
        for side in (TOP, BOTTOM):
            force = moments[side] / levers[side] + tension * self.shares[side]
            if least_actions:
                with_least = least_actions.moments[side] / levers[side] + least_actions.tension * self.shares[side]
                force = greatest(force, with_least)
            if force > 0 or side == self.main:
                forces.append(FlangeForce(side, let("Ft", force, "kN", _PULLED[side])))
        return forces

    def pushes(self, levers: Pair) -> FlangeForces:
        forces, least_actions, (moments, _, thrust) = [], self.least_actions, self.design
        for opened, side in ((TOP, BOTTOM), (BOTTOM, TOP)):
            force = moments[opened] / levers[opened] + thrust * self.shares[side]
            if least_actions:
                with_least = least_actions.moments[opened] / levers[opened] + least_actions.thrust * self.shares[side]
                force = greatest(force, with_least)
            if force > 0 or opened == self.main:
                forces.append(FlangeForce(side, let("Fc", force, "kN", _PUSHED[side])))
        return forces


_PULLED = ("tension at the top flange", "tension at the bottom flange")
_PUSHED = ("compression at the top flange", "compression at the bottom flange")


def largest(forces: FlangeForces) -> float:
    return max([force for _, force in forces])


def worst(pairs: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The demand and capacity with the highest ratio."""
    if len(pairs) == 1:
        return pairs[0]
    return max(pairs, key=lambda pair: pair[0] / pair[1])
