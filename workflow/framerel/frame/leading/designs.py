"""The loads that the nominal frame just satisfies, at each size of its wind."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from framerel.frame.collapse.outcome import Nominal
from framerel.frame.load_patterns import wind_ratio
from framerel.frame.loads import cases_by_kind
from framerel.frame.structure import Frame, Loading

NominalAnalysis = Callable[[Frame, Loading], Nominal]


@dataclass(frozen=True)
class Design:
    """The governing combination at one wind-to-gravity ratio."""

    ratio: float | None
    """None for a frame without gravity load."""
    as_drawn: bool
    wind_scale: float
    """The factor on the file's wind cases that gives this ratio."""
    combination: dict[str, float]
    side: str | None
    """Whether its wind is as drawn or reversed; None if it has none."""
    load_factor: float
    """The nominal frame collapses at this many times the combination."""
    failure_mode: str


def designs_of(
    frame: Frame,
    combinations: Sequence[Mapping[str, float]],
    ratios: Sequence[float],
    analyze: NominalAnalysis,
) -> tuple[list[Design], list[Nominal]]:
    """The design at each ratio and at the frame's own, and each combination's analysis as drawn.

    Every combination is analysed, all its loads growing together: in a frame, the greatest sum of factored
    loads need not be the one that governs.
    """
    own, wind = wind_ratio(frame), cases_by_kind(frame.loads).get("wind", ())
    others = [ratio for ratio in ratios if 0 < own < math.inf and not math.isclose(ratio, own, rel_tol=1e-6)]
    analysed: dict[tuple[tuple[str, float], ...], Nominal] = {}

    def collapse(factors: Mapping[str, float], wind_scale: float) -> Nominal:
        growing = {case: factor * (wind_scale if case in wind else 1) for case, factor in factors.items()}
        if (key := tuple(growing.items())) not in analysed:
            analysed[key] = analyze(frame, Loading(growing))
        return analysed[key]

    designs = []
    for ratio in sorted([*others, own]):
        scale = 1.0 if ratio == own else ratio / own
        factors = min(combinations, key=lambda it: collapse(it, scale).collapse.load_factor)
        nominal = collapse(factors, scale)
        side = next(("drawn" if factors[case] > 0 else "reversed" for case in wind if case in factors), None)
        sizes, end = {case: abs(factor) for case, factor in factors.items()}, nominal.collapse
        known = ratio if math.isfinite(ratio) else None
        designs.append(Design(known, ratio == own, scale, sizes, side, end.load_factor, end.failure_mode))
    return designs, [collapse(factors, 1.0) for factors in combinations]
