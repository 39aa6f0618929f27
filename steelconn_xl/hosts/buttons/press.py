"""Runs a button's command, and gives the host something to open and something to say.

The command has a process of its own, so that the one which answers the cells keeps neither its memory nor its settings.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...files import atomic_path
from ...inputs.cells import CellError, is_range
from ...inputs.wording import listed
from .actions import Action, Loads, command_line, find_action
from .answers import options_for, questions_in

_PACKAGE_HOME = Path(__file__).resolve().parents[3]
_SELECTION_HINT = "Only the selected block was read. Select one cell to read the whole workbook."
_LONGEST_STEM = 60

# The folders that hold a host's copy of a workbook, by the copy's path. Nothing else that a host names is ever deleted.
_copies: dict[str, tempfile.TemporaryDirectory[str]] = {}


class Outcome(NamedTuple):
    """`result` is empty if nothing was written. A workbook is alone in a temporary folder, which the host deletes."""

    result: str
    message: str


def place_for_copy(workbook_name: str, suffix: str) -> str:
    """Where a host may save the open workbook as it stands. Results name their source, so it keeps its name."""
    folder = tempfile.TemporaryDirectory(prefix="steelconn-", ignore_cleanup_errors=True)
    stem = re.sub(r"(?i)\.(xl\w+|ods|csv)$", "", workbook_name)
    stem = re.sub(r'[\\/:*?"<>|\[\]]', "_", stem)[:_LONGEST_STEM].strip() or "workbook"
    path = str(Path(folder.name, stem + suffix))
    _copies[path] = folder
    return path


def questions(model: str) -> str:
    """What a host should ask before it presses Schedule from model."""
    return questions_in(run_command(["schedule", model, "--questions"]))


def press(name: str, source: Any = None, target: str = "", forces: str = "", combine: bool = False) -> Outcome:
    """`source` is a path or rows of cells, and `forces` has a path a line.

    `target` is the file or folder chosen or, for a model, the answers to its `questions`.
    """
    action, loads = find_action(name), Loads([Path(line) for line in forces.splitlines()], combine)
    if action.reads == "model":
        action, target = action._replace(command=(*action.command, *options_for(target))), ""
    is_block = is_range(source)
    path = place_for_copy("selection", ".xlsx") if is_block else source
    folder = Path(tempfile.mkdtemp(prefix="steelconn-"))
    try:
        if is_block:
            _write_table(Path(path), source)
        outcome = _run(action, Path(path) if path else None, loads, folder, Path(target))
    except (InputError, OSError) as error:
        outcome = Outcome("", str(error))
    finally:
        if path in _copies:
            _copies.pop(path).cleanup()
    if Path(outcome.result).parent != folder:
        shutil.rmtree(folder, ignore_errors=True)
    return outcome._replace(message=f"{outcome.message}\n{_SELECTION_HINT}") if is_block else outcome


def _run(action: Action, source: Path | None, loads: Loads, folder: Path, target: Path) -> Outcome:
    output = folder / ("sheets" if action.writes == "folder" else f"{action.name}.{action.writes}")
    printed = run_command(command_line(action, source, loads, output))
    lines = [line.removeprefix("steelconn: ") for line in printed.splitlines() if not line.startswith("Wrote ")]
    if source and str(source) in _copies:
        lines = [line.replace(str(source), source.name) for line in lines]
    if action.reads == "joints":
        lines.append(_loads_used(loads))
    if not (written := sorted(output.iterdir()) if output.is_dir() else [output] * output.exists()):
        return Outcome("", "\n".join(lines) or "Nothing was written. Run: steelconn doctor")
    if action.writes == "xlsx":
        return Outcome(str(output), "\n".join(lines))
    saved = [_saved(path, _place(action, path, target)) for path in written]
    summary = f"Saved {saved[0]}" if len(saved) == 1 else f"Saved {len(saved):,} workbooks in {target}"
    return Outcome(str(saved[0]), "\n".join([*lines, summary]))


def run_command(arguments: list[str]) -> str:
    """All that `steelconn` prints. It is this copy of the package, whatever the host's environment and folder hold."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    done = subprocess.run(
        [sys.executable, "-P", "-m", "steelconn_xl", *arguments],
        env=environment | {"PYTHONPATH": str(_PACKAGE_HOME)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    return done.stdout


def _loads_used(loads: Loads) -> str:
    if not loads.forces:
        return "Loads: as typed, since no forces file is chosen."
    combined = ", with Combine cases on" if loads.combine else ""
    return f"Loads: from {listed(path.name for path in loads.forces)}{combined}."


def _place(action: Action, written: Path, target: Path) -> Path:
    """The host has asked before replacing the very file that the user named. No other is replaced."""
    if action.writes == "folder":
        target /= f"{written.stem} standalone"
    elif target.suffix.lower() == written.suffix:
        return target
    endings = (f" ({number})" if number > 1 else "" for number in count(1))
    places = (target.with_name(target.name + ending + written.suffix) for ending in endings)
    return next(place for place in places if not place.exists())


def _saved(written: Path, place: Path) -> Path:
    with atomic_path(place) as partial:
        shutil.copyfile(written, partial)
    return place


def _write_table(path: Path, rows: list[list[Any]]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Joints")
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                if cell != "" and isinstance(cell, str | CellError):
                    sheet.write_string(down, across, str(cell))
                else:
                    sheet.write(down, across, cell)
