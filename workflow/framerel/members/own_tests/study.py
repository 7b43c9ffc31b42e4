"""phi by every method, and curves of beta, for a design equation and its tests."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from framerel.arrays import Floats
from framerel.calibration.loads import NominalLoads
from framerel.calibration.methods import METHODS, Estimate, Method, MonteCarlo
from framerel.calibration.resistance import Resistance
from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.system import average_over_ratios
from framerel.errors import FramerelError, InputError
from framerel.inputs.models import validated
from framerel.members.load_ratios import gravity, require_loads, sweep
from framerel.members.own_tests.equation import predicted_specimens
from framerel.members.own_tests.settings import OwnTestsSettings
from framerel.members.specimens import PLAUSIBLE_RATIO, Specimens, read_specimens
from framerel.members.study import Row, StudyResult

_CURVE_POINTS = 26
_CURVE_END = 5.0


@dataclass(frozen=True)
class Problem:
    """The user's input, read and checked."""

    settings: OwnTestsSettings
    calibration: CalibrationSettings
    resistance: Resistance
    specimens: Specimens | None

    @classmethod
    def of(cls, settings: OwnTestsSettings, study: CalibrationSettings) -> "Problem":
        calibration = validated(CalibrationSettings, settings.loads(study), "the loads")
        require_loads(calibration.model(), settings.other_loads)
        specimens = _specimens(settings)
        professional = settings.professional if specimens is None else specimens.professional_factor()
        assert professional is not None
        tests = None if specimens is None else len(specimens)
        resistance = Resistance(professional, settings.material, settings.fabrication, tests)
        if resistance.cov > 1:
            raise InputError(f"the COVs add up to {resistance.cov:.3g}; each is a fraction, such as 0.1")
        return cls(settings, calibration, resistance, specimens)

    def loads(self, ratios: ArrayLike) -> NominalLoads:
        return {**gravity(ratios), **self.settings.other_loads}

    def phi(self, method: Method, targets: Sequence[float]) -> Estimate:
        """By target and load ratio."""
        loads = self.loads(self.calibration.ratios)
        return method.phi(self.resistance, self.calibration.model(), loads, np.reshape(targets, (-1, 1)))

    def beta(self, method: Method, phis: ArrayLike, ratios: Floats) -> Estimate:
        """By phi and load ratio."""
        return method.beta(
            self.resistance, self.calibration.model(), self.loads(ratios), np.reshape(phis, (-1, 1))
        )

    def weighted(self, estimate: Estimate) -> list[tuple[float, float | None]]:
        """Each row's mean over the load ratios, with its standard error.

        The ratios share their samples, so the errors are averaged too: an upper bound.
        """
        values = average_over_ratios(estimate.value, self.calibration).tolist()
        if estimate.standard_error is None:
            return [(value, None) for value in values]
        errors = average_over_ratios(estimate.standard_error, self.calibration).tolist()
        return list(zip(values, errors, strict=True))


def _specimens(settings: OwnTestsSettings) -> Specimens | None:
    if settings.tests is None:
        return None
    if settings.equation:
        return predicted_specimens(settings.tests, settings.equation, settings.sheet)
    return read_specimens(settings.tests, settings.sheet)


