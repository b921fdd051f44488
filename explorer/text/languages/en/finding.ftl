### Ready-made questions about random instances. Each has a short name for its button, and a meaning
### that stands above the gallery.

finding-pops = A chain of pops
finding-pops-meaning = In each of these, a single turn pops several entries from the stack.

finding-second-scan = The second scan matters
finding-second-scan-meaning = In each of these, a roof reaches across the cut and covers a pole
    that the first scan kept.

finding-inside = Inside one tree
finding-inside-meaning = In each of these, a trip inside one tree is longer than every trip between
    two trees.

finding-deep-search = A deep search
finding-deep-search-meaning = In each of these, the binary search needs at least 3 rounds in
    some row.

finding-off-path = An end off the path
finding-off-path-meaning = In each of these, every best new edge has an end that is off the longest
    path.

finding-no-gain = No shortcut helps
finding-no-gain-meaning = In each of these, no new edge makes the diameter smaller.
