"""The places in a model that one row stands for, each with its forces under the joint's own names."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, product
from typing import NamedTuple, cast

from ..errors import InputError
from ..inputs.cells import quoted
from ..joints.base.joint import Joint
from ..joints.components.earthquake import FRAME
from ..schedules.header import is_frame_label
from ..schedules.notation import reads
from ..schedules.rows import Row
from .blocks import name_in
from .cases import NOISE, Case, Uncarried
from .catalogue import LoadCase
from .links import MemberEnd, forces_at, member_ends
from .model import COMPONENTS, NAMES, EndForces, Model, Results, Source
from .neighbours import NEIGHBOURS, TRANSFER_FORCE, holds_beam_alone, loads_from, of_the_beam, with_transfer
from .passing import PASSING_FORCE, Passing, passing_forces, with_share
from .reactions import on_the_base

COLUMN_AXIAL = "column_axial"
_NOT_A_FORCE = "-"  # Stands for the load that takes a force which is no concern of the joint.
_LIST = re.compile(r"[\s,;]+")


class Site(NamedTuple):
    """A member's end, a truss node or a support. Each of its `rows` is a load case with the joint's loads under it."""

    rows: list[tuple[LoadCase, Case]]
    members: tuple[str, ...]
    sources: set[Source]
    results: Results


def _is_kind_of_frame(cell: object) -> bool:
    return not is_frame_label(cell) and reads(FRAME, str(cell))


def links_of(row: Row) -> dict[str, str]:
    links: dict[str, str] = {}
    for column, name in row.layout.columns.links.items():
        if column in row.layout.columns.inputs and _is_kind_of_frame(row.cells[column]):
            continue
        if (text := name_in(row.cells[column])) not in ("", "-") and links.setdefault(name, text) != text:
            raise InputError(f"{name} is given twice, in two columns")
    return links


@cache
def _targets(joint: Joint, names: tuple[str, ...], axial_as: str) -> tuple[str, ...]:
    """The load that takes each force, or nothing. Of a joint's further members, only the axial force is taken."""
    if axial_as:
        other = _NOT_A_FORCE if axial_as == COLUMN_AXIAL else ""
        return tuple(axial_as if name in ("axial", "load") else other for name in names)
    by_force = {joint.fields[load].force: load for load in reversed(joint.loads)}
    return tuple(name if name in (*joint.loads, _NOT_A_FORCE) else by_force.get(name, "") for name in names)


def _case(
    joint: Joint, row: EndForces, names: tuple[str, ...], values: Sequence[float], label: str, axial_as: str
) -> Case:
    loads: dict[str, object] = {}
    uncarried: tuple[Uncarried, ...] = ()
    for name, target, value in zip(names, _targets(joint, names, axial_as), values, strict=True):
        if value != value or target == _NOT_A_FORCE:
            continue
        if -1e-9 < value < 1e-9:
            value = 0.0  # The solver's noise has a sign, which would make a tie a strut.
        if not target:
            if abs(value) >= NOISE:
                unit = COMPONENTS.get(name, "kN·m" if "moment" in name else "kN")
                whose = f" in {axial_as.replace('load', 'member')}" if axial_as else ""
                uncarried += (Uncarried(name + whose, value, unit),)
        elif target not in loads:
            loads[target] = value
        elif value:
            if loads[target]:
                raise InputError(f"{row.place} gives {target} twice, in two columns")
            loads[target] = value
    return Case(row.case.title, label, row.place, loads, uncarried, row.case.is_earthquake)


def _label(member: str, row: EndForces) -> str:
    return f"{member} {row.end.name}".rstrip()


def _site(joint: Joint, link: MemberEnd, rows: list[EndForces], results: Results, axial_as: str = "") -> Site:
    label = _label(link.member, rows[0])
    cases = [(row.case, _case(joint, row, row.source.names, row.values, label, axial_as)) for row in rows]
    return Site(cases, (link.member,), {row.source for row in rows}, results)


def _by_case(site: Site) -> dict[LoadCase, Case]:
    table: dict[LoadCase, Case] = {}
    for load_case, case in site.rows:
        first = table.setdefault(load_case, case)
        if (first.loads, first.uncarried) != (case.loads, case.uncarried):
            raise InputError(f"{first.source} and {case.source} differ, for one member end under {case.name}")
    return table


def _together(sites: Sequence[Site]) -> Site:
    """The forces of several members on one joint, case by case."""
    tables, rows = [_by_case(site) for site in sites], []
    for load_case in dict.fromkeys(load_case for table in tables for load_case in table):
        for site, table in zip(sites, tables, strict=True):
            if load_case not in table:
                raise InputError(f"the force table has no forces for {site.members[0]} under {load_case.title}")
        parts = [table[load_case] for table in tables]
        joined = parts[0]._replace(
            member=", ".join(part.member for part in parts),
            source=", ".join(part.source for part in parts),
            loads={name: load for part in parts for name, load in part.loads.items()},
            uncarried=tuple(force for part in parts for force in part.uncarried),
        )
        rows.append((load_case, joined))
    members = tuple(member for site in sites for member in site.members)
    return Site(rows, members, {source for site in sites for source in site.sources}, sites[0].results)


