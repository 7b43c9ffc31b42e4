"""All that is asked of Snakemake beyond its documented interface. pyproject.toml caps its version."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from snakemake.common import NOTHING_TO_BE_DONE_MSG
from snakemake.logging import logger

from framerel.config.loading import Sources


@dataclass(frozen=True)
class Job:
    outputs: list[Path]
    logs: list[Path]
    wildcards: dict[str, str]
    is_pending: bool
    is_forced: bool


@dataclass(frozen=True)
class Snakemake:
    workflow: Any

    @property
    def is_main_process(self) -> bool:
        """A job on a cluster reads the Snakefile again."""
        return bool(self.workflow.is_main_process)

    @property
    def is_dry_run(self) -> bool:
        return bool(self.workflow.output_settings.dryrun)

    def config_sources(self, config: Mapping[str, Any]) -> Sources:
        """Where `config` is just the command line's, its files are read again, so that a fault has a line."""
        if self.workflow.modifier.skip_configfile:
            return Sources(values=config, label="the module's config", on_study=False)
        given = self.workflow.config_settings
        if config and config != given.overwrite_config:
            return Sources(values=config, label="the workflow's config")
        return Sources(given.configfiles, given.config)

    def prefixed(self, folder: Path) -> Path:
        """Where a module's `prefix` puts it."""
        return Path(self.workflow.modifier.modify_path(folder.as_posix(), "output"))

    def jobs(self) -> list[Job]:
        """All that the targets need, whether they are up to date or not."""
        dag = self.workflow.dag
        return [
            Job(
                [*map(Path, job.output)],
                [*map(Path, job.log)],
                dict(job.wildcards.items()),
                dag.needrun(job),
                dag.reason(job).forced,
            )
            for job in dag.jobs
        ]

    def when_up_to_date(self, hook: Callable[[], None]) -> None:
        """Neither `onstart` nor `onsuccess` runs then."""

        def watch(record: logging.LogRecord) -> bool:
            if record.msg == NOTHING_TO_BE_DONE_MSG:
                hook()
            return True

        if self.workflow.modifier.is_main_snakefile():
            logger.addFilter(watch)

    def stop_polling(self) -> None:
        # While a job rate limit is set, Snakemake 9.27 starts one more endless 1 s timer for every finished
        # job: a sixth of a long study's CPU time. No option removes the default limit; a user's own is kept.
        limiter = self.workflow.scheduler.job_rate_limiter
        if limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
            self.workflow.scheduler.job_rate_limiter = None
