"""The elastic local buckling of a whole section, whose plates restrain each other where they meet.

By Rayleigh and Ritz: each plate buckles in one sine half-wave along the member and in polynomials across it,
and the lines where plates meet stay straight.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import Polynomial

from framerel.arrays import Floats
from framerel.frame.shapes import ISection, RectangularHollow, RoundHollow, Section

POISSON = 0.3
STRESS_RATIOS = np.array([-3, -2, *np.linspace(-1.5, 1, 11)])
"""The stress at one edge of the section over the compression at the other."""
_WAVELENGTHS = 18

_X = Polynomial([0, 1])
_BETWEEN_CORNERS = [
    _X * (1 - _X) ** 2,
    -(_X**2) * (1 - _X),
    *((_X * (1 - _X)) ** 2 * _X**k for k in range(3)),
]
_OUTSTAND = [_X, _X**2, _X**3]
"""Deflections across a plate, over its width: first a unit turn of each corner that holds it."""
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(8)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2
_SHAPES = {
    corners: np.array([[shape.deriv(order)(_POINTS) for shape in shapes] for order in range(3)])
    for corners, shapes in ((1, _OUTSTAND), (2, _BETWEEN_CORNERS))
}


@dataclass(frozen=True)
class _Plate:
    width: float
    thickness: float
    levels: tuple[float, float]
    """Of its two sides, from the middle of the section's depth."""
    corners: tuple[int, ...]
    """That hold its first side, and its second unless that is free."""


@lru_cache(maxsize=256)
def local_buckling(section: Section) -> tuple[Floats, Floats]:
    """The critical stress at the compressed edge over E, and the half-wavelength.

    Both go by that edge, left and then right, and by `STRESS_RATIOS`. A solid bar never buckles.
    """
    cases = (2, len(STRESS_RATIOS))
    if isinstance(section, RoundHollow):
        radius, root = (section.h - section.t) / 2, math.sqrt(3 * (1 - POISSON**2))
        half_wave = math.pi * math.sqrt(radius * section.t / (2 * root))
        return np.full(cases, 2 * section.t / section.h / root), np.full(cases, half_wave)
    if not isinstance(section, ISection | RectangularHollow):
        return np.full(cases, np.inf), np.full(cases, 2 * section.depth)
    least, most = sorted((section.h, section.width))
    lengths = np.geomspace(0.2 * least, 4 * most, _WAVELENGTHS)
    uniform, gradient = _softening(_plates(section), section.depth, lengths)
    ratios = STRESS_RATIOS[:, None, None, None]
    stressed = np.array([((1 + ratios) * uniform + side * (1 - ratios) * gradient) / 2 for side in (1, -1)])
    inverse, place = _peaks(np.linalg.eigvalsh(stressed)[..., -1].reshape(-1, _WAVELENGTHS))
    return (1 / inverse).reshape(cases), (lengths[0] * (lengths[1] / lengths[0]) ** place).reshape(cases)


def _plates(section: ISection | RectangularHollow) -> list[_Plate]:
    if isinstance(section, RectangularHollow):
        h, b, t = section.in_plane.h - section.t, section.in_plane.b - section.t, section.t
        levels = (h / 2, h / 2, -h / 2, -h / 2, h / 2)
        return [_Plate((b, h)[i % 2], t, (levels[i], levels[i + 1]), (i, (i + 1) % 4)) for i in range(4)]
    top, bottom = (section.h - section.tf1) / 2, (section.tf2 - section.h) / 2
    plates = [_Plate(top - bottom, section.tw, (0, 0) if section.weak else (top, bottom), (0, 1))]
    for corner, (b, t, level) in enumerate(
        ((section.b1, section.tf1, top), (section.b2, section.tf2, bottom))
    ):
        plates += [
            _Plate(b / 2, t, (0, side * b / 2) if section.weak else (level, level), (corner,))
            for side in (1, -1)
        ]
    return plates


def _softening(plates: list[_Plate], depth: float, lengths: Floats) -> tuple[Floats, Floats]:
    """Per half-wavelength, the geometric stiffness under uniform stress and bending, over the elastic one."""
    used = 1 + max(corner for plate in plates for corner in plate.corners)
    size = used + sum(_SHAPES[len(plate.corners)].shape[1] - len(plate.corners) for plate in plates)
    elastic, geometric = np.zeros((len(lengths), size, size)), np.zeros((2, 1, size, size))
    k2 = (np.pi / lengths)[:, None, None] ** 2
    for plate in plates:
        w, slope, bend = _SHAPES[len(plate.corners)] * plate.width ** np.array([1.0, 0, -1])[:, None, None]
        own = [*plate.corners, *range(used, used := used + len(w) - len(plate.corners))]
        block, weights = (..., *np.ix_(own, own)), _WEIGHTS * plate.width
        cross = w * weights @ bend.T
        twist = 2 * (1 - POISSON) * slope * weights @ slope.T - POISSON * (cross + cross.T)
        energy = bend * weights @ bend.T + k2 * twist + k2**2 * (w * weights @ w.T)
        elastic[block] += plate.thickness**3 / 12 / (1 - POISSON**2) * energy / k2
        stresses = np.ones_like(_POINTS), np.interp(_POINTS, (0, 1), plate.levels) / (depth / 2)
        geometric[block] += plate.thickness * np.array([[w * weights * stress @ w.T] for stress in stresses])
    inverse = np.linalg.inv(np.linalg.cholesky(elastic))
    uniform, gradient = inverse @ geometric @ inverse.swapaxes(1, 2)
    return uniform, gradient


def _peaks(values: Floats) -> tuple[Floats, Floats]:
    """Each row's greatest value and its place between the entries, from a parabola."""
    at = np.clip(values.argmax(axis=1), 1, values.shape[1] - 2)
    before, here, after = (values[np.arange(len(at)), at + step] for step in (-1, 0, 1))
    slope, bend = (after - before) / 2, np.minimum(before - 2 * here + after, -1e-9 * np.abs(here))
    shift = np.clip(-slope / bend, -1, 1)
    return np.maximum(here + shift * (slope + bend * shift / 2), 1e-9), at + shift
