"""The pseudocode of Theorem 2. Each line unfolds into all that is needed to code it."""

from enum import IntEnum

UNFOLDED = {
    "find a longest path v₁ … vₘ": """\
Start anywhere: v₁ ← a vertex farthest away
vₘ ← a vertex farthest from v₁
x(k) ← the distance from v₁ to vₖ
D ← x(m), the diameter without a shortcut
best ← none, and to_beat ← D""",
    "w(v) ← height of the subtree at v": """\
T(k) ← vₖ and all that hangs from it,
  off the path
depth(u) ← the distance from u in T(k) to vₖ
w(k) ← the largest depth in T(k)""",
    "for each row i = 1 … m − 1:": """\
A row is all shortcuts from vᵢ to a later vⱼ.
Keep only one row in memory.""",
    "  critical pairs give the lengths": """\
for j = i + 1 … m:
  L(j) ← the least
    depth(a) + length(a, b) + depth(b)
    over all a in T(i) and b in T(j)
  remember that pair (a, b)
length(a, b) is given: any number from 0 up,
or ∞ if that edge may not be built.
Leave j out if L(j) is ∞.""",
    "  compare each shortcut s with top t:": """\
The stack starts empty. For s = i + 1 … m:
  if the stack is empty: push s, next s
  t ← the top, and g ← x(s) − x(t)""",
    "    if t dominates s: discard s": """\
if L(t) + g ≤ L(s): next s, without a push
Here a tie is a domination.""",
    "    else if s dominates t: pop, repeat": """\
if L(s) + g ≤ L(t): pop t, and
  compare s again, with the new top""",
    "    else: push s": "Their lengths differ by less than g.",
    "  window ← all survivors": """\
S[1] … S[k] ← the stack, from the bottom
lo ← 1, and hi ← k
If k = 0, go on to the next row.""",
    "  probe the middle two, and repeat:": """\
while lo < hi:
  mid ← (lo + hi) / 2, rounded down
  probe(S[mid]) and probe(S[mid + 1])
  go on by one of the next three lines

probe(j) gives the diameter Δ and its kind:
  make a cycle of vᵢ … vⱼ and an edge L(j)
  vᵢ weighs x(i), and so stands for v₁
  vⱼ weighs D − x(j), and stands for vₘ
  each vₖ between them weighs w(k)
  across, and its pair ← Theorem 1 on it
    (unfolded in any unicycle lesson)
  left ← the largest x(k) + w(k), k ≤ i
  right ← the largest w(k) + D − x(k), k ≥ j
  Δ ← max(across, left, right)
  if Δ = left: level (λ)
  else if Δ = right: falling (γ)
  else if the pair holds vⱼ: falling (α, γ)
  else: rising (β, δ)
Where trips tie, any of their kinds will do.
A trip within one subtree needs no check:
one from v₁ or vₘ is at least as long.""",
    "    both rising: keep the left half": """\
hi ← mid
The half keeps its probe, which may be best.""",
    "    both falling: keep the right half": """\
lo ← mid + 1
The half keeps its probe. With lo ← mid,
a window of two would never shrink.""",
    "    else: take the better one, stop": """\
One falls and one rises, or one is level.
No shortcut of the row gets under λ.
lo ← hi ← whichever of mid and mid + 1
  has the smaller Δ""",
    "  keep the best shortcut so far": """\
Δ ← that of probe(S[lo])
if Δ < to_beat:
  to_beat ← Δ, and best ← the pair of S[lo]""",
    "add the best shortcut to the tree": """\
If best is still none, no shortcut helps.
Otherwise it leaves the diameter to_beat.""",
}
CODE = tuple(UNFOLDED)


class Line(IntEnum):
    PATH, WEIGH, ROW, CRITICAL, COMPARE, DISCARD, POP, PUSH = range(8)
    WINDOW, PROBE, LEFT, RIGHT, STOP, BEST, RESULT = range(8, 15)


# The run in six steps. Where a run lacks a line, the next beside it stands in.
STORY = (
    (Line.WEIGH,),
    (Line.CRITICAL,),
    (Line.POP, Line.DISCARD, Line.PUSH),
    (Line.WINDOW,),
    (Line.RIGHT, Line.LEFT, Line.STOP),
    (Line.RESULT,),
)
