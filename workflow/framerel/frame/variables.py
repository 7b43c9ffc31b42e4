"""The `variables` block of the config: what is random in a frame, and how widely each draw applies."""

from collections.abc import Mapping
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, PositiveFloat, model_validator

from framerel.arrays import Floats
from framerel.probability.random_variable import RandomVariable, overridden
from framerel.settings import Settings
from framerel.shipped import shipped

Scope = Literal["frame", "section", "member"]

_LARGEST_RATIO = 5.0
LARGEST_SLOPE = 0.05
"""A lean or a bow beyond this is a collapsed frame, not an imperfect one."""


def _extent(variable: RandomVariable) -> tuple[float, float]:
    """Roughly the centre and the scatter, without building the distribution."""
    if variable.mean is None:
        low, *_, high = variable.edges or []
        return (low + high) / 2, (high - low) / 4
    return variable.mean, variable.sd or (variable.cov or 0.0) * abs(variable.mean)


def _check_ratio(name: str, variable: RandomVariable) -> None:
    centre, scatter = _extent(variable)
    if not 0 <= centre <= _LARGEST_RATIO:
        raise ValueError(f"{name} is a ratio to the nominal value, such as 1.05, but its mean is {centre:g}")
    if scatter > max(centre, 0.5):
        raise ValueError(f"{name} scatters by more than its mean: give cov as a fraction, 0.1 for 10 %")


def _check_slope(name: str, variable: RandomVariable) -> None:
    if max(map(abs, _extent(variable))) > LARGEST_SLOPE:
        raise ValueError(f"{name} is a ratio of lengths, such as 1/610: it cannot exceed {LARGEST_SLOPE:g}")


class SteelVariable(RandomVariable):
    """A property of the steel, as a ratio to each member's nominal value."""

    scope: Scope = "frame"
    """One draw for the whole frame, for each distinct section, or for each member."""
    correlation: float | None = Field(default=None, ge=0, le=1)
    """Between members (between sections under `scope: section`): 0 is independent, 1 is a single draw."""

    @property
    def drawn_per(self) -> Scope:
        if self.correlation is None:
            return self.scope
        return "frame" if self.correlation == 1 else "section" if self.scope == "section" else "member"


class JointVariable(RandomVariable):
    """A property of the named joints, as a ratio to its nominal value."""

    scope: Literal["frame", "type", "joint"] = "type"
    """One draw for the whole frame, for each named type of joint, or for each single joint."""


class Lean(RandomVariable):
    """Sway over height, positive to the right."""

    scope: Literal["frame"] = "frame"
    """The whole frame leans as one."""


class Bow(Settings):
    """Out-of-straightness: the sum of a_n L sin(n pi s / L)."""

    modes: list[RandomVariable] = Field(max_length=5)
    """The amplitudes a_1, a_2 and so on; an empty list makes members straight."""
    random_sign: bool = True
    """Each amplitude is as likely to point either way."""
    scope: Scope = "member"
    """One draw for the whole frame, for each distinct section, or for each member."""


class ShapeDimensions(Settings):
    """Dimensions as ratios to nominal."""

    correlation: list[list[float]] | None = None
    """Between the dimensions, in the order in which they are listed here; none makes them independent."""

    def variables(self) -> dict[str, RandomVariable]:
        return {name: value for name, value in self if isinstance(value, RandomVariable)}

    def matrix(self) -> Floats:
        return np.eye(len(self.variables())) if self.correlation is None else np.array(self.correlation)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        for name, variable in self.variables().items():
            _check_ratio(name, variable)
        names, rows = list(self.variables()), self.correlation
        if rows is None:
            return self
        if [len(row) for row in rows] != [len(names)] * len(names):
            raise ValueError(
                f"the correlation matrix needs a row and a column for each of {', '.join(names)}"
            )
        for (i, j), value in np.ndenumerate(self.matrix()):
            place = f"the correlation of {names[i]} with {names[j]} is {value:g}"
            if i == j and value != 1:
                raise ValueError(f"{place}, but must be 1")
            if abs(value) > 1:
                raise ValueError(f"{place}, but must lie between -1 and 1")
            if abs(value - rows[j][i]) > 1e-9:
                raise ValueError(f"the matrix is not symmetric: {place}, and its mirror is {rows[j][i]:g}")
        least = np.linalg.eigvalsh(self.matrix())[0]
        if least < -1e-9:
            raise ValueError(
                f"the correlation matrix is not positive definite (it has the eigenvalue {least:.3g}), "
                "so no dimensions can have these correlations together"
            )
        return self


