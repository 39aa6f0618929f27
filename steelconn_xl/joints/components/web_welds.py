"""The fillets between the flange and the web of a built-up member, where a joint pulls or pushes on the flange."""

from ...inputs.fields import length
from ...is800 import clauses, welds
from ...mechanics.shapes import Section
from ...working import ceil, let
from ..base.checks import Checks
from ..base.cures import NO_CURE, Cures

WEB_WELD_SIZE = length(
    "sw",
    "Built-up support: fillet on each side of its web, at the joint",
    default=None,
    group="members",
    rare=True,
)


def _size_needed(flow: float, fu: float) -> float:
    per_mm = 2 * welds.fillet_throat(1) * welds.design_stress(fu, "shop")
    return let("swr", ceil(flow / per_mm), "mm", "fillet needed on each side")


def warn_of_beam_welds(checks: Checks, beam: Section, fu: float, flow: float, where: str) -> None:
    """No input gives the fillets of a built-up beam, so the size that they need is a warning."""
    checks.warn(
        f"The bottom flange of {beam.name} needs {_size_needed(flow, fu):g} mm fillets on both sides of its web "
        f"{where}, or a butt weld."
    )


def check_web_welds(
    checks: Checks,
    support: Section,
    size: float | None,
    fu: float,
    flow: float,
    name: str = "Support",
    cures: Cures = NO_CURE,
) -> None:
    """`flow` is the force on each mm of the web's edge. Where no size is given, the size needed becomes a warning."""
    if not support.welded or not flow:
        return
    if size is None:
        needed = _size_needed(flow, fu)
        checks.figure(f"{name} flange-to-web fillets needed", needed, "mm")
        where = "along both its edges" if support.shape == "box" else "on both sides of its web"
        checks.warn(
            f"The flange of {support.name} needs {needed:g} mm fillets {where} at this joint, or a "
            "butt weld; give web_weld_size to have them checked."
        )
        return
    fwd = welds.design_stress(fu, "shop")
    strength = let("qwd", 2 * welds.fillet_throat(size) * fwd, "N/mm", "strength of the two fillets")
    remedy = "weld the flange to the web more heavily here, or add stiffeners"
    checks.strength(f"{name} flange-to-web welds", clauses.FILLET_STRENGTH, flow, strength, remedy, "N/mm", cures)
