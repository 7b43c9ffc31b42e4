"""The wind study's analyses of the nominal frame."""

import json
from pathlib import Path

from framerel.frame.collapse import opensees
from framerel.frame.collapse.outcome import Nominal
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.stored import from_plain
from framerel.frame.structure import Frame, Loading
from framerel.frame.variables import VariableSettings
from framerel.frame.wind.nominal import NominalAnalysis, wind_designs, wind_guide
from framerel.probability.random_variable import RandomVariable
from framerel.steps.nominal import protected_nominal, rechecked
from framerel.steps.output import write_json


def write_guide(
    name: str,
    analysis: AnalysisSettings,
    loads: dict[str, RandomVariable],
    levels: list[float],
    sides: list[str],
    frame: Path,
    out: Path,
) -> None:
    gravity = {case: variable.build().mean for case, variable in loads.items()}
    analyse = _protected(name, analysis, VariableSettings())
    write_json(out, wind_guide(from_plain(json.loads(frame.read_bytes())), gravity, levels, sides, analyse))


def write_designs(
    name: str,
    analysis: AnalysisSettings,
    variables: VariableSettings,
    combinations: list[dict[str, float]],
    ratios: list[float],
    sides: list[str],
    frame: Path,
    out: Path,
) -> None:
    structure, analyse = from_plain(json.loads(frame.read_bytes())), _protected(name, analysis, variables)
    designs, nominal = wind_designs(structure, combinations, ratios, sides, analyse)
    write_json(out, {"designs": designs, "nominal": rechecked(structure, nominal, analysis, verbose=True)[0]})


def _protected(name: str, analysis: AnalysisSettings, variables: VariableSettings) -> NominalAnalysis:
    # Each analysis gets a new process, which then need not load OpenSees again.
    opensees.load()

    def analyse(frame: Frame, loading: Loading) -> Nominal:
        held, growing = (
            ", ".join(f"{case} {factor:.4g}" for case, factor in factors.items()) or "nothing"
            for factors in (loading.held, loading.growing)
        )
        label = f"{name} (held: {held}; growing: {growing})"
        return protected_nominal(label, frame, analysis, variables, loading, verbose=True)[0]

    return analyse
