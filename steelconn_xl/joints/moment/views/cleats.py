"""The sketch of a beam between two angles or tees."""

from collections.abc import Sequence
from itertools import pairwise

from ....mechanics.bolt_group import BoltGrid
from ...base.sketch import Point, Sketch
from ...components.bolt_drawing import bill_bolts, draw_bolts, label_bolts
from ..parts.cleat_inputs import Cleat, CleatInputs, column_bolts
from .members import draw_beam, draw_beam_section, draw_column, draw_column_face


def draw_cleats(j: CleatInputs, cleat: Cleat, profile: Sequence[Point], label: str, symbol: str) -> Sketch:
    """`profile` is the top cleat in elevation. `symbol` is of the distance that places the bolts in its flange."""
    D, d, half, g = j.beam.D, j.bolt_diameter, j.width / 2, j.gauge / 2
    top, low = max(y for _, y in profile), min(y for _, y in profile)
    grid, drawing = BoltGrid(j.rows, 2, j.pitch, j.beam_gauge), Sketch()
    in_column = column_bolts(j)
    first, end = j.gap + j.end_distance, cleat.reach + 0.5 * D
    xs, ys = [first + row * grid.pitch for row in range(j.rows)], [-depth for depth in cleat.depths]
    side, face, plan = drawing.view("Elevation"), drawing.view("Section"), drawing.view("Plan")
    draw_column(side, j, top, -D - top, (cleat.t / 2, -D - cleat.t / 2))
    draw_beam(side, j, j.gap, end)
    draw_column_face(face, j, top, -D - top)
    for origin, sign in ((0, 1), (-D, -1)):
        side.outline([(x, origin + sign * y) for x, y in profile], "fitting")
        face.plate(-half, origin + sign * low, j.width, sign * (top - low), "fitting")
        face.plate(-half, origin, j.width, sign * cleat.t, "fitting")
        for x in xs:
            side.bolt_shank(
                (x, origin + sign * cleat.t), (x, origin - sign * j.beam.tf), d, unseen=0 if sign > 0 else 2
            )
        for y in ys:
            side.bolt_shank((cleat.tf, origin + sign * y), (-j.face.t, origin + sign * y), in_column.bolt_diameter)
        draw_bolts(face, in_column, [(x, origin + sign * y) for y in ys for x in (-g, g)])
    draw_beam_section(face, j)
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*profile, profile[0]]))) / 2
    side.bill_piece((cleat.tf, -D - top + cleat.toe / 3), cleat.name, label, area, j.width, 2)
    bill_bolts(side, j, 2 * grid.count, cleat.t + j.beam.tf)
    bill_bolts(side, in_column, 4 * len(ys), cleat.tf + j.face.t)
    side.dimension((0, -D), (j.gap, -D), "bottom", "c")
    face.dimension((-g, ys[0]), (g, ys[0]), "top", "g")
    face.dimension((-half, -D - top), (half, -D - top), "bottom", "b")
    face.dimension((g, ys[1]) if ys[1:] else (half, 0), (g, ys[0]), "right", symbol)
    plan.plate(-j.face.t, -j.face.width / 2, j.face.t, j.face.width, "support")
    plan.plate(j.gap, -j.beam.B / 2, end - j.gap, j.beam.B, cut="right")
    plan.plate(0, -half, cleat.reach, j.width, "fitting")
    plan.line((cleat.tf, -half), (cleat.tf, half))
    plan.line((j.gap, -j.beam.B / 2), (j.gap, j.beam.B / 2), "hidden")
    gb = grid.gauge / 2
    draw_bolts(plan, j, [(x, y) for x in xs for y in (-gb, gb)], slots_upright=True)
    label_bolts(plan, j, (xs[-1], gb), 2 * grid.count)
    label_bolts(face, in_column, (g, -D - ys[0]), 4 * len(ys))
    plan.dimension((j.gap, -j.beam.B / 2), (first, -gb), "bottom", "e")
    if grid.pitch:
        plan.dimension((first, -gb), (xs[1], -gb), "bottom", "p")
    plan.dimension((xs[-1], -gb), (xs[-1], gb), "right", "gb")
    if j.web_cleats:
        side.note((j.gap + 0.1 * D, -D / 2), "web cleats, to\ntheir own design", "web cleats")
        drawing.bill.remark = "web cleats not included"
    return drawing
