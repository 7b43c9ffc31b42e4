"""The rows of capacities.csv as arrays."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.wind_capacity import Checks, WindCapacities
from framerel.frame.wind.push import Guide, capacity_column

Rows = Sequence[Mapping[str, Any]]


def capacities_of(rows: Rows, guide: Guide, levels: Sequence[float]) -> tuple[WindCapacities, Checks]:
    sides, has_gravity = list(guide.capacities), guide.gravity_plan is not None
    levels = levels if has_gravity else guide.levels
    wind = [[column(rows, capacity_column(side, level)) for level in levels] for side in sides]
    capacities = WindCapacities(
        column(rows, "gravity_capacity") if has_gravity else np.full(len(rows), np.inf),
        np.array(levels),
        np.array(wind).swapaxes(1, 2),
        np.array(guide.levels),
        np.array(list(guide.capacities.values())),
    )
    checked = {place: row for place, row in enumerate(rows) if row.get("check_side")}
    checks = Checks(
        np.array(list(checked), int),
        np.array([sides.index(row["check_side"]) for row in checked.values()], int),
        column(list(checked.values()), "check_level"),
        column(list(checked.values()), "check_capacity"),
    )
    return capacities, checks


def column(rows: Rows, key: str) -> Floats:
    return np.array([row[key] for row in rows], float)
