"""The functions in a real LibreOffice, on throwaway profiles."""

import io
import os
import re
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
import xlsxwriter
from openpyxl.utils.cell import coordinate_to_tuple
from python_calamine import CalamineWorkbook
from support.host_cases import CASES, expected, workbook_of
from support.templates import opened, stored

from steelconn_xl.cli import main
from steelconn_xl.formulas.headless.package import Package
from steelconn_xl.formulas.headless.sheet_xml import SheetXml
from steelconn_xl.formulas.recalc import recalculate
from steelconn_xl.functions._catalogue import CATALOGUE
from steelconn_xl.hosts.libreoffice.installation import INDEX, MODULE, SETTINGS, find_soffice, headless
from steelconn_xl.hosts.libreoffice.menu import menu
from steelconn_xl.joints import find_joint, joint_names

pytestmark = [
    pytest.mark.skipif(not find_soffice() and not os.environ.get("CI"), reason="LibreOffice is not installed"),
]
WORKBOOKS = Path(__file__).parents[2] / "workbooks"
SAMPLED = ("bolted_butt", "fin_plate", "semi_rigid", "truss_node")
OUR_CALL = re.compile(rf"\b(?:{'|'.join(CATALOGUE)})\(", re.I)
ALWAYS_RECALCULATE = (
    '<item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
    '<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>'
)
REPAIR = """Sub Main
Dim options(0) As New com.sun.star.beans.PropertyValue
book = StarDesktop.loadComponentFromURL("{}", "_blank", 0, Array())
SteelconnRepair(book)
options(0).Name = "FilterName"
options(0).Value = "Calc MS Excel 2007 XML"
book.storeToURL("{}", options())
book.close(True)
StarDesktop.terminate()"""
# It goes in our module, to reach the procedures behind the dialogs.
MENU = """Sub Trial
Dim book, said, documents, shown, saved
On Error GoTo failed
Set book = StarDesktop.loadComponentFromURL("{folder}/book.xlsx", "_blank", 0, Array())
said = SteelconnKeptSizes(book, book.Sheets(1))
SteelconnForces = ConvertFromURL("{folder}/forces.csv")
said = said + "|" + SteelconnPress(book, "report", "joints", "pdf", "", ConvertFromURL("{folder}/job.pdf"))
SteelconnForces = ""
book.CurrentController.select book.Sheets(0).getCellRangeByName("A1:Z2")
said = said + "|" + SteelconnPress(book, "designed", "joints", "xlsx", "", "")
said = said + SteelconnAnswersTo(SteelconnMenuCall("questions", Array("no such model.std")))
said = said + "|" + SteelconnMenuCall("hint", Array("FILLET_THROAT"))
book.Sheets(1).getCellRangeByName("D1").String = said
Set documents = StarDesktop.Components.createEnumeration()
Do While documents.hasMoreElements()
    Set shown = documents.nextElement()
    saved = IIf(shown.hasLocation(), "{folder}/kept.xlsx", "{folder}/new.xlsx")
    shown.storeToURL saved, SteelconnOption("FilterName", "Calc MS Excel 2007 XML")
    shown.setModified(False)
Loop
failed:
Open "{folder}/error.txt" For Output As #1
Print #1, Err.Number, Erl, Err.Description
Close #1
book.setModified(False)
StarDesktop.terminate()
End Sub
</script:module>"""
OWN_MACRO = "Function DOUBLED(x)\nDOUBLED = 2 * x\nEnd Function\nSub Main"


def run(command, profile):
    return main([command, "--libreoffice", "--to", str(profile)])


def change(path, old, new, count=-1):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, count))


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    profile = tmp_path_factory.mktemp("a profile")
    assert run("install", profile) == 0
    change(profile / SETTINGS, "<item ", f"{ALWAYS_RECALCULATE}<item ", 1)
    change(profile / MODULE.with_name("Module1.xba"), "Sub Main", OWN_MACRO)
    return profile


@pytest.fixture
def profile(installed, tmp_path):
    return shutil.copytree(installed, tmp_path / "profile")


def run_calc(profile, *arguments):
    command = [*headless(find_soffice(), profile), *arguments]
    with subprocess.Popen(command, cwd=profile.parent, start_new_session=True) as calc:
        try:
            calc.wait(300)
        except subprocess.TimeoutExpired:
            os.killpg(calc.pid, signal.SIGKILL)
            raise


def saved_by_calc(profile, books):
    """Each workbook, opened, recalculated and saved, in one start."""
    folder = profile.parent
    for name, xlsx in books.items():
        (folder / f"{name}.xlsx").write_bytes(xlsx)
    run_calc(profile, "--convert-to", "xlsx", "--outdir", "saved", *(f"{name}.xlsx" for name in books))
    return {name: (folder / "saved" / f"{name}.xlsx").read_bytes() for name in books}


def column(xlsx):
    return [cell.value for cell in stored(xlsx).active["A"] if cell.value is not None]


