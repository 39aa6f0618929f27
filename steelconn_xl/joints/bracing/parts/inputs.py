"""The inputs of a bracing gusset."""

from ....inputs import fields, sections
from ....inputs.bolts import BOLT_DIAMETER, BOLT_GRADE, COLUMNS, GAUGE, PITCH, ROWS
from ....inputs.conditions import AllOf, AnyOf, is_above, is_blank, is_given, is_one_of
from ....inputs.fields import Field, choice, count, flag, number, optional, variant
from ....inputs.steel import steel_grade
from ....inputs.welds import FABRICATION, WELD_SIZE
from ....is800.bolt_layout import HOLES, Hole
from ....is800.bolts import BoltGrade
from ....is800.materials import Steel
from ....mechanics.shapes import Section
from ...base.input_rules import restrict
from ...base.joint import declared_by
from ...components.axial import AXIAL_LOAD, MEMBER_CAPACITY, MINIMUM_ACTION
from ...components.bolts import BoltInputs
from ...components.braces import BraceInputs
from ...components.earthquake import FILLETS_ACCEPTED, FITTED_BOLTS, IN_FRAME
from ...components.end_shear import EndShearInputs
from ...components.end_tee import CAP_THICKNESS, TEE_THICKNESS, TUBE_WELD
from ...components.fillets import WeldingInputs
from ...components.profiles import CONNECTED_SIDE, MEMBER_SHAPES, plate_steel, section_steel
from ...components.tacks import PairInputs
from ...components.web_welds import WEB_WELD_SIZE
from ...components.welded_member_end import SLOT_CLOSED

_BOLTED, _WELDED = is_one_of("fixing", "bolted"), is_one_of("fixing", "welded")
_CORNER, _MID_SPAN, _BASE = (is_one_of("position", word) for word in ("corner", "mid-span", "base"))
_HAS_BEAM, _HAS_COLUMN = is_one_of("position", "corner", "mid-span"), is_one_of("position", "corner", "base")
_END_PLATE = AllOf(
    (_CORNER, is_one_of("column_fixing", "bolted") | (is_blank("column_fixing") & _BOLTED)),
    "a corner is bolted to its column",
)
_HAS_BOLTS = AnyOf((_BOLTED, _END_PLATE), "the joint has bolts")
_FILLETED = is_one_of("gusset_weld", "fillet")
_POSITION_ALIASES = dict.fromkeys(("chevron", "V", "inverted V", "middle"), "mid-span") | {"column base": "base"}
_ROUND_HOLES = {name: hole for name, hole in HOLES.items() if not hole.is_slot}


