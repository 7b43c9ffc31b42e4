"""How large a frame's loads are, and whether its dead and live load are spread alike."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from framerel.calibration.settings import CalibrationSettings
from framerel.frame.loads import Kind, cases_by_kind
from framerel.frame.pieces import in_pieces
from framerel.frame.structure import Frame

ALIKE = 0.02
"""Two loads are spread alike if their ratio is everywhere within this share of that of their totals."""

Actions = dict[tuple[str, str], float]


def actions(frame: Frame, cases: list[str]) -> Actions:
    """The loads of these cases as forces; a moment counts as a couple over the mean member length."""
    arm = math.fsum(map(frame.length, frame.members)) / len(frame.members)
    frame, forces = in_pieces(frame), defaultdict[tuple[str, str], float](float)
    for name, intensities in frame.line_loads(dict.fromkeys(cases, 1.0)).items():
        for (end, axis), intensity in np.ndenumerate(intensities):
            forces[f"line {end} {'xy'[axis]}", name] = float(intensity) * frame.length(name) / 2
    for case in cases:
        for node, load in frame.loads[case].nodes.items():
            for way, force in zip("xyz", np.divide(load, (1, 1, arm)).tolist(), strict=True):
                forces[way, node] += force
    return {key: force for key, force in sorted(forces.items()) if force}


def strains(frame: Frame, factors: Mapping[str, float]) -> bool:
    """Whether these loads do: they may cancel each other, or go straight into the supports."""
    net, largest = defaultdict[tuple[str, str], float](float), 0.0
    for case, factor in factors.items():
        for (way, place), force in actions(frame, [case]).items():
            if not _is_held(frame, way, place):
                net[way, place] += factor * force
                largest = max(largest, abs(factor * force))
    return any(abs(force) > 1e-9 * largest for force in net.values())


def _is_held(frame: Frame, way: str, node: str) -> bool:
    if way not in ("x", "y", "z") or node not in frame.supports:
        return False
    index = "xyz".index(way)
    return frame.supports[node][index] and not (node in frame.springs and frame.springs[node][index])


def total_load(frame: Frame, kind: Kind) -> float:
    """The sum of the forces without their signs: of all dead cases, or of another kind's largest case."""
    names = cases_by_kind(frame.loads).get(kind, [])
    groups = [names] if kind == "dead" else [[name] for name in names]
    return max((math.fsum(map(abs, actions(frame, group).values())) for group in groups), default=0.0)


def gravity_kinds(frame: Frame) -> list[Kind]:
    return [kind for kind in cases_by_kind(frame.loads) if kind != "wind"]


def without_wind(frame: Frame) -> Frame:
    windy = cases_by_kind(frame.loads).get("wind", ())
    return replace(frame, loads={name: case for name, case in frame.loads.items() if name not in windy})


def wind_ratio(frame: Frame) -> float:
    """Total wind over total gravity load; infinite without gravity load."""
    gravity = math.fsum(total_load(frame, kind) for kind in gravity_kinds(frame))
    return total_load(frame, "wind") / gravity if gravity else math.inf


def has_one_pattern(frame: Frame) -> bool:
    """Whether its gravity load is dead and live load in one proportion throughout, as the paper assumes."""
    kinds = cases_by_kind(frame.loads)
    if "snow" in kinds or len(kinds.get("live", ())) > 1:
        return False
    if "dead" not in kinds or "live" not in kinds:
        return True
    dead, live = actions(frame, kinds["dead"]), actions(frame, kinds["live"])
    ratio = sum(map(abs, live.values())) / (sum(map(abs, dead.values())) or 1.0)
    return all(
        math.isclose(live.get(key, 0.0), ratio * dead.get(key, 0.0), rel_tol=ALIKE) for key in dead | live
    )


def assumed_ratio(frame: Frame, settings: CalibrationSettings) -> float | None:
    """Live over dead load, if the file has all gravity load in one case that may stand for both."""
    cases = without_wind(frame).loads
    if list(cases) not in (["dead"], ["live"]) or any(case.self_weight for case in cases.values()):
        return None
    ratio = settings.assumed_load_ratio
    return float(settings.ratios[settings.weights.argmax()]) if ratio is None else ratio


def with_dead_and_live(frame: Frame, settings: CalibrationSettings) -> Frame:
    """With such a case split in that ratio."""
    if (ratio := assumed_ratio(frame, settings)) is None:
        return frame
    ((name, whole),) = without_wind(frame).loads.items()
    shares = {"dead": 1 / (1 + ratio), "live": ratio / (1 + ratio)}
    split = {case: whole.scaled(share) for case, share in shares.items() if share}
    return replace(frame, loads=split | {case: it for case, it in frame.loads.items() if case != name})
