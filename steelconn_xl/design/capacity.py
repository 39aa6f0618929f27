"""The greatest load at which a joint passes, found from the checks, as utilisation is not proportional to load."""

import math
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import NamedTuple

from ..errors import InputError
from ..inputs.cells import is_blank, quoted
from ..inputs.names import key
from ..inputs.wording import listed
from ..joints.base.joint import Joint, Prepared
from ..joints.base.results import ERROR, PASS, Result
from ..working.display import SCALES

# In kN or kN·m: the loads tried where the joint passes neither under its own nor under none.
_LADDER = tuple(2 ** (step / 2) for step in range(-8, 34))
_BEYOND_ANY_JOINT = 1e7
_TOLERANCE = 1e-8
# How many smaller loads are tried, evenly down to none.
_TRIED_BELOW = 16


class Capacity(NamedTuple):
    """`value` is of the input named `load`, in its unit and before the load factor, so that it can be typed back.

    `limit` and `clause` are of the check that a greater load fails. Where a smaller load fails too, as on a base that
    needs weight against its moment, `least` is the end of the range that passes, and `proviso` says so.
    """

    load: str
    value: float
    limit: str
    clause: str
    least: float = 0
    proviso: str = ""

    @property
    def limits(self) -> str:
        return f"{self.limit}; {self.proviso}" if self.proviso else self.limit


class _Boundary(NamedTuple):
    """A load that only just passes, and the verdict on the other side of it."""

    passing: float
    beyond: Result

    @property
    def check(self) -> str:
        return self.beyond.governing or self.beyond.problems[0]


def load_named(joint: Joint, typed: object) -> str:
    """The load of this name, or the main one where it is blank."""
    if is_blank(typed):
        return joint.loads[0]
    name = joint.names_by_key.get(key(str(typed)))
    if name not in joint.loads:
        raise InputError(f"load = {quoted(typed)}: the loads of {joint.name} are {listed(joint.loads)}")
    return str(name)


def capacity(joint: Joint, typed: Mapping[str, object], load: str) -> Capacity:
    """The other loads are held. The load keeps its sign, or takes that of the type's example if it has none."""
    values = joint.read(typed, excused=(load,))
    values[load] = values.get(load) or 0.0
    prepared, scale = Prepared(joint, values), SCALES[joint.fields[load].unit]
    sign = math.copysign(1, values[load] or joint.fields[load].value(joint.example.get(load, 1)) or 1)

    def under(size: float) -> Result:
        return prepared.check(values | {load: sign * size * scale})

    passing = _a_passing_load(under, abs(values[load]) / scale, load)
    failing = max(2 * passing, 1)
    while (beyond := under(failing)).status == PASS:
        if failing > _BEYOND_ANY_JOINT:
            raise InputError(f"no check of this {joint.name} limits {load}")
        passing, failing = failing, 2 * failing
    upper = _boundary(under, passing, failing, beyond)
    if upper.beyond.status == ERROR and not upper.passing:
        raise InputError(upper.beyond.problems[0])
    # Checks forgive the last bits of a float, and a capacity must not depend on that.
    value = sign * upper.passing * (1 - _TOLERANCE) if upper.passing else 0.0
    found = Capacity(load, value, upper.check, upper.beyond.clause)
    if (lower := _lower_boundary(under, upper.passing)) is None:
        return found
    least, unit = math.ceil(10 * lower.passing) / 10, joint.fields[load].unit
    proviso = f"it also fails if {load} is less than {least:g} {unit} in size ({lower.check})"
    return found._replace(least=sign * least, proviso=proviso)


def _boundary(under: Callable[[float], Result], passing: float, failing: float, beyond: Result) -> _Boundary:
    while abs(failing - passing) > _TOLERANCE * max(failing, passing, 1):
        middle = (passing + failing) / 2
        if (result := under(middle)).status == PASS:
            passing = middle
        else:
            failing, beyond = middle, result
    return _Boundary(passing, beyond)


def _lower_boundary(under: Callable[[float], Result], greatest: float) -> _Boundary | None:
    sizes = [greatest * step / _TRIED_BELOW for step in range(_TRIED_BELOW, -1, -1)]
    for passing, smaller in pairwise(sizes):
        if (result := under(smaller)).status != PASS:
            return _boundary(under, passing, smaller, result)
    return None


def _a_passing_load(under: Callable[[float], Result], typed_size: float, load: str) -> float:
    """A joint may need some of this load to pass, as a base needs weight against its moment."""
    for size in (typed_size, 0.0, *_LADDER):
        if under(size).status == PASS:
            return size
    unloaded = under(0.0)
    if unloaded.status == ERROR:
        raise InputError(unloaded.problems[0])
    raise InputError(f"the joint fails whatever {load} is. {' '.join(unloaded.problems)}")
