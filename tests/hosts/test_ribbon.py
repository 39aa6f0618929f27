"""The ribbon's buttons, pressed in the model of Excel, with xlwings' own server and the real commands behind them."""

import zipfile
from pathlib import Path
from string import ascii_uppercase
from xml.etree import ElementTree

import openpyxl
import pytest
from pyopenvba.apps.excel import Application, Workbook
from pyopenvba.interpreter._values import VBAArray
from support.models import std
from support.vba import Button, FolderDialog, excel_with, give
from support.xlwings_server import cells

from steelconn_xl.functions._catalogue import CATALOGUE
from steelconn_xl.hosts.excel.exposure import ERROR_MARK

pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")
ACTIONS = "steelconn_xl.hosts.excel.ribbon_actions"
HEADERS, LAP, _ = CATALOGUE["CHECK_TABLE"].example[0]
OPEN_PARAMETERS = ("FileFilter", "FilterIndex", "Title", "ButtonText", "MultiSelect")
YES, NO = 6, 7


class Recorder:
    """Stands for Python, and notes what each press asks of it."""

    def __init__(self, server):
        self.server, self.presses, self.message = server, [], ""

    def call_udf(self, module, name, arguments):
        if name != "press":
            return self.server.call_udf(module, name, arguments)
        self.presses.append(arguments)
        return f"\n{self.message}"


@pytest.fixture
def excel(addin, xlwings_server, monkeypatch):
    return excel_with(addin, xlwings_server, monkeypatch)


@pytest.fixture
def recorder(excel):
    excel.bridge.server = Recorder(excel.bridge.server)
    return excel.bridge.server


@pytest.fixture
def press(addin, excel):
    with zipfile.ZipFile(addin) as archive:
        ribbon = ElementTree.fromstring(archive.read("customUI/customUI.xml"))

    def by_label(label, *state):
        (control,) = ribbon.findall(f".//*[@label='{label}'][@onAction]")
        excel.run(control.get("onAction").split(".")[1], Button(control.get("tag", "")), *state)

    return by_label


@pytest.fixture
def opened(excel, monkeypatch):
    """The workbooks that the ribbon opens."""
    books, folders = [], []

    def add(_, template):
        books.append(openpyxl.load_workbook(template, data_only=True))
        folders.append(Path(template).parent)
        return excel.workbook

    give(monkeypatch, type(excel.application.workbooks_), "Add", add, ("Template",))
    yield books
    assert not any(folder.exists() for folder in folders)


def type_in(excel, table):
    """From B3."""
    for down, row in enumerate(table, 3):
        for letter, cell in zip(ascii_uppercase[1:], row, strict=False):
            if cell is not None:
                excel.sheet().set_value(f"{letter}{down}", float(cell) if type(cell) is int else cell)


def row_of(book, mark):
    return {cell for sheet in book for row in sheet.values if mark in row for cell in row}


def choose(monkeypatch, chosen):
    give(monkeypatch, Application, "GetOpenFilename", lambda *_: chosen, OPEN_PARAMETERS)


def test_a_new_sheet_opens_with_nothing_to_say(excel, press, opened):
    excel.run("OnAction", Button("welded_lap nothing xlsx"))
    assert (excel.said, "weld_size" in opened[0].defined_names) == ([], True)


def test_the_ribbon_says_why_it_cannot(excel, opened):
    excel.run("OnAction", Button("riveted_lap nothing xlsx"))
    assert "is not a joint type" in excel.said[0]
    assert not opened


def test_check_table_reads_the_whole_workbook_past_a_blank_row(excel, press, opened):
    joints = [[f"J{at}", *LAP[1:], factor] for at, factor in enumerate((1, 3, "=1/0"))]
    type_in(excel, [[*HEADERS, "load_factor"], joints[0], [], *joints[1:]])
    excel.evaluate('Range("C4").Select')
    press("Check table")
    verdicts = [row_of(opened[0], mark) & {"PASS", "FAIL", "ERROR"} for mark in ("J0", "J1", "J2")]
    assert verdicts == [{"PASS"}, {"FAIL"}, {"ERROR"}]
    assert "1 passed, 1 failed, 1 in error" in "".join(excel.said)
    assert "Loads: as typed" in excel.said[-1]


