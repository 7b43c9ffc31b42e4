"""Imports run one way, as docs/architecture.md draws them."""

import re

import pytest

from checkout import REPOSITORY

PACKAGE = REPOSITORY / "workflow" / "framerel"
LAYERS = [
    {"inputs", "probability"},
    {"calibration"},
    {"frame", "members", "report"},
    {"config", "storage"},
    {"study"},
    {"running"},
    {"steps"},
    {"cli"},
]


def sources(part):
    return [path.read_text(encoding="utf-8") for path in (PACKAGE / part).rglob("*.py")]


@pytest.mark.parametrize("part", sorted(set().union(*LAYERS)))
def test_a_part_imports_only_from_the_layers_below_it(part):
    level = next(index for index, layer in enumerate(LAYERS) if part in layer)
    imported = set(re.findall(r"(?:from|import) framerel\.(\w+)", "\n".join(sources(part))))
    assert imported
    assert imported & (set().union(*LAYERS[level:]) - {part}) == set()


def test_one_module_imports_opensees():
    pattern = re.compile(r"import openseespy|import_module\(\"openseespy")
    importers = [
        path.name for path in PACKAGE.rglob("*.py") if pattern.search(path.read_text(encoding="utf-8"))
    ]
    assert importers == ["opensees.py"]
