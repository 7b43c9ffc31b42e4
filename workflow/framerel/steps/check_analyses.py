"""Analyses a study's weakest and strongest samples again, on a finer mesh and with shorter steps."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.frame.collapse.cost import seconds_allowed
from framerel.frame.collapse.self_check import Recheck
from framerel.frame.leading.push import Guide, capacity_column, ray_column
from framerel.frame.stored import from_plain
from framerel.running.step import Analysis
from framerel.running.task import Row, Task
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

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return cls(replace(GravityTask.of(study, frame), time_limit=0))

    def columns(self, guide: Row) -> list[str]:
        """Those that hold the result of an analysis. The first ranks the samples."""
        return ["load_factor"]

    def run(self, worker: Worker, frame: Path, guide: Path, samples: Path, table: Path, out: Path) -> None:
        structure, learnt, rechecks = from_plain(read_json(frame)), read_json(guide), []
        rows = [row for row in read_csv(table) if row["termination"] != "failed"]
        analysis, columns = self.task.analysis.finer(), self.columns(learnt)
        seconds = len(learnt.get("alternatives") or columns) * seconds_allowed(
            len(structure.members), analysis
        )
        task = replace(self.task, analysis=analysis, time_limit=seconds)
        rows.sort(key=lambda row: float(row[columns[0]]))
        for rank, row in zip(("weakest", "strongest"), rows[:1] + rows[-1:], strict=False):
            ((number, sample),) = read_sample_rows(samples, [int(row["sample"])])
            finer = task.result(worker, structure, learnt, sample)
            for column in columns:
                subject = f"the {rank} sample ({number}{f', {column}' * (len(columns) > 1)})"
                found = None if finer["termination"] == "failed" else finer[column]
                rechecks.append(Recheck(subject, float(row[column]), found))
        write_json(out, {"samples": rechecks, "analysis_cpu_seconds": worker.cpu_seconds})


class WindSelfCheck(SelfCheck):
    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        return cls(replace(WindTask.of(study, frame), time_limit=0, checks=0))

    def columns(self, guide: Row) -> list[str]:
        pushes = Guide.stored(guide).pushes
        columns = [capacity_column(side, level) for side, push in pushes.items() for level in push.levels]
        columns += [ray_column(side, ray) for side, push in pushes.items() for ray in push.rays]
        return columns + ["gravity_capacity"] * any(push.held and push.levels for push in pushes.values())
