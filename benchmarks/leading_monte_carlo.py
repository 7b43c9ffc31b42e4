"""Beta as designed under each leading load, against counted failures.

    python benchmarks/leading_monte_carlo.py [FRAME]... [--trials 1500]

A trial draws a frame and all its loads, and analyses it under those very loads. Trials are drawn about where
failures were found before, and weighted. They share only the solver and the companion cases with the study.
"""

import argparse
import math
import os
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from leading_study import guide_of, leading_frame, studied

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.leading.push import Guide
from framerel.frame.loads import kind_of
from framerel.frame.realisation import realise
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.structure import Loading
from framerel.probability.distributions import normal_score
from framerel.study.leading import LeadingFrame

FRAMES = Path(__file__).parents[1] / "tests" / "data" / "frames"
DEFAULT = ("light_roof", "relieving_dead", "snow_beam", "uplift_shed", "mostly_dead")
PILOTS, PILOT_TRIALS = 2, 80


def counted(leading: LeadingFrame, guide: Guide, case: str, trials: int) -> tuple[float, float]:
    """Beta, and the half-width of its 95 % interval."""
    frame, model, variables = leading.frame, leading.config.calibration.model(), leading.entry.variables
    kinds = {name: kind_of(name, it) for name, it in frame.loads.items()}
    sides = {side: it for side, it in guide.pushes.items() if it.case == case} or guide.pushes
    loads = {
        kind: model.maximum(kind) if kind == kinds[case] else model.point_in_time(kind)
        for kind in kinds.values()
    }
    tilted = {
        name: getattr(variables, name).build() for name in ("lean", "fy", "E", "residual_stress")
    } | loads

    def load_factor(row: dict[str, float], side: str) -> float:
        push = sides[side]
        factors = {
            name: math.copysign(row[kinds[name]], way)
            for name, way in (push.held | {push.case: push.sign}).items()
        }
        plan = guide.plan(side, len(push.boundary) // 2, 1.0)
        end = analyze_sample(*realise(frame, row), leading.config.analysis, plan, Loading(factors))
        if end.termination == "failed":
            raise RuntimeError(end.message)
        return end.load_factor

    shift = np.zeros(len(tilted))
    for seed, count in enumerate([PILOT_TRIALS] * PILOTS + [trials], start=100):
        samples = draw_samples(frame, variables, count, seed, loads)
        u = np.column_stack([it.to_standard(samples[name]) for name, it in tilted.items()]) + shift
        # The lean is drawn about either side, and enters the fit by its size.
        u[:, 0] *= np.random.default_rng(seed).choice((-1, 1), count)
        samples |= {name: it.from_standard(u[:, i]) for i, (name, it) in enumerate(tilted.items())}
        margins = np.log([min(load_factor(row, side) for side in sides) for row in sample_rows(samples)])
        weights = (
            (margins < 0) * np.exp(shift @ shift / 2 - u[:, 1:] @ shift[1:]) / np.cosh(u[:, 0] * shift[0])
        )
        u[:, 0] = np.abs(u[:, 0])
        at_origin, *slopes = np.linalg.lstsq(np.column_stack([np.ones(count), u]), margins)[0]
        shift = -at_origin * np.array(slopes) / np.dot(slopes, slopes)
    beta, most = -normal_score(weights.mean() + np.array([0, 1.96]) * weights.std() / trials**0.5)
    return float(beta), float(beta - most)


def compared(frame: str, trials: int) -> str:
    leading = leading_frame(frame if Path(frame).exists() else FRAMES / f"{frame}.yaml")
    guide = guide_of(leading)
    row = min(studied(leading, guide)["leading"], key=lambda it: it["beta"])
    beta, error = counted(leading, guide, row["leading"], trials)
    estimate = f"{row['beta']:.3f} ({row['beta_low']:.3f} to {row['beta_high']:.3f})"
    return f"| `{frame}` | {row['leading']} | {estimate} | {beta:.3f} ± {error:.3f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("frames", nargs="*", default=DEFAULT)
    parser.add_argument("--trials", type=int, default=1500)
    options = parser.parse_args()
    print("| Frame | Leading | The study | Counted |\n|---|---|---|---|")
    with ProcessPoolExecutor() as pool:
        for line in pool.map(partial(compared, trials=options.trials), options.frames):
            print(line, flush=True)


if __name__ == "__main__":
    main()
