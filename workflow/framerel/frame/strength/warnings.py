"""What a reader should know before quoting a frame's phi_s."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from framerel.arrays import Floats
from framerel.frame.collapse.outcome import Collapse
from framerel.probability.control_variate import FEWEST_SAMPLES, Moments
from framerel.probability.fitting import Fit

_SIGNIFICANCE = 0.05
_PHI_DIFFERENCE = 0.01
"""Resistance factors are published to two decimals."""
_OUTLIER_CHANCE = 1e-3


def sample_warnings(failed: int, ratios: Floats, strength: Moments, fits: Sequence[Fit]) -> Iterator[str]:
    n = len(ratios)
    if failed:
        yield (
            f"{failed} of {n + failed} analyses failed and are left out of the statistics. If they are the "
            "weak samples, phi_s is too high, by more than its interval shows."
        )
    if n < FEWEST_SAMPLES:
        yield f"Only {n} samples: enough to try the workflow, too few to quote phi_s or to test the fit."
    if strength.cov == 0:
        yield "Every sample has the same strength: no random variable affects this frame."
    if not fits:
        return
    lognormal = fits[0]
    p_value = lognormal.tests["anderson_darling"].p_value
    if p_value < _SIGNIFICANCE:
        yield (
            f"The lognormal fits the strengths poorly (Anderson-Darling p = {p_value:.3f}). "
            "Compare phi_s with phi_s_sampled, which assumes no distribution."
        )
    chances = lognormal.distribution.cdf(ratios.min()), lognormal.distribution.sf(ratios.max())
    if n * min(map(float, chances)) < _OUTLIER_CHANCE:
        yield (
            f"The strengths run from {ratios.min():.3g} to {ratios.max():.3g} times nominal, further than "
            "their lognormal allows. Look at the extreme samples for another failure mode."
        )


def overload_warnings(nominal: Collapse) -> Iterator[str]:
    if nominal.load_factor < 1:
        yield f"The frame cannot carry its unfactored load: its load factor is {nominal.load_factor:.3f}."


def analysis_warnings(nominal: Collapse, collapses: Sequence[Collapse]) -> Iterator[str]:
    """The reservations of analyses that did give a strength."""
    yield from overload_warnings(nominal)
    if nominal.message:
        yield f"The nominal strength, {nominal.load_factor:.4g}, {nominal.message}."
    for hangs in (False, True):
        noted = [
            it
            for it in collapses
            if it.message and it.termination != "failed" and bool(it.with_hanging) == hangs
        ]
        if noted:
            yield (
                f"{len(noted)} of {len(collapses)} strengths come with a reservation in strengths.csv. "
                f"The first, {noted[0].load_factor:.4g}, {noted[0].message}."
            )


def agreement_warnings(
    phi_rows: Sequence[Mapping[str, Any]], curve: Sequence[Mapping[str, Any]]
) -> Iterator[str]:
    for first, second, what in (
        ("phi_s", "phi_s_exact", "FORM and exact integration"),
        ("phi_s_exact", "phi_s_sampled", "The lognormal and the sampled strengths themselves"),
    ):
        row = max(phi_rows, key=lambda row: abs(row[first] - row[second]))
        noise = row["phi_s_high"] - row["phi_s"] if second == "phi_s_sampled" else 0.0
        if abs(row[first] - row[second]) > max(_PHI_DIFFERENCE, noise):
            beta = row["target_beta"]
            yield f"{what} part at beta {beta:g}: phi_s is {row[first]:.3f} against {row[second]:.3f}."
    if missing := sum(not row["converged"] for row in curve):
        yield f"FORM did not converge at {missing} of {len(curve)} points of the curves; they are blank."
