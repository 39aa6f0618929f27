"""What the general notes say."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...design.capacity import capacity
from ...design.designer import design
from ...inputs.sections import section_names
from ...inputs.settings import Stock
from ...joints import find_joint
from ...joints.base.joint import Joint
from ...joints.base.results import PASS
from ...joints.base.sizing import round_up
from ...joints.simple.parts.beam_end import fitting_top

TYPES = ("fin_plate", "web_cleat", "header_plate")
_SERIES = ("ISMB", "NPB")
# A detail is designed for the first of these shares of its beam's shear strength that can be met.
_SHARES = (50, 40, 30, 20, 10)
_USUAL_PITCH = 3.5  # In bolt diameters.
_SMALLER_BOLTS = (20.0, 16.0, 12.0)
# The sizes that place the holes, which the list of parts does not give.
_SPACINGS = (
    "rows",
    "columns",
    "pitch",
    "gauge",
    "end_distance",
    "edge_distance",
    "bolt_offset",
    "back_mark",
    "top_offset",
    "gap",
)


class Basis(NamedTuple):
    support: str = "ISHB 450"
    steel: str = "E250"
    bolt_diameter: float = 20
    bolt_grade: str = "8.8"


class Line(NamedTuple):
    """`inputs` are the whole joint, with its capacity as the shear. Where no detail fits, `parts` says why."""

    beam: str
    parts: str
    inputs: dict[str, Any]
    limit: str = ""
    warnings: tuple[str, ...] = ()


class Table(NamedTuple):
    joint: Joint
    lines: list[Line]

    @property
    def spacings(self) -> list[str]:
        return [name for name in _SPACINGS if any(name in line.inputs for line in self.lines)]

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(warning for line in self.lines for warning in line.warnings))

    @property
    def footnotes(self) -> list[str]:
        return [f"({number}) {warning}" for number, warning in enumerate(self.warnings, 1)]

    @property
    def headers(self) -> list[str]:
        spacings = [name.replace("_", " ").capitalize() for name in self.spacings]
        return ["Beam", "Parts", *spacings, "Capacity (kN)", "Limited by"]

    def cells(self, line: Line) -> list[Any]:
        # One row of bolts has no pitch, though the joint's inputs must give one.
        printed = line.inputs | ({"pitch": ""} if line.inputs.get("rows") == 1 else {})
        sizes = [printed.get(name, "") for name in (*self.spacings, "shear")]
        marks = "".join(f" ({self.warnings.index(warning) + 1})" for warning in line.warnings)
        return [line.beam, line.parts + marks, *sizes, line.limit]


def conditions(basis: Basis) -> list[str]:
    return [
        "Each capacity is the greatest factored end shear, in kN, with no other force on the joint. Sizes are in mm.",
        f"The beam has no notch, and meets the flange of an {basis.support} column. All steel is {basis.steel}. Bolts "
        "are of the bearing type, with threads in the shear plane, in drilled standard holes. Welds are shop welds.",
        "The top offset is from the top of the beam to the top of the fitting. Check any other support, a notched beam "
        "or a tie force separately, starting from the workbook's row for that beam.",
    ]


def standard_beams() -> list[str]:
    return [name for name in section_names("I") if name.startswith(_SERIES)]


def _attempts(basis: Basis, stock: Stock) -> Iterator[tuple[float, dict[str, object]]]:
    """A bolt with its load and any pitch, from the most wanted. A shallow web has no room for the usual pitch."""
    for diameter in (basis.bolt_diameter, *(d for d in _SMALLER_BOLTS if d < basis.bolt_diameter)):
        for pitch in ({"pitch": round_up(_USUAL_PITCH * diameter, stock.step)}, {}):
            for share in _SHARES:
                yield diameter, {"shear": f"{share}% of shear capacity", **pitch}


def _placed(joint: Joint, inputs: dict[str, Any]) -> dict[str, Any]:
    """With the fitting as high as it can stand, at a whole millimetre where the web has room for that."""
    highest = fitting_top(joint.instance(joint.read(inputs)))
    whole = inputs | {"top_offset": math.ceil(highest - 1e-6)}
    return whole if joint.check(whole | {"shear": 0}).status == PASS else inputs | {"top_offset": round(highest, 3)}


def _line(joint: Joint, beam: str, basis: Basis, stock: Stock) -> Line:
    given: dict[str, Any] = {
        "beam": beam,
        "support": basis.support,
        "support_face": "column flange",
        "steel": basis.steel,
    }
    bolted_cleats = {"beam_fixing": "bolted", "support_fixing": "bolted"}
    given |= bolted_cleats if joint.name == "web_cleat" else {"fabrication": "shop"}
    for diameter, asked in _attempts(basis, stock):
        bolts = replace(stock, bolt_diameters=(diameter,), bolt_grades=(basis.bolt_grade,))
        result, sizes = design(joint, given | asked, (), bolts, with_advice=False)
        if result.status == PASS:
            inputs = _placed(joint, given | asked | sizes)
            found = capacity(joint, inputs, "shear")
            inputs["shear"] = math.floor(found.value)
            return Line(beam, joint.draw(inputs).bill.description, inputs, found.limit, joint.check(inputs).warnings)
    return Line(beam, "No standard detail fits", {})


def general_tables(basis: Basis, stock: Stock, beams: Sequence[str]) -> list[Table]:
    fields = find_joint(TYPES[0]).fields
    # A slip in these is said at once, and not as a table in which nothing fits.
    for name, value in (*basis._asdict().items(), *(("beam", beam) for beam in beams)):
        fields[name].value(value)
    return [Table(joint, [_line(joint, beam, basis, stock) for beam in beams]) for joint in map(find_joint, TYPES)]
