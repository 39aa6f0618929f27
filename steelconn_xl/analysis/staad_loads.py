"""The load cases in the input of STAAD.Pro: the title and type of each, and the factors of each combination."""

import re
from collections.abc import Iterable, Iterator

from ..errors import InputError
from ..is800.combinations import DEAD, EARTHQUAKE, IMPOSED, WIND
from .case_names import FACTORED, OTHER
from .definitions import Part
from .model import Model
from .models.staad.words import is_number, starts_with

_LOAD = re.compile(
    r"(?i)LOA(?:D|DING)?\s+(?P<combination>COM\w*\s+(?P<method>SRSS\s+|ABS\s+)?)?(?P<number>R?\d+)"
    r"(?:\s+LOADTYPE\s+(?P<type>(?:ROOF |REDUCIBLE )?\S+(?: REDUCIBLE)?))?(?:\s+TITLE\b)?\s*(?P<title>.*)"
)
_LOAD_NUMBER = re.compile(r"-?R?[0-9]+")
_SPECTRUM = re.compile(r"(?i)SPEC\w*\s+(?:SRSS|CQC|ABS|ASCE|TEN|CSM|GRP)")
_OWN_LOADS = (
    *("SELFWEIGHT", "JOINT LOAD", "MEMBER LOAD", "ELEMENT LOAD", "FLOOR LOAD", "ONEWAY LOAD", "AREA LOAD"),
    *("WIND LOAD", "SNOW LOAD", "TEMPERATURE LOAD", "PMEMBER LOAD", "SUPPORT DISPLACEMENT", "REFERENCE LOAD"),
)


def _whole_commands(lines: Iterable[str]) -> Iterator[str]:
    """A last hyphen carries a command on to the next line. A title keeps its small letters, and may end in a hyphen."""
    held = ""
    for line in filter(None, map(str.strip, lines)):
        if line.startswith("*"):
            continue
        *commands, held = f"{held} {line}".split(";")
        if held.endswith(" -") and not _LOAD.match(held.strip()):
            held = held[:-1]
        else:
            commands, held = [*commands, held], ""
        yield from filter(None, map(str.strip, commands))


def _parts(words: list[str], number: str) -> list[Part]:
    """A figure that is left over at the end of an SRSS combination is the factor on the root."""
    pairs = list(zip(words[::2], words[1::2], strict=False))
    if not all(_LOAD_NUMBER.fullmatch(name) and is_number(factor) and "*" not in factor for name, factor in pairs):
        raise InputError(f"the factors of load {number} cannot be read: {' '.join(words)[:60]}")
    return [Part(name.lstrip("-").casefold(), float(factor)) for name, factor in pairs]


def _settle_references(references: dict[str, list[Part]], model: Model) -> None:
    """Reference loads usually make up one load. Dead load and another, with a factor above 1, are a combination."""
    definitions = model.catalogue.definitions
    for number, parts in references.items():
        kinds = {definitions.load_types.get(part.name, OTHER) for part in parts}
        is_factored = any(abs(part.factor) > 1 for part in parts) and DEAD in kinds and len(kinds) > 1
        if is_factored and definitions.load_types[number] in (OTHER, DEAD, IMPOSED):
            definitions.combinations.setdefault(number, []).extend(parts)


def _settle_repeats(with_own_loads: set[str], model: Model) -> None:
    """A case that is built on others may yet be one load, which --combine must not pass over as a service case.

    Wind alone, or earthquake alone, is one more direction. Any other case with loads of its own is in doubt.
    """
    definitions = model.catalogue.definitions
    for number, parts in list(definitions.combinations.items()):
        own, defined = definitions.load_types.get(number), definitions.of(number)
        if defined is None or own is None or number in definitions.not_sums:
            continue
        kinds = {None if part.name in definitions.spectra else definitions.load_types.get(part.name) for part in parts}
        is_unfactored = all(abs(part.factor) <= 1 for part in parts)
        if (own in (WIND, EARTHQUAKE) or is_unfactored) and kinds in ({WIND}, {EARTHQUAKE}):
            kind = WIND if WIND in kinds else EARTHQUAKE
            is_sure = own == kind or (own == OTHER and number not in with_own_loads)
            definitions.load_types[number] = kind if is_sure else OTHER
            del definitions.combinations[number]
        elif number in with_own_loads and is_unfactored and defined.kind != FACTORED:
            definitions.in_doubt.add(number)


def read_commands(lines: Iterable[str], model: Model) -> None:
    """Notes the load cases, and which way is up."""
    definitions = model.catalogue.definitions
    references: dict[str, list[Part]] = {}
    with_own_loads: set[str] = set()
    number, filling = "", None
    for command in _whole_commands(lines):
        words = command.upper().replace(",", " ").split()
        if load := _LOAD.fullmatch(command):
            number = load["number"].casefold()
            definitions.titles[number] = " ".join(load["title"].split())
            definitions.add_load(number, load["type"] or OTHER)
            definitions.combinations.pop(number, None)
            filling = definitions.combinations if load["combination"] else None
            if load["method"]:
                definitions.not_sums.add(number)
            continue
        if number and words and words[0].isalpha():
            is_repeat, is_reference = starts_with(words, "REPEAT LOAD"), starts_with(words, "REFERENCE LOAD")
            filling = definitions.combinations if is_repeat else references if is_reference else None
            if any(starts_with(words, each) for each in _OWN_LOADS):
                with_own_loads.add(number)
            if _SPECTRUM.match(command):
                definitions.spectra.add(number)
            words = words[2:]
        if starts_with(words, "SET Z UP"):
            model.up, model.has_webs_along_z = model.up or "z", True
        if any(map(str.isalpha, words)):
            filling = None  # Such as 1893 LOAD X 1.
        if filling is not None and words:
            filling.setdefault(number, []).extend(_parts(words, number))
    _settle_references(references, model)
    _settle_repeats(with_own_loads, model)
