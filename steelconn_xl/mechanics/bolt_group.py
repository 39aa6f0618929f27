"""Groups of equal bolts, by the elastic method.

x is to the right and y is up. A moment in the plane is anticlockwise, about the centroid.
"""

import math
from collections.abc import Sequence
from itertools import combinations

from ..errors import InputError
from ..working import hypot, let, summed

Point = tuple[float, float]
LONE_BOLT = "one bolt cannot carry a moment; use at least two"


class BoltGrid:
    """Rows at a vertical pitch, and columns at a horizontal gauge. A spacing that does not exist is 0."""

    __slots__ = ("columns", "count", "gauge", "height", "pitch", "polar", "rows", "width")

    def __init__(self, rows: int, columns: int, pitch: float | None, gauge: float | None) -> None:
        if rows > 1 and not pitch:
            raise InputError(f"pitch is blank or 0, and is needed for {rows:g} rows")
        if columns > 1 and not gauge:
            raise InputError(f"gauge is blank or 0, and is needed for {columns:g} columns")
        self.rows, self.columns = rows, columns
        self.pitch = p = pitch if pitch and rows > 1 else 0
        self.gauge = g = gauge if gauge and columns > 1 else 0
        self.count = n = let("n", rows * columns, "", "number of bolts")
        self.height, self.width = (rows - 1) * p, (columns - 1) * g
        self.polar = let("Σr²", n * (p**2 * (rows**2 - 1) + g**2 * (columns**2 - 1)) / 12, "mm²", "about the centroid")

    def points(self, x: float = 0, y: float = 0) -> list[Point]:
        """The bolts, with their centroid at (x, y)."""
        left, bottom = x - self.width / 2, y - self.height / 2
        return [(left + c * self.gauge, bottom + r * self.pitch) for r in range(self.rows) for c in range(self.columns)]

    def components(self, Vx: float, Vy: float, M: float) -> Point:
        """The sizes of the horizontal and vertical force on the worst bolt: the corner at which all the parts add."""
        Fx, Fy = abs(Vx) / self.count, abs(Vy) / self.count
        if M:
            if not self.polar:
                raise InputError(LONE_BOLT)
            Fx += abs(M) * (self.height / 2) / self.polar
            Fy += abs(M) * (self.width / 2) / self.polar
        return let("Fx", Fx, "kN", "on the worst bolt"), let("Fy", Fy, "kN", "on the worst bolt")

    def worst(self, Vx: float, Vy: float, M: float) -> float:
        """The force on the worst bolt."""
        Fx, Fy = self.components(Vx, Vy, M)
        return let("Vsb", hypot(Fx, Fy), "kN", "force on the worst bolt") if Fx and Fy else Fx or Fy

    def tension_per_moment(self, end: float | None) -> float:
        """The tension in a top bolt for each N·mm out of the plane.

        `end` runs from the bottom row to the edge on which the plate bears. The neutral axis is then a seventh of the
        way up to the top row, as in Indian practice. With None, the plies stay clamped and turn about the centroid.
        """
        if end is None:
            if not self.height:
                raise InputError("one row of friction grip bolts cannot carry a moment; use at least two")
            rows = self.rows
            squares = let("Σy²", self.count * self.pitch**2 * (rows**2 - 1) / 12, "mm²", "about the centroid")
            return let("kt", self.height / 2 / squares, "1/mm", "tension for a unit moment")
        h = let("h", end + self.height, "mm", "from the bearing edge to the top row")
        top = let("y1", 6 * h / 7, "mm", "from the neutral axis, at h/7, to the top row")
        arms = [arm for row in range(self.rows) if (arm := top - row * self.pitch) > 0]
        total = let("Σy", self.columns * summed(arms), "mm", "of the bolts in tension")
        squares = let("Σy²", self.columns * summed(arm**2 for arm in arms), "mm²", "of the bolts in tension")
        return let("kt", top / (squares + 2 * h / 21 * total), "1/mm", "tension for a unit moment")


def tension_about_pivot(rows: Sequence[Point], pivot: float, M: float) -> float:
    """The tension in the worst bolt of rows, each a level and a number of bolts, that turn about the level `pivot`.

    A positive moment pulls on the rows above the pivot, and a negative one on those below. The others carry nothing.
    """
    arms = [((level - pivot) * (-1 if M < 0 else 1), number) for level, number in rows]
    pulled = [(arm, number) for arm, number in arms if arm > 0]
    if not pulled:
        raise InputError(f"no row is {'below' if M < 0 else 'above'} the pivot, where this moment pulls")
    return abs(M) * max(arm for arm, _ in pulled) / sum(number * arm**2 for arm, number in pulled)


def about_centroid(points: Sequence[Point]) -> list[Point]:
    xc, yc = (math.fsum(axis) / len(points) for axis in zip(*points, strict=True))
    return [(x - xc, y - yc) for x, y in points]


def closest_spacing(points: Sequence[Point]) -> float:
    return min((math.dist(*pair) for pair in combinations(points, 2)), default=math.inf)


def bolt_forces(points: Sequence[Point], Vx: float, Vy: float, M: float) -> list[Point]:
    """The horizontal and vertical force on each bolt of any layout. It leaves no working."""
    centred = about_centroid(points)
    polar = sum(x * x + y * y for x, y in centred)
    if M and polar < 1e-12:
        raise InputError(LONE_BOLT)
    twist, Fx, Fy = M / polar if M else 0.0, Vx / len(points), Vy / len(points)
    return [(Fx - twist * y, Fy + twist * x) for x, y in centred]
