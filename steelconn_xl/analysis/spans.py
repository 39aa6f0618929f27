"""Forces that are known only to lie between two values: those of an envelope, or of a response spectrum."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, cast

from ..joints.base.joint import Joint
from .cases import NOISE, Case, Uncarried
from .catalogue import MAX, MIN, LoadCase
from .model import OUT_OF_PLANE
from .neighbours import BEAM_OUT_OF_PLANE

# A load by its name, or a force that is not carried, with its value left at zero.
Force = str | Uncarried


class Bounds(NamedTuple):
    low: float
    high: float

    @property
    def largest(self) -> float:
        return self.high if abs(self.high) >= abs(self.low) else self.low


Span = dict[Force, Bounds]
_ZERO = Bounds(0.0, 0.0)


def _forces(case: Case) -> dict[Force, float]:
    loads = cast(dict[Force, float], case.loads)
    return loads | {force._replace(value=0.0): force.value for force in case.uncarried}


def span_of(rows: Sequence[tuple[LoadCase, Case]]) -> Span:
    """The least and greatest of each force in the rows of one case. A spectrum gives sizes, which act either way."""
    tables, signs = [_forces(case) for _, case in rows], (1, -1) if rows[0][0].spectrum else (1,)
    span: Span = {}
    for force in dict.fromkeys(force for table in tables for force in table):
        values = [sign * table.get(force, 0.0) + 0.0 for table in tables for sign in signs]
        span[force] = Bounds(min(values), max(values))
    return span


def add_to(total: Span, factor: float, span: Span) -> None:
    for force, (low, high) in span.items():
        so_far = total.get(force, _ZERO)
        if factor < 0:
            low, high = high, low
        total[force] = Bounds(so_far.low + factor * low, so_far.high + factor * high)


def _settled(value: float) -> float:
    """Forces that cancel leave noise, whose sign would make a tie a strut."""
    return round(value, 9) + 0.0


def corners(span: Span, joint: Joint, model: Case) -> Iterator[Case]:
    """`model` under every mix of the least and greatest loads. A force out of the plane is taken at its largest."""
    choices: dict[str, Sequence[float]] = {}
    uncarried = []
    for force, bounds in span.items():
        if isinstance(force, Uncarried):
            uncarried += [force._replace(value=bounds.largest)] if abs(bounds.largest) >= NOISE else []
        elif bounds.high - bounds.low < 1e-9 or joint.fields[force].force in OUT_OF_PLANE or force in BEAM_OUT_OF_PLANE:
            choices[force] = (_settled(bounds.largest),)
        else:
            choices[force] = _settled(bounds.high), _settled(bounds.low)
    for values in product(*choices.values()):
        yield model._replace(loads=dict(zip(choices, values, strict=True)), uncarried=tuple(uncarried))


def can_reverse(load_case: LoadCase, rows: Sequence[tuple[LoadCase, Case]]) -> bool:
    """Whether the spectra in a combination can be taken out of it: it and each of them has one of these rows."""
    cases = [each for each, _ in rows]
    parts = load_case.spectrum_factors
    return bool(parts) and all(cases.count(each) == 1 for each in (load_case, *parts))


def with_spectra_reversed(
    row: tuple[LoadCase, Case], rows: Sequence[tuple[LoadCase, Case]], joint: Joint
) -> Iterator[Case]:
    """A combination that was given one sign of its spectra, under every sign of their forces."""
    (load_case, case), by_case, total = row, dict(rows), span_of([row])
    for spectrum, factor in load_case.spectrum_factors.items():
        as_added = {force: Bounds(value, value) for force, value in _forces(by_case[spectrum]).items()}
        add_to(total, -factor, as_added)
        add_to(total, abs(factor), span_of([(spectrum, by_case[spectrum])]))
    source = sources_of([row, *((spectrum, by_case[spectrum]) for spectrum in load_case.spectrum_factors)])
    for formed in corners(total, joint, case._replace(name=f"{case.name} (spectrum reversed)", source=source)):
        is_given = all(abs(value - _forces(case).get(force, 0.0)) < NOISE for force, value in _forces(formed).items())
        if not is_given:
            yield formed


def sources_of(rows: Sequence[tuple[LoadCase, Case]]) -> str:
    """Such as "Beams row 4, row 6"."""
    places = list(dict.fromkeys(case.source for _, case in rows))
    origin = places[0].rpartition("row ")[0]
    return ", ".join([places[0], *(place.removeprefix(origin) for place in places[1:])])


def _mix_name(rows: Sequence[tuple[LoadCase, Case]], loads: dict[str, object]) -> str:
    group = rows[0][0].group or "Envelope"
    of_max = next(case.loads for load_case, case in rows if load_case.extreme == MAX)
    of_min = next(case.loads for load_case, case in rows if load_case.extreme == MIN)
    differing = [name for name in loads if of_max.get(name) != of_min.get(name)]
    taken = {name: MAX if _settled(cast(float, of_max.get(name, 0.0))) == loads[name] else MIN for name in differing}
    if len(set(taken.values())) > 1:
        return f"{group} ({', '.join(f'{extreme} {name}' for name, extreme in taken.items())})"
    return f"{group} {next(iter(taken.values()), MAX)}"


def every_mix(rows: Sequence[tuple[LoadCase, Case]], joint: Joint) -> Iterator[Case]:
    """The cases to check for a spectrum, or for the Max and Min rows of an envelope."""
    load_case, first = rows[0]
    for case in corners(span_of(rows), joint, first._replace(source=sources_of(rows), spectrum=load_case.spectrum)):
        if not load_case.spectrum:
            yield case._replace(name=_mix_name(rows, case.loads))
        elif turned := [
            name for name, load in case.loads.items() if cast(float, load) * cast(float, first.loads.get(name, 0.0)) < 0
        ]:
            yield case._replace(name=f"{case.name} (reversed: {', '.join(turned)})")
        else:
            yield case
