"""The one way to write files. A failure or an interrupt leaves each of them as it was."""

from __future__ import annotations

import os
import secrets
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from explorer.exports.kinds import NO_PROOF, Kind, voucher
from solver.errors import InputError

_LARGEST_OUTPUT = 10**9  # bytes; a larger file is not even read


class Output(NamedTuple):
    path: str | Path
    kind: Kind
    data: bytes = b""


class Guard(NamedTuple):
    """What must not be replaced: the inputs, and what may be a user's work, unless by force."""

    inputs: Sequence[Path] = ()  # which need not exist
    force: bool = False

    def check(self, output: Output, beside: Sequence[Output] = ()) -> None:
        """A file that is to have a seal can be checked before the work, without the data."""
        path = Path(output.path)
        with explained(path):
            if path.is_dir():
                raise InputError(f"{str(path)!r} is a folder, not a file.")
            if self.force or not path.is_file() or _is_stream(path):
                return
            if objection := self._objection(path, output, beside):
                raise InputError(
                    f"{str(path)!r} {objection}. Nothing was written. "
                    "Choose another name, or add --force to replace it."
                )

    def _objection(self, path: Path, output: Output, beside: Sequence[Output]) -> str | None:
        if any(_is_same_file(path, each) for each in self.inputs):
            return "is an input of this command"
        if path.stat().st_size > _LARGEST_OUTPUT:
            return NO_PROOF
        old, new = path.read_bytes(), output.data
        if old in (b"", new) or output.kind.is_kept_in(old, new):
            return None
        objection = output.kind.objection(old)
        if objection and any(_vouches(Path(other.path), old) for other in beside):
            return None
        return objection


def _is_same_file(output: Path, source: Path) -> bool:
    try:
        if source.stat().st_ino == 0:  # as on some network drives, for every file
            return output.resolve() == source.resolve()
        return output.samefile(source)
    except (OSError, ValueError):
        return False


def _vouches(path: Path, content: bytes) -> bool:
    is_readable = path.is_file() and path.stat().st_size <= _LARGEST_OUTPUT
    return is_readable and voucher(content).encode() in path.read_bytes()


NO_INPUTS = Guard()


def write_files(outputs: Sequence[Output], guard: Guard = NO_INPUTS) -> None:
    """All are written under other names first, and take their places once all are complete."""
    for output in outputs:
        guard.check(output, outputs)
    outputs = [output._replace(data=output.kind.sealed(output.data)) for output in outputs]
    drafts: dict[Path, Path] = {}  # each with the file that it will replace
    try:
        in_place = []
        for output in outputs:
            with explained(output.path):
                if not _write_draft(Path(output.path), output.data, drafts):
                    in_place.append(output)
        for output in in_place:
            with explained(output.path):
                _write_in_place(Path(output.path), output.data)
        try:
            _move_in(drafts)
        except KeyboardInterrupt:  # or new sheets could be left with the old key
            _move_in(drafts)
            raise
    finally:
        for draft in drafts:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def explained(path: str | Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        reason = error.strerror or error
        raise InputError(f"{str(path)!r} cannot be written: {reason}.") from None


def _is_stream(path: Path) -> bool:
    """A pipe, a device, or a file that the shell has opened for us, as behind /dev/stdout."""
    if not path.exists():
        return False
    if not path.is_file() or path.parent.resolve() == Path("/dev/fd").resolve():
        return True
    return path.is_symlink() and _is_stream(path.parent / path.readlink())


def _write_draft(path: Path, data: bytes, drafts: dict[Path, Path]) -> bool:
    """False if no other file can take the place of this one."""
    if _is_stream(path):
        return False
    target = Path(os.path.realpath(path))  # so that a link stays one
    old = target.stat() if os.path.lexists(target) else None
    if old:
        target.open("ab").close()  # a file that is read-only stays protected
        if old.st_nlink > 1 or not os.access(target.parent, os.W_OK):
            return False
    draft = target.with_name(f".doat-{secrets.token_hex(8)}.part")
    drafts[draft] = target
    with draft.open("xb") as file:
        if old:
            _copy_rights(old, draft)
        file.write(data)
        file.flush()
        os.fsync(file.fileno())  # a network drive may report a full disk only now
    return True


def _copy_rights(old: os.stat_result, draft: Path) -> None:
    """As far as the file system and our own rights allow."""
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))
    with suppress(OSError, AttributeError):  # Windows has no chown
        os.chown(draft, -1, old.st_gid)
        os.chown(draft, old.st_uid, -1)


def _move_in(drafts: dict[Path, Path]) -> None:
    for draft, target in drafts.items():
        if draft.exists():
            with explained(target):
                try:
                    draft.replace(target)
                except OSError:  # as when it is mounted into a container
                    _write_in_place(target, draft.read_bytes())


def _write_in_place(path: Path, data: bytes) -> None:
    if _is_stream(path):
        with path.open("ab" if path.is_file() else "wb") as stream:
            stream.write(data)
        return
    old = path.read_bytes()
    try:
        _overwrite(path, data)
    except BaseException:
        _overwrite(path, old)
        raise


def _overwrite(path: Path, data: bytes) -> None:
    """Without emptying the file first, so that the room for what it held is not given up."""
    with path.open("r+b") as file:
        file.write(data)
        file.truncate()
