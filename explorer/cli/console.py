"""Standard output and error, which may be full, closed, or lack some of our signs."""

from __future__ import annotations

import codecs
import errno
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

from solver.errors import InputError

_PLAIN = {
    "→": "->", "–": "-", "−": "-", "…": "...", "≤": "<=", "≥": ">=", "×": "x", "°": " deg",
    "“": '"', "”": '"', "⁵": "^5", "³": "3",
}  # fmt: skip


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Letters of a name have no plain form, and are escaped so that nothing is lost."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    return _PLAIN.get(character) or ascii(character)[1:-1], error.start + 1


class _Outlet(io.BufferedIOBase):
    """Passes bytes on at once. After a failure, which it reports, it drops the rest."""

    def __init__(self, stream: io.TextIOWrapper | None, report: Callable[[OSError], None]) -> None:
        self._stream, self._report, self._has_failed = stream, report, False

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._stream is not None and self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno() if self._stream else super().fileno()

    def write(self, data: Any) -> int:
        if data and not self._has_failed:
            try:
                self._pass_on(memoryview(data))
            except OSError as error:
                self._has_failed = True
                with suppress(OSError):  # or Python would try once more at exit
                    os.dup2(os.open(os.devnull, os.O_WRONLY), self.fileno())
                self._report(error)
        return len(data)

    def _pass_on(self, data: memoryview) -> None:
        if self._stream is None:
            raise OSError(errno.EBADF, "It is closed")
        buffer = cast(io.RawIOBase, self._stream.buffer)
        while data:  # an unbuffered stream may take only a part
            data = data[buffer.write(data) :]
        self._stream.flush()


def _stop(error: OSError) -> None:
    if error.errno in (errno.EPIPE, errno.EINVAL):  # Windows has the second for a closed pipe
        raise BrokenPipeError from None
    raise InputError(f"The standard output cannot be written: {error.strerror}.") from None


def _go_on(error: OSError) -> None:
    """A notice that cannot be shown is no reason to give up the work."""


def _guarded(stream: TextIO | None, report: Callable[[OSError], None]) -> TextIO:
    if stream is not None and not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream:
        stream.flush()
    encoding = stream.encoding if stream else "utf-8"
    outlet: Any = _Outlet(stream, report)
    return io.TextIOWrapper(outlet, encoding, errors="doat", write_through=True)


@contextmanager
def guarded_console() -> Iterator[None]:
    """Within it, a failing `print` raises an InputError, or BrokenPipeError if the reader left."""
    codecs.register_error("doat", _in_ascii)
    with (
        redirect_stdout(_guarded(sys.stdout, _stop)),
        redirect_stderr(_guarded(sys.stderr, _go_on)),
    ):
        yield
