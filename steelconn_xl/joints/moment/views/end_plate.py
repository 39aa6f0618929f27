"""A beam's end plate in a sketch. The back of the plate is at x = 0, and the top of the beam meets it at y = 0."""

import math

from ...base.sketch import Point, View
from ...components.bolt_drawing import bill_bolts, draw_bolts, label_bolts
from ..parts.actions import BOTTOM, TOP
from ..parts.plate_layout import Layout, PlateInputs
from ..parts.tee_weld import draw_tee_weld
from .members import bill_ribs, draw_beam_section, draw_loads, draw_rib

FLUSH_PROJECTION = 20


def plate_ends(layout: Layout) -> tuple[float, float]:
    """The levels of the top and of the bottom of the plate."""
    above, below = (overhang or FLUSH_PROJECTION for overhang in layout.overhangs)
    return above, -layout.profile.depth - below


def _draw_beam(view: View, j: PlateInputs, layout: Layout, way: int) -> Point:
    """To the right of the plate, or to the left where `way` is −1. Gives the top corner of its cut end."""
    profile, tp = layout.profile, j.thickness
    upper, lower = profile.thicknesses
    reach = max((1.2 if j.beam.D < 700 else 0.8) * j.beam.D, (j.haunch_length or 0) + 0.4 * j.beam.D)
    top, underside = profile.leans[TOP], profile.leans[TOP if j.haunch_depth else BOTTOM]

    def at(along: float, level: float, lean: float) -> Point:
        return way * (tp + along), level + lean * along

    D = profile.beam_depth
    far_top, far_bottom = at(reach, 0, top), at(reach, -D, underside)
    view.outline([at(0, 0, 0), far_top, far_bottom, at(0, -D, 0)])
    view.cut_end(far_bottom, far_top)
    view.line(at(0, -upper, 0), at(reach, -upper, top))
    view.line(at(0, lower - D, 0), at(reach, lower - D, underside))
    if j.haunch_depth:
        run, tf = j.haunch_length * profile.cos, min(lower, j.haunch_depth)
        view.outline([at(0, -D, 0), at(0, -profile.depth, 0), at(run, -D, top)])
        view.line(at(0, tf - profile.depth, 0), at(run * (1 - tf / j.haunch_depth), -D, top))
        view.weld(at(0, -D, 0), at(run, -D, top))
    if j.rib_thickness:
        for side, level, sense in ((TOP, 0, 1), (BOTTOM, -profile.depth, -1)):
            if layout.extends[side]:
                draw_rib(view, j, at(0, level, 0), sense * layout.overhangs[side], profile.leans[side], way)
    return far_top


def _bill_haunch(view: View, j: PlateInputs, layout: Layout, depth: float, number: int) -> None:
    profile, beam, L, tp = layout.profile, j.beam, j.haunch_length, j.thickness
    tf = min(profile.thicknesses[BOTTOM], depth)
    area = profile.widths[BOTTOM] * tf + beam.tw * (depth - tf) / 2
    point = tp + L / 3, depth / 2 - profile.depth + profile.sin * L / 3
    view.bill_piece(point, "Haunch", f"cutting of {beam.name}", area, math.hypot(L, depth), number)
    on_beam = tp + L / 2, profile.leans[TOP] * L / 2 - profile.beam_depth
    draw_tee_weld(view, j, on_beam, j.web_fillet, "s", beam.tw, number * (L + depth - tf))
    if not profile.sin:
        view.dimension((tp, -profile.depth), (tp + L, -profile.beam_depth), "bottom", "Lh")


