"""Writes pages into a folder, and never over a file that is not exactly as it was written."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Mapping
from pathlib import Path

from solver.errors import InputError
from solver.events import Progress

_SEAL = b"<!-- written by doat site, sha256 "


def _sealed(page: bytes) -> bytes:
    """Each page vouches for itself, so there is no list that could go out of date."""
    return page + _SEAL + hashlib.sha256(page).hexdigest().encode() + b" -->\n"


def _is_ours(path: Path) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    content = path.read_bytes()
    return content == _sealed(content.rpartition(_SEAL)[0])


def write_folder(
    folder: Path, pages: Mapping[str, Callable[[], str]], progress: Progress = None
) -> None:
    """All pages are made before any is written, so a failure changes nothing."""
    try:
        _check_free(folder, list(pages))
        made = {}
        for name, make in pages.items():
            made[name] = _sealed(make().encode())
            if progress:
                progress(len(made) / len(pages))
        _check_free(folder, list(pages))
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in made.items():
            (folder / name).write_bytes(content)
    except OSError as error:
        raise InputError(
            f"{str(error.filename or folder)!r} cannot be written: {error.strerror}."
        ) from None


def _check_free(folder: Path, names: list[str]) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{str(folder)!r} is a file, not a folder.")
    for path in (folder / name for name in names):
        if (path.exists() or path.is_symlink()) and not _is_ours(path):
            raise InputError(
                f"{str(path)!r} was not written by doat site, or has been changed since. "
                "Nothing was written. Move that file away, or choose another folder."
            )
