"""python -m benchmarks [PART ...] prints the tables of docs/benchmarks.md."""

from __future__ import annotations

import sys
from importlib import import_module

PARTS = ("peers", "growth", "page_speed", "what_if", "surveys", "classroom", "reading", "marking")

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit(f"The parts are {', '.join(PARTS)}. Without any, all of them run.")
    for part in sys.argv[1:] or PARTS:
        import_module(f"benchmarks.{part}").main()
