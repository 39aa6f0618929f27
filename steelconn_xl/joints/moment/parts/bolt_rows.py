"""Rows of two bolts that pull on a flange either side of its web: an end plate, or a column flange.

Each bolt has a T-stub of its own. IS 800 does not say how long that is, so its length comes from the yield-line
patterns of EN 1993-1-8. A row's `depth` runs into the joint from the outer face of the beam flange that it is near.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....errors import InputError
from ....is800 import tension
from ....working import PI, greatest, least, let
from ...base.cures import Cures
from ...components.bolt_prying import TStub
from ...components.bolts import Bolt
from .actions import Pair
from .cures import HAUNCH, LIGHTER_ROWS, MORE_ROWS_AT

_AT_ONE_SIDE = [LIGHTER_ROWS | HAUNCH | more_rows for more_rows in MORE_ROWS_AT]
_AT_EITHER_SIDE = _AT_ONE_SIDE[0] | _AT_ONE_SIDE[1]


class RowForces(NamedTuple):
    """The pull on each bolt of the rows at one side of the joint, from the outermost row."""

    side: int
    pulls: Sequence[float]


def lighter_rows(forces: Sequence[RowForces]) -> Cures:
    """The cures of a check on the worst of these rows."""
    return _AT_ONE_SIDE[forces[0].side] if forces[0].side == forces[-1].side else _AT_EITHER_SIDE


class BoltPattern(NamedTuple):
    """The rows in a column, at `depths` by the TOP and the BOTTOM flange and `between` the last of each.

    `levels` are the depths of any stiffeners, and `top` that of the column's end if it ends. The part that is bolted
    on is `width` wide, with the edge distance `edge`. The rows pull in proportion to their `shares`.
    """

    gauge: float
    depths: Sequence[Sequence[float]]
    between: float
    levels: Pair
    top: float
    width: float
    edge: float
    shares: Sequence[Sequence[float]]


class Rib(NamedTuple):
    """A beam flange or a stiffener across the rows. `reach` runs from its middle to the toe of its weld.

    A rib at the very end of the plate restrains it less, and gives half the gain. One that stops `short` of the line
    of the bolts loses all its gain once that is as much as their distance from it.
    """

    depth: float
    reach: float
    at_end: bool = False
    short: float = 0


class Row(NamedTuple):
    """`to_rib` is from the bolts to the weld of a rib beside them."""

    stub: TStub
    length: float
    web_strength: float
    to_rib: float | None


class OnWeb(NamedTuple):
    """Whatever the load, the `weakest` row yields the web first, and the `densest` pulls most on each mm of it.

    The web takes the `share` of the one against its `strength`, and the other is spread over the `length`.
    """

    weakest: int
    share: float
    strength: float
    densest: int
    length: float


def rows_on_web(rows: Sequence[Row], pulls: Sequence[float], shares: Sequence[float], first: int = 0) -> OnWeb:
    """The web takes its `shares` of these rows. They are numbered from `first` among the `pulls`, in any unit."""
    weakest = densest = first
    share, strength, length, most_used, most_dense = shares[0], rows[0].web_strength, rows[0].length, 0.0, 0.0
    for number, row in enumerate(rows):
        pull = pulls[first + number]
        used, dense = pull * shares[number] / row.web_strength, pull / row.length
        if used > most_used:
            most_used, weakest, share, strength = used, first + number, shares[number], row.web_strength
        if dense > most_dense:
            most_dense, densest, length = dense, first + number, row.length
    return OnWeb(weakest, share, strength, densest, length)


class Flange(NamedTuple):
    """m runs from a bolt to the web's hinge and e to the edge. The prying force acts within `prying_edge`."""

    name: str
    t: float
    fy: float
    m: float
    e: float
    prying_edge: float
    tw: float
    fy_web: float
    cures: Cures

    def rows(
        self,
        bolt: Bolt,
        side: int,
        depths: Sequence[float],
        beyond: float,
        rib: Rib | None,
        end: float | None,
        bare: Sequence[Row] = (),
    ) -> list[Row]:
        """`beyond` is from the last row to the other flange's nearest; `end` is the depth of a free end, if any.

        `bare` are the same rows without the rib, which changes only those beside it.
        """
        m, e = self.m, self.e
        if m <= 0 or e <= 0:
            raise InputError(f"gauge puts the bolts off the flat of the {self.name.lower()}")
        free = let("l0", 2 * m + 0.625 * e, "mm", "yield lines to one side of a row")
        rows: list[Row] = []
        cures = _AT_ONE_SIDE[side] | self.cures
        for number, depth in enumerate(depths):
            above = depths[number - 1] if number else None
            if bare and rib and above is not None and above > rib.depth:
                return [*rows, *bare[number:]]
            below = depths[number + 1] if number + 1 < len(depths) else depth + beyond
            straight, circular, to_rib = 0.0, 0.0, None
            for sign, neighbour in ((-1, above), (1, below)):
                if rib and sign * (rib.depth - depth) > 0 and (neighbour is None or sign * (neighbour - rib.depth) > 0):
                    to_rib = let("m2", abs(rib.depth - depth) - rib.reach, "mm", "bolt to the weld of the rib")
                    parts = let("lα", self._beside_rib(free, to_rib, rib), "mm", "beside the rib"), PI * m
                elif neighbour is not None:
                    last = sign > 0 and number + 1 == len(depths)
                    apart = (
                        beyond if last else let("pr", max(neighbour - depth, depth - neighbour), "mm", "row spacing")
                    )
                    parts = least(apart / 2, free), least(apart, PI * m)
                elif end is not None:
                    parts = least(depth - end, free), least(2 * (depth - end), PI * m)
                else:
                    parts = free, PI * m
                straight, circular = straight + parts[0], circular + parts[1]
            be = let("be", least(straight, circular), "mm", f"{self.name.lower()} T-stub, EN 1993-1-8 yield lines")
            web = tension.yield_strength(self.fy_web, be * self.tw)
            stub = TStub(bolt, self.name, self.t, self.fy, m, self.prying_edge, be, cures)
            rows.append(Row(stub, be, web, to_rib))
        return rows

    def _beside_rib(self, free: float, m2: float, rib: Rib) -> float:
        m, e = self.m, self.e
        if m2 <= 0:
            raise InputError(f"a row of bolts runs into a flange, a stiffener or its weld on the {self.name.lower()}")
        alpha = let("α", least(4 + 1.67 * (e / m) * (m / m2) ** 0.67, 8), "", "row beside a rib")
        ribbed = greatest(alpha * m - free, free)
        if rib.at_end:
            ribbed = (ribbed + free) / 2
        if rib.short <= 0:
            return ribbed
        bare = let("lb", least(m2 + rib.reach, free), "mm", "yield lines as far as the rib")
        held = let("kh", greatest(1 - rib.short / m2, 0), "", "for bolts beyond the tip of the rib")
        return bare + held * (let("lr", ribbed, "mm", "yield lines beside a rib") - bare)


def cantilever_length(m: float, end: float, gauge: float, edge: float) -> float:
    """be of a bolt in a row that bends a plate about a line across it: an extension, an angle or a tee."""
    side = let("l0", 2 * m + 0.625 * end, "mm", "yield lines to one side of a bolt")
    straight, circular = least(gauge / 2, side) + least(edge, side), PI * m + least(PI * m, gauge, 2 * edge)
    return let("be", least(straight, circular), "mm", "length of the T-stub, EN 1993-1-8 yield lines")
