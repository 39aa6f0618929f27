"""The column's side of a moment joint, model-worked. The beam is an ISMB 400 unless another is named."""

from math import hypot, pi, sqrt

import pytest
from joints.moment.moment_arithmetic import FVD, FWD, FYD, NO_STIFFENERS, bearing, fcd, two_hinges
from support.joints import Checked

from steelconn_xl.functions import SECTION
from steelconn_xl.joints import find_joint

F = 140 / 0.384
ON_WEB = {"support_face": "column web"}
BOX = {"column": "box 400x300x12x16"}
WEAKENED = ("Column panel", "Column web b", "Column face")
BUILT_UP = {"column": "I 500x250x12x25", "moment": -120, "minimum_action": "no"}


def welded(**changes):
    return Checked("welded_moment", **changes)


def plate(**changes):
    return Checked("moment_end_plate", **changes)


def folding(t, span, width, height, fy=250):
    beta = width / span
    return 2 * t**2 * fy / 1.1 * (height / span + 1.5 * sqrt(1 - beta)) / (1 - beta)


def test_the_fillets_of_a_built_up_column_carry_the_pull():
    check = welded(**BUILT_UP, **NO_STIFFENERS, web_weld_size=6)["Column flange-to-web welds"]
    assert (check.demand, check.capacity) == pytest.approx((312.5e3 / 141, 2 * 4.2 * FWD)) and not check.passed
    assert "needs 9 mm fillets" in welded(**BUILT_UP, **NO_STIFFENERS).notes


def test_stiffeners_take_what_those_fillets_cannot():
    checked = welded(**BUILT_UP, web_weld_size=4)
    assert checked["Stiffener yield"].demand == pytest.approx(312.5 - 141 * 2 * 2.8 * FWD / 1e3)


@pytest.mark.parametrize("name", ["moment_end_plate", "t_stub", "top_and_seat"])
def test_bolted_joints_check_those_fillets_too(name):
    checked = Checked(name, column="I 500x250x12x25", web_weld_size=1, **NO_STIFFENERS)
    assert "Column flange-to-web welds" in checked.failed


def test_stiffeners_bear_the_whole_thrust_where_the_web_would_buckle():
    pair = {"beam": "ISMB 500", "column": "ISWB 500", "stiffener_thickness": 8, "stiffener_weld_size": 5}
    check = welded(**pair, moment=-200)["Stiffener bearing"]
    assert (check.demand, check.capacity) == pytest.approx((487.2, 2 * 85 * 8 * 0.25 / 0.88), rel=1e-3)
    assert "Stiffener bearing" not in welded(**pair, moment=-100, minimum_action="no").checks


def test_web_and_stiffeners_are_taken_at_the_lesser_strength():
    assert welded(fitting_steel="E350")["Stiffener yield"].capacity == pytest.approx(2 * 85 * 12 * FYD / 1e3)
    weak = welded(support_steel="E350", column="I 450x250x6x19x15", moment=-250)
    assert weak["Stiffener yield"].demand == pytest.approx(250 / 0.384 - 466 * 6 * fcd(2.5 * 382 / 6, 350) / 1.4e3)


def test_the_web_welds_need_carry_no_more_than_the_stiffeners_can():
    assert welded(opposite_moment=900)["Stiffener web weld"].demand == pytest.approx(2 * 100 * 12 * FYD / 1e3)


@pytest.mark.parametrize(("moment", "left"), [(-240, 0), (-100, 1170 * 0.25 / 2.2 - 100)])
def test_balanced_beams_leave_the_panel_only_what_the_minimum_action_adds(moment, left):
    checked = welded(moment=moment, opposite_moment=moment)
    assert checked["Column panel shear"].demand == pytest.approx(left / 0.384)


@pytest.mark.parametrize(
    ("far", "moment", "shear"),
    [
        ("ISMB 400", -140, 0),
        ("ISMB 300", 100, F + 100 / 0.2869),
        ("ISMB 350", -122.4, F * 2 * (384 - 335.8) / 450),
        ("ISMB 150", -20, F),
    ],
)
def test_a_different_beam_on_the_far_side(far, moment, shear):
    assert welded(opposite_beam=far, opposite_moment=moment)["Column panel shear"].demand == pytest.approx(shear)


