"""Rows checked in lockstep, against the same rows checked alone. Run from the repository's root:

    python -m benchmarks.lockstep [TYPE ...] [--forms 100] [--seed 0]

A seeded walk goes through the forms of each type. Each form makes a table whose rows scatter some of its numbers, a
little or a lot, and the two verdicts of every row must be equal in every word and bit.
"""

import argparse
import random
import time
from collections import Counter
from types import SimpleNamespace

from steelconn_xl.joints import find_joint, joint_names
from steelconn_xl.joints.base.results import ERROR
from steelconn_xl.schedules.headings import Heading
from steelconn_xl.schedules.rows import Layout
from steelconn_xl.tables.lockstep.alike import check_together

from .standalone_changes import Changes, starting_points


def forms(joint, count, chance):
    """Joints that can be checked, each a few changes from the last."""
    typed = chance.choice(starting_points(joint))
    changes = Changes(SimpleNamespace(joint=joint, fixed=()), typed, chance)
    for _ in range(count):
        yield typed
        for _ in range(3):
            trial = changes.changed(typed)
            if joint.check(trial).status != ERROR:
                changes.note(typed := trial, is_new=chance.random() < 0.1)


def rows_of(joint, inputs):
    """A table's rows, from the typed inputs of each."""
    names = list(dict.fromkeys(name for typed in inputs for name in typed))
    layout = Layout([Heading(name, name) for name in ("type", *names)], 0)
    return [layout.row([joint.name, *(typed.get(name, "") for name in names)], n) for n, typed in enumerate(inputs, 2)]


def scattered(joint, typed, count, chance):
    """Loads of any size, in some tables of either sign, and sizes on both sides of their limits and steps."""
    numbers = [n for n, cell in typed.items() if joint.fields[n].kind == "number" and not isinstance(cell, str)]
    loads = [name for name in numbers if name in joint.loads]
    sizes = [name for name in numbers if name not in loads and chance.random() < 0.2]
    signs, spread, digits = chance.choice(((1,), (1, 1, 1, -1, 0))), chance.choice((0.02, 0.3)), chance.choice((0, 3))
    for _ in range(count):
        row = typed | {name: typed[name] * chance.uniform(0, 2) * chance.choice(signs) for name in loads}
        yield row | {name: round(typed[name] * chance.uniform(1 - spread, 1 + spread), digits) for name in sizes}


def compare(joint, form_count, seed, rows_in_each=100):
    """How many rows there were, were taken together and differed, and the seconds that each way took."""
    chance, tally = random.Random(f"{joint.name} {seed}"), Counter()
    for typed in forms(joint, form_count, chance):
        rows = rows_of(joint, list(scattered(joint, typed, rows_in_each, chance)))
        start = time.process_time()
        alone = [row.check() for row in rows]
        middle = time.process_time()
        together = check_together(rows)
        both_ways = [together.get(place) or row.check() for place, row in enumerate(rows)]
        tally.update(alone=middle - start, in_lockstep=time.process_time() - middle)
        tally.update(rows=len(rows), together=len(together))
        tally.update(different=sum(first != second for first, second in zip(alone, both_ways, strict=True)))
        tally.update(result.status for result in together.values())
    return tally


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("types", nargs="*", default=joint_names())
    parser.add_argument("--forms", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    arguments, total = parser.parse_args(), Counter()
    for name in (*arguments.types, "all"):
        tally = total if name == "all" else compare(find_joint(name), arguments.forms, arguments.seed)
        print(
            f"{name:24}{tally['together']:8,} of {tally['rows']:,} rows together, {tally['PASS']:,} of them passing; "
            f"{tally['different']} differ; {tally['in_lockstep'] / tally['alone']:.2f} of the time",
            flush=True,
        )
        total = total + tally
    raise SystemExit(bool(tally["different"]))


if __name__ == "__main__":
    main()
