"""Each button that runs a command. A row here appears on Excel's ribbon and in LibreOffice's menu."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from ...errors import InputError
from ...joints import all_joints

FORCES_FILES = "*.xlsx;*.xlsm;*.xls;*.ods;*.csv;*.txt;*.anl;*.std"
MODEL_FILES = "*.xlsx;*.xlsm;*.xls;*.std"


class Action(NamedTuple):
    """`reads` is what follows the command's name: "joints" are the selected block or else the open workbook, under the
    chosen forces. `writes` is a workbook to open unsaved, a file for the user to name, or a folder to choose.
    """

    name: str
    label: str
    command: tuple[str, ...]
    reads: Literal["nothing", "joints", "workbook", "model"] = "nothing"
    writes: Literal["xlsx", "pdf", "dxf", "folder"] = "xlsx"
    icon: str = ""
    tip: str = ""


class Loads(NamedTuple):
    """With no forces file, the joints are checked under the loads that are typed."""

    forces: Sequence[Path] = ()
    combine: bool = False


_SCOPE = "It reads the whole workbook, or a selected block with its headers."
NEW = (
    Action(
        "schedule",
        "New schedule",
        ("template", "schedule"),
        icon="TableInsert",
        tip="Open a blank table of joints, with live verdicts.",
    ),
    Action(
        "model",
        "Schedule from model",
        ("schedule",),
        "model",
        icon="ImportExcel",
        tip="Make the table of joints from an ETABS or SAP2000 workbook, or a STAAD.Pro .std file. "
        "It asks what the model does not say.",
    ),
)
CALCULATE = (
    Action("results", "Check table", ("check",), "joints", icon="AcceptInvitation", tip=f"Check each joint. {_SCOPE}"),
    Action(
        "designed",
        "Design table",
        ("design",),
        "joints",
        icon="CalculateNow",
        tip=f"Fill in the sizes left blank. {_SCOPE}",
    ),
    Action(
        "details",
        "Standard details",
        ("design", "--standardise"),
        "joints",
        icon="ObjectsGroup",
        tip=f"Cover the joints with a few details. {_SCOPE}",
    ),
)
PUBLISH = (
    Action("report", "Report", ("report",), "joints", "pdf", "FilePrint", f"Save the calculations as a PDF. {_SCOPE}"),
    Action(
        "drawings",
        "Drawings",
        ("drawings",),
        "joints",
        "dxf",
        "ShapesInsertGallery",
        f"Save the details for CAD. {_SCOPE}",
    ),
    Action(
        "standalone",
        "Save as standalone",
        ("fill", "--standalone"),
        "workbook",
        "folder",
        "FileSaveAs",
        "Save the open calculation sheet as a workbook of ordinary formulas, which needs no add-in.",
    ),
)
HELP = Action("functions", "Help", ("template", "functions"), icon="Help", tip="Open a live example of every function.")


def new_sheet(template: str, label: str = "") -> Action:
    return Action(template, label, ("template", template))


def new_sheets() -> list[Action]:
    return [new_sheet(joint.name, joint.title) for joint in sorted(all_joints(), key=lambda joint: joint.title)]


def find_action(name: str) -> Action:
    """Any other name is taken for a joint type, which the command then judges."""
    return next((each for each in (*NEW, *CALCULATE, *PUBLISH, HELP) if each.name == name), None) or new_sheet(name)


def command_line(action: Action, source: Path | None, loads: Loads, output: Path) -> list[str]:
    """What follows `steelconn`."""
    name, *options = action.command
    if action.reads == "joints":
        if loads.combine and not loads.forces:
            raise InputError("Combine cases is on, and it needs a forces file. Choose one, or switch it off.")
        options += [word for path in loads.forces for word in ("--forces", str(path))]
        options += ["--combine"] if loads.combine else []
    return [name, *([str(source)] if source else []), *options, "-o", str(output)]
