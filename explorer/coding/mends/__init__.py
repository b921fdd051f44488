"""Brython, with what it lacks or gets wrong mended. tests/browser/test_brython.py finds that out.

for_NAME.py runs at the end of Brython's module NAME, and as_NAME.py runs in its place. So a mend
costs nothing until its module is imported. Nothing imports those files under CPython.
"""

from __future__ import annotations

from importlib.resources import files

# The built-in types are written in JavaScript. Each of these texts stands there once.
_IN_THE_CORE = {
    # An empty range is false.
    "return self.start !=self.end}": "return _b_.range.mp_length(self) != 0}",
    # reversed(range(…)) is an iterator.
    "return $B.$call(range,start,stop,step)}": "return _b_.iter($B.$call(range,start,stop,step))}",
    # A set of small numbers comes in their order, as it mostly does in CPython, not as 1, 10, 2.
    "Object.keys(so.$store).sort()": "Object.keys(so.$store)",
    # Numbers such as 10**18 can be sorted, and by the browser's own sort.
    "function(b,a){return a-b}": "function(b,a){return a<b ? -1 : a>b ? 1 : 0}",
    "function(a,b){return a-b}": "function(a,b){return a<b ? -1 : a>b ? 1 : 0}",
    "$B.$TimSort(self,cmp)": "self.sort(cmp)",
    # A sequence times a negative number is empty.
    "other < 0){return cls.tp_new(cls)}": "other < 0){return cls.$factory([])}",
    # Code that is compiled from a syntax tree still needs its source, for annotations.
    "$B.file_cache[filename]=$.source": "if($B.is_str($.source)) $B.file_cache[filename]=$.source",
    "scopes.src=src.source}": "scopes.src=src.source ?? $B.file_cache[filename]}",
    # zip(*[]) is empty.
    "len=self.iters.length\n": "len=self.iters?.length\nif(!len) return\n",
    # Small gaps.
    "int_funcs.conjugate=function(self){}": "int_funcs.conjugate=function(self){return self}",
    "$B.RAISE(_b_.NotImplementedError,'conjugate')": "return self",
    "float_funcs.imag_get=function(self){return 0}": "float_funcs.imag_get=()=>$B.fast_float(0)",
    "$B.recursion_limit=value}": "$B.recursion_limit=value;return _b_.None}",
    # Infinity has no floor.
    "return $B.fast_float(divmod.floordiv)}": (
        "return $B.fast_float(isFinite(x.value) ? divmod.floordiv : NaN)}"
    ),
    # A bytearray holds True as 1.
    "self.source[pos]=value}else{": "self.source[pos]=Number(value)}else{",
}


def mended_core() -> str:
    core = files("brython").joinpath("data/brython.js").read_text(encoding="utf-8")
    for old, new in _IN_THE_CORE.items():
        if core.count(old) != 1:
            raise RuntimeError("The coding exercises need exactly the Brython that is pinned.")
        core = core.replace(old, new)
    return core


def library_mends() -> list[tuple[str, bool, str]]:
    """Each module's name, whether the mend takes its place, and the mend's source."""
    mends = []
    for file in sorted(files(__name__).iterdir(), key=lambda file: file.name):
        manner, _, module = file.name.removesuffix(".py").partition("_")
        if manner in ("for", "as"):
            # Brython takes this line only at the top of a module, and puts off annotations anyway.
            source = file.read_text("utf-8").replace("from __future__ import annotations", "")
            mends.append((module, manner == "as", source))
    return mends
