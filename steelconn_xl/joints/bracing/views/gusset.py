"""The drawing of a bracing gusset. The axes meet at the origin, and the gusset stands above the beam."""

from ...base.sketch import Point, Sketch, View
from ...components.axial import longest_free_edge
from ...components.bolt_drawing import bill_bolts, draw_bolts, label_bolts
from ...components.earthquake import in_frame
from ...components.end_drawing import bill_end_tee, draw_face_lines, draw_weld, weld_lengths
from ...components.end_tee import CAP_GAP
from ...components.profiles import face_thickness, is_hollow
from ...components.welded_member_end import welded_faces
from ..parts.brace import BracePlace, has_fillets
from ..parts.end_plate import plate_width
from ..parts.inputs import BraceGusset, gusset_steel, has_end_plate, is_on_web
from ..parts.shape import SNIPE, GussetShape, edge_length, line_of_restraint

_TAIL = 120.0
_STIFFENER_WIDTH = 12


class _Brace:
    """`side` is 1 for a brace that rises to the right, and −1 for its mirror image."""

    def __init__(self, j: BraceGusset, place: BracePlace, shape: GussetShape, side: int) -> None:
        self.j, self.place, self.shape, self.side = j, place, shape, side

    def at(self, along: float, across: float) -> Point:
        """`across` runs from the brace's axis, away from the beam."""
        corner = self.shape.corner
        return self.side * (along * corner.cos - across * corner.sin), along * corner.sin + across * corner.cos

    def strip(self, start: float, end: float, low: float, high: float) -> list[Point]:
        return [self.at(start, low), self.at(end, low), self.at(end, high), self.at(start, high)]

    def gusset_edges(self) -> list[Point]:
        """From the foot on the beam, over the shoulders, to the other foot."""
        shape, place = self.shape, self.place
        return [
            self.at(shape.beam_foot.along, -shape.beam_foot.across),
            self.at(shape.outer, -place.low_shoulder),
            self.at(shape.outer, place.high_shoulder),
            self.at(*shape.column_foot),
        ]

    def draw(self, view: View, symbol: str, load: float) -> None:
        j, place, corner = self.j, self.place, self.shape.corner
        start, end, (width, _, cg) = j.setback, self.shape.outer + _TAIL, place.sides
        if j.fixing == "bolted" and not place.member:
            at_cap = self.shape.outer + CAP_GAP
            start, end = at_cap + (j.cap_thickness or 0), end + CAP_GAP + (j.cap_thickness or 0)
            view.outline(self.strip(j.setback, at_cap, -place.low, place.high), "fitting")
            view.outline(self.strip(at_cap, start, -place.low, place.high), "fitting")
        view.outline(self.strip(start, end, -cg, width - cg))
        view.cut_end(self.at(end, -cg), self.at(end, width - cg))
        draw_face_lines(view, lambda along, across: self.at(along, across - cg), j.section, place.sides, start, end)
        _, low_shoulder, high_shoulder, _ = self.gusset_edges()
        view.line(low_shoulder, high_shoulder, "hidden")
        view.line((0, 0), self.at(end, 0), "centre")
        view.force(self.at(end, 0), (self.side * corner.cos, corner.sin), symbol, load)
        if j.fixing == "bolted":
            draw_bolts(view, j, self.bolts())
        else:
            for laid, across in ((place.laid.heel, -place.low), (place.laid.toe, place.high)):
                view.weld(self.at(j.setback, across), self.at(j.setback + laid, across))
            if place.laid.end:
                view.weld(*(self.at(j.setback, place.offset + way * place.laid.end / 2) for way in (1, -1)))

    def bolts(self) -> list[Point]:
        middle = self.j.setback + self.place.lap / 2
        return [self.at(along, across) for across, along in self.place.grid.points(self.place.offset, middle)]

    def label(self, view: View, braces: int) -> None:
        """Its notes, and the bill of all the `braces`."""
        j, place, outer = self.j, self.place, self.shape.outer
        size = j.weld_size if has_fillets(j) else None
        tail = (
            outer + _TAIL - 20 + (CAP_GAP + (j.cap_thickness or 0) if j.fixing == "bolted" and not place.member else 0)
        )
        view.note(self.at(tail, -place.sides.cg), f"{j.section.name} at {j.brace_angle:g}°", "section at θ")
        view.note(self.at(j.setback, 0), f"a={j.setback:.0f}", "a")
        if j.fixing == "welded":
            laid = braces * welded_faces(j.section) * (place.laid.heel + place.laid.toe + (place.laid.end or 0))
            draw_weld(
                view, self.at(j.setback + 0.6 * place.laid.toe, place.high), size, j.section.t, laid, j.fabrication
            )
            lengths = weld_lengths(place.laid.heel, place.laid.toe, place.laid.end)
            closed = "\nweld the ends of the slots" if is_hollow(j.section) and j.slot_closed else ""
            view.note(self.at(j.setback + place.laid.heel / 2, -place.low), lengths + closed, "Lh, Lt")
            return
        bolts, grid = self.bolts(), place.grid
        label_bolts(view, j, bolts[-1], grid.count)
        spacings = {"end": j.end_distance, "edge": j.edge_distance, "pitch": grid.pitch, "gauge": grid.gauge}
        words = [f"{name} {length:.0f}" for name, length in spacings.items() if length]
        view.note(bolts[0], f"{', '.join(words[:2])}\n{', '.join(words[2:])}".strip(), "e, e′, p")
        stem, cap = j.tee_thickness or 0, j.cap_thickness or 0
        plies = j.section.count * face_thickness(j.section) if place.member else stem
        bill_bolts(view, j, braces * grid.count, plies + j.thickness)
        if not place.member:
            at_cap = outer + CAP_GAP
            points = (
                self.at(at_cap - 10, place.high),
                self.at(at_cap + cap / 2, -place.low),
                self.at(at_cap + cap, place.sides.cg),
            )
            length, width = place.lap + CAP_GAP, 2 * place.high
            bill_end_tee(view, points, j.section, place.sides, length, width, stem, cap, size, j.fabrication, braces)


