"""The examples on the page about formats, by the name after their opening fence."""

import re
from pathlib import Path

PAGE = (Path(__file__).parents[3] / "docs" / "formats.md").read_text(encoding="utf-8")
EXAMPLES = dict(re.findall(r"^```(\w+)\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE))
GRAPHS = {name: text for name, text in EXAMPLES.items() if name not in ("shortcuts", "parents")}
