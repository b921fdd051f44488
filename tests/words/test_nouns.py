"""Each noun has one meaning in the explorer's Python."""

import re
from collections import Counter
from pathlib import Path

import explorer


def test_no_two_classes_share_a_name():
    sources = (path.read_text("utf-8") for path in Path(explorer.__file__).parent.rglob("*.py"))
    names = Counter(name for text in sources for name in re.findall(r"(?m)^class ([A-Z]\w*)", text))
    # A Line is one of a lesson's pseudocode, in both lessons.
    assert [name for name, count in names.items() if count > 1] == ["Line"]
