import os
import sys

import psutil
import pytest

from explorer.instances.source import Source
from explorer.lab.trial import measure_pairs
from explorer.page.work import worker
from explorer.page.work.memory import worker_bytes
from explorer.page.work.worker import run_in_worker
from solver.errors import InputError
from solver.graph import ShapeError
from tests.explorer.page import jobs
from tests.words.saying import like


def ignore(_):
    pass


def test_results_and_refusals_come_back():
    assert run_in_worker(measure_pairs, Source("first-tree").load(), progress=ignore).best == 30
    with pytest.raises(ShapeError) as refusal:
        run_in_worker(jobs.refuse, progress=ignore)
    assert refusal.value.pieces == 3


def test_work_ends_at_the_time_limit(monkeypatch):
    monkeypatch.setattr(worker, "MAX_SECONDS", 0.5)
    with pytest.raises(InputError, match=like("work-out-of-time", seconds="0.5")):
        run_in_worker(jobs.never_end, progress=ignore)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the memory limit")
def test_work_ends_at_the_memory_limit():
    with pytest.raises(InputError, match=like("work-out-of-memory")):
        run_in_worker(jobs.ask_for_memory, psutil.virtual_memory().total // 2, progress=ignore)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has control groups")
@pytest.mark.parametrize("file", ["a/memory.max", "memory/c/memory.limit_in_bytes", "memory.max"])
def test_the_memory_limit_follows_the_container(tmp_path, file):
    texts = {
        "proc/self/cgroup": "4:memory:/c\n0::/a/b\n",
        "sys/fs/cgroup/a/b/memory.max": "max\n",
        f"sys/fs/cgroup/{file}": f"{3 << 30}\n",
    }
    for name, text in texts.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert worker_bytes(2, tmp_path) == 1.25 * 2**30


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such priority")
def test_a_worker_has_the_priority_of_the_server():
    assert run_in_worker(jobs.priority, progress=ignore) == os.nice(0)


@pytest.mark.parametrize(
    ("job", "told"),
    [
        (jobs.crash, like("work-exited", status="1")),
        (jobs.divide_by_zero, "ZeroDivisionError: division by zero"),
    ],
)
def test_a_failure_is_told_as_what_it_was(job, told):
    with pytest.raises(InputError, match=told) as failure:
        run_in_worker(job, progress=ignore)
    assert "memory" not in failure.value.text.id


def test_a_visitor_who_moves_on_frees_the_worker():
    def move_on(share):
        raise LookupError(share)

    for _ in range(worker.MAX_WORKERS + 1):
        with pytest.raises(LookupError) as interruption:
            run_in_worker(jobs.never_end, progress=move_on)
        assert interruption.value.args == (0.0,), "None would mean waiting for a worker"
