"""The joints of small frames, each of which can be drawn from its coordinates."""

import pytest
from support.models import SET_ALL, sap, scheduled, std

# A column on the origin, two storeys high, with a node on each side of it at the floor.
TREE = "1 0 0 0; 2 0 4 0; 3 0 8 0; 4 6 4 0; 5 -6 4 0; 6 0 4 5; 7 0 4 -5; 8 6 4 6"
COLUMNS = "1 2 TABLE ST ISHB300\n3 TO 9 TABLE ST ISMB300"
FIXED = "SUPPORTS\n1 FIXED\n"


def tree(folder, beams, more="", sections=COLUMNS, options=()):
    return scheduled(folder, std(TREE, f"1 1 2; 2 2 3; {beams}", sections, more), *options)


def test_faces_types_and_the_beam_opposite(tmp_path):
    found = tree(tmp_path, "3 2 4; 4 5 2; 5 2 6; 6 7 2", f"{FIXED}MEMBER RELEASE\n5 START MZ\n6 END MZ")
    names = ("type", "support_face", "opposite_member", "column_ends", "column_member")
    assert {mark: tuple(row[name] for name in names) for mark, row in found.rows.items()} == {
        "C1-start": ("base_plate", "", "", "", ""),
        "B3-start": ("moment_end_plate", "column flange", "4:end", "no", "1:end, 2:start"),
        "B4-end": ("moment_end_plate", "column flange", "3:start", "no", "1:end, 2:start"),
        "B5-start": ("fin_plate", "column web", "6:end", "", ""),
        "B6-end": ("fin_plate", "column web", "5:start", "", ""),
    }
    assert {row["What it is"] for row in found.listed.values()} == {"free end"}


def test_a_turned_column_shows_its_other_face(tmp_path):
    assert tree(tmp_path, "3 2 4", "BETA 90 MEMB 1 2").rows["B3-start"]["support_face"] == "column web"


def test_a_girder_in_pieces_has_no_joint_at_its_inner_nodes(tmp_path):
    joints, members = "1 0 0 0 4 9 0 0; 5 3 0 4", "1 1 2; 2 3 2; 3 3 4; 4 2 5"
    found = scheduled(tmp_path, std(joints, members, more="MEMBER RELEASE\n4 START MZ"))
    assert found.column("support_face") == {"B4-start": "beam web"}
    assert set(found.listed) == {"B1-start", "B3-end", "B4-end"}


def test_a_change_of_column_section_is_a_splice_under_the_upper_column_s_forces(tmp_path):
    row = tree(tmp_path, "3 2 4", sections=f"{COLUMNS}\n2 TABLE ST ISHB250").rows["C2-start"]
    assert [row[name] for name in ("type", "column", "upper_column", "member", "end")] == [
        *("column_splice", "ISHB 300", "ISHB 250", "2", "start")
    ]


@pytest.mark.parametrize(
    ("support", "fixity"),
    [("FIXED", "fixed"), ("PINNED", "pinned"), ("FIXED BUT MZ", "pinned"), ("FIXED BUT MX", "fixed")],
)
def test_a_base_is_fixed_or_pinned_about_the_major_axis(tmp_path, support, fixity):
    assert tree(tmp_path, "3 2 4", f"SUPPORTS\n1 {support}").rows["C1-start"]["fixity"] == fixity


@pytest.mark.parametrize(
    ("beams", "more", "mark", "reason"),
    [
        ("3 2 8", "", "B3-start", "skew"),
        ("3 2 4", "BETA 90 MEMB 3", "B3-start", "not upright"),
        ("3 2 4", "MATERIAL CONCRETE MEMB 1 2", "B3-start", "concrete"),
        ("3 2 4", "MATERIAL CONCRETE MEMB 3", "3", "CONCRETE"),
        ("3 2 4", "BETA 90 MEMB 2", "C2-start", "not known to be in line"),
        ("3 2 4", "MEMBER CURVED\n3 RADIUS 9 GAMMA 0", "B3-start", "curved"),
        ("3 2 4", "MEMBER PROPERTY\n3 TABLE ST TUBE TH 0.01 WT 0.2 DT 0.3", "B3-start", "shape RHS"),
        ("3 2 4; 4 5 2", "MEMBER RELEASE\n1 END MZ\n2 START MZ", "C1-end", "column against a beam"),
    ],
)
def test_what_has_no_type_is_listed(tmp_path, beams, more, mark, reason):
    found = tree(tmp_path, beams, more)
    assert mark not in found.rows
    assert reason in found.listed[mark]["Why it has no row"]


