"""The bill of plates, bolts and welds for a table of joints, by detail and in total."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..joints.base.bill import Bill
from ..joints.base.results import ERROR
from .details import Detail, JointRow, Use, gather_details

_KINDS = ("plate", "section", "bolt", "weld")


class BillLine(NamedTuple):
    """All the parts of one `kind` and size. `amount` is in `unit`: "nos" or, for welds, "m". `mass` is in kg."""

    kind: str
    size: str
    amount: float
    unit: str
    mass: float | None


class DetailBill(NamedTuple):
    """`lines` are for all the `joints` that the detail serves, and `status` is the worst of their verdicts."""

    mark: str
    description: str
    status: str
    joints: int
    lines: list[BillLine]


class Quantities(NamedTuple):
    """`left_out` has a sentence for each row that is in no line, which must be shown with the totals."""

    by_detail: list[DetailBill]
    total: list[BillLine]
    left_out: list[str]

    @property
    def mass(self) -> float:
        """Of the plates and sections, in kg."""
        return sum(line.mass or 0 for line in self.total)


def _lines(bill: Bill, steel: str, joints: int) -> Iterator[BillLine]:
    for plate in bill.plates:
        yield BillLine("plate", f"{plate.size}, {steel}", joints * plate.number, "nos", joints * plate.mass)
    for piece in bill.pieces:
        yield BillLine("section", f"{piece.size}, {steel}", joints * piece.number, "nos", joints * piece.mass)
    for bolts in bill.bolts:
        size = ", ".join(filter(None, (bolts.size, f"grip {bolts.whole_grip}", bolts.embedment)))
        yield BillLine("bolt", size, joints * bolts.number, "nos", None)
    for weld in bill.welds:
        size = f"{weld.size:g} {weld.kind}, {'site' if weld.site else 'shop'}"
        yield BillLine("weld", size, joints * weld.length / 1000, "m", None)


def _in_order(text: str) -> list[str]:
    """Sorts the figures in a size or a mark as numbers."""
    return [word.zfill(9) if word.isdigit() else word for word in re.split(r"(\d+)", text)]


def _summed(lines: Iterable[BillLine]) -> list[BillLine]:
    sums: dict[tuple[str, str], BillLine] = {}
    for line in lines:
        if before := sums.get((line.kind, line.size)):
            mass = None if line.mass is None else line.mass + (before.mass or 0)
            line = line._replace(amount=line.amount + before.amount, mass=mass)
        sums[line.kind, line.size] = line
    return sorted(sums.values(), key=lambda line: (_KINDS.index(line.kind), _in_order(line.size)))


def _is_billed(use: Use) -> bool:
    return use.bill is not None and use.bill.is_to_be_made and use.quantity is not None


def _detail_bill(detail: Detail) -> DetailBill:
    lines: list[BillLine] = []
    joints = 0
    for use in filter(_is_billed, detail.uses):
        if use.bill and use.quantity:
            lines += _lines(use.bill, use.steel, use.quantity)
            joints += use.quantity
    return DetailBill(detail.mark, detail.description, detail.status, joints, _summed(lines))


def bill_of(rows: Iterable[JointRow]) -> Quantities:
    """Each row counts as many times as its quantity column says. A joint that fails is billed as it was typed."""
    details, unchecked, failed_checks = gather_details(rows)
    left_out = [f"{use.id} has a quantity of 0, and does not pass." for use in failed_checks]
    for use in unchecked:
        reason = "it could not be checked" if use.status == ERROR else "design found no sizes for it"
        left_out.append(f"{use.id} is not in the bill, as {reason}.")
    for use in (use for detail in details for use in detail.uses if use.bill and not _is_billed(use)):
        reason = "its quantity is not a whole number" if use.quantity is None else "its sizes are only typical"
        left_out.append(f"{use.id} is not in the bill, as {reason}.")
    by_detail = sorted(map(_detail_bill, details), key=lambda detail: _in_order(detail.mark))
    return Quantities(by_detail, _summed(line for each in by_detail for line in each.lines), left_out)
