"""A distribution as config and data files write it."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from framerel.probability.derived import Histogram, Shifted, Truncated
from framerel.probability.distributions import FAMILIES, Distribution
from framerel.settings import Settings


class RandomVariable(Settings):
    """A family with its mean and scatter, or a histogram; either may be truncated."""

    distribution: Literal["normal", "lognormal", "gumbel", "weibull", "gamma", "histogram"] = "normal"
    """The family. Gumbel is of the largest value, Weibull of the smallest."""
    mean: float | None = None
    """The arithmetic mean, before any truncation."""
    cov: float | None = Field(default=None, ge=0, le=20)
    """Standard deviation over mean, as a fraction; 0 makes a constant. Give this or `sd`."""
    sd: float | None = Field(default=None, ge=0)
    """The standard deviation, before any truncation."""
    shift: float = 0.0
    """The lower bound of a three-parameter lognormal, Weibull or gamma. Mean and scatter include it."""
    lower: float | None = None
    """Truncates below: the distribution is conditional on lying above this."""
    upper: float | None = None
    """Truncates above."""
    edges: list[float] | None = None
    """The edges of a histogram's bins, rising."""
    weights: list[float] | None = None
    """The count or share in each bin of a histogram."""
    basis: Literal["published", "second_hand", "unchecked", "assumed", "user"] = "user"
    """Where the numbers come from, which the results say. `unchecked` is recalled from a standard."""
    source: str = ""
    """The citation, or the reasoning behind an assumed value."""

    @field_validator("distribution", mode="before")
    @classmethod
    def _any_letter_case(cls, name: object) -> object:
        return name.strip().lower() if isinstance(name, str) else name

    @model_validator(mode="after")
    def _is_a_distribution(self) -> Self:
        if self.distribution == "histogram":
            if self.edges is None or self.weights is None:
                raise ValueError("a histogram needs edges and weights")
            if (self.mean, self.cov, self.sd) != (None, None, None) or self.shift:
                raise ValueError("a histogram takes no mean, cov, sd or shift: its bins give them")
        elif self.edges is not None or self.weights is not None:
            raise ValueError("edges and weights belong to `distribution: histogram`")
        elif self.mean is None or (self.cov is None) == (self.sd is None):
            raise ValueError(f"a {self.distribution} distribution needs a mean, and either cov or sd")
        elif self.mean == 0 and self.cov:
            raise ValueError("cov means nothing with a mean of 0: give sd")
        elif self.distribution in ("lognormal", "weibull", "gamma") and self.mean <= self.shift:
            raise ValueError(f"a {self.distribution} distribution needs a mean above {self.shift:g}")
        low = -math.inf if self.lower is None else self.lower
        high = math.inf if self.upper is None else self.upper
        if self.mean is None or not low < self.mean < high:
            self.build()
        return self

    def origin(self, what: str) -> dict[str, str]:
        return {"statistic": what, "basis": self.basis, "source": self.source}

    def build(self) -> Distribution:
        built: Distribution
        if self.mean is None:
            built = Histogram(self.edges or [], self.weights or [])
        else:
            sd = self.sd if self.cov is None else self.cov * abs(self.mean)
            built = FAMILIES[self.distribution](self.mean - self.shift, sd=sd)
            if self.shift:
                built = Shifted(built, self.shift)
        if self.lower is None and self.upper is None:
            return built
        return Truncated(built, self.lower, self.upper)


def doubts(origins: Iterable[Mapping[str, str]]) -> list[str]:
    """The statistics that are assumed or unchecked, in words."""
    doubtful = (it for it in origins if it["basis"] in ("assumed", "unchecked"))
    return list(dict.fromkeys(f"{it['statistic']}: {it['source']}" for it in doubtful))


def overridden(default: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """Nested settings with some keys changed. A variable drops the defaults that its new keys replace."""
    stated = {key for key, value in given.items() if value is not None}
    replaced: set[str] = set()
    if stated & {"cov", "sd"}:
        replaced |= {"cov", "sd"}
    if "edges" in stated:
        replaced |= {"mean", "cov", "sd", "shift"}
    if any(given[key] != default.get(key) for key in stated & _NUMBERS):
        replaced |= {"basis", "source"}
    merged = {key: value for key, value in default.items() if key not in replaced}
    for key, value in given.items():
        nested = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = overridden(merged[key], value) if nested else value
    return merged


_NUMBERS = set(RandomVariable.model_fields) - {"basis", "source"}
