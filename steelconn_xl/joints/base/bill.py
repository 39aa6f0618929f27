"""The parts of one joint: what a fabricator cuts, buys and welds. The members that it joins are not among them."""

from collections import Counter
from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple

from ...is800.materials import Steel

_KG_PER_MM3 = 7.85e-6


def cut_size(length: float) -> int:
    """Steel is cut to whole millimetres, and never short."""
    return ceil(length - 1e-6)


def _times(count: int, text: str) -> str:
    return text if count == 1 else f"{count} {text}"


class Plate(NamedTuple):
    """A shaped plate is listed as the rectangle that it is cut from."""

    name: str
    length: int
    width: int
    thickness: float
    number: int

    @property
    def size(self) -> str:
        return f"PL {self.length}×{self.width}×{self.thickness:g}"

    @property
    def text(self) -> str:
        return _times(self.number, self.size)

    @property
    def mass(self) -> float:
        """Of them all, in kg."""
        return self.number * self.length * self.width * self.thickness * _KG_PER_MM3


class Piece(NamedTuple):
    """A length of angle, tee or other section. `area` is that of one piece's cross-section."""

    name: str
    section: str
    area: float
    length: int
    number: int

    @property
    def size(self) -> str:
        return f"{self.section} × {self.length} long"

    @property
    def text(self) -> str:
        return _times(self.number, self.size)

    @property
    def mass(self) -> float:
        """Of them all, in kg."""
        return self.number * self.area * self.length * _KG_PER_MM3


class Bolts(NamedTuple):
    """`kind` is "bearing", "HSFG", "rivet" or "anchor", and `grip` is the thickness clamped.

    `embedment` says how an anchor ends in the concrete.
    """

    diameter: float
    grade: str
    number: int
    grip: float
    kind: str = "bearing"
    embedment: str = ""

    @property
    def whole_grip(self) -> int:
        return cut_size(self.grip)

    @property
    def size(self) -> str:
        if self.kind == "rivet":
            return f"Ø{self.diameter:g} rivets"
        return " ".join(filter(None, (f"M{self.diameter:g}", self.grade, "" if self.kind == "bearing" else self.kind)))


class Weld(NamedTuple):
    """`kind` is "fillet", "butt", "partial butt" or "plug", and `length` is that of all its runs, as laid.

    `size` is a fillet's leg, the thickness that a butt joins, or a plug's width.
    """

    kind: str
    size: float
    length: float
    site: bool

    @property
    def text(self) -> str:
        return f"{self.size:g} {self.kind}{' (site)' if self.site else ''}"


@dataclass
class Bill:
    """Each part is recorded once, however many views show it. `remark` says what the reader must know of the sizes.

    `is_to_be_made` is false for parts that are drawn only as typical, which stay out of a building's quantities.
    """

    plates: list[Plate] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    bolts: list[Bolts] = field(default_factory=list)
    welds: list[Weld] = field(default_factory=list)
    remark: str = ""
    # The corners or holes of each plate that takes them from its members, in whole millimetres from the first.
    patterns: list[tuple[tuple[int, int], ...]] = field(default_factory=list)
    # Where the parts are not of the joint's `fitting_steel`, or else its `steel`.
    steel: Steel | None = None
    is_to_be_made: bool = True

    @property
    def description(self) -> str:
        """Such as "PL 230×90×8, 3-M20 8.8, 6 fillet"."""
        steel: Counter[str] = Counter()
        bolts: Counter[str] = Counter()
        largest_first = sorted(self.plates, key=lambda plate: -plate.mass / plate.number)
        parts: list[Plate | Piece] = [*largest_first, *self.pieces]
        for part in parts:
            steel[part.size] += part.number
        for group in self.bolts:
            bolts[group.size] += group.number
        texts = [_times(number, size) for size, number in steel.items()]
        texts += [f"{number}-{size}" for size, number in bolts.items()]
        texts += dict.fromkeys(weld.text for weld in self.welds)
        return ", ".join(texts) + (f" ({self.remark})" if self.remark else "")
