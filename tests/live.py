"""A page on a free local port, and Chromium to look at it. The benchmarks use this too."""

from __future__ import annotations

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

ROOT = Path(__file__).parent.parent
# The shell comes first: it builds no window around each page, which saves about two seconds.
_NAMES = "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"
CHROMIUM = next(filter(None, map(shutil.which, _NAMES)), None)
_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


def streamlit_command(script: Path = ROOT / "app.py") -> list[str]:
    """To be followed by a port. The checkout's settings bind it to 127.0.0.1."""
    return [sys.executable, "-m", "streamlit", "run", str(script), "--server.port"]


@contextmanager
def serving(
    command: Sequence[str], folder: Path = ROOT, port: int = 0
) -> Iterator[tuple[str, int]]:
    """The page's address, and the id of its process."""
    with socket.create_server(("127.0.0.1", port)) as probe:
        port = probe.getsockname()[1]
    environment = os.environ | {"STREAMLIT_SERVER_HEADLESS": "true"}
    with tempfile.TemporaryFile() as log:
        server = subprocess.Popen(
            [*command, str(port)], cwd=folder, env=environment, stdout=log, stderr=log
        )
        try:
            _wait_for_port(server, port)
            yield f"http://127.0.0.1:{port}/", server.pid
        finally:
            server.kill()
            server.wait()
            log.seek(0)
            if b"Traceback" in (output := log.read()):
                raise RuntimeError(output.decode(errors="replace"))


def _wait_for_port(server: subprocess.Popen[bytes], port: int) -> None:
    for _ in range(600):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        if server.poll() is not None:
            break
        time.sleep(0.1)
    raise RuntimeError("The page did not start.")


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=_QUIET)
