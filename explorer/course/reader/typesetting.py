"""The text of one page as HTML: paragraphs, formulas, links, and claims with their proofs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from html import escape
from itertools import pairwise

from markdown_it.token import Token

from explorer.course.reader import paper
from explorer.course.reader.figures import one_of
from explorer.course.reader.files import Files
from explorer.course.reader.formulas import as_mathml
from explorer.course.reader.links import embedded_picture, opening_tag
from explorer.course.reader.manuscript import Manuscript
from explorer.course.reader.markdown import MARKDOWN
from explorer.course.reader.model import Claim, Page
from explorer.course.reader.slips import rows_of
from explorer.text import Catalogue, WordedError, say, with_commas
from explorer.text.entries import BREAK_WITHOUT_SPACE

# A line may not begin with the full stop that follows a formula.
_FORMULA_AND_SIGN = re.compile(r"(<math>(?:(?!</math>).)*</math>)([,.;:?!)，。；：？！、）]+)")
_TABLE = '<div class="table" tabindex="0"><table>'


class Typesetter:
    """It notes the page's links and claims as it meets them."""

    def __init__(
        self, page: Page, manuscript: Manuscript, files: Files, catalogue: Catalogue
    ) -> None:
        self.page, self.manuscript, self.files, self.catalogue = page, manuscript, files, catalogue
        self.spot = page.spot

    def line(self, setting: Token) -> str:
        return self._inline(MARKDOWN.parseInline(setting.content)[0].copy(map=setting.map))

    def blocks(self, tokens: Sequence[Token]) -> str:
        html, k = [], 0
        while k < len(tokens):
            if tokens[k].type == "blockquote_open":
                end = _closing(tokens, k)
                html.append(self._claim(tokens[k + 1 : end]))
                k = end + 1
            else:
                self._move_to(tokens[k])
                with self.files.mistakes.at(self.spot):
                    html.append(self._block(tokens[k]))
                k += 1
        return "".join(html)

    def _move_to(self, token: Token) -> None:
        if token.map:
            self.spot = self.manuscript.spot_of(token)

    def _block(self, token: Token) -> str:
        match token.type:
            case "inline":
                return self._inline(token)
            case "math_block" | "fence" if token.type == "math_block" or token.info == "math":
                formula = as_mathml(token.content.strip(), is_block=True)
                return f'<div class="formula" tabindex="0">{formula}</div>'
            case "fence" | "code_block":
                return f'<pre tabindex="0"><code>{escape(token.content)}</code></pre>'
            case "table_open":
                return _TABLE
            case "table_close":
                return "</table></div>"
            case "setting":
                raise WordedError(say("adapt-misplaced-setting", name=token.info))
            case "heading_open" if token.tag in ("h1", "h2"):
                raise WordedError(say("adapt-misplaced-heading"))
        return _tag(token)

    def _claim(self, tokens: Sequence[Token]) -> str:
        """What follows a rule is the proof."""
        settings = [token for token in tokens if token.type == "setting" and token.info == "paper"]
        rest = [token for token in tokens if token not in settings]
        rules = (
            k for k, each in enumerate(rest) if (each.type, each.level) == ("hr", rest[0].level)
        )
        rule = next(rules, len(rest))
        statement, proof = self.blocks(rest[:rule]), self._proof(rest[rule + 1 :])
        numbers = [number for setting in settings for number in self._numbers(setting)]
        bold = re.search("<strong>(.*?)</strong>", statement, re.DOTALL)
        summary = re.sub("</?a( [^>]*)?>", "", bold[1]) if bold else ""
        self.page.claims += [Claim(number, summary) for number in numbers]
        if proof:
            word = escape(self.catalogue.say("course-proof"))
            proof = f"<details><summary>{word}</summary>{proof}</details>"
        return f'<div class="claim">{statement}{self._source(numbers)}{proof}</div>'

    def _proof(self, tokens: Sequence[Token]) -> str:
        """Each line `view:` begins a step."""
        starts = [
            k
            for k, token in enumerate(tokens)
            if (token.type, token.info, token.level) == ("setting", "view", tokens[0].level)
        ]
        if not starts:
            return self.blocks(tokens)
        if starts[0]:
            self._move_to(tokens[0])
            self.files.mistakes.add(self.spot, say("adapt-before-first-view"))
        steps = pairwise([*starts, len(tokens)])
        return "".join(self._step(tokens[start], tokens[start + 1 : end]) for start, end in steps)

    def _step(self, view: Token, tokens: Sequence[Token]) -> str:
        self._move_to(view)
        figure = self.page.figure
        if not figure or figure.kind not in ("scene", "picture"):
            self.files.mistakes.add(self.spot, say("adapt-view-without-figure"))
        elif not tokens:
            self.files.mistakes.add(self.spot, say("adapt-empty-step"))
        else:
            self.page.views.append(replace(figure, view=view.content, spot=self.spot))
        return f'<div class="step" data-view="{escape(view.content)}">{self.blocks(tokens)}</div>'

    def _numbers(self, setting: Token) -> list[str]:
        self._move_to(setting)
        numbers = []
        for number in re.split("[,，]", setting.content):
            with self.files.mistakes.at(self.spot):
                one_of(number.strip(), paper.NUMBERS, "paper:")
                numbers.append(number.strip())
        return numbers

    def _source(self, numbers: Sequence[str]) -> str:
        if not numbers:
            return ""
        ours = with_commas(map(paper.counted_apart, numbers))
        theirs = with_commas(map(paper.counted_together, numbers))
        label = self.catalogue.say("course-in-paper", what=ours)
        remark = self.catalogue.say("course-counted-together", what=theirs)
        return f'<p class="source" title="{escape(remark)}">{escape(label)}</p>'

    def _inline(self, inline: Token) -> str:
        html = []
        for row, token in rows_of(inline):
            self.spot = self.manuscript.spot(row)
            with self.files.mistakes.at(self.spot):
                html.append(self._piece(token))
        joined = BREAK_WITHOUT_SPACE.sub("", "".join(html))
        return _FORMULA_AND_SIGN.sub(r'<span class="whole">\1\2</span>', joined)

    def _piece(self, token: Token) -> str:
        match token.type:
            case "text" | "text_special":
                return escape(token.content, quote=False)
            case "plain_tag" if token.content:
                return f"<{token.tag}>{escape(token.content)}</{token.tag}>"
            case "softbreak":
                return "\n"
            case "code_inline":
                return f"<code>{escape(token.content)}</code>"
            case "math_inline" | "math_inline_double":
                return as_mathml(token.content, is_block=token.type == "math_inline_double")
            case "link_open":
                return opening_tag(str(token.attrs["href"]), self.spot, self.page.links)
            case "image":
                data = embedded_picture(str(token.attrs["src"]), self.files)
                return f'<img src="{data}" alt="{escape(token.content)}">'
        return _tag(token)


def _closing(tokens: Sequence[Token], opening: int) -> int:
    level = tokens[opening].level
    return next(k for k in range(opening + 1, len(tokens)) if tokens[k].level == level)


def _tag(token: Token) -> str:
    """Its only attributes are the parser's own: a list's first number, a cell's alignment."""
    if token.hidden:
        return ""
    if token.nesting < 0:
        return f"</{token.tag}>"
    attributes = "".join(f' {name}="{escape(str(value))}"' for name, value in token.attrs.items())
    return f"<{token.tag}{attributes}>"
