### The course's figures: the sentence under each picture, and its labels, handles and buttons.
### The text beside a figure is in the chapters. A $sum is a whole sum, as in "4 + 7 + 2 = 13".

## Titles. The first fourteen are those of the numbered scenes, and their pages have the same.

scene-title-road = Which road would you build?
scene-title-poles = One cycle, and its poles
scene-title-roofs = Under a roof
scene-title-stack = A stack builds the skyline
scene-title-second-scan = Half a lap more
scene-title-partners = Two partners are enough
scene-title-critical = Back to choosing the road
scene-title-valleys = Valleys: the same stack again
scene-title-trends = Two trends
scene-title-search = Search it yourself
scene-title-one-path = One path stands for the tree
scene-title-five-trips = The five trips
scene-title-steering = Steering the search
scene-title-cost = Where the time goes
scene-title-stripping = Folding, one leaf at a time
scene-title-nested = Roofs under roofs
scene-title-positions = Any distance, at once
scene-title-two-trips = The diameter in linear time
scene-title-longest-path = Lay a longest path flat
scene-title-row-stack = Pruning with the stack
scene-title-probe = Measuring one shortcut
scene-title-tails = Trips inside a tail

## The new road, and folding

# $start and $end are towns. $before is the longest trip without $road.
scene-road = With the road { $road }, the <trip>longest trip</trip> is { $length }, from { $start } to { $end }.
    Without a new road, it is { $before }.
scene-road-best = No road does better than this one!
# A label above the map.
scene-longest-label = longest trip: { $length }
# $root is a vertex of the cycle.
scene-no-tree = No tree hangs from { $root }, so its pole has the height 0.
# $root is a vertex of the cycle, and $farthest one of its tree.
scene-fold = In the tree at { $root }, the farthest vertex is { $farthest }. So the pole has the height { $height }.
# $start and $end are the farthest pair of poles.
scene-folded = The longest trip goes down the pole at { $start }, along the cycle, and up the pole at { $end }: { $sum }.
scene-strip-start = No leaf has been removed yet, so all the numbers are 0.
# $branch is a sum: the edge to $leaf, and the longest branch that was removed at $leaf.
scene-strip = The leaf { $leaf } is removed. Its branch at { $parent } has the length { $branch }.
# After the sentence above. $sum adds the new branch to an earlier one.
scene-strip-inside = With the longest earlier branch, it makes a new longest trip: { $sum }.
scene-stripped = Now only the cycle is left.

## Roofs and the stack

# Two poles.
scene-under-roof = The tip of { $pole } is under the roof of { $rival }, so { $pole } is dominated.
# $roof is as in "7 − 3 = 4". The tip of $pole $is_on the roof, or above it.
scene-roof = At { $pole }, the roof of { $rival } has the height { $roof }. { $is_on ->
        [yes] The tip of { $pole } is exactly on the roof, so { $pole } survives.
       *[no] The tip of { $pole } is above the roof, so { $pole } survives.
    }
# After the sentence above. $survivors is a list of two or more poles.
scene-survivors = The survivors are { $survivors }.
# Two trips from the pole $start, to the poles $first and $second.
scene-two-trips = The trip from { $start } to { $first } is { $first_sum }. The trip to { $second } is { $second_sum }.
# $partner is a dominated pole.
scene-alone = { $pole } is the only survivor. A longest trip from it goes to { $partner }: { $sum }.
# Three poles. $is_covered says whether $outer dominates $middle.
scene-nested = { $is_covered ->
        [yes] { $outer } dominates { $middle }, and { $middle } dominates { $inner }. So { $outer } dominates { $inner } too.
       *[no] { $outer } does not dominate { $middle }. So { $middle } stays, and it still dominates { $inner }.
    }
# $start and $end are poles. $clockwise and $other_way are as in "8 − 2 = 6".
scene-positions = From { $start } to { $end }, the clockwise way is { $clockwise }. The other way is { $other_way }.
    So the distance is { $distance }.
# $new is the pole or shortcut whose turn it is.
scene-push = { $new } is pushed onto the stack.
# $popped is a list of $count poles or shortcuts.
scene-pop = { $count ->
        [one] { $new } dominates { $popped }, so we pop it.
       *[other] { $new } dominates { $popped }, so we pop them.
    } Then { $new } is pushed onto the stack.
