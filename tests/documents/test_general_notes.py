import re

import openpyxl
from support.tables import check, sheet_records

from steelconn_xl.cli import main
from steelconn_xl.documents.general_notes.content import standard_beams
from steelconn_xl.joints import find_joint

BEAMS = ["--beam", "ISMB 100", "--beam", "ISMB 300", "--beam", "NPB 500x200x90.69"]


def test_each_detail_passes_at_its_capacity_and_fails_just_beyond(tmp_path):
    path = tmp_path / "notes.xlsx"
    assert main(["general-notes", *BEAMS, "-o", str(path)]) == 0
    ran = check(path, "--strict")
    assert set(ran.column("status")) == {"PASS"}
    assert sum("ISMB 100" not in mark for mark in ran.column("id")) == 6
    printed = [row[0] for row in openpyxl.load_workbook(path)["Header plate"].values]
    assert any(re.match(r"\(\d\) A 4 mm fillet has a throat", text or "") for text in printed)
    by_beam = {row[0]: row for row in openpyxl.load_workbook(path)["Fin plate"].values}
    shallow, deep = (dict(zip(by_beam["Beam"], by_beam[beam], strict=True)) for beam in ("ISMB 100", "ISMB 300"))
    assert (shallow["Rows"], shallow["Columns"], shallow["Pitch"]) == (1, 2, None)
    assert (deep["Pitch"], deep["Top offset"]) == (70, 28)  # Under a 13.1 flange and its root of 14.
    for row in sheet_records(path, "Joints"):
        joint, _ = find_joint(row.pop("type")), row.pop("id")
        typed = {name: cell for name, cell in row.items() if cell is not None}
        assert joint.check(typed | {"shear": typed["shear"] + 1}).status == "FAIL"


def test_both_series_are_covered():
    assert {"ISMB 100", "ISMB 600"} < set(standard_beams())
    assert sum(name.startswith("NPB") for name in standard_beams()) > 60


def test_a_slip_in_the_basis_is_refused(tmp_path, capsys):
    assert main(["general-notes", "--steel", "E25", "-o", str(tmp_path / "notes.pdf")]) == 2
    assert "steel" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
