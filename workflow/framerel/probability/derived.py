"""Distributions made from counts or from other distributions."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from framerel.arrays import Floats
from framerel.errors import InputError
from framerel.probability.distributions import Distribution, Normal, normal_cdf, normal_grid, normal_score

_REACH = 7.5
"""In standard deviations of a normal variable: what lies beyond (3e-14) is left out of a table."""
_CELLS = 8000


class Shifted(Distribution):
    def __init__(self, parent: Distribution, offset: float) -> None:
        self._parent, self._offset = parent, offset
        self.mean, self.sd = parent.mean + offset, parent.sd

    def _from_standard(self, u: Floats) -> Floats:
        return self._parent.from_standard(u) + self._offset

    def _to_standard(self, x: Floats) -> Floats:
        return self._parent.to_standard(x - self._offset)


class Truncated(Distribution):
    """The parent on condition that it lies between the bounds. Nothing piles up at a bound."""

    def __init__(self, parent: Distribution, lower: float | None = None, upper: float | None = None) -> None:
        self._parent = parent
        self._bounds = (-math.inf if lower is None else lower, math.inf if upper is None else upper)
        self._below, self._above = float(parent.cdf(self._bounds[0])), float(parent.sf(self._bounds[1]))
        self._kept = 1 - self._below - self._above
        if parent.sd == 0:
            self._kept = float(self._bounds[0] <= parent.mean <= self._bounds[1])
        if self._kept < 1e-6:
            raise InputError(
                f"next to nothing of a distribution with mean {parent.mean:g} and sd {parent.sd:g} "
                f"lies between {self._bounds[0]:g} and {self._bounds[1]:g}"
            )
        self.mean, self.sd = parent.mean, 0.0
        if parent.sd > 0:
            u, weights = normal_grid()
            x = self._from_standard(u)
            self.mean = float(weights @ x)
            self.sd = math.sqrt(weights @ (x - self.mean) ** 2)

    def _from_standard(self, u: Floats) -> Floats:
        below, above = self._below + self._kept * normal_cdf(u), self._above + self._kept * normal_cdf(-u)
        return np.clip(self._parent.from_standard(normal_score(below, above)), *self._bounds)

    def _to_standard(self, x: Floats) -> Floats:
        below, above = self._parent.cdf(x) - self._below, self._parent.sf(x) - self._above
        return normal_score(np.clip(below / self._kept, 0, 1), np.clip(above / self._kept, 0, 1))


class Histogram(Distribution):
    """Uniform within each bin. `weights` are counts or shares, one fewer than the `edges`."""

    def __init__(self, edges: ArrayLike, weights: ArrayLike) -> None:
        edges, weights = np.asarray(edges, dtype=float), np.asarray(weights, dtype=float)
        if edges.shape != (weights.size + 1,) or not (np.diff(edges) > 0).all():
            raise InputError("a histogram needs rising edges, one more than it has weights")
        if not ((weights >= 0).all() and weights.sum() > 0):
            raise InputError("a histogram needs weights of 0 or more, and not all 0")
        first, last = np.flatnonzero(weights)[[0, -1]]
        self._edges, shares = edges[first : last + 2], weights[first : last + 1] / weights.sum()
        # Summed from each end, so that neither tail is lost to rounding.
        self._below = np.append(0.0, np.cumsum(shares)).clip(max=1.0)
        self._above = np.append(np.cumsum(shares[::-1])[::-1], 0.0).clip(max=1.0)
        centres = (self._edges[1:] + self._edges[:-1]) / 2
        self.mean = float(shares @ centres)
        self.sd = math.sqrt(shares @ ((centres - self.mean) ** 2 + np.diff(self._edges) ** 2 / 12))

    def cdf(self, x: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(x, dtype=float), self._edges, self._below))

    def sf(self, x: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(x, dtype=float), self._edges, self._above))

    def _from_standard(self, u: Floats) -> Floats:
        tail = normal_cdf(-np.abs(u))
        upper = np.interp(tail, self._above[::-1], self._edges[::-1])
        return np.asarray(np.where(u < 0, np.interp(tail, self._below, self._edges), upper))

    def _to_standard(self, x: Floats) -> Floats:
        return normal_score(self.cdf(x), self.sf(x))


class RandomSign(Distribution):
    """The parent times +1 or -1, equally likely."""

    def __init__(self, parent: Distribution) -> None:
        self.mean, self.sd = 0.0, math.hypot(parent.mean, parent.sd)
        self._table: Histogram | None = None
        if parent.sd > 0:
            reach = np.abs(parent.from_standard([-_REACH, _REACH])).max()
            edges = np.linspace(-reach, reach, _CELLS + 1)
            shares = _cell_shares(parent, edges)
            self._table = Histogram(edges, shares + shares[::-1])

    def _from_standard(self, u: Floats) -> Floats:
        return self._table.from_standard(u) if self._table else np.copysign(self.sd, u)

    def _to_standard(self, x: Floats) -> Floats:
        if self._table:
            return self._table.to_standard(x)
        return normal_score((np.heaviside(x + self.sd, 0.5) + np.heaviside(x - self.sd, 0.5)) / 2)


class Product(Distribution):
    """The parent times an independent, positive factor."""

    def __init__(self, parent: Distribution, factor: Distribution) -> None:
        self.parent, self.factor, self.mean = parent, factor, parent.mean * factor.mean
        self.sd = math.hypot(parent.sd * factor.mean, parent.mean * factor.sd, parent.sd * factor.sd)

    @cached_property
    def _table(self) -> tuple[Floats, Floats]:
        """Values and their normal scores."""
        u = np.linspace(-_REACH, _REACH, 1501)
        own = self.parent.from_standard(u)
        values = np.unique(own * self.factor.from_standard(u * np.sign(own)))
        if self.parent.sd == 0:
            return values, u
        nodes, weights = normal_grid(201, reach=10.0)
        inner = values[:, None] / self.factor.from_standard(nodes)
        scores = normal_score(
            (self.parent.cdf(inner) @ weights).clip(max=1), (self.parent.sf(inner) @ weights).clip(max=1)
        )
        return values[np.isfinite(scores)], scores[np.isfinite(scores)]

    def _from_standard(self, u: Floats) -> Floats:
        return np.asarray(np.interp(u, *self._table[::-1]))

    def _to_standard(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, *self._table, left=-np.inf, right=np.inf))


def weighted_sum(terms: Sequence[tuple[float, Distribution]]) -> Distribution:
    """The distribution of the sum of factor times variable, for independent variables and factors >= 0."""
    fixed = sum(factor * variable.mean for factor, variable in terms if factor * variable.sd == 0)
    random = [(factor, variable) for factor, variable in terms if factor * variable.sd > 0]
    if not random:
        return Normal(fixed, sd=0.0)
    ranges = [factor * variable.from_standard([-_REACH, _REACH]) for factor, variable in random]
    width = sum(high - low for low, high in ranges) / _CELLS
    first_centre, shares = fixed, np.ones(1)
    for (factor, variable), (low, high) in zip(random, ranges, strict=True):
        edges = low + width * np.arange(math.ceil((high - low) / width) + 1)
        cells = _cell_shares(variable, edges / factor)
        # Direct convolution: the rounding of an FFT would drown the tail. The cells keep the exact mean.
        shares = np.convolve(shares, cells)
        first_centre += factor * variable.mean - width * float(cells @ np.arange(cells.size))
    return Histogram(first_centre + width * (np.arange(shares.size + 1) - 0.5), shares)


def _cell_shares(variable: Distribution, edges: Floats) -> Floats:
    u = variable.to_standard(edges)
    return np.maximum(np.where(u[1:] < 0, np.diff(normal_cdf(u)), -np.diff(normal_cdf(-u))), 0.0)
