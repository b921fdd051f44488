"""What whoever starts the server has chosen: a graph, a course and a language."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path

from explorer.instances.source import Source

first_source: Source | None = None  # what a visitor sees whose address names no graph
# Only whoever starts the server chooses these. No address can name a folder.
course_folder: Path | None = None
first_language: str | None = None  # of a visitor whose address names none


def choose_course(folder: str | None, language: str | None) -> None:
    global course_folder, first_language
    course_folder, first_language = Path(folder) if folder else None, language


def opens_on_course() -> bool:
    """Whether the bare address does."""
    return course_folder is not None and first_source is None


def follow_flags(argv: Sequence[str]) -> None:
    """Those of `streamlit run app.py -- --course FOLDER --language CODE`."""
    parser = ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--course", nargs="?")
    parser.add_argument("--language", nargs="?")
    flags, _ = parser.parse_known_args(argv)
    if flags.course or flags.language:
        choose_course(flags.course, flags.language)
