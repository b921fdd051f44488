### The reasons behind Why? in the tree lesson. Each has a question as its title.
### An empty line starts a new paragraph.

treewhy-every-edge-title = Why not try every edge?
# $pairs is a count.
treewhy-every-edge = This tree has { NUMBER($pairs) } { $pairs ->
        [one] pair
       *[other] pairs
    } of vertices. To try a new edge between a pair, we must compute a whole diameter, and that is
    slow.

    The search looks at the length of each possible edge only once, and it computes only a few
    diameters.

treewhy-path-title = Why start with a longest path?
treewhy-path = The diameter can only get smaller if the two ends of this path come closer together.

    So a useful edge must let us skip a part of the path. An edge inside one subtree cannot do
    that. The new edge must join two different subtrees.

treewhy-pole-title = Why is one number enough for a subtree?
treewhy-pole = Every trip into a subtree passes through its root. From there, the longest trip goes
    on to the deepest vertex.

    We only care about the longest trips. So a pole of that height can stand for the whole subtree.

treewhy-critical-title = Why does only one edge matter for two subtrees?
# $left and $right are the roots of the subtrees. $sum is as in "2 + 5 + 1 = 8".
treewhy-critical = Take any edge between the subtrees at { $left } and { $right }. To use it, a trip
    must go down from one root, across the edge, and up to the other root.

    So the edge acts as a shortcut between the roots, as long as that sum. A shorter shortcut never
    makes a trip longer, so the least sum is best. Here it is { $sum }.

treewhy-inside-title = What if a trip starts inside one of the two subtrees?
treewhy-inside = Then it may save a part of the way down. But we need not care about such a trip.

    No subtree is higher than the walk from its root to an end of the path. Otherwise our path would
    not be a longest one. So the trip that starts at that end of the path is at least as long.

## The stack

# $loser is the dominated shortcut.
treewhy-may-go-title = Why may we forget { $loser }?
# $direct is the length of $loser. $detour is as in "4 + 3": the length of $winner, and the walk.
treewhy-may-go = A trip that takes { $loser } pays { $direct } for it. Suppose that we build
    { $winner } instead. Then the same trip can take { $winner } and walk, and it pays { $detour }.

    That is no more than before. So no trip gets longer, and the diameter does not grow.

treewhy-top-title = Why look only at the top of the stack?
treewhy-top = Suppose that the new valley holds a point deeper in the stack. Then it also holds every
    point in between. So if the top point is safe, all the points below it are safe too.

    The other way round is similar. Among the valleys on the stack, that of the top is the lowest
    at the new end. So if it does not hold the new point, no other valley does.

treewhy-keep-title = Why do we keep this shortcut?
treewhy-keep = So far, it is the cheapest way to reach its own right end. No other shortcut on the
    stack gets there as cheaply, even with a walk.

    The stack holds the bottoms of the valleys. From one bottom to the next, the length changes by
    less than the walk between them. The search will need exactly this fact.

treewhy-prune-title = Why do we prune before we search?
# As the right end moves from $left to $right, a trip goes the wrong way, from $before to $after.
# $trend is the way it should go. $last is the right end of the path.
treewhy-prune = Pruning does more than save time. If we leave the dominated shortcuts in, a curve
    can go the wrong way.

    Look at row { $row }, and move the right end from { $left } to { $right }. { $trend ->
        [falling] The longest trip to { $last } should fall, but it rises
            <turn>from { $before } to { $after }</turn>.
       *[rising] The longest trip into the cycle should rise, but it falls
            <turn>from { $before } to { $after }</turn>.
    } So a probe could rule out the side that holds the best shortcut.
# Above that reason's chart.
treewhy-prune-chart = Row { $row } without pruning

## The trends

