"""The first-order plastic limit load by the kinematic theorem, written apart from the package's static one.

Members are chains of rigid links, with hinges between them that turn and stretch. The least plastic work for
a unit of external work is an upper bound, within about 0.5 % for this many links.
"""

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from framerel.frame.collapse.fibres import fibres
from framerel.frame.structure import Frame

LINKS, AXES = 24, 17


def kinematic_limit(frame: Frame) -> float:
    """Under all load cases. The weight of a member whose name starts with `tie` goes to its ends."""
    joints = {name: 3 * index for index, name in enumerate(frame.nodes)}
    stations, axes = np.linspace(0, 1, LINKS + 1), np.linspace(-0.5, 0.5, AXES)
    on_joints = sparse.lil_array((3 * len(frame.members), 3 * len(joints)))
    joint_work, blocks, hinge_work, dissipation = np.zeros(3 * len(joints)), [], [], []
    for case in frame.loads.values():
        for name, force in case.nodes.items():
            joint_work[joints[name] : joints[name] + 3] += np.array(force) * (1e-3, 1e-3, 1e-6)
    for index, (name, member) in enumerate(frame.members.items()):
        length, layout = frame.length(name) / 1e3, fibres(member.section, 0.0, 4)
        cos, sin = np.array(frame.span(name)) / frame.length(name)
        # Each hinge turns by +1 or -1 about one axis. A pin is a hinge about the centroid that costs nothing.
        at, axis, turn = (a.ravel() for a in np.meshgrid(stations, axes * member.section.h / 1e3, (1, -1)))
        cost = np.abs(layout.y / 1e3 - axis[:, None]) @ layout.area * member.fy / 1e3
        cost[(axis == 0) & ((at == 0) * member.pinned[0] | (at == 1) * member.pinned[1])] = 0.0
        # The end follows the start as a rigid body, plus what each hinge adds: along, across and turning.
        row, start, end = 3 * index, joints[member.start], joints[member.end]
        on_joints[row : row + 3, end : end + 3] = [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]
        on_joints[row : row + 3, start : start + 3] = [[-cos, -sin, 0], [sin, -cos, -length], [0, 0, -1]]
        blocks.append(-np.array([turn * axis, turn * length * (1 - at), turn]))
        weight = length * sum(case.members.get(name, 0.0) for case in frame.loads.values())
        joint_work[[start + 1, end + 1]] -= weight / 2
        off_chord = cos * length * at * (1 - at) / 2 + sin * axis * (at - 0.5)
        hinge_work.append(weight * turn * off_chord * (not name.startswith("tie")))
        dissipation.append(cost)
    work = np.concatenate([joint_work, *hinge_work])
    held = [it for name in joints for it in frame.supports.get(name, (False,) * 3)]
    result = linprog(
        np.concatenate([np.zeros(len(held)), *dissipation]),
        A_eq=sparse.vstack([sparse.hstack([on_joints, sparse.block_diag(blocks)]), work[None, :]]),
        b_eq=[0.0] * on_joints.shape[0] + [1.0],
        bounds=[(0, 0) if it else (None, None) for it in held] + [(0, None)] * (len(work) - len(held)),
    )
    return float(result.fun)
