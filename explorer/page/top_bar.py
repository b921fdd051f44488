"""The top bar. In Streamlit it also brings the page's style along, and the server's moves."""

from __future__ import annotations

from dataclasses import asdict
from functools import cache
from urllib.parse import urlencode

from explorer.page.address import EXPLORE_START, fields_of
from explorer.page.component import show_component
from explorer.page.languages import language_names
from explorer.page.place import Explore, Place, Teach
from explorer.page.session import Session
from explorer.player import assets
from explorer.player.words import worded_markup
from explorer.text import Catalogue

STARTS = {
    "learn": "page=",  # its first, whatever that is called
    "explore": urlencode(fields_of(Place(EXPLORE_START))),
    "teach": urlencode(fields_of(Place(Teach()))),
}


@cache
def bar_markup(catalogue: Catalogue) -> str:
    return worded_markup(assets.source("page/top_bar.html"), catalogue)


def bar_data(catalogue: Catalogue) -> dict[str, object]:
    return {"starts": STARTS, "language": catalogue.language, "languages": language_names()}


def show_top_bar(session: Session) -> None:
    def load(_: bool) -> None:
        session.sidebar.mode = "upload"

    catalogue, opened = session.catalogue, session.graphs.current
    data = bar_data(catalogue) | {
        "part": "explore" if isinstance(session.place.part, Explore) else "teach",
        "tab": session.explore.tab,
        "report": session.report.number,
        "turn": session.report.turn,
        "moves": asdict(session.moves),
        "holds_graph": bool(opened and not opened.link.is_whole),
        "refusal": id(session.refusal) if session.refusal else None,
    }
    page_style = assets.source("page/internals.css", "page/page.css")
    html = f"{bar_markup(catalogue)}<template><style>{page_style}</style></template>"
    css, script = assets.source("page/top_bar.css"), "page/top_bar_in_streamlit.js"
    show_component("bar", catalogue, data, html=html, css=css, script=script, load=load)
