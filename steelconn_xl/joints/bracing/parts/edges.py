"""A welded edge of the gusset or of the beam's web, and the flange or the web that it meets."""

from ....is800 import beams, clauses, members, welds
from ....is800.materials import GAMMA_M0
from ....mechanics.shapes import Section
from ....working import greatest, hypot, least, let
from ...base.checks import Checks
from ...base.cures import Cures
from ...components.fillets import Fillet
from ...components.sideways import pull_on_fillets
from ...components.web_welds import check_web_welds
from .cures import LONGER_EDGES, THICKER_AT_EDGES
from .forces import EdgeForces
from .inputs import BraceGusset, frame_steel
from .out_of_plane import OutOfPlane

# On the mean stress in a gusset's fillets, so that they outlast its uneven stresses (AISC Manual, Part 13).
DUCTILITY_FACTOR = 1.25


def with_force_across(shear: float, side: OutOfPlane | None) -> float:
    """The size of a shear, or of its resultant with a force out of the plane."""
    if side is None or not side.force:
        return abs(shear)
    return let("Vr", hypot(shear, side.force), "kN", "with the sideways force")


def plate_stress(forces: EdgeForces, length: float, t: float, side: OutOfPlane | None = None) -> float:
    normal = abs(forces.normal) / (length * t) + 4 * abs(forces.moment) / (t * length**2)
    normal = let("fa", normal, "MPa", "normal stress, with the plastic modulus")
    if side:
        normal = normal + side.moment / (1.2 * length * t**2 / 6)
        normal = let("fa,y", normal, "MPa", "with the moment in plan, on 1.2·Ze")
    shear = let("q", with_force_across(forces.shear, side) / (length * t), "MPa", "mean shear stress")
    return welds.equivalent_stress(normal, shear)


def as_one_force(forces: EdgeForces, length: float) -> float:
    """The normal force that stresses an edge as much as its own force and moment do."""
    if not forces.moment:
        return abs(forces.normal)
    return let("Neq", abs(forces.normal) + 4 * abs(forces.moment) / length, "kN", "with the moment as a force")


class WeldedEdge:
    """A plate t thick, with a fillet on each side or, with no `fillet`, a butt weld that is as strong as the plate."""

    def __init__(
        self,
        checks: Checks,
        name: str,
        length: float,
        t: float,
        fy: float,
        fillet: Fillet | None,
        thicker: Cures,
        larger: Cures,
    ) -> None:
        self._checks, self._name, self._t, self._fillet = checks, name, t, fillet
        self._thicker, self._larger = thicker | LONGER_EDGES, larger | LONGER_EDGES
        self.length, self._limit = length, let("fd", fy / GAMMA_M0, "MPa", "design yield stress")
        self._run = fillet.run(length, fillet.name, LONGER_EDGES) if fillet else length

    def check(self, forces: EdgeForces, factor: float = 1, side: OutOfPlane | None = None) -> None:
        """`factor` is on the mean stresses in the fillets."""
        stress, remedy = plate_stress(forces, self.length, self._t, side), "use a thicker part or a larger gusset"
        thicker, larger = self._thicker, self._larger
        if side:
            # A thicker gusset has a longer lever between its fillets, and leaves less of the moment to the beam's web.
            thicker, larger = thicker | THICKER_AT_EDGES, larger | THICKER_AT_EDGES
        self._checks.strength(self._name, clauses.COMPONENTS, stress, self._limit, remedy, "MPa", thicker)
        if not self._fillet:
            return
        run = self._run
        normal = factor * abs(forces.normal) / (2 * run) + 3 * abs(forces.moment) / run**2
        if side:
            normal = normal + pull_on_fillets(side.moment, self._t, self._fillet.size, run)
        normal = let("qn", normal, "N/mm", "square to each fillet")
        shear = let("qs", factor * with_force_across(forces.shear, side) / (2 * run), "N/mm", "along each fillet")
        name, remedy = f"{self._fillet.name} stress", "use a larger weld, a butt weld or a larger gusset"
        stress, fwd = self._fillet.stress(normal, shear), self._fillet.fwd
        self._checks.strength(name, clauses.FILLET_COMBINED, stress, fwd, remedy, "MPa", larger)

    def moment_strength(self) -> float:
        flow = self._t * self._limit
        if self._fillet:
            # Fillets are held to their elastic modulus, which is two thirds of the plastic one.
            flow = let("qd", least(flow, 2 * self._fillet.throat * self._fillet.fwd / 1.5), "N/mm", "plate or welds")
        return let("Mde", flow * self._run**2 / 4, "kN·m", "bending strength of the edge")


class LoadedFlange:
    """The web behind a flange on which an edge `length` long stands. `sides` of that edge have web to spread into.

    A pull is checked as a push is, since a brace's force reverses and a moment gives both.
    """

    def __init__(self, j: BraceGusset, checks: Checks, name: str, section: Section, length: float, sides: int) -> None:
        self._j, self._checks, self._name, self._section, self._length = j, checks, name, section, length
        fy, tw = frame_steel(j).fy(greatest(section.tf, section.tw)), section.tw
        spread = let("n2", sides * 2.5 * (section.tf + section.r), "mm", "spread through the flange")
        self._bearing = members.web_bearing_strength(fy, tw, length, spread)
        self._buckling = members.web_buckling_strength(fy, tw, section.web_depth, length, sides * section.D / 2)
        along = length * members.shear_flow_strength(fy, tw) + section.B * section.tf * fy / GAMMA_M0
        self._along = let("Hd", along, "kN", "web in shear, and the flange beyond the edge")

    def check(self, forces: EdgeForces, side: OutOfPlane | None = None) -> None:
        """Of the forces out of the plane, only the fillets of a built-up section are checked here."""
        checks, name, j = self._checks, self._name, self._j
        force, remedy = as_one_force(forces, self._length), "use a larger gusset or a heavier section"
        checks.strength(f"{name}: web bearing", clauses.WEB_BEARING, force, self._bearing, remedy, "kN", LONGER_EDGES)
        checks.strength(
            f"{name}: web buckling", clauses.WEB_BUCKLING, force, self._buckling, remedy, "kN", LONGER_EDGES
        )
        shear = abs(forces.shear)
        checks.strength(f"{name}: force along it", clauses.PRACTICE, shear, self._along, remedy, "kN", LONGER_EDGES)
        if self._section.welded:
            flow = (force + shear) / self._length
            if side:
                flow = flow + (side.force + 2 * side.moment / self._section.tw) / self._length
            flow = let("qw", flow, "N/mm", "on the welds of the flange")
            check_web_welds(checks, self._section, j.web_weld_size, frame_steel(j).fu, flow, f"{name}:", LONGER_EDGES)

    def moment_strength(self) -> float:
        return let("Mdf", least(self._bearing, self._buckling) * self._length / 4, "kN·m", "of the web behind it")


def shear_strength(j: BraceGusset, section: Section) -> float:
    return beams.shear_strength(section, frame_steel(j).fy(greatest(section.tf, section.tw)))
