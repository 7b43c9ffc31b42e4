"""Analyses a study's weakest and strongest samples again, on a finer mesh and with shorter steps."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from framerel.frame.collapse.self_check import NOMINAL, Recheck
from framerel.steps.batch import read_samples
from framerel.steps.output import read_csv, write_json
from framerel.steps.task import Task, analyse


def run(
    task: Task, columns: list[str], frame: Path, nominal: Path, samples: Path, strengths: Path, out: Path
) -> None:
    """`task` is the study's with finer settings. `columns` hold strengths; the first ranks the samples."""
    rows = [row for row in read_csv(strengths) if row["termination"] != "failed"]
    rows.sort(key=lambda row: float(row[columns[0]]))
    rechecks = []
    with task.worker(
        json.loads(frame.read_bytes()), json.loads(nominal.read_bytes()), verbose=True
    ) as worker:
        for rank, row in zip(("weakest", "strongest"), rows[:1] + rows[-1:], strict=False):
            ((sample, variables),) = read_samples(samples, range(int(row["sample"]), int(row["sample"]) + 1))
            finer = analyse(worker, variables, {})
            for column in columns:
                subject = f"the {rank} sample ({sample}{f', {column}' * (len(columns) > 1)})"
                found = None if finer["termination"] == "failed" else finer[column]
                rechecks.append(Recheck(subject, float(row[column]), found))
    write_json(out, {"samples": rechecks, "analysis_cpu_seconds": worker.cpu_seconds})


def read_rechecks(folder: Path, nominal: Mapping[str, Any]) -> list[Recheck]:
    """The nominal frame's, from the content of its analysis, and then those of `run`."""
    samples = json.loads((folder / "self_check.json").read_bytes())["samples"]
    own = Recheck(NOMINAL, nominal["collapse"]["load_factor"], nominal["finer_load_factor"])
    return [own, *(Recheck(**entry) for entry in samples)]
