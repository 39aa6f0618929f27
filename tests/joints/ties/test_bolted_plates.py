"""Lap and butt joints, and through them the bolt that every joint shares."""

from math import hypot, pi

import pytest
from pytest import approx
from support.bolt_sums import M20_SHANK, M20_THREAD, bearing, block, gross, net, shear
from support.failing import assert_fails, assert_strengths, without_failing_input
from support.joints import Checked

HSFG = {"bolt_type": "HSFG", "slip_factor": 0.5}
DIAMOND = {"pattern": "diamond", "columns": 3, "width": 250, "gauge": 70}
STAGGERED = {"pattern": "staggered", "columns": 3, "gauge": 40, "pitch": 80}
SLIP = 0.5 * 0.7 * 830 * 245 / 1000


def lap(**changes):
    return Checked("bolted_lap", **changes)


def butt(**changes):
    return Checked("bolted_butt", **changes)


def ply(name, t, fy=250):
    """160 wide, with 3 rows at 60 and 2 columns at 80."""
    blocks = block(t, 320, 210, 80, 58, fy), block(t, 160, 105, 120, 87, fy)
    return {
        f"{name} yield": (300, gross(160 * t, fy)),
        f"{name} rupture": (300, net(116 * t)),
        f"{name} block shear": (300, min(blocks)),
    }


def test_every_capacity_of_a_lap():
    bolts = {
        "Bolt shear": (300, 6 * shear()),
        "Bolt bearing on the plate": (300, 6 * bearing(12, 40 / 66)),
        "Bolt bearing on the support": (300, 6 * bearing(20, 40 / 66)),
    }
    checked = lap(support_thickness=20)
    assert_strengths(checked, bolts | ply("Plate", 12) | ply("Support", 20, fy=240))
    assert checked["Efficiency"].demand == approx(100 * net(116 * 12) / gross(160 * 12))


def test_every_capacity_of_a_packed_butt():
    # The covers' middles are 30 apart, and the thinner plate's is 19 from the far one.
    covers = 10 * 30 / 19
    bolts = {
        "Bolt shear": (300, 6 * 2 * shear() * 0.9),
        "Bolt bearing on the plate": (300, 6 * bearing(12, 40 / 66)),
        "Bolt bearing on the support": (300, 6 * bearing(20, 40 / 66)),
        "Bolt bearing on the covers": (300, 6 * bearing(covers, 40 / 66)),
    }
    plies = ply("Plate", 12) | ply("Support", 20, fy=240) | ply("Cover", covers)
    assert_strengths(butt(support_thickness=20, cover_thickness=10), bolts | plies)


@pytest.mark.parametrize(
    ("changes", "each"),
    [
        ({"covers": 1}, shear()),
        ({"shank_planes": 1}, shear(M20_THREAD + M20_SHANK)),
        ({"shank_planes": 2}, shear(2 * M20_SHANK)),
        ({"support_thickness": 18}, 2 * shear()),
        ({"support_thickness": 18.4}, 2 * shear() * 0.92),
        ({"pitch": 150}, 2 * shear()),
        ({"pitch": 160}, 2 * shear() * 0.995),
        ({"cover_thickness": 44}, 2 * shear()),
        ({"cover_thickness": 46}, 2 * shear() * 160 / 164),
    ],
)
def test_shear_planes_and_reductions(changes, each):
    assert butt(**changes)["Bolt shear"].capacity == approx(6 * each)


def test_shear_governs_weak_bolts_in_thick_plates():
    checked = lap(bolt_grade=4.6)
    assert (checked.status, checked.governing) == ("FAIL", "Bolt shear")
    assert checked.utilisation == approx(300 / (6 * shear(fub=400)))


@pytest.mark.parametrize(
    ("hole", "factor", "d0", "across", "Kh"),
    [
        ("oversize", 0.7, 24, 24, 0.85),
        ("short slot", 0.7, 22, 26, 0.85),
        ("long slot", 0.5, 22, 70, 0.7),
        ("long slot across", 0.5, 22, 70, 0.85),
    ],
)
def test_the_hole_reaches_bearing_net_area_and_slip(hole, factor, d0, across, Kh):
    wide = {"hole": hole, "width": 260, "gauge": 120}
    end = 40 + 22 / 2 - 24 if hole == "oversize" else 40
    assert lap(**wide)["Bolt bearing on the plate"].capacity == approx(6 * factor * bearing(12, end / (3 * d0)))
    assert lap(**wide)["Plate rupture"].capacity == approx(net((260 - 2 * across) * 12))
    assert lap(**wide, **HSFG)["Bolt slip"].capacity == approx(6 * Kh * SLIP / 1.25)


def test_punching_enlarges_the_hole_in_net_areas_only():
    checked = lap(punched="yes")
    assert checked["Plate rupture"].capacity == approx(net(112 * 12))
    assert checked["Bolt bearing on the plate"].capacity == approx(6 * bearing(12, 40 / 66))


