"""A model's sections and materials, in the words of a joint table."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...errors import InputError
from ...inputs.sections import read_section
from ...inputs.steel import read_steel
from ...is800.materials import GRADES
from ...mechanics.shapes import Section

STEEL, CONCRETE, OTHER = "steel", "concrete", "another material"
# A catalogue's name stands for the model's section while their sizes differ by no more than editions do.
_SAME_OUTLINE, _SAME_THICKNESS = 0.03, 0.1
_SHALLOWEST = 15  # mm. A name with lesser sizes, such as L4X4X0.5, is in inches.
_SAME_STRENGTH = 0.5  # MPa


class Profile(NamedTuple):
    """`name` is the model's own. `text` is ours, at the member's start; where it is empty, `lack` says why."""

    name: str
    text: str = ""
    lack: str = ""
    connected_leg: str = ""


class Material(NamedTuple):
    """`grade` is a steel as a joint table takes it, or is empty where the model does not give one.

    `fy` is the yield stress, where the model gives that and no more.
    """

    name: str
    kind: str = STEEL
    grade: str = ""
    fy: float = 0.0

    @property
    def title(self) -> str:
        """One name in a model may have several yield stresses, so this tells them apart."""
        return f"{self.name} fy {self.fy:g}" if self.fy else self.name


NO_PROFILE = Profile("(none)", lack="is not assigned in the model")
NO_MATERIAL = Material("(none)")


@lru_cache(maxsize=4096)
def section_spelt(text: str) -> Section | None:
    try:
        return read_section(text)
    except InputError:
        return None


def _sizes(sizes: Iterable[float], by: str = "x") -> str:
    return by.join(f"{round(size, 2):g}" for size in sizes)


def spelt(shape: str, *sizes: float) -> str:
    """Such as "RHS 200x100x6"."""
    return f"{shape} {_sizes(sizes)}"


def girder(depths: tuple[float, float], widths: tuple[float, float], tw: float, flanges: tuple[float, float]) -> str:
    """A built-up I. The pairs are its depths here and at the far end, and the sizes of its top and bottom flanges."""
    D, B, tf = (dict.fromkeys(round(size, 2) for size in pair) for pair in (depths, widths, flanges))
    return f"I {_sizes(D, '~')}x{_sizes(B, '/')}x{_sizes([tw])}x{_sizes(tf, '/')}"


def hollow(D: float, B: float, tw: float, tf: float) -> str:
    return spelt("RHS", D, B, tw) if abs(tw - tf) < 0.01 else spelt("box", D, B, tw, tf)


def angle(leg: float, other_leg: float, t: float) -> str:
    return spelt("L", max(leg, other_leg), min(leg, other_leg), t)


def _agree(ours: Section, theirs: Section) -> bool:
    outline = max(abs(ours.D / theirs.D - 1), abs(ours.B / theirs.B - 1))
    thickness = max(abs(ours.tw / theirs.tw - 1), abs(ours.tf / theirs.tf - 1))
    is_same_shape = (ours.shape, ours.count, ours.forms) == (theirs.shape, theirs.count, theirs.forms)
    return is_same_shape and outline <= _SAME_OUTLINE and thickness <= _SAME_THICKNESS


def by_name(name: str, text: str = "") -> Profile:
    """A section that the model only names. `text` is our spelling of it, where that differs."""
    found = section_spelt(text or name)
    if found is None or found.D < _SHALLOWEST:
        return Profile(name, lack="is not in our tables, and the model does not give its sizes")
    return Profile(name, found.name if section_spelt(found.name) == found else text or name)


def by_sizes(name: str, text: str, is_from_catalogue: bool = False) -> Profile:
    """A section whose sizes the model gives. One from a catalogue keeps its name, if ours of that name agrees."""
    sized = section_spelt(text)
    if sized is None:
        return Profile(name, lack=f"has sizes that make no section ({text})")
    named = section_spelt(name) if is_from_catalogue else None
    return by_name(name) if named and _agree(named, sized) else Profile(name, text)


def seen_from(profile: Profile, is_far_end: bool, is_upside_down: bool) -> str:
    """The section at one end of a member, the right way up."""
    found = section_spelt(profile.text)
    if found is None or not found.forms:
        return profile.text
    depths, widths, flanges = (found.D, found.D2), (found.B, found.B2), (found.tf, found.tf2)
    if is_upside_down:
        widths, flanges = widths[::-1], flanges[::-1]
    return girder(depths[::-1] if is_far_end else depths, widths, found.tw, flanges)


def steel(name: str, fy: float = 0.0, fu: float = 0.0) -> Material:
    """Strengths that are those of a grade give that grade, so that thick plates get its lower yield stress."""
    for grade in GRADES.values():
        if abs(grade.fy(0) - fy) <= _SAME_STRENGTH and abs(grade.fu - fu) <= _SAME_STRENGTH:
            return Material(name, STEEL, grade.name)
    text = f"{round(fy, 1):g}/{round(fu, 1):g}" if fy or fu else name.replace("_", " ")
    try:
        return Material(name, STEEL, read_steel(text).name)
    except InputError:
        return Material(name, fy=round(fy, 1))
