"""Up to five members of any shape, bolted or welded to one gusset. Two of them may be one unbroken chord."""

from collections.abc import Mapping, Sequence

from ...errors import InputError
from ...is800 import clauses, members, tension
from ...mechanics.plate_cuts import Action
from ...working import cos, given, greatest, hypot, least, let, sin, summed
from ..base.checks import Checks
from ..base.cures import MORE_NET_SECTION
from ..base.joint import Joint, LoadChecks
from ..components.profiles import is_hollow, plate_steel
from ..components.welded_member_end import rupture_clause
from .parts.cures import LONGER_END
from .parts.fixings import Fixing, WeldedFixing, fix
from .parts.gusset import NodeGusset
from .parts.inputs import NUMBERS, TrussNode
from .parts.layout import Arm, free_length, gaps, is_welded, least_gusset, place_arms, room_between
from .sizes.node import SIZING
from .views.node import sketch

# Directions that are rounded to a whole degree leave about 1 % unbalanced.
_BALANCE_TOLERANCE = 0.02
_MEET = "use a heavier member, or bring the axes to one point"

Forces = Mapping[int, float]


def _member_forces(loads: Mapping[str, float | None], numbers: Sequence[int]) -> dict[int, float]:
    forces = {}
    for n in NUMBERS:
        force = loads[f"load_{n}"]
        if n in numbers:
            if force is None:
                raise InputError(f"load_{n} is blank; give 0 for a member with no force")
            forces[n] = force
        elif force:
            raise InputError(f"load_{n} is given, but section_{n} is blank")
    return forces


def _check_equilibrium(checks: Checks, arms: Sequence[Arm], P: Forces, right: float, down: float) -> None:
    pulls = [(P[1] - P[2] if arm.through else P[arm.number], arm.angle) for arm in arms]
    X = let("ΣX", summed(force * cos(angle) for force, angle in pulls) + right, "kN", "rightward")
    Y = let("ΣY", summed(force * sin(angle) for force, angle in pulls) - down, "kN", "upward")
    # A through chord's own force says nothing of how well the rest balance, beyond the rounding of its two figures.
    largest = greatest(*(abs(force) for force, _ in pulls))
    allowed = let("Rmax", _BALANCE_TOLERANCE * largest + 0.002 * greatest(*map(abs, P.values())), "kN", "rounding")
    remedy = "give the forces of one load case, tension positive, with any load at the node, and check the angles"
    unbalanced = let("R", hypot(X, Y), "kN", "force out of balance")
    checks.at_most("Equilibrium of the node", clauses.JOINT_ANALYSIS, unbalanced, allowed, remedy, "kN")


def _moment_shares(ends: Sequence[Fixing]) -> list[float]:
    """Members are taken as equally long, so each takes the node's moment in proportion to its second moment."""
    total = let("ΣI", summed(end.inertia for end in ends), "mm⁴", "all the members, in the plane of the truss")
    return [let("kM", end.inertia / total, "", "share of the moment") for end in ends]


def _design_force(end: Fixing, P: float) -> float:
    checks, force = end.checks, abs(P)
    if end.j.minimum_action:
        capacity = getattr(end.j, f"member_capacity_{end.arm.number}") or end.member_yield
        force = members.minimum_axial_action(force, capacity)
        checks.figure(f"{end.prefix}Minimum design action", force, "kN", clauses.MINIMUM_ACTION)
        if force > abs(P):
            checks.warn(f"The minimum design action of cl. {clauses.MINIMUM_ACTION} governs member {end.arm.number}.")
    return force


def _check_end(end: Fixing, P: float, force: float, moment: float | None) -> None:
    """`force` is the size of P, or the minimum design action."""
    end.checks.member = end.arm.number
    end.check_end(force, compression=P < 0)
    end.tacks.check(compression=P < 0)
    if moment is not None:
        M = let("Mi", moment, "kN·m", "moment in this member")
        end.check_group(force, 0, M, compression=P < 0)
        ratio = let("U", abs(P) / least(end.member_yield, end.rupture) + M / end.bending_strength)
        end.checks.strength(
            f"{end.prefix}Axial force with bending", clauses.AXIAL_WITH_BENDING, ratio, 1, _MEET, "", cures=LONGER_END
        )


