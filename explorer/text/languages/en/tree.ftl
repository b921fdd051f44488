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
    }. Its <b>diameter</b> is the length of the longest trip between two vertices. We may add one
    new edge. Which edge makes the diameter as small as possible?
# $first and $last are the ends of the path.
tree-path = First we find a <path>longest path</path>. It runs from { $first } to { $last }, so the
    diameter is { $diameter }. The path is drawn to scale. The rest of the tree hangs from it, in
    <b>subtrees</b>.
# <ways> lights up the way down to each subtree's deepest vertex.
tree-heights = Next we measure <ways>how far each subtree reaches</ways> from its root on the path.
    That is its <b>height</b>. From now on, we can draw a subtree as a <b>pole</b> of that height.

## The shortcuts of a row

# $origin is the left end of the row's shortcuts. <cells> lights up the row in the table.
tree-row = <cells>Row { $row } of the table</cells> is about new edges from the subtree at { $origin }
    to a subtree on its right. For each of those subtrees, only one edge matters. It is called the
    <edges>critical pair</edges>, and it gives the shortest route from root to root.
# $left and $right are on the path. $edge joins their subtrees, and $sum is as in "2 + 5 + 1 = 8".
tree-critical-pair = Between the subtrees at { $left } and { $right }, the critical pair is
    { $edge }. The route goes down, across this edge, and up: { $sum }. So the edge acts as a
    <b>shortcut</b> { $shortcut } of that length.
# $end is the right end of the shortest of the row's $count shortcuts.
tree-valleys = Row { $row } has { $count } { $count ->
        [one] shortcut. We plot its length under its right end.
       *[other] shortcuts. We plot the length of each under its right end.
    } The <valley>valley</valley> at { $end } shows the cost of taking that shortcut and then
    walking. A shortcut whose point lies in or on another's valley is <b>dominated</b>. We will
    <b>prune</b> those.

## The stack. $new and $top are the right ends of the new shortcut and of the one on top.

# $new is the first shortcut, or has popped all others.
tree-first-push = The stack is empty, so we push the shortcut to { $new }.
# $distance is the walk between the two ends.
tree-compare = The next shortcut goes to { $new }, and has length { $new_length }. The shortcut on
    top of the stack goes to { $top }, and has length { $top_length }. The walk between their ends
    is { $distance }.
# $distance is the walk between the two ends.
tree-push = The lengths { $new_length } and { $top_length } differ by less than the walk, which is
    { $distance }. So neither point lies in the other's valley, and we push the shortcut to { $new }.
# $inequality is as in "9 ≥ 4 + 3": the loser's length, the winner's length, and the walk.
tree-dominated = The point of { $loser } lies in the valley of { $winner }, because { $inequality }.
    So the shortcut to { $loser } is dominated, and { $popped ->
        [yes] we pop it off the stack.
       *[no] we discard it.
    }

## The search. A $trend is falling, rising or level: that of a probe's longest trip.

# $diameter is that with $shortcut.
tree-lone-survivor = Only { $shortcut } survives, so there is nothing to search. With this shortcut,
    the diameter is { $diameter }.
# $ends lists the right ends of the survivors. $last is the right end of the path.
tree-survivors = The shortcuts to { $ends } survive. They form the <window>window</window> that we
    will search. We know no diameter yet. But as the right end moves right, the trips that end at { $last }
    <falling>fall</falling>. The trips that end inside the cycle <rising>rise</rising>.
# <window> lights up the survivors that can still be the best.
tree-round = We <b>probe</b> the two shortcuts in the middle of the <window>window</window>: we
    compute their diameters.
# Said of each probe. Pointing at <trip> draws its longest trip.
tree-probe = With { $shortcut } the diameter is { $diameter }, and { $trend ->
        [falling] the longest trip is a <trip>falling trip</trip>.
        [rising] the longest trip is a <trip>rising trip</trip>.
       *[level] the longest trip is a <trip>level trip</trip>.
    }
