"""The thickness of a tapered flange near its toes. Its tabulated thickness is that at the middle of each outstand."""

from ...mechanics.shapes import Section
from ...working import greatest, let, tan


def thickness_at_bolts(tf: float, B: float, tw: float, slope: float, spread: float) -> float:
    """`spread` is between the outer lines of bolts. The greater thickness near the web is not counted."""
    past_middle = let("xt", greatest(spread / 2 - (B + tw) / 4, 0), "mm", "past mid-outstand")
    return let("tfb", tf - past_middle * tan(slope), "mm", "thickness of a tapered flange at its bolts")


def flange_at_bolts(section: Section, tf: float, spread: float) -> float:
    """For lines of bolts that are centred on a flange tf thick, whether it tapers or not."""
    B, tw = section.B, section.tw
    if section.shape == "channel":
        # Its flange is like one outstand of an I that is twice as wide.
        B, tw, spread = 2 * B, 2 * tw, B + spread
    return thickness_at_bolts(tf, B, tw, section.slope, spread) if section.slope and 2 * spread > B + tw else tf


def thickness_of_tips(at_bolts: float, slope: float, edge: float) -> float:
    """Between the outer bolts and the toes, which are `edge` from them."""
    return let("tft", at_bolts - edge / 2 * tan(slope), "mm", "mean thickness of the tips")
