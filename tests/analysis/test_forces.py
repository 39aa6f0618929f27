"""Forces from analysis programs: their layouts, their signs, and joining them to joints."""

from itertools import product

import pytest
from support.forces import ETABS, STAAD, etabs, held_laps, laps, tie
from support.tables import HEADER, WELD_STRENGTH, check, csv_records, examples, lap, save, sheet_records

from steelconn_xl.analysis import read_forces
from steelconn_xl.analysis.model import OUT_OF_PLANE
from steelconn_xl.cli import main
from steelconn_xl.joints import find_joint
from steelconn_xl.tables.examples import write_examples
from steelconn_xl.tables.schedule import read_schedule

# One beam under gravity and 25 kN of compression: it bears down 60 and 55 kN, and hogs 40 and 28 kN·m.
STAAD_BEAM = [[12, "101 1.5(DL+LL)", 7, 25, 60, 0, 0, 0, 40], [None, None, 8, -25, 55, 0, 0, 0, -28]]
AT_START, AT_END = {"axial": -25, "shear": 60, "moment": -40}, {"axial": -25, "shear": 55, "moment": -28}


@pytest.fixture
def loads(tmp_path):
    def of(forces, kind="welded_moment", **cells):
        blank = dict.fromkeys(find_joint(kind).loads)
        (row,) = read_schedule([save(tmp_path / "j.csv", examples(("J", kind, blank | cells)))]).rows()
        cases = read_forces([save(tmp_path / "f.csv", forces)]).cases(row)
        return [{name: load for name, load in case.loads.items() if load or name not in OUT_OF_PLANE} for case in cases]

    return of


ONE_BEAM = {
    "STAAD": [STAAD, *STAAD_BEAM],
    "STAAD, whole numbers with a point": [STAAD, [12.0, *STAAD_BEAM[0][1:]], STAAD_BEAM[1]],
    "STAAD, long names over units": [
        ["Beam", "L/C", "Node", "Axial Force", "Shear-Y", "Shear-Z", "Torsion", "Moment-Y", "Moment-Z"],
        [None, None, None, "kN", "kN", "kN", "kNm", "kNm", "kNm"],
        *STAAD_BEAM,
    ],
    "ETABS": [*ETABS, etabs(5.8, -25, 55, -28), etabs(3, -25, 1, 99), etabs(0.1635, -25, -60, -40)],
    "SAP2000 in N and mm": [
        ["TABLE:  Element Forces - Frames"],
        ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3", "FrameElem", "ElemStation"],
        ["Text", "mm", "Text", "Text", "N", "N", "N", "N-mm", "N-mm", "N-mm", "Text", "mm"],
        ["12", 0, "ULS", "Combination", -25e3, -60e3, 0, 0, 0, -40e6, "12-1", 0],
        ["12", 6000, "ULS", "Combination", -25e3, 55e3, 0, 0, 0, -28e6, "12-1", 6000],
    ],
    "plain": [
        ["member", "end", "Load case", "Axial", "Vu", "Mu (kNm)"],
        [12, "i", 1, -25, 60, -40],
        [None, "j", 1, -25, 55, -28],
    ],
}


@pytest.mark.parametrize("forces", ONE_BEAM.values(), ids=ONE_BEAM)
def test_each_layout_gives_the_same_signs_at_each_end(loads, forces):
    assert loads(forces, member=12, end="start") == [pytest.approx(AT_START)]
    assert loads(forces, member=12, end="end") == [pytest.approx(AT_END)]
    assert loads(forces, member=12) == [pytest.approx(AT_START), pytest.approx(AT_END)]


def test_a_node_picks_the_end_and_each_type_takes_its_own_loads(loads):
    assert loads([STAAD, *STAAD_BEAM], member=12, node=8) == [AT_END]
    assert loads([STAAD, *STAAD_BEAM], "welded_bracket", member="12:start") == [{"load": 60, "horizontal_load": -25}]
    assert loads([STAAD, *tie(5, 80)], "hanger", member=5) == [{"load": 80}] * 2


def staad_sizes(case):
    return [STAAD, [12, case, 1, 10, 20, 0, 0, 0, 30], [None, None, 2, 10, 20, 0, 0, 0, 30]]


@pytest.mark.parametrize(
    "forces",
    [
        [*ETABS, *(etabs(x, 10, 20, 30, "Quake", "LinRespSpec", "Max") for x in (0, 6))],
        *map(staad_sizes, ("3 RESPONSE SPECTRUM X", "4 RSZ", "5 SPEC-X")),
    ],
)
def test_each_force_of_a_response_spectrum_acts_both_ways(loads, forces):
    found = sorted(tuple(case.values()) for case in loads(forces, member=12, end="end"))
    assert found == list(product((-10, 10), (-20, 20), (-30, 30)))


