"""Which random variables a given frame has: the columns of samples.csv, in independent blocks."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats
from framerel.frame.parts.account import parts_of
from framerel.frame.realisation import bars, column_name
from framerel.frame.structure import Frame
from framerel.frame.variables import VariableSettings
from framerel.probability.derived import RandomSign
from framerel.probability.distributions import Distribution
from framerel.probability.random_variable import RandomVariable

_STEEL = {"fy": "yield stress", "E": "elastic modulus", "residual_stress": "residual stress"}
_SHAPES = {"i": "I-sections", "rhs": "rectangular hollow sections", "chs": "round hollow sections"}


@dataclass(frozen=True)
class Block:
    """Columns that are independent of all others."""

    group: str
    """What they describe, in words."""
    columns: dict[str, Distribution]
    correlation: Floats | None = None

    def matrix(self) -> Floats:
        return np.eye(len(self.columns)) if self.correlation is None else self.correlation


def random_layout(frame: Frame, variables: VariableSettings) -> list[Block]:
    """The most influential first. Members go by position, so that their names and order are immaterial."""
    parts = parts_of(frame)
    members = sorted(set(bars(frame, parts.runs).values()), key=lambda name: (_position(frame, name), name))
    firsts = {run.first for run in parts.runs}
    bowed = {
        "bow": [name for name in members if name in firsts],
        "wave": sorted(parts.waves, key=lambda name: (_position(frame, name), name)),
    }

    def columns(variable: str, scope: str, drawn: Distribution, names: list[str]) -> dict[str, Distribution]:
        return {column_name(variable, scope, frame, name): drawn for name in names}

    steel = []
    for key, group in _STEEL.items():
        variable = getattr(variables, key)
        drawn = columns(key, variable.drawn_per, variable.build(), members)
        shared = variable.correlation if len(drawn) > 1 else None
        steel.append(Block(group, drawn, shared + (1 - shared) * np.eye(len(drawn)) if shared else None))
    blocks = [*steel, Block("lean", {"lean": variables.lean.build()})]
    blocks.sort(key=lambda block: len(block.columns) > 1)
    blocks += _dimension_blocks(frame, members, variables)
    for n, mode in enumerate(variables.bow.modes, 1):
        amplitude = RandomSign(mode.build()) if variables.bow.random_sign else mode.build()
        blocks += [
            Block("member bow", columns(f"{kind}{n}", variables.bow.scope, amplitude, names))
            for kind, names in bowed.items()
            if names
        ]
    return blocks


def _dimension_blocks(frame: Frame, members: Iterable[str], variables: VariableSettings) -> list[Block]:
    blocks, scope = {}, variables.dimensions.scope
    for name in members:
        shape = variables.dimensions.of_kind(frame.members[name].section.KIND)
        columns = {column_name(key, scope, frame, name): it for key, it in shape.variables().items()}
        if tuple(columns) not in blocks:
            built = {column: variable.build() for column, variable in columns.items()}
            correlation = None if shape.correlation is None else shape.matrix()
            blocks[tuple(columns)] = Block("section dimensions", built, correlation)
    return list(blocks.values())


def _position(frame: Frame, name: str) -> list[tuple[float, float]]:
    """Rounded to 0.1 mm, so that the file's units cannot reorder members."""
    member = frame.members[name]
    return sorted((round(y, 1), round(x, 1)) for x, y in (frame.nodes[member.start], frame.nodes[member.end]))


def assumed_variables(frame: Frame, variables: VariableSettings) -> list[str]:
    """The statistics of this frame that are assumed rather than published, in words."""
    used: list[tuple[str, RandomVariable]] = [
        (group, getattr(variables, key)) for key, group in _STEEL.items()
    ]
    used += [("lean", variables.lean), *(("member bow", mode) for mode in variables.bow.modes)]
    kinds = sorted({member.section.KIND for member in frame.members.values()})
    for kind in kinds:
        shape = variables.dimensions.of_kind(kind)
        used += [(f"dimensions of {_SHAPES[kind]}", it) for it in shape.variables().values()]
    notes = [f"{what}: {variable.source}" for what, variable in used if variable.basis == "assumed"]
    if "i" in kinds and variables.dimensions == VariableSettings().dimensions:
        notes.append("dimensions of I-sections: normal, with one draw for each distinct section")
    return list(dict.fromkeys(notes))
