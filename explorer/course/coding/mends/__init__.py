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
    # python_syntax.js needs the tokens before a fault, and checks the leading zeros itself.
    "if(parser){parser.braces=braces}": "if(parser){parser.braces=braces;parser.scanned=t}",
    "else if(src[pos]){var pos1=pos": "else if(false){var pos1=pos",
    "!char.match(/[0_]/)){error(": "false){error(",
    # A tab goes to the next stop, a form feed is space, and a keyword may touch a number.
    "{indent+=8}": "{indent+=8-indent%8}",
    "char==' ' ||char=='\\t'){}": "' \\t\\f'.includes(char)){}",
    "char.match(/\\p{Letter}/u)": (
        "/^(?!and|else|for|i[fns]|not|or)\\p{L}/u.test(src.substr(pos-1,4))"
    ),
    # These faults of syntax are named, and do not break the parser.
    "return exc_type.$factory(message)": "return $B.EXC(exc_type,message)",
    "includes(name)}\n$B._PyPegen.raise": "includes(name.id)}\n$B._PyPegen.raise",
    "'%U'. Did you mean %U(...)?\",a. id,a. id": "'%s'\",a.id",
    "first.start[0],col_offset:first.start[1],end_lineno :last.end[0],end_col_offset:last.end[1]": (
        "first.lineno,col_offset:0,end_lineno:last.lineno,end_col_offset:0"
    ),
    "KNOWN_LOCATION(a,message)": "KNOWN_LOCATION(p,a,message)",
    "line_num=string_start[0]\n": "if(token_mode=='ft')break\nline_num=string_start[0]\n",
    "KNOWN_LOCATION(conversion.result,": "KNOWN_LOCATION(p,conversion.result,",
    # A missing comma is also found after a name, and blamed on the line where its item starts.
    "for(let keyword=p.soft_keywords;keyword !=NULL;keyword++){": "{",
    "strncmp(keyword,the_token,size)==0": "p.soft_keywords.includes(the_token)",
    "if(a.end_lineno > a.lineno){": "if(false){",
    # A missing module has nothing to do with a protocol.
    " (warning: cannot import local files with protocol 'file')": "",
    # A bytearray holds True as 1.
    "self.source[pos]=value}else{": "self.source[pos]=Number(value)}else{",
}


def mended_core() -> str:
    core = files("brython").joinpath("data/brython.js").read_text(encoding="utf-8")
    for old, new in _IN_THE_CORE.items():
        if core.count(old) != 1:
            raise RuntimeError(f"This is not the Brython that is pinned. No mend fits: {old}")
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
