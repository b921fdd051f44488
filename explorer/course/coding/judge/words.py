"""The judge's messages. Fluent is absent where it runs, so they are plain data.

Whoever shows them is handed the entries of judge.ftl. An entry is a list of strings and of [name],
which stands for a value. verdicts.js has the twin of `worded`.
"""

from __future__ import annotations

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from typing import Any

    Words = dict[str, list[Any]]


def say(id: str, /, **values: Any) -> dict[str, Any]:
    return {"id": id, "values": values}


def worded(text: Any, words: Words) -> str:
    """A message, a list of whole sentences, a count, or a string that needs no wording."""
    if isinstance(text, list):
        return worded(say("list-space"), words).join(worded(each, words) for each in text)
    if isinstance(text, dict):
        return "".join(
            piece if isinstance(piece, str) else worded(text["values"][piece[0]], words)
            for piece in words[text["id"]]
        )
    return str(text)
