"""What a run writes, and that it loses nothing."""

import datetime
import errno
import io
import json
import multiprocessing
import subprocess
import sys

import openpyxl
import pytest
from support.tables import HEADER, WELD_STRENGTH, check, csv_records, examples, lap, save, sheet_records

from steelconn_xl import STANDARD, __version__, files
from steelconn_xl.commands import _tables
from steelconn_xl.tables.checking import check_row
from steelconn_xl.tables.examples import write_examples
from steelconn_xl.tables.run import Job, run
from steelconn_xl.tables.schedule import read_schedule
from steelconn_xl.tables.summary import Summary
from steelconn_xl.tables.writing import sheet_rows, workbook

MIXED = [
    [*HEADER, "Notes"],
    [*lap("light", 50), "mine"],
    lap("bad", "x"),
    lap("over", 300),
    lap("near", 230),
    lap("far over", 500, thickness=40, support_thickness=40, weld_size=10, width=150),
    lap("small weld", 50, weld_size=3),
]


@pytest.fixture
def mixed(tmp_path):
    return save(tmp_path / "mixed.xlsx", MIXED)


@pytest.mark.parametrize(("loads", "status"), [([200], 0), ([200, 300], 1), ([300, "x", 200], 2)])
def test_exit_status(tmp_path, loads, status):
    ran = check(save(tmp_path / "a.csv", [HEADER, *(lap(n, load) for n, load in enumerate(loads))]))
    assert (ran.status, len(ran.rows)) == (status, len(loads))


def test_json_alone_is_printed_unrounded(mixed):
    done = subprocess.run([sys.executable, "-m", "steelconn_xl", "check", mixed, "-o", "-"], capture_output=True)
    light, bad, *_ = json.loads(done.stdout)
    assert list(light)[:7] == ["id", "type", "status", "utilisation", "governing", "clause", "notes"]
    assert light["utilisation"] == pytest.approx(50 / WELD_STRENGTH, rel=1e-12)
    assert light["checked_with"] == f"steelconn-xl {__version__}, {STANDARD}"
    assert (bad["status"], bad["utilisation"]) == ("ERROR", None)
    assert b"6 joints: 2 passed, 3 failed, 1 in error" in done.stderr


def test_the_workbook_opens_on_a_summary_that_adds_up(mixed):
    assert check(mixed, output=None).status == 2
    book = openpyxl.load_workbook(mixed.with_name("mixed_results.xlsx"))
    assert book.active.title == "Summary"
    rows = list(book.active.values)
    first = {row[0]: row for row in rows}
    assert [first[label][1] for label in ("Rows read", "Passed", "Failed", "In error")] == [6, 2, 3, 1]
    assert (first["Weld strength"][2], first["Weld size, minimum"][2]) == (2, 1)
    assert [first[band][1] for band in ("0.2–0.3", "0.9–1.0", "1.0–1.1", "over 1.2")] == [1, 1, 0, 2]
    listed = [row[0] for row in rows if row[1] == "welded_lap"]
    assert listed == ["far over", "over", "small weld", "bad", "near", "light"]
    assert len(book.active._charts) == 1
    assert __version__ in rows[1][0]