def _right_way_up(link: MemberEnd, nodes: set[str], links: dict[str, str], model: Model) -> list[list[EndForces]]:
    """The rows at the ends of a member. One that the model or the row calls upside down has its signs put right."""
    ends = forces_at(link, nodes, model.members)
    named = member_ends(links["upside_down"], "", model.members) if "upside_down" in links else ()
    if link.member not in model.upside_down and all(each.member.casefold() != link.member.casefold() for each in named):
        return ends
    return [[_turned_over(row) if row.source.is_export else row for row in rows] for rows in ends]


def _turned_over(row: EndForces) -> EndForces:
    pairs = zip(row.source.names, row.values, strict=True)
    return row._replace(values=[value if name in ("axial", "torsion") else -value for name, value in pairs])


def _at_ends(row: Row, joint: Joint, links: dict[str, str], model: Model) -> Iterator[Site]:
    results = model.members
    if "member" in links:
        ends = member_ends(links["member"], links.get("end", ""), results)
    elif name_in(row.id).casefold() in model.typed_ids:
        ends = member_ends(name_in(row.id), links.get("end", ""), results)
    else:
        advice = (
            "its members under member_1, member_2 and so on" if "load_1" in joint.loads else "its members under member"
        )
        advice += ", or its support under support_node" if model.supports.packed else ""
        raise InputError(f"the force table has no forces for this joint; name {advice}")
    nodes = set(_LIST.split(links["node"])) if "node" in links else set()
    unmet = nodes - {""}
    for link in ends:
        for rows in _right_way_up(link, nodes, links, model):
            unmet.discard(rows[0].end.node)
            yield _site(joint, link, rows, results)
    if unmet:
        raise InputError(f"node {min(unmet)} is not at an end of any member that this row names")


def _with_columns(sites: Iterator[Site], joint: Joint, columns: str, results: Results) -> Iterator[Site]:
    """Each end of a beam, with the axial force at each end of a column that the row names."""
    if COLUMN_AXIAL not in joint.loads:
        raise InputError(f"column_member is given, but a {joint.name} has no {COLUMN_AXIAL}")
    ends = [(link, rows) for link in member_ends(columns, "", results) for rows in forces_at(link, set(), results)]
    return map(_together, product(sites, [_site(joint, link, rows, results, COLUMN_AXIAL) for link, rows in ends]))


def _ends_named(named: str, links: dict[str, str], model: Model) -> Iterator[tuple[MemberEnd, list[EndForces]]]:
    """Each end of the other members that a cell names, with its rows of forces."""
    for link in member_ends(named, "", model.members):
        for rows in _right_way_up(link, set(), links, model):
            yield link, rows


def _neighbour(joint: Joint, link: MemberEnd, rows: list[EndForces], loads: dict[str, str], results: Results) -> Site:
    """Its other forces belong to its own joint. Where this row is that joint, they are not carried."""
    label, sources = _label(link.member, rows[0]), {row.source for row in rows}
    taken = loads | {"load": loads["axial"]} if "axial" in loads else loads  # As a plain table may call it.
    is_its_joint = holds_beam_alone(loads)
    names = {
        source: tuple(taken.get(name, name if is_its_joint else _NOT_A_FORCE) for name in source.names)
        for source in sources
    }
    cases = [(row.case, _case(joint, row, names[row.source], row.values, label, "")) for row in rows]
    cases = [(each, case._replace(uncarried=tuple(map(of_the_beam, case.uncarried)))) for each, case in cases]
    return Site(cases, (link.member,), sources, results)


def _has_more_than_axial(site: Site) -> bool:
    return any(
        case.uncarried or any(abs(cast(float, case.loads.get(name, 0.0))) >= NOISE for name in ("shear", "minor_shear"))
        for _, case in site.rows
    )


def _seen_from_other_brace(sites: Sequence[Site], others: Sequence[Site]) -> Iterator[Site]:
    """One gusset holds both braces of a V, so the second one's shears and moments must be checked on it too."""
    named = {site.members for site in sites}
    unnamed = [other for other in others if other.members not in named and _has_more_than_axial(other)]
    for other, site in product(unnamed, sites):
        rows = [
            (each, case._replace(loads={"other_load": case.loads.get("load", 0.0)}, uncarried=()))
            for each, case in site.rows
        ]
        yield _together((other, site._replace(rows=rows)))


