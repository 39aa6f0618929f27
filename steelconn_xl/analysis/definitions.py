"""What an export itself says of its cases: the types of its loads, and the factors of its combinations."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..is800.combinations import CRANE, DEAD, EARTHQUAKE, IMPOSED, KINDS, WIND
from ..reading.sheet import Cells
from ..schedules.column_names import spelling
from .blocks import name_in
from .case_names import COMBINATION, FACTORED, OTHER, SERVICE, number_and_title, read_name

_TYPE_WORDS = {
    "dead": DEAD,
    "live": IMPOSED,
    "snow": IMPOSED,
    "crane": CRANE,
    "wind": WIND,
    "seismic": EARTHQUAKE,
    "quake": EARTHQUAKE,
}
_DEEPEST_NESTING = 20


class _Table(NamedTuple):
    """A table of ETABS or SAP2000, by the start of its title and the spellings of its columns."""

    titles: tuple[str, ...]
    name: tuple[str, ...]
    part: tuple[str, ...]
    factor: tuple[str, ...] = ()


_PATTERNS = _Table(("loadpattern",), ("name", "loadpat"), ("type", "designtype"))
_STATIC_CASES = _Table(
    ("loadcasedefinitionslinearstatic", "casestatic1"), ("name", "case"), ("loadname",), ("loadsf", "scalefactor")
)
_COMBINATIONS = _Table(
    ("loadcombination", "combinationdefinitions"),
    ("name", "comboname"),
    ("loadname", "casename", "loadcasecombo"),
    ("sf", "scalefactor"),
)


class Part(NamedTuple):
    name: str
    factor: float


class Defined(NamedTuple):
    """`loads` are the kinds of load in a case."""

    kind: str
    loads: frozenset[str]


def _table_titled(title: str) -> _Table | None:
    return next(
        (each for each in (_PATTERNS, _STATIC_CASES, _COMBINATIONS) if spelling(title).startswith(each.titles)), None
    )


def is_definition(title: str) -> bool:
    return _table_titled(title) is not None


@dataclass
class Definitions:
    """Each is kept under its name in lower case, or under its number in STAAD.Pro."""

    load_types: dict[str, str] = field(default_factory=dict)
    static_cases: dict[str, list[Part]] = field(default_factory=dict)
    combinations: dict[str, list[Part]] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)
    spectra: set[str] = field(default_factory=set)
    not_sums: set[str] = field(default_factory=set)  # Combinations by SRSS or ABS.
    in_doubt: set[str] = field(default_factory=set)  # Those that add loads of their own to others, with no factor.

    def add_load(self, name: str, load_type: str) -> None:
        """`load_type` is the program's own word, such as "Super Dead" or "Seismic-H"."""
        kinds = (kind for word, kind in _TYPE_WORDS.items() if word in load_type.lower())
        self.load_types[name.casefold()] = OTHER if "drift" in load_type.lower() else next(kinds, OTHER)

    def read_table(self, title: str, rows: list[Cells]) -> None:
        """`rows` start with the header. A row with no name carries on from the one above."""
        table = _table_titled(title)
        if table is None or not rows:
            return
        header = [spelling(name_in(cell)) for cell in rows[0]]
        columns = [next((header.index(each) for each in names if each in header), None) for names in table[1:]]
        found: dict[str, list[Part]] = {}
        name = ""
        for cells in rows[1:]:
            own, part, factor = (name_in(cells[n]) if n is not None and n < len(cells) else "" for n in columns)
            name = own.casefold() or name
            if part and table is _PATTERNS:
                self.add_load(name, part)
            elif part:
                try:
                    found.setdefault(name, []).append(Part(part.casefold(), float(factor.replace(",", "."))))
                except ValueError:
                    return  # With a factor missing, the table would mislead; the cases' names still tell.
        (self.static_cases if table is _STATIC_CASES else self.combinations).update(found)

    def of(self, name: str) -> Defined | None:
        """What a case is by its definition, or None where it has none."""
        number = number_and_title(name)[0]
        key = number if number in self.titles else name.casefold()
        if key not in self.combinations and key not in self.static_cases and key not in self.load_types:
            return None
        parts = self._loads_of(key, 0)
        kinds = {part.name for part in parts}
        loads = frozenset(kinds.intersection(KINDS))
        if max((abs(part.factor) for part in parts), default=0) > 1 or FACTORED in kinds:
            # A static case scales one load for many reasons, as to match a base shear.
            if key in self.combinations or len(kinds) > 1:
                return Defined(FACTORED, loads)
        elif key in self.in_doubt:
            return Defined(OTHER, loads)
        elif key in self.combinations:
            return Defined(SERVICE if loads else COMBINATION, loads)
        return Defined(next(iter(loads)) if len(kinds) == 1 and loads else SERVICE if loads else OTHER, loads)

    def _loads_of(self, key: str, depth: int) -> list[Part]:
        """The kind of each load in a case, with the greatest factor on it."""
        if key in self.combinations and depth < _DEEPEST_NESTING:
            greatest: dict[str, float] = {}
            for part in self.combinations[key]:
                for kind, factor in self._loads_of(part.name, depth + 1) if part.name != key else ():
                    greatest[kind] = max(greatest.get(kind, 0), abs(part.factor * factor))
            return [Part(*pair) for pair in greatest.items()]
        return [Part(self._kind_of(name), factor) for name, factor in self.static_cases.get(key, [Part(key, 1)])]

    def _kind_of(self, key: str) -> str:
        kind = EARTHQUAKE if key in self.spectra else self.load_types.get(key, OTHER)
        return read_name(self.titles.get(key, key)).kind if kind == OTHER else kind
