"""Two plates joined edge to edge by a butt weld."""

from ...errors import InputError
from ...inputs import fields
from ...inputs.conditions import AnyOf, is_one_of
from ...inputs.fields import length, variant
from ...inputs.steel import steel_grade
from ...inputs.welds import PENETRATION, Groove
from ...is800 import clauses, members, tension, welds
from ...is800.materials import Steel
from ...working import SQRT3, least, let
from ..base.checks import Checks
from ..base.cures import STRONGER_PLATE, STRONGER_WELD
from ..base.joint import Joint, LoadChecks
from ..base.sizing import Size, Sizing
from ..base.sketch import Sketch
from ..components.axial import AXIAL_LOAD, SPLICE_MINIMUM, rate_splice
from ..components.economy import plate_size, steel_cost, weld_cost
from ..components.fillets import WeldingInputs
from .parts.cures import OTHER_THROAT
from .parts.struts import FREE_LENGTH, Bar, check_strut, unchecked_buckling

_PARTIAL = is_one_of("penetration", *(word for word in PENETRATION.choices if PENETRATION.read(word).depth != "full"))


class WeldedButt(WeldingInputs):
    load: float = variant(AXIAL_LOAD, example=500)
    shear: float = fields.load("V", "Shear along the weld", "shear", default=0)
    width: float = length("b", "Width of the narrower plate", example=200, group="members")
    thickness: float = length("t1", "Thickness of one plate", example=16, group="members")
    support_thickness: float = length("t2", "Thickness of the other plate", example=18, group="members")
    steel: Steel = steel_grade()
    penetration: Groove = PENETRATION
    weld_length: float | None = length(
        "Lw",
        "Effective length of the weld",
        default=None,
        blank="as width, with run-off plates",
        group="welds",
        rare=True,
    )
    minimum_action: bool = SPLICE_MINIMUM
    free_length: float | None = FREE_LENGTH
    throat: float | None = length(
        "tp",
        "Proven depth of a partial penetration weld",
        default=None,
        group="welds",
        rare=True,
        applies=AnyOf((_PARTIAL,), "the penetration is partial"),
        refused=True,
    )


def _throat(j: WeldedButt, t: float) -> float:
    if j.throat is None:
        return welds.butt_throat(t, j.penetration.depth)
    if j.throat > t:
        raise InputError(f"throat = {j.throat:g}: the thinner plate is only {t:g} mm thick", cures=STRONGER_PLATE)
    return j.throat


def resist(j: WeldedButt, checks: Checks) -> LoadChecks:
    t = let("t", least(j.thickness, j.support_thickness), "mm", "thinner plate")
    thicker, Lw = max(j.thickness, j.support_thickness), j.weld_length or j.width
    if Lw > j.width:
        raise InputError(f"weld_length = {Lw:g}: the plate is only {j.width:g} mm wide")
    throat, fu = _throat(j, t), j.steel.fu
    checks.at_least(
        "Weld length, minimum",
        clauses.BUTT_LENGTH,
        Lw,
        welds.min_length(throat),
        "lengthen the weld",
        cures=OTHER_THROAT,
    )
    if j.penetration.depth != "full":
        checks.at_least(
            "Throat, minimum", clauses.THROAT_LIMITS, throat, welds.SMALLEST_THROAT, "weld deeper", cures=STRONGER_WELD
        )
        checks.warn("A partial penetration weld is off the plate's centre; restrain the joint against bending.")
    if thicker - t > max(t / 4, 3):
        checks.warn("Taper the thicker plate to the weld, at no steeper than 1 in 5.")

    # The weld is as weak as the weaker plate, and the thicker has the lower yield stress.
    fy_weld, fy = j.steel.fy(thicker), j.steel.fy(t)
    weld_area = let("Aw", Lw * throat, "mm²", "throat area")
    parent = welds.butt_parent_stress(fy_weld, "tension", j.fabrication)
    normal = let("fd", least(parent, j.weld_stress(fu)), "MPa", "the lesser of parent metal and the textbook figure")
    axial = let("Pdw", normal * weld_area, "kN", "strength of the weld")
    parent_shear = welds.butt_parent_stress(fy_weld, "shear", j.fabrication)
    shear_stress = parent_shear if j.weld_fu is None else least(parent_shear, j.weld_stress(fu))
    combined_limit = parent if j.weld_fu is None else SQRT3 * shear_stress
    weld_shear = let("Vdw", shear_stress * weld_area, "kN", "shear strength of the weld")
    area = let("Ag", j.width * t, "mm²", "area of the thinner plate")
    plate_yield, rupture = tension.yield_strength(fy, area), tension.rupture_strength(fu, area)
    plate_shear = members.shear_strength(fy, area)
    checks.member_strength = min(plate_yield, rupture)
    rate_splice(checks, min(axial, plate_yield, rupture), plate_yield, j.minimum_action)

    def under(load: float, shear: float) -> None:
        P, V = abs(load), abs(shear)
        remedy = "use full penetration, or wider or thicker plates"
        checks.strength("Weld strength", clauses.BUTT_STRENGTH, P, axial, remedy, cures=STRONGER_WELD)
        if V:
            checks.strength("Weld shear", clauses.BUTT_STRENGTH, V, weld_shear, remedy, cures=STRONGER_WELD)
        if P and V:
            combined = welds.equivalent_stress(let("fa", P / weld_area, "MPa"), let("q", V / weld_area, "MPa"))
            checks.strength(
                "Weld combined stress",
                clauses.BUTT_COMBINED,
                combined,
                combined_limit,
                remedy,
                "MPa",
                cures=STRONGER_WELD,
            )
        remedy = "use wider or thicker plates"
        checks.strength("Plate yield", clauses.GROSS_YIELD, P, plate_yield, remedy, cures=STRONGER_PLATE)
        checks.strength("Plate rupture", clauses.PLATE_RUPTURE, P, rupture, remedy, cures=STRONGER_PLATE)
        if V:
            checks.strength("Plate shear", clauses.SHEAR, V, plate_shear, remedy, cures=STRONGER_PLATE)
        if load < 0:
            check_strut(checks, P, j.free_length, Bar(j.width, t), j.steel)

    return under


