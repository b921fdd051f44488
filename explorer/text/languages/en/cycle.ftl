### The steps of the lesson on a unicycle graph. A step's text has room for about three lines.
### A $total is a sum such as "4 + 5 + 9 = 18": down a pole, along the cycle, and up a pole.

cycle-chapter-trees = Cycle and trees
cycle-chapter-first-scan = The first scan
cycle-chapter-second-scan = The second scan
cycle-chapter-pair = The farthest pair
cycle-chapter-diameter = The diameter

## The first step ends with cycle-question.

# $count is the number of vertices.
cycle-graph = This graph has { $count } vertices and exactly one cycle.
# After stepping in from the lesson on a tree, whose search probes $edge in row $row.
cycle-probe = This is the probe { $edge } of row { $row }.
# After stepping in from a tree. $edge reads "A–B".
cycle-tree-with-shortcut = With the <shortcut>shortcut { $edge }</shortcut>, the tree has exactly one cycle.
cycle-question = Which two vertices are farthest apart? Their distance is the <b>diameter</b>.

## Folding the trees

# The cycle has $count vertices and is $length long. $first is its first vertex.
cycle-found = Strip off leaves until only the <cycle>cycle</cycle> is left: { $count } vertices, and { $length } all the way round. Cut it at { $first } and lay it flat.
# $deepest is the vertex that is farthest from $root in its tree, at the distance $weight.
cycle-weight = The tree at { $root } reaches as far as { $deepest }, { $weight } away. That is its <b>weight</b>: stand a pole of this height on the flat cycle.
# An example of a trip between the poles $first and $second.
cycle-folded = Now every tree folds into its pole. The longest trip between two trees goes down one pole, the shorter way round, and up the other: from { $first } to { $second } it is { $total }.

## The scans

# The roof of $pole is drawn.
cycle-roofs = Give each pole a <roof>roof</roof> that falls by 1 for each unit of distance, like this one on { $pole }. A pole that ends strictly under another's roof is <b>dominated</b>, and may go. A stack finds those.
# $new is the pole whose turn it is.
cycle-push-first = The stack is empty, so { $new } is pushed.
# Before a prediction, so it must not tell the answer. $top stands $distance before $new, and $half is half the cycle.
cycle-compare = Next is { $new }, of height { $new_height }. The top of the stack is { $top }, of height { $top_height }, which stands { $distance } behind it. Half the cycle is { $half }.
# Neither pole dominates. With $touches_roof, the heights differ by exactly $distance.
cycle-push = Their heights, { $new_height } and { $top_height }, differ by no more than the { $distance } between them. Neither is under the other's roof{ $touches_roof ->
        [yes] { " " }(on it is a tie)
       *[no] { "" }
    }, so { $new } is pushed.
# $top stands $distance before $new, which is more than $half, half the cycle.
cycle-push-far = { $top } stands more than half the cycle behind: { $distance } > { $half }. The two are closer the other way round, so they are not compared here, and { $new } is pushed.
# $inequality reads "2 < 9 − 4": the loser's height, the winner's, and their distance. If $popped, the loser was the top.
cycle-dominated = { $loser } stands under the <roof>roof</roof> of { $winner }: { $inequality }. So { $winner } dominates { $loser }, which is { $popped ->
        [yes] popped
       *[no] discarded
    }.
# The two spans light up the cut, and the half lap after it.
cycle-second-scan = The first lap missed the roofs that reach across <cut>the cut</cut>. So go on for <lap>half a lap</lap>: each pole there that is still on the stack gets a second turn.
# $pole gets its second turn.
cycle-lift = { $pole } is at the bottom of the stack, and within half a lap of the cut. Lift it out: it takes its turn again, beyond the cut.

## The sweep

# $survivors is a list of poles. With $all_survive, it has every pole.
cycle-survivors = The scans are over. The poles that reach the <skyline>skyline</skyline>, the upper edge of all roofs, survive: { $survivors }. { $all_survive ->
        [yes] No pole is dominated.
       *[no] Every other pole stands under a roof.
    }
# $pole is the first survivor.
cycle-sweep = Among survivors, a partner farther round is never worse. So the best partner of { $pole } is one of the two survivors beside its <opposite>opposite point</opposite>. Sweep round, and try those for each survivor.
# Begins the step of the survivor $pole. One sentence for each direction follows, and then cycle-best.
cycle-turn = From { $pole },
# $partner is the last survivor before the opposite point, going $clockwise or not.
cycle-partner = { $clockwise ->
        [yes] clockwise { $partner } gives { $total };
       *[no] the other way { $partner } gives { $total }.
    }
# No survivor stands before the opposite point, going $clockwise or not.
cycle-no-partner = { $clockwise ->
        [yes] clockwise there is no survivor;
       *[no] the other way there is no survivor.
    }
# $best is the longest trip so far. With $is_new, this step found it.
cycle-best = { $is_new ->
        [yes] A new best: { $best }.
       *[no] The best stays { $best }.
    }
# The sweep's result: the poles $first and $second.
cycle-farthest = The farthest pair of poles is { $first } and { $second }: { $total }.
# In place of the sweep. $partner is the pole that is farthest from $survivor.
cycle-lone = { $survivor } survives alone, so it is one end of the farthest pair. Try it with every other pole: { $partner } gives the most, { $total }.

## The answer

cycle-no-trees = No tree holds a longer trip, as none has any length.
# $width is the longest trip inside a tree, and $across the longest between poles. With $wins, $width is more.
cycle-widest = Both ends could also lie in one tree. The longest such trip is in the tree at { $root }, and is { $width }: { $wins ->
        [yes] more
       *[no] no more
    } than the { $across } between poles.
# $first and $second are the ends of a longest trip. One of the endings follows.
cycle-diameter = The diameter is { $length }, from { $first } to { $second }.
cycle-ending-linear = Each vertex was handled only a few times, so the whole search took linear time.
# The values are those of cycle-probe.
cycle-ending-probe = That is the value which the search gets from its probe { $edge } of row { $row }.
cycle-ending-shortcut = That is what this shortcut leaves of the tree's diameter.
