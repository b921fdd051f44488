### The pseudocode of Theorem 1. Each line unfolds into its details: all that is needed to code it.
### Line breaks are kept. A line has room for about 46 letters.

cyclecode-cycle = find the cycle v₁ … vₘ
cyclecode-cycle-details =
    Remove leaves, one by one, until none is left.
    What remains is the cycle. (Two parallel
    edges make one too.) Walk round it:
    x(v₁) ← 0
    x(vₖ₊₁) ← x(vₖ) + the edge between them
    lap ← the length of the whole cycle
    ahead(u, v) ← x(v) − x(u),
      plus lap if v comes before u in v₁ … vₘ
    d(u, v) ← min(ahead(u, v), ahead(v, u))

cyclecode-weigh = w(v) ← height of the tree at v
cyclecode-weigh-details =
    At first w is 0 everywhere, and inside ← 0.
    inside: the longest trip within one tree.
    When a leaf c is removed, let p be its
    neighbour, and e the edge's length:
      inside ← max(inside, w(p) + e + w(c))
      w(p) ← max(w(p), e + w(c))

cyclecode-full-scan = for v = v₁ … vₘ: turn(v)
cyclecode-full-scan-details =
    The stack starts empty. The second scan takes
    from its bottom, so use a list with two
    ends, such as Python's collections.deque.

cyclecode-half-scan = for v on the stack, up to half a lap:
cyclecode-half-scan-details =
    repeat, with v the bottom of the stack:
      stop if v has had a second turn
      stop if 2·x(v) ≥ lap
    So v₁ gets a second turn too, but a vertex
    at exactly half a lap does not.

cyclecode-lift = take v off the bottom, turn(v)
cyclecode-lift-details =
    v now stands beyond the cut. If it is pushed
    again, it lies on top of the stack.

cyclecode-survivors = the stack holds the survivors
cyclecode-survivors-details =
    They are the vertices v for which no u has
    w(u) > w(v) + d(u, v).
    List them in the order v₁ … vₘ again,
    as s[1] … s[k].

cyclecode-lone = if only one: try it with each vertex
cyclecode-lone-details =
    across ← the largest w(s[1]) + d(s[1], v) + w(v)
    over all v ≠ s[1], dominated ones too.

cyclecode-sweep = else: try each with two partners
cyclecode-sweep-details =
    List the survivors for two laps: s[k + a] is
    s[a] again, with lap added to its x.
    q ← 2
    for a = 1 … k:
      q ← max(q, a + 1)
      while q < a + k and
          2·(x(s[q]) − x(s[a])) < lap:
        q ← q + 1
      try s[a] with s[q − 1], unless q − 1 = a
      try s[a] with s[q], unless q = a + k
    q is the first survivor at or past the point
    opposite s[a], and never moves back.
    To try u with v is to work out
    w(u) + d(u, v) + w(v). across ← the largest.
    Keep its pair too: Part 2 needs it.

cyclecode-conclude = compare with trips inside a tree
cyclecode-conclude-details =
    the diameter ← max(across, inside)

cyclecode-process = turn(v):
cyclecode-process-details =
    Each pass either pops or ends the turn,
    so all turns together take linear time.

cyclecode-compare = t ← top, if within half a lap
cyclecode-compare-details =
    if the stack is empty: push v, done
    g ← ahead(t, v)
    if 2·g > lap: push v, done
    At exactly half a lap, they are compared.

cyclecode-pop = if v dominates t: pop t, repeat
cyclecode-pop-details =
    if w(v) > w(t) + g: pop t, and
      start turn(v) again, with the new top

cyclecode-discard = else if t dominates v: discard v
cyclecode-discard-details =
    if w(t) > w(v) + g: done, without a push

cyclecode-push = else: push v
cyclecode-push-details =
    A tip that only touches a roof is not
    under it. So in a tie, both poles stay.
