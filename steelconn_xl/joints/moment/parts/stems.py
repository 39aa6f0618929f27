"""The stem of an angle or a tee, which lies on the beam's flange: as a bolted lap, and as a seat."""

from ....is800 import clauses, members, tension
from ....mechanics.bolt_group import BoltGrid
from ....working import greatest, least, let, sqrt
from ...base.checks import Checks
from ...base.cures import LARGER_BLOCK, NO_CURE, OTHER_MEMBERS, STRONGER_PLATE
from ...components.axial import axial_with_bending, whitmore_width
from ...components.bolt_blocks import block_shear
from ...components.bolts import Bolt, check_clearance, check_spanner_room
from ...components.tapers import thickness_at_bolts, thickness_of_tips
from ...components.web_welds import warn_of_beam_welds
from .actions import worst
from .beam import Beam
from .cleat_inputs import Cleat, CleatInputs, last_bolt
from .cures import (
    LONGER_SEAT,
    STRONGER_BEAM_BOLTS,
    STRONGER_SEAT,
    WEB_CLEATS,
    WIDER_CLEAT,
    WIDER_STRUT,
)


class Lap:
    """A stem bolted to the beam's flange."""

    __slots__ = ("_bolt", "_buckling", "_count", "_in_tension", "_name", "as_a_strut", "yielding")

    def __init__(self, j: CleatInputs, checks: Checks, cleat: Cleat, beam: Beam) -> None:
        grid = BoltGrid(j.rows, 2, j.pitch, j.beam_gauge)
        t, fy, fu, member, name = cleat.t, cleat.fy, j.fittings.fu, j.beam, cleat.name
        self._bolt = bolt = Bolt(
            checks,
            j,
            t + member.tf,
            joint_length=grid.height,
            name="Beam bolt",
            one_way=True,
            strength_cures=STRONGER_BEAM_BOLTS,
        )
        self._count, self._name, thinner = grid.count, name, min(t, member.tf)
        bolt.spacing(thinner, grid.pitch, grid.gauge)
        bolt.pitch_along_stress(thinner, grid.pitch, compression=True)
        bolt.edge_line(thinner, grid.pitch)
        self._in_tension = []
        tail = let("es", cleat.reach - last_bolt(j), "mm", "last bolt to the end of the stem")
        for part, ply_t, ply_fy, ply_fu, width, end, rolled, placed, stronger in (
            (name, t, fy, fu, j.width, tail, False, WIDER_CLEAT, STRONGER_PLATE),
            (
                "Beam flange",
                member.tf,
                beam.fy,
                beam.fu,
                member.B,
                j.end_distance,
                bool(member.r),
                OTHER_MEMBERS,
                NO_CURE,
            ),
        ):
            ply, edge = f"the {part.lower()}", let("e′", (width - grid.gauge) / 2, "mm", "edge distance")
            bolt.edges(ply, ply_t, ply_fy, end, edge, rolled, thinner, cures=placed)
            at_bolts = in_block = ply_t
            if part != name and member.slope:
                at_bolts = thickness_at_bolts(ply_t, width, member.tw, member.slope, grid.gauge)
                in_block = thickness_of_tips(at_bolts, member.slope, edge)
            bolt.bears_on(ply, at_bolts, ply_fu, end, grid.pitch)
            rupture = tension.rupture_strength(ply_fu, tension.net_area(width, ply_t, 2, bolt.hole_across))
            block = block_shear(bolt, grid, in_block, ply_fy, ply_fu, end, (edge, edge))
            self._in_tension.append((part, rupture, block, stronger or OTHER_MEMBERS, stronger | LARGER_BLOCK))
        self.yielding = tension.yield_strength(fy, let("Ag", j.width * t, "mm²", "gross area of the stem"))
        free = let("Lc", j.gap + j.end_distance - cleat.tf, "mm", "stem from its flange to the first bolts")
        area = let("Ae", whitmore_width(grid.gauge, grid.height, j.width) * t, "mm²", "stem as a strut")
        fcd = members.compressive_stress(fy, let("KLr", 1.2 * free / sqrt(t**2 / 12), "", "free to sway"))
        self._buckling = let("Pdc", area * fcd, "kN", "stem as a strut")
        self.as_a_strut = let("Pdw", j.width * t * fcd, "kN", "whole width of the stem as a strut")
        room = min(j.gap + j.end_distance - cleat.root, (grid.gauge - member.tw) / 2 - member.r1)
        check_clearance(bolt, "the roots", room)
        to_flange = j.gap + j.end_distance - cleat.tf
        check_spanner_room(bolt, f"the {name.lower()} and the web", min(to_flange, (grid.gauge - member.tw) / 2))

    def check(self, pull: float, push: float, beam_pull: float) -> None:
        checks, name = self._bolt.checks, self._name
        self._bolt.check(let("Vsb", max(pull, push) / self._count, "kN", "shear on one bolt"))
        checks.strength(
            f"{name} yield",
            clauses.GROSS_YIELD,
            pull,
            self.yielding,
            "use a thicker or wider part",
            cures=STRONGER_PLATE,
        )
        checks.strength(
            f"{name} buckling",
            clauses.COMPRESSION,
            push,
            self._buckling,
            "use a thicker part",
            cures=STRONGER_PLATE | WIDER_STRUT,
        )
        for (part, rupture, block, in_rupture, in_block), F in zip(self._in_tension, (pull, beam_pull), strict=True):
            checks.strength(
                f"{part} rupture",
                clauses.PLATE_RUPTURE,
                F,
                rupture,
                "use smaller bolts or a heavier part",
                cures=in_rupture,
            )
            checks.strength(
                f"{part} block shear", clauses.BLOCK_SHEAR, F, block, "use more rows or a longer pitch", cures=in_block
            )


