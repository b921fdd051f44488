"""Counts steps: passes of loops, calls of the student's functions, and the items that a built-in
goes through. It also stops a call that takes too many, and finds the loop that is to blame.
"""

from __future__ import annotations

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any

    Place = tuple[str, int]  # a file and a line

PREFIX = "_doat_"
_HOOKS = "step turn enter function method items searched made array"

# Functions that go through all of one argument, by the place of that argument.
_GONE_THROUGH = {
    **dict.fromkeys(["sum", "min", "max", "sorted", "any", "all", "heapify", "copy"], 0),
    **dict.fromkeys(["list", "tuple", "set", "frozenset", "dict", "deque", "Counter"], 0),
    **dict.fromkeys(["deepcopy", "fsum", "prod", "mean", "fmean", "median"], 0),
    **dict.fromkeys(["argmax", "argmin", "amax", "amin"], 0),
    **dict.fromkeys(["nlargest", "nsmallest", "reduce"], 1),
}
_LIBRARIES = "builtins", "collections", "heapq", "functools", "copy", "math", "statistics", "numpy"
_SEARCHING = {"index", "remove"}
_OVER_ITSELF = {"count", "sort", "reverse", "copy", "union", "most_common"}
_OVER_ITS_ARGUMENT = {"extend", "extendleft", "update"}
FUNCTIONS = set(_GONE_THROUGH)
METHODS = _SEARCHING | _OVER_ITSELF | _OVER_ITS_ARGUMENT

_WATCHED_STEPS = 20_000  # after the limit, to see which loop goes on
_NO_LIMIT = 10**15


class Stopped(BaseException):
    """No Exception, so that a student's `except Exception` lets it through."""


def _is_sequence(value: Any) -> bool:
    """Not a student's subclass, whose methods may mean anything."""
    return type(value) in (list, tuple) or type(value).__name__ == "deque"


def _is_container(value: Any) -> bool:
    return isinstance(value, (set, frozenset, dict)) or _is_sequence(value)


def _is_array(value: Any) -> bool:
    return type(value).__name__ == "ndarray"


def _called(function: Any, arguments: list[Any], named: dict[str, Any]) -> Any:
    """Some of Brython's built-ins take an empty ** for an argument."""
    return function(*arguments, **named) if named else function(*arguments)


