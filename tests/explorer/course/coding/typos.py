"""Slips that beginners make in typing Python, among odd code that is right. CPython is the truth.

Each line of a list is one piece of code, in which ¶ breaks the line and → is a tab.
"""

_INDENTATION = """
def f():¶    a = 1¶→return a
def f():¶    if a:¶→return a
def f():¶    if a:¶        b = 1¶→return a
def f():¶→if a:¶→→b = 1¶        return a
def f():¶→a = 1¶    return a
def f():¶→if a:¶→→b = 1¶→    return a
def f():¶→if a:¶→    b = 1¶→return a
def f():¶    if a:¶    →b = 1¶    return a
def f():¶    if a:¶    →b = 1¶        c = 1
def f():¶    if a:¶  →b = 1
def f():¶ →a = 1¶→ b = 1
def f():¶→a = 1¶def g():¶    b = 1
def f():¶    a = (1,¶→2)¶→# remark¶→¶    b = '''¶→c'''
def f():¶    a = 1¶     b = 2
def f():¶    a = 1¶¶    # remark¶        b = 2¶    c = 3
def f():¶    a = 1¶  b = 2
def f():¶    if a:¶        b = 1¶      c = 2
def f():¶    if a:¶        b = 1¶      else:¶        b = 2
def f():¶    if a:¶        b = 1¶        else:¶        b = 2
def f():¶  '''Words.'''¶    return 1
def f():¶    a = 1 + \\¶  2
 a = 1
→a = 1
a = 1¶    b = 'open
a = 1¶    b = 2¶c = (
def f():¶return 1
def f():¶    # later
if a:¶else:¶    pass
for a in b:¶¶¶pass
class A:
@property¶a = 1
def f():¶    @property¶a = 1
def f():¶    try:¶        a = 1¶a = 2
try:¶    a = 1¶a = 2
def f():¶    a = 1¶return a
\f¶a = 1\f¶\fb = 2
"""
_STATEMENTS = """
if a¶    pass
if a:¶    pass¶else¶    pass
for a in b¶    pass
while a¶    pass
def g()¶    pass
def g:¶    pass
def (a):¶    pass
def my function():¶    pass
class A¶    pass
if a;¶    pass
if a = 1:¶    pass
while a = 1:¶    pass
if a[0] = 1 and b:¶    pass
if a =< 1: pass
if a => 1: pass
if a === 1: pass
if a <> 1: pass
if a ! = 1: pass
if a > 1 and < 2: pass
if a && b: pass
if a || b: pass
if !a: pass
if a not b: pass
if a then: pass
if (a) {¶    b = 1¶}
if a:¶    pass¶else if b:¶    pass
if a:¶    pass¶elseif b:¶    pass
if a:¶    pass¶elif:¶    pass
if a:¶    pass¶else b > 1:¶    pass
if a:¶    pass¶b = 1¶else:¶    pass
elif a: pass
If a:¶    pass
for a in range(3): if a: pass
for (i = 0; i < n; i++): pass
for i = 1 to n: pass
for i range(3): pass
for 1 in a: pass
for each a in b: pass
do:¶    pass¶while a
try: pass¶except A, B as c: pass
try: pass¶except: pass¶except A: pass
try: pass¶catch: pass
except: pass
with a as 1: pass
print 'hello'
print a, b
a++
++a
a--¶b = 1
a + = 1
a =+ 1
a =
a = 1 +¶    2
a = b c
int a = 1
a := 1
1 = a
a + b = c
g(a) = 1
g(a) += 1
a, b += 1, 2
None = 1
True = 1
a == 1 = b
lambda = 1
class = 1
from = 1
a.in = 1
a.
a = b if c
a = b ? c : d
a = 1;; b = 2
del g()
del 1
break
continue
for a in b:¶    def g(): break
for a in b:¶    pass¶else:¶    break
while a:¶    pass¶else:¶    continue
for a in b:¶    for c in a: pass¶    else: break
for a in b:¶    try: break¶    finally: pass
if a:¶    continue
class A:¶    return 1
class A:¶    yield 1
await a
a = [(yield) for b in c]
a = 1¶global a
print(a)¶global a
global w
nonlocal a
global a¶nonlocal a
global a = 1
def g(a, a): pass
def g(a=1, b): pass
def g(1): pass
def g(a b): pass
def g((a, b)): pass
def g(*): pass
a = lambda b, b: 1
g(a=1, 2)
g(a=1,¶  a=2)
g(a.b=1)
g(a for a in b, 1)
g(a,, b)
g(**a, *b)
*a = b
*a, *b = c
a = *b
return *a
a = [b, c for b in d]
a = [b for b in c if b else 0]
a = [b if b for b in c]
a = [b := 1 for b in c]
a = {1: 2, 3}
a = {1 = 2}
a = {1:}
a = b[]
a = [1 2]
a = [¶    (1, 2),¶    3¶    4,¶]
a = [¶    b¶    c,¶]
a = [¶    g(1,¶      2)¶    h,¶]
a = {¶    1: 2¶    3: 4,¶}
import
import a from b
from a import
from a import b,
from math import *
from __future__ import annotations
import math.*
match a:¶    case b: pass¶    case 1: pass
match a:¶    b = 1
switch a:¶    case 1: pass
// remark
/* remark */
>>> a = 1
```python
pip install numpy
%time a
a = $b
a = 1 \\ 2
a = 1 + \\ ¶    2
a = 1 + \\  # remark¶    2
a = (1¶b = 2
a = [1, 2¶b = 2
a = {1: 2¶return a
a = g(h(1)¶if a:¶    pass
a = g(1,¶      h(2,¶      3)¶b = 2
if g(a:¶    pass
def g(a:¶    pass
a = 1)
a = 1]
a = 1}
a = (1]
a = [1,¶     2)
a = g(b[1)]
a = b c¶d = 1)
a = b c¶d = (1
a = b c¶d = 'open
if a¶    d = 'open
a = 'open
a = "open'
a = 'it's'
a = '''open¶b = 1
a = '''shut''''
a = 'two¶lines'
a = 'C:\\'
a = 'C:\\Users'
a = '\\x1'
a = '\\N'
a = '\\d'
a = b'é'
a = b'ask'
a = b'a' 'b'
a = f'open
a = f'two¶lines'
a = f'{b'
a = f'{b}}'
a = f'{}'
a = f'{b c}'
a = f'{b!x}'
a = f'{b:>{c}} {{}} {b=} {b!r}'
a = f'''¶{b}'''¶ c = 1
a = 'one\\¶two'¶ c = 1
a = '''one\\¶two'''¶ c = 1
a = 007
a = 00 + 01.5 + 09e1 + 0_0
a = 0_7
a = 2b
2a = 1
a = 1.2.3
a = 1e
a = 1_
a = 1__0
a = 0x
a = 0b2
a = 10L
a = 1.real
a = 1if b else 2
a = 2(b)
a = “b”
a = ‘b’
a = '“b”'  # ‘c’ （d）
a\u00a0= 1
\u00a0\u00a0a = 1
a = 1\u00a0
a = 1¶\u00a0¶b = 1
\u3000a = 1
a\u200b = 1
\ufeffa = 1
if a：¶    pass
g（a）
g(a，b)
a ＝ 1
a = １
a = 1２
ａ = 长度 = é = x₁ = 1
ａ = 长度 = é = 1
a = b − 1
a = b – 1
a = b × 2
a = n²
a = ∞
a ← 1
if a ≤ b: pass
a = 😀
"""
_AT_THE_TOP = """
return 1
if a:¶    return
yield 1
break
nonlocal a
await a
from __future__ import annotations
"""
_AT_THE_END = """
def f():
def f():¶    # later¶
def f():¶    if a:¶¶
a = (1,¶2
def f():¶    return g(1
a = 1 +
a = 1 + \\
a = '''open¶
a = 'open
@property
try:¶    pass
a = 1¶    # remark
a = 1¶→
"""


