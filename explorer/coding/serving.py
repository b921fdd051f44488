"""The child process: it answers each line of JSON with the outcome of a load or a call."""

from __future__ import annotations

import io
import json
import os
import runpy
import sys
from contextlib import suppress
from pathlib import Path

MOST_BYTES = 2 << 30


def serve(folder: str) -> None:
    # The student's code gets none of the streams that carry the requests and the replies.
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in 0, 1, 2:
        os.dup2(nowhere, stream)
    sys.stdin = io.StringIO()
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # macOS takes no such limit
            resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    answer = runpy.run_path(str(Path(__file__).with_name("runner.py")))["Answer"]()
    sys.path.insert(0, folder)  # for the student's own modules
    sys.modules.update(dict.fromkeys(["solver", "explorer"]))  # type: ignore[arg-type]  # no import
    print("{}", file=replies, flush=True)
    for line in requests:
        method, *arguments = json.loads(line)
        print(json.dumps(getattr(answer, method)(*arguments)), file=replies, flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
