"""A frame's study of its leading loads in one process, for the benchmarks and the tests."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from framerel.config.model import Config
from framerel.frame.leading.capacities import measured
from framerel.frame.leading.designs import Design
from framerel.frame.leading.guide import trace_guide
from framerel.frame.leading.push import Guide
from framerel.frame.leading.statistics import LeadingSimulation, leading_statistics
from framerel.frame.random_layout import Block, random_layout
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.strength.estimate import control_variables
from framerel.steps.analyse_wind_batch import WindTask
from framerel.study.leading import LeadingFrame
from framerel.study.study import Study

Row = dict[str, Any]
AS_DRAWN = Design(None, True, 1.0, {}, None, 1.0, "")


def leading_frame(file: object, **config: object) -> LeadingFrame:
    (leading,) = Study(Config.model_validate({"frames": [str(file)], **config})).leading_frames.values()
    return leading


def guide_of(leading: LeadingFrame) -> Guide:
    config = leading.config
    return trace_guide(
        leading.frame,
        leading.sides,
        leading.mean_loads,
        config.wind.gravity_levels,
        config.analysis,
        config.calibration.model().counts_relief,
    )


def studied(
    leading: LeadingFrame,
    guide: Guide,
    seed: int = 1,
    analyze: Callable[[Mapping[str, float]], Row] | None = None,
    designs: Sequence[Design] = (AS_DRAWN,),
) -> Row:
    """Its statistics. `analyze` takes the place of OpenSees, and turns a sample into its capacities."""
    frame, config, variables, stored = leading.frame, leading.config, leading.entry.variables, asdict(guide)
    loads = {kind: load.build() for kind, load in leading.sampled_loads.items()}
    samples = draw_samples(frame, variables, config.samples, seed, loads)
    task = WindTask(analysis=config.analysis, time_limit=0, checks=config.wind.checks)
    rows = [analyze(it) if analyze else task.analyze(frame, stored, it, 1) for it in sample_rows(samples)]
    sides = {side: measured(frame, side, push, rows, samples) for side, push in guide.pushes.items()}
    scores = control_variables(
        [*random_layout(frame, variables), Block("loads", loads)], samples, wanted=True
    )
    run = LeadingSimulation(frame, designs, sides, samples, scores)
    return leading_statistics(run, config.wind, config.calibration, config.targets)[0]