def test_formulas_give_what_they_do_in_excel(profile):
    twins = ["=BOLT_SHEAR(24,4.6,,1)", "=BOLT_SHEAR(24,4.6,0,1)", "=ERROR_REASON(A1)"]
    books = {"cases": workbook_of(CASES), "twins": workbook_of(twins, {}), "own": workbook_of(["=DOUBLED(4)"], {})}
    books["table"] = workbook_of(["=INDEX(FILLET_THROAT(H1:H2),2)", "=ERROR_REASON(A1)"], {"H1": -1, "H2": -2})
    saved = saved_by_calc(profile, books)
    assert column(saved["table"])[1] == "s = -1: must be greater than 0; or s = -2: must be greater than 0"
    assert dict(zip(CASES, column(saved["cases"]), strict=True)) == {formula: expected(formula) for formula in CASES}
    assert opened(saved["cases"]).active["A2"].value == list(CASES)[1]
    *ambiguous, reason = column(saved["twins"])
    assert (ambiguous, 'write ""' in reason) == (["#VALUE!"] * 2, True)
    assert column(saved["own"]) == [8]


def with_cell(xlsx, sheet_name, address, value):
    """One cell changed, and every stored result left as it was: stale, unless the host recalculates."""
    package = Package(xlsx)
    (part,) = (sheet.part for sheet in package.sheets() if sheet.name == sheet_name)
    sheet, position = SheetXml(package.text(part)), coordinate_to_tuple(address)
    (sheet.store if sheet.cells[position].formula else sheet.freeze)(position, value)
    package.write(part, sheet.xml())
    return package.to_bytes()


def place_of(xlsx, name):
    package = Package(xlsx)
    return re.sub("[$']", "", package.defined_names(package.sheets()[0])[name.upper()]).split("!")


def values(xlsx):
    book = CalamineWorkbook.from_filelike(io.BytesIO(xlsx))
    rows = (
        (name, *row) for name in book.sheet_names for row in enumerate(book.get_sheet_by_name(name).to_python(False))
    )
    return {(name, down, across): cell for name, down, row in rows for across, cell in enumerate(row) if cell != ""}


def our_formulas(xlsx):
    """Parsing every cell of every sheet would take longer than LibreOffice does."""
    package = Package(xlsx)
    return {
        (sheet.name, address): unescape(formula).replace(" ", "").replace("'", "")
        for sheet in package.sheets()
        for address, formula in re.findall(r'<c r="(\w+)"[^>]*><f[^>]*>([^<]+)</f>', package.text(sheet.part))
        if OUR_CALL.search(formula)
    }


def test_shipped_workbooks_recalculate_as_python_does_and_keep_their_formulas(profile):
    """Each takes two seconds, so all are tried only where EVERY_WORKBOOK is set."""
    books, factor = {path.stem: path.read_bytes() for path in WORKBOOKS.glob("*.xlsx")}, 1.25
    joints = {name: find_joint(name) for name in (joint_names() if os.environ.get("EVERY_WORKBOOK") else SAMPLED)}
    for name in joints:
        books[name] = with_cell(books[name], *place_of(books[name], "load_factor"), factor)
    books = {name: books[name] for name in (*joints, "functions")}
    books["functions"] = with_cell(books["functions"], *next(iter(our_formulas(books["functions"]))), 999.0)

    with ThreadPoolExecutor() as beside:
        by_calc = beside.submit(saved_by_calc, profile, books)
        by_python = {name: values(recalculate(xlsx)) for name, xlsx in books.items()}
    for name, saved in by_calc.result().items():
        shown = values(saved)
        assert shown != pytest.approx(values(books[name])), name
        assert shown.keys() == by_python[name].keys(), name
        assert shown == pytest.approx(by_python[name]), name
        assert our_formulas(saved) == our_formulas(books[name]) != {}, name
        if joint := joints.get(name):
            result = joint.check(joint.example | {"load_factor": factor})
            assert result.status in shown.values()
            assert result.utilisation is None or pytest.approx(result.utilisation) in list(shown.values())


def test_a_workbook_saved_by_excel_is_repaired_by_a_macro(profile):
    sent, repaired, stream = profile.parent / "sent.xlsx", profile.parent / "repaired.xlsx", io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "=[1]!FILLET_THROAT(10)+[1]!FILLET_THROAT(20)")
        sheet.write_array_formula("A2:A3", "=[1]!FILLET_MIN_SIZE(C1:C2)")
        sheet.write_column("C1", [8, 12])
        sheet.protect()
    sent.write_bytes(stream.getvalue())
    change(profile / MODULE.with_name("Module1.xba"), "Sub Main", REPAIR.format(sent.as_uri(), repaired.as_uri()))
    run_calc(profile, "macro:///Standard.Module1.Main")
    assert column(repaired.read_bytes()) == [21, 3, 5]
    assert opened(repaired.read_bytes()).active.protection.sheet