def test_a_steel_column_on_a_concrete_one_has_a_base(tmp_path):
    assert tree(tmp_path, "", "MATERIAL CONCRETE MEMB 1").column("type") == {"C2-start": "base_plate"}


def test_a_braced_column_on_a_pedestal_takes_the_pedestal_s_forces(tmp_path):
    sections, more = f"{COLUMNS}\n3 TA ST ISA75X75X6", "MATERIAL CONCRETE MEMB 1\n"
    joints, members = "1 0 -1 0; 2 0 0 0; 3 0 4 0; 4 4 4 0", "1 1 2; 2 2 3; 3 2 4"
    rows = scheduled(tmp_path, std(joints, members, sections, more)).rows
    assert [rows["C2-start"][n] for n in ("type", "member", "end")] == ["base_plate", "1", "end"]
    assert rows["D3-start"]["position"] == "base"
    # Turned, its major forces would be taken for the column's minor ones.
    assert "C2-start" in scheduled(tmp_path, std(joints, members, sections, f"{more}BETA 90 MEMB 1")).listed


def test_a_change_of_beam_section_is_a_splice_under_the_forces_of_both_sides(tmp_path):
    model = std("1 0 0 0 3 8 0 0", "1 1 2; 2 3 2", "1 TA ST ISMB400\n2 TA ST ISWB400")
    row = scheduled(tmp_path, model).rows["B1-end"]
    assert [row[n] for n in ("type", "beam", "other_beam", "member")] == [
        *("beam_splice", "ISMB 400", "ISWB 400", "1:end, 2:end")
    ]


@pytest.mark.parametrize(
    ("beyond", "beam"),
    [
        (".4 .005 .4 .15 .008", "I 400x150x5x8"),
        (".4 .008 .4 .2 .012", "I 400~700x200x6x10"),
        (".4 .005 .4 .25 .01", None),
    ],
)
def test_a_tapered_rafter_is_spliced_with_end_plates_on_the_lighter_side(tmp_path, beyond, beam):
    model = std("1 0 0 0 3 8 .8 0", "1 1 2; 2 2 3", f"1 TAPERED .7 .006 .4 .2 .01\n2 TAPERED {beyond}")
    found = scheduled(tmp_path, model)
    assert [(row["type"], row["beam"]) for row in found.rows.values()] == [("end_plate_splice", beam)] * bool(beam)
    assert ("B1-end" in found.listed) == (beam is None)


def test_an_apex_on_a_pinned_prop_has_its_splice_and_the_prop_is_listed(tmp_path):
    model = std("1 0 6 0; 2 10 7 0; 3 20 6 0; 4 10 0 0", "1 1 2; 2 3 2; 3 4 2", more="MEMBER RELEASE\n3 END MZ")
    found = scheduled(tmp_path, model)
    assert (found.column("type"), found.listed["C3-end"]["What it is"]) == ({"N2": "end_plate_splice"}, "column top")


def test_an_end_fixed_to_a_beam_s_web_has_a_row_only_if_a_type_is_given(tmp_path):
    model = std("1 0 0 0 3 8 0 0; 4 4 0 4", "1 1 2; 2 2 3; 3 2 4")
    assert "--fixed-on-beam" in scheduled(tmp_path, model).listed["B3-start"]["Why it has no row"]
    assert scheduled(tmp_path, model, "--fixed-on-beam", "web_cleat").column("type") == {"B3-start": "web_cleat"}


def test_a_skewed_beam_opposite_loads_the_web_and_balances_no_moment(tmp_path):
    assert (
        tree(tmp_path, "3 2 7; 4 2 8", "MEMBER RELEASE\n3 4 START MZ").rows["B3-start"]["opposite_member"] == "4:start"
    )
    assert "opposite_member" not in tree(tmp_path, "3 2 5; 4 2 8").rows["B3-start"]


def test_one_steel_for_two_members_is_the_weaker_in_both_strengths(tmp_path):
    more = "LOAD 1\nPARAMETER 1\nFYLD 345000 MEMB 2\nFU 400000 MEMB 2"
    # E250 has an fu of 410 MPa, and a yield stress of 230 MPa in its thickest band.
    assert tree(tmp_path, "", more).rows["C2-start"]["steel"] == "230/400"


