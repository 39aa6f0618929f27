"""Which cases a joint is checked under: factored or not, combined, enveloped, unsigned or typed."""

import json
from itertools import product

import openpyxl
import pytest
from support.forces import ETABS, STAAD, etabs, etabs_beam, held_laps, laps, tie
from support.tables import HEADER, WELD_STRENGTH, check, examples, lap, save

from steelconn_xl.analysis import Choices, read_forces
from steelconn_xl.cli import main
from steelconn_xl.is800.combinations import gravity_with_earthquake, overstrength_combinations
from steelconn_xl.joints import find_joint
from steelconn_xl.tables.schedule import read_schedule

FIN = find_joint("fin_plate")


def fin(**cells):
    return examples(("F", "fin_plate", {"shear": None, "axial": None, "member": 12} | cells))


def fin_utilisation(**loads):
    return FIN.check(FIN.example | {"axial": 0} | loads).utilisation


def ties(**tensions):
    """One STAAD member, with a case for each name."""
    return [STAAD, *(row for n, (name, P) in enumerate(tensions.items(), 1) for row in tie(1, P, f"{n} {name}"))]


def loads_of(ran):
    """The axial force in each case of the only joint."""
    return [float(case["case_forces"].split()[2]) for case in ran.only["cases"]]


@pytest.fixture
def extremes(run):
    def least_and_greatest(forces, *options, member=1):
        loads = loads_of(run(laps([member, "end"]), forces, "--combine", "--all-cases", *options))
        return pytest.approx((min(loads), max(loads)), abs=0.06)

    return least_and_greatest


DEAD_AND_LIVE = [*ETABS, *etabs_beam("Dead", V=60), *etabs_beam("Live", V=40)]


def test_dead_and_live_alone_are_an_error_until_they_are_combined(run):
    alone = run(fin(), DEAD_AND_LIVE)
    assert (alone.status, alone.only["status"]) == (2, "ERROR") and "--combine" in alone.only["notes"]
    assert run(fin(load_factor=1.5), DEAD_AND_LIVE).only["status"] == "ERROR"
    ran = run(fin(), DEAD_AND_LIVE, "--combine")
    assert (ran.only["case"], ran.only["utilisation"]) == ("1.5 Dead + 1.5 Live", fin_utilisation(shear=150))
    assert "DL = Dead; LL = Live" in ran.err and "1.5 DL + 1.5 LL" in ran.err


@pytest.mark.parametrize("name", ["1.0DL+1.0LL", "SLS", "DL+0.8LL+0.8WL"])
def test_service_combinations_alone_need_a_load_factor(run, name):
    forces = [STAAD, *tie(1, 100, f"7 {name}")]
    assert run(laps([1]), forces).only["status"] == run(laps([1]), forces, "--combine").only["status"] == "ERROR"
    factored = [[*HEADER, "member", "load_factor"], [*lap("A", None), 1, 1.5]]
    assert run(factored, forces).only["utilisation"] == pytest.approx(150 / WELD_STRENGTH)


def test_a_combination_that_only_adds_up_its_cases_is_not_factored(run):
    assert run(fin(), [*DEAD_AND_LIVE, *etabs_beam("Comb1", "Combination", V=100)]).only["status"] == "ERROR"
    assert run(fin(), [*DEAD_AND_LIVE, *etabs_beam("Comb1", "Combination", V=150)]).only["status"] != "ERROR"


def test_a_small_case_of_no_known_kind_does_not_stand_for_a_combination(run):
    assert run(laps([1]), ties(DL=50, LL=40, PIPE=20)).only["status"] == "ERROR"
    assert run(laps([1]), ties(DL=50, LL=40, C1=135)).only["status"] == "PASS"


def test_cases_of_no_known_kind_draw_a_warning_and_cannot_be_combined_until_they_are_named(run, extremes):
    forces = [STAAD, *tie(1, 60, "1 LOAD CASE 1"), *tie(1, 40, "2 LOAD CASE 2")]
    assert "Nothing shows whether these cases are factored" in run(laps([1]), forces).only["notes"]
    assert run(laps([1]), forces, "--kind", "factored=*").only["notes"] == ""
    refused = run(laps([1]), forces, "--combine").only
    assert refused["status"] == "ERROR" and "--kind" in refused["notes"]
    assert extremes(forces, "--kind", "dead=1", "--kind", "live=2") == (90, 150)
    assert extremes(forces, "--kind", "dead=1; ignore=2") == (90, 90)
    assert "no case is named 9" in run(laps([1]), forces, "--kind", "dead=9").err
    assert "the kinds are dead" in run(laps([1]), forces, "--kind", "1=dead").err


