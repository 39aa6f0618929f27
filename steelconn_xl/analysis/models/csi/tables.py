"""The tables of an exported workbook. Each has a title, a row of headers and a row of units."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ....errors import InputError
from ....inputs.cells import quoted
from ....inputs.units import conversion_factor
from ....reading.sheet import Cells, Sheet
from ...blocks import name_in

_TITLE = re.compile(r"(?i)\s*table:\s*(.*)")
_HEADING_ROWS = 3


def _squeezed(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.casefold())


class Table:
    def __init__(self, sheet: Sheet, title: str, headers: Cells, units: Cells) -> None:
        self.sheet, self.title = sheet, title
        self.headers, self.units = list(map(name_in, headers)), list(map(name_in, units))
        self._spelt = list(map(_squeezed, self.headers))
        self._columns: dict[str, int | None] = {}
        self._factors: dict[int, float] = {}

    def column(self, names: str) -> int | None:
        """The first that is there, of some spellings with spaces between them."""
        if names not in self._columns:
            self._columns[names] = next((self._spelt.index(n) for n in names.split() if n in self._spelt), None)
        return self._columns[names]

    def require(self, *columns: str) -> None:
        # Each table starts with a name, which has no unit. Were the row of units gone, a record would be lost.
        if self.units and self.units[0].casefold() not in ("", "text", "unitless"):
            raise InputError(f"the sheet {self.sheet.name} has no row of units under its headers; export it whole")
        for names in columns:
            if self.column(names) is None:
                raise InputError(f"the sheet {self.sheet.name} has no column {names.split()[0]}; export it whole")

    def is_in_radians(self, names: str) -> bool:
        column = self.column(names)
        return column is not None and "".join(self.units[column : column + 1]).casefold().startswith("rad")

    def factor(self, column: int, unit: str) -> float:
        if column not in self._factors:
            typed = "".join(self.units[column : column + 1])
            try:
                if not typed:
                    raise InputError("it has no unit in the third row")
                self._factors[column] = conversion_factor(typed, unit)
            except InputError as error:
                raise InputError(f"the sheet {self.sheet.name}, column {self.headers[column]}: {error}") from None
        return self._factors[column]

    def __iter__(self) -> Iterator["Record"]:
        for number, cells in enumerate(islice(self.sheet.rows(), _HEADING_ROWS, None), _HEADING_ROWS + 1):
            if any(cell != "" for cell in cells):
                yield Record(self, number, cells)


class Record:
    """One row. A column that the table lacks is blank."""

    __slots__ = ("cells", "number", "table")

    def __init__(self, table: Table, number: int, cells: Cells) -> None:
        self.table, self.number, self.cells = table, number, cells

    @property
    def place(self) -> str:
        return f"the sheet {self.table.sheet.name}, row {self.number}"

    def text(self, names: str) -> str:
        column = self.table.column(names)
        return "" if column is None or column >= len(self.cells) else name_in(self.cells[column])

    def is_yes(self, names: str) -> bool:
        word = self.text(names).casefold()
        if word not in ("yes", "no", "true", "false", ""):
            raise InputError(f"{self.place}: {quoted(word)} stands where Yes or No is due")
        return word in ("yes", "true")

    def figure(self, names: str, unit: str = "", required: bool = False) -> float:
        """In the unit given. A blank is 0, unless it is `required`."""
        column = self.table.column(names)
        cell = "" if column is None or column >= len(self.cells) else self.cells[column]
        if cell == "" and not required:
            return 0.0
        try:
            value = float(cell)
        except (TypeError, ValueError):
            value = math.nan
        if column is None or not math.isfinite(value):
            raise InputError(f"{self.place}: {quoted(cell)} stands where a number is due")
        return value * (self.table.factor(column, unit) if unit else 1)


class Tables:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._tables: list[Table] = []
        for sheet in sheets:
            top = list(islice(sheet.rows(), _HEADING_ROWS))
            if len(top) == _HEADING_ROWS and top[0] and (title := _TITLE.fullmatch(name_in(top[0][0]))):
                self._tables.append(Table(sheet, _squeezed(title[1]), top[1], top[2]))

    def titled(self, *titles: str) -> list[Table]:
        """Those whose titles start with any of these."""
        starts = tuple(map(_squeezed, titles))
        return [table for table in self._tables if table.title.startswith(starts)]

    def records(self, *titles: str, columns: Sequence[str] = ()) -> Iterator[Record]:
        for table in self.titled(*titles):
            table.require(*columns)
            yield from table