class Seat:
    """A stem under the beam's web. The reaction takes the length that the web needs, from the beam's end."""

    __slots__ = ("_Fb", "_Fw", "_Md", "_Vd", "_available", "_clear", "_lap", "_n1", "_n2", "checks", "j")

    def __init__(self, j: CleatInputs, checks: Checks, cleat: Cleat, beam: Beam, lap: Lap) -> None:
        member, t = j.beam, cleat.t
        self.j, self.checks, self._lap, self._clear = j, checks, lap, j.gap - cleat.root
        self._n2 = let("n2", 2.5 * (member.tf + member.r), "mm", "spread at 1 in 2.5")
        self._n1 = let("n1", member.D / 2, "mm", "spread at 45° to mid-depth")
        self._available = let("ba", cleat.reach - j.gap, "mm", "length of the seat under the beam")
        self._Fw = members.web_bearing_strength(beam.fy, member.tw, self._available, self._n2)
        self._Fb = members.web_buckling_strength(beam.fy, member.tw, member.web_depth, self._available, self._n1)
        width = let("Le", least(j.width, member.B + 2 * t), "mm", "width of the seat that works")
        self._Vd = members.shear_strength(cleat.fy, width * t)
        self._Md = members.bending_strength(cleat.fy, width * t**2 / 6, width * t**2 / 4)

    def _bearing_length(self, V: float) -> float:
        beam, available = self.j.beam, self._available
        yielded = let("bw", (available + self._n2) * V / self._Fw, "mm", "length of web that yields")
        against_buckling = (available + self._n1) * V / self._Fb - self._n1
        needed = greatest(yielded - beam.tf - beam.r, yielded / 2, against_buckling)
        return let("b1", least(needed, available), "mm", "bearing length that the web needs")

    def check(self, V: float, pull: float, push: float) -> float:
        """Gives the moment of the reaction about the column face."""
        j, checks, clear, b1 = self.j, self.checks, self._clear, self._bearing_length(V)
        remedy = "carry the shear on web cleats, or use a heavier beam"
        checks.strength("Beam web bearing", clauses.WEB_BEARING, V, self._Fw, remedy, cures=LONGER_SEAT | WEB_CLEATS)
        checks.strength("Beam web buckling", clauses.WEB_BUCKLING, V, self._Fb, remedy, cures=LONGER_SEAT | WEB_CLEATS)
        if j.beam.welded and V:
            warn_of_beam_welds(checks, j.beam, j.steel.fu, V / (b1 + self._n2), "over the seat")
        remedy = "use a thicker or wider part, or carry the shear on web cleats"
        checks.strength("Seat shear", clauses.SHEAR, V, self._Vd, remedy, cures=STRONGER_SEAT | WEB_CLEATS)
        # Where the bearing starts over the root, only the part beyond the root bends the seat.
        lever = clear + b1 / 2 if clear >= 0 else (b1 + clear) ** 2 / (2 * b1) if b1 + clear > 0 else 0
        M = let("Mr", V * lever, "kN·m", "at the root of the seat")
        N, Nd = worst([(pull, self._lap.yielding), (push, self._lap.as_a_strut)])
        ratio = axial_with_bending(N, Nd, M, members.bending_strength_with_shear(self._Md, 0, V, self._Vd))
        checks.strength(
            "Seat bending", clauses.AXIAL_WITH_BENDING, ratio, 1, remedy, "", cures=STRONGER_SEAT | WEB_CLEATS
        )
        return let("Me", V * (j.gap + b1 / 2), "kN·m", "seat reaction about the column face")
