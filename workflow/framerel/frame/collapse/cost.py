"""What an analysis should cost, judged from its frame alone, and how much more it is allowed."""

from framerel.frame.collapse.settings import AnalysisSettings

SECONDS_PER_MEMBER = 0.007


def seconds_expected(members: int, analysis: AnalysisSettings) -> float:
    bandwidth = max(1.0, members / 100)
    return SECONDS_PER_MEMBER * members * bandwidth * analysis.refinement**2 / min(analysis.step_scale, 1.0)


def seconds_allowed(members: int, analysis: AnalysisSettings) -> float:
    """Ample for the most careful strategy on a slow machine: only a hang gets this far."""
    return float(round(30 + 1000 * seconds_expected(members, analysis)))
