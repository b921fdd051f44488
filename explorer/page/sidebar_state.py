"""What the sidebar's controls show. Streamlit forgets a widget's value while it is not drawn."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from explorer.instances.source import File, Source
from explorer.instances.titles import PASTED
from explorer.page.work.cache import Opened
from solver.formats import ReadOptions
from solver.generators import Recipe

Mode = Literal["samples", "random", "upload", "paste"]


@dataclass
class SidebarState:
    mode: Mode = "samples"
    recipe: Recipe = field(default_factory=Recipe)
    upload: File | None = None
    pasted: str = ""
    pasted_options: ReadOptions = field(default_factory=ReadOptions)
    options_fit_text: bool = False  # they were offered for the pasted text, and for no other
    awaits_table: bool = False
    shows_reading: bool = False  # of the open file's table

    @property
    def file(self) -> File | None:
        """The upload or the pasted text that is on show, with its options."""
        if self.mode == "upload":
            return self.upload
        if self.mode == "paste" and self.pasted:
            return File(self.pasted, PASTED, self.pasted_options)
        return None

    def note_options(self, source: Source) -> None:
        """Those that were chosen beside a table, or among other readings."""
        assert isinstance(source.origin, File)
        if is_read_from(source, self.upload):
            self.upload = source.origin
        elif source.origin.data == self.pasted:
            self.pasted_options, self.options_fit_text = source.origin.options, True

    def follow(self, opened: Opened, before: Opened | None) -> None:
        """Show where the graph that has just been opened comes from."""
        origin, table = opened.source.origin, opened.summary.table
        self.awaits_table = False
        if isinstance(origin, Recipe):
            self.mode, self.recipe = "random", origin
        elif isinstance(origin, str):
            self.mode = "samples"
        if not (before and is_read_from(before.source, origin)):
            self.shows_reading = bool(table and table["in_doubt"])


def is_read_from(source: Source, file: object) -> bool:
    """Under any options."""
    origin = source.origin
    return isinstance(origin, File) and isinstance(file, File) and origin.data == file.data


def with_options(options: ReadOptions, **change: Any) -> ReadOptions:
    """Of two options that contradict each other, the later one wins."""
    if change.get("weight"):
        change = {"unweighted": False} | change
    if change.get("unweighted"):
        change = {"weight": None} | change
    return replace(options, **change)
