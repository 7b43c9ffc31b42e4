"""The `execution` block of the config: batches, time limits and failed samples."""

import math
from itertools import pairwise

from pydantic import Field

from framerel.frame.collapse.cost import seconds_allowed, seconds_expected
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.settings import Settings

SHORT_BATCH_SECONDS = 30.0
"""Long enough to make the start of a job a few per cent of it."""
LONG_BATCH_SECONDS = 300.0
"""The most work that a killed job should lose."""
PLENTY_OF_BATCHES = 16


class ExecutionSettings(Settings):
    """How the analyses are cut into jobs, and what happens when one fails."""

    batch_size: int | None = Field(None, ge=1)
    """Samples per job. By default it follows from the size of the frame. It never changes a result."""
    max_failed_share: float = Field(0.02, ge=0, le=1)
    """The run stops when more than this share of a frame's samples fail."""
    time_limit: float | None = Field(None, gt=0, le=1e6)
    """CPU seconds after which a sample counts as hung. By default, a thousand times what its frame needs."""
    store_mb: float = Field(1000, ge=0)
    """Megabytes of analyses to keep, so that going back to earlier settings costs none; 0 keeps none."""

    def batches(self, samples: int, members: int, analysis: AnalysisSettings, cases: int = 1) -> list[range]:
        """Independent of the cores and of the other frames, so that neither reruns an analysis."""
        if self.batch_size:
            edges = [*range(0, samples, self.batch_size), samples]
        else:
            work = samples * cases * seconds_expected(members, analysis)
            wanted = max(min(work / SHORT_BATCH_SECONDS, PLENTY_OF_BATCHES), work / LONG_BATCH_SECONDS)
            count = 1 if work < 1 else min(2 * math.ceil(wanted / 2), samples)
            edges = [samples * index // count for index in range(count + 1)]
        return [range(*pair) for pair in pairwise(edges)]

    def seconds_allowed(self, members: int, analysis: AnalysisSettings) -> float:
        return self.time_limit or seconds_allowed(members, analysis)