# $new is the pole whose turn it is, and $top the pole on top of the stack.
scene-discard = { $new } is under the roof of { $top }, so we discard { $new }.
# $poles is a list of two poles.
scene-missed = After the first scan, { $poles } are still on the stack. But they are under the roof of { $rival }.
# Before the sentence that tells what happens to $pole.
scene-second-turn = { $pole } gets its second turn.
# $half is half the length of the cycle.
scene-scans-done = Both scans are done. Even from the last pole, a roof can reach at most half a lap, which is { $half } here.
# A label under a stretch of that length.
scene-reach-label = longest reach: { $half }
# A label under the survivor at which the pointer stands.
scene-pointer-label = pointer
# $start, $pointer and $before are survivors.
scene-pointer = The pointer stops at { $pointer }, so { $start } tries { $pointer } and { $before }. So far, the pointer has taken { $steps } { $steps ->
        [one] step
       *[other] steps
    }.
# Three lengths.
scene-two-cases = The farthest pair gives { $across }. The longest trip inside one tree is { $inside }.
    So the diameter is { $diameter }.

## One path

# $start, $farthest and $other_end are vertices.
scene-two-searches = From { $start }, the farthest vertex is { $farthest }, at the distance { $length }.
    From { $farthest }, it is { $other_end }, at the distance { $diameter }.
# $end is an end of the path, and $room the distance to it.
scene-swing = The pole at { $pole } has the height { $height }, and the distance to { $end } is { $room }.
    So the pole does not reach past { $end }.
# $edge is a new edge.
scene-useless-edge = The edge { $edge } stays inside one subtree. The diameter is still { $diameter }.
# $with_edge and $with_shortcut are diameters.
scene-stand-in = The edge { $edge } becomes the shortcut { $shortcut }, of length { $sum }.
    The diameter is { $with_edge } with the edge, and { $with_shortcut } with the shortcut.
# $start and $end are vertices.
scene-trip = The trip from { $start } to { $end } has the length { $length }.
# On a button.
scene-case = Case { $number }
# $edge is a new edge.
scene-legs = For { $edge }, the three legs are { $sum }. The diameter is { $diameter }.
scene-critical = This is the critical pair.
# A row is named by its left end. The strip is a part of the table in the picture.
scene-row-reads = The row of { $left_end } looks up <strip>{ $lengths } { $lengths ->
        [one] length
       *[other] lengths
    }</strip>, to get { $shortcuts } { $shortcuts ->
        [one] shortcut
       *[other] shortcuts
    }.
# After the sentence above.
scene-row-probes = Its search makes { $probes } { $probes ->
        [one] probe
       *[other] probes
    }.

## Valleys

# $shortcut and $rival are shortcuts of one row.
scene-two-ways = { $shortcut } costs { $length }. { $rival } and the walk cost { $sum }.
# In its place, while the sum is for the reader to find.
scene-detour-is-cheaper = { $shortcut } costs { $length }. { $rival } and the walk cost less.
# After one of those two.
scene-shortcut-dominated = So { $shortcut } is dominated.
# After the same sentence.
scene-shortcut-survives = So { $shortcut } is not dominated.
# After the same sentence. $beaten is a list of shortcuts.
scene-shortcut-dominates = Now { $shortcut } is so short that it dominates { $beaten }.
# $new is the shortcut whose turn it is, and $top the one on top of the stack.
scene-row-discard = { $new } is in the valley of { $top }, so we discard { $new }.

## The five trips

# $letter is α, β, γ, δ or λ.
scene-kind = The longest trip of the kind { $letter } goes from { $start } to { $end }. Its length is { $length }.
# $letter is α, β, γ, δ or λ.
scene-before-moves = With { $shortcut }, { $letter } is { $length }. What will it be after the next move?
# $step and $change are lengths.
scene-step = { $grows ->
        [yes] The end has moved by { $step }, and the shortcut is longer by { $change }.
       *[no] The end has moved by { $step }, and the shortcut is shorter by { $change }.
    }
# After the sentence above. $before and $after are neighbouring survivors. $old and $new are lengths.
scene-move = With { $before }, { $letter } was { $old }. With { $after }, it is { $new }.
# Labels of those two trips.
scene-before-label = before
scene-after-label = after
# Above a plot.
scene-kind-caption = { $letter } for each right end
# One sentence for each trend that has a trip.
scene-longest-of-trend = { $trend ->
        [falling] The longest falling trip is { $length }.
       *[rising] The longest rising trip is { $length }.
    }
