"""Gathers every frame's factors under wind into one table."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from framerel.running.step import Step
from framerel.storage.files import read_json, write_csv, write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class WindSummary(Step):
    facts: dict[str, Any]

    @classmethod
    def of(cls, study: "Study") -> Self:
        calibration, model = study.config.calibration, study.config.calibration.model()
        facts = {
            "folders": list(study.wind_frames),
            "settings": study.config.wind,
            "confidence": calibration.confidence,
            "model_uncertainty": calibration.model_uncertainty,
            "load_model": {
                "name": calibration.load_model,
                "description": model.description,
                "factor_name": model.factor_name,
            },
            "warnings": model.warnings(["wind"]),
        }
        return cls(facts)

    def run(self, statistics: list[Path], phi_s: Path, study: Path) -> None:
        frames = map(read_json, statistics)
        write_csv(phi_s, [{"frame": frame["frame"], **row} for frame in frames for row in frame["factors"]])
        write_json(study, self.facts)
