"""The coding exercises: six stages from `survivors` to `best_shortcut`.

`stages` has the tasks, `cases` makes their `inputs` and `hard_inputs` into data for the `judge`,
and `hints` names the kinds of mistake. `check` starts that judge on a computer. In
a `browser` it runs under Brython, whose library gets some `mends`.
"""
