"""Text for people. `messages` are what there is to say, and a `catalogue` puts them into one of the
`languages`. `names`, `numbers` and `notation` print what is the same in all of them.
"""

from explorer.text.catalogue import (
    ENGLISH,
    Catalogue,
    Run,
    WordedError,
    cause_of,
    shipped_catalogue,
    shipped_languages,
)
from explorer.text.messages import (
    Message,
    Series,
    Term,
    Text,
    listed,
    marks_named,
    say,
    sentences,
    with_commas,
)
from explorer.text.names import isolated, printable, shortened, shortened_apart, without_isolates
from explorer.text.notation import Notation, as_printed, half_of
from explorer.text.numbers import distinct, number, parse_number, precise

__all__ = [
    "ENGLISH",
    "Catalogue",
    "Message",
    "Notation",
    "Run",
    "Series",
    "Term",
    "Text",
    "WordedError",
    "as_printed",
    "cause_of",
    "distinct",
    "half_of",
    "isolated",
    "listed",
    "marks_named",
    "number",
    "parse_number",
    "precise",
    "printable",
    "say",
    "sentences",
    "shipped_catalogue",
    "shipped_languages",
    "shortened",
    "shortened_apart",
    "with_commas",
    "without_isolates",
]
