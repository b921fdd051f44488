"""Only these tests know the wording. `pytest tests/words --renew` records it again."""

from pathlib import Path

import pytest

from explorer.text import ENGLISH
from tests.words.transcribing import SUBJECTS, transcribe


@pytest.mark.parametrize("subject", SUBJECTS)
def test_the_wording_is_as_recorded(subject, request):
    path = Path(__file__).with_name("transcripts") / f"{subject}.txt"
    lines = transcribe(subject, ENGLISH)
    if request.config.getoption("--renew"):
        path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    recorded = path.read_text(encoding="utf-8").splitlines()
    assert lines == recorded, "If the new wording is meant, run: pytest tests/words --renew"
