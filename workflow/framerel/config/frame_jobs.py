"""The frame study's jobs. Each gets just the slice of the config that decides its result."""

from functools import cache
from pathlib import Path

from framerel.config.jobs import BatchJobs, batch_jobs, job, self_check_job
from framerel.config.stage import Stage
from framerel.config.study import Study
from framerel.frame.stored import to_plain
from framerel.frame.wind.loads import without_wind
from framerel.settings import Settings
from framerel.steps.batch_file import span_name
from framerel.steps.code_digest import code_digest

RESULT_FILES = (
    "frame.json",
    "nominal.json",
    "samples.csv",
    "strengths.csv",
    "self_check.json",
    "beta_phi.csv",
    "statistics.json",
)
_COMPUTING_STEPS = ("nominal", "samples", "gravity", "frame_statistics")


def stage(study: Study) -> Stage:
    if not study.gravity_frames:
        return Stage()
    results = study.config.results
    table = results / "comparisons" / "frames.csv"
    return Stage(
        files=[*files(study, *RESULT_FILES), results / "summary.csv", results / "phi_s.csv", table],
        config_keys={
            "frames",
            "samples",
            "seed",
            "targets",
            "variables",
            "analysis",
            "calibration",
            "execution",
        },
        tables=[table],
        facts={
            "frame_digests": {frame.name: frame.digest for frame in study.gravity_frames.values()},
            "code_digests": {step: code_digest(f"framerel.steps.{step}") for step in _COMPUTING_STEPS},
        },
    )


def files(study: Study, *names: str) -> list[Path]:
    """These files of every frame."""
    return [
        study.config.results / "frames" / folder / name for folder in study.gravity_frames for name in names
    ]


def batch_names(study: Study, folder: str, cases: int = 1) -> list[str]:
    config, members = study.config, len(study.frames[folder].frame.members)
    return [
        span_name(span) for span in config.execution.batches(config.samples, members, config.analysis, cases)
    ]


def store(study: Study, folder: str) -> str:
    return job("frame_copy.run", content=to_plain(without_wind(study.frames[folder].frame)))


def nominal(study: Study, folder: str) -> str:
    entry = study.frames[folder]
    return job("nominal.run", name=entry.name, analysis=study.config.analysis, variables=entry.variables)


def samples(study: Study, folder: str) -> str:
    config, entry = study.config, study.frames[folder]
    return job(
        "samples.run", name=entry.name, variables=entry.variables, count=config.samples, seed=config.seed
    )


@cache  # Snakemake asks once for each batch.
def analyses(study: Study, folder: str) -> BatchJobs:
    config, entry = study.config, study.frames[folder]
    return batch_jobs(
        entry.name,
        "gravity.analyse",
        {"analysis": config.analysis},
        config.execution.seconds_allowed(len(entry.frame.members), config.analysis),
        config.execution.max_failed_share,
    )


def self_check(study: Study, folder: str) -> str:
    members = len(study.frames[folder].frame.members)
    return self_check_job("gravity.analyse", {"analysis": study.config.analysis}, members, ["load_factor"])


def statistics(study: Study, folder: str) -> str:
    config, entry = study.config, study.frames[folder]
    return job(
        "frame_statistics.frame_statistics",
        name=entry.name,
        variables=entry.variables,
        calibration=config.calibration,
        targets=config.targets,
    )


def summary(study: Study) -> str:
    # Snakemake compares inputs as a set, and the rows follow the order of the config.
    return job("frame_summary.summarise", also=list(study.gravity_frames))


def comparisons(study: Study) -> str:
    """Published values are for the default settings, so the notes say which blocks depart from them."""
    config, folders, changed = study.config, {}, {}
    for folder, entry in study.gravity_frames.items():
        blocks = {
            "variables": entry.variables,
            "analysis": config.analysis,
            "calibration": config.calibration,
        }
        folders[entry.name] = config.results / "frames" / folder
        changed[entry.name] = [key for key, block in blocks.items() if block != _default(type(block))]
    return job("frame_validation.run", frames=folders, changed=changed)


@cache
def _default(block: type[Settings]) -> Settings:
    return block()
