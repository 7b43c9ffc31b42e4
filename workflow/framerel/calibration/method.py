"""What all calibration methods share: a design that just meets phi Rn = the governing factored load."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from framerel.arrays import Bools, Floats
from framerel.calibration.loads import LoadModel, NominalLoads
from framerel.calibration.resistance import Resistance
from framerel.errors import InputError
from framerel.probability.derived import Product, weighted_sum
from framerel.probability.distributions import Distribution
from framerel.probability.roots import solve_monotone


@dataclass(frozen=True)
class Estimate:
    """Values of beta or of phi; NaN where the method found none."""

    value: Floats
    index: str
    """Which reliability index it is, or is calibrated to."""
    standard_error: Floats | None = None
    """Of a simulation."""

    @property
    def converged(self) -> Bools:
        return np.isfinite(self.value)


@dataclass(frozen=True)
class LoadEffect:
    """The unfactored loads of one Turkstra case, over the factored design load: failure is R/Rn < phi S."""

    variables: Mapping[str, Distribution]
    shares: Mapping[str, Floats]
    """Each nominal load over the factored load, with one entry per problem."""
    uncertainty: Distribution
    """A factor on their sum."""

    @property
    def mean(self) -> Floats:
        return self.uncertainty.mean * self.total([np.array(load.mean) for load in self.variables.values()])

    @property
    def cov(self) -> Floats:
        variance = sum((self.shares[name] * load.sd) ** 2 for name, load in self.variables.items())
        own, model = np.sqrt(variance) * self.uncertainty.mean / self.mean, self.uncertainty.cov
        return np.asarray(np.sqrt(own**2 + model**2 + (own * model) ** 2))

    @property
    def is_uncertain(self) -> bool:
        return (self.uncertainty.mean, self.uncertainty.sd) != (1, 0)

    def distribution(self, terms: Sequence[tuple[float, Distribution]]) -> Distribution:
        """Of one mix."""
        return Product(weighted_sum(terms), self.uncertainty) if self.is_uncertain else weighted_sum(terms)

    def total(self, values: Sequence[Floats]) -> Floats:
        return np.asarray(sum(self.shares[name] * x for name, x in zip(self.variables, values, strict=True)))

    def mixes(self) -> Iterator[tuple[Bools, list[tuple[float, Distribution]]]]:
        """Each distinct mix of the loads: which problems have it, and its terms."""
        table = np.stack([self.shares[name] for name in self.variables], axis=-1)
        for row in np.unique(table.reshape(-1, table.shape[-1]), axis=0):
            yield (table == row).all(axis=-1), list(zip(row.tolist(), self.variables.values(), strict=True))


def load_effects(
    model: LoadModel, nominal: NominalLoads, given: ArrayLike
) -> tuple[list[LoadEffect], Floats]:
    """The Turkstra cases and the `given` phi or beta, spread over the same flat or shaped set of problems."""
    factored = model.factored(nominal)
    if not (factored > 0).all():
        raise InputError("the nominal loads are all zero")
    spread, *shares = np.broadcast_arrays(
        np.asarray(given, dtype=float), *(np.asarray(load) / factored for load in nominal.values())
    )
    by_name = dict(zip(nominal, shares, strict=True))
    return [
        LoadEffect(case, by_name, model.effect_uncertainty.build()) for case in model.turkstra_cases(nominal)
    ], spread


Answer = tuple[Floats, Floats | None]
"""Values, and their standard errors if they are simulated."""


class Method(ABC):
    """A relation between phi and beta. The least reliable Turkstra case governs in both directions."""

    name: ClassVar[str]
    title: ClassVar[str]
    index: ClassVar[str]

    def beta(
        self, resistance: Resistance, model: LoadModel, nominal: NominalLoads, phi: ArrayLike
    ) -> Estimate:
        if not (np.isfinite(phi) & np.greater(phi, 0)).all():
            raise InputError("a resistance factor must be a number above 0")
        effects, phi = load_effects(model, nominal, phi)
        with np.errstate(divide="ignore", invalid="ignore"):
            return self._least([self._beta(resistance, effect, phi) for effect in effects])

    def phi(
        self, resistance: Resistance, model: LoadModel, nominal: NominalLoads, beta: ArrayLike
    ) -> Estimate:
        if not np.isfinite(beta).all():
            raise InputError("a target reliability index must be a number")
        effects, beta = load_effects(model, nominal, beta)
        return self._least([self._phi(resistance, effect, beta) for effect in effects])

    @abstractmethod
    def _beta(self, resistance: Resistance, effect: LoadEffect, phi: Floats) -> Answer: ...

    @abstractmethod
    def _phi(self, resistance: Resistance, effect: LoadEffect, beta: Floats) -> Answer: ...

    def _least(self, answers: Sequence[Answer]) -> Estimate:
        values = np.array([value for value, _ in answers])
        errors = [error for _, error in answers if error is not None]
        error = np.asarray(np.choose(values.argmin(axis=0), errors)) if errors else None
        return Estimate(np.asarray(values.min(axis=0)), self.index, error)


def phi_for(beta_at: Callable[[Floats], Floats], target: Floats, guess: Floats) -> Floats:
    """Invert a falling beta(phi), starting near `guess`."""
    start = np.log(guess)
    return np.exp(solve_monotone(lambda x: beta_at(np.exp(x)) - target, start - 0.1, start + 0.1))