@pytest.mark.parametrize(("share", "factor"), [(0.39, 1), (0.41, 0.99), (0.7, 0.7), (-0.7, 0.7)])
def test_the_columns_axial_force_weakens_its_panel(share, factor):
    checked = welded(column="I 450x250x10x15", column_axial=-share * 11700 * 0.25)
    assert checked["Column panel shear"].capacity == pytest.approx(factor * 420 * 10 * FVD / 1e3)
    assert "give column_axial" not in checked.notes


def test_a_heavily_loaded_column_has_a_weaker_web():
    checked = welded(**NO_STIFFENERS, column="I 450x250x10x15", column_axial=-0.8 * 11700 * 0.25)
    assert checked["Column web bearing"].capacity == pytest.approx(0.9 * (16 + 75) * 10 * FYD / 1e3)


@pytest.mark.parametrize(
    "column",
    [
        {"column": "I 250x250x8x25"} | NO_STIFFENERS,
        {"column": "I 450x400x10x30", "opposite_moment": -1} | NO_STIFFENERS,
        {"column": "box 400x300x20x25"} | NO_STIFFENERS,
        {"column": "I 300x300x25x25", **ON_WEB} | NO_STIFFENERS,
    ],
)
def test_a_blank_axial_force_is_warned_of_just_where_a_heavy_one_overloads_the_column(column):
    joint, squash_load = find_joint("welded_moment"), SECTION(column["column"], "A") * 0.24
    found = set()
    for moment in range(-10, -260, -10):
        typed = joint.example | column | {"moment": moment, "minimum_action": "no"}
        if "opposite_moment" in column:
            typed["opposite_moment"] = moment
        overloaded = joint.check(typed | {"column_axial": -0.8 * squash_load}).problems
        warned = "give column_axial" in joint.check(typed).notes
        assert warned == any(problem.startswith(WEAKENED) for problem in overloaded), moment
        found.add(warned)
    assert found == {True, False}


def test_the_panel_of_a_knee_with_diagonals():
    knee = {"column": "I 800x250x6x10", "stiffener_weld": "butt", "stiffener_weld_size": None}
    Kv = 4 + 5.35 * (780 / 384) ** 2
    ratio = sqrt(250 / sqrt(3) / (Kv * pi**2 * 2e5 / (12 * 0.91 * 130**2)))
    assert ratio < 0.8
    length = hypot(780, 384)
    strut = 2 * 100 * 10 * fcd(length / sqrt(10 * 206**3 / 12 / 2000))
    checked = plate(**knee, diagonal_thickness=10)
    assert checked["Column panel shear"].capacity == pytest.approx((780 * 6 * FVD + strut * 780 / length) / 1e3)
    clear = 48 * 780 / length - 14 * 384 / length - 5
    assert checked["Bolt clears the diagonal stiffeners"].capacity == pytest.approx(clear)


def test_an_insert_replaces_a_built_up_columns_flange():
    light = {"column": "I 500x250x10x10", **NO_STIFFENERS}
    thin, thick = plate(**light), plate(**light, flange_insert_thickness=18)
    assert thick["Column flange bending"].capacity == pytest.approx(thin["Column flange bending"].capacity * 1.8**2)
    assert plate(flange_insert_thickness=18).status == "ERROR"


def test_a_bare_web_folds_and_holds_little_of_a_flange():
    checked = welded(**ON_WEB, **NO_STIFFENERS)
    assert checked["Column face bending"].capacity == pytest.approx(folding(9.8, 422.6, 140, 16) / 1e3)
    assert checked["Flange weld"].capacity == pytest.approx(10 * 9.8**2 / 422.6 * 140 * FYD / 1e3)
    assert checked["Column panel shear"].capacity == pytest.approx(2 * 250 * 13.7 * FVD / 1e3)
    assert checked.status == "FAIL"


