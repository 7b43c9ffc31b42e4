"""The `wind` block of the config."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, field_validator

from framerel.settings import Settings, as_list

Directions = Literal["weaker", "equally_likely", "as_drawn"]
_Phi = Annotated[float, Field(ge=0.05, le=5)]


class WindSettings(Settings):
    """The wind study of every frame that has a wind case. Its loads are those of `calibration.load_model`."""

    enabled: bool = True
    """`false` leaves the wind cases out."""
    ratios: Annotated[tuple[Annotated[float, Field(ge=1e-3, le=1e3)], ...], BeforeValidator(as_list)] = Field(
        (0.05, 0.1, 0.2, 0.4), max_length=50
    )
    """Total nominal wind load over total nominal dead plus live load. The frame's own ratio is added."""
    directions: Directions = "weaker"
    """The lifetime maximum comes from each sample's `weaker` side, from either side `equally_likely`, or
    only `as_drawn`. The other side is a lone wind case reversed; several cases are taken as drawn."""
    phi_range: tuple[_Phi, _Phi] = (0.3, 1.5)
    """The least and the greatest phi_s of every leading load's curves. A factor outside them is
    reported as such."""
    gravity_levels: Annotated[
        tuple[Annotated[float, Field(ge=0, le=0.95)], ...], BeforeValidator(as_list)
    ] = Field((0.15, 0.55), min_length=1, max_length=20)
    """Shares of its own gravity capacity that each sample carries while it is pushed to collapse."""
    checks: int = Field(50, ge=0)
    """How many samples get one more analysis, in another direction, to measure the error of interpolation."""

    @field_validator("ratios", "gravity_levels")
    @classmethod
    def _rising(cls, values: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(sorted(set(values)))

    @field_validator("phi_range")
    @classmethod
    def _least_first(cls, ends: tuple[float, float]) -> tuple[float, float]:
        if ends[0] >= ends[1]:
            raise ValueError("give the least phi_s first, and then a greater one")
        return ends

    @property
    def reverses(self) -> bool:
        return self.directions != "as_drawn"
