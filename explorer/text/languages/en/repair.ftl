### The figures of the last chapter. Each shows a line of the paper as it is printed, and repaired.

repair-title = A repair to the printed pseudocode
repair-as-printed = As printed
repair-repaired = Repaired
# $start and $end are poles, and $sum is the trip between them.
repair-start-printed = { $start } and { $end } both stay on the stack. So the answer is their trip: { $sum }.
# $pole is the only one on the stack.
repair-end-printed = { $pole } gets one turn after another, so there is never an answer.
# $start and $end are poles, and $sum is the trip between them.
repair-pair = The longest trip that is tried joins { $start } and { $end }: { $sum }.
# $kept is a list of shortcuts, and $found is one of them.
repair-search = Pruning keeps { $kept }. The search ends at { $found }, with Δ = { $diameter }.
# $left and $right are shortcuts.
repair-window = Both { $left } and { $right } are falling. { $shrinks ->
        [yes] The next window holds only { $right }, so the search ends.
       *[no] The next window holds both of them again, so the search never ends.
    }
# The heading of the column beside the picture.
repair-side-window = Next window
# $formula is as in "min(4, 5) + 2 = 6".
repair-beta = The formula gives β = { $formula }. { $climbs ->
        [yes] This trip goes on to the tip of the pole at { $pole }.
       *[no] This trip stops at { $pole }, and never reaches the tip.
    }
# $length is that of the route in the picture.
repair-alpha = The formula gives α = { $length }. { $takes_shortcut ->
        [yes] But nobody would take this route, because the path is shorter.
       *[no] The trip simply follows the path.
    }
# $edge is a new edge. $start and $end are vertices.
repair-no-help = With the edge { $edge }, the trip from { $start } to { $end } still has the length { $length }.
