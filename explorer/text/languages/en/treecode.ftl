### The pseudocode of the tree lesson. Each short line unfolds into its details.
### Line breaks and indents count here. Keep each line under 46 letters.

treecode-path = find a longest path v₁ … vₘ
treecode-path-details =
    Start anywhere: v₁ ← a vertex farthest away
    vₘ ← a vertex farthest from v₁
    x(k) ← the distance from v₁ to vₖ
    D ← x(m), the diameter without a shortcut
    best ← none, and to_beat ← D

treecode-weigh = w(v) ← height of the subtree at v
treecode-weigh-details =
    T(k) ← vₖ and all that hangs from it,
      off the path
    depth(u) ← the distance from u in T(k) to vₖ
    w(k) ← the largest depth in T(k)

treecode-row = for each row i = 1 … m − 1:
treecode-row-details =
    A row is all shortcuts from vᵢ to a later vⱼ.
    Keep only one row in memory.

treecode-critical = critical pairs give the lengths
treecode-critical-details =
    for j = i + 1 … m:
      L(j) ← the least
        depth(a) + length(a, b) + depth(b)
        over all a in T(i) and b in T(j)
      remember that pair (a, b)
    length(a, b) is given. If some edge may not
    be built, its length counts as ∞.
    Leave j out if L(j) is ∞.

treecode-compare = compare each shortcut s with top t:
treecode-compare-details =
    The stack starts empty. For s = i + 1 … m:
      if the stack is empty: push s, next s
      t ← the top, and g ← x(s) − x(t)

treecode-discard = if t dominates s: discard s
treecode-discard-details =
    if L(t) + g ≤ L(s): next s, without a push
    Here a tie is a domination.

treecode-pop = else if s dominates t: pop, repeat
treecode-pop-details =
    if L(s) + g ≤ L(t): pop t, and
      compare s again, with the new top

treecode-push = else: push s
treecode-push-details =
    Their lengths differ by less than g.

treecode-window = window ← all survivors
treecode-window-details =
    S[1] … S[k] ← the stack, from the bottom
    lo ← 1, and hi ← k
    If k = 0, go on to the next row.

treecode-probe = probe the middle two, and repeat:
treecode-probe-details =
    while lo < hi:
      mid ← (lo + hi) / 2, rounded down
      probe(S[mid]) and probe(S[mid + 1])
      go on by one of the next three lines

    probe(j) gives the diameter Δ and its kind:
      make a cycle of vᵢ … vⱼ and an edge L(j)
      vᵢ gets the height x(i), to stand for v₁
      vⱼ gets the height D − x(j), for vₘ
      each vₖ between them keeps its w(k)
      across, and its pair ← Theorem 1 on it
        (the sweep of Part 1 finds both)
      left ← the largest x(k) + w(k), k ≤ i
      right ← the largest w(k) + D − x(k), k ≥ j
      Δ ← max(across, left, right)
      if Δ = left: level (λ)
      else if Δ = right: falling (γ)
      else if the pair holds vⱼ: falling (α, γ)
      else: rising (β, δ)
    Where trips tie, any of their kinds will do.
    A trip within one subtree needs no check:
    one from v₁ or vₘ is at least as long.

treecode-left = both rising: keep the left half
treecode-left-details =
    hi ← mid
    S[mid] stays in the window: it may be best.

treecode-right = both falling: keep the right half
treecode-right-details =
    lo ← mid + 1
    S[mid + 1] stays in. With lo ← mid,
    a window of two would never shrink.

treecode-stop = else: take the better one, stop
treecode-stop-details =
    One falls and one rises, or one is level.
    No shortcut of the row gets under λ.
    lo ← hi ← whichever of mid and mid + 1
      has the smaller Δ

treecode-best = keep the best shortcut so far
treecode-best-details =
    Δ ← that of probe(S[lo])
    if Δ < to_beat:
      to_beat ← Δ, and best ← the pair of S[lo]

treecode-result = add the best shortcut to the tree
treecode-result-details =
    If best is still none, no shortcut helps.
    Otherwise it leaves the diameter to_beat.
