"""An ETABS or SAP2000 workbook as a structure. The two hold the same things, under different names."""

import math
from collections.abc import Iterator, Sequence

from ....errors import InputError
from ....reading.sheet import Sheet
from ...blocks import some_of
from ..profiles import CONCRETE, NO_MATERIAL, Material, by_name
from ..structure import Member, Release, Structure, Support
from ..vectors import X, Y, Z, square_to, turned, unit
from . import sections
from .tables import Record, Tables

_ETABS_MEMBERS = tuple(f"{kind} Object Connectivity" for kind in ("Beam", "Column", "Brace"))
_SAP_MEMBERS = "Connectivity - Frame"
_POINTS = ("Point Object Connectivity", "Joint Coordinates")
_SUMMARY = "Frame Assignments - Summary"
_ASSIGNED_SECTIONS = ("Frame Assignments - Section Properties", "Frame Section Assignments")
_RELEASES = ("Frame Assignments - Releases", "Frame Release Assignments 1")
_LOCAL_AXES = ("Frame Assignments - Local Axes", "Frame Local Axes Assignments 1")
_RESTRAINTS = ("Joint Assignments - Restraints", "Joint Restraint Assignments")
_SPRINGS = ("Joint Assignments - Springs", "Joint Spring Assignments")
_MEMBER, _NODE = "uniquename frame", "uniquename joint"
_SECTION = "sectionproperty analsect analysissection"
_ANGLE = "angle axisangle"
_VERTICAL = 1e-3  # The sine of the greatest lean that both programs take as none.


def _read_geometry(tables: Tables, structure: Structure) -> None:
    axes = ("globalx x", "globaly y", "globalz z")
    for record in tables.records(*_POINTS, columns=(_NODE, *axes)):
        x, y, z = (record.figure(names, "mm", required=True) for names in axes)
        structure.add_node(record.text(_NODE), (x, y, z))
    ends = ("uniquepti jointi", "uniqueptj jointj")
    for record in tables.records(*_ETABS_MEMBERS, _SAP_MEMBERS, columns=(_MEMBER, *ends)):
        label = "/".join(filter(None, (record.text("story"), record.text("beambay columnbay bracebay label"))))
        member = Member(record.text(_MEMBER), (record.text(ends[0]), record.text(ends[1])), label)
        if not member.name:
            raise InputError(f"{record.place} has no name")
        member.doubt = "is curved" if record.is_yes("iscurved") or record.text("curvetype") else ""
        structure.add_member(member)
    structure.measure()


def _assigned(tables: Tables, structure: Structure, *titles: str) -> Iterator[tuple[Member, Record]]:
    for record in tables.records(*titles, columns=(_MEMBER,)):
        if member := structure.members.get(record.text(_MEMBER)):
            yield member, record
        elif record.text("designtype").casefold() != "null" and record.text(_SECTION).casefold() != "none":
            cause = f"{record.place} names member {record.text(_MEMBER)}, which no table of connectivity has"
            raise InputError(f"{cause}; export the connectivity of all beams, columns and braces")


def _redesigned(tables: Tables, structure: Structure) -> list[str]:
    found = (
        member.name
        for member, record in _assigned(tables, structure, _SUMMARY, *_ASSIGNED_SECTIONS)
        if record.text("designsect designsection") not in ("", "N.A.", "N/A", "None", member.profile.name)
    )
    return list(dict.fromkeys(found))


def _read_sections(tables: Tables, structure: Structure) -> None:
    defined, materials = sections.sections(tables), sections.materials(tables)
    for member, record in _assigned(tables, structure, _SUMMARY, *_ASSIGNED_SECTIONS):
        name, own = record.text(_SECTION), record.text("matprop")
        if name not in defined:
            defined[name] = sections.Defined(by_name(name), "")
        member.profile, material = defined[name]
        material = material if own in ("", "Default") else own
        member.material = materials.get(material, Material(material) if material else NO_MATERIAL)
        if record.text("shape").casefold().startswith("concrete"):
            member.material = Material(material or name, CONCRETE)
    if redesigned := _redesigned(tables, structure):
        structure.notices.append(
            f"The rows have the analysis sections, and design has chosen others for members {some_of(redesigned)}. "
            "If those are to be built, analyse again and export again."
        )
    for member, record in _assigned(tables, structure, "Frame Assignments - Material Overwrite"):
        member.material = materials.get(record.text("material materialoverwrite"), member.material)
    for name in [name for name, member in structure.members.items() if member.profile.name.casefold() == "none"]:
        del structure.members[name]  # A line that is drawn only to carry a load.


