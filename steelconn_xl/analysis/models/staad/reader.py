"""A .std file as a structure.

Until its loads begin, every command must be one that is read, or one that is known to leave the frame as it is. From
there on, the file has too many words to list, and only the commands that bear on the frame are looked for.
"""

from collections.abc import Callable, Iterable
from functools import cache

from ....errors import InputError
from ..profiles import Profile
from ..structure import Member, Structure
from ..vectors import Y, Z
from . import ends
from .constants import Constants
from .geometry import Coordinates, Incidences
from .sections import UserTables, read_property
from .words import Lists, Units, Words, commands, is_number, is_word, starts_list, starts_with

STAAD = "STAAD.Pro"
Block = Callable[[Words], None]

_KINDS = ("SPACE", "PLANE", "TRUSS", "FLOOR")
_AXIAL_ONLY = ("MEMBER TRUSS", "MEMBER TENSION", "MEMBER COMPRESSION", "MEMBER CABLE")
_REFUSED = (
    *("PERFORM ROTATION", "SUBSTITUTE", "SEPARATOR", "DELETE JOINT", "INPUT FILE", "SET X UP"),
    *("PMEMBER PROPERTY", "PMEMBER CONSTANT", "PMEMBER RELEASE", "PMEMBER OFFSET", "PMEMBER TRUSS"),
)
# These have no data of their own, so the block that they stand in goes on.
_ASIDES = ("SET", "INPUT WIDTH", "INPUT NODESIGN", "OUTPUT WIDTH", "PAGE", "IGNORE", "PRINT", "DRAW", "CUT OFF")
_UNREAD_BLOCKS = (
    *("ELEMENT", "SURFACE", "SLAVE", "DEPENDENT", "SPRING", "INACTIVE", "FLOOR DIAPHRAGM", "DIA", "DEFINE PMEMBER"),
    *("MEMBER CRACKED", "MEMBER FIREPROOFING", "MEMBER IMPERFECTION", "BASE", "CHECK", "MULTILINEAR", "END"),
)
_LOADS_BEGIN = ("LOAD", "DEFINE", "START", "PERFORM", "PDELTA", "NONLINEAR", "PARAMETER")
_GROUP_KINDS = ("JOINT", "NODE", "MEMBER", "ELEMENT", "SOLID", "FLOOR", "GEOMETRY")


def _pass_over(_: Words) -> None:
    """The block of a command that does not bear on the frame."""


