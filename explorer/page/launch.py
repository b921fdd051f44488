"""Starts the page for the doat command."""

from __future__ import annotations

from pathlib import Path

from explorer.instances.source import Source
from solver.errors import InputError

# The same as in .streamlit/config.toml, which only a checkout has.
SETTINGS: dict[str, str | int | bool] = {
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


def serve(source: Source | None, port: int | None) -> None:
    from streamlit.web import cli

    global first_source
    first_source = source
    if port is not None and not 0 < port < 2**16:
        raise InputError(f"The port must be from 1 to 65535, not {port}.")
    settings = SETTINGS | ({"server.port": port} if port else {})
    flags = [f"--{name}={value}" for name, value in settings.items()]
    cli.main(["run", str(Path(__file__).with_name("entry_point.py")), *flags], prog_name="doat")