def _draw_beam(view: View, j: BraceGusset, left: float, right: float, cut: str) -> None:
    beam = j.beam
    view.plate(left, -beam.D / 2, right - left, beam.D, cut=cut)
    for y in (beam.D / 2 - beam.tf, beam.tf - beam.D / 2):
        view.line((left, y), (right, y))
    view.line((min(left, 0), 0), (right, 0), "centre")
    view.note((right - _TAIL / 2, -beam.D / 4), beam.name, "beam")


def _draw_column(view: View, j: BraceGusset, bottom: float, top: float) -> None:
    """Where the gusset meets its web, the near flange is left out."""
    column = j.column
    half, inner = (column.B / 2, column.tw / 2) if is_on_web(j) else (column.D / 2, column.D / 2 - column.tf)
    view.plate(-half, bottom, 2 * half, top - bottom, "support", cut="top" if j.position == "base" else "top bottom")
    for x in (inner, -inner):
        view.line((x, bottom), (x, top))
    view.line((0, bottom), (0, top), "centre")
    view.note((-half / 2, top - _TAIL / 2), column.name, "column")


def _draw_end_plate(view: View, j: BraceGusset, x: float, y: float) -> None:
    tp, depth = j.end_plate_thickness, j.beam.D + j.height
    grip = tp + (j.column.tw if is_on_web(j) else j.column.tf)
    view.plate(x - tp, -y, tp, depth, "fitting")
    view.bill_plate((x - tp / 2, -y), "End plate", depth, plate_width(j), tp, generic="end plate, tp")
    for rows, middle in ((j.gusset_rows, y + (j.height + SNIPE) / 2), (j.beam_rows, 0)):
        levels = [middle + (row - (rows - 1) / 2) * j.column_pitch for row in range(rows)]
        for level in levels:
            view.bolt_shank((x, level), (x - grip, level), j.bolt_diameter, unseen=2)
        label_bolts(view, j, (x - grip, levels[-1]), 2 * rows)
    view.note((x - grip, levels[0]), f"pitch {j.column_pitch:.0f}, gauge {j.column_gauge:.0f}", "pc, gc")
    bill_bolts(view, j, 2 * (j.gusset_rows + j.beam_rows), grip)


def _draw_frame(view: View, j: BraceGusset, shape: GussetShape) -> None:
    x, y = shape.corner.x, shape.corner.y
    right = x + edge_length(j) + _TAIL
    if j.position == "mid-span":
        _draw_beam(view, j, -right, right, "left right")
    elif j.position == "base":
        _draw_column(view, j, 0, j.height + _TAIL)
        left = -shape.corner.clear_x - _TAIL / 2
        view.plate(left, -j.base_thickness, right - _TAIL / 2 - left, j.base_thickness, "support")
    else:
        _draw_column(view, j, -y - _TAIL / 2, y + j.height + _TAIL)
        _draw_beam(view, j, x, right, "right")
        if has_end_plate(j):
            _draw_end_plate(view, j, x, y)


