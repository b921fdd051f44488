"""The code and the catalogue fit each other, and values go into entries unharmed."""

import ast
import pickle
import re
from collections import Counter
from pathlib import Path

import pytest
from fluent.syntax import ast as fluent
from fluent.syntax import parse

import explorer
from explorer.player.words import IN_MARKUP, IN_SCRIPTS
from explorer.text import ENGLISH, Catalogue, Run, Term, WordedError, listed, say, sentences

SOURCE = Path(explorer.__file__).parent
FILES = sorted(Path(ENGLISH.folder).glob("*.ftl"))
ENTRIES = {id: entry for path in FILES for id, entry in ENGLISH.entries(path.stem).items()}


def calls_of_say():
    for path in SOURCE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and re.search(r"\bsay$", ast.unparse(call.func)):
                yield f"{path.name}:{call.lineno}", call


CALLS = list(calls_of_say())
IN_PLAYER = [
    (found[1], line[found.end() :])
    for ending, pattern in {"js": IN_SCRIPTS, "html": IN_MARKUP}.items()
    for path in SOURCE.rglob(f"*.{ending}")
    for line in path.read_text(encoding="utf-8").splitlines()
    for found in pattern.finditer(line)
]


def test_each_call_names_an_entry_and_gives_all_its_values():
    for place, call in CALLS:
        assert isinstance(call.args[0], ast.Constant), f"{place}: write the id out"
        assert call.args[0].value in ENTRIES, place
        given = {keyword.arg for keyword in call.keywords}
        assert None not in given, f"{place}: name each value"
        assert ENTRIES[call.args[0].value].names <= given, place


def test_each_entry_is_used():
    used = {call.args[0].value for _, call in CALLS}
    assert set(ENTRIES) - used - {id for id, _ in IN_PLAYER} == set()


def test_the_player_names_entries_without_variants_and_gives_all_their_values():
    for id, line in IN_PLAYER:
        assert not ENTRIES[id].deciding, id
        assert all(re.search(rf"\b{name}\b", line) for name in ENTRIES[id].names), id


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_entry_stands_once_in_its_own_file_and_explains_its_values(path):
    messages = [m for m in parse(path.read_text("utf-8")).body if isinstance(m, fluent.Message)]
    assert max(Counter(message.id.name for message in messages).values()) == 1
    for message in messages:
        assert message.id.name.startswith(f"{path.stem}-")
        assert message.comment or not ENTRIES[message.id.name].names, message.id.name


@pytest.fixture
def own(tmp_path):
    (tmp_path / "own.ftl").write_text(
        """
own-roof = { $name } is under <roof>the roof of { $other }</roof>,
    so it is <b>out</b>.
own-side = { $rises ->
        [yes] Left of { $name }
       *[no] Right of { $name }
    }: { NUMBER($count) } { $count ->
        [one] pole
       *[other] poles
    }
own-wide = 甲
    乙
""",
        encoding="utf-8",
    )
    return Catalogue("en", str(tmp_path))


def test_terms_keep_their_marks_and_spans_take_the_words_of_the_entry(own):
    name, roof = Term("A", (1,)), Term("", (2,), "blue")
    assert own.runs(say("own-roof", name=name, other="B", roof=roof)) == [
        Run("A", name),
        Run(" is under "),
        Run("the roof of B", roof),
        Run(", so it is "),
        Run("out", Term("")),
        Run("."),
    ]


@pytest.mark.parametrize("name", ["<b>x</b>", "{ $count }", "\x00count\x00", "a\nb", 10**30 + 1])
def test_a_value_is_never_parsed_or_rounded(own, name):
    assert own.runs(say("own-side", rises=True, name=name, count=1)) == [
        Run(f"Left of {name}: 1 pole")
    ]


def test_values_choose_the_variant(own):
    assert own.say("own-side", rises=False, name="A", count=1200) == "Right of A: 1,200 poles"
    with pytest.raises(KeyError, match="rises"):
        own.say("own-side", name="A", count=1)


def test_a_line_break_is_a_space_only_where_the_script_has_spaces(own):
    assert own.say("own-wide") == "甲乙"
    assert own.lines(say("own-wide")) == "甲\n乙"


def test_lists_and_sentences_are_joined_by_the_catalogue():
    comma, last, space = map(ENGLISH.say, ["list-comma", "list-and", "list-space"])
    more = ENGLISH.say("list-more", count=3)
    assert ENGLISH.text(listed("A")) == "A"
    assert ENGLISH.text(listed("ABC", most=3)) == f"A{comma}B{last}C"
    assert ENGLISH.text(listed("ABCDE", most=3)) == f"A{comma}B{last}{more}"
    assert ENGLISH.text(sentences("A.", None, "", "B.")) == f"A.{space}B."


def test_an_error_keeps_its_message_on_the_way_from_a_worker():
    error = pickle.loads(pickle.dumps(WordedError(say("list-more", count=2))))
    assert error.text == say("list-more", count=2)
    assert str(error) == ENGLISH.say("list-more", count=2)
