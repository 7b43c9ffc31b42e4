"""The cross connection study's tables, and its comparison with the paper."""

from collections.abc import Mapping

import numpy as np

from framerel.arrays import Floats
from framerel.calibration.loads import LoadModel, load_model
from framerel.calibration.methods import METHODS
from framerel.members.cross_connection import equations
from framerel.members.cross_connection.resistance import (
    FY_STATISTICS,
    SLENDERNESS_STATISTICS,
    VARIANTS,
    YIELDING,
    aisi_resistance,
    closed_form_resistances,
    material_statistics,
    simulate_buckling,
)
from framerel.members.cross_connection.settings import ConnectionSettings, CrossConnectionSettings
from framerel.members.load_ratios import crossing_ratios, gravity, require_loads, sweep
from framerel.members.simulation import Moments
from framerel.members.study import Row, StudyResult, compared, shortfall
from framerel.shipped import shipped
from framerel.validation import Comparison

PAPER = shipped("cross_connection.yaml")
_METHODS = ("separation_factor", "expanded_separation_factor", "approximate_form", "form")


def check_cross_connection(settings: CrossConnectionSettings, load_models: Mapping[str, LoadModel]) -> None:
    require_loads(load_model(settings.load_model, load_models))


def cross_connection_study(
    settings: CrossConnectionSettings, load_models: Mapping[str, LoadModel], seed: int
) -> StudyResult:
    model = load_model(settings.load_model, load_models)
    ratios = sweep(settings.load_ratios, model)
    moments = simulate_buckling(settings, seed)
    by_phi = {phi: moments.log_index(model, ratios, phi) for phi in settings.buckling_phis}
    chosen = VARIANTS.index("held" if settings.hold_slenderness else "sampled")
    connections = [
        {"connection": i + 1, **_strengths(c), "bias": moments.mean[chosen, i], "cov": moments.cov[chosen, i]}
        for i, c in enumerate(settings.connections)
    ]
    tables = {
        "closed_forms": _closed_forms(settings, model, ratios),
        "connections": connections,
        "material": [
            {"slenderness": slenderness, **material_statistics(slenderness, settings).model_dump()}
            for slenderness in np.arange(1, 41) / 20
        ],
        "simulation": [
            {"slenderness": variant, "phi": phi, "load_ratio": ratio, "beta_log": column.mean()}
            | {"least": column.min(), "greatest": column.max()}
            for phi, betas in by_phi.items()
            for variant, by_connection in zip(VARIANTS, betas, strict=True)
            for ratio, column in zip(ratios, by_connection.T, strict=True)
        ],
        "simulation_by_connection": [
            {"connection": i + 1, "phi": phi, "load_ratio": ratio, "beta_log": beta}
            for phi, betas in by_phi.items()
            for i, row in enumerate(betas[chosen])
            for ratio, beta in zip(ratios, row, strict=True)
        ],
    }
    warnings = model.warnings(("dead", "live")) + _range_warnings(connections)
    if settings.hold_slenderness:
        warnings.append("The slenderness is held at its nominal value, which overstates the reliability.")
    as_published = settings == CrossConnectionSettings(samples=settings.samples)
    comparisons = paper_comparisons(
        moments if as_published else simulate_buckling(CrossConnectionSettings(), seed)
    )
    return StudyResult({"settings": settings}, tables, warnings, comparisons)


def _strengths(given: ConnectionSettings) -> Row:
    connection, factors = given.nominal(), PAPER["limit_states"]
    nominal = {
        "yielding": float(equations.local_yielding(connection)),
        "crippling": float(equations.local_crippling(connection)),
        "buckling": float(equations.buckling(connection)),
    }
    factored = {state: factors[state]["phi"] * strength for state, strength in nominal.items()}
    return {
        **given.model_dump(include={"chord_depth", "branch_depth", "thickness", "angle", "fy"}),
        "depth_over_thickness": given.chord_depth / given.thickness,
        "slenderness": float(connection.slenderness),
        **nominal,
        "governs": min(factored, key=factored.__getitem__),
        "design_strength": min(factored.values()),
        "allowable_strength": min(strength / factors[state]["omega"] for state, strength in nominal.items()),
        "kim_lee": float(equations.kim_lee(connection)),
        "lan": float(equations.lan(connection)),
        "outside_range": "; ".join(equations.outside_range(connection, given.end_distance)),
    }


