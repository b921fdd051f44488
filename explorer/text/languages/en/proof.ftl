### The figures of the proofs that step. The steps themselves are in the chapters.

proof-title-top = Why look only at the top?
proof-title-scans = Two scans find the survivors
proof-title-move = One move explains every trend

## Only the top of the stack

# Two poles.
proof-dominates = The pole { $winner } dominates { $loser }.
# Two poles.
proof-neither = Neither { $first } nor { $second } dominates the other.
# After the sentences above.
proof-clean = { $is_clean ->
        [yes] The stack is clean.
       *[no] So this stack is not clean.
    }

## The two scans

# On two buttons.
proof-first-scan = After the first scan
proof-second-scan = After the second scan
# $poles is a list, from the bottom of the stack to its top.
proof-stack = From the bottom to the top, the stack holds { $poles }. { $is_done ->
        [yes] These are the survivors.
       *[no] Some of these are dominated.
    }
# $left and $right are poles, and $half is half the length of the cycle.
proof-gap = The pole { $right } stands { $gap } to the right of { $left }. { $is_near ->
        [yes] That is within half a lap, which is { $half }.
       *[no] That is more than half a lap, which is { $half }.
    }
# A label under a stretch of that length.
proof-half-label = first half: { $half }
# Two poles.
proof-halves = The pole { $early } is in the first half of the cycle, and { $late } is not.

## An edge and its shortcut

# $start and $end are vertices. The other two are lengths.
proof-both-trips = The trip from { $start } to { $end } is { $with_shortcut } with the shortcut, and { $with_edge } with the edge.
# After the sentence above.
proof-edge-helps = So the edge shortens this trip.
# After the same sentence. $length is that of the trip from R, with the shortcut.
proof-too-short = But we need a trip of at least { $length }.
# $length and $walk are lengths.
proof-walk = The shortcut { $shortcut } is { $length }, and the walk between its ends is { $walk }.
# $start is an end of the new edge, and $root the root above it.
proof-detour = From { $start }, the climb to { $root } is { $climb }. The way over the edge is { $sum }.

## The trends

# The proof calls these two numbers s and c.
proof-step = Here s = { $step } and c = { $change }.
# $start and $end are poles. $old and $new are lengths.
proof-moved-trip = The trip from { $start } to { $end } was { $old }, and now it is { $new }.
proof-both-survive = Both shortcuts survive.
# $shortcut is as in "C–G".
proof-dropped = Pruning drops { $shortcut }.
# Two lengths.
proof-routes = The route along the path is { $along }, and the route over the shortcut is { $across }.
