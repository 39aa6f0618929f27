"""However the processes of a run are stopped, it ends with one line and leaves none of them behind."""

import multiprocessing
import os
import signal
import sys
from concurrent.futures import ProcessPoolExecutor

import pytest

from steelconn_xl.errors import InputError
from steelconn_xl.tables.processes import Crew, Workers

# Run in a worker: it takes the pool's lock, announces a result of 1,000 bytes, sends four of them and dies.
DIE_WHILE_SENDING = """
import inspect, os
results = next(each.frame.f_locals["result_queue"] for each in inspect.stack(0) if each.function == "_process_worker")
results._wlock.acquire()
os.write(results._writer.fileno(), (1000).to_bytes(4) + b"part")
os._exit(1)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has other signals and pipes")
def test_workers_ignore_ctrl_c_from_their_start_and_the_death_of_one_ends_the_run(capfd):
    workers = Workers(2)
    for process in multiprocessing.active_children():
        os.kill(process.pid, signal.SIGINT)
    answers = []
    with pytest.raises(InputError, match="one of the processes"), Crew(None, 2, workers) as crew:
        answers += crew.spread(abs, [-1, -2])
        list(crew.spread(exec, [DIE_WHILE_SENDING]))
    assert answers == [1, 2]
    assert (multiprocessing.active_children(), capfd.readouterr().err) == ([], "")


@pytest.mark.parametrize("stop", [KeyboardInterrupt, OSError])
def test_a_start_that_is_cut_short_leaves_no_process_waiting(monkeypatch, stop):
    submit = ProcessPoolExecutor.submit

    def submit_and_stop(pool, task):
        submit(pool, task)
        raise stop

    monkeypatch.setattr(ProcessPoolExecutor, "submit", submit_and_stop)
    with pytest.raises(stop):
        Workers(2)
    assert multiprocessing.active_children() == []