# $last is the right end of the path.
treewhy-falling-title = Why do trips to { $last } fall?
treewhy-rising-title = Why do trips into the cycle rise?
# The answer to both. $left and $right are the ends of two survivors, $walk apart.
# $before and $after are the lengths of the route by each of them.
treewhy-moving-the-end = { $rises ->
        [yes] Move the shortcut's right end from { $left } to { $right }. This route must then walk
            back { $walk } more. The shortcut's length goes from { $left_length } to
            { $right_length }. It changes by less than the walk, because both shortcuts are survivors.

            So the route gets longer, from { $before } to { $after }. Also, more poles come into the
            cycle. A rising trip may stay the same, but it never gets shorter.
       *[no] Move the shortcut's right end from { $left } to { $right }. This route then walks
            { $walk } less. The shortcut's length goes from { $left_length } to { $right_length }.
            It changes by less than the walk, because both shortcuts are survivors.

            So the route gets shorter, from { $before } to { $after }. A falling trip may stay the
            same, but it never gets longer.
    }
# Follows either reason, if the trip can be made in $length without the shortcut.
treewhy-on-foot = Here, walking all the way costs { $length }, so the trip is never longer than that.

treewhy-level-title = Why do trips left of the shortcut stay level?
# $origin is the left end of the row's shortcuts.
treewhy-level = This trip has length { $length }. It never gets past { $origin }, where the shortcut
    starts. So it does not use the shortcut, and it does not matter where the shortcut ends.

## The search

treewhy-letters-title = What do the Greek letters mean?
# $first and $last are the ends of the path.
treewhy-letters = The shortcut { $shortcut } cuts the path into three zones. A longest trip may as
    well start at the far end of its tail, so only five kinds of trip matter.

    Two kinds are falling. α goes from { $first } to { $last }, and γ goes from a pole to { $last }.

    Two kinds are rising. β goes from { $first } to a pole inside the cycle, and δ joins two poles
    inside the cycle.

    One kind is level. λ goes from { $first } to a pole in the left tail.

treewhy-one-side-title = How can one probe rule out a whole side?
treewhy-one-side = The diameter is at least as long as any one trip. So look at the probe's longest
    trip.

    If it is a falling trip, it is at least as long for every shortcut to the left. None of those
    can be better, so we can forget them all.

    If it is a rising trip, the same is true for every shortcut to the right. If it is a level
    trip, it is true for both sides.

treewhy-curves-title = What do the whole curves look like?
# The three terms light up the curves.
treewhy-curves = The search never sees this chart. One curve is the longest
    <falling>falling trip</falling> with each survivor. The other curve is the longest
    <rising>rising trip</rising>.

    The diameter <delta>Δ</delta> is the longest trip of all, so it follows the highest curve. It
    goes down while the falling curve is on top, and up once the rising curve is on top. A probe
    tells us which curve is on top, and so it tells us which way to go.

treewhy-two-probes-title = Why does the paper probe twice?
treewhy-two-probes = One probe is enough to rule out a side. The paper probes two neighbours, and
    that has two advantages.

    If one probe falls and the other rises, both sides are ruled out, and the search can stop at
    once.

    If they agree, the half that we keep still holds the better probe. So the best shortcut of the
    row is always in the window.

treewhy-probe-title = How does a probe find the diameter?
# $shortcut is the one that is probed.
treewhy-probe = With { $shortcut }, the tree has exactly one cycle. So we can use the algorithm for
    unicycle graphs, which finds the longest trip in linear time.

    The two ends of that trip tell us whether it is a falling, a rising or a level trip. Step into
    a probe to watch the algorithm.

treewhy-rows-title = Why must we search every row?
# $probes and $shortcuts are counts, in this row.
treewhy-rows = Trips only fall and rise in this simple way while the left end stays where it is.
    A row has one left end, so each row needs a search of its own.

    That is cheap. This row has { $shortcuts } { $shortcuts ->
        [one] shortcut
       *[other] shortcuts
    }, and it needed { $probes } { $probes ->
        [one] probe.
       *[other] probes.
    }

treewhy-work-title = How much work was that?
# $probes and $pairs are counts.
treewhy-work = We computed { NUMBER($probes) } { $probes ->
        [one] diameter
       *[other] diameters
    }. Trying every pair of vertices would take { NUMBER($pairs) }.

    A tree with n vertices has fewer than n rows. Each row needs O(log n) probes, and each probe
    takes O(n) time. That makes O(n² log n) in all.

treewhy-ties-title = Why this edge, if others are just as good?
treewhy-ties = The search needs only one best edge. It replaces its best shortcut only when it finds
    a better one. It may also prune a shortcut that is just as good, or never probe it.

    We found the other edges afterwards, only to show them to you.
