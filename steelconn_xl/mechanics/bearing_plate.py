"""A rigid plate that bears on concrete and is held down by anchors, as a cracked elastic section.

The pressure varies linearly, and an anchor that lifts is stressed m times as much as concrete would be in its place.
P is compression, and a moment is a size.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..working import given, greatest, let, summed
from .skew_bearing import Plane, skew_stresses

# The halvings come near enough for Newton's method, whose steps then leave an error under a part in 10⁸.
_HALVINGS, _NEWTON_STEPS = 6, 3
_HAIR = 1e-6  # mm


class Bearing(NamedTuple):
    """The pressure is `uniform` all over, with a triangle on top that falls from `varying` to nothing in `depth`.

    `pull` is the tension in the worst anchor. `total_pull` is that in all, and `pull_moment` is its moment.
    """

    uniform: float
    varying: float
    depth: float
    pull: float = 0
    total_pull: float = 0
    pull_moment: float = 0

    def force_on(self, overhang: float) -> float:
        """Of the triangle, on each mm of a strip that stands out by `overhang`."""
        if not self.varying:
            return 0
        if self.depth <= overhang:
            return self.varying * self.depth / 2
        return self.varying * overhang * (1 - overhang / (2 * self.depth))

    def moment_on(self, overhang: float) -> float:
        """Of the triangle, about the root of that strip."""
        if not self.varying:
            return 0
        if self.depth <= overhang:
            return self.varying * self.depth / 2 * (overhang - self.depth / 3)
        return self.varying * overhang**2 / 2 * (1 - overhang / (3 * self.depth))

    def pressure_at(self, distance: float) -> float:
        """Of the triangle, at this distance from the edge."""
        return self.varying * (1 - distance / self.depth) if self.varying and distance < self.depth else 0


class BentPlate:
    """The plate bent along its `length`.

    The anchors stand in lines of `per_line`, at `offsets` from the middle: symmetric, and the greatest first.
    `anchor_area` is m times the area of one.
    """

    __slots__ = ("anchor_area", "length", "offsets", "per_line", "width")

    def __init__(
        self, length: float, width: float, offsets: Sequence[float], per_line: float, anchor_area: float
    ) -> None:
        self.length, self.width = length, width
        self.offsets, self.per_line, self.anchor_area = offsets, per_line, anchor_area

    def under(self, P: float, M: float) -> Bearing:
        L, B, outermost = self.length, self.width, self.offsets[0]
        count = self.per_line * len(self.offsets)
        if not M:
            if P >= 0:
                return Bearing(let("w", P / (L * B), "MPa", "uniform pressure") if P else 0, 0, L)
            return Bearing(0, 0, L, let("Ta", -P / count, "kN", "pull on an anchor"), -P)
        if 6 * M <= P * L:
            bending = let("pm", 6 * M / (B * L**2), "MPa", "pressure from the moment")
            return Bearing(let("w", P / (L * B) - bending, "MPa", "least pressure"), 2 * bending, L)
        if P * (L - outermost) >= 3 * M:
            Y = let("Y", 3 * (L / 2 - M / P), "mm", "length in bearing")
            return Bearing(0, let("p", 2 * P / (B * Y), "MPa", "pressure at the edge"), Y)
        squares = let("Σx²", self.per_line * summed(x**2 for x in self.offsets), "mm²", "of the anchors")
        if count * M * L / 2 <= -P * squares:
            pull = let("Ta", -P / count + M * outermost / squares, "kN", "pull on an anchor, with the plate lifted")
            return Bearing(0, 0, L, pull, -P, M)
        return self._cracked(P, M)

    def unrelieved(self, P: float, alone: Bearing, together: Bearing) -> Bearing:
        """A pressure that is nowhere less than that of a moment `alone`, or of it `together` with a compression P.

        It is the mean pressure of P, under a triangle as high and as long as either state needs.
        """
        if not alone.varying:
            return together
        w = let("w", P / (self.length * self.width), "MPa", "uniform pressure")
        excess = let("px", together.uniform + together.varying - w, "MPa", "above it, at the edge")
        reach = let("Yx", together.depth * excess / together.varying, "mm", "length that is pressed harder than w")
        peak = let("pt", greatest(alone.varying, excess), "MPa", "height of the triangle")
        depth = let("Yt", greatest(alone.depth, reach), "mm", "length of the triangle")
        return Bearing(w, peak, depth, alone.pull, alone.total_pull, alone.pull_moment)

    def gradient(self, state: Bearing, M: float) -> float:
        """Of the stress along the plate, in a state that this moment brings."""
        if state.varying:
            return float(state.varying) / float(state.depth)
        stiffness = float(self.per_line) * float(self.anchor_area) * sum(float(x) ** 2 for x in self.offsets)
        return float(M) / stiffness

    def middle_stress(self, state: Bearing, gradient: float) -> float:
        if state.varying:
            return float(state.varying) - gradient * float(self.length) / 2
        return gradient * float(self.offsets[0]) - float(state.pull) / float(self.anchor_area)

    def _cracked(self, P: float, M: float) -> Bearing:
        L, B = self.length, self.width
        Y = given("Y", self._bearing_length(float(P), float(M)), "mm", "length in bearing, solved for equilibrium")
        axis = let("u", Y - L / 2, "mm", "from the middle to the neutral axis")
        arms = [let("y", x - axis, "mm", "from the neutral axis to anchors") for x in self.offsets if x > axis]
        inertia = B * Y**3 / 3 + self.per_line * self.anchor_area * summed(arm**2 for arm in arms)
        inertia = let("Icr", inertia, "mm⁴", "of the cracked section")
        about_axis = let("Mn", M + P * axis, "kN·m", "moment about the neutral axis")
        peak = let("p", about_axis * Y / inertia, "MPa", "pressure at the edge")
        pull = let("Ta", about_axis * self.anchor_area * (self.offsets[0] - axis) / inertia, "kN", "pull on an anchor")
        all_arms = summed(arms)
        total = let("ΣT", about_axis * self.per_line * self.anchor_area * all_arms / inertia, "kN", "on all anchors")
        moment = let("Mta", abs(M - peak * B * Y / 2 * (L / 2 - Y / 3)), "kN·m", "moment that the anchors take")
        return Bearing(0, peak, Y, pull, total, moment)

    def _bearing_length(self, P: float, M: float) -> float:
        """Where the stresses have the eccentricity of the load. Theirs falls steadily as the length grows."""
        half, B = float(self.length) / 2, float(self.width)
        line_area = float(self.per_line) * float(self.anchor_area)
        offsets = [float(x) for x in self.offsets]
        step = (half + offsets[0]) / 2
        Y = step
        for count in range(_HALVINGS + _NEWTON_STEPS):
            excess, slope = B * Y * Y / 2 * (M - P * (half - Y / 3)), B * Y * (M - P * (half - Y / 2))
            for x in offsets:
                stiffness = line_area * (M + P * x) if x + half > Y else 0
                excess, slope = excess - stiffness * (x + half - Y), slope + stiffness
            if count < _HALVINGS:
                step = step / 2
                Y = Y - step if excess > 0 else Y + step
            else:
                Y = Y - excess / slope
        # At either end of its range, the last bits of a float must not leave it outside.
        return max(_HAIR, min(Y, half + offsets[0] - _HAIR))


class Reaction(NamedTuple):
    """What holds the plate under moments about both axes: the sum of a `major` and a `minor` state.

    `peak` is the greatest pressure of that sum, and `corner` the one to compare with the concrete's strength.
    """

    major: Bearing
    minor: Bearing
    uniform: float
    peak: float
    corner: float
    pull: float


def _shares(major: BentPlate, minor: BentPlate, P: float, Mz: float, My: float) -> tuple[float, float]:
    """Each moment takes a share of P, so that both are as eccentric for their side of the plate."""
    Pz = 0 if My else P
    Py = P if My else 0
    if P and Mz and My:
        share = let("α", Mz / (Mz + My * major.length / minor.length), "", "share of the axial force with Mz")
        Pz = let("Pz", share * P, "kN", "with the major moment")
        Py = let("Py", (1 - share) * P, "kN", "with the minor moment")
    return Pz, Py


def reaction(major: BentPlate, minor: BentPlate, P: float, Mz: float, My: float) -> Reaction:
    """The sum of a state for each moment, which is in equilibrium.

    While the whole plate bears, it is P/A ± Mz/Zz ± My/Zy exactly.
    """
    Pz, Py = _shares(major, minor, P, Mz, My)
    return _added(major.under(Pz, Mz), minor.under(Py, My))


def unrelieved(major: BentPlate, minor: BentPlate, together: Reaction, P: float, Mz: float, My: float) -> Reaction:
    """A pressure that covers the moments alone, and the moments `together` with P.

    Under compression, its anchors are those of the moments alone.
    """
    alone = both = reaction(major, minor, 0, Mz, My)
    if P > 0:
        Pz, Py = _shares(major, minor, P, Mz, My)
        along = major.unrelieved(Pz, alone.major, together.major)
        both = _added(along, minor.unrelieved(Py, alone.minor, together.minor))
    corner, pull = both.corner, alone.pull
    if Mz and My:
        corner = let("pc", greatest(corner, together.corner), "MPa", "at the corner")
        pull = let("Tc", greatest(pull, together.pull), "kN", "on the corner anchor")
    return Reaction(both.major, both.minor, both.uniform, both.peak, corner, pull)


def _added(along: Bearing, across: Bearing) -> Reaction:
    uniform, pull = along.uniform + across.uniform, along.pull + across.pull
    if along.uniform and across.uniform:
        uniform = let("w", uniform, "MPa", "least pressure, at a corner")
    if along.pull and across.pull:
        pull = let("Ta", pull, "kN", "pull on the corner anchor")
    peak = uniform + along.varying + across.varying
    if (uniform and peak > uniform) or (along.varying and across.varying):
        peak = let("pmax", peak, "MPa", "greatest pressure")
    return Reaction(along, across, uniform, peak, peak, pull)


def with_skew_axis(major: BentPlate, minor: BentPlate, state: Reaction, P: float, Mz: float, My: float) -> Reaction:
    """Where the plate lifts under both moments, the true neutral axis can load a corner more than the sum does."""
    if not (Mz and My) or state.uniform:
        return state
    along, across = major.gradient(state.major, Mz), minor.gradient(state.minor, My)
    guess = Plane(major.middle_stress(state.major, along) + minor.middle_stress(state.minor, across), along, across)
    rows, places = [float(x) for x in major.offsets], [float(y) for y in minor.offsets]
    L, B, area = float(major.length), float(major.width), float(major.anchor_area)
    stress = skew_stresses(L, B, rows, places, area, (float(P), float(Mz), float(My)), guess)
    corner, pull = state.corner, state.pull
    if stress.at(L / 2, B / 2) > corner:
        corner = given("pc", stress.at(L / 2, B / 2), "MPa", "at the corner, solved with a skew neutral axis")
    skew_pull = -area * stress.at(-rows[0], -places[0])
    if pull and skew_pull > pull:
        pull = given("Tc", skew_pull, "kN", "on the corner anchor, solved with a skew neutral axis")
    return Reaction(state.major, state.minor, state.uniform, state.peak, corner, pull)
