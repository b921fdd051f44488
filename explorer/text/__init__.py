"""Text for people: `words` for names and lists, `numbers` for single numbers, and `notation` for
the sums and comparisons of a lesson.
"""

from explorer.text.notation import Notation, half_of
from explorer.text.numbers import distinct, number, parse_number, precise
from explorer.text.words import count, isolated, listing, printable, shortened, without_isolates

__all__ = [
    "Notation",
    "count",
    "distinct",
    "half_of",
    "isolated",
    "listing",
    "number",
    "parse_number",
    "precise",
    "printable",
    "shortened",
    "without_isolates",
]