def test_a_combination_that_holds_a_spectrum_keeps_its_signs(loads):
    assert loads(staad_sizes("101 1.5(DL+RSX)"), member=12, end="end") == [{"axial": 10, "shear": 20, "moment": 30}]


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
def test_results_under_forces_are_not_checked_again_without_them(run, tmp_path, name):
    assert run([HEADER, lap("A", 100)], [["id", "case", "load"], ["A", "U", 400]], output=tmp_path / name).status == 1
    again = check(tmp_path / name)
    assert (again.status, again.out) == (2, "") and "give --forces again" in again.err
    assert main(["report", str(tmp_path / name)]) == 2


def test_no_sheet_of_forces_is_dropped_unseen(run):
    first, more = [STAAD, *tie(1, 40)], tie(1, 400, "201 DL+EQ")

    def with_sheet(rows):
        return run(laps([1]), {"One": first, "Two": rows})

    assert with_sheet([["Beam", "Load Comb", *STAAD[2:]], *more]).only["status"] == "FAIL"
    for rows, cause in (
        (more, "Two row 1 looks like more"),
        ([["Beam End Forces (contd.)"], *([None, *map(str, row)] for row in more[:1])], "Two row 2 looks like more"),
        ([["Beam", "Run", *STAAD[2:]], *more], "Two row 1 heads"),
    ):
        ran = with_sheet(rows)
        assert (ran.status, ran.out) == (2, "") and cause in ran.err
    ran = with_sheet([["Node", "L/C", "Fx kN", "Fy kN", "Mz kNm"], [1, 101, 5, 5, 5]])
    assert ran.status == 0 and "not read: Two" in ran.err
    assert with_sheet([["Job no", 1234, *[None] * 5, "Rev", 0]]).status == 0
    assert "Joints row 1 looks like more" in run(laps([1]), [*more, *first]).err


def test_a_footer_under_an_export_does_no_harm(run):
    assert run(laps([1]), [STAAD, *tie(1, 50), ["Prepared by", None, "AB"], [None, None, None, "Page 1"]]).status == 0


@pytest.mark.parametrize(
    ("heading", "cell", "status"),
    [
        *((heading, 300, "ERROR") for heading in (None, "Vz", "γf", "Remarks")),
        ("Remarks", "loads in tonnes", "ERROR"),
        ("Remarks", "governs in wind", "PASS"),
        ("Span (m)", 6, "PASS"),
        ("#Level", 2, "PASS"),
    ],
)
def test_a_plain_table_leaves_no_number_or_unit_unexplained(run, heading, cell, status):
    forces = [["Floor", "id", "case", "load", heading], [3, "A", "U", 100, cell], [3, "B", "U", 100, None]]
    assert run([HEADER, lap("A", None), lap("B", None)], forces).column("status") == [status, "PASS"]


@pytest.mark.parametrize("ditto", ['"', "-do-", "Ditto", None])
def test_a_ditto_mark_repeats_the_id(run, ditto):
    forces = [["id", "case", "load"], ["A", "U1", 100], [ditto, "U2", 400]]
    assert run([HEADER, lap("A", None)], forces).only["status"] == "FAIL"


def test_a_member_that_lacks_a_case_draws_a_warning(run):
    forces = [STAAD, *tie(1, 50), *tie(1, 60, "102 1.5(DL+WL)"), *tie(2, 50)]
    whole, short = run(laps([1], ["1, 2"]), forces).column("notes")
    assert not whole and "Member 2 was not checked under 102 1.5(DL+WL)" in short
    assert not run(laps([2]), forces, "--cases", 101).only["notes"]


def test_a_number_split_by_its_comma_stops_the_run(tmp_path):
    forces = save(tmp_path / "f.csv", [["id", "case", "load"], ["A", "U", 1, 200]])
    ran = check(save(tmp_path / "j.csv", [HEADER, lap("A", None)]), "--forces", forces)
    assert ran.status == 2 and "row 2 has more cells than the header" in ran.err


def test_a_column_of_other_units_is_an_error(run):
    forces = [["id", "case", "load", "Units"], ["A", "U", 40, "kN"], ["B", "U", 40, "tonne"]]
    assert run([HEADER, lap("A", None), lap("B", None)], forces).column("status") == ["PASS", "ERROR"]


