"""What the user says once for a whole model: inputs that no model holds, and our words for its sections and steels."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...analysis.models.profiles import STEEL, Material, Profile
from ...analysis.models.structure import Structure
from ...errors import InputError
from ...inputs.names import key
from ...inputs.sections import read_section
from ...inputs.steel import read_steel
from ...inputs.wording import listed
from ...joints import all_joints, find_joint
from ...joints.base.joint import Joint

_MOST_NAMED = 12
MEMBERS_STEELS = ("steel", "support_steel", "brace_steel")
_SAME_YIELD = 1.02  # So that E350 may stand for 345 MPa.


class Setting(NamedTuple):
    """One --set. With no `type` it is for every type that has the input and takes the value."""

    type: str
    name: str
    value: str

    def is_for(self, joint: Joint) -> bool:
        return self.type in ("", joint.name) and self.name in joint.fields and not _refusal(joint, self)


def _refusal(joint: Joint, setting: Setting) -> str:
    try:
        joint.fields[setting.name].value(setting.value)
    except InputError as error:
        return str(error)
    return ""


def _halves(flag: str, text: str, example: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in text.partition("="))
    if not (name and value):
        raise InputError(f'{flag} {text}: write a name and a value, as in {flag} "{example}"')
    return name, value


def read_setting(text: str) -> Setting:
    """From "fabrication=shop", or "column_splice.fixing=welded"."""
    left, value = _halves("--set", text, "fabrication=shop")
    type_name, _, typed_name = left.rpartition(".")
    joints = [find_joint(type_name)] if type_name else all_joints()
    having = [joint for joint in joints if key(typed_name) in joint.names_by_key]
    if not having:
        raise InputError(f"--set {text}: {type_name or 'every joint type'} lacks an input called {typed_name}")
    setting = Setting(having[0].name if type_name else "", having[0].names_by_key[key(typed_name)], value)
    refusals = [_refusal(joint, setting) for joint in having if setting.name in joint.fields]
    if all(refusals):
        raise InputError(f"--set {text}: {refusals[0]}")
    return setting


def _renamings(flag: str, texts: Sequence[str], names: set[str], read: Callable[[str], object]) -> dict[str, str]:
    """Our word for each of the model's names that a flag gives one to."""
    found: dict[str, str] = {}
    for text in texts:
        name, ours = _halves(flag, text, "STEEL=E250" if flag == "--material" else "W8X18=I 207x133x5.8x8.4x7.6")
        meant = [each for each in names if "".join(each.split()).casefold() == "".join(name.split()).casefold()]
        if not meant:
            raise InputError(f"{flag} {text}: the model has no {name}; it has {listed(sorted(names)[:_MOST_NAMED])}")
        try:
            read(ours)
        except InputError as error:
            raise InputError(f"{flag} {text}: {ours} {error}") from None
        found |= dict.fromkeys(meant, ours)
    return found


def _refuse_stronger(flag: str, grade: str, material: Material) -> None:
    if material.fy and read_steel(grade).fy(0) > _SAME_YIELD * material.fy:
        cause = f"the model gives some members of {material.name} a yield stress of only {material.fy:g} MPa"
        raise InputError(f'{flag}={grade}: {cause}; give theirs with --material "{material.title}=GRADE"')


def rename(structure: Structure, sections: Sequence[str], materials: Sequence[str]) -> None:
    members = structure.members.values()
    texts = _renamings("--section", sections, {member.profile.name for member in members}, read_section)
    names = {name for member in members for name in (member.material.name, member.material.title)}
    grades = _renamings("--material", materials, names, read_steel)
    for member in members if texts or grades else ():
        if (name := member.profile.name) in texts:
            member.profile = Profile(name, texts[name], connected_leg=member.profile.connected_leg)
        old = member.material
        if old.fy and old.title in grades:
            member.material = Material(old.title, STEEL, grades[old.title])
        elif old.name in grades:
            _refuse_stronger(f"--material {old.name}", grades[old.name], old)
            member.material = Material(old.name, STEEL, grades[old.name])


def refuse_stronger_steels(structure: Structure, settings: Sequence[Setting]) -> None:
    """A steel that --set gives goes into every blank, whatever yield stress the model has for that member."""
    for setting in (each for each in settings if each.name in MEMBERS_STEELS):
        for material in dict.fromkeys(member.material for member in structure.members.values()):
            _refuse_stronger(f"--set {setting.name}", setting.value, material)
