### What if? The line above a lesson's picture, and the handles on its lengths.

change-hint = What if? Drag any length, or click it to type another.
change-undo = Undo
change-reset = Reset
change-reset-tip = Take back all changes

## The name of a handle, for screen readers.

# $edge is such as A–B.
change-edge-handle = Length of the edge { $edge }
# $edge is such as A–B.
change-shortcut-handle = Length of the shortcut { $edge }
# $pole is a name.
change-pole-handle = Height of the pole { $pole }

## What was done.

# $kind is edge or shortcut. The length of $edge was $old, and is $new.
change-length = { $kind ->
        [shortcut] Shortcut { $edge }: { $old } → { $new }.
       *[edge] { $edge }: { $old } → { $new }.
    }
# The pole at $root had the height 0, and now has the leaf $leaf at the distance $new.
change-leaf = { $root } grows the leaf { $leaf }: 0 → { $new }.

## What follows.

# $poles lists $count names.
change-survives = { $count ->
        [one] { $poles } now survives.
       *[other] { $poles } now survive.
    }
# $poles lists $count names.
change-dominated = { $count ->
        [one] { $poles } is now dominated.
       *[other] { $poles } are now dominated.
    }
# It was $old, and is $new. $stays is yes if they are equal.
change-diameter = { $stays ->
        [yes] The diameter stays { $new }.
       *[no] Diameter { $old } → { $new }.
    }
# Of a tree alone. It was $old, and is $new. $stays is yes if they are equal.
change-tree = { $stays ->
        [yes] The tree's diameter stays { $new }.
       *[no] The tree's diameter: { $old } → { $new }.
    }
# The diameter with the shortcut that was changed was $old, and is $new. $stays is yes if they are equal.
change-with-it = { $stays ->
        [yes] With it the diameter stays { $new }.
       *[no] Diameter with it: { $old } → { $new }.
    }
# The diameter with the best shortcut was $old, and is $new. $stays is yes if they are equal.
change-best = { $stays ->
        [yes] With the best shortcut it stays { $new }.
       *[no] With the best shortcut: { $old } → { $new }.
    }
# $edge is a best shortcut.
change-edge = The search now finds { $edge }.
change-no-gain = Now no shortcut helps.

## Why the lesson is at another step. One of the causes comes first.

change-no-such-step = Your step no longer happens.
change-no-row = No row begins at that vertex any more.
# $new and $top are names.
change-not-compared = { $new } is no longer compared with { $top }.
# $round is counted from 1.
change-no-round = The search in this row no longer has a round { $round }.
# $pole is a name.
change-no-turn = { $pole } no longer has this turn.
change-earlier-step = So this is an earlier step.

## Refusals.

# $given is what was typed, and $least is a length.
change-not-a-length = “{ $given }” is no length here. Type a number from { $least } on.
# $most is a number of changes.
change-too-many = A lesson can hold { $most } changes. Press Reset, or save the graph under Export and open that file.
# $most is a number of vertices.
change-too-large = A new leaf would make more than { $most } vertices, too many for a lesson.
