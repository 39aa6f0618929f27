"""The sheet of the results that lists the details, and their plates, bolts and welds."""

from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from ...inputs.wording import counted
from ...joints.base.results import PASS
from ...schedules.own_sheets import BILL_TITLE
from ..bill import BillLine, bill_of
from ..details import JointRow
from ..records import CHECKED_WITH
from ..summary import MOST_LISTED
from .form import LINE_HEIGHT
from .summary_sheet import HEADER, STATUS_STYLES, Page

BILL_SHEET = "Bill"
_SIZE_WIDTH = 64
_WIDTHS = (14, 10, _SIZE_WIDTH, 12, 9, 12)
_HEADERS = ("detail", "part", "size", "quantity", "unit", "mass (kg)")
_FIGURE = {"num_format": "#,##0.0"}
_RIGHT, _INDENTED = {"align": "right"}, {"align": "left", "indent": 1}
_DETAIL = {"bold": True, "bg_color": "#E9EEF4", "top": 1, "top_color": "#C5CDD6"}


def _put_lines(page: Page, lines: Sequence[BillLine]) -> None:
    for line in lines:
        amount = {"num_format": "#,##0.00" if line.unit == "m" else "#,##0"}
        page.put(["", line.kind, line.size, line.amount, line.unit, line.mass or ""], D=amount, E=_INDENTED, F=_FIGURE)


def _put_left_out(page: Page, sentences: Sequence[str]) -> None:
    """A long list would bury the totals."""
    for sentence in sentences[:MOST_LISTED]:
        page.put([sentence])
    if more := len(sentences[MOST_LISTED:]):
        page.put([f"Not in the bill either, for such reasons: {counted(more, 'more row')}."], {"bold": True})


def write_bill(book: Any, joints: Sequence[JointRow], name: str) -> None:
    quantities, page = bill_of(joints), Page(book, name)
    for column, width in enumerate(_WIDTHS):
        page.sheet.set_column(column, column, width)
    page.sheet.set_row(0, 24)
    page.put([BILL_TITLE], {"bold": True, "font_size": 16, "font_color": "#1F3A5F"})
    page.put(["The parts of the joints, without the members that they join, and with no allowance for waste."])
    if failing := sum(detail.status != PASS for detail in quantities.by_detail):
        page.put([f"These totals include {counted(failing, 'detail')} with joints that do not pass."], {"bold": True})
    _put_left_out(page, quantities.left_out)
    page.heading("In total")
    page.put(("", *_HEADERS[1:]), HEADER, D=_RIGHT, E=_INDENTED, F=_RIGHT)
    _put_lines(page, quantities.total)
    page.put(["", "", "Plates and sections", "", "", quantities.mass], {"bold": True, "top": 1}, F=_FIGURE)
    page.heading("By detail")
    page.put(_HEADERS, HEADER, D=_RIGHT, E=_INDENTED, F=_RIGHT)
    for detail in quantities.by_detail:
        if page.row + len(detail.lines) + 1 >= page.sheet.xls_rowmax:
            page.put(["The sheet has no room for the other details. The totals include them."], {"bold": True})
            break
        heading = [detail.mark, detail.status, detail.description, detail.joints, "off", ""]
        page.sheet.set_row(page.row, LINE_HEIGHT * len(wrap(detail.description, _SIZE_WIDTH - 6) or " "))
        page.put(heading, _DETAIL, B=STATUS_STYLES[detail.status], C={"text_wrap": True}, E=_INDENTED)
        _put_lines(page, detail.lines)
    page.sheet.hide_gridlines(2)
    page.sheet.set_paper(9)
    page.sheet.fit_to_pages(1, 0)
    page.sheet.set_footer(f"&L{CHECKED_WITH}&RPage &P of &N")
