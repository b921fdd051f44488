"""Judges a whole answer on this computer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from explorer.course.coding.cases import stage_data
from explorer.course.coding.judge.child import Limits, judge_stage
from explorer.course.coding.judge.submission import Submission
from explorer.course.coding.judge.words import say
from explorer.course.coding.lessons import lesson_address
from explorer.course.coding.stages import STAGES
from explorer.player.words import pieces_of
from explorer.text import ENGLISH, Catalogue

APP = "http://127.0.0.1:8501/"


def check(
    submission: Submission, stages: Sequence[str] = tuple(STAGES), limits: Limits | None = None
) -> Iterator[dict[str, Any]]:
    """Two results for each stage."""
    for name in stages:
        stage = stage_data(name)
        for result in judge_stage(stage, submission, limits or Limits()):
            if "case" in result:
                address = lesson_address(name, stage["cases"][result["case"]]["arguments"])
                result["lesson"] = say("judge-local-lesson", link=f"{APP}?{address}")
            yield result


def judges_words(catalogue: Catalogue) -> dict[str, list[Any]]:
    """The entries of judge.ftl, as `judge.words` takes them."""
    return {id: pieces_of(id, catalogue) for id in ["list-space", *ENGLISH.entries("judge")]}
