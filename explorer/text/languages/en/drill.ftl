### The drills, in which a student makes the algorithm's moves. Each has a title, a lead (its rules,
### above the picture), a question for each task, a hint, a reason for each answer, and an ending.
### A phone has room for about 250 letters of a lead, and 170 of anything else.

## All drills

# After a first wrong answer. $hint is one of the hints below.
drill-hint = Hint: { $hint }
# Follows the reason for a wrong answer.
drill-try-again = Try again.
drill-go-on = Go on
drill-another = Another one
drill-stop = Stop
# A reason. $test compares the height of the pole $low with the roof of $high, as in "3 < 9 − 4".
drill-roof = { $under ->
        [yes] { $low } is under the roof of { $high }, because { $test }.
       *[no] { $low } is not under the roof of { $high }, because { $test }.
    }

## Weigh the trees

drill-weigh-title = Weigh the trees
drill-weigh-lead = Each tree folds into a pole. The height of the pole is the distance from the root
    of the tree to its farthest vertex. The paper calls this height the weight.
drill-weigh-hint = For each leaf, add up the lengths on the way from the root. A leaf that is fewer
    edges away can still be farther.
# $root is a vertex of the cycle.
drill-weigh-ask = In the tree of { $root }, click the vertex that is farthest from { $root }.
# The student chose $vertex, whose distance from $root is $depth.
drill-weigh-right = The distance from { $root } to { $vertex } is { $depth }, and no vertex of this
    tree is farther. So the pole at { $root } has the height { $depth }.
# The student chose $vertex, whose distance from $root is $depth.
drill-weigh-wrong = The distance from { $root } to { $vertex } is only { $depth }.
    The <way>shaded route</way> is longer.
drill-weigh-end = Every tree has now become a pole.

## Run the stack

drill-stack-title = Run the stack
drill-stack-lead = Pop the top pole if it is under the new pole's roof. Discard the new pole if it is
    under the top pole's roof. Otherwise, push the new pole. A roof falls by 1 for each unit of
    distance, and a tip that only touches it is safe.
# Added to the lead at the last level.
drill-stack-lead-second = In the second scan, each pole that stands less than half a lap past the
    cut gets one more turn.
drill-stack-hint = Subtract the distance from the height of the taller pole. Is the height of the
    shorter pole less than the result?
# $new is the pole whose turn it is, and $top is on top of the stack.
drill-stack-ask = The new pole is { $new }, and the top pole is { $top }. Is one of the two under the
    other's roof? Choose your move.
# $bottom is a pole, and $half is half the length of the cycle.
drill-stack-ask-lift = We are in the second scan, and half a lap is { $half }. The bottom pole of the
    stack is { $bottom }. Do we take it out for another turn, or do we stop?
# A button. It takes the pole $name from the bottom of the stack, for its second turn.
drill-lift = Take out { $name }
drill-stack-hint-lift = Has this pole had its second turn already? If not, add up the lengths from
    the cut to the pole.
# $offset is the clockwise distance from the cut to $pole, and $half is half a lap.
drill-stack-past-the-cut = { $pole } stands { $offset } past the cut. { $lifts ->
        [yes] That is less than { $half }, so { $pole } gets a second turn.
       *[no] That is not less than { $half }, so the second scan stops.
    }
# $pole is at the bottom of the stack.
drill-stack-had-its-turn = { $pole } has had its second turn already, so the second scan stops.
drill-stack-end-first = The first scan is done. The poles on the stack make the skyline so far.
drill-stack-end-both = Both scans are done. The poles on the stack are the survivors.

## Mark the survivors

drill-survivors-title = Mark the survivors
drill-survivors-lead = A pole survives unless its tip is under the roof of another pole. A tip that
    only touches a roof is not under it. A roof falls by 1 for each unit of distance, and it goes on
    across the cut.
drill-survivors-hint = Test the poles from left to right. For each taller pole, subtract its distance
    from its height. If the result is still higher, then your pole is dominated.
drill-survivors-ask-first = Click the first survivor from the left.
# $before is the survivor that was found last.
drill-survivors-ask-next = Click the next survivor to the right of { $before }.
# $test compares the height of the pole $low with the roof of $high, as in "7 ≥ 9 − 4".
drill-survivors-right = Of all the other poles, { $high } has the highest roof at { $low }. Even that
    roof does not cover { $low }, because { $test }.
# The student chose $pole.
drill-survivors-too-late = { $pole } does survive, but you have skipped a survivor. The picture shows
    its roof.
# $survivors is a list of poles.
drill-survivors-end = You have found all the survivors. The roofs of { $survivors } make the skyline.

## Find the farthest pair

drill-farthest-title = Find the farthest pair
drill-farthest-lead = A trip goes down one pole, the shorter way round the cycle, and up another pole.
    To find the longest trip from a survivor, you need to try only two partners. They stand on the two
    sides of its opposite point.
drill-farthest-hint = Go half a lap. For the nearest survivor on each side of that point, add its
    height to its distance from the start.
# $start is a survivor.
drill-farthest-ask = Which survivor makes the longest trip with { $start }? Click it.
# The student chose $partner. $sum is the length of that trip, as in "4 + 9 + 6 = 19".
drill-farthest-right = The trip to { $partner } has the length { $sum }. No other survivor gives a
    longer trip.
