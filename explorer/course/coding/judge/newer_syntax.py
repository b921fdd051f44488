"""Tells syntax that is too new for this Python from a true mistake.

The newer forms are rewritten into old ones on the same lines. The result is only for compiling:
what is still wrong with it is wrong in every Python.
"""

from __future__ import annotations

import re
import sys
from functools import partial

from explorer.course.coding.judge.runner import NEEDS_PYTHON

_BRACKETED = r"\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*\])*\])+\]"
_START = r"(?m)^([ \t]*)"
# The version that brought a form, the form, and an older one that stands in for it.
_FORMS = [
    ((3, 11), _START + r"except *\*(?= *[\w(])", r"\1except "),
    ((3, 11), r"(?<=[\w\])])(\[(?:[^\[\]()\n]*,)? *)\*(?=[\w(\[])", r"\1"),
    ((3, 11), r"(\*\w+ *: *)\*(?=\w)", r"\1"),
    ((3, 12), _START + rf"((?:async +)?def +\w+|class +\w+) *(?=\[ *[\w*\n]){_BRACKETED}", r"\1\2"),
    ((3, 12), _START + rf"type +(\w+) *(?:{_BRACKETED})? *=(?!=)", r"\1\2 ="),
    ((3, 14), _START + r"except +([\w.]+(?: *, *[\w.]+)+) *:", r"\1except (\2):"),
    ((3, 15), _START + r"lazy +(?=import |from )", r"\1"),
    ((3, 15), r"([(\[{]\s*)\*(?=[^\n,*]+ for )", r"\1"),
    ((3, 15), r"(\{\s*)\*\*(?=[^\n,]+ for )", r"\1"),
]
_COMMENT_OR_QUOTE = r"""#.*|(?:\b(?P<prefix>[a-zA-Z]{1,2}))?(?P<quote>'''|\"\"\"|'|")"""
_IN_CODE = re.compile(_COMMENT_OR_QUOTE)
_IN_FIELD = re.compile(_COMMENT_OR_QUOTE + r"|[(\[{}\]):]|![rsa](?=\s*[:}])")


def with_older_syntax(source: str) -> str:
    return _rewritten(source, sys.maxsize)


def true_fault(error: SyntaxError, source: str) -> SyntaxError:
    """The mistake that stands in any Python, or else one that names the version that is needed."""
    file = str(error.filename)
    for minor in range(sys.version_info.minor + 1, 16):
        try:
            compile(_rewritten(source, minor), file, "exec", dont_inherit=True)
        except SyntaxError as remaining:
            # Python's own words are better where the line is wrong in either form.
            error = error if remaining.lineno == error.lineno else remaining
        else:
            return SyntaxError(f"{NEEDS_PYTHON}3.{minor}", (file, error.lineno, 1, ""))
    return error


def _rewritten(source: str, minor: int) -> str:
    def is_new(version: tuple[int, int]) -> bool:
        return sys.version_info < version <= (3, minor)

    letters = "f" * is_new((3, 12)) + "t" * is_new((3, 14))
    done, at = "", 0
    while found := _IN_CODE.search(source, at):
        try:
            end = _string_end(source, found) if found["quote"] else found.end()
        except (SyntaxError, ValueError, RecursionError):
            break
        text = source[found.start() : end]
        if set(letters) & set((found["prefix"] or "").lower()):
            text = '"' + _line_breaks(text) + '"'
        done, at = done + source[at : found.start()] + text, end
    source = done + source[at:]
    for version, form, older in _FORMS:
        if is_new(version):
            source = re.sub(form, partial(_in_place, older), source)
    return source


def _in_place(older: str, found: re.Match[str]) -> str:
    text = found.expand(older)
    return text if "\n" in text else text + _line_breaks(found[0])


def _line_breaks(text: str) -> str:
    return "\\\n" * text.count("\n")


def _string_end(source: str, start: re.Match[str]) -> int:
    """Since Python 3.12, the fields of an f-string may hold any quotes, and line breaks."""
    quote, prefix, at = start["quote"], (start["prefix"] or "").lower(), start.end()
    has_fields = prefix.strip("r") in ("f", "t")
    while not source.startswith(quote, at):
        sign, pair = source[at : at + 1], source[at : at + 2]
        if not sign or (sign == "\n" and len(quote) == 1):
            raise SyntaxError
        if (sign == "\\" and pair[1:] not in "{}") or (has_fields and pair in ("{{", "}}")):
            at += 2
        elif has_fields and sign == "}":
            raise SyntaxError
        else:
            at = _field_end(source, at + 1) if has_fields and sign == "{" else at + 1
    return at + len(quote)


def _field_end(source: str, at: int) -> int:
    expression, depth = "", 0
    while (found := _IN_FIELD.search(source, at)) and (depth or found[0][0] not in "!:}"):
        depth += (found[0] in "([{") - (found[0] in ")]}")
        expression += source[at : found.start()] + (' "" ' if found["quote"] else found[0])
        at = _string_end(source, found) if found["quote"] else found.end()
    if not found:
        raise SyntaxError
    expression = (expression + source[at : found.start()]).rstrip().removesuffix("=")
    compile(f"(0, {expression}\n, 0)", "field", "eval")
    at = found.start()
    while (sign := source[at : at + 1]) != "}":  # the format, which may have fields of its own
        if sign in "\n":
            raise SyntaxError
        at = _field_end(source, at + 1) if sign == "{" else at + 1
    return at + 1
