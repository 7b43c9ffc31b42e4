"""Pushing one sample to collapse by each leading load, while it carries its other loads."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from framerel.frame.collapse.outcome import Collapse
from framerel.frame.loads import LoadCase, kind_of
from framerel.frame.structure import Loading

HIGHEST_CHECK, CHECKED_RAYS = 0.9, (0.4, 3.0)
_GOLDEN = (math.sqrt(5) - 1) / 2

Plan = dict[str, Any]


@dataclass(frozen=True)
class Push:
    """How the samples are analysed on one side."""

    case: str
    sign: float
    held: dict[str, float]
    """The mean factor on each other case that acts."""
    boundary: list[list[float]]
    """The guide's factors on those held loads and on this case at collapse."""
    levels: Sequence[float]
    """The shares of its own capacity for the held loads that a sample carries while it is pushed."""
    rays: Sequence[float] = ()
    """The ratios of this case to the held loads at which all grow together."""
    relief: float = 0.0
    """The share by which the guide is weaker without the companions that relieve it."""


@dataclass(frozen=True)
class Guide:
    gravity_plan: Plan | None
    """Of the first side's held loads alone; None if there are none."""
    levels: list[float]
    capacities: dict[str, list[float]]
    """By side, the factor on its case at each of `levels`."""
    plans: dict[str, list[Plan]]
    """By side, for each point of its boundary."""
    pushes: dict[str, Push] = field(default_factory=dict)

    @classmethod
    def stored(cls, data: Mapping[str, Any]) -> Self:
        return cls(**{**data, "pushes": {side: Push(**push) for side, push in data["pushes"].items()}})

    def plan(self, side: str, index: int, load_factor: float) -> Plan:
        return {**self.plans[side][index], "load_factor": load_factor}


def capacity_column(side: str, level: float) -> str:
    return f"{side}_{level!r}"


def ray_column(side: str, ray: float) -> str:
    return f"{side}_ray_{ray!r}"


def held_factors(push: Push, cases: Mapping[str, LoadCase], sample: Mapping[str, float]) -> dict[str, float]:
    """A sample's own. A load that is not sampled is at its nominal value."""
    return {
        case: math.copysign(sample.get(kind_of(case, cases[case]), mean), mean)
        for case, mean in push.held.items()
    }


def check_point(sample: int, sides: Sequence[str]) -> tuple[str, float]:
    """The side of a sample's extra analysis, and a share of its range. The samples cover both evenly."""
    turn, side = divmod(sample, len(sides))
    return sides[side], (turn + 1) * _GOLDEN % 1


class _Failed(Exception):
    pass


class Pusher:
    """Makes one sample's row of capacities.csv. The sample has failed if any of its analyses has."""

    def __init__(
        self, analyze: Callable[[Plan, Loading], Collapse], guide: Guide, held: Mapping[str, dict[str, float]]
    ) -> None:
        """`held` are the sample's factors, by side."""
        self._analyze, self._guide, self._held = analyze, guide, held
        self._ends: list[Collapse] = []
        self._alone: dict[tuple[tuple[str, float], ...], Collapse] = {}

    def row(self, check: tuple[str, float] | None = None) -> dict[str, Any]:
        ends: dict[str, Collapse] = {}
        try:
            for side, push in self._guide.pushes.items():
                if push.held and push.levels:
                    ends.setdefault("gravity_capacity", self._held_alone(side))
                    ends[f"{side}_held"] = self._held_alone(side)
                ends |= {capacity_column(side, level): self._pushed(side, level) for level in push.levels}
                ends |= {ray_column(side, ray): self._together(side, ray) for ray in push.rays}
            checked = self._checked(*check) if check and self._held[check[0]] else {}
        except _Failed as failure:
            return {"termination": "failed", "attempts": self._ends[-1].attempts, "message": str(failure)}
        attempts = max(end.attempts for end in self._ends)
        row = {column: end.load_factor for column, end in ends.items()} | checked
        modes = {
            f"{column}_mode": end.failure_mode for column, end in ends.items() if column != "gravity_capacity"
        }
        return row | {"termination": "collapsed", "attempts": attempts, "message": ""} | modes

    def _checked(self, side: str, share: float) -> dict[str, Any]:
        if self._guide.pushes[side].levels:
            level = round(HIGHEST_CHECK * share, 4)
            return {
                "check_capacity": self._pushed(side, level).load_factor,
                "check_side": side,
                "check_level": level,
            }
        ray = round(CHECKED_RAYS[0] * math.pow(CHECKED_RAYS[1] / CHECKED_RAYS[0], share), 4)
        return {"check_capacity": self._together(side, ray).load_factor, "check_side": side, "check_ray": ray}

    def _held_alone(self, side: str) -> Collapse:
        if (key := tuple(self._held[side].items())) not in self._alone:
            plan = self._guide.plan(side, -1, self._guide.pushes[side].boundary[-1][0])
            self._alone[key] = self._run(plan, Loading(self._held[side]), "gravity alone")
        return self._alone[key]

    def _pushed(self, side: str, level: float) -> Collapse:
        push = self._guide.pushes[side]
        held, pushing = np.transpose(push.boundary)
        levels = np.maximum.accumulate(held) / (held[-1] or 1)
        plan = self._guide.plan(
            side, int(np.abs(levels - level).argmin()), float(np.interp(level, levels, pushing))
        )
        size = level * self._held_alone(side).load_factor if push.held else 0.0
        loading = Loading({push.case: push.sign}, {case: size * it for case, it in self._held[side].items()})
        return self._run(plan, loading, f"{push.case} ({side}) at gravity level {level:g}")

    def _together(self, side: str, ray: float) -> Collapse:
        push = self._guide.pushes[side]
        sizes = np.sum(push.boundary, axis=1)
        shares, share = np.transpose(push.boundary)[0] / sizes, 1 / (1 + ray)
        plan = self._guide.plan(
            side, int(np.abs(shares - share).argmin()), share / float(np.interp(share, shares, 1 / sizes))
        )
        return self._run(
            plan, Loading(self._held[side] | {push.case: push.sign * ray}), f"{ray:g} times {push.case}"
        )

    def _run(self, plan: Plan, loading: Loading, where: str) -> Collapse:
        self._ends.append(end := self._analyze(plan, loading))
        if end.termination == "failed":
            raise _Failed(f"{where}: {end.message}")
        return end
