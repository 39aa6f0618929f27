import ezdxf
import pytest
from support.templates import write_table

from steelconn_xl.cli import main
from steelconn_xl.documents.cad.hidden_lines import visible_parts
from steelconn_xl.drafting.marks import Path
from steelconn_xl.joints import all_joints, find_joint

FIN = {"type": "fin_plate", **find_joint("fin_plate").example}


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def draw(rows, *flags):
    """The exit status, and the model space of a file that passes its audit."""
    write_table("joints.csv", rows)
    status = main(["drawings", "joints.csv", *flags])
    document = ezdxf.readfile("joints_details.dxf")
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return status, document.modelspace()


def texts(space, layer=None):
    return [text.plain_text() for text in space.query("TEXT") if layer in (None, text.dxf.layer)]


def titles(space):
    return [text for text in texts(space) if text.startswith("DETAIL")]


def test_a_detail_is_full_size_on_layers_with_real_dimensions():
    sizes = {"rows": 3, "pitch": 75, "end_distance": 45, "bolt_offset": 60, "edge_distance": 40, "shear": 80}
    status, space = draw([{"id": "B1", **FIN, **sizes}], "--project", "Shed", "--revision", "C")
    assert (status, space.doc.units) == (0, ezdxf.units.MM)
    bolts = space.query('CIRCLE[layer=="BOLTS"]')
    levels = sorted(bolt.dxf.center.y for bolt in bolts)
    assert [level - levels[0] for level in levels] == [0, 75, 150] and {bolt.dxf.radius for bolt in bolts} == {10}
    outlines = [list(zip(*line.vertices(), strict=True)) for line in space.query('LWPOLYLINE[layer=="FITTINGS"]')]
    assert (100, 240) in [(max(xs) - min(xs), max(ys) - min(ys)) for xs, ys in outlines]
    dimensions = space.query('DIMENSION[layer=="DIMENSIONS"]')
    assert {75, 45, 60, 40, 240} <= {round(dimension.get_measurement(), 6) for dimension in dimensions}
    assert all(dimension.dxf.text == "<>" for dimension in dimensions)
    assert {"PL 240×100×10", "Ø22 holes", "Steel: E250", "Connection details: Shed", "Rev. C"} <= set(texts(space))
    assert not space.query('*[layer=="0"]') and not space.query('*[layer=="NOT_PASSED"]')


def test_every_type_is_drawn_with_all_its_bolts():
    joints = all_joints()
    status, space = draw([{"id": joint.name, "type": joint.name, **joint.example} for joint in joints])
    assert status == 0 and [title.partition(": ")[2] for title in titles(space)] == [joint.title for joint in joints]
    items = [item for joint in joints for view in joint.draw(joint.example).views for item in view.items]
    assert len(space.query('CIRCLE[layer=="BOLTS"]')) == sum(getattr(item, "role", "") == "bolt" for item in items)


def test_rows_that_differ_only_in_load_or_share_a_mark_are_one_detail():
    rows = [
        {"id": "A", **FIN},
        {"id": "B", **FIN, "shear": 90, "qty": 4},
        {"id": "C", **FIN, "detail": "D1"},
        {"id": "D", **FIN, "detail": "D1", "beam": "ISMB 450"},
    ]
    _, space = draw(rows)
    assert titles(space) == ["DETAIL D2: Fin plate", "DETAIL D1: Fin plate"]
    serves = [text.partition(": ")[2] for text in texts(space) if text.startswith("Serves")]
    assert serves == ["A, B (4 off)", "C", "D"] and "Serves (ISMB 450, ISHB 300) with A = 32: D" in texts(space)


@pytest.mark.parametrize("change", [{"thickness": 12}, {"pitch": 68, "end_distance": 43}, {"steel": "E350"}])
def test_one_mark_on_different_parts_is_drawn_apart_and_said(change, capsys):
    _, space = draw([{"id": "A", **FIN, "detail": "F"}, {"id": "B", **FIN, "detail": "F", **change}])
    assert titles(space) == ["DETAIL F (1 of 2): Fin plate", "DETAIL F (2 of 2): Fin plate"]
    assert "differ in their parts" in capsys.readouterr().out


def test_a_detail_is_marked_when_any_joint_that_it_serves_fails_under_any_case():
    cases = [("A", "ULS1", 100), ("B", "ULS1", 100), ("B", "ULS2", 900)]
    write_table("forces.csv", [{"id": mark, "case": case, "shear": shear} for mark, case, shear in cases])
    status, space = draw([{"id": mark, **FIN, "shear": ""} for mark in "AB"], "--forces", "forces.csv")
    marked = " ".join(texts(space, "NOT_PASSED"))
    assert status == 1 and len(titles(space)) == 1
    assert "FAIL: NOT FOR CONSTRUCTION" in marked and "FAIL B: " in marked and "FAIL A" not in marked


