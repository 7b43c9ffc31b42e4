"""The rows of capacities.csv as points on each sample's boundary."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from framerel.arrays import Floats, Ints
from framerel.calibration.surface import Surface
from framerel.frame.leading.push import Push, capacity_column, ray_column
from framerel.frame.load_patterns import total_load
from framerel.frame.loads import kind_of
from framerel.frame.structure import Frame

Rows = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Measured:
    """What the analyses of one side found."""

    push: Push
    surface: Surface
    units: Floats
    """Each sample's held load over the mean one, by their totals."""
    modes: list[list[str]]
    """By analysis and sample."""
    checked: Ints
    checks: Floats
    """The samples that had one more analysis, and its point."""

    def usual_mode(self, share: float) -> str:
        """In the analysis that is nearest to a direction."""
        nearest = np.abs(np.median(self.surface.share(self.surface.points), axis=0) - share).argmin()
        return Counter(self.modes[nearest]).most_common(1)[0][0]


def measured(frame: Frame, side: str, push: Push, rows: Rows, samples: Mapping[str, Floats]) -> Measured:
    """`rows` and `samples` are those of the samples that did not fail."""
    means = {kind_of(case, frame.loads[case]): abs(mean) for case, mean in push.held.items()}
    totals = {kind: total_load(frame, kind) for kind in means}
    own = sum((totals[kind] * np.abs(samples.get(kind, means[kind])) for kind in means), np.zeros(len(rows)))
    units = own / (sum(totals[kind] * means[kind] for kind in means) or 1.0)
    alone = _column(rows, f"{side}_held") * units if push.held and push.levels else 0 * units
    points = {
        capacity_column(side, it): (it * alone, _column(rows, capacity_column(side, it)))
        for it in push.levels
    }
    if push.held and push.levels:
        points[f"{side}_held"] = alone, 0 * alone
    for ray in push.rays:
        factors = _column(rows, ray_column(side, ray))
        points[ray_column(side, ray)] = factors * units, factors * ray
    checked = np.array([place for place, row in enumerate(rows) if row.get("check_side") == side], np.int64)
    own_rows = [rows[place] for place in checked]
    found = _column(own_rows, "check_capacity")
    if push.levels:
        checks = _column(own_rows, "check_level") * alone[checked], found
    else:
        checks = found * units[checked], found * _column(own_rows, "check_ray")
    surface = Surface(np.array(push.boundary), np.transpose(list(points.values()), (2, 0, 1)))
    modes = [[row[f"{column}_mode"] for row in rows] for column in points]
    return Measured(push, surface, units, modes, checked, np.transpose(checks))


def _column(rows: Rows, key: str) -> Floats:
    return np.array([row[key] for row in rows], float)
