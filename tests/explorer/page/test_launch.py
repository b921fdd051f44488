"""Starting the page: it prints its address, and opens a browser there."""

import sys
import time

import pytest

from tests.live import serving, streamlit_command

STREAMLIT = streamlit_command()[:-1]
COMMANDS = {
    "streamlit": [*STREAMLIT, "--server.headless=false", "--server.port"],
    "doat": [
        "env",
        "STREAMLIT_SERVER_HEADLESS=false",
        sys.executable,
        "-m",
        "explorer.cli",
        "--port",
    ],
}


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for a browser is a shell script")
@pytest.mark.parametrize("command", COMMANDS)
def test_it_opens_a_browser(command, tmp_path, monkeypatch):
    browser, asked = tmp_path / "browser", tmp_path / "asked"
    browser.write_text(f'#!/bin/sh\necho "$1" > "{asked}.part" && mv "{asked}.part" "{asked}"\n')
    browser.chmod(0o755)
    monkeypatch.setenv("BROWSER", str(browser))
    with serving(COMMANDS[command]) as (url, _):
        for _ in range(300):
            if not asked.exists():
                time.sleep(0.1)
        assert asked.read_text().strip() == url
