"""The members of a moment joint in a sketch. The column's face is at x = 0, and the top of the beam at y = 0."""

import math
from collections.abc import Sequence

from ....mechanics.built_shapes import outlines
from ...base.sketch import Point, View
from ..parts.actions import BeamInputs
from ..parts.beam_welds import RIB_LENGTH, WeldInputs
from ..parts.column_inputs import ColumnInputs
from ..parts.tee_weld import draw_tee_weld


def _cut_ends(j: ColumnInputs) -> str:
    return "bottom" if j.column_ends else "top bottom"


def _to_fit(length: float) -> int:
    """A stiffener has to go in, so its length rounds down."""
    return int(length + 1e-6)


def draw_column(
    view: View, j: ColumnInputs, top: float, bottom: float, levels: Sequence[float], pair: bool = False
) -> None:
    """In elevation, past a joint from `top` to `bottom`, with any stiffeners at `levels`.

    A web has a stiffener behind it, or a `pair`. It is drawn in section, with the far flange behind the beam.
    """
    column, margin = j.facing, 0.2 * j.beam.D
    low, high = bottom - margin, top if j.column_ends else top + margin
    right = (column.B - column.tw) / 2 if j.between_flanges else 0
    left = right - (column.B if j.on_web else column.D)
    view.plate(left, low, right - left, high - low, "support", cut=_cut_ends(j))
    for x in (-column.tw, 0) if j.on_web else (-min(column.tf, j.column.tf), column.tf2 - column.D):
        view.line((x, low), (x, high), "hidden" if j.is_box else "solid")
    view.note((0.6 * left, low + margin / 3), column.name, "column")
    if ti := j.flange_insert:
        start, stop = bottom - margin / 2, high if j.column_ends else high - margin / 2
        view.plate(-ti, start, ti, stop - start, "fitting")
        view.bill_plate((-ti / 2, start), "Flange insert", stop - start, column.B, ti, generic="insert, ti")
        draw_tee_weld(view, j, (-ti, start), None, "", j.column.tf, (1 if j.column_ends else 2) * column.B)
    if j.on_flange:
        _draw_web_plates(view, j, levels)
    elif t := j.stiffener_thickness:
        b, span = j.stiffener_width, column.D - 2 * column.tf if j.on_web else column.B - 2 * column.tw
        for y in levels:
            view.plate(-j.face.t - b, y - t / 2, b, t, "fitting")
        number, middle = (2 if pair and j.between_flanges else 1) * len(levels), -j.face.t - b / 2
        view.bill_plate((middle, levels[0]), "Stiffener", _to_fit(span), b, t, number, "stiffeners bs × ts")
        draw_tee_weld(view, j, (middle, levels[1] - t / 2), j.stiffener_weld_size, "ss", t, number * (span + 2 * b))


def draw_near_stiffeners(view: View, j: ColumnInputs, levels: Sequence[float]) -> None:
    """On a column's web, those that the beam's flanges stop at."""
    if j.between_flanges and (t := j.stiffener_thickness):
        for y in levels:
            view.plate(0, y - t / 2, j.stiffener_width, t, "fitting")


