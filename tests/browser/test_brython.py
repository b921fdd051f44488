"""Brython, as the page runs it, gives what CPython gives for the usual containers and modules."""

import bisect
import collections
import functools
import gzip
import heapq
import itertools
import json
import math
import operator
import re
import warnings
from collections import Counter, OrderedDict, defaultdict, deque

import pytest

from explorer.coding.cases import stage_data
from explorer.player.coding_payload import packed_runtime
from tests.explorer.coding.judging import messages
from tests.explorer.coding.library import NOT_JUDGED, PRELUDE, PROBES

FIRST_WORD = """([runtime, job]) => new Promise((done, failed) => {
  const worker = new Worker(URL.createObjectURL(new Blob([runtime])));
  worker.onerror = ({ message }) => failed(message);
  worker.onmessage = ({ data }) => JSON.parse(data).begins || done(JSON.parse(data));
  worker.postMessage(job);
})"""


def in_the_worker(browser, source):
    job = json.dumps({"source": source, "stage": stage_data("survivors")})
    with browser.new_page() as page:
        return page.evaluate(FIRST_WORD, [gzip.decompress(packed_runtime()).decode(), job])


def test_each_probe_has_the_same_outcome(browser):
    lines = "".join(f"outcome(lambda: ({probe})),\n" for probe in PROBES)
    source, truth = f"{PRELUDE}outcomes = [\n{lines}]\n", {"__name__": "__main__"}
    with warnings.catch_warnings(action="ignore"):  # some probes are meant to fail
        exec(source.replace("sys.setrecursionlimit(5000)", "None"), truth)
    telling = "import _json, browser\nbrowser.self.tell(_json.dumps({'outcomes': outcomes}))"
    found = in_the_worker(browser, source + telling)["outcomes"]
    compared = zip(PROBES, found, truth["outcomes"], strict=True)
    assert [(probe, got, right) for probe, got, right in compared if got != right] == []


@pytest.mark.parametrize("probe", NOT_JUDGED)
def test_what_is_not_mended_is_not_judged(browser, probe):
    result = in_the_worker(browser, f"def survivors(w, x): return {probe}")["result"]
    assert result["status"] == "unknown" and "judge-engine" in messages(result)


# Without these, which Python 3.12 and later have added, the probes run on each Python of ours.
NEWER = """batched sumprod fma from_number is_none is_not_none Placeholder heapify_max heappush_max
    heappop_max heapreplace_max heappushpop_max"""


def test_the_probes_use_each_public_name():
    containers = list, tuple, range, dict, set, frozenset, deque, defaultdict, OrderedDict, Counter
    names = {name for kind in (*containers, int, float) for name in dir(kind)}
    for module in bisect, collections, functools, heapq, itertools, math, operator:
        names |= set(getattr(module, "__all__", dir(module)))
    used = set(re.findall(r"\w+", " ".join([PRELUDE, *PROBES, NEWER])))
    assert {name for name in names - used if name[0] != "_" and not name.isupper()} == set()
