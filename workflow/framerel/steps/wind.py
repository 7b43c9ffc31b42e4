"""The wind study's task: a sample's gravity capacity, and its wind capacity at a few shares of that."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.realisation import realise
from framerel.frame.structure import Frame
from framerel.frame.wind.push import Guide, check_point, sample_capacities


def analyse(
    frame: Frame,
    nominal: Mapping[str, Any],
    row: Mapping[str, float],
    first_attempt: int,
    analysis: AnalysisSettings,
    levels: list[float],
    checks: int,
    finer: int = 1,
) -> dict[str, Any]:
    sampled, imperfection = realise(frame, row)
    guide, sample = Guide(**nominal), int(row["sample"])
    return sample_capacities(
        partial(analyze_sample, sampled, imperfection, analysis.finer(finer), first_attempt=first_attempt),
        {case: row[case] for case in frame.loads if case != "wind"},
        guide,
        levels,
        check_point(sample, list(guide.plans)) if sample < checks else None,
    )