# After those sentences.
scene-so-delta = So Δ = { $diameter }.
# $found and $best are shortcuts, with the diameters $diameter and $least.
scene-misled = Without pruning, the search ends at { $found }, with Δ = { $diameter }. It misses { $best }, with Δ = { $least }.
# Above the curves.
scene-trends-caption = { $pruned ->
        [yes] The longest trips, for each survivor
       *[no] The longest trips, for every shortcut
    }
# $start, $end and $right_end are poles of the cycle. The last is the right end of the shortcut.
scene-probe-pair = The farthest pair is { $start } and { $end }: { $sum }. { $falls ->
        [yes] It contains the right end { $right_end }, so the trip is falling.
       *[no] It does not contain the right end { $right_end }, so the trip is rising.
    }
# The lengths of a probe's three trips, and the largest of them. $pair is a sum, and $start and $end are poles.
scene-tails = With { $shortcut }, the farthest pair of the cycle gives the trip from { $start } to { $end }: { $pair }. The longest trip in the left tail has the length { $left },
    and the longest in the right tail has the length { $right }. So Δ is { $diameter }.

## The search

# $trend is that of the longest trip.
scene-one-probe = With { $shortcut }, Δ = { $diameter }. { $trend ->
        [falling] The longest trip is falling, so nothing to the left is better.
        [rising] The longest trip is rising, so nothing to the right is better.
        [tie] A falling and a rising trip are both longest, so neither side is better.
       *[level] The longest trip is level, so neither side is better.
    }
# $left and $right are neighbouring survivors.
scene-two-probes = { $trend ->
        [falling] Both { $left } and { $right } are falling. Keep { $right }, and all to its right.
        [rising] Both { $left } and { $right } are rising. Keep { $left }, and all to its left.
       *[crossing] { $left } is falling, and { $right } is rising. Take the better of the two, and stop.
    }
# Before the first probe. $count is more than 1.
scene-window = The window holds { $count } shortcuts. Choose one to probe.
# $probes is more than 1.
scene-searched = After { $probes } probes, the window is empty. The best shortcut is { $best }, with Δ = { $diameter }.
# $found is a shortcut.
scene-row-best = The best of this row is { $found }, with Δ = { $diameter }. { $is_best ->
        [yes] No other row does better.
       *[no] Another row does better.
    }
# After the sentence above. Both numbers are more than 1.
scene-work = All the rows together took { $probes } probes, for { $pairs } possible edges.

## Buttons

scene-again = Start again
scene-strip-next = Remove a leaf
scene-switch-second-scan = Second scan
scene-switch-pruning = Pruning

## The narrow column beside a picture

scene-side-so-far = So far
scene-side-positions = Positions
scene-side-new-edges = New edges
scene-side-lap = lap
scene-side-turns = turns
scene-side-pushes = pushes
scene-side-pops = pops
scene-side-lengths = lengths
scene-side-probes = probes
# A heading. $start is a pole.
scene-side-trips = Trips from { $start }
# A line under that heading.
scene-side-to = to { $end }
# A heading, above the five kinds of trip.
scene-side-with = With { $shortcut }

## For screen readers: what a handle moves, and where it stands

scene-handle-road-end = One end of the road
scene-handle-other-end = The other end of the road
scene-handle-fold = The tree to fold
# $pole is a name.
scene-handle-height = The height of { $pole }
scene-handle-start = Where the trip starts
scene-handle-trip-end = Where the trip ends
scene-handle-second-pole = The second pole
scene-handle-turn = The pole whose turn it is
scene-handle-second-scan = How far the second scan goes
scene-handle-swing = The pole to swing
scene-handle-edge-end = The end of the new edge
scene-handle-left-end = The left end
scene-handle-right-end = The right end
# $shortcut is as in "A–D".
scene-handle-length = The length of { $shortcut }
scene-handle-probe = The probe
scene-handle-probes = The left one of the two probes
scene-stop-folded = All trees folded
# Of a pole.
scene-stop-height = Height { $height }
# Of a shortcut.
scene-stop-length = Length { $length }
scene-stop-no-second-scan = No second scan
scene-stop-half-a-lap = Half a lap
# $pole is a name.
scene-stop-swing = { $leftward ->
        [yes] { $pole } to the left
       *[no] { $pole } to the right
    }
