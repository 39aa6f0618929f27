"""No force of a member that a gusset holds is dropped, whichever column names it."""

import pytest
from joints.bracing.test_brace_gusset import CORNER, MID_SPAN
from support.forces import STAAD
from support.tables import save

from steelconn_xl import InputError
from steelconn_xl.analysis import read_forces
from steelconn_xl.tables.schedule import read_schedule
from steelconn_xl.tables.verdicts import Verdicts

AT_CORNER = CORNER | {"beam_member": "2:start"}
PAIR = MID_SPAN | {"thickness": 16}
IN_A_V = PAIR | {"opposite_member": "2:start"}


def checked(folder, typed, forces=None, Fy=0, Fz=0, Mx=0, My=0, Mz=0):
    """The cases and the verdict of a gusset whose brace, member 1, pushes by 100 kN. Member 2 pulls by 20 kN."""
    cells = {"id": "J", "type": "brace_gusset", "member": "1:start"} | typed
    cells = {
        name: cell
        for name, cell in cells.items()
        if "load" not in name and name not in ("beam_shear", "transfer_force")
    }
    ends = {1: (100, 0, 0, 0, 0, 0), 2: (-20, Fy, Fz, Mx, My, Mz)}
    forces = forces or [STAAD, *([name, "1 ULS", node, *ends[name]] for name in ends for node in (1, 2))]
    (row,) = read_schedule([save(folder / "j.csv", [list(cells), list(cells.values())])]).rows()
    found = read_forces([save(folder / "f.csv", forces)]).of_row(row)
    return found, Verdicts(row.joint, row.typed, found.cases, 0.5).governing().result


def test_a_corner_takes_its_beam_s_forces_out_of_the_plane(tmp_path):
    found, result = checked(tmp_path, AT_CORNER, Fz=2, Mx=0.05, My=0.3)
    names = ("beam_minor_shear", "beam_torsion", "beam_minor_moment", "minor_shear")
    assert [abs(found.cases[0].loads[name]) for name in names] == [2, 0.05, 0.3, 0]
    assert result.status == "PASS"


@pytest.mark.parametrize("force", [{"Fz": 150}, {"Mx": 8}, {"My": 6}, {"Mz": 0.51}])
def test_a_large_force_fails_the_gusset_unless_the_beam_has_a_moment_joint(tmp_path, force):
    assert checked(tmp_path, AT_CORNER | {"beam_fixity": "pinned"}, **force)[1].status == "FAIL"
    found, result = checked(tmp_path, AT_CORNER | {"beam_fixity": "Fixed"}, **force)
    assert result.status == "PASS"
    assert any("needs a row of its own" in warning for warning in found.warnings)


@pytest.mark.parametrize(("moment", "words"), [(0.49, "taken as negligible"), (0.51, "set beam_fixity to fixed")])
def test_a_pinned_beam_s_major_moment_is_not_carried(tmp_path, moment, words):
    _, result = checked(tmp_path, AT_CORNER | {"beam_fixity": "pinned"}, Mz=-moment)
    assert f"moment in beam_member = {moment} kN·m" in result.notes
    assert words in result.notes


@pytest.mark.parametrize(("moment", "status"), [(0.49, "FAIL"), (0.51, "PASS")])
def test_a_blank_fixity_is_that_of_the_analysis(tmp_path, moment, status):
    found, result = checked(tmp_path, AT_CORNER, Fz=150, Mz=moment)
    assert result.status == status
    assert any("the analysis fixes the beam's end" in warning for warning in found.warnings) == (status == "PASS")


@pytest.mark.parametrize(
    ("links", "cause"), [({}, "under opposite_member"), ({"opposite_member": "2:start"}, "shares no web")]
)
def test_a_brace_opposite_needs_its_beam_and_a_web(tmp_path, links, cause):
    with pytest.raises(InputError, match=cause):
        checked(tmp_path, AT_CORNER | links | {"opposite_brace": "2:end at 40"})


def test_an_unknown_fixity_is_an_error(tmp_path):
    with pytest.raises(InputError, match="must be pinned or fixed"):
        checked(tmp_path, AT_CORNER | {"beam_fixity": "rigid?"})


def test_at_mid_span_the_beam_carries_its_own_moments(tmp_path):
    assert checked(tmp_path, PAIR | {"beam_member": "2:start"}, Fz=9, Mx=2, My=6, Mz=80)[1].status == "PASS"


def test_the_other_brace_of_a_v_has_its_shear_checked_and_its_moment_reported(tmp_path):
    found, _ = checked(tmp_path, IN_A_V, Fy=1)
    loads = [tuple(case.loads[name] for name in ("load", "other_load", "shear")) for case in found.cases]
    assert loads == [(-100, 20, 0), (20, -100, 1)]
    assert checked(tmp_path, IN_A_V, Mz=3)[1].governing == "Force not carried"
    assert len(checked(tmp_path, IN_A_V)[0].cases) == 1


def test_an_envelope_takes_each_force_out_of_the_plane_at_its_largest(tmp_path):
    table = [["member", "end", "case", "step type", "load", "minor_shear", "minor_moment", "torsion"]]
    table += [[1, "start", "ULS", step, -100, 0, 0, 0] for step in ("Max", "Min")]
    table += [[2, "start", "ULS", "Max", 0, 1, 0.3, 0.01], [2, "start", "ULS", "Min", 0, -2, -0.1, -0.02]]
    (case,) = checked(tmp_path, AT_CORNER, table)[0].cases
    assert [case.loads[f"beam_{name}"] for name in table[0][-3:]] == [-2, 0.3, -0.02]
