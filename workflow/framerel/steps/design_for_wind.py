"""Finds the nominal frame's governing combination at each ratio of wind to gravity load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.stored import from_plain
from framerel.frame.variables import VariableSettings
from framerel.frame.wind.nominal import wind_designs
from framerel.running.nominal import nominal_in, rechecked
from framerel.running.step import Analysis
from framerel.running.worker import Worker
from framerel.storage.files import read_json, write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class WindDesigns(Analysis):
    name: str
    analysis: AnalysisSettings
    shapes: VariableSettings
    combinations: Sequence[Mapping[Any, float]]
    ratios: tuple[float, ...]
    sides: tuple[str, ...]

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        entry, config = study.frames[frame], study.config
        loads = config.calibration.model().combinations, config.wind.ratios, config.wind.sides
        return cls(entry.name, config.analysis, entry.variables.shapes_only(), *loads)

    def run(self, worker: Worker, frame: Path, out: Path) -> None:
        structure = from_plain(read_json(frame))
        analyze = partial(nominal_in, worker, self.name, self.analysis, self.shapes)
        designs, nominal = wind_designs(structure, self.combinations, self.ratios, self.sides, analyze)
        write_json(out, {"designs": designs, "nominal": rechecked(worker, structure, nominal, self.analysis)})
