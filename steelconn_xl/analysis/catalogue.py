"""The load cases of an analysis: which are wanted, and what each one is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..errors import InputError
from ..is800.combinations import CRANE, DEAD, EARTHQUAKE, IMPOSED, KINDS
from .blocks import some_of
from .case_names import (
    COMBINATION,
    FACTORED,
    IGNORED,
    MODE,
    OTHER,
    SERVICE,
    SUM,
    UNKNOWN,
    number_and_title,
    read_name,
    words_of,
)
from .definitions import Definitions
from .spectra import defined_factors, is_opposite, is_reverse, named_factor

SPECTRUM = "spectrum"
KINDS_TO_GIVE = (*KINDS, SPECTRUM, FACTORED, SERVICE, IGNORED)
BY_FLAG, BY_EXPORT, BY_NAME = "--kind", "the export", "its name"
MAX, MIN = "Max", "Min"
RANGE = re.compile(r"(\d{1,9})\s*(?:to|-|–)\s*(\d{1,9})", re.IGNORECASE)

_EXTREME_LAST = re.compile(r"(?i)(.*?)[\s_(\[-]*(?<![a-z])(max|min)(?:imum)?[.)\]]?")


class GivenKind(NamedTuple):
    kind: str
    patterns: Sequence[str]


@dataclass(eq=False, slots=True)
class LoadCase:
    """One set of results. The Max and Min rows of an envelope are two, with one `group`.

    `name` is the case's own, without its step. `declared` is the program's word for its type. `proven` is whether its
    kind rests on more than words: on factors, or on the user's flag.
    """

    index: int
    name: str
    group: str
    title: str
    extreme: str
    declared: str
    wanted: bool
    rows: int = 0
    kind: str = UNKNOWN
    basis: str = BY_NAME
    proven: bool = False
    loads: frozenset[str] = frozenset()
    spectrum: bool = False
    holds_spectrum: bool = False
    # Of such a combination: the factor on each spectrum, where all are known, and whether its reverse is there too.
    spectrum_factors: dict["LoadCase", float] = field(default_factory=dict)
    has_reverse: bool = False
    is_called_service: bool = False  # By a remark beside its rows.
    # What the figures of STAAD.Pro show, since it does not name the type of a case.
    has_negative: bool = False
    has_positive: bool = False
    ends_disagree: bool = False

    @property
    def is_earthquake(self) -> bool:
        return self.spectrum or self.kind == EARTHQUAKE or EARTHQUAKE in self.loads


def matches(pattern: str, case: str) -> bool:
    """By the whole name with wildcards, or by STAAD's number, or a range of such numbers, or the title after it."""
    number, title = number_and_title(case)
    if number and (span := RANGE.fullmatch(pattern)) and int(span[1]) <= int(number) <= int(span[2]):
        return True
    names = (case, number, title) if number else (case,)
    return any(fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]")) for name in names)


def _is_mode(name: str, declared: str, step: str) -> bool:
    is_modal = ("mod" in declared and "hist" not in declared) or "buck" in declared
    return is_modal or step.casefold() == "mode" or read_name(name).kind == MODE


def _looks_unsigned(case: LoadCase) -> bool:
    """A response spectrum gives sizes alone, so its axial force is out of balance: it has one sign at both ends.

    So has that of a sloping beam under gravity, which is why a case that names a gravity load is never taken for one.
    """
    if case.loads - {EARTHQUAKE} or case.kind in KINDS[:-1]:
        return False
    all_positive = case.has_positive and not case.has_negative
    return (case.ends_disagree or all_positive) if case.is_earthquake else (case.ends_disagree and all_positive)


def _named_factors(case: LoadCase, spectra: Sequence[LoadCase]) -> dict[LoadCase, float]:
    """Nothing, unless the name gives the factor on every spectrum in it."""
    factors: dict[LoadCase, float] = {}
    rest = case.name.casefold()
    for spectrum in spectra:
        title = number_and_title(spectrum.name)[1]
        if title and (factor := named_factor(case.name, title)):
            factors[spectrum], rest = factor, rest.replace(title.casefold(), " ")
    return {} if EARTHQUAKE in read_name(rest).loads else factors


