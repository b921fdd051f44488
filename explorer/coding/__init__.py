"""The coding exercises: six stages from `survivors` to `best_shortcut`.

`stages` words the tasks, `cases` makes their inputs, and `hints` names the kinds of mistake.
`runner` calls a student's functions and `judge` gives the verdict. These two run under CPython and
Brython alike, so they import nothing of ours. For the command, `child` keeps the runner in a
process of its own. For the page, `in_browser` joins the two in a worker, after some `mending`.
"""
