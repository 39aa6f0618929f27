"""What a model leaves open that one answer would settle for many rows."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...analysis.models.profiles import STEEL
from ...analysis.models.structure import Structure
from ...inputs.wording import counted, listed
from ...joints import find_joint
from .rows import Schedule

SET, SECTION, MATERIAL = "--set", "--section", "--material"


class Question(NamedTuple):
    """It is answered by `flag name=ANSWER`."""

    flag: str
    name: str
    words: str


def _of_the_model(structure: Structure) -> Iterator[Question]:
    members = [member for member in structure.members.values() if member.material.kind == STEEL]
    for name in dict.fromkeys(member.profile.name for member in members if not member.profile.text):
        yield Question(SECTION, name, "the section, such as ISMB 300 or I 300x150x7x11")
    for name in dict.fromkeys(member.material.title for member in members if not member.material.grade):
        yield Question(MATERIAL, name, "the grade of this steel, such as E250")


def _of_the_rows(schedule: Schedule) -> Iterator[Question]:
    """Types share a question where their inputs of one name mean the same."""
    scheduled = {str(row.cells["type"]) for row in schedule.rows} - {""}
    rows_by_type: dict[str, Counter[str]] = {}
    for (type_name, name), rows in schedule.needed.items():
        if type_name and find_joint(type_name).fields[name].kind != "section" and not name.endswith("steel"):
            rows_by_type.setdefault(name, Counter())[type_name] += rows
    for name, rows_of in rows_by_type.items():
        fields = {each: joint.fields[name] for each in scheduled if name in (joint := find_joint(each)).fields}
        is_one = len({fields[each].meaning for each in rows_of}) == 1
        for types in [list(rows_of)] if is_one else [[each] for each in rows_of]:
            field = fields[types[0]]
            # Another type may have an input of the same name, which is not asked for and should keep its default.
            prefix = f"{types[0]}." if len(types) == 1 < len(fields) else ""
            values = listed(field.choices, "or") if field.kind == "choice" else field.meaning
            number = counted(sum(rows_of[each] for each in types), "row")
            yield Question(SET, prefix + name, f"for {number} of {listed(types)}: {values}")


def questions_of(structure: Structure, schedule: Schedule) -> list[Question]:
    return [*_of_the_model(structure), *_of_the_rows(schedule)] if schedule.needed else []