def test_a_units_row_may_be_repeated(run):
    rows = [*ETABS, etabs(0, 50), ETABS[2], etabs(6, 50)]
    assert run(laps([12]), rows).only["utilisation"] == pytest.approx(50 / WELD_STRENGTH)


def test_every_node_and_name_must_be_clear(run):
    rows = [[*HEADER, "member", "node"], [*lap("A", None), 1, "1, 22"], [*lap("B", None), 1, "1, 2"]]
    typo, right = run(rows, [STAAD, *tie(1, 50)]).rows
    assert (typo["status"], right["status"]) == ("ERROR", "PASS") and "node 22" in typo["notes"]
    forces = [
        etabs(x, P, name=name, story=story) for P, name, story in ((20, "B1", "L1"), (400, 7, "L2")) for x in (0, 6)
    ]
    assert run(laps(["B1"], ["L1/B1"], ["L2/B1"]), [*ETABS, *forces]).column("status") == ["ERROR", "PASS", "FAIL"]


def test_the_governing_case_and_its_row_among_the_members_of_one_detail(run, tmp_path):
    forces = [
        STAAD,
        *tie(1, 100),
        *tie(1, 150, "102 1.5(DL+WL)"),
        *tie(2, -220),
        *tie(2, 90, "102 1.5(DL+WL)"),
        *tie(3, 400),
    ]
    joints = held_laps(["1, 2", "end"], ["1 to 3"], [1, "start"])
    ran = run(joints, forces, "--all-cases")
    assert ran.column("utilisation") == pytest.approx([load / WELD_STRENGTH for load in (220, 400, 150)])
    assert ran.column("case") == ["101 1.5(DL+LL)", "101 1.5(DL+LL)", "102 1.5(DL+WL)"]
    assert ran.column("case_source") == ["Joints row 7 (2 end)", "Joints row 10 (3 start)", "Joints row 4 (1 start)"]
    assert ran.column("cases_checked") == [len(row["cases"]) for row in ran.rows] == [4, 10, 2]
    assert ran.rows[0]["case_forces"] == "load = -220 kN"
    assert run(joints, forces, "--all-cases", "--processes", 2) == ran
    for name in ("out.xlsx", "out.csv"):
        run(joints, forces, "--all-cases", output=tmp_path / name)
    assert len(sheet_records(tmp_path / "out.xlsx", "Cases")) == len(csv_records(tmp_path / "out.cases.csv")) == 16
    again = check(tmp_path / "out.xlsx", "--forces", tmp_path / "f.xlsx")
    assert again.column("utilisation") == ran.column("utilisation")


def test_a_failure_in_a_lighter_case_governs_and_its_warnings_are_kept(run):
    # A gap of 150 + 2·6 is within 16t for a tie, and over 12t for a strut.
    header, row = examples(("J", "welded_lap", {"load": None, "side_length": 400, "segment_length": 120, "member": 1}))
    forces = [STAAD, *tie(1, 150), *tie(1, -10, "102 1.5(DL+WL)")]
    found = run([[*header, "segment_gap"], [*row, 150]], forces).only
    assert (found["status"], found["case"]) == ("FAIL", "102 1.5(DL+WL)")
    assert "In another case: The load is compressive" in run(laps([1]), forces).only["notes"]


@pytest.mark.parametrize(("cases", "load"), [("101", 100), ("101-102", 150), ("*wl)", 150), ("101,1.5 EQ", 300)])
def test_cases_can_be_selected(run, cases, load):
    forces = [STAAD, *tie(1, 100), *tie(1, 150, "102 1.5(DL+WL)"), *tie(1, 300, "103 1.5 EQ")]
    ran = run(laps([1]), forces, "--cases", cases)
    assert ran.only["utilisation"] == pytest.approx(load / WELD_STRENGTH)
    assert "rows of other cases left out" in ran.err


def test_modal_rows_are_set_aside_and_doubtful_cases_draw_warnings(run):
    cases = [(9000, "Modal", "LinModEigen", "Mode"), (50, "Dead", "LinStatic", None), (90, "All", "Combination", "Max")]
    rows = [etabs(x, P, 0, 0, *case) for P, *case in cases for x in (0, 6)]
    ran = run(laps([12]), [*ETABS, *rows])
    assert (ran.status, ran.only["case"]) == (0, "All Max")
    assert "2 modal rows set aside" in ran.err
    assert "Dead does not look like a factored combination" in ran.only["notes"]
    assert "All Max is an envelope" in ran.only["notes"]
    assert run(laps([12]), [*ETABS, *rows[:2]]).only["status"] == "ERROR"
    assert "factored" in run(laps([1]), [STAAD, *tie(1, 50, "1 DEAD LOAD")]).only["notes"]
    assert run(laps([1]), [STAAD, *tie(1, 50, "101 1.5(DL+LL)")]).only["notes"] == ""