@pytest.mark.parametrize(
    ("tensions", "least", "greatest"),
    [
        ({"DL": 40, "SIDL": 20, "LL": 30, "RLL": 10}, 1.5 * 60, 1.5 * 100),
        ({"DL": 40, "LL1": 30, "LL2": -50, "LL3": 10}, 1.5 * (40 - 50), 1.5 * (40 + 30 + 10)),
        ({"DL": 40, "WLX": 50, "WLZ": -30, "EQX": 20}, 0.9 * 40 - 1.5 * 50, 1.5 * (40 + 50)),
        ({"DL": 20, "LL": 60, "WL": 40}, 0.9 * 20 - 1.5 * 40, 1.2 * (20 + 60 + 40)),
        ({"DL": 20, "LL": 30, "CL": 50}, 1.5 * 20, 1.5 * 20 + 1.5 * 50 + 1.05 * 30),
        ({"DL": 10, "LL": 50, "CL": 30, "EQX": 60}, 0.9 * 10 - 1.5 * 60, 1.2 * (10 + 50 + 60) + 0.53 * 30),
        ({"DL": 10, "LL": 60, "CL": 60, "WL": 40}, 0.9 * 10 - 1.5 * 40, 1.2 * (10 + 60) + 1.05 * 60 + 0.6 * 40),
    ],
)
def test_the_least_and_greatest_force_by_table_4(extremes, tensions, least, greatest):
    assert extremes(ties(**tensions)) == (least, greatest)


def test_cases_that_never_act_together(extremes):
    forces = ties(DL=20, CL1=50, CL2=30, SURGE=5)
    assert extremes(forces) == (30, 1.5 * 105)
    assert extremes(forces, "--alternatives", "CL*") == (30, 1.5 * 75)


def test_combinations_in_the_export_are_checked_but_never_factored_again(extremes):
    forces = [*ties(DL=40, LL=30), *tie(1, 70, "8 DL+LL"), *tie(1, 70, "9 SLS"), *tie(1, 130, "10 1.5(DL+LL+TL)")]
    assert extremes(forces) == (60, 130)


def test_modes_and_the_steps_of_a_wind_are_not_added_up(extremes):
    rows = [*etabs_beam("Dead", P=40), *etabs_beam("Modal", "LinModEigen", 900, step="Mode")]
    rows += [*etabs_beam("Buck", "LinBuckling", 900), *etabs_beam("~LLRF", P=900)]
    rows += [*etabs_beam("Wind", P=30, step="Step 1"), *etabs_beam("Wind", P=20, step="Step 2")]
    rows += [*etabs_beam("Moving", "LinMoving", 12, step="Max"), *etabs_beam("Moving", "LinMoving", 2, step="Min")]
    assert extremes([*ETABS, *rows], member=12) == (0.9 * 40 - 1.5 * 30, 1.5 * (40 + 30))


def test_the_export_tells_the_kinds_and_the_factors(run, extremes):
    patterns = [["TABLE:  Load Pattern Definitions"], ["Name", "Type"], ["G", "Super Dead"], ["Q", "Reducible Live"]]
    cases = [
        ["TABLE:  Load Case Definitions - Linear Static"],
        ["Name", "Load Name", "Load SF"],
        ["A", "G", 1],
        ["B", "Q", 1],
    ]
    forces = [*ETABS, *etabs_beam("A", P=60), *etabs_beam("B", P=40)]
    assert extremes({"Forces": forces, "Patterns": patterns, "Cases": cases}, member=12) == (90, 150)
    for factor, status in ((1, "ERROR"), (1.5, "PASS")):
        combinations = [
            ["TABLE:  Load Combination Definitions"],
            ["Name", "Load Name", "SF"],
            ["C1", "A", factor],
            [None, "B", factor],
        ]
        book = {"Forces": [*ETABS, *etabs_beam("C1", "Combination", 100)], "P": patterns, "C": cases, "K": combinations}
        assert run(laps([12]), book).only["status"] == status
    slip = {"Forces": [*ETABS, *etabs_beam("Wind", P=40)], "Patterns": [*patterns, ["Wind", "Dead"]]}
    assert "cannot tell the kind of load in Wind" in run(laps([12]), slip, "--combine").only["notes"]


def test_a_load_that_a_member_lacks_or_has_twice_stops_the_combining(run):
    assert (
        "no rows for 2 under 2 LL" in run(laps([2]), [*ties(DL=9, LL=9), *tie(2, 9, "1 DL")], "--combine").only["notes"]
    )
    twice = [["id", "case", "load"], ["A", "DL", 40], ["A", "DL", 30]]
    assert "more than once" in run([HEADER, lap("A", None)], twice, "--combine").only["notes"]
    no_dead = [STAAD, *tie(1, 90, "1 DL+LL"), *tie(1, 20, "2 WL")]
    assert "no dead case" in run(laps([1]), no_dead, "--combine").only["notes"]


