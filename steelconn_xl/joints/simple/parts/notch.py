"""The section that is left where a beam is notched: a tee, or a bare web where both flanges are cut."""

from ....errors import InputError
from ....is800 import beams, clauses, members, tension
from ....is800.materials import GAMMA_M0, E
from ....mechanics.shapes import Section
from ....working import PI, SQRT3, greatest, least, let, sqrt
from ...base.checks import Checks
from ...base.cures import OTHER_MEMBERS, THICKER_PLATE
from ...components.axial import axial_with_bending
from ...components.sideways import Sideways
from ...components.thin_plates import strut_stress
from .cures import DEEPER_JOINT
from .flat_plates import bending_under_shear, flatwise_strength

_SMALLER = "make the notch smaller, or use a heavier beam"
# A deeper joint moves the axial force towards the centroid.
_CURES = OTHER_MEMBERS | DEEPER_JOINT
_BUCKLING_CURES = _CURES | THICKER_PLATE


class Notch:
    """Making it writes the limits within which its buckling formulas hold."""

    def __init__(
        self, checks: Checks, beam: Section, fy: float, top: float, bottom: float, length: float, gap: float
    ) -> None:
        D, tw, tf = beam.D, beam.tw, beam.tf
        self._checks, self._beam, self._fy, self._length = checks, beam, fy, length
        for name, notch in (("top_notch", top), ("bottom_notch", bottom)):
            if 0 < notch < tf:
                raise InputError(f"{name} = {notch:g}: does not cut through the flange, which is {tf:g} mm thick")
        h = self.depth = let("hn", D - top - bottom, "mm", "depth left at the notch")
        if h <= 2 * tf:
            raise InputError(f"the notches leave no web in a beam {D:g} mm deep")
        self.is_double = bool(top and bottom)
        deeper = max(top, bottom)
        checks.at_most("Notch depth", clauses.PRACTICE, deeper, D / 2, _SMALLER, cures=OTHER_MEMBERS)
        checks.at_most("Notch length", clauses.PRACTICE, length, 2 * D, _SMALLER, cures=OTHER_MEMBERS)
        if self.is_double:
            area, centroid = let("An", h * tw, "mm²", "area at the notch"), h / 2
            modulus = tw * h**2 / 6
        else:
            outstands = let("Af", (beam.B - tw) * tf, "mm²", "flange outside the web")
            area = let("An", h * tw + outstands, "mm²", "area at the notch")
            centroid = let("yn", (tw * h**2 / 2 + outstands * (h - tf / 2)) / area, "mm", "cut edge to centroid")
            about_edge = tw * h**3 / 3 + outstands * (tf**2 / 12 + (h - tf / 2) ** 2)
            modulus = let("In", about_edge - area * centroid**2, "mm⁴", "second moment of the tee") / centroid
        self._area, self._modulus = area, let("Ze", modulus, "mm³", "elastic modulus at the notch")
        self._centroid = top + centroid if top else h - centroid
        self._lever = let("xn", gap + length, "mm", "support to the end of the notch")
        self._Md = members.bending_strength(fy, self._modulus)
        self._Nd = tension.yield_strength(fy, area)
        self._critical = self._bare_web_critical(deeper) if self.is_double else self._tee_critical()
        web = h if self.is_double or beam.r else h - tf
        area_in_shear = let("Av", beams.shear_buckling_factor(fy, beam.web_depth, tw) * web * tw, "mm²", "at the notch")
        self.shear_strength = members.shear_strength(fy, area_in_shear)

    def _tee_critical(self) -> float:
        c, h, D = self._length, self.depth, self._beam.D
        f = let("fn", 2 * c / D if c <= D else 1 + c / D, "", "for the length of the notch")
        k = let("kn", 2.2 * (h / c) ** 1.65 if c <= h else 2.2 * h / c, "", "buckling coefficient")
        critical = f * k * E / (12 * (1 - 0.3**2) * (h / self._beam.tw / PI) ** 2)
        return let("fcr", critical, "MPa", "buckling of the cut edge, AISC method")

    def _bare_web_critical(self, deeper: float) -> float:
        fd = let("fd", greatest(3.5 - 7.5 * deeper / self._beam.D, 1), "", "for the depth of the notch")
        critical = 0.62 * fd * E * (PI * self._beam.tw**2) / (self._length * self.depth)
        return let("fcr", critical, "MPa", "twisting of the bare web, AISC method")

    def _strut_strength(self, lone_ply: float, is_lapped: bool) -> float:
        """The notched length sways, together with any plate or cleats that lap it. A flange holds a tee's stem."""
        length = let("KL", 1.2 * (self._lever if is_lapped else self._length), "mm", "the notched end sways")
        if not self.is_double:
            k = let("kp", 0.425 + (self.depth / length) ** 2, "", "for a plate with one free edge")
            length = let("KLe", self.depth / sqrt(k), "mm", "strut that buckles at the stress of the stem")
        t = least(lone_ply, self._beam.tw) if lone_ply and self.is_double else self._beam.tw
        stress = strut_stress(self._fy, length, t)
        return let("Pd", self._area * stress, "kN", "the notched section as a strut")

    def _sideways_ratio(self, side: Sideways) -> float:
        """A bare web bends flatwise. A tee bends its flange, and twists as the force stands off that flange."""
        beam = self._beam
        if self.is_double:
            return side.moment_at(self._lever) / flatwise_strength(self._fy, self.depth, beam.tw)
        H = side.force_in_beam
        M = let("Mp,n", side.moment + H * self._lever, "kN·m", "moment in plan at the end of the notch")
        Md = members.bending_strength(self._fy, let("Ze", beam.tf * beam.B**2 / 6, "mm³", "of the flange, in plan"))
        plates = (beam.B * beam.tf**2 + (self.depth - beam.tf) * beam.tw**2) / 3
        Td = let("Ttd", plates * self._fy / SQRT3 / GAMMA_M0, "kN·m", "torsion that yields the tee, by practice")
        return let("Us", M / Md + H * self.depth / 2 / Td, "", "the tee, bent in plan and twisted")

    def check(
        self, V: float, axial: float, axial_depth: float, side: Sideways | None, lone_ply: float, is_lapped: bool
    ) -> None:
        """The axial force acts at `axial_depth`. `lone_ply` is the thickness of a plate on one side of the web."""
        checks, N, tw = self._checks, abs(axial), self._beam.tw
        offset = abs(axial_depth - self._centroid) if N else 0
        M = let("Mn", V * self._lever + N * offset, "kN·m", "moment at the end of the notch")
        ratio = axial_with_bending(N, self._Nd, M, bending_under_shear(self._Md, V, self.shear_strength))
        in_plan = self._sideways_ratio(side) if side else 0
        if in_plan:
            ratio = let("U", ratio + in_plan, "", "with the sideways forces")
        checks.strength("Notch bending", clauses.AXIAL_WITH_BENDING, ratio, 1, _SMALLER, "", cures=_CURES)
        if axial >= 0 and self._critical >= self._fy:
            return
        Mb = let("Mb", self._modulus * least(self._critical, self._fy) / GAMMA_M0, "kN·m", "buckling moment")
        if axial < 0:
            ratio = axial_with_bending(N, self._strut_strength(lone_ply, is_lapped), M, Mb)
            if lone_ply and self.is_double:
                My = let("My", N * (lone_ply + tw) / 4, "kN·m", "half the moment of the lap")
                in_plan = in_plan + My / flatwise_strength(self._fy, self.depth, tw)
        else:
            ratio = axial_with_bending(0, self._Nd, M, Mb)
        if in_plan:
            ratio = let("U", ratio + in_plan, "", "with bending in plan")
        checks.strength("Notch buckling", clauses.COMPRESSION, ratio, 1, _SMALLER, "", cures=_BUCKLING_CURES)