# The student chose $partner. $sum and $longer are sums, as in "4 + 9 + 6 = 19".
drill-farthest-wrong = The trip to { $partner } has the length { $sum }. But another survivor gives
    { $longer }.
# $sum is the length of the trip between the poles $start and $end.
drill-farthest-end = { $start } and { $end } are a farthest pair. Their trip has the length { $sum },
    and no trip is longer.

## Pick the critical pairs

drill-critical-title = Pick the critical pairs
drill-critical-lead = A new edge between two subtrees gives a route from one root to the other: down,
    across the new edge, and up. The ends of the edge that makes this route shortest are the critical pair.
drill-critical-hint = Start with the length of a new edge. If an end of the edge lies below the path,
    add the distance from that end up to the path.
# $left and $right are vertices of the path.
drill-critical-ask = These new edges join the subtrees of { $left } and { $right }. Click the edge
    that gives the shortest route from { $left } to { $right }.
# The student chose $edge. $sum is down + across + up, as in "0 + 5 + 2 = 7".
drill-critical-reason = The edge { $edge } gives { $sum }. { $least ->
        [yes] No other new edge gives a shorter route.
       *[no] Another edge gives less.
    }
drill-critical-end = For each of these pairs of subtrees, one shortcut now stands for all the new
    edges between them.

## Prune a row

drill-prune-title = Prune a row
drill-prune-lead = A shortcut dominates another if its length, plus the walk between their right
    ends, is at most the other's length. Pop the top shortcut if the new one dominates it. Discard the
    new shortcut if the top one dominates it. Otherwise, push.
drill-prune-hint = Add the walk between the two right ends to the length of the shorter shortcut.
    Is the longer shortcut at least as long as that sum?
# $new and $top are the right ends of two shortcuts.
drill-prune-ask = The new shortcut ends at { $new }, and the top shortcut ends at { $top }. Does one
    of the two dominate the other? Choose your move.
# A reason. $end and $other are the right ends of two shortcuts. $test is as in "9 ≥ 3 + 4".
drill-prune-valley = { $inside ->
        [yes] { $end } is in the valley of { $other }, because { $test }.
       *[no] { $end } is not in the valley of { $other }, because { $test }.
    }
drill-prune-end = The row is pruned. Each survivor lies at the bottom of its own valley.

## Steer the search. The last level probes one shortcut in each round, and the others probe two.

drill-search-title = Steer the search
drill-search-lead-one = As the right end of the shortcut moves right, a falling trip never gets longer,
    and a rising trip never gets shorter. A level trip stays the same. So a better shortcut can only be
    on the side where the longest trip can get shorter.
drill-search-lead-two = The paper probes the two shortcuts in the middle of the window. If both of
    their longest trips are rising, it keeps the left half. If both are falling, it keeps the right
    half. In every other case, it stops.
# $last is the last vertex of the path.
drill-search-hint = A trip that ends at { $last } is falling. A trip that ends strictly between the
    shortcut's two ends is rising. A trip that ends further left is level.
# Above the tree, before the length of a longest trip with the shortcut $probe.
drill-search-with = with { $probe }
# $trip is longest with the shortcut $probe. In a tie, so is $other_trip.
drill-search-ask-one = In row { $row }, we probe { $probe }. { $tie ->
        [yes] Two trips are longest: from { $trip }, and from { $other_trip }. On which side can a better shortcut be?
       *[no] A longest trip goes from { $trip }. On which side can a better shortcut be?
    }
drill-search-left = The left
drill-search-right = The right
drill-search-nowhere = Neither
# $trend is that of the longest trip. In a tie, a falling and a rising trip are both longest.
drill-search-reason-one = { $trend ->
        [rising] This is a rising trip, so it is at least as long with every shortcut to the right.
            A better shortcut can only be on the left.
        [falling] This is a falling trip, so it is at least as long with every shortcut to the left.
            A better shortcut can only be on the right.
        [tie] The falling trip rules out the left side, and the rising trip rules out the right side.
            So no shortcut of this row is better.
       *[level] This is a level trip, so it is just as long with every shortcut of this row.
            So none of them is better.
    }
drill-search-end-one = In every round, one probe was enough to rule out at least one side.
# The two probes end at $left and $right. $left_trip and $right_trip are their longest trips.
drill-search-ask-two = In row { $row }, the probe at { $left } finds the trip from { $left_trip }. The
    probe at { $right } finds the trip from { $right_trip }. Which half does the search keep?
drill-search-left-half = Left half
drill-search-right-half = Right half
# The two probes end at $left and $right. $kept is the half that the search keeps.
drill-search-reason-two = { $left_trend ->
        [rising] The trip for { $left } is rising.
        [falling] The trip for { $left } is falling.
       *[level] The trip for { $left } is level.
    } { $right_trend ->
        [rising] The trip for { $right } is rising.
        [falling] The trip for { $right } is falling.
       *[level] The trip for { $right } is level.
    } { $kept ->
        [left] So no shortcut further right is better, and we keep the left half.
        [right] So no shortcut further left is better, and we keep the right half.
       *[neither] So no shortcut beats the better of the two probes, and we stop.
    }
drill-search-end-two = Each round either halved the window, or ended the search of its row.
