"""The bolted splice of one flange: two lines of bolts beside the web, and two more where there is an outer gauge."""

from ....errors import InputError
from ....is800 import clauses, splices, tension
from ....working import greatest, hypot, least, let
from ...base.checks import Checks, Limit
from ...base.cures import LARGER_BLOCK, Cures
from ...components.bolt_blocks import block_strength
from ...components.bolts import Bolt, check_clearance
from ...components.tapers import thickness_at_bolts, thickness_of_tips
from .covers import FlangeCovers
from .cures import FLANGE_FASTENERS, FLANGE_LAP, INNER_COVER
from .ends import Ends, FlangeSite
from .inputs import SpliceInputs

_LONGER_BLOCK = FLANGE_LAP | LARGER_BLOCK
_MORE_ROWS = "use more rows, a longer pitch or a thicker part"


class BoltedFlange:
    """`margin` is the factor on the force in the fasteners, and `lap` the length of a cover on each member."""

    def __init__(
        self, j: SpliceInputs, checks: Checks, ends: Ends, site: FlangeSite, gap: float, margin: float
    ) -> None:
        self.j, self.checks, self.site, self._margin = j, checks, site, margin
        rows, pitch, gauge, end = j.flange_rows, j.flange_pitch, j.flange_gauge, j.end_distance
        self._length = let("lj", (rows - 1) * pitch, "mm", "from the first row to the last")
        self._width = let("gx", gauge + 2 * j.outer_gauge, "mm", "between the outer lines") if j.outer_gauge else gauge
        self._count = let("n", j.flange_lines * rows, "", "bolts in a flange, on each side")
        self.lap = let("La", self._length + 2 * end, "mm", "lap of the cover on each member")
        self._arm = (gap + self._length) / 2 + end
        inner = j.inner_cover_thickness if j.inner_covers else 0
        self.bolt = bolt = Bolt(
            checks,
            j,
            ends.flange_grip(site, inner),
            2 if j.inner_covers else 1,
            self._length,
            greatest(ends.pack, ends.inner_pack) if j.inner_covers and ends.second else ends.pack,
            f"{site.name} bolt",
            strength_cures=FLANGE_FASTENERS,
        )
        if gauge - bolt.hole_across <= ends.thickest_web:
            raise InputError(f"flange_gauge = {gauge:g}: the holes would cut the web")
        free_length = let("Lu", greatest(gap + 2 * end, pitch), "mm", "longest length of cover between bolts")
        self.covers = FlangeCovers(j, checks, site, free_length, gauge)
        self._shear_plane = let("Lv", end + self._length, "mm", "length of a shear plane")
        self._net_plane = let("Lvn", self._shear_plane - (rows - 0.5) * bolt.hole_along, "mm", "net of holes")
        self._place_bolts(ends, inner)
        self._resist_in_flange(ends)
        self._resist_in_outer_cover()
        if j.inner_covers:
            self._resist_in_inner_covers(ends)

    def _place_bolts(self, ends: Ends, inner: float) -> None:
        j, bolt, site = self.j, self.bolt, self.site
        outermost = let("tmin", least(site.thickness, inner or site.tf), "mm", "thinner outside ply")
        thinnest = let("tp", least(outermost, site.tf), "mm", "thinnest ply") if inner else outermost
        gauge = j.flange_gauge
        if j.outer_gauge:
            if j.outer_gauge <= bolt.hole_across:
                raise InputError(f"outer_gauge = {j.outer_gauge:g}: the holes would overlap")
            name, closest = f"{bolt.name} outer gauge, minimum", 2.5 * bolt.d
            self.checks.at_least(name, clauses.MIN_SPACING, j.outer_gauge, closest, "spread the holes")
            name, widest = f"{bolt.name} outer gauge, maximum", least(32 * thinnest, 300.0)
            self.checks.at_most(name, clauses.MAX_SPACING, j.outer_gauge, widest, "close up the holes")
        bolt.spacing(thinnest, j.flange_pitch, gauge)
        bolt.pitch_along_stress(thinnest, j.flange_pitch, compression=True)
        bolt.edge_line(outermost, j.flange_pitch)
        check_clearance(bolt, "the root", gauge / 2 - ends.root)
        check_clearance(bolt, "the web covers", (gauge - ends.thickest_web) / 2 - j.web_cover_thickness)

    def _block(self, t: float, fy: float, fu: float, planes: int, across: float, holes: float, path: str) -> float:
        shear = planes * self._shear_plane, planes * self._net_plane
        return block_strength(t, fy, fu, shear, (across, across - holes * self.bolt.hole_across), path)

    def _resist_in_flange(self, ends: Ends) -> None:
        j, bolt, site = self.j, self.bolt, self.site
        fy, fu, t = j.steel.fy(site.thickest), j.steel.fu, site.tf
        edge = (site.B - self._width) / 2
        bolt.edges("the flange", t, fy, j.end_distance, edge, True, in_contact=(site.width - self._width) / 2)
        if ends.slope:
            t = thickness_at_bolts(t, site.B, ends.tw, ends.slope, self._width)
        bolt.bears_on("the flange", t, fu, j.end_distance, j.flange_pitch)
        # The tips tear out, through their thinner half where the flange tapers.
        tips = site.B - j.flange_gauge
        if ends.slope:
            t = thickness_of_tips(t, ends.slope, edge)
        block = self._block(t, fy, fu, 2, tips, j.flange_lines - 1, "both tips of the flange")
        self.covers.limits.append(
            Limit(f"{site.name} block shear", clauses.BLOCK_SHEAR, block, _MORE_ROWS, _LONGER_BLOCK)
        )

    def _resist_in_outer_cover(self) -> None:
        j, bolt, site, covers = self.j, self.bolt, self.site, self.covers
        t, fy, fu, lines = site.thickness, covers.fy, j.fittings.fu, j.flange_lines
        edge = (site.width - self._width) / 2
        bolt.edges("the cover", t, fy, j.end_distance, edge)
        bearing, cures = t, site.cure
        if j.inner_covers:
            bearing = let("tb", 2 * least(t, j.inner_cover_thickness), "mm", "twice the thinner cover")
            cures = site.cure | INNER_COVER
        bolt.bears_on("the covers", bearing, fu, j.end_distance, j.flange_pitch, cures)
        self._add_rupture(covers.outer_name, site.width, t, site.cure)
        across = let("Lt", least(self._width, site.width - j.flange_gauge), "mm", "between the lines, or outside them")
        both = self._block(t, fy, fu, 2, across, lines - 1, "two shear planes")
        one = self._block(t, fy, fu, 1, self._width + edge, lines - 0.5, "out to one edge")
        block = let("Tdb", least(both, one), "kN", "weakest block")
        covers.add(
            f"{covers.outer_name} block shear", clauses.BLOCK_SHEAR, block, site.cure | _LONGER_BLOCK, _MORE_ROWS
        )

    def _resist_in_inner_covers(self, ends: Ends) -> None:
        """Each lies centrally on its line of bolts, or on its two lines."""
        j, covers = self.j, self.covers
        t, width, between = j.inner_cover_thickness, j.inner_cover_width, j.outer_gauge or 0
        edge = (width - between) / 2
        if j.flange_gauge / 2 - edge < ends.root - 1e-9:
            raise InputError(f"inner_cover_width = {width:g}: the inner covers would ride on the roots of the flange")
        self.bolt.edges("the inner covers", t, covers.inner_fy, None, edge)
        self._add_rupture(covers.inner_name, 2 * width, t, INNER_COVER)
        across = 2 * (width - edge)
        block = self._block(t, covers.inner_fy, j.fittings.fu, 2, across, j.flange_lines - 1, "out to one edge of each")
        covers.add(
            f"{covers.inner_name} block shear", clauses.BLOCK_SHEAR, block, INNER_COVER | _LONGER_BLOCK, _MORE_ROWS
        )

    def _add_rupture(self, name: str, width: float, t: float, cures: Cures) -> None:
        net = tension.net_area(width, t, self.j.flange_lines, self.bolt.hole_across)
        self.covers.add(
            f"{name} rupture", clauses.PLATE_RUPTURE, tension.rupture_strength(self.j.fittings.fu, net), cures
        )

    def check_butting_pitch(self) -> None:
        limit, remedy = splices.max_butting_pitch(self.bolt.d), "use a shorter pitch"
        name = f"{self.bolt.name} pitch beside butting faces"
        self.checks.at_most(name, clauses.BUTTING_PITCH, self.j.flange_pitch, limit, remedy, cures=LARGER_BLOCK)

    @property
    def fastener_strength(self) -> float:
        return let("Fdb", self._count * self.bolt.value, "kN", "strength of the bolts in a flange")

    def check(self, F: float, M: float, H: float) -> None:
        """The force along the flange, with the moment and the shear in its plane at the middle of the joint."""
        force = self._margin * F / self._count
        if M or H:
            j = self.j
            M = let("Mg", M + H * self._arm, "kN·m", "moment on the bolts of a flange")
            across = j.flange_gauge**2 / 4
            if j.outer_gauge:
                across = (j.flange_gauge**2 + self._width**2) / 8
            along = j.flange_pitch**2 * (j.flange_rows**2 - 1) / 12
            polar = let("Σr²", self._count * (along + across), "mm²", "about the centroid")
            Fx = let("Fx", force + M * self._width / 2 / polar, "kN", "along the flange")
            Fy = let("Fy", H / self._count + M * self._length / 2 / polar, "kN", "across the flange")
            force = hypot(Fx, Fy)
        self.bolt.check_shear(let("Vsf", force, "kN", "force on the worst flange bolt"))
        self.covers.check(F, M, H)
