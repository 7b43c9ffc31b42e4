"""Gathers every frame's statistics into summary.csv and phi_s.csv."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.running.step import Step
from framerel.storage.files import read_json, write_csv

if TYPE_CHECKING:
    from framerel.study.study import Study

_SUMMARY = ("frame", "samples", "failed", "nominal", "mean", "bias", "cov", "failure_mode")
_PHI_S = ("frame", "target_beta", "phi_s", "phi_s_low", "phi_s_high")


@dataclass(frozen=True)
class FrameSummary(Step):
    order: list[str]
    """Snakemake compares inputs as a set, and the rows follow the order of the config."""

    @classmethod
    def of(cls, study: "Study") -> Self:
        return cls(list(study.gravity_frames))

    def run(self, statistics: list[Path], summary: Path, phi_s: Path) -> None:
        frames = [read_json(path) for path in statistics]
        write_csv(summary, [frame["summary"] for frame in frames], None if frames else _SUMMARY)
        write_csv(phi_s, [row for frame in frames for row in frame["phi_s"]], None if frames else _PHI_S)
