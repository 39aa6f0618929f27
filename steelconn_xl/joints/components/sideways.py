"""Minor-axis shear, minor moment and torsion. Their signs are ignored, so that they always add."""

from typing import NamedTuple

from ...working import let


class Sideways(NamedTuple):
    """A `force` along the beam's flanges, and a `moment` in plan. All are magnitudes.

    `force_in_beam` leaves out the torsion that arises only because the joint stands off the beam's axis.
    """

    force: float
    moment: float
    force_in_beam: float

    def moment_at(self, lever: float) -> float:
        return let("Mp,w", self.moment + self.force * lever, "kN·m", "moment in plan")


def force_across(minor_shear: float, torsion: float, depth: float) -> float:
    """On a joint this deep. Torsion is an elastic couple, whose greatest intensity is taken over the whole depth."""
    return let("Hy", abs(minor_shear) + 6 * abs(torsion) / depth, "kN", "sideways force, with torsion by practice")


def on_web(minor_shear: float, minor_moment: float, torsion: float, depth: float, offset: float) -> Sideways | None:
    """For a joint this deep, whose middle is `offset` from the beam's axis, where the minor shear acts."""
    if not (minor_shear or minor_moment or torsion):
        return None
    force = on_joint = force_across(minor_shear, torsion, depth)
    if minor_shear:
        lever = let("ey", abs(offset), "mm", "beam's axis to the middle of the joint")
        on_joint = let("Hj", force + 6 * abs(minor_shear) * lever / depth, "kN", "with the torsion of that offset")
    return Sideways(on_joint, abs(minor_moment), force)


def pull_on_fillets(moment: float, t: float, size: float, length: float) -> float:
    """On each mm of the two fillets of a plate t thick, which take its weak-axis moment as a couple."""
    return let("qm", moment / ((t + size / 2) * length), "N/mm", "from the moment in plan")
