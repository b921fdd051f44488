"""doat survey: a table of random instances."""

from __future__ import annotations

import re
from argparse import Namespace
from collections.abc import Iterable
from contextlib import closing
from dataclasses import fields, replace
from functools import partial
from itertools import chain
from pathlib import Path

from explorer.cli.files import notify, output_format, write
from explorer.cli.progress import progress_bar
from explorer.exports.kinds import Kind
from explorer.exports.spreadsheet import as_csv
from explorer.exports.writing import Guard, Output
from explorer.lab.quantities import QUANTITIES
from explorer.lab.survey import Row, Survey, overruled, plan_survey, run_survey
from explorer.text import ENGLISH
from solver.errors import InputError
from solver.generators import MAX_VERTICES, Recipe

_TABLE = Kind("survey", lambda old, new: set(old.splitlines()) <= set(new.splitlines()))
_ROWS_SAMPLED = 20


def write_survey(arguments: Namespace) -> None:
    if arguments.quantities:
        for key, quantity in QUANTITIES[arguments.kind].items():
            print(f"{key:<14} {ENGLISH.text(quantity.explained(arguments.kind))}")
        return
    sizes = _sizes(arguments.n)
    recipe = Recipe(**{f.name: getattr(arguments, f.name) for f in fields(Recipe) if f.name != "n"})
    plan = plan_survey(recipe, sizes, arguments.seeds, arguments.where)
    _check_output(arguments, plan)
    notify(map(ENGLISH.text, filter(None, [overruled(recipe, min(sizes))])))

    rows: list[Row] = []
    tried = 0
    try:
        with progress_bar() as progress, closing(run_survey(plan, progress=progress)) as batches:
            for batch in batches:
                rows += batch.rows
                tried += batch.tried
    except KeyboardInterrupt:
        write(arguments, Output(arguments.output, _TABLE, _as_table(plan, rows)))
        notify([ENGLISH.say("survey-interrupted", tried=tried, count=plan.count)])
        raise
    write(arguments, Output(arguments.output, _TABLE, _as_table(plan, rows)))
    if plan.question:
        notify([ENGLISH.say("question-met", found=len(rows), tried=tried, is_none=not rows)])


def _sizes(text: str) -> list[int]:
    sizes: list[int] = []
    for part in text.split(","):
        found = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:[-–]\s*([0-9]{1,9})\s*)?", part)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (1, 0)
        if not first <= last <= MAX_VERTICES:
            raise InputError(
                f"-n takes sizes up to {MAX_VERTICES:,}, as in 30, 10-50 or 10,100,1000, "
                f"not {part!r:.40}."
            )
        sizes += range(first, last + 1)
    return sizes


def _as_table(plan: Survey, rows: Iterable[Row]) -> bytes:
    return as_csv(chain([plan.columns], (map(str, row) for row in rows)), mark=b"")


def _check_output(arguments: Namespace, plan: Survey) -> None:
    """A refusal after the work would lose it, so a file that is in the way is sampled first."""
    if arguments.output == "-":
        return
    if not Path(arguments.output).is_char_device():
        output_format(arguments.output, ["csv"])
    foreseen = replace(_TABLE, is_kept_in=partial(_seems_part_of, plan))
    Guard(force=arguments.force).check(Output(arguments.output, foreseen))


def _seems_part_of(plan: Survey, old: bytes, _: bytes) -> bool:
    header, *lines = old.splitlines()
    seeds, sizes = range(plan.recipe.seed, plan.recipe.seed + plan.seeds), set(plan.sizes)
    starts = [re.match(rb"([0-9]{1,16}),([0-9]{1,7}),", line) for line in lines]
    keys = [(int(start[1]), int(start[2])) for start in starts if start]
    if len(keys) < len(lines) or not all(seed in seeds and n in sizes for seed, n in keys):
        return False
    step = len(lines) // _ROWS_SAMPLED + 1
    again = filter(None, (plan.row_of(*key) for key in keys[::step]))
    return _as_table(plan, again).splitlines() == [header, *lines[::step]]
