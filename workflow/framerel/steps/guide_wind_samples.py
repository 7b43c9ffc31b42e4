"""Traces the nominal frame's wind capacity against its gravity load."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.stored import from_plain
from framerel.frame.variables import VariableSettings
from framerel.frame.wind.nominal import wind_guide
from framerel.running.nominal import nominal_in
from framerel.running.step import Analysis
from framerel.running.worker import Worker
from framerel.storage.files import read_json, write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class WindGuide(Analysis):
    name: str
    analysis: AnalysisSettings
    mean_loads: dict[str, float]
    levels: tuple[float, ...]
    sides: tuple[str, ...]

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        windy = study.wind_frames[frame]
        means = {case: load.build().mean for case, load in windy.sampled_loads.items()}
        return cls(windy.entry.name, study.config.analysis, means, windy.levels, study.config.wind.sides)

    def run(self, worker: Worker, frame: Path, out: Path) -> None:
        structure = from_plain(read_json(frame))
        analyze = partial(nominal_in, worker, self.name, self.analysis, VariableSettings())
        write_json(out, wind_guide(structure, self.mean_loads, self.levels, self.sides, analyze))
