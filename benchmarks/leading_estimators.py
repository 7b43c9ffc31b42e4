"""Two estimators of beta under a leading load, on frames whose collapse is known by statics.

    python benchmarks/leading_estimators.py [--seeds 40]

Each frame has two ways to fail: one as strong as its yield stress, and one as its elastic modulus. The other
estimator draws a direction in load space for each analysis, and integrates the loads along it.
"""

import argparse
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from leading_study import Row, leading_frame, studied

from framerel.arrays import Floats
from framerel.frame.collapse.outcome import Collapse
from framerel.frame.leading.guide import rays_for
from framerel.frame.leading.push import Guide, Push, Pusher, check_point, held_factors
from framerel.frame.structure import Loading
from framerel.probability.distributions import normal_cdf, normal_grid, normal_score
from framerel.probability.latin_hypercube import latin_hypercube
from framerel.study.leading import LeadingFrame

CARRIER = Path(__file__).parents[1] / "tests" / "data" / "frames" / "snow_beam.yaml"
"""Lends its load cases and random variables."""


@dataclass(frozen=True)
class Statical:
    usages: tuple[tuple[float, float], tuple[float, float]]
    """Of each way to fail, under the nominal dead load and under the nominal snow."""
    samples: int = 350

    @cached_property
    def leading(self) -> LeadingFrame:
        return leading_frame(CARRIER, samples=self.samples, wind={"phi_range": (0.9, 1.0)})

    @cached_property
    def guide(self) -> Guide:
        shares = np.linspace(0, 1, 201)
        points = np.column_stack([shares, 1 - shares])
        points /= (points @ np.transpose(self.usages)).max(axis=1, keepdims=True)
        push = Push("snow", 1.0, {"dead": 1.0}, points.tolist(), (), rays_for(points, ()))
        return Guide({}, [], {}, {"snow": [{}] * len(points)}, {"snow": push})

    def exact(self) -> float:
        model, variables = self.leading.config.calibration.model(), self.leading.entry.variables
        u, weights = normal_grid(121, reach=7.0)
        dead = model.maximum("dead").from_standard(u)[:, None, None]
        strengths = variables.fy.build().from_standard(u)[:, None], variables.E.build().from_standard(u)
        carried = [
            (strength - on_dead * dead) / on_snow
            for strength, (on_dead, on_snow) in zip(strengths, self.usages, strict=True)
        ]
        return float(
            -normal_score(model.maximum("snow").sf(np.minimum(*carried)) @ weights @ weights @ weights)
        )

    def by_outlines(self, seed: int) -> Row:
        def capacities(sample: Mapping[str, float]) -> Row:
            def analyze(plan: object, loading: Loading) -> Collapse:
                usages = np.dot(self.usages, [loading.growing["dead"], loading.growing["snow"]])
                return Collapse(1 / float((usages / (sample["fy"], sample["E"])).max()), "peak", "BFY")

            held = {"snow": held_factors(self.guide.pushes["snow"], self.leading.frame.loads, sample)}
            number = int(sample["sample"])
            return Pusher(analyze, self.guide, held).row(
                check_point(number, ["snow"]) if number < 50 else None
            )

        return dict(studied(self.leading, self.guide, seed, capacities)["leading"][0])

    def by_directions(self, seed: int) -> float:
        """With as many analyses. The directions are even in the logarithm of snow over dead load."""
        model, variables = self.leading.config.calibration.model(), self.leading.entry.variables
        count, reach = self.samples * len(self.guide.pushes["snow"].rays) + 50, np.log([0.15, 3.0])
        u = latin_hypercube(count, [np.eye(3)], np.random.default_rng(seed)).T
        ratios = np.exp(np.interp(normal_cdf(u[2]), (0, 1), reach))
        strengths = np.array(
            [variables.fy.build().from_standard(u[0]), variables.E.build().from_standard(u[1])]
        )
        collapse = (strengths / np.dot(self.usages, [np.ones(count), ratios])).min(axis=0)
        edges: Floats = np.outer(collapse, np.geomspace(1, 3, 400))
        snow, step = (edges[:, 1:] + edges[:, :-1]) / 2 * ratios[:, None], 1e-3
        density = (model.maximum("snow").sf(snow) - model.maximum("snow").sf(snow * math.exp(step))) / step
        beyond = (-np.diff(model.maximum("dead").sf(edges)) * density).sum(axis=1)
        return float(-normal_score(beyond.mean() * np.ptp(reach)))


FRAMES = {
    "snow governs": Statical(((0.15, 0.70), (0.20, 0.30))),
    "dead load governs": Statical(((0.58, 0.08), (0.40, 0.10))),
    "dead load relieves": Statical(((-0.50, 1.30), (0.45, 0.05))),
    "two ways compete": Statical(((0.10, 0.70), (0.55, 0.25))),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seeds", type=int, default=40)
    seeds = range(parser.parse_args().seeds)
    print("| Frame | Exact β | Error, outlines | Covered | Error, directions |\n|---|---|---|---|---|")
    for name, frame in FRAMES.items():
        exact, rows = frame.exact(), [frame.by_outlines(seed) for seed in seeds]
        found = [row["beta"] for row in rows], [frame.by_directions(seed) for seed in seeds]
        ours, theirs = np.sqrt(np.mean(np.square(np.subtract(found, exact)), axis=1))
        covered = sum(row["beta_low"] <= exact <= row["beta_high"] for row in rows)
        print(f"| {name} | {exact:.3f} | {ours:.3f} | {covered} of {len(rows)} | {theirs:.3f} |", flush=True)


if __name__ == "__main__":
    main()
