"""Brackets loaded in and out of the plane of their bolts, and the hanger."""

from math import hypot, sqrt

import pytest
from pytest import approx
from support.bolt_sums import M20_SHANK, bearing, block, class_c, gross, net, prying, shear
from support.failing import assert_fails, assert_strengths, without_failing_input
from support.joints import Checked

HSFG = {"bolt_type": "HSFG", "slip_factor": 0.5}
TENSION = net(245, 830)
SLOT_RULES = ("Bolt slots lie across the force", "Bolt holes suit the bolts")
ROOM_RULES = ("Bolt room at the web", "Bolt spanner room at the web")


def bracket(**changes):
    return Checked("bolted_bracket", **changes)


def standing(**changes):
    return Checked("bolted_tension_bracket", **changes)


def hanger(**changes):
    return Checked("hanger", **changes)


def twisting(M, reach, depth, t):
    """M, in kN·mm, over the buckling moment of a long plate."""
    return 1000 * M / (t * depth**2 / 6 * class_c(2.8 * sqrt(reach * depth / (1.5 * t**2))))


def test_every_capacity_in_plane():
    polar = 10 * 60**2 + 4 * (75**2 + 150**2)
    worst = hypot(2 + 130 * 250 * 150 / polar, 13 + 130 * 250 * 60 / polar)
    M, area = 130 * 190, 390 * 12
    net_modulus = 12 * (390**2 / 4 - 22 * 2 * (75 + 150) - 22**2 / 4)
    down = min(block(12, 690, 492, 120, 98), block(12, 345, 246, 165, 132))
    sideways = min(block(12, 330, 264, 300, 212), block(12, 165, 132, 345, 246))
    assert_strengths(
        bracket(horizontal_load=20),
        {
            "Bolt shear": (worst, shear()),
            "Bolt bearing on the plate": (worst, bearing(12, 45 / 66)),
            "Bolt bearing on the support": (worst, bearing(10.6, 45 / 66)),
            "Plate shear": (130, gross(area) / sqrt(3)),
            "Plate bending with shear": (1000 * hypot(M / (area * 65) + 20 / area, sqrt(3) * 130 / area), 250 / 1.1),
            "Plate buckling": (twisting(M, 190, 390, 12), 1),
            "Plate shear rupture": (130, net(280 * 12) / sqrt(3)),
            "Plate rupture in bending": (20 + M * 280 * 12 / net_modulus, net(280 * 12)),
            "Plate block shear": (130 + 20 * down / sideways, down),
        },
    )


def test_bearing_is_towards_the_nearest_edge_and_hole():
    assert bracket(edge_distance=38)["Bolt bearing on the plate"].capacity == approx(bearing(12, 38 / 66))
    assert bracket(gauge=55)["Bolt bearing on the plate"].capacity == approx(bearing(12, 55 / 66 - 0.25))


def test_an_angle_is_the_same_as_its_components():
    parts = bracket(load=130 * sqrt(3) / 2, horizontal_load=65)
    assert bracket(load_angle=30).utilisation == approx(parts.utilisation)
    assert bracket(load=-130).utilisation == bracket().utilisation


def test_the_instantaneous_centre_is_labelled_as_outside_the_standard():
    checked = bracket(method="ICR", rows=4, columns=3, gauge=75, load_angle=45)
    assert checked["Bolt shear"].demand == approx(130 / 5.102, rel=2e-4)
    assert "outside IS 800" in checked.notes
    assert bracket(method="ICR", eccentricity=0)["Bolt shear"].demand == 13
    assert bracket(method="ICR", load=0).status == "PASS"


@pytest.mark.parametrize("method", ["elastic", "ICR"])
def test_one_bolt_carries_no_moment(method):
    assert "cannot carry a moment" in bracket(rows=1, columns=1, method=method).notes


def test_only_bolts_that_never_slip_may_turn_in_slots():
    rule = "Bolt slots lie across the force"
    assert bracket(hole="short slot", **HSFG)[rule].passed
    assert not bracket(hole="short slot", **HSFG, service_ratio=0.7)[rule].passed
    assert not bracket(hole="long slot across", edge_distance=70, **HSFG)[rule].passed


def bolt_tension(Te, support_share, beta=2):
    """The flange and the support each pry; the support is 20 thick, with lv = 42."""
    in_support = max(prying(Te, 42, 45, support_share, 20, 581, beta), (Te * 42 - gross(support_share * 100, 240)) / 45)
    return Te + max(prying(Te, 44, 45, 80, 18, 581, beta), in_support)


def flange(Te, support_share):
    """18 thick, with lv = 44 and be = 80."""
    return {
        "Supporting flange bending": (Te, 2 * gross(support_share * 20**2 / 4, 240) / 42),
        "Flange bending": (Te, 2 * gross(80 * 18**2 / 4) / 44),
        "Flange shear": (Te, gross(80 * 18) / sqrt(3)),
    }


def test_every_capacity_out_of_plane():
    h = 365
    arms = [y - h / 7 for y in (125, 205, 285, 365)]
    squares = 2 * sum(y * y for y in arms)
    Te = 150 * 200 / (1 + 2 * h / 21 * 2 * sum(arms) / squares) * arms[-1] / squares
    Tb, area = bolt_tension(Te, 93.4), 410 * 12
    worked = {
        "Bolt shear": (15, shear()),
        "Bolt bearing on the flange": (15, bearing(18, 45 / 66)),
        "Bolt bearing on the support": (15, bearing(20, 45 / 66)),
        "Bolt tension": (Tb, TENSION),
        "Bolt shear with tension": ((15 / shear(0.995 * 245)) ** 2 + (Tb / TENSION) ** 2, 1),
        "Flange block shear": (150, 2 * block(18, 365, 266, 45, 34)),
        "Web buckling": (twisting(30_000, 200, 410, 12), 1),
        "Web shear": (150, gross(area) / sqrt(3)),
        "Web bending with shear": (1000 * hypot(30_000 * 6 / (area * 410), sqrt(3) * 150 / area), 250 / 1.1),
    }
    assert_strengths(standing(), worked | flange(Te, (320 + 3.5 * 42) / 5) | {"Bolt shear": (15, 0.995 * shear())})


