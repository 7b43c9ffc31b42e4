"""Beta against phi_s with its interval, and phi_s for a target."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from framerel.arrays import Floats, Ints

_BEYOND_ANY_INDEX = 40.0


@dataclass(frozen=True)
class Crossing:
    """Where a curve meets a target. A factor outside the range of the curve is NaN."""

    phi_s: float
    phi_s_low: float
    phi_s_high: float
    range: Literal["within", "above", "below"]


@dataclass(frozen=True)
class Curve:
    phi: Floats
    beta: Floats
    low: Floats
    high: Floats
    deciding: Ints
    """The fewest samples that together give half of the failure probability."""

    def part(self, points: slice) -> "Curve":
        return Curve(*(values[points] for values in vars(self).values()))

    def widened(self, other: "Curve") -> "Curve":
        """With an interval that holds that of another estimate too."""
        return replace(self, low=np.minimum(self.low, other.low), high=np.maximum(self.high, other.high))

    def crossing(self, target: float) -> Crossing:
        """The first one: every lower factor meets the target too."""
        phi, low, high = (self._first_below(beta, target) for beta in (self.beta, self.low, self.high))
        if math.isnan(phi):
            return Crossing(phi, low, high, "below" if self.beta[0] < target else "above")
        return Crossing(phi, low, high, "within")

    def _first_below(self, beta: Floats, target: float) -> float:
        short = int(np.argmax(beta < target))
        if short == 0:
            return math.nan
        around = np.clip(beta[[short, short - 1]], -_BEYOND_ANY_INDEX, _BEYOND_ANY_INDEX)
        return float(np.interp(target, around, self.phi[[short, short - 1]]))


def governing(curves: Iterable[Curve]) -> Curve:
    """Turkstra's rule: the least index of the cases."""
    phi, beta, low, high, deciding = np.array(
        [(it.phi, it.beta, it.low, it.high, it.deciding) for it in curves]
    ).swapaxes(0, 1)
    least = np.take_along_axis(deciding, beta.argmin(axis=0)[None], axis=0)[0].astype(np.int64)
    return Curve(phi[0], beta.min(axis=0), low.min(axis=0), high.min(axis=0), least)
