"""The nominal frame under wind: the loads that it just satisfies, and the guide to wind capacities."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from framerel.errors import InputError
from framerel.frame.collapse.nominal import CODE_FORM
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.structure import Frame, Loading
from framerel.frame.wind.loads import wind_ratio
from framerel.frame.wind.push import SIGNS, Guide, push

GUIDE_LEVELS = (0.0, 0.15, 0.3, 0.42, 0.55, 0.65, 0.75, 0.85, 0.95)

NominalAnalysis = Callable[[Frame, Loading], Nominal]


@dataclass(frozen=True)
class WindDesign:
    """The governing combination at one wind-to-gravity ratio."""

    ratio: float | None
    """None for a frame without gravity load."""
    as_drawn: bool
    wind_scale: float
    """The factor on the file's wind case that gives this ratio."""
    combination: dict[str, float]
    side: str | None
    """None if the combination holds no wind."""
    load_factor: float
    """The nominal frame collapses at this many times the combination."""
    failure_mode: str


def wind_designs(
    frame: Frame,
    combinations: Sequence[Mapping[str, float]],
    ratios: Sequence[float],
    sides: Sequence[str],
    analyze: NominalAnalysis,
) -> tuple[list[WindDesign], Nominal]:
    """The design at each ratio and at the frame's own, and the governing analysis of the frame as drawn.

    Every combination is analysed, all its loads growing together: in a frame, the greatest sum of factored
    loads need not be the one that governs.
    """
    own = wind_ratio(frame)
    others = [ratio for ratio in ratios if math.isfinite(own) and not math.isclose(ratio, own, rel_tol=1e-6)]
    acting = [
        {case: factor for case in frame.loads if (factor := combination.get(case))}
        for combination in combinations
    ]
    candidates = [
        (factors, side) for factors in acting if factors for side in (sides if "wind" in factors else [None])
    ]
    if not any(side for _, side in candidates):
        raise InputError("no combination of the load model has a factor on wind load")
    analysed: dict[tuple[tuple[str, float], ...], Nominal] = {}

    def collapse(factors: Mapping[str, float], side: str | None, wind_scale: float) -> Nominal:
        growing = {**factors, "wind": factors["wind"] * wind_scale * SIGNS[side]} if side else factors
        if (key := tuple(growing.items())) not in analysed:
            analysed[key] = analyze(frame, Loading(growing))
        return analysed[key]

    designs = []
    for ratio in sorted([*others, own]):
        scale = 1.0 if ratio == own else ratio / own
        factors, side = min(candidates, key=lambda it: collapse(it[0], it[1], scale).collapse.load_factor)
        nominal = collapse(factors, side, scale)
        result, known = nominal.collapse, ratio if math.isfinite(ratio) else None
        designs.append(
            WindDesign(known, ratio == own, scale, factors, side, result.load_factor, result.failure_mode)
        )
        if ratio == own:
            as_drawn = nominal
    return designs, as_drawn


def wind_guide(
    frame: Frame,
    gravity: Mapping[str, float],
    levels: Sequence[float],
    sides: Sequence[str],
    analyze: NominalAnalysis,
) -> Guide:
    """`gravity` holds the mean factors on dead and live load. Only the shape of the guide is used."""
    leaning = {
        side: replace(frame, imperfection=replace(CODE_FORM, sway=SIGNS[side] * CODE_FORM.sway))
        for side in sides
    }
    capacity, gravity_plan, guide_levels = 0.0, None, [0.0]
    if gravity:
        alone = (analyze(shape, Loading(gravity)) for shape in leaning.values())
        weaker = min(alone, key=lambda nominal: nominal.collapse.load_factor)
        capacity, gravity_plan = weaker.collapse.load_factor, weaker.plan
        guide_levels = sorted({*GUIDE_LEVELS, *levels})
    pushed = {
        side: [analyze(shape, push(side, gravity, level * capacity)) for level in guide_levels]
        for side, shape in leaning.items()
    }
    return Guide(
        gravity_plan,
        guide_levels,
        {side: [it.collapse.load_factor for it in found] for side, found in pushed.items()},
        {side: [it.plan for it in found] for side, found in pushed.items()},
    )
