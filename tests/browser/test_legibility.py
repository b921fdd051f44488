"""The picture can be read from the back of a room, at every step and in every aside."""

from pathlib import Path

import pytest

from solver.generators import Recipe
from tests.words.saying import said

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


@pytest.mark.parametrize(
    ("queries", "width", "stride"),
    [(SMALL, 1366, 1), (SMALL, 1024, 1), (LARGE, 1024, 3)],
    ids=["small at 1366", "small at 1024", "large at 1024"],
)
def test_it_fills_a_third_of_the_window_labels_what_is_named_and_nothing_overlaps(
    visit, queries, width, stride
):
    visitor = visit("?sample=across-v1", width=width)
    for query in queries:
        visitor.follow(f"?{query}")
        box = visitor.player.bounding_box()
        assert box["y"] + box["height"] <= 768, query
        found = visitor.player.evaluate(INSPECT, stride)
        assert found["faults"] == [], query
        assert found["smallest"] >= 14, query
        assert found["covered"] >= 1 / 3, query


def test_the_capitals_show_every_length_on_their_path(visit):
    visitor = visit("?sample=european-capitals&step=1")
    labels = visitor.page.locator(".drawing text").all_text_contents()
    path = "589 262 361 396 416 483 356 281 251 277 549 435 1053 503"
    assert set(path.split()) <= set(labels)


def test_a_close_up_follows_the_scan_along_a_long_path(play):
    visitor = play(Recipe("unicycle", n=200))
    seen = []
    for step in "60", "250":
        visitor.page.get_by_role("slider", name=said("player-step")).fill(step)
        seen.append(
            set(visitor.page.locator(".drawing .labels").last.locator("text").all_text_contents())
        )
    early, late = ({text for text in texts if text.isalpha()} for texts in seen)
    assert min(len(early), len(late)) >= 8 and not early & late


@pytest.mark.parametrize("motion", ["reduce", "no-preference"])
def test_a_step_moves_unless_motion_is_reduced(play, motion):
    visitor = play("first-unicycle", "step=13", reduced_motion=motion)
    moving = visitor.player.evaluate(
        """root => {
            root.querySelector("[data-do=next]").click();
            return root.getAnimations({subtree: true}).length;
        }"""
    )
    assert bool(moving) == (motion != "reduce")
