"""Names as people read them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from os.path import commonprefix

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_RIGHT_TO_LEFT = re.compile(
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
    "\u200f\u202a-\u202e\u2066-\u2069]"
)
_WORD = re.compile(r"[^\W_]+")
_ISOLATES = re.compile("[\u2066-\u2069]")


def printable(text: object) -> str:
    """One line, without the control characters that XML and terminals would act on."""
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", str(text))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def shortened_apart(names: Sequence[str], most: int) -> list[str]:
    """Names that begin alike keep the places where they differ. Any still alike get a number."""
    if max(map(len, names), default=0) <= most:
        return list(names)
    groups = _grouped(set(names), most // 2)
    forks = dict(chain.from_iterable(_forks(group, ()) for group in groups))
    short = [_shortened_around(name, forks[name], most) for name in names]
    uses = Counter(short)
    return [
        name if uses[name] == 1 else f"{shortened(name, most - 3)}#{k}"
        for k, name in enumerate(short, 1)
    ]


def _grouped(names: Iterable[str], shared: int) -> Iterable[list[str]]:
    groups = defaultdict(list)
    for name in names:
        groups[name[:shared]].append(name)
    return groups.values()


def _forks(names: list[str], earlier: tuple[int, ...]) -> Iterator[tuple[str, tuple[int, ...]]]:
    """Each name, with the positions at which it parts from others."""
    if len(names) == 1:
        yield names[0], earlier
        return
    fork = len(commonprefix(names))  # noqa: RUF071 (these are no paths)
    for group in _grouped(names, fork + 1):
        yield from _forks(group, (*earlier, fork))


def _shortened_around(name: str, forks: Sequence[int], most: int) -> str:
    """It keeps the forks, its first letters, the words at the forks, and then more of its start."""
    if len(name) <= most:
        return name
    forks = [min(fork, len(name) - 1) for fork in forks]
    words = [range(*word.span()) for word in _WORD.finditer(name)]
    near = {k for word in words if any(fork in word for fork in forks) for k in word}
    nearest_first = sorted(near, key=lambda k: min(abs(k - fork - 2) for fork in forks))
    kept, short = [], ""
    for position in dict.fromkeys([*forks, *range(most // 4), *nearest_first, *range(most)]):
        kept.append(position)
        steps = pairwise([-1, *sorted(kept), len(name)])
        longer = "".join("…" * (k > before + 1) + name[k : k + 1] for before, k in steps)
        if len(longer) > most:
            break
        short = longer
    return short


def isolated(name: str) -> str:
    """A name in Arabic or Hebrew would otherwise turn the numbers and signs around it."""
    return f"\u2068{without_isolates(name)}\u2069" if _RIGHT_TO_LEFT.search(name) else name


def without_isolates(text: str) -> str:
    """For output that programs may read."""
    return _ISOLATES.sub("", text)
