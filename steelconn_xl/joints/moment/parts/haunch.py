"""A haunch under a beam, cut from the same section, with its flange sloping up to the beam's."""

from dataclasses import replace

from ....inputs.conditions import is_above
from ....inputs.fields import length, load
from ....is800 import beams, clauses, members, tension, welds
from ....is800.materials import GAMMA_M0
from ....working import greatest, hypot, let
from ...base.checks import Checks
from ...base.cures import OTHER_MEMBERS
from ...components.axial import axial_with_bending
from ...components.web_welds import warn_of_beam_welds
from .actions import BOTTOM, Loads
from .beam import SPLICE, Beam
from .beam_welds import WeldInputs
from .cures import HAUNCH, LONGER_HAUNCH, STRONGER_WEB_WELD
from .tee_weld import TeeWeld

_LONGER = "use a longer haunch"
_LONGER_OR_DEEPER = LONGER_HAUNCH | HAUNCH


class HaunchInputs(WeldInputs):
    haunch_moment: float | None = load(
        "Mh",
        "Moment in the beam where a haunch ends",
        "other",
        "kN·m",
        default=None,
        rare=True,
    )
    haunch_depth: float | None = length(
        "dh",
        "Depth of a haunch below the beam; 0 stops design adding one",
        low=0,
        default=None,
        group="plate",
    )
    haunch_length: float = length(
        "Lh",
        "Haunched: length of the haunch along the beam",
        default=None,
        group="plate",
        applies=is_above("haunch_depth", 0),
        needed=True,
        refused=True,
    )


class Haunch:
    """`Vd` is the shear strength of the deepened web."""

    __slots__ = (
        "Vd",
        "_L",
        "_Nd",
        "_along",
        "_beam",
        "_bearing",
        "_buckling",
        "_run",
        "_shear",
        "_spread",
        "_weld",
        "checks",
    )

    def __init__(self, j: HaunchInputs, checks: Checks, beam: Beam, depth: float) -> None:
        L, section, profile, fy = j.haunch_length, j.beam, beam.profile, beam.fy
        self.checks, self._L, self._beam = checks, L, beam
        self._Nd, tf = tension.yield_strength(fy, section.A), beams.flanges(section)[BOTTOM].thickness
        checks.at_least(
            "Haunch length", clauses.PRACTICE, L, depth, "make the haunch no steeper than 45°", cures=LONGER_HAUNCH
        )
        # For each unit of level force in the haunch's flange, the force along the beam.
        self._along = (1 + profile.kink * profile.sin) / profile.cos if profile.sin else 1
        # The cutting's depth is square to its flange, and it stops short of the other flange's root.
        if section.welded or depth / hypot(1, profile.kink) > section.D - tf - section.r:
            checks.warn(
                f"The haunch cannot be cut from {section.name}. It is taken as built up from plates of the same sizes "
                "and steel, with its flange welded to its web as the web is to the beam."
            )
        deepened = beams.shear_strength(replace(section, D=section.D + depth * profile.cos), fy)
        self.Vd = greatest(deepened, beam.Vd)
        self._weld = TeeWeld(j, checks, "Haunch weld", j.web_fillet, section.tw, fy, (tf,), j.steel)
        self._run = self._weld.run(L, "Haunch weld", LONGER_HAUNCH)
        buckling = beams.shear_buckling_factor(fy, depth, section.tw)
        self._shear = members.shear_strength(
            fy, let("Av", buckling * L * section.tw, "mm²", "haunch web along the beam")
        )
        n2 = let("n2", 5 * (tf + section.r), "mm", "spread at 1 in 2.5")
        self._spread = tf + n2
        self._bearing = members.web_bearing_strength(fy, section.tw, tf, n2)
        self._buckling = members.web_buckling_strength(fy, section.tw, section.web_depth, tf, section.D)

    def check(self, force: float, upright: float) -> None:
        """Under the level force in its flange, and the part of that flange's force that is across the beam."""
        checks, weld, along = self.checks, self._weld, force * self._along
        normal, shear = upright / self._run, along / self._run
        if weld.fillet:
            clause, stress, limit = clauses.FILLET_COMBINED, weld.fillet.stress(normal / 2, shear / 2), weld.fillet.fwd
        else:
            clause, stress = clauses.BUTT_COMBINED, welds.equivalent_stress(normal / weld.t, shear / weld.t)
            limit = let("fyd", weld.fy / GAMMA_M0, "MPa", "design stress as parent metal")
        cures = _LONGER_OR_DEEPER
        checks.strength(
            "Haunch weld", clause, stress, limit, f"{_LONGER} or larger welds", "MPa", cures | STRONGER_WEB_WELD
        )
        checks.strength("Haunch web shear", clauses.SHEAR, along, self._shear, _LONGER, cures=cures)
        name = "Beam web bearing at the haunch"
        checks.strength(name, clauses.WEB_BEARING, upright, self._bearing, _LONGER, cures=LONGER_HAUNCH)
        name = "Beam web buckling at the haunch"
        checks.strength(name, clauses.WEB_BUCKLING, upright, self._buckling, _LONGER, cures=LONGER_HAUNCH)
        j = self._beam.j
        if j.beam.welded and force:
            flow = greatest(hypot(normal, shear), upright / self._spread)
            warn_of_beam_welds(checks, j.beam, j.steel.fu, flow, "along the haunch and past its end")

    def check_beam(self, loads: Loads, V: float, haunch_moment: float | None) -> None:
        """The beam alone at the sharp end, under the design shear V.

        Under gravity load a hogging moment falls away from a column, by at most V·Lh. A sagging one may grow by as
        much, and so may any moment on one side of a splice.
        """
        beam, shear = self._beam, abs(loads.shear)
        M, change, N, Md = abs(loads.moment), shear * self._L, abs(loads.axial), beam.Md
        name, remedy = "Beam shear at the end of the haunch", "use a heavier beam"
        self.checks.strength(name, clauses.SHEAR, V, beam.Vd, remedy, cures=OTHER_MEMBERS)
        if shear > 0.6 * beam.Vd:
            Md = beams.bending_strength(beam.j.beam, beam.fy, shear)
        if haunch_moment is not None:
            at_end = at_most = abs(haunch_moment)
        elif loads.moment > 0 or beam.kind == SPLICE:
            at_end, at_most = M, M + change
        else:
            at_end, at_most = let("Mhe", greatest(M - change, 0), "kN·m", "least moment at the end of the haunch"), M
        ratio = axial_with_bending(N, self._Nd, at_end, Md)
        name, remedy = "Beam at the end of the haunch", "use a longer haunch or a heavier beam, or give haunch_moment"
        self.checks.strength(name, clauses.AXIAL_WITH_BENDING, ratio, 1, remedy, "", cures=LONGER_HAUNCH)
        if ratio <= 1 < N / self._Nd + at_most / Md:
            self.checks.warn(
                "The moment where the haunch ends may be more than the beam alone can carry; give haunch_moment."
            )
