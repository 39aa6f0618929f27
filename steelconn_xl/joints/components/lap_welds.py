"""What a welded lap has besides its side welds: an end weld, end returns, plugs and slots.

Plugs and slots stand in one row, evenly spaced across the lapped part. A plug is a filled hole; a slot is open at the
end of the part and has a fillet along each side.
"""

from ...errors import InputError
from ...inputs.conditions import is_above, is_blank
from ...inputs.fields import count, flag, length
from ...is800 import clauses, tension, welds
from ...working import PI, greatest, least, let, summed
from ..base.checks import Checks
from ..base.cures import END_WELD, LARGER_WELD, LONGER_LAP, LONGER_SLOTS, NO_CURE
from ..base.sketch import View
from .fillets import Fillet, FilletInputs


class EndWeldInputs(FilletInputs):
    end_length: float | None = length("Le", "Length of the end weld as laid", low=0, default=None, group="welds")
    end_return: float | None = length(
        "Lr", "Length of each end return", low=0, default=None, blank="2s, to be provided", group="welds", rare=True
    )


class OpeningInputs(EndWeldInputs):
    slots: int | None = count("ns", "Number of slots", low=0, high=20, default=None, group="welds")
    slot_width: float = length(
        "ws",
        "Width of each slot",
        default=None,
        group="welds",
        applies=is_above("slots", 0),
        needed=True,
        refused=is_blank("slots"),
    )
    slot_length: float = length(
        "Ls",
        "Length of each slot",
        default=None,
        group="welds",
        applies=is_above("slots", 0),
        needed=True,
        refused=is_blank("slots"),
    )
    plugs: int | None = count("np", "Number of plug welds", low=0, high=20, default=None, group="welds", rare=True)
    plug_width: float = length(
        "wp",
        "Diameter or width of each plug",
        default=None,
        group="welds",
        rare=True,
        needed=True,
        applies=is_above("plugs", 0),
        refused=is_blank("plugs"),
    )
    plug_length: float | None = length(
        "Lp",
        "Length of a long plug with round ends",
        default=None,
        group="welds",
        rare=True,
        applies=is_above("plugs", 0),
        refused=is_blank("plugs"),
    )
    plugs_carry_load: bool = flag(
        f"Count the strength of plugs, against cl. {clauses.PLUG_AREA}", default="no", group="welds", rare=True
    )


def check_lap(checks: Checks, fillet: Fillet, overlap: float, prefix: str = "") -> None:
    checks.at_least(
        f"{prefix}Lap length", clauses.LAP, overlap, welds.min_lap(fillet.thinner), "lengthen the lap", cures=LONGER_LAP
    )


def check_returns(j: EndWeldInputs, checks: Checks) -> None:
    if j.end_return is not None:
        shortest = welds.min_return(j.weld_size)
        checks.at_least("End return", clauses.END_RETURNS, j.end_return, shortest, "lengthen the returns")


def end_weld(
    fillet: Fillet, laid: float | None, width: float, t: float, shortest_side: float, prefix: str = ""
) -> float:
    """The effective length of the end weld, with its rules; or zero, with the rule for side welds alone."""
    checks = fillet.checks
    if not laid:
        remedy = "make each side weld as long as the distance between them, or add an end weld"
        checks.at_least(f"{prefix}Side welds alone", clauses.LAP, shortest_side, width, remedy, cures=END_WELD)
        return 0
    if laid > width:
        raise InputError(f"{prefix}end_length = {laid:g}: the end of the part is only {width:g} mm wide")
    remedy = "use a larger weld, or leave the end weld out"
    checks.at_least(
        f"{prefix}End weld throat",
        clauses.END_FILLET,
        fillet.throat,
        welds.min_end_throat(t),
        remedy,
        cures=LARGER_WELD,
    )
    return fillet.run(laid, f"{prefix}End weld", cures=NO_CURE)


def welded_block_shear(fy: float, fu: float, t: float, side_lengths: float, width: float) -> float:
    """Cl. 6.4.2: the block of the supporting plate that the welds enclose."""
    Av, At = let("Av", side_lengths * t, "mm²", "shear area"), let("At", width * t, "mm²", "tension area")
    return tension.block_shear_strength(fy, fu, Av, Av, At, At)


