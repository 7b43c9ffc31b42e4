"""Latin Hypercube samples of a frame. They depend on the seed, their number and the frame's content alone."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from framerel.arrays import Bools, Floats
from framerel.errors import InputError
from framerel.frame.parts.account import parts_of
from framerel.frame.pieces import in_pieces
from framerel.frame.random_layout import Block, random_layout
from framerel.frame.realisation import bars, column_name, imperfection_of
from framerel.frame.shapes import ISection, RectangularHollow, Solid
from framerel.frame.structure import Frame, RandomShapes
from framerel.frame.variables import LARGEST_SLOPE, VariableSettings
from framerel.probability.distributions import Distribution, normal_score
from framerel.probability.latin_hypercube import latin_hypercube

Samples = dict[str, NDArray[Any]]
"""The columns of samples.csv: `sample`, counted from 0, and then the variables."""
_SHAPE_GROUPS = ("lean", "member bow")
_MISSED_SHARE = 1e-4
"""The chance that a variable's most extreme sample lies beyond what `check_variables` tries."""


def draw_samples(
    frame: Frame,
    variables: VariableSettings,
    n: int,
    seed: int,
    extra: Mapping[str, Distribution] | None = None,
) -> Samples:
    """`extra` adds independent columns, such as loads. Refuses a draw that no real frame could have."""
    blocks = random_layout(frame, variables)
    if extra:
        blocks.insert(1, Block("loads", dict(extra)))
    table = _drawn(blocks, n, seed)
    _check_shapes(frame, variables, table)
    return {"sample": np.arange(n), **table}


def check_variables(frame: Frame, variables: VariableSettings, n: int, seed: int) -> None:
    """Refuses what `draw_samples` would, but draws only if the variables' far ends are impossible."""
    blocks, far = random_layout(frame, variables), -float(normal_score(_MISSED_SHARE / n))
    # A section has the least room where its plates are thickest and its outline is smallest.
    plate, other = np.array([-far, far, far]), np.array([-far, far, -far])
    scores = [plate if name.startswith("t") else other for block in blocks for name in block.columns]
    try:
        _check_shapes(frame, variables, _table(blocks, np.column_stack(scores)))
    except InputError:
        draw_samples(frame, variables, n, seed)


def _drawn(blocks: Sequence[Block], n: int, seed: int) -> Samples:
    return _table(blocks, latin_hypercube(n, [it.matrix() for it in blocks], np.random.default_rng(seed)))


def _table(blocks: Sequence[Block], scores: Floats) -> Samples:
    distributions = {name: it for block in blocks for name, it in block.columns.items()}
    table = {name: it.from_standard(u) for (name, it), u in zip(distributions.items(), scores.T, strict=True)}
    for block in blocks:
        for name in block.columns:
            _check_range(block.group, name, table[name])
    return table


def sample_rows(samples: Samples) -> list[dict[str, float]]:
    columns = [column.tolist() for column in samples.values()]
    return [dict(zip(samples, values, strict=True)) for values in zip(*columns, strict=True)]


def draw_imperfections(frame: Frame, variables: VariableSettings, n: int, seed: int) -> RandomShapes:
    """Random leans and bows of the frame in pieces."""
    frame = in_pieces(frame)
    blocks = random_layout(frame, variables.shapes_only())
    table, parts = _drawn(blocks, n, seed), parts_of(frame)
    names = [name for block in blocks if block.group in _SHAPE_GROUPS for name in block.columns]
    units = [imperfection_of(frame, parts, dict.fromkeys(names, 0.0) | {name: 1.0}) for name in names]
    return RandomShapes(units, np.column_stack([table[name] for name in names]))


def _check_range(group: str, column: str, values: Floats) -> None:
    if group in _SHAPE_GROUPS:
        _refuse(np.abs(values) > 2 * LARGEST_SLOPE, f"{column} beyond {2 * LARGEST_SLOPE:g}")
    elif group == "residual stress":
        _refuse(values < 0, f"{column} below 0")
    elif group != "loads":
        _refuse(values <= 0, f"{column} of 0 or less")


def _check_shapes(frame: Frame, variables: VariableSettings, table: Mapping[str, Floats]) -> None:
    frame = in_pieces(frame)
    for name in bars(frame, parts_of(frame).runs).values():
        _check_shape(frame, name, variables, table)


def _check_shape(frame: Frame, member: str, variables: VariableSettings, table: Mapping[str, Floats]) -> None:
    section = frame.members[member].section
    if isinstance(section, Solid):
        return
    size = {
        key: getattr(section, key) * table[column_name(key, variables.dimensions.scope, frame, member)]
        for key in section.DIMENSIONS
    }
    if isinstance(section, ISection):
        overlap = (size["tf1"] + size["tf2"] >= size["h"]) | (
            size["tw"] >= np.minimum(size["b1"], size["b2"])
        )
    else:
        outside = np.minimum(size["h"], size["b"]) if isinstance(section, RectangularHollow) else size["h"]
        overlap = 2 * size["t"] >= outside
    _refuse(overlap, f"plates thicker than the section {section.name} has room for")


def _refuse(impossible: Bools, what: str) -> None:
    if impossible.any():
        raise InputError(
            f"variables: {impossible.sum()} of {impossible.size} samples have {what}, which is impossible. "
            "Narrow that distribution, bound it with `lower` and `upper`, or make it lognormal"
        )
