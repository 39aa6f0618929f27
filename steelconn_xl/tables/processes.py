"""Sharing work among processes."""

import copyreg
import gc
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

from ..errors import InputError
from ..joints import all_joints, find_joint
from ..joints.base.joint import Joint

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import Queue
    from multiprocessing.process import BaseProcess

_MOST_PROCESSES = 4
_PROCESS_LOST = (
    "one of the processes that shared the work was ended, perhaps for lack of memory, so the run is not complete; "
    "any earlier file of results is unchanged"
)

_Shared = TypeVar("_Shared")
_Item = TypeVar("_Item")
_Done = TypeVar("_Done")

# A joint type goes between processes by its name.
copyreg.pickle(Joint, lambda joint: (find_joint, (joint.name,)))

# What the crew gave this process when it started.
_shared: Any = None


def processes_to_share() -> int:
    """How many are worth starting on this machine."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_PROCESSES)


def _start(inbox: "Queue[bytes]", modules: Sequence[str]) -> None:
    """What a new process does before its first task. It waits here until it is sent what is shared."""
    import multiprocessing

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    global _shared
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The first process answers for an interruption.
    threading.Thread(target=end_with_parent, daemon=True).start()
    gc.set_threshold(50_000)
    all_joints()
    for module in modules:
        import_module(module)
    _shared = pickle.loads(inbox.get())
    gc.freeze()


def _do(work: Callable[[Any, _Item], _Done], item: _Item) -> _Done:
    return work(_shared, item)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """A process started in the block never hears Ctrl-C, at which it would print a traceback while it is loading."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows has no such mask.
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end(processes: "Iterable[BaseProcess]") -> None:
    for process in processes:
        with suppress(OSError):  # Windows refuses to end one that is already ending.
            process.terminate()


def _end_all_with_the_first(processes: "Sequence[BaseProcess]") -> None:
    from multiprocessing.connection import wait

    wait([process.sentinel for process in processes])
    _end(processes)


class Workers:
    """A pool of processes that start at once, and load the joints and these `modules` while there is no work yet.

    They take tasks only after `send`. It is safe to `close` them at any time, and more than once.
    """

    def __init__(self, count: int, modules: Sequence[str] = ()) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        # Windows can only spawn, and one way everywhere is the way that gets tested.
        context = get_context("spawn")
        self._count, self._is_waiting = count, True
        self._inbox: Queue[bytes] = context.Queue()
        self._inbox.cancel_join_thread()  # A process that has died must not hold up this one.
        self.pool = ProcessPoolExecutor(count, context, _start, (self._inbox, modules))
        self._processes = self.pool._processes
        try:
            with _ctrl_c_held_back():
                for _ in range(count):
                    self.pool.submit(os.getpid)  # The pool starts a process only for a task.
            self._watch()
        except BaseException:
            self.close()  # Or Python would wait at its exit for processes that wait for `send`.
            raise

    def _watch(self) -> None:
        """Make the pool notice a process that dies halfway through sending a result.

        The pool would wait for the rest as long as anyone could still write it: this process, or another worker.
        """
        self.pool._result_queue._writer.close()  # type: ignore[attr-defined]
        threading.Thread(target=_end_all_with_the_first, args=[list(self._processes.values())], daemon=True).start()

    def send(self, shared: object) -> None:
        pickled = pickle.dumps(shared)
        for _ in range(self._count):
            self._inbox.put(pickled)
        self._is_waiting = False

    def close(self) -> None:
        if self._is_waiting:
            _end(list(self._processes.values()))
        self.pool.shutdown(cancel_futures=True)


class Crew(Generic[_Shared]):
    """Processes that are each sent `shared` once. With fewer than two, the work is done in this process.

    It uses any `workers` that were started beforehand, and closes them even if it has no need of them.
    """

    def __init__(self, shared: _Shared, processes: int, workers: Workers | None = None) -> None:
        self._shared, self._processes, self._workers = shared, processes, workers
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        if self._processes > 1:
            self._workers = self._workers or Workers(self._processes)
            self._pool = self._workers.pool
            try:
                self._workers.send(self._shared)
            except BaseException:
                self._workers.close()
                raise
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if self._workers:
            from concurrent.futures import BrokenExecutor

            self._workers.close()
            if isinstance(error, BrokenExecutor):
                raise InputError(_PROCESS_LOST) from error

    def spread(self, work: Callable[[_Item], _Done], items: Iterable[_Item]) -> Iterator[_Done]:
        """As `map`, for work that has no need of what is shared. All the items are handed out at once."""
        return self._pool.map(work, items) if self._pool else map(work, items)

    def map(self, work: Callable[[_Shared, _Item], _Done], items: Iterable[_Item]) -> Iterator[_Done]:
        """The work on each item, in order. Only a few are ever waiting, so that memory does not grow with them."""
        if self._pool is None:
            yield from (work(self._shared, item) for item in items)
            return
        waiting: deque[Future[_Done]] = deque()
        for item in items:
            waiting.append(self._pool.submit(_do, work, item))
            if len(waiting) > 3 * self._processes:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
