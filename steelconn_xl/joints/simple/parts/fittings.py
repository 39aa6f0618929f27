"""The plate or cleats of a simple joint, and the bolts that join them to the web of the beam."""

from functools import cached_property

from ....is800 import bolt_layout, clauses, members, tension
from ....mechanics.bolt_group import BoltGrid
from ....working import hypot, least, let
from ...base.checks import Checks
from ...base.cures import LARGER_BLOCK, NO_CURE, STRONGER_PLATE, THICKER_PLATE, Cures
from ...components.axial import axial_with_bending
from ...components.bolt_blocks import block_shear
from ...components.bolts import Bolt, BoltInputs, check_clearance, check_spanner_room
from ...components.sideways import Sideways
from .beam_end import BeamEnd
from .cures import DEEPER_JOINT, OTHER_CLEAT, OTHER_WEB_BOLTS
from .flat_plates import bending_under_shear, flatwise_strength, yield_under_shear
from .inputs import BeamEndInputs

DEEPER = "use a thicker or deeper part"
# The cures of block shear in a fitting, and in the beam's web.
FITTING_BLOCK = STRONGER_PLATE | LARGER_BLOCK
WEB_BLOCK = DEEPER_JOINT | LARGER_BLOCK | OTHER_CLEAT
_AT_A_LONG_PLATE = WEB_BLOCK | THICKER_PLATE | OTHER_WEB_BOLTS
_MORE_WEB = "use more rows or longer edge distances, or a heavier beam"


def longness(free_length: float, t: float) -> float:
    """1 for a plate that is long by the SCI rule, t/0.15 or more. It fades to 0 at 0.85 of that length."""
    if 0.15 * free_length <= 0.85 * t:
        return 0
    return let(
        "kl", least((0.15 * free_length / t - 0.85) / 0.15, 1), "", "share of the checks on a long plate that applies"
    )


def check_room(bolt: Bolt, part: str, to_face: float, root: float, cures: Cures = NO_CURE, corner: str = "") -> None:
    """The washer clears the root or weld of a part that stands beside the bolt, and a spanner clears its face."""
    check_clearance(bolt, corner or f"{part}'s root", to_face - root, cures)
    if bolt_layout.spanner_room(bolt.d, bolt.pretensioned) > bolt.d + root:
        check_spanner_room(bolt, part, to_face, cures)


def check_blocks(
    checks: Checks, name: str, V: float, Vd: float | None, N: float, Nd: float, remedy: str, cures: Cures
) -> None:
    """Block shear under both forces. Vd is None where a flange leaves no block for the shear to tear out."""
    if Vd is None:
        if N:
            checks.strength(name, clauses.BLOCK_SHEAR, N, Nd, remedy, cures=cures)
    elif N:
        ratio = let("U", hypot(V / Vd, N / Nd), "", "blocks torn by the shear and by the axial force")
        checks.strength(name, clauses.BLOCK_SHEAR, ratio, 1, remedy, "", cures=cures)
    else:
        checks.strength(name, clauses.BLOCK_SHEAR, V, Vd, remedy, cures=cures)


