"""Angles, tees and semi-rigid beams, model-worked a second time by other routes than the product's."""

from math import pi, sqrt

import pytest
from pytest import approx
from support.bolt_sums import class_c
from support.joints import Checked, typed_from

from steelconn_xl.functions import JOINT_CAPACITY, SECTION

FYD = 250 / 1.1
COMMON = "steel=E250; column_ends=no; minimum_action=no; bolt_grade=8.8; bolt_diameter=20; "
ANGLES = typed_from(
    COMMON + "moment=-40; shear=0; beam=NPB 450x190x67.2; column=WPB 300x300x88.3; angle=ISA 150x150x16; rows=1;"
    "gauge=105; beam_gauge=95; width=190; gap=10; end_distance=45; back_mark=55"
)
TEES = typed_from(
    COMMON + "moment=-150; shear=0; beam=ISMB 450; column=ISHB 450; tee=ISMB 500; rows=3; pitch=50; gauge=80;"
    "beam_gauge=80; width=205; gap=35; end_distance=40; tee_gauge=85"
)


def sizes(name):
    return [SECTION(name, size) for size in ("D", "B", "tw", "tf", "r")]


def t_stub(length, t, m, n, bolts, strength):
    """The least of the three modes of EN 1993-1-8, Table 6.2, with the partial factors of IS 800."""
    Mp, n = length * t**2 / 4 * (240 if t >= 20 else 250) / 1.1, min(n, 1.25 * m)
    return min(4 * Mp / m, (2 * Mp + n * bolts * strength) / (m + n), bolts * strength)


def component_moment(typed):
    """The hogging moment in kN·m at which the weakest component of an E250 joint with class 8.8 bolts fails."""
    j = {name: float(value) for name, value in typed.items() if str(value).replace(".", "").isdigit()}
    (D, B, _, tf, _), (Dc, Bc, twc, tfc, rc) = sizes(typed["beam"]), sizes(typed["column"])
    d, dc = j["bolt_diameter"], j.get("column_bolt_diameter", j["bolt_diameter"])
    area, fub = {12: 84.3, 16: 157, 20: 245, 24: 353, 30: 561}, lambda size: 830 if size > 16 else 800
    tension, width = 0.9 * fub(dc) * area[dc] / 1.25, j["width"]
    if "angle" in typed:
        t, leg = SECTION(typed["angle"], "t"), SECTION(typed["angle"], "B")
        cleat = t_stub(width / 2, t, j["back_mark"] - t / 2, leg - j["back_mark"], 2, tension)
        rows, pitch, bearing = 1, 0, 2 * t + 0.6 * SECTION(typed["angle"], "r")
    else:
        _, Bt, t, tft, rt = sizes(typed["tee"])
        rows, pitch, bearing = 2, j["tee_gauge"], t + 2 * tft + 1.2 * rt
        cleat = t_stub(width, tft, (pitch - t) / 2 - 0.5 * rt, (Bt - pitch) / 2, 4, tension)
    m, e = (j["gauge"] - twc) / 2 - 0.5 * rc, (Bc - j["gauge"]) / 2
    one_row = min(2 * pi * m, 4 * m + 1.25 * e)
    length = min(rows * one_row, 4 * m + 1.25 * e + pitch, 2 * pi * m + 2 * pitch)
    count, d0 = 2 * j["rows"], d + (1 if d < 16 else 2 if d <= 24 else 3)
    kb = min(j["end_distance"] / (3 * d0), j.get("pitch", 999) / (3 * d0) - 0.25, 1)
    forces = (
        cleat,
        t_stub(length, tfc, m, min(e, (width - j["gauge"]) / 2), 2 * rows, tension),
        length * twc * FYD,
        (bearing + 5 * (tfc + rc)) * twc * FYD,
        Dc * twc * FYD / sqrt(3),
        count * fub(d) * area[d] / sqrt(3) / 1.25,
        count * 2.5 * kb * d * tf * 410 / 1.25,
        min(width * t * FYD, 0.9 * (width - 2 * d0) * t * 410 / 1.25),
        min(B * tf * FYD, 0.9 * (B - 2 * d0) * tf * 410 / 1.25),
    )
    return min(forces) * D / 1e6


