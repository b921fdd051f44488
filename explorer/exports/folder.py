"""Writes many files into a folder: all of them, or none."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from explorer.exports.kinds import SITE, Kind
from explorer.exports.writing import NO_INPUTS, Guard, Output, explained, write_files
from solver.errors import InputError
from solver.events import Progress


def write_folder(
    folder: Path,
    files: Mapping[str, Callable[[], str | bytes]],
    progress: Progress = None,
    kind: Kind = SITE,
    guard: Guard = NO_INPUTS,
) -> list[str]:
    """`files` are by name, which may hold a `/`. Returns our old pages that are not among them."""
    with explained(folder):
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{str(folder)!r} is a file, not a folder.")
    outputs = []
    for name, make in files.items():
        made = make()
        outputs.append(
            Output(folder / name, kind, made.encode() if isinstance(made, str) else made)
        )
        if progress:
            progress(len(outputs) / len(files))

    above = {parent for name in files for parent in (folder / name).parents}
    with explained(folder):
        missing = sorted(parent for parent in above if not parent.exists())
    try:
        for parent in missing:
            with explained(parent):
                parent.mkdir(exist_ok=True)
        write_files(outputs, guard)
    except BaseException:
        for parent in reversed(missing):
            with suppress(OSError):
                parent.rmdir()
        raise
    others = sorted(path for path in folder.glob("*.html") if path.name not in files)
    return [path.name for path in others if _is_of_kind(path, kind)]


def _is_of_kind(path: Path, kind: Kind) -> bool:
    try:
        return path.is_file() and kind.objection(path.read_bytes()) is None
    except OSError:
        return False
