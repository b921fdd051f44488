"""A saved graph as the field `g` of an address."""

from __future__ import annotations

import base64
import zlib

from explorer.text import WordedError, say

LINK_VERSION = "1"
MAX_LINK_CHARACTERS = 8000  # what common servers and proxies let through
MAX_UNPACKED_BYTES = 1_000_000


def pack(data: bytes, most_characters: int = MAX_LINK_CHARACTERS) -> str | None:
    if len(data) > MAX_UNPACKED_BYTES:
        return None
    packed = base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")
    text = f"{LINK_VERSION}.{packed}"
    return text if len(text) <= most_characters else None


def unpack(text: str) -> bytes:
    damaged = WordedError(say("instance-link-damaged"))
    too_large = WordedError(say("instance-link-too-large"))
    version, _, packed = text.partition(".")
    if len(text) > MAX_UNPACKED_BYTES:
        raise too_large
    if version != LINK_VERSION:
        if packed and version.isdecimal():
            raise WordedError(say("instance-link-version", given=version[:9], known=LINK_VERSION))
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
