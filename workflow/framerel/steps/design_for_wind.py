"""Finds the nominal frame's governing combination, as drawn and at each ratio of wind to gravity load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.frame.assessment.verdict import assessed
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.leading.designs import designs_of
from framerel.frame.stored import from_plain
from framerel.frame.variables import VariableSettings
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
    combinations: Sequence[Mapping[str, float]]
    ratios: tuple[float, ...]

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        leading, config = study.leading_frames[frame], study.config
        shapes, ratios = leading.entry.variables.shapes_only(), config.wind.ratios if leading.has_wind else ()
        return cls(leading.entry.name, config.analysis, shapes, leading.combinations, ratios)

    def run(self, worker: Worker, frame: Path, out: Path) -> None:
        structure = from_plain(read_json(frame))
        analyze = partial(nominal_in, worker, self.name, self.analysis, self.shapes)
        designs, drawn = designs_of(structure, self.combinations, self.ratios, analyze)
        nominal = rechecked(
            worker, structure, min(drawn, key=lambda it: it.collapse.load_factor), self.analysis
        )
        assessment = assessed(structure, self.combinations, drawn)
        write_json(out, {"designs": designs, "nominal": nominal, "assessment": assessment})
