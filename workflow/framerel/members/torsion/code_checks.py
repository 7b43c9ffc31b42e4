"""The reliability of a steel member that just satisfies a code, under gravity, wind and snow."""

from collections.abc import Sequence

from framerel.calibration.loads import LoadModel
from framerel.calibration.methods import METHODS
from framerel.calibration.resistance import Resistance
from framerel.members.load_ratios import gravity, sweep
from framerel.members.study import Row
from framerel.members.torsion.settings import CodeCheck
from framerel.probability.distributions import normal_cdf
from framerel.probability.simulation import monte_carlo
from framerel.shipped import shipped

CLIMATE_LOADS = ("wind", "snow")


def code_curves(
    code: CodeCheck, model: LoadModel, ratios: Sequence[float], climate_ratios: Sequence[float]
) -> list[Row]:
    """beta_FOSM against L/D: the governing combination sets Rn, and the worse Turkstra case the index."""
    resistance = Resistance.distributed_as(code.resistance.build())
    rows = []
    for load, share in [("none", 0.0), *((load, x) for load in CLIMATE_LOADS for x in climate_ratios)]:
        others = {load: share} if share else {}
        live = sweep(ratios, model, others)
        beta = METHODS["approximate_form"].beta(resistance, model, {**gravity(live), **others}, code.phi)
        rows += [
            {"climate_load": load, "climate_ratio": share, "load_ratio": ratio, "beta_fosm": value}
            for ratio, value in zip(live, beta.value, strict=True)
        ]
    return rows


def worked_case(code: CodeCheck, model: LoadModel, samples: int, seed: int) -> Row:
    """One design by its second moments, by integration and by counting failures."""
    loads = shipped("torsion.yaml")["worked_case"]
    strength = float(model.factored(loads)) / code.phi
    resistance = Resistance.distributed_as(code.resistance.build())
    fosm, exact = (
        float(METHODS[name].beta(resistance, model, loads, code.phi).value)
        for name in ("approximate_form", "integration")
    )
    count = monte_carlo(
        lambda ratio, dead, live: strength * ratio - loads["dead"] * dead - loads["live"] * live,
        [resistance.distribution(), model.maximum("dead"), model.maximum("live")],
        samples,
        seed,
    )
    return {
        **loads,
        "nominal_strength": strength,
        "beta_fosm": fosm,
        "beta_pf": exact,
        "pf": float(normal_cdf(-exact)),
        "samples": samples,
        "failures": count.failures,
        "beta_simulated": count.beta,
        "standard_error": count.beta_error,
    }
