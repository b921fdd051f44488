"""What the server says of a drawing: the graph that it makes, or what it lacks."""

from __future__ import annotations

import hashlib
from typing import Any

from explorer.instances.editing import Drawing, Unfinished
from explorer.instances.links import MAX_LINK_CHARACTERS, MAX_UNPACKED_BYTES, pack
from explorer.instances.source import Source
from explorer.instances.titles import UNNAMED, title_of
from explorer.page.work.jobs import TOO_BULKY
from explorer.text import Catalogue, WordedError, cause_of, precise, say, sentences
from solver.errors import InputError
from solver.formats import write_graph
from solver.unicycle import diameter


def verdict_on(drawing: Drawing, catalogue: Catalogue, *, predicts: bool) -> dict[str, Any]:
    """`graph` has the fields of its address. If those only point at it, `packed` is the graph."""
    try:
        verdict = _of_finished(drawing, catalogue, predicts=predicts)
    except Unfinished as error:
        verdict = {"status": catalogue.text(error.text), "faults": {error.where: error.lines}}
    except InputError as error:
        verdict = {"status": catalogue.text(cause_of(error))}
    return verdict | {"title": catalogue.text(title_of(drawing.name or UNNAMED))}


def _of_finished(drawing: Drawing, catalogue: Catalogue, *, predicts: bool) -> dict[str, Any]:
    saved = write_graph(drawing.graph()).encode(errors="replace")
    if not (packed := pack(saved, MAX_UNPACKED_BYTES)):
        raise WordedError(TOO_BULKY)
    instance = Source.saved(saved).load()  # as its link will
    length = precise(diameter(instance.graph).length)
    status = sentences(
        say("edit-shape", kind=instance.problem.kind, count=len(instance.graph)),
        None if predicts else say("edit-diameter", length=length),
    )
    verdict = {"status": catalogue.text(status), "rule": catalogue.text(instance.describe_rule())}
    if len(packed) <= MAX_LINK_CHARACTERS:
        return verdict | {"graph": {"g": packed}}
    return verdict | {"graph": {"held": hashlib.sha256(saved).hexdigest()[:32]}, "packed": packed}