@dataclass
class Catalogue:
    """`patterns` choose the cases to check, and none is all. `alternatives` list cases that never act together."""

    patterns: Sequence[str] = ()
    given: Sequence[GivenKind] = ()
    alternatives: Sequence[Sequence[str]] = ()
    definitions: Definitions = field(default_factory=Definitions)
    cases: list[LoadCase] = field(default_factory=list)
    _by_title: dict[str, LoadCase] = field(default_factory=dict)

    @property
    def used(self) -> list[LoadCase]:
        return [case for case in self.cases if case.wanted and case.rows]

    def case(self, name: str, declared: str = "", step: str = "", step_number: str = "") -> LoadCase:
        """The case of a row. `declared` and `step` are as under Case Type and Step Type."""
        declared = declared.casefold()
        is_mode = _is_mode(name, declared, step)
        title = name if is_mode else " ".join(filter(None, (name, step, step_number)))
        if title.casefold() not in self._by_title:
            group, extreme = title, ""
            if found := _EXTREME_LAST.fullmatch(f"{name} {step}".strip()):
                group, extreme = f"{found[1]} {step_number}".strip(), found[2].title()
            case = LoadCase(len(self.cases), name, group, title, extreme, declared, wanted=False)
            if is_mode:
                case.kind = MODE
            elif (self._kind_given(name) or (IGNORED if name.startswith("~") else "")) == IGNORED:
                case.kind = IGNORED  # ETABS marks with ~ the cases that it makes for its own use.
            else:
                case.wanted = not self.patterns or any(matches(pattern, name) for pattern in self.patterns)
            self._by_title[title.casefold()] = case
            self.cases.append(case)
        return self._by_title[title.casefold()]

    def _kind_given(self, name: str) -> str:
        """The last flag that names a case holds."""
        found = [kind for kind, patterns in self.given if any(matches(pattern, name) for pattern in patterns)]
        return found[-1] if found else ""

    def settle(self) -> None:
        """Tells the kind of each case, once every file has been read."""
        names = list(dict.fromkeys(case.name for case in self.cases if case.kind != MODE))
        given = [
            pattern
            for patterns in (*(each.patterns for each in self.given), *self.alternatives)
            for pattern in patterns
        ]
        if unmatched := [each for each in (*self.patterns, *given) if not any(matches(each, name) for name in names)]:
            raise InputError(f"no case is named {some_of(unmatched)}; the cases are {some_of(names)}")
        used = self.used
        for case in used:
            self._tell_kind(case)
        has_factors = any(case.kind == FACTORED and case.proven for case in used)
        spectra = {" ".join(words_of(number_and_title(case.name)[1])[:1]) for case in used if case.spectrum}
        for case in used:
            if case.kind == SUM and has_factors:
                case.kind = SERVICE  # This office writes its factors where there are any.
            if not (case.spectrum or case.declared or case.kind in KINDS):
                case.holds_spectrum = case.holds_spectrum or not spectra.isdisjoint(words_of(case.name))
        self._find_spectra_within(used)
        for patterns in self.alternatives:
            if others := [case.name for case in self.named(patterns) if case.kind not in (IMPOSED, CRANE)]:
                raise InputError(f"--alternatives is for imposed and crane cases, and {others[0]} is neither")

    def _find_spectra_within(self, used: list[LoadCase]) -> None:
        numbers = {case: number_and_title(case.name)[0] for case in used}
        spectra = {numbers[case] or case.name: case for case in used if case.spectrum}
        known = self.definitions.spectra | spectra.keys()
        defined = {case: defined_factors(numbers[case], known, self.definitions) for case in used if not case.spectrum}
        for case, factors in defined.items():
            case.holds_spectrum = case.holds_spectrum or bool(factors)
            if not case.holds_spectrum:
                continue
            case.has_reverse = any(
                is_reverse(case.name, other.name) or (is_opposite(factors, others) and other.kind == case.kind)
                for other, others in defined.items()
            )
            if not factors:
                case.spectrum_factors = _named_factors(case, list(spectra.values()))
            elif factors.keys() <= spectra.keys() and numbers[case] not in self.definitions.not_sums:
                case.spectrum_factors = {spectra[number]: factor for number, factor in factors.items()}

    def named(self, patterns: Sequence[str]) -> list[LoadCase]:
        return [case for case in self.used if any(matches(pattern, case.name) for pattern in patterns)]

    def _tell_kind(self, case: LoadCase) -> None:
        number, title = number_and_title(case.name)
        named = read_name(case.name if title else self.definitions.titles.get(number, ""))
        case.kind, case.loads, case.proven = named.kind, named.loads, named.shows_factors
        self._heed_export(case)
        if case.is_called_service and case.kind not in (*KINDS, OTHER):
            case.kind, case.basis = SERVICE, "a remark"
        if given := self._kind_given(case.name):
            case.kind, case.basis, case.proven = EARTHQUAKE if given == SPECTRUM else given, BY_FLAG, True
        is_alone = named.spectrum and DEAD not in case.loads and not case.declared
        is_declared = given == SPECTRUM or "respspec" in case.declared or number in self.definitions.spectra
        case.spectrum = is_declared or is_alone or _looks_unsigned(case)
        case.holds_spectrum = named.spectrum and not (case.spectrum or case.declared)

    def _heed_export(self, case: LoadCase) -> None:
        """The program's own word outranks a name, unless the two name different loads: then neither is trusted."""
        by_name, defined = case.kind, self.definitions.of(case.name)
        if "comb" in case.declared and not (defined and defined.kind in (FACTORED, SERVICE)):
            kind = COMBINATION if by_name == UNKNOWN and not case.loads else by_name
            case.kind = SUM if kind in (*KINDS, UNKNOWN) else kind
        elif defined and defined.kind in (FACTORED, SERVICE):
            case.kind, case.proven = defined.kind, True
        elif by_name == FACTORED:
            return
        elif number_and_title(case.name)[0] in self.definitions.in_doubt:
            case.kind = OTHER
        elif defined and defined.kind in KINDS:
            case.kind = defined.kind if by_name not in KINDS or by_name == defined.kind else OTHER
        elif "respspec" in case.declared:
            case.kind = EARTHQUAKE
        elif "moving" in case.declared and by_name not in KINDS:
            case.kind = CRANE
        elif case.declared and by_name == UNKNOWN:
            case.kind = OTHER
        if defined:
            case.loads |= defined.loads
        if case.kind != by_name or (defined and defined.kind == case.kind):
            case.basis = BY_EXPORT
