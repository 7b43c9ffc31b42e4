"""Pushing one sample to collapse by wind, while it carries a share of its gravity capacity."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from framerel.frame.collapse.outcome import Collapse
from framerel.frame.structure import Loading

SIGNS = {"drawn": 1.0, "reversed": -1.0}
"""The factor on the wind case for each side."""

HIGHEST_CHECK = 0.9
_GOLDEN = (math.sqrt(5) - 1) / 2

Plan = dict[str, Any]


@dataclass(frozen=True)
class Guide:
    """A reference frame's wind capacity at closely spaced gravity levels, and the plans of those analyses."""

    gravity_plan: Plan | None
    """None for a frame without gravity load."""
    levels: list[float]
    capacities: dict[str, list[float]]
    plans: dict[str, list[Plan]]
    """Both go by side, and then by level."""

    def plan_near(self, side: str, level: float) -> Plan:
        return min(zip(self.levels, self.plans[side], strict=True), key=lambda it: abs(it[0] - level))[1]


def push(side: str, gravity: Mapping[str, float], factor: float) -> Loading:
    """Wind grows while `factor` times the gravity load is held."""
    return Loading({"wind": SIGNS[side]}, {case: factor * share for case, share in gravity.items()})


def capacity_column(side: str, level: float) -> str:
    return f"{side}_{level!r}"


def check_point(sample: int, sides: Sequence[str]) -> tuple[str, float]:
    """The side and the level of a sample's extra analysis. Any run of samples covers the levels evenly."""
    turn, side = divmod(sample, len(sides))
    return sides[side], round(HIGHEST_CHECK * ((turn + 1) * _GOLDEN % 1), 4)


def sample_capacities(
    analyze: Callable[[Plan, Loading], Collapse],
    gravity: Mapping[str, float],
    guide: Guide,
    levels: Sequence[float],
    check: tuple[str, float] | None = None,
) -> dict[str, Any]:
    """The sample's row of capacities.csv. `gravity` holds its factors on dead and live load.

    The sample has failed if any of its analyses has.
    """
    row: dict[str, Any] = {}
    collapses, capacity = [], 0.0
    if guide.gravity_plan is not None:
        collapses.append(analyze(guide.gravity_plan, Loading(gravity)))
        if collapses[0].termination == "failed":
            return _failed(collapses[0], "gravity alone")
        capacity = row["gravity_capacity"] = collapses[0].load_factor
    points = {capacity_column(side, level): (side, level) for side in guide.plans for level in levels}
    for column, (side, level) in (points | ({"check_capacity": check} if check else {})).items():
        collapses.append(analyze(guide.plan_near(side, level), push(side, gravity, level * capacity)))
        if collapses[-1].termination == "failed":
            return _failed(collapses[-1], f"wind ({side}) at gravity level {level:g}")
        row[column] = collapses[-1].load_factor
    if check:
        row["check_side"], row["check_level"] = check
    attempts = max(collapse.attempts for collapse in collapses)
    return row | {"termination": "collapsed", "attempts": attempts, "message": ""}


def _failed(collapse: Collapse, where: str) -> dict[str, Any]:
    return {"termination": "failed", "attempts": collapse.attempts, "message": f"{where}: {collapse.message}"}
