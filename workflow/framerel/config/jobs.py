"""What a rule hands to its step. Snakemake reruns a job exactly when this text, or an input file, changes."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from framerel.frame.collapse import opensees
from framerel.frame.collapse.settings import FINER
from framerel.steps.code_digest import code_digest, files_used, module_file
from framerel.steps.time_limit import seconds_allowed

RUNNER = "framerel.steps.__main__"


def job(
    step: str, *, uses: Iterable[str] = (), reads: Iterable[Path] = (), also: Any = None, **arguments: Any
) -> str:
    """`step` is MODULE.FUNCTION in framerel.steps, and `arguments` are those that are not the rule's files.

    `uses` are modules that it imports by name. `reads` are users' files, which count by their content.
    `also` is anything else that should rerun the job.
    """
    function = f"framerel.steps.{step}"
    modules = (RUNNER, function.rpartition(".")[0], *uses)
    described = {"step": function, "settings": to_jsonable_python(arguments), "code": code_digest(*modules)}
    if module_file(opensees.__name__) in files_used(*modules):
        described["opensees"] = opensees.version()
    if contents := [short_digest(path.read_bytes()) for path in reads]:
        described["files"] = contents
    if also is not None:
        described["also"] = also
    return json.dumps(described)


@dataclass(frozen=True)
class BatchJobs:
    """The jobs that analyse the samples of one frame, and the one that gathers them."""

    batch: str
    gather: str


def batch_jobs(
    name: str,
    function: str,
    arguments: Mapping[str, Any],
    time_limit: float,
    max_failed_share: float,
    cases: Sequence[Mapping[str, Any]] = ({},),
) -> BatchJobs:
    """`function` is MODULE.analyse in framerel.steps; see `steps.task.Task` for its arguments."""
    function = f"framerel.steps.{function}"
    task = {"function": function, "arguments": arguments, "time_limit": time_limit, "cases": cases}
    uses = [function.rpartition(".")[0]]
    digest = short_digest(job("batch.run", uses=uses, task=task).encode())
    return BatchJobs(
        batch=job("batch.run", uses=uses, task=task, task_digest=digest),
        gather=job("gather.run", name=name, task_digest=digest, max_failed_share=max_failed_share),
    )


def self_check_job(function: str, arguments: Mapping[str, Any], members: int, columns: Sequence[str]) -> str:
    """`function` and `arguments` are those of the batches. Each of `columns` is the result of an analysis."""
    function = f"framerel.steps.{function}"
    time_limit = len(columns) * seconds_allowed(members, arguments["analysis"].finer())
    task = {"function": function, "arguments": {**arguments, "finer": FINER}, "time_limit": time_limit}
    return job("self_check.run", uses=[function.rpartition(".")[0]], task=task, columns=columns)


def short_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]
