"""The column of a moment joint, its stiffeners, and the face of it that the beam meets."""

from dataclasses import replace
from typing import NamedTuple

from ....inputs.conditions import is_given, is_one_of
from ....inputs.fields import choice, flag, length, load
from ....inputs.sections import section
from ....inputs.steel import steel_grade
from ....is800.materials import Steel
from ....mechanics.shapes import UNEQUAL_FLANGES, Section
from ...components.earthquake import GRAVITY_SHEAR, IN_FRAME, OVERSTRENGTH_SHEAR, SPECIAL_FRAME
from ...components.tapers import flange_at_bolts
from ...components.web_welds import WEB_WELD_SIZE
from .actions import ANY_I, BeamInputs, Pair
from .tee_weld import FILLET, weld_kind

COLUMN_FLANGE, COLUMN_WEB = "column flange", "column web"
STIFFENED = is_given("stiffener_thickness")
_ON_FLANGE = is_one_of("support_face", COLUMN_FLANGE)
STIFFEN = "add stiffeners, or use a heavier column"
NOT_CHECKED = (
    "The beam and the column as members",
    "The effect of the column's own moment on its web and flange",
    "Fatigue, and section 12 unless frame is given",
)
OPPOSITE_SHEAR = load(
    "Vo",
    "Shear in a far beam that shares the bolts",
    "other",
    default=None,
    rare=True,
    applies=is_one_of("support_face", COLUMN_WEB),
)
NUTS_REACHABLE = flag(
    "Hollow column: an open end, a hand hole or blind bolts let it be bolted", default="no", group="bolts", rare=True
)


class Face(NamedTuple):
    """The plate of the column that the joint is on. `width` is the room that it has for a fitting."""

    name: str
    t: float
    fy: float
    width: float


class ColumnInputs(BeamInputs):
    # An input only of the joints that are bolted to the column.
    nuts_reachable: bool = False
    opposite_moment: float | None = load(
        "Mo",
        "Moment in a beam on the far side, sagging positive",
        "other",
        "kN·m",
        default=None,
        blank="no such beam",
        rare=True,
    )
    column_axial: float | None = load(
        "Pc", "Axial force in the column, tension positive", "other", default=None, rare=True
    )
    column: Section = section("Column", (*ANY_I, "box", "RHS", "channel"), "c", example="ISHB 450")
    support_face: str = choice(
        "Part of the column that the beam meets; on a box, the flange is the face B wide",
        (COLUMN_FLANGE, COLUMN_WEB),
        default=COLUMN_FLANGE,
        group="members",
    )
    opposite_beam: Section | None = section(
        "Beam on the far side, level with this one at the top", ANY_I, "o", default=None, rare=True
    )
    support_steel: Steel | None = steel_grade("Steel of the column", default=None, blank="as steel", rare=True)
    column_ends: bool = flag("The column ends at the top of this joint", default="yes", example="no", group="members")
    web_weld_size: float | None = WEB_WELD_SIZE
    stiffener_thickness: float | None = length(
        "ts", "Thickness of the column stiffeners, at each beam flange", default=None, group="plate"
    )
    stiffener_width: float = length(
        "bs",
        "Width of each column stiffener",
        default=None,
        group="plate",
        applies=STIFFENED,
        needed=True,
        refused=True,
    )
    stiffener_weld: str = weld_kind("Weld on the stiffeners", default=FILLET, rare=True, applies=STIFFENED)
    stiffener_weld_size: float = length(
        "ss",
        "Size of the fillets on both faces of a stiffener",
        default=None,
        group="welds",
        applies=STIFFENED & is_one_of("stiffener_weld", FILLET),
        needed=True,
        refused=True,
    )
    doubler_thickness: float | None = length(
        "td",
        "Thickness of a plate that doubles the web panel",
        default=None,
        group="plate",
        applies=_ON_FLANGE,
        refused=True,
    )
    diagonal_thickness: float | None = length(
        "tg",
        "Thickness of a pair of diagonal stiffeners in the panel, as wide as the others",
        default=None,
        group="plate",
        rare=True,
        applies=STIFFENED & _ON_FLANGE,
        refused=True,
    )
    span: float | None = length(
        "Lb", "Clear span of the beam", default=None, group="options", rare=True, applies=IN_FRAME
    )
    gravity_shear: float | None = GRAVITY_SHEAR
    overstrength_shear: float | None = replace(OVERSTRENGTH_SHEAR, applies=SPECIAL_FRAME)

    @property
    def column_steel(self) -> Steel:
        return self.support_steel or self.steel

    @property
    def weakest_fu(self) -> float:
        return min(self.steel.fu, self.fittings.fu, self.column_steel.fu)

    @property
    def is_box(self) -> bool:
        return self.column.shape in ("box", "RHS")

    @property
    def on_channel(self) -> bool:
        """Whether the beam meets the back of a channel's web."""
        return self.column.shape == "channel"

    @property
    def on_web(self) -> bool:
        """Whether the beam meets the web of an I or of a channel."""
        return self.between_flanges or self.on_channel

    @property
    def between_flanges(self) -> bool:
        """Whether the beam meets the web of an I."""
        return self.support_face == COLUMN_WEB and self.column.shape == "I"

    @property
    def on_flange(self) -> bool:
        """Whether the beam meets the flange of an I."""
        return self.support_face == COLUMN_FLANGE and self.column.shape == "I"

    @property
    def hinge_offset(self) -> float:
        """From the column's face to where the beam can first form a hinge."""
        return 0

    @property
    def flange_insert(self) -> float | None:
        """The thickness of a plate that replaces the flange at the joint."""
        return None

    @property
    def facing(self) -> Section:
        """The column with its flange towards the beam. Of two unequal flanges, that is taken to be the lesser."""
        column = self.column
        if self.support_face == COLUMN_WEB and self.is_box:
            return replace(column, D=column.B, B=column.D, tw=column.tf, tf=column.tw, Zp=column.Zpy)
        if self.flange_insert or UNEQUAL_FLANGES in column.forms:
            near, far = self.flange_insert or min(column.tf, column.tf2), max(column.tf, column.tf2)
            return replace(column, B=min(column.B, column.B2), tf=near, tf2=far, forms=(UNEQUAL_FLANGES,))
        return column

    @property
    def stiffener_room(self) -> float:
        """The widest stiffener: it fills an outstand of the flange, or the whole of a box."""
        column = self.facing
        if self.is_box:
            return column.D - 2 * column.tf
        return (column.B - column.tw) / (1 if self.on_channel else 2)

    @property
    def face(self) -> Face:
        column = self.facing
        fy = self.column_steel.fy(max(column.tf, column.tf2, column.tw))
        if self.on_web:
            return Face("the column web", column.tw, fy, column.web_depth)
        if self.is_box:
            return Face("the column face", column.tf, fy, column.B - 4 * column.r)
        return Face("the column flange", column.tf, fy, column.B)

    def face_at_bolts(self, gauge: float) -> float:
        """The thickness that bolts bear on, which is less towards the toes of a tapered flange."""
        return flange_at_bolts(self.column, self.face.t, gauge) if self.on_flange else self.face.t


class Contact(NamedTuple):
    """How a joint presses on the column: over the stiff `bearings` by the `widths`, at flanges `depth` apart.

    A column that ends has `overhang` above the top bearing.
    """

    bearings: Pair
    widths: Pair
    depth: float
    overhang: float = 0


class ColumnLoads(NamedTuple):
    opposite_moment: float | None
    column_axial: float | None
    opposite_shear: float | None = None
