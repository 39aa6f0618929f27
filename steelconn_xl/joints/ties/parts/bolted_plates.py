"""Flat plates bolted together under axial load: what a lap and a butt joint share."""

from collections.abc import Callable
from typing import NamedTuple

from ....errors import InputError
from ....inputs.bolts import COLUMNS, GAUGE, PITCH, ROWS
from ....inputs.conditions import is_above, is_one_of
from ....inputs.fields import choice, length, variant
from ....inputs.steel import steel_grade
from ....is800 import clauses, tension
from ....is800.materials import Steel
from ....mechanics.bolt_group import BoltGrid
from ....working import let
from ...base.checks import Limit
from ...base.cures import LARGER_BLOCK, MORE_NET_SECTION, STRONGER_PLATE, STRONGER_SUPPORT, THICKER_PLATE, Cures
from ...base.joint import LoadChecks
from ...base.sketch import View
from ...components.axial import AXIAL_LOAD, SPLICE_MINIMUM, rate_splice
from ...components.bolt_drawing import bill_bolts, draw_bolts, label_bolts
from ...components.bolts import Bolt, FastenerInputs
from .bolt_patterns import Chain, Diamond, Flat, Staggered
from .cures import STRONGER_COVERS, THICKER_COVERS, THICKER_SUPPORT
from .struts import FREE_LENGTH


class Ply(NamedTuple):
    """Its `name` starts its checks and `words` end the bolts'. The rest are the cures of each of those."""

    name: str
    words: str
    stronger: Cures
    thicker: Cures


PLATE = Ply("Plate", "the plate", STRONGER_PLATE, THICKER_PLATE)
SUPPORT = Ply("Support", "the support", STRONGER_SUPPORT, THICKER_SUPPORT)
COVERS = Ply("Cover", "the covers", STRONGER_COVERS, THICKER_COVERS)


class PlateInputs(FastenerInputs):
    load: float = variant(AXIAL_LOAD, example=300)
    width: float = length("b", "Width of the plates", example=160, group="members")
    thickness: float = length("t", "Thickness of the plate", example=12, group="members")
    support_thickness: float = length("ts", "Thickness of the other plate", example=12, group="members")
    steel: Steel = steel_grade()
    rows: int = variant(ROWS, meaning="Rows of bolts, one behind another along the load", example=3)
    columns: int = variant(COLUMNS, meaning="Columns of bolts, centred across the width", example=2)
    pitch: float | None = variant(PITCH, example=60, applies=is_above("rows", 1) | is_one_of("pattern", "staggered"))
    gauge: float | None = variant(GAUGE, example=80)
    end_distance: float = length(
        "e", "Distance from the end of each plate to the nearest row", example=40, group="bolts"
    )
    pattern: str = choice(
        "Pattern: staggered sets back every other column by half the pitch; diamond has rows of 1, 2, 3...",
        ("chain", "staggered", "diamond"),
        {"zig-zag": "staggered"},
        default="chain",
        group="bolts",
    )
    minimum_action: bool = SPLICE_MINIMUM
    free_length: float | None = FREE_LENGTH


def pattern_of(j: PlateInputs, lap: bool) -> Chain:
    grid = BoltGrid(j.rows, j.columns, j.pitch, j.gauge)
    if j.pattern == "chain":
        return Chain(grid)
    return Staggered(grid, j.pitch) if j.pattern == "staggered" else Diamond(grid, double=lap)


class PlateJoint:
    """Making it writes the rules of cl. 10.2, for the `thinnest` ply and the thinner `outer` one. Then add each ply."""

    __slots__ = ("_limits", "_thinnest", "bolt", "j", "pattern")

    def __init__(self, j: PlateInputs, bolt: Bolt, pattern: Chain, thinnest: float, outer: float) -> None:
        self.j, self.bolt, self.pattern, self._thinnest = j, bolt, pattern, thinnest
        self._limits: list[Limit] = []
        grid = pattern.grid
        if j.width - grid.width <= bolt.hole_across:
            raise InputError(f"width = {j.width:g}: the holes of {grid.columns:g} columns do not fit in it")
        pattern.check_spacing(bolt, thinnest)
        edge = let("e′", (j.width - grid.width) / 2, "mm", "edge distance")
        bolt.edges("the plates", outer, j.steel.fy(outer), j.end_distance, edge, thinnest=thinnest)
        bolt.edge_line(outer, grid.pitch, pattern.pitch_factor)
        bolt.pitch_along_stress(thinnest, grid.pitch, False, pattern.pitch_factor)

    def strengths(self, flat: Flat) -> tuple[float, list[tuple[str, float]], float]:
        """In yield, rupture and block shear."""
        gross = tension.yield_strength(flat.fy, let("Ag", flat.width * flat.t, "mm²", "gross area"))
        return gross, self.pattern.ruptures(self.bolt, flat), self.pattern.block_shear(self.bolt, flat)

    def add(self, ply: Ply, flat: Flat, strengths: tuple[float, list[tuple[str, float]], float]) -> None:
        (name, words, stronger, thicker), (gross, ruptures, block) = ply, strengths
        self.bolt.bears_on(words, flat.t, flat.fu, flat.end, self.pattern.grid.pitch, thicker)
        limits, remedy = self._limits, f"make {words} wider or thicker"
        limits.append(Limit(f"{name} yield", clauses.GROSS_YIELD, gross, remedy, stronger))
        for where, rupture in ruptures:
            limits.append(
                Limit(f"{name} rupture{where}", clauses.PLATE_RUPTURE, rupture, remedy, stronger | MORE_NET_SECTION)
            )
        remedy = f"make {words} thicker, or spread the bolts"
        limits.append(Limit(f"{name} block shear", clauses.BLOCK_SHEAR, block, remedy, stronger | LARGER_BLOCK))

    def under(self, solid_yield: float, check_pushed: Callable[[float], None]) -> LoadChecks:
        """The solid plate is the member that the joint is measured against. `check_pushed` is for buckling."""
        bolt, pattern, checks = self.bolt, self.pattern, self.bolt.checks
        limits, strength = bolt.group_limits(pattern.count) + self._limits, checks.strength
        checks.member_strength = solid_yield
        rate_splice(checks, min([limit.strength for limit in limits]), solid_yield, self.j.minimum_action)

        def under(load: float) -> None:
            P = abs(load)
            for limit in limits:
                strength(limit.name, limit.clause, P, limit.strength, limit.remedy, "kN", limit.cures)
            if load < 0:
                bolt.pitch_along_stress(self._thinnest, pattern.grid.pitch, True, pattern.pitch_factor)
                check_pushed(P)

        return under


def draw_pattern(plan: View, j: PlateInputs, pattern: Chain, grip: float, sides: int = 1) -> list[float]:
    """The bolts of a plate that ends at x = 0, with their dimensions. It gives the x of each row.

    A splice has the same bolts on both its `sides`, and the label and the bill count them all.
    """
    points = [(j.end_distance + x, y) for x, y in pattern.points()]
    draw_bolts(plan, j, points, slots_upright=True)
    grid, (x, y) = pattern.grid, min(points)
    plan.dimension((0, -j.width / 2), (x, y), "bottom", "e")
    if grid.pitch:
        plan.dimension((x, y), (x + grid.pitch, y), "bottom", "p")
    if grid.gauge:
        x, y = max(points, key=lambda point: (-point[1], point[0]))
        plan.dimension((x, y), (x, y + grid.gauge), "right", "g")
    label_bolts(plan, j, max(points, key=lambda point: point[::-1]), sides * pattern.count)
    bill_bolts(plan, j, sides * pattern.count, grip)
    return sorted({x for x, _ in points})
