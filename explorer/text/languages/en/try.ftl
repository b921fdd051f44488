### The controls of the tab Try a shortcut.

try-has-cycle = A shortcut is added to a tree, and this graph already has a cycle.
try-remove-cycle = Remove the cycle's longest edge
try-hint = Drag an end of the new edge to another vertex, or click two vertices.
# For screen readers: the two handles.
try-one-end = One end of the new edge
try-other-end = The other end of the new edge
try-step-into = Step into its lesson
try-show-best = Show the best shortcut
try-best-is-hidden = The best shortcut stays hidden while Predict is on in the lesson.
# Beside a progress bar.
try-evaluating = Evaluating every pair…
try-nothing-to-map = There is no heat map, because no new edge joins two different subtrees of the path.
# For screen readers.
try-heat-map = Heat map of the diameters
# Under the heat map. Of its $cells cells, $pruned are pruned. tree-work-saved follows.
try-cells = Each cell stands for two subtrees, and shows the diameter with their critical pair.
    Of the { NUMBER($cells) } cells, the algorithm prunes { NUMBER($pruned) }, and searches the rest.