def test_each_force_of_a_spectrum_takes_either_sign_in_a_combination(run):
    forces = [*ETABS, *etabs_beam("Dead", P=10, V=50), *etabs_beam("X", "LinRespSpec", 40, 20, step="Max")]
    cases = run(fin(end="end"), forces, "--combine", "--all-cases").only["cases"]
    found = {case["case_forces"] for case in cases if case["case"] == "0.9 Dead ± 1.5 X"}
    assert found == {f"axial = {P} kN; shear = {V} kN" for P, V in product((9 + 60, 9 - 60), (45 + 30, 45 - 30))}


@pytest.mark.parametrize("name", ["3 EQX DYN", "3 EQX", "3 LOAD CASE 3", "3 1.5 EQX"])
def test_a_staad_spectrum_is_known_by_its_figures(run, name):
    forces = [STAAD, [1, name, 1, 400, 0, 0, 0, 0, 0], [None, None, 2, 400, 0, 0, 0, 0, 0]]
    ran = run(laps([1, "end"]), forces, "--all-cases")
    assert (ran.only["status"], sorted(loads_of(ran))) == ("FAIL", [-400, 400])


def test_a_sloping_beam_is_no_spectrum_and_one_sign_of_a_spectrum_cannot_pass(run):
    def rafter(name):
        return [STAAD, [1, name, 1, 40, 0, 0, 0, 0, 0], [None, None, 2, 40, 0, 0, 0, 0, 0]]

    assert loads_of(run(laps([1, "end"]), rafter("101 1.5(DL+LL)"), "--all-cases")) == [40]
    lone = run(laps([1]), rafter("101 1.5(DL+RSX)")).only
    assert (lone["status"], "with one sign" in lone["notes"]) == ("ERROR", True)
    assert run(laps([1]), rafter("3 RSX")).only["status"] == "ERROR"


def with_spectrum(name, dead, spectrum):
    """The dead load pushes by 100 kN, and the spectrum, of 60 kN, has one sign at both ends."""
    start, end = 100 * dead + 60 * spectrum, -100 * dead + 60 * spectrum
    return [[1, name, 1, start, 0, 0, 0, 0, 0], [None, None, 2, end, 0, 0, 0, 0, 0]]


@pytest.mark.parametrize("end", ["start", "end"])
@pytest.mark.parametrize(
    ("name", "dead", "spectrum"),
    [("101 1.5(DL+RSX)", 1.5, 1.5), ("101 0.9DL - 1.5 RSX", 0.9, -1.5), ("101 ULS 1.2 (DL+LL-RSX)", 1.2, -1.2)],
)
def test_the_other_sign_of_a_spectrum_in_a_combination_is_formed(run, end, name, dead, spectrum):
    forces = [STAAD, *with_spectrum("3 RSX", 0, 1), *with_spectrum(name, dead, spectrum)]
    loads = sorted(loads_of(run(laps([1, end]), forces, "--all-cases")))
    assert loads == pytest.approx(sorted([-60, 60, -100 * dead - 60 * spectrum, -100 * dead + 60 * spectrum]))


def test_each_combination_with_a_spectrum_needs_a_reverse_of_its_own(run):
    pair = [STAAD, *with_spectrum("101 1.2(DL+RSX)", 1.2, 1.2), *with_spectrum("102 1.2(DL-RSX)", 1.2, -1.2)]
    assert run(held_laps([1]), pair).only["status"] == "PASS"
    assert run(laps([1]), [*pair, *with_spectrum("103 1.2(DL+RSZ)", 1.2, 1.2)]).only["status"] == "ERROR"


def test_the_input_shows_a_spectrum_in_a_combination_whose_name_does_not(run, tmp_path):
    commands = "STAAD SPACE;LOAD 1 LOADTYPE Dead;LOAD 3;SPECTRUM CQC 1893;LOAD COMB 101;1 1.5 3 1.5;FINISH"
    (tmp_path / "m.std").write_text(commands.replace(";", "\n"))
    forces = [STAAD, *with_spectrum(3, 0, 1), *with_spectrum(101, 1.5, 1.5)]
    ran = run(held_laps([1, "end"]), forces, "--forces", tmp_path / "m.std", "--all-cases")
    assert (ran.only["status"], min(loads_of(ran))) == ("FAIL", -240)


