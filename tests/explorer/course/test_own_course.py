"""A teacher's folder: what it can change, and what its mistakes are told as."""

import re
from html.parser import HTMLParser

import pytest

from explorer.cli import main
from explorer.course.page.markup import course_markup
from explorer.course.reader.formulas import as_mathml
from explorer.course.reader.loading import own_course
from explorer.course.reader.ways import duration, minutes, walks
from explorer.course.reader.words import edition
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.text import ENGLISH, WordedError, say
from tests.words.saying import messages_in

SETTINGS = 'format = 1\ntitle = "Mine"\nlanguage = "en"\nchapters = [\n  "one.md",\n]\n'
CHAPTER = "# One\n\n## First {#first}\nfigure: scene 3\n\nText.\n\n## Second\n\n"  # 9 lines


@pytest.fixture
def folder(tmp_path):
    def write(more="", **files):
        usual = {"course.toml": SETTINGS, "one.md": CHAPTER + more, "glossary.md": "# Words\n"}
        for name, content in (usual | {k.replace("_", "."): v for k, v in files.items()}).items():
            path = tmp_path / "mine" / name
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "mine"

    return write


def told(texts):
    places = [m for text in texts for m in messages_in(text) if m.id == "adapt-at"]
    return [(m["file"], m["line"], messages_in(m["what"])[0].id) for m in places]


def mistakes(path):
    with pytest.raises(WordedError) as error:
        own_course(path)
    assert str(error.value)
    return told([error.value.text])


def test_the_copy_is_our_course_and_takes_each_kind_of_edit(tmp_path, capsys):
    path = tmp_path / "copy"
    assert main(["course", "-o", str(path)]) == main(["course", "-o", str(path)]) == 0
    copy = own_course(path)
    assert (copy.notices, copy.catalogue) == ([], ENGLISH)
    assert own_course(path) is copy

    (path / "graphs").mkdir()
    (path / "graphs" / "my town.txt").write_text("a b 3\nb c 4\nc a 5\nc d 2\n")
    (path / "town.md").write_text("# Town\n## Our town\nfigure: lesson graphs\\my town.txt step 2")
    settings = (path / "course.toml").read_text("utf-8")
    settings = re.sub("title = .*", 'title = "Roads"', settings).replace("[", '["town.md",', 1)
    (path / "course.toml").write_text(settings, "utf-8")
    words = (path / "words.ftl").read_text("utf-8")
    words = re.sub(r"course-level = .*", "course-level = { $level }. Stufe", words)
    (path / "words.ftl").write_text(words, "utf-8")

    edited = own_course(path)
    assert (edited.title, edited.notices) == ("Roads", [])
    assert [page.id for page in edited.pages] == ["our-town", *(page.id for page in copy.pages)]
    assert edited.figures[0].source.load().solve().length == 7
    assert edited.catalogue.say("course-level", level=2) == "2. Stufe"
    assert main(["course", "-o", str(path)]) == 2
    assert (path / "words.ftl").read_text("utf-8") == words


