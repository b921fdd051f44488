"""The pseudocode of Theorem 1. Each line unfolds into all that is needed to code it."""

from enum import IntEnum

UNFOLDED = {
    "find the cycle v₁ … vₘ": """\
Strip leaves, one by one, until none is left.
What remains is the cycle. (Two parallel
edges make one too.) Walk round it:
x(v₁) ← 0
x(vₖ₊₁) ← x(vₖ) + the edge between them
C ← the length of the whole cycle
ahead(u, v) ← x(v) − x(u),
  plus C if v comes before u in v₁ … vₘ
d(u, v) ← min(ahead(u, v), ahead(v, u))""",
    "w(v) ← height of the tree at v": """\
At first w is 0 everywhere, and widest ← 0.
As a leaf c is stripped from its neighbour p,
over an edge of length e:
  widest ← max(widest, w(p) + e + w(c))
  w(p) ← max(w(p), e + w(c))""",
    "for v = v₁ … vₘ: process(v)": """\
The stack starts empty. Use a deque,
since the second scan takes from its bottom.""",
    "for v on the stack, up to half a lap:": """\
repeat, with v the bottom of the stack:
  stop if v has been lifted before
  stop if 2·x(v) ≥ C
So v₁ is lifted too, but not a vertex at
exactly half a lap, and none twice.""",
    "  lift v off the bottom, process(v)": """\
v now stands beyond the cut. If it is pushed
again, it lies on top of the stack.""",
    "the stack holds the survivors": """\
They are the vertices v for which no u has
w(u) > w(v) + d(u, v).
List them in the order v₁ … vₘ again,
as s[1] … s[k].""",
    "if only one: try it with each vertex": """\
across ← the largest w(s[1]) + d(s[1], v) + w(v)
over all v ≠ s[1], dominated ones too.""",
    "else: try each with two partners": """\
List the survivors for two laps: s[k + a] is
s[a] again, with C added to its x.
q ← 2
for a = 1 … k:
  q ← max(q, a + 1)
  while q < a + k and 2·(x(s[q]) − x(s[a])) < C:
    q ← q + 1
  try s[a] with s[q − 1], unless q − 1 = a
  try s[a] with s[q], unless q = a + k
q is the first survivor at or past the point
opposite s[a], and never moves back.
To try u with v is to work out
w(u) + d(u, v) + w(v). across ← the largest.
Keep its pair too: Theorem 2 needs it.""",
    "compare with the widest tree": "the diameter ← max(across, widest)",
    "process(v):": """\
Each pass either pops or ends the turn,
so all turns together take linear time.""",
    "  t ← top, if within half a lap": """\
if the stack is empty: push v, done
g ← ahead(t, v)
if 2·g > C: push v, done
At exactly half a lap, they are compared.""",
    "  if v dominates t: pop t, repeat": """\
if w(v) > w(t) + g: pop t, and
  start process(v) again, with the new top""",
    "  else if t dominates v: discard v": "if w(t) > w(v) + g: done, without a push",
    "  else: push v": "A tie is no domination: both stay.",
}
CODE = tuple(UNFOLDED)


class Line(IntEnum):
    CYCLE, WEIGH, FULL_SCAN, HALF_SCAN, LIFT, SURVIVORS, LONE, SWEEP, CONCLUDE = range(9)
    COMPARE, POP, DISCARD, PUSH = range(10, 14)


# The run in six steps. Where a run lacks a line, the next beside it stands in.
STORY = (
    (Line.WEIGH,),
    (Line.POP, Line.DISCARD, Line.PUSH),
    (Line.HALF_SCAN,),
    (Line.SURVIVORS,),
    (Line.SWEEP, Line.LONE),
    (Line.CONCLUDE,),
)
