"""A base in plan and in elevation. The middle of the plate's underside is at (0, 0)."""

from ....is800 import bases
from ....mechanics.built_shapes import outlines
from ...base.bill import Bolts
from ...base.sizing import round_up
from ...base.sketch import Point, Sketch, View
from ..parts.footprint import Footprint
from ..parts.inputs import BaseInputs
from ..parts.layout import Layout, anchor_plate_thickness, anchor_plate_width

# Of an anchor and of a pedestal, only so many diameters below the grout are drawn.
_DRAWN_DEPTH = 11


def sketch(j: BaseInputs) -> Sketch:
    layout, drawing = Layout(j, Footprint(j.column)), Sketch()
    _draw_elevation(drawing.view("Elevation"), j, layout)
    _draw_plan(drawing.view("Plan"), j, layout)
    drawing.bill.remark = f"anchors {j.anchor_length:g} in the concrete"
    return drawing


def _washer_thickness(d: float) -> float:
    return round_up(0.4 * d, 2)


def _anchor_end(j: BaseInputs) -> str:
    return "hooked" if j.anchorage == "hook" else "to its plate"


def _weld(view: View, j: BaseInputs, point: Point, t: float, fillets: float, butts: float, both_sides: bool) -> None:
    """`fillets` and `butts` are the lengths that the joint needs of either kind."""
    if j.weld == "fillet":
        view.weld_symbol(point, j.weld_size, j.fabrication, both_sides=both_sides)
        view.bill_weld(j.weld_size, fillets, j.fabrication)
    else:
        view.weld_symbol(point, None, j.fabrication, "bevel", "")
        view.bill_weld(t, butts, j.fabrication, "butt")


def _draw_plan(view: View, j: BaseInputs, layout: Layout) -> None:
    L, B, d, foot = j.length, j.width, j.anchor_diameter, layout.foot
    view.plate(-L / 2, -B / 2, L, B, "fitting")
    for number, line in enumerate(outlines(j.column)):
        is_bore = number and not j.column.part
        view.outline([(y - foot.D / 2, foot.widest / 2 - x) for x, y in line], "fitting" if is_bore else "member")
    if j.gussets:
        for side in (-1, 1):
            view.plate(-L / 2, side * foot.gusset_gap() / 2, L, side * j.gusset_thickness, "support")
    if j.shear_by == "key":
        half = j.key_width / 2
        corners = [(-half, -half), (half, -half), (half, half), (-half, half)]
        for number, corner in enumerate(corners):
            view.line(corners[number - 1], corner, "hidden")
    washer = bases.washer_width(d)
    for x in (-layout.row, layout.row):
        for y in layout.places:
            view.plate(x - washer / 2, y - washer / 2, washer, washer, "support")
            view.circle((x, y), d)
    outer = layout.outer
    view.dimension((-L / 2, -B / 2), (L / 2, -B / 2), "bottom", "L")
    view.dimension((-L / 2, -B / 2), (-L / 2, B / 2), "left", "B")
    view.dimension((-L / 2, B / 2), (-layout.row, outer), "top", "e1")
    if j.anchors > 2:
        view.dimension((-layout.row, outer), (-L / 2, B / 2), "left", "e2")
        view.dimension((-layout.row, layout.places[1]), (-layout.row, outer), "left", "g")
    view.bill_plate((0.15 * L, -0.48 * B), "Base plate", L, B, j.thickness, generic="plate, t")
    embedment = f"{j.anchor_length:g} in the concrete, {_anchor_end(j)}"
    anchors = Bolts(d, j.anchor_grade.name, int(j.anchors), j.thickness + j.grout_thickness, "anchor", embedment)
    view.bill_pattern([(L / 2, B / 2), *((layout.row, y) for y in layout.places)])
    view.bill.bolts.append(anchors)
    view.note((layout.row, outer), f"{anchors.number}-{anchors.size}\nØ{bases.anchor_hole(d):g} holes", "anchors, d")
    corner = layout.row + 0.4 * washer, -outer - 0.4 * washer
    view.bill_plate(corner, "Washer", washer, washer, _washer_thickness(d), anchors.number, "washers")


def _draw_elevation(view: View, j: BaseInputs, layout: Layout) -> None:
    L, t, foot, grout = j.length, j.thickness, layout.foot, j.grout_thickness
    D, d = foot.D, j.anchor_diameter
    embedded = min(j.anchor_length, max(_DRAWN_DEPTH * d, j.key_depth + 4 * d if j.shear_by == "key" else 0))
    _draw_concrete(view, j, embedded + 3 * d)
    top = t + max(0.7 * D, 1.3 * j.gusset_height if j.gussets else 0)
    view.plate(-D / 2, t, D, top - t, cut="top")
    for x in (foot.tf - D / 2, D / 2 - foot.tf):
        view.line((x, t), (x, top), "solid" if foot.is_open else "hidden")
    machined = "\nend machined" if j.machined and j.weld == "fillet" else ""
    view.note((0.25 * D, top - 0.1 * D), j.column.name + machined, "column")
    view.plate(-L / 2, 0, L, t, "fitting")
    fillets = foot.weld_lines().length
    _weld(view, j, (-D / 2, t), foot.thickest, fillets, fillets / 2 if foot.is_open else fillets, foot.is_open)
    if j.gussets:
        _draw_gusset(view, j, layout)
    if j.shear_by == "key":
        _draw_key(view, j)
    for side in (-1, 1):
        _draw_anchor(view, j, side * layout.row, -grout - embedded)
    embedment = f"{j.anchor_length:g} in the concrete,\n{_anchor_end(j)}"
    view.note((layout.row, -grout - embedded / 2), embedment, "anchor, La")
    if j.shear_by == "anchors" or j.torsion:
        view.note((layout.row + d, t + 0.2 * d), "washers welded\non site")
    if j.anchorage == "plate":
        side_length, thickness = anchor_plate_width(d), round_up(anchor_plate_thickness(d), 2)
        point = layout.row + d, -grout - embedded
        view.bill_plate(point, "Anchor plate", side_length, side_length, thickness, int(j.anchors))
    _draw_loads(view, j, top)


