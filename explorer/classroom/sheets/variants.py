"""Prints numbered variants of a sheet, with their keys as PDF and as a table."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Protocol

from matplotlib.backends.backend_pdf import PdfPages

from explorer.drawing.painter import Sheet
from explorer.drawing.styles import Style
from explorer.exports.fonts import choose_fonts
from explorer.exports.kinds import voucher
from explorer.exports.paper import LEFT, PAGE_HEIGHT, PAGE_WIDTH, RIGHT, TOP
from explorer.exports.rendering import open_canvas
from explorer.exports.slides import Measure
from explorer.exports.spreadsheet import as_csv
from explorer.text import Catalogue, Text, WordedError, say
from solver.events import Progress

TEXT_SIZE = 9


class Worksheets(NamedTuple):
    sheets: bytes
    key: bytes  # empty unless it was asked for
    key_table: bytes


class PageLayout(Protocol):
    def __call__(self, measure: Measure, *, is_key: bool) -> list[Sheet]: ...


class PrintedVariant(NamedTuple):
    pages: Sequence[PageLayout]
    answers: dict[str, str]  # by their columns in the key's table


def print_variants(
    write_variant: Callable[[int, Text], PrintedVariant],
    count: int,
    seed: int,
    fonts: list[str],
    titles: tuple[str, str],
    progress: Progress,
    *,
    with_key: bool,
) -> Worksheets:
    """`write_variant` gets a number and its heading. `titles` are of the sheets and the keys."""
    sheets, keys, rows = io.BytesIO(), io.BytesIO(), []
    with (
        open_canvas(fonts, "placed", (PAGE_WIDTH, PAGE_HEIGHT)) as canvas,
        PdfPages(sheets, metadata={"Title": titles[0], "CreationDate": None}) as blank,
        PdfPages(keys, metadata={"Title": titles[1], "CreationDate": None}) as solved,
    ):
        canvas.tone = "grey"
        for number in range(1, count + 1):
            variant = write_variant(number, _heading_of(number, seed))
            for lay_out in variant.pages:
                for file in [blank, solved] if with_key else [blank]:
                    canvas.sheets = lay_out(canvas.em_width, is_key=file is solved)
                    file.savefig(canvas.page)
            rows.append({"variant": str(number), **variant.answers})
            if progress:
                progress(number / count)
        table = as_csv([rows[0].keys(), *(row.values() for row in rows)])
        blank.infodict()["Keywords"] = voucher(table)
    return Worksheets(sheets.getvalue(), keys.getvalue(), table)


def _heading_of(variant: int, seed: int) -> Text:
    return say("worksheet-heading", variant=str(variant), seed=str(seed))


def page_head(title: Text, heading: Text, catalogue: Catalogue, *, is_key: bool) -> Sheet:
    head = Sheet()
    owner = catalogue.say("worksheet-key") if is_key else catalogue.say("worksheet-name")
    head.write(LEFT, TOP, catalogue.text(title), 14, Style(bold=True))
    head.write(RIGHT, TOP, catalogue.text(heading), TEXT_SIZE, Style(), "right")
    head.write(LEFT, TOP + 19, owner, TEXT_SIZE, Style(bold=is_key))
    return head


def fonts_for_sheet(own: Iterable[Text], catalogue: Catalogue) -> list[str]:
    """Refuses to print a class's sheets with boxes in place of letters."""
    texts = [*own, _heading_of(1, 1), say("worksheet-name"), say("worksheet-key")]
    fonts, lacks_some = choose_fonts(set("".join(map(catalogue.text, texts))))
    if lacks_some:
        raise WordedError(say("worksheet-no-font"))
    return fonts
