"""Renews telling.json: for each mistake that few inputs expose, the smallest ones that do.

python -m tests.explorer.course.coding.search
"""

import json
from random import Random

from explorer.course.coding import inputs
from explorer.course.coding.cases import expected
from explorer.course.coding.judge import comparing
from explorer.course.coding.judge.runner import Answer
from explorer.course.coding.stages import STAGES
from tests.explorer.course.coding.mistakes import MISTAKES

TRIES, KEPT, RARE = 2500, 6, 0.05  # tries for each size; inputs kept; the share that is few


def fails(answer, stage, case):
    outcome = answer.call(stage, case["arguments"], 50_000, True)
    return "fault" in outcome or bool(comparing.mistake({"name": stage}, case, outcome["value"]))


def telling(stage):
    random, found = Random(f"telling {stage}"), {}
    pool = [inputs.MAKERS[stage](random, size) for size in range(3, 10) for _ in range(TRIES)]
    cases = [{"arguments": given, "expected": expected(stage, given)} for given in pool]
    for name, mistake in MISTAKES.items():
        if mistake.stage == stage:
            (answer := Answer()).load([["answer.py", mistake.source]])
            if sum(fails(answer, stage, case) for case in cases[::50]) < RARE * len(cases[::50]):
                exposing = [case["arguments"] for case in cases if fails(answer, stage, case)]
                print(f"{name}: {len(exposing)} of {len(cases)}", flush=True)
                spread = exposing[:2] + exposing[2 :: max(1, len(exposing) // KEPT)]
                found |= {json.dumps(given, separators=",:"): None for given in spread}
    return list(found)


if __name__ == "__main__":
    stages = (f'"{stage}": [\n' + ",\n".join(telling(stage)) + "]" for stage in STAGES)
    inputs.TELLING.write_text("{" + ",\n".join(stages) + "}\n", encoding="utf-8")
