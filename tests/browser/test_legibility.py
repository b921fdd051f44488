"""The picture can be read from the back of a room, at every step and in every aside."""

from pathlib import Path

import pytest

INSPECT = Path(__file__).with_name("inspect.js").read_text(encoding="utf-8")
SMALL = [
    "sample=first-tree",
    "sample=first-unicycle",
    "sample=one-survivor",
    "random=tree&n=4&seed=1&shape=path",
    "random=tree&n=20&seed=3&shape=caterpillar",
    "random=unicycle&n=20&seed=5&shape=points",
]
LARGE = [
    "sample=european-capitals",
    "random=tree&n=60&seed=1&shape=spider",
    "random=tree&n=150&seed=2&shape=points&lengths=euclidean",
    "random=tree&n=25&seed=4&low=0&high=2",
    "random=unicycle&n=200&seed=1&shape=uniform",
    "random=unicycle&n=40&seed=2&shape=spider&cycle=5",
]


def inspect(visit, query, width, stride):
    visitor = visit(f"?{query}", width=width, reduced_motion="reduce")
    visitor.page.wait_for_timeout(400)  # for the sidebar to fold
    box = visitor.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    found = visitor.player.evaluate(INSPECT, stride)
    assert found["faults"] == []
    assert found["smallest"] >= 14
    return found


@pytest.mark.parametrize("width", [1366, 1024])
@pytest.mark.parametrize("query", SMALL)
def test_a_small_graph_fills_a_third_of_the_window(visit, query, width):
    assert inspect(visit, query, width, 1)["covered"] >= 1 / 3


@pytest.mark.parametrize("query", LARGE)
def test_a_larger_one_labels_what_is_named_and_nothing_overlaps(visit, query):
    assert inspect(visit, query, 1024, 3)["covered"] >= 1 / 3


def test_the_capitals_show_every_length_on_their_path(visit):
    visitor = visit("?sample=european-capitals&step=1")
    labels = visitor.page.locator(".drawing text").all_text_contents()
    path = "589 262 361 396 416 483 356 281 251 277 549 435 1053 503"
    assert set(path.split()) <= set(labels)


def test_a_close_up_follows_the_scan_along_a_long_path(visit):
    visitor = visit("?random=unicycle&n=200&step=60", reduced_motion="reduce")
    seen = []
    for step in "60", "250":
        visitor.page.get_by_role("slider", name="Step").fill(step)
        seen.append(
            set(visitor.page.locator(".drawing .labels").last.locator("text").all_text_contents())
        )
    early, late = ({text for text in texts if text.isalpha()} for texts in seen)
    assert min(len(early), len(late)) >= 8 and not early & late


@pytest.mark.parametrize("motion", ["reduce", "no-preference"])
def test_a_step_moves_unless_motion_is_reduced(visit, motion):
    visitor = visit("?sample=first-unicycle&step=13", reduced_motion=motion)
    moving = visitor.player.evaluate(
        "root => { root.player.run('next'); return root.getAnimations({subtree: true}).length; }"
    )
    assert bool(moving) == (motion != "reduce")
