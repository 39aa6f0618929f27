"""Answers one LibreOffice's calls, on a port of this machine that only it has the secret for."""

import contextlib
import secrets
import socket
from collections.abc import Callable, Iterable
from typing import Any

from ...formulas.calls import REASON_FUNCTION, call, errors_in
from ...functions._catalogue import CATALOGUE
from ...inputs.cells import CellError
from ..buttons.press import place_for_copy, press, questions
from ..signatures import hint
from .formulas import Argument, OpenFormulas, calls_in
from .wire import ErrorCell, Reader, Request, reply_bytes, text_bytes

SKIPPED_OR_ZERO = (
    'LibreOffice cannot tell this formula from one that has 0 for a skipped argument; write "" to skip one'
)
_REMEMBERED_FAILURES = 5000
_MOST_REASONS = 3
_SECONDS_TO_CONNECT = 60


def _one_of(reasons: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(reasons))
    return "; or ".join(distinct[:_MOST_REASONS] + ["another"] * (len(distinct) > _MOST_REASONS))


def _press(name: str, source: Any, target: str, forces: str, combine: float) -> str:
    """The path of the result on the first line, and the message after it."""
    return "\n".join(press(name, source, target, forces, bool(combine)))


# An installed module holds these names.
_MENU_CALLS: dict[str, Callable[..., str]] = {
    "menu.press": _press,
    "menu.place_for_copy": place_for_copy,
    "menu.questions": questions,
    "menu.hint": lambda name: hint(CATALOGUE[name]),
}


class Worker:
    def __init__(self) -> None:
        self._failures: dict[tuple[str, tuple[Argument, ...]], str] = {}
        self._open = OpenFormulas()

    def answer(self, request: Request) -> Any:
        name = request.function
        if request.formulas is not None:
            self._open = OpenFormulas(request.formulas)
        if name in _MENU_CALLS:
            return _MENU_CALLS[name](*self._decoded(request.values, with_reason=False))
        if name not in CATALOGUE:
            return CellError("#NAME?")
        cells = [self._decoded(value, name == REASON_FUNCTION) for value in request.values]
        arguments = tuple(
            Argument(None if place or type(cell) is list else cell, place)
            for place, cell in zip(request.places, cells, strict=True)
        )
        first, *others = (
            call(CATALOGUE[name], [None if at in skipped else cell for at, cell in enumerate(cells)])
            for skipped in self._open.skipped_in(name, arguments)
        )
        result = first if all(other == first for other in others) else CellError("#VALUE!", SKIPPED_OR_ZERO)
        self._remember(name, arguments, errors_in(result))
        return result

    def _remember(self, name: str, arguments: tuple[Argument, ...], errors: list[CellError]) -> None:
        self._failures.pop((name, arguments), None)
        if errors:
            # Calc does not say which cell of a table is asked about.
            self._failures[name, arguments] = _one_of(error.reason for error in errors)
        if len(self._failures) > _REMEMBERED_FAILURES:
            del self._failures[next(iter(self._failures))]

    def _decoded(self, value: Any, with_reason: bool) -> Any:
        if type(value) is list:
            return [self._decoded(each, with_reason) for each in value]
        if isinstance(value, ErrorCell):
            return CellError(value.code, self._reason(value.formula, value.sheet) if with_reason else "")
        return value

    def _reason(self, formula: str, sheet: str) -> str:
        """Where arguments are worked out in the formula, several recent failures can fit it."""
        ours = [each for each in calls_in(formula) if each.function in CATALOGUE]
        for written in ours:
            if reasons := [why for made, why in reversed(self._failures.items()) if written.could_be(*made, sheet)]:
                return _one_of(reasons)
        return "The error is in an argument, or was stored in the file: press Ctrl+Shift+F9" if ours else ""


def _accept() -> socket.socket:
    """Print the port and a secret, and take the first connection that gives the secret. The port then closes."""
    greeting = text_bytes(secrets.token_hex(16))
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(_SECONDS_TO_CONNECT)
        print((server.getsockname()[1].to_bytes(4) + greeting).hex(), flush=True)
        while True:
            connection, _ = server.accept()
            connection.settimeout(_SECONDS_TO_CONNECT)
            with contextlib.suppress(OSError), connection.makefile("rb", buffering=0) as stream:
                if secrets.compare_digest(stream.read(len(greeting)) or b"", greeting):
                    connection.settimeout(None)
                    return connection
            connection.close()


def main() -> None:
    """Serve until LibreOffice closes."""
    worker = Worker()
    with contextlib.suppress(EOFError, OSError), _accept() as connection, connection.makefile("rb") as stream:
        while True:
            connection.sendall(reply_bytes(worker.answer(Reader(stream).request())))