def test_design_table_reads_a_selected_block_alone_and_says_so(excel, press, opened):
    blank_sizes = [*LAP[1:7], None, None, "shop"]
    type_in(excel, [HEADERS, ["inside", *blank_sizes], ["outside", *blank_sizes]])
    excel.evaluate('Range("B3:K4").Select')
    press("Design table")
    assert ("PASS" in row_of(opened[0], "inside"), row_of(opened[0], "outside")) == (True, set())
    assert "Only the selected block" in excel.said[-1]


def test_report_saves_a_pdf_under_the_chosen_forces(excel, press, monkeypatch, tmp_path):
    forces, report, shown = tmp_path / "बल.csv", tmp_path / "job.pdf", []
    forces.write_text("id,case,load\nT1,ULS1,100\nT1,ULS2,900\n")
    choose(monkeypatch, VBAArray([(1, 1)], items=[str(forces)]))
    give(monkeypatch, Application, "GetSaveAsFilename", lambda *_: str(report), ("InitialFilename", "FileFilter"))
    give(monkeypatch, Workbook, "FollowHyperlink", lambda _, path: shown.append(path), ("Address",))
    type_in(excel, [HEADERS[:2] + HEADERS[3:], LAP[:2] + LAP[3:]])
    press("Forces file")
    press("Report")
    assert (report.read_bytes()[:4], shown) == (b"%PDF", [str(report)])
    assert all(words in "".join(excel.said[1:]) for words in ("1 failed", "Loads: from बल.csv.", f"Saved {report}"))


def test_the_forces_and_the_toggle_hold_until_they_are_changed(excel, press, recorder, monkeypatch):
    choose(monkeypatch, VBAArray([(1, 2)], items=["a.xlsx", "b.xlsx"]))
    press("Forces file")
    choose(monkeypatch, False)
    press("Forces file")
    press("Combine cases", True)
    press("Standard details")
    press("Typed loads")
    press("Combine cases", False)
    press("Standard details")
    assert [each[3:] for each in recorder.presses] == [["a.xlsx\nb.xlsx", True], ["", False]]


@pytest.mark.parametrize("label", ["Schedule from model", "Drawings", "Save as standalone"])
@pytest.mark.parametrize("chosen", ["chosen", False])
def test_a_chosen_path_reaches_python_and_a_cancelled_dialog_runs_nothing(
    excel, press, recorder, monkeypatch, label, chosen
):
    choose(monkeypatch, chosen)
    give(monkeypatch, Application, "GetSaveAsFilename", lambda *_: chosen, ("InitialFilename", "FileFilter"))
    give(monkeypatch, Application, "FileDialog", lambda *_: FolderDialog(chosen), ("Type",))
    press(label)
    assert ([chosen in each[1:3] for each in recorder.presses], excel.said) == ([True] if chosen else [], [])


def test_schedule_from_model_asks_what_the_model_leaves_open(excel, press, opened, monkeypatch, tmp_path):
    sections = "1 TABLE ST ISHB300\n2 TABLE ST W8X18"
    model = std("1 0 0 0; 2 0 4 0; 3 6 4 0", "1 1 2; 2 2 3", sections, "SUPPORTS\n1 FIXED")
    (tmp_path / "m.std").write_text(model)
    choose(monkeypatch, str(tmp_path / "m.std"))
    excel.answer_dialogs("M30", " site ", "", "ISMB 200")
    press("Schedule from model")
    assert [words.split(",")[0] for words in excel.said[:4]] == ["concrete", "fabrication", "layout", "W8X18"]
    assert {"M30", "site"} <= row_of(opened[0], "C1-start")
    assert {"ISMB 200", "site", "layout"} <= row_of(opened[0], "B2-start")


