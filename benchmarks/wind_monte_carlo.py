"""The wind study's estimate against brute-force Monte Carlo, at an index low enough to count failures.

    python benchmarks/wind_monte_carlo.py [--frame FILE] [--phi 1.4] [--ratio 0.1] [--trials 1000]

A trial draws a frame and all its loads, wind included, and analyses it under those very loads. It shares
the design and the solver with the estimate, and none of its interpolation or integration.
"""

import argparse
import math
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.wind_settings import WindSettings
from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.collapse.nominal import analyze_nominal
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.files.reading import load_frame
from framerel.frame.realisation import realise
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.structure import Frame, Loading
from framerel.frame.variables import VariableSettings
from framerel.frame.wind.capacities import capacities_of
from framerel.frame.wind.loads import without_wind
from framerel.frame.wind.nominal import WindDesign, wind_designs, wind_guide
from framerel.frame.wind.push import SIGNS, Guide
from framerel.frame.wind.statistics import WindSimulation, wind_statistics
from framerel.probability.distributions import normal_cdf
from framerel.probability.simulation import FailureCount
from framerel.steps.analyse_batch import GravityTask
from framerel.steps.analyse_wind_batch import WindTask

ANALYSIS, VARIABLES, CALIBRATION = (
    AnalysisSettings(imperfection="code"),
    VariableSettings(),
    CalibrationSettings(),
)
MODEL = CALIBRATION.model()
GRAVITY = {"dead": MODEL.maximum("dead"), "live": MODEL.point_in_time("live")}
Z_95 = 1.96


def nominal(frame: Frame, loading: Loading) -> Nominal:
    return analyze_nominal(frame, ANALYSIS, loading)


@dataclass(frozen=True)
class Experiment:
    """One design of a frame with dead, live and wind load."""

    frame: Frame
    phi: float
    ratio: float
    settings: WindSettings

    @cached_property
    def designs(self) -> list[WindDesign]:
        combinations = [{str(case): factor for case, factor in it.items()} for it in MODEL.combinations]
        return wind_designs(self.frame, combinations, [self.ratio], self.settings.sides, nominal)[0]

    @cached_property
    def guide(self) -> Guide:
        means = {case: load.mean for case, load in GRAVITY.items()}
        return wind_guide(self.frame, means, self.settings.gravity_levels, self.settings.sides, nominal)

    @property
    def design(self) -> WindDesign:
        return min(self.designs, key=lambda it: abs((it.ratio or math.inf) - self.ratio))

    def estimate(self, samples: int, seed: int) -> dict[str, float]:
        """The row of beta_phi.csv."""
        frame, levels, guide = self.frame, list(self.settings.gravity_levels), asdict(self.guide)
        rows = sample_rows(draw_samples(frame, VARIABLES, samples, seed, GRAVITY))
        wind = WindTask(analysis=ANALYSIS, time_limit=0, levels=tuple(levels), checks=0)
        pushed = [wind.analyze(frame, guide, row, 1) for row in rows]
        calm = without_wind(frame)
        plan = asdict(analyze_nominal(calm, ANALYSIS))
        rows = sample_rows(draw_samples(frame, VARIABLES, samples, seed))
        gravity = GravityTask(analysis=ANALYSIS, time_limit=0)
        strengths = np.array([gravity.analyze(calm, plan, row, 1)["load_factor"] for row in rows])
        simulation = WindSimulation(
            frame, self.designs, *capacities_of(pushed, self.guide, levels), strengths
        )
        settings = self.settings.model_copy(update={"phi_range": (self.phi, self.phi + 0.01)})
        _, curves = wind_statistics(simulation, settings, CALIBRATION, targets=[])
        return next(row for row in curves if row["wind_ratio"] == self.design.ratio)

    def count(self, case: str, trials: int, seed: int) -> FailureCount:
        """A trial fails if it collapses under the wind from any side that is analysed."""
        gravity_case, wind_case = MODEL.turkstra_cases({"dead": 1, "live": 1, "wind": 1})
        loads = wind_case if case == "wind" else gravity_case
        scale, failures = self.phi * self.design.load_factor, 0
        plans = {
            side: {**self.guide.plan_near(side, 0.5), "load_factor": 1.5} for side in self.settings.sides
        }
        for row in sample_rows(draw_samples(self.frame, VARIABLES, trials, seed, loads)):
            frame, imperfection = realise(self.frame, row)
            held = {load: scale * row[load] for load in GRAVITY}
            least = math.inf
            for side in self.settings.sides:
                blowing = {"wind": SIGNS[side] * scale * self.design.wind_scale * abs(row["wind"])}
                loading = Loading(blowing, held) if case == "wind" else Loading(held | blowing)
                collapse = analyze_sample(frame, imperfection, ANALYSIS, plans[side], loading)
                if collapse.termination == "failed":
                    raise RuntimeError(f"trial {row['sample']} of seed {seed}, {loading}: {collapse.message}")
                least = min(least, collapse.load_factor)
            failures += least < 1
        return FailureCount(failures, trials)


def discrepancy(estimate: dict[str, float], case: str, counted: FailureCount) -> float:
    """The difference of the two failure probabilities, over the half-width of its 95 % interval."""
    pf, most, least = (float(normal_cdf(-estimate[f"{case}_beta{end}"])) for end in ("", "_low", "_high"))
    margin = most - pf if counted.pf > pf else pf - least
    return (pf - counted.pf) / math.hypot(margin, Z_95 * math.sqrt(pf * (1 - pf) / counted.samples))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument(
        "--frame", type=Path, default=Path(__file__).parents[1] / "frames/leaning_column.yaml"
    )
    parser.add_argument("--phi", type=float, default=1.4)
    parser.add_argument("--ratio", type=float, default=0.1)
    parser.add_argument("--samples", type=int, default=200)
    parser.add_argument("--trials", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cases", nargs="+", choices=("wind", "gravity"), default=("wind", "gravity"))
    options = parser.parse_args()
    experiment = Experiment(load_frame(options.frame), options.phi, options.ratio, WindSettings())
    estimate = experiment.estimate(options.samples, options.seed)
    for case in options.cases:
        beta, low, high = (estimate[f"{case}_beta{end}"] for end in ("", "_low", "_high"))
        counted = experiment.count(case, options.trials, options.seed + 1)
        verdict = "agrees" if abs(discrepancy(estimate, case, counted)) <= 1 else "DIFFERS"
        print(
            f"{case} case: estimate {beta:.3f} ({low:.3f} to {high:.3f}); {counted.failures} failures in "
            f"{counted.samples} trials give {counted.beta:.3f} +- {Z_95 * counted.beta_error:.3f}: {verdict}",
            flush=True,
        )


if __name__ == "__main__":
    main()
