"""Ties that are pushed: tacks, the plates' buckling, and the least design action."""

from math import pi, sqrt

import pytest
from pytest import approx
from support.bolt_sums import class_c, gross
from support.joints import Checked

from steelconn_xl.design.designer import design
from steelconn_xl.functions import SECTION
from steelconn_xl.joints import find_joint

PUSHED = {"load": -60, "free_length": 60}
SMALL_PAIR = {"section": "2 ISA 50x50x6", "bolt_diameter": 12, "edge_distance": 22, "rows": 3, "pitch": 40} | PUSHED


def test_tacks_keep_each_angle_of_a_strut_stocky():
    """IS 808 gives an ISA 50x50x6 a least radius of 9.7 mm, to its rounding."""
    checked = Checked("bolted_angle", **SMALL_PAIR)
    assert checked["Tacking pitch"].capacity == approx(40 * 9.7, rel=0.015)
    assert checked.failed == {"Tacking pitch"}
    assert Checked("bolted_angle", **SMALL_PAIR, tack_pitch=380).status == "PASS"
    assert Checked("bolted_angle", **SMALL_PAIR | {"load": 60}).status == "PASS"


def test_a_short_strut_needs_closer_tacks():
    tacks = Checked("bolted_angle", **SMALL_PAIR, member_length=900)["Tacking pitch"]
    assert tacks.capacity == approx(300)
    long_legs = Checked("welded_angle", **PUSHED, tack_pitch=100, member_length=1500)["Tacking pitch"]
    least, greatest = SECTION("ISA 100x75x8", "rv"), sqrt(SECTION("ISA 100x75x8", "Iz") / SECTION("ISA 100x75x8", "A"))
    assert long_legs.capacity == approx(0.6 * 1500 / greatest * least)


@pytest.mark.parametrize("joint", ["welded_angle", "welded_channel"])
def test_a_welded_pair_is_tacked_too(joint):
    assert "Tacking pitch" in Checked(joint, **PUSHED, tack_pitch=601).failed
    assert "Tack the pair together" in Checked(joint, **PUSHED).notes


def test_a_washer_clears_the_root_of_an_angle():
    root = SECTION("ISA 90x90x8", "r1")
    for edge, passed in ((90 - 8 - root - 20, True), (90.1 - 8 - root - 20, False)):
        assert Checked("bolted_angle", edge_distance=edge)["Bolt room at the heel"].passed == passed


def test_a_pushed_lap_sways_and_is_bent_by_its_offset():
    slenderness = 1.2 * 300 * sqrt(12) / 12
    Pd = 1200 * class_c(slenderness) / 1000
    Ky = 1 + min(slenderness / (pi * sqrt(800)) - 0.2, 0.8) * 100 / Pd
    checked = Checked("welded_lap", load=-100, free_length=300)
    assert checked["Plate buckling"].demand == approx(100 / Pd + Ky * 100 * 6 / gross(100 * 12**2 / 4))
    assert checked.status == "FAIL"


@pytest.mark.parametrize(
    ("joint", "sizes", "offset", "plates"),
    [
        ("welded_lap", {"support_width": 200}, 11, ((100, 12), (200, 10))),
        ("bolted_lap", {"packing": 4}, 15, ((160, 12), (160, 10))),
        ("bolted_butt", {"covers": 1}, 11, ((160, 10), (160, 8))),
        ("bolted_butt", {"thickness": 18}, 4, ((160, 10), (160, 18))),
    ],
)
def test_a_pushed_joint_of_unknown_length_must_not_fold_at_its_offset(joint, sizes, offset, plates):
    P = 1e3 * Checked(joint, **{"support_thickness": 10} | sizes, load=-100)["Plate folding"].capacity
    hinges = sum(gross(b * t**2 / 4) * 1e3 * (1 - (P / (1e3 * gross(b * t))) ** 2) for b, t in plates)
    assert P * offset == approx(hinges)


def test_a_lap_that_folds_passes_only_if_it_is_held():
    """Two like plates fold at √2 − 1 of their yield strength, which is 180.7 kN here."""
    assert [Checked("bolted_lap", load=load).status for load in (-180, -181, 181)] == ["PASS", "FAIL", "PASS"]
    held = Checked("bolted_lap", load=-181, free_length=0)
    assert held.status == "PASS" and "held sideways" in held.notes


@pytest.mark.parametrize("joint", ["welded_lap", "welded_butt", "bolted_lap", "bolted_butt"])
def test_design_never_chooses_a_pushed_plate_unchecked(joint):
    joint = find_joint(joint)
    sizes = {size.name for size in joint.sizing.sizes}
    typed = {name: value for name, value in joint.example.items() if name not in sizes} | {"load": -60}
    assert "free_length is blank" in design(joint, typed).result.notes
    result, chosen = design(joint, typed | {"free_length": 300})
    assert result.status == "PASS"
    assert Checked(joint.name, typed | chosen, free_length=300)["Plate buckling"].passed


def test_covers_buckle_across_the_splice():
    checked = Checked("bolted_butt", load=-100, covers=1, end_distance=80)
    assert checked["Cover buckling"].capacity == approx(160 * 8 * class_c(1.2 * 160 * sqrt(12) / 8) / 1000)


@pytest.mark.parametrize("joint", ["bolted_angle", "welded_angle", "welded_channel"])
def test_the_least_action_may_follow_a_smaller_member(joint):
    assert Checked(joint, load=10, member_capacity=100)["Minimum design action"].demand == approx(30)


def test_plugs_carry_nothing_unless_asked_to():
    lap = {"load": 230, "width": 150, "thickness": 8, "support_thickness": 10, "side_length": 70, "end_length": 150}
    checked = Checked("welded_lap", **lap, overlap=90, plugs=1, plug_width=30)
    assert checked["Weld strength"].capacity == approx((2 * 58 + 138) * 4.2 * 410 / sqrt(3) / 1250)
    assert checked.status == "FAIL"


@pytest.mark.parametrize(
    ("section", "tack"),
    [("110x110x10", "1-M16"), ("125x95x12", "2-M20"), ("150x150x16", "2-M20"), ("150x150x18", "2-M22")],
)
def test_a_strut_is_told_the_size_of_its_tacks(section, tack):
    assert f"Each tack needs {tack}," in Checked("welded_angle", **PUSHED, section=f"2 ISA {section}").notes
