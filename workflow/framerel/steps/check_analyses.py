"""Analyses a study's weakest and strongest samples again, on a finer mesh and with shorter steps."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.frame.collapse.cost import seconds_allowed
from framerel.frame.collapse.self_check import Recheck
from framerel.frame.stored import from_plain
from framerel.frame.wind.push import capacity_column
from framerel.running.step import Analysis
from framerel.running.task import Task
from framerel.running.worker import Worker
from framerel.steps.analyse_batch import GravityTask
from framerel.steps.analyse_wind_batch import WindTask
from framerel.storage.files import read_csv, read_json, write_json
from framerel.storage.sample_files import read_sample_rows

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class SelfCheck(Analysis):
    task: Task
    """The batches', but for its time limit, which follows from the finer analysis."""
    columns: list[str]
    """Those that hold the result of an analysis. The first ranks the samples."""

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return cls(replace(GravityTask.of(study, frame), time_limit=0), ["load_factor"])

    def run(self, worker: Worker, frame: Path, guide: Path, samples: Path, table: Path, out: Path) -> None:
        structure, learnt, rechecks = from_plain(read_json(frame)), read_json(guide), []
        analysis = self.task.analysis.finer()
        seconds = len(self.columns) * seconds_allowed(len(structure.members), analysis)
        task = replace(self.task, analysis=analysis, time_limit=seconds)
        rows = [row for row in read_csv(table) if row["termination"] != "failed"]
        rows.sort(key=lambda row: float(row[self.columns[0]]))
        for rank, row in zip(("weakest", "strongest"), rows[:1] + rows[-1:], strict=False):
            ((number, sample),) = read_sample_rows(samples, [int(row["sample"])])
            finer = task.result(worker, structure, learnt, sample)
            for column in self.columns:
                subject = f"the {rank} sample ({number}{f', {column}' * (len(self.columns) > 1)})"
                found = None if finer["termination"] == "failed" else finer[column]
                rechecks.append(Recheck(subject, float(row[column]), found))
        write_json(out, {"samples": rechecks, "analysis_cpu_seconds": worker.cpu_seconds})


class WindSelfCheck(SelfCheck):
    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        windy = study.wind_frames[frame]
        columns = [capacity_column(side, level) for level in windy.levels for side in study.config.wind.sides]
        task = replace(WindTask.of(study, frame), time_limit=0, checks=0)
        return cls(task, columns + ["gravity_capacity"] * windy.has_gravity)
