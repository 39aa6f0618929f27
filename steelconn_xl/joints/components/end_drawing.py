"""The end of a member of any shape, seen square to its gusset."""

from collections.abc import Callable, Sequence

from ...mechanics.shapes import Section
from ..base.sketch import Point, View
from .angles import Legs
from .end_tee import CAP_MARGIN, perimeter
from .profiles import is_hollow

# Where a point lies, from its distances along the member and across it from the heel.
Locator = Callable[[float, float], Point]


def draw_face_lines(view: View, at: Locator, section: Section, sides: Legs, start: float, end: float) -> None:
    """The outstanding legs, flanges or stem, or the inside of a tube."""
    width = sides.connected
    if section.shape == "angle":
        lines = [section.t]
    elif section.shape == "tee":
        lines = [(width - section.tw) / 2, (width + section.tw) / 2]
    else:
        lines = [section.tf, width - section.tf]
    for across in lines:
        view.line(at(start, across), at(end, across), "hidden" if is_hollow(section) else "solid")


def draw_weld(
    view: View,
    point: Point,
    size: float | None,
    t: float,
    length: float,
    fabrication: str,
    symbol: str = "s",
    both_sides: bool = False,
) -> None:
    """The symbol and the bill of a fillet, or with no `size` of a butt in a part t thick. `length` is of one side."""
    if size:
        view.weld_symbol(point, size, fabrication, "fillet", symbol, both_sides)
        view.bill_weld(size, (1 + both_sides) * length, fabrication)
    else:
        view.weld_symbol(point, None, fabrication, "bevel", "", both_sides)
        view.bill_weld(t, length, fabrication, "butt")


def weld_lengths(heel: float, toe: float, end: float | None) -> str:
    """The label of the runs along a member's two edges, and of any across its end."""
    sides = f"welds {heel:.0f} long" if heel == toe else f"heel weld {heel:.0f}, toe {toe:.0f}"
    return f"{sides}, end {end:.0f}" if end else sides


def bill_end_tee(
    view: View,
    points: Sequence[Point],
    tube: Section,
    sides: Legs,
    stem_length: float,
    stem_width: float,
    stem: float,
    cap: float,
    weld_size: float | None,
    fabrication: str,
    number: int = 1,
) -> None:
    """`points` lie on the stem, on the cap and at the tube's weld."""
    on_stem, on_cap, on_tube = points
    view.bill_plate(on_stem, "Stem", stem_length, stem_width, stem, number, "stem, ts")
    view.bill_plate(on_cap, "Cap", stem_width, sides.outstanding + 2 * CAP_MARGIN, cap, number, "cap, tc")
    draw_weld(view, on_stem, None, stem, number * stem_width, fabrication, both_sides=True)
    draw_weld(view, on_tube, weld_size, tube.t, number * perimeter(tube), fabrication)
