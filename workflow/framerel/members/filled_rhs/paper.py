"""The paper's results beside ours, always from the paper's own inputs."""

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.loads import LoadModel, load_model
from framerel.members.filled_rhs.scenarios import VARIANTS, Scenarios
from framerel.members.filled_rhs.settings import FilledRhsSettings
from framerel.members.load_ratios import crossing_ratios, gravity
from framerel.members.study import compared, shortfall
from framerel.shipped import shipped
from framerel.validation import Comparison

PAPER = shipped("filled_rhs.yaml")


def indices_with_late_switch(scenarios: Scenarios, model: LoadModel, ratios: Floats) -> Floats:
    """beta_log if dead load alone is designed for up to the paper's ratio, past where it ceases to govern."""
    overload = model.factored(gravity(ratios)) / model.factored(gravity(0.0))
    return scenarios.moments.log_index(model, ratios, np.where(ratios < PAPER["switch_ratio"], overload, 1.0))


def paper_comparisons(scenarios: Scenarios) -> list[Comparison]:
    """`scenarios` is the simulation of the default settings."""
    settings = FilledRhsSettings()
    model = load_model(settings.load_model)
    ratios = np.array([*settings.load_ratios, PAPER["just_under_switch"]])
    betas = indices_with_late_switch(scenarios, model, ratios)
    shortest = betas[:, 0].mean(axis=0)
    ranges = {"column": shortest[0, 0]}
    for index, variant in enumerate(VARIANTS):
        ranges[variant] = shortest[1:, index]
        ranges[f"{variant} overall"] = betas[..., index, :].mean(axis=(0, 1, 2))
    computed = {f"{name} least": values.min() for name, values in ranges.items()}
    computed |= {f"{name} greatest": values.max() for name, values in ranges.items()}
    governing = scenarios.moments.log_index(model, ratios)[..., 0, :]
    as_described = betas[..., :2, :]
    computed |= {
        "i overall governing": governing.mean(axis=(0, 1, 2)).min(),
        "crossing": crossing_ratios(model)[0],
        "shortfall usual": shortfall(as_described[..., ratios >= 1], settings.target),
        "shortfall mean": shortfall(as_described.mean(axis=0), PAPER["least_beta"]),
        "shortfall single": shortfall(as_described, PAPER["least_beta"]),
    }
    return compared("filled_rhs", PAPER["published"], computed)
