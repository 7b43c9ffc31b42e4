"""From a frame's samples and strengths to statistics.json and beta_phi.csv."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import cast

import numpy as np

from framerel.calibration.settings import CalibrationSettings
from framerel.errors import FramerelError
from framerel.frame.collapse.outcome import Collapse, Termination
from framerel.frame.stored import from_plain
from framerel.frame.strength.statistics import Simulation, strength_statistics
from framerel.frame.variables import VariableSettings
from framerel.steps.output import read_csv, write_csv, write_json
from framerel.steps.self_check import read_rechecks


def frame_statistics(
    name: str,
    folder: Path,
    variables: VariableSettings,
    calibration: CalibrationSettings,
    targets: Sequence[float],
) -> None:
    statistics, curves = strength_statistics(_read_simulation(name, folder, variables), calibration, targets)
    write_csv(folder / "beta_phi.csv", curves)
    write_json(folder / "statistics.json", statistics)


def _read_simulation(name: str, folder: Path, variables: VariableSettings) -> Simulation:
    frame = from_plain(json.loads((folder / "frame.json").read_bytes()))
    nominal = json.loads((folder / "nominal.json").read_bytes())
    samples, strengths = read_csv(folder / "samples.csv"), read_csv(folder / "strengths.csv")
    if [row["sample"] for row in samples] != [row["sample"] for row in strengths]:
        raise FramerelError(f"{folder}: strengths.csv and samples.csv do not list the same samples")
    columns = {key: np.array([float(row[key]) for row in samples]) for key in samples[0]}
    collapses = [
        Collapse(
            float(row["load_factor"] or "nan"),
            cast(Termination, row["termination"]),
            row["failure_mode"],
            message=row["message"],
            with_hanging=float(row["with_hanging"]) if row.get("with_hanging") else None,
        )
        for row in strengths
    ]
    collapse = Collapse(**nominal["collapse"])
    rechecks = read_rechecks(folder, nominal)
    return Simulation(name, frame, variables, collapse, nominal["imperfection"], columns, collapses, rechecks)
