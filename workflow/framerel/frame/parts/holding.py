"""What holds a line in place, and what merely hangs on it."""

import math
from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse import linalg

from framerel.frame.connectivity import connected_groups, members_at_joints
from framerel.frame.parts.lines import Line
from framerel.frame.statics import Statics
from framerel.frame.structure import Frame

SLACK = 1e-10
"""A spring on every freedom, far weaker than any member, so that mechanisms can be solved for."""
FREE_SHARE = 1e-6
"""A joint is free if more than this share of a push on it goes into mechanisms."""


def loaded_members(frame: Frame) -> set[str]:
    """Their own weight does not count, unless the frame has no other load."""
    found = {name for case in frame.loads.values() for name, load in case.members.items() if load}
    found.update(name for case in frame.loads.values() for name in (*case.lines, *case.points))
    return set(frame.members) if has_weight(frame) and not found and not loaded_joints(frame) else found


def has_weight(frame: Frame) -> bool:
    return any(case.self_weight or case.weights for case in frame.loads.values())


def loaded_joints(frame: Frame) -> set[str]:
    return {name for case in frame.loads.values() for name, force in case.nodes.items() if any(force)}


def on_springs(frame: Frame) -> set[str]:
    """The supports that give way along x or y."""
    return {joint for joint, (x, y, _) in frame.springs.items() if x or y}


def idle_members(frame: Frame) -> set[str]:
    """Those that lead to neither a load nor a support, and so carry nothing."""
    meeting, idle = members_at_joints(frame, frame.members), set[str]()
    loaded, anchored = loaded_members(frame), loaded_joints(frame) | set(frame.supports)
    tips = [] if has_weight(frame) else list(meeting)
    while tips:
        tip = tips.pop()
        if tip not in anchored and len(meeting[tip]) == 1 and (name := meeting[tip][0]) not in loaded:
            idle.add(name)
            for joint in (frame.members[name].start, frame.members[name].end):
                meeting[joint].remove(name)
                tips.append(joint)
    return idle


def held_joints(statics: Statics, line: Line, junctions: set[str]) -> set[str]:
    """The inner joints that the rest of the frame keeps from moving across the line, between its ends.

    The line is taken out, and each of its `junctions` is pushed sideways. A floor, a brace or a truss's web
    resists that. A bracket does not, nor does a link to something that itself leans on the line.
    """
    tried = [index for index, joint in enumerate(line.inner, 1) if joint in junctions]
    if not tried:
        return set()
    size, rows = statics.free.size, [3 * statics.joints[joint] for joint in line.joints]
    others = np.ones((len(statics.members), 3), dtype=bool)
    others[[statics.members[name] for name in line.members]] = False
    fixed = ~statics.free.ravel()
    fixed[[rows[0], rows[0] + 1, rows[-1], rows[-1] + 1]] = True
    along, pushes = np.zeros((2, size, len(tried)))
    for column, index in enumerate(tried):
        (x, y), row = line.direction(index), rows[index]
        along[row : row + 2, column], pushes[row : row + 2, column] = (x, y), (-y, x)
    restraints = sparse.hstack([statics.equilibrium[:, others.ravel()], sparse.csr_array(along)])
    stiffness = (restraints @ restraints.T + sparse.diags_array(fixed + SLACK)).tocsc()
    solver = linalg.splu(stiffness, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
    free_shares = np.square(SLACK * solver.solve(pushes)).sum(axis=0)
    return {line.joints[index] for index, free in zip(tried, free_shares, strict=True) if free < FREE_SHARE}


def riders(frame: Frame, line: Line) -> dict[str, str]:
    """The joints of the brackets and posts that only this line carries, each with the joint it goes with."""
    own, links, roots = set(line.joints), [], defaultdict(set)
    for member in frame.members.values():
        if not own & {member.start, member.end}:
            links.append((member.start, member.end))
        for joint, other in ((member.start, member.end), (member.end, member.start)):
            if other in own:
                roots[joint].add(other)
    found = {}
    for group in connected_groups([joint for joint in frame.nodes if joint not in own], links):
        attached = sorted(set().union(*(roots[joint] for joint in group)))
        # Anything that is attached in three places keeps them in line, and is no rider.
        if 0 < len(attached) < 3 and not any(joint in frame.supports for joint in group):
            for joint in group:
                found[joint] = min(
                    attached, key=lambda root: math.dist(frame.nodes[root], frame.nodes[joint])
                )
    return found
