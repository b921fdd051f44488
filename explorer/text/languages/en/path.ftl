### Labels in the drawings of a tree, and in the plots under it. Keep them short.

# Under the deepest vertex of a subtree.
path-height = height { $height }
# A vertex of the path in a sentence. $number is as in v₇.
path-numbered = { $name } ({ $number })
path-left-tail = left tail
path-inside-cycle = inside the cycle
path-right-tail = right tail

## Trips

# Above the tree. $name is one of the labels below, and $sum is as in "5 + 7 = 12".
path-named-trip = { $name }: { $sum }
path-longest-trip = longest trip
# A trip that takes $shortcut.
path-trip-by = by { $shortcut }
# A detour: $shortcut, and then along the path.
path-and-walk = { $shortcut } and a walk
# A trip between two vertices.
path-trip-between = { $start } to { $end }
# A button. It opens the lesson on the cycle that $shortcut makes.
path-step-into = Step into { $shortcut }

## Plots

# Above the bars of the edges between two subtrees.
path-rivals = Down, across the new edge, and up
# Above the valleys. $origin is the left end of the row's shortcuts.
path-valleys = Length of the shortcut from { $origin }
# Above a bar for each row.
path-rows = The least diameter in each row, drawn at the row's left end
# At the level of the tree's own diameter.
path-no-shortcut = without a shortcut: { $diameter }
# At a curve. $last is the right end of the path.
path-curve = { $trend ->
        [falling] trips to { $last }
        [rising] trips into the cycle
       *[level] trips left of the shortcut
    }
# The same, with the way that the curve goes.
path-curve-with-trend = { $trend ->
        [falling] trips to { $last } fall
        [rising] trips into the cycle rise
       *[level] trips left of the shortcut stay level
    }
# Above the probes of a row. It also names the upright axis. $origin is the row's left end.
path-probes = Diameter with each shortcut from { $origin }
# At the right above that chart, where it has no legend. The window is the grey strip at its foot.
path-probes-key = grey: the window, ?: in doubt, ×: pruned
# In the shadow of a probe. No shortcut there gives a smaller diameter.
path-at-least = all at least { $diameter }
# Above the small table beside the picture. It has room for about 22 letters.
path-table = The table of rows
# Shown when the pointer rests on that table.
path-go-to-row = Go to row { $row }
# Above the table of all pairs of vertices.
path-all-pairs = All pairs
