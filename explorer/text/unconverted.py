"""Lets sentences that are still f-strings hold terms and messages."""

from explorer.text.catalogue import ENGLISH
from explorer.text.messages import Message, Series, Term, Text

_TERMS: list[Term] = []


def _embedded(text: Text) -> str:
    pieces = []
    for words, term in ENGLISH.runs(text):
        if term:
            _TERMS.append(term._replace(text=words))
        pieces.append(f"\x00{len(_TERMS) - 1}\x00" if term else words)
    return "".join(pieces)


def converted(text: Text) -> Text:
    if isinstance(text, Message):
        return Message(text.id, {k: converted(v) for k, v in text.values.items()})  # type: ignore[arg-type]
    if isinstance(text, Series):
        return Series(tuple(map(converted, text.items)), text.joint, text.more)
    if not isinstance(text, str) or "\x00" not in text:
        return text
    pieces = enumerate(text.split("\x00"))
    return Series(tuple(_TERMS[int(p)] if k % 2 else p for k, p in pieces if p), "none")


for kind in Message, Series, Term:
    kind.__str__ = _embedded  # type: ignore[method-assign, assignment]