def _draw_concrete(view: View, j: BaseInputs, depth: float) -> None:
    L, grout = j.length, j.grout_thickness
    # A large footing is cut off, so that the steel keeps its scale.
    is_whole = j.pedestal_length is not None and j.pedestal_length <= 1.6 * L
    length = j.pedestal_length if is_whole and j.pedestal_length else 1.25 * L
    view.plate(-length / 2, -grout - depth, length, depth, "hole", "bottom" if is_whole else "bottom left right")
    pedestal = f"\n{j.pedestal_length:g}×{j.pedestal_width:g}" if j.pedestal_length else ""
    view.note((-0.48 * length, -grout - 0.5 * depth), f"M{j.concrete:g} concrete{pedestal}", "concrete")
    if grout:
        view.plate(-L / 2, -grout, L, grout, "hole")
        view.note((-0.48 * L, -grout / 2), f"{grout:g} grout", "grout")


def _draw_anchor(view: View, j: BaseInputs, x: float, bottom: float) -> None:
    d, t = j.anchor_diameter, j.thickness
    washer, washer_top = bases.washer_width(d), t + _washer_thickness(d)
    if j.anchorage == "hook":
        inward = -1 if x > 0 else 1
        back, front, tip = x - inward * d / 2, x + inward * d / 2, x + inward * 3.5 * d
        top, heel = washer_top + 1.5 * d, bottom - d
        view.outline([(back, top), (back, heel), (tip, heel), (tip, bottom), (front, bottom), (front, top)], "support")
    else:
        view.plate(x - d / 2, bottom - 2 * d, d, washer_top + 3.5 * d - bottom, "support")
        width, thickness = anchor_plate_width(d), anchor_plate_thickness(d)
        view.plate(x - width / 2, bottom - thickness, width, thickness, "fitting")
        view.plate(x - 0.8 * d, bottom - thickness - 0.8 * d, 1.6 * d, 0.8 * d, "support")
    view.plate(x - washer / 2, t, washer, washer_top - t, "support")
    view.plate(x - 0.8 * d, washer_top, 1.6 * d, 0.8 * d, "support")
    if -bottom - j.grout_thickness < j.anchor_length:
        view.cut_end((x - d, bottom + 2 * d), (x + d, bottom + 2 * d))


def _draw_gusset(view: View, j: BaseInputs, layout: Layout) -> None:
    L, t, h, half = j.length, j.thickness, j.gusset_height, layout.foot.gusset_span() / 2
    right = [(L / 2, t), (L / 2, t + h / 2), (half, t + h)]
    view.outline(right + [(-x, y) for x, y in reversed(right)], "fitting")
    view.bill_pattern(right)
    for x in (-half, half):
        view.line((x, t), (x, t + h), "hidden")
    view.bill_plate((0.2 * half, t + 0.7 * h), "Gusset", L, h, j.gusset_thickness, 2, "gussets, tg")
    view.dimension((-L / 2, t), (-half, t + h), "left", "hg")
    _weld(view, j, (-half, t + 0.8 * h), j.gusset_thickness, 4 * h + 4 * (L - half), 4 * h + 2 * L, False)


def _draw_key(view: View, j: BaseInputs) -> None:
    b, t, depth = j.key_width, j.key_thickness, j.grout_thickness + j.key_depth
    view.plate(-b / 2, -depth, b, depth, "fitting")
    for x in (t - b / 2, b / 2 - t):
        view.line((x, 0), (x, -depth), "hidden")
    view.bill_plate((0, -0.8 * depth), "Key", b - t, depth, t, 4, "key, bk × hk × tk")
    view.dimension((-b / 2, -depth), (b / 2, -depth), "bottom", "bk")
    view.weld_symbol((b / 2, -0.6 * depth), None, j.fabrication, "bevel", "")
    view.bill_weld(t, 4 * depth, j.fabrication, "butt")
    _weld(view, j, (-b / 2, 0), t, 4 * b, 4 * b, False)


def _draw_loads(view: View, j: BaseInputs, top: float) -> None:
    view.force((0, top), (0, 1 if j.axial > 0 else -1), "N", abs(j.axial), pushes=j.axial <= 0)
    if j.moment:
        view.moment((0, top - 0.3 * j.column.D), j.moment > 0, "M", abs(j.moment))
    if j.shear:
        side = 1 if j.shear > 0 else -1
        view.force((-side * j.column.D / 2, top - 0.05 * j.column.D), (side, 0), "V", abs(j.shear), pushes=True)
