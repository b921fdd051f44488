### The question of each scene. Its choices follow it, and exactly one of them is true.
### "…-why" is shown after the true choice. "…-hint" is shown after a false one, and does not tell the answer.
### Keep the choices of one question about equally long, so that length gives nothing away.

ask-road = Ash and Glen were the farthest apart. Why is the road between them not the best road?
ask-road-useless = It is too long to shorten any trip
ask-road-useless-hint = This road does help: Ash and Glen are now close. But where is the longest trip now?
ask-road-others = Other towns are then farthest apart
# $road is as in "Bay–Glen".
ask-road-others-why = The best road, { $road }, helps those towns too. So to judge a road, we must find the
    longest trip that is left.
ask-road-shortest = The shortest new road always wins
ask-road-shortest-hint = This road is short, but the longest trip does not even use it.

ask-poles = Why can one pole stand for a whole tree?
ask-poles-root = Every trip into the tree passes its root
ask-poles-root-why = From the root, the longest trip goes on to the farthest vertex. Only the trips that stay
    inside one tree need a check of their own.
ask-poles-never = No longest trip ever enters any tree
# $farthest is the town at the tip of the tallest pole.
ask-poles-never-hint = Long trips do enter trees. Look at how much this tree adds to a trip to { $farthest }.
ask-poles-same = All the trees here are equally tall
ask-poles-same-hint = Compare the heights of these poles. Are they the same?

ask-roofs = Here A dominates B. Why can we drop a pole like B?
ask-roofs-shorter = No short pole is in a farthest pair
ask-roofs-shorter-hint = This is a farthest pair, and one of its poles is short. Height is not all that counts.
ask-roofs-never = No dominated pole is ever in a farthest pair
ask-roofs-never-hint = Here one pole survives alone. Which pole is its partner in the farthest pair?
ask-roofs-third = From any third pole, the trip to A is longer
ask-roofs-third-why = The walk to A may be shorter, but the extra height of A more than makes up for that.

ask-stack = Why does the whole scan take only linear time?
ask-stack-one-pop = Each new pole pops at most one other
# $pole is a name.
ask-stack-one-pop-hint = Count again: { $pole } has just popped all the poles before it.
ask-stack-once = Each pole can be popped at most once
ask-stack-once-why = One turn can be long. But all the turns together cannot have more pops than pushes.
ask-stack-small = The stack holds at most two poles
ask-stack-small-hint = Look at the stack now. It holds every pole so far.

ask-half = Why is half a lap enough for the second scan?
ask-half-other-way = After half a lap, the other way is shorter
ask-half-other-way-why = That other way does not cross the cut, so the first scan has already covered it.
ask-half-first-pole = The first scan can miss only the first pole
ask-half-first-pole-hint = Here the first scan missed the second pole as well.
ask-half-needless = The first scan has dropped all that it should
ask-half-needless-hint = After the first scan, the orange poles are still on the stack, although a roof covers them.

ask-meet = When do a and b stand within half a lap of each other?
ask-meet-first = At the end of the first scan
ask-meet-first-hint = The figure shows them then. Compare their gap with half a lap.
ask-meet-both = After both have moved one lap
ask-meet-both-hint = That would leave their gap as it was. Which poles does the second scan move?
ask-meet-left = After only a has moved one lap
ask-meet-left-why = Now a stands to the right of b, and their gap is the other way round the cycle.

ask-partners = Why does a survivor need to try only two partners?
ask-partners-tallest = Its best partner is one of the two tallest
ask-partners-tallest-hint = Here the best partner is not one of the tallest poles. Distance counts as much as height.
ask-partners-grow = Trips never shrink toward the opposite point
ask-partners-grow-why = In the list, the trips first grow and then shrink. A pole that broke this rule would be under a roof.
ask-partners-clockwise = Its best partner is in the clockwise half
ask-partners-clockwise-hint = Here the longest trip goes the other way round.

