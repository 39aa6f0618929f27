"""The minor shear, minor moment and torsion of the beam at a corner, model-worked in kN and mm."""

from math import hypot

import pytest
from joints.bracing import brace_worked as by_clause
from joints.bracing.brace_worked import SHEAR, YIELD
from joints.bracing.test_brace_gusset import BASE, CORNER, END_PLATE, JOINT, MID_SPAN, ON_WEB, checked

from steelconn_xl.design.designer import design

LOADS = {"beam_minor_shear": -3, "beam_minor_moment": 0.4, "beam_torsion": -0.1}
# On the 340 mm web of an ISMB 400, whose flange and root are 30 mm deep.
ACROSS = 3 + 6 * 100 / 340
IN_PLAN = 400 + 30 * ACROSS


def shares(moment, shorter_edge, t):
    """Those of the gusset and of the beam's web."""
    gusset, web = shorter_edge * t**2, 340 * 8.9**2
    return moment * gusset / (gusset + web), moment * web / (gusset + web)


def edge(N, V, M, weak, length, t, factor):
    """The stresses in a plate and in its 6 mm fillets. The weak-axis moment enters as a normal force that equals it."""
    plate = by_clause.plate_stress(N + 5 * weak / t, V, M, length, t)[0]
    return plate, by_clause.weld_stress(N + 2 * weak / (t + 3) / factor, V, M, length, 6, factor)[0]


def demands(joint, *names):
    return pytest.approx(tuple(joint[name].demand for name in names))


def test_worked_welded_corner():
    Hb, Vb, Mb, Hc, Vc = by_clause.uniform_forces(250, 45, 200, 150, 140, 160)
    (on_gusset, on_web), joint = shares(IN_PLAN, 240, 10), checked(CORNER | LOADS)
    on_beam, on_column = edge(Vb, Hb, Mb, on_gusset, 280, 10, 1.25), edge(Hc, Vc, 0, on_gusset, 240, 10, 1.25)
    assert on_beam == demands(joint, "Gusset at the beam", "Gusset-to-beam weld stress")
    assert on_column == demands(joint, "Gusset at the column", "Gusset-to-column weld stress")
    web = edge(Hc + 20, hypot(Vb + 50, ACROSS), 0, on_web, 340, 8.9, 1)
    assert web == demands(joint, "Beam web at the column", "Beam web weld stress")
    hinge = (340 + 240 + 150) * 7.6**2 / 4 * YIELD
    assert joint["Column web bent in plan"].demand == pytest.approx(IN_PLAN / hinge)


def test_worked_corner_on_a_column_s_web():
    _, Vb, *_ = by_clause.uniform_forces(250, 45, 200, 0, 110, 0)
    joint, hinges = checked(ON_WEB | LOADS), 2 * (340 + 180) * 7.6**2 / 4 * YIELD
    pulled = 20 / ((2 * 340 / (300 - 2 * 10.6) + 4) * 7.6**2 * YIELD)
    assert joint["Column web bent in plan"].demand == pytest.approx(IN_PLAN / hinges + pulled)
    in_shear = joint["Column web at the beam: shear"]
    assert (in_shear.demand, in_shear.capacity) == pytest.approx((hypot(Vb + 50, ACROSS), 2 * 340 * 7.6 * SHEAR))


def test_worked_end_plate():
    _, Vb, _, Hc, Vc = by_clause.uniform_forces(300, 40, 200, 150, 140, 12 + 220)
    (on_gusset, on_web), joint = shares(IN_PLAN + 12 * ACROSS, 240, 12), checked(END_PLATE | LOADS)
    on_bolts = 3 + 6 * 100 / 210
    worked = by_clause.end_plate("gusset", 12, Hc + 2 * on_gusset / 90, Vc)
    worked |= by_clause.end_plate("beam", 8.9, Hc + 2 * on_web / 90, hypot(Vb + 40, on_bolts))
    bearing = min(by_clause.bearing(12, 40, 90), by_clause.bearing(10.6, 80, 90))
    worked["Beam-to-column bolt bearing sideways"] = (on_bolts / 6, bearing)
    for name, pair in worked.items():
        assert (joint[name].demand, joint[name].capacity) == pytest.approx(pair), name


def test_the_fillets_of_a_built_up_column_take_the_moment_as_a_couple():
    built_up = CORNER | {"column": "I 300x250x8x12", "web_weld_size": 6}
    plain, loaded = checked(built_up), checked(built_up | LOADS)
    on_gusset, on_web = shares(IN_PLAN, 240, 10)
    for part, added in (("gusset", 2 * on_gusset / 8 / 240), ("beam", (ACROSS + 2 * on_web / 8) / 340)):
        name = f"Column at the {part}: flange-to-web welds"
        assert loaded[name].demand - plain[name].demand == pytest.approx(1000 * added)


@pytest.mark.parametrize("typed", [CORNER, ON_WEB, END_PLATE])
@pytest.mark.parametrize(("load", "large"), [("beam_minor_shear", 100), ("beam_minor_moment", 4), ("beam_torsion", 6)])
def test_a_trace_changes_nothing_and_a_large_force_fails_either_way(typed, load, large):
    plain, trace, one_way, other_way = (JOINT.check(typed | {load: size}) for size in (0, 1e-6, large, -large))
    assert (plain.status, one_way.status) == ("PASS", "FAIL")
    assert trace.utilisation == pytest.approx(plain.utilisation, abs=1e-5)
    assert one_way == other_way


@pytest.mark.parametrize("typed", [BASE, MID_SPAN])
def test_only_a_corner_has_a_beam_s_end(typed):
    assert "at a corner" in JOINT.check(typed | {"beam_torsion": 0.1}).notes


@pytest.mark.parametrize("fixing", ["bolted", "welded"])
def test_design_cures_them(fixing):
    typed = {"load": -300, "section": "2 ISA 90x90x8", "brace_angle": 40, "beam": "ISMB 400", "column": "ISHB 300"}
    typed |= {"steel": "E250", "fabrication": "shop", "fixing": fixing}
    loaded = typed | LOADS | {"beam_minor_moment": 2}
    assert JOINT.check(loaded | design(JOINT, typed)[1]).status == "FAIL"
    assert JOINT.check(loaded | design(JOINT, loaded)[1]).status == "PASS"
