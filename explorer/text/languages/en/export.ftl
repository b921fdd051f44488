### A lesson as slides, as a picture, or in a notebook.

# At the top of a slide. $last is the number of the last step.
export-position = { $chapter } · step { $step } of { $last }
# Before a sentence on the page that sums up a run. $step is its number.
export-step = <b>Step { $step }.</b>
# Describes a notebook's picture for screen readers. $answer and $sentence are whole sentences.
export-picture = { $answer } Step { $step }: { $sentence }

## Notices

export-step-left-aside = The step is left aside, as several are asked for.
export-without-probes = To keep the notebook small, Step into is left out. The app and doat export have it.
export-without-player = To keep the notebook small, only this step is shown. The app and doat export have them all.

## Refusals

# $step was asked for, and $last is the number of the last step.
export-no-such-step = There is no step { $step }: the steps are 0 to { $last }.
# $chapter was asked for. $chapters lists those that there are, with their numbers.
export-no-such-chapter = There is no chapter { $chapter }. The chapters: { $chapters }.
# An item in that list.
export-chapter = { $number }. “{ $title }”
export-no-key-steps = This chapter has no key steps: it only repeats earlier ideas.
export-one-page-formats = The one-page figure can be a PDF, a PNG or an SVG.
export-bare-formats = A bare picture is one step, as a PDF, a PNG or an SVG.
export-no-map = This graph has no map, as its vertices have no positions.
# $given is what a notebook passed as the step.
export-step-not-whole = The step must be a whole number, not { $given }.
export-lengths-need-tree = Shortcut lengths need a tree, but this graph already has a cycle.
# $most is a count of vertices. Keep the names show and solver.best_shortcut.
export-lengths-too-large = Beyond { $most } vertices, show takes a number or a metric as lengths.
    solver.best_shortcut takes any.
# Beside an export. $characters are the first few that are missing, and $fonts would have them.
export-no-font = No installed font has the characters { $characters }, so they show as boxes.
    Install { $fonts }, or export HTML, which uses the browser's fonts.
