"""Analyses one batch of samples: each one's gravity capacity, and its wind capacity at shares of that.

No wind ratio, load factor or wind statistic reaches these analyses.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Self

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.realisation import realise
from framerel.frame.structure import Frame
from framerel.frame.wind.push import Guide, check_point, sample_capacities
from framerel.running.task import Row, Task
from framerel.steps.analyse_batch import Batch

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True, kw_only=True)
class WindTask(Task):
    KIND = "wind"

    levels: tuple[float, ...]
    checks: int

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        windy = study.wind_frames[frame]
        return cls(
            analysis=study.config.analysis,
            time_limit=study.time_limit(frame) * windy.analyses_per_sample,
            levels=windy.levels,
            checks=study.config.wind.checks if windy.has_gravity else 0,
        )

    def analyze(self, frame: Frame, guide: Row, sample: Mapping[str, float], first_attempt: int) -> Row:
        number = int(sample["sample"])
        return sample_capacities(
            partial(analyze_sample, *realise(frame, sample), self.analysis, first_attempt=first_attempt),
            {case: sample[case] for case in frame.loads if case != "wind"},
            Guide(**guide),
            self.levels,
            check_point(number, list(guide["plans"])) if number < self.checks else None,
        )


class WindBatch(Batch):
    @classmethod
    def of(cls, study: "Study", frame: str, span: str) -> Self:
        return cls(WindTask.of(study, frame), span)
