"""What the server answers by itself, without Streamlit. Each answer follows from its address."""

from __future__ import annotations

import json
import logging
import random
from collections.abc import Callable
from concurrent.futures import CancelledError
from typing import Any

import anyio
import streamlit as st
from starlette.datastructures import MutableHeaders, QueryParams
from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Match, Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from explorer.course.coding.browser.payload import packed_runtime
from explorer.instances.editing import Drawing
from explorer.instances.links import MAX_UNPACKED_BYTES
from explorer.instances.source import Source
from explorer.lessons.tree.dealing import deal_tree
from explorer.page import launch
from explorer.page.address import part_named, short_link
from explorer.page.course_in_app import course_in_app
from explorer.page.explore.canvas.verdict import verdict_on
from explorer.page.figures import figure_at
from explorer.page.internals import component_scripts
from explorer.page.languages import catalogue_for
from explorer.page.work.jobs import TOO_BULKY
from explorer.page.work.worker import own_fault, run_in_worker
from explorer.text import cause_of
from solver.errors import InputError

_log = logging.getLogger(__name__)
_LONGEST_ADDRESS = MAX_UNPACKED_BYTES + 20_000
_MOST_SEEDS = 99_000
_LONGEST_DRAWING = 2 * MAX_UNPACKED_BYTES
_FRESH = {"Cache-Control": "no-cache"}
# Threads of their own, so that figures that wait cannot hold up Streamlit's files.
_threads = anyio.CapacityLimiter(40)


def base_path() -> str:
    base = st.get_option("server.baseUrlPath").strip("/")
    return f"/{base}/" if base else "/"


class _UnderBase(Route):
    """Streamlit gives its base path only to its own routes."""

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        if scope["path"] != base_path() + self.path[1:]:
            return Match.NONE, {}
        return super().matches({**scope, "path": self.path})


def _is_course(scope: Scope) -> bool:
    part = part_named(Request(scope).query_params) if scope["type"] == "http" else "explore"
    return part == "learn" or (part is None and launch.opens_on_course())


class _CourseAddresses(_UnderBase):
    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        return super().matches(scope) if _is_course(scope) else (Match.NONE, {})


def _course(request: Request) -> Response:
    return HTMLResponse(course_in_app(request.query_params.get("lang", "")), headers=_FRESH)


def _python(request: Request) -> Response:
    return Response(packed_runtime(), media_type="application/gzip", headers=_FRESH)


def _random_tree(request: Request) -> Response:
    """The fields of its address. This answer alone is left to chance."""
    recipe = deal_tree(random.randint(1, _MOST_SEEDS))
    return JSONResponse(dict(short_link(Source(recipe)).fields), headers=_FRESH)


async def _figure(request: Request) -> Response:
    """An address that is too long for a request's first line may come as its body."""
    query = request.scope["query_string"]
    async for chunk in request.stream():
        query += chunk
        if len(query) > _LONGEST_ADDRESS:
            return Response(status_code=413)
    fields = dict(QueryParams(query))
    return await anyio.to_thread.run_sync(_figure_or_refusal, request, fields, limiter=_threads)


def _figure_or_refusal(request: Request, fields: dict[str, str]) -> Response:
    def stop_if_left(share: float | None) -> None:
        if anyio.from_thread.run(request.is_disconnected):
            raise CancelledError

    def wait(caption: str, subject: object, job: Callable[..., Any], *arguments: Any) -> Any:
        return run_in_worker(job, *arguments, progress=stop_if_left)

    try:
        return Response(figure_at(fields, wait), media_type="application/json", headers=_FRESH)
    except CancelledError:
        return Response(status_code=204)
    except InputError as error:
        refusal, status = error, 422
    except Exception as error:
        _log.error("Making a figure failed", exc_info=error)
        refusal, status = own_fault(error), 500
    words = catalogue_for(fields.get("lang", "")).text(cause_of(refusal))
    return JSONResponse({"error": words}, status, _FRESH)


async def _drawing(request: Request) -> Response:
    catalogue, body = catalogue_for(request.query_params.get("lang", "")), b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > _LONGEST_DRAWING:
            return JSONResponse({"status": catalogue.text(TOO_BULKY)}, 413)

    def answer() -> Response:
        try:
            drawing = Drawing.read(json.loads(body))
        except (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError):
            return Response(status_code=400)
        predicts = bool(request.query_params.get("predict"))
        verdict = json.dumps(verdict_on(drawing, catalogue, predicts=predicts))
        return Response(verdict, media_type="application/json")

    return await anyio.to_thread.run_sync(answer, limiter=_threads)


class _ScriptsAhead:
    """Has the browser fetch what the first picture needs while Streamlit is still starting."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_links(message: Message) -> None:
            if message["type"] == "http.response.start":
                links = (f"<{script}>; rel=modulepreload" for script in component_scripts())
                MutableHeaders(scope=message).append("Link", ", ".join(links))
            await send(message)

        is_ours = scope["type"] == "http" and scope["path"] == base_path() and not _is_course(scope)
        await self._app(scope, receive, with_links if is_ours else send)


MIDDLEWARE = [Middleware(_ScriptsAhead)]
_PACKING = [Middleware(GZipMiddleware, compresslevel=1)]  # Streamlit packs all but the root
ROUTES = [
    _CourseAddresses("/", _course, middleware=_PACKING),
    _UnderBase("/figure", _figure, methods=["GET", "POST"]),
    _UnderBase("/drawing", _drawing, methods=["POST"]),
    _UnderBase("/python", _python),
    _UnderBase("/random-tree", _random_tree),
]
