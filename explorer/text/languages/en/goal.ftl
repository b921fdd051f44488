### Examples to build.

goal-one-survivor-title = Exactly one survivor
goal-one-survivor-task = Drag the tops of the poles until one roof covers all the others.
goal-one-survivor-hint = Its roof must still be above the pole that stands farthest from it.
goal-four-pops-title = Four pops in a row
goal-four-pops-task = Drag the tops of the poles until one of them pops four others in its turn.
goal-four-pops-hint = Four poles must be on the stack at once, so none of them may cover another. Then comes a tall one.
goal-second-scan-title = The second scan matters
goal-second-scan-task = Drag the tops of the poles until one survives the first lap, but not the second.
goal-second-scan-hint = The first lap never compares two poles across the cut.
goal-one-tree-title = The diameter lies in one tree
goal-one-tree-task = Here each tree has two branches, both as long as its pole. Drag the poles until the longest trip stays within one tree.
goal-one-tree-hint = Twice one height must beat that height, a walk round the cycle, and any other height.
goal-off-the-path-title = The best edge ends off the path
goal-off-the-path-task = New edges start at A, and end at a leaf where there is one. Drag their lengths, which include the way up, until the best one ends at a leaf.
goal-off-the-path-hint = The edge to a leaf must make up for the climb. Make it short, and its neighbours long.
goal-no-help-title = No shortcut helps
goal-no-help-task = New edges start at A. Drag their lengths until none of them lowers the diameter.
goal-no-help-hint = A shortcut is useless once it is as long as the walk that it replaces.
goal-fooled-title = A search without pruning is fooled
goal-fooled-task = New edges start at A. Drag their lengths until binary search over all of them, unpruned, misses the best.
goal-fooled-hint = Make one shortcut far to the right very short, and those on either side of it very long.
# A handle.
goal-height = The height of { $pole }
# A handle.
goal-length = The length of the shortcut to { $end }
# A verdict.
goal-survivors-left = The scans leave { $count } { $count ->
        [one] survivor.
       *[other] survivors.
    }
# A verdict.
goal-longest-run = The longest run has { $count } { $count ->
        [one] pop.
       *[other] pops.
    }
# A verdict.
goal-dropped-late = The second scan drops { $count } { $count ->
        [one] pole.
       *[other] poles.
    }
# A verdict.
goal-longest-trips = The longest trip within a tree is { $inside }, and between two { $across }.
# A verdict.
goal-no-gain = No shortcut gets the diameter under { $before }.
# A verdict.
goal-best-edge = The best edge is { $edge }: it lowers the diameter from { $before } to { $after }.
# A verdict.
goal-two-searches = Without pruning, the search ends at { $unpruned }, with { $found }. With it, at { $pruned }, with { $least }.
# A verdict.
goal-misled = The probe { $probe } misleads: its longest trip goes { $rises ->
        [yes] <trip>into the cycle</trip>, which seems to rule out all to its right.
       *[no] <trip>to { $last }</trip>, which seems to rule out all to its left.
    }
# An error.
goal-bad-values = In the address, 'values' must be { $count } numbers from { $least } to { $most }, such as { $example }.
