"""Rows that are checked together get just the verdicts that each would get alone."""

import math
import operator
import random
import traceback
from dataclasses import replace

import numpy as np
import pytest
from support.tables import HEADER, WELD_STRENGTH, check, lap, save

from benchmarks.bulk_tables import A_BUILDING
from benchmarks.lockstep import compare, rows_of
from steelconn_xl.joints import all_joints, find_joint
from steelconn_xl.tables.lockstep import alike
from steelconn_xl.tables.lockstep.alike import check_together
from steelconn_xl.tables.lockstep.columns import Branches, Column
from steelconn_xl.tables.lockstep.passes import one_pass
from steelconn_xl.working import sqrt, summed

LAP = find_joint("welded_lap")


def column(*values):
    return Column(np.array(values, dtype=float), Branches(np.ones(len(values), dtype=bool)))


def laps(loads, **changes):
    typed = dict(zip(HEADER[2:], lap()[2:], strict=True)) | changes
    return [typed | {"load": load} for load in loads]


@pytest.mark.parametrize("joint", all_joints(), ids=lambda joint: joint.name)
def test_scattered_rows_of_any_form_have_the_same_verdicts_together_as_alone(joint, monkeypatch):
    columns_summed, plain_sum = [], sum

    def watched_sum(values, start=0):
        """From Python 3.12, `sum` would give a column other bits than its floats. A joint must use `summed`."""
        if isinstance(total := plain_sum(values, start), Column):
            columns_summed.append(traceback.extract_stack(limit=2)[0])
        return total

    monkeypatch.setattr("builtins.sum", watched_sum)
    assert compare(joint, form_count=4, seed=0, rows_in_each=48)["different"] == 0
    assert not columns_summed


@pytest.mark.parametrize("name", sorted(set(A_BUILDING)))
def test_the_common_joints_do_go_together_whether_they_pass_or_fail(name):
    joint = find_joint(name)
    loads = {name: load for name, load in joint.example.items() if name in joint.loads}
    factors = [start + n / 100_000 for start in (0.9, 4) for n in range(20)]
    rows = rows_of(joint, [joint.example | {n: load * factor for n, load in loads.items()} for factor in factors])
    assert check_together(rows) == dict(enumerate(row.check() for row in rows))
    assert [row.check().status for row in rows] == ["PASS"] * 20 + ["FAIL"] * 20


def test_a_strength_and_a_detailing_limit_are_held_from_both_sides():
    # Table 21 asks for a 5 mm fillet on a 12 mm plate.
    inputs = laps([WELD_STRENGTH * (1 + n * 1e-8) for n in range(-9, 11)])
    inputs += [*laps([100] * 20, weld_size=5), *laps([100] * 20, weld_size=4.999999)]
    results = check_together(rows_of(LAP, inputs))
    assert [results[n].status for n in range(60)] == ["PASS"] * 10 + ["FAIL"] * 10 + ["PASS"] * 20 + ["FAIL"] * 20
    assert [results[n].utilisation for n in (0, 19)] == pytest.approx([1 - 9e-8, 1 + 10e-8], abs=1e-12)


@pytest.mark.parametrize("fault", [{"load": "x"}, {"width": -1}, {"load": math.nan}, {"side_length": 12}])
def test_a_row_in_error_is_left_to_be_checked_alone(fault):
    inputs = laps(range(100, 130))
    inputs[7] |= fault
    rows = rows_of(LAP, inputs)
    results = check_together(rows)
    assert rows[7].check().status == "ERROR"
    assert results == {place: row.check() for place, row in enumerate(rows) if place != 7}


@pytest.mark.parametrize(("demand", "capacity"), [(-1, 1), (math.nan, 1), (0, 0), (1, math.inf), (-2, -1)])
def test_figures_that_leave_no_strength_to_check_never_pass(demand, capacity):
    def resist(j, checks):
        return lambda load: checks.strength("Odd", "6.2", load, j.width, "mend it")

    joint, values = replace(LAP, resist=resist), LAP.read(laps([1])[0])
    assert one_pass(joint, values, {"load": [1, 1], "width": [2, 2]}, 2).verdicts[1].status == "PASS"
    assert 1 not in one_pass(joint, values, {"load": [1, demand], "width": [2, capacity]}, 2).verdicts


