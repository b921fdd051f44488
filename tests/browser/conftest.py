import os
from urllib.parse import urlsplit

import pytest

from explorer.exports.formats import ExportRequest, export_instance
from explorer.instances.source import Source
from tests.live import CHROMIUM, chromium, serving, streamlit_command
from tests.visitor import Visitor


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM:
        stop = pytest.fail if os.environ.get("DOAT_NEEDS_BROWSER") else pytest.skip
        stop("the browser tests need chromium on PATH")
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def address(browser):
    with serving(streamlit_command()) as (url, _):
        yield url


@pytest.fixture
def open_url(browser):
    """Every test also checks that no script fails and that no other host is asked."""
    contexts, faults = [], []

    def check(url):
        parts = urlsplit(url)
        if parts.scheme not in ("data", "blob", "file") and parts.hostname != "127.0.0.1":
            faults.append(url)

    def open_page(url, width=1366, height=768, init_script="", **options):
        options.setdefault("reduced_motion", "reduce")  # frames are costly without a graphics card
        context = browser.new_context(viewport={"width": width, "height": height}, **options)
        contexts.append(context)
        if init_script:
            context.add_init_script(init_script)
        page = context.new_page()
        page.on("request", lambda request: check(request.url))
        page.on("websocket", lambda socket: check(socket.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        # Streamlit catches what a component throws while it is mounted.
        page.on("console", lambda line: "BidiComponent" in line.text and faults.append(line.text))
        page.on("dialog", lambda dialog: faults.append(dialog.message))
        page.goto(url)
        return Visitor(page)

    yield open_page
    for context in contexts:
        faults += context.pages[0].get_by_test_id("stException").all_inner_texts()
        context.close()
    assert not faults


@pytest.fixture
def visit(open_url, address):
    def open_lesson(query="?sample=first-tree", waits_for="[data-steps]", **options):
        visitor = open_url(address + query, **options)
        visitor.page.locator(waits_for).wait_for(timeout=60_000)
        visitor.settle()
        return visitor

    return open_lesson


@pytest.fixture
def play(open_url, tmp_path):
    """The player alone, for what needs no server. It spares loading Streamlit's scripts."""

    def open_export(origin, position="", **options):
        file = tmp_path / "lesson.html"
        file.write_bytes(export_instance(Source(origin).load(), ExportRequest("html")).data)
        return open_url(f"{file.as_uri()}#{position}", offline=True, **options)

    return open_export
