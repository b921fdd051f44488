import csv
import io
import re
from itertools import combinations

import pytest
from pypdf import PdfReader

from explorer.drawing.labels import Box
from explorer.exports.slides import figure
from explorer.exports.worksheets import worksheets
from explorer.practice.sheets import write_sheet
from explorer.text import ENGLISH
from tests.explorer.lessons.truth import Truth


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


def places(text):
    return ["ABCDEFG".index(name) for name in re.findall(r"\b[A-G]\b", text)]


@pytest.mark.parametrize("variant", range(1, 21))
def test_the_key_is_that_of_brute_force(variant):
    cycle, tree = write_sheet(5, variant)
    truth, (weights, survivors, moves, diameter) = (
        Truth(cycle.instance),
        (t.answer for t in cycle.tasks),
    )
    w, stack, expected = truth.w, [], []
    assert numbers(weights) == w
    assert places(survivors) == [
        v for v in truth.places if all(w[u] <= w[v] + truth.apart(u, v) for u in truth.places)
    ]
    for v in truth.places:  # by the rule as the sheet words it
        while stack and w[v] > w[stack[-1]] + truth.apart(v, stack[-1]):
            expected.append(f"pop {'ABCDEFG'[stack.pop()]}")
        is_covered = bool(stack) and w[stack[-1]] > w[v] + truth.apart(v, stack[-1])
        expected.append(f"{'discard' if is_covered else 'push'} {'ABCDEFG'[v]}")
        stack += [v] * (not is_covered)
    assert moves == ", ".join(expected) + "."
    (a, b), across = (
        places(diameter),
        max(truth.across(*pair) for pair in combinations(truth.places, 2)),
    )
    widest = max(map(truth.width, truth.places))
    assert numbers(diameter) == [w[a], truth.apart(a, b), w[b], across, widest, truth.diameter]
    verdict = "yes" if widest > across else "no"
    assert list(cycle.tasks[3].marked.values()) == [across, widest, verdict, truth.diameter]

    truth, (lengths, survivors, probe) = Truth(tree.instance), tree.tasks
    offered = re.findall(r"\b([B-Gb-g]) (\d+)", lengths.text)
    assert {truth.vertices.index(name): int(x) for name, x in offered} == {
        u: truth.edge(0, u) for u in truth.graph if u
    }
    row = {j: truth.length(0, j) for j in truth.row(0)}
    assert numbers(lengths.answer) == list(row.values())
    bottoms = [j for j in row if all(row[k] + truth.apart(j, k) > row[j] for k in row if k != j)]
    assert places(survivors.answer) == bottoms
    j = places(probe.text)[1]
    assert (
        numbers(probe.answer)[-1]
        == truth.delta(0, j)
        == truth.trip(0, j, *places(probe.answer)[2:])
    )
    to_the_end = max(truth.trip(0, j, a, 6) for a in range(6))
    on_the_left = max(truth.trip(0, j, *pair) for pair in combinations(range(j), 2))
    assert numbers(probe.answer)[:2] == [to_the_end, on_the_left]
    side = "right" if to_the_end > on_the_left else "left"
    assert list(probe.marked.values()) == [to_the_end, on_the_left, truth.delta(0, j), side]
    ruled_out = [k for k in bottoms if (k < j) == ("right" in probe.answer)]
    assert all(truth.delta(0, k) >= truth.delta(0, j) for k in ruled_out)


def test_the_sheets_are_numbered_grey_repeatable_and_keep_their_answers_in_the_key():
    shares = []
    made = worksheets(2, 9, shares.append)
    assert (made, shares) == (worksheets(2, 9), [0.5, 1])
    sheets, keys = (PdfReader(io.BytesIO(data)).pages for data in made[:2])
    pages = [*write_sheet(9, 1), *write_sheet(9, 2)]
    for k, (sheet, key, page) in enumerate(zip(sheets, keys, pages, strict=True)):
        blank, solved = ("".join(each.extract_text().split()) for each in (sheet, key))
        assert f"Variant{k // 2 + 1},seed9" in blank
        for task in page.tasks:
            text, answer = ("".join(words.split()) for words in (task.text, task.answer))
            assert text in blank and answer in solved and answer not in blank
        assert (sheet.mediabox.width, sheet.mediabox.height) == (595, 792)
        assert not re.search(rb"\b(rg|RG)\b", key.get_contents().get_data()), "only greys"


def test_the_key_as_a_table_has_a_row_for_each_variant_with_what_the_printed_key_says():
    made = worksheets(3, 7, with_key=False)
    rows = list(csv.DictReader(io.StringIO(made.key_table.decode("utf-8-sig"))))
    assert ([row["variant"] for row in rows], made.key) == (["1", "2", "3"], b"")
    for variant, row in enumerate(rows, 1):
        weights, poles, moves, diameter, lengths, kept, probe = (
            task.answer for page in write_sheet(7, variant) for task in page.tasks
        )
        assert [f"{row[c]}." for c in ("weights", "moves", "shortcuts")] == [
            weights,
            moves,
            lengths,
        ]
        assert places(row["surviving poles"]) == places(poles)
        assert places(row["surviving shortcuts"]) == places(kept)
        assert diameter.endswith(f" {row['diameter']}.") and probe.endswith(f" {row['side']}.")


@pytest.mark.parametrize("variant", range(1, 11))
def test_every_length_and_name_is_printed_in_the_first_figure_of_a_page(variant):
    for page in write_sheet(5, variant):
        task, graph = page.tasks[0], page.instance.graph
        view, box = page.figures.scene.views[0]._replace(share_alone=1), Box(0, 0, 515, task.height)
        printed = figure(page.figures, ENGLISH, view, task.figure[0], box, task.scale).inscriptions
        needed = [*graph, *(str(length) for *_, length in graph.edges(data="weight"))]
        assert sorted(words.text for words in printed) == sorted(needed)


def test_no_figure_on_the_sheet_holds_its_answer(monkeypatch):
    """Of what is put on paper: the key shows trips, roofs and valleys, and the sheet none."""
    drawn = []

    def spy(lesson, catalogue, view, step, *rest):
        parts = [lesson.scene.parts[number] for number in lesson.frames[step].shot.parts]
        marks = {item.mark for part in parts for item in [*part.outlines, *part.dots]}
        states, keys = lesson.states(step), lesson.scene.keys()
        kinds = {keys[mark][0] for mark in marks if states[mark] and isinstance(keys[mark], tuple)}
        drawn.append(bool(kinds & {"way", "route", "rim", "tip", "merged", "point"}))
        return figure(lesson, catalogue, view, step, *rest)

    monkeypatch.setattr("explorer.exports.worksheets.figure", spy)
    worksheets(1, 9)
    sheet, key = drawn[:2] + drawn[4:7], drawn[2:4] + drawn[7:]
    assert (sheet, key) == ([False] * 5, [True, True, False, True, True])