def _with_neighbour(
    sites: Iterator[Site], link_name: str, row: Row, joint: Joint, links: dict[str, str], model: Model
) -> Iterator[Site]:
    """Each site, with the forces at each end that the row names of another member at the joint."""
    loads, results = loads_from(link_name, row, joint, links), model.members
    if not loads:
        return sites
    own, ends = list(sites), list(_ends_named(links[link_name], links, model))
    neighbours = [_neighbour(joint, link, rows, loads, results) for link, rows in ends]
    pairs: Iterator[tuple[Site, Site]] = product(own, neighbours)
    if "other_load" in loads.values() and len({each.members for each in neighbours}) > 1:
        # One row may name both braces of a V in both columns, and neither is its own opposite.
        pairs = (pair for pair in pairs if pair[0].members != pair[1].members)
    joined = map(_together, pairs)
    if "other_load" in loads.values():
        return chain(joined, _seen_from_other_brace(own, [_site(joint, link, rows, results) for link, rows in ends]))
    if TRANSFER_FORCE not in loads.values():
        return joined
    return (
        site._replace(rows=[(each, with_transfer(case, row, joint)) for each, case in site.rows]) for site in joined
    )


def _passing_case(row: EndForces, force: str, member: str) -> Case:
    given = dict(zip(row.source.names, row.values, strict=True))
    value = given.get(force, given.get("load", math.nan) if force == "axial" else math.nan)
    if math.isnan(value):
        raise InputError(f"{row.place} does not give the {force} force of {member}")
    return Case(row.case.title, _label(member, row), row.place, {PASSING_FORCE: value})


def _with_passing(sites: Iterator[Site], passing: Passing, links: dict[str, str], model: Model) -> Iterator[Site]:
    """Each site, once for each share of another member's force that may pass through it."""
    others = []
    for link, rows in _ends_named(passing.link, links, model):
        cases = [(row.case, _passing_case(row, passing.force, link.member)) for row in rows]
        others.append(Site(cases, (link.member,), {row.source for row in rows}, model.members))
    for site in map(_together, product(sites, others)):
        for share in passing.shares:
            yield site._replace(rows=[(each, with_share(case, share)) for each, case in site.rows])


def _require_up_axis(typed: str, model: Model) -> None:
    """STAAD.Pro's tables look the same whichever axis is up, and yet their major and minor forces change places."""
    if typed.upper() not in ("Y", "Z"):
        raise InputError(f"up_axis = {quoted(typed)}: must be Y or Z")
    has_export = any(source.is_export for results in (model.members, model.supports) for source in results.sources)
    if has_export and model.has_webs_along_z != (typed.upper() == "Z"):
        cause = f"up_axis is {typed.upper()}, and the forces were read with the other axis up"
        raise InputError(f"{cause}; give this model's .std file as one more --forces")


def _at_nodes(joint: Joint, links: dict[str, str], numbers: list[str], results: Results) -> Iterator[Site]:
    """Lists of equal length under member_1, member_2 and so on are so many nodes of one detail."""
    if "member" in links or any(f"load_{number}" not in joint.loads for number in numbers):
        raise InputError(f"a {joint.name} takes its forces from either member, or one member_n for each load_n")
    lists = [member_ends(links[f"member_{n}"], links.get(f"end_{n}", links.get("end", "")), results) for n in numbers]
    nodes = _LIST.split(links["node"]) if "node" in links else [""] * len(lists[0])
    if any(len(each) != len(nodes) for each in lists):
        raise InputError("each member_n, and node if it is given, must list as many as the others")
    for node, *ends in zip(nodes, *lists, strict=True):
        sites = []
        for link, number in zip(ends, numbers, strict=True):
            rows, *other_end = forces_at(link, {node} - {""}, results)
            if other_end:
                advice = f"write {link.member}:start or {link.member}:end, or give node"
                raise InputError(f"member_{number} does not say which end is at the node; {advice}")
            sites.append(_site(joint, link, rows, results, f"load_{number}"))
        yield _together(sites)


def _at_supports(joint: Joint, supports: str, web_direction: str, results: Results) -> Iterator[Site]:
    if not (results.packed or results.refusal):
        raise InputError("support_node is given, but no force file has a table of support reactions")
    for link in member_ends(supports, "", results):
        (rows,) = forces_at(link._replace(end=""), set(), results)
        label = f"support {link.member}"
        cases = [(row.case, _case(joint, row, NAMES, on_the_base(row, web_direction), label, "")) for row in rows]
        yield Site(cases, (link.member,), {row.source for row in rows}, results)


def sites_of(row: Row, joint: Joint, model: Model, links: dict[str, str]) -> Iterator[Site]:
    links = links.copy()
    if "up_axis" in links:
        _require_up_axis(links.pop("up_axis"), model)
    numbers = sorted(name[-1] for name in links if name.startswith("member_"))
    if links.keys() <= {"node", "web_direction"} and "node" in links and model.supports.packed:
        links["support_node"] = links["node"]
    if "support_node" in links:
        if numbers or "member" in links:
            raise InputError("give either support_node or member, as they are two sources of the same forces")
        return _at_supports(joint, links["support_node"], links.get("web_direction", ""), model.supports)
    sites = _at_nodes(joint, links, numbers, model.members) if numbers else _at_ends(row, joint, links, model)
    for link_name in (name for name in NEIGHBOURS if name in links):
        sites = _with_neighbour(sites, link_name, row, joint, links, model)
    for passing in passing_forces(links, row, joint):
        sites = _with_passing(sites, passing, links, model)
    return _with_columns(sites, joint, links["column_member"], model.members) if "column_member" in links else sites
