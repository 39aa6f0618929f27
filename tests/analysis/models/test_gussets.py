"""What a gusset shares with the other joints at its node, from the model to each row's loads."""

import pytest
from support.forces import STAAD
from support.models import SET_ALL, scheduled, std
from support.tables import save

from steelconn_xl import InputError
from steelconn_xl.analysis import read_forces
from steelconn_xl.tables.schedule import read_schedule

# Column 1-2 has the beam 3-4 at its middle, and beam 5 opposite. Every brace slopes at 3 in 4.
JOINTS = "1 0 0 0; 2 0 3 0; 3 0 6 0; 4 4 3 0; 5 8 3 0; 6 -4 3 0; 7 4 6 0; 8 4 0 0; 9 8 0 0; 10 8 6 0; 11 6 0 0"
JOINTS += "; 12 -4 6 0"
FRAME = {1: (1, 2), 2: (2, 3), 3: (2, 4), 4: (4, 5), 5: (2, 6)}
UP, DOWN = {11: (2, 7)}, {12: (2, 8)}
V_BELOW, V_ABOVE = {13: (4, 1), 14: (4, 9)}, {15: (4, 3), 16: (4, 10)}
PINNED, ON_WEB = "MEMBER RELEASE\n3 5 START MZ\n", "BETA 90 MEMB 1 2\n"
# The tension in each member, and the shear with which it bears down on each of its nodes.
FORCES = {3: (5, 30), 5: (0, 20), 11: (100, 0), 12: (-50, 0), 13: (80, 0), 14: (-60, 1), 15: (-40, 0), 16: (30, 0)}


def frame(folder, braces, more="", sections=""):
    members = FRAME | braces
    sections = f"1 TO 5 TA ST ISMB400\n11 TO 16 TA LD ISA75X75X6\n{sections}"
    lines = "; ".join(f"{name} {start} {end}" for name, (start, end) in members.items())
    rows = [
        [name, "1 ULS", node, sign * FORCES.get(name, (0, 0))[0], FORCES.get(name, (0, 0))[1], 2 * (name == 3), 0, 0, 0]
        for name, nodes in members.items()
        for node, sign in zip(nodes, (-1, 1), strict=True)
    ]
    save(folder / "f.csv", [STAAD, *rows])
    return scheduled(folder, std(JOINTS, lines, sections, f"{more}\nMEMBER TRUSS\n11 TO 16"), *SET_ALL)


def loads(found, mark, *names):
    (row,) = (row for row in read_schedule([found.path]).rows() if row.id == mark)
    cases = read_forces([found.path.with_name("f.csv")]).cases(row)
    return {tuple(round(case.loads[name]) for name in names) for case in cases}


def test_a_pinned_beam_at_a_gusset_is_checked_in_the_gusset_s_row_alone(tmp_path):
    found = frame(tmp_path, UP, PINNED)
    assert ("B3-start" in found.rows, "B5-start" in found.rows) == (False, True)
    assert loads(found, "D11-start", "beam_shear", "transfer_force", "beam_minor_shear") == {(30, 5 + 80, 2)}


@pytest.mark.parametrize(("lower", "has_row"), [("ISMB450", False), ("ISMB350", True)])
def test_a_beam_keeps_its_row_on_a_column_that_is_thinner_than_its_gusset_s(tmp_path, lower, has_row):
    assert ("B3-start" in frame(tmp_path, UP, PINNED, f"1 TA ST {lower}").rows) == has_row


def test_a_partly_fixed_beam_keeps_its_row_and_its_gusset_still_answers_for_it(tmp_path):
    found = frame(tmp_path, UP, "MEMBER RELEASE\n3 START MPZ 0.5")
    assert "give B3-start a moment joint" in found.rows["D11-start"]["# notes"]
    assert found.rows["B3-start"]["brace_member"] == "11:start at 36.9"
    assert loads(found, "D11-start", "beam_minor_shear") == {(2,)}


def test_a_beam_on_a_girder_keeps_its_row_though_a_gusset_meets_a_column_that_stands_there(tmp_path):
    joints = "1 0 3 -3; 2 0 3 0; 3 0 3 3; 4 4 3 0; 5 0 6 0; 6 4 6 0"
    sections = "1 TO 4 TA ST ISMB400\n5 TA LD ISA75X75X6"
    model = std(joints, "1 1 2; 2 2 3; 3 2 4; 4 2 5; 5 2 6", sections, "MEMBER RELEASE\n3 START MZ\nMEMBER TRUSS\n5")
    rows = scheduled(tmp_path, model, *SET_ALL).rows
    assert (rows["D5-start"]["position"], rows["B3-start"]["support_face"]) == ("corner", "beam web")
    assert rows["B3-start"]["brace_member"] == "5:start at 36.9"


