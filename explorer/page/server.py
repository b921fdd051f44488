"""The app, and its start. `streamlit run app.py` and `doat` both come here."""

from __future__ import annotations

import gc
import signal
import sys
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from threading import Thread
from typing import Any

import streamlit as st

from explorer.instances.source import Source
from explorer.page import internals, launch
from explorer.page.main import show_page
from explorer.page.routes import MIDDLEWARE, ROUTES, base_path
from solver.errors import InputError

# A wheel holds the folder inside the package; a checkout has it at the top.
_PACKAGE = Path(__file__).parents[1]
_SETTINGS = _PACKAGE / "settings/config.toml", _PACKAGE.parent / ".streamlit/config.toml"
_OPEN_FILES = 10_240  # the most that macOS grants. It begins with 256, too few for a class


@asynccontextmanager
async def _lifespan(app: object) -> AsyncIterator[None]:
    _allow_more_open_files()
    internals.note_start()
    internals.send_at_once()
    # The collector need not go through a lesson's many objects again and again while they are
    # made, nor through the libraries' at all.
    gc.set_threshold(100_000, 1, 1)
    gc.freeze()
    print(f"The page is at {_address()}", flush=True)
    if not st.get_option("server.headless"):  # Streamlit opens none for an st.App
        Thread(target=webbrowser.open, args=[_address()], daemon=True).start()  # it may wait
    yield


APP: dict[str, Any] = {
    "script_path": show_page,
    "routes": ROUTES,
    "middleware": MIDDLEWARE,
    "lifespan": _lifespan,
}


def _address() -> str:
    host = st.get_option("server.address")
    host = "127.0.0.1" if host in (None, "0.0.0.0", "::") else host
    host = f"[{host}]" if ":" in host else host
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    return f"{scheme}://{host}:{st.get_option('server.port')}{base_path()}"


def _allow_more_open_files() -> None:
    with suppress(ImportError, ValueError):  # Windows has no such limit
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        most = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(_OPEN_FILES, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, most), hard))


def settings() -> dict[str, Any]:
    def flat(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
        for key, value in table.items():
            if isinstance(value, dict):
                yield from flat(value, f"{prefix}{key}.")
            else:
                yield prefix + key, value

    file = next(filter(Path.is_file, _SETTINGS))
    return dict(flat(tomllib.loads(file.read_text(encoding="utf-8"))))


def serve(source: Source | None, port: int | None) -> None:
    launch.first_source = source
    if port is not None and not 0 < port < 2**16:
        raise InputError(f"The port must be from 1 to 65535, not {port}.")
    for stop in signal.SIGINT, signal.SIGTERM:  # the server raises it again, once it has stopped
        signal.signal(stop, lambda *_: sys.exit(0))
    st.App(**APP).run(config=settings() | ({"server.port": port} if port else {}))
