"""What a model, and the links that `schedule` writes, tell `--forces`."""

import pytest
from support.forces import STAAD
from support.models import scheduled, std
from support.tables import save

from steelconn_xl import InputError
from steelconn_xl.analysis import read_forces
from steelconn_xl.tables.schedule import read_schedule

BEAMS = ("1 0 0 0; 2 6 0 0; 3 12 0 0", "1 1 2; 2 2 3")
FORCES = [
    [1, "1 ULS", 1, -10, 50, 2, 0, 3, 40],
    [1, "1 ULS", 2, 10, 60, -2, 0, 4, -70],
    [2, "1 ULS", 2, -30, 25, 0, 0, 0, 20],
    [2, "1 ULS", 3, 30, 15, 0, 0, 0, 0],
]


def loads(folder, rows=FORCES, model=None, **cells):
    paths = [save(folder / "f.csv", [STAAD, *rows])]
    if model:
        (folder / "m.std").write_text(model)
        paths.append(folder / "m.std")
    cells = {"id": "J", "type": "moment_end_plate", "beam": "ISMB 300", "member": "1:end"} | cells
    (row,) = read_schedule([save(folder / "j.csv", [list(cells), list(cells.values())])]).rows()
    (case,) = read_forces(paths).cases(row)
    return {name: load for name, load in case.loads.items() if load}


def main(found):
    return [found.get(name) for name in ("axial", "shear", "moment")]


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (1, 0, 3, 2), (1, 3, 2, 0)])
def test_the_model_gives_the_start_so_a_sorted_table_keeps_its_signs(tmp_path, order):
    assert main(loads(tmp_path, [FORCES[at] for at in order], std(*BEAMS))) == [10, 60, -70]


def test_forces_from_another_model_are_refused(tmp_path):
    with pytest.raises(InputError, match="runs from 1 to 3 in the model"):
        loads(tmp_path, model=std(BEAMS[0], "1 1 3"))


@pytest.mark.parametrize(("by_model", "by_row"), [(True, False), (False, True), (True, True)])
def test_a_beam_that_is_upside_down_is_turned_over_once(tmp_path, by_model, by_row):
    model = std(*BEAMS, more="BETA 180 MEMB 1") if by_model else None
    assert main(loads(tmp_path, model=model, upside_down="1" if by_row else "")) == [10, -60, 70]


def test_with_z_up_the_major_pair_is_fz_and_my(tmp_path):
    # A fixed beam along X under gravity: each node pushes it up, and the far one turns it about +Y to hog it.
    rows = [[1, "1 ULS", 1, 0, 0, 60, 0, -60, 0], [1, "1 ULS", 2, 0, 0, 60, 0, 60, 0]]
    for end in ("start", "end"):
        assert loads(tmp_path, rows, std(*BEAMS, first="SET Z UP"), member=f"1:{end}") == {"shear": 60, "moment": -60}


def test_the_rows_of_a_model_with_z_up_refuse_forces_that_come_without_it(tmp_path):
    model = std("1 0 0 0; 2 0 0 4; 3 6 0 4", "1 1 2; 2 2 3", first="SET Z UP")
    assert scheduled(tmp_path, model).column("up_axis") == {"B2-start": "Z"}
    assert loads(tmp_path, model=std(*BEAMS, first="SET Z UP"), up_axis="Z")["shear"] == -2
    with pytest.raises(InputError, match="as one more --forces"):
        loads(tmp_path, up_axis="Z")


@pytest.mark.parametrize(("face", "shear"), [("column flange", None), ("column web", 25)])
def test_the_beam_opposite_gives_its_moment_and_on_a_web_its_shear(tmp_path, face, shear):
    found = loads(tmp_path, opposite_member="2:start", column="ISHB 300", support_face=face)
    assert (found["opposite_moment"], found.get("opposite_shear")) == (-20, shear)


def test_a_gusset_takes_its_beam_s_shear_and_the_force_that_reaches_the_column(tmp_path):
    found = loads(tmp_path, type="brace_gusset", brace_angle=60, beam_member="2:start")
    assert abs(found.pop("minor_shear")) == 2
    assert found == pytest.approx({"load": 10, "shear": 60, "beam_shear": 25, "transfer_force": 30 + 10 * 0.5})


def test_a_link_that_the_type_cannot_use_is_an_error(tmp_path):
    with pytest.raises(InputError, match="takes no load from it"):
        loads(tmp_path, beam_member="2")


LOADS = """DEFINE REFERENCE LOADS
LOAD R1 LOADTYPE Dead
LOAD R2 LOADTYPE Live
END DEFINE REFERENCE LOADS
LOAD 1 LOADTYPE Dead
LOAD 2 LOADTYPE Live
LOAD 3 LOADTYPE Wind
"""


@pytest.mark.parametrize(
    ("commands", "kind"),
    [
        ("LOAD COMB 9 W\n1 1 2 -\n1.5", "factored"),
        ("LOA COM 9\n  * a remark\n1 1.5E0, 2 1.5", "factored"),
        ("LOAD 9 LOADTYPE Dead\nREP LOA 1 1.5 2 1.5\n1893 LOAD X 1", "factored"),
        ("LOAD 9 LOADTYPE Dead\nREFERENCE LOAD\nR1 1.5 R2 1.5", "factored"),
        ("LOAD 9 LOADTYPE Live\nREFERENCE LOAD\nR1 1 R2 1", "imposed"),
        ("LOAD 9\nREPEAT LOAD\n1 1 2 1\nNOTIONAL LOAD\n1 X 0.005", "service"),
        ("LOAD COMB 9\n3 1.5", "factored"),
        # Each of these is a load of its own, which --combine would lose if it were taken for a service case.
        ("LOAD 9 LOADTYPE Wind\nREPEAT LOAD\n3 1.1\nMEMBER LOAD\n1 UNI GY 2", "wind"),
        ("LOAD COMB 9\n3 -1", "wind"),
        ("LOAD 9 LOADTYPE Dead TITLE DL\nREPEAT LOAD\n1 1\nMEMBER LOAD\n1 UNI GY -2", "other"),
    ],
)
def test_the_model_tells_loads_from_combinations(tmp_path, commands, kind):
    (tmp_path / "m.std").write_text(std(*BEAMS, more=LOADS + commands))
    table = save(tmp_path / "f.csv", [STAAD, *([row[0], 9, *row[2:]] for row in FORCES)])
    assert [case.kind for case in read_forces([table, tmp_path / "m.std"]).model.catalogue.used] == [kind]
