"""What every bolted end of a member shares: its bolts through the gusset, and the gusset around them."""

from typing import NamedTuple

from ...errors import InputError
from ...is800 import clauses, tension
from ...is800.materials import Steel
from ...mechanics.bolt_group import LONE_BOLT, BoltGrid
from ...working import hypot, least, let
from ..base.checks import Checks, Limit
from ..base.cures import (
    LARGER_BLOCK,
    MORE_NET_SECTION,
    NO_CURE,
    STRONGER_BOLTS,
    THICKER_GUSSET,
    THICKER_INNER_PLY,
    WIDER_GUSSET,
    Cures,
)
from .axial import GUSSET_AREA, SWAYING, Gusset, whitmore_width
from .bolt_blocks import block_shear
from .bolts import Bolt, BoltInputs


class GussetPlate(NamedTuple):
    """The bolts are centred in its `width`. In compression it buckles over `length_factor` times `free_length`."""

    t: float
    steel: Steel
    width: float
    free_length: float | None
    length_factor: float = SWAYING


class Ply(NamedTuple):
    """What is bolted to one or both `faces` of the gusset. `edge` runs from the bolts to its free edge, if any.

    `at_bolts` is the thickness that the bolts bear on, where a taper makes that less than t.
    """

    name: str
    t: float
    faces: int
    steel: Steel
    edge: float | None
    rolled_edge: bool = True
    at_bolts: float | None = None


