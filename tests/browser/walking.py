"""A seeded random walk over the page, which checks after each turn that no two views disagree.

A long one, with a second visitor who loads each link anew:

    python -m tests.browser.walking SEED TURNS
"""

import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from random import Random
from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import TimeoutError as TooLate
from playwright.sync_api import expect

from explorer.course.reader.loading import our_course
from explorer.instances.samples import SAMPLES
from explorer.page.address import part_named
from explorer.text import ENGLISH
from tests.live import chromium, serving, streamlit_command
from tests.visitor import IS_STARTED, Visitor
from tests.words.saying import said

SCREEN = Path(__file__).with_name("screen.js").read_text(encoding="utf-8")
SLOW_SOCKET = Path(__file__).with_name("slow_socket.js").read_text(encoding="utf-8")
_STILL_LOADING = (
    "[data-testid=stSkeleton], .what-if[aria-busy=true], "
    ".st-key-explore:not(:has(.doat-header, .st-key-tab-edit))"
)
PAGES = our_course("en").pages


def slow_down(page, milliseconds):
    """Delays each message to and from the server, in a page that began with SLOW_SOCKET."""
    page.evaluate(f"sessionStorage.delay = {milliseconds}")


class Server:
    """The page on one port, through any number of restarts."""

    def __init__(self):
        self._running, self.url = ExitStack(), ""

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        port = urlsplit(self.url).port or 0
        self.url, _ = self._running.enter_context(serving(streamlit_command(), port=port))

    def stop(self):
        self._running.close()


