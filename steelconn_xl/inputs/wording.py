"""Plurals and lists, for the sentences that users read."""

from collections.abc import Iterable, Sequence


def counted(number: int, singular: str, plural: str = "") -> str:
    """Such as "1 joint" and "3 joints"."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def listed(words: Iterable[str], last: str = "and") -> str:
    """Such as "rows, pitch and gauge"."""
    *others, final = [*words] or [""]
    return f"{', '.join(others)} {last} {final}" if others else final


def names_are(names: Sequence[str]) -> str:
    """The start of a sentence about some inputs: "pitch is", or "rows, pitch are"."""
    return f"{', '.join(names)} {'is' if len(names) == 1 else 'are'}"


def printable(text: str) -> str:
    """With a space for each control code, which a user's cell must not send to a terminal or a drawing."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
