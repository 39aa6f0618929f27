"""The command lines that the buttons build, and what becomes of the files that they write."""

import json
import tempfile
from pathlib import Path

import pytest

from steelconn_xl.cli import main
from steelconn_xl.hosts.buttons import answers
from steelconn_xl.hosts.buttons import press as buttons
from steelconn_xl.hosts.buttons.actions import CALCULATE, HELP, NEW, PUBLISH, new_sheets

BY_LABEL = {action.label: action for action in (*NEW, *CALCULATE, *PUBLISH, HELP)}
LOADS = "--forces a.xlsx --forces b.std --combine"


@pytest.fixture
def lines(monkeypatch, tmp_path):
    """The command lines that are run. Each writes its output, or a sheet in it."""
    run = []

    def command(arguments):
        output = Path(arguments[-1])
        run.append(" ".join([*arguments[:-1], output.name]))
        if not output.suffix:
            output.mkdir()
            output /= "F1.xlsx"
        output.write_text("new")
        return f"1 joint: 1 passed\nWrote {output}\n"

    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    monkeypatch.setattr(buttons, "run_command", command)
    return run


@pytest.mark.parametrize(
    ("label", "source", "line"),
    [
        ("New schedule", "", "template schedule -o schedule.xlsx"),
        ("Schedule from model", "MODEL", "schedule MODEL -o model.xlsx"),
        ("Check table", "BOOK", f"check BOOK {LOADS} -o results.xlsx"),
        ("Design table", "BOOK", f"design BOOK {LOADS} -o designed.xlsx"),
        ("Standard details", "BOOK", f"design BOOK --standardise {LOADS} -o details.xlsx"),
        ("Report", "BOOK", f"report BOOK {LOADS} -o report.pdf"),
        ("Drawings", "BOOK", f"drawings BOOK {LOADS} -o drawings.dxf"),
        ("Save as standalone", "BOOK", "fill BOOK --standalone -o sheets"),
        ("Help", "", "template functions -o functions.xlsx"),
    ],
)
def test_the_command_line_of_each_button(lines, tmp_path, label, source, line):
    outcome = buttons.press(BY_LABEL[label].name, source, str(tmp_path / "temporary"), "a.xlsx\nb.std", True)
    assert (lines, Path(outcome.result).read_text()) == ([line], "new")
    assert ("Loads: from a.xlsx and b.std, with Combine cases on." in outcome.message) == (LOADS in line)


def test_a_wildcard_that_the_shell_passes_on_finds_every_forces_file(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("joints.csv").write_text(
        "id,type,width,thickness,support_thickness,steel,weld_size,side_length,fabrication\n"
        "T1,welded_lap,100,12,12,E250,6,160,shop\n"
    )
    for name, load in {"a_uls": 100, "b_uls": 900, "~$c_uls": 9000, "other": 50}.items():
        Path(f"{name}.csv").write_text(f"id,case,load\nT1,{name},{load}\n")
    assert main(["check", "joints.csv", "--forces", "*_uls.csv", "--forces", "other.csv", "-o", "-"]) == 1
    (result,) = json.loads(capsys.readouterr().out)
    assert (result["cases_checked"], "b_uls" in result.values()) == (3, True)


def test_answers_become_options_and_are_offered_again(lines, monkeypatch):
    monkeypatch.setattr(answers, "_last_answers", {})
    buttons.press("model", "MODEL", "--set concrete=M25\n--section UB 457=ISMB 450\n--output elsewhere.xlsx\n")
    assert lines == ["schedule MODEL --set=concrete=M25 --section=UB 457=ISMB 450 -o model.xlsx"]
    asked = answers.questions_in("--set\tconcrete\tits grade\n--set\tlayout\tflush\nsomething else").splitlines()
    assert [line.split("\t")[::2] for line in asked] == [["--set concrete", "M25"], ["--set layout", ""]]


def test_no_action_hides_a_joint_type():
    names = [action.name for action in (*BY_LABEL.values(), *new_sheets())]
    assert len(set(names)) == len(names)


def test_combining_with_no_forces_is_refused(lines):
    outcome = buttons.press("results", "BOOK", combine=True)
    assert (lines, outcome.result, "needs a forces file" in outcome.message) == ([], "", True)


@pytest.mark.parametrize(
    ("action", "target", "present", "saved"),
    [
        ("report", "job.pdf", "job.pdf", "job.pdf"),
        ("report", "job", "job.pdf", "job (2).pdf"),
        ("drawings", "job.xlsx", "job.xlsx", "job.xlsx.dxf"),
        ("standalone", "", "F1 standalone.xlsx", "F1 standalone (2).xlsx"),
    ],
)
def test_only_the_very_file_that_the_user_named_is_replaced(lines, tmp_path, action, target, present, saved):
    (tmp_path / present).write_text("old")
    copy = buttons.place_for_copy("job: 1.xlsx", ".xlsx")
    Path(copy).touch()
    outcome = buttons.press(action, copy, str(tmp_path / target))
    assert {path.name: path.read_text() for path in tmp_path.glob("*.*")} == {present: "old", saved: "new"}
    assert outcome.message.endswith(f"Saved {tmp_path / saved}")
    assert (Path(copy).name, list((tmp_path / "temporary").iterdir())) == ("job_ 1.xlsx", [])


def test_a_model_is_never_deleted_and_a_place_that_cannot_be_written_is_named(lines, tmp_path):
    (model := tmp_path / "frame.std").touch()
    outcome = buttons.press("report", str(model), str(tmp_path / "gone" / "job.pdf"))
    assert (outcome.result, "does not exist" in outcome.message, model.exists()) == ("", True, True)
