"""First-order statics of the frame as drawn, in kN and m so that forces and moments are of a size.

Each member has three unknowns: its tension at mid-length, and its sagging moments at the start and the end.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import linalg

from framerel.arrays import Floats
from framerel.frame.connectivity import rigid_joints
from framerel.frame.parts.lines import STEEP
from framerel.frame.structure import Frame

FROM_NEWTONS_AND_MM = np.array([1e-3, 1e-3, 1e-6])
"""Of Fx, Fy and M."""


@dataclass(frozen=True)
class Loads:
    joints: Floats
    """Fx, Fy and M per joint, with half of each line load at either end of its member."""
    along: Floats
    """Per member, how much more tension its line load gives its end than its start."""
    across: Floats
    """Per member, the moment that its line load gives the middle of a simple span."""

    def within(self, stations: Floats) -> Floats:
        """What the line loads add to the tension and the moment, by member and station."""
        tension = np.outer(self.along, stations - 0.5)
        return np.stack([tension, np.outer(self.across, 4 * stations * (1 - stations))], axis=-1)


def between_ends(stations: Floats) -> Floats:
    """Per station, the matrix that gives its tension and its moment from a member's unknowns."""
    return np.array([[(1, 0, 0), (0, 1 - at, at)] for at in stations], dtype=float)


class Statics:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.joints = {name: index for index, name in enumerate(frame.nodes)}
        self.members = {name: index for index, name in enumerate(frame.members)}
        self.ends = np.array([(self.joints[m.start], self.joints[m.end]) for m in frame.members.values()])
        spans = np.array([frame.span(name) for name in frame.members]) / 1000
        self.lengths: Floats = np.hypot(*spans.T)
        self.directions: Floats = spans / self.lengths[:, None]
        self.carries = ~np.array([(False, *member.pinned) for member in frame.members.values()])
        """Per member and unknown: false for the moment at a pin."""
        rigid = rigid_joints(frame)
        self.free = ~np.array([frame.supports.get(name, (False,) * 3) for name in frame.nodes], dtype=bool)
        self.free[:, 2] &= [name in rigid for name in frame.nodes]
        self.equilibrium = self._equilibrium()
        """Turns the unknowns into the loads that they balance, three per joint."""

    def loads(self, factors: Mapping[str, float]) -> Loads:
        joints, line = np.zeros((len(self.joints), 3)), np.zeros(len(self.members))
        for name, case in self.frame.loads.items():
            factor = factors.get(name, 0.0)
            for joint, force in case.nodes.items():
                joints[self.joints[joint]] += factor * FROM_NEWTONS_AND_MM * force
            for member, intensity in case.members.items():
                line[self.members[member]] += factor * intensity
        weights, (cos, sin) = line * self.lengths, self.directions.T
        np.add.at(joints[:, 1], self.ends, -weights[:, None] / 2)
        return Loads(joints, weights * sin, weights * cos * self.lengths / 8)

    def elastic_forces(self, loads: Loads, stations: Floats) -> Floats:
        """Tension and moment by member and station, while the frame is elastic."""
        members = self.frame.members.values()
        axial = np.array([member.E * member.section.area for member in members]) * 1e-3 / self.lengths
        bending = np.array([member.E * member.section.inertia for member in members]) * 1e-9 / self.lengths
        start, end = self.carries[:, 1], self.carries[:, 2]
        blocks = np.zeros((len(axial), 3, 3))
        blocks[:, 0, 0] = axial
        blocks[:, 1, 1], blocks[:, 2, 2] = bending * start * (3 + end), bending * end * (3 + start)
        blocks[:, 1, 2] = blocks[:, 2, 1] = -2 * bending * start * end
        stiffness = sparse.bsr_array((blocks, np.arange(len(axial)), np.arange(len(axial) + 1)))
        clamped = -stiffness @ np.outer(loads.across / bending / 3, (0, 1, 1)).ravel()
        balance = self.equilibrium[self.free.ravel()]
        unbalanced = loads.joints[self.free] - balance @ clamped
        moved = (
            linalg.spsolve((balance @ stiffness @ balance.T).tocsc(), unbalanced) if self.free.any() else []
        )
        unknowns = (clamped + stiffness @ (balance.T @ np.atleast_1d(moved))).reshape(-1, 3)
        forces: Floats = np.einsum("sij,mj->msi", between_ends(stations), unknowns) + loads.within(stations)
        return forces

    def _equilibrium(self) -> sparse.csr_array:
        count = len(self.members)
        shear = self.directions[:, ::-1] * (-1, 1) / self.lengths[:, None]
        blocks = np.zeros((count, 2, 3, 3))
        for side, sign in enumerate((-1, 1)):
            blocks[:, side, :2, 0] = sign * self.directions
            blocks[:, side, :2, 1], blocks[:, side, :2, 2] = sign * shear, -sign * shear
            blocks[:, side, 2, 1 + side] = sign
        blocks *= self.carries[:, None, None, :]
        rows, columns = np.broadcast_arrays(
            3 * self.ends[:, :, None, None] + np.arange(3)[:, None],
            np.arange(3 * count).reshape(count, 1, 1, 3),
        )
        shape = (3 * len(self.joints), 3 * count)
        return sparse.csr_array((blocks.ravel(), (rows.ravel(), columns.ravel())), shape=shape)


def axially_loaded(frame: Frame) -> set[str]:
    """The members whose own line load makes much of their axial force, and which that force governs."""
    loaded = {name for case in frame.loads.values() for name in case.members if frame.slope(name) > STEEP}
    if not loaded:
        return set()
    statics, found = Statics(frame), set()
    loads = statics.loads(dict.fromkeys(frame.loads, 1.0))
    forces = np.abs(statics.elastic_forces(loads, np.linspace(0, 1, 5))).max(axis=1)
    for name in loaded:
        section, index = frame.members[name].section, statics.members[name]
        axial, moment = forces[index]
        bends = 1000 * moment * section.h / 2 / section.inertia > axial / section.area
        if abs(loads.along[index]) > 0.2 * axial and not bends:
            found.add(name)
    return found
