"""The resistance of cross connections: second moments for the closed forms, and the simulation."""

import math
from collections.abc import Iterator
from dataclasses import replace

from framerel.arrays import Floats
from framerel.calibration.resistance import Factor, Resistance
from framerel.members.cross_connection import equations
from framerel.members.cross_connection.equations import Connection, column_curve
from framerel.members.cross_connection.settings import CrossConnectionSettings
from framerel.members.simulation import Moments, simulate
from framerel.probability.random_variable import RandomVariable
from framerel.shipped import shipped

FY_STATISTICS = "buckling, Fy statistics"
SLENDERNESS_STATISTICS = "buckling, slenderness statistics"
YIELDING = "local yielding"
VARIANTS = ("sampled", "held")


def _factor(variable: RandomVariable) -> Factor:
    return Resistance.distributed_as(variable.build()).professional


def material_statistics(slenderness: float, settings: CrossConnectionSettings) -> Factor:
    """Of the buckling stress, to first order: a slender wall depends less on Fy, and more on E and t."""
    fy, modulus, radius = map(_factor, (settings.fy, settings.E, settings.thickness))
    mean = slenderness * math.sqrt(fy.bias / modulus.bias) / radius.bias
    elastic_share = -math.log(column_curve(mean)) if mean <= equations.INELASTIC_LIMIT else 1.0
    return Factor(
        bias=fy.bias * float(column_curve(mean) / column_curve(slenderness)),
        cov=math.hypot(
            (1 - elastic_share) * fy.cov, elastic_share * modulus.cov, 2 * elastic_share * radius.cov
        ),
    )


def closed_form_resistances(settings: CrossConnectionSettings) -> dict[str, Resistance]:
    fy, geometry = _factor(settings.fy), _factor(settings.thickness)
    buckling = Resistance(_factor(settings.professional_buckling), fy, geometry, settings.tests)
    by_slenderness = material_statistics(settings.mean_slenderness, settings)
    return {
        FY_STATISTICS: buckling,
        SLENDERNESS_STATISTICS: replace(buckling, material=by_slenderness),
        YIELDING: Resistance(_factor(settings.professional_yielding), fy, geometry),
    }


def aisi_resistance(settings: CrossConnectionSettings) -> Resistance:
    """AISI S100 prescribes material and fabrication statistics of its own."""
    code = shipped("cross_connection.yaml")["aisi"]
    professional = _factor(settings.professional_buckling)
    return Resistance(professional, Factor(**code["material"]), Factor(**code["fabrication"]), settings.tests)


def simulate_buckling(settings: CrossConnectionSettings, seed: int) -> Moments:
    """R/Pn by variant (slenderness sampled, or held at nominal) and by connection."""
    connections = [connection.nominal() for connection in settings.connections]
    variables = {
        "professional_buckling": settings.professional_buckling,
        "fy": settings.fy,
        "thickness": settings.thickness,
        "E": settings.E,
        "chord depth": settings.depth,
        "branch depth": settings.depth,
    }

    def cases(draws: dict[str, Floats]) -> Iterator[Floats]:
        for variant in VARIANTS:
            for nominal in connections:
                # A sample keeps its design's equation, even if it crosses the limit between the two.
                if nominal.short_bearing:
                    equation = equations.short_bearing_buckling
                else:
                    equation = (
                        equations.local_yielding if variant == "held" else equations.long_bearing_buckling
                    )
                yield draws["professional_buckling"] * equation(_sample(nominal, draws)) / equation(nominal)

    return simulate(cases, (len(VARIANTS), len(connections)), variables, settings.samples, seed)


def _sample(nominal: Connection, draws: dict[str, Floats]) -> Connection:
    return replace(
        nominal,
        chord_depth=nominal.chord_depth * draws["chord depth"],
        branch_depth=nominal.branch_depth * draws["branch depth"],
        thickness=nominal.thickness * draws["thickness"],
        fy=nominal.fy * draws["fy"],
        E=nominal.E * draws["E"],
    )
