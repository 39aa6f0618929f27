"""What makes two joints one detail: the same plates, holes, bolts and welds, whatever their members."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from ..joints.base.bill import Bill
from ..joints.base.joint import Joint, Values
from ..joints.base.sizing import Size

# The groups of inputs that describe what is fabricated, and not the members or their loads.
PART_GROUPS = ("plate", "bolts", "welds")
# These say where a part stands or what its check may count on, and leave the part as it is.
_NOT_OF_THE_PARTS = ("top_offset", "free_length", "fillets_accepted", "plugs_carry_load", "nuts_reachable")


def follows_the_members(joint: Joint, size: Size) -> bool:
    """A notch is cut to suit its two members, whatever the detail."""
    return joint.fields[size.name].group == "members" and not (size.gives or size.gives_all_but)


def steel_of(values: Mapping[str, Any], bill: Bill) -> str:
    grade = bill.steel or values.get("fitting_steel") or values.get("steel")
    return grade.name if grade else ""


@cache
def _part_inputs(joint: Joint, is_welded: bool) -> list[str]:
    """The fittings' steel is not among them, as a blank may stand for the same grade."""
    sizes = {size.name for size in joint.sizes if not follows_the_members(joint, size)}
    return [
        name
        for name, input_ in joint.fields.items()
        if (name in sizes or input_.group in PART_GROUPS)
        and (is_welded or input_.group != "welds")
        and name not in (*_NOT_OF_THE_PARTS, "fitting_steel")
    ]


def _given(joint: Joint, values: Values, is_welded: bool) -> str:
    """The inputs that shape the parts, of those that are given and have a use in this joint."""
    defaults = joint.defaults
    given = (name for name in _part_inputs(joint, is_welded) if values.get(name) != defaults.get(name))
    return repr([(name, values[name]) for name in given if joint.applies(name, values)])


def parts_of(joint: Joint, values: Values, bill: Bill) -> tuple[object, ...]:
    """Equal for joints whose plates, holes, bolts and welds are the same. A weld round a member follows the member."""
    inputs = _given(joint, values, bool(bill.welds))
    return joint.name, bill.description, steel_of(values, bill), inputs, tuple(bill.patterns)
