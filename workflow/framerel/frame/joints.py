"""Semi-rigid joints and spring supports."""

import math
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats

NEARLY_ELASTIC = 0.997
"""The curve is taken as elastic while its moment is above this share of the elastic one."""
LAST_ROTATION = 10.0
HARDENING = 1e-3
"""Of the strength per radian, so that a node between yielded joints keeps a stiffness."""


@dataclass(frozen=True)
class Joint:
    """M = K t / (1 + (K t / Mu)^n)^(1/n). With no strength it is linear, and may be a spring along x or y."""

    name: str
    """Empty for a spring that is given as a number, which does not vary at random."""
    stiffness: float
    strength: float | None = None
    shape: float = 1.5
    rotation_capacity: float | None = None

    def moment(self, rotation: float) -> float:
        """While it is being loaded, without its sign."""
        elastic = self.stiffness * abs(rotation)
        if self.strength is None or not elastic:
            return elastic
        low, high = sorted((elastic, self.strength))
        return low / math.pow(1 + (low / high) ** self.shape, 1 / self.shape)

    def points(self, refinement: int = 1) -> Floats:
        """Rotations and moments between which straight lines are within 0.3 % of the curve."""
        assert self.strength is not None
        first = self.strength / self.stiffness * (NEARLY_ELASTIC**-self.shape - 1) ** (1 / self.shape)
        step = 0.25 / max(self.shape, 1.0) ** 0.8 / refinement
        count = math.ceil(max(math.log(LAST_ROTATION / first), 1.0) / step)
        rotations = first * np.exp(step * np.arange(count + 1))
        # Past the knee the curve is level, and one more point is enough.
        level = np.searchsorted([self.moment(at) for at in rotations], NEARLY_ELASTIC**0.1 * self.strength)
        rotations = np.unique([*rotations[: level + 1], rotations[-1]])
        moments = [self.moment(at) + HARDENING * self.strength * at for at in rotations]
        return np.vstack(
            [(0.9 * first, 0.9 * first * self.stiffness), np.column_stack([rotations, moments])[1:]]
        )
