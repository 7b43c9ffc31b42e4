"""A digest of the code and data that a module uses. Snakemake by itself does not look into imports."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from framerel.shipped import DATA, shipped
from framerel.storage.digests import digest, file_digest, file_state

PACKAGE = Path(__file__).parents[1]
_AS_IMPORTED = {path: file_state(path) for path in PACKAGE.rglob("*.*") if path.suffix != ".pyc"}
_DATA_FILES = {path.relative_to(DATA).as_posix(): path for path in _AS_IMPORTED if DATA in path.parents}


@cache
def code_digest(module: str) -> str:
    """Comments, docstrings and layout do not count."""
    return digest(
        {path.relative_to(PACKAGE).as_posix(): _meaning(path) for path in sorted(files_used(module))}
    )


def edited_files(module: str) -> list[Path]:
    """Those that are no longer as they were when this process started."""
    return [path for path in files_used(module) if file_state(path) != _AS_IMPORTED.get(path)]


@cache
def files_used(module: str) -> frozenset[Path]:
    """The module, all of the package that it may import, and the data files that any of these names."""
    sources: set[Path] = set()
    pending = [module]
    while pending:
        source = _module_file(name := pending.pop())
        if source and source not in sources:
            sources.add(source)
            pending += [name.rpartition(".")[0], *_scanned(source).imports]
    return frozenset(sources).union(*(_scanned(source).data for source in sources))


@cache
def _module_file(module: str) -> Path | None:
    base = PACKAGE.parent.joinpath(*module.split("."))
    return next((path for path in (base / "__init__.py", Path(f"{base}.py")) if path in _AS_IMPORTED), None)


@cache
def _meaning(path: Path) -> str | None:
    if path.suffix == ".py":
        return _scanned(path).digest
    return digest(shipped(path.relative_to(DATA).as_posix())) if path.suffix == ".yaml" else file_digest(path)


@dataclass(frozen=True)
class _Source:
    digest: str
    imports: list[str]
    data: list[Path]


@cache
def _scanned(source: Path) -> _Source:
    tree, imports = ast.parse(source.read_bytes()), []
    data = [path for path in source.parent.glob("templates/[!.]*[!~]") if source.stem == "page"]
    for node in _effective_nodes(tree):
        if isinstance(node, ast.Import):
            imports += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            imports += [f"{node.module}", *(f"{node.module}.{alias.name}" for alias in node.names)]
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value in _DATA_FILES:
            data.append(_DATA_FILES[node.value])
    return _Source(digest(ast.dump(tree)), imports, data)


def _effective_nodes(tree: ast.AST) -> Iterator[ast.AST]:
    """Walks the tree, and cuts docstrings and imports for the type checker out of it."""
    pending = [tree]
    while pending:
        node = pending.pop()
        if isinstance(body := getattr(node, "body", None), list):
            body[:] = filter(_has_effect, body)
        yield node
        pending += ast.iter_child_nodes(node)


def _has_effect(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.If):
        return getattr(statement.test, "id", "") != "TYPE_CHECKING"
    return not (isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant))
