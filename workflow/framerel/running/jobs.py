"""Runs a rule's step: from sound inputs only, from the store where it can, and leaving a record."""

import traceback
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from framerel.errors import FramerelError, UnexpectedError
from framerel.running.recipe import Recipe, recipe_of
from framerel.running.step import Analysis, Files, Step
from framerel.running.worker import Worker
from framerel.storage.code_digest import edited_files
from framerel.storage.digests import digest
from framerel.storage.records import Record, Records
from framerel.storage.store import Store
from framerel.study.study import Study

RESTORED = "taken from the store"


class Jobs:
    def __init__(self, study: Study, results: Path) -> None:
        self._study, self._kinds = study, dict[str, type[Step]]()
        self._planned = cache(self._plan)
        self.records, self.store = Records(results, self._is_current), Store(results)

    def recipe(self, kind: type[Step]) -> Callable[[Any], Recipe]:
        """A rule's parameter, as a function of its wildcards."""
        self._kinds[kind.__name__] = kind
        return lambda wildcards: self._planned(kind, **dict(wildcards.items()))[1]

    def run(self, kind: type[Step], wildcards: Any, inputs: Any, outputs: Any, log: Sequence[str]) -> None:
        """Takes what a rule's `run` block is given. Whatever goes wrong becomes one line, in the log too."""
        files: Files = {
            name: Path(value) if isinstance(value, str) else list(map(Path, value))
            for name, value in (*inputs.items(), *outputs.items())
        }
        sources = [Path(file) for file in inputs if not file.endswith(".stamp")]
        Path(log[0]).write_bytes(b"")
        with Worker(Path(log[0]).absolute()) as worker:
            try:
                return self._run(worker, kind, dict(wildcards.items()), files, sources, [*map(Path, outputs)])
            except UnexpectedError as error:
                message = f"making {outputs[0]} failed unexpectedly ({error})"
            except FramerelError as error:
                message = str(error)
            except OSError as error:
                message = f"{error.filename2 or error.filename or outputs[0]}: {error.strerror or error}"
            except Exception as error:
                worker.note(traceback.format_exc())
                message = f"making {outputs[0]} failed unexpectedly ({type(error).__name__}: {error})"
            worker.note(f"error: {message}")
        raise FramerelError(message)

    def _run(
        self,
        worker: Worker,
        kind: type[Step],
        wildcards: dict[str, str],
        files: Files,
        inputs: Sequence[Path],
        outputs: Sequence[Path],
    ) -> None:
        step, recipe = self._planned(kind, **wildcards)
        for file in outputs:
            self.records.forget(file)
        read = self.records.digests(inputs)
        # A job of an earlier run, such as one left on a cluster, may have replaced an input.
        if faults := [self.records.remove(it) for file in inputs if (it := self.records.fault(file))]:
            raise FramerelError(faults[0])
        key, is_analysis = digest([recipe, read]), isinstance(step, Analysis)
        restored = is_analysis and self.store.restore(key, outputs)
        others = None if restored else step.execute(worker, files)
        if self.records.digests(inputs) != read or recipe_of(step) != recipe:
            raise FramerelError(f"an input of {outputs[0]} was changed while it was being made")
        if edited := [file for module in recipe["code"] for file in edited_files(module)]:
            raise FramerelError(f"{edited[0]} was changed during the run")
        if restored:
            worker.note(RESTORED)
        elif is_analysis:
            self.store.keep(key, outputs)
        for file in outputs:
            written = self.records.digests([file, *(others or () if file == outputs[0] else ())])
            self.records.write(file, Record(kind.__name__, wildcards, digest(recipe), read, written))

    def _plan(self, kind: type[Step], **wildcards: str) -> tuple[Step, Recipe]:
        # The folder that a frame's results are in follows from the frame.
        step = kind.of(self._study, **{key: value for key, value in wildcards.items() if key != "home"})
        return step, recipe_of(step)

    def _is_current(self, record: Record) -> bool:
        wildcards: Mapping[str, str] = record.wildcards
        try:
            return digest(self._planned(self._kinds[record.step], **wildcards)[1]) == record.recipe
        except KeyError:  # Its frame or study has left the config.
            return False
