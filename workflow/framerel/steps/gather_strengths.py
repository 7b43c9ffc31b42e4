"""Joins the batches of one frame into one table, and keeps the inputs of the samples that failed."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.errors import FramerelError
from framerel.running.step import Computation
from framerel.running.task import Task
from framerel.running.terminal import quoted
from framerel.steps.analyse_batch import GravityTask
from framerel.steps.analyse_wind_batch import WindTask
from framerel.storage.files import read_json, write_csv, write_json
from framerel.storage.sample_files import read_sample_rows

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class Gathering(Computation):
    name: str
    task: Task
    max_failed_share: float

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        share = study.config.execution.max_failed_share
        return cls(study.frames[frame].name, GravityTask.of(study, frame), share)

    def run(
        self, frame: Path, guide: Path, samples: Path, batches: list[Path], table: Path, timing: Path
    ) -> list[Path]:
        contents = [read_json(batch) for batch in batches]
        rows = [row for content in contents for row in content["rows"]]
        failed = {row["sample"]: row["message"] for row in rows if row["termination"] == "failed"}
        kept = {number: table.parent / "failed" / f"sample-{number}.json" for number in failed}
        for earlier in {*batches[0].parent.iterdir(), *table.parent.glob("failed/sample-*.json")} - {
            *batches
        }:
            earlier.unlink()
        task = {"kind": self.task.KIND, **vars(self.task)}
        shared = {"task": task, "frame": read_json(frame), "nominal": read_json(guide)}
        for number, sample in read_sample_rows(samples, kept):
            write_json(kept[number], {"sample": number, "row": sample, **shared})
        if len(failed) / len(rows) > self.max_failed_share:
            causes = "; ".join(f"{cause} ({n})" for cause, n in Counter(failed.values()).most_common(3))
            raise FramerelError(
                f"{self.name}: {len(failed)} of {len(rows)} samples failed, more than the share of "
                f"{self.max_failed_share:g} that execution.max_failed_share allows, and leaving them out "
                f"could bias the result. Causes: {causes}. "
                f"To look at one: framerel replay {quoted(kept[min(kept)])}"
            )
        write_csv(table, rows)
        seconds = sum(content["cpu_seconds"] for content in contents)
        write_json(timing, {"analyses": len(rows), "analysis_cpu_seconds": seconds})
        return list(kept.values())


class WindGathering(Gathering):
    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        share = study.config.execution.max_failed_share
        loads = "wind" if study.leading_frames[frame].has_wind else "each load"
        return cls(f"{study.frames[frame].name} under {loads}", WindTask.of(study, frame), share)
