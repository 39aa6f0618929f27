"""`top_and_seat` and `t_stub`. The complete calculations are model-worked from the clauses, without the product's code.

The beam is an ISMB 500: D 500, B 180, tw 10.2, tf 17.2, r 17, Zp 2070 cm³.
"""

from math import pi, radians, sqrt, tan

import pytest
from joints.moment.moment_arithmetic import (
    BOLT_SHEAR,
    BOLT_TENSION,
    FVD,
    FYD,
    PANEL,
    bare_web,
    bearing,
    block,
    fcd,
    in_kN,
    two_hinges,
    with_prying,
)
from joints.moment.moment_failures import HSFG, MEMBERS
from support.failing import assert_fails, assert_strengths, without_failing_input
from support.joints import Checked

MC = 50 - 9.8 / 2 - 7.5
FREE_C = 2 * MC + 0.625 * 75
# The beam's flange tapers at 8° from 17.2 mm, 47.55 mm from its middle. The bolts are at 50, and its tips about 70.
AT_BOLTS, AT_TIPS = (17.2 - (across - 47.55) * tan(radians(8)) for across in (50, 70))


def blocks(t, end, edge, fy=250):
    """Two lines of two holes, at a pitch of 60 and a gauge of 100."""
    Lv, Lvn = end + 60, end + 60 - 33
    between, outside = block(t, 2 * Lv, 2 * Lvn, 100, 78, fy), block(t, 2 * Lv, 2 * Lvn, 2 * edge, 2 * edge - 22, fy)
    return min(between, outside, block(t, Lv, Lvn, 100 + edge, 100 + edge - 33, fy))


def stem_and_beam(name, t, tail, free, T, C, in_beam, V, seat_length):
    """What both types share; each is 200 wide with a yield stress of 240."""
    return {
        "Beam bolt shear": (max(T, C) / 4, BOLT_SHEAR),
        f"Beam bolt bearing on the {name.lower()}": (max(T, C) / 4, bearing(60 / 66 - 0.25, t)),
        "Beam bolt bearing on the beam flange": (max(T, C) / 4, bearing(60 / 66 - 0.25, AT_BOLTS)),
        f"{name} yield": (T, 200 * t * 240 / 1.1),
        f"{name} rupture": (T, 0.9 * 156 * t * 410 / 1.25),
        f"{name} block shear": (T, blocks(t, tail, 50, 240)),
        f"{name} buckling": (C, (100 + 120 / sqrt(3)) * t * fcd(1.2 * free * sqrt(12) / t, 240)),
        "Beam flange rupture": (in_beam[0], 0.9 * 136 * 17.2 * 410 / 1.25),
        "Beam flange block shear": (in_beam[0], blocks(AT_TIPS, 50, 40)),
        "Beam flange yield": (max(in_beam), 180 * 17.2 * FYD),
        "Beam web shear": (V, 500 * 10.2 * FVD),
        "Beam web bearing": (V, (seat_length + 85.5) * 10.2 * FYD),
        "Beam web buckling": (V, (seat_length + 250) * 10.2 * fcd(2.5 * 431.6 / 10.2)),
        "Seat shear": (V, 200 * t * 240 / sqrt(3) / 1.1),
        "Column panel shear": (max(T, C), PANEL),
    }


