"""Support reactions on a column's base, forces out of a member's plane, and the column beside a beam."""

from dataclasses import replace

import pytest
from support.forces import ETABS, STAAD, etabs_beam
from support.tables import examples, save

from steelconn_xl.analysis import Choices, read_forces
from steelconn_xl.errors import InputError
from steelconn_xl.inputs import fields
from steelconn_xl.joints import find_joint
from steelconn_xl.joints.base.joint import Inputs, Joint
from steelconn_xl.tables.schedule import read_schedule


class Base(Inputs):
    axial = fields.load("N", "Axial force", "axial")
    shear = fields.load("V", "Shear", "shear", default=0)
    moment = fields.load("M", "Moment", "moment", "kN·m", default=0)
    minor_shear = fields.load("Vy", "Minor shear", "minor_shear", default=0)
    minor_moment = fields.load("My", "Minor moment", "minor_moment", "kN·m", default=0)
    column_axial = fields.load("Nc", "Axial force in the column", "other", default=0)


BASE = Joint("base", "Base", "It has only loads.", Base, lambda j, checks: print, print, ())


@pytest.fixture
def cases(tmp_path):
    def of(forces, choices=None, **links):
        blank = dict.fromkeys(find_joint("hanger").loads)
        (row,) = read_schedule([save(tmp_path / "j.csv", examples(("B", "hanger", blank | links)))]).rows()
        path = tmp_path / "f.txt"
        path.write_text(forces) if isinstance(forces, str) else save(path, forces)
        return read_forces([path], choices=choices).cases(replace(row, joint=BASE, typed={}))

    return of


# A post 3 m high carries at its top 100 kN down, 10 kN along X, and 4 kN a quarter turn anticlockwise from X in plan.
# That is along +Y where Z is up, and along -Z where Y is up. The support gives the force -P and the moment -r × P.
Y_UP, Z_UP = [-10, 100, 4, 12, 0, 30], [-10, -4, 100, 12, -30, 0]
UNITS = ["kN"] * 3 + ["kN-m"] * 3
PASTED = ["Node", "L/C", "Fx kN", "Fy kN", "Fz kN", "Mx kNm", "My kNm", "Mz kNm"]
ANL = f"""
  SUPPORT REACTIONS -UNIT KN   METE      STRUCTURE TYPE = SPACE
  -----------------

  JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z

      7  101{"".join(f"{value:10.2f}" for value in Y_UP)}
"""
REACTIONS = {
    "STAAD": ([[None, None, "Horizontal", "Vertical", "Horizontal", "Moment"], PASTED, [7, "101 ULS", *Y_UP]], "Z", -1),
    "STAAD .anl": (ANL, "Z", -1),
    "ETABS": (
        [
            ["TABLE:  Joint Reactions"],
            ["Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"],
            [None] * 5 + UNITS,
            ["Base", 1, 7, "ULS", "Combination", *Z_UP],
        ],
        "Y",
        1,
    ),
    "SAP2000": (
        [
            ["TABLE:  Joint Reactions"],
            ["Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"],
            ["Text"] * 3 + UNITS,
            [7, "ULS", "Combination", *Z_UP],
        ],
        "Y",
        1,
    ),
}


@pytest.mark.parametrize(("forces", "other_axis", "sign"), REACTIONS.values(), ids=REACTIONS)
def test_a_base_takes_its_reactions_in_the_columns_own_axes(cases, forces, other_axis, sign):
    (along_x,) = cases(forces, support_node=7, web_direction="X")
    assert along_x.loads == {"axial": -100, "shear": 10, "moment": 30, "minor_shear": 4, "minor_moment": 12}
    (turned,) = cases(forces, support_node=7, web_direction=other_axis)
    sizes = {"shear": 4, "moment": 12, "minor_shear": -10, "minor_moment": -30}
    assert turned.loads == {"axial": -100} | {name: sign * size for name, size in sizes.items()}
    with pytest.raises(InputError, match=f"web_direction is blank.*X or {other_axis}"):
        cases(forces, support_node=7)
    with pytest.raises(InputError, match=f"must be the global axis .* X or {other_axis}"):
        cases(forces, support_node=7, web_direction="YZ".replace(other_axis, ""))


def test_a_purely_vertical_reaction_needs_no_orientation_and_uplift_is_tension(cases):
    forces = [PASTED, [7, "1 DL", 0, 50, 0, 0, 0, 0], [None, "2 WL", 0, -40, 0, 0, 0, 0]]
    axials = [case.loads["axial"] for case in cases(forces, Choices(combine=True), node=7)]
    assert (min(axials), max(axials)) == (-1.5 * 90, 1.5 * 40 - 0.9 * 50)


def test_a_staad_model_with_z_upwards_is_not_guessed(cases):
    forces = [PASTED, [7, "101 ULS", *Z_UP]]
    with pytest.raises(InputError, match="--up"):
        cases(forces, support_node=7, web_direction="X")
    assert cases(forces, Choices(up="z"), support_node=7, web_direction="X")[0].loads["axial"] == -100


def test_the_forces_at_the_joints_of_an_element_are_not_reactions(cases):
    header = ["Frame", "Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"]
    forces = [
        *ETABS,
        *etabs_beam("ULS"),
        ["TABLE:  Element Joint Forces - Frames"],
        header,
        [12, 7, "ULS", "Combination", *Z_UP],
    ]
    with pytest.raises(InputError, match="no force file has a table of support reactions"):
        cases(forces, support_node=7, web_direction="X")


def test_a_force_out_of_the_plane_goes_to_a_joint_that_has_such_a_load(cases):
    forces = [STAAD, [1, "101 ULS", 1, 0, 9, 2, 3, 4, 0], [None, None, 2, 0, 9, -2, -3, 4, 0]]
    (case,) = cases(forces, member="1:start")
    assert (case.loads["minor_shear"], case.loads["minor_moment"]) == (2, 4)
    assert [force[:3] for force in case.uncarried] == [("torsion", 3, "kN·m")]


def test_a_column_gives_its_axial_force_in_the_same_case(cases):
    forces = [*ETABS, *etabs_beam("Dead", V=20), *etabs_beam("Live", V=10)]
    forces += [*etabs_beam("Dead", P=-300, V=7, name=5), *etabs_beam("Live", P=-200, M=9, name=5)]
    found = cases(forces, Choices(combine=True), member="12:start", column_member="5:end")
    assert [(case.loads["shear"], case.loads["column_axial"], case.uncarried) for case in found] == [
        (45, -750, ()),
        (30, -450, ()),
    ]
