"""Finds the source files that go into a kernel's machine code.

That code holds a copy of every kernel that it calls, the value of every constant and the layout of every NamedTuple.
So the names that a kernel uses are followed through the project's files, and the names that those use in turn.
"""

import ast
import functools
import hashlib
import importlib.util
import sys
import types
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

# Libraries are told apart by their versions.
LIBRARIES = sys.stdlib_module_names | {"numba", "numpy", "scipy"}
EVERY_NAME = "*"

Name = tuple[str, str]  # A module, and a name at its top level.


@dataclass(frozen=True)
class _File:
    digest: bytes
    uses: dict[str, set[Name]]  # For each name at the top level, the names that it is made from.


def modules_behind(function: Callable[..., object]) -> set[str]:
    """The modules that define a function, its decorator, and whatever they reach."""
    waiting = [(function.__module__, function.__qualname__.partition(".")[0])]
    seen = set[Name]()
    while waiting:
        module, name = found = waiting.pop()
        if found in seen or module.partition(".")[0] in LIBRARIES or (file := _read(module)) is None:
            continue
        seen.add(found)
        if name == EVERY_NAME:
            waiting += [(module, each) for each in file.uses]
        else:
            waiting += [*file.uses.get(name, ()), *file.uses.get(EVERY_NAME, ())]
            if isinstance(value := getattr(sys.modules[module], name, None), types.ModuleType):
                waiting.append((value.__name__, EVERY_NAME))
    return {module for module, _ in seen}


def source_digest(function: Callable[..., object]) -> str | None:
    """It changes when any of those modules does. None if the function has no source file."""
    files = [_read(module) for module in sorted(modules_behind(function))]
    return hashlib.sha256(b"".join(file.digest for file in files if file)).hexdigest() if files else None


@functools.cache
def _read(module: str) -> _File | None:
    path = getattr(sys.modules.get(module), "__file__", None)
    if not (path and path.endswith(".py") and Path(path).is_file()):
        return None
    source = Path(path).read_bytes()
    uses = dict[str, set[Name]]()
    for statement in ast.parse(source).body:
        for name, used in _definitions(statement, module):
            uses.setdefault(name, set()).update(used)
    return _File(hashlib.sha256(source).digest(), uses)


def _definitions(statement: ast.stmt, module: str) -> Iterator[tuple[str, set[Name]]]:
    """The names that a statement at the top level may bind or alter, each with the names that it reads."""
    nodes = list(ast.walk(statement))
    mentioned = {(module, node.id) for node in nodes if isinstance(node, ast.Name)}
    imported = [pair for node in nodes for pair in _imports(node, module)]
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        yield statement.name, mentioned | {origin for _, origin in imported}
        return
    for name, origin in imported:
        yield name, {origin}
    for node in nodes:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name, mentioned
        # A plain assignment alters only its targets. A loop or a call may fill in any table that it mentions.
        elif isinstance(node, ast.Name) and not _only_read(node, statement):
            yield node.id, mentioned


def _only_read(name: ast.Name, statement: ast.stmt) -> bool:
    value = statement.value if isinstance(statement, ast.Assign | ast.AnnAssign) else None
    return value is not None and name in ast.walk(value)


def _imports(node: ast.AST, module: str) -> Iterator[tuple[str, Name]]:
    if isinstance(node, ast.Import):
        for alias in node.names:
            yield alias.asname or alias.name.partition(".")[0], (alias.name, EVERY_NAME)
    elif isinstance(node, ast.ImportFrom):
        origin = importlib.util.resolve_name("." * node.level + (node.module or ""), sys.modules[module].__package__)
        for alias in node.names:
            yield alias.asname or alias.name, (origin, alias.name)