def test_a_row_in_error_is_listed_and_marks_its_detail():
    status, space = draw([{"id": "A", **FIN, "detail": "F"}, {"id": "B", **FIN, "detail": "F", "rows": "many"}])
    marked = " ".join(texts(space, "NOT_PASSED"))
    assert status == 2 and "NOT DRAWN: 1 row" in marked and "ERROR: NOT FOR CONSTRUCTION" in marked and "many" in marked


def test_text_stays_text():
    _, space = draw([{"id": "5%%c ^J", **FIN}])
    (written,) = [text.dxf.text for text in space.query("TEXT") if text.dxf.text.startswith("Serves")]
    assert written.endswith("5%%%%%%c ^ J")


def test_only_a_dxf_is_written_and_never_over_the_table(tmp_path):
    write_table("joints.csv", [{"id": "A", **FIN}])
    assert [main(["drawings", "joints.csv", "-o", name]) for name in ("joints.csv", "out.dwg")] == [2, 2]
    assert [path.name for path in tmp_path.iterdir()] == ["joints.csv"]


def test_a_line_is_hidden_behind_steel_but_not_along_its_edge():
    cover = [Path([(2, 0), (6, 0), (6, 4), (2, 4)], "fitting", True)]
    assert list(visible_parts(((0, 1), (8, 1)), cover)) == [((0, 1), (2, 1)), ((6, 1), (8, 1))]
    assert list(visible_parts(((0, 0), (8, 0)), cover)) == [((0, 0), (8, 0))]
    assert list(visible_parts(((3, 1), (4, 2)), cover)) == []


def example(joint_type, mark="A", **changes):
    return {"id": mark, "type": joint_type, **find_joint(joint_type).example, **changes}


def test_a_dimension_that_differs_is_lettered_and_another_support_has_its_own_views():
    on_web = {**FIN, "shear": 50, "detail": "F", "support": "ISMB 500", "support_face": "beam web", "notch_length": 90}
    rows = [{"id": "J1", **FIN, "detail": "F"}, {"id": "J2", **on_web, "top_notch": 40}]
    _, space = draw([*rows, {"id": "J3", **on_web, "top_notch": 55}])
    assert titles(space) == ["DETAIL F: Fin plate"] and texts(space).count("Elevation (1:10)") == 2
    assert [text for text in texts(space) if text.startswith("Serves")] == [
        "Serves (ISMB 400, ISHB 300): J1",
        "Serves (ISMB 400, ISMB 500) with A = 40: J2",
        "Serves (ISMB 400, ISMB 500) with A = 55: J3",
    ]
    showing = {(each.dxf.text, round(each.get_measurement())) for each in space.query("DIMENSION")}
    assert {each for each in showing if each[0] != "<>"} == {("A", 40)}


def test_what_the_check_relies_on_is_written_where_no_view_shows_it():
    friction = example("bolted_lap", bolt_type="HSFG", bolt_grade=8.8, slip_factor=0.48)
    cleated = example("t_stub", "B", web_cleats="yes")
    _, space = draw([friction, cleated, example("welded_lap", "C")])
    written = " ".join(texts(space))
    assert all(words in written for words in ("Table 20: 0.48", "web cleats not included", "2s, to be provided"))


def test_a_twist_in_any_case_has_the_washers_welded():
    cases = [{"case": "ULS1", "axial": -800, "torsion": 0}, {"case": "ULS2", "axial": -300, "torsion": 0.1}]
    write_table("forces.csv", [{"id": "A", "moment": 0, "shear": 0, **case} for case in cases])
    _, space = draw(
        [example("base_plate", axial="", moment="", shear="", shear_by="friction")], "--forces", "forces.csv"
    )
    assert "washers welded" in texts(space)


def test_a_row_of_quantity_zero_is_not_drawn_but_its_failure_is_told():
    rows = [
        {"id": "A", **FIN},
        {"id": "B", **FIN, "thickness": 12, "qty": 0},
        {"id": "C", **FIN, "shear": 900, "qty": 0},
    ]
    status, space = draw(rows)
    marked = " ".join(texts(space, "NOT_PASSED"))
    assert (status, len(titles(space))) == (1, 1) and "FAIL C: " in marked and "NOT FOR CONSTRUCTION" not in marked