def _pieces(listed):
    return [line.replace("¶", "\n").replace("→", "\t") for line in listed.split("\n")[1:-1]]


def _in_a_function(piece):
    return "def f(w):\n    " + piece.replace("\n", "\n    ")


# Never on the first or the last line, where a blame might fall by luck.
_IN_THE_MIDDLE = _pieces(_INDENTATION) + _pieces(_AT_THE_TOP)
_IN_THE_MIDDLE += map(_in_a_function, _pieces(_STATEMENTS))
TYPOS = [
    *(f"a = 0\n\n{piece}\n\ndef last():\n    return 1\n" for piece in _IN_THE_MIDDLE),
    *(f"a = 0\n{piece}" for piece in _pieces(_AT_THE_END)),
]

# Right code, under the Python that brought its syntax.
NEWER = {
    (3, 11): ["try: pass\nexcept* ValueError: pass", "def g(a, b): return a[*b], a[1, *b]"],
    (3, 12): [
        """a = f"{" ".join(["b", f"{1:>{len("c")}}"])!r}" 'd'""",
        """a = f'{"\\n".join("bc")} {{#}} {1 != 2=}'""",
        "a = f'{1 +  # remark\n  2}'",
        "type Edge[T] = tuple[int, T]",
        "def g[T: (int, list[int])](a: T): pass",
        "class Stack[\n  T,\n]: pass",
    ],
    (3, 14): ["try: pass\nexcept KeyError, ValueError: pass", "a = t'{1}'"],
    (3, 15): ["a = [*b for b in []]", "a = {**b for b in []}", "lazy import math"],
}
