"""A drawing gives every weld that was checked."""

import pytest

from steelconn_xl.design.designer import design
from steelconn_xl.joints import find_joint
from steelconn_xl.joints.base.sketch import Note, WeldSymbol


def items(joint, typed, kind):
    return [item for view in joint.draw(typed).views for item in view.items if isinstance(item, kind)]


def test_a_welded_node_gives_the_lengths_of_each_members_welds():
    node = find_joint("truss_node")
    sizes = {size.name for size in node.sizes}
    typed = {name: cell for name, cell in node.example.items() if name not in sizes}
    typed |= {"fixing": "welded", "fabrication": "shop", "heel_length_3": 185, "toe_length_3": 95}
    notes = items(node, typed | design(node, typed).chosen, Note)
    assert f"{typed['section_3']} at {typed['angle_3']}°\nheel weld 185, toe 95" in [note.text for note in notes]


@pytest.mark.parametrize(
    "part", [{"doubler_thickness": 10}, {"rib_thickness": 12}, {"haunch_depth": 200, "haunch_length": 600}]
)
def test_a_further_part_has_a_weld_symbol_of_its_own(part):
    joint = find_joint("moment_end_plate")
    assert len(items(joint, joint.example | part, WeldSymbol)) == len(items(joint, joint.example, WeldSymbol)) + 1
