"""The worksheet function that finds the greatest load on a joint."""

from ..design.capacity import capacity, load_named
from ..inputs.fields import text
from ._catalogue import worksheet
from ._joints import INPUTS, TYPE, typed_joint

_EXAMPLE = "width=100; thickness=12; support_thickness=12; steel=E250; weld_size=6; side_length=160; fabrication=shop"
_LOAD = text("Name of the load to raise", lambda typed: typed, default=None, blank="the joint's main load")


@worksheet("Joints", "", "", ("welded_lap", _EXAMPLE))
def JOINT_CAPACITY(type: object = TYPE, inputs: object = INPUTS, load: object = _LOAD) -> float:
    """The greatest value of one load at which a joint passes, in kN or kN·m, with its other loads held.

    It has the sign of the load given, and is before any load_factor. A joint that fails under any load is an error.
    A base or a column splice may also fail under too little load; JOINT_CAPACITY_LIMIT then says so.
    """
    joint, typed = typed_joint(type, inputs)
    return capacity(joint, typed, load_named(joint, load)).value


@worksheet("Joints", "", "", ("welded_lap", _EXAMPLE))
def JOINT_CAPACITY_LIMIT(type: object = TYPE, inputs: object = INPUTS, load: object = _LOAD) -> str:
    """The check that sets JOINT_CAPACITY, and the least load that passes where a small one fails too."""
    joint, typed = typed_joint(type, inputs)
    return capacity(joint, typed, load_named(joint, load)).limits
