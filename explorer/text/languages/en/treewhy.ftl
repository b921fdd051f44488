### The reasons behind Why? in the tree lesson. Each has a question as its title.
### An empty line starts a new paragraph.

treewhy-every-edge-title = Why not try every edge?
# $pairs is a count.
treewhy-every-edge = This tree has { NUMBER($pairs) } { $pairs ->
        [one] pair
       *[other] pairs
    } of vertices, and each would need a diameter of its own. The search reads each length once, but works out only a few diameters.

treewhy-path-title = Why this path?
treewhy-path = Unless its two ends come closer, the diameter stays. So a useful edge must bridge a part of it: it joins two different subtrees, of those that hang from the path.

treewhy-pole-title = Why one number for a subtree?
treewhy-pole = Every trip into a subtree passes its root on the path, and the longest goes on to its deepest vertex. So a pole of that length can stand for it.

treewhy-critical-title = Why only one edge for two subtrees?
# $left and $right are the roots of the subtrees. $sum is as in "2 + 5 + 1 = 8".
treewhy-critical = A trip from elsewhere must go down to the edge, across, and up. So the edge acts as a shortcut, here from { $left } to { $right }, as long as that sum. A shorter shortcut makes no trip longer. The least is { $sum }.

treewhy-inside-title = And a trip that starts in one of the two?
treewhy-inside = It may save part of the way down. But no subtree is deeper than the way to an end of the path, or that would not be a longest path. So the trip from that end is at least as long.

## The stack

# $loser is the dominated shortcut.
treewhy-may-go-title = Why may { $loser } go?
# $direct is the length of $loser. $detour is as in "4 + 3": the length of $winner, and the walk.
treewhy-may-go = Any trip that takes { $loser } pays { $direct }. With { $winner } in its place, it could take that and walk, for { $detour }, which is no more. So no trip gets longer, and neither does the diameter.

treewhy-top-title = Why only the top?
treewhy-top = This is a skyline upside down. No point on the stack lies in another's valley, so a valley that holds a farther one holds each nearer one too, and the top is the nearest.

treewhy-keep-title = Why keep it?
treewhy-keep = So far it is the cheapest way to its own end. The stack holds the bottoms of the valleys: from one to the next, the length changes by less than the walk between them.

treewhy-prune-title = Why prune first?
# As the right end moves from $left to $right, a trip goes the wrong way, from $before to $after.
# $trend is the way it should go. $last is the right end of the path.
treewhy-prune = Not only for speed. With the dominated shortcuts left in, the curves zigzag. In row { $row }, as the end moves from { $left } to { $right }, the longest trip { $trend ->
        [falling] to { $last } rises
       *[rising] into the cycle falls
    } <turn>from { $before } to { $after }</turn>. A probe could then send the search the wrong way.
# Above that reason's chart.
treewhy-prune-chart = Row { $row } without pruning

## The trends

# $last is the right end of the path.
treewhy-falling-title = Why do trips to { $last } fall?
treewhy-rising-title = Why do trips into the cycle rise?
# The answer to both. $left and $right are the ends of two survivors, $walk apart.
# $before and $after are the lengths of the trip by each of them.
treewhy-moving-the-end = { $rises ->
        [yes] Move the shortcut's end from { $left } to { $right }: that adds { $walk } of walking back. The shortcut changes by less, from { $left_length } to { $right_length }. By the shortcut, this trip rises from { $before } to { $after }. More poles come inside, too.
       *[no] Move the shortcut's end from { $left } to { $right }: that saves { $walk } of walking. Both are bottoms of valleys, so the shortcut changes by less, from { $left_length } to { $right_length }. By the shortcut, this trip falls from { $before } to { $after }.
    }
# Follows either reason, if the trip can be made in $length without the shortcut.
treewhy-on-foot = Walking costs only { $length }, so the real trip is never more.

treewhy-level-title = Why are trips left of the shortcut level?
# $origin is the left end of the row's shortcuts.
treewhy-level = This trip of { $length } never gets past { $origin }, where the shortcut starts. So it has no use for the shortcut, wherever that ends.

## The search

treewhy-letters-title = What do the letters mean?
# $origin is the left end of the row's shortcuts.
treewhy-letters = The shortcut cuts the path into a left tail, up to { $origin }, the inside of the cycle, and a right tail. A trip from a tail may as well start at its far end. That leaves five kinds: α, β, γ, δ and λ. Point at one.

treewhy-search-title = Why does binary search work?
treewhy-search = Δ is the upper edge of a falling and a rising curve. Where the falling one is on top, nothing to the left is lower. Where the rising one is, nothing to the right is. So the trip that sets Δ says which way to go.

treewhy-two-probes-title = Why two probes?
treewhy-two-probes = One would be enough to steer. Two neighbours let the search stop as soon as they disagree, and if they agree, the half that is kept still holds the better of them.

treewhy-probe-title = What does a probe cost?
# $shortcut is the one that is probed.
treewhy-probe = With { $shortcut } the tree has exactly one cycle. The unicycle algorithm finds its longest trip in linear time, and where that trip starts and ends tells which kind it is. Step into a probe to watch.

treewhy-rows-title = Why search every row?
# $probes and $shortcuts are counts, in this row.
treewhy-rows = The trends hold only while the left end stays put, so each row needs its own search. That is cheap: this one took { $probes } { $probes ->
        [one] probe
       *[other] probes
    } for { $shortcuts } { $shortcuts ->
        [one] shortcut
       *[other] shortcuts
    }.

treewhy-work-title = How much work was that?
# $probes and $pairs are counts.
treewhy-work = It took { NUMBER($probes) } { $probes ->
        [one] probe
       *[other] probes
    }, where trying every edge takes { NUMBER($pairs) }. For n vertices there are at most n rows of about log n probes, and a probe takes linear time: O(n² log n) in all.
