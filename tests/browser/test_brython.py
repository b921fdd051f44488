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

from explorer.course.coding.browser.payload import packed_runtime
from explorer.course.coding.cases import stage_data
from tests.explorer.course.coding.judging import judged, messages
from tests.explorer.course.coding.library import NOT_JUDGED, PRELUDE, PROBES
from tests.explorer.course.coding.typos import NEWER as NEWER_SYNTAX
from tests.explorer.course.coding.typos import TYPOS

FIRST_WORD = """([runtime, job]) => new Promise((done, failed) => {
  const worker = new Worker(URL.createObjectURL(new Blob([runtime])));
  worker.onerror = ({ message }) => failed(message);
  worker.onmessage = ({ data }) => JSON.parse(data).begins || done(JSON.parse(data));
  worker.postMessage(job);
})"""

EACH_VERDICT = """async ([runtime, stage, sources]) => {
  const worker = new Worker(URL.createObjectURL(new Blob([runtime])));
  const verdicts = [];
  for (const source of sources) {
    worker.postMessage(JSON.stringify({ source, stage }));
    verdicts.push(await new Promise((done, failed) => {
      let verdict;
      worker.onmessage = ({ data }) => {
        const { result, crash, done: isDone } = JSON.parse(data);
        verdict = result ?? verdict;
        if (crash) failed(`${source}: ${crash}`);
        if (isDone) done(verdict);
      };
    }));
  }
  return verdicts;
}"""


def verdicts_on(browser, sources):
    given = [gzip.decompress(packed_runtime()).decode(), stage_data("survivors"), sources]
    with browser.new_page() as page:
        return page.evaluate(EACH_VERDICT, given)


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


def test_each_typo_has_the_same_verdict_line_and_kind_of_error(browser):
    def told(result):
        fault = messages(result).get("judge-at", {}).get("fault", "")
        return result["status"], list(result["place"] or []), str(fault).partition(":")[0]

    with warnings.catch_warnings(action="ignore"):
        truth = [told(judged(source, "survivors")[0]) for source in TYPOS]
    compared = zip(TYPOS, map(told, verdicts_on(browser, TYPOS)), truth, strict=True)
    assert [(source, got, right) for source, got, right in compared if got != right] == []


def test_syntax_that_few_pythons_know_is_not_judged(browser):
    minors = {source: minor for (_, minor), listed in NEWER_SYNTAX.items() for source in listed}
    for (source, minor), result in zip(
        minors.items(), verdicts_on(browser, [*minors]), strict=True
    ):
        if minor > 13:
            assert messages(result)["judge-newer-syntax"] == {"version": f"3.{minor}"}, source
        else:
            assert result["summary"]["id"] == "judge-missing", source


def test_logging_and_the_other_usual_modules_work(browser):
    source = """import abc, argparse, contextlib, csv, datetime, decimal, io, json, logging
import os, pathlib, pprint, re, statistics, string, threading, time, traceback, unicodedata
logging.basicConfig(level=logging.DEBUG, format="%(asctime)s %(levelname)s %(message)s")
logging.getLogger(__name__).debug("top %d", int("ff", 16))
threading.stack_size(1 << 26)
try: import numpy
except ImportError: print("without")
raise SystemExit"""
    assert verdicts_on(browser, [source])[0]["printed"].endswith(" DEBUG top 255\nwithout\n")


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