def test_an_answer_cannot_raise_a_yield_stress_that_the_model_gives(tmp_path):
    more = "MATERIAL MILD ALL\nLOAD 1\nPARAMETER 1\nFYLD 345000 ALL\nFYLD 250000 MEMB 3"
    for options in (("--material", "MILD=E350"), ("--set", "steel=E350")):
        found = tree(tmp_path, "3 2 4", more, options=options)
        assert found.status == 2 and '"MILD fy 250=GRADE"' in found.said
    options = ("--material", "MILD=E350", "--material", "MILD fy 250=E250")
    row = tree(tmp_path, "3 2 4", more, options=options).rows["B3-start"]
    assert (row["steel"], row["support_steel"]) == ("E250", "E350")


def test_a_pitched_portal_of_tapered_rafters(tmp_path):
    joints, members = "1 0 0 0; 2 0 6 0; 3 10 7 0; 4 20 6 0; 5 20 0 0", "1 1 2; 2 2 3; 3 4 3; 4 5 4"
    rows = scheduled(tmp_path, std(joints, members, "1 4 TA ST ISMB600\n2 3 TAPERED .7 .006 .4 .2 .01")).rows
    names = ("type", "beam", "slope", "taper_length", "column_ends", "member")
    assert [rows["B2-start"][n] for n in names] == [
        "moment_end_plate",
        "I 700~400x200x6x10",
        "5.7",
        "10050",
        "yes",
        "2",
    ]
    assert [rows["N3"][n] for n in names] == [
        "end_plate_splice",
        "I 400~700x200x6x10",
        "5.7",
        "10050",
        "",
        "2:end, 3:end",
    ]


def test_braces_at_a_base_at_mid_span_and_at_a_corner(tmp_path):
    joints = "1 0 0 0; 2 0 3 0; 3 4 3 0; 4 8 3 0; 5 8 0 0; 6 0 0 3; 7 0 3 3"
    members = "1 1 2; 2 5 4; 3 6 7; 4 2 3; 5 3 4; 6 2 7; 7 1 3; 8 5 3; 9 6 2"
    more = "SUPPORTS\n1 5 6 PINNED\nMEMBER TRUSS\n7 TO 9\nMEMBER RELEASE\n6 BOTH MZ"
    rows = scheduled(tmp_path, std(joints, members, "1 TO 6 TA ST ISMB300\n7 TO 9 TA LD ISA75X75X6", more)).rows
    names = ("position", "brace_angle", "support_face", "beam_member", "opposite_member")
    assert [rows["D7-start"][n] for n in names] == ["base", "36.9", "column flange", "", ""]
    assert [rows["D7-end"][n] for n in names] == ["mid-span", "36.9", "", "4:end, 5:start", "7:end, 8:end"]
    assert [rows["D9-end"][n] for n in names] == ["corner", "45", "column web", "6:start", ""]
    assert [rows["C1-start"][n] for n in ("member", "support_node", "web_direction")] == ["", "1", "X"]
    assert "B6-start" not in rows
    assert "beam 6:start" in rows["D9-end"]["# notes"]


def test_what_the_model_does_not_settle_is_marked_and_can_be_answered(tmp_path):
    sections, more = f"{COLUMNS}\n2 3 TABLE ST W8X18", "MATERIAL MILD MEMB 3\nMEMBER RELEASE\n4 START MPZ 0.5"
    found = tree(tmp_path, "3 2 4; 4 2 6", more, sections, SET_ALL)
    assert [found.rows["B3-start"][n] for n in ("beam", "steel", "# to settle")] == ["", "", "beam and steel"]
    assert found.rows["C2-start"]["upper_column"] == "?"  # A blank would be taken for the column below.
    assert [found.rows["B4-start"][n] for n in ("type", "# to settle")] == ["", "type"]
    assert "W8X18" in found.said and "MILD" in found.said
    answers = ("--section", "w8x18=ISMB 200", "--material", "mild=E350", "--fixed", "welded_moment", *SET_ALL)
    row = tree(tmp_path, "3 2 4", more, sections, answers).rows["B3-start"]
    assert [row[n] for n in ("type", "beam", "steel", "support_steel")] == ["welded_moment", "ISMB 200", "E350", "E250"]


