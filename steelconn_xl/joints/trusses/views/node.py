"""The drawing of a truss node."""

from itertools import pairwise

from ....mechanics.polygons import Point
from ...base.bill import cut_size
from ...base.sketch import Sketch, View
from ...components.bolt_drawing import bill_bolts, draw_bolts, label_bolts
from ...components.end_drawing import bill_end_tee, draw_face_lines, draw_weld, weld_lengths
from ...components.profiles import face_thickness, is_hollow, plate_steel
from ...components.welded_member_end import welded_faces
from ..parts.inputs import TrussNode
from ..parts.layout import Arm, BoltedArm, WeldedArm, least_gusset, place_arms

_TAIL = 70.0


def _draw_end_tee(view: View, j: TrussNode, arm: BoltedArm, gusset: list[Point]) -> float:
    """It gives the distance from the node at which the tube starts."""
    stem, cap, width = j.tee_thickness or 0, j.cap_thickness or 0, arm.legs.connected
    at_cap = arm.start + arm.lap + arm.cap_gap(gusset)
    view.outline(arm.strip(arm.start, at_cap, 0, width), "fitting")
    view.outline(arm.strip(at_cap, at_cap + cap, 0, width), "fitting")
    points = arm.at(at_cap - 10, 0), arm.at(at_cap + cap / 2, width), arm.at(at_cap + cap, width - 20)
    bill_end_tee(view, points, arm.section, arm.sides, at_cap - arm.start, width, stem, cap, arm.size, j.fabrication)
    return at_cap + cap


def _draw_member(view: View, j: TrussNode, arm: Arm, reach: float, gusset: list[Point]) -> None:
    (leg, _, cg), (cos, sin), n = arm.legs, arm.direction, arm.number
    start, end = (-reach, reach) if arm.through else (arm.start, arm.start + arm.lap + _TAIL)
    body, heel = start, (leg - arm.sides.connected) / 2
    if isinstance(arm, BoltedArm) and not arm.member:
        body = _draw_end_tee(view, j, arm, gusset)
        end = body + _TAIL
    view.outline(arm.strip(body, end, heel, leg - heel))
    for along in (start, end) if arm.through else (end,):
        view.cut_end(arm.at(along, heel), arm.at(along, leg - heel))
    draw_face_lines(view, lambda along, across: arm.at(along, heel + across), arm.section, arm.sides, body, end)
    view.line(arm.at(min(start, 0), cg), arm.at(end, cg), "centre")
    view.force(arm.at(end, cg), (cos, sin), f"P{n}", getattr(j, f"load_{n}"))
    if arm.through:
        view.force(arm.at(start, cg), (-cos, -sin), "P2", vars(j)["load_2"])
    label = f"{arm.section.name} at {arm.angle:g}°"
    if isinstance(arm, WeldedArm):
        label += "\n" + weld_lengths(arm.laid.heel, arm.laid.toe, arm.laid.end)
    view.note(arm.at(end - _TAIL / 2, 0.7 * leg), label, f"section_{n} at α{n}")
    if not arm.through:
        view.note(arm.at(start, cg), f"a{n}={start:.0f}", f"a{n}")


def _draw_fasteners(view: View, j: TrussNode, arm: Arm, gusset: list[Point]) -> None:
    if isinstance(arm, BoltedArm):
        points = [arm.at(y, x) for x, y in arm.grid.points(arm.middle, arm.start + arm.lap / 2)]
        draw_bolts(view, j, points)
        view.bill_pattern([gusset[0], *points])
        label_bolts(view, j, points[-1], arm.grid.count)
        spacings = {"pitch": arm.grid.pitch, "gauge": arm.grid.gauge}
        between = ", ".join(f"{name} {size:.0f}" for name, size in spacings.items() if size)
        edge = f", edge {arm.edge:.0f}" if arm.edge else ""
        view.note(points[0], f"end {arm.inset:.0f}{edge}\n{between}", "e, e′, p")
        plies = arm.section.count * face_thickness(arm.section) if arm.member else j.tee_thickness or 0
        bill_bolts(view, j, arm.grid.count, plies + j.support_thickness)
    elif isinstance(arm, WeldedArm):
        for laid, from_heel in ((arm.laid.heel, 0), (arm.laid.toe, arm.legs.connected)):
            start = -laid / 2 if arm.through else arm.start
            view.weld(arm.at(start, from_heel), arm.at(start + laid, from_heel))
        across, leg = arm.laid.end or 0, arm.legs.connected
        if across:
            view.weld(arm.at(arm.start, (leg - across) / 2), arm.at(arm.start, (leg + across) / 2))
        laid = welded_faces(arm.section) * (arm.laid.heel + arm.laid.toe + across)
        draw_weld(view, arm.at(arm.start + 0.7 * arm.lap, 0), arm.size, arm.section.t, laid, j.fabrication)
        if is_hollow(arm.section) and j.slot_closed and not arm.through:
            view.note(arm.at(arm.start + arm.lap, leg), "weld the ends\nof the slots")


def sketch(j: TrussNode) -> Sketch:
    arms, drawing = place_arms(j), Sketch()
    gusset, view = least_gusset(j, arms), drawing.view("Elevation, with the least gusset")
    view.outline(gusset, "support")
    view.bill_pattern(gusset)
    cos, sin = arms[0].direction
    reach = max(abs(x * cos + y * sin) for x, y in gusset) + _TAIL
    for arm in arms:
        _draw_member(view, j, arm, reach, gusset)
    for corner, following in pairwise([*gusset, gusset[0]]):
        view.line(corner, following, "hidden")
    for arm in arms:
        _draw_fasteners(view, j, arm, gusset)
    lowest, highest = (pick(gusset, key=lambda point: point[1]) for pick in (min, max))
    left, right = min(gusset), max(gusset)
    width, height = cut_size(right[0] - left[0]), cut_size(highest[1] - lowest[1])
    view.dimension(left, (left[0] + width, right[1]), "bottom", "Bg")
    view.dimension(lowest, (highest[0], lowest[1] + height), "right", "Hg")
    view.bill_plate(max(gusset), "Gusset", width, height, j.support_thickness, generic="tg")
    drawing.bill.steel = j.support_steel or plate_steel(j.steel)
    for name, symbol, direction in (("vertical_load", "Wv", (0, -1)), ("horizontal_load", "Wh", (1, 0))):
        if value := getattr(j, name):
            view.force((0, 0), direction, symbol, value)
    return drawing
