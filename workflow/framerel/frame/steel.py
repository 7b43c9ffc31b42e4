"""Stress-strain curves, as straight lines between points."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from framerel.arrays import Floats

CurveKind = Literal["plastic", "bilinear", "quadlinear", "ramberg_osgood"]

DENSITY = 7850e-9
WEIGHT = DENSITY * 9.80665
"""In kg and in N per cubic millimetre."""
PROOF_STRAIN = 0.002
LAST_STRAIN = 2.0
"""Every curve is drawn this far, beyond any strain that an analysis can reach."""


@dataclass(frozen=True)
class Curve:
    kind: CurveKind = "plastic"
    fu: float = 0.0
    """The tensile strength, where the curve uses it."""
    hardening: float = 0.0
    """Of a bilinear curve, over E."""
    n: float = 0.0
    """Ramberg and Osgood's exponent."""

    @property
    def hardens(self) -> bool:
        return bool(self.fu or self.hardening)

    @property
    def is_rounded(self) -> bool:
        return self.kind == "ramberg_osgood"


@lru_cache(maxsize=256)
def curve_points(curve: Curve, fy: float, E: float) -> tuple[Floats, Floats]:
    """Strains and stresses, from the origin. The first line has the slope E."""
    if curve.kind == "quadlinear":
        points = _quadlinear(fy, curve.fu, E)
    elif curve.is_rounded:
        points = _two_stage(fy, curve.fu, E, curve.n)
    else:
        points = [(fy / E, fy)]
    strain, stress = points[-1]
    last = LAST_STRAIN, stress + curve.hardening * E * (LAST_STRAIN - strain)
    strains, stresses = np.array([(0.0, 0.0), *points, last]).T
    return strains, stresses


def along_curve(values: Floats, known: Floats, sought: Floats) -> Floats:
    """Stress from strain or the other way round, alike in tension and compression."""
    return np.copysign(np.interp(np.abs(values), known, sought), values)


def prestrained(curve: Curve, fy: float, E: float, stress: float) -> Floats:
    """The points, but for the origin, of steel that has been loaded to `stress` before."""
    strains, stresses = curve_points(curve, fy, E)
    if stress <= stresses[1]:
        return np.column_stack([strains, stresses])[1:]
    plastic, beyond = np.interp(stress, stresses, strains) - stress / E, stresses > stress
    return np.vstack([(stress / E, stress), np.column_stack([strains - plastic, stresses])[beyond]])


def _quadlinear(fy: float, fu: float, E: float) -> list[tuple[float, float]]:
    """Yun and Gardner (2017)."""
    onset = max(min(max(0.1 * fy / fu - 0.055, 0.015), 0.03), 1.01 * fy / E)
    ultimate = max(0.6 * (1 - fy / fu), 0.06, 2 * onset)
    bend, slope = onset + 0.25 * (ultimate - onset), (fu - fy) / (0.4 * (ultimate - onset))
    return [(fy / E, fy), (onset, fy), (bend, fy + slope * (bend - onset)), (ultimate, fu)]


def _two_stage(fy: float, fu: float, E: float, n: float) -> list[tuple[float, float]]:
    """The points are close enough for the lines between them to stay within 0.4 % of the stress."""
    plastic = PROOF_STRAIN * np.geomspace(1 / 300, 1, 13)
    below = fy * (plastic / PROOF_STRAIN) ** (1 / n)
    proof, tangent, m = fy / E + PROOF_STRAIN, E / (1 + PROOF_STRAIN * n * E / fy), 1 + 2.8 * fy / fu
    shares = np.linspace(0, 1, 15)[1:] ** 1.7
    rest = max(1 - fy / fu - proof - (fu - fy) / tangent, 0.0)
    above = proof + shares * (fu - fy) / tangent + rest * shares**m
    return [
        (0.7 * below[0] / E, 0.7 * below[0]),
        *zip(below / E + plastic, below, strict=True),
        *zip(above, fy + shares * (fu - fy), strict=True),
    ]