def _draw_web_plates(view: View, j: ColumnInputs, levels: Sequence[float]) -> None:
    """The doubler and the stiffeners of an I whose flange the beam meets."""
    column = j.facing
    D, depth, width = column.D, levels[0] - levels[1], j.stiffener_width
    near, far = -column.tf, column.tf2 - column.D
    clear = near - far
    if td := j.doubler_thickness:
        view.plate(-(D + column.web_depth) / 2, levels[1], column.web_depth, depth, "fitting")
        view.bill_plate(
            (-0.7 * D, levels[1] + depth / 3), "Doubler", depth, column.web_depth, td, generic="doubler, td"
        )
        edge = -(D + column.web_depth) / 2, levels[1] + depth / 2
        draw_tee_weld(view, j, edge, None, "", td, 2 * (depth + column.web_depth))
    if not (t := j.stiffener_thickness):
        return
    for y in levels:
        view.plate(far, y - t / 2, clear, t, "fitting")
    number, ends = 2 * len(levels), 2 * (width - column.r1)
    view.bill_plate((-0.7 * D, levels[0]), "Stiffener", _to_fit(clear), width, t, number, "stiffeners bs × ts")
    # Each is welded to the web and to both flanges, clear of the roots.
    length = number * (column.web_depth + ends)
    draw_tee_weld(view, j, (-0.7 * D, levels[1] - t / 2), j.stiffener_weld_size, "ss", t, length)
    if tg := j.diagonal_thickness:
        low, high, length = levels[1] + t / 2, levels[0] - t / 2, math.hypot(clear, depth - t)
        dx, dy = tg / 2 * length / (depth - t), tg / 2 * length / clear
        corners = [(near, low), (near, low + dy), (far + dx, high), (far, high), (far, high - dy), (near - dx, low)]
        view.outline(corners, "fitting")
        view.bill_plate((-D / 2, (low + high) / 2), "Diagonal", _to_fit(length), width, tg, 2, "diagonals, tg")
        on_diagonal = near - 0.25 * clear, low + 0.25 * (high - low)
        draw_tee_weld(view, j, on_diagonal, j.stiffener_weld_size, "ss", tg, 2 * (length + ends))


def draw_loads(view: View, j: BeamInputs, top: Point, depth: float, lean: float = 0) -> None:
    """At the far end of a beam, whose top corner is at `top`."""
    x, y = top
    view.moment((x, y - depth / 2), j.moment <= 0, "M", abs(j.moment))
    view.force((x - 0.1 * depth, y - 0.1 * depth * lean), (lean, -1), "V", abs(j.shear), pushes=True)
    if j.axial:
        way = 1 if j.axial > 0 else -1
        view.force((x, y - depth / 2), (way, way * lean), "N", abs(j.axial), pushes=j.axial < 0)


def draw_beam(view: View, j: BeamInputs, start: float, end: float) -> None:
    """A level beam in elevation, with the loads at its far end."""
    D = j.beam.D
    view.plate(start, -D, end - start, D, cut="right")
    for y in (-j.beam.tf, j.beam.tf2 - D):
        view.line((start, y), (end, y))
    view.note((end - 0.15 * D, -0.85 * D), j.beam.name, "beam")
    draw_loads(view, j, (end, 0), D)


def draw_column_face(view: View, j: ColumnInputs, top: float, bottom: float) -> None:
    """Seen along the beam, whose web is at x = 0."""
    margin, column = 0.2 * j.beam.D, j.facing
    low, high = bottom - margin, top if j.column_ends else top + margin
    half = (column.D if j.on_web else column.B) / 2
    view.plate(-half, low, 2 * half, high - low, "support", cut=_cut_ends(j))
    if j.on_web:
        for x in (column.tf - half, half - column.tf):
            view.line((x, low), (x, high), "hidden" if j.on_channel else "solid")


def draw_beam_section(view: View, j: BeamInputs, stretch: float = 1) -> None:
    """`stretch` is the secant of the beam's slope."""
    beam = j.beam
    view.outline([(x - max(beam.B, beam.B2) / 2, (y - beam.D) * stretch) for x, y in outlines(beam)[0]])


def draw_rib(view: View, j: WeldInputs, corner: Point, height: float, lean: float = 0, way: int = 1) -> None:
    """In elevation, from the `corner` between the face and a flange. A negative `height` is below the flange."""
    (x, y), length = corner, RIB_LENGTH * abs(height)
    view.outline([(x, y), (x, y + height), (x + way * length, y + lean * length)], "fitting")


def bill_ribs(view: View, j: WeldInputs, corner: Point, height: float, number: int) -> None:
    t, length = j.rib_thickness or 0, RIB_LENGTH * abs(height)
    point = corner[0] + length / 4, corner[1] + height / 2
    view.bill_plate(point, "Rib", length, abs(height), t, number, "ribs, tr")
    on_face = corner[0], corner[1] + height / 2
    draw_tee_weld(view, j, on_face, j.web_fillet, "s", t, number * (length + abs(height)))
