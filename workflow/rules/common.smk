# The validated study, and the functions that the rules share.

import gc
import sys
import time
from contextlib import contextmanager
from functools import cache
from pathlib import Path

try:
    import framerel
except ImportError:
    sys.exit(f"error: framerel is not installed for {sys.executable}; see README.md")

from framerel.config import answer, frame_jobs, member_jobs, session, stage, wind_jobs
from framerel.config.checks import check_study
from framerel.config.loading import load_config
from framerel.config.names import folder_for, link_name
from framerel.config.study import Study
from framerel.config.wind_answer import wind_answer
from framerel.errors import FramerelError
from framerel.steps import fork_server, record

# What is imported by now stays, so the garbage collector need not search it again and again.
gc.freeze()


@contextmanager
def one_line_errors():
    try:
        yield
    except (FramerelError, OSError) as error:
        sys.exit(f"error: {error}")


with one_line_errors():
    CONFIG = load_config(workflow.overwrite_configfiles, workflow.config_settings.config)
    STUDY = Study(CONFIG)
    if workflow.is_main_process:
        for warning in check_study(STUDY) + session.discard_damaged_batches(CONFIG.results):
            logger.warning(f"warning: {warning}")

RESULTS = CONFIG.results
LOGS = RESULTS / "logs"
STARTED = time.time()
STAGES = {"frames": frame_jobs.stage, "wind": wind_jobs.stage, "members": member_jobs.stage}

# Without its records, Snakemake takes any results for current. The stamp is lost together with
# those records, and all results follow from it.
STAMP = Path(".snakemake", "framerel", folder_for(str(RESULTS)))

# `step JOB --name FILE ...` runs a step with the Python that runs Snakemake, activated or not.
shell.prefix('step() {{ exec {sys.executable:q} -P -m framerel.steps "${{@:2}}" <<<"$1"; }};')


wildcard_constraints:
    frame="[^/]+",
    span=r"\d+-\d+",
    stage="[a-z]+",
    study="[^/]+",


@cache
def stages():
    return {name: describe(STUDY) for name, describe in STAGES.items()}


def stage_targets(name):
    files = stages()[name].files
    return [STAMP, *files, RESULTS / "provenance" / f"{name}.json"] if files else []


def all_stage_targets(wildcards):
    return [file for name in STAGES for file in stage_targets(name)]


def prepare_results():
    with one_line_errors():
        session.lock(RESULTS)
        for frame in STUDY.gravity_frames.values():
            link_name(RESULTS / "frames", frame.name)
        for frame in wind_jobs.frames(STUDY).values():
            link_name(RESULTS / "wind", frame.name)
        for name in CONFIG.members.tests:
            link_name(RESULTS / "members" / "own_tests", name)


def share_imports():
    if workflow.local_exec and any(
        job.rule.name.startswith("analyse") for job in workflow.dag.needrun_jobs()
    ):
        fork_server.start()


def stop_polling():
    # While a job rate limit is set, Snakemake 9.27 starts one more endless 1 s timer for every finished job:
    # a sixth of a long study's CPU time. No option removes the default limit; a user's own is kept.
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


def refresh_validation():
    # A run of one stage alone has no rule that makes this file.
    made = {job.rule.name for job in workflow.dag.jobs}
    if "record_stage" in made and "record_study" not in made:
        with one_line_errors():
            record.join_comparisons(stage.comparison_tables(stages()), RESULTS / "validation.csv")


def print_answer():
    made = {job.rule.name for job in workflow.dag.jobs}
    lines = []
    if "summarise_frames" in made:
        lines += ["", answer.phi_table(RESULTS / "phi_s.csv")]
        lines += answer.failed_sample_notes(RESULTS / "summary.csv")
        lines += answer.self_check_notes(RESULTS / "summary.csv")
    if "summarise_wind" in made:
        lines += ["", *wind_answer(RESULTS / "wind")]
    for name in CONFIG.members.tests if "record_stage" in made and "own_tests" in made else ():
        lines += ["", *answer.own_test_lines(RESULTS / "members" / "own_tests", name)]
    if "write_report" in made:
        lines += ["", f"Report: {(RESULTS / 'report.html').resolve()}"]
    else:
        lines += ["", f"Results: {RESULTS.resolve()}"]
    print("\n".join(lines), flush=True)


def print_errors():
    logs = [Path(log) for job in workflow.dag.needrun_jobs() for log in job.log]
    for line in answer.logged_errors(logs, since=STARTED - 2):
        print(line, file=sys.stderr)