@pytest.mark.parametrize(
    "forces",
    [
        [
            *ETABS,
            *etabs_beam("E", "Combination", 90, 30, step="Max"),
            *etabs_beam("E", "Combination", -5, 140, step="Min"),
        ],
        [["member", "case", "axial", "shear"], [12, "ULS (max)", 90, 30], [12, "ULS (min)", -5, 140]],
    ],
)
def test_the_max_and_min_rows_of_an_envelope_are_mixed(run, forces):
    found = run(fin(), forces).only
    assert found["utilisation"] == fin_utilisation(axial=90, shear=140) > fin_utilisation(axial=-5, shear=140)
    assert found["case"].endswith("(Max axial, Min shear)")


@pytest.mark.parametrize("own_axial", [0, 3])
def test_a_typed_tie_force_acts_with_each_case(run, own_axial):
    found = run(fin(axial=90), [*ETABS, *etabs_beam("ULS", "Combination", own_axial, 140)]).only
    assert found["utilisation"] == fin_utilisation(axial=90, shear=140)


def test_design_report_and_fill_combine_too(tmp_path, capsys):
    forces = ["--forces", str(save(tmp_path / "f.xlsx", ties(DL=70, LL=50)))]
    blank = str(save(tmp_path / "blank.csv", [[*HEADER, "member"], [*lap("A", None, side_length=None), 1]]))
    typed = str(save(tmp_path / "typed.csv", [HEADER, lap("A", 180, side_length=None)]))
    assert main(["design", blank, *forces, "-o", "-"]) == 2
    capsys.readouterr()
    designs = []
    for arguments in ([blank, *forces, "--combine"], [typed]):
        assert main(["design", *arguments, "-o", "-"]) == 0
        designs.append(json.loads(capsys.readouterr().out)[0]["utilisation"])
    assert designs[0] == designs[1]
    joints = str(save(tmp_path / "j.csv", laps([1])))
    assert (
        main(["report", joints, *forces, "--combine", "--brief"]) == main(["fill", joints, *forces, "--combine"]) == 0
    )
    book = openpyxl.load_workbook(tmp_path / "j_sheets" / "J0.xlsx", data_only=True)
    assert 180 in [cell for row in book.worksheets[0].values for cell in row]


def test_the_load_columns_of_a_row_are_designed_and_reported_under_their_combination(tmp_path):
    header = [name for name in HEADER if name != "load"] + ["DL (kN)", "LL (kN)"]
    table = save(tmp_path / "j.csv", [header, [*lap("A")[:2], *lap("A")[3:], 70, 50]])
    assert check(table, "--combine").only["utilisation"] == pytest.approx(180 / WELD_STRENGTH)
    assert main(["design", str(table), "--combine"]) == main(["report", str(table), "--brief"]) == 0


def test_the_results_list_every_case_and_combination(run, tmp_path):
    forces = [*DEAD_AND_LIVE, *etabs_beam("Modal", "LinModEigen", step="Mode"), *etabs_beam("EQX", V=5)]
    run(fin(), forces, "--combine", output=tmp_path / "out.xlsx")
    lines = [
        " ".join(filter(None, row)) for row in openpyxl.load_workbook(tmp_path / "out.xlsx")["How it was read"].values
    ]
    for words in (("Modal", "Set aside"), ("0.9 Dead - 1.5 EQX", "checked"), ("0.9 Dead - 2.5 EQX", "section 12")):
        assert any(all(each in line for each in words) for line in lines)


def test_the_combinations_of_section_12_are_given_apart(tmp_path):
    (row,) = read_schedule([save(tmp_path / "j.csv", laps([1, "end"]))]).rows()
    forces = read_forces([save(tmp_path / "f.csv", ties(DL=40, LL=20, EQX=30))], choices=Choices(combine=True))
    seismic = forces.formed_by(overstrength_combinations, row)
    assert sorted(case.loads["load"] for case in seismic) == pytest.approx([36 - 75, 58 - 75, 36 + 75, 58 + 75])
    assert [case.loads for case in forces.formed_by(gravity_with_earthquake, row)] == [{"load": 58}]
    assert max(case.loads["load"] for case in forces.cases(row)) == pytest.approx(1.2 * 90)
    assert all(case.earthquake == ("EQX" in case.name) for case in forces.cases(row) + seismic)


def test_combining_in_other_processes_gives_the_same(run):
    forces = [*DEAD_AND_LIVE, etabs(0, 5, case="WX", kind="LinStatic"), etabs(6, 5, case="WX", kind="LinStatic")]
    assert run(fin(), forces, "--combine", "--processes", 2) == run(fin(), forces, "--combine")