def test_worked_top_and_seat():
    # ISA 200x200x20, r 15.
    T, C, V = 60e6 / 500 + 10e3, 60e6 / 500, 120e3
    Te, be_column = T / 2, min(2 * FREE_C, 2 * pi * MC)
    Tb = max(with_prying(Te, 100, 20, 50, 140, 240), with_prying(Te, be_column, 13.7, MC, 50))
    b1 = V / (10.2 * FYD) / 2
    beyond_root = b1 + 10 - 35
    seat_moment = V * beyond_root / b1 * beyond_root / 2
    in_beam = 60e6 / 482.8 + 10e3, 60e6 / 482.8
    worked = stem_and_beam("Angle", 20, 80, 40, T, C, in_beam, V, 190) | bare_web(C, 40 + 0.586 * 15)
    worked |= {
        "Angle bending": (Te, two_hinges(100, 20, 50, 240)),
        "Column flange bending": (Te, two_hinges(be_column, 13.7, MC)),
        "Column web tension": (T, be_column * 9.8 * FYD),
        "Column bolt shear": (V / 2, BOLT_SHEAR),
        "Column bolt bearing on the angle": (V / 2, bearing(1, 20)),
        "Column bolt bearing on the column flange": (V / 2, bearing(1, 13.7)),
        "Column bolt tension": (Tb, BOLT_TENSION),
    }
    others = {
        "Column bolt shear with tension": ((V / 2 / BOLT_SHEAR) ** 2 + (Tb / BOLT_TENSION) ** 2, 1),
        "Seat bending": ((T / (200 * 20) + seat_moment / (1.2 * 200 * 20**2 / 6)) / (240 / 1.1), 1),
    }
    assert beyond_root > 0
    assert_strengths(Checked("top_and_seat", shear=120, axial=20), in_kN(worked) | others, rel=1e-5)


def test_worked_t_stub_sagging_on_a_column_that_ends():
    # Tees from ISMB 600: B 210, tw 12, tf 20.3, r 20.
    T, C, V = 90e6 / 500, 90e6 / 500 + 20e3, 45e3
    b1 = V / (10.2 * FYD) / 2
    Te, be_column = T / 4 + V * (42 + b1 / 2) / 110 / 2, 55 + FREE_C
    Tb = max(with_prying(Te, 100, 20.3, 39, 50, 240), with_prying(Te, be_column, 13.7, MC, 50))
    stiff = 12 + 40.6 + 1.172 * 20
    overhang = 111 - stiff
    in_beam = 90e6 / 482.8, 90e6 / 482.8 + 20e3
    worked = stem_and_beam("Tee", 12, 50, 92 - 20.3, T, C, in_beam, V, 160)
    worked |= bare_web(C, stiff, 2.5 * 28.7 + overhang, 225 + overhang) | {
        "Tee bending": (Te, two_hinges(100, 20.3, 39, 240)),
        "Column flange bending": (Te, two_hinges(be_column, 13.7, MC)),
        "Column web tension": (2 * Te, be_column * 9.8 * FYD),
        "Column bolt shear": (V / 4, BOLT_SHEAR),
        "Column bolt bearing on the tee": (V / 4, bearing(50 / 66, 20.3)),
        "Column bolt bearing on the column flange": (V / 4, bearing(50 / 66, 13.7)),
        "Column bolt tension": (Tb, BOLT_TENSION),
    }
    seat_moment, as_a_strut = V * (42 - 40.3 + b1 / 2), fcd(1.2 * (92 - 20.3) * sqrt(12) / 12, 240)
    others = {
        "Column bolt shear with tension": ((V / 4 / BOLT_SHEAR) ** 2 + (Tb / BOLT_TENSION) ** 2, 1),
        "Seat bending": (C / (200 * 12 * as_a_strut) + seat_moment / (1.2 * 200 * 12**2 / 6 * 240 / 1.1), 1),
    }
    assert_strengths(Checked("t_stub", moment=90, axial=-40, column_ends="yes"), in_kN(worked) | others, rel=1e-5)


def test_a_heavy_reaction_spreads_as_far_as_the_web_needs():
    b1 = 200e3 / (10.2 * FYD) - 34.2
    moment = 200e3 * (b1 - 25) ** 2 / (2 * b1)
    checked = Checked("top_and_seat", shear=200, moment=0)
    assert checked["Seat bending"].demand == pytest.approx(moment / (200 * 20**2 / 5 * 240 / 1.1))


