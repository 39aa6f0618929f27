"""What a model leaves open, as questions for a host to ask before it makes the schedule.

A question is a line of three parts with tabs between them: its key, its words, and the answer to offer. The host gives
back a line of `key=answer` for each that is answered.
"""

_FLAGS = ("--set", "--section", "--material")
_MOST_OF_A_KIND = 10
_SKIP = "Leave it blank to fill in the yellow cells yourself."

# So that a slip in one answer does not cost the others. They last until the spreadsheet closes.
_last_answers: dict[str, str] = {}


def questions_in(printed: str) -> str:
    """From what `schedule --questions` has printed. A refusal has none, and is shown when the schedule is made."""
    rows = [row for line in printed.splitlines() if len(row := line.split("\t")) == 3]
    asked = [row for flag in _FLAGS for row in [row for row in rows if row[0] == flag][:_MOST_OF_A_KIND]]
    return "\n".join(
        f"{flag} {name}\t{name}, {words}. {_SKIP}\t{_last_answers.get(f'{flag} {name}', '')}"
        for flag, name, words in asked
    )


def options_for(answers: str) -> list[str]:
    options = []
    for line in answers.splitlines():
        (key, _, answer), (flag, _, setting) = line.partition("="), line.partition(" ")
        if flag in _FLAGS:
            _last_answers[key] = answer
            options.append(f"{flag}={setting}")
    return options
