import openpyxl
import pytest
from support.templates import write_table

from steelconn_xl.cli import main
from steelconn_xl.joints import find_joint
from steelconn_xl.tables.bill import bill_of
from steelconn_xl.tables.checking import check_row
from steelconn_xl.tables.details import joint_row
from steelconn_xl.tables.schedule import read_schedule

# A plate 2 × 75 + 2 × 40 = 230 deep and 50 + 40 = 90 wide, on a web 8.9 thick.
SIZES = {"rows": 3, "pitch": 75, "end_distance": 40, "bolt_offset": 50, "edge_distance": 40, "thickness": 8}
FIN = {"type": "fin_plate", **find_joint("fin_plate").example, **SIZES, "shear": 80}


@pytest.fixture
def bill(tmp_path):
    def of(*rows):
        write_table(tmp_path / "joints.csv", [{"id": f"J{number}", **row} for number, row in enumerate(rows, 1)])
        return bill_of(joint_row(check_row(row)) for row in read_schedule([tmp_path / "joints.csv"]).rows())

    return of


def amounts(lines):
    return {line.size: line.amount for line in lines}


def test_the_bill_by_detail_and_in_total_honours_quantities(bill):
    found = bill(FIN | {"Qty": 4}, FIN | {"shear": 60}, FIN | {"Qty": "2 nos", "fabrication": "site", "shear": 900})
    assert [detail[:4] for detail in found.by_detail] == [
        ("D1", "PL 230×90×8, 3-M20 8.8, 6 fillet", "PASS", 5),
        ("D2", "PL 230×90×8, 3-M20 8.8, 6 fillet (site)", "FAIL", 2),
    ]
    assert amounts(found.by_detail[0].lines)["M20 8.8, grip 17"] == 15
    assert amounts(found.total) == pytest.approx(
        {"PL 230×90×8, E250": 7, "M20 8.8, grip 17": 21, "6 fillet, shop": 5 * 0.46, "6 fillet, site": 2 * 0.46}
    )
    assert (found.mass, found.left_out) == (pytest.approx(7 * 0.23 * 0.09 * 0.008 * 7850), [])


def test_joints_of_one_detail_keep_their_own_grips(bill):
    (detail,) = bill(FIN | {"detail": "F"}, FIN | {"detail": "F", "beam": "ISMB 300"}).by_detail
    assert amounts(detail.lines).items() >= {"M20 8.8, grip 17": 3, "M20 8.8, grip 16": 3}.items()


@pytest.mark.parametrize("change", [{"quantity": "2.5"}, {"quantity": "-1"}, {"quantity": "some"}, {"rows": "many"}])
def test_a_row_that_cannot_be_billed_is_named(bill, change):
    found = bill(FIN, FIN | change)
    assert amounts(found.total)["PL 230×90×8, E250"] == 1
    assert [sentence.split()[0] for sentence in found.left_out] == ["J2"]


def test_typical_sizes_are_not_ordered(bill):
    found = bill({"type": "semi_rigid", **find_joint("semi_rigid").example})
    assert found.total == [] and "typical" in found.left_out[0]


@pytest.mark.parametrize(
    ("joint_type", "changes", "welds"),
    [
        ("welded_lap", {"side_length": 160, "end_length": 100}, 2 * 160 + 100),
        ("welded_lap", {"side_length": 260, "segment_length": 60, "segment_gap": 40}, 2 * 3 * 60),
        ("welded_angle", {"section": "2 ISA 100x75x8", "heel_length": 220, "toe_length": 110}, 2 * 330),
        ("header_plate", {"rows": 3, "pitch": 70, "end_distance": 40}, 2 * 220),
    ],
)
def test_weld_lengths_are_as_laid(joint_type, changes, welds):
    joint = find_joint(joint_type)
    assert sum(weld.length for weld in joint.draw(joint.example | changes).bill.welds) == welds


@pytest.mark.parametrize("command", ["check", "design", "capacities"])
def test_a_long_table_says_that_it_has_no_bill_and_the_flag_gives_one(command, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("steelconn_xl.tables.run.MOST_ROWS_BILLED", 1)
    table, output = tmp_path / "joints.csv", tmp_path / "out.xlsx"
    write_table(table, [{"id": "A", **FIN}, {"id": "B", **FIN}])
    for flags in ([], ["--bill"]):
        assert main([command, str(table), "-o", str(output), *flags]) == 0
        book = openpyxl.load_workbook(output)
        assert ("Bill" in book.sheetnames) == bool(flags)
        for text in (capsys.readouterr().out, str(list(book["Summary"].values))):
            assert ("no bill of parts" in text) != bool(flags)


def test_a_bill_is_refused_where_the_results_cannot_hold_it(tmp_path, capsys):
    write_table(tmp_path / "joints.csv", [FIN])
    assert main(["check", str(tmp_path / "joints.csv"), "--bill", "-o", "-"]) == 2
    assert ".xlsx" in capsys.readouterr().err


def test_anchors_of_two_lengths_are_ordered_apart(bill):
    base = {"type": "base_plate", **find_joint("base_plate").example}
    anchors = [
        line
        for line in bill(base | {"anchor_length": 1000}, base | {"anchor_length": 600}).total
        if line.kind == "bolt"
    ]
    assert [line.size.split(", ")[2] for line in anchors] == ["600 in the concrete", "1000 in the concrete"]


def test_a_row_of_quantity_zero_is_only_checked(bill):
    found = bill(FIN, FIN | {"thickness": 12, "qty": 0}, FIN | {"shear": 900, "qty": 0})
    assert len(found.by_detail) == 1 and amounts(found.total)["PL 230×90×8, E250"] == 1
    assert found.left_out == ["J3 has a quantity of 0, and does not pass."]
