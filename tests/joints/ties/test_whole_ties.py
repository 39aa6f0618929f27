"""Awkward ties, model-worked."""

from math import pi, sqrt

import pytest
from support.joints import Checked

BUTT = {"load": 620, "width": 220, "thickness": 12, "support_thickness": 22, "covers": 2, "cover_thickness": 6}
BUTT |= {"steel": "E350", "pattern": "staggered", "bolt_type": "HSFG", "slip_factor": 0.48, "bolt_diameter": 20}
BUTT |= {"bolt_grade": "8.8", "columns": 3, "rows": 2, "pitch": 50, "gauge": 70, "end_distance": 40}
# The covers' middles are 28 apart, and the thinner plate's is 19 from the far one.
IN_THE_NEAR_COVER = 19 / 28
ANGLE = {"section": "ISA 125x75x8", "load": 290, "support_thickness": 10, "weld_size": 6}
ANGLE |= {"heel_length": 280, "toe_length": 145}


def test_a_staggered_friction_splice_of_unequal_plates():
    zig_zag = 220 - 3 * 22 + 2 * 25**2 / (4 * 70)
    newtons = {
        "Bolt slip": 6 * 2 * 0.48 * 0.7 * 830 * 245 / 1.25,
        "Bolt shear": 6 * 2 * 830 * 245 / sqrt(3) / 1.25 * (1 - 0.0125 * 10),
        "Bolt bearing on the plate": 6 * 2.5 * (50 / 66 - 0.25) * 20 * 12 * 490 / 1.25,
        "Plate yield": 220 * 12 * 350 / 1.1,
        "Plate rupture": zig_zag * 12 * 0.9 * 490 / 1.25,
        "Cover rupture": zig_zag * 6 * 0.9 * 490 / 1.25 / IN_THE_NEAR_COVER,
    }
    checked = Checked("bolted_butt", BUTT)
    assert {name: 1e3 * checked[name].capacity for name in newtons} == pytest.approx(newtons)


def test_packing_on_one_face_overloads_the_cover_on_the_other():
    assert Checked("bolted_butt", BUTT, support_thickness=12).status == "PASS"
    assert Checked("bolted_butt", BUTT).failed >= {"Cover yield", "Cover rupture"}
    assert Checked("bolted_butt", BUTT, thickness=22, support_thickness=12).utilisation == pytest.approx(
        Checked("bolted_butt", BUTT).utilisation
    )


def test_staggered_bolts_lengthen_the_span_of_a_pushed_cover():
    ratio = 0.65 * (80 + 130) / 2 * sqrt(12) / 6 * sqrt(350 / 2e5) / pi
    phi = 0.5 * (1 + 0.49 * (ratio - 0.2) + ratio**2)
    strength = 220 * 6 * 350 / 1.1 / (phi + sqrt(phi**2 - ratio**2)) / IN_THE_NEAR_COVER
    assert Checked("bolted_butt", BUTT, load=-620)["Cover buckling"].capacity == pytest.approx(strength / 1e3)


def test_a_gusset_too_narrow_to_centre_on_the_angle_is_bent():
    """The toe weld ends 125 − 42.09 + 6 from the centroid, so a gusset under 178 wide is off the line of the load."""
    narrow = Checked("welded_angle", **ANGLE, support_width=140)
    N, fyd = 1e3 * narrow["Gusset yield"].capacity, 250 / 1.1
    assert (N / (1400 * fyd)) ** 2 + N * (88.91 - 70) / (10 * 140**2 / 4 * fyd) == pytest.approx(1, rel=1e-3)
    assert narrow.failed == {"Gusset yield"}
    assert Checked("welded_angle", **ANGLE, support_width=178)["Gusset yield"].capacity == pytest.approx(1.78 * fyd)
