"""Sets the details out in rows, each in a frame with its title, its parts and the joints that it serves."""

from collections.abc import Iterable, Iterator, Sequence
from math import ceil
from pathlib import Path
from textwrap import wrap
from typing import Any, NamedTuple

from ... import STANDARD, __version__
from ...drafting.layout import view_paper
from ...drafting.marks import Box, Paper
from ...inputs.wording import counted
from ...joints.base.results import PASS
from ...joints.base.sketch import Point
from ...tables.details import Detail, Details, Use
from .arrangements import Arrangement, arrangements
from .entities import CAPITAL, PLOT_SCALE, Pen, new_document

# Sizes in this module are in millimetres of the plot. A row of details fits across an A1 sheet.
_ROW_WIDTH, _NARROWEST, _GAP, _MARGIN = 800, 130, 10, 6
_LETTER_WIDTH, _LINE_PITCH = 0.85 * CAPITAL, 1.8 * CAPITAL
_LARGE = 1.75
_LONGEST_ID, _MOST_REASONS = 120, 10


class Caption(NamedTuple):
    text: str
    layer: str = "TITLES"
    size: float = 1


class Strip(NamedTuple):
    """An arrangement that is laid out. `box` holds its views, which are side by side and keep their levels."""

    papers: list[Paper]
    box: Box
    captions: list[Caption]

    @property
    def height(self) -> float:
        return self.box.height + _height(self.captions) + 2 * _MARGIN


class Frame(NamedTuple):
    """A detail that is laid out: its strips one above another, and then its own captions."""

    strips: list[Strip]
    captions: list[Caption]
    width: float
    passes: bool

    @property
    def height(self) -> float:
        return sum(strip.height for strip in self.strips) + _height(self.captions) + _MARGIN


def _height(captions: Sequence[Caption]) -> float:
    return sum(_LINE_PITCH * caption.size for caption in captions)


def _wrapped(captions: Iterable[Caption], width: float) -> list[Caption]:
    return [
        caption._replace(text=line)
        for caption in captions
        for line in wrap(caption.text, int(width / (_LETTER_WIDTH * caption.size)), break_on_hyphens=False)
    ]


def _named(use: Use) -> str:
    number = "" if use.quantity == 1 else " (quantity not read)" if use.quantity is None else f" ({use.quantity} off)"
    return use.id[:_LONGEST_ID] + number


def _failures(uses: Sequence[Use]) -> Iterator[Caption]:
    for use in uses[:_MOST_REASONS]:
        yield Caption(f"{use.status} {use.id[:_LONGEST_ID]}: {use.problem}", "NOT_PASSED")
    if others := uses[_MOST_REASONS:]:
        yield Caption(f"Also not passed: {', '.join(use.id[:_LONGEST_ID] for use in others)}", "NOT_PASSED")


def _title(detail: Detail) -> str:
    return f"DETAIL {detail.mark[:_LONGEST_ID]}: {detail.joint.title}"


def _captions(detail: Detail) -> Iterator[Caption]:
    yield Caption(_title(detail), size=_LARGE)
    if failing := [use for use in detail.uses if use.status != PASS]:
        yield Caption(f"{detail.status}: NOT FOR CONSTRUCTION", "NOT_PASSED", _LARGE)
        yield from _failures(failing)
    yield Caption(f"Parts: {detail.description}")
    if steel := detail.uses[0].steel:
        yield Caption(f"Steel: {steel}")
    if detail.is_split:
        yield Caption("Rows with this mark differ in their parts, so each kind is drawn.", "NOT_PASSED")


def _joints_served(arrangement: Arrangement) -> Iterator[Caption]:
    served = arrangement.served
    shared = [each for each in served[0].conditions if all(each in group.conditions for group in served)]
    for members, figures, conditions, uses in served:
        opening = "Serves" + (f" ({members})" if members else "") + (f" with {', '.join(figures)}" if figures else "")
        yield Caption(f"{opening}: {', '.join(map(_named, uses))}")
        yield from (Caption(f"- For these only. {each}") for each in conditions if each not in shared)
    if len({(group.members, group.figures) for group in served}) > 1:
        yield Caption(f"Drawn to scale for {served[0].uses[0].id[:_LONGEST_ID]}.")
    if shared:
        yield Caption("The check relies on these:")
        yield from (Caption(f"- {each}") for each in shared)


