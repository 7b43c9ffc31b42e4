"""Analyses the nominal frame, out of harm's way."""

import json
import math
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

from framerel.errors import FramerelError
from framerel.frame.collapse.nominal import analyze_nominal, finer_load_factor, random_shapes
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.files.checks import frame_warnings
from framerel.frame.stored import from_plain
from framerel.frame.structure import Frame, Loading
from framerel.frame.variables import VariableSettings
from framerel.steps.output import write_json
from framerel.steps.time_limit import seconds_allowed
from framerel.steps.worker import AnalysisError, ProcessLost, Worker

ANALYSES = 15
"""About as many as the search for the weakest nominal shape takes."""


def run(
    name: str,
    analysis: AnalysisSettings,
    variables: VariableSettings,
    frame: Path,
    nominal: Path,
    timing: Path,
) -> None:
    structure = from_plain(json.loads(frame.read_bytes()))
    result, seconds = protected_nominal(name, structure, analysis, variables, verbose=True)
    result, checking = rechecked(structure, result, analysis, verbose=True)
    write_json(timing, {"analysis_cpu_seconds": seconds + checking, "self_check_cpu_seconds": checking})
    write_json(nominal, asdict(result) | {"warnings": frame_warnings(structure)})


def analyze(
    frame: Frame, analysis: AnalysisSettings | None = None, variables: VariableSettings | None = None
) -> Nominal:
    """The nominal frame's collapse under all its load cases. OpenSees runs in a process of its own."""
    analysis, variables = analysis or AnalysisSettings(), variables or VariableSettings()
    return rechecked(frame, protected_nominal("frame", frame, analysis, variables)[0], analysis)[0]


def protected_nominal(
    name: str,
    frame: Frame,
    analysis: AnalysisSettings,
    variables: VariableSettings,
    loading: Loading | None = None,
    verbose: bool = False,
) -> tuple[Nominal, float]:
    """The result, and the CPU seconds that it took. FramerelError if there is none."""
    shapes = partial(random_shapes, frame, variables)
    function = partial(analyze_nominal, frame, analysis, loading, shapes)
    with Worker(function, ANALYSES * seconds_allowed(len(frame.members), analysis), verbose) as worker:
        try:
            result = worker.call()
        except FramerelError as error:
            raise FramerelError(f"{name}: the nominal analysis failed: {error}") from None
    if result.collapse.termination == "failed":
        raise FramerelError(f"{name}: the nominal analysis failed: {result.collapse.message}")
    return result, worker.cpu_seconds


def rechecked(
    frame: Frame, nominal: Nominal, analysis: AnalysisSettings, verbose: bool = False
) -> tuple[Nominal, float]:
    """`nominal` with its `finer_load_factor`, and the CPU seconds that this took."""
    function = partial(finer_load_factor, frame, nominal, analysis)
    with Worker(function, seconds_allowed(len(frame.members), analysis.finer()), verbose) as worker:
        try:
            finer = worker.call()
        except (ProcessLost, AnalysisError):
            finer = math.nan
    return replace(nominal, finer_load_factor=None if math.isnan(finer) else finer), worker.cpu_seconds
