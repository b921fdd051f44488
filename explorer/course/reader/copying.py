"""Our course as files for a teacher to edit."""

from __future__ import annotations

from explorer.course.reader.loading import our_folder
from explorer.course.reader.words import WORDS, words_to_edit
from explorer.text import Catalogue


def editable_copy(catalogue: Catalogue) -> dict[str, str]:
    """The text of each file, by its name."""
    folder = our_folder(catalogue.language)
    paths = sorted([*folder.rglob("*.toml"), *folder.rglob("*.md")])
    files = {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}
    return files | {WORDS: words_to_edit(catalogue)}
