"""The minor shear, minor moment and torsion at the end of a beam that is joined by its web and by a corner gusset."""

from typing import NamedTuple

from ....is800 import clauses
from ....is800.materials import GAMMA_M0
from ....working import greatest, least, let
from ...base.checks import Checks
from ...components.sideways import force_across
from .cures import LONGER_EDGES
from .inputs import BraceGusset, frame_steel, has_end_plate, is_on_web


class BeamOutOfPlane(NamedTuple):
    """The loads as they are given. Their signs are ignored, so that they always add."""

    minor_shear: float
    minor_moment: float
    torsion: float


class OutOfPlane(NamedTuple):
    """The sizes of a `force` across a plate's edge, and of the `moment` that bends the plate about its weak axis."""

    force: float
    moment: float


class Shared(NamedTuple):
    """What the beam's `loads` put on its web and on the gusset. `moment` is the whole moment in plan."""

    loads: BeamOutOfPlane
    moment: float
    web: OutOfPlane
    gusset: OutOfPlane


def share_out(j: BraceGusset, loads: BeamOutOfPlane, along: float, up: float) -> Shared:
    """The web takes the sideways force. It turns in plan as one with the gusset, so they share the moment by strength.

    The gusset's part enters by its edge `along` the beam and leaves by that `up` the column, so the shorter counts.
    """
    beam = j.beam
    lever = beam.tf + beam.r1 + j.end_plate_thickness if has_end_plate(j) else beam.tf + beam.r1
    moment, force = abs(loads.minor_moment), 0.0
    if loads.minor_shear or loads.torsion:
        force = force_across(loads.minor_shear, loads.torsion, beam.web_depth)
        moment = moment + force * let("ly", lever, "mm", "past the flange and its root, and through any end plate")
    moment = let("Mp,w", moment, "kN·m", "moment in plan")
    of_gusset = least(along, up) * j.thickness**2
    share = let("kg", of_gusset / (of_gusset + beam.web_depth * beam.tw**2), "", "gusset's share, by strength")
    on_gusset = let("Mp,g", share * moment, "kN·m", "moment in plan on the gusset")
    on_web = let("Mp,b", moment - on_gusset, "kN·m", "moment in plan on the beam's web")
    return Shared(loads, moment, OutOfPlane(force, on_web), OutOfPlane(0, on_gusset))


def check_column_in_plan(j: BraceGusset, checks: Checks, moment: float, up: float, already_used: float) -> None:
    """The column's web folds along the beam's web and the gusset: once behind a flange, or on both sides of them.

    `already_used` is the share of its bending strength that the beam's axial force takes.
    """
    column, height = j.column, j.beam.web_depth + up
    if is_on_web(j):
        length = let("lw", 2 * height, "mm", "hinges on both sides of the joint")
    else:
        length = let("lw", height + column.D / 2, "mm", "hinge behind the flange, which spreads one way")
    fy = frame_steel(j).fy(greatest(column.tf, column.tw))
    strength = let("Mpw", length * column.tw**2 / 4 * fy / GAMMA_M0, "kN·m", "plastic moment of the column's web")
    ratio = moment / strength + already_used if already_used else moment / strength
    ratio = let("U", ratio, "", "of the column's web in bending")
    remedy = "use a higher gusset or a heavier column, or brace the beam's flanges"
    checks.strength("Column web bent in plan", clauses.PRACTICE, ratio, 1, remedy, "", LONGER_EDGES)
