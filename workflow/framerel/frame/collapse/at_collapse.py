"""What figures show of an analysis."""

from collections import defaultdict

import numpy as np

from framerel.arrays import Floats
from framerel.frame.collapse.analysis import Solution
from framerel.frame.collapse.outcome import JointAtCollapse, MemberAtCollapse
from framerel.frame.collapse.springs import TURNING
from framerel.frame.collapse.yielding import by_section, section_forces
from framerel.frame.structure import Member


def telling_displacement(solution: Solution) -> tuple[list[float], str]:
    """The path of the point that moves furthest as the frame collapses, and its name."""
    mesh = solution.mesh
    history = np.array(solution.path.displacements)[:, :, :2]
    path = solution.path
    before = int(np.searchsorted(path.load_factors[: path.ultimate], 0.95 * path.load_factor)) - 1
    collapsing = np.abs(history[-1] - history[max(before, 0)])
    node, axis = np.unravel_index(np.argmax(collapsing), collapsing.shape)

    def is_cut(joint: str) -> bool:
        return joint in mesh.frame.members and bool(mesh.frame.members[joint].piece_of) and "@" in joint

    places = [f"at joint {name}" for name, joint in mesh.joints.items() if joint == node and not is_cut(name)]
    places += [
        f"in member {mesh.frame.members[name].piece_of or name}"
        for name, chain in mesh.chains.items()
        if node in chain
    ]
    movement = history[:, node, axis] * np.sign(history[-1, node, axis] - history[0, node, axis])
    return movement.tolist(), f"{('Horizontal', 'Vertical')[axis]} displacement {places[0]}"


def members_at_collapse(solution: Solution, residual_stress: float) -> dict[str, MemberAtCollapse]:
    """Those of the frame file, each with its pieces joined up."""
    mesh, moved, pieces = solution.mesh, solution.path.at_collapse, defaultdict(list)
    for name, member in mesh.frame.members.items():
        pieces[member.piece_of or name].append(name)
    members = {}
    for whole, names in pieces.items():
        chain = [mesh.chains[names[0]][0], *(node for name in names for node in mesh.chains[name][1:])]
        (x, y), (dx, dy, _) = mesh.points[chain].T.tolist(), moved[chain].T.tolist()
        members[whole] = MemberAtCollapse(
            x, y, dx, dy, *np.hstack([_elements(solution, it, residual_stress) for it in names]).tolist()
        )
    return members


def _elements(solution: Solution, name: str, residual_stress: float) -> Floats:
    """Rows of the yielded share, the tension, the moment and the plastic rotation."""

    def state(member: Member, strains: Floats) -> Floats:
        forces = section_forces(member, strains, residual_stress)
        return np.concatenate(
            [forces, strains[..., 1:] - forces[..., 1:] / member.E / member.section.inertia], -1
        )

    mesh = solution.mesh
    tension, moment, curvature = by_section(mesh, name, solution.path.strains[name], state).mean(axis=1).T
    lengths = np.diff(mesh.divisions[name]) * mesh.frame.length(name)
    return np.array([solution.yielded[name], tension, moment, curvature * lengths])


def joints_at_collapse(solution: Solution) -> list[JointAtCollapse]:
    moved = solution.path.at_collapse
    springs = (it for it in solution.mesh.springs if it.freedom == TURNING)
    return [JointAtCollapse(it.at, it.member, it.movement(moved), it.usage(moved)) for it in springs]
