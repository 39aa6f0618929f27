"""One angle or a pair between the web of the beam and the support, with each leg bolted or welded."""

from ...mechanics.bolt_group import BoltGrid
from ...working import greatest, least, let
from ..base.checks import Checks
from ..base.joint import Joint, LoadChecks
from ..base.sketch import Sketch, View
from ..components import sideways
from ..components.angles import legs
from ..components.bolt_drawing import bill_bolts, draw_bolts, draw_grid, label_bolts
from .parts.beam_end import BeamEnd, fitting_top
from .parts.cleat_legs import (
    BeamLeg,
    BoltedBeamLeg,
    BoltedSupportLeg,
    SupportLeg,
    WeldedBeamLeg,
    WeldedSupportLeg,
)
from .parts.cleats import CleatInputs, lets_beam_rotate
from .parts.erection import check_erection
from .parts.face import face_thickness
from .parts.far_side import check_unshared_bolts, far_joint, with_far_side
from .parts.fittings import Fitting
from .parts.inputs import NOT_CHECKED
from .parts.support import Support
from .sizes.cleats import SIZING
from .views.beam_end import add_far_side, beam_section, elevation, end_view
from .views.support import draw_stiffeners


def _length(j: CleatInputs) -> float:
    if "bolted" not in (j.beam_fixing, j.support_fixing):
        return j.cleat_length
    return let("hc", (j.rows - 1) * j.pitch + 2 * j.end_distance, "mm", "length of the cleat")


def _weld_room(j: CleatInputs) -> float:
    """What the welds along the ends of a cleat take up of the web."""
    return j.weld_size or 0 if j.beam_fixing == "welded" else 0


def _far_joint(j: CleatInputs) -> CleatInputs:
    """The holes in the support stay where they are, so the back mark makes up for the other web's thickness."""
    far: CleatInputs = far_joint(j)
    far.back_mark = let("gso", j.back_mark + (j.beam.tw - far.beam.tw) / 2, "mm", "back mark of the far cleats")
    return far


def _warn_if_stiff(j: CleatInputs, checks: Checks) -> None:
    d = j.bolt_diameter if "bolted" in (j.beam_fixing, j.support_fixing) else 0
    if not lets_beam_rotate(j, j.cleat.t, j.cleat.count, d, j.bolt_grade.fub(d) if d else 0):
        checks.warn(
            "The bolts or welds may break before the cleats yield enough to let the beam rotate; use a pair of "
            "thinner cleats, or larger or stronger bolts."
        )


def resist(j: CleatInputs, checks: Checks) -> LoadChecks:
    if j.support_fixing == "bolted" and j.opposite_beam:
        return with_far_side(_resist_one_side, j, _far_joint(j), checks)
    return _resist_one_side(j, checks)


def _resist_one_side(j: CleatInputs, checks: Checks) -> LoadChecks:
    h, (on_beam, on_support, _) = _length(j), legs(j.cleat, j.beam_leg, "beam_leg")
    if j.beam_fixing == j.support_fixing == "welded" and j.fabrication == "shop":
        checks.warn("Both legs are taken as welded in the shop; if either is welded on site, say site.")
    check_erection(j, checks, on_beam)
    beam, support = BeamEnd(j, checks, j.gap, j.bottom_notch), Support(j, checks)
    top = fitting_top(j, _weld_room(j))
    beam.hold(top, h, _weld_room(j))
    beam.lap(j.cleat.t, j.cleat.count)
    cleats = Fitting(j, checks, "Cleat", j.cleat.t, h, j.cleat.count)
    beam_leg: BeamLeg = (BoltedBeamLeg if j.beam_fixing == "bolted" else WeldedBeamLeg)(j, beam, cleats, on_beam)
    support_kind = BoltedSupportLeg if j.support_fixing == "bolted" else WeldedSupportLeg
    support_leg: SupportLeg = support_kind(j, support, cleats, on_support)
    lever = greatest(beam_leg.lever, support_leg.lever)
    if j.opposite_beam:
        check_unshared_bolts(j, checks, top, j.gap, 2 * j.back_mark + j.beam.tw)
    _warn_if_stiff(j, checks)
    twisting_depth = least(h, (j.rows + 1) * j.pitch) if "bolted" in (j.beam_fixing, j.support_fixing) else h

    def under(
        shear: float, axial: float, opposite_shear: float, minor_shear: float, minor_moment: float, torsion: float
    ) -> None:
        V, opposite = beam.shears(shear, opposite_shear, j.support_fixing == "bolted" and not j.opposite_beam)
        side = sideways.on_web(minor_shear, minor_moment, torsion, twisting_depth, beam.off_axis)
        weak = side.moment_at(beam_leg.lever) if side else 0
        beam_leg.check(V, axial, side)
        support_leg.check(V, axial, opposite, side.force if side else 0, weak)
        cleats.check(V, abs(axial), let("M", V * lever, "kN·m", "the greater moment of the two legs"), weak)
        beam.check(V, axial, side, beam_leg.lever)

    return under


