### The homework that is each student's own: as a web page, and on paper.

# $seed is what was given.
homework-bad-seed = The seed must be a whole number from 0 to 2⁵³ − 1, not { $seed }.

# The title of each $task.
homework-task-title = { $task ->
        [weights] Weigh the trees
        [pops] Run the stack
        [survivors] Mark the survivors
        [farthest] Find the farthest pair
        [critical] Pick the critical pair
        [prune] Prune a row
        [probe] Probe a shortcut
       *[best] Find the best of a row
    }
