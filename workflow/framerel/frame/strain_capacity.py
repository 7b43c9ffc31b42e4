"""The strain that a section reaches before it buckles locally, by the Continuous Strength Method."""

import numpy as np

from framerel.arrays import Floats
from framerel.frame.local_buckling import STRESS_RATIOS, local_buckling
from framerel.frame.shapes import RoundHollow
from framerel.frame.steel import PROOF_STRAIN
from framerel.frame.structure import Member

MOST_STRAIN = 15.0
"""Over the yield strain, in compression or in tension."""
MOST_SLENDER = {"i": 1.6, "rhs": 1.6, "chs": 0.6}
"""The method's curves rest on tests up to these slendernesses."""


def slenderness(member: Member, compression: Floats) -> tuple[Floats, Floats]:
    """sqrt(fy / s_cr) and the half-wavelength, for each row of stresses at the left and the right edge."""
    edge, high, low = compression.argmax(axis=1), compression.max(axis=1), compression.min(axis=1)
    ratios = np.divide(low, high, out=np.where(low < 0, STRESS_RATIOS[0], 1.0), where=high > 0)
    critical, half_waves = local_buckling(member.section)
    squared, lengths = (
        np.choose(edge, [np.interp(ratios, STRESS_RATIOS, row) for row in table])
        for table in (member.fy / member.E / critical, half_waves)
    )
    return np.sqrt(squared), lengths


def strain_capacity(member: Member, slender: Floats) -> Floats:
    """In compression."""
    slender = np.maximum(slender, 0.01)
    if isinstance(member.section, RoundHollow):
        stocky, elastic = 0.00444 / slender**4.5, (1 - 0.224 / slender**0.342) / slender**0.342
        ratio = np.where(slender <= 0.3, stocky, elastic)
    else:
        ratio = np.where(slender <= 0.68, 0.25 / slender**3.6, (1 - 0.222 / slender**1.05) / slender**1.05)
    yield_strain = member.fy / member.E
    # The method's curves leave out the plastic strain that a rounded curve has on its way to fy.
    offset = PROOF_STRAIN * np.minimum(ratio, 1) ** member.curve.n * member.curve.is_rounded
    return np.asarray(np.minimum(ratio * yield_strain + offset, MOST_STRAIN * yield_strain))
