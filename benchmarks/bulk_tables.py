"""The seeded tables of the bulk benchmark. Each is its headers and then its rows, and no two rows are the same."""

import csv
import random
from functools import partial

import xlsxwriter

from steelconn_xl.joints import find_joint, joint_names

from .building import kinds, sizes_of

PLATES_AND_BRACKETS = ("welded_lap", "bolted_lap", "bolted_butt", "bolted_bracket")
A_BUILDING = (
    *("fin_plate", "fin_plate", "header_plate", "web_cleat", "moment_end_plate"),
    *("bolted_angle", "welded_angle", "bolted_lap", "bolted_butt", "welded_lap"),
)
# The first of these that a joint has is made a little larger, by an amount that no other row shares.
VARIED_SIZES = ("support_width", "width", "eccentricity", "pitch", "length", "seat_length", "stiffener_width", "gap")
# The shares of end plates, fin plates and the rest, as in `A_BUILDING`.
SHARES_OF_KINDS = 1, 2, 7
LEVELS_OF_FORCE = 0.3, 0.5, 0.7, 0.85, 1


def varied_examples(types, count):
    """Loads are from half to 1.3 times the example's, so that some joints fail."""
    chance, joints = random.Random(1), [find_joint(name) for name in types]
    names = list(dict.fromkeys(name for joint in joints for name in joint.example))
    yield ["id", "type", *names]
    for number in range(count):
        joint = chance.choice(joints)
        inputs, factor = dict(joint.example), chance.uniform(0.5, 1.3)
        inputs |= {name: round(inputs[name] * factor, 2) for name in joint.loads if name in inputs}
        if size := next((name for name in VARIED_SIZES if name in inputs), None):
            inputs[size] = round(inputs[size] + number / count, 7)
        yield [f"J{number}", joint.name, *(inputs.get(name) for name in names)]


def none_alike(count):
    """A building's mix in 100 steels of its own, so that too few rows of a batch are alike to go in lockstep."""
    rows = varied_examples(A_BUILDING, count)
    yield (headers := next(rows))
    for number, row in enumerate(rows):
        row[headers.index("steel")] = f"{250 + number % 100 / 100:g}/410"
        yield row


def designed_joints(count):
    """The kinds of `building.py`, each designed for five levels of force, under loads of any size and either sign."""
    chance, families, joints = random.Random(1), kinds(), []
    for number in range(count):
        kind, level = chance.choice(chance.choices(families, SHARES_OF_KINDS)[0]), chance.choice(LEVELS_OF_FORCE)
        forces = {"axial": kind.axial * level, "shear": kind.shear * level, "moment": kind.moment * level}
        joint, sizes = find_joint(kind.type), sizes_of(kind._replace(**forces))
        greatest = {name: forces.get(joint.fields[name].force) for name in joint.loads}
        loads = {name: round(load * chance.uniform(-1, 1), 2) for name, load in greatest.items() if load}
        joints.append({"id": f"J{number}", "type": kind.type, **dict(kind.members), **sizes, **loads})
    names = list(dict.fromkeys(name for joint in joints for name in joint))
    return [names, *([joint.get(name) for name in names] for joint in joints)]


MIXES = {
    "plates and brackets": partial(varied_examples, PLATES_AND_BRACKETS),
    "a building": partial(varied_examples, A_BUILDING),
    "every type": partial(varied_examples, joint_names()),
    "designed joints": designed_joints,
    "none alike": none_alike,
}


def write(path, rows):
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        # With shared strings, as Excel saves. openpyxl reads inline strings more slowly, which would flatter us.
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path