@pytest.mark.parametrize(
    ("more", "line", "id"),
    [
        ("figure: movie 3", 10, "adapt-unknown-figure"),
        ("figure: scene 15", 10, "adapt-one-of"),
        ("figure: scene 3 backstage", 10, "adapt-one-of"),
        ("figure: drill weigh level 9", 10, "adapt-one-of"),
        ("figure: lesson gone.csv", 10, "adapt-no-file"),
        ("figure: lesson ../secret.txt", 10, "adapt-outside"),
        ("figure: lesson ..\\secret.txt", 10, "adapt-outside"),
        ("figure: lesson C:\\secret.txt", 10, "adapt-outside"),
        ("![a](/secret.txt)", 10, "adapt-outside"),
        ("![a](https://example.org/a.png)", 10, "adapt-outside"),
        ("![a](one.md)", 10, "adapt-no-picture"),
        ("Text.\nfigure: scene 3", 11, "adapt-misplaced-setting"),
        ("One,\ntwo, and\n[three](#dropped).", 12, "adapt-no-page"),
        ("> A [word](glossary:none).", 10, "adapt-no-word"),
        ("[a](?practice=juggling)", 10, "adapt-one-of"),
        ("[a](javascript:alert(1))", 10, "adapt-unknown-link"),
        ("> Claim.\n> paper: Lemma 12", 11, "adapt-one-of"),
        ("$x^$", 10, "adapt-broken-formula"),
        ("$\\nonsense$", 10, "adapt-unknown-command"),
        ("## Again {#first}", 10, "adapt-id-twice"),
        ('## Odd {#a"b}', 10, "adapt-bad-heading"),
        ("# Two", 10, "adapt-misplaced-heading"),
        ("way: long", 10, "adapt-one-of"),
        ("way: short of first", 10, "adapt-one-of"),
        ("way: side of frist", 10, "adapt-no-home"),
        ("way: side of second", 10, "adapt-no-home"),
        ("Text.\nway: side", 11, "adapt-misplaced-setting"),
        ("formerly: first", 8, "adapt-id-twice"),
        ("formerly: Old", 10, "adapt-bad-former-id"),
        ("view: start", 10, "adapt-misplaced-setting"),
        ("> A.\n> ---\n> view: start\n> B.", 12, "adapt-view-without-figure"),
        ("figure: scene 3\n> A.\n> ---\n> view: backstage\n> B.", 13, "adapt-one-of"),
        ("figure: scene 3\n> A.\n> ---\n> B.\n> view: start\n> C.", 13, "adapt-before-first-view"),
        ("figure: scene 3\n> A.\n> ---\n> view: start", 13, "adapt-empty-step"),
    ],
)
def test_a_mistake_in_a_chapter_is_told_with_its_line(folder, tmp_path, more, line, id):
    (tmp_path / "secret.txt").write_text("a b 1")
    assert mistakes(folder(more)) == [("one.md", line, id)]


def test_a_link_to_a_file_outside_is_outside_and_a_bad_graph_has_its_line(folder, tmp_path):
    (tmp_path / "secret.txt").write_text("a b 1")
    path = folder("figure: lesson link.txt")
    (path / "link.txt").symlink_to(tmp_path / "secret.txt")
    assert mistakes(path) == [("one.md", 10, "adapt-outside")]
    with pytest.raises(WordedError) as error:
        own_course(folder("figure: lesson bad.txt", bad_txt="a b 1\nb c -4\n"))
    [place] = [m for m in messages_in(error.value.text) if m.id == "adapt-at"]
    assert (place["line"], "-4" in place["what"]) == (10, True)