def test_a_joint_that_its_checks_would_have_stopped_may_go_on_to_raise_anything():
    def resist(j, checks):
        def under(load):
            checks.strength("Odd", "6.2", 1, load, "mend it")
            assert load > 0

        return under

    joint = replace(LAP, resist=resist)
    rows = [replace(row, joint=joint) for row in rows_of(LAP, laps(range(-20, 0)))]
    assert check_together(rows) == {}
    assert rows[0].check().status == "ERROR"


def test_a_joint_is_not_run_for_no_rows():
    runs = []
    joint = replace(LAP, resist=lambda j, checks: runs.append(j))
    assert one_pass(joint, LAP.read(laps([1])[0]), {"load": [math.nan, math.nan]}, 2) == ({}, [])
    assert not runs


def test_a_pass_that_disagrees_with_its_first_row_checked_alone_is_thrown_away(monkeypatch):
    def resist(j, checks):
        return lambda load: checks.strength("Odd", "6.2", 2 if isinstance(load, float) else 0, 1, "mend it")

    joint, passes = replace(LAP, resist=resist), []
    rows = [replace(row, joint=joint) for row in rows_of(LAP, laps(range(100, 130)))]
    monkeypatch.setattr(alike, "one_pass", lambda *given: passes.append(one_pass(*given)) or passes[-1])
    assert check_together(rows) == {}
    assert (passes[0].verdicts[0].status, rows[0].check().status) == ("PASS", "FAIL")


def test_a_long_table_keeps_each_row_its_own_notes_and_errors(tmp_path, monkeypatch):
    remarks = {3: "bolts are HSFG", 500: "plus 20 kN wind"}
    rows = [[*lap(f"J{n}", n / 4, fabrication="site" if n % 3 else "shop"), remarks.get(n, "")] for n in range(1000)]
    rows[9][2] = "heavy"
    source = save(tmp_path / "a.csv", [[*HEADER, "Remarks"], *rows])
    together = check(source)
    monkeypatch.setattr("steelconn_xl.tables.batches._FEWEST_IN_LOCKSTEP", math.inf)
    assert together == check(source)
    assert set(together.column("status")) == {"PASS", "FAIL", "ERROR"}


@pytest.mark.parametrize(
    "compute",
    [lambda x: 0.1 + x - 1 / x, lambda x: (3 - x) * x / 7, lambda x: x**0.67 + x**2, lambda x: sqrt(abs(-x))],
)
def test_a_column_computes_the_same_bits_as_its_floats(compute):
    chance = random.Random(1)
    values = [chance.lognormvariate(0, 5) for _ in range(500)]
    assert compute(column(*values)).values.tolist() == list(map(compute, values))


def test_floats_and_columns_are_summed_alike_in_any_python():
    # Added in order, the 1 is lost beside 1e16, where floats are 2 apart.
    assert summed([1e16, 1.0, -1e16]) == 0
    assert summed([1e16, column(1, 2), -1e16]).values.tolist() == [0, 2]


def test_most_rows_take_a_branch_and_the_others_leave():
    x = column(1, 2, 3, 4, 5)
    assert x > 2
    assert not x > 4
    assert x < 9
    assert x.branches.present.tolist() == [False, False, True, True, False]
    assert [np.flatnonzero(mask).tolist() for mask in x.branches.parted] == [[0, 1], [4]]


@pytest.mark.parametrize(("compute", "bad"), [(lambda x: 1 / x, 0), (lambda x: x / x, 0), (sqrt, -1)])
def test_a_row_on_which_python_would_raise_leaves(compute, bad):
    with np.errstate(all="ignore"):
        assert compute(column(4, bad, 9)).branches.present.tolist() == [True, False, True]
    with pytest.raises((ZeroDivisionError, ValueError)):
        compute(column(bad, bad))


@pytest.mark.parametrize("use", [float, int, round, hash, str, repr, math.ceil, operator.index, "{:g}".format])
def test_a_column_never_gives_one_value_for_all_its_rows(use):
    with pytest.raises(TypeError):
        use(column(1, 2))