def draw_plate_side(view: View, j: PlateInputs, layout: Layout, behind: float, beams: int = 1) -> None:
    """In elevation, bolted to a part `behind` thick. With two `beams`, that is the other one's plate."""
    profile, tp, (top, bottom) = layout.profile, j.thickness, plate_ends(layout)
    for way in (-1, 1)[2 - beams :]:
        view.plate(0, bottom, way * tp, top - bottom, "fitting")
        x, y = _draw_beam(view, j, layout, way)
    far_depth = profile.beam_depth + (x - tp) * (profile.leans[TOP] - profile.leans[TOP if j.haunch_depth else BOTTOM])
    view.note(
        (x - 0.15 * far_depth, y - 0.8 * far_depth), j.beam.name + (f"\nat {abs(j.slope):g}°" * bool(j.slope)), "beam"
    )
    draw_loads(view, j, (x, y), far_depth, profile.leans[TOP])
    for level in layout.levels():
        view.bolt_shank((-behind, -level), (tp, -level), j.bolt_diameter)
    view.bill_plate((tp / 2, bottom), "End plate", top - bottom, j.width, tp, beams, "tp")
    if j.haunch_depth:
        _bill_haunch(view, j, layout, j.haunch_depth, beams)
    if j.rib_thickness and any(layout.extends):
        height = max(layout.overhangs)
        corner, height = ((tp, 0.0), height) if layout.extends[TOP] else ((tp, -profile.depth), -height)
        bill_ribs(view, j, corner, height, beams * sum(layout.extends))
    across = profile.widths[TOP] + (2 if j.haunch_depth else 1) * profile.widths[BOTTOM]
    draw_tee_weld(view, j, (tp, 0), j.flange_weld_size, "sf", j.beam.tf, beams * across)
    middle = -layout.depths[TOP][-1] - layout.between / 2
    draw_tee_weld(view, j, (tp, middle), j.web_fillet, "s", j.beam.tw, beams * j.beam.web_depth / profile.cos)


def draw_plate_face(view: View, j: PlateInputs, layout: Layout, behind: float) -> None:
    """Seen from the beam, whose web is at x = 0."""
    profile, half, g = layout.profile, j.width / 2, j.gauge / 2
    (top, bottom), levels = plate_ends(layout), [-level for level in layout.levels()]
    (upper, lower), tips, foot = profile.thicknesses, [width / 2 for width in profile.widths], -profile.depth
    view.plate(-half, bottom, j.width, top - bottom, "fitting")
    draw_beam_section(view, j, 1 / profile.cos)
    if j.haunch_depth:
        view.plate(-j.beam.tw / 2, foot, j.beam.tw, j.haunch_depth)
        view.plate(-tips[BOTTOM], foot, 2 * tips[BOTTOM], min(lower, j.haunch_depth))
        view.dimension((-tips[BOTTOM], foot), (-tips[BOTTOM], -profile.beam_depth), "left", "dh")
    if t := j.rib_thickness:
        for side, level in ((TOP, 0), (BOTTOM, bottom)):
            if layout.extends[side]:
                view.plate(-t / 2, level, t, layout.overhangs[side])
    last = g + j.outer_spacing
    lines = (-last, -g, g, last) if j.outer_spacing else (-g, g)
    draw_bolts(view, j, [(x, y) for y in levels for x in lines])
    view.bill_pattern([(0, top), *((0, level) for level in levels)])
    label_bolts(view, j, (last, levels[-1]), len(lines) * len(levels))
    bill_bolts(view, j, len(lines) * len(levels), j.thickness + behind)
    view.dimension((-g, levels[0]), (g, levels[0]), "top", "g")
    if j.outer_spacing:
        view.dimension((g, levels[0]), (last, levels[0]), "top", "go")
    view.dimension((-half, bottom), (half, bottom), "bottom", "bp")
    first = -upper - j.flange_distance
    view.dimension((last, first), (tips[TOP], -upper), "right", "a")
    if layout.extends[TOP]:
        view.dimension((tips[TOP], 0), (last, levels[0]), "right", "a")
        view.dimension((last, levels[0]), (half, top), "right", "e")
    elif layout.extends[BOTTOM]:
        view.dimension((last, levels[-1]), (tips[BOTTOM], foot), "right", "a")
        view.dimension((half, bottom), (last, levels[-1]), "right", "e")
    if layout.pitch:
        higher = first if j.rows > 1 else foot + lower + j.flange_distance + layout.pitch
        view.dimension((last, higher - layout.pitch), (last, higher), "right", "p")
