"""A joint's drawing as plain data, in mm with y up. `documents` lays it out and renders it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .bill import Bill, Piece, Plate, Weld, cut_size

Point = tuple[float, float]


class Outline(NamedTuple):
    """A piece of steel. Its `role` sets its shade: "member", "support", "fitting", "weld" or "hole"."""

    points: Sequence[Point]
    role: str


class Stroke(NamedTuple):
    """A line, in the style "solid", "hidden", "centre", "weld" or "break"."""

    start: Point
    end: Point
    style: str


class Circle(NamedTuple):
    """A "bolt" seen end on, or a round "weld" or "hole"."""

    centre: Point
    diameter: float
    role: str


class BoltShank(NamedTuple):
    """A bolt seen from the side, from under its head to under its nut.

    `unseen` counts the bolts that it stands for and that no view shows end on, so that every bolt is counted once.
    """

    head: Point
    nut: Point
    diameter: float
    unseen: int = 0


class Dimension(NamedTuple):
    """Drawn outside the view on its `side`: "top" or "bottom" measures x, and "left" or "right" measures y."""

    start: Point
    end: Point
    side: str
    symbol: str


class Force(NamedTuple):
    """An arrow that leaves `point` along `direction`, or arrives at it where it `pushes`. `value` is in N."""

    point: Point
    direction: Point
    symbol: str
    value: float
    pushes: bool


class Moment(NamedTuple):
    """A curved arrow about `point`. `value` is in N·mm."""

    point: Point
    clockwise: bool
    symbol: str
    value: float


class WeldSymbol(NamedTuple):
    """An IS 813 symbol. `form` is "fillet", "plug", "square", "V", "U", "J" or "bevel"."""

    point: Point
    form: str
    size: float | None
    symbol: str
    both_sides: bool
    site: bool


class Note(NamedTuple):
    """A label of one or two lines, with a leader to `point`. `generic` replaces it where the values are not known."""

    point: Point
    text: str
    generic: str


Item = Outline | Stroke | Circle | BoltShank | Dimension | Force | Moment | WeldSymbol | Note


@dataclass
class View:
    """Steel is painted in the order given, so draw what is behind first. Labels are placed by the renderer.

    All the views of a sketch share its `bill`.
    """

    title: str
    items: list[Item] = field(default_factory=list)
    bill: Bill = field(default_factory=Bill)

    def outline(self, points: Sequence[Point], role: str = "member") -> None:
        self.items.append(Outline(points, role))

    def plate(self, x: float, y: float, width: float, height: float, role: str = "member", cut: str = "") -> None:
        """A rectangle. `cut` names the sides past which the steel goes on, such as "top bottom"."""
        self.outline([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], role)
        (left, right), (bottom, top) = sorted((x, x + width)), sorted((y, y + height))
        sides = {
            "left": ((left, bottom), (left, top)),
            "right": ((right, bottom), (right, top)),
            "bottom": ((left, bottom), (right, bottom)),
            "top": ((left, top), (right, top)),
        }
        for side in cut.split():
            self.cut_end(*sides[side])

    def cut_end(self, start: Point, end: Point) -> None:
        """A break line, where a member goes on and the drawing does not. It replaces the edges that lie on it."""
        self.line(start, end, "break")

    def line(self, start: Point, end: Point, style: str = "solid") -> None:
        self.items.append(Stroke(start, end, style))

    def weld(self, start: Point, end: Point) -> None:
        self.line(start, end, "weld")

    def circle(self, centre: Point, diameter: float, role: str = "bolt") -> None:
        self.items.append(Circle(centre, diameter, role))

    def bolt_shank(self, head: Point, nut: Point, diameter: float, unseen: int = 0) -> None:
        self.items.append(BoltShank(head, nut, diameter, unseen))

    def dimension(self, start: Point, end: Point, side: str, symbol: str) -> None:
        self.items.append(Dimension(start, end, side, symbol))

    def force(self, point: Point, direction: Point, symbol: str, value: float, pushes: bool = False) -> None:
        self.items.append(Force(point, direction, symbol, value, pushes))

    def moment(self, point: Point, clockwise: bool, symbol: str, value: float) -> None:
        self.items.append(Moment(point, clockwise, symbol, value))

    def weld_symbol(
        self,
        point: Point,
        size: float | None,
        fabrication: str,
        form: str = "fillet",
        symbol: str = "s",
        both_sides: bool = False,
    ) -> None:
        self.items.append(WeldSymbol(point, form, size, symbol, both_sides, fabrication == "site"))

    def note(self, point: Point, text: str, generic: str = "") -> None:
        self.items.append(Note(point, text, generic or text))

    def bill_plate(
        self, point: Point, name: str, length: float, width: float, thickness: float, number: int = 1, generic: str = ""
    ) -> None:
        """Lists plates in the bill, and writes their size on a leader to `point`."""
        plate = Plate(name, cut_size(length), cut_size(width), thickness, number)
        self.bill.plates.append(plate)
        self.note(point, plate.text, generic or name.lower())

    def bill_pattern(self, points: Sequence[Point]) -> None:
        """Records the corners or holes of a plate that its size and the joint's own inputs do not settle."""
        x0, y0 = points[0]
        self.bill.patterns.append(tuple((round(x - x0), round(y - y0)) for x, y in points))

    def bill_piece(
        self, point: Point, name: str, section: str, area: float, length: float, number: int = 1, generic: str = ""
    ) -> None:
        """Lists lengths of an angle or a tee in the bill, and writes their size on a leader to `point`."""
        piece = Piece(name, section, area, cut_size(length), number)
        self.bill.pieces.append(piece)
        label = f"{section}\n{f'{number} off, ' if number > 1 else ''}{piece.length} long"
        self.note(point, label, generic or name.lower())

    def bill_weld(self, size: float | None, length: float, fabrication: str, kind: str = "fillet") -> None:
        """Lists a weld in the bill. `length` is that of all its runs together."""
        if size and length:
            self.bill.welds.append(Weld(kind, size, length, fabrication == "site"))


@dataclass
class Sketch:
    """Views of one joint, all to one scale, and the bill of its parts."""

    views: list[View] = field(default_factory=list)
    bill: Bill = field(default_factory=Bill)

    def view(self, title: str) -> View:
        self.views.append(View(title, bill=self.bill))
        return self.views[-1]

    def bolts_drawn(self) -> Counter[float]:
        """How many bolts of each diameter the views show."""
        drawn: Counter[float] = Counter()
        for item in (item for view in self.views for item in view.items):
            if isinstance(item, Circle) and item.role == "bolt":
                drawn[item.diameter] += 1
            elif isinstance(item, BoltShank):
                drawn[item.diameter] += item.unseen
        return drawn
