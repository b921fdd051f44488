import base64
import zlib
from random import Random
from urllib.parse import parse_qsl

import pytest

from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.page.address import MAX_UNPACKED_BYTES, fields_of, link_to, read_address
from explorer.page.place import Explore, Place
from explorer.player.payload import lesson_json
from explorer.text import ENGLISH, say
from solver import InputError
from solver.formats import write_graph
from solver.generators import Recipe
from tests.words.saying import like

PASTED = Source(File("Å,</b>,3\n</b>,007,0.1\n</b>,7,4\n7,NA,2"), lengths=File("Å,NA,1\n7,007,2"))
# Links as the first release writes them. They must open for good: add to these, never change them.
RELEASED = {
    "sample=first-tree&step=23": say(
        "instance-gain", before="47", after="30", edge="D – F", length="1"
    ),
    "sample=first-tree&into=3-5&lengths=2": say(
        "instance-diameter", length="31", first="H", second="B"
    ),
    "random=tree&n=30&seed=1&shape=uniform&rows=2-3": (
        say("instance-gain", before="64", after="46", edge="AB – W", length="1")
    ),
    "random=tree&n=20&seed=9&shape=points&lengths=euclidean": (
        say("instance-gain", before="80.2767", after="52.4454", edge="G – P", length="20.0364")
    ),
    "random=unicycle&n=25&seed=3&shape=caterpillar&cycle=8&low=2&high=50": (
        say("instance-diameter", length="201", first="O", second="T")
    ),
    (
        "g=1.eNp9kEEKwjAQRfceY9ZBWxUEEcELeIESJDZjGqyNpFNclCw9mRdzojXWjZswf_LmZUgP2nosCTWsT6puUcCl"
        "q8kar67VpzWBIfagnaLDyfmLIljnAtrKeSo7OtTYGKrayJxtwzYgdawRBFyV9dwvCnjcOe53IHIpClhxyDI-51KG"
        "wI80TmMEe7BxnukghnozO26_KU6lMCpZHSSLUJtB1LrOl_iWCd7IG6SPTsANrak4L6IhocNlgl87Jjab5n_pMbv8"
        "IVdjLP5C4uZBhskTAbR48w"
    ): say("instance-gain", before="9", after="4.1", edge="Å – NA", length="1"),
}


def read(query):
    return read_address(dict(parse_qsl(query)))


def lesson_of(source):
    return lesson_json(LessonChoice().build(source.load()), ENGLISH)


@pytest.mark.parametrize("query", RELEASED)
def test_released_links_give_the_same_instance(query):
    address = read(query)
    assert address.choice.build(address.source.load()).answer == RELEASED[query]


@pytest.mark.parametrize(
    "source",
    [
        Source("long-search", lengths=2.5),
        Source("first-unicycle", repairs=("spanning tree",)),
        Source(Recipe("unicycle", 14, 5, "spider", cycle=6, low=0, high=40)),
        Source(Recipe(n=12, lengths="euclidean")),
        Source(Recipe(n=12), lengths=0),
        PASTED,
    ],
)
def test_an_address_brings_back_the_identical_lesson(source):
    choice = LessonChoice(rows=(4, 0), into=(0, 3))
    fields = fields_of(Place(Explore(link_to(source, source.load(), "key"), choice)))
    address = read_address(fields | {"step": "9"})
    assert (address.choice, address.step) == (choice, 9)
    assert lesson_of(address.source) == lesson_of(source)


@pytest.mark.parametrize("stem", SAMPLES)
def test_a_saved_sample_gives_the_identical_lesson(stem):
    assert lesson_of(Source.saved(write_graph(Source(stem).load().whole()))) == lesson_of(
        Source(stem)
    )


def test_a_damaged_link_is_refused_or_still_whole():
    link, random = dict(link_to(PASTED, PASTED.load(), "key").fields)["g"], Random(1)
    whole, refused = read_address({"g": link}).source, 0
    for cut in range(len(link)):
        for damaged in link[:cut], link[:cut] + random.choice("aZ9-_%é. ") + link[cut + 1 :]:
            try:
                assert read_address({"g": damaged}).source == whole
            except InputError:
                refused += 1
    assert refused > 1.9 * len(link)


BOMB = base64.urlsafe_b64encode(zlib.compress(b" " * (MAX_UNPACKED_BYTES + 1))).decode()


@pytest.mark.parametrize(
    ("query", "message"),
    [
        pytest.param(f"g=1.{BOMB}", like("instance-link-too-large"), id="unpacks too far"),
        pytest.param("g=1." + "A" * 10**6, like("instance-link-too-large"), id="too long"),
        ("g=2.AAAA", like("instance-link-version", given="2")),
        ("sample=../app", like("sample-unknown", given="'../app'")),
        ("random=forest", "Unknown kind 'forest'"),
        ("random=tree&n=ten", like("address-number", name="n", given="'ten'")),
        ("random=tree&n=99999999", "n from 1 to 1,000,000"),
        ("random=tree&low=5&high=2", "not 5 to 2"),
        ("sample=first-tree&step=-1", like("address-number", name="step")),
        ("sample=first-tree&into=3", like("address-two-numbers", name="into")),
        ("sample=first-tree&pair=1-1", like("address-pair")),
        ("sample=first-tree&survey=5-9", like("address-survey")),
        ("sample=first-tree&survey=5-9-3", like("address-survey")),
        ("sample=first-tree&gallery=tree-path", like("address-gallery")),
        (
            "sample=first-tree&gallery=tree-path-random-301-1-1-9-0",
            like("gallery-too-large", most=300),
        ),
        ("sample=first-tree&find=inside", like("gallery-unknown-finding")),
        ("sample=first-tree&dozen=1000000000000000000", like("gallery-no-seeds")),
        ("where=cycle>3", like("question-unknown", kind="tree")),
        ("sample=first-tree&where=n>3+or+n<2", like("question-unexpected", place=5)),
        ("sample=first-tree&plot=n-n-cubic", like("address-one-of", name="plot")),
        ("sample=first-tree&lengths=-2", "negative"),
    ],
)
def test_a_wrong_address_names_its_fault(query, message):
    with pytest.raises(InputError, match=message):
        read(query).source.load()