def _strip(arrangement: Arrangement) -> Strip:
    papers = [view_paper(view, 1 / PLOT_SCALE, symbols_only=False) for view in arrangement.views]
    width = sum(paper.box.width + _GAP for paper in papers) - _GAP
    box = Box(0, min(paper.box.bottom for paper in papers), width, max(paper.box.top for paper in papers))
    return Strip(papers, box, list(_joints_served(arrangement)))


def _frame(detail: Detail) -> Frame:
    strips, captions = list(map(_strip, arrangements(detail))), list(_captions(detail))
    if len(strips) == 1:
        captions += strips[0].captions
        strips = [strips[0]._replace(captions=[])]
    title_width = (len(_title(detail)) + 1) * _LETTER_WIDTH * _LARGE
    inside = max(_NARROWEST, title_width, *(strip.box.width for strip in strips))
    strips = [strip._replace(captions=_wrapped(strip.captions, inside)) for strip in strips]
    return Frame(strips, _wrapped(captions, inside), inside + 2 * _MARGIN, detail.status == PASS)


def _write_captions(pen: Pen, captions: Sequence[Caption], corner: Point) -> None:
    x, y = corner
    for caption in captions:
        y -= _LINE_PITCH * caption.size
        pen.text(caption.text, (x, y), caption.layer, caption.size)


def _draw(space: Any, frame: Frame, corner: Point) -> None:
    """`corner` is its top left."""
    pen, width, height = Pen(space, corner), frame.width, frame.height
    pen.line([(0, 0), (width, 0), (width, -height), (0, -height)], "TITLES" if frame.passes else "NOT_PASSED", True)
    top = 0.0
    for strip in frame.strips:
        x, below_views = corner[0] + (width - strip.box.width) / 2, top - strip.box.height - 2 * _MARGIN
        for paper in strip.papers:
            # Whole offsets keep the steel on round coordinates.
            Pen(space, (round(x - paper.box.left), round(corner[1] + top - _MARGIN - strip.box.top))).view(paper)
            x += paper.box.width + _GAP
        if not frame.passes:
            pen.line([(0, top), (width, below_views)], "NOT_PASSED")
            pen.line([(width, top), (0, below_views)], "NOT_PASSED")
        _write_captions(pen, strip.captions, (_MARGIN, below_views + _MARGIN / 2))
        top -= strip.height
        if len(frame.strips) > 1:
            pen.line([(0, top), (width, top)], "BREAKS")
    _write_captions(pen, frame.captions, (_MARGIN, top))


def _heading(gathered: Details, title: str, notes: Sequence[str]) -> Iterator[Caption]:
    yield Caption(title, size=2.5)
    yield Caption(
        f"{counted(len(gathered.details), 'detail')}, checked to {STANDARD} by steelconn-xl {__version__}. Full size, "
        f"in mm; plot at 1:{PLOT_SCALE}. Weld symbols follow IS 813, with the arrow side under the full line."
    )
    yield from map(Caption, notes)
    if gathered.unchecked:
        yield Caption(f"NOT DRAWN: {counted(len(gathered.unchecked), 'row')} in error", "NOT_PASSED", _LARGE)
        yield from _failures(gathered.unchecked)
    if gathered.failed_checks:
        yield Caption(f"NOT PASSED: {counted(len(gathered.failed_checks), 'row')} of quantity 0", "NOT_PASSED", _LARGE)
        yield from _failures(gathered.failed_checks)


def write_dxf(gathered: Details, title: str, notes: Sequence[str], target: Path) -> None:
    """`notes` stand under the title: the title block's entries, and what should be known of how the files were read."""
    document = new_document()
    space, heading = document.modelspace(), _wrapped(_heading(gathered, title, notes), 3 * _NARROWEST)
    _write_captions(Pen(space, (0, 0)), heading, (0, _height(heading) + _GAP))
    x = top = bottom = 0
    for frame in map(_frame, gathered.details):
        if x and x + frame.width > _ROW_WIDTH:
            x, top = 0, bottom
        _draw(space, frame, (x, top))
        x, bottom = x + ceil(frame.width) + _GAP, min(bottom, top - ceil(frame.height) - _GAP)
    # The file opens on its heading and its first details.
    document.set_modelspace_vport(PLOT_SCALE * 400, center=(PLOT_SCALE * 300, -PLOT_SCALE * 130))
    document.saveas(target)
