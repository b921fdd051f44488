### The steps of the tree lesson. Each should fit three lines, which is about 240 letters.
### A shortcut is named by its ends, as in G–F. Rows are numbered from 1.

## Chapters

tree-chapter-path = The longest path
# $origin is the left end of the row's shortcuts.
tree-chapter-row = Row { $row }: from { $origin }
# $first and $last are numbers of rows, and $count says how many rows that is.
tree-chapter-brief = { $count ->
        [one] Row { $last } in brief
       *[other] Rows { $first }–{ $last } in brief
    }
tree-chapter-result = The best edge

## The longest path

# $count is the number of vertices.
tree-opening = This tree has { $count } { $count ->
        [one] vertex
       *[other] vertices
    }, and we may add one edge, a <b>shortcut</b>. Which one makes the <b>diameter</b>, the
    greatest distance between two vertices, smallest?
# $first and $last are the ends of the path.
tree-path = A <path>longest path</path> runs from { $first } to { $last }, so the diameter is
    { $diameter }. It is drawn to scale, and the rest of the tree hangs from it.
# <ways> lights up the way down to each subtree's deepest vertex.
tree-weights = Measure <ways>how far each subtree reaches</ways>: that is the <b>weight</b> of its
    root. From here on, a subtree can fold into a pole of that length.

## The shortcuts of a row

# $origin is the left end of the row's shortcuts.
tree-row = Row { $row }: new edges from the subtree at { $origin } to a later one. For each later
    subtree only one edge matters, its <edges>critical pair</edges>: the one that makes the way from
    root to root shortest.
# $left and $right are on the path. $edge joins their subtrees, and $sum is as in "2 + 5 + 1 = 8".
tree-critical-pair = Of all edges between the subtrees at { $left } and { $right }, the critical
    pair is { $edge }. Down, across and up is { $sum }, so it acts as a shortcut { $shortcut } of
    that length.
# $end is the right end of the shortest of the row's $count shortcuts.
tree-valleys = So row { $row } has { $count } { $count ->
        [one] shortcut
       *[other] shortcuts
    }. Plot each length under its right end. From the point of { $end } rises a
    <valley>valley</valley> of slope 1: the cost of taking that shortcut, then walking. A point in
    or on another's valley is <b>dominated</b>.

## The stack. $new and $top are the right ends of the new shortcut and of the one on top.

# $new is the first shortcut, or has popped all others.
tree-first-push = The stack is empty, so the shortcut to { $new } is pushed.
# $distance is the walk between the two ends.
tree-compare = Next is the shortcut to { $new }, of length { $new_length }. The top of the stack
    goes to { $top }, has length { $top_length }, and ends { $distance } earlier.
# $distance is the walk between the two ends.
tree-push = Their lengths, { $new_length } and { $top_length }, differ by less than the
    { $distance } between their ends. Neither lies in the other's valley, so the shortcut to
    { $new } is pushed.
# $inequality is as in "9 ≥ 4 + 3": the loser's length, the winner's length, and the walk.
tree-dominated = The point of { $loser } lies in the valley of { $winner }: { $inequality }. So the
    shortcut to { $loser } is dominated, and is { $popped ->
        [yes] popped.
       *[no] discarded.
    }

## The search

# $diameter is that with $shortcut.
tree-lone-survivor = Only { $shortcut } survives, so there is nothing to search. With it, the
    longest trip is { $diameter }.
# $ends lists the right ends of the survivors. $last is the right end of the path.
tree-survivors = The shortcuts to { $ends } survive, and each closes a cycle. As its end moves
    right, <falling>trips</falling> to { $last } never get longer, and
    <rising>trips into the cycle</rising> never get shorter. The longest of all is the diameter,
    <delta>Δ</delta>.
# <window> lights up the survivors that are still in doubt.
tree-round = Probe the middle two of the <window>window</window>.
# $letter is the kind of the longest trip, and $meaning says what it stands for.
tree-probe = With { $shortcut }, <point>Δ = { $diameter }</point>, set by
    <trip>{ $letter }, a trip { $meaning }</trip>.
tree-question = Which half does the search keep?
tree-keep-left = Left half
tree-keep-right = Right half
tree-stop = Neither: stop
# $rises tells the trend of both probes. $end belongs to the one that decides.
tree-halving = { $rises ->
        [yes] Both are set by rising trips. For any end right of { $end }, { $letter } is no shorter, so <shadow>Δ ≥ { $diameter }</shadow>: keep the left half.
       *[no] Both are set by falling trips. For any end left of { $end }, { $letter } is no shorter, so <shadow>Δ ≥ { $diameter }</shadow>: keep the right half.
    }
# What the probe at $end rules out. $rises tells its trend.
tree-bound = For any end { $rises ->
        [yes] right
       *[no] left
    } of { $end }, { $letter } is no shorter, so <shadow>Δ ≥ { $diameter }</shadow>.
# One probe falls and one rises. $shortcut is the better one.
tree-crossing = Nothing beats the better probe, { $shortcut }, and the search stops.
# A level trip is the longest with $shortcut.
tree-floor = λ has no use for the shortcut, so Δ ≥ { $diameter } all along the row. { $shortcut }
    attains that, and the search stops.
# Above the five kinds of trip with $shortcut.
tree-five-trips = Longest trips with { $shortcut }
# Above the chart. $origin is the left end of the row's shortcuts.
tree-chart = The longest trips with each shortcut from { $origin }

## The end of a row

# Of the row's $count shortcuts, $survivors are not pruned, and $probed are probed.
tree-brief = Row { $row } in brief: { $survivors } of { $count } { $count ->
        [one] shortcut
       *[other] shortcuts
    } left after pruning, { $probed } probed.
# A button.
tree-show-row = Show this row in full
# $origin is the left end of the row's shortcuts.
tree-empty-row = Every edge from the subtree at { $origin } to a later one is forbidden.
# $diameter is that with $shortcut.
tree-row-best = The row's best is { $shortcut }, which leaves the diameter { $diameter }.
# No earlier row has helped. $record is the diameter without a shortcut.
tree-against-tree = { $improves ->
        [yes] That beats the tree's own { $record }: the best so far.
       *[no] That does not beat the tree's own { $record }.
    }
# $record is the least diameter so far, which was found in $row.
tree-against-row = { $improves ->
        [yes] That beats the { $record } of row { $row }: the best so far.
       *[no] That does not beat the { $record } of row { $row }.
    }

## The answer

# $diameter is that of the tree.
tree-no-gain = No row got under { $diameter }, so no shortcut helps: with any one new edge, two
    vertices stay that far apart.
# $edge is the real edge behind $shortcut.
tree-winner = The best of all rows is { $shortcut }, with { $diameter }. Open the subtrees again:
    its critical pair gives the real edge, { $edge }.
# $before and $after are diameters. $start and $end are vertices.
tree-result = Adding { $edge }, of length { $length }, lowers the diameter from { $before } to
    { $after }. The <trip>longest trip</trip> now runs from { $start } to { $end }.
# A button. It opens the lesson on the tree with its new edge.
tree-step-into-result = Step into this graph