def _draw_edge_welds(view: View, j: BraceGusset, shape: GussetShape) -> None:
    (x, y), is_fillet = (shape.corner.x, shape.corner.y), j.gusset_weld == "fillet"
    right, size = x + edge_length(j), j.gusset_weld_size if is_fillet else None
    left = -right if j.position == "mid-span" else x + SNIPE
    view.weld((left, y), (right, y))
    view.dimension((right - j.length, y), (right, y), "bottom", "Lg")
    view.dimension((x, y), (x, y + j.height), "left", "Hg")
    laid = right - left
    if j.position != "mid-span":
        view.weld((x, y + SNIPE), (x, y + j.height))
        laid += j.height - SNIPE
    draw_weld(view, (right - 30, y), size, j.thickness, laid, j.fabrication, "sg", both_sides=True)
    if j.position == "corner":
        depth, size = j.beam.web_depth, j.beam_weld_size if is_fillet else None
        view.weld((x, -depth / 2), (x, depth / 2))
        draw_weld(view, (x, -0.4 * depth), size, j.beam.tw, depth, j.fabrication, "sb", both_sides=True)


def _draw_for_earthquake(view: View, j: BraceGusset, brace: _Brace, braces: int) -> None:
    shape, place = brace.shape, brace.place
    restraint = line_of_restraint(j, shape.beam_foot, shape.column_foot)
    ends = brace.at(restraint, -place.low_shoulder - 30), brace.at(restraint, place.high_shoulder + 30)
    view.line(*ends, "hidden")
    view.note(ends[0], f"hinge band {shape.hinge_band:.0f}", "hinge band")
    if j.edge_stiffeners:
        _draw_stiffeners(view, j, brace, braces, restraint)


def _draw_stiffeners(view: View, j: BraceGusset, brace: _Brace, braces: int, restraint: float) -> None:
    """One lies beside the lap on each edge. Another lies behind the hinge band, if too much would be left bare."""
    shape, place, t = brace.shape, brace.place, j.thickness
    edges, size = brace.gusset_edges(), j.gusset_weld_size if j.gusset_weld == "fillet" else None
    longest = longest_free_edge(gusset_steel(j).fy(t), t, cyclic=True)
    # At mid-span the upper edge runs on to the other brace.
    for foot, shoulder, runs, ((x1, y1), (x2, y2)) in (
        (shape.beam_foot, place.low_shoulder, 1, edges[:2]),
        (shape.column_foot, place.high_shoulder, braces, edges[:1:-1]),
    ):
        length, reach = shape.free_edge(foot, shoulder), shape.outer - foot.along
        at_brace, at_band = max(1 - place.lap / reach, 0), (restraint - foot.along) / reach
        flats = [(at_brace, 1.0)]
        if runs * at_brace * length > longest and at_band > 0:
            flats.append((0, at_band))
        for shares in flats:
            start, end = ((x1 + share * (x2 - x1), y1 + share * (y2 - y1)) for share in shares)
            laid = (shares[1] - shares[0]) * length
            view.weld(start, end)
            view.bill_plate(start, "Edge stiffener", laid, _STIFFENER_WIDTH * t, t, braces)
            draw_weld(view, end, size, t, braces * laid, j.fabrication, "sg", both_sides=True)


def sketch(j: BraceGusset) -> Sketch:
    place, drawing = BracePlace(j), Sketch()
    shape, view = GussetShape(j, place), drawing.view("Elevation")
    braces = [_Brace(j, place, shape, side) for side in ((1, -1) if j.position == "mid-span" else (1,))]
    x, y = shape.corner.x, shape.corner.y
    outline = braces[0].gusset_edges()
    outline += braces[1].gusset_edges()[2::-1] if braces[1:] else [(x, y + SNIPE), (x + SNIPE, y)]
    _draw_frame(view, j, shape)
    view.outline(outline, "fitting")
    view.bill_pattern([*outline, *(braces[0].bolts() if j.fixing == "bolted" else ())])
    for brace, symbol, load in zip(
        braces, ("P", "P2"), (j.load, -j.load if j.other_load is None else j.other_load), strict=False
    ):
        brace.draw(view, symbol, load)
    braces[0].label(view, len(braces))
    _draw_edge_welds(view, j, shape)
    if in_frame(j):
        _draw_for_earthquake(view, j, braces[0], len(braces))
    xs, ys = zip(*outline, strict=True)
    (x1, y1), (x2, y2) = outline[2:4]
    view.bill_plate(
        ((x1 + x2) / 2, (y1 + y2) / 2), "Gusset", max(xs) - min(xs), max(ys) - y, j.thickness, generic="gusset, tg"
    )
    drawing.bill.steel = gusset_steel(j)
    return drawing
