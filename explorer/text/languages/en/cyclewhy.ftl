### The reasons under Why? in the lesson on a unicycle graph. Each has a title.
### An entry that ends in -in-general stands in where the graph has no example to show.

cyclewhy-pairs-title = Why not try every pair?
# $vertices and $pairs are counts.
cyclewhy-pairs = That would be slow for a large graph. These { $vertices } vertices already make
    { NUMBER($pairs) } { $pairs ->
        [one] pair
       *[other] pairs
    }, and twice as many vertices make about four times as many pairs. Because the graph has only
    one cycle, a few passes over the vertices will be enough.

cyclewhy-cycle-title = Why start with the cycle?
cyclewhy-cycle = Inside a tree, there is only one path between two vertices. A trip from one tree to
    another has just one choice to make: which way to go round the cycle. So the hard part of the
    problem is on the cycle.

cyclewhy-weight-title = Why is one number enough for a tree?
cyclewhy-weight = Every trip into a tree passes through its root, which is its vertex on the cycle.
    From the root, the longest way leads to the deepest vertex. That is true wherever the trip came
    from. So we need only this one distance.

# $loser is a dominated pole.
cyclewhy-drop-title = Why can we drop { $loser }?
# The cycle has only two vertices, and $winner dominates $loser.
cyclewhy-drop-of-two = This cycle has only two poles, { $winner } and { $loser }. So there is only
    one trip between poles, and we will still try that trip after the scans.
# $to_loser and $to_winner are the sums of trips from the pole $third. $winner is $climb taller than $loser, and $walk away from it.
cyclewhy-drop = Start at any third pole, such as { $third }. The trip to { $loser } is
    { $to_loser }, and the trip to { $winner } is { $to_winner }. From every third pole, the trip to
    { $winner } is the longer one. It walks at most { $walk } less along the cycle, but it climbs
    { $climb } more.

cyclewhy-top-title = Why look only at the top of the stack?
cyclewhy-top-in-general = Suppose that the new roof covers a pole deeper in the stack. Then it also
    covers every pole in between. So if the top pole is safe from the new roof, all the poles below
    it are safe too.
# $top and $below are the two top poles of the stack, $distance apart.
cyclewhy-top = { $below } is below { $top } in the stack. Their heights, { $below_height } and
    { $top_height }, differ by at most their distance, { $distance }. A roof that comes from the
    right is { $distance } higher at { $top } than at { $below }. So if that roof covers { $below },
    then it covers { $top } too.

cyclewhy-stack-title = Why a stack?
cyclewhy-stack = The stack holds the poles that have survived so far, from left to right. A new roof
    covers the nearest poles first, and those are on top of the stack. A popped pole never comes
    back, so there cannot be more pops than pushes.

cyclewhy-half-title = Why is half a lap enough?
# $half is half the cycle, and $last is the last pole before the cut.
cyclewhy-half = A distance is measured the shorter way round. So no roof reaches farther than half
    the cycle, which is { $half }. The last pole before the cut is { $last }, and even its roof ends
    within half a lap after the cut.

cyclewhy-again-title = Why a second scan?
cyclewhy-again-in-general = The cut is only the place where we chose to start. The last poles and
    the first poles are neighbours on the cycle. The first scan never compared them across the cut.
# $inequality reads "2 < 9 − 4": the loser's height, the winner's, and their distance.
cyclewhy-again = { $loser } is still on the stack. But if we look across the cut, { $loser } is
    under the roof of { $winner }, because { $inequality }. The first scan never compared the two
    poles across the cut.

cyclewhy-exception-title = Can a dropped pole still matter?
# $total is the sum of the trip between $winner and $loser. One of the next two entries follows.
cyclewhy-exception = Every third pole has a longer trip to { $winner } than to { $loser }. But what
    about the trip from { $winner } to { $loser }, which is { $total }?
# $winner is the only survivor.
cyclewhy-exception-holds = Any other survivor would be a better partner for { $winner }. But there
    is no other survivor, so this time we need the dropped poles.
# $total is the sum of the trip from $winner to $other, another survivor.
cyclewhy-exception-fails = Any other survivor is a better partner for { $winner }: the trip to
    { $other } is { $total }. So dropped poles matter only when a single pole survives.

cyclewhy-partners-title = Why only two partners?
cyclewhy-partners-in-general = Move the partner on to the next survivor. The distance grows. The
    height may fall, but not by more than the distance grows, because no survivor is under a roof.
    So the trip never gets shorter, until we pass the opposite point.
# $to_near and $to_far are the sums of trips from $pole to two survivors. $far is $gain farther away than $near.
cyclewhy-partners = The trip from { $pole } to { $near } is { $to_near }. Moving on to { $far } adds
    { $gain } of distance. It loses at most { $gain } of height, because { $far } is not under the
    roof of { $near }. So the trip cannot get shorter: it is { $to_far }. This holds up to the
    opposite point.

cyclewhy-inside-title = Why look inside the trees?
cyclewhy-inside = A pole remembers only the deepest branch of its tree. But two branches of the same
    tree can make a long trip that never uses the cycle. We measured those trips at the start, while
    we removed the leaves.

cyclewhy-linear-title = Why is the time linear?
# $comparisons and $poles are counts.
cyclewhy-linear = The scans made { NUMBER($comparisons) } { $comparisons ->
        [one] comparison
       *[other] comparisons
    } for { $poles } poles. Each comparison either pops a pole or ends a turn. A pole is popped at
    most once, and it has at most two turns. After the scans, the opposite point goes round the
    cycle only once.
