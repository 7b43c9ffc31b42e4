# The study, and the files that each stage makes.
#
# A step is named twice. As a parameter, its settings and code decide when it runs again, and
# `JOBS.run` hands it the named inputs and outputs.

import sys
import time
from pathlib import Path

try:
    import framerel
except ImportError:
    sys.exit(f"error: framerel is not installed for {sys.executable}; see README.md")

from framerel.config.names import folder_for
from framerel.running.session import Session

SESSION = Session(workflow, config)
STUDY, JOBS = SESSION.study, SESSION.jobs
RESULTS = STUDY.config.results.as_posix()
LOGS = f"{RESULTS}/logs"
FRAME, FRAME_LOGS = f"{RESULTS}/frames/{{frame}}", f"{LOGS}/frames/{{frame}}"
LEADING, LEADING_LOGS = f"{RESULTS}/{{home}}/{{frame}}", f"{LOGS}/{{home}}/{{frame}}"

# Snakemake's records and framerel's tell how each result was made. If either are lost, a stamp is lost
# with them, and all results follow from the stamps.
STAMPS = [f".snakemake/framerel/{folder_for(RESULTS)}.stamp", f"{RESULTS}/.records/records.stamp"]


wildcard_constraints:
    frame="[^/]+",
    home="wind|loads",
    member="[^/]+",
    span=r"\d+-\d+",
    stage="frames|wind|reliability|members",


def frame_files(*names):
    return expand(f"{FRAME}/{{name}}", frame=STUDY.gravity_frames, name=names)


def leading_files(frames, *names):
    return [f"{RESULTS}/{STUDY.reliability_place(frame)}/{name}" for frame in frames for name in names]


def stage_files(stage):
    """Every file that users read, so that a missing one is made again. None if the config has no such stage."""
    shared = (
        "frame.json",
        "samples.csv",
        "self_check.json",
        "beta_phi.csv",
        "statistics.json",
        "cpu/samples.json",
    )
    leading = (*shared, "design.json", "guide.json", "capacities.csv", "leading.csv")
    if stage == "frames" and STUDY.gravity_frames:
        tables = expand(f"{RESULTS}/{{name}}.csv", name=["summary", "phi_s", "comparisons/frames"])
        return frame_files(*shared, "nominal.json", "cpu/nominal.json", "strengths.csv") + tables
    if stage == "wind" and STUDY.wind_frames:
        tables = [f"{RESULTS}/wind/phi_s.csv", f"{RESULTS}/wind/study.json"]
        return leading_files(STUDY.wind_frames, *leading) + tables
    if stage == "reliability" and STUDY.frames:
        tables = [f"{RESULTS}/reliability.csv", f"{RESULTS}/reliability_phi_s.csv"]
        return leading_files(STUDY.leading_frames, *leading) + tables
    if stage == "members":
        tables = [f"{RESULTS}/{name}" for name in STUDY.comparison_tables() if name.startswith("members/")]
        return expand(f"{RESULTS}/members/{{member}}/study.json", member=STUDY.members) + tables
    return []


def stage_targets(*stages):
    def targets(wildcards):
        found = [*STAMPS]
        for stage in stages:
            if files := stage_files(stage):
                found += [*files, f"{RESULTS}/provenance/{stage}.json"]
        return found

    return targets
