"""The first-order plastic limit load by the kinematic theorem, written apart from the package's static one.

Members are chains of rigid links, with hinges between them that turn and stretch. The least plastic work for
a unit of external work is an upper bound, within about 0.5 % for this many links.
"""

from collections.abc import Collection

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from framerel.arrays import Floats
from framerel.frame.collapse.fibres import fibres
from framerel.frame.joints import Joint
from framerel.frame.parts.holding import loaded_members
from framerel.frame.pieces import in_pieces
from framerel.frame.shapes import Section
from framerel.frame.structure import Frame

LINKS, AXES = 24, 33


def kinematic_limit(frame: Frame, cases: Collection[str] = ()) -> float:
    """Under these load cases, or all. The weight of a link, or of a member called tie, goes to its ends."""
    frame, cases = in_pieces(frame), cases or frame.loads
    lines = frame.line_loads(dict.fromkeys(cases, 1.0))
    joints = {name: 3 * index for index, name in enumerate(frame.nodes)}
    stations, axes = np.linspace(0, 1, LINKS + 1), np.linspace(-0.5, 0.5, AXES)
    on_joints = sparse.lil_array((3 * len(frame.members), 3 * len(joints)))
    joint_work, blocks, hinge_work, dissipation = np.zeros(3 * len(joints)), [], [], []
    for case in cases:
        for name, force in frame.loads[case].nodes.items():
            joint_work[joints[name] : joints[name] + 3] += np.array(force) * (1e-3, 1e-3, 1e-6)
    for index, (name, member) in enumerate(frame.members.items()):
        length = frame.length(name) / 1e3
        cos, sin = np.array(frame.span(name)) / frame.length(name)
        # Each hinge turns by +1 or -1 about one axis. A pin or a joint is a cheaper one about the centroid.
        at, turn, _ = (a.ravel() for a in np.meshgrid(stations, (1, -1), axes, indexing="ij"))
        axis, cost = (
            np.repeat([_hinges(member.section_at(it), axes) for it in stations], 2, axis=0)
            .swapaxes(0, 1)
            .reshape(2, -1)
        )
        cost *= member.fy
        for end, pinned, joint in zip((0, 1), member.pinned, member.joints, strict=True):
            there = (axis == 0) & (at == end)
            cost[there] = np.minimum(cost[there], 0.0 if pinned else _strength(joint))
        # The end follows the start as a rigid body, plus what each hinge adds: along, across and turning.
        row, start, end = 3 * index, joints[member.start], joints[member.end]
        on_joints[row : row + 3, end : end + 3] = [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]
        on_joints[row : row + 3, start : start + 3] = [[-cos, -sin, 0], [sin, -cos, -length], [0, 0, -1]]
        blocks.append(-np.array([turn * axis, turn * length * (1 - at), turn]))
        is_tie = name.startswith("tie") or (all(member.pinned) and name not in loaded_members(frame))
        if name in lines:
            # Each hinge moves the member off the line between its ends.
            (first, last), local = lines[name] * length, np.array([[cos, sin], [-sin, cos]])
            joint_work[start : start + 2] += first / 3 + last / 6
            joint_work[end : end + 2] += first / 6 + last / 3
            (p0, q0), (p1, q1) = local @ first, local @ last
            sideways = -length * at * (1 - at) * (q0 * (2 - at) + q1 * (1 + at)) / 6
            beyond = p0 * (1 - at) ** 2 / 2 + p1 * (1 - at**2) / 2 - (p0 / 6 + p1 / 3)
            hinge_work.append(turn * (sideways + axis * beyond) * (not is_tie))
        else:
            hinge_work.append(np.zeros_like(at))
        dissipation.append(cost)
    work = np.concatenate([joint_work, *hinge_work])
    held = [it for name in joints for it in frame.supports.get(name, (False,) * 3)]
    bases = {
        joints[name] + 2: _strength(it[2]) for name, it in frame.springs.items() if it[2] and it[2].strength
    }
    turning = on_joints[:, list(bases)]
    work = np.concatenate([work, np.zeros(2 * len(bases))])
    result = linprog(
        np.concatenate([np.zeros(len(held)), *dissipation, 2 * [*bases.values()]]),
        A_eq=sparse.vstack(
            [sparse.hstack([on_joints, sparse.block_diag(blocks), turning, -turning]), work[None, :]]
        ),
        b_eq=[0.0] * on_joints.shape[0] + [1.0],
        bounds=[(0, 0) if it else (None, None) for it in held] + [(0, None)] * (len(work) - len(held)),
    )
    return float(result.fun)


def _hinges(section: Section, axes: Floats) -> tuple[Floats, Floats]:
    """Axes in m, and the work of a unit turn about each, per MPa."""
    layout, axis = fibres(section, 0.0, 4), axes * 2 * max(section.edges) / 1e3
    return axis, np.abs(layout.y / 1e3 - axis[:, None]) @ layout.area / 1e3


def _strength(joint: Joint | None) -> float:
    return joint.strength / 1e6 if joint and joint.strength else np.inf
