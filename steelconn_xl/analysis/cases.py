"""A load case as one joint takes it."""

from dataclasses import dataclass, field
from typing import NamedTuple

# In kN or kN·m. A force that a joint cannot carry fails it above the first, and is not worth a word under the second.
NEGLIGIBLE, NOISE = 0.5, 0.005


class Uncarried(NamedTuple):
    """A force that the joint has no load for, and what to do about it."""

    name: str
    value: float
    unit: str
    advice: str = "release it in the model, or use another joint"


class Case(NamedTuple):
    """`loads` are as a user would type them, under the joint's own names; with the row's inputs they make a joint.

    `earthquake` is whether the case looks as if it holds one, and `spectrum` whether it is a response spectrum.
    """

    name: str
    member: str
    source: str
    loads: dict[str, object]
    uncarried: tuple[Uncarried, ...] = ()
    earthquake: bool = False
    spectrum: bool = False


@dataclass
class RowCases:
    """The cases of one row, and what the row must say of them.

    `unread` names what stands beside its forces and was not read. A `refusal` says why these cases cannot pass it.
    """

    cases: list[Case] = field(default_factory=list)
    warnings: dict[str, None] = field(default_factory=dict)
    unread: dict[str, None] = field(default_factory=dict)
    refusal: str = ""

    def warn(self, sentence: str) -> None:
        self.warnings[sentence] = None