tree-question = Which half do we keep?
tree-keep-left = Left half
tree-keep-right = Right half
tree-stop = Neither: stop
# Both probes have the same $trend. $shortcut is the better one, and $end is its right end.
tree-halving = { $trend ->
        [falling] With { $shortcut }, the longest trip is a <trip>falling trip</trip>. So that trip
            is at least as long for every end to the left of { $end }. All those shortcuts give
            <shadow>a diameter of at least { $diameter }</shadow>, so we keep the right half.
       *[rising] With { $shortcut }, the longest trip is a <trip>rising trip</trip>. So that trip
            is at least as long for every end to the right of { $end }. All those shortcuts give
            <shadow>a diameter of at least { $diameter }</shadow>, so we keep the left half.
    }
# Said of each probe, when one falls and the other rises. $end is its right end.
tree-bound = { $trend ->
        [falling] The falling trip shows that no end to the left of { $end } gives
            <shadow>less than { $diameter }</shadow>.
       *[rising] The rising trip shows that no end to the right of { $end } gives
            <shadow>less than { $diameter }</shadow>.
    }
# Follows those two sentences. $shortcut is the better probe, or as good as the other.
tree-crossing = Both sides are ruled out, so we stop and take { $shortcut }.
# A level trip is the longest with $shortcut.
tree-floor = A level trip does not use the shortcut. So no shortcut in this row gives less than
    { $diameter }. The shortcut { $shortcut } gives exactly that, so we stop and take it.
# Above the five kinds of trip with $shortcut.
tree-five-trips = Trips with { $shortcut }
# Above the whole curves. $origin is the left end of the row's shortcuts.
tree-curves = The longest trips with each survivor from { $origin }

## The end of a row

# Of the row's $count shortcuts, $survivors are not pruned, and $probed are probed.
tree-brief = <cells>Row { $row }</cells> has { $count } { $count ->
        [one] shortcut
       *[other] shortcuts
    }. Pruning leaves { $survivors }, and we probe { $probed }.
# A button.
tree-show-row = Show this row in full
# $origin is the left end of the row's shortcuts.
tree-empty-row = Every edge from the subtree at { $origin } to a subtree on its right is forbidden.
    So this row has no shortcut.
# $diameter is that with $shortcut.
tree-row-best = The best shortcut of this row is { $shortcut }, with a diameter of { $diameter }.
# No earlier row has helped. $record is the diameter without a shortcut.
tree-against-tree = { $improves ->
        [yes] That beats the tree's own { $record }, so it is the best so far.
       *[no] That is no better than the tree's own { $record }.
    }
# $record is the least diameter so far, which was found in $row.
tree-against-row = { $improves ->
        [yes] That beats the { $record } of row { $row }, so it is the best so far.
       *[no] That is no better than the { $record } of row { $row }.
    }
tree-curves-shown = The chart now shows the whole curves, which the search never sees.

## The answer

# $diameter is that of the tree.
tree-no-gain = No row gave a diameter under { $diameter }, so no new edge helps. Whichever edge we
    add, some two vertices stay that far apart.
# $edge is the real edge behind $shortcut.
tree-winner = The best shortcut of all rows is { $shortcut }, with a diameter of { $diameter }. Now
    we open the subtrees again. This shortcut stands for a real edge, its critical pair { $edge }.
# $before and $after are diameters. $start and $end are vertices.
tree-result = The new edge { $edge }, of length { $length }, lowers the diameter from { $before } to
    { $after }. The <trip>longest trip</trip> now runs from { $start } to { $end }.
# $count other edges give the same diameter. $edges lists the first few.
tree-ties = { $count ->
        [0] No other edge is as good.
        [one] One other edge is just as good: { $edges }.
       *[other] { NUMBER($count) } other edges are just as good: { $edges }.
    }
# $probes and $pairs are counts. $share is the percentage by which the first is less.
tree-work-saved = We computed { NUMBER($probes) } { $probes ->
        [one] diameter
       *[other] diameters
    }. Trying every pair of vertices takes { NUMBER($pairs) }{ $share ->
        [0] { "." }
       *[other] , so we saved { $share }%.
    }
# The two positions of a switch: the longest trip without the new edge, and with it.
tree-before = Before
tree-after = After
# A button. It opens the lesson on the tree with its new edge.
tree-step-into-result = Step into this graph
