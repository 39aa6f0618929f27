"""The first sheet of the results workbook: counts, a chart, the worst joints, and what was not read."""

from collections.abc import Sequence
from math import ceil
from typing import Any

from ...joints.base.results import ERROR, FAIL, PASS
from ...schedules.own_sheets import SUMMARY_TITLE
from ..records import CHECKED_WITH
from ..summary import BANDS, Summary
from .form import LINE_HEIGHT, Contents

HEADER: dict[str, Any] = {"bold": True, "bg_color": "#1F3A5F", "font_color": "#FFFFFF"}
STATUS_STYLES: dict[str, dict[str, Any]] = {
    PASS: {"bg_color": "#C6EFCE", "font_color": "#006100"},
    FAIL: {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    ERROR: {"bg_color": "#FFEB9C", "font_color": "#7F4F00", "bold": True},
}
_WIDTHS = (16, 22, 9, 11, 30, 22, 22, 70)
_WORST_HEADERS = ("id", "type", "status", "utilisation", "governing", "case", "source", "notes")
_CHART_ROWS = 15
_PASSES_LISTED = 50


class Page:
    """Writes down the sheet, a row at a time."""

    def __init__(self, book: Any, name: str = "Summary") -> None:
        self.book, self.sheet, self.row = book, book.add_worksheet(name), 0
        self._formats: dict[tuple[Any, ...], Any] = {}

    def _format(self, style: dict[str, Any]) -> Any:
        """XlsxWriter is slow to make one, and a bill has a few styles in thousands of cells."""
        if (key := tuple(style.items())) not in self._formats:
            self._formats[key] = self.book.add_format(style)
        return self._formats[key]

    def put(self, cells: Sequence[object], style: dict[str, Any] | None = None, **by_column: dict[str, Any]) -> None:
        for column, cell in enumerate(cells):
            look = self._format({"valign": "top", **(style or {}), **by_column.get(chr(65 + column), {})})
            write = self.sheet.write_string if isinstance(cell, str) and cell else self.sheet.write
            write(self.row, column, cell, look)
        self.row += 1

    def heading(self, text: str) -> None:
        self.row += 1
        self.put([text], {"bold": True, "font_size": 12, "font_color": "#1F3A5F"})

    def prose(self, text: str) -> None:
        look = self.book.add_format({"text_wrap": True, "valign": "top"})
        self.sheet.merge_range(self.row, 0, self.row, len(_WIDTHS) - 1, "", look)
        self.sheet.write_string(self.row, 0, text, look)
        self.sheet.set_row(self.row, LINE_HEIGHT * min(ceil(len(text) / sum(_WIDTHS)), 20))
        self.row += 1


def _counts(page: Page, summary: Summary) -> None:
    page.heading("Joints")
    number = {"num_format": "#,##0"}
    page.put(["Rows read", summary.joints], {"bold": True, "bottom": 1}, B=number)
    for label, status in (("Passed", PASS), ("Failed", FAIL), ("In error", ERROR)):
        page.put([label, summary.statuses[status]], STATUS_STYLES[status] if summary.statuses[status] else {}, B=number)
    page.put(["With warnings", summary.warned], {"top": 1}, B=number)
    page.put(["Not wholly read", summary.unread], STATUS_STYLES[ERROR] if summary.unread else {}, B=number)
    if summary.failures:
        page.heading("Failures by governing check")
        page.put(["check", "", "joints", "clause"], HEADER, C={"align": "right"}, D={"align": "left", "indent": 1})
        for (check, clause), count in summary.failures.most_common():
            page.put([check, None, count, clause], C=number, D={"align": "left", "indent": 1})


def _worst(page: Page, summary: Summary, with_cases: bool) -> None:
    unsound = [joint for joint in summary.worst if joint.status != PASS]
    listed = summary.worst[: len(unsound) + _PASSES_LISTED]
    page.heading("Worst joints first" + (f": {len(listed)} of {summary.joints:,}" * (len(listed) < summary.joints)))
    page.put(_WORST_HEADERS, HEADER)
    page.sheet.set_column(5, 5, _WIDTHS[5], None, {"hidden": not with_cases})
    for joint in listed:
        cells = joint[1:]
        lines = max(ceil(len(cell) / n) for cell, n in zip(cells, _WIDTHS, strict=True) if isinstance(cell, str))
        page.sheet.set_row(page.row, LINE_HEIGHT * min(lines, 12))
        ratio = {"num_format": "0.000", "align": "center"}
        page.put(
            cells, {"text_wrap": True, "bottom": 1, "bottom_color": "#D0D5DB"}, C=STATUS_STYLES[joint.status], D=ratio
        )


def _chart(page: Page, summary: Summary, top: int) -> None:
    page.heading("Joints by utilisation")
    page.put(["utilisation", "joints"], HEADER, B={"align": "right"})
    first = page.row
    labels = [f"{band / 10:.1f}–{(band + 1) / 10:.1f}" for band in range(BANDS - 1)] + [f"over {(BANDS - 1) / 10:.1f}"]
    for band, label in enumerate(labels):
        page.put([label, summary.bands[band]])
    chart = page.book.add_chart({"type": "column"})
    chart.add_series(
        {
            "categories": ["Summary", first, 0, page.row - 1, 0],
            "values": ["Summary", first, 1, page.row - 1, 1],
            "points": [{"fill": {"color": "#5B8DB8" if band < 10 else "#C0392B"}} for band in range(BANDS)],
            "data_labels": {"value": True, "num_format": "#,##0;;"},
            "gap": 30,
        }
    )
    chart.set_title({"name": "Joints by utilisation", "name_font": {"size": 11}})
    chart.set_y_axis({"visible": False, "major_gridlines": {"visible": False}})
    chart.set_x_axis({"num_font": {"size": 8}})
    chart.set_legend({"none": True})
    chart.set_size({"width": 760, "height": 20 * (_CHART_ROWS - 4)})
    page.sheet.insert_chart(top, 4, chart, {"x_offset": 20, "object_position": 2})


def write_summary(book: Any, summary: Summary, contents: Contents) -> None:
    page = Page(book)
    for column, width in enumerate(_WIDTHS):
        page.sheet.set_column(column, column, width)
    page.put([SUMMARY_TITLE], {"bold": True, "font_size": 16, "font_color": "#1F3A5F"})
    page.put([f"{', '.join(path.name for path in contents.inputs)}, checked with {CHECKED_WITH}"])
    _counts(page, summary)
    page.row = max(page.row, _CHART_ROWS - 1)
    if summary.notices:
        page.heading("Notices")
        for notice in summary.notices:
            page.prose(notice)
    _worst(page, summary, contents.with_forces)
    if summary.skipped:
        page.heading(f"Rows taken as notes or totals, and not checked: {summary.skipped:,}")
        for place, text in summary.remarks:
            page.prose(f"{place}: {text}")
    _chart(page, summary, top=3)
    page.sheet.hide_gridlines(2)
    page.sheet.set_landscape()
    page.sheet.set_paper(9)
    page.sheet.fit_to_pages(1, 0)
    page.sheet.set_footer(f"&L{CHECKED_WITH}&RPage &P of &N")