@pytest.mark.parametrize(("answer", "presses"), [(YES, 1), (NO, 0)])
def test_a_file_is_replaced_only_by_consent(excel, press, recorder, monkeypatch, tmp_path, answer, presses):
    (tmp_path / "job.pdf").touch()
    parameters = ("InitialFilename", "FileFilter")
    give(monkeypatch, Application, "GetSaveAsFilename", lambda *_: str(tmp_path / "job.pdf"), parameters)
    excel.answer_dialogs(answer)
    press("Report")
    assert (len(recorder.presses), excel.said[0][:7]) == (presses, "Replace")


def test_a_workbook_of_a_format_that_python_cannot_read_is_sent_as_values(excel, press, recorder, monkeypatch):
    give(monkeypatch, Workbook, "FileFormat", lambda _: 50)
    type_in(excel, [HEADERS, LAP])
    press("Check table")
    assert recorder.presses[0][1][:2] == (HEADERS, LAP)


def test_a_long_message_is_shown_whole(excel, press, recorder):
    recorder.message = "\n".join(f"FAIL joint {number}: {'word ' * 40}" for number in range(12)) + "x" * 2000
    press("New schedule")
    assert "".join(text.removesuffix("\n(continued)") for text in excel.said) == recorder.message


def test_keep_designed_sizes_fills_the_blank_inputs_of_the_open_sheet_from_one_design(excel, press):
    sizes = {
        "rows": (None, '=IF(A1="",3,"")'),
        "pitch": (None, '=IF(A1="",60,75)'),  # It would change once the first is typed.
        "bolt_grade": (None, '="8.8"'),
        "thickness": (12.0, "=10"),
        "gauge": (None, '=""'),
        "weld_size": (None, "=1/0"),
    }
    for row, (name, (typed, designed)) in enumerate(sizes.items(), 1):
        excel.sheet().set_value(f"B{row}", designed)
        if typed:
            excel.sheet().set_value(f"A{row}", typed)
        excel.add_named_range(name, f"=Sheet1!$A${row}")
        excel.add_named_range(f"{name}_designed", f"=Sheet1!$B${row}")
    excel.add_named_range("orphan_designed", "=Sheet1!$B$1")
    excel.add_module("""Sub Prepare()
        Dim defined, row
        Sheets(1).Copy , Sheets(1)
        For Each defined In Array("rows", "pitch", "bolt_grade", "thickness", "gauge", "weld_size")
            row = row + 1
            ActiveSheet.Names.Add defined, "='Sheet1 (2)'!$A$" & row
            ActiveSheet.Names.Add defined & "_designed", "='Sheet1 (2)'!$B$" & row
        Next defined
    End Sub""")
    excel.run("Prepare")

    def inputs(sheet):
        return [excel.evaluate(f'Sheets({sheet}).Range("A{row}").Value') for row in range(1, 7)]

    before, after = [None, None, None, 12, None, None], [3, 60, "8.8", 12, None, None]
    press("Keep designed sizes")
    assert (inputs(1), inputs(2)) == (before, after)
    excel.evaluate("Sheets(1).Activate")
    press("Keep designed sizes")
    press("Keep designed sizes")
    assert inputs(1) == after
    assert excel.said[:2] == ["Designed sizes kept as inputs: 3."] * 2
    assert "no designed size" in excel.said[2]


def test_an_addin_of_the_first_release_still_finds_its_two_calls(xlwings_server):
    results = Path(
        xlwings_server.call_udf(ACTIONS, "check_table", [cells(HEADERS, [*LAP[:2], "200", *map(str, LAP[3:])])])
    )
    assert "PASS" in row_of(openpyxl.load_workbook(results), "T1")
    results.unlink()
    results.parent.rmdir()
    refusal = xlwings_server.call_udf(ACTIONS, "new_sheet", ["riveted_lap"])
    assert (refusal[0], "is not a joint type" in refusal) == (ERROR_MARK, True)