def _check_chord(chord: Fixing, webs: Sequence[Arm], P: Forces, moment: float) -> None:
    checks, arm = chord.checks, chord.arm
    checks.member = arm.number
    change = let("ΔP", abs(P[1] - P[2]), "kN", "change of force along the chord")
    # A load at the node may reach the chord directly or through the gusset, so the worse of the two is taken.
    from_webs = summed(P[web.number] * cos(web.angle - arm.angle) for web in webs)
    along = let("Va", greatest(change, abs(from_webs)), "kN", "between gusset and chord, along it")
    net_across = summed(P[web.number] * sin(web.angle - arm.angle) for web in webs)
    across = let("Vt", abs(net_across), "kN", "across the chord")
    chord.check_group(along, across, moment, compression=min(P[1], P[2]) < 0)

    force = let("Pc", greatest(abs(P[1]), abs(P[2])), "kN", "greater force in the chord")
    chord.tacks.check(compression=min(P[1], P[2]) < 0)
    if isinstance(chord, WeldedFixing) and is_hollow(arm.section):
        chord.check_walls(across, moment, force)
    checks.strength("Chord: Member yield", clauses.GROSS_YIELD, force, chord.member_yield, "use a heavier chord")
    An = let("An", arm.section.count * arm.section.A - chord.hole_area, "mm²", "net area")
    entering = let("Pe", least(along, force), "kN", "part that enters by one leg; the rest runs through")
    rupture = let("Ur", entering / chord.rupture + (force - entering) / tension.rupture_strength(arm.steel.fu, An))
    clause, cures = rupture_clause(arm.section), MORE_NET_SECTION
    checks.strength("Chord: Member rupture", clause, rupture, 1, "use a heavier chord", "", cures)
    if any(web.offset for web in webs):
        ratio = let("U", greatest(force / chord.member_yield, rupture) + moment / 2 / chord.bending_strength)
        checks.strength(
            "Chord: Axial force with bending", clauses.AXIAL_WITH_BENDING, ratio, 1, _MEET, "", cures=LONGER_END
        )


def _actions(ends: Sequence[Arm], P: Forces, couples: Sequence[float]) -> list[Action]:
    forces = (float(P[arm.number]) for arm in ends)
    return [
        (force * arm.direction[0], force * arm.direction[1], couple)
        for arm, force, couple in zip(ends, forces, couples, strict=True)
    ]


def _warn(j: TrussNode, checks: Checks) -> None:
    if j.fixing == "welded" and not j.balanced:
        checks.warn(f"The welds are not held to balance, which cl. {clauses.INTERSECTIONS} allows under static load.")
    if not is_welded(j, 1) and j.through_chord and vars(j)["heel_length_1"]:
        checks.warn("heel_length_1 is not used, as the chord is bolted.")


def _check_room(checks: Checks, arms: list[Arm]) -> None:
    """Only the tightest place is shown. A bolt's own edge distance already leaves room for its washer and spanner."""
    first, second, clear = min(gaps(arms), key=lambda gap: gap[2] - room_between(gap[0], gap[1]))
    clear = given("gm", clear, "mm", f"between members {first.number} and {second.number}, as drawn")
    remedy = f"set member {second.number} farther back"
    checks.at_least("Room between members", clauses.PRACTICE, clear, room_between(first, second), remedy)


def resist(j: TrussNode, checks: Checks) -> LoadChecks:
    arms = place_arms(j)
    _check_room(checks, arms)
    outline, tg = least_gusset(j, arms), j.support_thickness
    _warn(j, checks)
    fixings = [fix(j, checks, arm, outline, free_length(j, arm, arms)) for arm in arms]
    checks.member = 0
    gusset = NodeGusset(checks, outline, arms, tg, (j.support_steel or plate_steel(j.steel)).fy(tg), j.gusset_margin)
    chord, ends = (fixings[0], fixings[1:]) if j.through_chord else (None, fixings)
    end_arms = [end.arm for end in ends]
    numbers = [arm.number for arm in arms] + ([2] if chord else [])
    eccentric = any(arm.offset for arm in arms)
    shares = _moment_shares(ends) if eccentric and not chord else None

    def under(vertical_load: float, horizontal_load: float, **loads: float | None) -> None:
        P = _member_forces(loads, numbers)
        _check_equilibrium(checks, arms, P, horizontal_load, vertical_load)
        # A pull to the left of the node turns the gusset clockwise, so this couple is what holds it.
        couple = summed(P[arm.number] * arm.offset for arm in end_arms if arm.offset)
        moment = let("M", abs(couple), "kN·m", "moment about the node")
        if eccentric:
            checks.figure("Moment from axes that do not meet", moment, "kN·m", clauses.INTERSECTIONS)
        forces = [_design_force(end, P[end.arm.number]) for end in ends]
        if chord:
            _check_chord(chord, end_arms, P, moment)
        for place, end in enumerate(ends):
            _check_end(end, P[end.arm.number], forces[place], shares[place] * moment if shares else None)
        checks.member = 0
        if any(P[arm.number] < 0 for arm in end_arms):
            gusset.check_edges()
        couples = [float(share * couple) for share in shares] if shares else [0.0] * len(ends)
        actions = _actions(end_arms, P, couples)
        if chord:
            held = -summed(action[0] for action in actions), -summed(action[1] for action in actions), float(couple)
            gusset.check([held, *actions, (0, 0, 0)])
        else:
            gusset.check([*actions, (float(horizontal_load), -float(vertical_load), 0)])

    return under


JOINT = Joint(
    name="truss_node",
    title="Truss node",
    summary="Up to five angles, channels, tees or tubes, bolted or welded to one gusset; a chord may run through.",
    inputs=TrussNode,
    resist=resist,
    sketch=sketch,
    sizing=SIZING,
    not_checked=(
        "Buckling of the members",
        "Bending from the offset of bolts from a member's centroid, or of a single section from its gusset",
        "Secondary moments from the rigidity of the node, and loads between nodes",
        "The purlin cleat, hanger or bearing that brings a load to the node",
        "Fatigue and dynamic loading",
    ),
)
