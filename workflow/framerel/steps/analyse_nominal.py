"""Analyses the nominal frame, and again on a finer mesh."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.files.checks import frame_warnings
from framerel.frame.stored import from_plain
from framerel.frame.variables import VariableSettings
from framerel.running.nominal import nominal_in, patterns_tried, rechecked
from framerel.running.step import Analysis
from framerel.running.worker import Worker
from framerel.storage.files import read_json, write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class NominalAnalysis(Analysis):
    name: str
    analysis: AnalysisSettings
    shapes: VariableSettings

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        entry = study.frames[frame]
        return cls(entry.name, study.config.analysis, entry.variables.shapes_only())

    def run(self, worker: Worker, frame: Path, nominal: Path, timing: Path) -> None:
        structure = from_plain(read_json(frame))
        result = nominal_in(worker, self.name, self.analysis, self.shapes, structure)
        patterns = patterns_tried(worker, structure, self.analysis)
        unchecked = worker.cpu_seconds
        result = rechecked(worker, structure, result, self.analysis)
        seconds = worker.cpu_seconds
        write_json(timing, {"analysis_cpu_seconds": seconds, "self_check_cpu_seconds": seconds - unchecked})
        write_json(
            nominal,
            asdict(result)
            | {"warnings": frame_warnings(structure, self.analysis), "pattern_warnings": patterns},
        )
