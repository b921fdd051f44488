"""Neither a failing output nor Ctrl-C ends in a traceback."""

import errno
import io
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from explorer.cli import commands, main

ROOT = Path(__file__).parents[3]


def failing(number):
    class Failing(io.RawIOBase):
        def writable(self):
            return True

        def write(self, data):
            raise OSError(number, os.strerror(number))

    return number and io.TextIOWrapper(io.BufferedWriter(Failing()))


@pytest.mark.parametrize("line", ["diameter tree.csv", "random tree", "--help"])
@pytest.mark.parametrize(("number", "code"), [(errno.ENOSPC, 2), (errno.EPIPE, 141), (None, 2)])
def test_a_failing_standard_output(doat, monkeypatch, line, number, code):
    monkeypatch.setattr(sys, "stdout", failing(number))
    status, _, errors = doat(line)
    assert status == code and (os.strerror(number or errno.EBADF) in errors) == (code == 2)


@pytest.mark.parametrize("number", [errno.ENOSPC, None])
def test_without_standard_error_the_results_stay_clean(doat, monkeypatch, number):
    monkeypatch.setattr(sys, "stderr", failing(number))
    monkeypatch.setattr(sys, "stdout", output := io.TextIOWrapper(io.BytesIO(), "utf-8"))
    assert main(["shortcut", "tree.csv", "--json"]) == 0
    assert output.buffer.getvalue().startswith(b'{"edge"')
    sys.stderr.close()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_python_adds_no_complaint_at_exit():
    with Path("/dev/full").open("wb") as full:
        command = [sys.executable, "-m", "explorer.cli", "random", "tree"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, cwd=ROOT, check=False)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)


def test_ctrl_c_in_an_import_that_swallows_it():
    program = """
import signal, sys

class Interrupted:
    def find_spec(name, *_):
        if name == "solver":
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                pass

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Interrupted)
from explorer.cli import main
sys.exit(main(["--version"]))
"""
    command = [sys.executable, "-c", program]
    done = subprocess.run(command, capture_output=True, cwd=ROOT, check=False)
    assert (done.returncode, done.stderr) == (130, b"")


def test_ctrl_c_in_a_library_that_then_fails(doat, monkeypatch):
    def stopped_halfway(_):
        try:
            signal.raise_signal(signal.SIGINT)
        finally:
            raise ValueError("inconsistent state")

    monkeypatch.setattr(commands, "diameter", stopped_halfway)
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert doat("diameter tree.csv") == (130, "", "")
    finally:
        signal.signal(signal.SIGINT, usual)