def shared_failures(name, thin, thick):
    """`thin` and `thick` change the angle or the tee."""
    part, long = name.lower(), {"pitch": 201} | thick
    return MEMBERS | {
        f"{name} bending": thin,
        f"{name} yield": thin | {"moment": -150},
        f"{name} rupture": thin | {"moment": -150},
        f"{name} block shear": thin | {"moment": -150},
        f"{name} buckling": thin | {"moment": -100},
        "Beam flange rupture": {"moment": -340},
        "Beam flange block shear": {"moment": -380},
        "Beam web bearing": {"shear": 650},
        "Beam web buckling": {"shear": 500},
        "Seat shear": thin | {"shear": 150},
        "Seat bending": thin | {"shear": 150},
        "Column bolt clears the column's root and ribs": {"gauge": 79},
        f"Column bolt clears the {part} and the beam": {"back_mark": 54} if name == "Angle" else {"tee_gauge": 91},
        "Beam bolt clears the roots": {"beam_gauge": 84},
        f"Beam bolt spanner room at the {part} and the web": {"beam_gauge": 60},
        "Column bolt spanner room at the column": {"gauge": 59},
        f"Column bolt spanner room at the {part}": {"back_mark": 44} if name == "Angle" else {"tee_gauge": 61},
        "Column bolt clears the heads in the beam": {"end_distance": 43, "back_mark": 53}
        if name == "Angle"
        else {"tee_gauge": 79, "end_distance": 12},
        "Erection clearance": {"gap": 4.9} | ({} if name == "Angle" else {"tee": "I 600x210x4x4x20"}),
        "Beam bolt shear": {"moment": -190},
        "Beam bolt slip": HSFG,
        f"Beam bolt bearing on the {part}": thin | {"moment": -120},
        "Beam bolt bearing on the beam flange": {"moment": -380},
        "Beam bolt grip": thick | {"bolt_diameter": 12},
        "Beam bolt pitch, minimum": {"pitch": 49},
        "Beam bolt pitch, maximum": long | {"pitch": 301},
        "Beam bolt pitch in compression": long,
        "Beam bolt pitch beside an edge": long,
        "Beam bolt gauge, minimum": {"beam_gauge": 49},
        "Beam bolt gauge, maximum": thin | {"beam_gauge": 150},
        f"Beam bolt edge distance in the {part}": {"width": 174},
        f"Beam bolt edge distance in the {part}, maximum": thin,
        "Beam bolt end distance in the beam flange": {"end_distance": 37},
        "Beam bolt edge distance in the beam flange": {"beam_gauge": 116},
        "Beam bolt edge distance in the beam flange, maximum": thin | {"beam_gauge": 50, "corrosive": "yes"},
        "Column bolt shear": {"shear": 380},
        "Column bolt slip": HSFG | {"shear": 100},
        "Column bolt tension": {"moment": -220},
        "Column bolt shear with tension": {"shear": 300},
        "Column bolt slip with tension": HSFG | {"shear": 90},
        f"Column bolt bearing on the {part}": thin | {"shear": 300},
        "Column bolt bearing on the column flange": {"column": "I 450x250x9.8x3x15", "shear": 200},
        "Column bolt grip": {"column": "I 450x250x9.8x141x15"},
        "Column bolt gauge, minimum": {"gauge": 49},
        "Column bolt gauge, maximum": thin | {"gauge": 150},
        f"Column bolt edge distance in the {part}": {"gauge": 126},
        f"Column bolt edge distance in the {part}, maximum": thin,
        "Column bolt edge distance in the column flange": {"gauge": 186, "width": 270},
        "Column bolt edge distance in the column flange, maximum": {"column": "I 450x250x9.8x6x15", "width": 250},
    }


FAILING = {
    "top_and_seat": shared_failures("Angle", {"angle": "ISA 200x200x4"}, {"angle": "ISA 450x250x80", "back_mark": 120})
    | {
        "Beam bolt end distance in the angle": {"pitch": 103},
        "Column bolt end distance in the angle": {"back_mark": 163},
        "Column bolt end distance in the column flange": {"back_mark": 163, "column_ends": "yes"},
    },
    "t_stub": shared_failures("Tee", {"tee": "I 600x210x4x4x20"}, {"tee": "I 600x210x80x20x20"})
    | {
        "Beam bolt end distance in the tee": {"end_distance": 37},
        "Column bolt end distance in the tee": {"tee_gauge": 136},
        "Column bolt end distance in the column flange": {"tee_gauge": 136, "column_ends": "yes"},
        "Column bolt pitch, minimum": {"tee_gauge": 49},
        "Column bolt pitch, maximum": {"tee": "I 600x210x4x4x20", "tee_gauge": 130},
        "Beam clear of the tee's root": {"gap": 40},
        "Depth for two tees": {"beam": "I 190x180x10x12x10"},
    },
}