def test_the_workbook_keeps_the_rows_and_colours_the_verdicts(mixed, tmp_path):
    check(mixed, output=tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["Joints"]
    assert [[*row[:2], *row[7:15]] for row in sheet.values] == [row[:10] for row in MIXED]
    assert sheet.auto_filter.ref == sheet.dimensions
    colours = {cell.value: cell.fill.fgColor.rgb for cell in sheet["C"][1:]}
    assert colours == {"PASS": "FFC6EFCE", "FAIL": "FFFFC7CE", "ERROR": "FFFFEB9C"}
    assert sheet["D2"].number_format == "0.000"


@pytest.mark.parametrize(
    ("suffix", "records"), [(".xlsx", lambda p: sheet_records(p, "Joints")), (".csv", csv_records)]
)
def test_results_are_checked_again_without_doubling_their_columns(mixed, tmp_path, suffix, records):
    once, twice = tmp_path / f"once{suffix}", tmp_path / f"twice{suffix}"
    check(mixed, "--all-checks", output=once)
    if suffix == ".xlsx":
        book = openpyxl.load_workbook(once)
        book["Joints"]["H3"] = 100
        book.save(once)
    else:
        once.write_bytes(once.read_bytes().replace(b",x,", b",100,"))
    ran = check(once, output=twice)
    assert "not used" not in ran.out.replace('not used: "Notes (input)"', "")
    assert list(records(twice)[0]) == list(records(once)[0])
    assert [row["status"] for row in records(twice)] == ["PASS", "PASS", "FAIL", "PASS", "FAIL", "FAIL"]
    assert (records(twice)[0]["Notes (input)"], records(twice)[1]["notes"] or "") == ("mine", "")


def test_sheets_with_different_columns_share_one_csv(tmp_path):
    sheets = {"Welded": [["Mark", *HEADER[1:]], lap()], "Bolted": examples(("B", "bolted_lap", {}))}
    source = save(tmp_path / "a.xlsx", sheets)
    check(source, output=tmp_path / "out.csv")
    again = check(tmp_path / "out.csv")
    assert (again.column("id"), again.column("utilisation")) == (["A", "B"], check(source).column("utilisation"))


def test_every_check_on_request(mixed, tmp_path):
    for name in ("out.xlsx", "out.csv"):
        check(mixed, "--all-checks", output=tmp_path / name)
    in_json = [{"id": row["id"], **each} for row in check(mixed, "--all-checks").rows for each in row["checks"]]
    for rows in (sheet_records(tmp_path / "out.xlsx", "Checks"), csv_records(tmp_path / "out.checks.csv"), in_json):
        weld = next(row for row in rows if (row["id"], row["check"]) == ("over", "Weld strength"))
        assert (float(weld["demand"]), float(weld["capacity"])) == (300, pytest.approx(WELD_STRENGTH))
        assert weld["status"] == "FAIL" and not weld["basis"]
        assert [row["status"] for row in rows if row["id"] == "bad"] == ["ERROR"]


TEXTS = ["=1+1", "+91", "-x", "@SUM(A1)", "{=A1}", "007", "1-1", "<b>&amp;", "_x0041_", 'a "b", c', "जोड़"]


def test_text_stays_text(tmp_path):
    source = save(tmp_path / "a.csv", [[*HEADER, "=cmd"], *([*lap(text, -50), text] for text in TEXTS)])
    check(source, "--all-checks", output=tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert book["Results"]["H2"].value == -50
    check(tmp_path / "out.xlsx", output=tmp_path / "out.csv")
    rows = csv_records(tmp_path / "out.csv")
    assert [row["id"] for row in rows] == [row["'=cmd"] for row in rows] == [f"'{t}" for t in TEXTS[:4]] + TEXTS[4:]
    assert rows[0]["load"] == "-50"
    assert check(tmp_path / "out.csv").column("id") == TEXTS


def test_dates_and_control_characters_are_kept(tmp_path):
    day = datetime.datetime(2024, 3, 9)
    check(save(tmp_path / "a.xlsx", [[*HEADER, "Issued"], [*lap(), day]]), output=tmp_path / "out.xlsx")
    assert sheet_records(tmp_path / "out.xlsx", "Joints")[0]["Issued"] == day
    ran = check(save(tmp_path / "a.csv", [HEADER, lap("A\x1b[2J", 900)]), output=tmp_path / "out.xlsx")
    assert "\x1b" not in ran.out
    assert [row["status"] for row in sheet_records(tmp_path / "out.xlsx", "Results")] == ["FAIL"]


def test_results_too_long_for_a_sheet_go_on_to_the_next(mixed, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_ON_A_SHEET", 4)
    check(mixed, output=tmp_path / "out.xlsx")
    pages = [sheet_records(tmp_path / "out.xlsx", name) for name in ("Joints", "Joints (2)")]
    assert [[row["id"] for row in page] for page in pages] == [
        [row[0] for row in part] for part in (MIXED[1:5], MIXED[5:])
    ]


def test_an_input_is_never_overwritten(mixed, tmp_path):
    before = mixed.read_bytes()
    (tmp_path / "link.xlsx").hardlink_to(mixed)
    for output in (mixed, tmp_path / "link.xlsx"):
        assert "never overwritten" in check(mixed, output=output).err
    assert "must end in" in check(mixed, output=tmp_path / "out.pdf").err
    assert mixed.read_bytes() == before


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".json"])
@pytest.mark.parametrize(
    ("owner", "name", "fault", "words"),
    [
        (Summary, "add", KeyboardInterrupt(), "interrupted"),
        (files.os, "fsync", OSError(errno.ENOSPC, "full"), "the disk is full"),
        (files.os, "replace", PermissionError(errno.EACCES, "locked"), "such as Excel"),
    ],
)
def test_a_run_that_is_stopped_leaves_the_earlier_file(mixed, tmp_path, monkeypatch, suffix, owner, name, fault, words):
    def fail(*_):
        raise fault

    output = tmp_path / f"out{suffix}"
    output.write_text("earlier")
    monkeypatch.setattr(owner, name, fail)
    ran = check(mixed, output=output)
    assert (ran.status, output.read_text()) == (2, "earlier")
    assert words in ran.err
    assert set(tmp_path.iterdir()) == {mixed, output}


def test_several_processes_give_the_same_results_in_the_same_order(tmp_path, monkeypatch):
    monkeypatch.setattr("steelconn_xl.tables.run._BATCH", 1000)
    source = save(tmp_path / "a.csv", [HEADER, *(lap(n % 2400, n / 10) for n in range(2500))])
    alone, shared = check(source, "--processes", 1), check(source, "--processes", 2)
    assert shared == alone
    assert alone.column("status").count("FAIL") == 2499 - int(10 * WELD_STRENGTH)
    assert "on more than one row" in alone.err


def test_processes_that_start_before_a_large_file_is_read_do_its_work_or_are_let_go(mixed, tmp_path, monkeypatch):
    alone = check(mixed)
    monkeypatch.setattr("steelconn_xl.tables.run._BYTES_WORTH_SHARING", 1)
    assert check(mixed, "--processes", 2) == alone
    refused = check(save(tmp_path / "empty.csv", [HEADER]), "--processes", 2)
    assert (refused.status, multiprocessing.active_children()) == (2, [])


@pytest.mark.parametrize("most_shared", [2, 100])
def test_each_row_of_a_workbook_has_its_own_defaults(tmp_path, monkeypatch, most_shared):
    monkeypatch.setattr(sheet_rows, "_MOST_SHARED", most_shared)
    rows = [[*HEADER, "load_factor", "support_width"], [*lap("A"), 1.5], lap("B"), lap("C", "x"), [*lap("D"), 1, 150]]
    source, output = save(tmp_path / "a.csv", [*rows, lap("E")]), tmp_path / "results.xlsx"
    check(source, output=output)
    defaults = [record["defaults"] or "" for record in sheet_records(output, "Results")]
    assert defaults == check(source).column("defaults")
    assert ["load_factor = 1" in text for text in defaults] == [False, True, False, False, True]


def test_many_failures_do_not_hide_an_error(tmp_path):
    ran = check(save(tmp_path / "a.csv", [HEADER, *(lap(n, 300 + n) for n in range(250)), lap("bad", "x")]))
    assert "FAIL 249:" in ran.err
    assert "ERROR bad:" in ran.err


def test_the_progress_bar_shows_only_on_a_terminal_and_after_a_second(monkeypatch):
    terminal, pipe, now = io.StringIO(), io.StringIO(), [0]
    terminal.isatty = lambda: True
    monkeypatch.setattr(_tables.time, "monotonic", lambda: now[0])
    bars = [_tables.ProgressBar(stream) for stream in (terminal, pipe)]
    for now[0], done in ((0.5, 1000), (1.5, 2000)):
        for bar in bars:
            bar(done, 4000)
    assert (terminal.getvalue(), pipe.getvalue()) == (f"\r[{'#' * 15:30}] 2,000 of 4,000 rows", "")


def test_a_judge_can_fill_in_cells_in_the_units_of_their_columns(tmp_path):
    header = [name.replace("width", "width (cm)") for name in HEADER[:-1]]
    schedule = read_schedule([save(tmp_path / "a.csv", [header, lap(width=None)[:-1]])])
    schedule = schedule.with_inputs(lambda joint: ["width", "fabrication"])
    job = Job(schedule, judge=lambda row, forces: check_row(row.filled({"width": 100.0, "fabrication": "shop"})))
    assert run(job, tmp_path / "out.xlsx").statuses == {"PASS": 1}
    assert check(tmp_path / "out.xlsx").only["utilisation"] == pytest.approx(200 / WELD_STRENGTH)


def test_the_examples_all_pass_and_are_the_same_each_time(tmp_path):
    first, second = write_examples(tmp_path / "a"), write_examples(tmp_path / "b")
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]
    book, text = (check(path) for path in first[:2])
    assert (book.status, text.status) == (0, 0)
    assert book.column("utilisation") == text.column("utilisation")
    assert "not used" not in book.err + book.out + text.err + text.out


def test_a_row_is_as_tall_as_its_notes(tmp_path):
    check(save(tmp_path / "joints.csv", [HEADER, lap("A"), lap("B", 900)]), output=tmp_path / "results.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "results.xlsx")["Results"]
    assert sheet.row_dimensions[2].height is None
    assert sheet.row_dimensions[3].height >= 15 * len(sheet["G3"].value) / 56 > 30
