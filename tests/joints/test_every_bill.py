"""Every joint's sketch has a bill that agrees with it. A new type is tested here without being named."""

from collections import Counter
from functools import cache

import pytest
from support.joints import neighbours

from steelconn_xl.joints import all_joints
from steelconn_xl.joints.base.sketch import BoltShank, Note, Stroke, WeldSymbol

pytestmark = pytest.mark.parametrize("joint", all_joints(), ids=lambda joint: joint.name)


@cache
def sketches(joint):
    return [joint.draw(typed) for typed in (joint.example, *neighbours(joint)) if joint.check(typed).status != "ERROR"]


def items(sketch, kind):
    return [item for view in sketch.views for item in view.items if isinstance(item, kind)]


def test_the_bill_has_fasteners_and_no_part_without_size(joint):
    for sketch in sketches(joint):
        bill = sketch.bill
        assert bill.bolts or bill.welds
        assert all(part.mass > 0 for part in (*bill.plates, *bill.pieces)), bill
        assert all(group.number > 0 and group.grip > 0 for group in bill.bolts), bill
        assert all(weld.size > 0 and weld.length > 0 for weld in bill.welds), bill


def test_the_bolts_billed_are_those_drawn(joint):
    for sketch in sketches(joint):
        billed = Counter()
        for group in sketch.bill.bolts:
            billed[group.diameter] += group.number
        assert billed == sketch.bolts_drawn()
        grips = {(group.diameter, round(group.grip, 3)) for group in sketch.bill.bolts}
        for (x0, y0), (x1, y1), diameter, _ in items(sketch, BoltShank):
            assert (diameter, round(abs(complex(x1 - x0, y1 - y0)), 3)) in grips


def test_the_welds_billed_are_those_drawn(joint):
    for sketch in sketches(joint):
        symbols, welds = items(sketch, WeldSymbol), sketch.bill.welds
        drawn = {(symbol.size, symbol.site) for symbol in symbols if symbol.form == "fillet"}
        assert drawn == {(weld.size, weld.site) for weld in welds if weld.kind == "fillet"}
        assert any(weld.kind != "fillet" for weld in welds) == any(symbol.form != "fillet" for symbol in symbols)


def test_the_drawing_gives_each_plates_size_the_holes_and_a_cut_end(joint):
    for sketch in sketches(joint):
        notes = " ".join(note.text for note in items(sketch, Note))
        assert all(plate.size in notes for plate in sketch.bill.plates)
        assert not sketch.bill.bolts or " holes" in notes or " slots" in notes
        assert any(stroke.style == "break" for stroke in items(sketch, Stroke))