class Fitting:
    """Upright plates or legs, `plies` of them, that share a shear. `name` is such as "Plate"."""

    def __init__(self, j: BeamEndInputs, checks: Checks, name: str, t: float, height: float, plies: float = 1) -> None:
        steel = j.fitting_steel or j.steel
        self.checks, self.name, self.t, self.height, self.plies = checks, name, t, height, plies
        self.ply, self.fy, self.fu = f"the {name.lower()}", steel.fy(t), steel.fu
        self.area = let("Ag", plies * height * t, "mm²", f"section of {self.ply}")
        self.modulus = let("Ze", self.area * height / 6, "mm³", "elastic modulus")
        self._Vd = members.shear_strength(self.fy, self.area)
        self.Nd = tension.yield_strength(self.fy, self.area)
        self.Md = members.bending_strength(self.fy, self.modulus)
        self._flatwise: float | None = None

    def net_area(self, holes: float) -> float:
        return let("An", self.plies * (self.height - holes) * self.t, "mm²", "at a line of holes")

    def hinge_stress(self, V: float) -> float:
        """What is left of fy for the upright hinges that a pull makes, since they carry the shear too."""
        return yield_under_shear(self.fy, V, self._Vd)

    def check(self, V: float, N: float, M: float, weak: float = 0) -> None:
        """The gross section, with a `weak` moment in plan. It stays elastic, which leaves room for the holes."""
        self.checks.strength(f"{self.name} shear yield", clauses.SHEAR, V, self._Vd, DEEPER, cures=STRONGER_PLATE)
        ratio = axial_with_bending(N, self.Nd, M, bending_under_shear(self.Md, V, self._Vd))
        ratio = self.with_weak(ratio, weak)
        self.checks.strength(
            f"{self.name} bending", clauses.AXIAL_WITH_BENDING, ratio, 1, DEEPER, "", cures=STRONGER_PLATE
        )

    def with_weak(self, ratio: float, weak: float) -> float:
        if not weak:
            return ratio
        if self._flatwise is None:
            self._flatwise = flatwise_strength(self.fy, self.plies * self.height, self.t)
        return let("U", ratio + weak / self._flatwise, "", "with bending in plan")


