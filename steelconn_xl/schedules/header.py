"""Finding the joint tables in the rows of a sheet."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import islice
from typing import Any

from ..errors import InputError
from ..inputs.names import key
from ..joints import all_joints, type_named
from .case_headings import cases_under_loads, marked_loads
from .column_names import ID_NAMES, TYPE_NAMES, inputs_meant, spelling
from .grid import Cells
from .headings import (
    Heading,
    cell_text,
    column_letters,
    continues_heading,
    is_number_like,
    name_and_unit,
    read_headings,
    unmerged,
    with_units_row,
)
from .load_columns import load_column

# The columns that tie a joint to the members of an analysis model.
LINK_NAME = re.compile(r"(member|end|node)(?:s|nos?|id)?(\d?)")
_OTHER_LINK_NAMES = {"uniquename": "member", "frame": "member", "beamno": "member", "memberend": "end"}
_FURTHER_LINKS = {
    spelling(name): name
    for name in (
        *("column_member", "opposite_member", "beam_member", "beam_fixity", "brace_member", "opposite_brace"),
        *("upside_down", "up_axis", "support_node", "web_direction"),
    )
}
# The heading of cells in a line of text that is longer than its header.
PAST_THE_HEADER = "(no heading)"
_FEWEST_CELLS = 10
_BASIS = re.compile(r"(?i)\b(?:(?:un|non)?-?factored|working|service|characteristic|ultimate|[su]ls)\b ?")


@cache
def every_input() -> dict[str, str]:
    """The inputs of all joint types, by key."""
    return {each: name for joint in all_joints() for each, name in joint.names_by_key.items()}


@cache
def every_load() -> frozenset[str]:
    return frozenset(name for joint in all_joints() for name in joint.loads)


def link_name(name: str) -> str:
    """Such as "member" or "end_2"; empty for any other column."""
    if spelling(name) in _FURTHER_LINKS:
        return _FURTHER_LINKS[spelling(name)]
    if found := LINK_NAME.fullmatch(_OTHER_LINK_NAMES.get(spelling(name), spelling(name))):
        return f"{found[1]}_{found[2]}" if found[2] else found[1]
    return ""


def is_frame_label(cell: object) -> bool:
    """A column headed Frame holds either a member's name, such as 12 or B4, or a kind of frame for section 12.

    Any longer word is taken for a kind of frame, so that a misspelt one is refused and not passed over.
    """
    text = cell_text(cell)
    return any(map(str.isdigit, text)) or (len(text) <= 2 and text.casefold() != "no")


def is_input(name: str) -> bool:
    return bool(inputs_meant(name, every_input()))


def is_load(name: str) -> bool:
    """Whether a column holds a load, or one case of a load."""
    column = load_column(name)
    named = inputs_meant(column.load if column and column.load else name, every_input())
    return bool(column and not column.load) or not every_load().isdisjoint(named)


def is_known(name: str) -> bool:
    return spelling(name) in ID_NAMES + TYPE_NAMES or is_input(name) or is_load(name) or bool(link_name(name))


@lru_cache(maxsize=1024)
def joint_type(cell: object) -> str:
    """The joint type that a cell names, as "Fin plate connection" does, or nothing."""
    return type_named(cell) or ""


def is_joint_type(cell: object) -> bool:
    return bool(joint_type(cell))


def column_named(names: Iterable[str], choices: Sequence[str]) -> int | None:
    spellings = [spelling(name) for name in names]
    return next((spellings.index(choice) for choice in choices if choice in spellings), None)


@dataclass
class Found:
    """A table whose data is in the rows from `first` up to `stop`, counted from 0. `types` are its joint types."""

    headings: list[Heading]
    type_column: int | None
    first: int
    stop: int
    types: set[str] = field(default_factory=set)


def _names(row: Cells) -> list[str]:
    return [name_and_unit(cell_text(cell), is_known)[0] if isinstance(cell, str) else "" for cell in row]


def _lacks_only_type(row: Cells) -> bool:
    names = _names(row)
    inputs = {meant for name in names for meant in inputs_meant(name, every_input())[:1]}
    loads = inputs & every_load()
    return len(inputs - loads) >= 4 and bool(loads or column_named(names, ID_NAMES[:4]) is not None)


def _type_column(row: Cells, below: list[Cells]) -> int | None:
    """Of "Type" and "Joint type", the one that has joint types under it."""
    candidates = [column for column, name in enumerate(_names(row)) if spelling(name) in TYPE_NAMES]
    return max(candidates, key=lambda column: any(is_joint_type(cells[column]) for cells in below), default=None)


def _names_a_load(heading: str) -> bool:
    """Whether a heading is that of a whole load, whatever it says of its basis."""
    name = _BASIS.sub("", name_and_unit(heading, is_known)[0])
    return is_load(name) and not load_column(name)


def _replaced(row: Cells, texts: dict[int, str]) -> Cells:
    return [texts.get(column, cell) for column, cell in enumerate(row)]


def _headings(above: Cells, row: Cells, below: list[Cells], anchor: int) -> tuple[list[Heading], int]:
    """As `read_headings`, once each case of a load has its whole heading on the row of names."""
    emptied = 0
    if whole := cases_under_loads(above, row, _names_a_load):
        above, row = _replaced(above, dict.fromkeys(whole, "")), _replaced(row, whole)
    elif below and continues_heading(unmerged(below[0], row), anchor):
        whole = cases_under_loads(row, below[0], _names_a_load)
        lower = _replaced(below[0], dict.fromkeys(whole, ""))
        emptied = int(not any(map(cell_text, unmerged(lower, row))))
        row, below = _replaced(row, whole), [lower, *below[1:]][emptied:]
    row = _replaced(row, marked_loads(row, _names_a_load))
    headings, taken = read_headings(above, row, below, anchor, is_known)
    return headings, taken + emptied


def _table_at(number: int, above: Cells, row: Cells, below: list[Cells]) -> Found | None:
    if sum(map(is_number_like, row)) > 2:
        return None
    named, width = len(row), max(map(len, (above, row, *below)))
    above, row, *below = ([*cells, *[""] * (width - len(cells))] for cells in (above, row, *below))
    column = _type_column(row, below)
    if column is None:
        type_follows = any(column_named(_names(cells), TYPE_NAMES) is not None for cells in below[:1])
        if type_follows or not _lacks_only_type(row):
            return None
    headings, taken = _headings(above, row, below, column or 0)
    if column is not None and not any(is_joint_type(cells[column]) for cells in below[taken : taken + 1]):
        inputs = [meant[0] for heading in headings if (meant := inputs_meant(heading.name, every_input()))]
        if len(inputs) < 2 or every_load().issuperset(inputs) or is_joint_type(row[min(column + 1, width - 1)]):
            return None
    while len(headings) > named and not headings[-1].text:
        headings.pop()
    return Found(headings, column, number + 1 + taken, number + 1 + taken)


def _unkept_labels(table: Found, rows: list[Cells]) -> Iterator[str]:
    """A label over a load that its heading does not keep, such as "Service loads", is a note on the table."""
    for column, heading in enumerate(table.headings):
        texts = [text for row in rows if column < len(row) and (text := cell_text(row[column]))]
        is_lost = any(name_and_unit(text, is_known)[0] not in heading.text for text in texts[:-1])
        if is_lost and is_load(heading.name):
            yield " ".join(texts)


def _may_be_header(row: Cells) -> bool:
    return any(spelling(cell.partition("(")[0]) in TYPE_NAMES for cell in row if type(cell) is str)


def _under_new_units(table: Found, number: int, row: Cells) -> Found | None:
    """A units row holds for the rows below it, however far it is from the header."""
    headings = with_units_row(table.headings, row, table.type_column or 0)
    if headings is None or headings == table.headings:
        return None
    return Found(headings, table.type_column, number + 1, number + 1)


def _is_steel(cell: object) -> bool:
    return isinstance(cell, str) and re.search(r"(?i)\bf?e ?\d{3}", cell) is not None


def _is_stray_joint(row: Cells) -> bool:
    """A list of parts may have "Shear plate" and a few sizes, so a trade name counts only in a whole row."""
    named = [cell for cell in row if is_joint_type(cell)] if sum(map(is_number_like, row)) > 2 else []
    is_long = sum(cell != "" for cell in row) >= _FEWEST_CELLS and any(map(_is_steel, row))
    return any(is_long or key(cell) == key(joint_type(cell)) for cell in named)


def find_tables(
    rows: Iterable[Cells], origin: str, hear: Callable[[int, Cells], None], type_names: Collection[str] = ()
) -> list[Found]:
    """Every table in a sheet, in one pass. A table runs to the next header, or to the end. A blank cell is "".

    `hear` is given each filled row that is no joint and no header, after its number from 0. `type_names` are the
    spellings of the office's own headings for the type.
    """
    tables: list[Found] = []
    table, column, above, number, width = None, None, list[Any](), -1, 0
    ahead: list[Cells] = []
    source, last_filled = iter(rows), -1
    while (row := ahead.pop(0) if ahead else next(source, None)) is not None:
        number += 1
        width = max(width, len(row))
        if table and number < table.first:
            continue
        kind = row[column] if column is not None and column < len(row) else ""
        if table and (name := joint_type(kind)):
            table.types.add(name)
            above, last_filled = [], number
            continue
        if any(row):
            found = None
            if type_names:
                row = ["type" if type(cell) is str and spelling(cell) in type_names else cell for cell in row]
            if table is None or _may_be_header(row):
                ahead += islice(source, 3 - len(ahead))
                found = _table_at(number, above, row, ahead)
            if table and not found and (found := _under_new_units(table, number, row)) and last_filled < table.first:
                tables.pop()  # Nothing stood under the header without these units.
            if found:
                if table:
                    table.stop = number
                tables.append(table := found)
                column = found.type_column
                for text in _unkept_labels(found, [above, row, *ahead[: found.first - number - 1]]):
                    hear(number, [text])
            elif table is None and _is_stray_joint(row):
                at = column_letters(next(index for index, cell in enumerate(row) if is_joint_type(cell)))
                raise InputError(f'{origin}!{at}{number + 1}: this joint has no header above it with a column "type"')
            else:
                hear(number, row)
            last_filled = number
        above = row
    if table:
        table.stop = number + 1
    for each in tables:
        each.headings += [Heading(PAST_THE_HEADER, "")] * (width - len(each.headings))
    return tables
