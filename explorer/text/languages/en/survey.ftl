### Many random instances, as a plot and a table.

## The header and the controls

# $kind is tree or unicycle. $least and $most are numbers of vertices.
survey-title = Random { $kind ->
        [tree] trees
       *[unicycle] unicycle graphs
    } with { NUMBER($least) } to { NUMBER($most) } vertices
survey-points = Each point is an instance. Choose one to open it.
survey-smallest = Vertices from
survey-largest = Vertices to
survey-count = Instances
survey-y = Plot this
survey-x = Against
survey-guide = Guide curve
survey-no-guide = None
survey-log-x = Log scale across
survey-log-y = Log scale up
survey-download = Table as CSV
survey-download-plot = Plot as SVG
survey-table = The table. Tick a row to open it.
survey-stop = Stop here
survey-was-stopped = You stopped the survey. The plot and the table hold what is done.
survey-go-on = Go on

## Above the plot

# $tried of all $count instances are done.
survey-solving = Solved { NUMBER($tried) } of { NUMBER($count) }…
# $count is a number of instances.
survey-solved = { NUMBER($count) } { $count ->
        [one] instance
       *[other] instances
    }.
# $count is a number of points.
survey-not-on-log = A log scale has no room for 0, so { NUMBER($count) } { $count ->
        [one] point is
       *[other] points are
    } left out.
# $least is the size of the cycle, and $asked a smaller size.
survey-overruled = The cycle needs { $least } vertices, so no size below that is tried, although you asked for { $asked }.

## In the plot

# What a screen reader says. $y and $x are names of quantities.
survey-plot = A plot of { $y } against { $x }
survey-plot-mean = mean ± standard deviation
survey-plot-others = do not meet the question

## In Python and the command

# $tried of all $count instances are done.
survey-interrupted = The survey was interrupted after { NUMBER($tried) } of { NUMBER($count) } instances. The table holds those.
# $given is a number.
survey-no-seeds = A survey needs at least 1 seed, not { $given }.
survey-no-sizes = A survey needs at least one size, but n is empty.
survey-tree-with-cycle = A tree has no cycle. Leave its size out, or survey unicycle graphs.
# $given is a keyword, and $known lists those that exist.
survey-unknown-setting = A survey has no setting { $given }. It takes { $known }.
# $name is that of an argument, and $given its value.
survey-not-whole = { $name } takes whole numbers, not { $given }.
