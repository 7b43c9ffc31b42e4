"""Which random variables a given frame has: the columns of samples.csv, in independent blocks."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats
from framerel.frame.parts.account import parts_of
from framerel.frame.pieces import in_pieces
from framerel.frame.realisation import bars, column_name, joint_column
from framerel.frame.structure import Frame
from framerel.frame.variables import VariableSettings
from framerel.probability.derived import RandomSign
from framerel.probability.distributions import Distribution
from framerel.probability.random_variable import RandomVariable, doubts

_STEEL = {
    "fy": "yield stress",
    "E": "elastic modulus",
    "residual_stress": "residual stress",
    "fu": "tensile strength",
}
_JOINTS = {"joint_stiffness": "joint stiffness", "joint_strength": "joint strength"}
_SHAPES = {
    "i": "I-sections",
    "rhs": "rectangular hollow sections",
    "chs": "round hollow sections",
    "rod": "round bars",
    "flat": "flat bars",
}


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
    frame = in_pieces(frame)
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
        having = [name for name in members if key != "fu" or frame.members[name].curve.fu]
        drawn = columns(key, variable.drawn_per, variable.build(), having)
        shared = variable.correlation if len(drawn) > 1 else None
        steel.append(Block(group, drawn, shared + (1 - shared) * np.eye(len(drawn)) if shared else None))
    joints = [Block(group, _joint_columns(frame, key, variables)) for key, group in _JOINTS.items()]
    blocks = [it for it in (*steel, Block("lean", {"lean": variables.lean.build()}), *joints) if it.columns]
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


def _joint_columns(frame: Frame, key: str, variables: VariableSettings) -> dict[str, Distribution]:
    placed = [
        (turn, "", node)
        for node, (_, _, turn) in sorted(frame.springs.items(), key=lambda it: frame.nodes[it[0]])
    ]
    for name in sorted(frame.members, key=lambda name: _position(frame, name)):
        member = frame.members[name]
        ends = sorted(
            zip((member.start, member.end), member.joints, strict=True), key=lambda it: frame.nodes[it[0]]
        )
        placed += [(joint, member.piece_of or name, node) for node, joint in ends]
    variable = getattr(variables, key)
    return {
        joint_column(key, variable.scope, joint, member, node): variable.build()
        for joint, member, node in placed
        if joint and joint.name and (joint.strength or key == "joint_stiffness")
    }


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


def variable_origins(frame: Frame, variables: VariableSettings) -> list[dict[str, str]]:
    """Where each statistic of this frame comes from."""
    groups = {block.group for block in random_layout(frame, variables)}
    used: list[tuple[str, RandomVariable]] = [
        (group, getattr(variables, key)) for key, group in (_STEEL | _JOINTS).items() if group in groups
    ]
    used += [("lean", variables.lean), *(("member bow", mode) for mode in variables.bow.modes)]
    kinds = sorted({member.section.KIND for member in frame.members.values()})
    for kind in kinds:
        shape = variables.dimensions.of_kind(kind)
        used += [(f"dimensions of {_SHAPES[kind]}", it) for it in shape.variables().values()]
    return list({(what, it.source): it.origin(what) for what, it in used}.values())


def assumed_variables(frame: Frame, variables: VariableSettings) -> list[str]:
    """The statistics of this frame that are assumed or unchecked, in words."""
    notes, members = doubts(variable_origins(frame, variables)), frame.members.values()
    if len({variables.for_steel(member.fy).fy.mean for member in members}) > 1:
        notes.append("yield stress: that of the frame's strongest grade for all, which is on the safe side")
    if (
        any(member.section.KIND == "i" for member in members)
        and variables.dimensions == VariableSettings().dimensions
    ):
        notes.append("dimensions of I-sections: normal, with one draw for each distinct section")
    if any(it.curve.is_rounded for it in frame.members.values()) and variables.fy == VariableSettings().fy:
        notes.append(
            "yield stress: that of carbon steel, though stainless steel is usually further above nominal"
        )
    return list(dict.fromkeys(notes))
