"""The answer of the frame study, and the comparison of the two ways to reach it."""

import json
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from framerel.report.blocks import Block, Plot, Section, Table, Text, cell_text
from framerel.report.factors import symbol, with_interval
from framerel.report.frame_results import FrameResults
from framerel.report.reliability_figures import factors_figure, methods_figure
from framerel.report.self_check import change_text


def answer_section(frames: Sequence[FrameResults]) -> Section:
    statistics = frames[0].statistics
    rows: list[list[object]] = [[frame.name, *map(with_interval, frame.factors)] for frame in frames]
    if len(frames) > 1 and all(frame.own_variables == frames[0].own_variables for frame in frames):
        factors = np.array(
            [[row.get("gamma_M", row["phi_s"]) for row in frame.factors] for frame in frames], float
        )
        rows.insert(0, [f"Mean of {len(frames)} frames", *factors.mean(axis=0)])
    confidence = f"{100 * statistics['estimate']['confidence']:g} %"
    blocks: list[Block] = [
        Table(
            f"{symbol(frames[0].factors[0])} under dead and live load for each target index, with its "
            f"{confidence} confidence interval.",
            ["Frame", *(f"β\xa0=\xa0{target:g}" for target in frames[0].targets)],
            rows,
        ),
        Text(_basis(frames[0])),
    ]
    if len(frames) > 1:
        caption = f"φₛ of each frame. Bars are {confidence} intervals; a marker hides a narrower one."
        blocks.append(Plot("phi_s", factors_figure(frames), caption))
    blocks.append(
        Table(
            "Strength of each frame. λₙ is the nominal load factor at collapse; bias is the mean over λₙ. "
            "β as designed is with a gravity load leading. "
            "The self-check is the largest change in a strength that a finer analysis made.",
            [
                "Frame",
                "Samples",
                "Failed",
                "λₙ",
                "Bias",
                "COV",
                "β as designed",
                "Nominal mode",
                "Self-check",
            ],
            [_strength_row(frame) for frame in frames],
        )
    )
    return Section("System factor φₛ", blocks)


def _strength_row(frame: FrameResults) -> list[object]:
    summary, designed = frame.statistics["summary"], frame.statistics["as_designed"]
    beta = cell_text(designed["beta"]) + ("\nk assumed" if designed["assumed"] else "")
    numbers = [summary[key] for key in ("samples", "failed", "nominal", "bias", "cov")]
    return [frame.name, *numbers, beta, summary["failure_mode"], change_text(summary["refinement_change"])]


def _basis(frame: FrameResults) -> str:
    model = frame.statistics["load_model"]
    description = model["description"].rstrip(".") or "as in the config"
    ratios = ", ".join(f"{ratio:g} ({100 * weight:.3g}\xa0%)" for ratio, weight in frame.weights.items())
    bias, cov = model["model_uncertainty"]["bias"], model["model_uncertainty"]["cov"]
    uncertainty = (
        "no model uncertainty" if (bias, cov) == (1, 0) else f"a model factor of bias {bias:g}, COV {cov:g}"
    )
    return (
        "A frame whose nominal collapse load, times φₛ, just equals the factored load has the reliability "
        f"index β. The factors are by FORM on a lognormal strength with {uncertainty}, weighted over the "
        f"live-to-dead load ratios k = {ratios}. The intervals cover sampling error only, not the choice of "
        f"statistics or of structural model. Loads: {description} (load model “{model['name']}”)."
    )


def methods_section(frames: Sequence[FrameResults]) -> Section | None:
    """For each set of frames that differ in their sections alone; None if there is no such set."""
    families = defaultdict(list)
    for frame in frames:
        if frame.statistics["method_1"]["beta"] is not None:
            families[_all_but_sections(frame)].append(frame)
    blocks: list[Block] = []
    for designs in families.values():
        if any(design.frame != designs[0].frame for design in designs):
            name = designs[0].name
            caption = f"Method 1 points of {len(designs)} designs on the Method 2 curve of {name}."
            blocks.append(Plot(f"frames/{name}/methods", methods_figure(designs), caption))
            columns = ["Design", "β", "φₛ, Method 1", "φₛ, Method 2", "Difference"]
            rows = [_both_methods(design, designs[0]) for design in designs]
            blocks.append(Table(f"Each design beside the curve of {name} at the same β.", columns, rows))
    if not blocks:
        return None
    introduction = Text(
        "Method 2 keeps a frame and scales its loads. Method 1 keeps the loads and changes the sections: "
        "each design has its own simulation and gives one point, at the φₛ that it just satisfies. Frames "
        "that differ only in their sections are compared here; the first of them supplies the curve."
    )
    return Section("Methods 1 and 2", [introduction, *blocks])


def _all_but_sections(results: FrameResults) -> str:
    members = {
        name: {**member, "section": None, "haunches": None}
        for name, member in results.frame["members"].items()
    }
    return json.dumps([{**results.frame, "members": members}, results.own_variables], sort_keys=True)


def _both_methods(design: FrameResults, reference: FrameResults) -> list[object]:
    point, curve = design.statistics["method_1"], reference.statistics["weighted_curve"]
    beta, phi = np.array([curve["beta"], curve["phi_s"]], float)
    known = np.argsort(beta)[: np.isfinite(beta).sum()]
    on_curve = float(np.interp(point["beta"], beta[known], phi[known], left=np.nan, right=np.nan))
    difference = None if np.isnan(on_curve) else f"{point['phi_s'] - on_curve:+z.3f}"
    return [design.name, point["beta"], point["phi_s"], on_curve, difference]
