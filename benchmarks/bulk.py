"""The speed of bulk checking, against its targets. Run from the repository's root:

    python -m benchmarks.bulk [--rows 100000] [--only workbook,row,scale,memory,start]

Commands run as a user would run them, start-up included. The tables are described in `bulk_tables.py`.
"""

import argparse
import tempfile
import time
from collections import Counter
from pathlib import Path

import openpyxl

from steelconn_xl.analysis import Case
from steelconn_xl.schedules.rows import Row
from steelconn_xl.tables.schedule import read_schedule
from steelconn_xl.tables.verdicts import Verdicts

from .bulk_tables import MIXES, varied_examples, write
from .timing import keep_bytecode, report, steelconn


def check(source, output, *options):
    return steelconn("check", source, "-o", output, *options)


def openpyxl_seconds(source):
    start = time.perf_counter()
    book = openpyxl.load_workbook(source, read_only=True)
    Counter(map(len, book.active.iter_rows(values_only=True)))
    book.close()
    return time.perf_counter() - start


def workbook(folder, rows, mixes):
    for mix in mixes:
        source = write(folder / "mixed.xlsx", MIXES[mix](rows))
        # Turn about, and the best of each, so that a busy moment does not count against one side.
        rounds = [(openpyxl_seconds(source), check(source, folder / "results.xlsx").seconds) for _ in range(3)]
        reading, checking = map(min, zip(*rounds, strict=True))
        report(f"{rows:,} joints, {mix}: {checking:.1f} s over openpyxl's {reading:.1f} s", checking / reading, 0.75)


def best_microseconds(work, count):
    times = []
    for _ in range(7):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times) / count * 1e6


def row(folder, rows, mixes):
    joints = list(read_schedule([write(folder / "laps.xlsx", varied_examples(["bolted_lap"], 5000))]).rows())
    first = best_microseconds(lambda: Counter(result.status for result in map(Row.check, joints)), len(joints))
    report("A bolted_lap row, from its typed cells to its verdict", first, 60, "µs")
    cases = [Case(str(n), "", "", {"load": each.typed["load"]}) for n, each in enumerate(joints)]
    further = best_microseconds(lambda: Verdicts(joints[0].joint, joints[0].typed, cases, 0).governing(), len(cases))
    report(f"A further load case, {further:.1f} µs, over the first", further / first, 0.33)


def scale(folder, rows, mixes):
    table = MIXES["plates and brackets"]
    small, large = (check(write(folder / "a.csv", table(n)), folder / "b.csv").seconds for n in (rows // 10, rows))
    report(f"{rows:,} rows in {large:.1f} s, over a tenth of them in {small:.1f} s", large / small, 11)


def memory(folder, rows, mixes):
    seconds, _, peak = check(write(folder / "a.csv", MIXES["plates and brackets"](10 * rows)), folder / "b.csv")
    report(f"{10 * rows:,} CSV rows in {seconds:.0f} s: peak memory of all processes", peak, 500, "MB")


def start(folder, rows, mixes):
    source = write(folder / "ten.xlsx", MIXES["a building"](10))
    report(
        "Ten rows from the command line, best of 5",
        min(check(source, folder / "b.xlsx").seconds for _ in range(5)),
        1,
        "s",
    )


def main():
    parts = {part.__name__: part for part in (workbook, row, scale, memory, start)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rows", type=int, default=100_000, help="the memory run has ten times as many")
    parser.add_argument("--only", default=",".join(parts))
    parser.add_argument("--mix", action="append", choices=MIXES, help="for the workbook run; default all")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        keep_bytecode(folder)
        check(write(Path(folder, "first.xlsx"), MIXES["every type"](2000)), Path(folder, "b.xlsx"), "--processes", "2")
        for name in arguments.only.split(","):
            parts[name](Path(folder), arguments.rows, arguments.mix or MIXES)


if __name__ == "__main__":
    main()
