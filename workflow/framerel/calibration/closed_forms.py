"""Methods of the form phi = centre exp(-beta spread), which need only means and COVs."""

import math
from abc import abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from framerel.arrays import Floats
from framerel.calibration.method import Answer, LoadEffect, Method
from framerel.calibration.resistance import Resistance
from framerel.errors import InputError
from framerel.shipped import shipped


class ClosedForm(Method):
    @abstractmethod
    def centre_and_spread(
        self, resistance: Resistance, effect: LoadEffect
    ) -> tuple[ArrayLike, ArrayLike]: ...

    def _beta(self, resistance: Resistance, effect: LoadEffect, phi: Floats) -> Answer:
        centre, spread = self.centre_and_spread(resistance, effect)
        return np.divide(np.log(np.divide(centre, phi)), spread), None

    def _phi(self, resistance: Resistance, effect: LoadEffect, beta: Floats) -> Answer:
        centre, spread = self.centre_and_spread(resistance, effect)
        return np.multiply(centre, np.exp(-np.multiply(beta, spread))), None


class SeparationFactor(ClosedForm):
    """Sees the professional factor alone: no material, no fabrication and no loads."""

    name = "separation_factor"
    title = "Separation factor"
    index = "beta_FOSM, separated"

    def centre_and_spread(self, resistance: Resistance, effect: LoadEffect) -> tuple[ArrayLike, ArrayLike]:
        factor = resistance.professional
        return factor.bias, shipped("calibration.yaml")["separation_factor"] * factor.cov


class ExpandedSeparationFactor(ClosedForm):
    """Sees the whole resistance, but no loads."""

    name = "expanded_separation_factor"
    title = "Expanded separation factor"
    index = "beta_FOSM, separated"

    def centre_and_spread(self, resistance: Resistance, effect: LoadEffect) -> tuple[ArrayLike, ArrayLike]:
        return resistance.bias, shipped("calibration.yaml")["separation_factor"] * resistance.cov


class ApproximateForm(ClosedForm):
    """beta = ln(Rm/Qm) / sqrt(VR^2 + VQ^2)."""

    name = "approximate_form"
    title = "Approximate FORM (CSA S408)"
    index = "beta_FOSM"

    def centre_and_spread(self, resistance: Resistance, effect: LoadEffect) -> tuple[ArrayLike, ArrayLike]:
        return resistance.bias / effect.mean, np.hypot(resistance.cov, effect.cov)


class AisiS100(ClosedForm):
    """Has its own loads built in, and widens the scatter of a small number of tests."""

    name = "aisi_s100"
    title = "AISI S100"
    index = "beta_FOSM, AISI loads"

    def centre_and_spread(self, resistance: Resistance, effect: LoadEffect) -> tuple[ArrayLike, ArrayLike]:
        code, n = shipped("calibration.yaml")["aisi_s100"], resistance.tests
        scatter = resistance.professional.cov
        if n is not None:
            if n < 3:
                raise InputError(f"the AISI S100 method needs at least 3 tests, not {n}")
            correction = code["correction_for_three_tests"] if n == 3 else (1 + 1 / n) * (n - 1) / (n - 3)
            scatter = math.sqrt(correction) * max(scatter, code["least_test_cov"])
        spread = math.hypot(resistance.material.cov, resistance.fabrication.cov, scatter, code["load_cov"])
        return code["calibration_coefficient"] * resistance.bias, spread
