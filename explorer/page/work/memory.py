"""How much memory a worker may take, on this machine or in this container."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_FOR_THE_SERVER = 1 << 29
_LEAST = 1 << 30  # the libraries and one export


def worker_bytes(workers: int, root: Path = Path("/")) -> int:
    """An equal share of what the server leaves. Only for systems of the Unix kind."""
    machine = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    total = min([machine, *_container_limits(root)])
    return max(_LEAST, (total - _FOR_THE_SERVER) // workers)


def _container_limits(root: Path) -> Iterator[int]:
    """Those of this process's control group and of the groups above it, in versions 2 and 1."""
    groups = {Path()}
    with suppress(OSError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, name = line.split(":", 2)
            if controllers in ("", "memory"):
                own = Path(name.lstrip("/"))
                groups |= {own, *own.parents}
    mount = root / "sys/fs/cgroup"
    for group in groups:
        for file in (
            mount / group / "memory.max",
            mount / "memory" / group / "memory.limit_in_bytes",
        ):
            with suppress(OSError, ValueError):  # absent, or "max"
                yield int(file.read_text())
