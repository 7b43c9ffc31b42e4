"""The wind study's jobs. No ratio, load factor or wind statistic reaches the analyses of the samples."""

from functools import cache
from pathlib import Path

from framerel.config import frame_jobs
from framerel.config.jobs import BatchJobs, batch_jobs, job, self_check_job
from framerel.config.stage import Stage
from framerel.config.study import Study, StudyFrame
from framerel.errors import InputError
from framerel.frame.stored import to_plain
from framerel.frame.structure import Frame
from framerel.frame.wind.loads import gravity_cases, wind_warnings, with_dead_and_live
from framerel.frame.wind.push import capacity_column
from framerel.probability.random_variable import RandomVariable

RESULT_FILES = (
    *("frame.json", "design.json", "guide.json", "samples.csv"),
    *("capacities.csv", "self_check.json", "beta_phi.csv", "statistics.json"),
)


def frames(study: Study) -> dict[str, StudyFrame]:
    windy = {folder: entry for folder, entry in study.frames.items() if "wind" in entry.frame.loads}
    return windy if study.config.wind.enabled else {}


def check(study: Study) -> list[str]:
    """Raises InputError if a frame cannot be studied; returns the warnings."""
    windy, calibration = frames(study), study.config.calibration
    for folder, entry in study.frames.items():
        if folder not in windy and not gravity_cases(entry.frame):
            raise InputError(f"{entry.path}: loads: with wind.enabled false, it needs a dead or a live load")
    warnings = []
    for folder, entry in windy.items():
        try:
            nominal = dict.fromkeys(_frame(study, folder).loads, 1.0)
            calibration.model().turkstra_cases(nominal)
            calibration.model().factored(nominal)
            if "dead" in nominal:
                calibration.model().point_in_time("wind")
        except InputError as error:
            raise InputError(
                f"{entry.path} has a wind case, but {error} (calibration.load_model is "
                f"{calibration.load_model!r}). Choose another model, or set wind.enabled to false"
            ) from None
        warnings += [f"{entry.path}: {warning}" for warning in _warnings(study, folder)]
    if windy:
        label = f"calibration.load_model {calibration.load_model!r}"
        warnings += [f"{label}: {warning}" for warning in calibration.model().warnings(["wind"])]
    return warnings


def stage(study: Study) -> Stage:
    if not (windy := frames(study)):
        return Stage()
    results = study.config.results / "wind"
    return Stage(
        files=[*files(study, *RESULT_FILES), results / "phi_s.csv", results / "study.json"],
        config_keys={
            *("frames", "samples", "seed", "targets", "variables"),
            *("analysis", "calibration", "execution", "wind"),
        },
        sections={"wind": "wind"},
        facts={"wind_frame_digests": {entry.name: entry.digest for entry in windy.values()}},
    )


def files(study: Study, *names: str) -> list[Path]:
    """These files of every frame."""
    return [study.config.results / "wind" / folder / name for folder in frames(study) for name in names]


def gravity_strengths(study: Study, folder: str) -> list[Path]:
    has_gravity = gravity_cases(study.frames[folder].frame)
    return [study.config.results / "frames" / folder / "strengths.csv"] if has_gravity else []


def batch_names(study: Study, folder: str) -> list[str]:
    return frame_jobs.batch_names(study, folder, _analyses_per_sample(study, folder))


def store(study: Study, folder: str) -> str:
    return job("frame_copy.run", content=to_plain(_frame(study, folder)))


def designs(study: Study, folder: str) -> str:
    config, entry = study.config, study.frames[folder]
    return job(
        "wind_nominal.write_designs",
        name=entry.name,
        analysis=config.analysis,
        variables=entry.variables,
        combinations=config.calibration.model().combinations,
        ratios=config.wind.ratios,
        sides=config.wind.sides,
    )


def guide(study: Study, folder: str) -> str:
    return job(
        "wind_nominal.write_guide",
        name=study.frames[folder].name,
        analysis=study.config.analysis,
        loads=_sampled_loads(study, folder),
        levels=_levels(study, folder),
        sides=study.config.wind.sides,
    )


def samples(study: Study, folder: str) -> str:
    config, entry = study.config, study.frames[folder]
    return job(
        "samples.run",
        name=entry.name,
        variables=entry.variables,
        count=config.samples,
        seed=config.seed,
        loads=_sampled_loads(study, folder),
    )


@cache  # Snakemake asks once for each batch.
def analyses(study: Study, folder: str) -> BatchJobs:
    config, entry = study.config, study.frames[folder]
    checks = config.wind.checks if gravity_cases(entry.frame) else 0
    seconds = config.execution.seconds_allowed(len(entry.frame.members), config.analysis)
    return batch_jobs(
        f"{entry.name} under wind",
        "wind.analyse",
        {"analysis": config.analysis, "levels": _levels(study, folder), "checks": checks},
        seconds * _analyses_per_sample(study, folder),
        config.execution.max_failed_share,
    )


def self_check(study: Study, folder: str) -> str:
    frame, levels = study.frames[folder].frame, _levels(study, folder)
    columns = [capacity_column(side, level) for level in levels for side in study.config.wind.sides]
    columns += ["gravity_capacity"] if gravity_cases(frame) else []
    arguments = {"analysis": study.config.analysis, "levels": levels, "checks": 0}
    return self_check_job("wind.analyse", arguments, len(frame.members), columns)


def statistics(study: Study, folder: str) -> str:
    config = study.config
    return job(
        "wind_statistics.run",
        name=study.frames[folder].name,
        wind=config.wind,
        calibration=config.calibration,
        targets=config.targets,
        warnings=_warnings(study, folder),
    )


def summary(study: Study) -> str:
    wind, calibration = study.config.wind, study.config.calibration
    return job("wind_statistics.summarise", folders=list(frames(study)), wind=wind, calibration=calibration)


def _frame(study: Study, folder: str) -> Frame:
    return with_dead_and_live(study.frames[folder].frame, study.config.calibration)


def _warnings(study: Study, folder: str) -> list[str]:
    reverses = "reversed" in study.config.wind.sides
    return list(wind_warnings(study.frames[folder].frame, study.config.calibration, reverses))


def _sampled_loads(study: Study, folder: str) -> dict[str, RandomVariable | None]:
    """The gravity loads that act together with the lifetime maximum wind."""
    model = study.config.calibration.model()
    variables = {"dead": model.dead, "live": model.live.point_in_time if model.live else None}
    return {case: variables[case] for case in gravity_cases(_frame(study, folder))}


def _levels(study: Study, folder: str) -> tuple[float, ...]:
    return study.config.wind.gravity_levels if gravity_cases(study.frames[folder].frame) else (0.0,)


def _analyses_per_sample(study: Study, folder: str) -> int:
    return 1 + len(_levels(study, folder)) * len(study.config.wind.sides)
