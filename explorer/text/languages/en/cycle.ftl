### The steps of the lesson on a unicycle graph. A step's text has room for about three lines.
### A $total is a sum such as "4 + 5 + 9 = 18": down a pole, along the cycle, and up a pole.

cycle-chapter-trees = Fold the trees
cycle-chapter-first-scan = The first scan
cycle-chapter-second-scan = The second scan
cycle-chapter-pair = The farthest pair
cycle-chapter-diameter = The diameter

## The first step ends with cycle-question.

# $count is the number of vertices.
cycle-graph = This graph has { $count } vertices and exactly one cycle.
# After stepping in from the lesson on a tree, whose search probes $edge in row $row.
cycle-probe = The search probes the shortcut { $edge } in row { $row }.
# After stepping in from a tree. $edge reads "A–B".
cycle-tree-with-shortcut = With the <shortcut>shortcut { $edge }</shortcut>, the tree has exactly one cycle.
cycle-question = We want the two vertices that are farthest apart. Their distance is the
    <b>diameter</b>.

## Folding the trees

# The cycle has $count vertices and is $length long. $first is its first vertex.
cycle-found = First we find the <cycle>cycle</cycle>, by removing leaves until no leaf is left. The
    cycle has { $count } vertices, and its length is { $length }. We cut it open at { $first } and
    lay it flat.
# $deepest is the vertex that is farthest from $root in its tree, at the distance $weight.
cycle-weight = The deepest vertex in the tree at { $root } is { $deepest }. Its distance from
    { $root } is { $weight }. So this tree becomes a <b>pole</b> of height { $weight }, which stands
    at { $root } on the flat cycle.
# An example of a trip between the poles $first and $second.
cycle-folded = Now every tree is folded into its pole. A trip between two poles goes down the first
    pole, the shorter way round the cycle, and up the second pole. For example, the trip from
    { $first } to { $second } is { $total }.

## The scans

# The roof of $pole is drawn.
cycle-roofs = We want to drop the poles that are too short to matter. Give each pole a
    <roof>roof</roof>, like this one on { $pole }. A roof falls by 1 for each unit of distance. If
    the tip of a pole is strictly under a roof, the pole is <b>dominated</b>, and we drop it.
# $new is the pole whose turn it is.
cycle-push-first = It is the turn of { $new }. The stack is empty, so there is no pole to compare
    with. We push { $new } onto the stack.
# Before a prediction, so it must not tell the answer. $top stands $distance before $new, and $half is half the cycle.
cycle-compare = The new pole is { $new }, of height { $new_height }. We compare it with the top of
    the stack, which is { $top }, of height { $top_height }. The distance from { $top } forward to
    { $new } is { $distance }. Half a lap is { $half }.
# Neither pole dominates. With $touches_roof, the heights differ by exactly $distance.
cycle-push = { $touches_roof ->
        [yes] The heights { $new_height } and { $top_height } differ by exactly { $distance }, which is
            the distance between the poles. So one pole just touches the other's roof, and is not
            strictly under it. Both poles stay, and we push { $new }.
       *[no] The heights { $new_height } and { $top_height } differ by less than { $distance }, which is
            the distance between the poles. So neither pole is under the other's roof, and we push
            { $new }.
    }
# $top stands $distance before $new, which is more than $half, half the cycle.
cycle-push-far = The distance from { $top } forward to { $new } is more than half a lap:
    { $distance } > { $half }. The two poles are closer the other way round, so we do not compare
    them here. We push { $new }.
# $inequality reads "2 < 9 − 4": the loser's height, the winner's, and their distance. If $popped, the loser was the top.
cycle-dominated = { $loser } is under the <roof>roof</roof> of { $winner }, because
    { $inequality }. So { $winner } dominates { $loser }. { $popped ->
        [yes] We pop { $loser } from the stack, and it is still the turn of { $winner }.
       *[no] We discard { $loser }, and the stack stays as it is.
    }
# The two spans light up the cut, and the half lap after it.
cycle-second-scan = A roof can reach across <cut>the cut</cut>, and the first scan could not see
    that. So we go on for another <lap>half lap</lap>. Each pole in that half gets a second turn, if
    it is still on the stack.
# $pole gets its second turn.
cycle-lift = { $pole } is at the bottom of the stack, and it stands within half a lap after the cut.
    So we take { $pole } out of the stack, and give it a second turn as the new pole.

## The sweep

# $survivors is a list of poles. With $all_survive, it has every pole.
cycle-survivors = Both scans are over. The stack holds the <b>survivors</b>: { $survivors }. They
    reach the <skyline>skyline</skyline>, which is the upper edge of all the roofs. { $all_survive ->
        [yes] In this graph, no pole is dominated.
       *[no] Every other pole is under a roof.
    }
# $pole is the first survivor.
cycle-sweep = Now we <b>sweep</b> over the survivors, from { $pole } on, to find the best partner of
    each. A survivor that is farther away is never a worse partner. So we try only the two survivors
    next to the <opposite>opposite point</opposite>, one on each side of it.
# Begins the step for the survivor $pole. One sentence for each direction follows, and then cycle-best.
cycle-turn = We look for the best partner of { $pole }.
# $partner is the last survivor before the opposite point, going $clockwise or not.
cycle-partner = { $clockwise ->
        [yes] Clockwise, the trip to { $partner } is { $total }.
       *[no] Counterclockwise, the trip to { $partner } is { $total }.
    }
# No survivor stands before the opposite point, going $clockwise or not.
cycle-no-partner = { $clockwise ->
        [yes] Clockwise, there is no survivor before the opposite point.
       *[no] Counterclockwise, there is no survivor before the opposite point.
    }
# $best is the longest trip so far. With $is_new, this step found it.
cycle-best = { $is_new ->
        [yes] The longest trip so far is now { $best }.
       *[no] The longest trip so far is still { $best }.
    }
# The sweep's result: the poles $first and $second.
cycle-farthest = We have tried every survivor. The <b>farthest pair</b> of poles is { $first } and
    { $second }, and their trip is { $total }.
# In place of the sweep. $partner is the pole that is farthest from $survivor.
cycle-lone = { $survivor } is the only survivor, so it is one end of a <b>farthest pair</b>. Its
    partner must be a dominated pole, so we try every other pole. The longest trip goes to
    { $partner }, and it is { $total }.

## The answer

cycle-no-trees = A trip could also stay inside one tree. But in this graph every pole has height 0,
    so no such trip is longer.
# $width is the longest trip inside a tree, and $across the longest between poles. With $wins, $width is more.
cycle-widest = A trip can also stay inside one tree. The longest such trip is in the tree at
    { $root }, and its length is { $width }. { $wins ->
        [yes] That is more than { $across }, the trip of the farthest pair.
       *[no] That is no more than { $across }, the trip of the farthest pair.
    }
# $first and $second are the ends of a longest trip. One of the endings follows.
cycle-diameter = So the diameter is { $length }. It is the trip from { $first } to { $second }.
cycle-ending-linear = We looked at each vertex only a few times, so the whole algorithm took linear
    time.
# The values are those of cycle-probe.
cycle-ending-probe = This is the number that the search gets when it probes { $edge } in row
    { $row }.
cycle-ending-shortcut = This is the diameter that the tree has with the shortcut.