class BraceGusset(BoltInputs, WeldingInputs, PairInputs, BraceInputs, EndShearInputs):
    load: float = variant(AXIAL_LOAD, meaning="Axial load in the brace, tension positive", example=300)
    other_load: float | None = fields.load(
        "P2", "Mid-span: load in the other brace", "other", default=None, blank="equal and opposite", applies=_MID_SPAN
    )
    beam_shear: float = fields.load(
        "Vbm", "Shear in the beam from its own loads", "other", default=0, example=40, applies=_HAS_BEAM
    )
    transfer_force: float = fields.load(
        "Nt", "Axial force that passes from the beam to the column", "other", default=0, rare=True, applies=_CORNER
    )
    beam_minor_shear: float = fields.load(
        "Vyb", "Shear along the beam's flanges, at its end", "other", default=0, rare=True, applies=_CORNER
    )
    beam_minor_moment: float = fields.load(
        "Myb", "Moment about the beam's minor axis, at its end", "other", "kN·m", default=0, rare=True, applies=_CORNER
    )
    beam_torsion: float = fields.load(
        "Mtb", "Torsion in the beam, at its end", "other", "kN·m", default=0, rare=True, applies=_CORNER
    )

    section: Section = sections.section(
        "Brace: angle, channel, tee or tube; start with 2 for a pair",
        MEMBER_SHAPES,
        pairs=True,
        example="2 ISA 75x75x8",
    )
    brace_angle: float = number(
        "θ", "Slope of the brace from the horizontal", "°", low=15, high=75, example=40, group="members"
    )
    position: str = choice(
        "Where the gusset is", ("corner", "mid-span", "base"), _POSITION_ALIASES, default="corner", group="members"
    )
    beam: Section = sections.section(
        "Beam", ("I",), "b", default=None, example="ISMB 400", applies=_HAS_BEAM, needed=True
    )
    column: Section = sections.section(
        "Column", ("I",), "c", default=None, example="ISHB 300", applies=_HAS_COLUMN, needed=True
    )
    support_face: str = choice(
        "Face that the gusset meets",
        ("column flange", "column web"),
        {"flange": "column flange", "web": "column web"},
        default="column flange",
        group="members",
        applies=_HAS_COLUMN,
    )
    steel: Steel = steel_grade()
    brace_steel: Steel | None = steel_grade("Steel of the brace", default=None, blank="as steel", rare=True)
    connected_leg: str | None = CONNECTED_SIDE
    web_weld_size: float | None = WEB_WELD_SIZE

    fixing: str = choice("How the brace is fixed to the gusset", ("bolted", "welded"), example="bolted", group="plate")
    thickness: float = fields.length("tg", "Thickness of the gusset", example=12, group="plate")
    length: float = fields.length("Lg", "Length of the gusset on the beam or the base", example=420, group="plate")
    height: float = fields.length(
        "Hg", "Height of the gusset on the column, or at mid-span", example=260, group="plate"
    )
    setback: float = fields.length("a", "From where the axes meet to the brace's end", example=420, group="plate")
    support_steel: Steel | None = steel_grade(
        "Steel of the plates", default=None, blank="as steel", group="plate", rare=True
    )
    column_fixing: str | None = choice(
        "How the gusset and the beam are fixed to the column",
        ("bolted", "welded"),
        {"end plate": "bolted"},
        default=None,
        example="welded",
        blank="as fixing",
        group="plate",
        applies=_CORNER,
    )
    end_plate_thickness: float = fields.length(
        "tp", "Thickness of the end plate", default=None, group="plate", applies=_END_PLATE, needed=True
    )
    base_thickness: float = fields.length("tb", "Thickness of the base plate", default=20, group="plate", applies=_BASE)
    tee_thickness: float | None = variant(TEE_THICKNESS, applies=_BOLTED)
    cap_thickness: float | None = variant(CAP_THICKNESS, applies=_BOLTED)
    edge_stiffeners: bool = flag(
        "The gusset's free edges have flats 12 thicknesses wide",
        default="no",
        group="plate",
        rare=True,
        applies=IN_FRAME,
    )

    bolt_diameter: float = optional(BOLT_DIAMETER, needed=True)
    bolt_grade: BoltGrade = optional(BOLT_GRADE, needed=True)
    rows: int = optional(ROWS, meaning="Rows of bolts along the brace", example=4, applies=_BOLTED, needed=True)
    columns: int | None = optional(
        COLUMNS, "1, or 2 in a tee", meaning="Lines of bolts along the brace", applies=_BOLTED
    )
    pitch: float | None = variant(PITCH, example=60, applies=_BOLTED & is_above("rows", 1))
    gauge: float | None = variant(GAUGE, applies=_BOLTED, needed=False)
    end_distance: float = fields.length(
        "e",
        "End and edge distance in the plates, and end distance in the brace",
        default=None,
        example=40,
        group="bolts",
        applies=_HAS_BOLTS,
        needed=True,
    )
    edge_distance: float | None = fields.length(
        "e′", "Angles: from the toe to the nearest line", default=None, example=35, group="bolts", applies=_BOLTED
    )
    gusset_rows: int = count(
        "ng",
        "Rows of two bolts from the gusset to the column",
        default=None,
        group="bolts",
        applies=_END_PLATE,
        needed=True,
    )
    beam_rows: int = count(
        "nb",
        "Rows of two bolts from the beam to the column",
        default=None,
        group="bolts",
        applies=_END_PLATE,
        needed=True,
    )
    column_pitch: float = fields.length(
        "pc",
        "Pitch of the bolts in the column",
        default=None,
        group="bolts",
        applies=_END_PLATE,
        needed=True,
    )
    column_gauge: float = fields.length(
        "gc",
        "Gauge of the bolts in the column",
        default=None,
        group="bolts",
        applies=_END_PLATE,
        needed=True,
    )
    hole: Hole = choice(
        "Kind of hole", _ROUND_HOLES, {"oversized": "oversize"}, default="standard", group="bolts", rare=True
    )
    fitted_bolts: bool = variant(FITTED_BOLTS, applies=IN_FRAME & _HAS_BOLTS)

    fabrication: str = variant(FABRICATION, example="site")
    weld_size: float | None = optional(
        WELD_SIZE, meaning="Size of the fillets on the brace", example=None, applies=_WELDED | is_given("cap_thickness")
    )
    weld_length: float = fields.length(
        "Lh",
        "Length of each side weld as laid; of an angle, the heel weld",
        default=None,
        group="welds",
        applies=_WELDED,
        needed=True,
    )
    toe_length: float | None = fields.length(
        "Lt",
        "Length of an angle's toe weld as laid",
        default=None,
        blank="as weld_length",
        group="welds",
        applies=_WELDED,
    )
    end_length: float | None = fields.length(
        "Le", "Length of the end weld as laid", low=0, default=None, group="welds", rare=True, applies=_WELDED
    )
    tube_weld: str = TUBE_WELD
    slot_closed: bool = variant(SLOT_CLOSED, applies=_WELDED)
    gusset_weld: str = choice(
        "Welds of the gusset's edges and the beam's web", ("fillet", "butt"), default="fillet", group="welds"
    )
    gusset_weld_size: float = fields.length(
        "sg",
        "Fillet on each side of the gusset",
        default=None,
        example=8,
        group="welds",
        applies=_FILLETED,
        needed=True,
    )
    beam_weld_size: float = fields.length(
        "sb",
        "Fillet on each side of the beam's web",
        default=None,
        example=6,
        group="welds",
        applies=_FILLETED & _CORNER,
        needed=True,
    )
    fillets_accepted: bool = FILLETS_ACCEPTED

    minimum_action: bool = MINIMUM_ACTION
    member_capacity: float | None = MEMBER_CAPACITY

    @staticmethod
    def amend(inputs: dict[str, Field]) -> None:
        restrict(inputs, _HAS_BOLTS, declared_by(BoltInputs))


def has_end_plate(j: BraceGusset) -> bool:
    return j.position == "corner" and (j.column_fixing or j.fixing) == "bolted"


def is_on_web(j: BraceGusset) -> bool:
    return j.position != "mid-span" and j.support_face == "column web"


def brace_steel(j: BraceGusset) -> Steel:
    return j.brace_steel or section_steel(j.section, j.steel)


def frame_steel(j: BraceGusset) -> Steel:
    """Of the beam and the column."""
    return plate_steel(j.steel)


def gusset_steel(j: BraceGusset) -> Steel:
    """Of every plate."""
    return j.support_steel or plate_steel(j.steel)
