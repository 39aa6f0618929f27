"""The .std file. Generated geometry is compared with what Bentley's manual says of its own commands."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.models import std

from steelconn_xl import InputError
from steelconn_xl.analysis.models.proposals import Types, propose_joints
from steelconn_xl.analysis.models.staad import read_staad
from steelconn_xl.analysis.models.structure import Release

PORTAL = ("1 0 0 0; 2 0 4 0; 3 6 4 0; 4 6 0 0", "1 1 2; 2 2 3; 3 4 3")
LINE = ("1 0 0 0 21 20 0 0", "1 1 2 20")


def read(text):
    return read_staad(text.splitlines())


def test_repeat_and_repeat_all_make_a_building_of_220_joints():
    nodes = read(std("1 0 0 0 4 45 0 0\nREPEAT 4 0 0 15\nREPEAT ALL 10 0 10 0", "1 1 2")).nodes
    assert len(nodes) == 220
    assert [nodes[n] for n in ("6", "21", "219")] == [(15e3, 0, 15e3), (0, 1e4, 0), (3e4, 1e5, 6e4)]


def test_a_second_repeat_all_takes_in_the_first_until_new_joints_come():
    joints = "1 0 0 0 4 0 6 0\nREPEAT ALL 1 9 0 0\nREPEAT ALL 1 0 0 3\n17 2 7 0; 18 4 7 0\nREPEAT ALL 1 0 0 3"
    nodes = read(std(joints, "1 1 2")).nodes
    assert (len(nodes), nodes["16"], nodes["20"]) == (20, (9000, 6000, 3000), (4000, 7000, 3000))


def test_repeats_may_each_have_their_own_step_and_a_star_repeats_a_number():
    nodes = read(std("1 3*0\nREPEAT 3 1 0 0 2 0 0", "1 1 2")).nodes
    assert [point[0] for point in nodes.values()] == [0, 1000, 3000, 5000]


def test_cylindrical_joints_about_an_origin():
    nodes = read(std("JTORIGIN 1 0 0\n1 2 0 0 3 2 180 0", "1 1 2").replace("COORDINATES", "COORD CYL")).nodes
    assert nodes["2"] == pytest.approx((1000, 2000, 0))


def test_members_are_generated_and_repeated():
    members = read(std("1 0 0 0 60 59 0 0", "1 1 2 5 2 3\nREPEAT 1 10 20\nREPEAT ALL 1 100 1")).members
    first = {1: (1, 2), 3: (4, 5), 5: (7, 8), 11: (21, 22), 13: (24, 25), 15: (27, 28)}
    expected = first | {n + 100: (a + 1, b + 1) for n, (a, b) in first.items()}
    assert {int(name): tuple(map(int, member.nodes)) for name, member in members.items()} == expected


@pytest.mark.parametrize(("kind", "point"), [("PLANE", (1000, 2000, 0)), ("FLOOR", (1000, 0, 2000))])
def test_a_flat_model_may_give_two_coordinates(kind, point):
    assert read(std("1 0 0; 2 1 2", "1 1 2").replace("SPACE", kind)).nodes["2"] == point


@pytest.mark.parametrize(
    ("first", "constant", "webs"),
    [
        ("", "", [(-1, 0, 0), (0, 1, 0)]),
        ("", "BETA 90 ALL", [(0, 0, 1), (0, 0, 1)]),
        ("", "BETA 180 MEMB 2", [(-1, 0, 0), (0, -1, 0)]),
        ("", "REF 0 4 -9 MEMB 1 2", [(0, 0, -1), (0, 0, -1)]),
        ("", "REFJT 4 MEMB 1 2", [(1, 0, 0), (0, -1, 0)]),
        ("", "REFVECTOR 0 0 1 MEMB 2", [(-1, 0, 0), (0, 0, 1)]),
        ("SET Z UP", "", [(0, 0, 1), (0, 0, 1)]),
    ],
)
def test_the_web_follows_the_beta_angle_or_the_reference(first, constant, webs):
    members = read(std(*PORTAL, more=constant, first=first)).members
    assert [members[name].web for name in "12"] == [pytest.approx(web, abs=1e-9) for web in webs]


def test_a_column_slightly_out_of_plumb_across_its_web_has_no_settled_web():
    members = read(std("1 0 0 0; 2 0 4 0.004; 3 0.004 4 0", "1 1 2; 2 1 3")).members
    assert members["1"].web is None
    assert members["2"].web == pytest.approx((-1, 0, 0), abs=0.01)


@pytest.mark.parametrize(
    ("first", "words", "release"),
    [
        ("", "START MY MZ", Release(moment=True)),
        ("", "START MY", Release()),
        ("SET Z UP", "START MY", Release(moment=True)),
        ("", "BOTH FX MZ", Release(moment=True, axial=True)),
        ("", "START MP 0.95", Release(moment=True)),
        ("", "START MPZ 0.94", Release(partial=True)),
        ("", "START KMZ 5000", Release(partial=True)),
        ("", "END MZ START FY", Release(shear=True)),
    ],
)
def test_releases(first, words, release):
    assert read(std(*PORTAL, more=f"MEMBER RELEASE\n2 {words}", first=first)).members["2"].releases[0] == release


def test_offsets_move_the_ends():
    member = read(std(*PORTAL, more="MEMBER OFFSET\n2 START 0.2\n2 END LOCAL -0.3 0 0")).members["2"]
    assert member.length == pytest.approx(5500)


USER_TABLES = """START USER TABLE
TABLE 1
UNIT MMS
WIDE FLANGE
PG1
9000 600 8 200 12 1 1 1 0 0
TABLE 2
ISECTION
HAUNCH
800 6 400 200 10 250 12 0 0 0
TABLE 3
GENERAL
ODD
300 41 2.5 41 2.5 1 1 1
PROFILE_POINTS
0 0 1 1 -
2 0
END
UNIT METER
MEMBER PROPERTY
"""


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ("TA ST ISMB400", "ISMB 400"),
        ("TABLE 'UB' ST 'UB 305 X 165X 54'", "UB 305x165x54"),
        ("TABLE LD ISA75X75X6 SP 0.01", "2 ISA 75x75x6"),
        ("TABLE FR ISMC250 SP 0.1", "2 ISMC 250 toe to toe, gap 100"),
        ("TABLE ST TUBE TH 0.005 WT 0.1 DT 0.2", "RHS 200x100x5"),
        ("TABLE ST PIPE OD 0.1143 ID 0.1053", "CHS 114.3x4.5"),
        ("TAPERED 0.7 0.006 0.4 0.2 0.01", "I 700~400x200x6x10"),
        ("UPTABLE 1 PG1", "I 600x200x8x12"),
        ("UPT 2 HAUNCH", "I 800~400x200/250x6x10/12"),
        ("UPTABLE 3 ODD", ""),
        ("UPTABLE 9 ELSEWHERE", ""),
        ("TABLE ST W8X18", ""),
        ("TABLE ST L4X4X0.5", ""),
        ("TABLE TB ISMB400 WP 0.2 TH 0.01", ""),
        ("PRIS YD 0.4 ZD 0.3", ""),
    ],
)
def test_sections(words, text):
    profile = read(std(*PORTAL, more=f"{USER_TABLES}2 {words}")).members["2"].profile
    assert (profile.text, bool(profile.lack)) == (text, not text)


@pytest.mark.parametrize(
    ("more", "kind", "grade"),
    [
        ("", "steel", "E250"),
        ("MATERIAL CONCRETE MEMB 2", "concrete", ""),
        ("MATERIAL MILD MEMB 2", "steel", ""),
        ("E STEEL ALL", "steel", "E250"),
        ("E STEEL ALL\nE CONCRETE MEMB 2", "concrete", ""),
        ("LOAD 1\nPARAMETER 1\nUNI MMS NEW\nFYLD 345 ALL", "steel", "345/410"),
        ("PERFORM ANALYSIS\nPARAMETER 1\nUNIT MMS NEWTON\nFYLD 345 ALL\nFU 490 MEMB 2", "steel", "345/490"),
    ],
)
def test_materials(more, kind, grade):
    assert read(std(*PORTAL, more=more)).members["2"].material[1:3] == (kind, grade)


def test_a_section_that_the_program_is_to_select_is_not_taken():
    members = read(std(*PORTAL, more="PERFORM ANALYSIS\nSELECT MEMB 2")).members
    assert [members[name].profile.text for name in "12"] == ["ISMB 300", ""]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (std(*PORTAL, more="PERFORM ROTATION X 30"), 'line 16, "PERFORM ROTATION X 30": this command may change'),
        (std(*PORTAL, more="LOAD 1\nSUBST JOINT YR 3 5 START 101"), "is not understood"),
        (std(*PORTAL, more="MIRROR X 3"), "is not understood"),
        (std(*PORTAL, more="LOAD 1\nUNIT YARD"), "the unit YARD is not understood"),
        (std(*PORTAL).replace("UNIT METER KN", ""), "no UNIT command"),
        (std(*PORTAL).replace("FINISH", ""), "may be cut short"),
        (std("1 0 0 0; 2 0 4", "1 1 2"), "three coordinates"),
        (std("1 0 0 0; 2 0 1E999 0", "1 1 2"), "not a number"),
        (std("1 0 0 0; 1 0 4 0", "1 1 2"), "given twice"),
        (std(PORTAL[0], "1 1 9"), "node 9, which has no coordinates"),
        (std(PORTAL[0], "1 1 1"), "no length"),
        (std(*PORTAL, more="MEMBER TRUSS\n_ROOF"), "group _ROOF is not defined"),
        (std("1 0 0 0 900000000 9 0 0", "1 1 2"), "limit of 200,000 nodes"),
        (std(PORTAL[0], "1 1 2 100001"), "limit of 100,000 members"),
    ],
    ids=range(14),
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


_RANGES = st.lists(st.tuples(st.integers(1, 25), st.integers(0, 30), st.integers(1, 4)), min_size=1, max_size=4)


@settings(max_examples=40)
@given(_RANGES, st.booleans(), st.sampled_from([" ", " -\n", " -\n* a comment\n"]))
def test_a_list_names_the_members_that_it_spells_out(ranges, is_group, gap):
    listed = gap.join(f"{first} TO {first + more} BY {step}" if more else str(first) for first, more, step in ranges)
    group = f"START GROUP DEFINITION\nMEMBER\n_TIES {listed}\nEND GROUP DEFINITION\n"
    members = read(std(*LINE, more=f"{group}MEMBER TRUSS\n{'_ties' if is_group else listed}")).members
    expected = {n for first, more, step in ranges for n in range(first, first + more + 1, step) if n <= 20}
    assert {int(name) for name, member in members.items() if member.is_axial_only} == expected


_UNITS = {"METER": 1000, "MMS": 1, "CM": 10, "FEET": 304.8, "INCHES": 25.4, "met": 1000, "FT KIP": 304.8}
_POINTS = st.lists(st.tuples(*[st.integers(-9000, 9000)] * 3), min_size=2, max_size=6, unique=True)


@settings(max_examples=40)
@given(_POINTS, st.data())
def test_a_model_is_the_same_in_any_units_and_layout(points, data):
    joints = ""
    for number, point in enumerate(points, 1):
        unit, gap = data.draw(st.sampled_from(sorted(_UNITS))), data.draw(st.sampled_from([" ", "\t", ", ", " -\n"]))
        joints += f"UNIT {unit}\n{gap.join([str(number), *(repr(mm / _UNITS[unit]) for mm in point)])};\n"
    structure = read(std(f"{joints}UNIT METER KN", "1 1 2").lower())
    assert list(structure.nodes.values()) == [pytest.approx(point, abs=1e-6) for point in points]
    assert structure.members["1"].length == pytest.approx(math.dist(*points[:2]))


_ENDS = "BETA 90 MEMB 1\nREF 1 2 3 MEMB 3\nSUPPORTS\n1 4 FIXED BUT MZ\nMEMBER OFFSET\n2 END LOCAL 0.1\nMEMBER RELEASE\n"
_WHOLE = std(
    f"{PORTAL[0]}\nREPEAT ALL 1 0 0 5",
    f"{PORTAL[1]}\nREPEAT ALL 1 3 4\n7 2 6; 8 1 6",
    more=f"{_ENDS}7 BOTH MZ MPY 0.5\nMEMBER TRUSS\n8\n{USER_TABLES}2 UPT 2 HAUNCH\n8 TA LD ISA75X75X6 SP 0.01",
)
_STRAYS = [
    "",
    "0",
    "-1",
    "1E308",
    "99999999999",
    "0*5",
    "3*1",
    "0.5",
    "TO",
    "ALL",
    "-",
    ";",
    "\n",
    "'",
    "END",
    "_A",
    "²",
]


@settings(max_examples=250)
@given(st.lists(st.tuples(st.integers(0, 10**6), st.sampled_from(_STRAYS)), min_size=1, max_size=3))
def test_a_damaged_file_is_refused_or_read_to_a_sound_structure(damage):
    words = _WHOLE.replace("\n", " \n ").split(" ")
    for place, stray in damage:
        words[place % len(words)] = stray
    try:
        structure = read(" ".join(words))
    except InputError as error:
        assert 0 < len(str(error)) < 250
    else:
        assert all(math.hypot(*member.axis) == pytest.approx(1) for member in structure.members.values())
        assert all(proposal.node in structure.nodes for proposal in propose_joints(structure, Types()))


@settings(max_examples=30)
@given(st.integers(0, len(_WHOLE) - len("FINISH")))
def test_a_file_that_is_cut_short_is_always_refused(length):
    assert len(read(_WHOLE).members) == 8
    with pytest.raises(InputError):
        read(_WHOLE[:length])
