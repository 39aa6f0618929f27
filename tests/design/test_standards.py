"""`design --standardise`."""

import random
import re

import openpyxl
import pytest
from support.tables import check, save, sheet_records

HEADER = ["id", "type", "shear", "beam", "support", "support_face", "steel", "fabrication"]


def floor(types=("fin_plate",)):
    chance, rows = random.Random(7), [HEADER]
    for kind in types:
        for depth in (250, 300, 350, 400, 450, 500):
            for support, face in (("ISHB 350", "column flange"), ("ISMB 600", "beam web")):
                shear = round(depth**2 * chance.uniform(0.3, 0.7) / 1000)
                rows.append([f"J{len(rows)}", kind, shear, f"ISMB {depth}", support, face, "E250", "shop"])
    return rows


def standardise(path, *flags, output="-"):
    return check(path, "--standardise", *flags, output=output, command="design")


def figures(ran):
    found = re.search(r"in (\d+) standard details?\. They cost as much as (\d+) kg .* (\d+)% more", ran.err)
    return tuple(map(int, found.groups()))


def test_a_floor_gets_few_details_with_one_bolt_and_pitch(tmp_path):
    table = save(tmp_path / "floor.csv", floor(("fin_plate", "header_plate")))
    ran, alone = standardise(table), check(table, command="design")
    assert ran.status == 0
    assert len({(row["bolt_diameter"], row["bolt_grade"], row["pitch"]) for row in ran.rows}) == 1
    assert len(set(ran.column("detail"))) == len(set(ran.column("sizes"))) == figures(ran)[0]
    assert figures(ran)[0] <= len(set(alone.column("sizes"))) / 2


def test_the_allowance_trades_details_for_cost(tmp_path):
    table = save(tmp_path / "floor.csv", floor())
    (many, cheap, _), (few, dear, _) = (figures(standardise(table, "--allowance", each)) for each in (0, 500))
    assert few < many
    assert dear > cheap


def test_the_result_checks_again_with_its_marks_and_has_a_bill(tmp_path):
    designed, checked = tmp_path / "designed.xlsx", tmp_path / "checked.xlsx"
    standardise(save(tmp_path / "floor.csv", floor()), output=designed)
    assert openpyxl.load_workbook(designed).active.title == "Results"
    assert check(designed, "--strict", output=checked).status == 0
    rows = sheet_records(designed, "Results")
    assert list(rows[0])[:5] == ["id", "type", "detail", "sizes", "status"]
    assert [row["detail"] for row in sheet_records(checked, "Results")] == [row["detail"] for row in rows]
    bill = list(openpyxl.load_workbook(checked)["Bill"].values)
    assert {line[0] for line in bill if line[4] == "off"} == {row["detail"] for row in rows}
    total = bill[: next(number for number, line in enumerate(bill) if line[0] == "By detail")]
    assert sum(line[3] for line in total if line[1] == "bolt") == sum(row["rows"] * row["columns"] for row in rows)


def test_a_detail_holds_under_every_case_of_every_joint(tmp_path):
    rows = [[*row[:2], *row[3:]] for row in floor()]
    forces = [["id", "case", "shear", "axial"]]
    for number, row in enumerate(rows[1:]):
        forces += [[row[0], "ULS 1", 60, 0], [row[0], "ULS 2", 20, 10 * number]]
    flags = "--forces", save(tmp_path / "forces.csv", forces)
    assert standardise(save(tmp_path / "floor.csv", rows), *flags, output=tmp_path / "designed.xlsx").status == 0
    assert set(check(tmp_path / "designed.xlsx", *flags).column("status")) == {"PASS"}


def test_typed_sizes_are_kept_and_a_hopeless_joint_has_no_mark(tmp_path):
    rows = [[*row, None] for row in floor()]
    rows[0][-1], rows[5][-1], rows[6][2] = "thickness", 16, 5000
    ran = standardise(save(tmp_path / "floor.csv", rows))
    assert ran.rows[4]["thickness"] in (16, "16")
    assert "×16," in ran.rows[4]["sizes"]
    assert (ran.rows[5]["status"], ran.rows[5]["detail"]) == ("FAIL", "")
    assert ran.status == 1


