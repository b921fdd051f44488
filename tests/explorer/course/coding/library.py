"""Expressions that use each public name of the usual containers and modules.

CPython's value of each is the truth for Brython. `do(x, "method", *arguments)` gives what the
method returns, and what x is afterwards.
"""
# ruff: noqa: SIM905  (long lists of names read better as text)

PRELUDE = """
import array, bisect, collections, copy, dataclasses, enum, fractions, functools, heapq
import itertools, math, operator, queue, random, sys, typing
from collections import ChainMap, Counter, OrderedDict, defaultdict, deque, namedtuple
from itertools import *
inf = float("inf")
Point = namedtuple("Point", "x y", defaults=[7])

def do(x, method, *given, **named):
    method = getattr(x, method)
    return method(*given, **named) if named else method(*given), x

def after(function, x, *given):
    return function(x, *given), x

def scrambled(count):
    return [k * 37 % 101 - 50 for k in range(count)]

@dataclasses.dataclass(order=True, frozen=True)
class Offer:
    cost: int
    ends: tuple = dataclasses.field(default=(), compare=False)

def first(items, count=5):
    return [item for _, item in zip(range(count), items)]

def drained(line, *items):
    for item in items:
        line.put(item)
    return line.qsize(), line.full(), [line.get() for _ in items], line.empty()

def changed_while_read(items, change):
    for item in items:
        change(items)

def shown(x):
    '''What matters of a value, in a form that does not depend on a set's order or a repr.'''
    if isinstance(x, (set, frozenset)):
        return ["set", sorted(map(repr, x))]
    if isinstance(x, dict):
        return [type(x).__name__, [[shown(k), shown(v)] for k, v in x.items()]]
    if isinstance(x, (list, tuple, deque)):
        return [type(x).__name__, [shown(item) for item in x]]
    if hasattr(x, "__next__"):
        return ["iterator", shown(first(x, 40))]
    if isinstance(x, float):
        return "float " + (repr(x) if x != x or abs(x) == inf else "%.9f" % x)
    return repr(x)

def outcome(probe):
    try:
        return shown(probe())
    except Exception as error:
        return type(error).__name__
"""


def methods(make, calls):
    """`calls` are separated by semicolons or lines, as in "append 1; pop; sort reverse=True"."""
    named = (call.strip().partition(" ") for call in each(calls))
    return [f"do({make}, {name!r}, {arguments})" for name, _, arguments in named]


def each(text, prefix=""):
    return [prefix + probe.strip() for probe in text.replace("\n", ";").split(";") if probe.strip()]


def on(make, text):
    return [probe.replace("X", make) for probe in each(text)]


_SEQUENCE = """X[0]; X[-1]; X[2]; X[9]; X[-9]; X[True]; X[1.0]; len(X); bool(X); 3 in X; 8 in X
    3.0 in X; X + X; X * 2; 2 * X; X * -1; X == X; X != X; X < X + X; X <= X; X > X; X >= X
    X == 3; reversed(X); iter(X); repr(X); sorted(X); max(X); sum(X); copy.copy(X)
    copy.deepcopy(X); [*X, *X]"""
_SLICES = """X[1:]; X[:-1]; X[::-1]; X[::2]; X[3:1]; X[3:1:-1]; X[-9:9]; X[2::-1]; X[:0:-1]
    X[:-9:-1]; X[-1:-3:-1]; X[9::-2]; X[::0]; X[0:0]; X[-0:]; X[:-0]"""
_SEARCHES = "count 1; count 9; index 1; index 1, 2; index 1, -2; index 9; index 3, 1, 2"
_CHANGES = """append 5; clear; copy; extend range(2); insert 0, 7; insert -1, 7; insert 99, 7
    insert -99, 7; insert 2, 7; pop; remove 1; remove 9; reverse; __iadd__ (7, 8); __imul__ 2
    __setitem__ -1, 7; __setitem__ 9, 7; __delitem__ 1; __delitem__ -1; __delitem__ -2
    __delitem__ 9"""
_SET = """copy; difference [1], [2]; intersection [1, 9]; intersection [1, 2], [2]
    isdisjoint [9]; issubset range(9); issuperset [1]; symmetric_difference [1, 9]
    union [7], (8,); union"""