class _Reader:
    def __init__(self, kind: str) -> None:
        self.structure, self.kind, self.units = Structure(STAAD, Y), kind, Units()
        self.members, self.nodes = Lists(self.structure.members), Lists(self.structure.nodes)
        self.tables, self.constants = UserTables(self.units), Constants(self.structure, self.units, self.members)
        self.block: Block = _pass_over
        self.runs_to_end = self.has_loads = self.is_analysed = self.is_finished = False
        self.group_kind = "GEOMETRY"
        actions: dict[str, Block] = {
            **dict.fromkeys(_REFUSED, self._refuse),
            "SET Z UP": self._set_z_up,
            "JOINT COORDINATES": lambda words: self._begin(Coordinates(words, self.structure, self.units, kind).read),
            "MEMBER INCIDENCES": lambda words: self._begin(Incidences(self.structure).read, words[2:]),
            "MEMBER PROPERTY": lambda _: self._begin(self._property),
            "MEMBER RELEASE": lambda words: self._begin(self._release, words[2:]),
            "MEMBER OFFSET": lambda words: self._begin(self._offset, words[2:]),
            "MEMBER CURVED": lambda words: self._begin(self._curved, words[2:]),
            **dict.fromkeys(_AXIAL_ONLY, lambda words: self._begin(self._axial_only, words[2:])),
            "CONSTANTS": lambda words: self._begin(self.constants.assign, words[1:]),
            "SUPPORTS": self._begin_supports,
            "DELETE MEMBERS": self._delete,
            "START GROUP": lambda _: self._begin(self._group, runs_to_end=True),
            "START USER": lambda _: self._begin(self.tables.read, runs_to_end=True),
            "DEFINE MATERIAL": lambda _: self._begin(self.constants.define, runs_to_end=True),
            "SELECT": self._select,
            "FINISH": self._finish,
            **dict.fromkeys(_ASIDES, _pass_over),
            **dict.fromkeys(_UNREAD_BLOCKS, lambda _: self._begin(_pass_over)),
            **dict.fromkeys(_LOADS_BEGIN, self._begin_loads),
        }
        self._action = cache(
            lambda *words: next((act for phrase, act in actions.items() if starts_with(list(words), phrase)), None)
        )

    def read(self, words: Words) -> None:
        first = words[0]
        if first in ("UNIT", "UNITS") or (first == "UNI" and all(map(str.isalpha, words))):
            self.units.change(words)
        elif self.runs_to_end:
            self.runs_to_end = first != "END"
            self.block(words) if self.runs_to_end else self._begin(_pass_over)
        elif starts_list(first) or is_number(first) or self._is_within_block(words):
            self.block(words)
        elif action := self._action(*words[:3]):
            action(words)
        elif not self.has_loads:
            self._refuse(words)
        elif first in ("FYLD", "FU"):
            self.constants.design_strength(words)
        else:
            self._begin(_pass_over)

    def _is_within_block(self, words: Words) -> bool:
        if self.block == self.constants.assign:
            return self.constants.takes(words[0])
        return starts_with(words, "REPEAT") or starts_with(words, "JTORIGIN")

    def _begin(self, block: Block, data: Words | None = None, runs_to_end: bool = False) -> None:
        self.block, self.runs_to_end = block, runs_to_end
        if data:
            block(data)

    def _refuse(self, _: Words) -> None:
        raise InputError("this command may change the geometry or the units, and is not understood")

    def _set_z_up(self, _: Words) -> None:
        if self.structure.nodes:
            raise InputError("it must come before the joints")
        self.structure.up = Z

    def _begin_loads(self, words: Words) -> None:
        self.is_analysed = self.is_analysed or any(is_word(word, "ANALYSIS", 4) for word in words[1:3])
        self.has_loads = True
        self._begin(_pass_over)

    def _begin_supports(self, words: Words) -> None:
        """SUPPORT DISPLACEMENT is a load."""
        self._begin(_pass_over if words[1:] else self._support)

    def _finish(self, _: Words) -> None:
        self.is_finished = True

    def _listed(self, words: Words) -> tuple[list[Member], Words]:
        names, rest = self.members.split(words)
        return [self.structure.members[name] for name in names], rest

    def _group(self, words: Words) -> None:
        if not words[0].startswith("_"):
            if words[1:] or not any(is_word(words[0], kind) for kind in _GROUP_KINDS):
                raise InputError("a group's name starts with an underscore")
            self.group_kind = words[0][:3]
            return
        lists = self.nodes if self.group_kind in ("JOI", "NOD") else self.members
        listed = ["ALL" if is_word(word, "BEAMS") else word for word in words[1:] if word not in ("PLATE", "SOLID")]
        has_any = listed and self.group_kind not in ("ELE", "SOL", "FLO")
        lists.groups.setdefault(words[0], []).extend(lists.only(listed) if has_any else ())

    def _property(self, words: Words) -> None:
        members, rest = self._listed(words)
        profile = read_property(rest, self.units, self.tables)
        for member in members:
            member.profile = profile

    def _release(self, words: Words) -> None:
        ends.release(*self._listed(words), self.structure.up, self.is_analysed)

    def _offset(self, words: Words) -> None:
        ends.offset(*self._listed(words), self.units.length, self.structure)

    def _curved(self, words: Words) -> None:
        for member in self._listed(words)[0]:
            member.doubt = "is curved"

    def _axial_only(self, words: Words) -> None:
        for member in self._listed(words)[0]:
            member.is_axial_only = True

    def _support(self, words: Words) -> None:
        nodes, rest = self.nodes.split(words)
        self.structure.supports |= dict.fromkeys(nodes, ends.support(rest, self.structure.up))

    def _delete(self, words: Words) -> None:
        for name in self.members.only(words[2:]):
            self.structure.members.pop(name, None)
        self._begin(_pass_over)

    def _select(self, words: Words) -> None:
        """The program then changes sections, and the file has only those that it started from."""
        if starts_with(words, "SELECT WELD"):
            return
        listed = words[2:] if starts_with(words, "SELECT MEMBERS") else ["ALL"]
        for member in self._listed(listed)[0]:
            member.profile = Profile(member.profile.name, lack="is only a first trial, which SELECT replaces")


def read_staad(lines: Iterable[str], must_finish: bool = True) -> Structure:
    found = commands(lines)
    opening = next(found, (0, [""]))[1]
    kind = next((kind for kind in _KINDS if starts_with(opening, f"STAAD {kind}")), None)
    if kind is None:
        raise InputError("it does not start with STAAD SPACE, PLANE, TRUSS or FLOOR")
    reader = _Reader(kind)
    for line, words in found:
        try:
            reader.read(words)
        except InputError as error:
            raise InputError(f'line {line:,}, "{" ".join(words[:12])[:60]}": {error}') from None
        if reader.is_finished:
            break
    if must_finish and not reader.is_finished:
        raise InputError("it does not reach FINISH, so it may be cut short or have a block with no END")
    reader.structure.measure()
    reader.constants.apply()
    for member in reader.structure.members.values() if kind == "TRUSS" else ():
        member.is_axial_only = True
    return reader.structure
