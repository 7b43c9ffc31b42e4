"""Turkstra's cases of a frame: each load in turn at its lifetime maximum, with the others at any one time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.chances import HeldLoad, failure_chances, likeliest_share
from framerel.calibration.loads import LoadModel
from framerel.frame.leading.capacities import Measured
from framerel.frame.load_patterns import gravity_kinds, has_one_pattern, total_load
from framerel.frame.loads import Kind, cases_by_kind, kind_of
from framerel.frame.structure import Frame
from framerel.probability.derived import weighted_sum
from framerel.probability.distributions import Distribution


@dataclass(frozen=True)
class LeadingCase:
    kind: Kind
    sides: Sequence[tuple[Measured, HeldLoad | None]]
    pushing: Distribution
    pushed_by_wind: bool
    either_side: bool = False
    """Whether the sides are equally likely. Otherwise each sample's weaker one counts."""

    def chances(self, log_scales: Floats, wind_scales: Sequence[float], corrected: bool = False) -> Floats:
        """By wind scale, sample and scale of all loads."""
        sizes, found = wind_scales if self.pushed_by_wind else [1.0], []
        for side, held in self.sides:
            surface = side.surface.corrected(side.checked, side.checks) if corrected else side.surface
            found.append(failure_chances(surface, held, self.pushing, log_scales, sizes))
        chances = np.mean(found, axis=0) if self.either_side else np.max(found, axis=0)
        return np.broadcast_to(chances, (len(wind_scales), *chances.shape[1:]))

    def usual_mode(self) -> str:
        """Under the loads as drawn."""
        side, held = max(
            self.sides,
            key=lambda it: failure_chances(it[0].surface, it[1], self.pushing, np.zeros(1), [1.0]).sum(),
        )
        return side.usual_mode(likeliest_share(side.surface, held, self.pushing, 1.0))


def leading_cases(
    frame: Frame,
    sides: Mapping[str, Measured],
    samples: Mapping[str, Floats],
    model: LoadModel,
    either_side: bool,
) -> dict[str, LeadingCase]:
    """By the name of the load case that leads."""
    cases, kinds = {}, cases_by_kind(frame.loads)
    for name in dict.fromkeys(side.push.case for side in sides.values()):
        kind = kind_of(name, frame.loads[name])
        own = [
            (side, _held(frame, side, samples, model)) for side in sides.values() if side.push.case == name
        ]
        cases[name] = LeadingCase(kind, own, model.maximum(kind), kind == "wind", either_side)
    if (
        has_one_pattern(frame)
        and (gravity := gravity_kinds(frame))
        and all(it.push.held for it in sides.values())
    ):
        # Dead and live load then act as one, so the wind's own analyses hold their case too.
        held: list[tuple[Measured, HeldLoad | None]] = []
        kind = gravity[-1]
        totals = {kind: total_load(frame, kind) for kind in gravity}
        for side in sides.values():
            mean = sum(totals[it] * abs(side.push.held.get(kinds[it][0], 0.0)) for it in gravity)
            load = weighted_sum([(totals[it] / mean, model.maximum(it)) for it in gravity])
            held.append((side, HeldLoad.alone(load, len(side.units))))
        name = "dead" if kind == "dead" else kinds[kind][0]
        cases[name] = LeadingCase(kind, held, model.point_in_time("wind"), True)
    return cases


def _held(frame: Frame, side: Measured, samples: Mapping[str, Floats], model: LoadModel) -> HeldLoad | None:
    kinds = dict.fromkeys(kind_of(case, frame.loads[case]) for case in side.push.held)
    loads = [(model.point_in_time(kind), samples.get(kind, np.ones_like(side.units))) for kind in kinds]
    if len(loads) == 1 and loads[0][0].sd == 0:
        return HeldLoad.alone(
            weighted_sum([(1 / abs(next(iter(side.push.held.values()))), loads[0][0])]), len(side.units)
        )
    return HeldLoad.mixed(loads, side.units) if loads else None
