"""A regression on independent standard normal variables whose moments are known without sampling.

It is a sum of one function per variable: a straight line, or one that may bend at `_KNOTS`. Each family of
coefficients is shrunk by as much as the data ask for (MacKay's evidence rule), so variables without effect
drop out and may outnumber the samples.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Bools, Floats, Ints
from framerel.probability.distributions import normal_grid

_KNOTS = np.array([-1.0, 0.0, 1.0])
"""The one at 0 makes the absolute value of a symmetric variable, such as a lean, a term of its own."""
_UPDATES = 8
_GRID, _WEIGHTS = normal_grid(321)


@dataclass(frozen=True)
class Predictors:
    scores: Floats
    """Independent and standard normal, one row per sample."""
    families: Ints
    """Variables with the same number are shrunk alike."""
    bends: Bools
    """Which variables may act along a broken line."""

    def rows(self, chosen: Bools) -> "Predictors":
        return Predictors(self.scores[chosen], self.families, self.bends)

    def terms(self) -> Floats:
        return np.hstack([self.scores, _kinks(self.scores[:, self.bends]).reshape(len(self.scores), -1)])

    def term_families(self) -> Ints:
        own = self.families.max() + 1 + np.repeat(np.arange(self.bends.sum()), len(_KNOTS))
        return np.unique(np.append(self.families, own), return_inverse=True)[1]


@dataclass(frozen=True)
class Regression:
    intercept: float
    coefficients: Floats
    bends: Bools

    def __call__(self, predictors: Predictors) -> Floats:
        return self.intercept + predictors.terms() @ self.coefficients

    def mean_of_exponential(self, power: float) -> float:
        """The exact mean of exp(power * prediction)."""
        slopes = self.coefficients[: len(self.bends)][~self.bends]
        bent = math.prod(float(_WEIGHTS @ np.exp(power * effect)) for _, effect in self._bent_effects())
        return bent * math.exp(power * self.intercept + power**2 * (slopes @ slopes) / 2)

    def variances(self) -> Floats:
        """What each variable contributes to the variance of the prediction."""
        variances = self.coefficients[: len(self.bends)] ** 2
        for variable, effect in self._bent_effects():
            variances[variable] = _WEIGHTS @ (effect - _WEIGHTS @ effect) ** 2
        return variances

    def distribution(self, cell: float) -> tuple[Floats, Floats]:
        """Values of the prediction, `cell` apart, and their probabilities."""
        straight = np.linalg.norm(self.coefficients[: len(self.bends)][~self.bends]) * _GRID
        first, shares = 0, np.ones(1)
        for effect in (straight, *(effect for _, effect in self._bent_effects())):
            own_first, own = on_whole_numbers(effect / cell, _WEIGHTS)
            first, shares = first + own_first, np.convolve(shares, own)
        return self.intercept + cell * (first + np.arange(len(shares))), shares

    def _bent_effects(self) -> Iterator[tuple[int, Floats]]:
        kinks = self.coefficients[len(self.bends) :].reshape(-1, len(_KNOTS))
        for variable, own in zip(np.flatnonzero(self.bends), kinks, strict=True):
            yield int(variable), self.coefficients[variable] * _GRID + _kinks(_GRID) @ own


def on_whole_numbers(values: Floats, shares: Floats) -> tuple[int, Floats]:
    """Each share divided between its neighbours, which keeps the mean: the first number, and the shares."""
    below = np.floor(values).astype(int)
    places, part = below - below.min(), values - below
    return int(below.min()), np.bincount(
        np.append(places, places + 1), np.append(shares * (1 - part), shares * part)
    ).astype(float)


def _kinks(z: Floats) -> Floats:
    """|z - knot| less its linear trend, so that a straight line needs none of these."""
    trend = (_WEIGHTS * _GRID) @ np.abs(_GRID[:, None] - _KNOTS)
    return np.asarray(np.abs(z[..., None] - _KNOTS) - z[..., None] * trend)


def regress(predictors: Predictors, y: Floats) -> Regression:
    terms, families = predictors.terms(), predictors.term_families()
    x, centred = terms - terms.mean(axis=0), y - y.mean()
    (n, p), total = x.shape, float(centred.var()) + 1e-30
    gram = x.T @ x if p <= n else None
    sizes = np.bincount(families)
    prior, noise = total / (len(sizes) * sizes[families]), total / 20
    for _ in range(_UPDATES):
        coefficients, determined = _ridge(x, centred, gram, noise / prior)
        strength = np.bincount(families, coefficients**2) / (np.bincount(families, determined) + 1e-12)
        prior = np.clip(strength[families], 1e-12 * total, 10 * total)
        residual = centred - x @ coefficients
        noise = max(float(residual @ residual) / max(n - 1 - determined.sum(), 1.0), 1e-6 * total)
    return Regression(float(y.mean() - terms.mean(axis=0) @ coefficients), coefficients, predictors.bends)


def _ridge(x: Floats, y: Floats, gram: Floats | None, penalty: Floats) -> tuple[Floats, Floats]:
    """The coefficients, and how far the data rather than the penalty determine each."""
    if gram is not None:
        inverse = np.linalg.inv(gram + np.diag(penalty))
        return inverse @ (x.T @ y), (inverse * gram).sum(axis=1)
    # With more terms than samples the same solution comes from the smaller, dual system.
    scaled = x / penalty
    smoother = np.linalg.solve(scaled @ x.T + np.eye(len(y)), scaled)
    return smoother.T @ y, (smoother * x).sum(axis=0)