_SET_OPERATORS = """X | {9}; X & {1}; X - {1}; X ^ {1, 9}; X <= X; X < X; X >= {1}; X > {1}
    X == {1, 2, 3}; 1.0 in X; True in X; len(X); X | [1]; min(X)"""
_DICT = """clear; copy; get 1; get 9; get 9, 0; pop 1; pop 9; pop 9, None; popitem
    setdefault 1, 0; setdefault 9; setdefault 9, 4; update {1: 5, 7: 0}; __ior__ {7: 1}
    __delitem__ 1; __setitem__ 3, 9"""
_DICT_OPERATORS = """list(X.keys()); list(X.values()); list(X.items()); X[1]; X[9]; X[1.0]
    1 in X; len(X); X | X; X == X; X == {1: 2, 3: 4}; list(reversed(X)); X.keys() & {1}
    X.keys() - {1}; X.keys() | {8}; (1, 2) in X.items(); 2 in X.values(); dict(X); {**X}
    max(X, key=X.get); copy.deepcopy(X); copy.copy(X); list(reversed(X.items()))
    list(reversed(X.values())); sorted(X.items()); next(iter(X))"""
_LIST, _DEQUE = "[3, 1, 4, 1]", "deque([3, 1, 4, 1])"
_PAIRS = "{3: 4, 1: 2}"

