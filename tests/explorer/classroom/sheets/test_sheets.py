import csv
import io
import re
from itertools import combinations

import pytest
from pypdf import PdfReader

from explorer.classroom.sheets.tasks import write_sheet
from explorer.classroom.sheets.worksheets import lay_out, worksheets
from explorer.exports.fonts import USUAL_FONT
from explorer.exports.paper import RIGHT
from explorer.exports.rendering import open_canvas
from explorer.exports.slides import figure
from explorer.text import ENGLISH, WordedError, say
from tests.explorer.course.drills.rewording import reworded
from tests.explorer.lessons.truth import Truth
from tests.words.saying import said


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


NAMES = "ABCDEFG"
place = NAMES.index


def by_name(series):
    """From items such as "A 5"."""
    return {name: int(value) for name, value in map(str.split, series.items)}


def one_lap(truth):
    """By the rule as the sheet words it."""
    w, stack, moves = truth.w, [], []
    for v in truth.places:
        while stack and w[v] > w[stack[-1]] + truth.apart(v, stack[-1]):
            moves.append(say("worksheet-pop", name=NAMES[stack.pop()]))
        if stack and w[stack[-1]] > w[v] + truth.apart(v, stack[-1]):
            moves.append(say("worksheet-discard", name=NAMES[v]))
        else:
            moves.append(say("worksheet-push", name=NAMES[v]))
            stack.append(v)
    return moves


@pytest.mark.parametrize("variant", range(1, 21))
def test_the_key_is_that_of_brute_force(variant):
    cycle, tree = write_sheet(5, variant)
    truth = Truth(cycle.instance)
    weights, survivors, moves, diameter = (task.answer for task in cycle.tasks)
    w = truth.w
    assert by_name(weights["weights"]) == dict(zip(NAMES, w, strict=True))
    assert list(map(place, survivors["survivors"].items)) == [
        v for v in truth.places if all(w[u] <= w[v] + truth.apart(u, v) for u in truth.places)
    ]
    assert list(moves["moves"].items) == one_lap(truth)
    a, b = place(diameter["start"]), place(diameter["end"])
    across = max(truth.across(*pair) for pair in combinations(truth.places, 2))
    widest = max(map(truth.width, truth.places))
    assert numbers(diameter["sum"]) == [w[a], truth.apart(a, b), w[b], across]
    assert (int(diameter["inside"]), int(diameter["diameter"])) == (widest, truth.diameter)
    verdict = say("worksheet-is-longer", longer=widest > across)
    assert list(cycle.tasks[3].marked.values()) == [across, widest, verdict, truth.diameter]

    truth, (lengths, survivors, probe) = Truth(tree.instance), tree.tasks
    offered = {truth.vertices[u]: truth.edge(0, u) for u in truth.graph if u}
    assert by_name(lengths.text["edges"]) == offered
    row = {j: truth.length(0, j) for j in truth.row(0)}
    assert by_name(lengths.answer["shortcuts"]) == {NAMES[j]: row[j] for j in row}
    bottoms = [j for j in row if all(row[k] + truth.apart(j, k) > row[j] for k in row if k != j)]
    assert list(map(place, survivors.answer["survivors"].items)) == bottoms
    j, key = place(probe.text["probed"]), probe.answer
    assert (probe.text["shortcut"], key["probed"]) == (f"A–{NAMES[j]}", NAMES[j])
    assert probe.text["last"] == key["last"] == "G"
    named_trip = truth.trip(0, j, place(key["start"]), place(key["end"]))
    assert numbers(key["sum"])[-1] == truth.delta(0, j) == named_trip
    to_the_end = max(truth.trip(0, j, a, 6) for a in range(6))
    on_the_left = max(truth.trip(0, j, *pair) for pair in combinations(range(j), 2))
    assert (int(key["to_last"]), int(key["on_the_left"])) == (to_the_end, on_the_left)
    assert to_the_end != on_the_left, "the question has one answer"
    assert key["side"] == ("right" if to_the_end > on_the_left else "left")
    side = say("worksheet-side", side=key["side"])
    assert list(probe.marked.values()) == [to_the_end, on_the_left, truth.delta(0, j), side]
    ruled_out = [k for k in bottoms if (k < j) == (key["side"] == "right")]
    assert all(truth.delta(0, k) >= truth.delta(0, j) for k in ruled_out)


def squeezed(text):
    return "".join(text.split())


