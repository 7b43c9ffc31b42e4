"""The lengths of steel that are out of straight as one: runs, and the arches and chords that they form."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from framerel.arrays import Floats
from framerel.frame.parts.lines import Line
from framerel.frame.structure import Frame, Imperfection, Point

_EXTRA_WAVES = 2
"""A part of a sine takes more sines to describe than the whole."""


@dataclass(frozen=True)
class Run:
    """A straight length between two joints that are held or pinned, however the file splits it."""

    line: Line
    pieces: Mapping[str, tuple[float, float]]
    """Its members in order, and at which share of its length each starts and ends."""
    movers: Mapping[str, float]
    """The joints between them and those of its brackets, each with the share at which it is carried."""
    attached: Sequence["Run"] = ()
    """Other split runs that end on one of `movers`."""

    @classmethod
    def along(cls, frame: Frame, line: Line, riders: Mapping[str, str]) -> "Run":
        distances = line.distances
        at = {joint: distance / distances[-1] for joint, distance in zip(line.joints, distances, strict=True)}
        pieces = {name: (at[frame.members[name].start], at[frame.members[name].end]) for name in line.members}
        movers = {joint: at[joint] for joint in line.inner}
        return cls(
            line, pieces, movers | {joint: at[root] for joint, root in riders.items() if root in movers}
        )

    @property
    def first(self) -> str:
        return self.line.members[0]

    @property
    def length(self) -> float:
        return math.hypot(*self.line.span)

    @property
    def left(self) -> Point:
        """The unit vector across it."""
        return -self.line.span[1] / self.length, self.line.span[0] / self.length

    def bowed(self, amplitudes: Sequence[float]) -> Imperfection:
        """The shape a_n L sin(n pi s / L), to the left."""
        if len(self.pieces) == 1:
            start, end = self.pieces[self.first]
            return Imperfection(
                bows={self.first: tuple((end - start) ** n * a for n, a in enumerate(amplitudes, 1))}
            )
        bows = {
            name: tuple((_sines_of_piece(len(amplitudes), *ends) @ amplitudes).tolist())
            for name, ends in self.pieces.items()
        }
        (dx, dy), shifts = (
            self.line.span,
            {joint: _sines(amplitudes, at) for joint, at in self.movers.items()},
        )
        offsets = {joint: (-shift * dy, shift * dx) for joint, shift in shifts.items()}
        return Imperfection(0.0, bows, kept_straight(self.attached, offsets))


@dataclass(frozen=True)
class Wave:
    """An arch or a chord. Its overall wave moves the joints between its runs, which keep their own bows."""

    line: Line
    corners: Collection[str]
    """Where its runs end."""
    riders: Mapping[str, str]
    attached: Sequence[Run]
    """Other split runs that end on a joint that it moves."""

    def bowed(self, amplitudes: Sequence[float]) -> Imperfection:
        """The shape a_n L sin(n pi s / L), to the left, with s and L along the curve."""
        distances = self.line.distances
        length, known, shifts = distances[-1], [], []
        for index, joint in enumerate(self.line.joints):
            if joint in self.corners:
                (x, y), shift = self.line.direction(index), _sines(amplitudes, distances[index] / length)
                known.append(distances[index])
                shifts.append((-shift * length * y, shift * length * x))
        xs, ys = (np.interp(distances[1:-1], known, axis).tolist() for axis in zip(*shifts, strict=True))
        offsets = dict(zip(self.line.inner, zip(xs, ys, strict=True), strict=True))
        carried = {joint: offsets[root] for joint, root in self.riders.items()}
        return Imperfection(offsets=kept_straight(self.attached, offsets | carried))


def kept_straight(runs: Sequence[Run], offsets: Mapping[str, Point]) -> dict[str, Point]:
    """`offsets`, with the joints within each of `runs` on the line between its ends."""
    result = dict(offsets)
    for run in runs:
        (x0, y0), (x1, y1) = (offsets.get(joint, (0.0, 0.0)) for joint in run.line.ends)
        result |= {joint: (x0 + at * (x1 - x0), y0 + at * (y1 - y0)) for joint, at in run.movers.items()}
    return result


def _sines(amplitudes: Sequence[float], at: float) -> float:
    return sum(a * math.sin(n * math.pi * at) for n, a in enumerate(amplitudes, 1))


@lru_cache(maxsize=4096)
def _sines_of_piece(count: int, start: float, end: float) -> Floats:
    """Turns the amplitudes of a run into those of a piece of it, from the piece's own chord."""
    waves = range(1, count + _EXTRA_WAVES + 1)
    return np.array([[_part(n, k, start, end) for n in range(1, count + 1)] for k in waves])


def _part(n: int, k: int, start: float, end: float) -> float:
    """The k-th sine coefficient of sin(n pi s) from `start` to `end`, less its chord, over that length."""
    phase, turn, wave = n * math.pi * start, n * math.pi * (end - start), k * math.pi
    overlap = _mean_cosine(phase, turn - wave) - _mean_cosine(phase, turn + wave)
    return (turn / wave) ** 2 * overlap / (end - start)


def _mean_cosine(phase: float, turn: float) -> float:
    return math.cos(phase + turn / 2) * (math.sin(turn / 2) / (turn / 2) if turn else 1.0)
