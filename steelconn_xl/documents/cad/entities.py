"""Turns a view that is laid out on paper into CAD entities at full size."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...drafting.marks import Disc, Label, Mark, Paper, Path, PlacedDimension
from ...inputs.wording import printable
from ...joints.base.sketch import Point
from .hidden_lines import visible_parts

# Steel is drawn full size. Lettering, arrows and dashes are sized for a plot at 1 to this.
PLOT_SCALE = 10
# The height of a capital on the plot, in mm.
CAPITAL = 2.0
_STYLE = "STEELCONN"


class Layer(NamedTuple):
    """`colour` is an AutoCAD colour index, and `weight` is in hundredths of a millimetre."""

    colour: int
    weight: int
    linetype: str = "Continuous"


LAYERS = {
    "MEMBERS": Layer(7, 35),
    "SUPPORTS": Layer(8, 35),
    "FITTINGS": Layer(5, 50),
    "BOLTS": Layer(6, 25),
    "HOLES": Layer(7, 25),
    "WELDS": Layer(30, 70),
    "HIDDEN": Layer(8, 18, "HIDDEN"),
    "CENTRELINES": Layer(8, 13, "CENTER"),
    "BREAKS": Layer(8, 18),
    "DIMENSIONS": Layer(94, 13),
    "NOTES": Layer(7, 18),
    "TITLES": Layer(7, 25),
    "NOT_PASSED": Layer(1, 50),
}
# Dashes on the plot: the whole length, then each dash and, as a negative, each gap.
_LINETYPES = {"HIDDEN": (2.2, 1.4, -0.8), "CENTER": (5.5, 3.5, -0.7, 0.6, -0.7)}
_STEEL = {"member": "MEMBERS", "support": "SUPPORTS", "fitting": "FITTINGS", "hole": "HOLES"}
_LAYER_OF_STYLE = _STEEL | {
    "bolt": "BOLTS",
    "weld": "WELDS",
    "weld line": "WELDS",
    "solid line": "MEMBERS",
    "hidden line": "HIDDEN",
    "centre line": "CENTRELINES",
    "thin": "CENTRELINES",
    "break line": "BREAKS",
    "title": "TITLES",
}


def new_document() -> Any:
    from ezdxf.filemanagement import new
    from ezdxf.units import MM

    document = new("R2013", units=MM)
    document.header["$LWDISPLAY"] = 1
    for name, pattern in _LINETYPES.items():
        document.linetypes.add(name, [PLOT_SCALE * length for length in pattern])
    for name, layer in LAYERS.items():
        document.layers.add(name, color=layer.colour, lineweight=layer.weight, linetype=layer.linetype)
    document.styles.add(_STYLE, font="arial.ttf")
    sizes = {"dimscale": PLOT_SCALE, "dimtxt": CAPITAL, "dimtsz": 0.7, "dimexo": 0.8, "dimexe": 1, "dimgap": 0.6}
    whole_millimetres = {"dimdec": 0, "dimrnd": 1, "dimlfac": 1}
    colour, weight, _ = LAYERS["DIMENSIONS"]
    looks = {"dimclrd": colour, "dimclre": colour, "dimlwd": weight, "dimlwe": weight, "dimtxsty": _STYLE, "dimtad": 1}
    document.dimstyles.add(_STYLE, dxfattribs={**sizes, **whole_millimetres, **looks})
    return document


def _literal(text: str) -> str:
    """CAD reads %%, ^ and \\U+ as codes, and a user's text must stay text."""
    text = printable(text).replace("^", "^ ")
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text, flags=re.IGNORECASE)
    return text.replace("%", "%%%") if "%%" in text else text


class Pen:
    """Draws in model space what is given in millimetres of the plot, from an `origin` on the plot."""

    def __init__(self, space: Any, origin: Point) -> None:
        self._space, self._origin = space, origin

    def _at(self, point: Point) -> Point:
        x, y = (round(PLOT_SCALE * (start + offset), 6) for start, offset in zip(self._origin, point, strict=True))
        return x, y

    def line(self, points: Sequence[Point], layer: str, closed: bool = False, linetype: str = "BYLAYER") -> None:
        attributes = {"layer": layer, "linetype": linetype}
        self._space.add_lwpolyline([self._at(point) for point in points], close=closed, dxfattribs=attributes)

    def text(self, text: str, point: Point, layer: str, size: float = 1, align: str = "LEFT") -> None:
        from ezdxf.enums import TextEntityAlignment

        height, attributes = PLOT_SCALE * CAPITAL * size, {"layer": layer, "style": _STYLE}
        entity = self._space.add_text(_literal(text), height=height, dxfattribs=attributes)
        entity.set_placement(self._at(point), align=TextEntityAlignment[align])

    def _dimension(self, placed: PlacedDimension) -> None:
        dimension = self._space.add_linear_dim(
            base=self._at(placed.on_line),
            p1=self._at(placed.start),
            p2=self._at(placed.end),
            # A lettered dimension has no one figure: each joint's own is listed.
            text=placed.label.symbol or "<>",
            angle=90 if placed.label.turned else 0,
            dimstyle=_STYLE,
            dxfattribs={"layer": "DIMENSIONS"},
        )
        dimension.set_location(self._at(placed.label.centre), leader=False, relative=False)
        dimension.render()

    def _path(self, path: Path, layer: str, covers: Sequence[Path]) -> None:
        if path.style == "ink":
            self._space.add_solid([self._at(point) for point in path.points], dxfattribs={"layer": layer})
            return
        parts = [part for edge in path.segments for part in visible_parts(edge, covers)]
        if parts == path.segments:
            linetype = {"other side": "HIDDEN", "thin": "Continuous"}.get(path.style, "BYLAYER")
            self.line(path.points, layer, path.closed, linetype)
        else:
            for part in parts:
                self.line(part, layer)

    def view(self, paper: Paper) -> None:
        of_dimensions = {id(mark) for placed in paper.dimensions for mark in placed.marks}
        marks = [mark for mark in paper.marks if id(mark) not in of_dimensions]
        covers = [(number, mark) for number, mark in enumerate(marks) if isinstance(mark, Path) and _is_steel(mark)]
        layer = ""
        for number, mark in enumerate(marks):
            # The edges of steel that is cut off follow its shade, which has no lines of its own.
            if mark.style != "edge":
                layer = _LAYER_OF_STYLE.get(mark.style.removesuffix(" shade"), "NOTES")
            if isinstance(mark, Label):
                self.text(mark.text, mark.centre, layer, align="MIDDLE_CENTER")
            elif isinstance(mark, Disc):
                self._space.add_circle(self._at(mark.centre), PLOT_SCALE * mark.radius, dxfattribs={"layer": layer})
            elif not mark.style.endswith(" shade"):
                self._path(mark, layer, [cover for place, cover in covers if place > number])
        for placed in paper.dimensions:
            self._dimension(placed)


def _is_steel(mark: Mark) -> bool:
    return mark.style.removesuffix(" shade") in _STEEL