def test_a_pair_of_stiffeners_carries_a_flange_to_the_columns_flanges():
    checked = welded(**ON_WEB)
    strengths = {
        "Stiffener yield": 140 * 12 * FYD,
        "Stiffener bending": 12 * 200**2 / 4 * FYD / (422.6 / 4 - 140 / 8),
        "Stiffener face weld": 2 * 140 * 4.2 * FWD,
        "Stiffener wall weld": 8 * 73 * 4.2 * FWD,
    }
    for name, strength in strengths.items():
        assert (checked[name].demand, checked[name].capacity) == pytest.approx((F, strength / 1e3)), name
    assert "Flanges are butted to the stiffeners" in welded(**ON_WEB, flange_weld="fillet", flange_weld_size=8).failed


def test_a_beam_must_fit_between_the_columns_flanges():
    assert "Width on the column web" in welded(**ON_WEB, column="ISHB 150", **NO_STIFFENERS).failed
    assert "Fit on the column web" in plate(**ON_WEB, column="ISHB 200", **NO_STIFFENERS).failed


def test_beams_that_share_bolts_pass_what_they_balance_through_the_web():
    both = {"rows": 1, "pitch": None, **ON_WEB, **NO_STIFFENERS}
    checked = plate(**both, opposite_moment=-130, opposite_shear=200)
    assert checked["Column face bending"].demand == pytest.approx(10 / 0.384)
    shared = checked["Shared bolts bearing on the column web"]
    assert (shared.demand, shared.capacity) == pytest.approx((320 / 6, bearing(1, 9.8) / 1e3))
    assert checked.status == "PASS"
    assert plate(**both, opposite_moment=130)["Column face bending"].demand == pytest.approx(270 / 0.384)
    assert "Room for the far beam" in plate(**ON_WEB, opposite_moment=-130).failed


def test_only_the_rows_beside_a_stiffener_are_helped_by_it():
    checked = plate(**ON_WEB)
    m = 48 - 12
    side = 2 * m + 0.625 * 45
    beside = checked["Stiffened face bending"]
    assert beside.capacity == pytest.approx(two_hinges(45 + side, 9.8, m) / 1e3)
    third = 2 * checked["Top row 3, pull on each bolt"].demand
    assert checked["Column face under the other rows"].demand == pytest.approx(third * 1e3 / folding(9.8, 422.6, 90, 0))


def test_a_bare_box():
    checked = welded(**BOX, **NO_STIFFENERS)
    assert checked["Column face bending"].capacity == pytest.approx(folding(16, 276, 140, 16) / 1e3)
    assert checked["Column side walls"].capacity == pytest.approx(2 * 96 * 12 * FYD / 1e3)
    assert checked["Column panel shear"].capacity == pytest.approx(2 * 368 * 12 * FVD / 1e3)
    turned = welded(**BOX, **NO_STIFFENERS, **ON_WEB)
    assert turned["Column face bending"].capacity == pytest.approx(folding(12, 368, 140, 16) / 1e3)


def test_the_end_and_the_axial_force_of_a_box_weaken_its_face():
    bare, area = folding(16, 276, 140, 16) / 1e3, 400 * 300 - 368 * 276
    assert welded(**BOX, **NO_STIFFENERS, column_ends="yes")["Column face bending"].capacity == pytest.approx(bare / 2)
    loaded = welded(**BOX, **NO_STIFFENERS, column_axial=-0.5 * area * 0.25)
    assert loaded["Column face bending"].capacity == pytest.approx(0.75 * bare)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        (ON_WEB | {"doubler_thickness": 8}, "doubler_thickness"),
        (BOX | {"doubler_thickness": 8}, "doubler_thickness"),
        (ON_WEB | {"stiffener_width": 121}, "stiffener_width"),
        (BOX | {"gauge": 280, "width": 360}, "gauge"),
        ({"opposite_shear": 50}, "opposite_shear"),
        (NO_STIFFENERS | {"diagonal_thickness": 10}, "diagonal_thickness"),
    ],
)
def test_inputs_that_do_not_fit_are_errors(changes, named):
    checked = plate(**changes)
    assert checked.status == "ERROR" and named in checked.notes
