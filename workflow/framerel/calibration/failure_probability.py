"""The failure probability from the samples' chances, with a control variate for its tail.

At a high index a few weak samples hold most of the mean chance. But most of a sample's weakness is a simple
function of its variables, whose distribution is known. So the chance that this part
alone predicts is integrated exactly, and the samples correct it by the ratio of their sum to its sum.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from framerel.arrays import Floats
from framerel.calibration.chances import FAR
from framerel.calibration.curves import Curve
from framerel.calibration.resistance import Factor
from framerel.probability.distributions import normal_cdf, normal_grid, normal_score
from framerel.probability.regression import Predictors, on_whole_numbers, regress

SCALE_STEP, SCALE_MARGIN = 0.04, 1.0
"""Of the logarithm of the scale of the loads."""
TYPICAL_INDEX = 3.0
FOLDS, _CELL = 5, 0.002
WIDEST = 3.0
"""Of the logarithm of pf. Leaving out a sample that decides alone says no more than that it does so."""
RESOLUTION = 0.003
"""The share of the load to which the analyses are right. It is part of every interval."""


def scale_grid(least: float, most: float) -> Floats:
    return np.arange(np.log(least) - SCALE_MARGIN, np.log(most) + SCALE_MARGIN + SCALE_STEP, SCALE_STEP)


@dataclass(frozen=True)
class Estimator:
    log_scales: Floats
    predictors: Predictors
    """The variables behind the samples; none for a plain mean."""
    model_uncertainty: Factor
    confidence: float

    def curve(self, chances: Floats, phi: Floats, scales: Floats) -> Curve:
        """`chances` go by sample and `log_scales`. The loads are `scales` times those analysed."""
        table, at = _indices(chances), np.log(scales)
        if (self.model_uncertainty.bias, self.model_uncertainty.cov) != (1, 0):
            u, weights = normal_grid(41, reach=6.0)
            shifts = np.log(self.model_uncertainty.build().from_standard(u))
            table = _indices(
                np.array([weights @ self._at(row, self.log_scales - shifts[:, None]) for row in table])
            )
        explained, values, shares = self._regressed(table)
        aligned = _indices(
            np.mean(
                [self._at(*row) for row in zip(table, self.log_scales + explained[:, None], strict=True)],
                axis=0,
            )
        )

        def exact(at: Floats) -> Floats:
            return np.asarray(shares @ self._at(aligned, at - values[:, None]))

        own, predicted = (
            np.array([self._at(row, at) for row in table]),
            self._at(aligned, at - explained[:, None]),
        )
        pf, count = exact(at) * own.sum(axis=0) / predicted.sum(axis=0), len(own)
        without_each = np.log(_others(own) / _others(predicted))
        sampling = (
            special.stdtrit(count - 1, (1 + self.confidence) / 2)
            * without_each.std(axis=0)
            * (count - 1) ** 0.5
        )
        width = np.exp(np.hypot(sampling.clip(max=WIDEST), np.log(exact(at + RESOLUTION) / exact(at))))
        largest_first = np.sort(own / own.sum(axis=0), axis=0)[::-1]
        deciding = 1 + (largest_first.cumsum(axis=0) < 0.5 - 1e-9).sum(axis=0)
        return Curve(phi, _indices(pf), _indices(pf * width), _indices(pf / width), deciding)

    def _at(self, indices: Floats, log_scales: Floats) -> Floats:
        return normal_cdf(-np.interp(log_scales, self.log_scales, indices))

    def _regressed(self, table: Floats) -> tuple[Floats, Floats, Floats]:
        """The part of each sample's log strength that its variables explain, and that part's exact
        distribution, as values and their probabilities."""
        strengths = np.array([np.interp(-TYPICAL_INDEX, -row, self.log_scales) for row in table])
        if not self.predictors.bends.size:
            return np.zeros(len(table)), np.zeros(1), np.ones(1)
        explained, folds, cells, shares = np.empty(len(table)), np.arange(len(table)) % FOLDS, [], []
        # Each sample is explained by a regression that has not seen it, or overfitting would hide its error.
        for fold in range(FOLDS):
            fit = regress(self.predictors.rows(folds != fold), (strengths - strengths.mean())[folds != fold])
            explained[folds == fold] = fit(self.predictors.rows(folds == fold))
            values, own = fit.distribution(_CELL)
            cells.append(values / _CELL)
            shares.append(own * np.mean(folds == fold))
        first, merged = on_whole_numbers(np.concatenate(cells), np.concatenate(shares))
        likely = np.flatnonzero(merged > 1e-20)
        return explained, np.asarray(_CELL * (first + likely), float), merged[likely]


def _indices(chances: Floats) -> Floats:
    return np.clip(-normal_score(np.minimum(chances, 1.0)), -FAR, FAR)


def _others(values: Floats) -> Floats:
    """For each row, the sum of all others. A difference would lose them beside a much larger one."""
    before, after = values.cumsum(axis=0), values[::-1].cumsum(axis=0)[::-1]
    return np.asarray(np.pad(before[:-1], ((1, 0), (0, 0))) + np.pad(after[1:], ((0, 1), (0, 0))))
