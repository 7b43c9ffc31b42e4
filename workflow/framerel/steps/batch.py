"""Analyses one batch of samples."""

import csv
import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from framerel.steps.batch_file import Batch, origin_of, span_of
from framerel.steps.failures import replay_file
from framerel.steps.output import unguarded, write_json
from framerel.steps.task import Task, analyse


def run(task: Task, task_digest: str, frame: Path, nominal: Path, samples: Path, batch: Path) -> None:
    origin = origin_of(task_digest, frame, nominal, samples)
    inputs = {"frame": json.loads(frame.read_bytes()), "nominal": json.loads(nominal.read_bytes())}
    results = []
    with task.worker(**inputs, verbose=True) as worker:
        for sample, row in read_samples(samples, span_of(batch)):
            for case in task.cases:
                results.append({"sample": sample, **case, **analyse(worker, row, case)})
            if any(result["termination"] == "failed" for result in results[-len(task.cases) :]):
                kept = {"sample": sample, "task": task, "row": row, **inputs}
                write_json(replay_file(batch.parent.parent, sample), kept)
    write_json(batch, Batch(origin, results, worker.cpu_seconds))


def read_samples(samples: Path, span: range) -> Iterator[tuple[int, dict[str, float]]]:
    with samples.open(encoding="utf-8", newline="") as file:
        table = csv.reader(file)
        columns = [unguarded(name) for name in next(table)]
        for sample, cells in zip(span, islice(table, span.start, span.stop), strict=True):
            yield sample, dict(zip(columns, map(float, cells), strict=True))
