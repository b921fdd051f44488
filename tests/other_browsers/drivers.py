"""Firefox and WebKit behind the few moves that the tests need."""

import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import psutil
from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.common.actions.action_builder import ActionBuilder

# `part` looks into the component's shadow root too.
PRELUDE = """
const shadows = [...document.querySelectorAll("*")].flatMap((each) => each.shadowRoot ?? []);
const roots = [document, ...shadows];
const part = (selector) => roots.map((root) => root.querySelector(selector)).find(Boolean);
"""


def require_loopback_only():
    """Both browsers call their makers' servers when they start."""
    up = [name for name, state in psutil.net_if_stats().items() if state.isup]
    assert up == ["lo"], "run these through `make test-browsers`, which cuts off the network"


class Browser:
    def __init__(self, open_url, run_script, drag, press):
        self.open, self._run_script, self.drag, self.press = open_url, run_script, drag, press

    def value(self, expression):
        return self._run_script(f"{PRELUDE} return {expression};")

    def wait_for(self, expression, seconds=90):
        deadline = time.monotonic() + seconds
        while not (found := self.value(expression)):
            assert time.monotonic() < deadline, expression
            time.sleep(0.2)
        return found

    def middle(self, selector):
        box = self.wait_for(f"part({selector!r})?.getBoundingClientRect().toJSON()")
        return round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)

    def click(self, selector):
        self.drag([self.middle(selector)])


@contextmanager
def firefox(profile):
    require_loopback_only()
    command = ["firefox-esr", "--marionette", "--profile", str(profile)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        for _ in range(600):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", 2828)) == 0:
                    break
            time.sleep(0.1)
        client = Marionette("127.0.0.1", port=2828)
        client.start_session()
        client.set_window_rect(width=1366, height=860)

        def drag(points):
            mouse = client.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
            mouse.pointer_move(*points[0]).pointer_down()
            for point in points[1:]:
                mouse.pointer_move(*point)
            mouse.pointer_up().perform()

        def press(key):
            client.actions.sequence("key", "keyboard").key_down(key).key_up(key).perform()

        yield Browser(
            client.navigate, lambda s: client.execute_script(s, sandbox=None), drag, press
        )
    finally:
        process.terminate()
        process.wait()


@contextmanager
def webkit(_):
    require_loopback_only()
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")))
    options.add_argument("--automation")
    service = webdriver.WebKitGTKService("/usr/bin/WebKitWebDriver")
    with webdriver.WebKitGTK(options=options, service=service) as driver:
        driver.set_window_size(1366, 860)

        def drag(points):
            actions = ActionBuilder(driver, duration=0)
            actions.pointer_action.move_to_location(*points[0]).pointer_down()
            for point in points[1:]:
                actions.pointer_action.move_to_location(*point)
            actions.pointer_action.pointer_up()
            actions.perform()

        def press(key):
            webdriver.ActionChains(driver).send_keys(key).perform()

        yield Browser(driver.get, driver.execute_script, drag, press)