@pytest.mark.parametrize(("joint_type", "name"), [(kind, name) for kind in FAILING for name in FAILING[kind]])
def test_check_can_fail(joint_type, name):
    assert_fails(joint_type, name, FAILING[joint_type][name])


@pytest.mark.parametrize("joint_type", FAILING)
def test_no_check_lacks_a_failing_input(joint_type):
    assert without_failing_input(joint_type, FAILING[joint_type]) == set()


@pytest.mark.parametrize("joint_type", FAILING)
def test_signs_matter_on_a_running_column_only_to_a_seat_angle(joint_type):
    def ratios(moment, shear):
        checks = Checked(joint_type, moment=moment, shear=shear).checks
        return {name: check.utilisation for name, check in checks.items()}

    assert ratios(-50, 60) == ratios(-50, -60) and ratios(50, 60) == ratios(50, -60)
    # A sagging moment pulls the angle that is also the seat.
    assert (ratios(-50, 60) == ratios(50, 60)) == (joint_type == "t_stub")
    assert Checked(joint_type, moment=-50, web_cleats="yes").utilisation == pytest.approx(
        Checked(joint_type, moment=50, web_cleats="yes").utilisation
    )


@pytest.mark.parametrize("joint_type", FAILING)
def test_semi_rigid_minimum_is_a_shear(joint_type):
    checked = Checked(joint_type, shear=5)
    assert checked["Seat shear"].demand == pytest.approx(40) and "10.7" in checked.notes


def test_a_t_stub_is_rigid_unless_told_otherwise():
    checked = Checked("t_stub", construction=None)
    assert checked["Tee yield"].demand == pytest.approx(0.5 * 2070e3 * FYD / 500 / 1e3)


def test_web_cleats_take_the_shear_off_the_tees():
    checked = Checked("t_stub", web_cleats="yes", shear=300)
    assert checked.status == "PASS" and "web_cleat" in checked.notes
    assert checked["Tee bending"].demand == pytest.approx(90 / 0.5 / 4)
    assert checked["Beam web shear"].demand == pytest.approx(300)
    assert Checked("t_stub", shear=300).status == "FAIL"


def test_stiffness_of_top_and_seat_is_that_of_table_45():
    checked = Checked("top_and_seat", beam="ISMB 300", angle="ISA 200x200x10", width=140, gauge=80, beam_gauge=80)
    assert checked["Secant stiffness at 0.01 rad"].demand == pytest.approx(2730, rel=0.025)


def test_stiffness_of_a_t_stub_lies_on_its_curve():
    moment = 0.01 * Checked("t_stub")["Secant stiffness at 0.01 rad"].demand
    KM = moment * 500**-1.5 * 20.3**-0.5 * 200**-0.7 * 20**-1.1
    assert pytest.approx(0.01) == 405.1 * KM + 4.451e13 * KM**3 - 2.030e23 * KM**5


@pytest.mark.parametrize(
    ("joint_type", "changes", "named"),
    [
        ("top_and_seat", {"rows": 4}, "rows"),
        ("top_and_seat", {"back_mark": 200}, "back_mark"),
        ("t_stub", {"rows": 9}, "rows"),
        ("t_stub", {"gap": 20}, "gap"),
        ("t_stub", {"tee_gauge": 210}, "tee_gauge"),
    ],
)
def test_inputs_that_do_not_fit_are_errors(joint_type, changes, named):
    checked = Checked(joint_type, **changes)
    assert checked.status == "ERROR" and named in checked.notes
