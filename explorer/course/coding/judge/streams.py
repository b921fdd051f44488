"""What a student's code gets as its standard streams."""

from __future__ import annotations

from _io import _IOBase  # Brython has it built in, unlike io

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from typing import Any

KEPT_CHARACTERS = 2000  # of what one call prints


class Stream(_IOBase):
    """It has nothing to read, and keeps the start of what is written. It never closes."""

    encoding, errors, newlines, closed, line_buffering = "utf-8", "strict", None, False, True

    def __init__(self, number: int, empty: Any = "", text: Stream | None = None) -> None:
        self._number, self._empty, self._text = number, empty, text or self
        self.name = ("<stdin>", "<stdout>", "<stderr>")[number]
        self.buffer = self.raw = self if text else Stream(number, b"", self)
        self.kept, self.room, self.was_read = "", KEPT_CHARACTERS, False

    def clear(self, room: int = KEPT_CHARACTERS) -> None:
        self.kept, self.room, self.was_read = "", room, False

    def write(self, data: Any) -> int:
        if self._text is not self:
            self._text.write(bytes(data).decode("utf-8", "replace"))
        elif not isinstance(data, str):
            raise TypeError(f"write() argument must be str, not {type(data).__name__}")
        elif self.room:
            self.kept += data[: self.room]
            self.room = max(0, self.room - len(data))
        return len(data)

    def read(self, size: int | None = -1) -> Any:
        self._text.was_read = True
        return self._empty

    readline = read1 = read

    def fileno(self) -> int:
        return self._number

    def detach(self) -> Stream:
        return self.buffer

    def readable(self) -> bool:
        return self._number == 0

    def writable(self) -> bool:
        return self._number != 0

    def flush(self, **settings: Any) -> None:
        pass

    close = reconfigure = flush
