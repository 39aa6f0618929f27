"""What the tests of both seats share. Each example has an ISMB 400, held down by two M16 on a gauge of 80."""

from math import radians, tan

from .failing_beam_ends import BEAM_END, HSFG, ON_BEAM, ON_COLUMN_WEB, under
from .worked_beam_ends import FVD, FYD, M16_SHEAR, M16_TENSION, bearing, block, fcd, interaction, t_stub

WEB_YIELD = 8.9 * FYD  # For each mm of bearing.

# An ISMB 400 flange slopes at 8°, and bolts at a gauge of 80 are past the middle of its outstands.
AT_FLANGE_BOLTS = 16 - (40 - (140 + 8.9) / 4) * tan(radians(8))


def beam_on_seat(V, available):
    return {
        "Beam web bearing": (V, (available + 2.5 * 30) * WEB_YIELD),
        "Beam web buckling": (V, (available + 200) * 8.9 * fcd(2.5 * 340 / 8.9)),
        "Beam shear": (V, 400 * 8.9 * FVD),
    }


def flange_bolts(N, uplift, end, seat_tension):
    """In a seat 180 long and 12 thick."""
    flange, flange_tension = t_stub(uplift / 2, 16, 40 - 4.45 - 7, 30, min(2 * end, 3.5 * 28.55), fub=800)
    T, shear = max(flange_tension, seat_tension), (2 * end, 2 * end - 18)
    blocks = [
        min(block(t, *shear, 80, 62), block(t, end, end - 9, 80 + e, 53 + e), block(t, *shear, 2 * e, 2 * e - 18))
        for t, e in ((12, 50), (16, 30))
    ]
    return {
        "Beam flange bending": (uplift / 2, flange),
        "Flange bolt tension": (T, M16_TENSION),
        "Flange bolt shear": (N / 2, M16_SHEAR),
        "Flange bolt bearing on the beam": (N / 2, bearing(AT_FLANGE_BOLTS, end, d=16)),
        "Flange bolt bearing on the seat": (N / 2, bearing(12, end, d=16)),
        "Flange bolt shear with tension": interaction(N / 2, M16_SHEAR, T, M16_TENSION),
        "Block shear at the flange bolts": (N, min(blocks)),
    }


SEAT_FAILING = {
    **BEAM_END,
    "Beam web bearing": {"shear": 440},
    "Beam web buckling": {"shear": 350},
    "Seat clears the support's flange": ON_BEAM,
    "Fit on the support": ON_COLUMN_WEB | {"seat_length": 260},
    "Clip leg holds its bolts": {"clip": "ISA 65x65x6"},
    "Clip bolts fit the support": {"support": "I 400x300x30x30x27", "top_notch": 30, "notch_length": 50},
    "Clip fits on the support": ON_COLUMN_WEB | {"support": "I 170x300x8x10x11"},
    "Clip fits on the beam's web": {"beam": "I 200x140x9x10x10", "top_notch": 90, "notch_length": 100},
    "Flange bolt grip": {"beam": "I 600x140x9x120x14"},
    "Flange bolt gauge, minimum": {"flange_gauge": 39},
    "Flange bolt gauge, maximum": {"beam": "I 400x400x9x16x14", "seat_length": 400, "flange_gauge": 310},
    "Flange bolt end distance in the beam": {"gap": 95},
    "Flange bolt edge distance in the beam": {"flange_gauge": 88},
    "Flange bolt edge distance in the beam, maximum": {"beam": "I 400x480x9x16x14", "seat_length": 480},
    "Flange bolt edge distance in the seat": {"seat_length": 140},
    "Flange bolt edge distance in the seat, maximum": {"beam": "I 400x480x9x16x14", "seat_length": 480},
    "Flange bolt clears the beam's root": {"flange_gauge": 66},
    "Flange bolt shear": {"axial": -120},
    "Flange bolt slip": HSFG | {"axial": -50},
    **under({"axial": -480}, "Flange bolt bearing on the beam", "Flange bolt bearing on the seat"),
    "Block shear at the flange bolts": {"axial": -480},
    **under({"shear": -210}, "Flange bolt tension", "Beam flange bending"),
    "Flange bolt shear with tension": {"shear": -100, "axial": -110},
    "Flange bolt slip with tension": HSFG | {"shear": -100, "axial": -45},
}
