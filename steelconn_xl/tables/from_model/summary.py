"""What `schedule` says of a model: what it found, what it left out, and what is still to be settled."""

from collections import Counter
from collections.abc import Iterator

from ...analysis.blocks import some_of
from ...analysis.models.structure import Structure
from ...inputs.wording import counted, listed
from .questions import MATERIAL, SECTION, SET, questions_of
from .rows import Schedule

_MOST_REASONS = 8


def _tally(counts: Counter[str]) -> str:
    return ", ".join(f"{number:,} {name}" for name, number in counts.most_common())


def _left_out(schedule: Schedule, where: str) -> Iterator[str]:
    if schedule.unscheduled:
        yield f"No row, and so no check, for {len(schedule.unscheduled):,} more, which are listed in {where}:"
        reasons = Counter((each.what, each.reason) for each in schedule.unscheduled)
        for (what, reason), number in reasons.most_common(_MOST_REASONS):
            yield f"  {number:,} × {what}: {reason}"
        if rest := sum(number for _, number in reasons.most_common()[_MOST_REASONS:]):
            yield f"  {rest:,} for other reasons"


def _still_needed(schedule: Schedule, structure: Structure) -> Iterator[str]:
    if not schedule.needed:
        return
    yield "Still needed. Fill in the marked cells, or run this again with:"
    questions = questions_of(structure, schedule)
    if sections := [each.name for each in questions if each.flag == SECTION]:
        yield f'  {SECTION} "NAME=SECTION" for each of {some_of(sections)}'
    if materials := [each.name for each in questions if each.flag == MATERIAL]:
        yield f'  {MATERIAL} "NAME=GRADE" for each of {some_of(materials)}; or {SET} steel=GRADE for them all'
    yield from (f"  {SET} {each.name}=...  {each.words}" for each in questions if each.flag == SET)
    if untyped := schedule.needed["", "type"]:
        yield f"  (no flag) the type of {counted(untyped, 'row')}, whose moments are partly released"


def summary_lines(structure: Structure, schedule: Schedule, unscheduled_in: str) -> Iterator[str]:
    found = Counter(str(row.cells["type"]) or "of no settled type" for row in schedule.rows)
    joints = counted(len(schedule.rows), "joint") + (f": {_tally(found)}" if found else "")
    yield f"{structure.program} model of {counted(len(structure.members), 'member')}. {joints}."
    yield from structure.notices
    yield from _left_out(schedule, unscheduled_in)
    for name, rows in schedule.kept.items():
        yield f"--set fills only blanks, so the model's own {name} was kept in {counted(rows, 'row')}."
    for setting, types in schedule.filled.items():
        yield f"Set {setting.name} = {setting.value} in {listed(types) or 'no row'}."
    yield from _still_needed(schedule, structure)
