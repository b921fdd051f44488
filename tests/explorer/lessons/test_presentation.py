"""Which tree is dealt, what a graph is called, and how long names are shortened."""

import pytest

from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree.dealing import deal_tree
from explorer.text import ENGLISH, shortened_apart
from solver.generators import Recipe


@pytest.mark.parametrize("first_seed", [1, 500, 98_765])
def test_a_dealt_tree_shows_three_rounds_among_its_key_steps(first_seed):
    frames = LessonChoice().build(Source(deal_tree(first_seed)).load()).frames
    assert any(f.is_key and (f.subject.kind, f.subject.turn) == ("verdict", 2) for f in frames)


@pytest.mark.parametrize("origin", [*SAMPLES, Recipe("unicycle", 9)], ids=str)
def test_without_its_cycle_a_graph_is_no_longer_called_after_it(origin):
    whole, tree = Source(origin).load(), Source(origin, ("spanning tree",)).load()
    if whole.takes_shortcuts:
        assert tree.title == whole.title
    else:
        assert tree.title.id == "instance-spanning-tree" and not tree.description


def test_a_visitors_own_title_outlasts_the_cycle():
    tree = Source(File("A B 1\nB C 2\nC A 3", "Harbour.txt"), ("spanning tree",)).load()
    assert ENGLISH.text(tree.title) == "Harbour"


@pytest.mark.parametrize(
    ("pattern", "parts"),
    [
        ("Central railway station, platform {}", ["1", "2", "11", "12"]),
        ("Regional distribution centre {} of the company", ["North", "Northeast", "South"]),
        ("warehouse_north_{}", ["0012", "0112", "1012"]),
        ("{} regional distribution centre", ["North", "South"]),
        ("北京市海淀区中关村科技园区第一工业园区{}号仓库", ["三", "五"]),
    ],
)
def test_long_names_keep_where_they_differ(pattern, parts):
    short = shortened_apart(list(map(pattern.format, parts)), 18)
    assert len(set(short)) == len(parts) and max(map(len, short)) <= 18
    assert all(part in name and "#" not in name for part, name in zip(parts, short, strict=True))


def test_names_may_differ_in_two_places_or_in_none():
    names = [
        f"Main university building {a}, second floor, room {b}" for a in "AB" for b in (17, 18)
    ]
    assert shortened_apart(names, 18)[-1] == "Main universi…B…18"
    assert len(set(shortened_apart(["x" * 30, "x" * 30, "x" * 31], 18))) == 3
