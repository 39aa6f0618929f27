"""A group of weld lines of unit throat, by the elastic method. Forces on it come out per mm of weld.

x is to the right, y is up and z is out of the plane. A torque is anticlockwise.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..working import hypot, let, summed


class WeldLine(NamedTuple):
    """A straight line by its length, its centre and its direction cosines."""

    length: float
    x: float
    y: float
    cos: float
    sin: float


class WeldCircle(NamedTuple):
    """A weld all round a tube or a bar, by its centre."""

    x: float
    y: float
    diameter: float

    @property
    def length(self) -> float:
        return math.pi * self.diameter


# The worst point of a circle is sought at so many places, which finds its force to within a part in 100,000.
_PLACES_ON_A_CIRCLE = 720


def vertical(length: float, x: float = 0, y: float = 0) -> WeldLine:
    return WeldLine(length, x, y, 0, 1)


def horizontal(length: float, x: float = 0, y: float = 0) -> WeldLine:
    return WeldLine(length, x, y, 1, 0)


def between(x1: float, y1: float, x2: float, y2: float) -> WeldLine:
    length = math.hypot(x2 - x1, y2 - y1)
    if length < 1e-6:
        raise InputError(f"the weld line at ({x1:g}, {y1:g}) has no length")
    return WeldLine(length, (x1 + x2) / 2, (y1 + y2) / 2, (x2 - x1) / length, (y2 - y1) / length)


def _centre(symbol: str, first_moment: float, length: float) -> float:
    # A literal zero drops out of the working of a symmetric group.
    return let(symbol, first_moment / length, "mm", "centroid of the welds") if abs(first_moment) > 1e-9 else 0


class WeldGroup:
    def __init__(self, lines: Sequence[WeldLine], circles: Sequence[WeldCircle] = ()) -> None:
        welds: list[WeldLine | WeldCircle] = [*lines, *circles]
        self.length = let("ΣL", summed(weld.length for weld in welds), "mm", "length of the welds")
        self.x = _centre("xc", summed(weld.length * weld.x for weld in welds), self.length)
        self.y = _centre("yc", summed(weld.length * weld.y for weld in welds), self.length)
        Ix = Iy = Ixy = 0.0
        self.ends: list[tuple[float, float]] = []
        for length, x, y, cos, sin in lines:
            x, y, own = x - self.x, y - self.y, length**3 / 12
            Ix += own * sin**2 + length * y**2
            Iy += own * cos**2 + length * x**2
            Ixy += own * sin * cos + length * x * y
            dx, dy = cos * length / 2, sin * length / 2
            self.ends += [(x + dx, y + dy), (x - dx, y - dy)]
        for circle in circles:
            x, y, radius = circle.x - self.x, circle.y - self.y, circle.diameter / 2
            Ix += circle.length * (radius**2 / 2 + y**2)
            Iy += circle.length * (radius**2 / 2 + x**2)
            Ixy += circle.length * x * y
            angles = [2 * math.pi * place / _PLACES_ON_A_CIRCLE for place in range(_PLACES_ON_A_CIRCLE)]
            self.ends += [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
        self.Ix = let("Ix", Ix, "mm³", "second moment of the weld lines")
        self.Iy = let("Iy", Iy, "mm³", "second moment of the weld lines")
        self.Ip = let("Ip", self.Ix + self.Iy, "mm³", "polar moment of the weld lines")
        self.Ixy = let("Ixy", Ixy, "mm³", "product moment") if abs(Ixy) > 1e-9 * self.Ip else 0

    def flows(
        self, Vx: float = 0, Vy: float = 0, T: float = 0, N: float = 0, Mx: float = 0, My: float = 0
    ) -> list[tuple[float, float]]:
        """The normal and the shear force per mm at each end of each line and round each circle.

        The forces act at the centroid. Mx pulls on the top of the group, and My on its right.
        """
        along_x, along_y = self._bending_gradients(Mx, My)
        flows = []
        for x, y in self.ends:
            x, y = let("x", x, "mm", "worst point"), let("y", y, "mm", "worst point")
            qx = let("qx", Vx / self.length - T * y / self.Ip, "N/mm")
            qy = let("qy", Vy / self.length + T * x / self.Ip, "N/mm")
            shear = let("qw", hypot(qx, qy), "N/mm", "shear on the weld") if qx and qy else abs(qx or qy)
            normal = let("qn", N / self.length + along_x * x + along_y * y, "N/mm", "normal force on the weld")
            flows.append((abs(normal), shear))
        return flows

    def worst_shear(self, Vx: float, Vy: float, T: float) -> float:
        """The greatest force per mm under loads in the plane of the group."""
        return max(shear for _, shear in self.flows(Vx, Vy, T))

    def _bending_gradients(self, Mx: float, My: float) -> tuple[float, float]:
        if not Mx and not My:
            return 0, 0
        determinant = self.Ix * self.Iy - self.Ixy**2
        if determinant > 1e-9 * self.Ip**2:
            if not self.Ixy:
                return My / self.Iy, Mx / self.Ix
            return (My * self.Ix - Mx * self.Ixy) / determinant, (Mx * self.Iy - My * self.Ixy) / determinant
        # The welds lie on one line, which has no stiffness about itself.
        about_line = Mx**2 * self.Iy + My**2 * self.Ix - 2 * Mx * My * self.Ixy
        if about_line > 1e-9 * self.Ip * (Mx**2 + My**2):
            raise InputError("welds on one line cannot carry a moment about that line; add a second line")
        return My / self.Ip, Mx / self.Ip
