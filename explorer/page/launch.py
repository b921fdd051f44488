"""Starts the page for the doat command."""

from __future__ import annotations

import signal
import sys
import webbrowser
from argparse import ArgumentParser
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager
from pathlib import Path
from threading import Thread

from explorer.instances.source import Source
from solver.errors import InputError

# The same as in .streamlit/config.toml, which only a checkout has.
SETTINGS: dict[str, str | int | bool] = {
    "global.maxCachedMessageAge": 20,
    "server.address": "127.0.0.1",
    "server.showEmailPrompt": False,
    "server.maxUploadSize": 250,
    "server.fileWatcherType": "none",
    "browser.gatherUsageStats": False,
    "client.toolbarMode": "viewer",
    "runner.fastReruns": False,
    "runner.magicEnabled": False,
    "runner.postScriptGC": False,
    "theme.light.primaryColor": "#0068a8",
    "theme.dark.primaryColor": "#2f86c1",
}

first_source: Source | None = None  # what a visitor sees whose address names no graph
# Only whoever starts the server chooses these. No address can name a folder.
course_folder: Path | None = None
first_language: str | None = None  # of a visitor whose address names none


def choose_course(folder: str | None, language: str | None) -> None:
    global course_folder, first_language
    course_folder, first_language = Path(folder) if folder else None, language


def opens_first_source(fields: Mapping[str, str]) -> bool:
    """Whether the address is bare, and so leads to the command's file in place of the course."""
    return first_source is not None and fields.keys() <= {"lang"}


def follow_flags(argv: Sequence[str]) -> None:
    """Those of `streamlit run app.py -- --course FOLDER --language CODE`."""
    parser = ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--course", nargs="?")
    parser.add_argument("--language", nargs="?")
    flags, _ = parser.parse_known_args(argv)
    if flags.course or flags.language:
        choose_course(flags.course, flags.language)


@asynccontextmanager
async def open_browser(app: object) -> AsyncIterator[None]:
    """As `streamlit run` does for a plain script, but not for an `st.App`."""
    from streamlit import get_option

    if not get_option("server.headless"):
        address = get_option("server.address")
        host = "localhost" if address in (None, "0.0.0.0", "::") else address
        host = f"[{host}]" if ":" in host else host
        scheme = "https" if get_option("server.sslCertFile") else "http"
        path = get_option("server.baseUrlPath").strip("/")
        url = f"{scheme}://{host}:{get_option('server.port')}/{path}"
        Thread(target=webbrowser.open, args=[url], daemon=True).start()  # it may wait for the page
    yield


def serve(source: Source | None, port: int | None) -> None:
    from streamlit.web import cli

    global first_source
    first_source = source
    if port is not None and not 0 < port < 2**16:
        raise InputError(f"The port must be from 1 to 65535, not {port}.")
    settings = SETTINGS | ({"server.port": port} if port else {})
    flags = [f"--{name}={value}" for name, value in settings.items()]
    for stop in signal.SIGINT, signal.SIGTERM:  # the server raises it again, once it has stopped
        signal.signal(stop, lambda *_: sys.exit(0))
    cli.main(["run", str(Path(__file__).with_name("entry_point.py")), *flags], prog_name="doat")
