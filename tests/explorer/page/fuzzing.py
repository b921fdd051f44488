"""Seeded damage to addresses, links and pasted text, for a worker process to run under caps."""

import base64
import contextlib
import random
import re
import resource
import signal
import zlib

from explorer.instances.source import File, Source
from explorer.page.address import part_named, read_place
from explorer.page.figures import figure_at
from explorer.page.place import Explore
from explorer.page.work.cache import open_small
from explorer.page.work.jobs import build_lesson
from explorer.text import ENGLISH
from solver import InputError
from solver.formats import FORMATS, ReadOptions
from tests.solver.formats.notations import UNWEIGHTED, WEIGHTED
from tests.solver.formats.samples import GRAPHS
from tests.solver.formats.test_damage import damaged
from tests.solver.formats.test_notations import random_tree

MOST_SECONDS_EACH, MOST_BYTES, LONGEST = 10, 2 << 30, 64_000
ADDRESSES = [
    {"sample": "across-v1", "step": "3", "predict": "1", "key": "1"},
    {
        "random": "tree",
        "n": "6",
        "seed": "2",
        "shape": "path",
        "low": "0",
        "high": "5",
        "rows": "1-2",
    },
    {"random": "tree", "n": "5", "lengths": "2.5", "into": "0-3", "back": "4"},
    {"random": "unicycle", "n": "6", "cycle": "4", "shape": "points"},
    {
        "sample": "across-v1",
        "tab": "instances",
        "gallery": "tree-path-random-6-1-1-9-0",
        "survey": "5-3-9",
        "where": "pops >= 1 and best < diameter",
        "plot": "probes-n-log-xy",
    },
    {"sample": "across-v1", "tab": "try", "pair": "0-1", "best": "1"},
    {"tour": "3"},
    {"practice": "stack", "level": "2", "seed": "5"},
    {"build": "one-survivor", "values": "1-2-3-4-5"},
]
VALUES = ["", "0", "1", "-1", "7", "2-2", "1-1-1", "9" * 19, "1e999", "inf", "nan", "٣", "\ud800"]
VALUES += ["euclidean", "great-circle", "constant", "try", "../x", "1" * 30_000 + "x", "ınf"]


def pumped(data, rng):
    """One short stretch over and over, which is what makes a pattern or a loop quadratic."""
    parts = re.findall(rb"\w+|\W", data)
    start = rng.randrange(len(parts))
    unit = b"".join(parts[start : start + rng.choice([1, 1, 2, 3, 6, 12])])
    ending = b"".join(parts[start:]) if rng.random() < 0.7 else b""
    return b"".join(parts[:start]) + unit * (LONGEST // len(unit)) + ending


def some_text(rng):
    if rng.random() < 0.3:
        return rng.choice(list(GRAPHS.values())).encode()
    starts, write = rng.choice([*WEIGHTED.values(), *UNWEIGHTED.values()])
    return write(random_tree(rng, rng.choice(starts), 9)).encode()


def link(data):
    return "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")


def some_input(kind, rng):
    if kind == "address":
        fields = rng.choice(ADDRESSES)
        name = rng.choice(list(rng.choice([fields, fields, rng.choice(ADDRESSES)])))
        return fields | {name: rng.choice(VALUES)}
    if kind == "link":
        saved = GRAPHS["saved"].encode()
        if rng.random() < 0.2:
            return {"g": damaged(link(saved).encode(), rng).decode("latin-1")}
        return {"g": link((pumped if rng.random() < 0.1 else damaged)(saved, rng))}
    options = ReadOptions(format=rng.choice(list(FORMATS)) if rng.random() < 0.2 else None)
    return File((pumped if kind == "long paste" else damaged)(some_text(rng), rng), "", options)


def open_as_the_server_does(given):
    source, choice = Source(given), None
    if isinstance(given, dict):
        if part_named(given) == "learn":
            figure_at(given, wait=None)
            return
        address = read_place(given).part
        if not isinstance(address, Explore):
            return
        source, choice = address.source, address.choice
    if (
        source
        and (opened := open_small("", source, ENGLISH))
        and choice
        and (choice.rows or choice.into)
    ):
        build_lesson("", opened.instance, choice, ENGLISH)


def fuzz(kind, rounds, seed=0, progress=None):
    """How many inputs were opened and refused. Anything else is raised, with its input."""

    def too_slow(*_):
        raise TimeoutError

    with contextlib.suppress(ValueError):  # macOS takes no such limit
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    signal.signal(signal.SIGPROF, too_slow)
    rng, refused = random.Random(f"{kind} {seed}"), 0
    for _ in range(rounds):
        given = some_input(kind, rng)
        signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS_EACH)
        try:
            open_as_the_server_does(given)
        except InputError as error:
            refused += 1
            assert len(str(error)) < 2500, str(error)[:300]
        except Exception as error:
            raise AssertionError(f"{error!r} on {getattr(given, 'data', given)!r:.240}") from error
    signal.setitimer(signal.ITIMER_PROF, 0)
    return rounds - refused, refused
