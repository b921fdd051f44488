"""A made-up language: the English catalogue in Cyrillic letters. Latin words then stand out.

To see that no test but the transcripts knows the wording, reword English itself for a while:

    python -m tests.words.made_up && pytest; git checkout explorer/text/languages
"""

import re
import string
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from fluent.syntax import parse, serialize
from fluent.syntax.visitor import Transformer

from explorer.text import ENGLISH, Catalogue

_CYRILLIC = "абсдеѓгһіјкљмнорԛяѕтцвшхуз"
_LETTERS = str.maketrans(string.ascii_letters, _CYRILLIC + _CYRILLIC.upper())
_TAG_OR_WORD = re.compile(r"(</?[a-z_]+>)|[A-Za-z]+")
_FOLDER = TemporaryDirectory()


class _Rewording(Transformer):
    def visit_TextElement(self, node):
        node.value = _TAG_OR_WORD.sub(lambda m: m[1] or m[0].translate(_LETTERS), node.value)
        return node


def write_made_up(folder):
    for path in Path(ENGLISH.folder).glob("*.ftl"):
        reworded = _Rewording().visit(parse(path.read_text(encoding="utf-8"), with_spans=False))
        Path(folder, path.name).write_text(serialize(reworded), encoding="utf-8")


@cache
def made_up():
    write_made_up(_FOLDER.name)
    return Catalogue("en", _FOLDER.name)


def english_in(text, allowed=()):
    """The words that did not come from the catalogue. Names of vertices are too short to count."""
    return set(re.findall(r"[A-Za-z][a-z]+", text)) - {"log", "min", "max", *allowed}


if __name__ == "__main__":
    write_made_up(ENGLISH.folder)