def test_friction_grip_bolts_turn_about_their_centroid():
    Te = 30_000 * 160 / (4 * (80**2 + 160**2))
    Tb, slip = bolt_tension(Te, 93.4, 1), 0.995 * 0.5 * 581 * 0.245
    assert standing(**HSFG)["Bolt slip with tension"].demand == approx((15 * 1.25 / slip) ** 2 + (Tb / TENSION) ** 2)
    in_service = standing(**HSFG, service_ratio=0.7)
    assert in_service["Bolt slip with tension"].demand == approx((0.7 * 15 * 1.1 / slip) ** 2 + (Tb / TENSION) ** 2)
    assert in_service["Bolt shear with tension"].demand == approx((15 / 0.995 / shear()) ** 2 + (Tb / TENSION) ** 2)
    assert standing(**HSFG, rows=1).status == "ERROR"


def test_every_capacity_of_a_hanger():
    worked = {"Bolt tension": (bolt_tension(50, 113.5), TENSION), "Web yield": (200, gross(170 * 12))}
    assert_strengths(hanger(), worked | flange(50, (80 + 3.5 * 42) / 2))


def test_the_thickness_needed_just_carries_the_load():
    needed = hanger()["Flange thickness needed"].demand
    assert needed == approx(sqrt(4.4 * 50_000 * 44 / 2 / (250 * 80)))
    assert hanger(thickness=needed)["Flange bending"].utilisation == approx(1)


def test_prying_is_never_less_than_the_flange_needs():
    Mp, Te = gross(80 * 18**2 / 4), 65
    assert (Te * 44 - Mp) / 42.68 > prying(Te, 44, 45, 80, 18, 581, 2)
    assert hanger(load=260)["Bolt tension"].demand == approx(Te + (Te * 44 - Mp) / (1.1 * 18 * sqrt(2 * 581 / 250)))


def test_a_thick_flange_has_no_prying():
    assert hanger(thickness=50, support_thickness=50)["Bolt tension"].demand == 50


@pytest.mark.parametrize("bolts", [{"bolt_grade": 4.6}, {"bolt_type": "HSFG", "bolt_grade": "900/240"}])
def test_yield_of_the_shank_caps_bolt_tension(bolts):
    assert hanger(**bolts)["Bolt tension"].capacity == approx(gross(M20_SHANK, 240))


def test_two_angles_bend_from_their_own_legs():
    checked = hanger(form="double angle", gauge=140, root=5)
    assert checked["Flange bending"].capacity == approx(2 * gross(80 * 18**2 / 4) / 41)
    assert checked["Hanging legs yield"].capacity == approx(gross(170 * 36))
    assert checked["Web yield"].capacity == approx(gross(170 * 12))


def test_a_thinner_support_must_stand_the_pull_or_be_stiffened():
    thin = hanger(support_thickness=10)
    assert thin["Supporting flange bending"].capacity == approx(2 * gross((80 + 3.5 * 45) / 2 * 10**2 / 4) / 45)
    assert thin.failed == {"Supporting flange bending"}
    assert hanger(support_thickness=10, support_stiffened="yes").status == "PASS"


def test_a_rivet_cannot_borrow_a_high_strength_class():
    assert "no rivet is so strong" in Checked("bolted_lap", bolt_type="rivet").notes


def test_a_long_flange_works_only_near_its_bolt():
    assert hanger(rows=1, end_distance=200)["Flange shear"].capacity == approx(gross(3.5 * 44 * 18) / sqrt(3))


@pytest.mark.parametrize(("changes", "words"), [({"load": -1}, "carries tension"), ({"gauge": 34}, "cut the web")])
def test_what_a_hanger_cannot_be_is_an_error(changes, words):
    checked = hanger(**changes)
    assert checked.status == "ERROR"
    assert words in checked.notes


ON_A_FLANGE = {rule: {"gauge": 51} for rule in ROOM_RULES} | {"Support web no thicker than its flange": {"load": 9000}}


@pytest.mark.parametrize(
    ("joint", "ply", "own"),
    [
        ("bolted_bracket", "plies", {rule: {"hole": "short slot"} for rule in SLOT_RULES}),
        ("bolted_tension_bracket", "flange", ON_A_FLANGE),
        ("hanger", "flange", ON_A_FLANGE),
    ],
)
def test_every_check_can_fail(joint, ply, own):
    failing = own | {
        "Bolt grip": {"support_thickness": 150},
        "Bolt pitch, minimum": {"pitch": 45},
        "Bolt pitch, maximum": {"pitch": 310},
        "Bolt gauge, minimum": {"gauge": 45},
        "Bolt gauge, maximum": {"gauge": 310},
        f"Bolt end distance in the {ply}": {"end_distance": 30},
        f"Bolt edge distance in the {ply}": {"edge_distance": 30},
        f"Bolt edge distance in the {ply}, maximum": {"edge_distance": 250},
    }
    for heavy in ({"load": 9000}, {"load": 9000, **HSFG}):
        failing |= {name: heavy for name, check in Checked(joint, **heavy).checks.items() if check.kind == "strength"}
    for name, changes in failing.items():
        assert_fails(joint, name, changes)
    assert without_failing_input(joint, failing) == set()
