### The drills, in which a student makes the algorithm's moves.

# After a first wrong answer. $hint is one of the hints below.
drill-hint = Hint: { $hint }
drill-try-again = Try again.
drill-go-on = Go on
drill-another = Another one
# A button. $name is a vertex.
drill-push = Push { $name }
# A button. $name is a vertex.
drill-pop = Pop { $name }
# A button. $name is a vertex.
drill-discard = Discard { $name }
# A button. $name is a vertex.
drill-lift = Lift { $name }
drill-stop = Stop
# $test compares the pole $low with the roof of $high.
drill-roof = { $under ->
        [yes] { $low } is under the roof of { $high }: { $test }.
       *[no] { $low } is not under the roof of { $high }: { $test }.
    }
drill-weigh-title = Weigh the trees
drill-weigh-lead = The weight of a cycle vertex is the distance to the farthest vertex of its tree.
drill-weigh-hint = Add up the edges all the way from the cycle. The most edges need not be the farthest.
# $root is on the cycle.
drill-weigh-ask = Click the vertex that sets the weight of { $root }.
# $vertex was chosen.
drill-weigh-right = { $vertex } is { $depth } from { $root }, and none is farther: that is the weight.
# $vertex was chosen.
drill-weigh-wrong = { $vertex } is only { $depth } from { $root }. The <way>shaded way</way> is longer.
drill-weigh-end = Every tree has become a pole.
drill-stack-title = Run the stack
drill-stack-lead = A roof falls by 1 for each unit of distance. Pop the top if it is strictly under the new pole's roof, and discard the new pole if it is strictly under the top's. Otherwise push.
drill-stack-lead-second = Then scan again, for less than half a lap.
drill-stack-hint = Take the distance off the taller pole. Is the shorter one strictly below what is left?
# $new and $top are poles.
drill-stack-ask = Next is { $new }, and the top is { $top }. Click the one that is dominated, or push.
# $bottom is a pole.
drill-stack-ask-lift = Second scan: the bottom of the stack is { $bottom }, and half the cycle is { $half }. Lift it for another turn, or stop?
drill-stack-hint-lift = Has this pole had a second turn yet? And how far from the cut does it stand?
# $offset is clockwise from the cut.
drill-stack-past-the-cut = { $lifts ->
        [yes] { $pole } stands { $offset } past the cut: less than { $half }.
       *[no] { $pole } stands { $offset } past the cut: not less than { $half }.
    }
# $pole is at the bottom.
drill-stack-had-its-turn = { $pole } has had its second turn, and no pole gets a third.
drill-stack-end-first = The first lap is done: the stack is the skyline so far.
drill-stack-end-both = Both scans are done: the stack holds the survivors.
drill-survivors-title = Mark the survivors
drill-survivors-lead = A pole survives unless it is strictly under another's roof. Roofs fall by 1 for each unit of distance, and reach across the cut.
drill-survivors-hint = Go from the left. Is a pole on either side still taller, once its distance is taken off?
drill-survivors-ask-first = Click the first survivor from the left.
# $before is the last survivor found.
drill-survivors-ask-next = Click the next survivor after { $before }.
# $test compares the pole $low with the roof of $high.
drill-survivors-right = The highest roof at { $low } is that of { $high }, and { $test }.
# $pole was chosen.
drill-survivors-too-late = { $pole } does survive, but so does an earlier pole, whose roof is drawn.
# $survivors is a list.
drill-survivors-end = That is all: { $survivors } make the skyline.
drill-farthest-title = Find the farthest pair
drill-farthest-lead = A trip goes down one pole, the shorter way round, and up another. Each survivor needs to try only the two survivors beside its opposite point.
drill-farthest-hint = Go half a lap from it. Then add up height and distance for the survivor on either side.
# $start is a survivor.
drill-farthest-ask = Click the survivor that is farthest from { $start }.
# $partner was chosen.
drill-farthest-right = { $partner } gives { $sum }, and no survivor gives more.
# $partner was chosen.
drill-farthest-wrong = { $partner } gives { $sum }, but another gives { $longer }.
# $sum is the longest trip.
drill-farthest-end = The best of these joins { $start } and { $end }: { $sum }.
drill-critical-title = Pick the critical pairs
drill-critical-lead = Of the edges between two subtrees, the critical pair makes the way from root to root shortest: down, across the edge, and up.
drill-critical-hint = To the length of each edge, add how far below the path its two ends lie.
# $left and $right are on the path.
drill-critical-ask = Click the critical pair of the subtrees at { $left } and { $right }.
# $edge was chosen.
drill-critical-reason = { $least ->
        [yes] { $edge } costs { $sum }, and none costs less.
       *[no] { $edge } costs { $sum }, and another edge costs less.
    }
