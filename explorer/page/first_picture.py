"""Puts the course into the server's very first answer.

Streamlit's own scripts take longer to load than the whole course, and a component starts only
after them. So Learn starts ahead of Streamlit, whose component then takes it over. Where this
does not happen, as in a frame, the component starts the course itself.
"""

from __future__ import annotations

import gzip
from pathlib import Path
from string import Template

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from explorer.drawing.styles import PALETTE
from explorer.page import launch
from explorer.page.address import known_fields, read_place
from explorer.page.cache import shared
from explorer.page.languages import course_for, reread_course
from explorer.page.learn_part import Opening, opening_of
from explorer.page.place import Learn
from explorer.player import assets
from explorer.text import Catalogue
from solver.errors import InputError

_END_OF_BODY = b"</body>"


class _CourseAhead:
    def __init__(self, app: ASGIApp) -> None:
        self._streamlit = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not _opens_the_page(request := Request(scope)):
            await self._streamlit(scope, receive, send)
            return
        answer: list[Message] = []

        async def hold(message: Message) -> None:
            answer.append(message)

        await self._streamlit(scope, receive, hold)
        shell = b"".join(message.get("body", b"") for message in answer)
        fields = known_fields(request.query_params)
        is_shell = answer[0]["status"] == 200 and _END_OF_BODY in shell
        if is_shell and (page := await run_in_threadpool(_page_with_course, shell, fields)):
            headers = {"Content-Encoding": "gzip", "Cache-Control": "no-cache"}
            await HTMLResponse(page, headers=headers)(scope, receive, send)
        else:
            for message in answer:
                await send(message)


MIDDLEWARE = [Middleware(_CourseAhead)]


def _opens_the_page(request: Request) -> bool:
    """Whether a browser does, and not in a frame, which may have its own margins and theme."""
    return (
        request.method == "GET"
        and request.scope["path"].strip("/") == st.get_option("server.baseUrlPath").strip("/")
        and "text/html" in request.headers.get("accept", "")
        and "gzip" in request.headers.get("accept-encoding", "")
        and "embed" not in map(str.lower, request.query_params)
    )


def _page_with_course(shell: bytes, fields: dict[str, str]) -> bytes | None:
    """None if the address leads elsewhere, or if there is a mistake to tell first."""
    try:
        place = read_place(fields)
    except InputError:
        return None
    if (
        not isinstance(place.part, Learn)
        or launch.opens_first_source(fields)
        or reread_course(place)
    ):
        return None
    course = course_for(place)
    opening = opening_of(place.part, course)

    def write() -> bytes:
        cover = _cover(opening, course.catalogue).encode()
        return gzip.compress(shell.replace(_END_OF_BODY, cover + _END_OF_BODY), compresslevel=1)

    return shared(("first picture", opening.about), write)


def _cover(opening: Opening, catalogue: Catalogue) -> str:
    frame = Template(Path(__file__).with_suffix(".html").read_text(encoding="utf-8"))
    return frame.substitute(
        paper="light-dark({}, {})".format(*PALETTE["paper"]),
        style=assets.stylesheet("course"),
        markup=opening.markup,
        about=opening.about,
        figure=opening.figure,
        script=assets.javascript("course", "ahead", catalogue),
    )
