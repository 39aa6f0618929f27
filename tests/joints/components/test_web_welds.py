"""The fillets that the bottom flange of a built-up beam needs where a joint pushes it into the web."""

from math import ceil, sqrt

import pytest
from support.joints import Checked

BEAM = "I 400x180x10x12"
# For each mm of size, on both sides of the web.
TWO_FILLETS = 2 * 0.7 * 410 / sqrt(3) / 1.25


@pytest.mark.parametrize(
    ("joint", "shear"), [("seat_angle", 120), ("stiffened_seat", 250), ("top_and_seat", 120), ("t_stub", 120)]
)
def test_a_seat_pushes_on_them(joint, shear):
    """The beam bears on half the length that would yield its web, or on more of a seat that bends."""
    yielded = 1e3 * shear / (10 * 250 / 1.1)
    bearing = yielded - 12 if joint in ("top_and_seat", "t_stub") else yielded / 2
    size = ceil(1e3 * shear / (bearing + 2.5 * 12) / TWO_FILLETS)
    assert f"needs {size} mm fillets on both sides of its web over" in Checked(joint, beam=BEAM, shear=shear).notes
    assert "over the seat" not in Checked(joint, shear=shear).notes


def test_so_does_the_end_of_a_haunch():
    """Its flange slopes at 1 in 3, and the push spreads over six thicknesses of the beam's."""
    haunched = {"haunch_depth": 300, "haunch_length": 900, "moment": -250}
    size = ceil(250e6 / 688 / 3 / (6 * 12) / TWO_FILLETS)
    assert f"needs {size} mm fillets" in Checked("moment_end_plate", beam=BEAM, **haunched).notes
    assert "along the haunch" not in Checked("moment_end_plate", **haunched).notes