class BoltedEnd:
    """Making one writes the detailing rules. `end` is the end distance in the member and in the gusset.

    `prefix` starts the name of each check, for a joint with several members.
    """

    bolt: Bolt
    gusset: Gusset
    member_yield: float
    member_rupture: float
    _ply: Ply

    def __init__(self, checks: Checks, j: BoltInputs, grid: BoltGrid, end: float, prefix: str) -> None:
        self._checks, self._j, self._grid, self._end, self._prefix = checks, j, grid, end, prefix
        # Each limit, with its share of the member's force, and whether it is the member's own.
        self._limits: list[tuple[Limit, float, bool]] = []
        self._pitches: list[tuple[Bolt, float, float]] = []

    @property
    def strength(self) -> float:
        """The greatest tension that it carries."""
        return min(self.gusset.yield_strength, *(limit.strength / share for limit, share, _ in self._limits))

    def connection_limits(self) -> list[Limit]:
        """Each check but those on the member's own section, as a force in the whole member."""
        return [
            Limit(limit.name, limit.clause, limit.strength / share, limit.remedy, limit.cures)
            for limit, share, is_members in self._limits
            if not is_members
        ]

    def moment_strength(self) -> float:
        """Of the bolts in the gusset's plane. They may then bear towards the edge of the member."""
        grid, ply = self._grid, self._ply
        if not grid.polar:
            raise InputError(LONE_BOLT, STRONGER_BOLTS)
        across = self.bolt.bearing_strength(ply.faces * (ply.at_bolts or ply.t), ply.steel.fu, ply.edge, grid.gauge)
        value = let("Vdm", least(self.bolt.value, across), "kN", "value of one bolt in any direction")
        reach = let("rb", hypot(grid.height, grid.width) / 2, "mm", "from the centroid to the farthest bolt")
        return let("Mdb", value * grid.polar / reach, "kN·m", "moment that the bolts carry")

    def check(self, force: float, compression: bool, reversible: bool = False) -> None:
        """`force` is the size of the force in the whole member. A `reversible` one is always detailed as a strut."""
        strength = self._checks.strength
        for limit, share, _ in self._limits:
            strength(limit.name, limit.clause, share * force, limit.strength, limit.remedy, "kN", limit.cures)
        self.gusset.check(force, compression)
        if compression or reversible:
            self._check_as_strut()

    def _check_as_strut(self) -> None:
        """The detailing rules that compression adds."""
        if self._ply.faces == 2:
            name, remedy = f"{self._prefix}Bolts at the end of a paired strut", "use two or more"
            self._checks.at_least(name, clauses.STRUT_ENDS, self._grid.count, 2, remedy, "", STRONGER_BOLTS)
        for bolt, t, pitch in self._pitches:
            bolt.pitch_along_stress(t, pitch, compression=True)

    def _add(self, name: str, clause: str, share: float, capacity: float, remedy: str, cures: Cures = NO_CURE) -> None:
        self._limits.append((Limit(self._prefix + name, clause, capacity, remedy, cures), share, False))

    def _add_member(self, name: str, clause: str, capacity: float, remedy: str, cures: Cures = NO_CURE) -> None:
        self._limits.append((Limit(self._prefix + name, clause, capacity, remedy, cures), 1, True))

    def _add_group(self, bolt: Bolt, grid: BoltGrid, bolts: float, share: float, thinnest: float, outer: float) -> None:
        bolt.spacing(thinnest, grid.pitch, grid.gauge)
        bolt.edge_line(outer, grid.pitch)
        bolt.pitch_along_stress(thinnest, grid.pitch, compression=False)
        self._pitches.append((bolt, thinnest, grid.pitch))
        self._limits += [(limit, share, False) for limit in bolt.group_limits(bolts)]

    def _on_gusset(
        self,
        name: str,
        ply: Ply,
        grid: BoltGrid,
        gusset: GussetPlate,
        share: float,
        groups: int = 1,
        cures: Cures = NO_CURE,
    ) -> Bolt:
        """Bolts through the gusset and a ply. `cures` are those of their bearing on that ply."""
        t, count, steel, thinnest = ply.t, ply.faces, ply.steel, least(ply.t, gusset.t)
        grip = let("lg", count * t + gusset.t, "mm", "grip")
        bolt = Bolt(self._checks, self._j, grip, count, grid.height, name=self._prefix + name, one_way=True)
        bolt.edges(ply.name, t, steel.fy(t), self._end, ply.edge, rolled_edge=ply.rolled_edge, thinnest=thinnest)
        bolt.punching("the gusset", gusset.t, gusset.steel.fy(gusset.t))
        bolt.bears_on(ply.name, count * (ply.at_bolts or t), steel.fu, self._end, grid.pitch, cures=cures)
        # Countersinking takes a fixed depth, so bearing then grows faster than the thickness that design skips by.
        thicker = THICKER_INNER_PLY if self._j.countersunk else THICKER_GUSSET
        bolt.bears_on("the gusset", gusset.t, gusset.steel.fu, self._end, grid.pitch, cures=thicker)
        self._add_group(bolt, grid, groups * grid.count, share, thinnest, t if count == 2 else thinnest)
        return bolt

    def _gusset_block(self, name: str, grid: BoltGrid, gusset: GussetPlate, share: float) -> float:
        edge = let("eg", (gusset.width - grid.width) / 2, "mm", "edge distance in the gusset")
        if edge <= self.bolt.hole_across / 2:
            raise InputError(f"a gusset {gusset.width:g} mm wide cannot hold the holes; increase its width")
        t, steel = gusset.t, gusset.steel
        block = block_shear(self.bolt, grid, t, steel.fy(t), steel.fu, self._end, (edge, edge))
        self._add(
            name,
            clauses.BLOCK_SHEAR,
            share,
            block,
            "use a thicker gusset or a longer joint",
            cures=GUSSET_AREA | LARGER_BLOCK,
        )
        return edge

    def _add_gusset(self, grid: BoltGrid, gusset: GussetPlate) -> Gusset:
        bolt, name = self.bolt, f"{self._prefix}Gusset"
        edge = self._gusset_block("Gusset block shear", grid, gusset, 1)
        self._checks.at_least(
            f"{name} edge distance", clauses.MIN_EDGE, edge, bolt.least_edge(), "widen the gusset", cures=WIDER_GUSSET
        )
        width = whitmore_width(grid.width, grid.height, gusset.width)
        # A very short joint has no length to spread along, yet each line of bolts has its least edge distances.
        if width < (narrowest := least(grid.width + 3 * bolt.d0, gusset.width)):
            width = let("bw", narrowest, "mm", "effective width, 1.5·d0 beyond the outer lines")
        An = tension.net_area(width, gusset.t, grid.columns, bolt.hole_across)
        remedy = "use a thicker gusset or a longer joint"
        self._add(
            "Gusset rupture",
            clauses.PLATE_RUPTURE,
            1,
            tension.rupture_strength(gusset.steel.fu, An),
            remedy,
            cures=GUSSET_AREA | MORE_NET_SECTION,
        )
        fy = gusset.steel.fy(gusset.t)
        return Gusset(self._checks, fy, gusset.t, width, gusset.free_length, name, None, gusset.length_factor)
