"""The top bar. It is a small component, so that Learn needs none of Streamlit's widgets.

It also brings the page's style along, and hands the server's moves to player/place.js.
"""

from __future__ import annotations

import json
from dataclasses import asdict
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

import streamlit as st

from explorer.page.address import EXPLORE_START, fields_of, part_named
from explorer.page.component import registered_name
from explorer.page.languages import language_names
from explorer.page.place import Place, Teach
from explorer.page.session import Session
from explorer.player.words import worded_markup, worded_script
from explorer.text import Catalogue

_HERE = Path(__file__).parent
_STARTS = {
    "learn": "",
    "explore": urlencode(fields_of(Place(EXPLORE_START))),
    "teach": urlencode(fields_of(Place(Teach()))),
}


def show_top_bar(session: Session) -> None:
    catalogue = session.catalogue
    data = {
        "part": part_named(session.fields),
        "tab": session.fields.get("tab") or "lesson",
        "report": session.report.number,
        "moves": asdict(session.moves),
        "is_faulty": session.fault is not None,
        "refusal": id(session.refusal) if session.refusal else None,
        "starts": _STARTS,
        "language": catalogue.language,
        "languages": language_names(),
    }
    markup, style, script = _assets(catalogue)
    name = registered_name("bar", catalogue)
    st.components.v2.component(name, html=markup, css=style, js=script)(key="bar", data=data)


@cache
def _assets(catalogue: Catalogue) -> tuple[str, str, str]:
    def read(name: str) -> str:
        return (_HERE / name).read_text(encoding="utf-8")

    names = "../player/words.js", "../player/place.js", "top_bar_in_streamlit.js"
    script = worded_script("\n".join(map(read, names)), catalogue)
    page_style = f"const PAGE_STYLE = {json.dumps(read('page.css'))};"
    markup = worded_markup(read("top_bar.html"), catalogue)
    return markup, read("top_bar.css"), f"{page_style}\n{script}"
