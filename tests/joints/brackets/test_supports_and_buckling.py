"""The support behind a bracket or a hanger, and the buckling of what stands out from it."""

from math import sqrt

import pytest
from pytest import approx
from support.bolt_sums import class_c, gross
from support.joints import Checked, typed_from

from steelconn_xl.design.designer import design
from steelconn_xl.joints import find_joint

HEAVY_HANGER = typed_from(
    "load=680; form=double angle; thickness=20; web_thickness=20; support_thickness=12.7; steel=E250; rows=6; pitch=65;"
    "gauge=115; end_distance=40; edge_distance=45; root=7.5; bolt_diameter=M20; bolt_grade=8.8"
)
ON_A_GIRDER = {"support": "I 400x250x8x20", "support_thickness": None}
STANDING = {"plane": "out of plane", "pattern": None, "overlap": None}
DEEP = {"rows": 5, "pitch": 100, "support_thickness": 16}


@pytest.mark.parametrize(
    ("support", "lv"), [({}, 57.5 - 12.7 / 2), ({"support": "I 400x250x9.1x12.7x14"}, 57.5 - 9.1 / 2 - 7)]
)
def test_a_supporting_flange_bends_about_its_own_web(support, lv):
    checked = Checked("hanger", HEAVY_HANGER, **support)
    share = (5 * 65 + 3.5 * lv) / 6
    assert checked["Supporting flange bending"].capacity == approx(2 * gross(share * 12.7**2 / 4) / lv)
    assert checked.status == "FAIL"


def test_a_support_as_thick_as_the_flange_is_still_checked():
    assert not Checked("hanger", HEAVY_HANGER, thickness=12.7)["Supporting flange bending"].passed


def test_the_web_of_the_support_and_its_welds_take_the_pull():
    flow = 2 * 50_000 / ((80 + 3.5 * 46) / 2)
    checked = Checked("hanger", **ON_A_GIRDER, web_weld_size=3)
    assert (checked["Support web tension"].demand, checked["Support web tension"].capacity) == approx((flow, 1745.4545))
    assert checked["Support flange-to-web welds"].capacity == approx(2 * 2.1 * 410 / sqrt(3) / 1.25)
    assert checked.failed == {"Support flange-to-web welds"}
    assert "needs 4 mm fillets" in Checked("hanger", **ON_A_GIRDER).notes


def test_the_foot_of_a_bracket_pushes_on_the_web():
    checked = Checked("welded_bracket", **STANDING, **ON_A_GIRDER, weld_size=6)
    depth = 300 - 2 * 6
    push = 1.5 * 100 * 200 / depth
    assert checked["Support web bearing"].demand == approx(push)
    assert checked["Support web bearing"].capacity == approx(gross((depth / 4 + 100) * 8, 240))
    assert checked["Support web buckling"].capacity == approx((depth / 4 + 400) * 8 * class_c(112.5, 240) / 1000)
    thin = Checked("welded_bracket", **STANDING, **ON_A_GIRDER | {"support": "I 400x250x2x20"})
    assert {"Support web tension", "Support web buckling", "Support web bearing", "Support web shear"} <= thin.failed


def test_an_unknown_web_that_must_be_thick_is_warned_of():
    assert "web must be 7 mm thick" in Checked("welded_bracket", **STANDING).notes
    assert "web must be" not in Checked("welded_bracket", **STANDING, load=50).notes


def test_the_bolts_must_fit_the_support():
    assert "Bolt edge distance in the support" in Checked("hanger", support="ISMB 450", support_thickness=None).failed
    assert "Bolt clears the support's root" in Checked("hanger", support="I 400x250x20x20x21").failed
    assert "is 12.7 mm thick" in Checked("hanger", support="ISHB 400").notes


@pytest.mark.parametrize(("gauge", "passed"), [(76, True), (75.9, False), (62, False)])
def test_a_washer_clears_the_weld_of_a_tee(gauge, passed):
    assert Checked("hanger", web_thickness=16, root=10, gauge=gauge)["Bolt room at the web"].passed == passed


def test_a_thin_web_buckles_and_design_avoids_it():
    loads = typed_from("load=200; eccentricity=250; support_thickness=16; steel=E250")
    thin = "bolt_diameter=16; bolt_grade=8.8; thickness=12; web_thickness=8; rows=7; pitch=60; gauge=60"
    checked = Checked("bolted_tension_bracket", loads | typed_from(thin), end_distance=35, edge_distance=35)
    assert checked["Web buckling"].demand == approx(50 / 28.5, rel=0.005)
    result, chosen = design(find_joint("bolted_tension_bracket"), loads)
    assert result.status == "PASS"
    assert Checked("bolted_tension_bracket", loads | chosen)["Web buckling"].passed


@pytest.mark.parametrize(("joint", "reach", "depth"), [("welded_bracket", 200, 300), ("bolted_bracket", 190, 390)])
def test_a_push_buckles_a_bracket_and_a_pull_does_not(joint, reach, depth):
    strut = depth * 12 * class_c(2 * reach * sqrt(12) / 12) / 1000
    pulled, pushed = (Checked(joint, load=0, horizontal_load=H)["Plate buckling"].demand for H in (50, -50))
    assert (pulled, pushed) == (0, approx(50 / strut))


def test_design_goes_on_past_one_row_of_friction_bolts():
    typed = "load=150; eccentricity=200; steel=E250; support_thickness=25; "
    typed += "bolt_type=HSFG; bolt_grade=8.8; slip_factor=0.3"
    assert design(find_joint("bolted_tension_bracket"), typed_from(typed)).result.status == "PASS"


def test_an_unknown_web_is_never_taken_as_thicker_than_its_flange():
    """Welds 280 deep put 6·P·200/280² on each mm of a web that yields at 10.6 × 250/1.1, so P is at most 157.4 kN."""
    heavy = STANDING | {"thickness": 25, "weld_size": 10}
    name = "Support web no thicker than its flange"
    assert Checked("welded_bracket", **heavy, load=157)[name].passed
    assert name in Checked("welded_bracket", **heavy, load=158).failed


def test_a_push_that_a_rolled_web_might_not_carry_is_warned_of():
    """The foot pushes with 1.5·P·200/400, against 1.8 × 16² × 250."""
    assert "shear, crush or buckle" in Checked("bolted_tension_bracket", **DEEP, load=154).notes
    assert "shear, crush or buckle" not in Checked("bolted_tension_bracket", **DEEP, load=153).notes


def test_the_stockiest_rolled_web_carries_the_push_that_draws_no_warning():
    stocky = {"support": "WPB 100x100x41.79", "support_thickness": None}
    assert Checked("welded_bracket", **STANDING, **stocky)["Support web shear"].capacity > 1.8 * 20**2 * 0.24
