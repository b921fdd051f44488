"""Makes the README's pictures. From the checkout: python -m docs.images.record"""

from __future__ import annotations

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser

from tests.live import chromium, serving, streamlit_command

_FOLDER = Path(__file__).parent


def record_drag(browser: Browser, url: str) -> None:
    page = browser.new_page(viewport={"width": 1100, "height": 680}, reduced_motion="reduce")
    page.goto(f"{url}?sample=first-unicycle&step=15")
    page.locator(".doat-header").wait_for()
    page.wait_for_timeout(1500)
    tips = [page.get_by_role("slider", name=f"pole {name}").last.bounding_box() for name in "BC"]
    (x, low), (_, high) = (
        (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in tips
    )
    frames, waits = [], []

    def shoot(milliseconds: int) -> None:
        page.wait_for_timeout(500)
        frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB").quantize(128))
        waits.append(milliseconds)

    page.mouse.move(x, low)
    shoot(2500)
    page.mouse.down()
    for height in range(3, 9):
        page.mouse.move(x, low + (high - low) * (height - 2) / 7)
        shoot(450)
    page.mouse.up()
    page.mouse.move(x, 4)
    page.wait_for_timeout(1000)
    shoot(3500)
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
