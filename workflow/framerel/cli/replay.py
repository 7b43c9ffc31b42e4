"""`framerel replay`: one failed sample again."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated, Any

import typer

from framerel.cli.options import AsJson
from framerel.errors import InputError

if TYPE_CHECKING:
    from framerel.running.task import Task


def replay(
    file: Annotated[Path, typer.Argument(help="results/frames/NAME/failed/sample-N.json")],
    as_json: AsJson = False,
    verbose: Annotated[bool, typer.Option("--verbose", help="Show what the analysis prints.")] = False,
) -> None:
    """Analyse a failed sample again, as its batch did. Exits with 1 if it still fails."""
    from framerel.frame.stored import from_plain
    from framerel.running.worker import Worker
    from framerel.storage.files import json_text, read_json

    try:
        kept = read_json(file)
        task, row = _task(kept["task"]), {"sample": kept["sample"]}
        inputs = from_plain(kept["frame"]), _guide(kept), kept["row"]
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(
            f"{file}: not the inputs of a failed sample; those are in results/frames/NAME/failed/"
        ) from None
    with TemporaryDirectory() as folder, Worker(log := Path(folder, "log")) as worker:
        row |= task.result(worker, *inputs)
        if verbose:
            sys.stderr.write(log.read_text("utf-8", errors="replace"))
    print(json_text([row]) if as_json else "\n".join(f"{key:14} {value}" for key, value in row.items()))
    if row["termination"] == "failed":
        raise typer.Exit(1)


def _guide(kept: dict[str, Any]) -> dict[str, Any]:
    """Version 1 of the format had a wind guide with no `pushes`."""
    guide: dict[str, Any] = kept["nominal"]
    if "capacities" not in guide or "pushes" in guide:
        return guide
    held = {case: 1.0 for case in kept["frame"]["loads"] if case != "wind"}
    alone, plans, pushes = guide["gravity_plan"], {}, {}
    for side, capacities in guide["capacities"].items():
        most = alone["load_factor"] if alone else 0.0
        boundary = [[most * level, it] for level, it in zip(guide["levels"], capacities, strict=True)]
        plans[side] = guide["plans"][side] + [alone] * bool(alone)
        levels, sign = kept["task"]["arguments"]["levels"], 1.0 if side == "drawn" else -1.0
        boundary += [[most, 0.0]] * bool(alone)
        pushes[side] = {"case": "wind", "sign": sign, "held": held, "boundary": boundary, "levels": levels}
    return guide | {"plans": plans, "pushes": pushes}


def _task(stored: dict[str, Any]) -> "Task":
    from pydantic import TypeAdapter

    from framerel.steps.analyse_batch import GravityTask
    from framerel.steps.analyse_wind_batch import WindTask

    if "function" in stored:  # Version 1 of the format named the kind as framerel.steps.KIND.analyse.
        stored = stored | stored["arguments"] | {"kind": stored["function"].split(".")[-2:][0]}
    kinds: dict[str, type[Task]] = {kind.KIND: kind for kind in (GravityTask, WindTask)}
    return TypeAdapter(kinds[stored["kind"]]).validate_python(stored)