def test_own_bolt_strength_reaches_shear_and_bearing():
    checked = lap(bolt_grade="300/180", end_distance=70, pitch=90)
    assert checked["Bolt shear"].capacity == approx(6 * shear(fub=300))
    assert checked["Bolt bearing on the support"].capacity == approx(6 * bearing(12, 300 / 410))


def test_decimals_are_kept():
    checked = lap(thickness=11.5, pitch=52.5, load=299.5)
    assert checked["Bolt bearing on the plate"].capacity == approx(6 * bearing(11.5, 52.5 / 66 - 0.25))
    assert checked["Bolt shear"].demand == 299.5


def test_bolts_that_never_slip_are_checked_in_shear_too():
    checked = lap(**HSFG)
    assert checked["Bolt slip"].capacity == approx(6 * SLIP / 1.25)
    assert checked["Bolt shear"].capacity == approx(6 * shear())
    assert lap(**HSFG, pitch=160)["Bolt slip"].capacity == approx(6 * 0.995 * SLIP / 1.25)


def test_slip_in_service_is_also_a_bearing_joint():
    checked = lap(**HSFG, service_ratio=0.7)
    assert checked["Bolt slip"].utilisation == approx(0.7 * 300 / (6 * SLIP / 1.1))
    assert checked["Bolt shear"].capacity == approx(6 * shear())
    assert checked["Bolt bearing on the plate"].capacity == approx(6 * bearing(12, 40 / 66))
    assert not checked.warnings
    assert "service_ratio" in lap(**HSFG, service_ratio=0.7, load_factor=1.2).notes


def test_rivets_work_on_their_driven_diameter():
    checked = lap(bolt_type="rivet", bolt_grade="410/250")
    assert checked["Rivet shear"].capacity == approx(6 * shear(pi * 21.5**2 / 4, 410))
    assert checked["Rivet bearing on the plate"].capacity == approx(6 * bearing(12, 40 / 64.5, d=21.5))


@pytest.mark.parametrize(
    ("changes", "weakest"),
    [
        ({"width": 300, "gauge": 60}, block(12, 320, 210, 60, 38)),
        ({"width": 280, "gauge": 200}, block(12, 320, 210, 80, 58)),
        ({"width": 140, "gauge": 60}, block(12, 160, 105, 100, 67)),
        ({"width": 100, "columns": 1, "gauge": None}, block(12, 160, 105, 50, 39)),
        ({"width": 280, "gauge": 200, "rows": 1, "pitch": None, **HSFG}, block(12, 160, 116, 0, 0)),
    ],
    ids=["between the lines", "both edges", "one edge", "one line", "ploughing"],
)
def test_each_block_can_be_the_weakest(changes, weakest):
    assert lap(**changes)["Plate block shear"].capacity == approx(weakest)


def test_a_wider_support_works_on_its_whitmore_width():
    assert lap(support_width=400)["Support yield"].capacity == approx(gross((80 + 1.1547 * 120) * 12))


def test_each_row_of_a_diamond_has_the_load_that_reaches_it():
    checked = butt(**DIAMOND)
    for row, share in ((1, 1), (2, 5 / 6), (3, 3 / 6)):
        assert checked[f"Plate rupture at row {row}"].capacity == approx(net((250 - 22 * row) * 12) / share)
    assert checked["Cover rupture at row 3"].capacity == approx(net((250 - 66) * 16))
    assert checked["Bolt shear"].capacity == approx(6 * 2 * shear())


def test_a_lapped_diamond_narrows_at_both_ends():
    checked = lap(**DIAMOND, rows=5)
    assert checked["Bolt shear"].capacity == approx(9 * shear())
    assert checked["Support rupture at row 3"].capacity == approx(net((250 - 66) * 12) * 9 / 6)


def test_a_diamond_with_close_rows_tears_on_a_zigzag():
    checked = butt(**DIAMOND | {"gauge": 140, "width": 360, "pitch": 50})
    width = 360 - 5 * 22 + 4 * 50**2 / (4 * 70)
    assert checked["Plate rupture on a zig-zag"].capacity == approx(net(width * 12))


def test_staggered_rupture_and_spacing():
    checked = lap(**STAGGERED)
    assert checked["Plate rupture"].capacity == approx(net((160 - 66 + 2 * 40**2 / 160) * 12))
    assert checked["Bolt spacing between columns, minimum"].capacity == approx(hypot(40, 40))
    assert checked["Bolt pitch in tension"].capacity == 1.5 * 192
    assert lap(**STAGGERED | {"gauge": 76, "width": 240})["Bolt pitch in tension"].capacity == 192


