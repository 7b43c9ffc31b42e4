"""Each sample's chance of failing under a held and a pushing load, both of which are integrated exactly.

Only the proportions between the held loads are sampled. Their common size is integrated, given those.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.surface import Surface
from framerel.probability.distributions import Distribution, normal_cdf, normal_score

FAR = 37.0
"""The normal score of the least probability that a float holds."""
_LOG_SIZES = np.sinh(np.linspace(-5.5, 5.5, 1101)) / 25
"""From 1/130 to 130 times a sample's own held load, closest together near that."""
_LOG_LOADS = np.linspace(-9, 4, 5201)


@dataclass(frozen=True)
class HeldLoad:
    log_sizes: Floats
    scores: Floats
    """By sample, the normal score of each size."""
    units: Floats
    """By sample, the factor on the guide's held load that a size of 1 amounts to."""

    @classmethod
    def alone(cls, load: Distribution, samples: int) -> "HeldLoad":
        """`load` is the factor on the guide's held load."""
        scores = np.clip(load.to_standard(load.mean * np.exp(_LOG_SIZES)), -FAR, FAR)
        return cls(_LOG_SIZES, np.broadcast_to(scores, (samples, len(scores))), np.full(samples, load.mean))

    @classmethod
    def mixed(cls, loads: Sequence[tuple[Distribution, Floats]], units: Floats) -> "HeldLoad":
        """Each load comes with its sampled values, whose signs do not count."""
        if any(load.sd == 0 for load, _ in loads):
            return cls(
                _LOG_SIZES, np.broadcast_to(np.sign(_LOG_SIZES) * FAR, (len(units), len(_LOG_SIZES))), units
            )
        sizes, middles = np.exp(_LOG_SIZES), np.exp((_LOG_SIZES[1:] + _LOG_SIZES[:-1]) / 2)
        # In each ring of sizes, the joint density along the ray times the ring's volume.
        shares = middles ** (len(loads) - 1) / np.diff(sizes) ** (len(loads) - 1) * np.ones((len(units), 1))
        for load, values in loads:
            edges = np.outer(np.abs(values), sizes)
            shares *= np.abs(np.diff(exceedance(load, edges), axis=1))
            shares /= np.maximum(shares.sum(axis=1, keepdims=True), 1e-300)
        below = np.pad(shares.cumsum(axis=1), ((0, 0), (1, 0)))
        above = np.pad(shares[:, ::-1].cumsum(axis=1)[:, ::-1], ((0, 0), (0, 1)))
        return cls(_LOG_SIZES, np.clip(normal_score(below.clip(max=1), above.clip(max=1)), -FAR, FAR), units)


def exceedance(load: Distribution, sizes: Floats) -> Floats:
    """The chance that a load is larger, whatever its sign."""
    return load.sf(sizes) + load.cdf(-sizes)


def failure_chances(
    surface: Surface, held: HeldLoad | None, pushing: Distribution, log_scales: Floats, sizes: Sequence[float]
) -> Floats:
    """By size of the pushing load, sample and scale. The nominal loads are a scale times those analysed."""
    log_chances = np.log(np.maximum(exceedance(pushing, np.exp(_LOG_LOADS)), 1e-300))
    found = []
    for weights, log_pushing, beyond in _steps(surface, held, log_scales):
        exceeded = (np.exp(np.interp(log_pushing - np.log(size), _LOG_LOADS, log_chances)) for size in sizes)
        found.append([np.vecdot(weights, it) + beyond for it in exceeded])
    return np.array(found).swapaxes(0, 1).clip(0, 1)


def likeliest_share(surface: Surface, held: HeldLoad | None, pushing: Distribution, size: float) -> float:
    """The direction in which the samples are most likely to fail under the loads as they are."""
    if held is None:
        return 0.0
    steps = list(_steps(surface, held, np.zeros(1)))
    chances = sum(np.append(w[0] * exceedance(pushing, np.exp(q[0]) / size), end) for w, q, end in steps)
    outline = np.stack(surface.outlines(), axis=-1).mean(axis=0)
    middle = np.searchsorted(np.cumsum(chances), np.sum(chances) / 2)
    return float(surface.share(outline[min(middle, len(outline) - 1)]))


def _steps(
    surface: Surface, held: HeldLoad | None, log_scales: Floats
) -> Iterable[tuple[Floats, Floats, Floats]]:
    """Per sample, and by scale and step along its outline: the chance of that held load, the logarithm of
    the pushing load that is then carried, and the chance of more held load than is carried alone."""
    for sample, (x, y) in enumerate(zip(*surface.outlines(), strict=True)):
        log_pushing = np.log(np.maximum((y[1:] + y[:-1]) / 2, 1e-300)) - log_scales[:, None]
        if held is None:
            yield (
                np.ones((len(log_scales), 1)),
                np.log(y[:1]) - log_scales[:, None],
                np.zeros(len(log_scales)),
            )
            continue
        log_held = np.log(np.maximum(x / held.units[sample], 1e-300)) - log_scales[:, None]
        above = normal_cdf(-np.interp(log_held, held.log_sizes, held.scores[sample], left=-FAR))
        yield -np.diff(above, axis=1), log_pushing, above[:, -1]