class Meter:
    """The rewritten code names a line by a number, its site."""

    def __init__(self) -> None:
        self._sites: dict[Place, int] = {}
        self._steps: list[int] = []  # at each site
        self.start(_NO_LIMIT)

    def site(self, file: str, line: int) -> int:
        if (file, line) not in self._sites:
            self._sites[file, line] = len(self._steps)
            self._steps.append(0)
        return self._sites[file, line]

    def hooks(self) -> dict[str, Any]:
        """The global names that rewritten code needs."""
        return {PREFIX + name: getattr(self, name) for name in _HOOKS.split()}

    def start(self, most_steps: int, *, finds_the_loop: bool = False) -> None:
        self._steps = [0] * len(self._steps)
        self._left, self._finds_the_loop = most_steps, finds_the_loop
        self.has_stopped = False
        self._is_watching = False
        self._entered: set[int] = set()
        self._turned: set[int] = set()

    @property
    def steps(self) -> int:
        return sum(self._steps)

    def busiest(self) -> Place | None:
        return list(self._sites)[self._steps.index(max(self._steps))] if self.steps else None

    def watch(self) -> None:
        self._is_watching, self._left = True, _WATCHED_STEPS

    def endless_loop(self) -> Place | None:
        """It went on turning while we watched. The loops inside it started anew."""
        stuck = self._turned - self._entered
        if not stuck:
            return None
        return list(self._sites)[max(stuck, key=lambda site: self._steps[site])]

    def stop(self) -> None:
        """For good: if the code catches this, its next step raises it again."""
        self.has_stopped, self._left = True, -1
        raise Stopped

    def _run_out(self) -> None:
        if self._finds_the_loop and not self._is_watching and not self.has_stopped:
            self.watch()
        else:
            self.stop()

    def charge(self, site: int, steps: int) -> None:
        self._steps[site] += steps
        self._left -= steps
        if self._left < 0:
            self._run_out()

    # The hooks. The first two are the hottest, so they call nothing.

    def step(self, site: int) -> bool:
        self._steps[site] += 1
        self._left -= 1
        if self._left < 0:
            self._run_out()
        return True

    def turn(self, site: int) -> None:
        if self._is_watching:
            self._turned.add(site)
        self._steps[site] += 1
        self._left -= 1
        if self._left < 0:
            self._run_out()

    def enter(self, site: int) -> None:
        if self._is_watching:
            self._entered.add(site)

    def made(self, site: int, value: Any) -> Any:
        if _is_container(value):
            self.charge(site, len(value))
        return self.array(site, value) if _is_array(value) and value.base is None else value

    def array(self, site: int, value: Any) -> Any:
        if _is_array(value):
            self.charge(site, value.size)
        return value

    def items(self, site: int, value: Any) -> Any:
        """The value itself, or an iterator with the same items."""
        if _is_container(value) or isinstance(value, range) or hasattr(value, "isdisjoint"):
            self.charge(site, len(value))
        elif hasattr(value, "__next__"):
            return self._one_by_one(site, value)
        elif type(value).__name__.endswith("dict_values"):
            self.charge(site, len(value))
        return self.array(site, value)

    def _one_by_one(self, site: int, items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            self.step(site)
            yield item

    def searched(self, site: int, value: Any) -> Any:
        """The right side of `in`."""
        if isinstance(value, (set, dict)):
            return value
        if _is_sequence(value) or type(value).__name__.endswith("dict_values"):
            return _Searched(self, site, value)
        return self.items(site, value) if hasattr(value, "__next__") else self.array(site, value)

    def function(self, site: int, function: Any) -> Any:
        """A student may have given the name to something else, which stays as it is."""
        name = getattr(function, "__name__", None)
        library = str(getattr(function, "__module__", "")).lstrip("_").partition(".")[0]
        if name not in _GONE_THROUGH or library not in _LIBRARIES:
            return function

        def counted(*given: Any, **named: Any) -> Any:
            arguments, place = list(given), _GONE_THROUGH[name]
            is_one_of_several = name in ("min", "max") and len(given) > 1
            if place < len(given) and not is_one_of_several:
                may_stop_early = name in ("any", "all") and library == "builtins"
                going_through = self._one_by_one if may_stop_early else self.items
                arguments[place] = going_through(site, given[place])
            return _called(function, arguments, named)

        return counted

    def method(self, site: int, owner: Any, name: str) -> Any:
        method = getattr(owner, name)
        if _is_array(owner):
            self.array(site, owner)
        elif not _is_container(owner):
            return self.function(site, method)  # as in heapq.heapify
        elif name in _OVER_ITSELF:
            self.charge(site, len(owner))
        elif name in _SEARCHING and _is_sequence(owner):
            return self._searching(site, owner, method, name)
        elif name in _OVER_ITS_ARGUMENT and type(owner).__module__.lstrip("_") in _LIBRARIES:
            return lambda *given, **named: _called(
                method, [self.items(site, x) for x in given], named
            )
        return method

    def _searching(self, site: int, owner: Any, method: Any, name: str) -> Callable[..., Any]:
        def counted(*given: Any) -> Any:
            start = max(0, given[1]) if len(given) > 1 else 0
            reached = min(given[2], len(owner)) if len(given) > 2 else len(owner)
            try:
                reached = owner.index(*given) + 1
            except ValueError:
                return method(*given)  # for its own message
            finally:
                self.charge(site, max(0, reached - start))
            return reached - 1 if name == "index" else method(*given)

        return counted


class _Searched:
    """Stands in for a list after `in`, and charges for the items up to the one that is found."""

    def __init__(self, meter: Meter, site: int, items: Iterable[Any]) -> None:
        self._meter, self._site, self._items = meter, site, items

    def __contains__(self, wanted: Any) -> bool:
        passed, is_found = 0, False
        for item in self._items:
            passed += 1
            if item is wanted or item == wanted:
                is_found = True
                break
        self._meter.charge(self._site, passed)
        return is_found
