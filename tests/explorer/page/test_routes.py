"""What the server answers by itself. It runs under a base path."""

import json
import sys
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import urlopen

import psutil
import pytest
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from explorer.course.page.stock import figure_json
from explorer.course.reader.figures import Figure
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree.trace import trace_search
from explorer.page import internals
from explorer.page.address import read_address
from explorer.player.payload import lesson_json
from explorer.text import ENGLISH, shipped_catalogue
from tests.greedy import FIGURES
from tests.live import serving, streamlit_command
from tests.words.saying import like


@pytest.fixture(scope="module")
def server():
    command = [*streamlit_command()[:-1], "--server.baseUrlPath=/unit-3/doat"]
    with serving([*command, "--server.port"]) as (url, pid):
        yield f"{url}unit-3/doat/", psutil.Process(pid)


@pytest.fixture
def get(server):
    def answer(path):
        try:
            with urlopen(server[0] + path, timeout=120) as response:
                return response.status, response.read().decode(errors="replace")
        except HTTPError as refusal:
            return refusal.code, refusal.read().decode()

    return answer


def test_only_the_courses_addresses_get_the_course(get):
    for query in "page=", "page=nothing", "tour=3", "code=", "practice=stack", "build=x&embed=true":
        assert 'class="course"' in get(f"?{query}")[1]
    for query in "", "lang=zh", "practice=worksheets", "tour=3&sample=across-v1", "step=5":
        status, page = get(f"?{query}")
        assert status == 200 and 'class="course"' not in page


@pytest.mark.parametrize(
    ("query", "figure", "arguments"),
    [
        ("tour=3", Figure("scene", "roofs"), ()),
        ("tour=roofs", Figure("scene", "roofs"), ()),
        ("page=first-unicycle", Figure("lesson", "first-unicycle"), ()),
        ("page=x&practice=stack&level=2&seed=4", Figure("drill", "stack", level=2), (4,)),
        ("build=no-help&values=1-2-3-4-5", Figure("goal", "no-help"), (1, (1, 2, 3, 4, 5))),
    ],
)
def test_an_address_of_the_course_gets_its_figure(get, query, figure, arguments):
    assert get(f"figure?{query}") == (200, figure_json(figure, ENGLISH, *arguments))


def test_a_graphs_address_gets_its_lesson_or_its_trial(get):
    lesson = LessonChoice(into=(6, 5)).build(Source("first-tree").load())
    expected = json.loads(lesson_json(lesson, shipped_catalogue("zh")))
    assert (
        json.loads(get("figure?sample=first-tree&into=6-5&lang=zh")[1])["lesson"]["frames"]
        == expected["frames"]
    )
    [frame] = json.loads(get("figure?sample=first-tree&tab=try&pair=6-5&best=1")[1])["frames"]
    assert like("trial-result", edge="G–F").search("".join(frame["words"]))


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("practice=stack&level=9", "address-one-of"),
        ("build=fooled&values=1", "goal-bad-values"),
        ("page=nothing", "address-no-figure"),
        ("held=abc", "address-gone"),
        ("random=tree&n=1000000", "page-needs-small-graph"),
        ("sample=first-tree&tab=try&pair=99", "address-no-vertex"),
    ],
)
def test_a_wrong_address_is_refused_with_its_cause(get, query, cause):
    status, answer = get(f"figure?{query}")
    assert status == 422 and like(cause).search(json.loads(answer)["error"])


@pytest.mark.parametrize("name", FIGURES)
def test_a_greedy_address_gets_a_bounded_answer(get, name):
    status, answer = get(f"figure?{urlencode(FIGURES[name])}")
    assert status in (200, 422) and len(answer) < 8_000_000


@pytest.mark.skipif(sys.platform != "linux", reason="it counts open files")
def test_departed_visitors_do_not_use_up_the_open_files(server):
    url, process = server
    run = BackMsg()
    run.rerun_script.query_string = "practice=worksheets"
    before = process.num_fds()
    for _ in range(3 * internals.MOST_DEPARTED):
        with connect(f"ws{url[4:]}_stcore/stream", proxy=None, max_size=None) as socket:
            socket.send(run.SerializeToString())
            while not ForwardMsg.FromString(socket.recv()).HasField("script_finished"):
                pass
    assert process.num_fds() - before < 4 * internals.MOST_DEPARTED


def test_a_random_tree_is_dealt_with_a_long_search(get):
    dealt = read_address(json.loads(get("random-tree")[1])).source.load()
    assert max(len(row.rounds) for row in trace_search(dealt).rows) >= 3
