"""One run of the workflow, from reading its study to its last words. The Snakefile's hooks call this."""

import gc
import signal
import sys
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from framerel.config.loading import load_sources
from framerel.errors import FramerelError
from framerel.running import answer, terminal
from framerel.running.jobs import Jobs
from framerel.running.progress import Progress
from framerel.running.snakemake_internals import Snakemake
from framerel.running.worker import INTERRUPTED
from framerel.storage.comparisons import join_comparisons
from framerel.storage.digests import file_digest
from framerel.storage.links import link_name
from framerel.study.checks import check_study
from framerel.study.study import Study


@contextmanager
def _one_line_errors() -> Iterator[None]:
    try:
        yield
    except (FramerelError, OSError) as error:
        sys.exit(f"error: {error}")


class Session:
    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        gc.freeze()  # What is imported by now stays, so the collector need not search it again and again.
        self._snakemake, self._started = Snakemake(workflow), time.time()
        self._sources = self._snakemake.config_sources(config)
        with _one_line_errors():
            self._sources.check_filled()
            self.study = Study(load_sources(self._sources))
        self._results = self._snakemake.prefixed(self.study.config.results)
        self.jobs = Jobs(self.study, self._results)
        self._lock = FileLock(self._results / ".lock", blocking=False)
        self._refusal = ""
        self._progress: Progress | None = None

    def prepare(self) -> None:
        """Before Snakemake decides what to run: checks the study, and removes results that do not hold."""
        if not self._snakemake.is_main_process:
            return
        with _one_line_errors():
            inputs = (*self._sources.files(), *self.study.users_files())
            self._as_read = {file: file_digest(file) for file in inputs}
            self._warnings = check_study(self.study)
            for warning in self._warnings:
                print(f"warning: {warning}", file=sys.stderr)
            if self._snakemake.is_dry_run:
                for fault in self.jobs.records.faults():
                    terminal.tell(f"warning: {fault.why}; a real run will make it again")
            elif self._take_results():
                self._repair()
                self._snakemake.when_up_to_date(self._up_to_date)
        if threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGINT, _interrupt)

    def start(self) -> None:
        if self._refusal:
            sys.exit(f"error: {self._refusal}")
        self._snakemake.stop_polling()
        jobs = self._snakemake.jobs()
        self.jobs.store.drop(file for job in jobs if job.is_forced for file in job.outputs)
        if terminal.hides_snakemake():
            self._progress = Progress(self.study, [job for job in jobs if job.is_pending], self._warnings)

    def finish(self) -> None:
        if self._progress:
            self._progress.stop()
        made = {file for job in self._snakemake.jobs() for file in job.outputs}
        edits = [
            f"{file} was changed during the run. These results are for it as it was: run again"
            for file, as_read in self._as_read.items()
            if file_digest(file) != as_read
        ]
        with _one_line_errors():
            self._verify(made)
            self._refresh_validation(made)
            self.jobs.store.shrink(self.study.config.execution.store_mb)
            terminal.conclude(answer.lines(self.study, self._results, made, self._warnings, edits))

    def fail(self, snakemake_logs: Sequence[str]) -> None:
        if self._progress:
            self._progress.stop()
        logs = [log for job in self._snakemake.jobs() if job.is_pending for log in job.logs]
        terminal.conclude_failure(logs, self._started, snakemake_logs)

    def _take_results(self) -> bool:
        """Unlike Snakemake's own lock, this one cannot outlive a kill. Only running jobs needs it."""
        try:
            self._lock.acquire()
        except Timeout:
            self._refusal = f"another run is writing to {self._results}; wait for it, or stop it"
        except PermissionError:
            self._refusal = f"results: {self._results} cannot be written; name another folder"
        except (OSError, NotImplementedError):
            terminal.tell(f"warning: {self._results} cannot be locked here; start only one run at a time")
        return not self._refusal

    def _repair(self) -> None:
        for fault in self.jobs.records.faults():
            terminal.tell(f"warning: {self.jobs.records.remove(fault)}")
        for folder, name in self.study.named_folders().items():
            link_name(self._results / folder, name)
        self.jobs.store.shrink(self.study.config.execution.store_mb)

    def _up_to_date(self) -> None:
        if terminal.hides_snakemake():
            print("Nothing to be done: the results are up to date.")
        self.finish()

    def _verify(self, made: set[Path]) -> None:
        """No answer is given from a file that was changed during the run, or by a job of another."""
        records = self.jobs.records
        files = [file for file in made if file.suffix != ".stamp" and file.exists()]
        if faults := [records.remove(it) for it in [*filter(None, map(records.fault, sorted(files)))]]:
            raise FramerelError(f"{faults[0]}. {terminal.GO_ON}")

    def _refresh_validation(self, made: set[Path]) -> None:
        """A run of one stage alone has no rule that makes this file."""
        validation = self._results / "validation.csv"
        if validation not in made and any(file.parent == self._results / "provenance" for file in made):
            before = file_digest(validation)
            tables = (self._results / table for table in self.study.comparison_tables())
            join_comparisons(filter(Path.exists, tables), validation)
            if file_digest(validation) != before:
                self.jobs.records.forget(validation)


def _interrupt(*signal_and_frame: object) -> None:
    INTERRUPTED.set()
    raise KeyboardInterrupt