def _release(record: Record, end: str) -> Release:
    """SAP2000 only says that a member has springs, which leaves each of its released moments in doubt."""
    is_released = record.is_yes(f"m3{end}")
    has_spring = record.is_yes("partialfix") or record.figure(f"m3{end}spring m3spring{end}") > 0
    shear, axial = record.is_yes(f"v2{end}"), record.is_yes(f"p{end}")
    return Release(is_released and not has_spring, shear, axial, is_released and has_spring)


def _read_releases(tables: Tables, structure: Structure) -> None:
    for table in tables.titled(*_RELEASES):
        table.require("m3i", "m3j")
    for member, record in _assigned(tables, structure, *_RELEASES):
        member.releases = _release(record, "i"), _release(record, "j")
    if not tables.titled(*_RELEASES):
        if any(record.is_yes("releases") for record in tables.records(_SUMMARY)):
            raise InputError("its members have releases, but it lacks their table; export Frame Assignments whole")
        structure.notices.append(
            "It has no table of releases, so every end is fixed. If any is not, export that table."
        )


def _read_webs(tables: Tables, structure: Structure) -> None:
    """Local axis 2 is upright, or along X in a column, until the member is turned."""
    angles: dict[Member, float | None] = {}
    for member, record in _assigned(tables, structure, _SUMMARY, *_LOCAL_AXES):
        turn = record.figure(_ANGLE)
        degrees = math.degrees(turn) if record.table.is_in_radians(_ANGLE) else turn
        angles[member] = None if record.is_yes("advanceaxes") else degrees
    for member in structure.members.values():
        upright, angle = square_to(Z, member.axis), angles.get(member, 0.0)
        web = unit(square_to(X, member.axis) if math.hypot(*upright) < _VERTICAL else upright)
        member.web = None if angle is None else turned(web, member.axis, angle % 360)
    if not tables.titled(*_LOCAL_AXES) and not any(angles.values()):
        structure.notices.append(
            "It has no table of frame local axes, so every column's web is along X. If any is not, export that table."
        )


def _read_supports(tables: Tables, structure: Structure) -> None:
    with_own_axes = {record.text(_NODE) for record in tables.records("Joint Local Axes Assignments 1")}
    for record in tables.records(*_SPRINGS, columns=(_NODE,)):
        structure.supports[record.text(_NODE)] = Support(True, (), record.text(_NODE) in with_own_axes)
    for record in tables.records(*_RESTRAINTS, columns=(_NODE, "uz u3")):
        node, rotations = record.text(_NODE), (("rx r1", X), ("ry r2", Y), ("rz r3", Z))
        turns_about = tuple(axis for names, axis in rotations if not record.is_yes(names))
        holds_up = record.is_yes("uz u3") or node in structure.supports
        structure.supports[node] = Support(holds_up, turns_about, node in with_own_axes)
    if not structure.supports:
        structure.notices.append("It has no table of joint restraints, so no bases were found.")


def read_csi(sheets: Sequence[Sheet]) -> Structure:
    tables = Tables(sheets)
    needs = {
        "connectivity of its frames": (*_ETABS_MEMBERS, _SAP_MEMBERS),
        "coordinates of its points or joints": _POINTS,
        "sections assigned to its frames": (_SUMMARY, *_ASSIGNED_SECTIONS),
    }
    if lacking := [what for what, titles in needs.items() if not tables.titled(*titles)]:
        raise InputError(f"it has no table of the {lacking[0]}; export the model definition from ETABS or SAP2000")
    structure = Structure("SAP2000" if tables.titled(_SAP_MEMBERS) else "ETABS", Z, joins_along_members=True)
    for read in (_read_geometry, _read_releases, _read_webs, _read_supports, _read_sections):
        read(tables, structure)
    return structure