@pytest.mark.parametrize(
    ("name", "fixed", "changed", "holds", "fails"),
    [
        ("Bolt pitch, minimum", {}, "pitch", 50, 49.9),
        ("Bolt gauge, minimum", {}, "gauge", 50, 49.9),
        ("Bolt pitch, maximum", {"thickness": 8}, "pitch", 256, 256.1),
        ("Bolt gauge, maximum", {"width": 400}, "gauge", 300, 300.1),
        ("Bolt pitch in tension", {}, "pitch", 192, 192.1),
        ("Bolt pitch in compression", {"load": -100}, "pitch", 144, 144.1),
        ("Bolt pitch beside an edge", {}, "pitch", 148, 148.1),
        ("Bolt end distance in the plates", {}, "end_distance", 37.4, 37.3),
        ("Bolt end distance in the plates", {"edge_type": "sawn"}, "end_distance", 33, 32.9),
        ("Bolt edge distance in the plates", {}, "width", 154.8, 154.7),
        ("Bolt edge distance in the plates", {"hole": "short slot"}, "width", 158.8, 158.7),
        ("Bolt edge distance in the plates, maximum", {}, "width", 368, 368.1),
        ("Bolt edge distance in the plates, maximum", {"corrosive": "yes"}, "width", 256, 256.1),
        ("Bolt grip", {"thickness": 80}, "support_thickness", 80, 80.1),
    ],
)
def test_both_sides_of_each_rule(name, fixed, changed, holds, fails):
    assert lap(**fixed, **{changed: holds})[name].passed
    assert_fails("bolted_lap", name, fixed | {changed: fails})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pitch": 22}, "overlap"),
        ({"gauge": 20}, "overlap"),
        ({"end_distance": 11}, "off the end"),
        ({"width": 100}, "do not fit"),
        ({"pitch": None}, "pitch is blank"),
        ({"rows": 2.5}, "whole number"),
        ({"bolt_diameter": 21}, "not a listed size"),
        ({"bolt_grade": "640/800"}, "fyb is above fub"),
        ({"bolt_type": "HSFG"}, "slip_factor is blank"),
        ({"slip_factor": 0.5}, "only where bolt_type is HSFG"),
        ({"service_ratio": 0.7}, "only where bolt_type is HSFG"),
        (HSFG | {"bolt_grade": 4.6}, "8.8 or higher"),
        ({"bolt_type": "rivet", "hole": "oversize"}, "standard hole"),
        ({"packing": 80}, "packing"),
        ({"support_width": 150}, "under width"),
        (DIAMOND, "at least 5"),
        (STAGGERED | {"columns": 1}, "two columns"),
        (STAGGERED | {"gauge": 10}, "overlap"),
    ],
)
def test_what_cannot_exist_is_an_error(changes, words):
    checked = lap(**changes)
    assert checked.status == "ERROR"
    assert words in checked.notes


def test_a_spacing_that_is_not_used_is_said_to_be():
    assert "pitch is not used" in lap(rows=1).notes
    assert not lap(rows=1, pitch=0).warnings


HEAVY = {"load": 5000}
PLATE_FAILS = {
    **{f"{part} {mode}": HEAVY for part in ("Plate", "Support") for mode in ("yield", "rupture", "block shear")},
    **dict.fromkeys(("Bolt shear", "Bolt bearing on the plate", "Bolt bearing on the support"), HEAVY),
    "Bolt slip": HSFG | HEAVY,
    "Bolt grip": {"thickness": 80, "support_thickness": 155},
    "Bolt pitch, minimum": {"pitch": 45},
    "Bolt gauge, minimum": {"gauge": 45},
    **{f"Bolt pitch{rule}": {"pitch": 310} for rule in (", maximum", " in tension", " beside an edge")},
    "Plate folding": {"load": -900, "support_thickness": 20},
    "Bolt pitch in compression": {"pitch": 150, "load": -10},
    "Bolt gauge, maximum": {"gauge": 310, "width": 400},
    "Bolt end distance in the plates": {"end_distance": 30},
    "Bolt edge distance in the plates": {"width": 140},
    "Bolt edge distance in the plates, maximum": {"width": 400},
    "Bolt spacing between columns, minimum": STAGGERED | {"gauge": 24},
    "Bolt diagonal spacing, maximum": STAGGERED | {"pitch": 700},
}
COVER_FAILS = dict.fromkeys(("Cover yield", "Cover rupture", "Cover block shear", "Bolt bearing on the covers"), HEAVY)
COVER_FAILS["Cover buckling"] = {"load": -500, "end_distance": 300}


@pytest.mark.parametrize(
    ("joint", "failing"), [("bolted_lap", PLATE_FAILS), ("bolted_butt", PLATE_FAILS | COVER_FAILS)]
)
def test_every_check_can_fail(joint, failing):
    for name, changes in failing.items():
        assert_fails(joint, name, changes)
    assert without_failing_input(joint, failing) == set()
