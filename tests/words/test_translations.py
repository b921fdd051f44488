"""A translation may lag behind the English, but it must work."""

import re
from pathlib import Path

import pytest
from fluent.syntax import ast, parse

from explorer.course.reader.loading import our_course
from explorer.course.reader.words import check_entry, shipped
from explorer.text import ENGLISH, shipped_catalogue
from tests.words.translations import TRANSLATIONS, hashes, report


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_each_entry_stands_in_its_file_and_needs_only_what_the_english_gets(language):
    english, folder = shipped(ENGLISH.folder).sources, shipped_catalogue(language).folder
    sources = shipped(folder).sources
    for path in Path(folder).glob("*.ftl"):
        for item in parse(path.read_text(encoding="utf-8"), with_spans=False).body:
            assert not isinstance(item, ast.Junk), item.content
            if isinstance(item, ast.Message) and (id := item.id.name) in english:
                assert id.startswith(f"{path.stem}-")
                check_entry(item, sources[id], english[id])


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_the_course_has_the_same_pages_figures_claims_and_words(language):
    def outline(course):
        pages = [(p.id, p.figure, [c.number for c in p.claims]) for p in course.pages]
        return pages, [p.html.count("<details>") for p in course.pages]

    ours, theirs = our_course(), our_course(language)
    assert outline(theirs) == outline(ours)
    assert {word.id for word in theirs.glossary} == {word.id for word in ours.glossary}
    # Emphasis that touches a Chinese sign, or a formula with a space, would stay as typed.
    for page in [*theirs.pages, *theirs.glossary]:
        assert not re.search(
            r"[*$]", re.sub("<(math|pre|code)[ >].*?</\\1>", "", page.html, flags=re.S)
        )


def test_the_report_names_what_is_missing_changed_or_gone():
    recorded = hashes({"same": "a b", "changed": "old", "gone": "c"})
    english = {"same": "a\n  b", "changed": "new", "missing": "d"}
    assert list(report(english, dict.fromkeys(recorded), recorded)) == [
        "changed has changed in English",
        "missing is not translated",
        "gone is gone in English",
    ]