@pytest.mark.parametrize(
    ("old", "new", "line", "id"),
    [
        ("format = 1", "format = 2", 1, "adapt-format"),
        ('"Mine"', "Mine", 2, "adapt-broken-settings"),
        ("]", f"]\nn = {'9' * 5000}", 7, "adapt-broken-settings"),
        ('"Mine"', "3", 2, "adapt-no-title"),
        ('"en"', '"../en"', 3, "adapt-no-language"),
        ("language", "langage", 3, "adapt-unknown-setting"),
        ("one.md", "two.md", 5, "adapt-no-file"),
        ("one.md", "../one.md", 5, "adapt-outside"),
        ('"one.md",', '"one.md", "one.md"', 5, "adapt-chapter-twice"),
        ('"one.md",', "", 4, "adapt-no-chapters"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_mistake_in_the_settings_is_told_with_its_line(folder, old, new, line, id):
    assert mistakes(folder(course_toml=SETTINGS.replace(old, new))) == [("course.toml", line, id)]


@pytest.mark.parametrize(
    ("entry", "id"),
    [
        ("course-level = Level { $level", "adapt-broken-entry"),
        ("a line without an id", "adapt-broken-entry"),
        ("course-level = { $stage }", "adapt-no-value"),
        ("course-level = <i>Level</i> { $level }", "adapt-no-value"),
        ("course-level = { level }", "adapt-foreign-reference"),
        ("course-level = { NUMBER($level) }", "adapt-no-number"),
        ("course-statement = { $kind ->\n [lema] L\n *[theorem] T\n }", "adapt-no-variant"),
        ("course-hint = Again", "adapt-entry-twice"),
        ("course-level = { course-level }", "adapt-foreign-reference"),
        ("course-level = " + "{" * 30 + "1" + "}" * 30, "adapt-too-deep"),
        ("course-level = " + "{" * 9000, "adapt-too-deep"),
        ("course-level = { " + "NUMBER(" * 9000, "adapt-too-deep"),
        ("course-level = " + "{ $level ->\n *[other] " * 30 + "a" + "\n }" * 30, "adapt-too-deep"),
        ("course-level = " + "{ $level } " * 600, "adapt-too-many-braces"),
        ("course-level = " + "long " * 600, "adapt-long-entry"),
        ('course-level = { "' + "long " * 600 + '" }', "adapt-long-entry"),
        ("course-level = { 1 ->\n *[1] " + ("a" * 99 + "{ 1 }") * 30 + "\n }", "adapt-long-entry"),
        (r'course-level = { "\UFFFFFF" }', "adapt-bad-escape"),
        (r'course-level = { "\u0000" }', "adapt-bad-escape"),
        (r'course-level = { "\n" }', "adapt-broken-entry"),
        ("course-level = { " + "9" * 40 + " }", "adapt-long-number"),
        ("course-level = { $level ->\n *[" + "9" * 5000 + "] a\n }", "adapt-long-number"),
    ],
    ids=lambda value: value[:40],
)
def test_a_mistake_in_the_words_is_told_with_its_line(folder, entry, id):
    words = f"### edition {edition()}\n\ncourse-hint = Tip\n\n# Mine\n{entry}\n"
    assert mistakes(folder(words_ftl=words)) == [("words.ftl", 6, id)]


@pytest.mark.parametrize("indent", ["\t", "\u00a0 ", "\u3000"])
@pytest.mark.parametrize("entry", ["Level\n%sone", "{ $level ->\n%s*[other] one\n }"])
def test_an_indent_of_other_blanks_is_named(folder, entry, indent):
    words = f"course-level = {entry % indent}\n"
    assert mistakes(folder(words_ftl=words)) == [("words.ftl", 2, "adapt-indent-with-spaces")]


@pytest.mark.parametrize("language", ["de", "qqq", "de-AT-xyz", "en-12"])
@pytest.mark.parametrize(
    ("entry", "text"),
    [("{{ $level }}.", "2."), ('{ "<" }i>a{ "<" }/i>', "<i>a</i>"), (r'{ "\u00e9" }{ 7 }', "é7")],
)
def test_words_that_pass_can_be_said(folder, monkeypatch, language, entry, text):
    for variable in "LANGUAGE", "LC_ALL", "LC_CTYPE", "LANG":  # as on a server
        monkeypatch.delenv(variable, raising=False)
    settings = SETTINGS.replace('"en"', f'"{language}"')
    course = own_course(folder(course_toml=settings, words_ftl=f"course-level = {entry}"))
    assert course.catalogue.say("course-level", level=2) == text


def test_each_sentence_has_the_plurals_of_its_own_language(folder):
    words = "course-level = { $level ->\n [one] один\n *[other] много\n }"
    settings = SETTINGS.replace('"en"', '"ru"')
    catalogue = own_course(folder(course_toml=settings, words_ftl=words)).catalogue
    assert catalogue.say("course-level", level=21) == "один"
    stand_in = say("adapt-more-mistakes", count=21)
    assert catalogue.text(stand_in) == ENGLISH.text(stand_in)


def test_a_lesson_s_last_step_is_a_figure_and_the_next_is_none(folder):
    last = len(LessonChoice().build(Source("first-unicycle").load()).frames) - 1
    line = "figure: lesson first-unicycle step {}"
    assert own_course(folder(line.format(last))).pages[1].figure.step == last
    assert mistakes(folder(line.format(last + 1))) == [("one.md", 10, "adapt-no-step")]


def test_missing_and_outdated_entries_fall_back_with_a_notice(folder):
    words = "### edition 0\n\ncourse-hint = Tip\ncourse-level = { $stage }\ncourse-gone = Gone\n"
    course = own_course(folder(words_ftl=words))
    assert course.catalogue.say("course-hint") == "Tip"
    for text in say("course-level", level=2), say("course-proof"):
        assert course.catalogue.text(text) == ENGLISH.text(text)
    assert told(course.notices) == [
        ("words.ftl", 4, "adapt-no-value"),
        ("words.ftl", 5, "adapt-no-entry"),
    ]
    assert course.notices[-1].id == "adapt-missing-entries"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_from_windows_editors_work(folder, encoding):
    def saved(text):
        return text.replace("\n", "\r\n").encode(encoding)

    course = own_course(
        folder(
            course_toml=saved(SETTINGS.replace("Mine", "Brücken").replace('"en"', '"de"')),
            one_md=saved(CHAPTER + "Größe"),
            words_ftl=saved("course-hint = Ein\n    Wörtchen\n"),
        )
    )
    assert (course.title, course.pages[1].html) == ("Brücken", "<p>Größe</p>")
    assert course.catalogue.say("course-hint") == "Ein Wörtchen"
    assert len(told(course.notices)) == (3 if encoding == "cp1252" else 0)


def test_a_claim_has_its_proof_folded_and_both_of_the_papers_numbers(folder):
    page = own_course(folder("> **Short.** Long.\n> paper: Lemma 9\n> ---\n> Because.")).pages[1]
    assert page.claims == [("Lemma 9", "Short.")]
    assert re.search("Long.*<details><summary>.*</summary><p>Because.</p></details>", page.html)
    for number in "9", "12":
        assert ENGLISH.say("course-statement", kind="lemma", number=number) in page.html


def test_ways_join_their_pages_and_side_pages_have_a_home(folder):
    chapters = {
        "one_md": "# One\n## A\n## B\nway: side\n## C\nway: side\n## D\n## E\nway: short\n",
        "two_md": "# Two\nway: side of a\npart: P\n## F\n## G\n## H\nway: full\n",
    }
    settings = SETTINGS.replace('"one.md"', '"one.md", "two.md"')
    found = [
        (walk.way, "".join(page.id for page in walk.pages), walk.title, walk.home and walk.home.id)
        for walk in walks(own_course(folder(course_toml=settings, **chapters)))
    ]
    assert found == [
        ("full", "adh", "", None),
        ("side", "b", "B", "a"),
        ("side", "c", "C", "a"),
        ("side", "fg", "Two", "a"),
        ("short", "e", "", None),
    ]
    assert mistakes(folder(one_md="# One\nway: short\n## A")) == [
        ("one.md", 2, "adapt-no-full-way")
    ]


@pytest.mark.parametrize(
    "prose", ["Go the other\nway: clockwise", "View: it is far.", "Way: up or down"]
)
def test_prose_that_begins_like_a_setting_stays_prose(folder, prose):
    assert own_course(folder(f"{prose}\n")).pages[1].html == f"<p>{prose}</p>"


def test_a_time_counts_words_proofs_and_figures(folder):
    def time_of(text):
        return minutes(own_course(folder(text)).pages[1])

    words = "word " * 360
    assert time_of(words) == time_of("字" * 600) == time_of("$x$ " * 180) == 2
    assert time_of(f"> ---\n> {words}") == pytest.approx(4, abs=0.02)
    assert time_of(f"figure: drill stack\n{words}") == 5
    assert duration([0.2]) == say("course-minutes", minutes=1)
    assert duration([58, 1]) == say("course-hours", hours=1, minutes=0)
    assert duration([131]) == say("course-hours", hours=2, minutes=10)


def test_a_courses_text_stays_text(folder):
    trap = '"><img src=x onerror=alert(1)></script> $articles {{ course-hint }}'
    formulas = r"$\text{<img src=x>} \href{javascript:alert(1)}{y} \style{color:red}{z}$"
    course = own_course(
        folder(
            course_toml=SETTINGS.replace('"Mine"', f"'{trap}'"),
            one_md=f"# {trap}\npart: {trap}\n## {trap} {{#a}}\nfigure: map\n\n"
            f"{formulas}\n\n{trap}\n"
            f'```{trap}\n{trap}\n```\n[a](<?a="onclick=b>) [b](https://a.b/"onclick=c)',
            glossary_md=f"# W\n## {trap} {{#w}}\npaper: {trap}\n\n{trap}",
            words_ftl='course-proof = "><img src=x>\ncourse-contents = "><img src=x>\n',
        )
    )
    seen, text = set(), []

    class Reader(HTMLParser):
        def handle_starttag(self, tag, attributes):
            seen.update([tag, *(name for name, _ in attributes)])
            assert not any("javascript" in (value or "") for _, value in attributes)

        def handle_data(self, data):
            text.append(data)

    Reader().feed(course_markup(course))
    assert not seen & {"img", "script", "onerror", "onclick"}
    assert text.count(trap) >= 8


def test_formulas_become_mathml():
    inside = "<msub><mi>a</mi><mn>1</mn></msub><mo>≤</mo><mi>b</mi>"
    assert as_mathml(r"a_1 \le b") == f"<math><mrow>{inside}</mrow></math>"
