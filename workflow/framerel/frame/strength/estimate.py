"""Bias and COV of a frame's strength, and which variables the scatter comes from."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats
from framerel.frame.random_layout import Block
from framerel.probability.control_variate import FEWEST_SAMPLES, Moments, cross_fit, sample_moments
from framerel.probability.latin_hypercube import independent_components
from framerel.probability.regression import Predictors


@dataclass(frozen=True)
class StrengthEstimate:
    plain: Moments
    """The sample's own mean and COV of R/Rn."""
    best: Moments
    """After the control variate, where that was asked for and is of use."""
    r_squared: float | None
    variance_shares: dict[str, float]

    @property
    def adjusted(self) -> bool:
        return self.best is not self.plain


def estimate_strength(
    layout: list[Block], samples: Mapping[str, Floats], ratios: Floats, control_variate: bool = True
) -> StrengthEstimate:
    """`ratios` are the strengths of the samples over the nominal strength."""
    plain = sample_moments(ratios)
    found = _predictors(layout, samples) if len(ratios) >= FEWEST_SAMPLES and plain.cov > 0 else None
    if found is None:
        return StrengthEstimate(plain, plain, None, {})
    predictors, groups = found
    fit = cross_fit(predictors, ratios)
    explained = max(fit.r_squared, 0.0)
    parts = explained * fit.variances / (fit.variances.sum() or 1.0)
    shares = {block.group: float(parts[np.array(groups) == block.group].sum()) for block in layout}
    best = fit.moments if control_variate and fit.moments else plain
    return StrengthEstimate(plain, best, fit.r_squared, shares | {"unexplained": 1 - explained})


def control_variables(layout: list[Block], samples: Mapping[str, Floats], wanted: bool) -> Predictors:
    """The variables as independent standard normal ones, or none if the samples are too few to tell by."""
    count = len(samples["lean"])
    found = _predictors(layout, samples) if wanted and count >= FEWEST_SAMPLES else None
    return (
        found[0] if found else Predictors(np.empty((count, 0)), np.empty(0, np.int64), np.empty(0, np.bool_))
    )


def _predictors(layout: list[Block], samples: Mapping[str, Floats]) -> tuple[Predictors, list[str]] | None:
    """The variables as independent standard normal scores, and the group of each."""
    scores, families, bends, groups = [], [], [], []
    for number, block in enumerate(layout):
        # A constant, or one with a random sign, has no normal score.
        kept = np.array([len(np.unique(samples[name])) > 2 for name in block.columns])
        if not kept.any():
            continue
        u = np.column_stack([it.to_standard(samples[name]) for name, it in block.columns.items()])
        u = np.clip(u[:, kept], -8.0, 8.0)
        if block.correlation is not None:
            u = independent_components(u, block.correlation[np.ix_(kept, kept)])
        # What a whole frame shares acts strongly enough for its curvature to show.
        shared = block.group != "section dimensions" and (u.shape[1] == 1 or block.correlation is not None)
        leads = [shared and column == 0 for column in range(u.shape[1])]
        scores.append(u)
        families += [2 * number + lead for lead in leads]
        bends += leads
        groups += [block.group] * u.shape[1]
    return (Predictors(np.hstack(scores), np.array(families), np.array(bends)), groups) if scores else None