OFFICE = [
    ["detail", "type", "beam", "rows", "pitch", "bolt_diameter", "bolt_grade", "thickness"],
    ["S3", "fin_plate", None, 3, 70, "M20", 8.8, 10],
    ["S4", "fin_plate", "ISMB 300", 2, 80, "M20", 8.8, 8],
    ["S9", "fin_plate", None, 12, 70, "M20", 8.8, 10],
]


def test_the_offices_details_come_first(tmp_path):
    ran = standardise(save(tmp_path / "floor.csv", floor()), "--details", save(tmp_path / "office.csv", OFFICE))
    assert ran.status == 0
    beams = {mark: {row["beam"] for row in ran.rows if row["detail"] == mark} for mark in ran.column("detail")}
    assert "ISMB 350" in beams["S3"]
    assert beams["S4"] == {"ISMB 300"}
    assert len({row["sizes"] for row in ran.rows if row["detail"] == "S3"}) == 1
    assert "No joint took the office's S9" in ran.err


def test_a_row_that_names_an_offices_detail_takes_it_or_does_not_pass(tmp_path):
    rows = [[*HEADER, "detail"], [*floor()[5], "s3"], [*floor()[7], "S9"]]
    ran = standardise(save(tmp_path / "floor.csv", rows), "--details", save(tmp_path / "office.csv", OFFICE))
    assert (ran.column("status"), ran.column("detail")) == (["PASS", "FAIL"], ["S3", ""])
    assert "S9 does not serve" in ran.rows[1]["notes"]
    assert "runs off its web" in ran.rows[1]["notes"]


@pytest.mark.parametrize(
    ("flags", "words"),
    [(["--allowance", "5"], "give --standardise"), (["--standardise", "--allowance", "-5"], "0 or more")],
)
def test_a_flag_that_makes_no_sense_is_refused(tmp_path, flags, words):
    ran = check(save(tmp_path / "floor.csv", floor()), *flags, command="design")
    assert (ran.status, words in ran.err) == (2, True)


def with_offices(tmp_path, column, *rows):
    """Each row is one of the floor's, with its cell in a further column."""
    table = [[*HEADER, column], *([f"J{number}", *row[1:], cell] for number, (row, cell) in enumerate(rows))]
    return standardise(save(tmp_path / "floor.csv", table), "--details", save(tmp_path / "office.csv", OFFICE[:3]))


def test_a_row_in_error_does_not_stop_the_offices_details(tmp_path):
    beamless = [None if name == "beam" else cell for name, cell in zip(HEADER, floor()[5], strict=True)]
    ran = with_offices(tmp_path, "detail", (floor()[5], "S3"), (beamless, None), (beamless, "S4"))
    assert ran.column("status") == ["PASS", "ERROR", "ERROR"]
    assert all("beam is blank" in notes for notes in ran.column("notes")[1:])


def test_a_mark_that_is_not_the_offices_is_not_dropped_in_silence(tmp_path):
    slip, right = with_offices(tmp_path, "detail", (floor()[5], "S33"), (floor()[5], "S3")).column("notes")
    assert "S33 is not one of the office's" in slip and "office's" not in right


def test_one_odd_joint_does_not_take_an_offices_detail_from_the_rest(tmp_path):
    row = floor()[5]
    odd, *usual = with_offices(tmp_path, "fitting_steel", (row, "E350"), (row, None), (row, None)).column("detail")
    assert usual[0] == usual[1] != odd and usual[0] in ("S3", "S4")


def test_a_row_of_quantity_zero_is_designed_but_makes_no_detail(tmp_path):
    ran = standardise(save(tmp_path / "floor.csv", [[*HEADER, "quantity"], [*floor()[1], 2], [*floor()[7], 0]]))
    assert (ran.column("status"), ran.column("detail")) == (["PASS", "PASS"], ["FP1", ""])
    assert "2 joints in 1 standard detail" in ran.err
