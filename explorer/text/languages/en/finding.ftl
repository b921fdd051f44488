### What one can look for in the gallery of random instances. Each finding has a short name for its
### button, a meaning that stands above the gallery, and a line of about 35 letters below a drawing.

finding-pops = A chain of pops
finding-pops-meaning = In each of these, a single turn pops several entries from the stack.
# $pops is at least 2.
finding-pops-line = One turn makes { $pops } pops in a row.

finding-second-scan = The second scan matters
finding-second-scan-meaning = In each of these, a roof reaches across the cut and covers a pole
    that the first scan kept.
# $poles is a count.
finding-second-scan-line = The second scan drops { $poles } { $poles ->
        [one] pole
       *[other] poles
    }.

finding-inside = Inside one tree
finding-inside-meaning = In each of these, a trip inside one tree is longer than every trip between
    two trees.
# $diameter is the length of that trip.
finding-inside-line = Diameter { $diameter }, inside one tree.

finding-deep-search = A deep search
# $least is a number of rounds.
finding-deep-search-meaning = In each of these, the binary search needs at least { $least } rounds in
    some row.
# $rounds is at least 3.
finding-deep-search-line = One row needs { $rounds } rounds.

finding-off-path = An end off the path
finding-off-path-meaning = In each of these, every best new edge has an end that is off the longest
    path.
# $best is the least diameter. $on_path is the least with both ends on a longest path.
finding-off-path-line = Diameter { $best }. On the path, { $on_path } at best.

finding-no-gain = No shortcut helps
finding-no-gain-meaning = In each of these, no new edge makes the diameter smaller.