class Walk:
    """Each move returns the fields that the address must have if it was the last click."""

    def __init__(self, seed, server, visitor, witness, *, loads_links):
        self.random, self.server, self.loads_links = Random(seed), server, loads_links
        self.visitor, self.page, self.witness = visitor, visitor.page, witness
        self.log, self.left = [], {}

    def turn(self):
        """Up to three moves, each made without waiting for the one before."""
        slow_down(self.page, delay := self.random.choice([0, 0, 60, 300]))
        self.log.append(f"-- delay {delay}, at {self.page.url[:150]}")
        wanted = {}
        for _ in range(self.random.choice([1, 1, 2, 3])):
            move = self.random.choice(self.offered())
            self.log.append(move.__name__)
            try:
                wanted = move() or {}
            except TooLate:  # what it aimed at has just left the screen
                wanted = {}
                self.log.append("(missed)")
            self.arrive()  # a click that timed out may still have counted
        with self.telling_its_story():
            self.check(wanted)

    def arrive(self):
        """Learn is another document, and a click on the one that is leaving counts for nothing."""
        self.page.wait_for_timeout(30)
        self.page.wait_for_function(f"!globalThis.isLeaving && ({IS_STARTED})")

    def offered(self):
        everywhere = [self.other_part, self.back, self.forward]
        lesson = [self.keys, self.keys, self.switch, self.probe, self.probe]
        lesson += [self.what_if, self.what_if, self.take_back]
        course = [self.open_page, self.open_page, self.turn_page, self.next_page, self.random_graph]
        course += [self.drag, self.drag, self.press, self.press, self.figure_control]
        by_view = {
            ".course": course,
            ".st-key-teach": [self.other_part, self.random_graph],
            ".st-key-explore": [self.other_tab, self.other_tab, self.sample, self.another],
            ".st-key-tab-lesson": lesson,
            ".st-key-tab-try": [self.pick, self.pick, self.drag, self.step_into],
            ".st-key-tab-edit": [self.add_leaf, self.add_leaf, self.undo],
        }
        shown = (moves for view, moves in by_view.items() if self.page.locator(view).count())
        return everywhere + [move for moves in shown for move in moves]

    def click_any(self, selector):
        found = self.page.locator(selector).locator("visible=true")
        if not (count := found.count()):
            raise TooLate(selector)
        found.nth(self.random.randrange(count)).click(timeout=2000)

    def click_button(self, id):
        self.click_any(f'button:enabled:has-text("{said(id)}")')

    def other_part(self):
        part = self.random.choice(["learn", "learn", "explore", "explore", "explore", "teach"])
        self.click_any(f".bar [data-part={part}]")
        return {"part": part}

    def other_tab(self):
        tab = self.random.choice(["lesson", "lesson", "try", "try", "edit", "edit", "instances"])
        self.click_any(f".bar [data-tab={tab}]")
        return {"tab": None if tab == "lesson" else tab}

    def random_graph(self):
        kind = self.random.choice(["tree", "unicycle"])
        before = self.page.url
        self.click_any(f"[data-random={kind}]")
        expect(self.page).not_to_have_url(before)  # the server deals a tree first
        return {"random": kind}

    def back(self):
        if self.page.evaluate("navigation.currentEntry.index"):
            self.page.go_back()

    def forward(self):
        self.page.go_forward()

    def sample(self):
        stem = self.random.choice(list(SAMPLES)[:6])
        is_exploring = self.is_exploring()
        self.click_any("[class*=st-key-sample--] input")
        self.click_any(f'[role=option]:has-text("{ENGLISH.text(SAMPLES[stem].title)}")')
        return {"part": "explore"} if is_exploring else {}

    def another(self):
        if self.visitor.button(said("sidebar-another")).count() and self.random.random() < 0.6:
            self.click_button("sidebar-another")
        else:
            self.click_any("[class*=st-key-mode--] [role=radiogroup] > :nth-child(-n+2)")

    def is_exploring(self):
        return part_named(self.visitor.fields) == "explore"

    def keys(self):
        self.visitor.press(*self.random.choices(["PageDown"] * 4 + ["PageUp"], k=5))

    def what_if(self):
        self.click_any(".length")
        self.page.keyboard.type(f"{self.random.randint(10, 30)}\n")

    def take_back(self):
        self.click_any(".what-if button")

    def switch(self):
        self.click_any("[data-do=predict], [data-do=key]")

    def probe(self):
        if self.page.locator("[data-do=leave]").locator("visible=true").count():
            self.click_any("[data-do=leave]")
        else:
            self.page.locator(".scrubber").press("End", timeout=2000)
            self.click_any(".choices button:not(.why)")

    def pick(self):
        vertices = self.page.locator("circle.pick")  # a handle may lie over one
        vertices.nth(self.random.randrange(vertices.count() or 1)).click(force=True, timeout=2000)

    def step_into(self):
        self.click_button("try-step-into")

    def add_leaf(self):
        edges = self.page.locator("[name=edges]")
        listed = edges.input_value(timeout=2000)
        edges.fill(f"{listed}A V{len(listed)} 3\n", timeout=2000)

    def undo(self):
        self.click_any("[data-do=undo]")

    def turn_page(self):
        self.visitor.press(*["PageDown"] * self.random.randint(1, 6))

    def next_page(self):
        self.click_any("[data-do=next-page]:enabled")

    def open_page(self):
        kind = self.random.choice(["scene", "drill", "goal", "code", "lesson"])
        page = self.random.choice([p for p in PAGES if p.figure and p.figure.kind == kind])
        self.click_any("[data-do=contents]")
        self.click_any(f'dialog a[data-go="page={page.id}"]')
        return {"page": page.id}

    def figure_control(self):
        self.click_any(".holder :is([data-do=another], [data-do=model], .stages button):enabled")

    def press(self):
        self.click_any(".choices button")

    def drag(self):
        handles = self.page.locator(".handle")
        if handles.count() and (box := handles.last.bounding_box(timeout=2000)):
            x, y, mouse = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, self.page.mouse
            mouse.move(x, y)
            mouse.down()
            mouse.move(x + self.random.randint(-90, 90), y + self.random.randint(-70, 70), steps=2)
            mouse.up()

    def reload(self):
        self.unchanged_by(self.page.reload)

    def restart(self):
        def stop_and_start():
            apps = [each.page.get_by_test_id("stApp") for each in (self.visitor, self.witness)]
            apps = [app for app in apps if app.count()]  # the course has no connection to lose
            self.server.stop()
            for app in apps:
                expect(app).not_to_have_attribute("data-test-connection-state", "CONNECTED")
            self.server.start()
            for app in apps:
                expect(app).to_have_attribute(
                    "data-test-connection-state", "CONNECTED", timeout=120_000
                )

        self.unchanged_by(stop_and_start)

    def leave_and_return(self):
        def there_and_back():
            part = part_named(self.visitor.fields)
            self.visitor.part("learn" if part == "teach" else "teach")
            self.visitor.part(part)

        self.unchanged_by(there_and_back)

    def unchanged_by(self, event):
        self.log.append(f"-- {event.__name__}")
        slow_down(self.page, 0)
        before, fields = self.page.evaluate(SCREEN), self.visitor.fields
        with self.telling_its_story():
            event()
            self.agree(self.visitor, before)
            assert self.visitor.fields == fields

    def check(self, wanted):
        """The screen is read as the moves have left it: asking the server could mend it."""
        self.page.keyboard.press("Escape")
        screen = self.at_rest()
        fields = self.visitor.fields
        part, tab = part_named(fields), fields.get("tab", "lesson")
        assert {name: (fields | {"part": part}).get(name) for name in wanted} == wanted
        assert screen["part"] == part
        assert screen["drawn"] == {"explore": [f"tab-{tab}"], "teach": ["teach"], "learn": []}[part]
        if screen["step"] and part == "explore":
            assert screen["step"] == [fields.get("step", "0")]
        if part == "learn" and "page" in fields:
            assert screen["page"] == [fields["page"]]
        link = self.copied_link(part, tab)
        assert dict(parse_qsl(urlsplit(link).query)) == fields
        if self.loads_links:
            self.witness.page.goto(link)
        else:
            self.witness.change_address(link)
        self.agree(self.witness, screen)

    def at_rest(self):
        quiet = "() => performance.now() > lastMessage + 700 + 2 * sessionStorage.delay"
        self.page.evaluate("lastMessage = performance.now()")
        for _ in range(2):
            self.visitor.wait_for_server()
            expect(self.page.locator(_STILL_LOADING)).to_have_count(0)
            self.page.wait_for_function(quiet)
        return self.page.evaluate(SCREEN)

    def copied_link(self, part, tab):
        if part != "explore":
            return self.page.evaluate("doatPlace.link()")
        self.page.evaluate("navigator.clipboard.writeText('')")
        self.page.locator("[data-do=link]" if tab == "lesson" else "[data-do=copy-place]").click()
        for _ in range(600):
            if link := self.page.evaluate("navigator.clipboard.readText()"):
                return link
            self.page.wait_for_timeout(50)
        raise AssertionError("Copy link has copied nothing.")

    def agree(self, visitor, screen):
        visitor.settle()
        for _ in range(40):  # a script may still be loading
            if (seen := visitor.page.evaluate(SCREEN)) == screen:
                return
            visitor.page.wait_for_timeout(250)
        raise AssertionError(f"{screen}\n{seen}")

    @contextmanager
    def telling_its_story(self):
        try:
            yield
        except Exception as error:
            state = self.page.evaluate("JSON.stringify(globalThis.doatPlace)")
            seen = self.page.evaluate(SCREEN)
            error.add_note("\n".join([*self.log[-14:], self.page.url, str(state), str(seen)]))
            raise


def main(seed, turns):
    with chromium() as browser, Server() as server:

        def arrive():
            context = browser.new_context(
                viewport={"width": 1366, "height": 768},
                permissions=["clipboard-read", "clipboard-write"],
                reduced_motion="reduce",
            )
            context.add_init_script(SLOW_SOCKET)
            visitor = Visitor(context.new_page())
            visitor.page.on("pageerror", lambda error: faults.append(str(error)))
            visitor.page.on(
                "console", lambda line: "Bidi" in line.text and faults.append(line.text)
            )
            visitor.page.goto(server.url)
            visitor.settle()
            return visitor

        faults = []
        expect.set_options(timeout=60_000)
        walk = Walk(seed, server, arrive(), arrive(), loads_links=True)
        upsets = [walk.restart, walk.reload, walk.reload, walk.leave_and_return, *[None] * 12]
        for turn in range(turns):
            walk.turn()
            if upset := walk.random.choice(upsets):
                upset()
            assert not faults, faults
            print(turn, end=" ", flush=True)
        print({entry: walk.log.count(entry) for entry in walk.log if "delay" not in entry})


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