def test_a_gusset_s_beam_also_carries_the_brace_on_its_other_flange(tmp_path):
    # The lower brace pushes the node up by 50 × 0.6, and back by 50 × 0.8. The upper one pulls by 100 × 0.8.
    found = frame(tmp_path, UP | DOWN, PINNED)
    both_ways = {(shear, along) for shear in (30, 30 - 30) for along in (5 + 80, 5 + 80 - 40)}
    assert loads(found, "D11-start", "beam_shear", "transfer_force") == both_ways
    both_ways = {(shear, along) for shear in (30, 30 - 60) for along in (5 - 40, 5 - 40 + 80)}
    assert loads(found, "D12-start", "beam_shear", "transfer_force") == both_ways
    assert loads(found, "D11-start", "beam_minor_shear") == loads(found, "D12-start", "beam_minor_shear") == {(2,)}


def test_on_a_column_s_web_the_beam_takes_all_the_level_force_and_the_far_beam_counts(tmp_path):
    found = frame(tmp_path, UP | DOWN, ON_WEB + PINNED)
    shears = {own + far for own in (30, 30 - 30) for far in (0, 20)}
    assert loads(found, "D11-start", "beam_shear", "transfer_force") == {(shear, 5 + 80 - 40) for shear in shears}


def test_a_column_s_web_also_carries_the_brace_on_its_far_side(tmp_path):
    # The far beam bears down by 30, and its brace lifts the node by 100 × 0.6.
    found = frame(tmp_path, UP, ON_WEB + PINNED)
    assert loads(found, "B5-start", "shear", "opposite_shear") == {(20, 30), (20, 30 - 60)}
    assert found.rows["D11-start"]["beam_fixity"] == "pinned"


def test_gussets_on_both_sides_of_a_web_each_carry_the_other_s_brace(tmp_path):
    # Member 12 pushes down by 50 × 0.6 from the far side.
    found = frame(tmp_path, UP | {12: (2, 12)}, ON_WEB + PINNED)
    shears = {(30 + far + brace,) for far in (0, 20) for brace in (0, 30)}
    assert loads(found, "D11-start", "beam_shear") == shears


def test_a_moment_joint_carries_the_brace_on_its_beam(tmp_path):
    found = frame(tmp_path, UP)
    assert found.rows["D11-start"]["beam_fixity"] == "fixed"
    assert loads(found, "B3-start", "minor_shear") == {(2,)}
    assert loads(found, "B3-start", "shear", "axial") == {(v, n) for v in (30, 30 - 60) for n in (5, 5 + 80)}


def test_like_braces_of_a_v_have_one_row_with_each_brace_s_own_forces(tmp_path):
    found = frame(tmp_path, V_BELOW)
    assert [mark for mark, row in found.rows.items() if row["position"] == "mid-span"] == ["D13-start"]
    assert loads(found, "D13-start", "load", "other_load", "shear") == {(80, -60, 0), (-60, 80, 1)}


@pytest.mark.parametrize(("braces", "sections"), [(V_BELOW, "14 TA LD ISA90X90X8"), (V_BELOW | {14: (4, 11)}, "")])
def test_unlike_braces_of_a_v_keep_a_row_each(tmp_path, braces, sections):
    found = frame(tmp_path, braces, sections=sections)
    assert loads(found, "D14-start", "load", "other_load") == {(-60, 80)}
    assert "D14-start" in found.rows["D13-start"]["# notes"]


def test_at_mid_span_the_beam_also_carries_the_braces_on_its_other_flange(tmp_path):
    shears = {(own + left + right,) for own in (30, 0) for left in (0, 40 * 0.6) for right in (0, -30 * 0.6)}
    assert loads(frame(tmp_path, V_BELOW | V_ABOVE), "D13-start", "beam_shear") == shears


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"brace_member": "11:start"}, "with its slope"),
        ({"brace_member": "11:start at 95"}, "with its slope"),
        ({"brace_member": "99:start at 40"}, "no forces for"),
        ({"brace_member": "11:start at 40", "type": "base_plate"}, "no beam"),
    ],
)
def test_a_brace_that_cannot_be_placed_is_an_error(tmp_path, cells, cause):
    cells = {"id": "J", "type": "moment_end_plate", "steel": "E250", "member": "3:start"} | cells
    forces = [[name, "1 ULS", node, 0, 1, 0, 0, 0, 0] for name in (3, 11) for node in (1, 2)]
    (row,) = read_schedule([save(tmp_path / "j.csv", [list(cells), list(cells.values())])]).rows()
    with pytest.raises(InputError, match=cause):
        read_forces([save(tmp_path / "f.csv", [STAAD, *forces])]).cases(row)
