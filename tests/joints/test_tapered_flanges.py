"""Bolts past the middle of a tapered outstand bear on less than the flange's tabulated thickness."""

from math import radians, tan

import pytest
from joints.bracing.test_brace_gusset import END_PLATE
from support.joints import Checked

from steelconn_xl.inputs.sections import read_section
from steelconn_xl.joints.components.tapers import flange_at_bolts

# ISHB 300 and ISHB 450 are 250 wide, and their flanges slope at 4°. Those of an ISMB slope at 8°.
HB_300 = 10.6 - (180 / 2 - (250 + 7.6) / 4) * tan(radians(4))
HB_450 = 13.7 - (180 / 2 - (250 + 9.8) / 4) * tan(radians(4))
MB_400 = 16 - (90 / 2 - (140 + 8.9) / 4) * tan(radians(8))
ON_HB_300 = {"gauge": 180, "support": "ISHB 300", "support_thickness": None}
TEE = {"section": "T ISHB 300", "columns": 2, "gauge": 180, "edge_distance": None}
TEE |= {"setback": 600, "length": 700, "height": 600}


@pytest.mark.parametrize(
    ("joint", "sizes", "tapered", "level", "ratio"),
    [
        (
            "header_plate",
            {"gauge": 180, "edge_distance": 35},
            "Bolt bearing on the support",
            "Bolt bearing on the plate",
            HB_300 / 8,
        ),
        (
            "seat_angle",
            {"flange_gauge": 90, "axial": 10},
            "Flange bolt bearing on the beam",
            "Flange bolt bearing on the seat",
            MB_400 / 12,
        ),
        (
            "bolted_bracket",
            ON_HB_300 | {"support_thickness": 10.6, "edge_distance": 35},
            "Bolt bearing on the support",
            "Bolt bearing on the plate",
            HB_300 / 12,
        ),
        ("bolted_tension_bracket", ON_HB_300, "Bolt bearing on the support", "Bolt bearing on the flange", HB_300 / 18),
        (
            "moment_end_plate",
            {"gauge": 180, "width": 250, "end_distance": 70, "flange_distance": 60},
            "Bolt bearing on the column flange",
            "Bolt bearing on the end plate",
            HB_450 / 20,
        ),
        (
            "top_and_seat",
            {"gauge": 180, "width": 250},
            "Column bolt bearing on the column flange",
            "Column bolt bearing on the angle",
            HB_450 / 20,
        ),
        ("brace_gusset", TEE, "Bolt bearing on the member", "Bolt bearing on the gusset", HB_300 / 12),
    ],
)
def test_bearing_is_on_the_thickness_at_the_bolts(joint, sizes, tapered, level, ratio):
    """Both plies have one steel and one kb, so their strengths are as their thicknesses."""
    checked = Checked(joint, **sizes)
    assert checked[tapered].capacity / checked[level].capacity == pytest.approx(ratio)


def test_a_gusset_s_end_plate_bears_on_the_column_s_thickness_at_the_bolts():
    checked = Checked("brace_gusset", END_PLATE, column_gauge=180, end_distance=60)
    column, plate = (checked[f"Beam-to-column bolt bearing on the {ply}"].capacity for ply in ("column", "end plate"))
    assert column / plate == pytest.approx(HB_300 / 12)


@pytest.mark.parametrize(
    ("name", "spread", "loss"),
    [
        ("ISMB 400", 60, 0),
        ("ISMB 400", 74.4, 0),
        ("ISMB 400", 74.65, 0.1 * tan(radians(8))),
        ("I 400x140x9x16", 100, 0),
        # The middle of the outstand is 54.4 from the back, and the outer line is 50 + 20 from it.
        ("ISMC 400", 40, 15.6 * tan(radians(6))),
        ("ISMC 400", 0, 0),
    ],
)
def test_only_bolts_past_the_middle_of_a_tapered_outstand_lose_thickness(name, spread, loss):
    section = read_section(name)
    assert flange_at_bolts(section, section.tf, spread) == pytest.approx(section.tf - loss)
