### The reasons under Why? in the lesson on a unicycle graph. Each has a title.
### An entry that ends in -in-general stands in where the graph has no example to show.

cyclewhy-pairs-title = Why not try every pair?
# $vertices and $pairs are counts.
cyclewhy-pairs = These { $vertices } vertices make { NUMBER($pairs) } { $pairs ->
        [one] pair
       *[other] pairs
    }, and twice the vertices make four times as many. With just one cycle, a few passes over the vertices are enough.

cyclewhy-cycle-title = Why the cycle?
cyclewhy-cycle = Inside a tree there is only one way to go. A trip from one tree to another has a single choice: which way round the cycle. So all that is hard happens there.

cyclewhy-weight-title = Why one number for a tree?
cyclewhy-weight = Every trip into a tree passes its cycle vertex. From there the longest one goes to the deepest vertex, wherever it came from. The rest of the tree adds nothing.

# $loser is a dominated pole.
cyclewhy-drop-title = Why may { $loser } go?
# The cycle has only two vertices, and $winner dominates $loser.
cyclewhy-drop-of-two = Only the trip between { $winner } and { $loser } is left, and the last step will try it.
# $to_loser and $to_winner are the sums of trips from the pole $third. $winner is $climb taller than $loser, and $walk away from it.
cyclewhy-drop = Start at any third pole, say { $third }. The trip up { $loser } is { $to_loser }, and the trip up { $winner } is { $to_winner }. That one is always longer: it walks at most { $walk } less, and climbs { $climb } more.

cyclewhy-top-title = Why only the top?
cyclewhy-top-in-general = No pole on the stack is under another's roof. So a roof that covers a farther one passes over each nearer one first, and the top is the nearest.
# $top and $below are the two top poles of the stack, $distance apart.
cyclewhy-top = Below { $top } on the stack is { $below }. Their heights, { $top_height } and { $below_height }, differ by no more than the { $distance } between them. So a roof from the right that covers { $below } is higher still at { $top }, and covers that first.

cyclewhy-stack-title = Why a stack?
cyclewhy-stack = It holds the skyline so far, from left to right. A new pole can cover only the nearest ones, which are on top. A popped pole never returns, so all the pops together take no longer than the pushes.

cyclewhy-half-title = Why is half a lap enough?
# $half is half the cycle, and $last is the last pole before the cut.
cyclewhy-half = Distance is the shorter way round, so no roof reaches farther than half the cycle, { $half }. Even from the last pole, { $last }, that ends within half a lap of the cut.

cyclewhy-again-title = Why a second scan?
cyclewhy-again-in-general = The cut is only where we began. The poles on either side of it are neighbours on the cycle, and the first lap never compared them that way round.
# $inequality reads "2 < 9 − 4": the loser's height, the winner's, and their distance.
cyclewhy-again = { $loser } is still on the stack. But across the cut it stands under the roof of { $winner }: { $inequality }. The first lap never compared them that way round.

cyclewhy-exception-title = Is there an exception?
# $total is the sum of the trip between $winner and $loser. One of the next two entries follows.
cyclewhy-exception = Dropping { $loser } said nothing of its trip to { $winner } itself, { $total }.
# $winner is the only survivor.
cyclewhy-exception-holds = Any other survivor would be a better partner for { $winner }, but there is none. So a dominated vertex ends the farthest pair exactly when one pole survives alone.
# $total is the sum of the trip from $winner to $other, another survivor.
cyclewhy-exception-fails = But any other survivor is a better partner for { $winner }: { $other } gives { $total }. Only a lone survivor needs the dominated poles.

cyclewhy-partners-title = Why only two partners?
cyclewhy-partners-in-general = No survivor is under another's roof, so moving on to the next one adds at least as much distance as it loses in height. That holds up to the opposite point, from either side.
# $to_near and $to_far are the sums of trips from $pole to two survivors. $far is $gain farther away than $near.
cyclewhy-partners = From { $pole }, the trip to { $near } is { $to_near }. Moving on to { $far } adds { $gain } of distance and cannot lose more in height, or one would be under the other's roof: { $to_far }. So go on up to the opposite point.

cyclewhy-inside-title = Why look inside the trees?
cyclewhy-inside = A pole keeps only the deepest branch of its tree. Two branches of one tree can make a longer trip that never goes round the cycle. Stripping the leaves measured those too.

cyclewhy-linear-title = Why linear time?
# $comparisons and $poles are counts.
cyclewhy-linear = The scans made { NUMBER($comparisons) } { $comparisons ->
        [one] comparison
       *[other] comparisons
    } for { $poles } poles: each one either pops a pole or ends a turn, and no pole has more than two turns. In the sweep the partners only move forward.
