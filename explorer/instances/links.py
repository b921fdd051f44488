"""A saved graph as the field `g` of an address."""

from __future__ import annotations

import base64
import zlib

from solver.errors import InputError

LINK_VERSION = "1"
MAX_LINK_CHARACTERS = 8000  # what common servers and proxies let through
MAX_UNPACKED_BYTES = 1_000_000


def pack(data: bytes) -> str | None:
    if len(data) > MAX_UNPACKED_BYTES:
        return None
    packed = base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")
    text = f"{LINK_VERSION}.{packed}"
    return text if len(text) <= MAX_LINK_CHARACTERS else None


def unpack(text: str) -> bytes:
    damaged = InputError("The link is damaged, perhaps cut short. Ask for it again.")
    too_large = InputError("The link holds too large a graph. Ask for it as a file.")
    version, _, packed = text.partition(".")
    if len(text) > MAX_LINK_CHARACTERS:
        raise too_large
    if version != LINK_VERSION:
        if packed and version.isdecimal():
            raise InputError(
                f"The link has format version {version[:9]}, and this page reads version "
                f"{LINK_VERSION}. Update doat-explorer to open it."
            )
        raise damaged
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_UNPACKED_BYTES + 1)
    except (ValueError, zlib.error):
        raise damaged from None
    if len(data) > MAX_UNPACKED_BYTES:
        raise too_large
    if not unpacker.eof:
        raise damaged
    return data
