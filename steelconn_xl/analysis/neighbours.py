"""The loads that a joint takes from the other members at its node, which its row names in further columns."""

import math
from collections.abc import Mapping
from typing import Any, cast

from ..errors import InputError
from ..inputs.cells import quoted
from ..joints.base.joint import Joint
from ..schedules.rows import Row
from .cases import Case, Uncarried
from .model import OUT_OF_PLANE

TRANSFER_FORCE = "transfer_force"
BEAM_FIXITY, PINNED, FIXED = "beam_fixity", "pinned", "fixed"
LEFT_TO_MOMENT_JOINT = (
    "the beam's moment and its forces out of the plane are left to its moment joint, which needs a row of its own"
)
# The loads of a corner gusset that take the forces out of the plane at the end of its beam.
BEAM_OUT_OF_PLANE = {f"beam_{force}": force for force in OUT_OF_PLANE}
# Each column, with the loads that it may give.
NEIGHBOURS = {
    "opposite_member": {"opposite_moment", "opposite_shear", "other_load"},
    "beam_member": {"beam_shear", TRANSFER_FORCE, *BEAM_OUT_OF_PLANE},
}
_FORCE_TAKEN = {
    **dict.fromkeys(("opposite_shear", "beam_shear"), "shear"),
    **dict.fromkeys(("other_load", TRANSFER_FORCE), "axial"),
    "opposite_moment": "moment",
    **BEAM_OUT_OF_PLANE,
}


def input_value(row: Row, joint: Joint, *names: str) -> Any:
    """Of the first of these inputs that the type has."""
    return next((joint.fields[name].value(row.typed.get(name)) for name in names if name in joint.fields), None)


def is_gusset_on_web(row: Row, joint: Joint) -> bool:
    """At the corner of a beam and a column's web."""
    return (input_value(row, joint, "position"), input_value(row, joint, "support_face")) == ("corner", "column web")


def has_moment_joint(links: Mapping[str, str]) -> bool:
    """Whether the row says that its gusset's beam has a joint of its own."""
    fixity = links.get(BEAM_FIXITY, PINNED)
    if fixity.casefold() not in (PINNED, FIXED):
        raise InputError(f"{BEAM_FIXITY} = {quoted(fixity)}: must be {PINNED} or {FIXED}")
    return fixity.casefold() == FIXED


def _applies(load: str, row: Row, joint: Joint, links: Mapping[str, str]) -> bool:
    if load == "other_load":
        return not is_gusset_on_web(row, joint)  # There the member opposite is a beam.
    if load == "opposite_shear":
        # Only on an open web does a beam on the far side bear on the same plate.
        shape = getattr(input_value(row, joint, "support", "column"), "shape", "")
        return str(input_value(row, joint, "support_face")).endswith("web") and shape in ("I", "channel")
    if load in BEAM_OUT_OF_PLANE:
        # At mid-span the beam runs on past the gusset, and carries them itself.
        return input_value(row, joint, "position") == "corner" and not has_moment_joint(links)
    return load != TRANSFER_FORCE or input_value(row, joint, "position") == "corner"


def loads_from(column: str, row: Row, joint: Joint, links: Mapping[str, str]) -> dict[str, str]:
    """Each force of the member that a column names, with the load that takes it in this row."""
    loads = [load for load in joint.loads if load in NEIGHBOURS[column]]
    if not loads:
        raise InputError(f"{column} is given, but a {joint.name} takes no load from it")
    return {_FORCE_TAKEN[load]: load for load in loads if _applies(load, row, joint, links)}


def holds_beam_alone(loads: Mapping[str, str]) -> bool:
    """Whether a row that takes these loads from its beam is that beam's only joint, and so answers for every force."""
    return not BEAM_OUT_OF_PLANE.keys().isdisjoint(loads.values())


def of_the_beam(force: Uncarried) -> Uncarried:
    advice = f"release it in the model, or give the beam a moment joint and set {BEAM_FIXITY} to {FIXED}"
    return force._replace(name=f"{force.name} in beam_member", advice=advice)


def has_beam_moment(case: Case, negligible: float) -> bool:
    return any(force.name == "moment in beam_member" and abs(force.value) > negligible for force in case.uncarried)


def with_transfer(case: Case, row: Row, joint: Joint) -> Case:
    """The case has the beam's axial force. What reaches the column is that and the level part of the brace's force."""
    loads = cast(dict[str, float], case.loads)
    level_part = loads.get("load", 0.0) * math.cos(math.radians(input_value(row, joint, "brace_angle")))
    return case._replace(loads=case.loads | {TRANSFER_FORCE: round(loads.get(TRANSFER_FORCE, 0.0) + level_part, 9)})