def _range_warnings(connections: list[Row]) -> list[str]:
    numbers: dict[str, list[str]] = {}
    for row in connections:
        if row["outside_range"]:
            numbers.setdefault(row["outside_range"], []).append(str(row["connection"]))
    return [
        f"Outside the equations' range, and simulated all the same: connection {', '.join(which)} ({breach})."
        for breach, which in numbers.items()
    ]


def _closed_forms(settings: CrossConnectionSettings, model: LoadModel, ratios: Floats) -> list[Row]:
    """Each method both ways: phi for the target, and beta at the code's phi."""
    buckling_phi, yielding_phi = settings.buckling_phis[0], PAPER["limit_states"]["yielding"]["phi"]
    cases = [
        (name, resistance, method, settings.target, yielding_phi if name == YIELDING else buckling_phi)
        for name, resistance in closed_form_resistances(settings).items()
        for method in _METHODS
    ]
    aisi = ("buckling, AISI statistics", aisi_resistance(settings), "aisi_s100", PAPER["aisi"]["target"])
    rows = []
    for name, resistance, key, target, phi in [*cases, (*aisi, buckling_phi)]:
        method, loads = METHODS[key], gravity(ratios)
        phis = method.phi(resistance, model, loads, target).value
        betas = method.beta(resistance, model, loads, phi).value
        rows += [
            {"case": name, "bias": resistance.bias, "cov": resistance.cov, "method": method.title}
            | {"index": method.index, "load_ratio": ratio, "target": target, "phi_for_target": found}
            | {"phi": phi, "beta": beta}
            for ratio, found, beta in zip(ratios, phis, betas, strict=True)
        ]
    return rows


def paper_comparisons(moments: Moments) -> list[Comparison]:
    """Always from the paper's own inputs, of which `moments` is the simulation."""
    settings = CrossConnectionSettings()
    model, resistances = load_model(settings.load_model), closed_form_resistances(settings)
    phi, floor, fosm = settings.buckling_phis[0], PAPER["least_beta"], METHODS["approximate_form"]
    material, loads = resistances[SLENDERNESS_STATISTICS].material, gravity(1.0)
    computed = {
        "material bias": material.bias,
        "material cov": material.cov,
        "separation": METHODS["separation_factor"]
        .phi(resistances[FY_STATISTICS], model, loads, settings.target)
        .value,
        "aisi": METHODS["aisi_s100"]
        .phi(aisi_resistance(settings), model, loads, PAPER["aisi"]["target"])
        .value,
        "crossing": crossing_ratios(model)[0],
    }
    expanded, swept = METHODS["expanded_separation_factor"], gravity(sweep(settings.load_ratios, model))
    for key, name in {"fy": FY_STATISTICS, "slenderness": SLENDERNESS_STATISTICS}.items():
        computed[f"expanded {key}"] = expanded.phi(resistances[name], model, loads, settings.target).value
        computed[f"shortfall {key}"] = shortfall(fosm.beta(resistances[name], model, swept, phi).value, floor)
    ratios = np.array(PAPER["compared_ratios"], dtype=float)
    closed = fosm.beta(resistances[FY_STATISTICS], model, gravity(ratios), phi).value
    walls = np.array([c.chord_depth / c.thickness for c in settings.connections])
    for variant, betas in zip(VARIANTS, moments.log_index(model, ratios, phi), strict=True):
        at_one = betas[:, ratios == 1]
        computed[f"gap {variant}"] = np.abs(betas.mean(axis=0) - closed).max()
        computed[f"shortfall {variant}"] = shortfall(betas.mean(axis=0), floor)
        computed[f"loss {variant}"] = (
            at_one[walls == walls.min()].mean() - at_one[walls == walls.max()].mean()
        )
    return compared("cross_connection", PAPER["published"], computed)