def canopy(**changes):
    """A girder along X between two columns, in one object, with a beam that ends at its middle."""
    points = [(1, 0, 0, 0), (2, 0, 0, 4), (3, 6, 0, 4), (4, 6, 0, 0), (5, 3, 0, 4), (6, 3, 5, 4)]
    shapes = [("COL", "S", "I/Wide Flange", 30, 25, 1.4, 0.9), ("ISMB300", "S", "I/Wide Flange", 30, 14, 1.24, 0.75)]
    tables = {
        "Joint Coordinates": ("Joint GlobalX:m GlobalY:m GlobalZ:m", points),
        "Connectivity - Frame": ("Frame JointI JointJ", [(1, 1, 2), (2, 4, 3), (3, 2, 3), (4, 5, 6)]),
        "Frame Section Assignments": ("Frame AnalSect", [(1, "COL"), (2, "COL"), (3, "ISMB300"), (4, "ISMB400")]),
        "Frame Section Properties 01 - General": (
            "SectionName Material Shape t3:cm t2:cm tf:cm tw:cm",
            [*shapes, ("ISMB400", "S", "I/Wide Flange", 35, 14, 1, 0.8)],
        ),
        "Material Properties 03a - Steel Data": ("Material Fy:KN/m2 Fu:KN/m2", [("S", 345e3, 450e3)]),
        "Frame Release Assignments 1 - General": ("Frame M3I M3J PartialFix", [(4, "Yes", "No", "No")]),
        "Frame Local Axes Assignments 1 - Typical": ("Frame Angle:Degrees", [(2, 90)]),
        "Joint Restraint Assignments": ("Joint U3 R1 R2", [(1, "Yes", "Yes", "Yes"), (4, "Yes", "No", "No")]),
    }
    for start, table in changes.items():
        title = next(title for title in tables if start in title.lower())
        tables[title] = table
    return sap({title: table for title, table in tables.items() if table})


def test_a_workbook_gives_sizes_steel_axes_and_nodes_along_members(tmp_path):
    found = scheduled(tmp_path, canopy())
    faces = {"B3-start": "column flange", "B3-end": "column web", "B4-start": "beam web"}
    assert found.column("support_face") == {"C1-start": "", "C2-start": "", **faces}
    assert [found.rows[mark]["fixity"] for mark in ("C1-start", "C2-start")] == ["fixed", "pinned"]
    assert [found.rows["B3-end"][n] for n in ("beam", "column", "steel")] == ["ISMB 300", "I 300x250x9x14", "345/450"]
    assert found.rows["B4-start"]["beam"] == "I 350x140x8x10"  # Its name is ours, and its sizes are not.


def test_a_column_may_be_turned_in_radians(tmp_path):
    found = scheduled(tmp_path, canopy(axes=("Frame Angle:rad", [(2, 1.5708)])))
    assert found.rows["B3-end"]["support_face"] == "column web"


def test_a_table_without_its_row_of_units_is_refused_as_it_would_lose_a_record(tmp_path):
    sheets = canopy()
    del next(rows for rows in sheets.values() if "Local Axes" in rows[0][0])[2]
    assert "no row of units" in scheduled(tmp_path, sheets).said


def test_a_design_section_that_was_not_analysed_is_named(tmp_path):
    rows = [(1, "COL", "COL"), (2, "COL", "N.A."), (3, "ISMB300", "ISMB250"), (4, "ISMB400", "")]
    said = scheduled(tmp_path, canopy(**{"section assignments": ("Frame AnalSect DesignSect", rows)})).said
    assert "others for members 3." in said


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"connectivity": None}, "no table of the connectivity"),
        ({"coordinates": ("Joint GlobalX:furlongz GlobalY:m GlobalZ:m", [(1, 0, 0, 0)])}, "column GlobalX"),
        ({"coordinates": ("Joint GlobalX:m GlobalY:m GlobalZ:m", [(1, 0, None, 0)])}, "row 4"),
        ({"connectivity": ("Frame JointI JointJ", [(1, 1, 2)])}, "which no table of connectivity has"),
        ({"release": ("Frame M3I M3J", [(4, "Perhaps", "No")])}, "Yes or No"),
    ],
)
def test_a_damaged_workbook_is_refused_and_nothing_is_written(tmp_path, changes, cause):
    found = scheduled(tmp_path, canopy(**changes))
    assert (found.status, found.path.exists()) == (2, False)
    assert cause in found.said
