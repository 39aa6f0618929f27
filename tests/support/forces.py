"""Small force tables in each program's layout, and joints to put under them."""

from .tables import HEADER, check, lap, save

STAAD = ["Beam", "L/C", "Node", "Fx kN", "Fy kN", "Fz kN", "Mx kNm", "My kNm", "Mz kNm"]
_NAMES = ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
ETABS = [
    ["TABLE:  Element Forces - Beams"],
    [*_NAMES, "P", "V2", "V3", "T", "M2", "M3"],
    [None] * 6 + ["m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
]


def etabs(station, P=0, V2=0, M3=0, case="ULS1", kind="Combination", step=None, name=12, story="L1"):
    return [story, "B1", name, case, kind, step, station, P, V2, 7e-31, 0, 0, M3]


def etabs_beam(case, kind="LinStatic", P=0, V=0, M=0, step=None, name=12):
    """Both ends of a beam that bears down `V` at each."""
    return [etabs(0, P, -V, M, case, kind, step, name), etabs(6, P, V, M, case, kind, step, name)]


def tie(member, tension, case="101 1.5(DL+LL)", nodes=(1, 2)):
    return [[member, case, nodes[0], -tension, 0, 0, 0, 0, 0], [None, None, nodes[1], tension, 0, 0, 0, 0, 0]]


def laps(*links):
    return [[*HEADER, "member", "end"], *([*lap(f"J{n}", None), *link] for n, link in enumerate(links))]


def held_laps(*links):
    """Held sideways, a pushed lap is as strong as a pulled one."""
    header, *rows = laps(*links)
    return [["free_length", *header], *([0, *row] for row in rows)]


def runner(folder):
    """What runs `check` on rows of joints and on forces: rows, a dictionary of sheets, or the text of a file."""

    def run(joints, forces, *options, name="f.xlsx", **output):
        if isinstance(forces, str):
            (folder / name).write_text(forces)
        else:
            save(folder / name, forces)
        return check(save(folder / "j.csv", joints), "--forces", folder / name, *options, **output)

    return run
