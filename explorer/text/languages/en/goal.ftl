### The examples to build. Each has a title, a task above the picture, and a hint. Under the picture,
### a verdict says how things stand. The tests follow each hint from the goal's first values.

# For a screen reader: the handle on the tip of $pole.
goal-height = The height of { $pole }
# For a screen reader: the handle on the shortcut whose right end is $end.
goal-length = The length of the shortcut to { $end }
# Follows the task where there is no server. $poles is a list of names.
goal-offline = On this page, you can drag only { $poles }.
# An error. A link must hold $count whole numbers between $least and $most.
goal-bad-values = In the address, 'values' must be { $count } numbers from { $least } to { $most },
    such as { $example }.

## On a cycle

goal-one-survivor-title = Exactly one survivor
goal-one-survivor-task = Drag the tips of the poles, until the roof of one pole covers all the other poles.
goal-one-survivor-hint = The roof must pass above even the pole that stands farthest away. So make
    one pole as tall as you can, and keep all the others short.
# The verdict. $count poles survive.
goal-survivors-left = { $count ->
        [one] After both scans, { $count } survivor is left.
       *[other] After both scans, { $count } survivors are left.
    }

goal-four-pops-title = Four pops in a row
goal-four-pops-task = Drag the tips of the poles, until one pole pops at least four others in a single turn.
# $pole is the fifth pole.
goal-four-pops-hint = First, four poles must be on the stack together, so none of them may cover
    another. Keep the first four poles short, and make { $pole } as tall as you can.
# The verdict. $count is the largest number of pops in one turn.
goal-longest-run = { $count ->
        [0] No turn has a pop.
        [one] The longest turn has { $count } pop.
       *[other] The longest turn has { $count } pops.
    }

goal-second-scan-title = The second scan matters
goal-second-scan-task = Drag the tips of the poles, until some pole survives the first scan, but not the second.
# $pole is the last pole, and $first is the first one.
goal-second-scan-hint = The first scan never compares two poles across the cut. Keep { $first } short,
    and make { $pole } so tall that its roof reaches across the cut and covers { $first }.
# The verdict. The second scan pops or discards $count poles.
goal-dropped-late = { $count ->
        [0] The second scan removes no pole.
        [one] The second scan removes { $count } pole.
       *[other] The second scan removes { $count } poles.
    }

goal-one-tree-title = The diameter lies in one tree
goal-one-tree-task = Here each tree has two branches, and both are as long as its pole. Drag the tips
    of the poles, until a trip inside one tree is longer than every trip between two trees.
goal-one-tree-hint = The trip inside a tree uses both branches, so it is twice as long as the pole.
    Make one pole as tall as you can, and keep all the others short.
# The verdict. $inside and $across are lengths.
goal-longest-trips = The longest trip inside one tree has the length { $inside }. The longest trip
    between two trees has the length { $across }.

## On a tree

goal-off-the-path-title = The best edge ends off the path
goal-off-the-path-task = All new edges start at A, and two of them end at a leaf below the path. Each
    point shows the length of a shortcut, with the way up from the leaf included. Drag the points, until
    the search chooses an edge to one of these two leaves.
# The leaf $leaf hangs below $end, a vertex of the path.
goal-off-the-path-hint = A shortcut saves more if it ends far from A. So try the leaf { $leaf }: drag
    the point at { $end } as low as it goes, and leave the other points where they began.
# A verdict. $before is the diameter of the tree.
goal-no-gain = No new edge makes the diameter smaller than { $before }.
# A verdict. With $edge, the diameter is $after in place of $before.
goal-best-edge = The search chooses the edge { $edge }. It lowers the diameter from { $before } to { $after }.

goal-no-help-title = No shortcut helps
goal-no-help-task = All new edges start at A, and each point shows the length of one of them. Drag the
    points, until no new edge makes the diameter smaller.
goal-no-help-hint = A shortcut cannot help if it is at least as long as the walk along the path between
    its ends. Make every shortcut that long.

goal-fooled-title = A search without pruning is fooled
goal-fooled-task = All new edges start at A, and each point shows the length of one of them. Drag the
    points, until a binary search that skips the pruning misses the best shortcut.
# $end is the last vertex of the path.
goal-fooled-hint = The probe of a dominated shortcut can point the wrong way. Make the shortcut to
    { $end } very short, and leave the other points where they began.
# The verdict. The searches end at the shortcuts to $unpruned and $pruned, whose diameters are $found and $least.
goal-two-searches = Without pruning, the search ends at { $unpruned }, with the diameter { $found }.
    With pruning, it ends at { $pruned }, with { $least }.
# Follows that verdict once the goal is met. $probe is a shortcut.
goal-misled = { $rises ->
        [yes] The probe { $probe } finds a <trip>rising trip</trip>, and wrongly rules out the right side.
       *[no] The probe { $probe } finds a <trip>falling trip</trip>, and wrongly rules out the left side.
    }
# Above the tree, before the length of the longest trip with the shortcut $probe.
goal-probe = the probe { $probe }
