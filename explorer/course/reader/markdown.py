"""Markdown with formulas, settings such as `figure: scene 3`, and no HTML."""

from __future__ import annotations

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from mdit_py_plugins.dollarmath import dollarmath_plugin

_SETTING = re.compile(r"(figure|part|paper) ?[:：]\s*(.*)", re.IGNORECASE)
# A line of prose may begin with these words too, so only the whole form makes a setting.
_PLAIN_WORD_SETTING = re.compile(
    r"(way|view|formerly) ?[:：]\s*([\w#-]+(?: of [\w#-]+|(?:\s*[,，]\s*[\w#-]+)*))",
    re.IGNORECASE | re.ASCII,
)
_ENDS_A_PARAGRAPH = re.compile(r"view|way\W+(short|full|side)\b", re.IGNORECASE)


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


# Without underlined headings, `---` is a rule even right below a line of text.
MARKDOWN = (
    MarkdownIt("js-default")
    .disable("lheading")
    .use(dollarmath_plugin, allow_labels=False, allow_space=False, double_inline=True)
)
MARKDOWN.block.ruler.before("paragraph", "setting", _setting, {"alt": ["paragraph"]})
# All links are let through here, so that a wrong one gets a message from `links`.
MARKDOWN.validateLink = lambda url: True  # type: ignore[method-assign]
