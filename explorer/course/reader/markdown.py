"""Markdown with formulas, settings such as `figure: scene 3`, and no HTML but what it lacks."""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath import dollarmath_plugin

_SETTING = re.compile(r"(figure|part|paper) ?[:：]\s*(.*)", re.IGNORECASE)
# A line of prose may begin with these words too, so only the whole form makes a setting.
_PLAIN_WORD_SETTING = re.compile(
    r"(way|view|formerly) ?[:：]\s*([\w#-]+(?: of [\w#-]+|(?:\s*[,，]\s*[\w#-]+)*))",
    re.IGNORECASE | re.ASCII,
)
_ENDS_A_PARAGRAPH = re.compile(r"view|way\W+(short|full|side)\b", re.IGNORECASE)
_PLAIN_TAG = re.compile(r"<br ?/?>|<(su[bp])>([^<>\n]+)</\1>", re.IGNORECASE)


def _setting(state: StateBlock, line: int, _end: int, only_asks: bool) -> bool:
    text = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
    found = _SETTING.fullmatch(text.strip()) or _PLAIN_WORD_SETTING.fullmatch(text.strip())
    if not found or state.is_code_block(line):
        return False
    if only_asks and found.re is _PLAIN_WORD_SETTING and not _ENDS_A_PARAGRAPH.match(text):
        return False
    if not only_asks:
        token = state.push("setting", "", 0)
        token.info, token.content, token.map = found[1].lower(), found[2], [line, line + 1]
        state.line = line + 1
    return True


def _plain_tag(state: StateInline, only_asks: bool) -> bool:
    """A line break, as in a table's cell, or an index."""
    if not (found := _PLAIN_TAG.match(state.src, state.pos, state.posMax)):
        return False
    if not only_asks:
        state.push("plain_tag", (found[1] or "br").lower(), 0).content = found[2] or ""
    state.pos = found.end()
    return True


# Without underlined headings, `---` is a rule even right below a line of text.
# Unjoined, a mark after a backslash can be told from one that failed to work.
MARKDOWN = (
    MarkdownIt("js-default")
    .disable(["lheading", "text_join"])
    .use(dollarmath_plugin, allow_labels=False, allow_space=False, double_inline=True)
)
MARKDOWN.block.ruler.before("paragraph", "setting", _setting, {"alt": ["paragraph"]})
MARKDOWN.inline.ruler.push("plain_tag", _plain_tag)
# All links are let through here, so that a wrong one gets a message from `links`.
MARKDOWN.validateLink = lambda url: True  # type: ignore[method-assign]
