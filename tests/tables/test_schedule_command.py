"""`steelconn schedule`, and the whole path from the example model to its details."""

import openpyxl
import pytest
from support.models import SET_ALL, scheduled, std
from support.tables import check, save, sheet_records

from steelconn_xl.analysis import Choices, read_forces
from steelconn_xl.tables.examples import building
from steelconn_xl.tables.examples.building_files import write_model_examples
from steelconn_xl.tables.examples.frame_analysis import Bar, Loading, analyse
from steelconn_xl.tables.schedule import read_schedule

PORTAL = std("1 0 0 0; 2 0 4 0; 3 6 4 0; 4 6 0 0; 5 8 4 0", "1 1 2; 2 2 3; 3 4 3; 4 3 5", more="SUPPORTS\n1 4 FIXED")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("model")
    write_model_examples(folder)
    for model in ("building.std", "building_etabs.xlsx"):
        assert "Still needed" not in check(folder / model, *SET_ALL, output=None, command="schedule").out
    return folder


def test_the_analysis_gives_the_thrust_of_a_two_pinned_portal():
    corners, bars = ((0, 0), (0, 4), (6, 4), (6, 0)), {}
    nodes = {10 * frame + at: (x, y, 5 * frame) for frame in (0, 1) for at, (x, y) in enumerate(corners)}
    for start, end in ((0, 1), (1, 2), (3, 2), (10, 11), (11, 12), (13, 12), (1, 11), (2, 12)):
        bars[len(bars)] = Bar(start, end, "ISMB 300")
    reactions = analyse(nodes, bars, (0, 3, 10, 13), Loading({}, {1: 10, 4: 10})).reactions
    # H = wL²/(4h(2k + 3)), with k = h/L for one section, and no axial strain.
    assert reactions[0][:2] == pytest.approx([10 * 6**2 / (4 * 4 * (2 * 4 / 6 + 3)), 30], rel=0.002)


def test_the_example_s_reactions_balance_its_loads(folder):
    points, rows = building.nodes(), sheet_records(folder / "building_forces.xlsx", "Support Reactions")

    def total(case, column):
        return sum(row[column] for row in rows if row["L/C"] == case)

    assert total("1 DL", "Fy (kN)") == pytest.approx((5 + 4) * 7 * 5, abs=0.01)
    assert (total("3 WLX", "Fx (kN)"), total("4 WLZ", "Fz (kN)")) == pytest.approx((-36, -48), abs=0.01)
    righting = sum(row["Fy (kN)"] * points[row["Node"]][0] for row in rows if row["L/C"] == "3 WLX")
    assert righting + total("3 WLX", "Mz (kNm)") == pytest.approx(24 * 4 + 12 * 7.5, abs=0.05)


def test_every_joint_of_the_example_designs_with_nothing_unread(folder):
    forces = ("--forces", folder / "building_forces.xlsx", "--forces", folder / "building.std")
    ran = check(folder / "building_joints.xlsx", *forces, "--combine", "--standardise", "--strict", command="design")
    types = ran.column("type")
    counts = {"base_plate": 4, "column_splice": 4, "moment_end_plate": 8, "fin_plate": 6, "brace_gusset": 8}
    assert ({name: types.count(name) for name in types}, ran.status) == (counts, 0)


def test_both_programs_give_each_joint_the_same_inputs_and_loads(folder):
    def joints(table, *files):
        forces = read_forces([folder / name for name in files], choices=Choices(combine=True))
        for row in read_schedule([folder / table]).rows():
            cases = [case.loads for case in forces.cases(row)]
            is_level = row.id.startswith(("B", "D"))  # The two programs turn a column's axes opposite ways.
            signed = [name for name in cases[0] if name in ("axial", "load") or (is_level and "minor" not in name)]
            sizes = [max(abs(case[name]) for case in cases) for name in sorted(cases[0])]
            yield row.id, row.typed, pytest.approx([*sizes, *(cases[0][name] for name in sorted(signed))], abs=0.01)

    staad = sorted(joints("building_joints.xlsx", "building_forces.xlsx", "building.std"))
    etabs = sorted(joints("building_etabs_joints.xlsx", "building_etabs.xlsx"))
    assert [(*each[:2], each[2].expected) for each in staad] == etabs


def test_the_workbook_marks_its_blanks_and_later_runs_recall_its_list(tmp_path):
    (model := tmp_path / "m.std").write_text(PORTAL)
    said = check(model, "--set", "layout=flush", output=None, command="schedule").out
    assert "--set concrete=" in said and "--set fabrication=" in said and "--set layout" not in said
    book = openpyxl.load_workbook(tmp_path / "m_joints.xlsx")
    header, first, *_ = book["Joints"].rows
    assert first[1].value == "base_plate"
    marked = {name.value for name, cell in zip(header, first, strict=True) if cell.fill.fgColor.rgb == "FFFFEB9C"}
    assert (book.sheetnames, marked) == (["Joints", "Not scheduled"], {"concrete", "fabrication"})
    ran = check(tmp_path / "m_joints.xlsx", command="design")
    assert set(ran.column("status")) == {"ERROR"}
    assert "Not scheduled lists parts of the model" in ran.err


def test_set_fills_only_blanks_and_may_name_a_type(tmp_path):
    flags = ("base_plate.fabrication=site", "Fabrication=shop", "steel=E350", "fixing=welded")
    found = scheduled(tmp_path, PORTAL, *(word for flag in flags for word in ("--set", flag)))
    assert {(row["type"], row["fabrication"], row["steel"]) for row in found.rows.values()} == {
        ("base_plate", "site", "E250"),
        ("moment_end_plate", "shop", "E250"),
    }
    assert "own steel was kept in 5 rows" in found.said and "fixing = welded in no row" in found.said


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--set", "fabrication"), "write a name and a value"),
        (("--set", "fabricashun=shop"), "lacks an input"),
        (("--set", "fabrication=moon"), "shop"),
        (("--section", "W8=ISMB 200"), "the model has no W8"),
        (("--material", "STEEL=cheese"), "not a known steel"),
    ],
)
def test_a_bad_answer_is_refused(tmp_path, options, cause):
    found = scheduled(tmp_path, PORTAL, *options)
    assert found.status == 2 and cause in found.said


def test_the_model_is_never_overwritten(folder):
    ran = check(folder / "building_etabs.xlsx", output=folder / "building_etabs.xlsx", command="schedule")
    assert ran.status == 2 and "never overwritten" in ran.err


def test_a_joint_that_design_fails_is_left_out_of_the_bill(tmp_path):
    names = ["id", "type", "shear", "beam", "support", "support_face", "steel", "fabrication"]
    table = save(
        tmp_path / "j.csv", [names, ["A", "fin_plate", 900, "ISMB 150", "ISHB 300", "column flange", "E250", "shop"]]
    )
    assert check(table, output=tmp_path / "out.xlsx", command="design").status == 1
