"""The guide: a reference frame's whole boundary for each side, which the samples are measured against."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.surface import tangent_usage
from framerel.errors import FramerelError
from framerel.frame.collapse.analysis import solve
from framerel.frame.collapse.nominal import analyze_nominal, plain_shape
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.plan import PLANNING_MARGIN
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.leading.push import Guide, Push
from framerel.frame.leading.sides import Side, held_choices
from framerel.frame.pieces import in_pieces
from framerel.frame.structure import Frame, Imperfection, Loading

LISTED_LEVELS = (0.0, 0.15, 0.3, 0.42, 0.55, 0.65, 0.75, 0.85, 0.95)
STRAIGHT, HALVINGS = 0.004, 5
"""A stretch of the boundary is halved, at most so often, until its middle is this close to its chord."""
LIKELY_PUSH, LIKELY_WIND, POSSIBLE_PUSH = 1.4, 0.9, (0.3, 3.5)
"""The pushing load at which frames fail, over its nominal value, when the held loads are at their means."""
BENT, MOST_RAYS = 0.02, 3
"""Within that range, samples get another ray wherever the tangents at their rays miss the boundary so far."""
LEVEL_REACH = 0.2
"""Under wind they get one if the likely direction is so far above their highest level."""
OPPOSED, OPPOSED_LEVELS = 2.0, (0.15, 0.55)
"""A push that lets the frame hold so many times more opposes the held loads. Near where the two cancel a ray
tells nothing, so such a side is pushed at levels, as wind is."""
OFF_CENTRE, STRONG_PUSH = 0.52, 5**0.5
"""Neither is a round number, at which opposed loads of one pattern would cancel."""


def trace_guide(
    frame: Frame,
    sides: Mapping[str, Side],
    means: Mapping[str, float],
    levels: Sequence[float],
    settings: AnalysisSettings,
    counts_relief: bool = True,
) -> Guide:
    """`means` are the factors on each kind of held load, and `levels` those at which wind pushes."""
    frame = replace(in_pieces(frame), imperfection=None)
    settings = settings.model_copy(update={"imperfection": "code"})
    pushes, plans, capacities, listed = {}, {}, {}, sorted({*LISTED_LEVELS, *levels})
    for name, side in sides.items():
        try:
            choices = list(held_choices(frame, side, sides, means))
            tracer, relief = _weakest(frame, side, choices, settings, counts_relief)
            points, plans[name] = tracer.boundary()
        except NoVerdictError as error:
            raise FramerelError(f"no verdict under the case {side.case}: {error}") from None
        own = tuple(levels) if side.kind == "wind" else OPPOSED_LEVELS * _is_opposed(points)
        rays = rays_for(points, own) if tracer.held else ()
        pushes[name] = Push(
            side.case, side.sign, tracer.held, points.tolist(), own if tracer.held else (0.0,), rays, relief
        )
        held = np.maximum.accumulate(points[:, 0]) / (points[-1, 0] or 1)
        capacities[name] = np.interp(listed, held, points[:, 1]).tolist()
    first = next(iter(sides))
    return Guide(plans[first][-1] if pushes[first].held else None, listed, capacities, plans, pushes)


@dataclass
class _Tracer:
    frame: Frame
    settings: AnalysisSettings
    side: Side
    held: dict[str, float]
    shape: Imperfection

    def loading(self, held: float, pushing: float) -> Loading:
        factors = {case: held * factor for case, factor in self.held.items()}
        return Loading(factors | {self.side.case: self.side.sign * pushing})

    def along(self, direction: Floats) -> tuple[Floats, dict[str, Any]]:
        """The point of collapse, and the plan of that analysis for factors of that size."""
        found = solve(
            self.frame,
            self.shape,
            self.settings,
            None,
            self.loading(*direction.tolist()),
            margin=PLANNING_MARGIN,
        )
        if not found.collapse.load_factor:
            raise NoVerdictError("the frame carries none of it")
        return found.collapse.load_factor * direction, vars(replace(found.plan, load_factor=1.0))

    def boundary(self) -> tuple[Floats, list[dict[str, Any]]]:
        found = [self.along(np.array([0.0, 1.0]))]
        if self.held:
            last = self.along(np.array([1.0, 0.0]))
            found += [*self._between(found[0][0], last[0], HALVINGS), last]
        return np.array([point for point, _ in found]), [plan for _, plan in found]

    def _between(self, first: Floats, last: Floats, halvings: int) -> list[tuple[Floats, dict[str, Any]]]:
        point, plan = self.along(middle := OFF_CENTRE * first + (1 - OFF_CENTRE) * last)
        if halvings == 1 or abs(point.sum() / middle.sum() - 1) < STRAIGHT:
            return [(point, plan)]
        return [
            *self._between(first, point, halvings - 1),
            (point, plan),
            # No frame is credited with more held load than it carries alone.
            *(self._between(point, last, halvings - 1) if point[0] < OPPOSED * last[0] else ()),
        ]


def _weakest(
    frame: Frame,
    side: Side,
    choices: Sequence[dict[str, float]],
    settings: AnalysisSettings,
    counts_relief: bool,
) -> tuple[_Tracer, float]:
    """With the companions and the imperfection that are worst under a strong push, and its `Push.relief`."""
    strong = np.array([1.0, STRONG_PUSH * (LIKELY_WIND if side.kind == "wind" else LIKELY_PUSH)])
    tracers = [
        _Tracer(frame, settings, side, held, plain_shape(frame, way)) for held in choices for way in (1, -1)
    ]
    found = [(it, float(it.along(strong)[0].sum()) if len(choices) > 1 else 1.0) for it in tracers]
    counted = [it for it in found if not counts_relief or len(it[0].held) == max(map(len, choices))]
    tracer, strength = min(counted, key=lambda it: it[1])
    nominal = analyze_nominal(frame, settings, tracer.loading(*strong.tolist()))
    if nominal.collapse.termination == "failed":
        raise NoVerdictError(nominal.collapse.message)
    return replace(tracer, shape=Imperfection(**nominal.shape)), 1 - min(it[1] for it in found) / strength


def _is_opposed(points: Floats) -> bool:
    return bool(points[:, 0].max() > OPPOSED * points[-1, 0])


def rays_for(points: Floats, levels: Sequence[float]) -> tuple[float, ...]:
    """The ratios of pushing to held load at which each sample is analysed with all loads growing together."""
    sizes = points.sum(axis=1)

    def usage(shares: Floats) -> Floats:
        return np.asarray(np.interp(shares, points[:, 0] / sizes, 1 / sizes))

    if levels:
        alone, likely = usage(np.array([1, 1 / (1 + LIKELY_WIND)])) * (1, 1 + LIKELY_WIND)
        return (LIKELY_WIND,) if max(levels) + LEVEL_REACH < alone / likely < OPPOSED else ()
    rays, ratios = [LIKELY_PUSH], np.geomspace(*POSSIBLE_PUSH, 15).round(1)
    while len(rays) < MOST_RAYS:
        tangents = tangent_usage(usage, 1 / (1 + np.array(rays))[:, None], 1 / (1 + ratios))
        missed = 1 - tangents.max(axis=0) / usage(1 / (1 + ratios))
        if missed.max() < BENT:
            break
        rays.append(float(ratios[missed.argmax()]))
    return tuple(sorted(set(rays)))