PROBES = [
    *on(_LIST, f"{_SEQUENCE}; {_SLICES}"),
    *methods(_LIST, f"{_SEARCHES}; {_CHANGES}; pop 0; pop -2; pop 9; sort; sort reverse=True"),
    *methods(_LIST, "__setitem__ slice(1, 3), [0]; __setitem__ slice(None, None, 2), [8, 9]"),
    *methods(_LIST, "__delitem__ slice(1, None); __delitem__ slice(None, None, -2)"),
    *methods("[10, 9, -2, 2.5, 100]", "sort; sort key=lambda x: x % 2, reverse=True"),
    *methods("[]", "pop"),
    *on("(3, 1, 4, 1)", f"{_SEQUENCE}; {_SLICES}"),
    *methods("(3, 1, 4, 1)", _SEARCHES),
    *on("range(9, 0, -2)", "list(X[1:]); list(X[::-1]); X[-1]; X[9]; len(X); 3 in X; 4 in X"),
    *on("range(9, 0, -2)", "reversed(X); X.start; X.stop; X.step; X.index(5); X.count(5)"),
    *each("list(range(5)[3:1]); list(range(5)[:-1]); reversed(range(0)); bool(range(0))"),
    *each("range(2.0); len(range(5, 2)); reversed(range(1, 8, 3)); list(range(5)[1::2])"),
    *on(_DEQUE, _SEQUENCE),
    *methods(_DEQUE, f"{_SEARCHES}; {_CHANGES}; appendleft 5; extendleft [7, 8]; popleft"),
    *methods(_DEQUE, "rotate; rotate -1; rotate 6; rotate -7; rotate 0; pop 0"),
    *methods("deque([1, 2], 2)", "append 3; appendleft 3; extend [3, 4, 5]; insert 0, 1; copy"),
    *methods("deque()", "pop; popleft; rotate 3; reverse"),
    *on(_DEQUE, "X.maxlen; X[1:]; hash(X); X == [3, 1, 4, 1]; X + [1]"),
    *each("""deque(range(9), maxlen=2); deque([], 3).copy().maxlen; deque[int]([1])
        deque(range(99))[70]; changed_while_read(deque([1, 2]), deque.pop)
        isinstance(deque(), collections.abc.Sequence); do(deque(range(99)), "rotate", 40)
        repr(deque([1], 2)); deque(iterable=[1]); deque([1], 0)"""),
    *on("{1, 2, 3}", _SET_OPERATORS),
    *on("frozenset([1, 2, 3])", f"{_SET_OPERATORS}; {{X: 1}}[X]"),
    *methods("frozenset([1, 2, 3])", _SET),
    *methods(
        "{1, 2, 3}", f"{_SET}; add 9; add [1]; clear; discard 9; discard 1; remove 1; remove 9"
    ),
    *methods(
        "{1, 2, 3}", "difference_update [1], [2]; intersection_update [1, 9]; update [7], [8]"
    ),
    *methods("{1, 2, 3}", "symmetric_difference_update [1, 9]; __isub__ {1}; __iand__ {1}"),
    *methods("{1}", "pop"),
    *each("set().pop(); {(1, 2), (1, 2.0), (2, 1)}; {-1, -2}; {(0, -1), (0, -2)}; {0, False, 0.0}"),
    *each("list({3, 1, 2, 0}); list(set(range(20))); set([5, 2, 7]).pop(); next(iter({4, 1}))"),
    *(
        probe
        for make in (_PAIRS, f"defaultdict(int, {_PAIRS})", f"OrderedDict({_PAIRS})")
        for probe in (*methods(make, _DICT), *on(make, _DICT_OPERATORS))
    ),
    *each("""dict.fromkeys([2, 1], 0); dict([(1, 2)], a=3); dict(zip("ab", [1, 2]))
        {}.popitem(); {(1, 2): 3}[1, 2]; {[1]: 2}; {1: 2, "1": 3, True: 4}; {inf: 1}[inf]
        {None: 1}[None]; {-1: 1, -2: 2}
        changed_while_read({1: 2}, lambda d: d.update({len(d) + 5: 0}) if len(d) < 9 else 0)
        do(defaultdict(list), "__getitem__", 1); defaultdict()[1]
        defaultdict(int).default_factory(); defaultdict(int, zip([1], [2]))
        defaultdict.fromkeys([1]); defaultdict[int, list](list)[0]; OrderedDict.fromkeys([2, 1])
        OrderedDict(a=1, b=2) == OrderedDict(b=2, a=1)"""),
    *methods(f"OrderedDict({_PAIRS})", "move_to_end 3; move_to_end 1, last=False; popitem False"),
    *on(f"Counter({_PAIRS})", _DICT_OPERATORS),
    *methods(f"Counter({_PAIRS})", f"{_DICT}; elements; most_common; most_common 1; total"),
    *methods("Counter('aab')", "subtract 'abb'; update 'bc'; fromkeys 'a'"),
    *on("Counter('aab')", "X + X; X - Counter('a'); X & Counter('a'); +X; -X; X <= X"),
    *on("Point(1)", "X; X.y; X[0]; X._replace(x=5); X._asdict(); X._fields; Point._make([1, 2])"),
    *on("Point(1)", "X < (1, 8); X == (1, 7); {X: 1}[1, 7]; repr(X); X[::-1]; X.z; max(X, X)"),
    *each("""dict(ChainMap({1: 2}, {1: 3, 4: 5})); list(collections.UserList([1]) + [2])
        collections.UserDict({1: 2})[1]; str(collections.UserString("a") * 2)"""),
    *each("""after(heapq.heapify, [5, 3, 8, 1]); after(heapq.heappush, [1, 3], 0)
        after(heapq.heappop, []); after(heapq.heappop, [(1, 2), (1, 3), (4, 0)])
        after(heapq.heappushpop, [1, 3], 2); after(heapq.heapreplace, [1, 3], 5)
        heapq.merge([1, 4], [2, 3]); heapq.nlargest(2, [1, 5, 3])
        heapq.merge([4, 1], [3], key=abs, reverse=True)
        heapq.nsmallest(2, iter([4, -5, 3]), key=abs)
        heapq.nlargest(2, range(9), key=lambda k: k % 3); heapq.nlargest(1, [])
        heapq.nsmallest(9, [2, 1]); after(heapq.heappush, [(1, {})], (1, {2: 3}))
        after(bisect.insort, [1, 3], 2); after(bisect.insort_left, [1, 3], 1.0)
        after(bisect.insort_right, [1, 3], 1.0)"""),
    *each(
        """bisect([1, 2, 2], 2); bisect_left([1, 2, 2], 2); bisect_right([1, 2, 2], 1.5, 2)
        bisect_left([1, 2, 3], 9, 0, 2); bisect_left(range(9), True, key=lambda k: k > 4)
        bisect_right([(1, 2)], (1, inf), lo=0, hi=1); bisect_left([1], 1, -1)""",
        "bisect.",
    ),
    *each("""accumulate([0, -1, 2]); accumulate([0, -1], max); accumulate([], initial=0)
        accumulate([]); accumulate([1, 2], func=min, initial=5); chain([1], (), "ab")
        chain.from_iterable([[1], [2]]); chain.from_iterable(repeat([1]))
        combinations(range(4), 2); combinations([1], 2); combinations([1], 0)
        combinations(iter("abc"), r=2); combinations_with_replacement([1, 2], 2)
        compress("abc", [1, 0, 1]); combinations_with_replacement([], 1); count(); count(3, -2)
        count(start=0.5, step=2); cycle([1, 2]); cycle(iter([1, 2])); cycle([])
        dropwhile(bool, [1, 0, 1]); takewhile(bool, [1, 0, 1]); filterfalse(None, [0, 1])
        filterfalse(lambda x: x % 2, range(4)); islice(count(), 2)
        [(k, list(g)) for k, g in groupby([0, 0, 1, None, None])]
        [k for k, _ in groupby(range(5), key=lambda x: x // 2)]; islice(range(9), 2, None)
        islice(range(9), 1, 8, 3); islice([1], 0); islice([1], None); islice([1], -1)
        islice([1, 2], 5, 9); islice(deque([1, 2, 3]), 1, 2)
        (lambda i: [list(islice(i, 2)), list(i)])(iter(range(4))); pairwise([1, 2, 3])
        pairwise([]); pairwise(iter([None, 0])); permutations(range(3)); permutations("abc", 2)
        permutations([1], 2); permutations([]); product([1, 2], "ab")
        product(range(2), repeat=2); product(); product([], [1])
        product(iter([1, 2]), repeat=2); repeat(1); repeat(1, 2); repeat(1, times=0)
        repeat(1, -1); starmap(pow, [(2, 3)]); tee([1, 2]); tee(iter([1, 2]), 3)
        zip_longest([1], [2, 3]); zip_longest(); zip_longest([1], [], fillvalue=0)
        zip_longest([], []); next(chain([1])); next(product([1])); next(combinations([1, 2], 2))
        next(count(4)); next(accumulate([1])); list(chain(*[[1], [2]]))"""),
    *each(
        """reduce(max, [1, 3]); reduce(max, [], 0); reduce(max, [])
        reduce(lambda a, b: (a, b), [1], None); cache(abs)(-1); lru_cache(maxsize=None)(abs)(-1)
        lru_cache(abs)(-1); lru_cache(2)(abs).cache_info()[:]
        cache(lambda a, b=1: a + b)(1, b=2); cache(abs).cache_clear()
        partial(max, 1, key=abs)(-3); wraps(abs)(lambda: 0).__name__
        update_wrapper(lambda: 0, abs).__name__; singledispatch(abs)(-1)
        total_ordering(type("T", (), {"__lt__": lambda a, b: True}))() >= 1""",
        "functools.",
    ),
    *each("""sorted([1, 3, 2], key=functools.cmp_to_key(lambda a, b: b - a))
        type("T", (), {"x": functools.cached_property(lambda self: 4)})().x
        type("T", (), {"f": functools.partialmethod(lambda self, a: a, 4)})().f()
        type("T", (), {"f": functools.singledispatchmethod(lambda self, a: a)})().f(4)"""),
    *(
        f"operator.{name}(7, 2), operator.{name}(-7, 3)"
        for stem in "add sub mul floordiv truediv mod pow lshift rshift xor".split()
        for name in (stem, f"i{stem}")
    ),
    *(f"operator.{name}(6, 3)" for name in "lt le eq ne ge gt and_ or_ iand ior".split()),
    *(f"operator.{name}(-3)" for name in "abs neg pos inv invert not_ truth index".split()),
    *each(
        """itemgetter(1)([1, 2]); itemgetter(1, 0)([1, 2]); attrgetter("x", "y")(Point(1))
        is_(None, None); is_not(1, None); methodcaller("count", 1)([1]); concat([1], [2])
        iconcat([1], [2]); contains([1], 1); countOf([1, 1], 1); indexOf([2, 1], 1)
        getitem([1], 0); setitem([1], 0, 2); delitem([1], 0); call(abs, -1); length_hint([1])
        matmul(1, 2); imatmul(1, 2)""",
        "operator.",
    ),
    *(
        f"math.{name}(0.5), math.{name}(0.75)"
        for name in """acos asin asinh atan atanh cbrt cos cosh degrees erf erfc exp
        exp2 expm1 fabs frexp
        gamma lgamma log log10 log1p log2 modf radians sin sinh sqrt tan tanh ulp""".split()
    ),
    *(
        f"[math.{name}(x) for x in (-2.5, 3, 2.0, 1e17, True)]"
        for name in "ceil floor trunc isfinite isinf isnan".split()
    ),
    *each(
        """inf; nan; pi; e; tau; acosh(2); atan2(1, -2); comb(5, 2); comb(2, 5); perm(5, 2)
        perm(3); copysign(2, -1); dist((0, 0), (3, 4)); hypot(3, 4); factorial(20)
        factorial(25); fmod(-7, 2); fsum([1, 0.5]); fsum(iter([1])); gcd(12, -18); gcd(4, 6, 8)
        gcd(); lcm(4, 6); isclose(1, 1 + 1e-12); isclose(0, 0.1, abs_tol=1); isqrt(17)
        isqrt(10**30); ldexp(1, 3); log(8, 2); log(0); log2(8); log10(1000); nextafter(1, 2)
        pow(2, 3); prod([2, 3]); prod([], start=2); remainder(7, 2); sqrt(-1); sqrt(16)
        isinf(-inf); inf > 10**30; inf == inf; inf - 1; ceil(7 / 2); ceil(math.log2(16))""",
        "math.",
    ),
    *each("""-7 // 2; -7 % 3; 7 % -3; 7 / 2; 4 / 2; -7.5 // 2; -7.5 % 2; 7 // 2.0; divmod(-7, 2)
        1 // 0; 1 % 0; 1 / 0; 2**53 + 1; 10**18 + 1 - 10**18; 10**18 // 7; -(10**18) % 7
        10**9 * 10**9; 2**-1; 1 << 40; 1 << 70; -5 >> 1; (1 << 40) | 1; (1 << 40) & (1 << 40)
        (1 << 33) ^ 1; ~5; 1 << 31; (1 << 35) >> 2; -1 & 255; pow(3, 5, 7); 10**18 > 5
        10**18 < inf; -(10**18) > -inf; max(-(10**18), 3); min(10**18, 2.5); 10**18 == 1e18
        10**18 / 4; [1, 2][10**18 - 10**18]; {5: 1}[10**18 + 5 - 10**18]; sys.maxsize > 10**9
        -sys.maxsize - 1 < 0; 1e18 + 1; inf + 1; -inf < 0; inf - inf; inf * 0; inf // 1
        int(inf); max(-inf, 0); min(inf, 3); inf == inf; (inf, 1) < (inf, 2); round(2.5)
        round(3.5); round(-0.5); round(1.25, 1); int(-2.7); int("12"); abs(-2.0); 0 * -1
        True + True; True * 3; -True; True & False; 3 - False; [5, 6][3 > 2]; True / 2
        True // 1; True % 2; 2.0 == 2; (5).bit_length(); (0).bit_length(); (7).bit_count()
        (5).as_integer_ratio(); (5).conjugate(); (5).numerator; (5).denominator; (5).real
        (5).imag; (258).to_bytes(2, "big"); int.from_bytes(b"ab", "big"); (2.0).is_integer()
        (0.5).as_integer_ratio(); (0.5).hex(); float.fromhex("0x1p1"); (0.5).conjugate()
        (0.5).real; (0.5).imag; (1, 2) < (1, 2, 0); [1, 2] < [1, 3]; (1, None) < (2, 3)
        (1, None) < (1, 3); None < 1; [1] == (1,); 1 < 2 < 2; (2, 1.5) > (2, 1)
        (True, 1) > (False, 9); max((1, True), (1, False)); [1] + (2,); None + 1; -1 % 5; 0 % 5
        -5 % 5"""),
    *each("""max([]); max([], default=None); min([], default=0, key=abs); max(1, 1.0)
        min(1.0, 1); max(3); max([1, -1], key=abs); min([(1, 9), (1, 2)]); max(1, -2, key=abs)
        max([1], key=None); min({3: 1}); max(x for x in [1]); max([[1], [2]]); sum([])
        sum([1, 0.5]); sum([[1]], []); sum([1], start=2); sum([True, True]); sum(range(5))
        sum({1: 2}.values()); sorted([(1, 2), (0, 3), (1, 1)]); sorted([10, 9, 1])
        sorted([1, -1, 0], key=abs, reverse=True); sorted([1, None]); sorted([inf, 1, -inf])
        sorted([10**18, 2]); sorted({2, 1}); sorted([[2], [1, 5]]); sorted([True, 0])
        sorted("ba"); sorted(range(4), key=[3, 1, 1, 0].__getitem__); sorted([2, 1], key=None)
        any([]); all([]); any([0, 2]); all(iter([0])); zip([1, 2], "a"); zip()
        zip(*[(1, 2), (3, 4)]); zip([1], [1, 2], strict=True); zip(count(), [5])
        enumerate("ab", 1); (lambda i: list(zip(i, i)))(iter(range(4)))
        enumerate([1], start=-1); map(max, [1, 5], [3]); map(abs, [-1]); filter(None, [0, 1])
        filter(bool, [0, 1]); next(iter([]), 4); next(iter([])); iter([0, 1].pop, 0)
        reversed("ab"); reversed({1}); len(iter([])); isinstance(1, (int, float))
        isinstance(True, int); isinstance(1, int | None); list[int]([1]); tuple[int, ...]([1])
        dict[int, int](); set[int](); bool([]); bool(0.0); hash(5); hash(2.0); callable(abs)
        bin(5); hex(255); oct(8); chr(97); ord("a"); str(1.0); str([1.5, None])
        format(3, "03d"); f"{1.5:.2f}{3!r:>3}"; "%d" % 3; " ".join(map(str, [1, 2]))
        "a b".split(); slice(1, None).indices(4); list(bytearray(2))
        after(operator.setitem, bytearray(2), 0, True); list(array.array("i", [1, 2]))
        array.array("q", [0])[0]; list(array.array("i", [0]) * 2)
        array.array("d", [1, 2.5])[-1]; fractions.Fraction(7, 2) + 1
        fractions.Fraction(7, 2) > 3; 3 <= fractions.Fraction(7, 2)
        copy.deepcopy([[1], {2: {3}}]); drained(queue.Queue(), 2, 1)
        drained(queue.LifoQueue(), 1, 2); drained(queue.PriorityQueue(), (2, 0), (1, 5))
        queue.Queue().get_nowait(); queue.SimpleQueue().empty(); sys.setrecursionlimit(5000)
        random.Random(1).randrange(1); random.choice([4]); sorted(random.sample(range(3), 3))
        after(random.shuffle, [1]); random.randint(2, 2)
        typing.NamedTuple("T", [("a", int)])(1).a; typing.List[typing.Optional[int]] and 1
        typing.Deque[int] and 1; typing.DefaultDict[int, list] and 1
        typing.Callable[[int], int] and 1; typing.Tuple[int, ...] and 1
        enum.Enum("Kind", "A B").A.value; enum.IntEnum("Kind", "A B").B > 1
        dataclasses.astuple(min(Offer(2), Offer(1, (3,))))
        dataclasses.replace(Offer(1), cost=2).cost; len({Offer(1), Offer(1)})
        sorted(scrambled(300)); sorted(scrambled(300), reverse=True)
        sorted(range(200), key=scrambled(200).__getitem__); heapq.nsmallest(70, scrambled(300))
        sum(x for x in range(3) if x not in [1]); list(map(sum, [[1], [2, 3]]))
        [1, 2, 1].index(1, 1); 2 in iter([1, 2]); 2 in {1: 2}.values(); max(*[1, 2])
        max(zip([1], [2])); set(map(abs, [-1])); tuple(reversed([1, 2]))
        next(reversed(range(3))); [0] * 2 + [1]; any(map(bool, [0, 1]))
        deque(map(abs, [-1])).copy()"""),
]
# Brython stops at these with an error of its own, and the answer is "not judged".
NOT_JUDGED = ["round(15, -1)"]