class WebBolts:
    """Bolts through a fitting and the beam's web, with the moment of the shear about the face of the support.

    `offset` runs from that face to the first line of bolts, and `edge` from the last line to the edge of the fitting.
    """

    def __init__(
        self,
        j: BoltInputs,
        beam: BeamEnd,
        fitting: Fitting,
        grid: BoltGrid,
        offset: float,
        edge: float,
        name: str = "Bolt",
        rolled_edge: bool = False,
    ) -> None:
        checks, t, tw, plies, fy, fu = beam.checks, fitting.t, beam.beam.tw, fitting.plies, fitting.fy, fitting.fu
        self.grid, self._beam, self._fitting = grid, beam, fitting
        self.lever = let("ew", offset + grid.width / 2, "mm", "support to the centre of the web bolts")
        end = let("e1", (fitting.height - grid.height) / 2, "mm", "end distance")
        beam_end = let("eb", offset - beam.gap, "mm", "first bolts to the end of the beam")
        bolt = self.bolt = Bolt(checks, j, plies * t + tw, plies, grid.height, name=name, cures=OTHER_WEB_BOLTS)
        bolt.spacing(min(t, tw), grid.pitch, grid.gauge)
        bolt.edges(fitting.ply, t, fy, end, edge, rolled_edge, min(t, tw), cures=THICKER_PLATE)
        bolt.edge_line(t, grid.pitch)
        # A slot lies along the beam.
        overrun = (bolt.hole_across - bolt.hole_along) / 2 if j.hole.is_slot else 0
        bolt.edges("the beam", tw, beam.fy, beam_end - overrun, None)
        spacing = least(grid.pitch, grid.gauge) if grid.pitch and grid.gauge else grid.pitch or grid.gauge
        to_notches = [end + margin for margin in beam.notch_margins]
        bolt.bears_on(fitting.ply, plies * t, fu, least(end, edge), spacing, cures=THICKER_PLATE)
        bolt.bears_on("the beam", tw, beam.fu, least(beam_end, *to_notches), spacing)

        holes = grid.rows * bolt.hole_along
        self._net = fitting.net_area(holes)
        self._web_net = let("Avn", (beam.depth - holes) * tw, "mm²", "web at a line of holes")
        self._shear_rupture = members.shear_rupture_strength(fu, self._net)
        self._web_shear_rupture = members.shear_rupture_strength(beam.fu, self._web_net)
        self._block = block_shear(bolt, grid, plies * t, fy, fu, end, (edge,))
        self._web_block = None
        if to_notches:
            self._web_block = block_shear(bolt, grid, tw, beam.fy, beam.fu, min(to_notches), (beam_end,))
        self._distances = end, edge, beam_end, to_notches
        self._long = longness(offset, plies * t) if grid.height else 0
        if self._long:
            self._along_rows = self._web_plane(beam_end + grid.width, (grid.columns - 0.5) * bolt.hole_across)
            self._down_bolts = self._web_plane(grid.height, (grid.rows - 1) * bolt.hole_along)

    def _web_plane(self, length: float, holes: float) -> float:
        beam, tw = self._beam, self._beam.beam.tw
        gross = members.shear_strength(beam.fy, let("Av", length * tw, "mm²", "one side of the web round the bolts"))
        net = members.shear_rupture_strength(beam.fu, let("Avn", (length - holes) * tw, "mm²", "less holes"))
        return let("Vdw", least(gross, net), "kN", "shear strength of that side")

    def _check_web_at_long_plate(self, V: float, N: float, M: float) -> None:
        """The web round the bolts shears along the top and the bottom row, and bends at the last column."""
        beam, depth = self._beam, self.grid.height
        bending = members.bending_strength(beam.fy, let("Ze", beam.beam.tw * depth**2 / 6, "mm³", "web at the bolts"))
        bending = bending_under_shear(bending, V, self._down_bolts)
        strength = let("Mwd", bending + self._along_rows * depth, "kN·m", "web round the bolts, SCI method")
        moment = let("Mwb", self._long * (M + N * depth / 2), "kN·m", "on the web round the bolts")
        beam.checks.strength(
            "Beam web at a long plate",
            clauses.PRACTICE,
            moment,
            strength,
            _MORE_WEB,
            "kN·m",
            cures=_AT_A_LONG_PLATE,
        )

    def _pull(self, side: Sideways) -> float:
        """On one bolt. The moment in plan levers the lap about its nearer edge."""
        _, edge, beam_end, _ = self._distances
        levered = side.moment_at(self.lever) / least(edge, beam_end)
        return let("Tb", (side.force + levered) / self.grid.rows, "kN", "pull of the sideways forces on one bolt")

    @cached_property
    def _axial_blocks(self) -> tuple[float, float]:
        """Of the fitting and of the web. Most beams have no axial force, so these wait for one."""
        bolt, grid, fitting, beam = self.bolt, self.grid, self._fitting, self._beam
        end, edge, beam_end, to_notches = self._distances
        return (
            block_shear(bolt, grid, fitting.plies * fitting.t, fitting.fy, fitting.fu, edge, (end,), along_gauge=True),
            block_shear(bolt, grid, beam.beam.tw, beam.fy, beam.fu, beam_end, sorted(to_notches)[:1], along_gauge=True),
        )

    def check(self, V: float, N: float, M: float, side: Sideways | None) -> None:
        """The bolts, and the two plies at their holes, under forces of these sizes."""
        checks, name, beam = self._beam.checks, self._fitting.name, self._beam
        block, web_block = self._axial_blocks if N else (0, 0)
        force = self.grid.worst(N, V, M)
        self.bolt.check(force, self._pull(side) if side else 0)
        if self._long:
            self._check_web_at_long_plate(V, N, M)
        if not self.grid.height:
            # One row takes the moment as upright forces, which shear the plies more than the reaction does.
            V = max(V, force)
        checks.strength(f"{name} shear rupture", clauses.SHEAR, V, self._shear_rupture, DEEPER, cures=STRONGER_PLATE)
        check_blocks(checks, f"{name} block shear", V, self._block, N, block, DEEPER, FITTING_BLOCK)
        checks.strength("Beam shear rupture", clauses.SHEAR, V, self._web_shear_rupture, "use a heavier beam")
        check_blocks(checks, "Beam block shear", V, self._web_block, N, web_block, _MORE_WEB, cures=WEB_BLOCK)
        if N:
            rupture = tension.rupture_strength(self._fitting.fu, self._net)
            checks.strength(f"{name} tension rupture", clauses.PLATE_RUPTURE, N, rupture, DEEPER, cures=STRONGER_PLATE)
            # Only a web that has lost both flanges can tear straight across.
            if beam.top and beam.bottom:
                rupture = tension.rupture_strength(beam.fu, self._web_net)
                checks.strength("Beam tension rupture", clauses.PLATE_RUPTURE, N, rupture, _MORE_WEB)
