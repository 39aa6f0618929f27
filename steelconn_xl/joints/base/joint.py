"""A joint type, described once, and the ways to check it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...errors import InputError
from ...inputs.cells import is_blank, quoted
from ...inputs.fields import GROUPS, Field, Group, number
from ...inputs.names import COMMENT_MARK, key, split_header, suggestion
from ...inputs.section_tables import OFFICE_MARK
from ...inputs.shares import Share
from ...inputs.wording import names_are
from ...working import let, tracing
from ...working.display import FIGURES
from ...working.text import NoWorking, Working
from .checks import Checks, RecordedChecks
from .input_rules import InputRules
from .results import Calculation, Result, error_result
from .shares import loads_of_shares, share_typed
from .sizing import Size, Sizing
from .sketch import Sketch
from .traced_inputs import input_lines, traced_values

# Takes the joint's factored loads by name, and writes the checks that depend on them.
LoadChecks = Callable[..., None]
Values = dict[str, Any]


class Inputs:
    """A joint's inputs. A subclass declares each as a field; an instance holds their values, in N and mm.

    One that is `needed` may be annotated without None, since it is there wherever it applies.
    """

    load_factor: float = number(
        "γf", "Factor on the loads; 1 where they are already factored", default=1, high=10, group="loads"
    )

    @staticmethod
    def amend(fields: dict[str, Field]) -> None:
        """Change inherited inputs without moving them, as declaring them again would. That of every class is run."""


def declared_by(inputs: type[Inputs]) -> list[str]:
    """The names of the inputs that a class declares itself."""
    return [name for name, field in vars(inputs).items() if isinstance(field, Field)]


def _reason(error: Exception) -> Result:
    if isinstance(error, InputError):
        return error_result(error)
    return error_result(f"these sizes cannot be computed ({error}); check them and their units")


@dataclass(frozen=True, eq=False)
class Joint:
    """`resist` does the work that no load changes, and returns the function that checks one load case.

    `sketch` draws the joint from the same inputs, loads included. `sizing` tells design what it may choose.
    """

    name: str
    title: str
    summary: str
    inputs: type[Inputs]
    resist: Callable[[Any, Checks], LoadChecks]
    sketch: Callable[[Any], Sketch]
    not_checked: tuple[str, ...]
    sizing: Sizing | None = None

    @cached_property
    def fields(self) -> dict[str, Field]:
        """Loads, then required inputs, then optional ones."""
        found: dict[str, Field] = {}
        for owner in self.inputs.__mro__:
            for name, field in vars(owner).items():
                if isinstance(field, Field):
                    found.setdefault(name, replace(field, name=name))
        for owner in reversed(self.inputs.__mro__):
            if amend := vars(owner).get("amend"):
                amend(found)
        return dict(sorted(found.items(), key=lambda item: (not item[1].force, not item[1].required)))

    @cached_property
    def groups(self) -> dict[Group, tuple[Field, ...]]:
        """The inputs of each group that has any, in the order in which the groups are shown."""
        grouped = {group: tuple(field for field in self.fields.values() if field.group == group) for group in GROUPS}
        return {group: fields for group, fields in grouped.items() if fields}

    @cached_property
    def rules(self) -> InputRules:
        return InputRules(self.fields)

    def applies(self, name: str, values: Values) -> bool:
        """Whether an input has a use in the joint with these clean values."""
        condition = self.fields[name].applies
        return condition is None or condition.test(self.fields)(values)

    @property
    def sizes(self) -> tuple[Size, ...]:
        """What design may choose, which is nothing for a joint that can only be checked."""
        return self.sizing.sizes if self.sizing else ()

    @cached_property
    def loads(self) -> tuple[str, ...]:
        return tuple(name for name, field in self.fields.items() if field.force)

    @cached_property
    def example(self) -> dict[str, object]:
        """Inputs that pass, as a user would type them."""
        return {name: field.example for name, field in self.fields.items() if field.example is not None}

    @cached_property
    def names_by_key(self) -> dict[str, str]:
        return {key(name): name for name in self.fields}

    @cached_property
    def defaults(self) -> Values:
        """The values of the optional inputs when they are blank."""
        return {name: field.default_value for name, field in self.fields.items() if not field.required}

    @cached_property
    def section_names(self) -> tuple[str, ...]:
        return tuple(name for name, field in self.fields.items() if field.kind == "section")

    def named(self, pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
        """Typed values under their proper names, from names in any spelling and with any unit."""
        typed: dict[str, object] = {}
        for header, value in pairs:
            if header.startswith(COMMENT_MARK):
                continue
            spelling, unit = split_header(header)
            name = self.names_by_key.get(key(spelling))
            if name is None:
                raise InputError(f"{quoted(header)} is not an input of {self.name}{suggestion(spelling, self.fields)}")
            if name in typed:
                raise InputError(f"{name} is given twice")
            typed[name] = self.fields[name].from_unit(unit)(value) if unit else value
        return typed

    def read(self, typed: Mapping[str, object], excused: Iterable[str] = ()) -> Values:
        """Clean values from typed ones under their proper names. An `excused` input that is blank is left out."""
        fields, values = self.fields, self.defaults.copy()
        shares: dict[str, Share] = {}
        for name, cell in typed.items():
            if cell is not None:
                field = fields[name]
                try:
                    values[name] = field.read(cell)
                except InputError as error:
                    if share := share_typed(field, cell):
                        shares[name], values[name] = share, 0.0
                    elif not is_blank(cell):
                        raise field.refusal(cell, error) from None
        if len(values) < len(fields) and (blank := [n for n in fields if n not in values and n not in excused]):
            raise InputError(f"{names_are(blank)} blank, and required for {self.name}")
        if shares:
            values |= self.loads_of(shares, self.instance(dict.fromkeys(fields) | values))
        return values

    def loads_of(self, shares: Mapping[str, Share], inputs: Any) -> dict[str, float]:
        """The loads that are these shares of the strength of the joint's member."""
        self.rules.require(vars(inputs))
        return loads_of_shares(shares, self.loads[0], self.resist, inputs)

    @cached_property
    def _holder(self) -> type:
        """`inputs` without its fields. Python reads an attribute far sooner where the class has none so named.

        It is no subclass of `inputs`, so neither `isinstance` nor `super` works on a joint's inputs.
        """
        members = {name: member for owner in reversed(self.inputs.__mro__) for name, member in vars(owner).items()}
        kept = {name: each for name, each in members.items() if not (isinstance(each, Field) or name.startswith("__"))}
        return type(self.inputs.__name__, (), kept)

    def instance(self, values: Values) -> Any:
        """An object with these values and the properties of `inputs`. It shares the dictionary."""
        joint = self._holder()
        joint.__dict__ = values
        return joint

    def check(self, typed: Mapping[str, object]) -> Result:
        """The verdict alone, which costs far less than `explain`."""
        try:
            values = self.read(typed)
            return Prepared(self, values).check(values)
        except (ArithmeticError, ValueError) as error:
            return _reason(error)

    def explain(self, typed: Mapping[str, object], digits: int = FIGURES, with_working: bool = True) -> Calculation:
        """The verdict with every input, check and line of working."""
        checks, working = RecordedChecks(), Working(digits) if with_working else NoWorking(digits)
        try:
            values = self.read(typed)
            with tracing():
                traced = traced_values(self.fields, values, working)
                prepared = Prepared(self, traced, checks)
                factor = traced["load_factor"]
                loads = {name: traced[name] for name in self.loads}
                if factor != 1:
                    for name, load in loads.items():
                        if load is not None:
                            loads[name] = let(f"{load.symbol}u", factor * load, load.unit, "factored load")
                prepared.under(**loads)
        except (ArithmeticError, ValueError) as error:
            return Calculation(_reason(error))
        return Calculation(checks.result(), input_lines(self.fields, typed, values), checks.written(working))

    def draw(self, typed: Mapping[str, object]) -> Sketch:
        """The sketch of a joint whose verdict is not ERROR."""
        return self.sketch(self.instance(self.read(typed)))

    def defaults_used(self, given: Sequence[str]) -> str:
        """What was assumed for the inputs that are not among those given."""
        blank = (field for name, field in self.fields.items() if name not in given and field.default_text)
        return "; ".join(f"{field.name} = {field.default_text}" for field in blank)


