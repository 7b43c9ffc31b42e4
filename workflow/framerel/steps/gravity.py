"""The gravity study's task: all load cases grow together until collapse. Its frames have no wind case."""

from collections.abc import Mapping
from typing import Any

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.collapse.outcome import Collapse
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.realisation import realise
from framerel.frame.structure import Frame


def analyse(
    frame: Frame,
    nominal: Mapping[str, Any],
    row: Mapping[str, float],
    first_attempt: int,
    analysis: AnalysisSettings,
    finer: int = 1,
) -> Collapse:
    sampled, imperfection = realise(frame, row)
    return analyze_sample(
        sampled, imperfection, analysis.finer(finer), nominal["plan"], first_attempt=first_attempt
    )