drill-critical-end = Each pair of subtrees now needs only one shortcut.
drill-prune-title = Prune a row
drill-prune-lead = A shortcut is dominated if another one and the walk between their ends cost no more. Pop the top, or discard the new one, if it is dominated by the other. Otherwise push.
drill-prune-hint = Add the walk between the two ends to the shorter shortcut. Does the longer one beat that?
# $new and $top are right ends.
drill-prune-ask = Next is the shortcut to { $new }, and the top goes to { $top }. Click the dominated one, or push.
# $end and $other are right ends.
drill-prune-valley = { $inside ->
        [yes] { $end } is in the valley of { $other }: { $test }.
       *[no] { $end } is not in the valley of { $other }: { $test }.
    }
drill-prune-end = The survivors are the bottoms of the valleys.
drill-search-title = Steer the search
# $last ends the path.
drill-search-lead-two = As the shortcut's end moves right, trips to { $last } never get longer, other trips into the cycle never get shorter, and trips left of the shortcut stay level.
# $last ends the path.
drill-search-lead-one = As the shortcut's end moves right, trips to { $last } never get longer, other trips into the cycle never get shorter, and trips left of the shortcut stay level.
# $last ends the path.
drill-search-hint = See where each trip ends: at { $last }, inside the cycle, or before it. Which way must the shortcut's end move to shorten it?
# The chart's caption. The row's shortcuts begin at $start.
drill-search-chart = The longest trip with each shortcut from { $start }
# The name of a trip, by the poles at its ends.
drill-search-trip = { $start } to { $end }
# A label above the tree. $sum is the length of the probe's longest trip.
drill-search-sum = with { $probe }: { $sum }
# The trips are those of the two probes.
drill-search-ask-two = Row { $row }: the longest trips are { $left_trip } and { $right_trip }. Click an end in the half that the search keeps, or stop.
drill-search-left-half = Left half
drill-search-right-half = Right half
# $left and $right are the right ends of the probes.
drill-search-reason-two = The trip with { $left } is a { $left_trend ->
        [rising] rising
        [falling] falling
       *[level] level
    } one, and that with { $right } is a { $right_trend ->
        [rising] rising
        [falling] falling
       *[level] level
    } one, so nothing { $kept ->
        [left] to the right is better.
        [right] to the left is better.
       *[neither] beats the better probe.
    }
drill-search-end-two = Each round halved the window, or ended the search of its row.
# $trip is longest with the shortcut $probe.
drill-search-ask-one = Row { $row }: with { $probe }, the longest trip is { $tie ->
        [yes] { $trip } and also { $other_trip }.
       *[no] { $trip }.
    } On which side can a better shortcut be?
drill-search-left = Left
drill-search-right = Right
drill-search-nowhere = Nowhere
# $trend is that of the longest trip.
drill-search-reason-one = { $trend ->
        [rising] A rising trip is longest, and to the right it is no shorter.
        [falling] A falling trip is longest, and to the left it is no shorter.
        [tie] A tie: one trip rules out the left, the other the right.
       *[level] A level trip, λ, is longest. No shortcut of this row shortens it.
    }
drill-search-end-one = One probe was always enough to tell the side.
