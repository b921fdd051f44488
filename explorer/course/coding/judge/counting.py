"""Rewrites a student's code so that it reports its work to a `Meter`.

Tracing would count differently in each Python, and cannot see into built-in functions. The
rewritten code counts the same everywhere, and keeps its line numbers.
"""

from __future__ import annotations

import ast

from explorer.course.coding.judge.meter import FUNCTIONS, METHODS, PREFIX, Meter

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from types import CodeType
    from typing import Any

_PASSED_AROUND = "sum", "min", "max", "sorted"  # as in map(max, rows)
_PRINTING = "print", "pprint", "write", "debug", "info"
_COMPREHENSIONS = ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp
_DISPLAYS = ast.List, ast.Set, ast.Dict, ast.Tuple, *_COMPREHENSIONS
_POSITION = "lineno", "col_offset", "end_lineno", "end_col_offset"


def counted_code(source: str, file: str, meter: Meter) -> CodeType:
    tree = ast.parse(source, file)
    _Rewriter(file, meter, "numpy" in source).generic_visit(tree)
    return compile(tree, file, "exec", dont_inherit=True)


def _at(model: Any, node: Any) -> Any:
    for name in _POSITION:
        setattr(node, name, getattr(model, name))
    return node


class _Rewriter(ast.NodeTransformer):
    def __init__(self, file: str, meter: Meter, may_have_arrays: bool) -> None:
        self._file, self._meter, self._may_have_arrays = file, meter, may_have_arrays

    def _report(self, node: Any, hook: str, *arguments: Any) -> Any:
        """A call of the meter's method `hook`, from the line of `node`."""
        site = _at(node, ast.Constant(self._meter.site(self._file, node.lineno)))
        callee = _at(node, ast.Name(PREFIX + hook, ast.Load()))
        return _at(node, ast.Call(callee, [site, *arguments], []))

    def _statement(self, node: Any, hook: str) -> Any:
        return _at(node, ast.Expr(self._report(node, hook)))

    def _loop(self, node: Any) -> Any:
        self.generic_visit(node)
        node.body.insert(0, self._statement(node, "turn"))
        return [self._statement(node, "enter"), node]

    visit_For = visit_While = _loop

    def visit_FunctionDef(self, node: Any) -> Any:
        self.generic_visit(node)
        first = node.body[0]
        has_docstring = isinstance(first, ast.Expr) and isinstance(first.value, ast.Constant)
        node.body.insert(1 if has_docstring else 0, self._statement(node, "step"))
        return node

    def visit_Lambda(self, node: Any) -> Any:
        self.generic_visit(node)
        node.body = _at(node, ast.BoolOp(ast.And(), [self._report(node, "step"), node.body]))
        return node

    def visit_comprehension(self, node: Any) -> Any:
        self.generic_visit(node)
        node.ifs.insert(0, self._report(node.target, "step"))
        return node

    def visit_Constant(self, node: Any) -> Any:
        return node

    def visit_Name(self, node: Any) -> Any:
        if node.id in _PASSED_AROUND and isinstance(node.ctx, ast.Load):
            return self._report(node, "function", node)
        return node

    def visit_Call(self, node: Any) -> Any:
        callee = node.func
        name = callee.id if isinstance(callee, ast.Name) else None
        if (name or getattr(callee, "attr", None)) in _PRINTING:
            # What is only worked out to be printed is no part of the algorithm.
            return node
        is_counted_already = _is_counted_already(name, node.args)
        self.generic_visit(node)
        if name in FUNCTIONS:
            node.func = callee if is_counted_already else self._report(node, "function", callee)
        elif isinstance(callee, ast.Attribute) and callee.attr in METHODS | FUNCTIONS:
            method = _at(node, ast.Constant(callee.attr))
            node.func = self._report(node, "method", callee.value, method)
        return self._with_arrays(node)

    def visit_Starred(self, node: Any) -> Any:
        self.generic_visit(node)
        if isinstance(node.ctx, ast.Load):
            node.value = self._report(node, "items", node.value)
        return node

    def visit_Compare(self, node: Any) -> Any:
        self.generic_visit(node)
        haystack = node.comparators[-1]
        if isinstance(node.ops[-1], (ast.In, ast.NotIn)) and not isinstance(haystack, _DISPLAYS):
            node.comparators[-1] = self._report(node, "searched", haystack)
        return self._with_arrays(node)

    def visit_Subscript(self, node: Any) -> Any:
        self.generic_visit(node)
        if isinstance(node.slice, ast.Slice) and isinstance(node.ctx, ast.Load):
            return self._report(node, "made", node)
        return node

    def visit_BinOp(self, node: Any) -> Any:
        """As in [0] * n, or path + [v]."""
        self.generic_visit(node)
        sides = node.left, node.right
        if any(isinstance(side, _DISPLAYS) for side in sides) and not any(map(_is_fixed, sides)):
            return self._report(node, "made", node)
        return self._with_arrays(node)

    def _with_arrays(self, node: Any) -> Any:
        return self._report(node, "array", node) if self._may_have_arrays else node


def _is_fixed(node: Any) -> bool:
    """As in [0] * 10**5 or [0] * (MAX_N + 1), whose cost does not grow with the input."""
    if isinstance(node, ast.BinOp):
        return _is_fixed(node.left) and _is_fixed(node.right)
    is_constants_name = isinstance(node, ast.Name) and node.id.isupper() and "MAX" in node.id
    return is_constants_name or isinstance(node, ast.Constant)


def _is_counted_already(name: str | None, arguments: list[Any]) -> bool:
    """So that max(a, b), and a recursion through max(… for …), pay for no further call."""
    if not arguments or (name in ("min", "max") and len(arguments) > 1):
        return True
    return isinstance(arguments[0], _COMPREHENSIONS)