class Openings:
    """The plugs and slots of a part `width` wide and t thick. Making it writes their rules."""

    __slots__ = ("_between", "_j", "_slot_run", "_t", "lost_width", "plug_area")

    def __init__(self, j: OpeningInputs, fillet: Fillet, width: float, t: float, overlap: float) -> None:
        self._j, self._t = j, t
        self.lost_width = self.plug_area = self._slot_run = 0.0
        if not j.slots and not j.plugs:
            return
        checks, clearance = fillet.checks, welds.min_slot_clearance(t)
        narrowest = welds.min_slot_width(t)
        if j.slots:
            slot_width, slot_length = j.slot_width, j.slot_length
            if slot_length > overlap:
                raise InputError(f"slot_length = {slot_length:g}: the overlap is only {overlap:g} mm", cures=LONGER_LAP)
            checks.at_least("Slot width", clauses.SLOT_SIZES, slot_width, narrowest, "widen the slots")
            checks.at_least(
                "Lap beyond the slots",
                clauses.SLOT_SIZES,
                overlap - slot_length,
                clearance,
                "shorten them",
                cures=LONGER_LAP,
            )
            self._slot_run = fillet.run(slot_length, "Slot weld", cures=LONGER_SLOTS)
            self.lost_width += j.slots * slot_width
        if j.plugs:
            plug_width = j.plug_width
            plug_length = j.plug_length or plug_width
            if not plug_width <= plug_length <= overlap:
                raise InputError(
                    f"a plug {plug_length:g} mm long must be no shorter than wide, and within the overlap",
                    cures=LONGER_LAP,
                )
            checks.at_least("Plug width", clauses.SLOT_SIZES, plug_width, narrowest, "use larger plugs")
            beyond = (overlap - plug_length) / 2
            checks.at_least(
                "Lap beyond the plugs", clauses.SLOT_SIZES, beyond, clearance, "lengthen the lap", cures=LONGER_LAP
            )
            if j.plugs_carry_load:
                checks.warn(f"Plug welds carry load here, which cl. {clauses.PLUG_AREA} does not allow.")
                straight = plug_width * (j.plug_length - plug_width) if j.plug_length else 0
                self.plug_area = let("Ap", j.plugs * (PI * plug_width**2 / 4 + straight), "mm²", "area of the plugs")
            else:
                checks.warn(f"The plugs are taken to carry no load, by cl. {clauses.PLUG_AREA}.")
            self.lost_width += j.plugs * plug_width
        if self.lost_width >= width:
            raise InputError(f"plugs and slots {self.lost_width:g} mm wide in all do not fit a width of {width:g} mm")
        strips = (j.slots or 0) + (j.plugs or 0) + 1
        self._between = between = let("bo", (width - self.lost_width) / strips, "mm", "steel between openings")
        checks.at_least("Steel between openings", clauses.SLOT_SIZES, between, clearance, "use fewer openings")

    def strength(
        self, fillet: Fillet, fu: float, side: float, end: float, beta_lw: float, ends: float = 1, flanged: bool = False
    ) -> float:
        """The strength of the whole lap, from the effective lengths of one side weld and one end weld.

        A `flanged` part has more than a bare strip outside its outer slots.
        """
        j, length = self._j, (2 * side if side else 0) + (ends * end if end else 0)
        if j.slots:
            mouths = least(j.slots * (j.slot_width or 0), end) if end else 0
            length = let("ΣLw", length + 2 * j.slots * self._slot_run - mouths, "mm", "all the fillets")
        total = fillet.strength(length, beta_lw)
        if j.slots:
            total = total - self._beyond_strips(fillet, fu, None if flanged else side, bool(end), beta_lw)
        if self.plug_area:
            total = total + beta_lw * welds.plug_strength(fillet.fwd, self.plug_area)
        return let("Pdj", total, "kN", "all the welds") if j.slots or self.plug_area else total

    def _beyond_strips(self, fillet: Fillet, fu: float, side: float | None, has_end: bool, beta_lw: float) -> float:
        """A strip beside a slot hangs by its root, so its welds count only up to the strength of that root."""
        j, end = self._j, self._between if has_end else 0
        root = tension.rupture_strength(fu, self._between * self._t)
        strips = [((j.slots or 0) - 1, self._slot_run)]
        if side is not None:
            strips.append((2, least(side, j.slot_length or 0)))
        excess = summed(
            count * greatest(fillet.strength(self._slot_run + beside + end, beta_lw) - root, 0)
            for count, beside in strips
            if count
        )
        return let("Px", excess, "kN", "weld strength beyond that of the strips beside the slots") if excess else 0


def draw_openings(view: View, j: OpeningInputs, bottom: float, width: float, overlap: float, parts: int = 1) -> None:
    """Plugs and slots on each of some `parts` that end at x = 0 and lap as far as x = overlap."""
    openings = [(True, j.slot_width or 0)] * (j.slots or 0) + [(False, j.plug_width or 0)] * (j.plugs or 0)
    between = (width - sum(size for _, size in openings)) / (len(openings) + 1)
    y = bottom
    for number, (is_slot, size) in enumerate(openings):
        y += between
        if is_slot:
            end = j.slot_length or 0
            view.plate(0, y, end, size, "support")
            view.weld((0, y), (end, y))
            view.weld((0, y + size), (end, y + size))
            view.bill_weld(j.weld_size, parts * 2 * end, j.fabrication)
            if number == 0:
                view.dimension((0, y), (end, y), "bottom", "Ls")
                view.dimension((0, y), (0, y + size), "left", "ws")
        else:
            straight = (j.plug_length or size) - size
            view.plate((overlap - straight) / 2, y, straight, size, "weld")
            view.bill_weld(size, parts * (straight + size), j.fabrication, "plug")
            for x in {(overlap - straight) / 2, (overlap + straight) / 2}:
                view.circle((x, y + size / 2), size, "weld")
            if number == len(openings) - 1:
                view.weld_symbol((overlap / 2, y + size / 2), size, j.fabrication, "plug", "wp")
        y += size


def bill_lap_welds(view: View, j: EndWeldInputs, along_sides: float, ends: int = 1, parts: int = 1) -> None:
    """The fillets round each of some lapped `parts`: along its sides, across its `ends`, and the two returns."""
    across = ends * (j.end_length or 0) + 2 * (j.end_return or 0)
    view.bill_weld(j.weld_size, parts * (along_sides + across), j.fabrication)
