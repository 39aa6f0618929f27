"""A drawing as SVG or PNG."""

from dataclasses import replace
from html import escape
from math import ceil

from ...drafting.layout import Drawing
from ...drafting.marks import FONT, LETTER_HEIGHT, Disc, Label, Mark, text_width
from ...inputs.wording import printable
from ...working.symbols import read_symbol

_INK, _LOAD, _WELD, _DIMENSION = "#1c2530", "#b3261e", "#b45309", "#1f4e79"


def _pen(colour: str, width: float, fill: str = "none", dashes: str = "") -> str:
    pattern = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'fill="{fill}" stroke="{colour}" stroke-width="{width}"{pattern}'


_SHADES = {"member": "#dbe5f0", "support": "#eeeeec", "fitting": "#b7cbe2"}
STYLES = {
    **{role: _pen(_INK, 0.3, shade) for role, shade in _SHADES.items()},
    **{f"{role} shade": f'fill="{shade}"' for role, shade in _SHADES.items()},
    "weld": _pen(_WELD, 0.2, _WELD),
    "hole": _pen(_INK, 0.25, "#ffffff"),
    "bolt": _pen(_INK, 0.2, "#7d8894"),
    "solid line": _pen(_INK, 0.25),
    "hidden line": _pen(_INK, 0.2, dashes="1.4 0.8"),
    "centre line": _pen("#55606c", 0.15, dashes="3.5 0.7 0.6 0.7"),
    "break line": _pen(_INK, 0.18),
    "edge": _pen(_INK, 0.3),
    "weld line": _pen(_WELD, 1.0),
    "thin": _pen(_DIMENSION, 0.13),
    "tick": _pen(_INK, 0.25),
    "leader": _pen(_INK, 0.16),
    "other side": _pen(_INK, 0.16, dashes="0.9 0.5"),
    "ink": f'fill="{_INK}"',
    "load": _pen(_LOAD, 0.45),
    "load head": f'fill="{_LOAD}"',
    "label": f'fill="{_INK}"',
    "dimension": f'fill="{_DIMENSION}"',
    "load label": f'fill="{_LOAD}"',
    "title": f'fill="{_INK}" font-weight="bold"',
}


def _lettering(label: Label) -> str:
    def escaped(text: str) -> str:
        return escape(printable(text))

    if not label.symbol:
        return escaped(label.text)
    symbol, drop = read_symbol(label.symbol), 0.2 * LETTER_HEIGHT
    subscript = f'<tspan dy="{drop}" font-size="{0.8 * LETTER_HEIGHT}">{escaped(symbol.subscript)}</tspan>'
    rest = escaped(symbol.power + label.text.removeprefix(label.symbol))
    after = f'{subscript}<tspan dy="{-drop}">{rest}</tspan>' if symbol.subscript else rest
    return escaped(symbol.letter) + "′" * symbol.primes + after


def _label(label: Label, x: float, y: float) -> str:
    width, height, turn = text_width(label.text), LETTER_HEIGHT, " rotate(-90)" if label.turned else ""
    # The white ground masks any line that could not be kept clear of the lettering.
    return (
        f'<g transform="translate({x:.2f} {y:.2f}){turn}">'
        f'<rect x="{-width / 2:.2f}" y="{-height / 2}" width="{width:.2f}" height="{height}" fill="#fff"/>'
        f'<text y="{0.32 * height:.2f}" {STYLES[label.style]}>{_lettering(label)}</text></g>'
    )


def _element(mark: Mark, dx: float, top: float) -> str:
    if isinstance(mark, Label):
        return _label(mark, dx + mark.centre[0], top - mark.centre[1])
    if isinstance(mark, Disc):
        x, y = mark.centre
        return f'<circle cx="{dx + x:.2f}" cy="{top - y:.2f}" r="{mark.radius:.2f}" {STYLES[mark.style]}/>'
    points = " ".join(f"{dx + x:.2f},{top - y:.2f}" for x, y in mark.points)
    return f'<{"polygon" if mark.closed else "polyline"} points="{points}" {STYLES[mark.style]}/>'


def svg(drawing: Drawing) -> str:
    width, height = f"{drawing.width:.4f}", f"{drawing.height:.4f}"
    elements = (
        _element(mark, dx, drawing.height - dy)
        for (dx, dy), marks in drawing.groups
        for mark in sorted(marks, key=lambda mark: isinstance(mark, Label))
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}" '
        f'font-family="{FONT}, monospace" font-size="{LETTER_HEIGHT}" text-anchor="middle" stroke-linejoin="round">'
        f"{''.join(elements)}</svg>"
    )


def png(drawing: Drawing, ppi: float = 240) -> bytes:
    """Only typst's own fonts are used, so the picture is the same on every machine."""
    import typst

    # Just under a whole number of pixels each way, or typst rounds up and then drops a row of them.
    across, down = (ceil(size * ppi / 25.4) for size in (drawing.width, drawing.height))
    inputs = {"svg": svg(replace(drawing, width=(across - 0.01) * 25.4 / ppi, height=(down - 0.1) * 25.4 / ppi))}
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    picture = typst.compile(source, format="png", ppi=ppi, sys_inputs=inputs, ignore_system_fonts=True)
    assert isinstance(picture, bytes)
    return picture
