"""Roots of many monotone functions at once."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize.elementwise import find_root

from framerel.arrays import Floats, Ints

_WIDENINGS = 8


def solve_monotone(
    f: Callable[[Floats], Floats], low: ArrayLike, high: ArrayLike, tolerance: float = 1e-9
) -> Floats:
    """Where the elementwise `f` is zero; NaN where no sign change is found.

    A bracket that misses its root is widened. `f` may broadcast its argument to more problems.
    """
    a, b = _bracket(f, np.asarray(low, dtype=float), np.asarray(high, dtype=float))
    trial = np.array(b)

    def of_unsolved(x: Floats, problems: Ints) -> Floats:
        # SciPy asks only for the problems that are left, but `f` takes them all.
        trial.flat[problems] = x
        return np.ravel(f(trial))[problems]

    problems = np.arange(trial.size).reshape(trial.shape)
    found = find_root(of_unsolved, (a, b), args=(problems,), tolerances={"xatol": tolerance})
    return np.where(found.success & ~np.isnan(found.f_bracket).any(axis=0), found.x, np.nan)


def _bracket(f: Callable[[Floats], Floats], a: Floats, b: Floats) -> tuple[Floats, Floats]:
    a, b, fa, fb = np.broadcast_arrays(a, b, f(a), f(b))
    for _ in range(_WIDENINGS):
        missed = np.sign(fa) * np.sign(fb) > 0
        if not missed.any():
            break
        width = b - a
        a = np.where(missed & (np.abs(fa) <= np.abs(fb)), a - width, a)
        b = np.where(missed & (np.abs(fb) <= np.abs(fa)), b + width, b)
        fa, fb = f(a), f(b)
    return a, b
