### Labels in the drawings of a unicycle graph, and of a graph too large for a lesson. Keep them short.

# The button for the usual view of a graph.
picture-diagram = Diagram
# Above the poles. $first is the first vertex of the cycle.
picture-flat-cycle = The cycle, cut at { $first } and laid flat
picture-cut = the cut
picture-half-lap = half a lap
# At the point of the cycle that is half a lap from the current pole.
picture-opposite = opposite
# How far a roof can reach. $length is half the cycle.
picture-reach = reach: { $length }

## A large graph

picture-overview = Overview
picture-overview-trip = Purple: a longest trip
picture-overview-with-shortcut = Purple: a longest trip. Green: the best shortcut
# $survivors and $poles are counts.
picture-overview-skyline = The skyline: { NUMBER($survivors) } { $survivors ->
        [one] survivor
       *[other] survivors
    } of { NUMBER($poles) } poles
