"""Joins a module and all that it imports into one script, as a file without a server needs it.

Each module keeps a scope of its own. Only the two forms below are understood, and no circles.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "([^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:class|const|function) (\w+))", re.MULTILINE)


def bundle(entry: Path) -> str:
    """It still lacks the module "generated", whose values only Python knows: see `with_values`."""
    names: dict[Path, str] = {}
    earlier: list[str] = []

    def name_of(module: Path) -> str:
        if module not in names:
            code = linked(module)
            names[module] = f"module{len(names)}"
            body, exported = _EXPORT.sub("", code), ", ".join(_EXPORT.findall(code))
            earlier.append(
                f"const {names[module]} = (() => {{\n{body}return {{ {exported} }};\n}})();"
            )
        return names[module]

    def linked(module: Path) -> str:
        def binding(found: re.Match[str]) -> str:
            wanted, source = found.groups()
            name = source if source == "generated" else name_of((module.parent / source).resolve())
            return f"const {wanted} = {name};"

        return _IMPORT.sub(binding, module.read_text(encoding="utf-8"))

    last = linked(entry)
    return "\n".join([*earlier, last])


def with_values(script: str, values: Mapping[str, str]) -> str:
    """Each value is JSON."""
    fields = ", ".join(f"{name}: {json}" for name, json in values.items())
    return f"const generated = {{ {fields} }};\n{script}"