@pytest.mark.parametrize(
    ("joint", "typed"),
    [
        ("top_and_seat", ANGLES),
        ("top_and_seat", ANGLES | {"angle": "ISA 200x200x25", "back_mark": 65, "end_distance": 55}),
        ("top_and_seat", ANGLES | {"column": "ISHB 200"}),
        ("t_stub", TEES),
        ("t_stub", TEES | {"column": "ISHB 300"}),
        ("t_stub", TEES | {"beam": "ISWB 300", "beam_gauge": 100, "rows": 2}),
    ],
)
def test_the_moment_is_no_more_than_the_component_method_allows(joint, typed):
    assert 0.85 < -JOINT_CAPACITY(joint, typed) / component_moment(typed) <= 1 + 1e-6


def test_the_reaction_prises_a_seat_angle_that_is_pulled():
    """The web takes 150 kN on b1, 10 mm from the column, and the angle's upright leg has its middle 8 mm from it."""
    D, _, tw, tf, r = sizes(ANGLES["beam"])
    b1 = 150e3 / (tw * FYD) - tf - r
    pull, added = 50e3 / D, 150 * (10 + b1 / 2 - 8) / (55 - 8)

    def on_a_bolt(moment):
        return Checked("top_and_seat", ANGLES, moment=moment, shear=150)["Angle bending"].demand

    assert on_a_bolt(-50) == approx(pull / 2)
    assert on_a_bolt(50) == approx((pull + added) / 2)
    assert on_a_bolt(5) == approx(pull / 10)


def test_a_pushed_stem_that_is_also_the_seat_is_a_strut():
    _, _, t, tf, _ = sizes(TEES["tee"])
    strut = 205 * t * class_c(1.2 * (75 + 40 - tf) * sqrt(12) / t)
    b1 = 10e3 / (SECTION(TEES["beam"], "tw") * FYD) / 2
    bending = 10e3 * (75 - tf - SECTION(TEES["tee"], "r1") + b1 / 2) / (205 * t**2 / 5 * FYD)
    width = min(205, SECTION(TEES["beam"], "B") + 2 * t)
    checked = Checked("t_stub", TEES, moment=-100, shear=10, gap=75)
    assert checked["Seat bending"].demand == approx(100e6 / 450 / strut + bending * 205 / width)
    assert checked.failed == {"Seat bending"}


def test_web_cleats_have_only_the_web_between_the_tees():
    """The tees' flanges are 180 wide and their stems 10.2 thick, so each covers 84.9 mm of the beam's depth."""
    shallow = TEES | {"beam": "ISWB 300", "beam_gauge": 100, "web_cleats": "yes", "moment": -60}
    checked = Checked("t_stub", shallow, shear=200)
    assert checked["Beam web at the web cleats"].capacity == approx(130.2 * 7.4 * FYD / sqrt(3) / 1e3)
    assert checked.failed == {"Beam web at the web cleats"}
    assert "gap = 35, and no longer than 130 mm" in checked.notes


def test_a_semi_rigid_beam_from_the_curve_in_kips_and_inches():
    """Frye and Morris's own constants for top and seat angles, and the slope-deflection equation."""
    W, L, EI = 260e3, 7500, 2e5 * SECTION("ISMB 400", "Iz")
    K = (400 / 25.4) ** -1.5 * (16 / 25.4) ** -0.5 * (180 / 25.4) ** -0.7 * (24 / 25.4) ** -1.5
    typed = {"load": 260, "span": 7500, "beam": "ISMB 400", "thickness": 16, "length": 180, "bolt_diameter": 24}
    checked = Checked("semi_rigid", **typed, moment_capacity=90)
    M = 1e6 * checked["End moment against the capacity given"].demand
    KM = K * M / 112_985
    of_the_connection = 8.46e-4 * KM + 1.01e-4 * KM**3 + 1.24e-8 * KM**5
    assert of_the_connection == approx(W * L**2 / (24 * EI) - M * L / (2 * EI), rel=2e-3)
    assert checked["Connection rotation"].demand == approx(of_the_connection, rel=2e-3)
    assert checked["Beam at mid-span"].demand == approx((W * L / 8 - M) / 1e6)