def test_the_menus_macros_keep_sizes_report_and_design(profile):
    folder = profile.parent
    sizes = {"rows": (None, '=IF(A1="",3,"")'), "pitch": (None, '=IF(A1="",60,75)'), "grade": (None, '="8.8"')}
    sizes |= {"thickness": (12, "=10"), "gauge": (None, '=""'), "weld_size": (None, "=1/0")}
    with xlsxwriter.Workbook(folder / "book.xlsx") as book:
        joints, sheet = book.add_worksheet("Joints"), book.add_worksheet("Sizes")
        for row, cells in enumerate(CATALOGUE["CHECK_TABLE"].example[0]):
            joints.write_row(row, 0, cells)
        for row, (name, cells) in enumerate(sizes.items(), 1):
            sheet.write_row(f"A{row}", cells)
            book.define_name(name, f"=Sizes!$A${row}")
            book.define_name(f"{name}_designed", f"=Sizes!$B${row}")
    (folder / "forces.csv").write_text("id,case,load\nT1,ULS,900\nT2,ULS,100\n")
    change(profile / MODULE, "</script:module>", MENU.format(folder=folder.as_uri()))
    run_calc(profile, "macro:///Standard.steelconn.Trial")

    assert (folder / "error.txt").read_text().split()[0] == "0"
    sheet = stored((folder / "kept.xlsx").read_bytes())["Sizes"]
    kept, reported, designed, hint = sheet["D1"].value.split("|")
    assert ([cell.value for cell in sheet["A"]], kept[-2:]) == ([3, 60, "8.8", 12, None, None], "3.")
    assert (folder / "job.pdf").read_bytes().startswith(b"%PDF")
    assert ("1 passed, 1 failed" in reported, "Loads: from forces.csv." in reported) == (True, True)
    assert ("1 joint: 1 passed" in designed, "Only the selected block" in designed) == (True, True)
    assert {"T1", "T2", "PASS"} & set(values((folder / "new.xlsx").read_bytes()).values()) == {"T1", "PASS"}
    assert hint.startswith("FILLET_THROAT(s, [angle])")

    # LibreOffice has now written the settings again in its own way.
    assert (profile / SETTINGS).read_text().count("SteelconnChooseForces") == 1
    assert run("uninstall", profile) == 0
    assert "Standard.steelconn" not in (profile / SETTINGS).read_text()


def test_each_entry_of_the_menu_has_its_macro_and_each_button_of_the_ribbon_its_entry(installed, addin):
    def leaves(entry):
        return [leaf for each in entry.entries for leaf in leaves(each)] if entry.entries else [entry]

    entries, basic = [entry for entry in leaves(menu()) if entry.title], (installed / MODULE).read_text()
    assert all(f"\nSub {re.search(r'steelconn[.]([A-Za-z]+)', entry.url)[1]}(" in basic for entry in entries)
    ribbon = ElementTree.fromstring(Package(addin.read_bytes()).text("customUI/customUI.xml"))
    labels = {control.get("label").replace("&&", "&") for control in ribbon.findall(".//*[@onAction]")}
    titles = {entry.title.removesuffix("…").removesuffix(", on or off") for entry in entries}
    assert titles == labels | CATALOGUE.keys()


def test_a_python_that_has_gone_gives_errors_and_doctor_says_so(profile, capsys):
    assert run("doctor", profile) == 0
    assert "LibreOffice gives a known answer" in capsys.readouterr().out
    change(profile / MODULE, Path(sys.executable).as_uri(), (profile / "gone").as_uri())
    saved = saved_by_calc(profile, {"book": workbook_of(["=FILLET_THROAT(6)>0", "=ERROR_REASON(A1)"], {})})
    assert column(saved["book"]) == ["#VALUE!", "Python did not answer. Run: steelconn doctor --libreoffice"]
    assert run("doctor", profile) == 2
    assert "another Python" in capsys.readouterr().out


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_install_can_be_repeated_and_uninstall_leaves_the_profile_as_it_was(profile):
    with_ours = files_in(profile)
    assert run("uninstall", profile) == 0
    without = files_in(profile)
    assert {path for path in with_ours if with_ours[path] != without.get(path)} == {INDEX, MODULE, SETTINGS}
    assert b"steelconn" not in without[INDEX] + without[SETTINGS]
    assert b"OOXMLRecalcMode" in without[SETTINGS]
    assert run("install", profile) == run("install", profile) == 0
    again = files_in(profile)
    assert sorted(again.pop(SETTINGS).split(b"<item ")) == sorted(with_ours.pop(SETTINGS).split(b"<item "))
    assert again == with_ours


def test_a_macro_of_the_users_is_never_shadowed_or_replaced(profile, capsys):
    change(profile / MODULE.with_name("Module1.xba"), "DOUBLED", "Section")
    assert run("install", profile) == 2
    assert "Module1 has its own SECTION" in capsys.readouterr().err
    (profile / MODULE).write_text("mine")
    assert run("install", profile) == run("uninstall", profile) == 2
    assert (profile / MODULE).read_text() == "mine"
