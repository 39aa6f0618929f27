"""Whether a bracket fits its column, and whole joints that are model-worked apart from the product's code."""

from math import hypot, radians, sqrt, tan

from pytest import approx
from support.bolt_sums import bearing, class_c, gross, net, prying, shear
from support.joints import Checked

from steelconn_xl.design.designer import design
from steelconn_xl.joints import find_joint

FWD = 410 / sqrt(3) / 1.25


def test_a_weld_along_a_tapered_toe_is_three_quarters_of_that_toe():
    on_a_beam = {"support": "ISMB 300", "support_thickness": None, "overlap": 120, "weld_size": 8}
    boxed = Checked("welded_bracket", **on_a_beam, pattern="box")
    toe = 13.1 - (140 - 7.7) / 4 * tan(radians(8))
    assert boxed["Weld size at a rounded edge"].capacity == approx(0.75 * toe)
    assert boxed.failed == {"Weld size at a rounded edge"}
    assert Checked("welded_bracket", **on_a_beam, pattern="C").status == "PASS"


def test_the_bolts_of_a_bracket_must_fit_the_column_flange():
    assert Checked("bolted_bracket", support="ISHB 300").status == "PASS"
    assert Checked("bolted_bracket", support="ISMB 200").status != "PASS"
    assert any("root" in name for name in Checked("bolted_bracket", support="ISHB 300", gauge=60).failed)
    joint = find_joint("bolted_bracket")
    assert "in the web" in joint.check(joint.example | {"support": "ISHB 300", "columns": 3}).problems[0]
    typed = {"load": 80, "eccentricity": 200, "steel": "E250", "support": "ISMB 300", "support_thickness": 13.1}
    sizes = design(joint, typed).chosen
    assert joint.check(typed | sizes).status == "PASS"
    assert sizes["gauge"] < 140 - 2 * 1.5 * 13


def test_a_root_too_small_to_be_the_weld_is_warned_of():
    # 300 kN over two fillets 170 mm long needs 6.7 mm.
    assert "needs 7 mm" in Checked("hanger", load=300, root=5).notes
    assert "shop fillets" not in Checked("hanger", load=300, root=7).notes
    assert "needs 7 mm" in Checked("hanger", load=300).notes and "shop fillets" not in Checked("hanger").notes


def test_a_thin_lone_cover_folds_a_strut_of_thick_plates():
    strut = {"load": -200, "thickness": 20, "support_thickness": 20, "covers": 1, "free_length": 400}
    Pd = 160 * 8 * class_c(1.2 * 400 * sqrt(12) / 8) / 1000
    bending = (1 + 0.8 * 200 / Pd) * 200 * 14 / 2 / gross(160 * 8**2 / 4)
    assert Checked("bolted_butt", **strut)["Plate buckling"].demand == approx(200 / Pd + bending)


def test_a_whole_bolted_bracket_under_uplift_and_a_push():
    checked = Checked("bolted_bracket", load=-130, horizontal_load=-40)
    polar, M = 10 * 60**2 + 4 * (75**2 + 150**2), 130 * 250
    worst = hypot(13 + M * 60 / polar, 4 + M * 150 / polar)
    assert (checked["Bolt shear"].demand, checked["Bolt shear"].capacity) == approx((worst, shear()))
    assert checked["Bolt bearing on the support"].capacity == approx(bearing(10.6, 45 / 66))
    Ze, area = 12 * 390**2 / 6, 12 * 390
    normal = 130e3 * 190 / Ze + 40e3 / area
    assert checked["Plate bending with shear"].demand == approx(sqrt(normal**2 + 3 * (130e3 / area) ** 2))
    twist = 130e3 * 190 / Ze / class_c(2.8 * sqrt(190 * 390 / 216))
    assert checked["Plate buckling"].demand == approx(twist + 40e3 / area / class_c(380 * sqrt(12) / 12))


def test_a_whole_hanger_on_a_rolled_beam():
    sizes = {"bolt_diameter": "M16", "thickness": 20, "pitch": 60, "gauge": 75, "end_distance": 35, "edge_distance": 35}
    checked = Checked("hanger", load=260, support="ISMB 450", support_thickness=None, **sizes)
    lv = 37.5 - (9.4 + 15) / 2
    share = (60 + 3.5 * lv) / 2
    assert checked["Flange bending"].capacity == approx(2 * gross(60 * 20**2 / 4, 240) / 31.5)
    assert checked["Supporting flange bending"].capacity == approx(2 * gross(share * 17.4**2 / 4) / lv)
    assert checked["Support web tension"].demand == approx(130_000 / share)
    to_stand = (65 * 31.5 - gross(60 * 20**2 / 4, 240)) / 35
    assert checked["Bolt tension"].demand == approx(65 + max(prying(65, 31.5, 35, 60, 20, 560, 2, 240), to_stand))
    assert checked["Bolt tension"].capacity == approx(net(157, 800))


def test_a_whole_welded_bracket_that_stands_out():
    sizes = {"depth": 460, "thickness": 10, "eccentricity": 250, "pattern": None, "overlap": None, "steel": "E350"}
    checked = Checked("welded_bracket", load=-180, horizontal_load=-30, plane="out of plane", **sizes)
    throats = 2 * 4.2 * 448
    normal = 180e3 * 250 / (throats * 448 / 6) + 30e3 / throats
    assert checked["Weld strength"].demand == approx(sqrt(normal**2 + 3 * (180e3 / throats) ** 2))
    assert checked["Weld strength"].capacity == approx(FWD * 490 / 410)
    twist = 45e6 / (10 * 460**2 / 6) / class_c(2.8 * sqrt(250 * 460 / 150), 350)
    assert checked["Plate buckling"].demand == approx(twist + 30e3 / 4600 / class_c(500 * sqrt(12) / 10, 350))