class Prepared:
    """A joint whose capacities are known, ready for any number of load cases. Bad sizes raise `InputError`."""

    __slots__ = ("_factor", "_loads", "_unloaded", "checks", "under")

    def __init__(self, joint: Joint, values: Values, checks: Checks | None = None) -> None:
        self.checks = checks = checks or Checks()
        self._loads, self._factor = joint.loads, values["load_factor"]
        if self._factor < 1:
            checks.warn(f"A load_factor of {self._factor:g} makes the loads smaller than those given.")
        for name in joint.section_names:
            if values[name] and OFFICE_MARK in values[name].name:
                checks.warn(f"{name} is taken from the office's own sections: {values[name].name}.")
            if values[name] and values[name].caution:
                checks.warn(f"{name} = {values[name].name} {values[name].caution}.")
        for warning in joint.rules.enforce(values):
            checks.warn(warning)
        self.under = joint.resist(joint.instance(values), checks)
        self._unloaded = checks.utilisation, checks.governing, checks.clause, checks.failures, checks.warnings

    def apply(self, loads: Mapping[str, Any]) -> Checks:
        """The checks under one case, which has a clean value for each load. The next case overwrites them."""
        checks, factor = self.checks, self._factor
        checks.utilisation, checks.governing, checks.clause, checks.failures, checks.warnings = self._unloaded
        if factor != 1 or len(loads) != len(self._loads):
            factored = {}
            for name in self._loads:
                load = loads[name]
                factored[name] = load and load * factor
            loads = factored
        self.under(**loads)
        return checks

    def check(self, loads: Mapping[str, Any]) -> Result:
        """The verdict under one case."""
        try:
            return self.apply(loads).result()
        except (ArithmeticError, ValueError) as error:
            return _reason(error)
