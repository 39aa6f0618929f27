"""The greatest load at which a joint passes."""

import re
from math import hypot, sqrt

import pytest
from pytest import approx
from support.tables import HEADER, WELD_STRENGTH, check, examples, lap, save, sheet_records

from steelconn_xl import InputError
from steelconn_xl.functions import JOINT_CAPACITY, JOINT_CAPACITY_LIMIT
from steelconn_xl.joints import all_joints, find_joint

LAP = dict(zip(HEADER[2:], lap()[2:], strict=True))


@pytest.mark.parametrize("joint", all_joints(), ids=lambda joint: joint.name)
def test_a_joint_passes_at_its_capacity_and_not_beyond(joint):
    load, found = joint.loads[0], JOINT_CAPACITY(joint.name, joint.example)
    assert abs(found) >= abs(joint.example.get(load, 0))
    assert joint.check(joint.example | {load: found}).status == "PASS"
    assert joint.check(joint.example | {load: found * 1.00001}).status != "PASS"


@pytest.mark.parametrize(
    ("changes", "kN"),
    [
        ({}, WELD_STRENGTH),
        ({"load": None}, WELD_STRENGTH),
        ({"load": 9000}, WELD_STRENGTH),
        ({"load": -1, "free_length": 0}, -WELD_STRENGTH),
        ({"load_factor": 1.5}, WELD_STRENGTH / 1.5),
    ],
)
def test_the_capacity_can_be_typed_back(changes, kN):
    assert JOINT_CAPACITY("welded_lap", LAP | changes) == approx(kN)
    assert JOINT_CAPACITY_LIMIT("welded_lap", LAP | changes) == "Weld strength"


def test_the_other_loads_are_held():
    """The weld is 200 × 16, and √(fa² + 3q²) may reach 250/1.25."""
    butt = find_joint("welded_butt").example | {"load": 500, "shear": 200}
    assert hypot(JOINT_CAPACITY("welded_butt", butt), sqrt(3) * 200) == approx(640)
    assert hypot(500, sqrt(3) * JOINT_CAPACITY("welded_butt", butt, "Shear")) == approx(640)


@pytest.mark.parametrize(
    ("changes", "load", "words"),
    [
        ({"weld_size": 12}, None, "fails whatever load is"),
        ({"width": None}, None, "width is blank"),
        ({}, "width", "the loads of welded_lap are load"),
    ],
)
def test_no_capacity_is_an_error(changes, load, words):
    with pytest.raises(InputError, match=words):
        JOINT_CAPACITY("welded_lap", LAP | changes, load)


def test_a_joint_too_weak_for_the_least_action_has_no_capacity():
    with pytest.raises(InputError, match="fails whatever"):
        JOINT_CAPACITY("bolted_angle", find_joint("bolted_angle").example | {"rows": 1, "bolt_grade": 4.6})


def test_the_command_gives_each_row_its_capacity(tmp_path):
    rows = [HEADER, lap("A"), lap("B", None), lap("C", 900), lap("D", None, weld_size=12), lap("E", width="wide")]
    ran = check(save(tmp_path / "joints.csv", rows), command="capacities")
    assert ran.column("status") == ["PASS", "PASS", "FAIL", "FAIL", "ERROR"]
    assert ran.column("capacity") == [approx(WELD_STRENGTH)] * 3 + [None] * 2
    assert (ran.rows[0]["limited_by"], ran.rows[0]["capacity_of"]) == ("Weld strength", "load (kN)")
    assert "checked at its capacity" in ran.rows[1]["notes"]


def test_a_later_check_does_not_carry_an_old_capacity_along(tmp_path):
    first, second = tmp_path / "first.xlsx", tmp_path / "second.xlsx"
    check(save(tmp_path / "joints.csv", examples(("A", "fin_plate", {}))), output=first, command="capacities")
    assert sheet_records(first, "Results")[0]["capacity"] > 150
    assert check(first, "--strict", output=second).status == 0
    assert "capacity" not in sheet_records(second, "Results")[0]


def test_a_base_that_needs_weight_says_how_much(tmp_path):
    base, changes = find_joint("base_plate"), {"moment": 70}
    typed = base.example | changes
    least = float(re.search(r"less than ([\d.]+) kN", JOINT_CAPACITY_LIMIT("base_plate", typed))[1])
    assert [base.check(typed | {"axial": -size}).status for size in (least - 0.1, least)] == ["FAIL", "PASS"]
    ran = check(save(tmp_path / "joints.csv", examples(("A", "base_plate", changes))), command="capacities")
    assert f"less than {least:g} kN" in ran.only["limited_by"] and "Not every load" in ran.only["notes"]


def test_a_joint_with_a_force_that_it_does_not_carry_has_no_capacity(tmp_path):
    table = save(tmp_path / "joints.csv", examples(("A", "fin_plate", {"shear": None})))
    forces = save(tmp_path / "forces.csv", [["id", "case", "shear", "moment"], ["A", "ULS1", 50, 40]])
    row = check(table, "--forces", forces, command="capacities").only
    assert (row["governing"], row["capacity"]) == ("Force not carried", None)


def test_the_capacity_that_a_workbook_shows_is_not_rounded_up(tmp_path):
    check(save(tmp_path / "joints.csv", [HEADER, lap()]), output=tmp_path / "out.xlsx", command="capacities")
    assert round(WELD_STRENGTH, 3) > WELD_STRENGTH
    assert sheet_records(tmp_path / "out.xlsx", "Results")[0]["capacity"] == approx(round(WELD_STRENGTH, 3) - 0.001)
