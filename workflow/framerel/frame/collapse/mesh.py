"""Nodes and elements of an imperfect frame, numbered for a narrow stiffness band."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from framerel.arrays import Bools, Floats, Ints
from framerel.frame.collapse.fibres import GAUSS
from framerel.frame.collapse.springs import GROUND, Spring, springs_of
from framerel.frame.connectivity import rigid_joints
from framerel.frame.structure import Frame, Imperfection, Point

Divisions = Mapping[str, Sequence[float]]
"""Per member, where its elements end, as fractions of its length from 0 to 1."""

HINGE_OVER_LENGTH, HINGE_OVER_DEPTH = 1 / 32, 1 / 10


@dataclass(frozen=True)
class Mesh:
    frame: Frame
    divisions: Divisions
    points: Floats
    joints: dict[str, int]
    chains: dict[str, list[int]]
    """Per member, its nodes from start to end."""
    pins: list[tuple[int, int]]
    """A joint, and a member's end that moves with it but turns by itself."""
    restrained: Bools
    struts: Collection[str]
    """The members in enough compression to need a finer model of buckling."""
    springs: list[Spring]

    def hinges(self, name: str) -> tuple[bool, bool]:
        """Whether the first and the last element are short enough to stand for a hinge at the very end."""
        cuts, depth = self.divisions[name], self.frame.members[name].section.depth
        longest = max(HINGE_OVER_LENGTH, HINGE_OVER_DEPTH * depth / self.frame.length(name))
        return cuts[1] <= longest, 1 - cuts[-2] <= longest

    def stations(self, name: str) -> Floats:
        """Where the two sections of each element are, as shares of the member's length."""
        cuts = np.array(self.divisions[name])
        stations: Floats = cuts[:-1, None] + np.outer(np.diff(cuts), GAUSS)
        for side, is_hinge in zip((0, -1), self.hinges(name), strict=True):
            if is_hinge:
                stations[side] = cuts[side]
        return stations

    def tributary_lengths(self, names: Iterable[str]) -> Floats:
        """Each node's share of the length of these members."""
        lengths = np.zeros(len(self.points))
        for name in names:
            chain, halves = self.chains[name], np.diff(self.divisions[name]) * self.frame.length(name) / 2
            lengths[chain[:-1]] += halves
            lengths[chain[1:]] += halves
        return lengths

    def nodal_loads(self, factors: Mapping[str, float]) -> Floats:
        """Fx, Fy and M at every node under a combination of the load cases."""
        loads = np.zeros((len(self.points), 3))
        for case_name, factor in factors.items():
            if (case := self.frame.loads.get(case_name)) is None:
                continue
            for joint, load in case.nodes.items():
                loads[self.joints[joint]] += factor * np.array(load)
        for name, intensities in self.frame.line_loads(factors).items():
            loads[self.chains[name]] += self._line_load(name, intensities)
        return loads

    def settling_forces(self) -> Floats:
        """Those that move the supports' springs as far as the supports settle."""
        forces = np.zeros((len(self.points), 3))
        for it in self.springs:
            if it.base == GROUND and it.at in self.frame.settlements:
                forces[it.node, it.freedom] = it.joint.stiffness * self.frame.settlements[it.at][it.freedom]
        return forces

    def _line_load(self, name: str, intensities: Floats) -> Floats:
        cuts, (dx, dy) = np.array(self.divisions[name]), self.frame.span(name)
        shares = np.diff(cuts)[:, None]
        at_cuts = (intensities[0] + np.outer(cuts, intensities[1] - intensities[0])) * self.frame.length(name)
        first, last = at_cuts[:-1] * shares, at_cuts[1:] * shares
        moment = (first + last) * shares @ (-dy, dx) / 24
        loads = np.zeros((len(cuts), 3))
        loads[:-1, :2] += first / 3 + last / 6
        loads[1:, :2] += first / 6 + last / 3
        loads[:-1, 2] += moment
        loads[1:, 2] -= moment
        return loads


def build_mesh(
    frame: Frame, divisions: Divisions, imperfection: Imperfection, struts: Collection[str] = ()
) -> Mesh:
    joints = {name: index for index, name in enumerate(frame.nodes)}
    points = []
    for name, (x, y) in frame.nodes.items():
        dx, dy = imperfection.offsets.get(name, (0.0, 0.0))
        points.append((x + imperfection.lean * y + dx, y + dy))

    chains: dict[str, list[int]] = {}
    pins = []
    for name, member in frame.members.items():
        ends = [joints[member.start], joints[member.end]]
        for side, pinned in enumerate(member.pinned):
            if pinned or member.joints[side]:
                pins.append((ends[side], len(points)))
                points.append(points[ends[side]])
                ends[side] = len(points) - 1
        inner = _bowed(points[ends[0]], points[ends[1]], divisions[name], imperfection.bows.get(name, ()))
        chains[name] = [ends[0], *range(len(points), len(points) + len(inner)), ends[1]]
        points += inner

    restrained = np.zeros((len(points), 3), dtype=np.bool_)
    for name, restraint in frame.supports.items():
        restrained[joints[name]] = restraint
    for spring in springs_of(frame, joints, chains):
        restrained[spring.node, spring.freedom] = False
    restrained[[joints[name] for name in joints.keys() - rigid_joints(frame)], 2] = True

    order = _band_order(len(points), chains, pins)
    new: list[int] = np.argsort(order).tolist()
    joints = {name: new[node] for name, node in joints.items()}
    chains = {name: [new[node] for node in chain] for name, chain in chains.items()}
    pins, springs = [(new[joint], new[end]) for joint, end in pins], list(springs_of(frame, joints, chains))
    return Mesh(
        frame, divisions, np.array(points)[order], joints, chains, pins, restrained[order], struts, springs
    )


def _bowed(start: Point, end: Point, cuts: Sequence[float], bows: Sequence[float]) -> list[Point]:
    dx, dy = end[0] - start[0], end[1] - start[1]
    points = []
    for before, at, after in zip(cuts, cuts[1:], cuts[2:], strict=False):
        # Straight elements cut the corners of a sine; lifting the nodes restores its mean offset.
        lift = ((at - before) ** 3 + (after - at) ** 3) / (after - before) / 12
        offset = sum(
            bow * math.sin(n * math.pi * at) * (1 + lift * (n * math.pi) ** 2)
            for n, bow in enumerate(bows, start=1)
        )
        points.append((start[0] + at * dx - offset * dy, start[1] + at * dy + offset * dx))
    return points


def _band_order(count: int, chains: Mapping[str, list[int]], pins: list[tuple[int, int]]) -> Ints:
    """OpenSees's own order does not see through pins."""
    starts, ends = np.array([*pins, *(link for chain in chains.values() for link in pairwise(chain))]).T
    links = sparse.csr_array((np.ones(len(starts)), (starts, ends)), shape=(count, count))
    return np.asarray(reverse_cuthill_mckee(links))
