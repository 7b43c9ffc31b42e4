"""Each sample's collapse loads in the plane of a held load and a pushing one.

A direction in that plane is its `share`: the held load over the sum of both, each measured against what the
guide carries of it alone. Along a straight stretch of the boundary, the inverse of that sum is linear in the
share. Interpolating it makes no difference between flat and steep stretches.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from framerel.arrays import Floats, Ints

_DIRECTIONS = (1 - np.cos(np.linspace(0, np.pi, 161))) / 2
_NEIGHBOURS, _NEAR, _STRAIGHT = 5, 0.01, 0.003


def tangent_usage(usage: Callable[[Floats], Floats], touching: Floats, shares: Floats) -> Floats:
    """The usage at `shares` if the boundary went on as straight as it is at `touching`."""
    low, high = np.maximum(touching - _NEAR, 0), np.minimum(touching + _NEAR, 1)
    slope = (usage(high) - usage(low)) / (high - low)
    return np.asarray(np.maximum(usage(touching) + slope * (shares - touching), 1e-9))


@dataclass(frozen=True)
class Surface:
    """The guide has the bends and kinks. What is interpolated is a sample's strength over the guide's."""

    guide: Floats
    """A reference frame's factors on the held and the pushing load at collapse, from no held load on."""
    points: Floats
    """The same for the samples, by sample and analysis."""
    correction: tuple[Floats, Floats] | None = None
    """Shares, and a factor on the strengths there."""

    def share(self, points: Floats) -> Floats:
        return self._polar(points)[0]

    def strengths(self, shares: Floats) -> Floats:
        """Each sample's over the guide's. `shares` are the same for all, or a row for each.

        Where the guide curves between two analyses, one way of failing turns into another, and so does their
        strength. Where it has a corner, the two ways keep their own strengths, and the weaker governs.
        """
        known, ratios = self._against_guide(self.points)
        order = known.argsort(axis=1)
        known, ratios = np.take_along_axis(known, order, 1), np.take_along_axis(ratios, order, 1)
        at = np.broadcast_to(shares, (len(known), shares.shape[-1])).clip(known[:, :1], known[:, -1:])
        after = (at[:, :, None] > known[:, None, :]).sum(axis=2)
        near, ratio = (
            np.array([np.take_along_axis(it, side, 1) for side in (np.maximum(after - 1, 0), after)])
            for it in (known, ratios)
        )
        part = (at - near[0]) / np.maximum(near[1] - near[0], 1e-12)
        weights, middle = np.array([1 - part, part]), near.mean(axis=0)
        chord = (weights * self._usage(near) / ratio).sum(axis=0) / self._usage(at)
        tangents = tangent_usage(self._usage, near, at)
        cornered = np.minimum(chord, (tangents / tangents.max(axis=0) / ratio).max(axis=0))
        # A parabola is as far from its tangents as from its chord. A corner lies on them.
        from_tangents = self._usage(middle) - tangent_usage(self._usage, near, middle).max(axis=0)
        from_chord = self._usage(near).mean(axis=0) - self._usage(middle)
        curved = np.where(
            from_chord > _STRAIGHT, 2 * from_tangents / np.maximum(from_chord, _STRAIGHT), 1
        ).clip(0, 1)
        usage = curved * (weights / ratio).sum(axis=0) + (1 - curved) * cornered
        return np.asarray((np.interp(shares, *self.correction) if self.correction else 1.0) / usage)

    def outlines(self) -> tuple[Floats, Floats]:
        """The held and the pushing load, by sample and direction. No sample holds more than it can alone."""
        shares = np.union1d(_DIRECTIONS, self.share(self.guide))
        sizes = self.strengths(shares) / self._usage(shares)
        held, pushing = sizes * shares * self.guide[-1, 0], sizes * (1 - shares) * self.guide[0, 1]
        return np.maximum.accumulate(np.minimum(held, held[:, -1:]), axis=1), pushing

    def errors(self, samples: Ints, points: Floats) -> Floats:
        """Interpolated over analysed strength, less 1, for one more point of each of `samples`."""
        shares, ratios = self._against_guide(points)
        interpolated = replace(self, points=self.points[samples]).strengths(shares[:, None]).ravel()
        return np.asarray(interpolated / ratios - 1)

    def corrected(self, samples: Ints, points: Floats) -> Self:
        """As if every sample had the mean error of the checks near each direction."""
        if not len(samples):
            return self
        shares, errors = self.share(points), self.errors(samples, points)
        nearest = np.abs(shares[:, None] - shares).argsort(axis=1)[:, :_NEIGHBOURS]
        analysed = np.median(self.share(self.points), axis=0)
        at = np.append(shares, analysed)
        factors = np.append(1 / (1 + errors[nearest].mean(axis=1)), np.ones_like(analysed))
        return replace(self, correction=(np.sort(at), factors[at.argsort()]))

    def _polar(self, points: Floats) -> tuple[Floats, Floats]:
        held, pushing = points[..., 0] / (self.guide[-1, 0] or 1.0), points[..., 1] / self.guide[0, 1]
        size = np.maximum(held + pushing, 1e-12)
        return held / size, size

    def _usage(self, shares: Floats) -> Floats:
        """Of the guide, under loads whose sum is 1."""
        known, sizes = self._polar(self.guide)
        return np.asarray(np.interp(shares, known, 1 / sizes))

    def _against_guide(self, points: Floats) -> tuple[Floats, Floats]:
        shares, sizes = self._polar(points)
        return shares, sizes * self._usage(shares)