def test_an_etabs_label_stands_for_every_storey_unless_one_is_named(run):
    rows = [etabs(x, P, name=name, story=story) for P, name, story in ((50, 1, "L1"), (80, 2, "L2")) for x in (0, 6)]
    ran = run(laps(["B1"], ["L1/B1"], [2]), [*ETABS, *rows])
    assert ran.column("case_forces") == ["load = 80 kN", "load = 50 kN", "load = 80 kN"]


@pytest.mark.parametrize(
    ("moment", "options", "status", "words"),
    [
        (0.004, [], "PASS", ""),
        (0.5, [], "PASS", "taken as negligible: moment = -0.5 kN·m"),
        (0.51, [], "FAIL", "does not carry moment = -0.51 kN·m"),
        (0.51, ["--negligible", 1], "PASS", "taken as negligible"),
    ],
)
def test_a_moment_on_a_cleat_is_reported(run, moment, options, status, words):
    forces = [STAAD, [1, "101 ULS", 1, 0, 130, 0, 0, 0, moment], [None, None, 2, 0, 135, 0, 0, 0, 0]]
    found = run(examples(("J", "web_cleat", {"shear": None, "member": 1})), forces, *options).only
    assert found["status"] == status
    assert words in found["notes"] if words else "moment" not in found["notes"]


@pytest.mark.parametrize(("column", "name"), [(5, "minor_shear"), (6, "torsion"), (7, "minor_moment")])
def test_forces_out_of_the_plane_are_reported(run, column, name):
    start, end = tie(1, 100)
    start[column] = 3
    found = run(laps([1]), [STAAD, start, end]).only
    assert (found["status"], found["governing"]) == ("FAIL", "Force not carried")
    assert f"{name} = 3" in found["notes"]


def test_loads_typed_in_the_row_are_one_more_case_or_hold_in_every_case(run):
    forces = [["id", "case", "load"], ["A", "ULS", 100], ["B", "ULS", 100], ["Z", "ULS", 900]]
    ran = run([[*HEADER, "load_factor"], [*lap("A", 150), 1.5], lap("B", 50), lap("C", 50)], forces)
    assert ran.column("case") == ["as typed", "ULS", ""]
    assert ran.column("utilisation") == [pytest.approx(225 / WELD_STRENGTH), pytest.approx(100 / WELD_STRENGTH), None]
    assert "No joint used the forces of 1 of the members or ids: z" in ran.err
    joint = find_joint("fin_plate")
    found = run(
        examples(("A", "fin_plate", {"shear": None, "axial": 90})), [["id", "case", "shear"], ["A", "ULS", 120]]
    )
    assert found.only["utilisation"] == joint.check(joint.example | {"shear": 120, "axial": 90}).utilisation
    assert "axial =" not in found.only["defaults"]


SPOILT = {
    'no forces for "1"': [STAAD],
    "not in pairs": [STAAD, tie(1, 50)[0]],
    "start then end": [STAAD, *tie(1, 50), *tie(1, 50, "102 X", nodes=(2, 1))],
    'Joints!D2: Fx = "?"': [STAAD, [1, "101", 1, "?", 0, 0, 0, 0, 0], tie(1, 50)[1]],
    "Joints!D3: Fx = #N/A": [STAAD, tie(1, 50)[0], [None, None, 2, "#N/A", 0, 0, 0, 0, 0]],
}


@pytest.mark.parametrize(("cause", "forces"), SPOILT.items(), ids=SPOILT)
def test_a_member_with_bad_forces_is_an_error_and_the_rest_are_checked(run, cause, forces):
    ran = run(laps([1], [2], ["1 2"]), [*forces, *tie(2, 50)])
    assert ran.column("status") == ["ERROR", "PASS", "ERROR"]
    assert cause in ran.rows[0]["notes"]


def test_a_missing_station_or_end_is_never_guessed(run):
    assert "one station only" in run(laps([12]), [*ETABS, etabs(0, 50)]).only["notes"]
    rows = [etabs(0, 50), etabs(6, 50), etabs(0, 50, case="ULS2")]
    assert "no row at its end under ULS2" in run(laps([12]), [*ETABS, *rows]).only["notes"]
    assert "must be start, end or both" in run(laps([1, 2]), [STAAD, *tie(1, 50)]).only["notes"]


