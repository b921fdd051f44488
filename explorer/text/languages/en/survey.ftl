### The statistics below the gallery of random instances.

survey-heading = Statistics
survey-about = Solve many instances of this kind, and check each one by brute force.
survey-sizes = Range of sizes
survey-count = Instances
survey-run = Run
# $count is a number of instances.
survey-solving = Solving { NUMBER($count) } { $count ->
        [one] instance
       *[other] instances
    }…
# $seeds and $vertices are the limits.
survey-too-large = A run has up to { NUMBER($seeds) } seeds and { $vertices } vertices.
# $done is the number of instances that were solved in $seconds.
survey-stopped = The run stopped after { $seconds } seconds. Instances done: { $done }.
# $agreeing of all $count instances.
survey-checked = Brute force agrees on { NUMBER($agreeing) } of { NUMBER($count) }.
# Follows survey-checked. $count is a number of instances.
survey-unchecked = { NUMBER($count) } { $count ->
        [one] instance is
       *[other] instances are
    } too large for brute force.
# $count is a number of instances.
survey-disagreement = Brute force disagrees on { NUMBER($count) } of the instances. See the last column.
# Explains the plot of the work. $kind is tree or unicycle.
survey-steps = A step is a vertex visited, a length read or a stack decision. { $kind ->
        [tree] Brute force takes n steps for each pair of vertices.
       *[unicycle] Brute force takes one step for each pair of vertices.
    }
survey-seed-to-open = Seed to open
survey-open = Open as a lesson
survey-download = Download CSV

## The table of means

survey-means-of = Means of
survey-this-run = This run
survey-previous-run = Previous
survey-instances = instances
# $count instances with $least to $most vertices. $settings lists the generator's kind, shape and lengths.
survey-run-settings = { NUMBER($count) } × { $settings }, n { $least }–{ $most }
# The share of the instances for which $column says yes.
survey-share = { $column } %

## The columns of both tables

survey-seed = seed
survey-size = n
survey-diameter = diameter
survey-with-shortcut = with shortcut
survey-gain = gain %
survey-deepest-search = deepest search
survey-off-path = end off the path
survey-survivors = survivors
survey-second-scan = pruned by second scan
survey-inside = inside one tree
survey-pruned = pruned %
survey-pops = longest pop chain
survey-work = work
survey-brute-force-work = brute-force work
survey-brute-force = brute force
survey-agrees = agrees
survey-disagrees = DISAGREES
survey-not-run = not run

## The plots' titles, axes and legend

survey-plot-instances = instances
survey-plot-gain = Gain from the best shortcut
survey-plot-gain-unit = % of the tree's diameter
survey-plot-diameter = Diameter
survey-plot-length = length
survey-plot-pruned = Pruned by the stack
survey-plot-of-shortcuts = % of the shortcuts
survey-plot-of-poles = % of the poles
survey-plot-work = Work
survey-plot-vertices = vertices n
survey-plot-steps = steps
survey-plot-brute-force = brute force
survey-plot-paper = the paper
