### The part Explore: what its tabs have in common, and the tab Lesson.

page-dismiss = Dismiss
# Two lists, for the ends of an edge.
page-one-end = One end
page-other-end = Other end
# A link on the first screen. $is_short is yes if it leads to the short way through the course.
page-invitation = { $is_short ->
        [yes] New to this? Get the idea in twenty minutes →
       *[no] New to this? The course explains it from the start →
    }
# A button at the end of the first lesson.
page-onward = Next: a tree →

# Beside a progress bar.
page-solving = Reading and solving…
page-writing = Writing the lesson…

# In place of the lesson. The graph has $vertices vertices, and a lesson may have $most.
page-no-lesson = This graph has { NUMBER($vertices) } vertices, and a lesson can have at most { $most }.
    A larger lesson would take thousands of steps, and you could not tell its vertices apart.
    The answer above is still exact.
# For screen readers: the picture of a large graph.
page-overview = An overview of the graph
# In place of the tab Try. $most is a number of vertices.
page-needs-small-graph = This needs a graph of at most { $most } vertices.
page-too-many-rows = With numbers this long, the lesson has no room for so many rows.
page-too-bulky = The names in this graph are too long for the page to edit or save it.
# A button in the lesson of a tree with one shortcut. $to_try is yes if it was opened from the tab Try.
page-leave-probe = { $to_try ->
        [yes] ← Back to your shortcut
       *[no] ← Back to the tree
    }
