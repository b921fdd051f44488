### Try a shortcut: the verdict under the tree, and the heat map beside it.

# Follows trial-result. $diameter is that of the tree.
trial-without = Without it, the diameter is { $diameter }.
# $end is the vertex that was chosen.
trial-one-end = The green numbers are the lengths of the shortcuts from { $end }. Drag the handle to another vertex, or click one.
# $edge reads "A–B".
trial-forbidden = The shortcut { $edge } is forbidden.
# $edge is $length long. A longest trip then goes from $first to $second.
trial-result = With { $edge }, of length { $length }, the diameter is { $diameter }, from { $first } to { $second }.
# Follows trial-result. $best is the least diameter that any shortcut gives.
trial-beaten = The best shortcut gets it down to { $best }.
trial-optimal = No shortcut does better.

## The heat map's axes and legend

trial-diameter = diameter
trial-left-end = left end
trial-right-end = right end
# $count is a number of cells.
trial-pruned = pruned: { NUMBER($count) }
# $count is a number of cells.
trial-probed = probed: { NUMBER($count) }
trial-best = optimal
trial-yours = yours
