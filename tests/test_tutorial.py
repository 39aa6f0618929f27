from support.tables import sheet_records

from tools.tutorial import FIN_PLATE, TYPED, follow


def test_the_joint_first_fails_for_want_of_a_notch():
    result = FIN_PLATE.check(TYPED)
    assert result.status == "FAIL"
    assert "notch" in result.notes


def test_every_command_does_what_the_tutorial_says(tmp_path):
    assert set(follow(tmp_path)) == {0}
    rows = sheet_records(tmp_path / "details.xlsx", "Joints")
    assert len(rows) == 30
    assert len({row["detail"] for row in rows}) <= 12
    assert all((tmp_path / name).stat().st_size for name in ("B1.pdf", "details.dxf", "calculations.pdf"))