def test_a_serial_number_is_not_taken_for_a_beam_number(run):
    assert "name its members" in run([HEADER, lap(1, None)], [STAAD, *tie(1, 50)]).only["notes"]


@pytest.mark.parametrize(
    ("forces", "options", "cause"),
    [
        ([[name.split()[0] for name in STAAD], *tie(1, 50)], [], "give its unit"),
        ([[*STAAD[:3], "Fx (stone)", *STAAD[4:]], *tie(1, 50)], [], "not a known unit"),
        ([["id", "case", "load", "momnet"], [1, "A", 5, 5]], [], "did you mean moment?"),
        *(
            ([["id", "case", "load", name], [1, "A", 5, 900]], [], f'("{name}")')
            for name in ("Max Axial", "Beam axial", "Shear max", "SF", "Hogging", "Tying", "Ned", "Factor")
        ),
        ([["id", "case", "load"], [1, "A", 40], ["Note: forces in tonnes"]], [], "the sheet says"),
        ([["Member forces (t)"], ["id", "case", "load"], [1, "A", 40]], [], "the sheet says"),
        ([*ETABS, etabs(0, 5), [None] * 6 + ["m", "tonf", "tonf"], etabs(6, 5)], [], "row 5 changes the units"),
        ([[None, None, "Forces (t)", "Moments (t-m)"], ["id", "case", "load", "moment"], [1, "A", 40, 0]], [], "says"),
        ([["id", "case", "shear", "axial"], [1, "A", 4, 0], ["Beam", "case", "axial", "shear"]], [], "like a header"),
        ([STAAD, *tie(1, 5), ["Elem", "Run", "Pt", "Fx Mton"], *tie(1, 40, "102 X")], [], "like a header"),
        ([["a", "b"], [1, 2]], [], "no table of forces"),
        ([STAAD, *tie(1, 50)], ["--cases", "101,999"], "no case is named 999"),
    ],
)
def test_a_force_table_that_cannot_be_trusted_stops_the_run(run, forces, options, cause):
    ran = run(laps([1]), forces, *options)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


def test_a_truss_node_takes_the_forces_of_its_members_case_by_case(run, loads):
    # At the node: 440 to the right, 300 to the left, 198 up to the left at 45°, and a strut of 120 from above.
    members = {1: (440, (9, 1)), 2: (300, (2, 9)), 3: (198, (3, 9)), 4: (-120, (9, 4))}
    forces = [STAAD]
    for member, (force, nodes) in members.items():
        forces += tie(member, force, nodes=nodes) + tie(member, force / 2, "102 1.5(DL+WL)", nodes)
    links = {f"member_{n}": n for n in members}
    full, half = loads(forces, "truss_node", **links, node=9, vertical_load="balance")
    own = {"load_1": 440, "load_2": 300, "load_3": 198, "load_4": -120, "vertical_load": 198 / 2**0.5 - 120}
    assert (full, half) == (pytest.approx(own), pytest.approx({name: load / 2 for name, load in own.items()}))

    def node(**cells):
        blank = dict.fromkeys(find_joint("truss_node").loads)
        return run(examples(("N", "truss_node", blank | links | cells)), forces).only

    assert node(node=9, vertical_load="balance")["status"] == "PASS"
    assert node(node=9)["governing"] == "Equilibrium of the node"
    assert node(node=9, vertical_load="balance", member_1=2, member_2=1)["status"] == "FAIL"
    assert "which end is at the node" in node()["notes"]


def test_the_example_of_each_layout_gives_the_same_results(tmp_path):
    write_examples(tmp_path)
    folder = tmp_path / "forces"
    runs = [
        check(folder / "joints.xlsx", "--forces", folder / f"{name}.xlsx") for name in ("staad", "etabs", "sap2000")
    ]
    plain = check(folder / "plain_joints.csv", "--forces", folder / "plain.csv")
    assert plain.rows[0]["case_forces"] == f"axial = 0 kN; shear = {1.5 * (16 + 15) * 6 / 2} kN"
    for ran in runs:
        assert (ran.status, ran.column("utilisation")) == (0, plain.column("utilisation"))
    combined = check(folder / "joints.xlsx", "--forces", folder / "unfactored.xlsx", "--combine")
    assert (combined.status, combined.rows[0]["case_forces"]) == (0, plain.rows[0]["case_forces"])
