"""Reading the force files of a run."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..reading import read_sheets
from ..reading.sheet import AS_SHOWN, Cells, Sheet, TextForm
from ..reading.text import lines_of
from ..schedules.options import Options
from ..schedules.record import ROWS, Reading
from . import printed, staad_loads, staad_text
from .blocks import some_of
from .cases import NEGLIGIBLE
from .catalogue import Catalogue, GivenKind
from .file_notes import FileNotes
from .forces import Forces
from .model import Model
from .sheets import SheetReader

_SAMPLE = 2**16
_LARGEST_TEXT = 2**29
_WHAT_TO_GIVE = (
    "Give STAAD.Pro's Beam End Forces, the Element Forces of ETABS or SAP2000, their support reactions, or a table of "
    "id, case and forces with no columns of sizes, each with its headers"
)


class Choices(NamedTuple):
    """What the flags say of the cases and the axes. `options` are those that tables of joints share."""

    combine: bool = False
    kinds: Sequence[GivenKind] = ()
    alternatives: Sequence[Sequence[str]] = ()
    up: str = ""
    options: Options = Options()


class _Contents(NamedTuple):
    """The sheets of a file, each with its numbered rows. `lack` is what to say if there are no forces in them."""

    sheets: list[tuple[Sheet, Iterable[tuple[int, Cells]]]]
    lack: str
    defines_cases: bool = False


def _program_text(path: Path, model: Model) -> _Contents | None:
    """The contents of a file that an analysis program wrote as text in a form of its own, or None for any other."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        start = file.read(_SAMPLE)
    sample, sheet = lines_of(start), Sheet(path.name, list)
    is_output, is_input = staad_text.is_staad_output(sample), staad_text.is_staad_input(sample)
    if start.startswith((b"PK", b"\xd0\xcf")) or not (is_output or is_input or printed.is_sap2000_text(sample)):
        return None
    if path.stat().st_size > _LARGEST_TEXT:
        raise InputError(f"it is larger than the limit of {_LARGEST_TEXT >> 20} MB; print fewer members or cases")
    lines = lines_of(path.read_bytes())
    if is_input:
        staad_loads.read_commands(lines, model)
        staad_text.read_frame(lines, path.name, model)
        return _Contents([], "is the input of STAAD.Pro, which has no forces; give its .anl output too", True)
    if is_output:
        echoed = staad_text.echoed_input(lines)
        staad_loads.read_commands(echoed, model)
        staad_text.read_frame(echoed, path.name, model)
        lack = "is the output of STAAD.Pro, but has no forces; add PRINT MEMBER FORCES or PRINT SUPPORT REACTIONS"
        asides: list[str] = []
        rows = list(staad_text.output_rows(lines, asides))
        model.notices += asides[:1]
        return _Contents([(sheet, rows)], ". ".join((lack, *asides[:1])))
    lack = "has tables of SAP2000, but neither Element Forces - Frames nor Joint Reactions; export those too"
    return _Contents([(sheet, list(printed.sap2000_rows(lines)))], lack)


def _contents(path: Path, form: TextForm, model: Model) -> _Contents:
    try:
        text = _program_text(path, model)
    except (InputError, OSError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None
    if text:
        return text
    sheets = read_sheets(path, form, once=True)
    return _Contents(
        [(sheet, enumerate(sheet.rows(), 1)) for sheet in sheets], f"has no table of forces. {_WHAT_TO_GIVE}"
    )


def _read_sheets(path: Path, contents: _Contents, model: Model, qualified: bool) -> Iterator[tuple[str, SheetReader]]:
    notes, earlier = FileNotes(model), {*model.members.sources, *model.supports.sources}
    for sheet, rows in contents.sheets:
        origin = f"[{path.name}]{sheet.name}" if qualified and sheet.name != path.name else sheet.name
        reader = SheetReader(sheet, rows, origin, model, notes)
        reader.read()
        if sheet.name != path.name and not reader.is_programs_own:
            notes.hear(f"The name of the sheet {origin}", sheet.name)
        for note in sheet.notes:
            notes.hear(f"A {note.kind} on {origin}", note.text)
        yield origin, reader
    notes.settle([each for each in (*model.members.sources, *model.supports.sources) if each not in earlier])


def _read_file(path: Path, contents: _Contents, model: Model, qualified: bool) -> list[str]:
    """Reads each sheet into the model, and gives the titles of the layouts."""
    readers = dict(_read_sheets(path, contents, model, qualified))
    shapes = [shape for reader in readers.values() for shape in reader.shapes]
    for place, cells in (row for reader in readers.values() for row in reader.unheaded):
        if any(shape.fits(cells, model) for shape in shapes):
            raise InputError(f"{place} looks like more of the force table; copy the header above it, or remove it")
    has_definitions = contents.defines_cases or any(reader.has_definitions for reader in readers.values())
    if not shapes and not (has_definitions and qualified):
        raise InputError(next((each.lack for each in readers.values() if each.lack), f"{path} {contents.lack}"))
    unread = [name for name, each in readers.items() if each.is_filled and not (each.shapes or each.has_definitions)]
    if unread:
        model.notices.append(f"Sheets of {path.name} with no table of forces, not read: {some_of(unread)}.")
        model.readings += (Reading(ROWS, name, "A sheet with no table of forces", "Not read") for name in unread)
    return [shape.title for shape in shapes]


def read_forces(
    paths: Sequence[Path],
    cases: Sequence[str] = (),
    form: TextForm = AS_SHOWN,
    negligible: float = NEGLIGIBLE,
    choices: Choices | None = None,
) -> Forces:
    """The forces in these files, under the `cases` named or under all."""
    choices = choices or Choices()
    model = Model(Catalogue(cases, choices.kinds, choices.alternatives), choices.options, choices.up)
    titles: list[str] = []
    # A .std file goes first, since it gives the titles of the cases, the axis that is up and each member's start.
    for path in sorted(paths, key=lambda path: path.suffix.lower() != ".std"):
        titles += _read_file(path, _contents(path, form, model), model, qualified=len(paths) > 1)
    if not titles:
        raise InputError(f"{some_of([path.name for path in paths])} have no table of forces. {_WHAT_TO_GIVE}")
    if model.only_summary and not (model.members.packed or model.supports.packed):
        advice = "which holds only the extremes; copy the tab All of Beam End Forces"
        raise InputError(f"{model.only_summary} is the Summary of STAAD.Pro, {advice}")
    model.catalogue.settle()
    return Forces(model, list(paths), list(dict.fromkeys(titles)), negligible, choices.combine)