class IDimensions(ShapeDimensions):
    """Of I-sections. Flange 1 is the top one of a beam and the left one of a column."""

    h: RandomVariable
    """Depth."""
    b1: RandomVariable
    """Width of flange 1."""
    b2: RandomVariable
    """Width of flange 2."""
    tw: RandomVariable
    """Web thickness."""
    tf1: RandomVariable
    """Thickness of flange 1."""
    tf2: RandomVariable
    """Thickness of flange 2."""


class RectangularDimensions(ShapeDimensions):
    """Of rectangular hollow sections."""

    h: RandomVariable
    """Depth."""
    b: RandomVariable
    """Width."""
    t: RandomVariable
    """Wall thickness."""


class RoundDimensions(ShapeDimensions):
    """Of round hollow sections."""

    h: RandomVariable
    """Diameter."""
    t: RandomVariable
    """Wall thickness."""


class RodDimensions(ShapeDimensions):
    """Of solid round bars."""

    h: RandomVariable
    """Diameter."""


class FlatDimensions(ShapeDimensions):
    """Of flat bars."""

    h: RandomVariable
    """Depth."""
    b: RandomVariable
    """Width."""


class Dimensions(Settings):
    """Cross-section dimensions."""

    scope: Scope = "section"
    """One draw for the whole frame, for each distinct section, or for each member."""
    i_section: IDimensions
    """I-sections."""
    rhs: RectangularDimensions
    """Rectangular hollow sections."""
    chs: RoundDimensions
    """Round hollow sections."""
    rod: RodDimensions
    """Solid round bars."""
    flat: FlatDimensions
    """Flat bars."""

    def of_kind(self, kind: str) -> ShapeDimensions:
        return {"i": self.i_section, "rhs": self.rhs, "chs": self.chs, "rod": self.rod, "flat": self.flat}[
            kind
        ]


def _default(key: str) -> Any:
    return Field(default_factory=lambda: shipped("frame_variables.yaml")[key], validate_default=True)


class VariableSettings(Settings):
    """The random variables of a frame. List only what changes; `cov: 0` makes a variable constant."""

    fy: SteelVariable = _default("fy")
    """Yield stress over nominal."""
    fy_by_grade: dict[PositiveFloat, RandomVariable] = Field(default_factory=dict)
    """Statistics by the highest nominal yield stress, in MPa, that each is for. A frame takes that of its
    strongest steel in place of `fy`. What you give under `fy` changes each of a code's grades."""
    E: SteelVariable = _default("E")
    """Elastic modulus over nominal."""
    residual_stress: SteelVariable = _default("residual_stress")
    """Residual stress over its nominal pattern."""
    fu: SteelVariable = _default("fu")
    """Tensile strength over nominal, where the steel's curve uses it. A sample's is at least 1.01 fy."""
    joint_stiffness: JointVariable = _default("joint_stiffness")
    """Stiffness of a joint over nominal."""
    joint_strength: JointVariable = _default("joint_strength")
    """Strength of a joint over nominal."""
    lean: Lean = _default("lean")
    """Out-of-plumb."""
    bow: Bow = _default("bow")
    """Out-of-straightness of members."""
    dimensions: Dimensions = _default("dimensions")
    """Cross-section dimensions over nominal."""

    @model_validator(mode="before")
    @classmethod
    def _start_from_defaults(cls, given: Any) -> Any:
        return overridden(shipped("frame_variables.yaml"), given) if isinstance(given, Mapping) else given

    @model_validator(mode="after")
    def _has_plausible_magnitudes(self) -> Self:
        for name in ("fy", "E", "residual_stress", "fu", "joint_stiffness", "joint_strength"):
            _check_ratio(name, getattr(self, name))
        _check_slope("lean", self.lean)
        for mode in self.bow.modes:
            _check_slope("bow", mode)
        return self

    def for_steel(self, fy: float) -> Self:
        """For a frame whose highest nominal yield stress is `fy`."""
        fitting = [it for most, it in sorted(self.fy_by_grade.items()) if fy <= most]
        if not fitting:
            return self
        return self.model_copy(update={"fy": self.fy.model_copy(update=dict(fitting[0]))})

    def shapes_only(self) -> "VariableSettings":
        """Lean and bow, which are all that shapes the nominal frame, with the defaults for the rest."""
        return VariableSettings(lean=self.lean, bow=self.bow)
