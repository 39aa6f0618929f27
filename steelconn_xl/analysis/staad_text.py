"""The text files of STAAD.Pro: the members in its input, and the results in its .anl output."""

import re
from collections.abc import Iterator, Sequence

from ..errors import InputError
from .blocks import NumberedRow
from .model import Model
from .models.staad import read_staad

_FIRST_COMMAND = re.compile(r"(?i)\s*STAAD\s+(?:SPACE|PLANE|TRUSS|FLOOR)\b")
_PAGE = re.compile(r"-- PAGE NO\.|^\s*\*(?![*\s]*$)(?!\*)|^\s*$")
_ECHO = re.compile(r"\s*\d+\. (?! *-?\d*\.\d+ *$)(.*)")
_INCIDENCES = re.compile(r"(?i)MEM\w*\s+INC")

_UNITS = re.compile(r"(?:UNITS? ARE --|-UNIT)\s*([A-Z]+)\s+([A-Z]+)")
_HEADERS: dict[tuple[str, ...], tuple[str, ...]] = {
    ("MEMBER", "LOAD", "JT", "AXIAL"): ("Beam", "L/C", "Node"),
    ("JOINT", "LOAD", "FORCE-X", "FORCE-Y"): ("Node", "L/C"),
}
_GLOBAL_HEADER = ("MEMBER", "LOAD", "JT", "FX")
_FORCE_UNITS = {"KNS": "kN", "NEWT": "N", "NEW": "N", "POUN": "lb", "MNS": "MN", "KIPS": "kip"}
_LENGTH_UNITS = {"METE": "m", "METER": "m", "MMS": "mm", "FEET": "ft", "INCH": "in"}
# A wide number touches the one before it, and one too wide for its field is printed as stars.
_NUMBER = re.compile(r"-?\d*\.\d+(?:E[-+]\d\d)?(?![\d.])|-?\d+\.\d\d|-?\d+\.?|\*+|NaN")
_FORCES_IN_A_ROW = 6


def is_staad_output(lines: Sequence[str]) -> bool:
    marks = ("-- PAGE NO.", "STRUCTURE TYPE =", "Proprietary Program of")
    return any(mark in line and "\t" not in line and line.count(",") < 3 for line in lines for mark in marks)


def is_staad_input(lines: Sequence[str]) -> bool:
    first = next((line for line in lines if line.strip() and not line.startswith("*")), "")
    return _FIRST_COMMAND.match(first) is not None and not is_staad_output(lines)


def echoed_input(lines: Sequence[str]) -> list[str]:
    """The output repeats the input, each line after its number."""
    return [found[1] for found in map(_ECHO.match, lines) if found]


def read_frame(commands: Sequence[str], file_name: str, model: Model) -> None:
    """Notes the nodes of each member, start first, and which members are upside down."""
    if model.member_nodes or not any(map(_INCIDENCES.search, commands)):
        return
    try:
        structure = read_staad(commands, must_finish=False)
    except InputError as error:
        model.notices.append(f"The starts and rotations of members were not taken from {file_name}: {error}.")
        return
    model.member_nodes = {name: member.nodes for name, member in structure.members.items()}
    model.upside_down = {name for name, member in structure.members.items() if structure.is_upside_down(member)}


def _header(names: tuple[str, ...], units: tuple[str, ...], number: int) -> NumberedRow:
    if not units:
        raise InputError(f"the table on line {number} has no line above it that gives its units")
    force, length = _FORCE_UNITS.get(units[0], units[0]), _LENGTH_UNITS.get(units[1], units[1])
    forces = [f"F{axis} ({force})" for axis in "xyz"] + [f"M{axis} ({force}-{length})" for axis in "xyz"]
    return NumberedRow(number, [*names, *forces])


def output_rows(lines: Sequence[str], notices: list[str]) -> Iterator[NumberedRow]:
    """The tables MEMBER END FORCES and SUPPORT REACTIONS, as they would be pasted from the screen."""
    units: tuple[str, ...] = ()
    width, is_global = 0, False
    for number, line in enumerate(lines, 1):
        words = tuple(line.split())
        if _PAGE.search(line):
            continue
        if found := _UNITS.search(line):
            units, is_global = found.groups(), "GLOBAL" in line
        if words[:4] == _GLOBAL_HEADER or (is_global and words[:3] == _GLOBAL_HEADER[:3]):
            notices.append("Member forces in the global axes were not read; print them without GLOBAL.")
            width = 0
        elif names := _HEADERS.get(words[:4]):
            width = len(names) + _FORCES_IN_A_ROW
            yield _header(names, units, number)
        elif width:
            cells = _NUMBER.findall(line)
            if "".join(cells) != "".join(words) or (_ECHO.match(line) and len(cells) <= _FORCES_IN_A_ROW):
                width = 0  # Some other text, which ends the table.
            elif _FORCES_IN_A_ROW < len(cells) <= width:
                yield NumberedRow(number, [""] * (width - len(cells)) + cells)
            elif any(map(str.isdigit, line)):
                raise InputError(f"line {number} does not have the six forces of a row")
