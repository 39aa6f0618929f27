"""Chain, staggered and diamond patterns of bolts in a flat plate, and the ways that the plate tears at each."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from ....errors import InputError
from ....is800 import bolt_layout, clauses, tension
from ....mechanics.bolt_group import BoltGrid, Point
from ....mechanics.tearing import NET_WIDTH, HoledPlate, Resistance, Tear, block_credit
from ....working import given, hypot, let, summed
from ...base.cures import SHORTER_GAUGE
from ...components.bolt_blocks import block_shear, block_strength
from ...components.bolts import Bolt
from .cures import MORE_ROWS, WIDER_DIAGONAL

# The search for the weakest tear takes a second or two at this size.
_MOST_SEARCHED = 200
# A hole by its half pitches from the row at the plate's end, and its half gauges from the first line.
Place = tuple[int, int]


@dataclass(slots=True)
class Flat:
    """One ply, or covers that act together. `turned` is for the ply that ends at the pattern's last row."""

    t: float
    fy: float
    fu: float
    width: float
    end: float
    turned: bool


class Chain:
    """Full rows, one behind another. The row farthest from a ply's end has all the load, so it alone is checked."""

    __slots__ = ("count", "grid", "length", "pitch_factor")

    def __init__(self, grid: BoltGrid) -> None:
        self.grid, self.count, self.length = grid, grid.count, grid.height
        self.pitch_factor: float = 1

    def points(self) -> list[Point]:
        """Along the load from the first row, and across it from the centre line."""
        return [(x, y) for y, x in self.grid.points(0, self.length / 2)]

    def check_spacing(self, bolt: Bolt, t: float) -> None:
        bolt.spacing(t, self.grid.pitch, self.grid.gauge)

    def ruptures(self, bolt: Bolt, flat: Flat) -> list[tuple[str, float]]:
        """The loads on the joint that break the ply, each with the end of its check's name."""
        area = tension.net_area(flat.width, flat.t, self.grid.columns, bolt.hole_across)
        return [("", tension.rupture_strength(flat.fu, area))]

    def block_shear(self, bolt: Bolt, flat: Flat) -> float:
        edge = let("e′", (flat.width - self.grid.width) / 2, "mm", "edge distance")
        return block_shear(bolt, self.grid, flat.t, flat.fy, flat.fu, flat.end, (edge, edge))


@lru_cache(maxsize=512)
def _weakest_tear(
    holes: tuple[Point, ...], sizes: tuple[float, float, float], steel: tuple[float, float] | None, ploughing: bool
) -> Tear:
    """In rupture, or in block shear where fy and fu are given."""
    plate = HoledPlate(holes, *sizes)
    if steel is None:
        return plate.weakest([(NET_WIDTH, (False, False))])
    # Each of the two equations of cl. 6.4.1 is linear in its areas; a huge area switches the other off.
    fy, fu, huge = *steel, 1e9
    shear_yield, pull_rupture = (tension.block_shear_strength(fy, fu, v, huge, huge, 1 - v) for v in (1, 0))
    shear_rupture, pull_yield = (tension.block_shear_strength(fy, fu, huge, v, 1 - v, huge) for v in (1, 0))
    equations = Resistance(shear_yield, 0, 0, pull_rupture), Resistance(0, shear_rupture, pull_yield, 0)
    sides = (True, True), (True, False), (False, True)
    return plate.weakest([(equation, sheared) for equation in equations for sheared in sides], ploughing)


