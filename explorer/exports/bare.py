"""A picture alone, cropped to its ink, for someone's own notes."""

from __future__ import annotations

import math

from explorer.drawing.labels import Box
from explorer.drawing.painter import SHARE_LEFT_OF_ANCHOR, Sheet
from explorer.exports.slides import Measure

_PADDING = 6


def crop(sheet: Sheet, measure: Measure) -> tuple[int, int]:
    """Moves what is drawn to the origin, and returns its size in points."""
    boxes = []
    for path, _, clip in sheet.strokes:
        box = Box(*path.get_extents().extents)
        if clip:
            box = Box(*map(max, box[:2], clip[:2]), *map(min, box[2:], clip[2:]))
        if box.left <= box.right and box.top <= box.bottom:
            boxes.append(box)
    for x, y, text, size, style, align, _ in sheet.inscriptions:
        width = measure(text, style.bold) * size
        start = x - SHARE_LEFT_OF_ANCHOR[align] * width
        boxes.append(Box(start, y - 0.6 * size, start + width, y + 0.6 * size))
    lefts, tops, rights, bottoms = zip(*boxes or [Box(0, 0, 0, 0)], strict=True)
    left, top = min(lefts) - _PADDING, min(tops) - _PADDING
    sheet.origin = -left * sheet.scale, -top * sheet.scale
    width, height = max(rights) + _PADDING - left, max(bottoms) + _PADDING - top
    return math.ceil(width * sheet.scale), math.ceil(height * sheet.scale)
