"""The graphs that one visitor has opened."""

from __future__ import annotations

from cachetools import LRUCache

from explorer.instances.links import unpack
from explorer.instances.source import Source
from explorer.page.place import GraphLink
from explorer.page.work.cache import MAX_CACHED_BYTES, Opened, file_bytes, open_source
from explorer.page.work.jobs import load_or_solve
from explorer.page.work.waiting import cancel, wait_for
from explorer.text import Catalogue, WordedError, say
from solver.errors import InputError


class VisitorsGraphs:
    """An address holds a saved graph, or only points at one. Here are the files behind them."""

    def __init__(self) -> None:
        self.current: Opened | None = None
        self._sources: LRUCache[GraphLink, Source] = LRUCache(MAX_CACHED_BYTES, _source_size)
        self._failure: tuple[Source, InputError] | None = None  # so as not to wait for it again

    def open(self, source: Source, catalogue: Catalogue) -> Opened:
        current = self.current
        if not current or (current.source, current.catalogue) != (source, catalogue):
            current = open_source(source, catalogue, wait_for)
            cancel(load_or_solve)  # of a larger graph, which was asked for before
            self.current = current  # only now, as a click may break off the run in either call
            if _source_size(source) <= MAX_CACHED_BYTES:
                self._sources[current.link] = source
        return current

    def follow(self, link: GraphLink, catalogue: Catalogue, drawn: str) -> Opened:
        """`drawn` is the graph behind the link, if the browser has sent it along."""
        if self.current and self.current.link == link:
            return self.open(self.current.source, catalogue)
        source = self._sources.get(link) or link.source
        if not source and drawn:
            source = self._sources[link] = Source.saved(unpack(drawn))
        if not source:
            raise WordedError(say("address-gone"))
        if self._failure and self._failure[0] == source:
            raise self._failure[1]
        try:
            return self.open(source, catalogue)
        except InputError as error:
            self._failure = source, error
            raise


def _source_size(source: Source) -> int:
    return 20_000 + file_bytes(source)
