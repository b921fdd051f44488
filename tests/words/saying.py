"""For tests that must find a message on a screen, whatever its wording is."""

import re

from explorer.text import ENGLISH, Message, Term
from explorer.text.messages import parts_of

said = ENGLISH.say
_ANYTHING = "\x01"


def like(id, /, **values):
    """A pattern for an entry. The values that are not given, and decide nothing, may be any."""
    entry = ENGLISH.entries(id.partition("-")[0])[id]
    open_values = dict.fromkeys(entry.names - set(entry.deciding), Term(_ANYTHING))
    pieces = ENGLISH.text(Message(id, open_values | values)).split(_ANYTHING)
    # Playwright hands the pattern to JavaScript, so escape only what both languages need.
    return re.compile(".*".join(re.sub(r"[\\^$.*+?()[\]{}|/]", r"\\\g<0>", p) for p in pieces))


def messages_in(text):
    return [part for part in parts_of(text) if isinstance(part, Message)]


def ids_in(text):
    return [message.id for message in messages_in(text)]