def test_the_sheets_are_numbered_grey_repeatable_and_keep_their_answers_in_the_key():
    shares = []
    made = worksheets(2, 9, shares.append)
    assert (made, shares) == (worksheets(2, 9), [0.5, 1])
    sheets, keys = (PdfReader(io.BytesIO(data)).pages for data in made[:2])
    pages = [*write_sheet(9, 1), *write_sheet(9, 2)]
    for k, (sheet, key, page) in enumerate(zip(sheets, keys, pages, strict=True)):
        blank, solved = (squeezed(each.extract_text()) for each in (sheet, key))
        assert squeezed(said("worksheet-heading", variant=k // 2 + 1, seed=9)) in blank
        for task in page.tasks:
            text, answer = (squeezed(ENGLISH.text(each)) for each in (task.text, task.answer))
            assert text in blank and answer in solved and answer not in blank
        assert (sheet.mediabox.width, sheet.mediabox.height) == (595, 792)
        assert not re.search(rb"\b(rg|RG)\b", key.get_contents().get_data()), "only greys"


def test_the_key_as_a_table_has_a_row_for_each_variant_with_what_the_printed_key_says():
    made = worksheets(3, 7, with_key=False)
    header, *rows = csv.reader(io.StringIO(made.key_table.decode("utf-8-sig")))
    assert ",".join(header) == (
        "variant,weights,surviving poles,moves,longest between trees,longest within a tree,"
        "is that longer,diameter,shortcuts,surviving shortcuts,longest to the end,"
        "longest on the left,longest with the shortcut,side"
    )
    assert (len(rows), made.key) == (3, b"")
    for variant, cells in enumerate(rows, 1):
        row = dict(zip(header, cells, strict=True))
        weights, poles, moves, diameter, lengths, kept, probe = (
            task.answer for page in write_sheet(7, variant) for task in page.tasks
        )
        printed = {
            "variant": str(variant),
            "weights": ", ".join(weights["weights"].items),
            "surviving poles": ", ".join(poles["survivors"].items),
            "moves": ENGLISH.text(moves["moves"]),
            "diameter": diameter["diameter"],
            "shortcuts": ", ".join(lengths["shortcuts"].items),
            "surviving shortcuts": ", ".join(kept["survivors"].items),
            "side": said("worksheet-side", side=probe["side"]),
        }
        assert printed.items() <= row.items()


def test_wording_that_cannot_fit_its_page_is_refused(tmp_path):
    wordy = reworded(tmp_path, {"worksheet-poles-ask": "word " * 600})
    with pytest.raises(WordedError) as refusal:
        worksheets(1, 1, catalogue=wordy)
    assert refusal.value.text == say("worksheet-too-long", title=say("worksheet-cycle-title"))


def test_chinese_wraps_within_the_margins_and_is_refused_without_a_font(tmp_path, monkeypatch):
    words = "画出每根杆和它的屋顶，找出幸存者。" * 9
    chinese = reworded(tmp_path, {"worksheet-poles-ask": words})
    page, _ = write_sheet(1, 1)
    text, *_ = lay_out(
        page, "", chinese, lambda piece, bold: len(piece) / (1 + piece.isascii()), is_key=False
    )
    lines = [line for line in text.inscriptions if line.text in words and line.text]
    assert "".join(line.text for line in lines) == words
    assert all(line.x + line.size * len(line.text) <= RIGHT + line.size for line in lines)

    monkeypatch.setattr("explorer.exports.fonts._installed_families", list)
    with pytest.raises(WordedError) as refusal:
        worksheets(1, 1, catalogue=chinese)
    assert refusal.value.text == say("worksheet-no-font")


@pytest.mark.parametrize("variant", range(1, 11))
def test_every_length_and_name_is_printed_in_the_first_figure_of_a_page(variant):
    for page in write_sheet(5, variant):
        graph = page.instance.graph
        with open_canvas([USUAL_FONT], "placed") as canvas:
            _, first_figure, *_ = lay_out(page, "", ENGLISH, canvas.em_width, is_key=False)
        printed = first_figure.inscriptions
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

    monkeypatch.setattr("explorer.classroom.sheets.worksheets.figure", spy)
    worksheets(1, 9)
    sheet, key = drawn[:2] + drawn[4:7], drawn[2:4] + drawn[7:]
    assert (sheet, key) == ([False] * 5, [True, True, False, True, True])
