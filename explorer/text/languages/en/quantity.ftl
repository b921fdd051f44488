### What can be measured on a graph. Each has a short name for menus and axes, and a sentence.

quantity-n = vertices
quantity-n-meaning = The number of vertices.
quantity-path = vertices on the longest path
quantity-path-meaning = The number of vertices on the longest path that the algorithm takes.
quantity-longest-paths = longest paths
quantity-longest-paths-meaning = The number of paths that are as long as the diameter.
quantity-diameter = diameter
quantity-diameter-meaning = The length of a longest trip, with no new edge.
quantity-candidates = candidates
quantity-candidates-meaning = The number of pairs of path vertices that have a shortcut, over all rows.
quantity-row-survivors = survivors
quantity-row-survivors-meaning = The number of candidates that the stack keeps, over all rows.
quantity-pops = pops
quantity-pops-meaning = The number of entries that are popped from the stack.
quantity-pop-chain = most pops in one turn
quantity-pop-chain-meaning = The most entries that a single turn pops from the stack.
quantity-probes = probes
quantity-probes-meaning = The number of survivors for which the diameter is worked out, over all rows.
quantity-row-probes = most probes in one row
quantity-row-probes-meaning = The most probes that the binary search makes in one row.
quantity-rounds = rounds
quantity-rounds-meaning = The number of rounds of the binary search, over all rows.
quantity-sure-rounds = most rounds in one row
quantity-sure-rounds-meaning = The most rounds that one row needs, whichever longest trip each probe reports.
quantity-best = diameter with a best edge
quantity-best-meaning = The least diameter that one new edge can give.
quantity-optimal-edges = best edges
quantity-optimal-edges-meaning = The number of new edges that give the least diameter, or 0 if none helps.
quantity-at-path-end = best edges at a path's end
quantity-at-path-end-meaning = The number of best edges that touch an end of some longest path.
quantity-on-path = best edges on a longest path
quantity-on-path-meaning = The number of best edges whose two ends lie on one longest path.
quantity-over-centre = best edges over the centre
quantity-over-centre-meaning = The number of best edges whose way through the tree meets the midpoint of the longest paths.
quantity-parallel = best edges beside an edge
quantity-parallel-meaning = The number of best edges that run parallel to an edge of the tree.
quantity-cycle = vertices on the cycle
quantity-cycle-meaning = The number of vertices on the cycle.
quantity-across = longest trip between trees
quantity-across-meaning = The length of a longest trip from one tree to another.
quantity-survivors = survivors
quantity-survivors-meaning = The number of poles that no other pole dominates.
quantity-second-scan = dropped by the second scan
quantity-second-scan-meaning = The number of poles that the first scan keeps and the second drops.

# Follows the meaning of some quantities. $kind is tree or unicycle.
quantity-ties = It depends on how the algorithm breaks { $kind ->
        [tree] ties, such as that between two longest paths.
       *[unicycle] the tie of where to cut the cycle open, and which way to go round.
    }
