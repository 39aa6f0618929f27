"""Which joints are one detail."""

import pytest

from steelconn_xl.design.parts import parts_of
from steelconn_xl.joints import find_joint


def parts(joint_type, changes):
    joint = find_joint(joint_type)
    typed = joint.example | changes
    return parts_of(joint, joint.read(typed), joint.draw(typed).bill)


@pytest.mark.parametrize(
    ("joint_type", "changes"),
    [
        ("welded_lap", {"side_length": 400}),
        ("welded_lap", {"end_return": 20}),
        ("welded_angle", {"toe_length": 200}),
        ("bolted_angle", {"support_thickness": 25}),
        ("bolted_angle", {"support_steel": "E350"}),
        ("fin_plate", {"weld_fu": 500}),
        ("top_and_seat", {"gap": 12}),
    ],
)
def test_parts_differ_where_their_description_does_not(joint_type, changes):
    example, changed = parts(joint_type, {}), parts(joint_type, changes)
    assert example[1] == changed[1] and example != changed


@pytest.mark.parametrize(
    ("joint_type", "changes"),
    [
        ("fin_plate", {"beam": "ISMB 450", "top_offset": 60}),
        ("fin_plate", {"fitting_steel": "E250", "slip_factor": 0.5}),
        ("web_cleat", {"beam": "ISMB 450"}),
        ("base_plate", {"concrete": "M30"}),
    ],
)
def test_other_members_and_idle_inputs_leave_the_parts_alike(joint_type, changes):
    assert parts(joint_type, {}) == parts(joint_type, changes)


def test_an_end_plate_is_another_part_where_a_thinner_flange_moves_its_holes():
    fillets = {"flange_weld": "fillet", "flange_weld_size": 12}
    ismb, npb = (parts("moment_end_plate", fillets | {"beam": beam}) for beam in ("ISMB 400", "NPB 400x180x66.31"))
    assert ismb[1] == npb[1] and ismb != npb
