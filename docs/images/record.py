"""Makes the README's pictures. From the checkout: python -m docs.images.record"""

from __future__ import annotations

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser

from tests.live import chromium, serving, streamlit_command

_FOLDER = Path(__file__).parent
_STOPS = """root => {
  const { handles } = root.course.figures.player;
  const { left, top } = handles.svg.getBoundingClientRect();
  return handles.stopsOf(handles.handles[0]).map(([x, y]) => [left + x, top + y]);
}"""


def record_drag(browser: Browser, url: str) -> None:
    page = browser.new_page(viewport={"width": 1200, "height": 680}, reduced_motion="reduce")
    page.goto(f"{url}?page=roofs")
    course = page.locator("[data-pages]")
    course.locator(".handle").wait_for()
    page.wait_for_timeout(1500)
    stops, frames, waits = course.evaluate(_STOPS), [], []
    page.mouse.move(*stops[1])
    page.mouse.down()
    for stop in [*range(1, len(stops)), *range(len(stops) - 3, 1, -2)]:
        page.mouse.move(*stops[stop])
        frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(96))
        waits.append(2200 if len(frames) in (1, 3, 5, len(stops) - 1) else 260)
    frames[0].save(
        _FOLDER / "drag.gif", append_images=frames[1:], save_all=True, duration=waits, loop=0
    )


def record_page(browser: Browser, url: str) -> None:
    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    page.goto(f"{url}?sample=first-tree&step=24")
    page.locator("[data-steps]").wait_for()
    page.mouse.move(800, 4)
    page.wait_for_timeout(1500)
    page.screenshot(path=_FOLDER / "page.png")


if __name__ == "__main__":
    with chromium() as started, serving(streamlit_command()) as (address, _):
        record_drag(started, address)
        record_page(started, address)
