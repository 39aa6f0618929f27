"""The materials of a STAAD.Pro model, and how each member is turned about its axis."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ....errors import InputError
from ..profiles import CONCRETE, NO_MATERIAL, OTHER, STEEL, Material, steel
from ..structure import Member, Structure
from ..vectors import Vector, Y, Z, angle_between_lines, cross, minus, scaled, square_to, turned, unit
from .words import Lists, Units, Words, is_number, is_word, named_values, numbers, starts_with

# The sines of a column's lean between which it is not known whether the program takes it as vertical.
_SURELY_VERTICAL, _SURELY_LEANING = 1e-5, 1e-2
_PROGRAMS_OWN_STEEL = "253.2/407.8"
_OTHER_CONSTANTS = ("G", "POISSON", "DENSITY", "ALPHA", "CDAMP", "DAMPING")


@dataclass
class _Defined:
    """Stresses are in MPa, and are 0 where they are not given."""

    name: str
    type: str = ""
    E: float = 0.0
    fy: float = 0.0
    fu: float = 0.0

    @property
    def kind(self) -> str:
        if self.type:
            return {"STEEL": STEEL, "CONCRETE": CONCRETE}.get(self.type, OTHER)
        if self.E:
            return STEEL if self.E > 150e3 else CONCRETE if 14e3 < self.E < 50e3 else OTHER
        return CONCRETE if self.name.startswith("CON") else OTHER if self.name.startswith("ALU") else STEEL


class _Roll(NamedTuple):
    """A beta angle, or a point that the web points to."""

    degrees: float = 0.0
    point: Vector | None = None


def _unturned_web(axis: Vector, up: Vector) -> Vector | None:
    """With no beta angle, the web of a beam is upright, and that of a column lies along X."""
    of_column = cross(Z, axis) if up == Y else cross(axis, Y)
    upright = square_to(up, axis)
    lean = math.hypot(*upright)
    if lean <= _SURELY_VERTICAL:
        return unit(of_column)
    return unit(upright) if lean >= _SURELY_LEANING or angle_between_lines(upright, of_column) < 1 else None


class Constants:
    def __init__(self, structure: Structure, units: Units, members: Lists) -> None:
        self._structure, self._units, self._members = structure, units, members
        self._defined: dict[str, _Defined] = {}
        self._latest = _Defined("")
        self._materials: dict[str, _Defined] = {}
        self._rolls: dict[str, _Roll] = {}
        self._strengths: dict[str, dict[str, float]] = {"FYLD": {}, "FU": {}}

    def define(self, words: Words) -> None:
        """A line of DEFINE MATERIAL."""
        if starts_with(words, "ISOTROPIC") or starts_with(words, "2DORTHOTROPIC"):
            self._latest = self._defined[" ".join(words[1:])] = _Defined(" ".join(words[1:]))
        elif words[0] == "E" and words[1:]:
            self._latest.E = numbers([*words[1:], "0"])[0] * self._units.stress
        elif words[0] == "TYPE":
            self._latest.type = "".join(words[1:])
        elif starts_with(words, "STRENGTH"):
            strengths = named_values(words[1:])
            self._latest.fy, self._latest.fu = (strengths.get(name, 0) * self._units.stress for name in ("FY", "FU"))

    def _whose(self, words: Words) -> list[str]:
        if words and is_word(words[0], "MEMBERS"):
            return self._members.only(words[1:])
        if words and (is_word(words[0], "PLATES") or is_word(words[0], "SOLIDS")):
            return []
        return self._members.only(["ALL"] if not words or is_word(words[0], "BEAMS") else words)

    @staticmethod
    def takes(word: str) -> bool:
        names = ("E", "MATERIAL", "BETA", "REFJT", "REFVECTOR", *_OTHER_CONSTANTS)
        return any(is_word(word, name) for name in names)

    def assign(self, words: Words) -> None:
        """A line of CONSTANTS."""
        first, value = words[0], "".join(words[1:2])
        if not (value and self.takes(first)):
            raise InputError("it is not a constant with a value")
        if is_word(first, "MATERIAL"):
            self._materials |= dict.fromkeys(self._whose(words[2:]), self._defined.get(value) or _Defined(value))
        elif first == "E":
            E = numbers([value, "0"])[0] * self._units.stress if is_number(value) else 0.0
            by_modulus = _Defined(f"E {value}" if E else value, E=E)
            for name in self._whose(words[2:]):
                # A later modulus outranks a material, but only to say that the member is of another kind.
                if name not in self._materials or self._materials[name].kind != by_modulus.kind:
                    self._materials[name] = by_modulus
        elif is_word(first, "BETA") or first.startswith("REF"):
            length = 4 if first in ("REF", "REFVECTOR") or first.startswith("REFV") else 2
            self._rolls |= dict.fromkeys(self._whose(words[length:]), self._roll(first, words[1:length]))

    def _roll(self, command: str, values: Words) -> _Roll:
        if command.startswith("BET") and not is_number(values[0]):
            if not (is_word(values[0], "ANGLE") or is_word(values[0], "RANGLE")):
                raise InputError("BETA must be followed by a number, ANGLE or RANGLE")
            return _Roll()  # These set the legs of an angle square to the global axes.
        if command.startswith("REFJ"):
            if values[0] not in self._structure.nodes:
                raise InputError(f"joint {values[0][:24]} has no coordinates")
            return _Roll(point=self._structure.nodes[values[0]])
        match numbers(values):
            case [degrees] if command.startswith("BET"):
                return _Roll(degrees)
            case [x, y, z] if command == "REF":
                return _Roll(point=scaled((x, y, z), self._units.length))
            case [_, y, z] if command.startswith("REFV") and self._structure.up == Y:
                return _Roll(math.degrees(math.atan2(z, y)))
        raise InputError("the member's rotation is not understood")

    def design_strength(self, words: Words) -> None:
        """FYLD or FU among the parameters of a steel design, which outrank the material's own."""
        strength = numbers([*words[1:2], "0"])[0] * self._units.stress
        self._strengths[words[0]] |= dict.fromkeys(self._whose(words[2:]), strength)

    def _web(self, member: Member) -> Vector | None:
        roll = self._rolls.get(member.name, _Roll())
        if roll.point is None:
            web = _unturned_web(member.axis, self._structure.up)
            return turned(web, member.axis, roll.degrees % 360) if web else None
        towards = square_to(minus(roll.point, self._structure.nodes[member.nodes[0]]), member.axis)
        return unit(towards) if 1 < math.hypot(*towards) < math.inf else None

    def apply(self) -> None:
        """Gives each member its material and its web, once the structure has been measured."""
        materials: dict[tuple[str, float, float], Material] = {}
        unassigned = _Defined(NO_MATERIAL.name)
        for name, member in self._structure.members.items():
            defined = self._materials.get(name, unassigned)
            fy, fu = self._strengths["FYLD"].get(name, defined.fy), self._strengths["FU"].get(name, defined.fu)
            if (defined.name, fy, fu) not in materials:
                other = Material(defined.name, defined.kind)
                materials[defined.name, fy, fu] = steel(defined.name, fy, fu) if other.kind == STEEL else other
            member.material, member.web = materials[defined.name, fy, fu], self._web(member)
        if any(material.grade == _PROGRAMS_OWN_STEEL for material in materials.values()):
            self._structure.notices.append(
                f"The steel {_PROGRAMS_OWN_STEEL} is what STAAD.Pro offers unasked, and holds here at every thickness. "
                "If a grade is meant, give --material, as in STEEL=E250."
            )