def _rows(j: CleatInputs, top: float) -> list[float]:
    return [top - (j.end_distance or 0) - row * (j.pitch or 0) for row in range(j.rows or 0)]


def _draw_beam_leg(side: View, j: CleatInputs, top: float, h: float, leg: float) -> None:
    draw_stiffeners(side, j, top, top - h)
    side.plate(0, top - h, leg, h, "fitting")
    side.line((j.cleat.t, top), (j.cleat.t, top - h))
    side.dimension((0, top), (j.gap, top), "top", "c")
    cleats = j.cleat.count
    side.bill_piece((leg - 8, top - h + 8), "Cleat", j.cleat.name.removeprefix(f"{cleats} "), j.cleat.A, h, cleats)
    if j.beam_fixing == "welded":
        for y in (top, top - h):
            side.weld((j.gap, y), (leg, y))
        side.weld((leg, top), (leg, top - h))
        side.weld_symbol((leg, top - h / 2), j.weld_size, j.fabrication)
        side.bill_weld(j.weld_size, cleats * (h + 2 * (leg - j.gap)), j.fabrication)
    else:
        grid, a, first = BoltGrid(j.rows or 0, j.columns or 1, j.pitch, j.gauge), j.bolt_offset or 0, _rows(j, top)[0]
        draw_grid(side, j, grid, (a + grid.width / 2, top - h / 2), ("right", "p"), ("bottom", "g"))
        bill_bolts(side, j, grid.count, cleats * j.cleat.t + j.beam.tw)
        side.dimension((leg, first), (leg, top), "right", "e")
        side.dimension((0, top - h), (a, top - h), "bottom", "a")
    if j.support_fixing == "bolted":
        for y in _rows(j, top):
            side.bolt_shank((j.cleat.t, y), (-face_thickness(j), y), j.bolt_diameter)


def _draw_support_legs(end: View, j: CleatInputs, top: float, h: float, leg: float) -> None:
    web, t, ways = j.beam.tw / 2, j.cleat.t, (-1, 1)[: j.cleat.count]
    for way in ways:
        end.plate(way * web, top - h, way * leg, h, "fitting")
        end.line((way * (web + t), top), (way * (web + t), top - h))
    beam_section(end, j.beam)
    end.dimension((-web - leg, top), (-web - leg, 0), "left", "yt")
    end.dimension((-web - leg, top - h), (-web - leg, top), "left", "h")
    if j.support_fixing == "welded":
        for x in (-web - leg, web + leg if ways[1:] else -web):
            end.weld((x, top), (x, top - h))
        end.weld_symbol((-web - leg, top - h / 2), j.weld_size, j.fabrication)
        end.bill_weld(j.weld_size, 2 * h, j.fabrication)
        return
    x, rows = web + (j.back_mark or 0), _rows(j, top)
    draw_bolts(end, j, [(way * x, y) for way in ways for y in rows])
    label_bolts(end, j, (ways[-1] * x, rows[-1]), len(ways) * len(rows))
    bill_bolts(end, j, len(ways) * len(rows), t + face_thickness(j))
    end.dimension((-x, rows[0]), (-web, rows[0]), "top", "gs")
    if j.beam_fixing == "welded":
        end.dimension((ways[-1] * x, rows[0]), (ways[-1] * x, top), "right", "e")
        end.dimension((ways[-1] * x, rows[1]), (ways[-1] * x, rows[0]), "right", "p")


def sketch(j: CleatInputs) -> Sketch:
    drawing = _one_side(j)
    if j.opposite_beam:
        add_far_side(drawing, _one_side(_far_joint(j)), j.cleat.t)
    return drawing


def _one_side(j: CleatInputs) -> Sketch:
    h, top, (on_beam, on_support, _) = _length(j), -fitting_top(j, _weld_room(j)), legs(j.cleat, j.beam_leg)
    drawing = Sketch()
    _draw_beam_leg(elevation(drawing, j, j.gap, on_beam, j.bottom_notch), j, top, h, on_beam)
    _draw_support_legs(end_view(drawing, j, 2 * on_support), j, top, h, on_support)
    return drawing


JOINT = Joint(
    name="web_cleat",
    title="Web cleats",
    summary="A simple beam joint: one angle or a pair on the web of the beam, with each leg bolted or welded.",
    inputs=CleatInputs,
    resist=resist,
    sketch=sketch,
    sizing=SIZING,
    not_checked=NOT_CHECKED,
)
