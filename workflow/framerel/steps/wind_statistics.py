"""From capacities.csv to a frame's wind curves and factors, and the table of all frames."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.wind_capacity import Checks, WindCapacities
from framerel.calibration.wind_settings import WindSettings
from framerel.errors import FramerelError
from framerel.frame.collapse.self_check import largest_change, recheck_rows, recheck_warnings
from framerel.frame.stored import from_plain
from framerel.frame.wind.nominal import WindDesign
from framerel.frame.wind.push import Guide, capacity_column
from framerel.frame.wind.statistics import WindSimulation, wind_statistics
from framerel.steps.output import read_csv, write_csv, write_json
from framerel.steps.self_check import read_rechecks

Rows = Sequence[Mapping[str, str]]


def run(
    name: str,
    wind: WindSettings,
    calibration: CalibrationSettings,
    targets: Sequence[float],
    warnings: list[str],
    folder: Path,
    strengths: list[Path],
) -> None:
    """`strengths` is the gravity study's strengths.csv, or nothing for a frame without gravity load."""
    rows, failed = _succeeded(folder / "capacities.csv")
    frame, guide, design = (
        json.loads((folder / f"{stem}.json").read_bytes()) for stem in ("frame", "guide", "design")
    )
    simulation = WindSimulation(
        from_plain(frame),
        [WindDesign(**it) for it in design["designs"]],
        *capacities_of(rows, Guide(**guide), wind.gravity_levels),
        _column(_succeeded(strengths[0])[0], "load_factor") if strengths else None,
    )
    statistics, curves = wind_statistics(simulation, wind, calibration, targets)
    if failed:
        warnings = [
            *warnings,
            f"{failed} of {len(rows) + failed} samples failed to be analysed and are left out, which may "
            f"bias the result. Their inputs are in wind/{folder.name}/failed.",
        ]
    rechecks = read_rechecks(folder, design["nominal"])
    statistics |= {"refinement_change": largest_change(rechecks), "self_check": recheck_rows(rechecks)}
    statistics["warnings"] = [*warnings, *statistics["warnings"], *recheck_warnings(rechecks)]
    write_csv(folder / "beta_phi.csv", curves)
    summary = {"frame": name, "samples": len(rows) + failed, "failed": failed}
    write_json(folder / "statistics.json", summary | statistics)


def capacities_of(rows: Rows, guide: Guide, levels: Sequence[float]) -> tuple[WindCapacities, Checks]:
    sides, has_gravity = list(guide.capacities), guide.gravity_plan is not None
    levels = levels if has_gravity else guide.levels
    wind = [[_column(rows, capacity_column(side, level)) for level in levels] for side in sides]
    capacities = WindCapacities(
        _column(rows, "gravity_capacity") if has_gravity else np.full(len(rows), np.inf),
        np.array(levels),
        np.array(wind).swapaxes(1, 2),
        np.array(guide.levels),
        np.array(list(guide.capacities.values())),
    )
    checked = {place: row for place, row in enumerate(rows) if row.get("check_side")}
    checks = Checks(
        np.array(list(checked), int),
        np.array([sides.index(row["check_side"]) for row in checked.values()], int),
        _column(list(checked.values()), "check_level"),
        _column(list(checked.values()), "check_capacity"),
    )
    return capacities, checks


def summarise(
    folders: list[str], wind: WindSettings, calibration: CalibrationSettings, phi_s: Path, study: Path
) -> None:
    frames = [json.loads((study.parent / folder / "statistics.json").read_bytes()) for folder in folders]
    write_csv(phi_s, [{"frame": frame["frame"], **row} for frame in frames for row in frame["factors"]])
    model = calibration.model()
    content = {
        "folders": folders,
        "settings": wind,
        "confidence": calibration.confidence,
        "model_uncertainty": calibration.model_uncertainty,
        "load_model": {"name": calibration.load_model, "description": model.description},
        "warnings": model.warnings(["wind"]),
    }
    write_json(study, content)


def _succeeded(table: Path) -> tuple[Rows, int]:
    """The rows with a result, and the number of the others."""
    rows = read_csv(table)
    kept = [row for row in rows if row["termination"] != "failed"]
    if len(kept) < 2:
        raise FramerelError(f"{table}: only {len(kept)} of {len(rows)} samples could be analysed")
    return kept, len(rows) - len(kept)


def _column(rows: Rows, key: str) -> Floats:
    return np.array([row[key] for row in rows], float)
