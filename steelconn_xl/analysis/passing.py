"""Forces of other members that may pass through the beam of a joint, though they are not among its own end forces.

A gusset on a beam hands part of its brace's force to that beam, and the part depends on sizes in another row. So the
joint is checked with none of the force and with all of it, and the truth lies between.
"""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple, cast

from ..errors import InputError
from ..inputs.cells import quoted
from ..joints.base.joint import Joint
from ..schedules.rows import Row
from .cases import Case
from .neighbours import TRANSFER_FORCE, input_value, is_gusset_on_web

BRACE_MEMBER, OPPOSITE_BRACE = "brace_member", "opposite_brace"
# The name of the other member's force in a case, until it has been shared out.
PASSING_FORCE = "passing force"
_BRACE = re.compile(r"(?i)(?P<link>.+?)\s+at\s+(?P<slope>[-+]?\d{1,2}(?:\.\d+)?)\s*°?")
_MOST_BRACES = 4


class Passing(NamedTuple):
    """One `force` at a member's end. Each of the `shares` has the factors with which it adds to the joint's loads."""

    link: str
    force: str
    shares: list[dict[str, float]]


class _Brace(NamedTuple):
    link: str
    slope: float  # In radians.


def _braces(column: str, links: Mapping[str, str]) -> Iterator[_Brace]:
    texts = re.split(r"\s*[,;]\s*", links[column]) if column in links else []
    if len(texts) > _MOST_BRACES:
        raise InputError(f"{column} may name {_MOST_BRACES} braces at most")
    for text in texts:
        found = _BRACE.fullmatch(text)
        if found is None or abs(float(found["slope"])) > 90:
            example = '"12:end at 40", or at -40 for a brace below the beam'
            raise InputError(f"{column} = {quoted(text)}: must give each brace with its slope, as in {example}")
        yield _Brace(found["link"], math.radians(float(found["slope"])))


def _on_own_beam(brace: _Brace, row: Row, joint: Joint) -> Passing:
    link, slope = brace
    is_gusset, position = TRANSFER_FORCE in joint.loads, input_value(row, joint, "position")
    shear, axial = ("beam_shear", TRANSFER_FORCE) if is_gusset else ("shear", "axial")
    if position == "base" or "beam" not in joint.fields or not {shear, axial} <= set(joint.loads):
        raise InputError(f"{BRACE_MEMBER} is given, but this {joint.name} has no beam that takes a brace's force")
    downs = [{}, {shear: -math.sin(slope)}]
    if position == "mid-span":
        return Passing(link, "axial", downs)
    # A gusset puts no level force on a column's web, so there the beam takes it all.
    is_on_web = input_value(row, joint, "support_face") == "column web"
    levels = [{axial: math.cos(slope)}] + ([] if is_on_web else [{}])
    return Passing(link, "axial", [down | level for down, level in product(downs, levels)])


def _on_far_beam(brace: _Brace, row: Row, joint: Joint) -> Passing:
    """Its vertical force may reach the web that the two beams share."""
    shear = "beam_shear" if is_gusset_on_web(row, joint) else "opposite_shear"
    if shear not in joint.loads or not str(input_value(row, joint, "support_face")).endswith("web"):
        raise InputError(f"{OPPOSITE_BRACE} is given, but this {joint.name} shares no web with a beam opposite")
    return Passing(brace.link, "axial", [{}, {shear: -math.sin(brace.slope)}])


def passing_forces(links: Mapping[str, str], row: Row, joint: Joint) -> Iterator[Passing]:
    if OPPOSITE_BRACE in links and "opposite_member" not in links:
        raise InputError(f"{OPPOSITE_BRACE} is given, so name the beam that it is on under opposite_member")
    yield from (_on_own_beam(brace, row, joint) for brace in _braces(BRACE_MEMBER, links))
    yield from (_on_far_beam(brace, row, joint) for brace in _braces(OPPOSITE_BRACE, links))
    if "opposite_member" in links and is_gusset_on_web(row, joint):
        # The column's web carries the beams on both its sides, and a gusset has one load for their shear.
        yield Passing(links["opposite_member"], "shear", [{}, {"beam_shear": 1.0}])


def with_share(case: Case, share: Mapping[str, float]) -> Case:
    loads = dict(cast(dict[str, float], case.loads))
    force = loads.pop(PASSING_FORCE)
    for name, factor in share.items():
        loads[name] = round(loads.get(name, 0.0) + factor * force, 9)
    return case._replace(loads=dict(loads))