def sketch(j: WeldedButt) -> Sketch:
    b, t1, t2, Lw = j.width, j.thickness, j.support_thickness, j.weld_length or j.width
    reach, half = 0.8 * b, min(t1, t2) / 2
    drawing = Sketch()
    plan = drawing.view("Plan")
    plan.plate(-reach, -b / 2, reach, b, "support", cut="left")
    plan.plate(0, -b / 2, reach, b, cut="right")
    plan.weld((0, -Lw / 2), (0, Lw / 2))
    plan.dimension((reach, -b / 2), (reach, b / 2), "right", "b")
    if j.weld_length:
        plan.dimension((0, -Lw / 2), (0, Lw / 2), "left", "Lw")
    plan.weld_symbol((0, Lw / 3), None, j.fabrication, j.penetration.form, "", j.penetration.both_sides)
    if j.shear:
        plan.force((b / 10, 0), (0, -1), "V", j.shear)
    side = drawing.view("Elevation")
    side.plate(-reach, -t2 / 2, reach, t2, "support", cut="left")
    side.plate(0, -t1 / 2, reach, t1, cut="right")
    root = 0 if j.penetration.both_sides else half - _throat(j, 2 * half)
    for sign in (1, -1) if j.penetration.both_sides else (1,):
        side.outline([(0, root), (0.7 * half, sign * half), (-0.7 * half, sign * half)], "weld")
    side.note((reach / 2, t1 / 2), f"{b:g}×{t1:g} flat", "t1")
    side.note((-reach / 2, t2 / 2), f"{t2:g} thick", "t2")
    side.bill_weld(2 * half, Lw, j.fabrication, "butt" if _throat(j, 2 * half) >= 2 * half else "partial butt")
    side.force((reach, 0), (1, 0), "P", j.load)
    side.force((-reach, 0), (-1, 0), "P", j.load)
    return drawing


_SIZES = (
    plate_size("thickness", STRONGER_WELD | STRONGER_PLATE),
    plate_size("support_thickness", STRONGER_WELD | STRONGER_PLATE),
    Size(
        "penetration",
        lambda j, stock: ("single V",) if j.throat else ("single V", "double V"),
        STRONGER_WELD | OTHER_THROAT,
    ),
)


def _cost(j: WeldedButt) -> float:
    # Welding from both sides means turning the work and gouging the root.
    sides = 2 if j.penetration.depth == "full" else 1
    plates = steel_cost(j.width**2 * (j.thickness + j.support_thickness))
    return plates + sides * weld_cost(min(j.thickness, j.support_thickness), j.width)


JOINT = Joint(
    name="welded_butt",
    title="Butt welded joint",
    summary="Two plates joined edge to edge with full or partial penetration, in tension, compression and shear.",
    inputs=WeldedButt,
    resist=resist,
    sketch=sketch,
    sizing=Sizing(_SIZES, _cost, unchecked_buckling),
    not_checked=(
        "Buckling of the plates in shear; and in compression, unless free_length is given",
        "Bending in or out of the plane of the plates",
        "Fatigue and dynamic loading",
    ),
)