class _Searched(Chain):
    """A pattern whose weakest paths are searched for. A tear carries the share of the bolts that pull on it."""

    __slots__ = ("pitch", "places")

    def __init__(self, grid: BoltGrid, pitch: float, places: list[Place], name: str) -> None:
        super().__init__(grid)
        if grid.columns < 2:
            raise InputError(f"pattern = {name}: needs at least two columns")
        if len(places) > _MOST_SEARCHED:
            raise InputError(f"pattern = {name}: takes at most {_MOST_SEARCHED} bolts")
        self.pitch, self.places = pitch, places
        self.length = max(places)[0] / 2 * pitch

    def points(self) -> list[Point]:
        return [(i * self.pitch / 2, (k * self.grid.gauge - self.grid.width) / 2) for i, k in self.places]

    def _places(self, flat: Flat) -> list[Place]:
        last = max(self.places)[0]
        return [(last - i, k) for i, k in self.places] if flat.turned else self.places

    def _search(self, bolt: Bolt, flat: Flat, block: bool) -> tuple[list[Place], Tear]:
        end, edge = float(flat.end), float(flat.width - self.grid.width) / 2
        p, g = float(self.pitch), float(self.grid.gauge)
        by_point = {(end + i * p / 2, edge + k * g / 2): (i, k) for i, k in self._places(flat)}
        sizes = float(flat.width), float(bolt.hole_along), float(bolt.hole_across)
        steel = (float(flat.fy), float(flat.fu)) if block else None
        tear = _weakest_tear(tuple(by_point), sizes, steel, not bolt.bears)
        return [by_point[hole] for hole in tear.holes], tear

    def _diagonals(self, path: list[Place]) -> list[tuple[float, float]]:
        steps = [(abs(b[0] - a[0]), b[1] - a[1]) for a, b in pairwise(path)]
        return [
            (
                let("s", i / 2 * self.pitch, "mm", "stagger"),
                let("gs", k / 2 * self.grid.gauge, "mm", "gauge of a diagonal"),
            )
            for i, k in steps
            if i
        ]

    def _on_joint(self, strength: float, bolts: int) -> float:
        if bolts == len(self.places):
            return strength
        pulling = given("nt", bolts, "", "bolts that pull on this path")
        return let("Td", strength * self.count / pulling, "kN", "load on the joint that tears it")

    def _weakest_rupture(self, bolt: Bolt, flat: Flat) -> float:
        path, tear = self._search(bolt, flat, block=False)
        holes = given("nh", len(path), "", "holes on the weakest of all straight and zig-zag paths")
        area = tension.net_area(flat.width, flat.t, holes, bolt.hole_across, self._diagonals(path))
        return self._on_joint(tension.rupture_strength(flat.fu, area), tear.bolts)

    def ruptures(self, bolt: Bolt, flat: Flat) -> list[tuple[str, float]]:
        return [("", self._weakest_rupture(bolt, flat))]

    def block_shear(self, bolt: Bolt, flat: Flat) -> float:
        path, tear = self._search(bolt, flat, block=True)
        grid, edge = self.grid, let("e′", (flat.width - self.grid.width) / 2, "mm", "edge distance")
        half_gauges, holes = path[-1][1] - path[0][1], len(path) - 1.0
        Lv = shear_holes = Lt = 0.0
        for (i, k), sheared, line in zip(
            (path[0], path[-1]), tear.sheared, (0, 2 * int(grid.columns) - 2), strict=True
        ):
            if sheared:
                Lv += flat.end + i / 2 * self.pitch
                shear_holes += sum(other[1] == k and other[0] <= i for other in self._places(flat)) - 0.5
            else:
                Lt, half_gauges, holes = edge, half_gauges + abs(line - k), holes + 0.5
        Lt += half_gauges / 2 * grid.gauge + summed(block_credit(*diagonal) for diagonal in self._diagonals(path))
        Lt = let("Lt", Lt, "mm", "tension face of the block")
        Ltn = Lt - holes * bolt.hole_across
        shear = Lv, Lv - shear_holes * bolt.hole_along
        strength = block_strength(flat.t, flat.fy, flat.fu, shear, (Lt, Ltn), "the weakest of all blocks")
        return self._on_joint(strength, tear.bolts)


class Staggered(_Searched):
    """Each column has every row, and every other column is set back by half the pitch."""

    __slots__ = ()

    def __init__(self, grid: BoltGrid, pitch: float | None) -> None:
        if not pitch:
            raise InputError("pitch is blank or 0; a staggered pattern is set back by half of it")
        places = [(2 * row + column % 2, 2 * column) for row in range(grid.rows) for column in range(grid.columns)]
        super().__init__(grid, pitch, places, "staggered")
        self.pitch_factor = bolt_layout.stagger_factor(grid.gauge)

    def check_spacing(self, bolt: Bolt, t: float) -> None:
        grid, name, remedy = self.grid, bolt.name, "spread the holes"
        bolt.spacing(t, grid.pitch)
        diagonal = let("pd", hypot(self.pitch / 2, grid.gauge), "mm", "diagonal spacing")
        nearest = min(diagonal, 2 * grid.gauge) if grid.columns > 2 else diagonal
        if nearest <= bolt.hole_across:
            raise InputError(f"gauge = {grid.gauge:g}: holes of {bolt.hole_across:g} mm would overlap")
        closest, widest = bolt_layout.min_spacing(bolt.d), bolt_layout.max_spacing(t)
        bolt.checks.at_least(
            f"{name} spacing between columns, minimum",
            clauses.MIN_SPACING,
            nearest,
            closest,
            remedy,
            cures=WIDER_DIAGONAL,
        )
        bolt.checks.at_most(
            f"{name} diagonal spacing, maximum",
            clauses.MAX_SPACING,
            diagonal,
            widest,
            "close them up",
            cures=SHORTER_GAUGE,
        )


class Diamond(_Searched):
    """Rows of 1, 2, 3... up to the number of columns. It narrows again at its first row where it is `double` ended."""

    __slots__ = ("_in_rows",)

    def __init__(self, grid: BoltGrid, double: bool) -> None:
        rows, columns = int(grid.rows), int(grid.columns)
        if rows < (needed := 2 * columns - 1 if double else columns):
            raise InputError(
                f"rows = {rows}: a diamond that widens to {columns} columns needs at least {needed}", cures=MORE_ROWS
            )
        self._in_rows = [min(rows - row, row + 1 if double else columns, columns) for row in range(rows)]
        places = [(2 * row, columns - n + 2 * k) for row, n in enumerate(self._in_rows) for k in range(n)]
        super().__init__(grid, grid.pitch, places, "diamond")
        self.count = given("n", len(places), "", "bolts in rows of " + ", ".join(map(str, self._in_rows[::-1])))

    def ruptures(self, bolt: Bolt, flat: Flat) -> list[tuple[str, float]]:
        """Rows are numbered from the point of the diamond. One with no more holes than an earlier row is safer."""
        numbered = list(enumerate(self._in_rows[::-1], 1))
        found, pulling, most = [], len(self.places), 0
        for number, holes in numbered[::-1] if flat.turned else numbered:
            if holes > most:
                area = tension.net_area(flat.width, flat.t, holes, bolt.hole_across)
                found.append((f" at row {number}", self._on_joint(tension.rupture_strength(flat.fu, area), pulling)))
            pulling, most = pulling - holes, max(most, holes)
        zigzag = self._weakest_rupture(bolt, flat)
        if zigzag < min(strength for _, strength in found) * (1 - 1e-9):
            found.append((" on a zig-zag", zigzag))
        return found