def own_tests_study(
    settings: OwnTestsSettings, calibration: CalibrationSettings, targets: Sequence[float], seed: int
) -> StudyResult:
    """The entry's own loads and targets go before the study's."""
    problem = Problem.of(settings, calibration)
    targets = sorted({float(target) for target in settings.targets or targets})
    methods = METHODS | {MonteCarlo.name: MonteCarlo(settings.samples, seed)}
    estimates = {name: problem.phi(method, targets) for name, method in methods.items()}
    headline, specimens = methods[settings.method], problem.specimens
    phis = [phi for phi, _ in problem.weighted(estimates[headline.name])]
    for target in np.extract(~np.isfinite(phis), targets):
        raise FramerelError(_no_answer(headline, target))
    tables = {
        "methods": [
            _labelled(methods[name]) | {"target_beta": target, "phi": phi, "standard_error": error}
            for name, estimate in estimates.items()
            for target, (phi, error) in zip(targets, problem.weighted(estimate), strict=True)
        ],
        "phi_by_load_ratio": [
            {"target_beta": target, "load_ratio": ratio, "weight": weight, "phi": phi}
            for target, row in zip(targets, estimates[headline.name].value, strict=True)
            for ratio, weight, phi in zip(
                problem.calibration.ratios, problem.calibration.weights, row, strict=True
            )
        ],
        "beta_at_phi": [
            _beta_at(problem, method, settings.phi) for method in methods.values() if settings.phi
        ],
        "curves": _curves(problem, headline, list(zip(targets, phis, strict=True))),
        "specimens": specimens.rows() if specimens else [],
        "excluded": specimens.excluded_rows() if specimens else [],
    }
    warnings = (specimens.warnings() if specimens else []) + _bias_warnings(settings)
    model, acting = problem.calibration.model(), list(problem.loads(0.0))
    warnings += model.warnings(acting) + [f"Assumed {text}." for text in model.assumptions(acting)]
    warnings += [
        _no_answer(methods[row["method"]], row["target_beta"]) + "."
        for row in tables["methods"]
        if not np.isfinite(row["phi"])
    ]
    return StudyResult(
        _summary(problem, headline, dict(zip(map(str, targets), phis, strict=True))), tables, warnings
    )


def _bias_warnings(settings: OwnTestsSettings) -> list[str]:
    """A bias typed as a percentage or as a strength would scale phi without a word."""
    factors = {name: getattr(settings, name) for name in ("professional", "material", "fabrication")}
    return [
        f"The {name} bias is {factor.bias:g}: is it a ratio to the nominal value, such as 1.1?"
        for name, factor in factors.items()
        if factor and not 1 / PLAUSIBLE_RATIO < factor.bias < PLAUSIBLE_RATIO
    ]


def _labelled(method: Method) -> Row:
    return {"method": method.name, "title": method.title, "index": method.index}


def _no_answer(method: Method, target: float) -> str:
    hint = ": too few samples fail" if isinstance(method, MonteCarlo) else ""
    return f"{method.title} finds no resistance factor for beta {target:g}{hint}"


def _beta_at(problem: Problem, method: Method, phi: float) -> Row:
    ((beta, error),) = problem.weighted(problem.beta(method, phi, problem.calibration.ratios))
    return _labelled(method) | {"phi": phi, "beta": beta, "standard_error": error}


def _curves(problem: Problem, method: Method, calibrated: Sequence[tuple[float | None, float]]) -> list[Row]:
    """beta against L/D at each target's phi, and at the phi in use."""
    if problem.settings.phi:
        calibrated = [*calibrated, (None, problem.settings.phi)]
    used = problem.calibration.ratios
    grid = np.linspace(0, max(_CURVE_END, used.max()), _CURVE_POINTS).round(9)
    ratios = sweep([*grid, *used], problem.calibration.model(), problem.settings.other_loads)
    betas = problem.beta(method, [phi for _, phi in calibrated], ratios).value
    return [
        {"target_beta": target, "phi": phi, "load_ratio": ratio, "beta": beta}
        for (target, phi), row in zip(calibrated, betas, strict=True)
        for ratio, beta in zip(ratios, row, strict=True)
    ]


def _summary(problem: Problem, method: Method, phis: dict[str, float]) -> Row:
    resistance, specimens = problem.resistance, problem.specimens
    is_partial = problem.calibration.model().factor_name == "gamma_M"
    counts = (
        {"n": len(specimens), "excluded": len(specimens.excluded), "unit": specimens.unit}
        if specimens
        else {}
    )
    return {
        "bias": resistance.bias,
        "cov": resistance.cov,
        **counts,
        "phi": phis,
        **({"gamma_M": {beta: 1 / phi for beta, phi in phis.items()}} if is_partial else {}),
        **_labelled(method),
        "load_model": problem.calibration.load_model,
        "load_model_description": problem.calibration.model().description,
        "origins": problem.calibration.model().origins(list(problem.loads(0.0))),
        "other_loads": problem.settings.other_loads,
        "professional": resistance.professional.model_dump(),
        "material": resistance.material.model_dump(),
        "fabrication": resistance.fabrication.model_dump(),
    }