ask-inside = The trip from R takes the new edge without passing B. Why does this saving not change the diameter?
ask-inside-pays = It still pays for all three legs
ask-inside-pays-hint = Follow the trip from P. Which of the three legs does it skip?
ask-inside-end = The trip from A is at least as long
ask-inside-end-why = A is at least as far from B as R is, and the trip from A pays for all three legs.
ask-inside-same = All starts in that subtree cost the same
ask-inside-same-hint = The trip from S has a different length. Is there a start with an even longer trip?

ask-edge = Of all the new edges between two subtrees, which one is always a best choice?
ask-edge-shortest = The edge that is itself the shortest
ask-edge-shortest-hint = This edge is the shortest. But look at the way down to it, and the way up from it.
ask-edge-roots = The edge that joins the two roots
ask-edge-roots-hint = This edge needs no way down or up. But look at its own length.
ask-edge-sum = The edge with the smallest sum of legs
ask-edge-sum-why = This edge becomes the shortest shortcut from B to F. So no other edge gives a smaller diameter.

ask-valley = Why can we drop a shortcut that lies in the valley of another shortcut?
ask-valley-walk = The other one and a walk cost no more
ask-valley-walk-why = So every trip that uses the dominated shortcut can use the other shortcut instead.
ask-valley-longer = A longer shortcut is always worse
ask-valley-longer-hint = Here A–D is longer than A–C. But which is the cheaper way to get to D?
ask-valley-nearer = The nearer end is always the better one
ask-valley-nearer-hint = Here the farther end wins. A–D and a walk back cost less than A–C.

ask-kind = This trip goes from the left tail to the right tail. Which kind of trip is always at least as long as such a trip?
ask-kind-alpha = α, from end to end
ask-kind-alpha-why = Move its start to A, and its end to Z. No pole reaches past an end of the path, so the trip does not get shorter.
ask-kind-delta = δ, inside the cycle
ask-kind-delta-hint = δ stays inside the cycle. What if the poles in the tails were very tall?
ask-kind-lambda = λ, in the left tail
ask-kind-lambda-hint = λ never leaves the left tail. What if the right tail were very long?

ask-falling = The right end moves to the next survivor. Why does a trip to Z never get longer?
ask-falling-shorter = The next survivor is always shorter
ask-falling-shorter-hint = It need not be shorter. This is the longest of the survivors, and still the blue curve does not go up.
ask-falling-any = That is true even without pruning
ask-falling-any-hint = Without pruning, the blue curve goes up here.
ask-falling-saves = The move saves more than it costs
ask-falling-saves-why = The lengths of two survivors differ by less than the walk between them, and a trip to Z saves that walk.
ask-falling-all = No trip of any kind gets longer
ask-falling-all-hint = This trip ends inside the cycle. Compare its length before and after the move.

ask-tie = At a probe, a falling trip and a rising trip are both longest. Where can a better shortcut of this row be?
ask-tie-right = To the right of the probe
ask-tie-right-hint = Look at this probe, where a rising trip is longest. What does it rule out?
ask-tie-left = To the left of the probe
ask-tie-left-hint = Look at this probe, where a falling trip is longest. What does it rule out?
ask-tie-none = On neither side of the probe
ask-tie-none-why = Each of the two trips rules out one side. So the probed shortcut is the best of its row.

ask-side = The longest trip of this probe ends at Z. Where can a better survivor be?
ask-side-left = Somewhere to its left
ask-side-left-hint = Here we have probed the survivor to its left as well. The trip to Z is even longer there.
ask-side-right = Anywhere to its right
ask-side-right-why = A trip to Z is falling, so it rules out the left side. Here a better shortcut was found on the right.
ask-side-last = Only at the very end
ask-side-last-hint = At the very end of the row, a rising trip has become the longest. What does that say about the survivors in between?

ask-space = The algorithm looks up O(n²) lengths. Why does it need only O(n) space?
ask-space-unread = It skips most dots of the table
ask-space-unread-hint = This is the last row. Is any dot of the table still unread?
ask-space-one-row = It holds only one row at a time
ask-space-one-row-why = When a row is finished, we keep only its best shortcut. The next row can reuse the memory.
ask-space-fits = The whole table fits in O(n) space
ask-space-fits-hint = The table has a dot for almost every pair of vertices. How much of it is needed right now?
